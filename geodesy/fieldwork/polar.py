"""The instrument's own polar computation, done again: a check on a field book, and a first map.

Positions are complex here, north + i·east, so that a sight is s·sin z·exp(i·azimuth).
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

import numpy as np

from ..angles import circular_median
from ..arrays import Bools, Complexes, Floats, Ints, group_median, runs
from ..progress import Progress
from ..readings.faces import face_two_by_zenith
from ..readings.slopes import horizontal_distance, run_and_rise
from ..reduction.curvature import bend
from ..settings import Settings
from ..survey import Observations


@dataclass(frozen=True)
class Rays:
    """Each pointing from the instrument's axis to the target's mark, on its circle, in metres."""

    direction: Floats  # in face one
    reach: Floats  # horizontal
    rise: Floats

    @classmethod
    def of(cls, book: Observations, face_two: Bools | None = None) -> Rays:
        """Unless `face_two` says otherwise, the zenith tells the face, as in an instrument."""
        face_two = face_two_by_zenith(book.zenith) if face_two is None else face_two
        reach, is_slope = horizontal_distance(book), ~np.isnan(book.slope_dist)
        length = np.where(is_slope, book.slope_dist, reach)
        up = run_and_rise(book.zenith, length, is_slope, bend(Settings()))[1]
        rise = np.where(np.isnan(up), book.dh - np.nan_to_num(book.hi), up - np.nan_to_num(book.ht))
        direction = book.direction + math.pi * face_two
        return cls(*(np.where(book.use, values, np.nan) for values in (direction, reach, rise)))

    @property
    def vector(self) -> Complexes:
        return self.reach * (np.cos(self.direction) + 1j * np.sin(self.direction))


def tolerance(reach: Floats) -> Floats:
    """Rounding, and a scale factor that the instrument may have applied."""
    return 0.02 + 1e-3 * reach


def fitted_orientation(setup: Ints, rays: Rays, stations: Complexes, stored: Complexes) -> Floats:
    """For each setup, the median of azimuth minus direction over the stored results."""
    turn = np.angle(stored - stations[setup]) - rays.direction
    known = ~np.isnan(turn)
    return circular_median(setup[known], turn[known], len(stations))


def misfit(setup: Ints, rays: Rays, stations: Complexes, stored: Complexes) -> Floats:
    """How far each stored result lies from the one that its readings give."""
    turn = fitted_orientation(setup, rays, stations, stored)[setup]
    return np.abs(stations[setup] + rays.vector * (np.cos(turn) + 1j * np.sin(turn)) - stored)


def unrecorded_moves(setup: Ints, rays: Rays, stored: Complexes, height: Floats) -> Ints:
    """The rows at which the stored results start to come from another instrument position.

    On an oriented circle, result minus ray is the instrument. A result that agrees with neither of
    its neighbours is an offset point, and no move.
    """
    rows = np.flatnonzero(~np.isnan(stored - rays.vector))
    place, axis = stored - rays.vector, height - rays.rise

    def steps(rows: Ints) -> tuple[Bools, Floats, Floats]:
        near = tolerance(np.maximum(rays.reach[rows[1:]], rays.reach[rows[:-1]]))
        return np.diff(setup[rows]) == 0, np.abs(np.diff(place[rows])), near

    within, step, near = steps(rows)
    # Only results that lie well apart can show that the circle is oriented.
    apart = np.abs(np.diff(stored[rows]))
    telling, group, size = within & (apart > 5), setup[rows[1:]], setup.max() + 1
    agrees = telling & (step < 0.003 + 5e-4 * apart)
    oriented = 2 * np.bincount(group[agrees], minlength=size) > np.bincount(
        group[telling], minlength=size
    )
    stays = within & (step < near) & oriented[group]
    rows = rows[(np.r_[stays, False] | np.r_[False, stays])[: len(rows)]]
    within, step, near = steps(rows)
    return rows[1:][within & ((step >= near) | (np.abs(np.diff(axis[rows])) > near / 2))]


def implied_stations(
    setup: Ints, rays: Rays, stored: Complexes, height: Floats, size: int
) -> tuple[Complexes, Floats]:
    """For each setup, the position and the axis height on which its results agree, else NaN."""
    place = stored - rays.vector
    rows = ~np.isnan(place)
    group, place = setup[rows], place[rows]
    middle = group_median(group, place.real, size) + 1j * group_median(group, place.imag, size)
    agree = np.abs(place - middle[group]) < tolerance(rays.reach[rows])
    count = np.bincount(group, minlength=size)
    sure = (count > 0) & (np.bincount(group[agree], minlength=size) > 0.8 * count)
    axis = height - rays.rise
    rows = ~np.isnan(axis)
    axis = group_median(setup[rows], axis[rows], size)
    return np.where(sure, np.round(middle, 3), np.nan), np.where(sure, np.round(axis, 3), np.nan)


def carry_positions(
    book: Observations,
    rays: Rays,
    orientation: Floats,
    place: dict[str, complex],
    height: dict[str, float],
    progress: Progress,
) -> None:
    """Adds to `place` and `height` every target that can be reached, in the order of the book.

    A setup without a stated orientation takes it from its first sight to a known point.
    """
    stations, targets = book.station.tolist(), book.target.tolist()
    directions, vectors = rays.direction.tolist(), rays.vector.tolist()
    steps = (rays.rise + np.nan_to_num(book.hi)).tolist()
    for start, end in runs(book.setup):
        progress.check()
        here, level = place.get(stations[start]), height.get(stations[start])
        turn = float(orientation[book.setup[start]])
        for row in range(start, end):
            if here is not None and math.isnan(turn) and targets[row] in place:
                turn = cmath.phase(place[targets[row]] - here) - directions[row]
            if level is not None and not math.isnan(steps[row]):
                height.setdefault(targets[row], level + steps[row])
        if here is None or math.isnan(turn):
            continue
        rotation = cmath.exp(1j * turn)
        for row in range(start, end):
            if not cmath.isnan(vectors[row]):
                place.setdefault(targets[row], here + vectors[row] * rotation)
