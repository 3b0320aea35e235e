"""Many points at once in closed form, each from the rays and circles on which it must lie."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from itertools import combinations

import numpy as np

from ..arrays import Bools, Complexes, Floats, Ints, blanks, group_any, pair_key, select
from ..messages import tr
from ..network.approximation.loci import DECISIVE, SHARP
from ..progress import Progress

MOST_LOCI = 8  # of one point, among which every two are tried
FLAT_CUT = 5.0  # standard deviations: two loci that cut at less have no crossing to speak of
_BATCH = 20_000  # points


class Side(IntEnum):
    """Of the line from the centre of a point's first distance to that of its second."""

    NOT_STATED = 0
    RIGHT = 1
    LEFT = 2
    BOTH = 3  # RIGHT | LEFT: the point's rows differ


class Failure(IntEnum):
    NONE = 0
    ALONE = 1
    PARALLEL = 2
    BEHIND = 3
    APART = 4
    AMBIGUOUS = 5
    CONTRADICTORY = 6
    NOT_POLAR = 7
    NO_STATION = 8
    TWO_ON_RAY = 9
    BOTH_SIDES = 10

    @property
    def text(self) -> str:
        return [
            "",
            tr("only one ray or one distance reaches it"),
            tr("its rays are parallel, or all but"),
            tr("its rays meet behind a station"),
            tr("the circle of a distance misses the other circle or ray, or only touches it"),
            tr(
                "two positions fit equally; state the side, give approximate coordinates, or add "
                "a third value"
            ),
            tr("its observations contradict each other"),
            tr("no station has both a direction and a horizontal distance to it"),
            tr("it is sighted from a station that has no position or no orientation"),
            tr(
                "its ray meets the circle of its distance twice; give approximate coordinates, or "
                "add a third value"
            ),
            tr(
                "its rows state both 'left' and 'right'; in every row, the side is seen from the "
                "known end of its first distance toward that of its second"
            ),
        ][self]


@dataclass(frozen=True)
class Loci:
    """A ray from `origin` along `heading` or, where the radius is not blank, a circle about it."""

    point: Ints
    centre: Ints  # the point at `origin`
    origin: Complexes
    heading: Complexes  # of length one
    radius: Floats
    sd: Floats  # of the direction, or of the radius relative to itself

    @property
    def round(self) -> Bools:
        return ~np.isnan(self.radius)

    @property
    def sound(self) -> Bools:
        """Its station has a position and an orientation."""
        return ~np.isnan(self.origin + self.heading)

    def miss(self, position: Complexes) -> Floats:
        """Relative to the length of the sight, so that angles and distances compare."""
        line = position - self.origin
        turn = np.angle(line * self.heading.conj())
        return np.where(self.round, np.abs(line) / self.radius - 1, turn)

    def tangent(self, position: Complexes) -> Complexes:
        outward = np.exp(1j * np.angle(position - self.origin))
        return np.where(self.round, 1j * outward, outward)


@dataclass(frozen=True)
class Crossings:
    """By point."""

    position: Complexes
    cut: Floats
    polar: Bools  # a ray and a circle share their origin
    failure: Ints


