"""Closures of angles that need no coordinates: triangles and horizons."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, Texts, texts
from ..messages import SurveyError, tr
from ..progress import Progress
from ..reduction.curvature import EARTH_RADIUS
from ..survey import Observations
from .polar import horizontal_distance

MAX_TRIANGLES = 500_000


@dataclass(frozen=True)
class Precision:
    """What is expected of one direction or angle, of one distance, and of centring."""

    angle: float
    distance: float
    ppm: float
    centring: float
    metres: float = 1.0


@dataclass(frozen=True)
class Closures:
    kind: Texts  # triangle or horizon
    points: Texts
    angles: Ints
    misclosure: Floats  # measured minus required
    sd: Floats

    @property
    def suspect(self) -> Bools:
        return np.abs(self.misclosure) > 3 * self.sd

    @property
    def triangles(self) -> Bools:
        return self.kind == "triangle"

    @property
    def ferrero(self) -> float:
        """The error of one angle, m = √([w²]/3n), from n triangles."""
        w = self.misclosure[self.triangles]
        return math.sqrt(float(w @ w) / (3 * len(w))) if len(w) else math.nan


class _Closure(NamedTuple):
    kind: str
    points: str
    angles: int
    misclosure: float
    variance: float


class _Node(NamedTuple):
    """A target in a tree of angles."""

    root: str
    parent: str
    depth: int
    direction: float
    variance: float  # of the angle from the parent


class _Station:
    """The angle between any two targets: measured, from one setup's directions, or summed."""

    def __init__(self) -> None:
        self.directions: dict[str, dict[int, tuple[float, float]]] = defaultdict(dict)
        self.angles: dict[tuple[str, str], tuple[float, float]] = {}
        self.tree: dict[str, _Node] = {}
        self.loops: list[tuple[str, str, float, float]] = []

    def grow(self, angles: list[tuple[str, str, float, float]]) -> None:
        """Breadth first, so that each angle outside the tree closes a short loop."""
        links = defaultdict(list)
        for i, (start, end, angle, variance) in enumerate(angles):
            self.angles.setdefault((start, end), (angle, variance))
            links[start].append((i, end, angle, variance))
            links[end].append((i, start, -angle, variance))
        used = set()
        for root in links:
            queue = [] if root in self.tree else [root]
            self.tree.setdefault(root, _Node(root, "", 0, 0.0, 0.0))
            for name in queue:
                node = self.tree[name]
                for i, other, angle, variance in links[name]:
                    if other not in self.tree:
                        direction = node.direction + angle
                        self.tree[other] = _Node(root, name, node.depth + 1, direction, variance)
                        used.add(i)
                        queue.append(other)
        self.loops = [angle for i, angle in enumerate(angles) if i not in used]

    def path(self, start: str, end: str) -> tuple[list[str], float, float]:
        """The targets from `start` to `end` in the tree, the angle, and its variance."""
        up, down, variance = [start], [end], 0.0
        while up[-1] != down[-1]:
            side = up if self.tree[up[-1]].depth >= self.tree[down[-1]].depth else down
            variance += self.tree[side[-1]].variance
            side.append(self.tree[side[-1]].parent)
        return up + down[-2::-1], self.tree[end].direction - self.tree[start].direction, variance

    def angle(self, start: str, end: str) -> tuple[float, float] | None:
        if (start, end) in self.angles:
            return self.angles[start, end]
        if (end, start) in self.angles:
            return -self.angles[end, start][0], self.angles[end, start][1]
        to_end = self.directions.get(end, {})
        for setup, (direction, variance) in self.directions.get(start, {}).items():
            if setup in to_end:
                return to_end[setup][0] - direction, to_end[setup][1] + variance
        if start in self.tree and end in self.tree and self.tree[start].root == self.tree[end].root:
            return self.path(start, end)[1:]
        return None


def find_closures(
    readings: Observations, means: Observations, precision: Precision, progress: Progress
) -> Closures:
    """Triangles and loops of angles come from `means`, closed rounds from the `readings`."""
    stations, lengths = _stations(means, precision)
    found = [
        *_triangles(stations, lengths, precision, progress),
        *_loops(stations, progress),
        *_closed_rounds(readings, precision),
    ]
    kind, points, angles, misclosure, variance = zip(*found) if found else ((),) * 5
    return Closures(
        texts(kind), texts(points), np.array(angles, int), np.array(misclosure), np.sqrt(variance)
    )


