"""The Soldner systems on offer, and those that users define, as coordinate reference systems."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np
import pyproj
from pyproj.crs import ProjectedCRS

from ..arrays import Bools, Floats
from ..messages import tr
from ..plane import horizontal, prime_meridian, to_degrees
from .origins import PRUSSIAN_ORIGINS

FERRO = -(17 + 40 / 60)  # degrees east of Greenwich
BESSEL = (6_377_397.155, 299.1528128)  # semi-major axis and inverse flattening
ZACH = (6_376_045.0, 310.0)
GRS80 = (6_378_137.0, 298.257222101)

_DHDN = 4314
_CASSINI = 9806
# How far a zone plausibly reaches from the origin, in metres across and along its meridian.
_PRUSSIAN_REACH = (100e3, 200e3)
_WIDE_REACH = (250e3, 500e3)
_REGISTERED = ((3068, _PRUSSIAN_REACH), (8044, _WIDE_REACH), (8045, (300e3, 700e3)))


class Axes(IntEnum):
    """Where the layer's x and y point."""

    EAST_NORTH = 0
    SOUTH_WEST = 1
    WEST_SOUTH = 2

    @property
    def directions(self) -> list[str]:
        return self.name.lower().split("_")


@dataclass(frozen=True)
class SoldnerSystem:
    crs: pyproj.CRS
    reach: tuple[float, float] = _WIDE_REACH

    @property
    def origin(self) -> tuple[float, float]:
        """Longitude from the system's own prime meridian, and latitude, in degrees."""
        operation: Any = self.crs.coordinate_operation
        angles = {p.code: np.degrees(p.value * p.unit_conversion_factor) for p in operation.params}
        return float(angles["8802"]), float(angles["8801"])

    @property
    def false_origin(self) -> tuple[float, float]:
        """The origin's layer x and y."""
        return to_degrees(self.crs).transform(*self.origin, direction="INVERSE")

    def zone(self) -> tuple[Floats, Floats]:
        """The least and the greatest layer x, y of the zone."""
        middle = np.array(self.false_origin)
        first = self.crs.axis_info[0]
        reach = np.array(self.reach) / first.unit_conversion_factor
        reach = reach[::-1] if first.direction == "south" else reach
        return middle - reach, middle + reach

    def gauss_krueger(self) -> pyproj.CRS:
        """The origin's 3° strip on the same datum, which needs no datum shift."""
        base: Any = self.crs.geodetic_crs
        meridian = prime_meridian(base)
        strip = round((self.origin[0] + meridian) / 3) % 120
        if base.to_epsg() == _DHDN and 2 <= strip <= 5:
            return pyproj.CRS.from_epsg(31464 + strip)
        parameters = pyproj.crs.coordinate_operation.TransverseMercatorConversion(
            longitude_natural_origin=(3 * strip - meridian + 180) % 360 - 180,
            false_easting=strip * 1e6 + 5e5,
        )
        name = f"{base.name} / 3-degree Gauss-Kruger zone {strip}"
        return pyproj.CRS(ProjectedCRS(parameters, name, geodetic_crs=base).to_wkt())


def outside_zone(z: np.ndarray, zone: tuple[Floats, Floats]) -> Bools:
    (west, south), (east, north) = zone
    return (z.real < west) | (z.real > east) | (z.imag < south) | (z.imag > north)


def system_names() -> list[str]:
    """The position of a name is the number of its system."""
    return [
        tr("Own origin, or the layer's Soldner CRS"),
        *(
            tr("Prussia {number}: {name}", number=number, name=origin[0])
            for number, origin in enumerate(PRUSSIAN_ORIGINS, 1)
        ),
        tr("Berlin (EPSG:3068)"),
        tr("Austria: Gusterberg (EPSG:8044, x south, y west)"),
        tr("Austria: St. Stephen (EPSG:8045, x south, y west)"),
    ]


def listed_system(number: int) -> SoldnerSystem:
    if number > len(PRUSSIAN_ORIGINS):
        code, reach = _REGISTERED[number - len(PRUSSIAN_ORIGINS) - 1]
        return SoldnerSystem(pyproj.CRS.from_epsg(code), reach)
    name, latitude, longitude = PRUSSIAN_ORIGINS[number - 1]
    crs = soldner_crs(f"DHDN / Soldner {number} {name}", pyproj.CRS(_DHDN), latitude, longitude)
    return SoldnerSystem(crs, _PRUSSIAN_REACH)


def is_soldner(crs: pyproj.CRS) -> bool:
    operation = horizontal(crs).coordinate_operation
    return operation is not None and operation.method_name == "Cassini-Soldner"


def soldner_origin(crs: pyproj.CRS | None) -> complex:
    """The origin's x + i·y in a Soldner system, and 0 in any other."""
    return complex(*SoldnerSystem(crs).false_origin) if crs and is_soldner(crs) else 0j


def unnamed_datum(semi_major: float, inverse_flattening: float) -> pyproj.CRS:
    """Longitude and latitude on an ellipsoid, or on a sphere if the inverse flattening is 0."""
    shape = f"+a={semi_major!r} +rf={inverse_flattening!r}"
    return pyproj.CRS(f"+proj=longlat {shape if inverse_flattening else f'+R={semi_major!r}'}")


def soldner_crs(
    name: str,
    base: pyproj.CRS,
    latitude: float,
    longitude: float,
    false_origin: tuple[float, float] = (0.0, 0.0),
    axes: Axes = Axes.EAST_NORTH,
) -> pyproj.CRS:
    """`longitude` counts from Greenwich. `false_origin` is the origin's layer x and y."""
    x, y = false_origin
    east, north = {Axes.EAST_NORTH: (x, y), Axes.SOUTH_WEST: (-y, -x)}.get(axes, (-x, -y))
    values = (
        ("Latitude of natural origin", 8801, latitude, "degree"),
        ("Longitude of natural origin", 8802, longitude - prime_meridian(base), "degree"),
        ("False easting", 8806, east + 0.0, "metre"),
        ("False northing", 8807, north + 0.0, "metre"),
    )
    return pyproj.CRS.from_json_dict(
        {
            "type": "ProjectedCRS",
            "name": name,
            "base_crs": base.to_json_dict(),
            "conversion": {
                "name": "Soldner",
                "method": {"name": "Cassini-Soldner", "id": _epsg(_CASSINI)},
                "parameters": [
                    {"name": label, "id": _epsg(code), "value": value, "unit": unit}
                    for label, code, value, unit in values
                ],
            },
            "coordinate_system": {
                "subtype": "Cartesian",
                "axis": [
                    {
                        "name": f"{direction.title()}ing",
                        "abbreviation": direction[0].upper(),
                        "direction": direction,
                        "unit": "metre",
                    }
                    for direction in axes.directions
                ],
            },
        }
    )


def _epsg(code: int) -> dict[str, Any]:
    return {"authority": "EPSG", "code": code}