def cross(
    loci: Loci, near: Complexes, side: Ints, usual_side: Side, progress: Progress
) -> Crossings:
    """For each point, the crossing of two loci with which the others agree best.

    Where two fit, the choice falls to its own `side`, then to `near`, then to `usual_side`.
    """
    size = len(near)
    key = 2 * pair_key(loci.point, loci.centre, size) + loci.round
    keys, first = np.unique(key, return_index=True)
    twin = keys[1:] // 2 == keys[:-1] // 2
    paired = (np.r_[twin, False] | np.r_[False, twin])[: len(keys)]
    position, cut, failure = blanks(size) + 0j, blanks(size), np.full(size, Failure.ALONE)
    point = loci.point[first]
    polar = group_any(point, paired, size)
    first = first[np.lexsort((np.where(paired, keys - keys.max(initial=0) - 1, first), point))]
    count = np.bincount(point, minlength=size)
    start, count = np.cumsum(count) - count, np.minimum(count, MOST_LOCI)
    for k in np.unique(count[count > 1]).tolist():
        points = np.flatnonzero(count == k)
        for batch in np.array_split(points, len(points) // _BATCH + 1):
            stack = select(loci, first[start[batch] + np.arange(k)[:, None]])
            with np.errstate(divide="ignore", invalid="ignore"):
                found = _best(stack, near[batch], side[batch], usual_side, progress)
            position[batch], cut[batch], failure[batch] = found
    return Crossings(position, cut, polar, failure)


def _best(
    loci: Loci, near: Complexes, side: Ints, usual_side: Side, progress: Progress
) -> tuple[Complexes, Floats, Ints]:
    """The arrays of `loci` are [locus, point]."""
    count, size = loci.point.shape
    best, rival = blanks(size) + 0j, blanks(size) + 0j
    low, high, parallel = np.full(size, np.inf), np.full(size, np.inf), np.ones(size, dtype=bool)
    width = np.maximum(loci.sd, SHARP)
    for i, j in combinations(range(count), 2):
        progress.check()
        one, other, flat = _meet(select(loci, np.array(i)), select(loci, np.array(j)))
        costs = [_cost(loci, width, one), _cost(loci, width, other)]
        swap = costs[1] < costs[0]
        better = np.minimum(*costs) < low
        best = np.where(better, np.where(swap, other, one), best)
        rival = np.where(better, np.where(swap, one, other), rival)
        low, high = np.where(better, np.sort(costs, axis=0), [low, high])
        parallel &= flat
    torn = high - low < DECISIVE
    open_question = torn & (low < 2 * DECISIVE + count)
    sided = loci.round.sum(axis=0) > 1
    both_sides = torn & sided & (side == Side.BOTH)
    if torn.any():
        circles_first = np.argsort(~loci.round, axis=0, kind="stable")
        start, end = np.take_along_axis(loci.origin, circles_first[:2], axis=0)
        lies = np.where(((best - start) * (end - start).conj()).imag > 0, Side.RIGHT, Side.LEFT)
        closer = np.abs(rival - near) < np.abs(best - near)
        rules = [sided & (side > 0), ~np.isnan(near), sided & (usual_side > 0)]
        best = np.where(
            torn & np.select(rules, [lies != side, closer, lies != usual_side], False), rival, best
        )
        torn &= ~np.any(rules, axis=0)
    nowhere = np.isinf(low)
    causes = {
        Failure.APART: nowhere & loci.round.any(axis=0),
        Failure.PARALLEL: nowhere & parallel,
        Failure.BEHIND: nowhere,
        Failure.BOTH_SIDES: both_sides,
        Failure.AMBIGUOUS: torn & open_question & sided,
        Failure.TWO_ON_RAY: torn & open_question,
        Failure.CONTRADICTORY: torn,
    }
    failure = np.select(list(causes.values()), list(causes), Failure.NONE)
    tangent = loci.tangent(best)
    sines = [np.abs((a * b.conj()).imag) for a, b in combinations(tangent, 2)]
    return best, np.arcsin(np.minimum(np.max(sines, axis=0), 1)), failure


def _cost(loci: Loci, width: Floats, position: Complexes) -> Floats:
    """Grows only slowly with a miss, so that a blunder cannot outvote the rest."""
    if np.isnan(position).all():
        return np.full(len(position), np.inf)
    cost = np.log1p((loci.miss(position) / width) ** 2).sum(axis=0)
    return np.where(np.isnan(cost), np.inf, cost)


def _meet(a: Loci, b: Loci) -> tuple[Complexes, Complexes, Bools]:
    """Up to two crossings, and which pairs of rays are parallel.

    Two rays meet at A + u·Im((B − A)·v̄)/Im(u·v̄). No tangent occurs, so no bearing is special.
    """
    base, least = b.origin - a.origin, FLAT_CUT * np.hypot(a.sd, b.sd)
    sine = (a.heading * b.heading.conj()).imag
    along_a, along_b = ((base * h.conj()).imag / sine for h in (b.heading, a.heading))
    flat = np.abs(sine) < least
    ahead = ~flat & (np.minimum(along_a, along_b) > 1e-6)
    one, other = np.where(ahead, a.origin + a.heading * along_a, np.nan), blanks(len(base)) + 0j
    both, mixed = a.round & b.round, a.round != b.round
    if both.any():
        length = np.abs(base)
        along = (length + (a.radius - b.radius) * (a.radius + b.radius) / length) / 2
        across = np.sqrt((a.radius - along) * (a.radius + along))
        # At a touch the cut grows with the root of the error.
        across[(across * length / (a.radius * b.radius)) ** 2 < least / FLAT_CUT] = np.nan
        one, other = (
            np.where(both, a.origin + base / length * (along + 1j * hand * across), known)
            for hand, known in ((1, one), (-1, other))
        )
    if mixed.any():
        origin, heading = np.where(a.round, [b.origin, b.heading], [a.origin, a.heading])
        foot = np.where(a.round, -base, base) * heading.conj()
        half = np.sqrt(np.fmax(a.radius, b.radius) ** 2 - foot.imag**2)
        one, other = (
            np.where(mixed, origin + heading * np.where(reach > 1e-6, reach, np.nan), known)
            for reach, known in ((foot.real + half, one), (foot.real - half, other))
        )
    return one, other, flat
