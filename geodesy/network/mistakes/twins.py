"""Two ids that come out at one place, as a mistyped name makes them."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, line_key, pair_key
from ..model import Network
from .finding import Cause, Finding, Mistake

_SIGMAS = 4.0
_LEAST, _MOST = 0.005, 0.1  # metres
_MOST_BETWEEN_TARGETS = 0.02  # the two sides of a post or a kerb are hardly further apart
_NAMED = 200


def find_twins(network: Network, coordinates: Floats, sd: Floats, adjusted: Bools) -> list[Finding]:
    """`sd` is that of each point as a whole. Points with a sight between them are two."""
    values, size, metres = network.measurements, len(coordinates), network.plane.metres
    observed = values.count_at_points(values.target >= 0, size) > 0
    first, second = _near_pairs(coordinates, observed, _MOST / metres)
    line = np.nan_to_num(coordinates[second] - coordinates[first])
    apart = np.linalg.norm(line, axis=1)
    occupied = np.bincount(values.station[values.target >= 0], minlength=size) > 0
    most = np.where(occupied[first] | occupied[second], _MOST, _MOST_BETWEEN_TARGETS)
    limit = np.clip(_SIGMAS * np.hypot(sd[first], sd[second]), _LEAST / metres, most / metres)
    twin = (apart <= limit) & (adjusted[first] | adjusted[second])
    if not twin.any():
        return []
    sights = line_key(values.station, values.target, size)[values.target >= 0]
    twin &= ~np.isin(line_key(first, second, size), sights)
    count, found = values.count_at_points(values.target >= 0, size), []
    for i in np.flatnonzero(twin)[:_NAMED].tolist():
        # The name that is used less is likelier to be the slip.
        usual, rare = sorted((int(first[i]), int(second[i])), key=lambda point: -count[point])
        rows = np.flatnonzero(values.touching(np.arange(size) == rare) & (values.entry >= 0))
        found.append(Finding([Mistake(Cause.TWIN, rows, rare, usual, float(apart[i]))]))
    return found


def _near_pairs(coordinates: Floats, among: Bools, reach: float) -> tuple[Floats, Floats]:
    """Two points within `reach` share a cell in one of four grids, offset by half a cell."""
    points = np.flatnonzero(among & ~np.isnan(coordinates[:, 0]))
    place, keys = coordinates[points, :2] / (2 * reach), [np.zeros(0, dtype=np.int64)]
    for offset in (0, 0.5, 0.5j, 0.5 + 0.5j):
        cell = np.floor(place[:, 0] + offset.real) + 1j * np.floor(place[:, 1] + offset.imag)
        order = np.argsort(cell, kind="stable")
        for step in (1, 2, 3):
            same = cell[order[step:]] == cell[order[:-step]]
            ends = points[order[:-step][same]], points[order[step:][same]]
            keys.append(pair_key(*ends, len(coordinates)))
    return np.divmod(np.unique(np.concatenate(keys)), len(coordinates))
