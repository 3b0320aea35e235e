"""Fitting one frame onto another by the points that they share."""

from __future__ import annotations

import cmath
from itertools import combinations, islice

from .frame import Frame
from .sights import Sights

_SAME = 1e-6  # points closer than this, as on a plumb line, give no bearing


def fitted(local: Frame, target: Frame, ambiguous: set[int]) -> dict[int, complex] | None:
    """The local frame's points in the target frame, if the two have enough in common."""
    common = list(local.points.keys() & target.points.keys())
    if len(common) == len(local.points):
        return {}
    if len(common) == 1 and local.scaled and target.scaled and local.handed and target.handed:
        turn = _shared_turn(local, target, common[0])
        if turn is None:
            return None
        here, there = local.points[common[0]], target.points[common[0]]
        return {point: there + (z - here) * turn for point, z in local.points.items()}
    if len(common) < 2:
        return None
    fits = []
    for mirror in (False,) if local.handed and target.handed else (False, True):
        points = {p: z.conjugate() if mirror else z for p, z in local.points.items()}
        fit = _similarity([points[p] for p in common], [target.points[p] for p in common])
        if fit is None:
            return None
        misfit, factor, shift = fit
        fits.append((misfit, {point: z * factor + shift for point, z in points.items()}))
    fits.sort(key=lambda fit: fit[0])
    if len(fits) == 2 and fits[1][0] < max(5 * fits[0][0], 1e-3):
        evidence = [_angle_misfit(local.sights, {**points, **target.points}) for _, points in fits]
        if not target.handed or max(evidence) < max(5 * min(evidence), 0.01):
            ambiguous.update(local.points)
            return None
        return fits[evidence.index(min(evidence))][1]
    return fits[0][1]


def _shared_turn(local: Frame, target: Frame, point: int) -> complex | None:
    if local.north and target.north:
        return 1 + 0j
    for bundle in local.sights.at[point]:
        here, there = local.orientation(bundle), target.orientation(bundle)
        if here and there:
            return there / here
    return None


def _similarity(
    local: list[complex], target: list[complex]
) -> tuple[float, complex, complex] | None:
    """target = factor·local + shift, by least median over pairs. Also the relative misfit."""
    step = len(local) // 12 + 1
    pairs = list(zip(local, target))[::step]
    best = None
    for (a, p), (b, q) in combinations(pairs, 2):
        if min(abs(b - a), abs(q - p)) > _SAME:
            factor = (q - p) / (b - a)
            misses = sorted(abs(p + (z - a) * factor - known) for z, known in pairs)
            miss = misses[min(len(pairs) - 1, len(pairs) // 2 + 1)]
            if best is None or miss < best[0]:
                best = miss, factor, p - a * factor
    if best is None:
        return None
    miss, factor, shift = best
    kept = [(z, p) for z, p in zip(local, target) if abs(z * factor + shift - p) <= 3 * miss + 1e-3]
    here, there = (sum(column) / len(kept) for column in zip(*kept))
    spread = sum(abs(z - here) ** 2 for z, _ in kept)
    if spread < _SAME**2:
        return None
    factor = sum((p - there) * (z - here).conjugate() for z, p in kept) / spread
    if not factor:
        return None
    return miss / (abs(factor) * (spread / len(kept)) ** 0.5), factor, there - here * factor


def _angle_misfit(sights: Sights, points: dict[int, complex]) -> float:
    """The mean by which the bundles among these points miss, in radians."""
    misses = []
    for station, here in points.items():
        for bundle in (sights.bundles[index] for index in sights.at[station]):
            lines = ((points.get(t, here) - here) / h for t, h in bundle.headings.items())
            turns = [1] * bundle.north + list(islice(filter(None, lines), 6))
            misses += [abs(cmath.phase(turn / turns[0])) for turn in turns[1:]]
    return sum(misses) / len(misses) if misses else 0.0


def looks_mirrored(sights: Sights, points: dict[int, complex]) -> bool:
    mirrored = {point: z.conjugate() for point, z in points.items()}
    return _angle_misfit(sights, mirrored) < _angle_misfit(sights, points)
