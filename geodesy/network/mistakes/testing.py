"""The test of a cause with the matrix C:

    b = CᵀPv        M = CᵀP·Q_vv·PC = CᵀPC − (AᵀPC)ᵀ·Q·(AᵀPC)        T = bᵀM⁻¹b

T is χ² if nothing is wrong, and −M⁻¹b is the size of the mistake.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, group_sum
from ..fit import Fit
from .catalogue import Catalogue

Matrix = tuple[Ints, Floats]  # the rows of a C, and its two columns there


@dataclass(frozen=True)
class Estimates:
    """For every cause of a catalogue, roughly: each array is [cause, 2], along M's own axes."""

    directions: Floats  # [cause, part, axis]: mistakes that change the values by one sd in all
    redundancy: Floats  # the share of such a mistake that shows in the residuals; NaN if none
    misfit: Floats  # b

    @property
    def test(self) -> Floats:
        testable = np.nan_to_num(self.redundancy) > 1e-7
        return (self.misfit**2 / np.where(testable, self.redundancy, np.inf)).sum(axis=1)


def estimate(catalogue: Catalogue, fit: Fit) -> Estimates:
    """M is the covariance of b. So a few adjustments of pure noise show it for all causes at once,
    and exactly where it is zero.
    """
    weights, normals, design = fit.system.weights, fit.normals, fit.system.design
    count = int(np.clip(4e5 / len(fit.sd), 6, 32))
    noise = np.random.default_rng(0).normal(size=(count, len(fit.sd)))
    noise /= np.sqrt(np.where(weights.diagonal > 0, weights.diagonal, np.inf))
    right = np.column_stack([normals.project(design, weights.times(z)) for z in noise])
    shifts = fit.system.factor.solve(right).T
    probes = [
        catalogue.project(weights.times(normals.apply(design, shift) - z))
        for shift, z in zip(shifts, noise)
    ]
    size, axes = eigen(catalogue.weights(weights.diagonal))
    real = size > 1e-10 * size.max(axis=1, keepdims=True, initial=0.0)
    unit = axes / np.sqrt(np.where(real, size, np.inf))[:, None, :]
    seen = np.stack(probes, axis=1) @ unit
    share, turn = eigen(seen.transpose(0, 2, 1) @ seen / count)
    directions = unit @ turn
    exists = np.abs(directions).sum(axis=1) > 0
    misfit = np.einsum("cp,cpa->ca", catalogue.project(fit.weighted_residuals), directions)
    return Estimates(directions, np.where(exists, np.maximum(share, 0), np.nan), misfit)


def eigen(matrices: Floats) -> tuple[Floats, Floats]:
    """Of symmetric 2 × 2 matrices: the values, the larger first, and the vectors as columns."""
    a, b, c = matrices[:, 0, 0], matrices[:, 0, 1], matrices[:, 1, 1]
    larger = (a + c) / 2 + np.hypot((a - c) / 2, b)
    smaller = (a * c - b * b) / np.where(larger > 0, larger, 1.0)
    turn = np.arctan2(2 * b, a - c) / 2
    cos, sin = np.cos(turn), np.sin(turn)
    return np.column_stack([larger, smaller]), np.column_stack([cos, -sin, sin, cos]).reshape(
        -1, 2, 2
    )


@dataclass(frozen=True)
class Exact:
    """For some causes together. Cause i has the columns 2i and 2i + 1."""

    weight: Floats  # [cause]: the trace of CᵀPC
    sharpness: Floats  # M, also between causes
    misfit: Floats  # b
    shifts: Floats  # [unknown, column]: Q·AᵀPC, how a unit mistake moves the unknowns


def work_out(matrices: Sequence[Matrix], fit: Fit) -> Exact:
    """One solution of the normal equations for each column."""
    weights, size = fit.system.weights, 2 * len(matrices)
    every = np.arange(len(fit.sd))
    union = every if len(weights.cross) else np.unique(np.concatenate([m[0] for m in matrices]))
    changes = np.zeros((size, len(union)))
    for i, (rows, change) in enumerate(matrices):
        changes[2 * i : 2 * i + 2, np.searchsorted(union, rows)] = change.T
    if len(weights.cross):
        weighted = np.array([weights.times(change) for change in changes])
    else:
        weighted = changes * weights.diagonal[union]
    real = np.flatnonzero(weighted.any(axis=1))
    pulls, shifts = np.zeros((size, fit.normals.size)), np.zeros((size, fit.normals.size))
    for column in real.tolist():
        pulls[column] = _pull(fit, union, weighted[column])
    shifts[real] = fit.times_cofactors(pulls[real].T).T
    pulled = np.flatnonzero(pulls.any(axis=0))
    whole, absorbed = weighted @ changes.T, pulls[:, pulled] @ shifts[:, pulled].T
    trace = np.diag(whole).reshape(-1, 2).sum(axis=1)
    return Exact(trace, whole - absorbed, weighted @ fit.residuals[union], shifts.T)


def _pull(fit: Fit, rows: Ints, weighted: Floats) -> Floats:
    """Aᵀ·weighted, from the few rows that it has."""
    some = np.flatnonzero(weighted)
    columns, design = fit.normals.columns[:, rows[some]], fit.system.design[:, rows[some]]
    return group_sum(columns.ravel(), (design * weighted[some]).ravel(), fit.normals.size + 1)[:-1]
