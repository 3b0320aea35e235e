"""Finding the traverses in a field book, the best checked first."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Container, Iterator
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Ints, opens_run
from ..progress import Progress
from .means import NORTH, Means


class Shape(IntEnum):
    """In the order in which routes are sought."""

    CONNECTED = 0
    ONE_END = 1
    MEETING = 2
    UNORIENTED = 3
    DEAD = 4
    CLOSED = 5  # sought with the connected ones

    @property
    def label(self) -> str:
        return self.name.lower()


class Graph:
    """The sides and the sights between stations. `known` grows while routes are being found."""

    def __init__(self, means: Means, stations: Ints, control: Bools, known: Container[int]) -> None:
        """`stations` are those of the field book's rows, in its order."""
        self.means, self.known, size = means, known, means.size
        visits = stations[opens_run(stations)].tolist()
        firsts = list(dict.fromkeys(visits))
        self._order = {point: i for i, point in enumerate(firsts)}
        self._cost: dict[
            tuple[int, int], float
        ] = {}  # of the sides along which the instrument went
        for way, cost in ((visits, 0.1), (firsts, 0.0001)):
            self._cost.update(dict.fromkeys([*zip(way, way[1:]), *zip(way[1:], way)], cost))
        self.occupied = np.bincount(stations, minlength=size) > 0
        degree = np.bincount(np.r_[means.low, means.high], minlength=size)
        self.leaf = (degree == 1) & ~self.occupied & ~control  # a side shot
        self._neighbours: dict[int, list[int]] = defaultdict(list)
        self._leaves: dict[int, list[int]] = defaultdict(list)
        for near, far in ((means.low, means.high), (means.high, means.low)):
            for lists, rows in (
                (self._neighbours, ~self.leaf[far]),
                (self._leaves, self.leaf[far]),
            ):
                rows = rows & ~self.leaf[near]
                for start, end in zip(near[rows].tolist(), far[rows].tolist()):
                    lists[start].append(end)
        self._marks: dict[int, dict[int, None]] = defaultdict(dict)
        rows = ~np.append(self.leaf, False)[means.target]
        for station, target in zip(means.station[rows].tolist(), means.target[rows].tolist()):
            self._marks[station][target] = None

    def references(self, station: int, toward: int) -> list[int]:
        """The known targets on which the sight to `toward` can be oriented."""
        return [
            mark
            for mark in self._marks[station]
            if (mark == NORTH or mark in self.known) and self.means.linked(station, mark, toward)
        ]

    def routes(self, allowed: Bools, progress: Progress) -> Iterator[list[int]]:
        """Through the `allowed` points. The caller makes each route known before the next."""
        legs = [(a, b) for a, ends in self._neighbours.items() for b in ends if allowed[b]]
        legs.sort(key=lambda leg: (self._rank(leg[0]), self._rank(leg[1])))
        shape = Shape.CONNECTED
        while True:
            legs, found = [leg for leg in legs if leg[1] not in self.known], False
            # A point found in this sweep must first be tried for the better shapes.
            for start, first in [leg for leg in legs if leg[0] in self.known]:
                if first in self.known or not allowed[first]:
                    continue
                progress.check()
                if shape != Shape.UNORIENTED and not self.references(start, first):
                    continue
                if shape == Shape.DEAD:
                    route = self._dead(start, first, allowed)
                else:
                    route = self._search(start, first, shape, allowed)
                if route:
                    found = True
                    yield route
            if not found and shape == Shape.DEAD:
                return
            shape = Shape.CONNECTED if found else Shape(shape + 1)

    def _rank(self, point: int) -> int:
        return self._order.get(point, len(self._order) + point)

    def _search(self, start: int, first: int, shape: Shape, allowed: Bools) -> list[int]:
        """Dijkstra's way to a known point: as the instrument went, else by the fewest sides."""
        heap = [(0.0, first, start, False)]
        before: dict[int, int] = {}
        while heap:
            cost, point, back, gap = heapq.heappop(heap)
            if point in self.known:
                route = [point, back]
                while route[-1] != first:
                    route.append(before[route[-1]])
                route.append(start)
                backward = shape != Shape.MEETING and self._rank(back) < self._rank(first)
                return route if backward else route[::-1]
            if point in before:
                continue
            before[point] = back
            for ahead in self._neighbours[point]:
                if ahead == back or ahead in before:
                    continue
                broken = not self.means.linked(point, back, ahead)
                if broken and (gap or shape != Shape.MEETING):
                    continue
                if ahead not in self.known:
                    fits = bool(allowed[ahead])
                elif shape in (Shape.CONNECTED, Shape.MEETING):
                    fits = bool(self.references(ahead, point))
                else:
                    fits = shape == Shape.ONE_END or ahead != start
                if fits:
                    step = self._cost.get((point, ahead), 1.0)
                    step += 1e6 * (ahead == start)  # a loop checks less than another known point
                    heapq.heappush(heap, (cost + step, ahead, point, gap or broken))
        return []

    def _dead(self, start: int, first: int, allowed: Bools) -> list[int]:
        """Up to the first fork, since a loop may hang there."""
        route, seen = [start, first], {first}
        while True:
            back, point = route[-2:]
            onward, shots = (
                [
                    ahead
                    for ahead in lists[point]
                    if ahead not in seen
                    and ahead not in self.known
                    and allowed[ahead]
                    and self.means.linked(point, back, ahead)
                ]
                for lists in (self._neighbours, self._leaves)
            )
            if len(onward) != 1:
                return route + shots if not onward and len(shots) == 1 else route
            route += onward
            seen.add(onward[0])
