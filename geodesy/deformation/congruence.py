"""The congruence test, and the search for the largest group of points that passes it.

With d the differences and G the free motions, W = P − P·G·(GᵀPG)⁻¹·GᵀP, where P = (Q + GGᵀ)⁻¹, is
the same in every datum. Ω = dᵀWd tests a group, with h = coordinates − motions degrees of freedom.
Letting points go is a Schur complement of W. A point's displacement against the rest of a group is
∇ = Wⱼⱼ⁻¹·(Wd)ⱼ, with the cofactors Wⱼⱼ⁻¹.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, group_sum
from ..distributions import chi2_quantile, f_quantile
from ..progress import Progress
from .epochs import Differences

_TRIALS = 300  # smallest groups from which a consensus is sought
_STARTS = 3


@dataclass(frozen=True)
class Testing:
    variance: float  # of unit weight
    dof: int | None  # of that variance; None if it is a priori
    level: float
    count: int  # of the points compared

    @property
    def point_level(self) -> float:
        """Šidák's level for one point, so that all together raise a false alarm at `level`."""
        return 1 - (1 - self.level) ** (1 / self.count)

    def limit(self, level: float, rank: int) -> float:
        """For T = Ω/(h·σ²)."""
        if self.dof is None:
            return chi2_quantile(level, rank) / rank
        return f_quantile(level, rank, self.dof)

    def point_limits(self, rank: Ints) -> Floats:
        return np.array([np.nan, *(self.limit(self.point_level, h) for h in (1, 2, 3))])[rank]


@dataclass(frozen=True)
class GroupTest:
    value: float  # blank without a degree of freedom
    limit: float
    rank: int

    @property
    def failed(self) -> bool:
        return self.value > self.limit


@dataclass(frozen=True)
class Shifts:
    """By point. What a group cannot tell, because it needs the point for its datum, is zero."""

    value: Floats  # [point, axis]
    cofactors: Floats  # [point, axis, axis]
    omega: Floats
    rank: Ints

    def ratio(self, testing: Testing) -> Floats:
        """The test value over its limit."""
        return self.test(testing) / testing.point_limits(self.rank)

    def test(self, testing: Testing) -> Floats:
        return (
            np.where(self.rank > 0, self.omega / np.maximum(self.rank, 1), np.nan)
            / testing.variance
        )


class Group:
    """The points that are taken to have stayed, with the W of their coordinates."""

    def __init__(self, whole: Congruence, rows: Ints, weights: Floats) -> None:
        self.whole, self.rows, self.weights = whole, rows, weights
        self.members = np.bincount(whole.point[rows], minlength=whole.size) > 0
        self.gradient = weights @ whole.value[rows]
        self.omega = max(float(whole.value[rows] @ self.gradient), 0.0)
        self.rank = len(rows) - whole.defect

    def test(self, testing: Testing) -> GroupTest:
        if self.rank < 1:
            return GroupTest(math.nan, math.nan, 0)
        value = self.omega / self.rank / testing.variance
        return GroupTest(value, testing.limit(testing.level, self.rank), self.rank)

    def holds(self, testing: Testing) -> bool:
        return not self.test(testing).failed and not (self.within.ratio(testing) > 1).any()

    def without(self, leaving: Bools) -> Group:
        gone = leaving[self.whole.point[self.rows]]
        link = self.weights[np.ix_(gone, ~gone)]
        weights = self.weights[np.ix_(~gone, ~gone)]
        weights -= link.T @ np.linalg.solve(self.weights[np.ix_(gone, gone)], link)
        return Group(self.whole, self.rows[~gone], weights)

    @cached_property
    def within(self) -> Shifts:
        """Each member against the others."""
        whole = self.whole
        sizes, axes = np.linalg.eigh(whole.blocks(self.weights, self.rows))
        real = sizes > 1e-8 * whole.scale[:, None]
        inverse = (axes * (real / np.where(real, sizes, 1.0))[:, None]) @ axes.transpose(0, 2, 1)
        gradient = whole.by_point(self.gradient, self.rows)
        value = np.einsum("pij,pj->pi", inverse, gradient)
        return Shifts(value, inverse, (value * gradient).sum(axis=1), real.sum(axis=1))

    @cached_property
    def shifts(self) -> Shifts:
        """The members as `within`, and the other points against the whole group."""
        whole, inside = self.whole, self.within
        rows = np.flatnonzero(~self.members[whole.point])
        inverse = np.linalg.inv(whole.weights[np.ix_(rows, rows)])
        value = whole.by_point(inverse @ (whole.weights[rows] @ whole.value), rows)
        cofactors = whole.blocks(inverse, rows)
        omega = np.einsum("pi,pij,pj->p", value, np.linalg.pinv(cofactors, 1e-12), value)
        return Shifts(
            value + inside.value,
            cofactors + inside.cofactors,
            omega + inside.omega,
            np.where(self.members, inside.rank, whole.axes),
        )


