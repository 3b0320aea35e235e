"""The second step: every target on its own, from the stations as the first step left them.

The engine solves all targets together with the stations held. So a blunder at one target cannot
move another. The stations' covariance is then carried over.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, group_any, group_max, group_sum, select
from ..measurements import Kind
from ..messages import tr
from ..network.datum import Datum
from ..network.equations import Equations
from ..network.estimation import Estimator
from ..network.fit import Fit
from ..network.precision import Covariances, point_cofactors
from ..network.result import UNCHECKED, Status
from ..progress import Progress
from ..reduction.projection import Projection
from ..settings import Outliers
from ..survey import Role
from .crossing import Failure
from .propagation import Dependence
from .result import Determination
from .stations import Stations

_SETTLED = 1e-6  # the last shift of a point
_BENT = 1e-3  # a shift, relative to the sight, past which the coefficients are stale
_STEPS = 4  # with the first coefficients
_CAREFUL_STEPS = 30
_MOST_REMOVED = 5  # values at one point


@dataclass(frozen=True)
class Targets:
    """Arrays by value run over all measurements."""

    result: Determination
    stations: Stations
    projection: Projection | None
    ground: Floats | None
    owner: Ints  # by value: the target that it serves
    gain: Floats  # [value, east/north]: how far that moves per unit of the value
    own_covariance: Floats  # [point, 2, 2], as if the stations were free of error
    unseen: Floats  # [point, east/north]: its shift by errors of the stations that nothing shows
    dependence: list[Dependence]

    @classmethod
    def blank(
        cls,
        result: Determination,
        stations: Stations,
        projection: Projection | None,
        ground: Floats | None,
    ) -> Targets:
        count, size = len(result.network.measurements), len(result.network.points)
        owner, gain, covariance = np.full(count, -1), np.zeros((count, 2)), np.zeros((size, 2, 2))
        unseen = np.zeros((size, 2))
        return cls(result, stations, projection, ground, owner, gain, covariance, unseen, [])

    def ground_scale(self, start: Ints, end: Ints) -> Floats:
        """Ground over grid length, for lines between points that are placed."""
        if self.projection is None or self.ground is None or not len(start):
            return np.ones(len(start))
        east, north, _ = np.nan_to_num(self.result.points.coordinates).T
        lines = self.projection.lines(east, north, start, end)
        height = (self.ground[start] + self.ground[end]) / 2 + self.result.settings.geoid_height
        return lines.ground_scale(height)

    def adjust(self, rows: Ints, progress: Progress) -> None:
        """From the approximate coordinates in `result`. Nearly all points need one pass."""
        points, values = self.result.points, self.result.values
        start = points.coordinates.copy()
        again = self._pass(rows, False, progress.part(0.0, 0.8))
        points.coordinates[again] = start[again]
        todo, progress = rows[again[self.owner[rows]]], progress.quiet()
        for removed in range(_MOST_REMOVED + 1):
            astray = self._pass(todo, True, progress)
            points.coordinates[astray], points.failure[astray] = np.nan, Failure.CONTRADICTORY.text
            values.skip(rows[astray[self.owner[rows]]], tr("one of its points is not determined"))
            rows = rows[~astray[self.owner[rows]]]
            blunders = self._test(rows)
            if not len(blunders) or self.result.settings.outliers == Outliers.FLAG:
                return
            if removed < _MOST_REMOVED:
                values.status[blunders], values.redundancy[blunders] = Status.REMOVED, np.nan
                rows = np.setdiff1d(rows, blunders)
                todo = rows[np.isin(self.owner[rows], self.owner[blunders])]

    def equations(self, rows: Ints) -> tuple[Equations, Floats]:
        """With only the targets unknown, and the state as `result` has it."""
        network, coordinates = self.result.network, self.result.points.coordinates
        role = np.where(self.stations.members, Role.FIXED, Role.NEW)
        held = dataclasses.replace(network, points=dataclasses.replace(network.points, role=role))
        equations = Equations(held, rows, self.result.settings, self.projection, self.ground)
        equations.unknown[equations.coordinate_count :] = False
        orientations = self.stations.setups[1][equations.setups]
        state = np.nan_to_num(np.r_[coordinates.ravel(), orientations, 0.0])
        equations.refresh(state)
        return equations, state

    def _pass(self, rows: Ints, careful: bool, progress: Progress) -> Bools:
        """Records the points that converge, and returns those that do not."""
        size = len(self.result.points.wanted)
        if not len(rows):
            return np.zeros(size, dtype=bool)
        stations, owner = self.stations, self.owner[rows]
        equations, state = self.equations(rows)
        residuals, design = equations.linearise(state)
        unknown = np.r_[
            stations.point_unknowns.ravel(), stations.setups[0][equations.setups], stations.size
        ][equations.slots]
        value, entry = np.nonzero(stations.size > unknown.T)
        by_value = Dependence(value, unknown[entry, value], design[entry, value][:, None])
        inherited = by_value.covariance(stations, len(rows), progress)[:, 0, 0]
        equations.sd_factor = np.sqrt(1 + inherited / equations.sd**2)

        # No two targets are tied, so their order in the table is as good for the solver as any.
        places = np.column_stack([np.arange(size, dtype=float), np.zeros(size)])
        estimator = Estimator(equations, Datum([], [], state), places, progress)
        progress.step(0.3)
        factors, system = np.ones(len(rows)), None
        reach = np.nan_to_num(-group_max(owner, -equations.shortest, size), nan=1.0)
        for iteration in range(_CAREFUL_STEPS if careful else _STEPS):
            if system is None or careful:
                system = estimator.factorise(state, design, estimator.weights(factors))
            step = estimator.step(system.factor, state, residuals, design, system.weights)[0]
            shift = np.hypot(*equations.coordinates(step)[:, :2].T)
            if not iteration:
                bent = (shift > _BENT * reach) & (not careful)
            damping = np.where(bent, 0.0, np.minimum(1, 0.3 * reach / np.maximum(shift, 1e-30)))
            step[: equations.coordinate_count] *= np.repeat(damping, 3)
            state += step
            unsettled = ~(shift < _SETTLED * np.maximum(1, reach / 1000))
            if not (unsettled & ~bent).any():
                residuals += estimator.normals.apply(design, step[estimator.slots])
                break
            if careful and iteration % 5 == 2:
                equations.refresh(state)
            residuals, design = equations.linearise(state)
        progress.step(0.6)
        if system is None:
            return unsettled
        unsettled[estimator.slots[system.factor.weak] // 3] = True
        fit = Fit(estimator.normals, system, state, residuals, factors, estimator.sd)
        self._record(estimator, fit, by_value, progress)
        return unsettled | bent

    def _record(
        self, estimator: Estimator, fit: Fit, by_value: Dependence, progress: Progress
    ) -> None:
        """With the gain K = Q·Aᵀ·P:  C = K·Σ·Kᵀ + (K·G)·Q_stations·(K·G)ᵀ."""
        equations, stations = estimator.equations, self.stations
        points, values, rows = self.result.points, self.result.values, equations.used
        owner, size = self.owner[rows], len(points.wanted)
        own = np.flatnonzero(np.bincount(owner, minlength=size))
        q = select(point_cofactors(estimator, fit), owner)
        by_east, by_north = (
            (fit.system.design * (equations.slots == 3 * owner + axis)).sum(axis=0)
            for axis in (0, 1)
        )
        gain = np.column_stack(
            [q.east * by_east + q.mixed * by_north, q.mixed * by_east + q.north * by_north]
        )
        gain *= fit.system.weights.diagonal[:, None]
        inherited = Dependence(
            owner[by_value.owner], by_value.unknown, -gain[by_value.owner] * by_value.factor
        ).merged(stations)
        for a in (0, 1):
            for b in (0, 1):
                terms = gain[:, a] * gain[:, b] * equations.sd**2
                self.own_covariance[own, a, b] = group_sum(owner, terms, size)[own]
        c = (self.own_covariance + inherited.covariance(stations, size, progress))[own]
        total = Covariances(c[:, 0, 0], c[:, 1, 1], c[:, 0, 1], np.full(len(own), np.nan))
        for name, column in vars(total).items():
            getattr(points.covariances, name)[own] = column
        points.coordinates[own, :2] = equations.coordinates(fit.state)[own, :2]
        renewed = np.bincount(owner, minlength=size) > 0
        self.dependence[:] = [select(d, ~renewed[d.owner]) for d in self.dependence] + [inherited]
        self.gain[rows] = gain

        loose = fit.redundancy < UNCHECKED
        values.residual[rows], values.sd[rows] = fit.residuals, fit.sd
        values.redundancy[rows], values.w[rows] = fit.redundancy, np.where(loose, np.nan, fit.w)
        lever = np.where(equations.values.kind == Kind.DISTANCE, 1.0, equations.sight)
        by_back = equations.values.backsight == owner
        place = self.result.positions
        lever[by_back] = np.abs(place[owner[by_back]] - place[equations.values.station[by_back]])
        miss = np.where(loose, np.nan, np.abs(fit.residuals) * lever)
        points.misfit[own] = group_max(owner, miss, size)[own]
        points.dof[own] = np.bincount(owner, minlength=size)[own] - 2

        # An unchecked error of a station passes if it moves the point and leaves no residual.
        error = by_value.factor[:, 0] * stations.unseen[by_value.unknown]
        error = group_sum(by_value.owner, error, len(rows))
        east, north = (group_sum(owner, column * error, size) for column in gain.T)
        left = (by_east * east[owner] + by_north * north[owner] - error) / fit.sd
        brought = group_sum(owner, (error / fit.sd) ** 2, size)
        hidden = (brought > 1e-3) & (group_sum(owner, left**2, size) < UNCHECKED * brought)
        self.unseen[own] = (np.column_stack([east, north]) * hidden[:, None])[own]
        points.checked[own] = ~(group_any(owner, loose, size) | hidden)[own]

    def _test(self, rows: Ints) -> Ints:
        """Sets the status of values and points. Returns the blunders that can be told apart."""
        points, values = self.result.points, self.result.values
        owner, size = self.owner[rows], len(points.wanted)
        loose, square = values.redundancy[rows] < UNCHECKED, np.nan_to_num(values.w[rows]) ** 2
        worst = group_max(owner, square, size)[owner]
        failing = (worst > self.result.limit**2) & (square > np.minimum(worst - 4, 0.999 * worst))
        alone = failing & (np.bincount(owner[failing], minlength=size)[owner] == 1)
        values.status[rows] = np.select([failing, loose], [Status.SUSPECT, Status.UNCHECKED], 0)
        values.reason[rows] = ""
        values.reason[rows[loose]] = tr("no other observation checks it")
        values.reason[rows[failing]] = tr("this or another value of the same point is wrong")
        values.reason[rows[alone]] = tr("fails the test for outliers")
        measured, (bad_points, bad_setups) = (
            self.result.network.measurements,
            self.stations.doubtful,
        )
        inherited = (measured.touching(bad_points) | bad_setups[measured.setup])[rows]
        points.suspect[owner] = group_any(owner, failing | inherited, size)[owner]
        return rows[alone]
