"""Least squares for every target on its own, from the stations as the first step left them.

The engine solves all targets together with the stations held. So a blunder at one target cannot
move another. The stations' covariance is then carried over.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, concatenated, group_any, group_max, group_sum, select
from ..measurements import Kind, Measurements
from ..messages import tr
from ..network.datum import Datum
from ..network.equations import Equations
from ..network.estimation import Estimator
from ..network.fit import Fit, System
from ..network.precision import point_cofactors
from ..network.result import UNCHECKED, Status
from ..progress import Progress
from ..readings.precision import with_faces_alike
from ..settings import Outliers
from ..survey import Role
from .propagation import Dependence
from .repeats import near_worst, sight_numbers, stand_out
from .result import Basis, ValueResults, latest, updated
from .stations import Stations
from .unseen import spares_each_witness

_SETTLED = 1e-6  # the last shift of a point
_BENT = 1e-3  # a shift, relative to the sight, past which the coefficients are stale
_QUICK_STEPS = 4
_CAREFUL_STEPS = 30
_MOST_REMOVED = 5  # values at one point

Linearised = tuple[Floats, Floats]  # the residuals and the design matrix at a state
Iteration = Callable[[Estimator, Floats, Linearised, Floats], tuple[Fit, Bools]]


@dataclass(frozen=True)
class TargetFits:
    """By point of the network."""

    solved: Bools
    astray: Bools  # its iteration did not converge
    coordinates: Floats
    covariance: Floats  # [point, 2, 2]
    local_covariance: Floats  # the same, as if the stations were free of error
    unseen: Floats  # [point, east/north]: its shift by errors of the stations that nothing shows
    misfit: Floats
    dof: Floats
    checked: Bools
    suspect: Bools


@dataclass(frozen=True)
class TargetValues(ValueResults):
    owner: Ints  # the target that it serves
    gain: Floats  # [value, east/north]: how far that moves per unit of the value
    blunder: Bools  # it fails its test, and no other value of its target could be the cause
    spared: Bools  # its target is determined without the sights from its station
    firm: Bools  # and so well that a mistake in them shows before it does harm
    way: Floats  # [value, east/north]: if not, how a mistake in them moves the target unseen


@dataclass(frozen=True)
class TargetSolution:
    fits: TargetFits
    values: TargetValues
    dependence: Dependence  # of the targets' positions on the stations

    def renewed(self, newer: TargetSolution) -> TargetSolution:
        """With the targets that `newer` solved taken from there."""
        solved = newer.fits.solved
        kept = select(self.dependence, ~solved[self.dependence.owner])
        return TargetSolution(
            updated(self.fits, solved, **vars(select(newer.fits, solved))),
            latest(self.values, newer.values),
            concatenated(kept, newer.dependence),
        )


def adjust_targets(
    basis: Basis, stations: Stations, rows: Ints, start: Floats, progress: Progress
) -> TargetSolution:
    """From the values `rows`, at least one, and the approximate coordinates `start`.

    Nearly all targets need only the quick pass. The others are solved again with care, and so is
    each target from which a blunder is removed.
    """
    solution = _solve(basis, stations, rows, start, _iterate_quickly, progress.part(0.0, 0.8))
    again, quiet = solution.fits.astray, progress.quiet()
    start = np.where(again[:, None], start, solution.fits.coordinates)
    for removed in range(_MOST_REMOVED + 1):
        if again.any():
            rows = solution.values.index[solution.values.taken & again[solution.values.owner]]
            newer = _solve(basis, stations, rows, start, _iterate_carefully, quiet)
            solution = solution.renewed(newer)
        values = solution.values
        blunders = values.blunder & values.taken & ~solution.fits.astray[values.owner]
        if (
            not blunders.any()
            or basis.settings.outliers == Outliers.FLAG
            or removed == _MOST_REMOVED
        ):
            break
        values = updated(values, blunders, status=Status.REMOVED, redundancy=np.nan)
        solution = dataclasses.replace(solution, values=values)
        again, start = group_any(values.owner, blunders, len(start)), solution.fits.coordinates
    return solution


def owners(values: Measurements, stations: Stations) -> Ints:
    """The target that each value serves: its one end that the first step did not deal with."""
    ends = [values.station, values.target]
    return np.select([~stations.members[end] for end in ends], ends, values.backsight)


def target_equations(
    basis: Basis, stations: Stations, rows: Ints, coordinates: Floats
) -> tuple[Equations, Floats]:
    """With only the targets unknown, and the state at these coordinates."""
    network, role = basis.network, np.where(stations.members, Role.FIXED, Role.NEW)
    held = dataclasses.replace(network, points=dataclasses.replace(network.points, role=role))
    equations = Equations(held, rows, basis.settings, basis.projection, basis.ground)
    equations.unknown[equations.coordinate_count :] = False
    orientations = stations.setups[1][equations.setups]
    state = np.nan_to_num(np.r_[coordinates.ravel(), orientations, 0.0, 0.0])
    equations.refresh(state)
    return equations, state


def _solve(
    basis: Basis,
    stations: Stations,
    rows: Ints,
    start: Floats,
    iterate: Iteration,
    progress: Progress,
) -> TargetSolution:
    """One pass over the targets of `rows`: weigh, iterate, test, and propagate the errors."""
    equations, state = target_equations(basis, stations, rows, start)
    owner, size = owners(equations.values, stations), len(start)
    residuals, design = equations.linearise(state)
    by_stations = _dependence_of_values(equations, design, stations)
    inherited = by_stations.covariance(stations, len(rows), progress)[:, 0, 0]
    equations.sd_factor = (
        with_faces_alike(equations.values, np.sqrt(equations.sd**2 + inherited)) / equations.sd
    )

    # No two targets are tied, so their order in the table is as good for the solver as any.
    places = np.column_stack([np.arange(size, dtype=float), np.zeros(size)])
    estimator = Estimator(equations, Datum([], [], state), places, progress)
    progress.step(0.3)
    reach = np.nan_to_num(-group_max(owner, -equations.shortest, size), nan=1.0)  # shortest sight
    fit, astray = iterate(estimator, state, (residuals, design), reach)
    astray[estimator.slots[fit.system.factor.weak] // 3] = True
    progress.step(0.6)

    by_target = _derivatives_by_target(equations, fit, owner)
    gain = _gain(estimator, fit, owner, by_target)
    local, dependence = _propagate(owner, gain, equations.sd, by_stations, stations, size)
    measured = equations.values
    witness = stations.witnesses[
        np.where(measured.station == owner, measured.target, measured.station)
    ]
    spared, firm, way = spares_each_witness(
        owner,
        witness,
        gain,
        np.column_stack(by_target),
        local,
        basis.test.detectable,
        basis.network.plane.metres,
    )
    tested, blunder = _tested(rows, measured, fit, owner, basis)
    values = TargetValues(
        **vars(tested), owner=owner, gain=gain, blunder=blunder, spared=spared, firm=firm, way=way
    )
    hidden, unseen = _unseen_shifts(values, by_target, by_stations, stations, size)
    count = np.bincount(owner, minlength=size)
    coordinates = np.where((count > 0)[:, None], equations.coordinates(fit.state), start)
    bad_points, bad_setups = stations.doubtful
    doubtful = equations.values.touching(bad_points) | bad_setups[equations.values.setup]
    fits = TargetFits(
        solved=count > 0,
        astray=astray,
        coordinates=np.where(astray[:, None], np.nan, coordinates),
        covariance=local + dependence.covariance(stations, size, progress),
        local_covariance=local,
        unseen=unseen,
        misfit=_misfit(basis, equations, values, coordinates),
        dof=count - 2,
        checked=~(group_any(owner, ~spared, size) | hidden),
        suspect=group_any(owner, (values.status == Status.SUSPECT) | doubtful, size),
    )
    return TargetSolution(fits, values, dependence)


def _iterate_quickly(
    estimator: Estimator, state: Floats, linearised: Linearised, reach: Floats
) -> tuple[Fit, Bools]:
    """A few steps on one factorisation. Also returns the targets for which that does not do."""
    equations, factors = estimator.equations, np.ones(len(estimator.sd))
    residuals, design = linearised
    system = estimator.factorise(state, design, estimator.weights(factors))
    for iteration in range(_QUICK_STEPS):
        step, shift, moving = _step(estimator, system, state, (residuals, design), reach)
        if not iteration:
            bent = shift > _BENT * reach
        equations.coordinates(step)[bent] = 0.0
        state = state + step
        if not (moving & ~bent).any():
            residuals = residuals + estimator.normals.apply(design, step[estimator.slots])
            break
        residuals, design = equations.linearise(state)
    return Fit(estimator.normals, system, state, residuals, factors, estimator.sd), moving | bent


def _iterate_carefully(
    estimator: Estimator, state: Floats, linearised: Linearised, reach: Floats
) -> tuple[Fit, Bools]:
    """Gauss-Newton, factorised anew at each step. Also returns the targets that do not settle."""
    equations, factors = estimator.equations, np.ones(len(estimator.sd))
    residuals, design = linearised
    for iteration in range(_CAREFUL_STEPS):
        system = estimator.factorise(state, design, estimator.weights(factors))
        step, _, moving = _step(estimator, system, state, (residuals, design), reach)
        state = state + step
        if not moving.any():
            residuals = residuals + estimator.normals.apply(design, step[estimator.slots])
            break
        if iteration % 5 == 2:
            equations.refresh(state)
        residuals, design = equations.linearise(state)
    return Fit(estimator.normals, system, state, residuals, factors, estimator.sd), moving


def _step(
    estimator: Estimator, system: System, state: Floats, linearised: Linearised, reach: Floats
) -> tuple[Floats, Floats, Bools]:
    """The correction, cut to 30 % of each point's reach; its uncut length; and who still moves."""
    step = estimator.step(system.factor, state, *linearised, system.weights)[0]
    by_point = estimator.equations.coordinates(step)
    shift = np.hypot(*by_point[:, :2].T)
    by_point *= np.minimum(1, 0.3 * reach / np.maximum(shift, 1e-30))[:, None]
    return step, shift, ~(shift < _SETTLED * np.maximum(1, reach / 1000))


