"""One converged solution, and its cofactors. Nothing here is scaled by the variance factor."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..sparse.cholesky import Factor
from .normals import Normals
from .weights import Weights

TESTABLE = 1e-6  # the redundancy below which a residual says nothing
LEFT_OUT = 0.01  # the weight factor below which a value no longer counts


@dataclass(frozen=True)
class System:
    """The factored normal equations, with what they were made of."""

    design: Floats
    weights: Weights
    factor: Factor
    scale: Floats  # the size of each unknown's diagonal
    motions: Floats  # G and B of a free datum
    constraints: Floats


@dataclass(frozen=True)
class Fit:
    normals: Normals
    system: System
    state: Floats
    residuals: Floats  # adjusted minus observed
    factors: Floats
    sd: Floats
    memo: dict[str, Any] = field(default_factory=dict)  # what others have worked out from it

    @cached_property
    def weighted_residuals(self) -> Floats:
        return self.system.weights.times(self.residuals)

    @property
    def omega(self) -> float:
        """vᵀPv."""
        return float(self.residuals @ self.weighted_residuals)

    @property
    def defect(self) -> int:
        return int(self.system.motions.shape[1])

    @property
    def dof(self) -> int:
        return max(int((self.factors >= LEFT_OUT).sum()) - self.normals.size + self.defect, 0)

    @property
    def sigma0(self) -> float:
        return math.sqrt(max(self.omega, 0) / self.dof) if self.dof else math.nan

    @property
    def redundancy(self) -> Floats:
        """The diagonal of Q_vv·P."""
        return self._testing[0]

    @property
    def sharpness(self) -> Floats:
        """The diagonal of P·Q_vv·P: one over the variance of the value's estimated blunder.

        For a value with lowered weight it is what it would be at full weight. Zero: no check.
        """
        return self._testing[1]

    @property
    def blunder(self) -> Floats:
        """By how much each value seems too large, judged by all the others."""
        return self._testing[2]

    @property
    def w(self) -> Floats:
        """Baarda's normalised residual, with the sign of the residual. Zero without a check."""
        return -self.blunder * np.sqrt(self.sharpness)

    def cofactors(self, first: Ints, second: Ints) -> Floats:
        """Entries of Q = S·N⁻¹·Sᵀ with S = I − G·Bᵀ, for unknowns that share an observation."""
        values = self._inverse[self.normals.place(first, second)]
        if self.defect:
            motions, constraints = self.system.motions, self.system.constraints
            solved = (
                self._solved_constraints - motions @ (constraints.T @ self._solved_constraints) / 2
            )
            g, y = (np.vstack([m, np.zeros(self.defect)]) for m in (motions, solved))
            values = values - (g[first] * y[second] + y[first] * g[second]).sum(axis=1)
        return values

    def own_shifts(self) -> Floats:
        """Q·Aᵀ, at the entries of A."""
        normals, design = self.normals, self.system.design
        shifts = normals.own_shifts(design, self._inverse)
        for motion, solved in zip(self.system.motions.T, self._solved_constraints.T):
            shifts -= np.append(motion, 0.0)[normals.columns] * normals.apply(design, solved)
        return shifts

    def times_cofactors(self, columns: Floats) -> Floats:
        """Q·columns, in full."""
        motions, constraints = self.system.motions, self.system.constraints
        if not self.defect:
            return self.system.factor.solve(columns)
        solved = self.system.factor.solve(columns - constraints @ (motions.T @ columns))
        return solved - motions @ (constraints.T @ solved)

    @cached_property
    def _inverse(self) -> Floats:
        return np.append(self.system.factor.selected_inverse(), 0.0)

    @cached_property
    def _solved_constraints(self) -> Floats:
        return self.system.factor.solve(self.system.constraints)

    @cached_property
    def _testing(self) -> tuple[Floats, Floats, Floats]:
        weights = self.system.weights
        variance, cross = self.normals.propagate(self.system.design, self._inverse)
        unclipped = 1 - weights.diagonal * variance
        redundancy = np.clip(unclipped, 0, 1)
        sharpness, start = weights.diagonal * redundancy, 0
        for (rows, _), p in zip(weights.blocks.stacks, weights.matrices):
            i, j = np.tril_indices(rows.shape[1], -1)
            q = variance[rows][:, :, None] * np.eye(rows.shape[1])
            stop = start + len(rows) * len(i)
            q[:, i, j] = q[:, j, i] = cross[start:stop].reshape(len(rows), -1)
            start = stop
            share = np.eye(rows.shape[1]) - q @ p
            redundancy[rows] = unclipped[rows] = np.einsum("bii->bi", share)
            sharpness[rows] = np.einsum("bij,bji->bi", p, share)
        # The redundancies must add up to a whole number. In a very long chain digits are lost, and
        # a redundancy that is no larger than that error would make a blunder of any residual.
        rounding = abs(unclipped.mean() - 1 + (self.normals.size - self.defect) / len(unclipped))
        testable = sharpness > max(TESTABLE, 100 * rounding) * weights.diagonal
        blunder = -self.weighted_residuals / np.where(testable, sharpness, 1.0)
        lowered = np.flatnonzero(self.factors < 1)
        testable[lowered] = redundancy[lowered] > TESTABLE
        share = np.maximum(redundancy[lowered], TESTABLE)
        blunder[lowered] = -self.residuals[lowered] / share
        sharpness[lowered] = 1 / (self.sd[lowered] ** 2 + variance[lowered] / share)
        return redundancy, sharpness * testable, blunder * testable
