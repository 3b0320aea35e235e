"""Which angles can be put together from the observed values.

The readings of all stations join in one graph, through the lines that are sighted from both ends,
and through north. A closed path in it is a condition.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations

from ..arrays import Floats
from ..measurements import Measurements
from ..readings.station_angles import Link, Node, StationAngles, path_to, search

Line = tuple[int, int]  # two points, the lower first
NORTH = "north"  # a node, beside the rays and the numbers of the setups


def line_of(a: int, b: int) -> Line:
    return (a, b) if a < b else (b, a)


@dataclass(frozen=True)
class Angle:
    """A sum of observed values, each added or subtracted, and a constant."""

    terms: tuple[tuple[int, int], ...] = ()  # (value, ±1)
    constant: float = 0.0

    @classmethod
    def sum(cls, angles: Iterable[Angle]) -> Angle:
        signs: dict[int, int] = defaultdict(int)
        constant = 0.0
        for angle in angles:
            constant += angle.constant
            for value, sign in angle.terms:
                signs[value] += sign
        return cls(tuple((v, s) for v, s in signs.items() if s), constant % math.tau)

    def __neg__(self) -> Angle:
        return Angle(tuple((value, -sign) for value, sign in self.terms), -self.constant % math.tau)

    def at(self, values: Floats) -> float:
        return float(self.constant + sum(sign * values[value] for value, sign in self.terms))


HALF_TURN = Angle(constant=math.pi)


class Sights:
    """`fixed` holds the fixed points as complex numbers whose argument is the bearing."""

    def __init__(self, values: Measurements, fixed: Mapping[int, complex]) -> None:
        self.observed, self.fixed = values.value, fixed
        self.links: list[Link] = []  # the observed values first, in their order
        self._whole, self._at_stations = StationAngles(), StationAngles()
        self.graph = self._whole.graph
        sighted: set[Line] = set()
        columns = values.station, values.target, values.backsight, values.setup
        for index, (station, target, back, setup) in enumerate(zip(*(c.tolist() for c in columns))):
            zero = setup if back < 0 else (station, back)
            self._link(zero, (station, target), Angle(((index, 1),)))
            self._at_stations.add(self.links[-1])
            sighted.update(line_of(station, end) for end in (target, back) if end >= 0)
        self.sighted = sorted(sighted)
        self.neighbours: dict[int, set[int]] = defaultdict(set)
        for a, b in self.sighted:
            self.neighbours[a].add(b)
            self.neighbours[b].add(a)

        # Fixed points need not see each other to be the side of a triangle.
        bases = {line for line in sighted if line[0] in fixed and line[1] in fixed}
        for around in self.neighbours.values():
            bases.update(combinations(sorted(around & fixed.keys()), 2))
        self.bases = sorted((a, b) for a, b in bases if fixed[a] != fixed[b])
        for a, b in sorted(sighted.union(self.bases)):
            self._link((a, b), (b, a), HALF_TURN)
        for a, b in self.bases:
            chord = fixed[b] - fixed[a]
            self._link(NORTH, (a, b), Angle(constant=math.atan2(chord.imag, chord.real) % math.tau))
        self.part: dict[Node, Node] = {}  # nodes of one part have known angles between them
        for node in self.graph:
            if node not in self.part:
                self.part.update(dict.fromkeys(search(self.graph, node), node))

    def at_station(self, station: int, back: int, target: int) -> list[Link] | None:
        """The clockwise angle from the station's own readings, if they give it."""
        return self._at_stations.between(station, back, target)

    def derived(self, station: int, back: int, target: int) -> list[Link]:
        """The clockwise angle between two rays of the same part, by the shortest way."""
        goal = station, target
        return path_to(search(self.graph, (station, back), goal), goal)

    def _link(self, start: Node, end: Node, step: Angle) -> None:
        self.links.append(Link(start, end, step, len(self.links)))
        self._whole.add(self.links[-1])


def angle_along(path: Iterable[Link]) -> Angle:
    return Angle.sum(link.step for link in path)