def _dependence_of_values(equations: Equations, design: Floats, stations: Stations) -> Dependence:
    """G: how each computed value changes with the unknowns of the stations."""
    orientations = stations.setups[0][equations.setups]
    unknown = np.r_[stations.point_unknowns.ravel(), orientations, stations.size][equations.slots]
    value, entry = np.nonzero(stations.size > unknown.T)
    return Dependence(value, unknown[entry, value], design[entry, value][:, None])


def _derivatives_by_target(equations: Equations, fit: Fit, owner: Ints) -> list[Floats]:
    """A: how each value changes with its target's east, and with its north."""
    design, slots = fit.system.design, equations.slots
    return [(design * (slots == 3 * owner + axis)).sum(axis=0) for axis in (0, 1)]


def _gain(estimator: Estimator, fit: Fit, owner: Ints, by_target: list[Floats]) -> Floats:
    """K = Q·Aᵀ·P, as [value, east/north]."""
    q, (by_east, by_north) = select(point_cofactors(estimator, fit), owner), by_target
    east, north = q.east * by_east + q.mixed * by_north, q.mixed * by_east + q.north * by_north
    return np.column_stack([east, north]) * fit.system.weights.diagonal[:, None]


def _tested(
    rows: Ints, measured: Measurements, fit: Fit, owner: Ints, basis: Basis
) -> tuple[ValueResults, Bools]:
    """Where a target's worst |w| exceeds the limit, each value close to the worst is suspect.

    Also returns the values that alone can be the cause.
    """
    loose, size, limit = fit.redundancy < UNCHECKED, len(basis.network.points), basis.limit
    w = np.where(loose, np.nan, fit.w)
    square = np.nan_to_num(w) ** 2
    worst = group_max(owner, square, size)[owner]
    failing = (worst > limit**2) & near_worst(square, worst)
    alone = failing & (np.bincount(owner[failing], minlength=size)[owner] == 1)
    if len(i := np.flatnonzero(group_any(owner, alone, size)[owner])):
        sight = sight_numbers(select(measured, i), size)
        alone[i] &= stand_out(sight, owner[i], fit.residuals[i], fit.sd[i], fit.redundancy[i])
    status = np.select([failing, loose], [Status.SUSPECT, Status.UNCHECKED], Status.OK)
    reason = np.full(len(rows), "", dtype=object)
    reason[loose] = tr("no other observation checks it")
    reason[failing] = tr("this or another value of the same point is wrong")
    reason[alone] = tr("fails the test for outliers")
    return ValueResults(rows, fit.residuals, fit.sd, fit.redundancy, w, status, reason), alone


