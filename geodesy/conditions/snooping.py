"""Baarda's data snooping, on the conditions."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..network.fit import TESTABLE
from ..network.outliers import OutlierTest
from .correlates import Solution

_MOST = 100


@dataclass(frozen=True)
class Snooped:
    """What `Adjustment` reads of `Blunders`."""

    twins: dict[int, list[int]]  # each blunder, with the values that could be at fault instead
    blunder: Floats  # by how much each of these seems too large
    gave_up: bool

    @property
    def clean(self) -> Snooped:
        return self


def snoop(solution: Solution, test: OutlierTest) -> Snooped:
    """Takes out the worst value, which spends one condition, and tests the rest again.

    A few steps are taken on trust, since two blunders can hide each other.
    """
    scaled, redundancy = solution.corrections / solution.sd, solution.redundancy.copy()
    dof, updates = len(solution.correlates), np.zeros((0, len(scaled)))
    most, trust = min((dof + 1) // 2, _MOST), min(max(dof // 4, 1), 20)
    twins: dict[int, list[int]] = {}
    certain = 0
    while dof and len(twins) <= most and len(twins) < certain + trust:
        share = np.where(redundancy > TESTABLE, redundancy, np.inf)
        squares = scaled**2 / share
        worst, omega = int(squares.argmax()), float(scaled @ scaled)
        w = math.sqrt(squares[worst])
        if test.rejects(w, omega, dof):
            certain = len(twins) + 1
        elif w <= test.limit:
            break
        column = solution.basis[:, worst] @ solution.basis - updates[:, worst] @ updates
        column /= math.sqrt(share[worst])
        noise = max(1.0, (omega - w * w) / (dof - 1)) if dof > 1 else 1.0
        alike = (column**2 > 0.8 * share) & (squares > w * w - 4 * noise)
        twins[worst] = [value for value in np.flatnonzero(alike).tolist() if value != worst]
        scaled = scaled - column * scaled[worst] / math.sqrt(share[worst])
        redundancy, dof = redundancy - column**2, dof - 1
        updates = np.vstack([updates, column])
    found, size = list(twins)[: min(certain, most)], np.zeros(len(scaled))
    if found:  # all together, since each bends the others' corrections
        own = solution.basis[:, found]
        size[found] = -np.linalg.solve(own.T @ own, (solution.corrections / solution.sd)[found])
    return Snooped({value: twins[value] for value in found}, size * solution.sd, certain > most)
