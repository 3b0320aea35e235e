"""Two theodolites that do not sight each other, oriented by the targets that both sight.

The base b and the two rays u and v to one target lie in a plane: b·(u × Rv) = 0. Both instruments
are level, so R is a turn about the vertical. That leaves three unknowns, and a target gives one
equation.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np

from ...arrays import Bools, Floats, Ints, concatenated, select
from ...measurements import Kind, Measurements

_LEAST_TARGETS = 5  # three determine the pair, though in several ways
_MOST_TARGETS = 40
_MOST_PAIRS = 5  # tried in one go
_FITS = 1e-3  # radians by which a ray may miss the plane
_STEPS = 720

Rays = dict[tuple[int, float], tuple[int, float]]  # by target and its height: direction row, zenith


def with_mutual_sights(values: Measurements, unplaced: Bools) -> Measurements | None:
    """With the directions between two stations, if their other sights give them."""
    rays = _rays(values, unplaced)
    seen_by = defaultdict(list)
    for setup, targets in rays.items():
        for target in targets:
            seen_by[target].append(setup)
    shared = Counter(
        (a, b)
        for setups in seen_by.values()
        for a, b in combinations(setups[:20], 2)
        if a[0] != b[0]
    )
    for (a, b), count in shared.most_common(_MOST_PAIRS):
        if count < _LEAST_TARGETS:
            break
        common = sorted(rays[a].keys() & rays[b].keys())[:_MOST_TARGETS]
        rows, zeniths = ([[rays[s][t][i] for t in common] for s in (a, b)] for i in (0, 1))
        first, second = _unit_vectors(values.value[np.array(rows)], np.array(zeniths))
        bases = (_base(first[some], second[some]) for some in _selections(len(common)))
        if directions := next(filter(None, bases), None):
            added = select(values, np.array(rows)[:, 0])
            added = replace(added, target=added.station[::-1], value=np.array(directions))
            return concatenated(values, added)
    return None


def _selections(count: int) -> Iterator[Ints]:
    """All targets, and then a third of them at a time, to get round a wrong sight."""
    yield np.arange(count)
    if count > _LEAST_TARGETS:
        for first in range(0, count, max(count // 6, 1)):
            yield (first + np.arange(max(count // 3, _LEAST_TARGETS))) % count


def _rays(values: Measurements, unplaced: Bools) -> dict[tuple[int, int], Rays]:
    """By station and setup: the sights to unplaced targets that have both angles."""
    live = unplaced[values.target]
    zeniths = select(values, live & (values.kind == Kind.ZENITH))
    sights = zip(zeniths.station.tolist(), zeniths.target.tolist())
    zenith_of = dict(zip(sights, zip(zeniths.ht.tolist(), zeniths.value.tolist())))
    rays: dict[tuple[int, int], Rays] = defaultdict(dict)
    for row in np.flatnonzero(live & (values.kind == Kind.DIRECTION)).tolist() if zenith_of else ():
        station, target = int(values.station[row]), int(values.target[row])
        if (station, target) in zenith_of:
            ht, zenith = zenith_of[station, target]
            rays[station, int(values.setup[row])][target, ht] = row, zenith
    return rays


def _unit_vectors(direction: Floats, zenith: Floats) -> Floats:
    level = np.sin(zenith)
    return np.stack([level * np.cos(direction), level * np.sin(direction), np.cos(zenith)], axis=-1)


def _turned(rays: Floats, turns: Floats) -> Floats:
    """[turn, target, axis]"""
    level = (rays[:, 0] + 1j * rays[:, 1]) * np.exp(1j * turns)[:, None]
    return np.stack([level.real, level.imag, np.broadcast_to(rays[:, 2], level.shape)], axis=-1)


def _planes(first: Floats, second: Floats, turns: Floats) -> tuple[Floats, Floats]:
    """For each turn the base that fits best, and by how much each target misses it."""
    normals = np.cross(first, _turned(second, turns))
    bases = np.linalg.eigh(normals.transpose(0, 2, 1) @ normals)[1][:, :, 0]
    return bases, np.abs(normals @ bases[:, :, None])[:, :, 0]


def _best_fits(first: Floats, second: Floats) -> list[tuple[float, float, Floats]]:
    """The worst miss, the turn and the base, for each turn that fits better than its neighbours."""
    width = math.tau / _STEPS
    turns = np.arange(_STEPS) * width
    costs = (_planes(first, second, turns)[1] ** 2).sum(axis=1)
    fits = []
    for turn in turns[(costs < np.roll(costs, 1)) & (costs <= np.roll(costs, -1))][:6]:
        for reach in width * 0.1 ** np.arange(4):
            near = turn + np.linspace(-reach, reach, 21)
            bases, misses = _planes(first, second, near)
            best = (misses**2).sum(axis=1).argmin()
            turn = near[best]
        fits.append((float(misses[best].max()), float(turn), bases[best]))
    return fits


def _base(first: Floats, second: Floats) -> tuple[float, float] | None:
    """The direction from each station to the other, if just one fits and has the targets ahead."""
    found = []
    for miss, turn, base in _best_fits(first, second):
        turned = _turned(second, np.array([turn]))[0]
        normals = np.cross(first, turned)
        ranges = np.array(
            [(np.cross(base, rays) * normals).sum(axis=1) for rays in (turned, first)]
        )
        if miss < _FITS and ((ranges > 0).all() or (ranges < 0).all()):
            bearing = math.atan2(base[1], base[0]) + math.pi * (ranges[0, 0] < 0)
            found.append((bearing, bearing + math.pi - turn))
    return found[0] if len(found) == 1 else None
