"""Positions for a whole network: grown from the known points, or in local frames and fitted."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import median

from ...progress import Progress
from .fitting import fitted, looks_mirrored
from .frame import Frame
from .scanning import scan
from .sights import Sights

UNSCALED_BASE = 100.0  # the length of the first side where nothing gives a scale


@dataclass
class Positions:
    points: dict[int, complex]
    ambiguous: set[int]
    tried: set[int]
    unmoored: list[Frame] = field(default_factory=list)  # laid down at will, for want of control


def find_positions(
    sights: Sights, known: dict[int, complex], parts: list[int], thorough: bool, progress: Progress
) -> Positions:
    """`parts` labels the connected parts. One without two known points gets its own frame."""
    main = Frame(sights, progress)
    ambiguous: set[int] = set()
    bracings = 0
    for _ in range(8):
        placed, tried = main.points or known, main.tried | sights.tried
        main = Frame(sights, progress)
        main.add(placed, tried)
        main.grow()
        spare = _local_frames(main, ambiguous, progress)
        if bracings < 2 and _brace(main, spare, parts):
            bracings += 1
        elif not (thorough and scan(main, _open_neighbours(main), ambiguous)):
            break
    result = Positions(main.points, ambiguous, main.tried)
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
        if not frame.handed and looks_mirrored(sights, laid):
            pivot = main.points[own[0]] if own else 0j
            laid = {point: pivot + (z - pivot).conjugate() for point, z in laid.items()}
        own += [first, first]
        main.tried.update(_tried_after_fit(frame, main) - main.points.keys())
        main.points.update(laid)
        ambiguous.update(frame.doubtful)
        result.unmoored.append(frame)
    ambiguous.update(main.doubtful)
    ambiguous.difference_update(main.points)
    return result


def _local_frames(main: Frame, ambiguous: set[int], progress: Progress) -> list[Frame]:
    """Builds what is still open in frames of its own. Returns those that `main` cannot take in."""
    spare: list[Frame] = []
    covered: set[int] = set()
    interior = main.points.keys() - _rim(main)
    for handed in (True, False):
        for frame in _seeds(main, covered, handed, progress):
            frame.barred = interior
            _extend(frame, spare, ambiguous)
            covered.update(frame.points)
            spare.append(frame)
            _extend(main, spare, ambiguous)
        covered = {point for frame in spare if len(frame.points) > 2 for point in frame.points}
    return spare


def _rim(main: Frame) -> set[int]:
    """The placed points that are next to open ones."""
    sights = main.sights
    open_points = (point for point in range(sights.size) if point not in main.points)
    return {
        other for point in open_points for other in sights.neighbours(point)
    } & main.points.keys()


def _open_neighbours(main: Frame) -> list[int]:
    near = {other for point in _rim(main) for other in main.sights.neighbours(point)}
    return sorted(near - main.points.keys())


def _brace(main: Frame, spare: list[Frame], parts: list[int]) -> bool:
    """Hands on the shape of each frame as sights between its joints. Says if any were new."""
    rim = _rim(main)
    shared = Counter(point for frame in spare for point in frame.points)
    bodies = [(main, rim)] + [
        (frame, {p for p in frame.points if shared[p] > 1 or p in rim}) for frame in spare
    ]
    braced = False
    for frame, joints in bodies if spare else ():
        by_part: dict[int, dict[int, complex]] = defaultdict(dict)
        for point in sorted(joints):
            by_part[parts[point]][point] = frame.points[point]
        for places in by_part.values():
            if main.sights.brace(places, frame.scaled, frame.handed):
                braced = True
                if not frame.tried.isdisjoint(places):
                    main.sights.tried.update(places.keys() - main.points.keys())
    return braced


def _seeds(main: Frame, covered: set[int], handed: bool, progress: Progress) -> Iterator[Frame]:
    """Frames of two points, for as long as some point is in no frame. Measured sides go first."""
    sights = main.sights
    if len(main.points) == sights.size:
        return

    def open_line(a: int, b: int) -> bool:
        return any(p not in main.points and p not in covered for p in (a, b))

    if not handed:
        for a in sorted(range(sights.size), key=lambda p: -len(sights.distances[p])):
            lengths = sights.distances[a]
            ends = [b for b in lengths if open_line(a, b)]
            for b in sorted(ends, key=lambda p: -len(lengths.keys() & sights.distances[p].keys())):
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
                if open_line(a, b) and (b in lengths if scaled else sights.is_sighted(b, a)):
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
            points = fitted(other, frame, ambiguous)
            if points is not None:
                spare.remove(other)
                frame.add(points, _tried_after_fit(other, frame))
                break
        else:
            return


def _tried_after_fit(local: Frame, target: Frame) -> set[int]:
    """A trial behind one of the common points moves the whole local frame."""
    common = local.points.keys() & target.points.keys()
    return local.tried if common.isdisjoint(local.tried | target.tried) else set(local.points)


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
