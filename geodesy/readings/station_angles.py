"""The angle between two targets of a station, put together from whatever was read there.

The nodes of a graph are the rays (station, target) and the zeros of the circles. A reading links
two of them: a direction its circle's zero and its ray, an angle two rays. A path is then an angle.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Mapping
from typing import Any, NamedTuple

Node = Hashable  # a ray is a tuple, and a circle's zero is anything else


class Link(NamedTuple):
    start: Node
    end: Node
    step: Any  # what takes `start` to `end`: anything that can be negated
    number: int = -1  # of the reading; the same for both ways

    def reversed(self) -> Link:
        return Link(self.end, self.start, -self.step, self.number)


Graph = Mapping[Node, list[Link]]


Tree = dict[Node, "Link | None"]


def search(
    graph: Graph, start: Node, goal: Node = None, allowed: Callable[[Link], bool] | None = None
) -> Tree:
    """Breadth first: for each node reached, the link that leads to it."""
    tree: Tree = {start: None}
    queue = deque([start])
    while queue and goal not in tree:
        for link in graph.get(queue.popleft(), ()):
            if link.end not in tree and (allowed is None or allowed(link)):
                tree[link.end] = link
                queue.append(link.end)
    return tree


def path_to(tree: Tree, node: Node) -> list[Link]:
    path = []
    while (link := tree[node]) is not None:
        path.append(link)
        node = link.start
    return path[::-1]


def path_between(tree: Tree, start: Node, end: Node) -> list[Link]:
    """Up from `start` to where the branches meet, and down to `end`."""
    up, down = path_to(tree, start), path_to(tree, end)
    shared = sum(a is b for a, b in zip(up, down))
    return [link.reversed() for link in reversed(up[shared:])] + down[shared:]


class StationAngles:
    """Points may be ids or indices."""

    def __init__(self) -> None:
        self.graph: dict[Node, list[Link]] = defaultdict(list)
        self._trees: dict[Node, Tree] = {}

    def add_direction(self, station: Any, circle: int, target: Any, step: Any, number: int) -> None:
        """`circle` is unique among all stations."""
        self.add(Link(circle, (station, target), step, number))

    def add_angle(self, station: Any, back: Any, target: Any, step: Any, number: int) -> None:
        self.add(Link((station, back), (station, target), step, number))

    def add(self, link: Link) -> None:
        self.graph[link.start].append(link)
        self.graph[link.end].append(link.reversed())

    def rays(self) -> list[tuple[Any, Any]]:
        return [node for node in self.graph if isinstance(node, tuple)]

    def tree(self, station: Any, back: Any) -> Tree:
        """All that the station's readings reach from the ray to `back`. Add them all first."""
        ray = station, back
        if ray not in self._trees:
            self._trees[ray] = search(self.graph, ray)
        return self._trees[ray]

    def between(self, station: Any, back: Any, target: Any) -> list[Link] | None:
        """The fewest readings that give the clockwise angle from `back` to `target`."""
        tree = self.tree(station, back)
        return path_to(tree, (station, target)) if (station, target) in tree else None