class Congruence:
    def __init__(self, differences: Differences, size: int, progress: Progress) -> None:
        self.point, self.axis, self.size = differences.point, differences.axis, size
        self._motions, self._progress = differences.motions, progress
        self.defect, self.axes = self._motions.shape[1], np.bincount(self.point, minlength=size)
        g, q = self._motions, differences.cofactors
        self.value = differences.value - g @ (g.T @ differences.value)
        self._spread = group_sum(self.point, np.diag(q), size)
        p = np.linalg.inv(q + np.diag(q).mean() * g @ g.T)
        progress.check()
        pg = p @ g
        self.weights = p - pg @ np.linalg.solve(g.T @ pg, pg.T)
        self.scale = group_sum(self.point, np.diag(p), size)
        self.all = Group(self, np.arange(len(self.point)), self.weights)

    def by_point(self, values: Floats, rows: Ints) -> Floats:
        table = np.zeros((self.size, 3))
        table[self.point[rows], self.axis[rows]] = values
        return table

    def blocks(self, matrix: Floats, rows: Ints) -> Floats:
        """[point, axis, axis], from the diagonal of a matrix over `rows`."""
        place = np.full((self.size, 3), -1)
        place[self.point[rows], self.axis[rows]] = np.arange(len(rows))
        i, j = np.broadcast_arrays(place[:, :, None], place[:, None, :])
        blocks, real = np.zeros(i.shape), (i >= 0) & (j >= 0)
        blocks[real] = matrix[i[real], j[real]]
        return blocks

    def carries(self, members: Bools) -> bool:
        """Whether these points stop every free motion."""
        sizes = np.linalg.svd(self._motions[members[self.point]], compute_uv=False)
        return int((sizes > 1e-6).sum()) == self.defect

    def stable_groups(self, start: Group, testing: Testing) -> list[Group]:
        """Congruent groups within `start`, the best first; failing that, one that is too small.

        Dropping the worst point again and again goes astray if many points moved together, so it
        is also tried from the points that agree with a few.
        """
        groups = [self._grown(self._pruned(start, testing), start, testing)]
        kept, count = groups[0].members.sum(), start.members.sum()
        settled = count - kept < 2 or kept > max(50, 2 * count / 3)  # no rival can be as large
        if self.defect and not settled:
            for members in self._consensus(start.members, testing):
                if not any(np.array_equal(members, group.members) for group in groups):
                    seed = self._pruned(start.without(~members), testing)
                    groups.append(self._grown(seed, start, testing))
        groups.sort(key=lambda g: (not g.holds(testing), -g.rank, g.omega))
        return groups

    def _pruned(self, group: Group, testing: Testing) -> Group:
        while not group.holds(testing):
            self._progress.check()
            within = group.within
            free = group.members & (within.rank == self.axes)
            if not free.any():
                break
            ratio = np.where(free, within.ratio(testing), -1.0)
            order = np.argsort(np.argsort(-ratio))
            # A large group sheds several at a time. Any that fall unjustly are taken back.
            leaving = order < max(1, min(int((ratio > 1).sum()) // 2, int(free.sum()) // 25))
            group = group.without(leaving if self.carries(group.members & ~leaving) else order == 0)
        return group

    def _grown(self, group: Group, start: Group, testing: Testing) -> Group:
        """Takes back the points that fell early, beside worse ones: all at once, else by halves."""
        while True:
            ratio = np.where(start.members & ~group.members, group.shifts.ratio(testing), np.inf)
            returning = np.argsort(ratio)[: int((ratio <= 1).sum())]
            while len(returning):
                self._progress.check()
                members = group.members.copy()
                members[returning] = True
                trial = start.without(~members)
                if trial.holds(testing):
                    break
                returning = returning[: len(returning) // 2]
            if not len(returning):
                return group
            group = trial

    def _consensus(self, candidates: Bools, testing: Testing) -> list[Bools]:
        """The largest sets of points that stay put when the datum is fitted to a few."""
        rng, points = np.random.default_rng(0), np.flatnonzero(candidates)
        few = min(len(points), math.ceil(self.defect / self.axes[points].min()))
        room = 4 * testing.variance * (self._spread + np.median(self._spread[points]))
        found = {}
        for _ in range(_TRIALS):
            self._progress.check()
            rows = np.isin(self.point, rng.choice(points, few, replace=False))
            fit = np.linalg.lstsq(self._motions[rows], self.value[rows], rcond=None)[0]
            left = group_sum(self.point, (self.value - self._motions @ fit) ** 2, self.size)
            members = candidates & (left <= room)
            found[members.tobytes()] = members
        starts: list[Bools] = []
        for members in sorted(found.values(), key=np.count_nonzero, reverse=True):
            fresh = all(2 * (members & ~other).sum() >= members.sum() for other in starts)
            if len(starts) < _STARTS and members.any() and fresh and self.carries(members):
                starts.append(members)
        return starts
