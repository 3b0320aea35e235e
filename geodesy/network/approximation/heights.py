"""Approximate heights: carried along height differences, or found from slope distances alone."""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import median

import numpy as np

from ...arrays import Floats, Ints
from ...measurements import Kind, Links, Measurements


def carry_heights(height: Floats, rises: Links) -> Floats:
    """Outward from the known heights. Each point takes the median of what its neighbours say."""
    if not np.isnan(height[np.r_[rises.first, rises.second]]).any():
        return height
    steps: dict[int, list[tuple[int, float]]] = defaultdict(list)
    for start, end, rise in zip(rises.first.tolist(), rises.second.tolist(), rises.value.tolist()):
        steps[start].append((end, rise))
        steps[end].append((start, -rise))
    known = height.tolist()
    queue = [point for point in steps if not math.isnan(known[point])]
    for point in queue:
        for other, _ in steps[point]:
            if math.isnan(known[other]):
                votes = (known[neighbour] - rise for neighbour, rise in steps[other])
                known[other] = median(vote for vote in votes if not math.isnan(vote))
                queue.append(other)
    return np.array(known)


def zenith_rises(values: Measurements, coordinates: Floats, slopes: Floats) -> Floats:
    """For each zenith the height difference, from its slope distance or from the positions."""
    line = coordinates[values.target] - coordinates[values.station]
    sin, cos = np.maximum(np.sin(values.value), 1e-9), np.cos(values.value)
    slope = np.where(np.isnan(slopes), np.hypot(line[:, 0], line[:, 1]) / sin, slopes)
    return np.where(values.kind == Kind.ZENITH, slope * cos + values.hi - values.ht, np.nan)


def trilaterate(values: Measurements, coordinates: Floats) -> tuple[bool, Ints]:
    """Fills in points from slope distances to complete points.

    Says whether any was found, and which ones could as well lie mirrored below or above.
    """
    complete = ~np.isnan(coordinates).any(axis=1)
    spheres: dict[int, list[tuple[Floats, float]]] = defaultdict(list)
    rows = (values.kind == Kind.SLOPE_DIST) & (complete[values.station] != complete[values.target])
    for i in np.flatnonzero(rows).tolist():
        ends, lift = (values.station[i], values.target[i]), values.hi[i] - values.ht[i]
        known, new, lift = (*ends, lift) if complete[ends[0]] else (*ends[::-1], -lift)
        spheres[int(new)].append((coordinates[known] + [0, 0, lift], values.value[i]))
    found, ambiguous = False, []
    for point, known_spheres in spheres.items():
        centres, radii = (np.array(column) for column in zip(*known_spheres))
        positions = _crossings(centres, radii, coordinates[point])
        if not positions:
            continue
        misses = [np.abs(np.linalg.norm(centres - p, axis=1) - radii).sum() for p in positions]
        apart = np.linalg.norm(positions[0] - positions[1]) > 1e-3 * radii.min()
        if apart and max(misses) < max(5 * min(misses), 3e-4 * radii.min()):
            ambiguous.append(point)
        else:
            coordinates[point], found = positions[int(np.argmin(misses))], True
    return found, np.array(ambiguous, dtype=np.int64)


def _crossings(centres: Floats, radii: Floats, partial: Floats) -> list[Floats]:
    """Two positions: the differences of the spheres fix all but the weakest direction."""
    free = np.isnan(partial)
    if len(radii) < free.sum():
        return []
    squares = radii**2 - ((centres - partial)[:, ~free] ** 2).sum(axis=1)
    middle = centres[:, free].mean(axis=0)
    local = centres[:, free] - middle
    power = (local**2).sum(axis=1) - squares
    left, size, axes = np.linalg.svd(local, full_matrices=False)
    if len(size) > 1 and size[-2] < 1e-6 * radii.max():
        return []
    foot = (left[:, :-1].T @ power / 2 / size[:-1]) @ axes[:-1]
    off = math.sqrt(max(-power.mean() - foot @ foot, 0))
    positions = [partial.copy(), partial.copy()]
    for position, side in zip(positions, (1, -1)):
        position[free] = middle + foot + side * off * axes[-1]
    return positions
