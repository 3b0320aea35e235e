"""The run and the rise of slope sights."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..measurements import Kind
from ..plane import Plane
from ..progress import Progress
from ..reduction.curvature import EARTH_RADIUS, bend
from ..reduction.projection import Projection, radii_along
from ..settings import Reduction, Settings
from ..survey import Observations, Points, Role
from .faces import zenith_in_face_one
from .precision import (
    centring_of_zeniths,
    default_sd_distance,
    default_sd_slope,
    default_sd_vertical_angle,
    default_sd_zenith,
    stated_or,
)
from .prism import with_constant

_PLUMB = 1e-4  # the sine of a zenith below which a horizontal distance says nothing of the rise


def run_and_rise(
    zenith: Floats, length: Floats, is_slope: Bools | bool, bend: Floats | float = 0.0
) -> tuple[Floats, Floats]:
    """From the instrument to the target: s·sin z and s·cos z, or d and d·cot z.

    `length` is a slope distance s or a horizontal one d, and the zenith may be in either face.
    With the `bend` of curvature and refraction, z is the zenith at the middle of the sight, where
    the two plumb lines are alike.
    """
    zenith = zenith_in_face_one(zenith)
    middle = zenith - bend * np.where(is_slope, length * np.sin(zenith), length)
    slope = np.where(is_slope, length, length / _sine(middle))
    return np.where(is_slope, slope * np.abs(np.sin(middle)), length), slope * np.cos(middle)


def sd_of_run_and_rise(
    zenith: Floats, length: Floats, is_slope: Bools | bool, sd_length: Floats, sd_zenith: Floats
) -> tuple[Floats, Floats]:
    """By the law of propagation, from the formulas of `run_and_rise`."""
    sin, cos, across = np.sin(zenith), np.cos(zenith), length * sd_zenith
    from_slope = np.hypot(sd_length * cos, across * sin)
    from_horizontal = np.hypot(sd_length * cos, across / _sine(zenith)) / np.abs(_sine(zenith))
    sd_run = np.where(is_slope, np.hypot(sd_length * sin, across * cos), sd_length)
    return sd_run, np.where(is_slope, from_slope, from_horizontal)


def slope_length(zenith: Floats, length: Floats, is_slope: Bools) -> Floats:
    return np.where(is_slope, length, length / np.abs(_sine(zenith)))


def default_sd_of_sight(
    units: Ints, zenith: Floats, length: Floats, is_slope: Bools, settings: Settings
) -> tuple[Floats, Floats]:
    """Of the length and of the zenith, as a spatial adjustment weights them."""
    sd_slope = default_sd_slope(length, zenith, settings)
    return (
        np.where(is_slope, sd_slope, default_sd_distance(length, settings)),
        default_sd_zenith(units, slope_length(zenith, length, is_slope), zenith, settings),
    )


def horizontal_distance(book: Observations) -> Floats:
    """Each row's own, else as an instrument works it out from the row's slope sight."""
    return stated_or(book.distance, run_and_rise(book.zenith, book.slope_dist, True)[0])


def _sine(zenith: Floats) -> Floats:
    return np.where(np.abs(np.sin(zenith)) > _PLUMB, np.sin(zenith), np.nan)


class Slopes:
    """By row of a field book: the horizontal `distance`, the `rise` from mark to mark, their sd.

    A zenith and its length may stand in different rows, or be measured from opposite ends.
    `zenith` and `slope` are those that served. The prism constant is applied.
    """

    def __init__(
        self, book: Observations, points: Points, plane: Plane, settings: Settings
    ) -> None:
        self._as_read, self._metres = book, plane.metres
        self.book = book = with_constant(book, settings.prism_constant)
        self._ends = points.find(book.station), points.find(book.target)
        self._lift = lift = np.nan_to_num(book.ht) - np.nan_to_num(book.hi)
        has_zenith, has_slope = ~np.isnan(book.zenith), book.slope_dist > 0
        self.zenith_row, turned = self._partner(has_zenith, has_slope, lift)
        self.length_row = rows = self._partner(has_slope | (book.distance > 0), has_zenith, lift)[0]

        zenith, is_slope = book.zenith[self.zenith_row], has_slope[rows]
        length = np.where(has_slope, book.slope_dist, book.distance)[rows]
        length = np.where(length > 0, length, np.nan)
        self.zenith, self.slope = zenith_in_face_one(zenith), slope_length(zenith, length, is_slope)
        radius = self._radii(points, plane, settings)
        self.distance, up = run_and_rise(zenith, length, is_slope, bend(settings, radius))
        if settings.reduction != Reduction.NONE:  # from the chord to the arc
            self.distance *= 1 + (self.distance / radius) ** 2 / 24
        self.rise = np.where(turned, -up, up) - lift

        stated = np.where(has_slope, book.sd_slope, book.sd_dist)[rows]
        stated_zenith, units = book.sd_zenith[self.zenith_row], book.unit[self.zenith_row]
        sd, sd_zenith = default_sd_of_sight(units, zenith, length, is_slope, settings)
        self.sd_rise = sd_of_run_and_rise(
            zenith, length, is_slope, stated_or(stated, sd), stated_or(stated_zenith, sd_zenith)
        )[1]

        # Errors of hi and ht do not reach the run. Centring reaches it in full, however steep.
        sd = stated_or(stated, default_sd_distance(length, settings))
        pointing = default_sd_vertical_angle(units, settings)
        sd_zenith = stated_or(
            stated_zenith, np.hypot(pointing, centring_of_zeniths(settings) / length)
        )
        self.sd_distance = sd_of_run_and_rise(zenith, length, is_slope, sd, sd_zenith)[0]
        self._level_by_heights(points, sd)

    def derived(self) -> dict[Kind, Bools]:
        """Instruments list what they compute beside what they measure. It must not count twice."""
        book = self._as_read
        sin, cos = np.abs(np.sin(book.zenith)), np.cos(book.zenith)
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

    def _radii(self, points: Points, plane: Plane, settings: Settings) -> Floats:
        """Along each sight, as far as the positions or an azimuth tell its bearing."""
        station, target = self._ends
        east, north = np.append(points.east, np.nan), np.append(points.north, np.nan)
        bearing = plane.bearing(east[target] - east[station], north[target] - north[station])
        sighted = np.unique(np.array(self._ends)[:, ~np.isnan(self.zenith)])
        placed = sighted[~np.isnan(east[sighted])]
        projection = Projection.at(east[placed], north[placed], plane, settings, Progress().quiet())
        return radii_along(stated_or(bearing, self.book.azimuth), projection, plane)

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
