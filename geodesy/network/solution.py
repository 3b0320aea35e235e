"""From a network to its first sound fit, leaving out what is not determined on the way."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, select
from ..measurements import Kind
from ..messages import SurveyError, listing, tr
from ..progress import Progress
from ..reduction.projection import Projection
from ..settings import Settings
from ..survey import Role
from .approximation.search import FULL_EFFORT
from .approximation.start import Start, approximate
from .datum import find_datum
from .equations import Equations
from .estimation import Estimator, NoConvergence, Singular
from .fit import Fit
from .ground import ground_heights
from .model import Network
from .outliers import GROSS, robust_start
from .precision import hopeless_points
from .screening import Reason, Screening


class NothingDetermined(SurveyError):
    def __init__(self, network: Network, screening: Screening) -> None:
        screening.close()
        self.undetermined = screening.reasons()  # by the index of the point
        super().__init__(
            " ".join(
                [
                    tr("{source}: no point can be determined.", source=network.source),
                    *screening.messages(),
                ]
            )
        )


@dataclass(frozen=True)
class Solution:
    screening: Screening
    start: Start
    estimator: Estimator
    full: Fit | None  # with every value, unless gross errors keep that from converging
    sound: Fit  # the same, or without the gross errors
    local: bool  # no observed point had a position


def solve_network(
    network: Network, settings: Settings, progress: Progress, effort: int = FULL_EFFORT
) -> Solution:
    """Raises `NothingDetermined` or `NoConvergence`. `effort` limits the search for a start."""
    screening = Screening(network)
    screening.prune()
    values, points = network.measurements, network.points
    observed = values.count_at_points(screening.live & values.in_plane, len(points)) > 0
    given = observed & points.placed
    local = bool(observed.any() and not given.any())
    east, north = points.east[given], points.north[given]
    projection = Projection.at(east, north, network.plane, settings, progress)
    _refuse_unknown_ids(network, observed)
    start = approximate(
        network, screening.used, settings, projection, progress.part(0.0, 0.2), effort
    )
    progress.check()
    _drop_unplaced(network, screening, start)
    ground = ground_heights(network, screening.used, settings, progress) if projection else None
    if settings.estimate_scale and not _holds_scale(network, screening, observed):
        progress.warn(
            tr("The scale is not estimated: that needs distances, and two fixed points or vectors.")
        )
        settings = dataclasses.replace(settings, estimate_scale=False)
    while True:
        screening.prune()
        if not len(screening.used):
            raise NothingDetermined(network, screening)
        progress.check()
        equations = Equations(network, screening.used, settings, projection, ground)
        state = equations.start(start.coordinates)
        if settings.planned:
            equations.observed += equations.linearise(state)[0]
        progress.check()
        datum, detached = find_datum(equations, state, start.given, progress)
        if detached.any():
            screening.drop(detached[:, 0], detached[:, 2], Reason.DETACHED)
            continue
        estimator = Estimator(equations, datum, start.coordinates, progress.part(0.25, 0.8))
        try:
            full, sound = _fits(estimator, state)
        except Singular as singular:
            reason = Reason.WEAK if singular.weak else Reason.LOOSE
            screening.drop(singular.loose[:, :2].any(axis=1), singular.loose[:, 2], reason)
            continue
        hopeless = hopeless_points(estimator, sound or estimator.at(state))
        if hopeless.any():
            screening.drop(hopeless, None, Reason.WEAK)
        elif sound is None:
            raise NoConvergence
        else:
            screening.close()
            screening.positions.update(dict.fromkeys(network.marks.tolist(), Reason.MARK))
            return Solution(screening, start, estimator, full, sound, local)


def _refuse_unknown_ids(network: Network, observed: Bools) -> None:
    values, points = network.measurements, network.points
    named = values.count_at_points(values.target >= 0, len(points)) > 0
    control = points.placed & np.isin(points.role, [Role.FIXED, Role.WEIGHTED])
    if (observed & named).any() and control.any() and not (named & points.placed).any():
        raise SurveyError(
            tr(
                "{source} names none of the control points ({control}), only {observed}. Check the "
                "ids, or leave the points out to compute in a local frame.",
                source=network.source,
                control=listing(points.id[control], 5),
                observed=listing(points.id[named], 5),
            )
        )


def _drop_unplaced(network: Network, screening: Screening, start: Start) -> None:
    values = network.measurements
    position, height = (
        np.isnan(start.coordinates[:, axis])
        & (values.count_at_points(screening.live & kind, len(network.points)) > 0)
        for axis, kind in ((0, values.in_plane), (2, values.in_height))
    )
    screening.drop(position & start.ambiguous, height & start.ambiguous, Reason.AMBIGUOUS)
    screening.drop(position, height, Reason.NO_START)
    screening.drop_zero_lengths(start.coordinates)


def _fits(estimator: Estimator, state: Floats) -> tuple[Fit | None, Fit | None]:
    full = None
    try:
        full = estimator.solve(state, np.ones(len(estimator.equations.used)))
        if np.abs(full.residuals / full.sd).max() < GROSS or full.dof < 2:
            return full, full
    except NoConvergence as failure:
        if failure.restless is not None:
            raise Singular(failure.restless, weak=True) from None
    try:
        sound = robust_start(estimator, state)
    except (NoConvergence, Singular):
        return full, full
    if sound.factors.all():  # the first try had gone astray
        return sound, sound
    return full, sound


def _holds_scale(network: Network, screening: Screening, observed: Bools) -> bool:
    live = select(network.measurements, screening.live)
    control = observed & np.isin(network.points.role, [Role.FIXED, Role.WEIGHTED])
    held = control.sum() > 1 or (live.of_kind(Kind.D_EAST, Kind.D_NORTH) & ~live.plumb).any()
    return bool(held and live.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST).any())
