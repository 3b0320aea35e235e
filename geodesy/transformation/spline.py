"""A thin-plate spline, and its evaluation in a time that hardly depends on its size."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..progress import Progress
from .positions import Cells, Field, Members, Positions, blocks, bounds, squared

_ORDER = 7
_NEGLIGIBLE = 2e-7  # the most that the series may lose of one knot's share, in target units
_MAX_CELLS = 9000


def kernel(r2: Floats) -> Floats:
    """r²·ln r, from r²."""
    return 0.5 * r2 * np.log(r2 + 1e-300)


def fade(s2: Floats) -> Floats:
    """(1 − s²)² up to s = 1, from s²."""
    return np.maximum(1 - s2, 0) ** 2


@dataclass(frozen=True)
class Spline:
    """f(u) = p₀ + p₁·x + p₂·y + Σ weightᵢ·rᵢ²·ln rᵢ + Σ remainderᵢ·fade(rᵢ/reachᵢ).

    rᵢ is the distance from knot i. The last sum closes what a smoothed spline leaves open.
    """

    plane: Positions
    weights: Positions
    remainders: Positions
    reaches: Floats

    def field(self, knots: Positions, progress: Progress) -> Field:
        return _CellSeries(self, knots, progress)


class _CellSeries:
    """In each cell, near knots are summed one by one and all the others as one power series.

    With t and c measured from the cell's centre to the point and to a knot, and L = ln|c|:

        |t − c|²·ln|t − c| = |c|²·L − (2L + 1)·Re(c̄·t) + |c|²·Re Σₖ₌₂ (t/c)ᵏ/(k(k − 1))
                             + |t|²·(L + 1 − Re Σₖ₌₁ (t/c)ᵏ/(k(k + 1)))

    Cut off after order p, it is wrong by less than 3|c|²·|t/c|ᵖ⁺¹/(p(p + 1)) if |t/c| ≤ ½.
    The cells reach a quarter of the knots' smaller extent beyond them, and no farther.
    """

    def __init__(self, spline: Spline, knots: Positions, progress: Progress) -> None:
        self._spline, self._knots = spline, knots
        self._bends, self._closes = bool(spline.weights.any()), bool(spline.remainders.any())
        self._steepness = spline.reaches**-2.0
        margin = min(np.ptp(knots.real), np.ptp(knots.imag)) / 4
        self._cells = Cells.over(*bounds(knots, margin), min(9 * len(knots), _MAX_CELLS))
        self._centres = self._cells.centres()
        self._series = np.zeros((4 * _ORDER, len(self._centres)), dtype=complex)
        self._near = Members(self._expand(progress))

    def _expand(self, progress: Progress) -> Iterator[Bools]:
        """Fills in the series, and yields which knots it leaves out."""
        spline, corner = self._spline, self._cells.size / math.sqrt(2)
        loss = 3 * np.abs(spline.weights) * corner**2 / (_ORDER * (_ORDER + 1) * _NEGLIGIBLE)
        radius = corner * np.maximum(loss ** (1 / (_ORDER - 1)), 2 * self._bends)
        radius = np.maximum(radius, (spline.reaches + corner) * self._closes)
        weights = np.column_stack([spline.weights.real, spline.weights.imag])
        for rows in blocks(len(self._centres), 20_000 // len(radius) + 1, progress):
            c = self._knots - self._centres[rows, None]
            c2 = squared(c)
            near = c2 <= radius**2
            if self._bends:
                for row, term in zip(self._series, _terms(c, np.where(near, 1.0, c2), ~near)):
                    row[rows] = (term @ weights).view(complex)[:, 0]
            yield near

    def __call__(self, u: Positions) -> Positions:
        spline, cell = self._spline, self._cells.index(u)
        total = spline.plane[0] + spline.plane[1] * u.real + spline.plane[2] * u.imag
        if self._bends:
            for row, power in zip(self._series, _powers(u - self._centres[cell])):
                total += row.take(cell) * power
        for which, knot in self._near.rounds(cell):
            r2 = squared(u.take(which) - self._knots.take(knot))
            share = spline.weights.take(knot) * kernel(r2) if self._bends else 0
            if self._closes:
                share = share + spline.remainders.take(knot) * fade(r2 * self._steepness.take(knot))
            total[which] += share
        return total


def _terms(c: Positions, c2: Floats, far: Bools) -> Iterator[Floats]:
    """The factor of each of `_powers`."""
    log = 0.5 * np.log(c2)
    yield far * c2 * log
    yield far * (log + 1)
    inverse = power = c.conj() * (far / c2)
    for k in range(1, _ORDER + 1):
        outer = -(2 * log + 1) * c2 if k == 1 else c2 / (k * (k - 1))
        yield power.real * outer
        yield power.imag * -outer
        if k < _ORDER:
            yield power.real / (-k * (k + 1))
            yield power.imag / (k * (k + 1))
            power = power * inverse


def _powers(t: Positions) -> Iterator[Floats]:
    """1, |t|², and for each k: Re tᵏ, Im tᵏ, |t|²·Re tᵏ, |t|²·Im tᵏ."""
    x, y, t2 = t.real.copy(), t.imag.copy(), squared(t)
    yield np.ones(len(t))
    yield t2
    real, imag = x, y
    for k in range(1, _ORDER + 1):
        yield real
        yield imag
        if k < _ORDER:
            yield t2 * real
            yield t2 * imag
            real, imag = real * x - imag * y, real * y + imag * x
