"""From the ground to the grid. Comparing each line with its geodesic serves any projection."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyproj

from ..angles import signed
from ..arrays import Floats, Ints
from ..messages import tr
from ..plane import Plane, prime_meridian, to_degrees
from ..progress import Progress
from ..settings import Reduction, Settings
from .curvature import EARTH_RADIUS

_DOUBTFUL, _FAR = 100e3, 400e3  # metres outside the CRS's area of use


@dataclass(frozen=True)
class Lines:
    """How lines on the ellipsoid differ from the straight lines between their grid coordinates."""

    scale: Floats  # geodesic over grid length
    turn: Floats  # the direction as sighted, from grid north, minus the grid bearing
    convergence: Floats  # the azimuth of grid north at the start
    radius: Floats  # of curvature along the line, in the plane's unit

    def ground_scale(self, height: Floats | float) -> Floats:
        """Ground over grid length at this height above the ellipsoid: m·(1 + h/R)."""
        return self.scale * (1 + height / self.radius)


class Projection:
    def __init__(self, plane: Plane, crs: pyproj.CRS, geod: pyproj.Geod) -> None:
        self.plane, self._crs, self._geod = plane, crs, geod
        self._to_degrees = to_degrees(crs)
        self.convergence = self._latitude = 0.0  # at the middle of the points

    @classmethod
    def at(
        cls, east: Floats, north: Floats, plane: Plane, settings: Settings, progress: Progress
    ) -> Projection | None:
        """None if nothing is to be reduced, or if these points cannot be in the plane's CRS."""
        geod = plane.crs.get_geod() if plane.crs else None
        if settings.reduction != Reduction.TO_CRS or not plane.crs or not geod or not len(east):
            return None
        try:
            projection = cls(plane, plane.crs, geod)
            outside, distortion = projection._settle(east, north)
        except pyproj.exceptions.ProjError:
            outside = distortion = math.inf
        if not (outside < _FAR and math.isfinite(distortion)):
            progress.warn(
                tr(
                    "The points lie far outside the area of use of {crs}, so the observations were "
                    "NOT reduced to it. If the coordinates are local, set the layer to no CRS; "
                    "else check the CRS and the order of east and north.",
                    crs=plane.name,
                )
            )
            return None
        if outside > _DOUBTFUL or distortion > 0.002:
            progress.warn(
                tr(
                    "The points lie outside the area of use of {crs}, or where it distorts "
                    "strongly: distances change by {ppm} mm/km. If the coordinates are local, set "
                    "the layer to no CRS, or REDUCTION to none.",
                    crs=plane.name,
                    ppm=round(distortion * 1e6),
                )
            )
        return projection

    def lines(self, east: Floats, north: Floats, start: Ints, end: Ints) -> Lines:
        """For the lines between the points `start` and `end`."""
        lon, lat = self._degrees(east, north)
        up_east, up_north = self.plane.offset(0.0, 10.0)
        convergence = np.radians(
            self._inverse(lon, lat, *self._degrees(east + up_east, north + up_north))[0]
        )[start]
        azimuth, length = self._inverse(lon[start], lat[start], lon[end], lat[end])
        azimuth = np.radians(azimuth)
        d_east, d_north = east[end] - east[start], north[end] - north[start]
        grid = np.hypot(d_east, d_north) * self.plane.metres
        real = grid > 1e-3  # below that, rounding in the degrees outweighs the reduction
        return Lines(
            np.where(real, length / np.maximum(grid, 1e-3), 1.0),
            np.where(real, signed(azimuth - convergence - self.plane.bearing(d_east, d_north)), 0),
            convergence,
            self._radius((lat[start] + lat[end]) / 2, azimuth),
        )

    def radius_along(self, bearing: Floats) -> Floats:
        """Of curvature, at the middle of the points. A blank bearing gets the mean of all."""
        azimuth = np.nan_to_num(bearing + self.convergence, nan=math.pi / 4)
        return self._radius(self._latitude, azimuth)

    def _radius(self, latitude: Floats | float, azimuth: Floats) -> Floats:
        """Euler's formula, from the radii of the meridian and of the prime vertical."""
        w = 1 - self._geod.es * np.sin(np.radians(latitude)) ** 2
        across = self._geod.a / np.sqrt(w) / self.plane.metres
        along = across * (1 - self._geod.es) / w
        return 1 / (np.cos(azimuth) ** 2 / along + np.sin(azimuth) ** 2 / across)

    def _degrees(self, east: Floats, north: Floats) -> tuple[Floats, Floats]:
        lon, lat = self._to_degrees.transform(_several(east), _several(north))
        return np.where(np.isfinite(lon), lon, np.nan)[: len(east)], lat[: len(east)]

    def _inverse(self, *ends: Floats) -> tuple[Floats, Floats]:
        lon_1, lat_1, lon_2, lat_2 = map(_several, ends)
        azimuth, _, length = self._geod.inv(lon_1, lat_1, lon_2, lat_2)
        return azimuth[: len(ends[0])], length[: len(ends[0])]

    def _settle(self, east: Floats, north: Floats) -> tuple[float, float]:
        """At the middle of the points: metres outside the area of use, and the distortion."""
        x, y = float(np.median(east)), float(np.median(north))
        east, north = np.array([x, x + 100, x]), np.array([y, y, y + 100])
        lon, lat = self._degrees(east, north)
        if not np.isfinite(lon + lat).all():
            return math.inf, math.inf
        axes = self.lines(east, north, np.array([0, 0]), np.array([1, 2]))
        distortion = float(np.abs(axes.scale - 1).max())
        self.convergence, self._latitude = float(axes.convergence[0]), float(lat[0])
        area = self._crs.area_of_use or listed_area(self._crs)
        if area is None:
            return 0.0, distortion
        from_greenwich = math.radians(prime_meridian(self._crs))
        half = math.radians((area.east - area.west) % 360 or 360) / 2
        aside = abs(signed(math.radians(lon[0] - area.west) + from_greenwich - half)) - half
        above = math.radians(max(lat[0] - area.north, area.south - lat[0], 0))
        outside = math.hypot(max(aside, 0) * math.cos(math.radians(lat[0])), above)
        return outside * EARTH_RADIUS, distortion


def radii_along(bearing: Floats, projection: Projection | None, plane: Plane) -> Floats:
    """The Earth's radius along lines of these grid bearings, in the plane's unit."""
    if projection is None:
        return np.full(len(bearing), EARTH_RADIUS / plane.metres)
    return projection.radius_along(bearing)


def _several(values: Floats) -> Floats:
    """pyproj takes an array of one element for a scalar, which NumPy deprecates."""
    return np.repeat(values, 2) if len(values) == 1 else values


def listed_area(crs: pyproj.CRS) -> Any:
    """The horizontal part of a compound CRS has lost its area of use, but the registry has it."""
    code = crs.to_authority(min_confidence=90)
    return pyproj.CRS.from_authority(*code).area_of_use if code else None
