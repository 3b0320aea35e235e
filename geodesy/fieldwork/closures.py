"""Closures of angles that need no coordinates: triangles and horizons."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, Texts, texts
from ..messages import SurveyError, tr
from ..progress import Progress
from ..readings.faces import are_opposite, face_two_by_zenith
from ..readings.precision import default_sd_angle, stated_or
from ..readings.slopes import horizontal_distance
from ..readings.station_angles import Link, StationAngles, Tree, path_between
from ..reduction.curvature import EARTH_RADIUS
from ..settings import Settings
from ..survey import Observations

MAX_TRIANGLES = 500_000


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


class _Angles:
    """The mean angles and directions of all stations, and the lengths of their sights."""

    def __init__(self, book: Observations, settings: Settings) -> None:
        self.all, self.measured = StationAngles(), StationAngles()  # the second has no directions
        self.sees: dict[str, set[str]] = {name: set() for name in book.station.tolist()}
        self.variance: list[float] = []  # by the number of a reading
        default = default_sd_angle(np.full(len(book), book.main_unit()), settings)
        sd_dir, sd_angle = stated_or(book.sd_dir, default), stated_or(book.sd_angle, default)
        for i in np.flatnonzero(~np.isnan(book.direction)).tolist():
            ends = book.station[i], int(book.setup[i]), book.target[i]
            self.all.add_direction(*ends, float(book.direction[i]), len(self.variance))
            self.variance.append(float(sd_dir[i]) ** 2)
        self.links: list[Link] = []  # of the measured angles
        for i in np.flatnonzero(~np.isnan(book.angle)).tolist():
            rays = (book.station[i], book.backsight[i]), (book.station[i], book.target[i])
            self.links.append(Link(*rays, float(book.angle[i]), len(self.variance)))
            self.all.add(self.links[-1])
            self.measured.add(self.links[-1])
            self.variance.append(float(sd_angle[i]) ** 2)
        for station, target in self.all.rays():
            self.sees[station].add(target)
        sights = zip(
            book.station.tolist(), book.target.tolist(), horizontal_distance(book).tolist()
        )
        self.lengths = {frozenset((a, b)): length for a, b, length in sights if length > 0}

    def along(self, path: list[Link]) -> tuple[float, float]:
        """The angle, and its variance."""
        return sum(link.step for link in path), sum(self.variance[link.number] for link in path)


def find_closures(
    readings: Observations,
    means: Observations,
    settings: Settings,
    metres: float,
    progress: Progress,
) -> Closures:
    """Triangles and loops of angles come from `means`, closed rounds from the `readings`."""
    angles = _Angles(means, settings)
    found = [
        *_triangles(angles, settings, metres, progress),
        *_loops(angles, progress),
        *_closed_rounds(readings, settings),
    ]
    kind, points, count, misclosure, variance = zip(*found) if found else ((),) * 5
    return Closures(
        texts(kind), texts(points), np.array(count, int), np.array(misclosure), np.sqrt(variance)
    )


def _triangles(
    angles: _Angles, settings: Settings, metres: float, progress: Progress
) -> Iterator[_Closure]:
    sees = angles.sees
    rank = {name: i for i, name in enumerate(sees)}
    onward = {
        name: {other for other in seen if rank.get(other, -1) > rank[name] and name in sees[other]}
        for name, seen in sees.items()
    }
    count = 0
    for a in sees:
        for b in sorted(onward[a], key=rank.__getitem__):
            progress.step(rank[a] / len(rank))
            for c in sorted(onward[a] & onward[b], key=rank.__getitem__):
                paths = [angles.all.between(*ids) for ids in ((a, b, c), (b, c, a), (c, a, b))]
                corners = [angles.along(path) for path in paths if path]
                if len(corners) < 3:
                    continue
                count += 1
                if count > MAX_TRIANGLES:
                    raise SurveyError(
                        tr(
                            "The observations form more than {limit} triangles. Split them.",
                            limit=MAX_TRIANGLES,
                        )
                    )
                opposite = ((b, c), (c, a), (a, b))
                sides = [angles.lengths.get(frozenset(ends), math.nan) for ends in opposite]
                yield _triangle(
                    f"{a}, {b}, {c}", corners, sides, settings.sd_both_centrings, metres
                )


def _triangle(
    name: str,
    corners: list[tuple[float, float]],
    sides: list[float],
    centring: float,
    metres: float,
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
        misclosure -= a * b * sines[2] / 2 * (metres / EARTH_RADIUS) ** 2
        # Each side is sighted from both ends, and `centring` holds both ends of a sight.
        variance += 2 * centring**2 * (a**-2 + b**-2 + c**-2)
    return _Closure("triangle", name, 3, misclosure, variance)


def _loops(angles: _Angles, progress: Progress) -> Iterator[_Closure]:
    """Each measured angle outside a breadth-first tree of the others closes a short loop."""
    tree: Tree = {}
    for ray in angles.measured.rays():
        if ray not in tree:
            tree.update(angles.measured.tree(*ray))
    in_tree = {link.number for link in tree.values() if link}
    rank = {name: i for i, name in enumerate(angles.sees)}
    closing: list[Any] = [link for link in angles.links if link.number not in in_tree]
    for link in sorted(closing, key=lambda link: rank[link.start[0]]):
        progress.check()
        loop: list[Any] = [*path_between(tree, link.end, link.start), link]
        angle, variance = angles.along(loop)
        targets = [step.start[1] for step in loop]
        points = f"{link.start[0]}: {', '.join(targets[:30])}" + " …" * (len(targets) > 30)
        yield _Closure("horizon", points, len(targets), signed(angle), variance)


def _closed_rounds(book: Observations, settings: Settings) -> Iterator[_Closure]:
    """A half round that ends on the target that it began with: last reading minus first."""
    rows = np.flatnonzero(~np.isnan(book.direction))
    face_two = face_two_by_zenith(book.zenith[rows])
    sd_dir = stated_or(
        book.sd_dir, default_sd_angle(np.full(len(book), book.main_unit()), settings)
    )
    breaks = np.flatnonzero((np.diff(book.setup[rows]) != 0) | np.diff(face_two)) + 1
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
            if np.isnan(book.zenith[last]) and are_opposite(misclosure, 0.0):
                misclosure = signed(misclosure + math.pi)
            sd = sd_dir[[first, last]]
            points = f"{book.station[first]}: {targets[0]} … {targets[0]}"
            yield _Closure("horizon", points, len(targets), misclosure, float(sd @ sd))
