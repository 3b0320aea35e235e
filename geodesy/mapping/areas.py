"""Areas from coordinates, their precision, and their comparison with a record."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts, group_sum, pair_key
from .outlines import Outlines, segment_factor


class Rule(IntEnum):
    OF_1912 = 0
    OF_1912_BY_EXCEPTION = 1
    SUM = 2
    ROOT = 3


@dataclass(frozen=True)
class Tolerance:
    rule: Rule = Rule.OF_1912
    a: float = 0.0
    b: float = 0.0
    c: float = 0.0

    def of(self, area: Floats) -> Floats:
        """The permitted difference in m², for areas in m²."""
        if self.rule is Rule.SUM:
            return self.a + self.b * np.sqrt(area) + self.c * area
        if self.rule is Rule.ROOT:
            return np.sqrt(self.a + self.b * area + self.c * area**2)
        ares = area / 100
        allowed = 0.01 * np.sqrt(60 * ares + 0.02 * ares**2) * 100
        return allowed * (1.5 if self.rule is Rule.OF_1912_BY_EXCEPTION else 1.0)


@dataclass(frozen=True)
class ParcelAreas:
    """One entry per parcel. Areas are in m², and NaN where `fault` says why there is none."""

    id: Texts
    fault: Texts
    grid: Floats
    ellipsoid: Floats
    ground: Floats
    height: Floats
    sd: Floats
    perimeter: Floats
    recorded: Floats
    difference: Floats  # computed minus recorded
    tolerance: Floats
    suspect: Bools  # a corner, or a point on an arc, was given as suspect

    @property
    def compared(self) -> Bools:
        return ~np.isnan(self.difference)

    @property
    def exceeds(self) -> Bools:
        return np.abs(self.difference) > self.tolerance + 1e-6

    @property
    def status(self) -> Texts:
        cases = [self.fault != "", self.exceeds, self.compared]
        return np.select(cases, ["invalid", "exceeds", "within"], "measured").astype(object)


def grid_areas(outlines: Outlines) -> Floats:
    """The parts less the holes, in the layer's unit squared."""
    rings = np.abs(outlines.ring_area) * np.where(outlines.ring_is_hole, -1, 1)
    total = group_sum(outlines.ring_parcel, rings, outlines.count)
    return np.where(total > 0, total, np.nan)


def area_sd(outlines: Outlines, corner_sd: Floats, arc_sd: Floats) -> Floats:
    """σ² = ¼ Σ ((yᵢ₊₁ − yᵢ₋₁)² σ²ₓ + (xᵢ₊₁ − xᵢ₋₁)² σ²ᵧ), with further terms for arcs.

    Both arrays are [side, east/north], and the points are independent. An arc whose point has no
    standard deviation moves with its ends and keeps its central angle.
    """
    chord, turn, previous = outlines.chord, outlines.turn, outlines.previous
    surveyed = (turn != 0) & ~np.isnan(arc_sd[:, 0])
    # A segment is c²·g(θ), and θ is twice the bend at the arc's point. Gradients are ∂x + i·∂y.
    factor = segment_factor(turn)
    by_chord = 2 * factor * chord
    by_start, by_end = np.zeros_like(chord), np.zeros_like(chord)
    slope = 0.25 - factor[surveyed] / np.tan(turn[surveyed] / 2)  # g′(θ)
    by_bend = 2j * np.abs(chord[surveyed]) ** 2 * slope
    before = (outlines.arc_point - outlines.position)[surveyed]
    by_start[surveyed] = by_bend / before.conj()
    by_end[surveyed] = by_bend / (chord[surveyed] - before).conj()
    gradient = -0.5j * (chord + chord[previous]) + by_start - by_chord
    gradient = (gradient + (by_end + by_chord)[previous]) * outlines.inside

    # Where two rings of a parcel touch, one point moves both.
    key = pair_key(outlines.parcel, outlines.mark, len(chord) + 1)
    _, first, same = np.unique(key, return_index=True, return_inverse=True)
    variance = np.zeros(len(chord))
    for axis, part in enumerate((np.real, np.imag)):
        whole = group_sum(same, part(gradient), len(first))
        variance[first] += (whole * corner_sd[first, axis]) ** 2
        variance += np.where(surveyed, part(by_start + by_end) * arc_sd[:, axis], 0.0) ** 2
    return np.sqrt(outlines.per_parcel(variance))


def mean_heights(outlines: Outlines, height: Floats) -> Floats:
    """The mean over those corners of each parcel that have a height."""
    count = outlines.per_parcel(1.0 * ~np.isnan(height))
    return outlines.per_parcel(np.nan_to_num(height)) / np.where(count > 0, count, np.nan)


def nearest_within(wanted: np.ndarray, known: np.ndarray, reach: float) -> Ints:
    """For each wanted position (east + i·north), the nearest known one within reach, or −1."""
    found, gap = np.full(len(wanted), -1), np.full(len(wanted), np.nextafter(reach, np.inf))
    asking = np.flatnonzero(np.isfinite(wanted))
    usable = np.flatnonzero(np.isfinite(known))
    usable = usable[np.unique(known[usable], return_index=True)[1]]
    # Complex numbers sort by strip, then northward within it.
    keys = np.floor(known.real[usable] / (2 * reach)) + 1j * known.imag[usable]
    order = np.argsort(keys)
    keys, usable = keys[order], usable[order]
    for strip in (0, 1):
        key = np.floor((wanted.real[asking] - reach) / (2 * reach)) + strip
        key = key + 1j * wanted.imag[asking]
        at = np.searchsorted(keys, key - 1j * reach)
        end, rows = np.searchsorted(keys, key + 1j * reach, side="right"), asking
        while (left := at < end).any():
            at, end, rows = at[left], end[left], rows[left]
            apart = np.abs(known[usable[at]] - wanted[rows])
            closer = apart < gap[rows]
            found[rows[closer]], gap[rows[closer]] = usable[at[closer]], apart[closer]
            at = at + 1
    return found
