"""Gauss-Newton iteration on the sparse normal equations."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..measurements import Kind
from ..messages import SurveyError, tr
from ..progress import Progress
from ..sparse.cholesky import Factor
from .datum import Datum, anchors
from .equations import Equations
from .fit import Fit, System
from .normals import Normals
from .weights import Blocks, Weights

MAX_ITERATIONS = 40
_CONVERGED = 2e-6  # the last shift of any coordinate
_VANISHED = 1e-11  # a pivot, relative to the diagonal of its point


class Singular(Exception):
    """The observations leave the `loose` coordinates free: [point, east/north/height]."""

    def __init__(self, loose: Bools, weak: bool = False) -> None:
        self.loose, self.weak = loose, weak  # weak: only all but free


class NoConvergence(Exception):
    """If the values fit and yet the iteration wanders, `restless` marks the coordinates that do."""

    def __init__(self, restless: Bools | None = None) -> None:
        self.restless = restless


class Estimator:
    """Keeps the ordering and the pattern, so that other weights cost only a factorisation."""

    def __init__(
        self, equations: Equations, datum: Datum, coordinates: Floats, progress: Progress
    ) -> None:
        self.equations, self.datum, self.progress = equations, datum, progress
        self.slots = np.flatnonzero(equations.unknown)
        self.index = np.full(equations.size + 1, len(self.slots))  # from slot to unknown
        self.index[self.slots] = np.arange(len(self.slots))
        self._is_coordinate = self.slots < equations.coordinate_count
        owner = np.r_[np.arange(equations.coordinate_count) // 3, equations.setup_station, -1, -1]
        self._point = owner[self.slots]
        places = np.vstack([coordinates[:, :2], [0.0, 0.0]])[self._point].T
        self.blocks = Blocks(equations.network, equations.used)
        self.normals = Normals(self.index[equations.slots], places, self.blocks, progress)
        self._ties = np.bincount(self.normals.columns.ravel(), minlength=len(self.slots) + 1)[:-1]
        self._tolerance = _VANISHED

    def solve(self, state: Floats, factors: Floats) -> Fit:
        """Least squares from `state` on. `factors` scale the weights; zero leaves a value out."""
        equations = self.equations
        state, system = state.copy(), None
        factored_at = refreshed_at = state.copy()
        equations.refresh(state)
        residuals, design = equations.linearise(state)
        last_shift = np.inf
        for iteration in range(1, MAX_ITERATIONS + 1):
            self.progress.step(1 - 0.6 ** (iteration - 1))
            weights = self.weights(factors)
            if system is None:
                system, factored_at = self.factorise(state, design, weights), state.copy()
                if iteration == 1:
                    system = self._regular(system, state)
            step, gain = self.step(system.factor, state, residuals, design, weights)
            shift = float(np.abs(step[: equations.coordinate_count]).max())
            if not shift + gain < 1e60:
                raise NoConvergence
            if shift < _CONVERGED or (gain < 1e-10 and shift < 100 * _CONVERGED):
                residuals += self.normals.apply(design, step[self.slots])
                system = self._regular(system, state)
                return Fit(self.normals, system, state + step, residuals, factors, self.sd)
            before = residuals @ weights.times(residuals)
            # The first steps may climb out of a poor start. Later ones must go downhill.
            allowed = 2 * before + len(residuals) if iteration < 10 else 1.000001 * before + 1e-6
            for length in (1.0, 0.5, 0.25, 0.1, 0.02):
                residuals, design = equations.linearise(state + length * step)
                if residuals @ weights.times(residuals) < allowed:
                    break
            state = state + length * step
            if np.abs(equations.coordinates(state - refreshed_at)).max() > 0.02:
                equations.refresh(refreshed_at := state)
                residuals, design = equations.linearise(state)
            # The old factor serves while the figure has kept its shape and the steps shrink fast.
            if self.bent(state - factored_at) > 1e-4 or shift > 0.1 * last_shift:
                system = None
            last_shift = shift
        restless = np.abs(equations.coordinates(step)) > 0.3 * shift
        raise NoConvergence(restless if before < 10 * len(residuals) else None)

    def at(self, state: Floats, factors: Floats | None = None) -> Fit:
        """The precision at a state, without iterating."""
        self.equations.refresh(state)
        residuals, design = self.equations.linearise(state)
        factors = np.ones(len(self.sd)) if factors is None else factors
        system = self.factorise(state, design, self.weights(factors))
        return Fit(self.normals, system, state, residuals, factors, self.sd)

    @property
    def sd(self) -> Floats:
        return self.equations.sd * self.equations.sd_factor

    def weights(self, factors: Floats) -> Weights:
        return self.blocks.weights(self.sd, factors)

    def factorise(
        self, state: Floats, design: Floats, weights: Weights, among: Bools | None = None
    ) -> System:
        """A free datum is held by weights on a few well-tied unknowns, chosen `among` these."""
        normals = self.normals
        matrix = normals.matrix(design, weights)
        diagonal = matrix[normals.diagonal]
        # Per point, so that the verdict on a pivot does not depend on how the axes are turned.
        of_point = np.bincount(self._point + 1, diagonal * self._is_coordinate)[self._point + 1]
        scale = np.where(self._is_coordinate, of_point, diagonal)
        scale[scale <= 0] = 1.0
        motions, constraints = (b[self.slots] for b in self.datum.bases(self.equations, state))
        if self.datum.defect:
            preference = np.minimum(self._ties, np.quantile(self._ties, 0.8)) ** 2
            preference = preference * self._is_coordinate * (1 if among is None else among + 1e-6)
            held = anchors(motions, preference)
            matrix[normals.diagonal[held]] += scale[held]
        factor = Factor(normals.structure, matrix, scale, self._tolerance, self.progress)
        return System(design, weights, factor, scale, motions, constraints)

    def step(
        self, factor: Factor, state: Floats, residuals: Floats, design: Floats, weights: Weights
    ) -> tuple[Floats, float]:
        """The correction to the state, and by how much it lowers vᵀPv.

        In a free network the S-transformation takes it to Bᵀ(x − x₀) = 0.
        """
        right = -self.normals.project(design, weights.times(residuals))
        step = np.zeros(len(state))
        step[self.slots] = factor.solve(right)
        gain = float(right @ step[self.slots])
        if self.datum.defect:
            motions, constraints = self.datum.bases(self.equations, state)
            step -= motions @ (constraints.T @ (state + step - self.datum.reference))
        return step, gain

    def bent(self, change: Floats) -> float:
        """The largest change of a sight, relative to its length."""
        values, worst = self.equations.values, 0.0
        for end in (values.target, values.backsight):
            rows = np.flatnonzero((end >= 0) & (values.kind <= Kind.SLOPE_DIST))
            for moved in self.equations.coordinates(change).T:
                apart = np.abs(moved[end[rows]] - moved[values.station[rows]])
                worst = max(worst, (apart / self.equations.shortest[rows]).max(initial=0.0))
        return worst

    def _regular(self, system: System, state: Floats) -> System:
        """Raises `Singular` if a pivot vanished for want of observations, not for odd weights."""
        if not len(system.factor.weak):
            return system
        design = system.design
        taking_part = (system.weights.diagonal > 0).astype(float)
        even = self.blocks.weights(self.equations.row_norms(design), taking_part)
        self._tolerance = _VANISHED
        loose = self._loose(self.factorise(state, design, even))
        if loose.any() and self.datum.defect:
            # The datum may have been pinned to the loose end, so that the sound part swings.
            other = self._loose(self.factorise(state, design, even, loose))
            loose = min(loose, other, key=np.count_nonzero) if other.any() else loose
        if not loose.any():
            self._tolerance = 1e-15
            system = self.factorise(state, design, system.weights)
            loose = self._loose(system)
            pull = (system.weights.diagonal / np.maximum(even.diagonal, 1e-300))[taking_part > 0]
            if loose.any() and pull.max() > 1e10 * pull.min():
                raise SurveyError(
                    tr(
                        "{source}: the standard deviations differ too widely to be computed "
                        "together. Look for one that is far too small or too large.",
                        source=self.equations.network.source,
                    )
                )
        if (loose & self._is_coordinate).any():
            raise Singular(self.equations.coordinates(np.append(loose, False)[self.index]))
        return system

    def _loose(self, system: System) -> Bools:
        """The unknowns that move when the held pivots are pushed."""
        weak, push = system.factor.weak, np.zeros(len(self.slots))
        push[weak] = system.scale[weak] * np.random.default_rng(0).uniform(1, 2, len(weak))
        return np.abs(system.factor.solve(push)) > 1e-5
