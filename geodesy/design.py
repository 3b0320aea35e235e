"""Network design: the precision and reliability of a plan, which depend on no measured value."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .angles import positive
from .arrays import Bools, Floats, Ints, texts
from .messages import SurveyError, listing, tr
from .network.adjustment import adjust
from .network.building import build_network
from .network.result import Adjustment
from .network.solution import NothingDetermined
from .plane import Plane
from .progress import Progress
from .settings import Reduction, Settings
from .survey import SD_COLUMNS, Observations, Points, Role


@dataclass(frozen=True)
class Design:
    result: Adjustment
    required: float | None  # for the semi-major axis, one sigma
    required_height: float | None
    assumed: Bools  # points whose height is only a stand-in

    @cached_property
    def strain(self) -> Floats:
        """Each point's standard deviation over the one required. Blank where none applies."""
        q, adjusted = self.result.covariances, self.result.adjusted
        sizes = np.column_stack([q.ellipses.semi_major, np.sqrt(q.height)])
        limits = np.array([self.required, self.required_height], dtype=float)
        return np.fmax.reduce(np.where(adjusted[:, 1:], sizes / limits, np.nan), axis=1)

    @property
    def missed(self) -> Bools:
        return self.strain > 1

    @property
    def passed(self) -> bool:
        return not self.missed.any() and not self.result.undetermined


def design_network(
    points: Points,
    book: Observations,
    plane: Plane,
    settings: Settings,
    required: tuple[float | None, float | None],
    progress: Progress,
) -> Design:
    """`book` only marks what will be measured. Q = (AᵀPA)⁻¹ at the planned coordinates."""
    settings = dataclasses.replace(settings, planned=True, a_priori=True, reduction=Reduction.NONE)
    rows = book.use & book.holds(*SD_COLUMNS)
    backsight = np.where(np.isnan(book.angle), "", book.backsight)
    points = points.including(book.station[rows], book.target[rows], backsight[rows])
    ends = [points.find(names) for names in (book.station, book.target, backsight)]

    def reached(*kinds: str) -> Bools:
        at = np.concatenate([end[rows & book.holds(*kinds)] for end in ends])
        return np.bincount(at[at >= 0], minlength=len(points)) > 0

    in_plane = reached(*(SD_COLUMNS.keys() - {"dh", "d_height"}))
    if (in_plane & ~points.placed).any():
        raise SurveyError(
            tr(
                "A plan needs rough coordinates for every point, and these have none: {ids}. Add "
                "them to the points, or check the ids in {source}.",
                ids=listing(points.id[in_plane & ~points.placed]),
                source=book.source,
            )
        )
    assumed = np.isnan(points.height) & reached("zenith", "slope_dist", "dh", "d_height")
    sloping = assumed & reached("zenith", "slope_dist")
    if sloping.any():
        progress.warn(
            tr(
                "These points have no height, so their sights are taken as about level: {ids}.",
                ids=listing(points.id[sloping]),
            )
        )
    points = _with_heights(points, assumed)
    network = build_network(
        points, _as_planned(book, points, ends, plane), plane, settings, progress
    )
    result = adjust(network, settings, progress)
    if not result.adjusted.any():
        if result.undetermined:
            raise NothingDetermined(network, result.solution.screening)
        raise SurveyError(tr("Every point of the plan is fixed. Give the new ones the role new."))

    if required[1] is None and not result.adjusted[:, 0].any():  # a levelling plan
        required = None, required[0]
    for limit, axis, name in zip(required, (0, 2), ("REQUIRED", "REQUIRED_HEIGHT")):
        if limit is not None and not result.adjusted[:, axis].any():
            raise SurveyError(
                tr("{name} cannot be met: no planned sight determines that coordinate.", name=name)
            )
    assumed = np.r_[assumed, np.zeros(len(network.points) - len(points), dtype=bool)]
    return Design(result, *required, assumed)


def with_datum(points: Points, fixed: list[str], has_roles: bool, progress: Progress) -> Points:
    """Planned points all have coordinates, so that alone cannot make them fixed."""
    if fixed:
        held = points.find(texts(fixed))
        if (held < 0).any():
            strange = listing(texts(fixed)[held < 0])
            raise SurveyError(tr("FIXED: these are not among the points: {ids}.", ids=strange))
        role = np.where(np.isin(np.arange(len(points)), held), Role.FIXED, Role.NEW)
    elif has_roles:
        return points
    else:
        role = np.full(len(points), Role.DATUM)
        progress.warn(
            tr(
                "No point has a role, so the plan is judged as a free network. To hold known "
                "points, name them in FIXED or add a role column."
            )
        )
    return dataclasses.replace(
        points,
        role=np.where(points.placed, role, Role.NEW),
        height_role=np.where(np.isnan(points.height) & (not fixed), Role.NEW, role),
    )


def _with_heights(points: Points, assumed: Bools) -> Points:
    """If no point has a height, those known in position count as known in height."""
    given, role = points.height[~np.isnan(points.height)], points.height_role
    if not len(given):
        inherits = assumed & (role == Role.NEW) & np.isin(points.role, [Role.FIXED, Role.DATUM])
        role = np.where(inherits, points.role, role)
    height = np.where(assumed, given.mean() if len(given) else 0.0, points.height)
    return dataclasses.replace(points, height=height, height_role=role)


def _as_planned(book: Observations, points: Points, ends: list[Ints], plane: Plane) -> Observations:
    """The values that the coordinates predict, since the weights depend on their size."""
    places = np.vstack([points.coordinates(), [np.nan] * 3])
    (east, north, rise), back = ((places[end] - places[ends[0]]).T for end in ends[1:])
    level, bearing = np.hypot(east, north), plane.bearing(east, north)
    up = rise + np.nan_to_num(book.ht) - np.nan_to_num(book.hi)
    predicted = {
        "direction": bearing,
        "angle": positive(bearing - plane.bearing(back[0], back[1])),
        "azimuth": bearing,
        "zenith": np.arctan2(level, up),
        "distance": level,
        "slope_dist": np.hypot(level, up),
        "dh": rise,
        "d_east": east,
        "d_north": north,
        "d_height": rise,
    }
    columns: dict[str, Any] = {
        name: np.where(np.isnan(getattr(book, name)), np.nan, np.nan_to_num(values))
        for name, values in predicted.items()
    }
    length = np.where(np.isnan(book.length), level, book.length)
    return dataclasses.replace(book, length=length, **columns)
