"""The mean of repeated readings, by its purpose. In each, the two faces count alike.

`screened_means`  to reduce rounds: readings that disagree with the majority are left out
`weighted_means`  to compute with: every reading counts by its weight, and strays are marked
`typical_values`  to start from: the median, which no single blunder can move

An adjustment is the fourth. It keeps every reading, and balances the faces by their weights.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..angles import GON, MGON, circular_median, signed
from ..arrays import Bools, Floats, Ints, blanks, group_any, group_mean, group_median, group_sum
from .faces import face_balance

GROSS = 0.1 * GON  # more than any instrument error, less than any deliberate move of the circle
_SIGMAS = 6  # a robust sd from few readings is often too small, so the limit is wide
_COLLIMATION = 15 * MGON  # by which one face may stand off the mean of both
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


@dataclass(frozen=True)
class WeightedMeans:
    value: Floats  # by sight
    sd: Floats  # by sight
    stray: Bools  # by reading: too far from its mean


def weighted_means(
    sight: Ints, values: Floats, sd: Floats, face_two: Bools, circular: bool, sigmas: float
) -> WeightedMeans:
    """`sight` counts from 0 without gaps. A reading strays by more than `sigmas` times its sd."""
    size = int(sight.max(initial=-1)) + 1
    weight = face_balance(sight, face_two, sd**-2.0) / sd**2
    share = weight / group_sum(sight, weight, size)[sight]
    if circular:
        centre = circular_median(sight, values, size)[sight]
        values = centre + signed(values - centre)
    mean = group_sum(sight, share * values, size)
    both_faces = group_any(sight, face_two, size) & group_any(sight, ~face_two, size)
    limit = sigmas * sd + _COLLIMATION * circular * both_faces[sight]
    stray = np.abs(values - mean[sight]) > limit
    return WeightedMeans(mean, np.sqrt(group_sum(sight, (share * sd) ** 2, size)), stray)


def typical_values(sight: Ints, values: Floats, face_two: Bools, circular: bool) -> Floats:
    """The median of each sight. Halfway between those of its faces, unless one is grossly off."""
    size = int(sight.max(initial=-1)) + 1
    median = _median(sight, values, size, circular)
    if not circular or not face_two.any():
        return median
    one, two = (circular_median(sight[f], values[f], size) for f in (~face_two, face_two))
    half = signed(two - one) / 2
    return np.where(np.abs(half) < GROSS, one + half, median)


def _median(sight: Ints, values: Floats, size: int, circular: bool) -> Floats:
    return (circular_median if circular else group_median)(sight, values, size)


def middle(group: Ints, values: Floats, size: int) -> Floats:
    """The median, halfway between the two middle values if need be."""
    return (group_median(group, values, size) - group_median(group, -values, size)) / 2


def screen(
    sight: Ints, values: Floats, size: int, tolerance: Tolerance, rows: Ints, circular: bool
) -> tuple[Floats, Floats, Bools]:
    """A value near each sight's readings, each reading's offset from it, and which agree.

    Readings agree if they lie within the tolerance of the median, and are the majority.
    """
    centre = _median(sight, values, size, circular)
    offset = values - centre[sight]
    offset = signed(offset) if circular else offset
    apart = np.abs(offset - middle(sight, offset, size)[sight])
    kept = apart <= tolerance.of(sight, offset, rows) * (1 + 1e-9)
    majority = 2 * np.bincount(sight[kept], minlength=size) > np.bincount(sight, minlength=size)
    return centre, offset, kept & majority[sight]


def mean_of_faces(sight: Ints, values: Floats, face_two: Bools, size: int) -> Floats:
    """Each face counts once, however often it was read, so that its errors cancel."""
    weight = face_balance(sight, face_two, np.ones(len(sight)))
    return group_mean(sight, weight * values, size) / group_mean(sight, weight, size)


def screened_means(
    sight: Ints,
    values: Floats,
    face_two: Bools,
    size: int,
    tolerance: Tolerance,
    circular: bool = False,
) -> Means:
    rows = np.flatnonzero(~np.isnan(values))
    own = sight[rows]
    centre, offset, kept = screen(own, values[rows], size, tolerance, rows, circular)
    mean = mean_of_faces(own[kept], offset[kept], face_two[rows][kept], size)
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
