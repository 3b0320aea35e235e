"""A solved network, and which of its values are grossly off."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ...measurements import Kind, Measurements
from ..equations import Equations
from ..estimation import Estimator
from ..fit import Fit
from ..model import Network

_GROSS = 50.0  # standard deviations
BENT = 0.01  # of the sight
_ONE_VOTE = 60.0  # the cost of a value that fits nowhere


@dataclass(frozen=True)
class Solved:
    """A network without the values that fail their test."""

    estimator: Estimator
    fit: Fit

    @property
    def network(self) -> Network:
        return self.estimator.equations.network

    @property
    def coordinates(self) -> Floats:
        """As listed for what took no part: a wrong id may be the reason for that."""
        equations, listed = self.estimator.equations, self.network.points.coordinates()
        involved = equations.coordinates(equations.involved)
        return np.where(involved, equations.coordinates(self.fit.state), listed)

    def gross(self) -> Bools:
        """By measurement."""
        return grossly_off(self.estimator.equations, self.fit.residuals, self.fit.sd)

    def cost(self, scale: float, wanted: Bools) -> float:
        """χ², in which no vote costs more than a mistake. `wanted` values must not go missing."""
        values, used = self.network.measurements, self.estimator.equations.used
        cap = _ONE_VOTE / np.bincount(values.repeats)[values.repeats]
        costs = np.where(wanted, cap / 2, 0.0)
        square = (self.fit.residuals / self.fit.sd / scale) ** 2
        failing = (self.fit.factors == 0) | (square > _ONE_VOTE)
        costs[used] = np.where(failing, np.maximum(cap[used], np.minimum(square, 20.0)), square)
        return float(costs.sum())


def grossly_off(equations: Equations, residuals: Floats, sd: Floats) -> Bools:
    """By measurement of the whole network."""
    values, size = equations.values, np.abs(residuals)
    lever = np.where(values.angular, 1.0, equations.sight) * (values.kind <= Kind.SLOPE_DIST)
    far = np.zeros(len(equations.network.measurements), dtype=bool)
    far[equations.used] = (size > _GROSS * sd) & (size > BENT * lever)
    return far


def needs_repair(solved: Solved) -> bool:
    """One vote that is grossly off, with nothing else failing, is just a wrong value."""
    failing = solved.gross()
    if not failing.any():
        return False
    failing[solved.estimator.equations.used[solved.fit.factors == 0]] = True
    return gross_votes(solved) > 1 or 1 < count_votes(solved.network.measurements, failing) <= 4


def gross_votes(solved: Solved) -> int:
    return count_votes(solved.network.measurements, solved.gross())


def count_votes(values: Measurements, rows: Bools) -> int:
    """Repeats of a value are one vote, also in several setups."""
    columns = (values.kind, values.station, values.target, values.backsight)
    return len(set(zip(*(column[rows].tolist() for column in columns))))
