"""Precision from double measurements: D = √([d²/s]/n), m = D/√2 and M = D/2, per unit length."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, group_mean, number_by_first_use, rank_in_group
from ..readings.precision import default_sd_distance, default_sd_levelling, stated_or
from ..readings.slopes import horizontal_distance
from ..settings import Settings
from ..survey import Observations
from .centring import line_numbers


@dataclass(frozen=True)
class Doubles:
    """Lines that were measured twice. `row` is the first row of each."""

    row: Ints
    first: Floats
    second: Floats
    length: Floats  # in the unit that the precision refers to
    sd: Floats  # expected of the difference

    @property
    def difference(self) -> Floats:
        return self.first - self.second

    @property
    def suspect(self) -> Bools:
        return np.abs(self.difference) > 3 * self.sd

    @property
    def unit_difference(self) -> float:
        """D, the mean difference over a line of length 1."""
        rows = self.length > 0
        if not rows.any():
            return math.nan
        return math.sqrt(np.mean(self.difference[rows] ** 2 / self.length[rows]))


def double_distances(book: Observations, again: Floats, settings: Settings) -> Doubles:
    """`again` is a second measurement in the same row. Slope distances are reduced first."""
    values = horizontal_distance(book)
    values, again = (np.where(d > 0, d, np.nan) for d in (values, again))
    # Faces and rounds of one setup share their errors, and count as one measurement.
    occasion = np.where(np.isnan(book.distance), book.setup, -1 - np.arange(len(book)))
    row, first, second = _pairs(book, values, again, occasion, np.ones(len(book)))
    length = (first + second) / 2
    sd = stated_or(
        stated_or(book.sd_dist, book.sd_slope)[row], default_sd_distance(length, settings)
    )
    return Doubles(row, first, second, length, math.sqrt(2) * sd)


def double_heights(book: Observations, again: Floats, settings: Settings, metres: float) -> Doubles:
    """Height differences, per kilometre of levelling. A line without a length counts as 1 km."""
    sense = np.where(book.station < book.target, 1.0, -1.0)
    again = in_sense_of(book.dh, again)
    row, first, second = _pairs(book, book.dh, again, np.arange(len(book)), sense)
    length = stated_or(book.length, book.distance)[row]
    sd = stated_or(book.sd_dh[row], default_sd_levelling(length, settings, metres))
    kilometres = np.where(length > 0, length * metres / 1000, 1.0)
    return Doubles(row, first, second, kilometres, math.sqrt(2) * sd)


def in_sense_of(dh: Floats, again: Floats) -> Floats:
    """A second value in the row may be written as it was levelled, on the way back."""
    return np.where(np.abs(dh + again) < np.abs(dh - again), -again, again)


def _pairs(
    book: Observations, values: Floats, again: Floats, occasion: Ints, sense: Floats
) -> tuple[Ints, Floats, Floats]:
    """Pairs each line's measurements: out with back as far as they go, then the rest in turn."""
    inline = np.flatnonzero(~np.isnan(values + again))
    rows = np.flatnonzero(~np.isnan(values) & np.isnan(again))
    line = line_numbers(book.station[rows], book.target[rows])
    measurement = number_by_first_use(zip(line.tolist(), occasion[rows].tolist()))
    heads = np.unique(measurement, return_index=True)[1]
    mean = group_mean(measurement, (values * sense)[rows], len(heads))
    line, rows = line[heads], rows[heads]
    outward = book.station[rows] < book.target[rows]
    order = np.lexsort((outward, rank_in_group(2 * line + outward), line))
    line, place = line[order], rank_in_group(line[order])
    closes = np.flatnonzero(place % 2 == 1)
    a, b = np.sort([order[closes - 1], order[closes]], axis=0)
    row = np.r_[inline, rows[a]]
    first = np.r_[values[inline], mean[a] * sense[rows[a]]]
    second = np.r_[again[inline], mean[b] * sense[rows[a]]]
    order = np.argsort(row)
    return row[order], first[order], second[order]