def _propagate(
    owner: Ints, gain: Floats, sd: Floats, by_stations: Dependence, stations: Stations, size: int
) -> tuple[Floats, Dependence]:
    """K·Σ·Kᵀ and −K·G, for a target's covariance  C = K·Σ·Kᵀ + (K·G)·Q_stations·(K·G)ᵀ."""
    local = np.zeros((size, 2, 2))
    for a, b in np.ndindex(2, 2):
        local[:, a, b] = group_sum(owner, gain[:, a] * gain[:, b] * sd**2, size)
    value = by_stations.owner
    dependence = Dependence(owner[value], by_stations.unknown, -gain[value] * by_stations.factor)
    return local, dependence.merged(stations)


def _unseen_shifts(
    values: TargetValues,
    by_target: list[Floats],
    by_stations: Dependence,
    stations: Stations,
    size: int,
) -> tuple[Bools, Floats]:
    """The targets that an unchecked error of a station moves without a residual, and how far."""
    owner, (by_east, by_north) = values.owner, by_target
    error = by_stations.factor[:, 0] * stations.unseen[by_stations.unknown]
    error = group_sum(by_stations.owner, error, len(owner))
    east, north = (group_sum(owner, column * error, size) for column in values.gain.T)
    left = (by_east * east[owner] + by_north * north[owner] - error) / values.sd
    brought = group_sum(owner, (error / values.sd) ** 2, size)
    hidden = (brought > 1e-3) & (group_sum(owner, left**2, size) < UNCHECKED * brought)
    return hidden, np.column_stack([east, north]) * hidden[:, None]


def _misfit(
    basis: Basis, equations: Equations, values: TargetValues, coordinates: Floats
) -> Floats:
    """By point: the largest residual, as a length at the target."""
    measured, place = equations.values, basis.positions(coordinates)
    lever = np.where(measured.kind == Kind.DISTANCE, 1.0, equations.sight)
    back = measured.backsight == values.owner
    lever[back] = np.abs(place[values.owner[back]] - place[measured.station[back]])
    miss = np.where(values.redundancy < UNCHECKED, np.nan, np.abs(values.residual) * lever)
    return group_max(values.owner, miss, len(place))
