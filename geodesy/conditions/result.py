"""The result of an adjustment by conditions, in the shape of any other adjustment's."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..network.adjustment import adjust
from ..network.equations import Equations
from ..network.fit import TESTABLE
from ..network.mistakes.finding import Finding
from ..network.mistakes.search import single_values
from ..network.precision import Covariances
from ..network.result import Adjustment
from ..network.screening import Screening
from ..progress import Progress
from ..readings.precision import default_sd_angle
from ..survey import Role
from .coordinates import Datum
from .correlates import Condition, Solution


@dataclass(frozen=True)
class ConditionFit:
    """What `Adjustment` reads of a `Fit`, taken from the correlates."""

    state: Floats
    residuals: Floats
    sd: Floats
    redundancy: Floats
    dof: int

    @property
    def factors(self) -> Floats:
        return np.ones(len(self.sd))

    @property
    def omega(self) -> float:
        return float(((self.residuals / self.sd) ** 2).sum())

    @property
    def sigma0(self) -> float:
        return math.sqrt(self.omega / self.dof) if self.dof else math.nan

    @property
    def sharpness(self) -> Floats:
        return self.redundancy * (self.redundancy > TESTABLE) / self.sd**2

    @property
    def w(self) -> Floats:
        """v / (σ·√r)."""
        return self.residuals * np.sqrt(self.sharpness) / np.maximum(self.redundancy, TESTABLE)


@dataclass(frozen=True)
class Setting:
    """What `Adjustment` reads of a `Solution` and its `Estimator`: the values that took part."""

    screening: Screening
    equations: Equations
    local: bool

    @property
    def estimator(self) -> Setting:
        return self


@dataclass(frozen=True)
class ConditionAdjustment(Adjustment):
    """Serves the tables, layers and report parts of `adjustnetwork`. It has no normal equations."""

    conditions: list[Condition]
    correlates: Solution
    datum: Datum
    errors: Floats  # [east/north, point, value]: the shift by one sd of that value
    sides: Ints  # [side, from/to]

    @cached_property
    def mistakes(self) -> list[Finding]:
        return single_values(self.estimator.equations, self.blunders, list(self.blunders.twins))

    @cached_property
    def unit_sd(self) -> float:
        """The standard deviation of weight one: the values' own, if all have the same."""
        sd = self.correlates.sd
        if np.ptp(sd) <= 1e-12 * sd[0]:
            return float(sd[0])
        return float(default_sd_angle(np.array([self.network.unit]), self.settings)[0])

    @cached_property
    def covariances(self) -> Covariances:
        known = self.adjusted[:, 0] | (self.network.points.role == Role.FIXED)
        factor = np.where(known, self.variance_factor, np.nan)
        east, north = self.errors
        products = [(a * b).sum(axis=1) for a, b in ((east, east), (north, north), (east, north))]
        return Covariances(products[0], products[1], products[2], factor * np.nan).times(factor)

    @cached_property
    def checked(self) -> Bools:
        """The word means the same as after any adjustment, so the engine is asked."""
        return adjust(self.network, self.settings, Progress()).checked

    @cached_property
    def effects(self) -> tuple[Floats, Floats]:
        size = self.mdb[self.estimator.equations.used] / self.fit.sd
        shifts = np.hypot(*self.errors) * np.nan_to_num(size)
        by_point = np.where(self.checked & self.adjusted[:, 0], shifts.max(axis=1), np.nan)
        return self.spread(shifts.max(axis=0) + 0 * size), by_point

    def shifts(self, change: Floats) -> Floats:
        east, north = self.errors @ (change[self.estimator.equations.used] / self.fit.sd)
        return np.column_stack([east, north, np.zeros(len(east))])

    @property
    def _moved_by_mistakes(self) -> Floats:
        change = np.zeros(len(self.network.measurements))
        change[[each.index for each in self.suspects]] = [each.size for each in self.suspects]
        return self.shifts(change)

    def _hanging_on(self, control: Bools) -> Bools:
        return self.adjusted[:, 0]  # a figure hangs on all its fixed points

    def side_lengths(self) -> tuple[Floats, Floats]:
        """On the grid, with their standard deviations."""
        start, end = self.sides.T
        chord = self.coordinates[end, :2] - self.coordinates[start, :2]
        length = np.hypot(*chord.T)
        variance = [
            ((along @ (self.errors[:, b] - self.errors[:, a])) ** 2).sum()
            for along, a, b in zip(chord / length[:, None], start, end)
        ]
        return length, np.sqrt(np.array(variance) * self.variance_factor)
