"""Slope sights as horizontal distances and height differences, row by row of the field book."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..measurements import Kind
from ..plane import Plane
from ..reduction.curvature import EARTH_RADIUS, bending
from ..settings import Reduction, Settings
from ..survey import Observations, Points, Role
from .weights import default_sd_angle, default_sd_distance


class Slopes:
    """A zenith and its length may stand in different rows, or be measured from opposite ends."""

    def __init__(
        self, book: Observations, points: Points, zenith: Floats, plane: Plane, settings: Settings
    ) -> None:
        self.book, self._metres = book, plane.metres
        self._ends = points.find(book.station), points.find(book.target)
        self._lift = lift = np.nan_to_num(book.ht) - np.nan_to_num(book.hi)
        self._own_zenith = zenith
        measured = (book.slope_dist > 0) | (book.distance > 0)
        self.zenith_row, turned = self._partner(~np.isnan(zenith), book.slope_dist > 0, lift)
        self.length_row = rows = self._partner(measured, ~np.isnan(zenith), lift)[0]
        zenith = zenith[self.zenith_row]
        sin = np.maximum(np.sin(zenith), 1e-9)
        slope = np.where(book.slope_dist > 0, book.slope_dist, book.distance / sin)[rows]
        slope = np.where(slope > 0, slope, np.nan)
        # The zenith at the middle of the sight, where the two plumb lines are alike.
        middle = zenith - bending(slope * sin, plane, settings)
        middle = np.where(turned, math.pi - middle, middle)
        self.distance, up = slope * np.abs(np.sin(middle)), slope * np.cos(middle)
        if settings.reduction != Reduction.NONE:  # from the chord to the arc
            self.distance *= 1 + (self.distance * plane.metres / EARTH_RADIUS) ** 2 / 24
        self.rise = up - lift
        stated, stated_zenith = book.sd_slope[rows], book.sd_zenith[self.zenith_row]
        sd = np.where(np.isnan(stated), default_sd_distance(slope, settings), stated)
        default = default_sd_angle(book.unit[self.zenith_row], settings)
        sd_zenith = np.where(np.isnan(stated_zenith), default, stated_zenith)
        self.sd_distance = np.hypot(sd * sin, up * sd_zenith)
        self.sd_rise = np.hypot(sd * np.cos(zenith), self.distance * sd_zenith)
        self._level_by_heights(points, sd)

    def derived(self) -> dict[Kind, Bools]:
        """Instruments list what they compute beside what they measure. It must not count twice."""
        book, sin, cos = self.book, np.sin(self._own_zenith), np.cos(self._own_zenith)
        near, per_length = 0.0011 / self._metres, self._metres / EARTH_RADIUS
        slope = np.where(
            book.slope_dist > 0, book.slope_dist, book.distance / np.maximum(sin, 1e-9)
        )
        bulge, up = (slope * sin) ** 2 * per_length / 2, book.dh + self._lift
        # With or without curvature, and with the coefficients of refraction that makers use.
        rises = [np.abs(up - slope * cos - share * bulge) for share in (0, 1, 0.87, 0.858, 0.8)]
        level = np.abs(book.distance - book.slope_dist * sin) - slope**2 * per_length * np.abs(cos)
        hypotenuse = np.abs(np.hypot(book.distance, up) - book.slope_dist) + np.where(
            np.isnan(sin), 0, np.nan
        )
        found = {}
        for kind, miss in (
            (Kind.DISTANCE, level),
            (Kind.DH, np.min(rises, axis=0)),
            (Kind.SLOPE_DIST, hypotenuse),
        ):
            alike = (miss <= near) & (slope > 0)
            found[kind] = alike & (alike.sum() >= 0.9 * (~np.isnan(miss) & (slope > 0)).sum())
        return found

    def _level_by_heights(self, points: Points, sd: Floats) -> None:
        """Without a zenith: by an observed dh, or by heights that are not guesses."""
        book, (station, target) = self.book, self._ends
        lacking = (book.slope_dist > 0) & np.isnan(self.distance)
        rows, turned = self._partner(~np.isnan(book.dh), lacking, np.zeros(len(book)))
        height = np.append(np.where(points.height_role == Role.NEW, np.nan, points.height), np.nan)
        rise = np.where(turned, -1, 1) * book.dh[rows]
        rise = np.where(np.isnan(rise), height[target] - height[station], rise)
        square = book.slope_dist**2 - (rise + self._lift) ** 2
        i = np.flatnonzero(lacking & (square > 0))
        self.distance[i] = np.sqrt(square[i])
        self.sd_distance[i] = sd[i] * book.slope_dist[i] / self.distance[i]

    def _partner(self, holding: Bools, wanting: Bools, lift: Floats) -> tuple[Ints, Bools]:
        """For each row, the row that holds what it wants, and whether that runs the other way."""
        rows, turned = np.arange(len(holding)), np.zeros(len(holding), dtype=bool)
        wanted = np.flatnonzero(wanting & ~holding & self.book.use)
        if len(wanted):
            sights = list(zip(*(end.tolist() for end in self._ends), np.round(lift, 4).tolist()))
            offered = {sights[i]: i for i in np.flatnonzero(holding & self.book.use)[::-1].tolist()}
            for i in wanted.tolist():
                station, target, above = sights[i]
                back = offered.get((target, station, -above), i)
                rows[i] = offered.get(sights[i], back)
                turned[i] = rows[i] == back != i
        return rows, turned
