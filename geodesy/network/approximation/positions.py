"""Positions for a whole network: grown from the known points, or in local frames and fitted."""

from __future__ import annotations

import cmath
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import combinations, islice
from statistics import median

from ...progress import Progress
from .frame import Frame
from .sights import Sights

UNSCALED_BASE = 100.0  # the length of the first side where nothing gives a scale


@dataclass
class Positions:
    points: dict[int, complex]
    ambiguous: set[int]
    unmoored: list[Frame] = field(default_factory=list)  # laid down at will, for want of control


def find_positions(
    sights: Sights, known: dict[int, complex], parts: list[int], progress: Progress
) -> Positions:
    """`parts` labels the connected parts. One without two known points gets its own frame."""
    main = Frame(sights, progress)
    main.add(known)
    main.grow()
    spare: list[Frame] = []
    ambiguous: set[int] = set()
    covered: set[int] = set()
    for handed in (True, False):
        for frame in _seeds(sights, main, covered, handed, progress):
            _extend(frame, spare, ambiguous)
            covered.update(frame.points)
            spare.append(frame)
            _extend(main, spare, ambiguous)
        covered = {point for frame in spare if len(frame.points) > 3 for point in frame.points}
    result = Positions(main.points, ambiguous)
    anchors: dict[int, list[int]] = {}
    for point in known:
        anchors.setdefault(parts[point], []).append(point)
    for frame in sorted(spare, key=lambda frame: (-len(frame.points), not frame.handed)):
        first = next(iter(frame.points))
        own = anchors.setdefault(parts[first], [])
        if len(own) > 1 or (own and own[0] not in frame.points):
            ambiguous.update(frame.doubtful)
            continue
        shift = main.points[own[0]] - frame.points[own[0]] if own else 0j
        laid = {point: position + shift for point, position in frame.points.items()}
        if not frame.handed and _looks_mirrored(sights, laid):
            pivot = main.points[own[0]] if own else 0j
            laid = {point: pivot + (z - pivot).conjugate() for point, z in laid.items()}
        own += [first, first]
        main.points.update(laid)
        ambiguous.update(frame.doubtful)
        result.unmoored.append(frame)
    ambiguous.update(main.doubtful)
    ambiguous.difference_update(main.points)
    return result


def _seeds(
    sights: Sights, main: Frame, covered: set[int], handed: bool, progress: Progress
) -> Iterator[Frame]:
    """Frames of two points, for as long as some point is in no frame. Measured sides go first."""

    def open_line(a: int, b: int) -> bool:
        return any(p not in main.points and p not in covered for p in (a, b))

    if not handed:
        for a in sorted(range(sights.size), key=lambda p: -len(sights.distances[p])):
            lengths = sights.distances[a]
            for b in sorted(
                lengths, key=lambda p: -len(lengths.keys() & sights.distances[p].keys())
            ):
                if open_line(a, b):
                    frame = Frame(sights, progress, north=False, handed=False)
                    frame.add({a: 0j, b: complex(lengths[b])})
                    yield frame
        return
    bundles = sorted(sights.bundles, key=lambda bundle: not bundle.north)
    for scaled in (True, False):
        for bundle in bundles:
            a = bundle.station
            lengths = sights.distances[a]
            for b, heading in bundle.headings.items():
                seen_back = any(a in sights.bundles[i].headings for i in sights.at[b])
                if (b in lengths if scaled else seen_back) and open_line(a, b):
                    frame = Frame(sights, progress, scaled, bundle.north)
                    frame.add({a: 0j, b: heading * (lengths[b] if scaled else UNSCALED_BASE)})
                    yield frame
        if scaled:  # a frame that only distances could carry must not bar one of angles
            covered.intersection_update(main.points)


def _extend(frame: Frame, spare: list[Frame], ambiguous: set[int]) -> None:
    """Grows the frame, and takes in each spare one that can be fitted to it."""
    while True:
        frame.grow()
        if _gain_scale(frame) or _gain_north(frame):
            frame.reconsider()
            continue
        for other in spare:
            fitted = _fitted(other, frame, ambiguous)
            if fitted is not None:
                spare.remove(other)
                frame.add(fitted)
                break
        else:
            return


def _gain_scale(frame: Frame) -> bool:
    points = frame.points
    ratios = [
        length / abs(points[a] - points[b])
        for a in (() if frame.scaled else points)
        for b, length in frame.sights.distances[a].items()
        if b in points and points[a] != points[b]
    ]
    if ratios:
        frame.transform(median(ratios))
        frame.scaled = True
    return bool(ratios)


def _gain_north(frame: Frame) -> bool:
    for point in frame.points if frame.handed and not frame.north else ():
        for index in frame.sights.at[point]:
            if frame.sights.bundles[index].north and (turn := frame.orientation(index)):
                frame.transform(1 / turn)
                frame.north = True
                return True
    return False


def _fitted(local: Frame, target: Frame, ambiguous: set[int]) -> dict[int, complex] | None:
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
        if a != b and p != q:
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
    factor = sum((p - there) * (z - here).conjugate() for z, p in kept) / spread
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


def _looks_mirrored(sights: Sights, points: dict[int, complex]) -> bool:
    mirrored = {point: z.conjugate() for point, z in points.items()}
    return _angle_misfit(sights, mirrored) < _angle_misfit(sights, points)
