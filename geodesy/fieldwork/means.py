"""Means of repeated readings, without those that disagree."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..angles import circular_median, signed
from ..arrays import Bools, Floats, Ints, blanks, group_mean, group_median, group_sum
from .rounds import GROSS

_SIGMAS = 6  # a robust sd from few readings is often too small, so the limit is wide
_WIDEST = 15  # times the least tolerance


@dataclass(frozen=True)
class Tolerance:
    """How far each reading may lie from the median of its sight."""

    least: Floats
    adapts: bool  # whether it widens for a book that scatters more

    def of(self, sight: Ints, offset: Floats, rows: Ints) -> Floats:
        """σ = 1.4826·median|Δ|/√2, from the differences Δ of successive readings of a sight."""
        least = self.least[rows]
        order = np.argsort(sight, kind="stable")
        steps = np.abs(np.diff(offset[order]))[np.diff(sight[order]) == 0]
        if not self.adapts or len(steps) < 5:
            return least
        return np.clip(_SIGMAS * 1.4826 * np.median(steps) / math.sqrt(2), least, _WIDEST * least)


@dataclass(frozen=True)
class Means:
    """One quantity. NaN for a sight that lacks it, or whose readings have no majority."""

    value: Floats  # by sight
    count: Ints  # by sight, of the readings used
    residual: Floats  # by pointing: mean minus reading
    rejected: Bools  # by pointing


def middle(group: Ints, values: Floats, size: int) -> Floats:
    """The median, halfway between the two middle values if need be."""
    return (group_median(group, values, size) - group_median(group, -values, size)) / 2


def screen(
    sight: Ints, values: Floats, size: int, tolerance: Tolerance, rows: Ints, circular: bool
) -> tuple[Floats, Floats, Bools]:
    """A value near each sight's readings, each reading's offset from it, and which agree.

    Readings agree if they lie within the tolerance of the median, and are the majority.
    """
    centre = (circular_median if circular else group_median)(sight, values, size)
    offset = values - centre[sight]
    offset = signed(offset) if circular else offset
    apart = np.abs(offset - middle(sight, offset, size)[sight])
    kept = apart <= tolerance.of(sight, offset, rows) * (1 + 1e-9)
    majority = 2 * np.bincount(sight[kept], minlength=size) > np.bincount(sight, minlength=size)
    return centre, offset, kept & majority[sight]


def mean_of_faces(sight: Ints, values: Floats, face_two: Bools, size: int) -> Floats:
    """Each face counts once, however often it was read, so that its errors cancel."""
    one, two = (group_mean(sight[face], values[face], size) for face in (~face_two, face_two))
    return np.where(np.isnan(one), two, np.where(np.isnan(two), one, (one + two) / 2))


def average(
    sight: Ints,
    values: Floats,
    size: int,
    tolerance: Tolerance,
    circular: bool = False,
    face_two: Bools | None = None,
) -> Means:
    rows = np.flatnonzero(~np.isnan(values))
    own = sight[rows]
    centre, offset, kept = screen(own, values[rows], size, tolerance, rows, circular)
    faces = np.zeros(len(rows), dtype=bool) if face_two is None else face_two[rows]
    mean = mean_of_faces(own[kept], offset[kept], faces[kept], size)
    return gathered(centre, mean, own, offset, kept, rows, len(values))


def gathered(
    centre: Floats, mean: Floats, sight: Ints, offset: Floats, kept: Bools, rows: Ints, total: int
) -> Means:
    """Where there is no mean, the residual counts from the median."""
    residual, rejected = blanks(total), np.zeros(total, dtype=bool)
    reference = np.where(np.isnan(mean), middle(sight, offset, len(mean)), mean)
    residual[rows], rejected[rows] = reference[sight] - offset, ~kept
    return Means(centre + mean, np.bincount(sight[kept], minlength=len(mean)), residual, rejected)


def face_error(
    group: Ints, sight: Ints, values: Floats, face_two: Bools, scale: Floats, size: int
) -> tuple[Floats, Floats]:
    """Half of face one minus face two, times `scale`, for each setup: as applied, and as seen.

    It is the median over successive pointings to one target in opposite faces. A setup with one
    or two such pairs takes the book's, since a wrong pointing would pass for the instrument's.
    """
    order = np.flatnonzero(~np.isnan(values))
    order = order[np.argsort(sight[order], kind="stable")]
    a, b = order[:-1], order[1:]
    half = signed(values[a] - values[b]) / 2 * np.where(face_two[a], -1, 1) * scale[a]
    pairs = (sight[a] == sight[b]) & (face_two[a] != face_two[b]) & (np.abs(half) < GROSS)
    half, owner = half[pairs], group[a[pairs]]
    if not len(half):
        return np.zeros(size), blanks(size)
    own = middle(owner, half, size)
    general = np.median(half) if len(half) > 2 else half[np.abs(half).argmin()]
    count = np.bincount(owner, minlength=size)
    return np.where(count > 2, own, np.where(count > 0, general, 0.0)), own


def pooled_sd(group: Ints, sight: Ints, means: Means, size: int, unknowns: Floats) -> Floats:
    """Of one reading, for each setup: √([vv]/f), f = readings − sights − further unknowns."""
    used = ~np.isnan(means.residual) & ~means.rejected
    freedom = group_sum(group[used], 1 - 1 / means.count[sight[used]], size) - unknowns
    squares = group_sum(group[used], means.residual[used] ** 2, size)
    return np.where(freedom > 0.5, np.sqrt(squares / np.maximum(freedom, 0.5)), np.nan)
