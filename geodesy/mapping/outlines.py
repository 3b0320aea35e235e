"""Parcel boundaries as rings of straight sides and circular arcs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, group_sum


class Ring(NamedTuple):
    """A boundary as it is drawn. It need not repeat its first vertex."""

    parcel: int
    hole: bool
    vertices: Floats  # [vertex, east/north/height]
    on_arc: Sequence[int] = ()  # the vertices that lie on an arc between their neighbours


@dataclass(frozen=True)
class Outlines:
    """One entry per corner, and for the side that leaves it. Positions are east + i·north."""

    count: int  # of parcels, some of which may have no ring
    ring_parcel: Ints
    ring_is_hole: Bools
    ring: Ints
    position: np.ndarray
    height: Floats
    arc_point: np.ndarray  # a point on the side if it is an arc, else NaN

    @classmethod
    def of(cls, rings: Sequence[Ring], count: int) -> Outlines:
        sizes = np.array([len(ring.vertices) for ring in rings], dtype=np.int64)
        vertices = np.concatenate([np.empty((0, 3)), *(ring.vertices for ring in rings)])
        starts = (np.cumsum(sizes) - sizes).tolist()
        on_arc = np.array([s + i for s, ring in zip(starts, rings) for i in ring.on_arc], np.int64)
        position = vertices[:, 0] + 1j * vertices[:, 1]
        arc_point = np.full(len(position), complex(np.nan, np.nan))
        arc_point[on_arc - 1] = position[on_arc]
        ring = np.repeat(np.arange(len(rings)), sizes)
        corners = np.delete(np.arange(len(position)), on_arc)
        # A vertex that is repeated, as the last of a ring is, starts no side.
        corners = corners[position[corners] != position[corners][_following(ring[corners])]]
        return cls(
            count,
            np.array([ring.parcel for ring in rings], dtype=np.int64),
            np.array([ring.hole for ring in rings], dtype=bool),
            ring[corners],
            position[corners],
            vertices[corners, 2],
            arc_point[corners],
        )

    @cached_property
    def parcel(self) -> Ints:
        return self.ring_parcel[self.ring]

    @cached_property
    def following(self) -> Ints:
        return _following(self.ring)

    @cached_property
    def previous(self) -> Ints:
        return np.argsort(self.following)

    @cached_property
    def chord(self) -> np.ndarray:
        return self.position[self.following] - self.position

    @cached_property
    def turn(self) -> Floats:
        """The central angle θ of each side, anticlockwise in x, y. It is 0 for a straight side."""
        before = self.arc_point - self.position
        after = self.position[self.following] - self.arc_point
        turn = np.nan_to_num(2 * np.angle(after * before.conj()))
        return np.where((before == 0) | (after == 0) | (np.abs(turn) < 1e-12), 0.0, turn)

    @cached_property
    def length(self) -> Floats:
        """Along the arc: c · (θ/2) / sin(θ/2)."""
        return np.abs(self.chord) / np.sinc(self.turn / (2 * np.pi))

    @property
    def radius(self) -> Floats:
        """NaN for a straight side."""
        return self.length / np.where(self.turn == 0, np.nan, np.abs(self.turn))

    @cached_property
    def origin(self) -> np.ndarray:
        """The first corner of each parcel. Products of whole coordinates would lose the mm²."""
        origin = np.zeros(self.count, dtype=complex)
        parcels, first = np.unique(self.parcel, return_index=True)
        origin[parcels] = self.position[first]
        return origin

    @cached_property
    def ring_area(self) -> Floats:
        """Gauss's ½ Σ (xᵢ·Δyᵢ − yᵢ·Δxᵢ) with the arcs' segments: positive if anticlockwise."""
        reduced = self.position - self.origin[self.parcel]
        triangle = (reduced.conj() * self.chord).imag / 2
        segment = np.abs(self.chord) ** 2 * segment_factor(self.turn)
        return group_sum(self.ring, triangle + segment, len(self.ring_parcel))

    @cached_property
    def inside(self) -> Floats:
        """For each side: +1 if its parcel lies to the left in x, y, and −1 if to the right."""
        return (np.sign(self.ring_area) * np.where(self.ring_is_hole, -1, 1))[self.ring]

    @cached_property
    def corner_angle(self) -> Floats:
        """The angle inside the parcel, between the tangents where a side is an arc."""
        arriving = (np.angle(self.chord) + self.turn / 2)[self.previous]
        return np.pi - self.inside * signed(self._leaving - arriving)

    @property
    def bisector(self) -> Floats:
        """The direction into the parcel from each corner, anticlockwise from x."""
        return self._leaving + self.inside * self.corner_angle / 2

    @cached_property
    def mark(self) -> Ints:
        """Corners at the same place share a number. The numbers run in order of first use."""
        _, first, inverse = np.unique(self.position, return_index=True, return_inverse=True)
        return np.argsort(np.argsort(first))[inverse]

    def per_parcel(self, values: Floats) -> Floats:
        """The sum over each parcel's corners. NaN for a parcel without any."""
        total = group_sum(self.parcel, values, self.count)
        return np.where(np.bincount(self.parcel, minlength=self.count) > 0, total, np.nan)

    @property
    def _leaving(self) -> Floats:
        return np.angle(self.chord) - self.turn / 2


def segment_factor(turn: Floats) -> Floats:
    """A segment's area over its squared chord: (θ − sin θ) / (8 sin²(θ/2))."""
    flat = np.abs(turn) < 1e-2  # there θ − sin θ cancels, and the series does not
    safe = np.where(flat, 1.0, turn)
    series = turn / 12 * (1 + turn**2 / 30 + turn**4 / 840)
    return np.where(flat, series, (safe - np.sin(safe)) / (8 * np.sin(safe / 2) ** 2))


def _following(ring: Ints) -> Ints:
    following = np.arange(1, len(ring) + 1)
    first = np.flatnonzero(np.diff(ring, prepend=-1))
    following[np.flatnonzero(np.diff(ring, append=-1))] = first
    return following
