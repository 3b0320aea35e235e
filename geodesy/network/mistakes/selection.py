"""Picks the causes that explain the residuals at the least cost, and their rivals.

An explanation gains its T. It costs its rarity, and ln T for each size that it is free to choose,
since a free size would have fitted many other misfits as well.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats
from ..outliers import OutlierTest
from .finding import POSSIBLE
from .testing import Exact, eigen

_TESTABLE = 1e-7  # of CᵀPC
_SECOND_PART = 4.0  # what a second degree of freedom adds to the limit of χ²


@dataclass(frozen=True)
class Pool:
    """The candidates, by cause."""

    exact: Exact
    rarity: Floats
    usual: Floats  # as in the catalogue
    alarmed: Bools  # it holds a value that failed its own test
    omega: float
    dof: int
    variance: float  # the variance factor without the values that failed


@dataclass(frozen=True)
class Option:
    index: int  # in the pool
    size: Floats  # of its two parts
    cost: float


@dataclass(frozen=True)
class _Tests:
    """Of every candidate, given the ones already chosen."""

    gain: Floats
    alarm: Floats  # the gain, less what good work explains, as if it had one degree of freedom
    parts: Floats
    size: Floats
    axes: Floats  # [cause, part, axis], scaled by M^(−½), and zero where there is no test


def select_causes(pool: Pool, test: OutlierTest, most: int) -> list[list[Option]]:
    """For each cause that is needed: itself, then what could stand in for it."""
    chosen: list[int] = []
    rest = _Rest(pool, chosen)
    while len(chosen) < most and rest.dof > 0:
        tests = rest.tests()
        net = np.where(rest.significant(tests, test), rest.net(tests), -np.inf)
        if not np.isfinite(net.max()):
            break
        chosen.append(int(net.argmax()))
        rest.take(chosen[-1], tests)

    # An early choice may have stood in for later ones, or for a better one.
    for _ in range(min(len(chosen), 6) if len(chosen) > 1 else 0):
        better = _improved(pool, chosen, rest, test)
        if better == chosen:
            break
        chosen, rest = better, _Rest(pool, better)
    return [_options(rest, place, index) for place, index in enumerate(chosen)]


def _improved(pool: Pool, chosen: list[int], rest: _Rest, test: OutlierTest) -> list[int]:
    for place, index in enumerate(chosen):
        tests = rest.tests(without=place)
        others = chosen[:place] + chosen[place + 1 :]
        if tests.gain[index] < 0.5 * test.limit**2 * min(pool.variance, 1.0):
            return others
        net = rest.net(tests)
        if net.max() > net[index] + 0.1:
            return [*others, int(net.argmax())]
    return chosen


def _options(rest: _Rest, place: int, index: int) -> list[Option]:
    tests = rest.tests(without=place)
    net = rest.net(tests)
    cost = np.maximum(net[index] - net, 0.0)
    near = (cost <= POSSIBLE) & (tests.gain > 0.5 * tests.gain[index])
    order = sorted(np.flatnonzero(near).tolist(), key=lambda i: (i != index, cost[i]))
    return [Option(i, tests.size[i], float(cost[i])) for i in order or [index]]


class _Rest:
    """M and b of all candidates, once the chosen ones have taken their share."""

    def __init__(self, pool: Pool, chosen: list[int]) -> None:
        self._pool, self.omega, self.dof = pool, pool.omega, pool.dof
        count = len(pool.rarity)
        self._blocks = np.einsum(
            "iaib->iab", pool.exact.sharpness.reshape(count, 2, count, 2)
        ).copy()
        self._misfit = pool.exact.misfit.copy()
        # An orthonormal basis of what is chosen: its products with all columns, and with v.
        self._basis, self._along = np.zeros((2 * count, 0)), np.zeros(0)
        self._own: list[Floats] = []  # each chosen cause's columns, in that basis's terms
        for index in chosen:
            self.take(index, self.tests())

    def take(self, index: int, tests: _Tests) -> None:
        own, axes = slice(2 * index, 2 * index + 2), tests.axes[index]
        axes = axes[:, np.abs(axes).sum(axis=0) > 0]
        new = (self._pool.exact.sharpness[:, own] - self._basis @ self._basis[own].T) @ axes
        along = self._misfit[own] @ axes
        self._basis, self._along = np.hstack([self._basis, new]), np.r_[self._along, along]
        self._own.append(axes.T @ self._basis[own])
        self._misfit -= new @ along
        self._blocks -= _blocks(new)
        self.omega, self.dof = self.omega - along @ along, self.dof - len(along)

    def tests(self, without: int | None = None) -> _Tests:
        """`without` is the place of a chosen cause that gives its share back."""
        blocks, misfit = self._blocks, self._misfit
        if without is not None:
            freed = self._only_in(without)
            part = self._basis @ freed
            blocks, misfit = blocks + _blocks(part), misfit + part @ (self._along @ freed)
        sharp, axes = eigen(blocks)
        testable = sharp > _TESTABLE * self._pool.exact.weight[:, None]
        sharp = np.where(testable, sharp, np.inf)
        along = np.einsum("cp,cpa->ca", misfit.reshape(-1, 2), axes)
        gains, parts = along**2 / sharp, testable.sum(axis=1)
        usual = np.where(self._pool.alarmed, 0.0, self._pool.usual)[:, None]
        alarm = (gains / (1 + np.where(testable, sharp, 0.0) * usual**2)).sum(axis=1)
        gain = gains.sum(axis=1)
        alarm -= _SECOND_PART * (parts > 1) * self._variance(gain)
        size = -np.einsum("cpa,ca->cp", axes, along / sharp)
        return _Tests(gain, alarm, parts, size, axes / np.sqrt(sharp)[:, None, :])

    def net(self, tests: _Tests) -> Floats:
        gain = tests.gain / (max(1.0, self._variance(tests.gain)) if self.dof > 0 else 1.0)
        return gain - self._pool.rarity - tests.parts * np.log1p(gain / np.maximum(tests.parts, 1))

    def significant(self, tests: _Tests, test: OutlierTest) -> Bools:
        pool, significant = self._pool, np.zeros(len(tests.gain), dtype=bool)
        # Beside other mistakes, the scatter to judge by is that without them.
        beyond = pool.alarmed & (tests.alarm > test.limit**2 * max(pool.variance, 1.0))
        plain = tests.gain - _SECOND_PART * (tests.parts > 1) * self._variance(tests.gain)
        worth_testing = tests.alarm > np.where(pool.alarmed, 4.0, test.limit**2)
        for i in np.flatnonzero(~beyond & worth_testing).tolist():
            omega = self.omega - (tests.gain[i] - plain[i])
            significant[i] = test.rejects(math.sqrt(plain[i]), omega, self.dof)
        return significant | beyond

    def _variance(self, gain: Floats) -> float:
        """That of good values. A cause that fails no single value may still swell the pool's."""
        left = (self.omega - float(gain.max())) / max(self.dof - 2, 1)
        return min(self._pool.variance, max(left, 1.0))

    def _only_in(self, place: int) -> Floats:
        """The part of the basis that is orthogonal to all other chosen causes."""
        size = self._basis.shape[1]
        whole = np.vstack([np.pad(own, ((0, 0), (0, size - own.shape[1]))) for own in self._own])
        start = sum(map(len, self._own[:place]))
        wanted = np.eye(size)[:, start : start + len(self._own[place])]
        return np.linalg.qr(np.linalg.solve(whole, wanted))[0]


def _blocks(columns: Floats) -> Floats:
    """The 2 × 2 blocks on the diagonal of columns·columnsᵀ."""
    pairs = columns.reshape(len(columns) // 2, 2, columns.shape[1])
    return pairs @ pairs.transpose(0, 2, 1)
