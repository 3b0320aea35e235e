"""Solving condition equations: B·v + w = 0, (B·Q·Bᵀ)·k + w = 0 and v = Q·Bᵀ·k."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Union

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .closures import Closure
from .figure import SideCondition

Condition = Union[Closure, SideCondition]

_MAX_ROUNDS = 30
_SETTLED = 1e-11  # radians
_BLOCK = 400  # rows at a time, so that Cancel is heard


@dataclass(frozen=True)
class Solution:
    """In radians, with Q holding the variances themselves."""

    observed_misclosure: Floats  # of the conditions at the observed values
    misclosure: Floats  # w, of the conditions as linearised at the adjusted values
    misclosure_sd: Floats
    correlates: Floats
    corrections: Floats
    sd: Floats
    basis: Floats  # orthonormal rows that span those of B·√Q

    @property
    def omega(self) -> float:
        """[pvv]."""
        return float(((self.corrections / self.sd) ** 2).sum())

    @property
    def check(self) -> float:
        """−[kw]."""
        return float(-self.correlates @ self.misclosure)

    @cached_property
    def redundancy(self) -> Floats:
        return np.minimum((self.basis**2).sum(axis=0), 1)

    def errors(self, derivatives: Floats, progress: Progress) -> Floats:
        """For functions of the adjusted values: rows whose dot products are their covariances."""
        rows = derivatives * self.sd
        for start in range(0, len(rows), _BLOCK):
            progress.check()
            block = rows[start : start + _BLOCK]
            block -= block @ self.basis.T @ self.basis
        return rows


def linearised(conditions: Sequence[Condition], values: Floats) -> tuple[Floats, Floats]:
    """The misclosures and B."""
    matrix = np.zeros((len(conditions), len(values)))
    return np.array([c.linearise(values, row) for c, row in zip(conditions, matrix)]), matrix


def solve(
    conditions: Sequence[Condition], observed: Floats, sd: Floats, progress: Progress
) -> Solution | None:
    """Side conditions are linearised anew until the corrections settle. None if they do not."""
    corrections, at_first = np.zeros(len(observed)), None
    for count in range(_MAX_ROUNDS):
        progress.step(count / (count + 2))
        misclosure, matrix = linearised(conditions, observed + corrections)
        at_first = misclosure if at_first is None else at_first
        misclosure = misclosure - matrix @ corrections
        matrix *= sd
        normals = _normals(matrix)
        try:
            progress.check()
            correlates = np.linalg.solve(normals, -misclosure)
            before, corrections = corrections, sd * (correlates @ matrix)
            if not np.abs(corrections).max() < np.pi:
                return None
            if np.abs(corrections - before).max() < _SETTLED:
                spread = np.sqrt(normals.diagonal())
                basis = _forward(np.linalg.cholesky(normals), matrix, progress)
                return Solution(at_first, misclosure, spread, correlates, corrections, sd, basis)
        except np.linalg.LinAlgError:
            return None
    return None


def _normals(matrix: Floats) -> Floats:
    """M·Mᵀ. A condition holds few values, so each block of rows needs few columns."""
    normals = np.empty((len(matrix), len(matrix)))
    for start in range(0, len(matrix), 32):
        columns = matrix[:, np.flatnonzero(matrix[start : start + 32].any(axis=0))]
        normals[start : start + 32] = columns[start : start + 32] @ columns.T
    return normals


def _forward(lower: Floats, matrix: Floats, progress: Progress) -> Floats:
    """L⁻¹·M, in place."""
    for start in range(0, len(matrix), _BLOCK):
        progress.check()
        rows = slice(start, start + _BLOCK)
        rest = matrix[rows] - lower[rows, :start] @ matrix[:start]
        matrix[rows] = np.linalg.solve(lower[rows, rows], rest)
    return matrix
