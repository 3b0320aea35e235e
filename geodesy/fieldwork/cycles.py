"""The independent loops of a graph, each about as short as it can be.

The graph grows outward from one point. A line between two points that are both in it already closes
a loop with the shortest way between them. No earlier loop holds that line, so all are independent.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict, deque
from collections.abc import Iterator
from itertools import islice
from typing import cast

from ..arrays import Floats, Ints
from ..progress import Progress

Step = tuple[int, int]  # a line, and the point to which it leads

# These keep the work in step with the number of lines, where thousands meet in one point.
_SEARCHED_PER_LINE = 100
_MOST_NEIGHBOURS = 8  # loops on one line, that are tried for shortening another


class Graph:
    """At most one line joins two points, and each has a length above zero."""

    def __init__(self, start: Ints, end: Ints, length: Floats, size: int) -> None:
        self.ends = list(zip(start.tolist(), end.tolist()))
        self.length: list[float] = length.tolist()
        self.steps: list[list[Step]] = [[] for _ in range(size)]
        for line in length.argsort(kind="stable").tolist():
            first, second = self.ends[line]
            self.steps[first].append((line, second))
            self.steps[second].append((line, first))

    def round_trip(self, lines: set[int]) -> list[Step] | None:
        """From the lowest point, once around. None unless the lines make a single ring."""
        at: dict[int, list[Step]] = {}
        for line in sorted(lines):
            first, second = self.ends[line]
            at.setdefault(first, []).append((line, second))
            at.setdefault(second, []).append((line, first))
        if any(len(steps) != 2 for steps in at.values()):
            return None
        home = min(at)
        trip = [at[home][0]]
        while trip[-1][1] != home:
            line, point = trip[-1]
            one, other = at[point]
            trip.append(other if one[0] == line else one)
        return trip if len(trip) == len(lines) else None


def short_loops(graph: Graph, progress: Progress) -> list[list[Step]]:
    loops = list(_closed_while_growing(graph, progress.part(0.0, 0.6)))
    _shorten(graph, loops, progress)
    return [graph.round_trip(loop) or [] for loop in loops]


def _closed_while_growing(graph: Graph, progress: Progress) -> Iterator[set[int]]:
    tree = _nearest_first(graph)
    rank = {point: i for i, point in enumerate(tree)}
    count = len(graph.length) - sum(step is not None for step in tree.values())
    budget = _SEARCHED_PER_LINE * len(graph.length) // max(count, 1)
    grown: list[list[Step]] = [[] for _ in graph.steps]

    def add(line: int, first: int, second: int) -> None:
        grown[first].append((line, second))
        grown[second].append((line, first))

    for point, back in tree.items():
        if rank[point] % 500 == 0:
            progress.step(rank[point] / len(rank))
        if back is None:
            continue
        add(back[0], point, back[1])
        for line, other in graph.steps[point]:
            if rank[other] < rank[point] and line != back[0]:
                way = _shortest_way(grown, graph.length, point, other, budget)
                yield {line, *(way or _way_in_tree(tree, rank, point, other))}
                add(line, point, other)


def _nearest_first(graph: Graph) -> dict[int, Step | None]:
    """The points by their distance from the first of their part, each with its step back."""
    tree: dict[int, Step | None] = {}
    for root in range(len(graph.steps)):
        heap: list[tuple[float, int, Step | None]] = [(0.0, root, None)]
        while heap:
            distance, point, back = heapq.heappop(heap)
            if point not in tree:
                tree[point] = back
                for line, other in graph.steps[point]:
                    if other not in tree:
                        heapq.heappush(heap, (distance + graph.length[line], other, (line, point)))
    return tree


def _shortest_way(
    steps: list[list[Step]], length: list[float], start: int, goal: int, budget: int
) -> list[int]:
    """Dijkstra's search. It gives up, with no lines, after looking at `budget` of them."""
    heap, best, came = [(0.0, start)], {start: 0.0}, {}
    while heap[0][1] != goal:
        distance, point = heapq.heappop(heap)
        if distance > best[point]:
            continue
        budget -= len(steps[point])
        if budget < 0:
            return []
        for line, other in steps[point]:
            further = distance + length[line]
            if further < best.get(other, math.inf):
                best[other], came[other] = further, (line, point)
                heapq.heappush(heap, (further, other))
    way = []
    while goal != start:
        line, goal = came[goal]
        way.append(line)
    return way


def _way_in_tree(
    tree: dict[int, Step | None], rank: dict[int, int], first: int, second: int
) -> list[int]:
    """Back from the later of the two, until they meet."""
    way = []
    while first != second:
        if rank[first] < rank[second]:
            first, second = second, first
        line, first = cast(Step, tree[first])  # only the earliest point has none
        way.append(line)
    return way


def _shorten(graph: Graph, loops: list[set[int]], progress: Progress) -> None:
    """A loop that runs more than halfway round another takes the other way. That is the sum of the
    two, so the loops stay independent.
    """
    length = graph.length
    total = [sum(length[line] for line in loop) for loop in loops]
    on_line: list[set[int]] = [set() for _ in length]
    for k, loop in enumerate(loops):
        for line in loop:
            on_line[line].add(k)
    waiting = deque(sorted(range(len(loops)), key=total.__getitem__))
    while waiting:
        progress.check()
        k = waiting.popleft()
        shared: dict[int, float] = defaultdict(float)
        for line in loops[k]:
            for other in islice(on_line[line], _MOST_NEIGHBOURS):
                shared[other] += length[line]
        shared.pop(k, None)
        changed = False
        for other, common in shared.items():
            if 2 * common <= total[other] * (1 + 1e-9):
                continue
            trial = loops[k] ^ loops[other]
            size = sum(length[line] for line in trial)
            if size < total[k] * (1 - 1e-9) and graph.round_trip(trial):
                for line in loops[other]:
                    on_line[line] ^= {k}
                loops[k], total[k], changed = trial, size, True
        if changed:  # it may now shorten its longer neighbours, or be shortened again
            waiting.extend([k, *(other for other in shared if total[other] > total[k])])
