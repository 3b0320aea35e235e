"""Routes as users write them, brought into the form in which they are followed."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping

from .walking import Walk


def route_ids(route: list[str], named: Container[str], same: Mapping[str, str]) -> list[str]:
    """Spaces, dashes and arrows part ids too, where the whole is no id and the parts are."""
    ids = []
    for name in route:
        readings = (
            [same.get(part, part) for part in re.split(mark, name)]
            for mark in (r"\s*(?:–|->|→|>)\s*", r"\s+-\s+", r"\s+", r"\s*-\s*")
        )
        known = (parts for parts in readings if all(part in named for part in parts))
        ids += [name] if name in named else next(known, [name])
    return ids


def whole_routes(walk: Walk, routes: list[list[int]]) -> list[list[int]]:
    """Joins two open routes that end on one new point, and closes a loop left open by one side."""
    joined: list[list[int]] = []
    for route in (_without_marks(walk, route) for route in routes):
        for i, other in enumerate(joined):
            if _meet(walk, other, route):
                joined[i] = other + route[-2::-1]
                break
        else:
            joined.append(route)
    for route in joined:
        own = [point for point in route if not walk.control[point]]
        if len(own) > 1 and _is_open(walk, route) and own.count(route[-1]) == 1:
            start = route[route.index(own[0]) - 1]
            goes_on = any(route[-1] in other for other in joined if other is not route)
            closable = _has_side(walk, route[-1], start) and not goes_on
            if closable and _can_join(walk, route, [start, route[-1]]):
                route.append(start)
    return joined


def _meet(walk: Walk, first: list[int], second: list[int]) -> bool:
    if first[-1] != second[-1] or not (_is_open(walk, first) and _is_open(walk, second)):
        return False
    shared = list(set(first[:-1]) & set(second[:-1]))
    apart = first[-2] != second[-2] and bool(walk.control[shared].all())
    return apart and _can_join(walk, first, second)


def _can_join(walk: Walk, first: list[int], second: list[int]) -> bool:
    """Two open routes to one point need the angle there, or else an orientation each."""
    if walk.means.linked(first[-1], first[-2], second[-2]):
        return True
    starts = [max(k for k, point in enumerate(r) if walk.control[point]) for r in (first, second)]
    return all(walk.graph.references(*r[k : k + 2]) for r, k in zip((first, second), starts))


def _is_open(walk: Walk, route: list[int]) -> bool:
    return bool(walk.control[route[0]] and not walk.control[route[-1]])


def _has_side(walk: Walk, start: int, end: int) -> bool:
    return (min(start, end), max(start, end)) in walk.means.sides


def _without_marks(walk: Walk, route: list[int]) -> list[int]:
    """A reference mark without coordinates may stand before the start and after the end."""
    for _ in range(2):
        mark, station = route[:2]
        placed = walk.control[mark] or walk.graph.occupied[mark] or _has_side(walk, mark, station)
        if len(route) > 2 and walk.control[station] and not placed:
            route = route[1:]
        route = route[::-1]
    return route
