"""The plane in which the coordinates lie: its unit, its handedness and its projection."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pyproj

from .angles import positive
from .arrays import Complexes, Floats
from .messages import SurveyError, tr

FOOT = 0.3048  # metres
US_FOOT = 1200 / 3937


@dataclass(frozen=True)
class Plane:
    """`east` and `north` are always the layer's x and y, whichever way these point.

    In a mirrored plane (x south, y west) clockwise on the ground is anticlockwise on the screen,
    and bearings count from x, as its surveyors count them.
    """

    name: str = ""
    metres: float = 1.0  # per unit of length
    mirrored: bool = False
    crs: pyproj.CRS | None = None  # only if projected
    height_metres: float | None = None  # per unit of height, if the CRS states one
    project: Plane | None = None  # that of the QGIS project, where the data have no CRS

    @classmethod
    def from_wkt(cls, wkt: str, name: str = "") -> Plane:
        """WKT, because a PROJ string drops turned and mirrored axes."""
        whole = pyproj.CRS.from_wkt(wkt)
        crs = horizontal(whole)
        if crs.is_geographic or crs.is_geocentric:
            raise SurveyError(
                tr(
                    "{crs} is a geographic or geocentric CRS, and survey computation needs a "
                    "plane. Reproject the layer to a projected CRS or, if its coordinates are "
                    "local, set it to no CRS.",
                    crs=name or crs.name,
                )
            )
        first, second = (axis.direction for axis in crs.axis_info[:2])
        metres = crs.axis_info[0].unit_conversion_factor
        # QGIS, like PROJ, swaps only north/east axes. South/west and the like stay as they are.
        mirrored = (first, second) in {("south", "west"), ("north", "west"), ("south", "east")}
        if crs.is_projected:
            mirrored = _is_mirrored(crs, mirrored)
        upright = [axis for axis in whole.axis_info if axis.direction in ("up", "down")]
        height = upright[0].unit_conversion_factor if upright else None
        return cls(name or crs.name, metres, mirrored, crs if crs.is_projected else None, height)

    def require_one_unit(self) -> None:
        """For a job with heights, which are computed in the plane's unit. Any two feet agree."""
        if self.height_metres and abs(self.height_metres / self.metres - 1) > 1e-4:
            raise SurveyError(
                tr(
                    "{crs} has positions in {unit} but heights in {height_unit}, and Trigpoint "
                    "needs one unit for both. Give the heights in {unit}, and use the CRS without "
                    "its height part, or with one in {unit}.",
                    crs=self.name,
                    unit=self.unit_label,
                    height_unit=Plane(metres=self.height_metres).unit_label,
                )
            )

    def require_one_unit_for(self, *heights: Floats | float | None) -> None:
        """Heights that are blank or zero are the same in any unit."""
        if any(height is not None and np.nan_to_num(height).any() for height in heights):
            self.require_one_unit()

    @property
    def sense(self) -> float:
        """+1 where bearings run from y toward x, −1 in a mirrored plane."""
        return -1.0 if self.mirrored else 1.0

    @property
    def unit_label(self) -> str:
        if self.metres == 1.0:
            return "m"
        return "ft" if abs(self.metres - FOOT) < 1e-5 else tr("units")

    def bearing(self, d_east: Any, d_north: Any) -> Any:
        """Clockwise on the ground, in 0 … 2π."""
        if self.mirrored:
            d_east, d_north = d_north, d_east
        return positive(np.arctan2(d_east, d_north))

    def offset(self, bearing: Any, distance: Any) -> tuple[Any, Any]:
        """The coordinate differences of a line: the inverse of `bearing`."""
        across, along = distance * np.sin(bearing), distance * np.cos(bearing)
        return (along, across) if self.mirrored else (across, along)


def to_complex(east: Floats, north: Floats, plane: Plane) -> Complexes:
    """Positions whose argument is the bearing."""
    return east + 1j * north if plane.mirrored else north + 1j * east


def from_complex(position: Complexes, plane: Plane) -> tuple[Floats, Floats]:
    """East and north. A blank in one part makes both blank."""
    real, imaginary = position.real + 0 * position.imag, position.imag + 0 * position.real
    return (real, imaginary) if plane.mirrored else (imaginary, real)


def horizontal(crs: pyproj.CRS) -> pyproj.CRS:
    """The CRS without a height part or an attached datum shift."""
    while crs.is_compound or crs.is_bound:
        crs = crs.source_crs if crs.is_bound and crs.source_crs else crs.sub_crs_list[0]
    return crs


def to_degrees(crs: pyproj.CRS) -> pyproj.Transformer:
    """From layer x, y to longitude and latitude in degrees, on the CRS's own datum and meridian."""
    description = crs.geodetic_crs.to_json_dict() if crs.geodetic_crs else {}
    description.pop("id", None)
    description["type"] = "GeographicCRS"
    description["coordinate_system"] = {
        "subtype": "ellipsoidal",
        "axis": [
            {"name": "Longitude", "abbreviation": "lon", "direction": "east", "unit": "degree"},
            {"name": "Latitude", "abbreviation": "lat", "direction": "north", "unit": "degree"},
        ],
    }
    return pyproj.Transformer.from_crs(crs, pyproj.CRS.from_json_dict(description), always_xy=True)


def prime_meridian(crs: Any) -> float:
    """In degrees east of Greenwich."""
    meridian = crs.prime_meridian
    return float(np.degrees(meridian.longitude * meridian.unit_conversion_factor))


def project(operation: pyproj.Transformer, z: Complexes, inverse: bool = False) -> Complexes:
    """Through PROJ. A position that has no result is not finite."""
    result = _project(operation, z, inverse)
    # The inverse of PROJ 9.1's Cassini fails where the northing is exactly that of the origin.
    failed = ~np.isfinite(result) & np.isfinite(z)
    if failed.any():
        result[failed] = _project(operation, z[failed] + (1e-8 + 1e-8j), inverse)
    return result


def _project(operation: pyproj.Transformer, z: Complexes, inverse: bool) -> Complexes:
    result = np.empty(z.shape, dtype=complex)
    direction = "INVERSE" if inverse else "FORWARD"
    # pyproj takes an array of one element for a scalar, which NumPy deprecates.
    x, y = (z.real.tolist(), z.imag.tolist()) if z.shape == (1,) else (z.real, z.imag)
    result.real, result.imag = operation.transform(x, y, direction=direction)
    return result


def _is_mirrored(crs: pyproj.CRS, by_axes: bool) -> bool:
    """Measured on the projection itself, since polar and custom axes have no telling names."""
    try:
        inverse = to_degrees(crs)
    except pyproj.exceptions.ProjError:
        return by_axes
    area = crs.area_of_use
    x, y = 0.0, 0.0
    if area is not None and area.west < area.east:
        middle = (area.west + area.east) / 2, (area.south + area.north) / 2
        x, y = inverse.transform(*middle, direction="INVERSE")
    lon, lat = inverse.transform([x, x + 10, x], [y, y, y + 10])
    geod = crs.get_geod()
    if geod is None or not np.isfinite([*lon, *lat]).all():
        return by_axes
    along_x, along_y = (geod.inv(lon[0], lat[0], lon[i], lat[i])[0] for i in (1, 2))
    return bool(np.sin(np.radians(along_x - along_y)) < 0)
