"""By how much a set of coordinates misses each value."""

from __future__ import annotations

import numpy as np

from ...angles import circular_median, signed
from ...arrays import Floats, blanks
from ...measurements import Kind, Measurements
from ...plane import Plane

_LEVELLING_LINE = 100.0  # metres: the length of a sight between points without positions


def misses(
    values: Measurements, coordinates: Floats, plane: Plane, shortest: float = 0.0
) -> Floats:
    """Relative to the length of the sight, so that all kinds compare. Blank if an end is.

    A sight counts as at least `shortest` long, since a short one magnifies every error of position.
    """
    east, north, up = (coordinates[values.target] - coordinates[values.station]).T
    level, rise = np.hypot(east, north), up + values.ht - values.hi
    slope, bearing = np.hypot(level, rise), plane.bearing(east, north)
    angles = values.kind == Kind.ANGLE
    back = coordinates[values.backsight[angles]] - coordinates[values.station[angles]]
    bearing[angles] -= plane.bearing(back[:, 0], back[:, 1])
    computed = [bearing] * 3 + [np.arctan2(level, rise), level, slope, up, east, north, up]
    miss = np.choose(values.kind, computed) - values.value
    miss[values.kind == Kind.DIRECTION] -= _orientations(values, miss)
    length = np.where(values.in_height & values.in_plane, slope, level)
    length = np.where(np.isnan(length), _LEVELLING_LINE / plane.metres, length).clip(1e-9)
    across = np.where(values.angular, signed(miss) * length, miss)
    return np.abs(across) / np.maximum(length, shortest)


def typical_length(values: Measurements, coordinates: Floats) -> float:
    """The median of the sights whose ends have positions."""
    east, north, _ = (coordinates[values.target] - coordinates[values.station]).T
    lengths = np.hypot(east, north)
    return float(np.median(lengths[lengths > 0])) if (lengths > 0).any() else 0.0


def _orientations(values: Measurements, offsets: Floats) -> Floats:
    """For each direction, the median offset of its setup."""
    rows = values.kind == Kind.DIRECTION
    offsets, found = offsets[rows], blanks(int(rows.sum()))
    known = ~np.isnan(offsets)
    if known.any():
        setups, setup = np.unique(values.setup[rows][known], return_inverse=True)
        found[known] = circular_median(setup, offsets[known], len(setups))[setup]
    return found
