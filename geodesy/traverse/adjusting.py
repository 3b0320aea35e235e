"""What traverses hand to the engine: the same field book for positions, and for heights."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, blanks, select
from ..measurements import Kind, Omission
from ..messages import SurveyError, listing, tr
from ..network.adjustment import adjust
from ..network.building import build_network
from ..network.model import Network
from ..network.precision import Covariances
from ..network.result import Adjustment
from ..progress import Progress
from ..settings import Dimension, Settings
from ..survey import Observations, Points, Role
from .preparing import with_rows
from .walking import Walk

_FEW_DOF = 10


def adjusted(
    points: Points, book: Observations, network: Network, settings: Settings, progress: Progress
) -> Adjustment:
    """Without a word in the log. It is tested by its own scatter, unless too few values tell it."""
    quiet = progress.quiet()
    built = build_network(points, book, network.plane, settings, quiet)
    result = adjust(built, replace(settings, a_priori=False), quiet)
    if 0 < result.dof < _FEW_DOF and not result.passed:
        return adjust(built, replace(settings, a_priori=True), quiet)
    return result


def book_of_positions(
    network: Network, walk: Walk, kept: Bools, progress: Progress
) -> Observations:
    """The sights between the `kept` points, which may be reference marks."""
    points, book = network.points, _among(network, kept)
    values = select(network.measurements, network.measurements.omission == Omission.NONE)
    values = select(values, ~values.touching(~kept))
    for mark in np.flatnonzero(kept & ~walk.reached).tolist():
        progress.check()
        own = select(values, values.touching(np.arange(len(points)) == mark))
        others = set(np.where(own.station == mark, own.target, own.station).tolist())
        # A reference mark on a single line needs some distance, or the engine would drop it.
        if len(others) == 1 and not own.of_kind(Kind.DISTANCE, Kind.D_EAST).any():
            book = with_rows(book, points.id[list(others)], points.id[[mark]], distance=1000.0)
    return book


def placed_at(points: Points, places: Floats) -> Points:
    """Heights that are only approximations are dropped."""
    given = np.isin(points.height_role, [Role.FIXED, Role.WEIGHTED])
    height, role = np.where(given, points.height, np.nan), points.height_role * given
    return replace(points, east=places[:, 0], north=places[:, 1], height=height, height_role=role)


def least_squares(
    network: Network, walk: Walk, places: Floats, settings: Settings, progress: Progress
) -> Adjustment | None:
    """All traverses together, with every further value between their points."""
    book = book_of_positions(network, walk, walk.reached | walk.served, progress)
    points = replace(network.points, east=places[:, 0], north=places[:, 1])
    result = adjusted(points, book, network, settings, progress)
    missed = walk.reached & ~walk.control & (~result.adjusted[:, 0] | bool(result.fit.defect))
    if missed.any():
        progress.warn(
            tr(
                "Least squares could not determine these points, so they are distributed by "
                "length: {ids}.",
                ids=listing(points.id[missed]),
            )
        )
    return None if result.fit.defect else result


def levelling(
    network: Network, places: Floats, settings: Settings, progress: Progress
) -> Adjustment | None:
    """A levelling network of the same sights. None if no heights can be computed."""
    # The positions tell the Earth's radius along each sight.
    points, rises = placed_at(network.points, places), network.rises
    reached, given = points.placed, points.height_role != Role.NEW
    rises = select(rises, reached[rises.first] & reached[rises.second])
    if not len(rises.value):
        return None
    if not (given[rises.first] | given[rises.second]).any():
        progress.note(tr("No heights were computed, as no sight reaches a known height."))
        return None
    settings = replace(settings, dimension=Dimension.HEIGHTS)
    try:
        result = adjusted(points, _among(network, reached), network, settings, progress)
    except SurveyError as error:
        progress.warn(tr("Heights: {text}", text=error))
        return None
    lacking = reached & ~given & np.isnan(result.coordinates[:, 2]) & (points.role == Role.NEW)
    if lacking.any():
        progress.note(tr("These points get no height: {ids}.", ids=listing(points.id[lacking])))
    return result


def heights(points: Points, levelled: Adjustment | None) -> tuple[Floats, Floats]:
    """And their variances."""
    given = np.isin(points.height_role, [Role.FIXED, Role.WEIGHTED])
    if levelled is None:
        return np.where(given, points.height, np.nan), blanks(len(points))
    # Refraction and taped instrument heights are in no stated standard deviation.
    failed = levelled.dof and not levelled.global_test_passed
    variance = a_priori(levelled).height * (levelled.sigma0**2 if failed else 1.0)
    return np.where(given, points.height, levelled.coordinates[:, 2]), variance


def a_priori(result: Adjustment) -> Covariances:
    return replace(result, settings=replace(result.settings, a_priori=True)).covariances


def _among(network: Network, kept: Bools) -> Observations:
    """The book with only the rows between these points switched on."""
    book, points, kept = network.book, network.points, np.append(kept, True)
    ends = (kept[points.find(column)] for column in (book.station, book.target, book.backsight))
    return replace(book, use=book.use & np.all(list(ends), axis=0))
