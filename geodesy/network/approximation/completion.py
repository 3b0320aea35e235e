"""Blank coordinates from known ones: heights and positions in turn."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import (
    Bools,
    Floats,
    blanks,
    components,
    concatenated,
    group_median,
    line_key,
    select,
)
from ...measurements import Kind, Links, Measurements
from ...plane import Plane
from ...progress import Progress
from .heights import carry_heights, trilaterate, zenith_rises
from .pairs import with_mutual_sights
from .positions import find_positions
from .sights import Sights


@dataclass(frozen=True)
class Doubts:
    """By point."""

    ambiguous: Bools  # left blank, since two positions fit
    unscaled: Bools  # in a frame whose scale was chosen at will
    unhanded: Bools  # in a frame that could as well be mirrored
    tried: Bools  # chosen among several positions by trial, or computed from such a point

    @classmethod
    def none(cls, size: int) -> Doubts:
        return cls(*np.zeros((4, size), dtype=bool))

    def __or__(self, other: Doubts) -> Doubts:
        return Doubts(**{name: flags | vars(other)[name] for name, flags in vars(self).items()})


@dataclass(frozen=True)
class Layout:
    coordinates: Floats  # [point, east/north/height]; blank where none was found
    doubts: Doubts

    @classmethod
    def of(cls, coordinates: Floats) -> Layout:
        return cls(coordinates, Doubts.none(len(coordinates)))


@dataclass
class Completion:
    plane: Plane
    progress: Progress
    scans: bool = False  # whether it tries points along their one locus, which is slow
    theodolites: bool = False  # whether it looks for figures that angles alone form
    by_theodolites: bool = False  # it has found such a figure
    effort: int = 0  # how often it has located a point

    def complete(self, values: Measurements, known: Layout, shunned: Bools | None = None) -> Layout:
        """The `shunned` values serve only for the points that the others do not reach."""
        if shunned is not None and shunned.any():
            known = self._laid_out(select(values, ~shunned), values, known)
        return self._laid_out(values, values, known)

    def _laid_out(self, values: Measurements, ties: Measurements, known: Layout) -> Layout:
        """Where angles alone form the figure, it also joins its stations and finds its scale."""
        layout = self._grown(values, ties, known)
        if not self.theodolites:
            return layout
        unplaced = np.isnan(layout.coordinates[:, 0])
        if joined := with_mutual_sights(values, unplaced):
            retry = self._grown(joined, ties, known)
            if np.isnan(retry.coordinates[:, 0]).sum() < unplaced.sum():
                values, layout, self.by_theodolites = joined, retry, True
        unscaled = layout.doubts.unscaled
        # The heights of instrument and target do not scale, so with them it takes several steps.
        for _ in range((3 if (values.hi != values.ht).any() else 1) * int(unscaled.any())):
            if not (scaled := _with_base(values, layout.coordinates, unscaled)):
                break
            layout, self.by_theodolites = self._grown(scaled, ties, known), True
        return layout

    def _grown(self, values: Measurements, ties: Measurements, known: Layout) -> Layout:
        """Only a part that even `ties` do not join to known points gets a datum of its own."""
        coordinates, doubts, size = known.coordinates.copy(), known.doubts, len(known.coordinates)
        placed = values.count_at_points(values.in_plane, size) > 0
        levelled = values.count_at_points(values.in_height, size) > 0

        def missing() -> tuple[Bools, Bools]:
            return placed & np.isnan(coordinates[:, 0]), levelled & np.isnan(coordinates[:, 2])

        if missing()[1].any():
            _seed_heights(ties, coordinates)
        lacking = -1
        while 0 < np.sum(missing()) != lacking:
            lacking = int(np.sum(missing()))
            slopes = _along_sight(values, Kind.SLOPE_DIST, size)
            _carry(values, coordinates, slopes)
            if missing()[0].any():
                sights = Sights(values, _horizontal(values, coordinates, slopes), self.plane, size)
                doubts |= self._place(sights, ties, coordinates, doubts.tried)
                _carry(values, coordinates, slopes)
            doubts |= self._trilaterate(values, coordinates, doubts.tried)
        return Layout(coordinates, doubts)

    def _place(
        self, sights: Sights, ties: Measurements, coordinates: Floats, tried: Bools
    ) -> Doubts:
        """Fills in positions."""
        size, lines = len(coordinates), ties.in_plane
        real, imaginary = (0, 1) if self.plane.mirrored else (1, 0)
        ends = np.where(ties.backsight < 0, ties.target, ties.backsight)
        parts = components(
            size, np.tile(ties.station[lines], 2), np.r_[ties.target[lines], ends[lines]]
        )
        known = np.flatnonzero(
            ~np.isnan(coordinates[:, 0]) & (ties.count_at_points(lines, size) > 0)
        )
        places = coordinates[known, real] + 1j * coordinates[known, imaginary]
        sights.tried.update(np.flatnonzero(tried).tolist())
        found = find_positions(
            sights,
            dict(zip(known.tolist(), places.tolist())),
            parts.tolist(),
            self.scans,
            self.progress,
        )
        self.effort += sights.effort
        points, places = list(found.points), np.array(list(found.points.values()), dtype=complex)
        coordinates[points, real], coordinates[points, imaginary] = places.real, places.imag
        doubts = Doubts.none(size)
        doubts.ambiguous[list(found.ambiguous)] = doubts.tried[list(found.tried)] = True
        for frame in found.unmoored:
            doubts.unscaled[list(frame.points)] = not frame.scaled
            doubts.unhanded[list(frame.points)] = not frame.handed
        return doubts

    def _trilaterate(self, values: Measurements, coordinates: Floats, tried: Bools) -> Doubts:
        """Fills in what slope distances alone give."""
        doubts, slope = Doubts.none(len(coordinates)), values.kind == Kind.SLOPE_DIST
        found = bool(slope.any())
        while found:
            self.progress.check()
            blank = np.isnan(coordinates).any(axis=1)
            found, doubtful = trilaterate(values, coordinates)
            doubts.ambiguous[doubtful] = True
            leaning = values.count_at_points(
                slope & values.touching(tried | doubts.tried), len(blank)
            )
            doubts.tried[blank & ~np.isnan(coordinates).any(axis=1) & (leaning > 0)] = True
        return doubts


def _with_base(values: Measurements, coordinates: Floats, unscaled: Bools) -> Measurements | None:
    """With a distance among the `unscaled` points that makes their slope distances fit."""
    inside = unscaled[values.station] & unscaled[values.target]
    lines = coordinates[values.target] - coordinates[values.station]
    lines[:, 2] += values.ht - values.hi
    level, slope = np.hypot(lines[:, 0], lines[:, 1]), np.linalg.norm(lines, axis=1)
    bars = inside & (values.kind == Kind.SLOPE_DIST) & (slope > 0)
    sights = np.flatnonzero(inside & values.of_kind(Kind.DIRECTION, Kind.ANGLE))
    if not bars.any() or not len(sights):
        return None
    row = sights[-1:]  # a mutual sight, if one was added
    length = level[row] * np.median(values.value[bars] / slope[bars])
    base = replace(select(values, row), kind=np.array([Kind.DISTANCE]), value=length)
    return concatenated(values, base)


def _seed_heights(values: Measurements, coordinates: Floats) -> None:
    """In a part without any height, the first station is at zero."""
    lines = values.in_height
    part = components(len(coordinates), values.station[lines], values.target[lines])
    bare = ~np.isin(part, part[~np.isnan(coordinates[:, 2])])
    stations = values.station[lines & bare[values.station]]
    coordinates[stations[np.unique(part[stations], return_index=True)[1]], 2] = 0.0


def _along_sight(values: Measurements, kind: Kind, size: int) -> Floats:
    """For each value, the median of the values of `kind` along the same line, either way."""
    rows = values.kind == kind
    if not rows.any():
        return blanks(len(values))
    lines, line = np.unique(line_key(values.station, values.target, size), return_inverse=True)
    return group_median(line[rows], values.value[rows], len(lines))[line]


def _carry(values: Measurements, coordinates: Floats, slopes: Floats) -> None:
    """Fills in heights."""
    if values.in_height.any():
        level = values.of_kind(Kind.DH, Kind.D_HEIGHT)
        rise = np.where(level, values.value, zenith_rises(values, coordinates, slopes))
        rises = select(Links(values.station, values.target, rise), ~np.isnan(rise))
        coordinates[:, 2] = carry_heights(coordinates[:, 2], rises)


def _horizontal(values: Measurements, coordinates: Floats, slopes: Floats) -> Floats:
    """The horizontal distance that each value gives, with the help of zeniths and heights."""
    up = coordinates[values.target, 2] - coordinates[values.station, 2] + values.ht - values.hi
    zenith = _along_sight(values, Kind.ZENITH, len(coordinates))
    by_height = np.sqrt(np.maximum(values.value**2 - up**2, 0))
    by_slope = np.where(np.isnan(zenith), by_height, values.value * np.sin(zenith))
    steep = (values.kind == Kind.ZENITH) & np.isnan(slopes) & (np.abs(np.cos(values.value)) > 0.005)
    return np.select(
        [values.kind == Kind.DISTANCE, values.kind == Kind.SLOPE_DIST, steep],
        [values.value, by_slope, up * np.tan(values.value)],
        np.nan,
    )