def _stations(
    book: Observations, precision: Precision
) -> tuple[dict[str, _Station], dict[frozenset[str], float]]:
    stations: dict[str, _Station] = defaultdict(_Station)
    angles, lengths = defaultdict(list), {}
    sd_dir, sd_angle = (np.nan_to_num(v, nan=precision.angle) for v in (book.sd_dir, book.sd_angle))
    columns = (book.station, book.backsight, book.target, book.setup, book.direction, book.angle)
    derived = (horizontal_distance(book), sd_dir**2, sd_angle**2)
    for at, back, to, setup, direction, angle, length, of_dir, of_angle in zip(
        *(column.tolist() for column in (*columns, *derived))
    ):
        station = stations[at]
        if not math.isnan(direction):
            station.directions[to][setup] = direction, of_dir
        if not math.isnan(angle):
            angles[at].append((back, to, angle, of_angle))
        if length > 0:
            lengths[frozenset((at, to))] = length
    for at, measured in angles.items():
        stations[at].grow(measured)
    return dict(stations), lengths


def _triangles(
    stations: dict[str, _Station],
    lengths: dict[frozenset[str], float],
    precision: Precision,
    progress: Progress,
) -> Iterator[_Closure]:
    rank = {name: i for i, name in enumerate(stations)}
    sees = {name: {*station.directions, *station.tree} for name, station in stations.items()}
    onward = {
        name: {other for other in seen if rank.get(other, -1) > rank[name] and name in sees[other]}
        for name, seen in sees.items()
    }
    count = 0
    for a in stations:
        for b in sorted(onward[a], key=rank.__getitem__):
            progress.step(rank[a] / len(rank))
            for c in sorted(onward[a] & onward[b], key=rank.__getitem__):
                corners = stations[a].angle(b, c), stations[b].angle(c, a), stations[c].angle(a, b)
                measured = [corner for corner in corners if corner is not None]
                if len(measured) < 3:
                    continue
                count += 1
                if count > MAX_TRIANGLES:
                    raise SurveyError(
                        tr(
                            "The observations form more than {limit} triangles. Split them.",
                            limit=MAX_TRIANGLES,
                        )
                    )
                sides = [
                    lengths.get(frozenset(ends), math.nan) for ends in ((b, c), (c, a), (a, b))
                ]
                yield _triangle(f"{a}, {b}, {c}", measured, sides, precision)


def _triangle(
    name: str, corners: list[tuple[float, float]], sides: list[float], precision: Precision
) -> _Closure:
    """w = α + β + γ − π − F/R². The spherical excess and centring need a measured side."""
    angles = [signed(angle) for angle, _ in corners]
    sense = 1 if sum(map(math.sin, angles)) >= 0 else -1
    misclosure = signed(sense * sum(angles) - math.pi)
    variance = sum(variance for _, variance in corners)
    sines = [max(abs(math.sin(angle)), 1e-9) for angle in angles]
    known = [(sine, side) for sine, side in zip(sines, sides) if side > 0]
    if known:
        diameter = max(known)[1] / max(known)[0]
        a, b, c = (side if side > 0 else diameter * sine for side, sine in zip(sides, sines))
        misclosure -= a * b * sines[2] / 2 * (precision.metres / EARTH_RADIUS) ** 2
        # Each side is sighted from both ends, each time with two centrings.
        variance += 4 * precision.centring**2 * (a**-2 + b**-2 + c**-2)
    return _Closure("triangle", name, 3, misclosure, variance)


def _loops(stations: dict[str, _Station], progress: Progress) -> Iterator[_Closure]:
    for name, station in stations.items():
        for start, end, angle, variance in station.loops:
            progress.check()
            targets, rest, of_rest = station.path(end, start)
            points = f"{name}: {', '.join(targets[:30])}" + " …" * (len(targets) > 30)
            yield _Closure(
                "horizon", points, len(targets), signed(angle + rest), variance + of_rest
            )


def _closed_rounds(book: Observations, precision: Precision) -> Iterator[_Closure]:
    """A half round that ends on the target that it began with: last reading minus first."""
    rows = np.flatnonzero(~np.isnan(book.direction))
    breaks = np.flatnonzero((np.diff(book.setup[rows]) != 0) | np.diff(book.face_two[rows])) + 1
    starts, ends = np.r_[0, breaks], np.r_[breaks, len(rows)]
    long = ends - starts > 2
    starts, ends = starts[long], ends[long]
    closed = book.target[rows[starts]] == book.target[rows[ends - 1]]
    for start, end in zip(starts[closed].tolist(), ends[closed].tolist()):
        first, last, targets = (
            rows[start],
            rows[end - 1],
            book.target[rows[start : end - 1]].tolist(),
        )
        if len(set(targets)) == len(targets):
            misclosure = signed(book.direction[last] - book.direction[first])
            if np.isnan(book.zenith[last]):  # it may be the other face
                misclosure = signed(2 * misclosure) / 2
            sd = np.nan_to_num(book.sd_dir[[first, last]], nan=precision.angle)
            points = f"{book.station[first]}: {targets[0]} … {targets[0]}"
            yield _Closure("horizon", points, len(targets), misclosure, float(sd @ sd))
