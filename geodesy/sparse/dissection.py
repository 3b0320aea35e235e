"""Nested dissection: the order in which the unknowns are eliminated."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, components
from ..progress import Progress

LEAF = 96  # unknowns; smaller fronts cost more in calls than they save in arithmetic

Node = tuple[Ints, list[int]]  # its own unknowns, and its children


def dissect(first: Ints, second: Ints, positions: Floats, progress: Progress) -> list[Node]:
    """The elimination tree of a graph, children before parents.

    `positions` is [axis, unknown]. Where it has blanks or gives poor cuts, graph distances serve.
    """
    dissection = _Dissection(first, second, positions, progress)
    dissection.split(np.arange(positions.shape[1]), first, second)
    return dissection.tree


class _Dissection:
    def __init__(self, first: Ints, second: Ints, positions: Floats, progress: Progress) -> None:
        self.tree: list[Node] = []
        self._edges, self._progress = (first, second), progress
        self._positions = positions if np.isfinite(positions).all() else positions[:0]
        self._side = np.zeros(positions.shape[1], dtype=np.int8)  # 0, 1, or 2 for the separator

    def split(self, nodes: Ints, first: Ints, second: Ints) -> list[int]:
        """Adds the subtrees over `nodes`, and returns their roots."""
        if len(nodes) <= LEAF:
            return self._add(nodes, [])
        self._progress.check()
        best = None
        for values in self._axes(nodes):
            sides = self._cut(nodes, values, first, second)
            size = np.count_nonzero(sides == 2)
            if best is None or size < best[0]:
                best = size, sides
            if best[0] <= max(3 * math.sqrt(len(nodes)), LEAF):
                break
        sides = best[1] if best else np.full(len(nodes), 2)
        self._side[nodes] = sides
        of_edge = self._side[first] | self._side[second]
        children = []
        if len(nodes) == len(self._side) and np.count_nonzero(sides == 2) < 12:
            children = self._pack_crumbs(sides, first[of_edge < 2], second[of_edge < 2])
            self._side[:] = sides
            of_edge = self._side[first] | self._side[second]
        for side in (0, 1):
            inside = np.flatnonzero(of_edge == side)
            children += self.split(nodes[sides == side], first[inside], second[inside])
        separator = nodes[sides == 2]
        if len(self._positions) and len(separator):
            # In order along the cut, so that each child meets it in few unbroken runs.
            along = max(self._positions[:, separator], key=np.ptp)
            separator = separator[np.argsort(along, kind="stable")]
        return self._add(separator, children)

    def _pack_crumbs(self, sides: Ints, first: Ints, second: Ints) -> list[int]:
        """Tiny parts, such as polar points, need no cuts. They get leaves, and the side 4."""
        part = components(len(sides), first, second)
        crumbs = np.flatnonzero((np.bincount(part)[part] <= 8) & (sides != 2))
        crumbs = crumbs[np.argsort(part[crumbs], kind="stable")]
        sides[crumbs] = 4
        starts = np.searchsorted(part[crumbs], part[crumbs[:: LEAF // 2]])
        return [root for own in np.split(crumbs, starts[1:]) for root in self._add(own, [])]

    def _add(self, own: Ints, children: list[int]) -> list[int]:
        if not len(own):
            return children
        self.tree.append((own, children))
        return [len(self.tree) - 1]

    def _axes(self, nodes: Ints) -> Iterator[Floats]:
        yield from sorted(self._positions[:, nodes], key=lambda values: -np.ptp(values))
        *distances, walk = self._graph_axes[:, nodes]
        yield from sorted(distances, key=lambda values: -np.ptp(values))
        yield walk

    def _cut(self, nodes: Ints, values: Floats, first: Ints, second: Ints) -> Ints:
        """Splits at the median, and covers the edges across with few unknowns."""
        side = self._side
        side[nodes] = 0
        side[nodes[np.argsort(values, kind="stable")[len(nodes) // 2 :]]] = 1
        across = np.flatnonzero(side[first] != side[second])
        a, b = first[across], second[across]
        turned = side[a] == 1
        ends = [
            np.unique(end, return_inverse=True, return_counts=True)
            for end in (np.where(turned, b, a), np.where(turned, a, b))
        ]
        (left, in_left, left_count), (right, in_right, right_count) = ends
        # A tower, or a station with many shots, covers its edges alone.
        side[left[in_left[left_count[in_left] > 8 * right_count[in_right]]]] = 2
        side[right[in_right[right_count[in_right] > 8 * left_count[in_left]]]] = 2
        uncovered = (side[a] != 2) & (side[b] != 2)
        covers = left[np.unique(in_left[uncovered])], right[np.unique(in_right[uncovered])]
        side[min(covers, key=len)] = 2
        return side[nodes]

    @cached_property
    def _graph_axes(self) -> Floats:
        """Two axes from the distances to four far corners, and a depth-first walk for trees."""
        size = len(self._side)
        origin, end = np.concatenate(self._edges), np.concatenate(self._edges[::-1])
        flat = end[np.argsort(origin, kind="stable")].tolist()
        stops = np.cumsum(np.bincount(origin, minlength=size)).tolist()
        neighbours = [flat[start:stop] for start, stop in zip([0, *stops], stops)]
        distances: list[Ints] = []
        nearest = self._distances(neighbours, list(range(size)))
        for _ in range(4):
            distances.append(self._distances(neighbours, np.argsort(-nearest).tolist()))
            nearest = np.min(distances, axis=0)
        a, b, c, d = distances
        return np.array([a - b, c - d, _depth_first(neighbours)], dtype=float)

    def _distances(self, neighbours: list[list[int]], starts: list[int]) -> Ints:
        """Breadth first. Each connected part counts from the first of `starts` that it holds."""
        self._progress.check()
        distance = [-1] * len(neighbours)
        for start in starts:
            if distance[start] < 0:
                distance[start], queue = 0, [start]
                for node in queue:
                    for other in neighbours[node]:
                        if distance[other] < 0:
                            distance[other] = distance[node] + 1
                            queue.append(other)
        return np.array(distance)


def _depth_first(neighbours: list[list[int]]) -> list[int]:
    rank, count = [-1] * len(neighbours), 0
    stack = list(range(len(neighbours)))
    while stack:
        node = stack.pop()
        if rank[node] < 0:
            rank[node], count = count, count + 1
            stack.extend(neighbours[node])
    return rank
