"""The conditions among sums of angles: at stations, in triangles, in polygons, on fixed points.

They are the closed paths in the graph of sights. A basis of these is independent and complete.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..angles import signed
from ..arrays import Floats
from ..progress import Progress
from ..readings.station_angles import Link, Node, path_to, search
from .sights import HALF_TURN, NORTH, Angle, Sights, angle_along
from .triangles import Triangle


@dataclass(frozen=True)
class Closure:
    """`total` must be zero, or a multiple of the full circle."""

    kind: str  # horizon, station, triangle, polygon or fixed
    points: tuple[int, ...]  # at a station, that comes first
    total: Angle

    def linearise(self, values: Floats, coefficients: Floats) -> float:
        """The misclosure. The derivatives are added to `coefficients`."""
        for value, sign in self.total.terms:
            coefficients[value] += sign
        return float(signed(self.total.at(values)))


def find_closures(sights: Sights, triangles: list[Triangle], progress: Progress) -> list[Closure]:
    wanted = len(sights.links) - len(sights.part) + len(set(sights.part.values()))
    found: list[Closure] = []
    basis: dict[int, int] = {}
    for closure in _candidates(sights, triangles, progress):
        if len(found) == wanted:
            break
        progress.check()
        # Elimination modulo 2, with a bit for each value: exact, where a numerical rank is not.
        bits = sum(1 << value for value, sign in closure.total.terms if sign % 2)
        while bits.bit_length() in basis:
            bits ^= basis[bits.bit_length()]
        if bits:
            basis[bits.bit_length()] = bits
            found.append(closure)
    return found


def _candidates(sights: Sights, triangles: list[Triangle], progress: Progress) -> Iterator[Closure]:
    """The simplest first."""
    count = len(sights.observed)
    for loop in _loops(sights.links[:count], progress):
        yield _closure(loop, sights.observed)
    closed = [triangle for triangle in triangles if triangle.observed]
    for triangle in sorted(closed, key=lambda t: sum(len(a.terms) for a in t.angles.values())):
        total = Angle.sum([*triangle.angles.values(), HALF_TURN])
        yield Closure("triangle", tuple(sorted(triangle.angles)), total)
    # Outward from one node, so that each loop closes near where it began.
    reached: dict[Node, int] = {}
    for root in dict.fromkeys(sights.part.values()):
        reached.update({node: i for i, node in enumerate(search(sights.graph, root))})
    outward = sorted(sights.links, key=lambda link: max(reached[link.start], reached[link.end]))
    for loop in sorted(_loops(outward, progress), key=len):
        yield _closure(loop, sights.observed)


def _loops(links: Iterable[Link], progress: Progress) -> Iterator[list[Link]]:
    """For each link whose ends the earlier ones already join, the shortest loop that it closes."""
    graph: dict[Node, list[Link]] = defaultdict(list)
    for link in links:
        progress.check()
        if link.start in graph and link.end in graph:
            tree = search(graph, link.end, link.start)
            if link.start in tree:
                yield [*path_to(tree, link.start), link]
        graph[link.start].append(link)
        graph[link.end].append(Link(link.end, link.start, -link.step, link.number))


def _closure(loop: list[Link], observed: Floats) -> Closure:
    total = angle_along(loop)
    if total.at(observed) - total.constant < 0:
        total = -total
    rays = [link.end for link in loop if isinstance(link.end, tuple)]
    stations = tuple(dict.fromkeys(station for station, _ in rays))
    points = tuple(dict.fromkeys(point for ray in rays for point in ray))
    if any(link.end == NORTH for link in loop):
        return Closure("fixed", points, total)
    if len(stations) > 1:
        return Closure("triangle" if len(stations) == 3 else "polygon", stations, total)
    all_round = all(sign > 0 for _, sign in total.terms) and np.isclose(
        total.at(observed), math.tau, atol=1
    )
    return Closure("horizon" if all_round else "station", points, total)
