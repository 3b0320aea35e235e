"""What traverses hand to the engine: least squares as a method, and the heights."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..arrays import Bools, Floats, blanks, select
from ..measurements import Kind, Omission
from ..messages import SurveyError, listing, tr
from ..network.adjustment import adjust
from ..network.building import build_network
from ..network.findings import blunder_texts, global_test_text
from ..network.model import Network
from ..network.result import Adjustment
from ..progress import Progress
from ..settings import Dimension, Settings
from ..survey import Observations, Role
from .preparing import with_rows
from .walking import Walk


def _among(network: Network, kept: Bools) -> Observations:
    """The book with only the rows between these points switched on."""
    book, points, kept = network.book, network.points, np.append(kept, True)
    ends = (kept[points.find(column)] for column in (book.station, book.target, book.backsight))
    return dataclasses.replace(book, use=book.use & np.all(list(ends), axis=0))


def least_squares(
    network: Network, walk: Walk, coordinates: Floats, settings: Settings, progress: Progress
) -> Adjustment | None:
    """All traverses together, with every further value between their points."""
    book, points = network.book, network.points
    values = select(network.measurements, network.measurements.omission == Omission.NONE)
    kept = walk.reached | walk.served
    book = _among(network, kept)
    values = select(values, ~values.touching(~kept))
    for mark in np.flatnonzero(kept & ~walk.reached).tolist():
        progress.check()
        own = select(values, values.touching(np.arange(len(points)) == mark))
        others = set(np.where(own.station == mark, own.target, own.station).tolist())
        # A reference mark on a single line needs some distance, or the engine would drop it.
        if len(others) == 1 and not own.of_kind(Kind.DISTANCE, Kind.D_EAST).any():
            book = with_rows(book, points.id[list(others)], points.id[[mark]], distance=1000.0)
    points = dataclasses.replace(points, east=coordinates[:, 0], north=coordinates[:, 1])
    quiet = progress.quiet()
    result = adjust(build_network(points, book, network.plane, settings, quiet), settings, quiet)
    missed = walk.reached & ~walk.control & (~result.adjusted[:, 0] | bool(result.fit.defect))
    if missed.any():
        progress.warn(
            tr(
                "Least squares could not determine these points, so they are distributed by "
                "length: {ids}.",
                ids=listing(points.id[missed]),
            )
        )
    if result.fit.defect:
        return None
    (progress.note if result.passed else progress.warn)(global_test_text(result))
    for text in blunder_texts(result):
        progress.warn(text)
    return result


def heights(
    network: Network, coordinates: Floats, settings: Settings, progress: Progress
) -> tuple[Floats, Floats]:
    """Heights and their variances, from a levelling network of the same sights."""
    # The positions tell the Earth's radius along each sight.
    points = dataclasses.replace(network.points, east=coordinates[:, 0], north=coordinates[:, 1])
    reached, rises = points.placed, network.rises
    given = np.isin(points.height_role, [Role.FIXED, Role.WEIGHTED])
    height, variance = np.where(given, points.height, np.nan), blanks(len(points))
    rises = select(rises, reached[rises.first] & reached[rises.second])
    if not len(rises.value):
        return height, variance
    if not (given[rises.first] | given[rises.second]).any():
        progress.note(tr("No heights were computed, as no sight reaches a known height."))
        return height, variance
    settings, quiet = dataclasses.replace(settings, dimension=Dimension.HEIGHTS), progress.quiet()
    points = dataclasses.replace(points, height=height, height_role=points.height_role * given)
    try:
        levelled = build_network(points, _among(network, reached), network.plane, settings, quiet)
        result = adjust(levelled, settings, quiet)
    except SurveyError as error:
        progress.warn(tr("Heights: {text}", text=error))
        return height, variance
    findings = [global_test_text(result), *blunder_texts(result)[:3]]
    for text in findings if result.dof else [tr("Nothing checks them.")]:
        say = progress.note if result.passed or not result.dof else progress.warn
        say(tr("Heights: {text}", text=text))
    height = np.where(given, height, result.coordinates[:, 2])
    lacking = reached & np.isnan(height) & (points.role == Role.NEW)
    if lacking.any():
        progress.note(tr("These points get no height: {ids}.", ids=listing(points.id[lacking])))
    # Refraction and taped instrument heights are in no stated standard deviation.
    achieved = result.sigma0**2 if result.dof and not result.global_test_passed else 1.0
    return height, result.covariances.height * achieved
