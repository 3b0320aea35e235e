"""The equations of a thin-plate spline, and how much to smooth it."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..messages import SurveyError, tr
from ..progress import Progress
from .models import monomials
from .positions import Positions, blocks, collinear, squared, two_nearest
from .spline import kernel

_BLOCK = 96
_SAMPLE = 600


class SplineSystem:
    """(K + λI)·w + P·p = v and Pᵀ·w = 0, with Kᵢⱼ = rᵢⱼ²·ln rᵢⱼ and P = [1, x, y].

    The solution is w = Q·v, and the value at knot i differs by wᵢ/Qᵢᵢ from the spline through
    all the others. With B an orthonormal basis of P and S = I − B·Bᵀ, the matrix
    S·K·S + λI + B·Bᵀ is positive definite, and Q is its inverse less B·Bᵀ/(1 + λ).
    """

    def __init__(self, knots: Positions, smoothing: float, progress: Progress) -> None:
        self.smoothing, self._progress, size = smoothing, progress, len(knots)
        self._basis, self._triangle = np.linalg.qr(np.column_stack(monomials(knots, 1)))
        basis, matrix = self._basis, np.empty((size, size))
        for rows in blocks(size, _BLOCK, progress):
            matrix[rows] = kernel(squared(knots[rows, None] - knots))
        self._bent = bent = matrix @ basis
        inner = basis @ (basis.T @ bent + np.eye(3)) - bent
        for rows in blocks(size, _BLOCK, progress):
            matrix[rows] += inner[rows] @ basis.T - basis[rows] @ bent.T
        matrix[np.diag_indices(size)] += smoothing
        self._root = _inverse_cholesky(matrix, progress)
        whole = np.einsum("ij,ij->j", self._root, self._root)
        diagonal = whole - (basis**2).sum(axis=1) / (1 + smoothing)
        self.diagonal = np.where(diagonal > 1e-9 * whole, diagonal, np.nan)

    def weights(self, values: Positions) -> Positions:
        """Q·v, for one column of values or several."""
        self._progress.check()
        flat = np.ascontiguousarray(values.reshape(len(values), -1), dtype=complex).view(float)
        solved = self._level(self._root.T @ (self._root @ self._level(flat)))
        return solved.view(complex).reshape(values.shape)

    def plane(self, values: Positions, weights: Positions) -> Positions:
        return np.linalg.solve(self._triangle, self._basis.T @ values - self._bent.T @ weights)

    def column(self, i: int) -> Floats:
        """Of Q."""
        whole = self._root[i:, i].copy() @ self._root[i:]
        return whole - self._basis @ self._basis[i] / (1 + self.smoothing)

    def entries(self, columns: Ints) -> Floats:
        """Q[i, columns[i]] for every i."""
        total = -(self._basis * self._basis[columns]).sum(axis=1) / (1 + self.smoothing)
        for rows in blocks(len(columns), _BLOCK, self._progress):
            total += np.einsum("ij,ij->j", self._root[rows], self._root[rows][:, columns])
        return total

    def _level(self, values: Floats) -> Floats:
        return values - self._basis @ (self._basis.T @ values)


def _inverse_cholesky(matrix: Floats, progress: Progress) -> Floats:
    """L⁻¹ for L·Lᵀ = matrix, in place, a few rows at a time so that it can be cancelled."""
    for rows in blocks(len(matrix), _BLOCK, progress):
        done = rows.start
        progress.step((done / len(matrix)) ** 3)
        panels = [slice(a, min(a + 512, done)) for a in range(0, done, 512)]
        border, below = np.empty((rows.stop - done, done)), np.zeros((rows.stop - done, done))
        for panel in panels:
            progress.check()
            known = matrix[panel, : panel.stop]
            border[:, panel] = matrix[rows, : panel.stop] @ known.T
            below[:, : panel.stop] += border[:, panel] @ known
        try:
            corner = np.linalg.inv(np.linalg.cholesky(matrix[rows, rows] - border @ border.T))
        except np.linalg.LinAlgError as error:
            raise SurveyError(
                tr(
                    "Some identical points lie too close together for an exact spline. Choose "
                    "another distribution of the residuals."
                )
            ) from error
        matrix[rows] = 0
        matrix[rows, :done], matrix[rows, rows] = -corner @ below, np.tril(corner)
    return matrix


def likeliest_smoothing(
    knots: Positions, values: Positions, progress: Progress
) -> tuple[float, float]:
    """λ by restricted maximum likelihood, and twice the log of its odds against pure noise.

    With sⱼ the m eigenvalues of K across P, and aⱼ the values in that basis, it minimises
    m·ln Σ |aⱼ|²/(sⱼ + λ) + Σ ln(sⱼ + λ).
    """
    if len(knots) > _SAMPLE:  # pairs of neighbours, since they tell noise from distortion
        picked = np.lexsort((knots.imag, knots.real))
        picked = picked[np.random.default_rng(0).permutation(len(knots))[: _SAMPLE // 2]]
        picked = np.union1d(picked, two_nearest(knots, progress)[0][picked])
        knots, values = knots[picked], values[picked]
    if len(knots) < 5 or collinear(knots):
        return 1.0, 0.0
    across = np.linalg.qr(np.column_stack(monomials(knots, 1)), mode="complete")[0][:, 3:]
    sizes, vectors = np.linalg.eigh(across.T @ kernel(squared(knots[:, None] - knots)) @ across)
    power = squared(vectors.T @ (across.T @ values)) + 1e-20
    trials = sizes[-1] * np.logspace(2, -10, 97)
    variances = np.maximum(sizes, 0) + trials[:, None]
    cost = len(sizes) * np.log((power / variances).sum(axis=1)) + np.log(variances).sum(axis=1)
    # Where the likelihood is flat, the stiffer spline is the safer one.
    best = int(np.argmax(cost <= cost.min() + 0.25))
    return float(trials[best]), float(2 * (cost[0] - cost.min()))
