"""From areas on the grid to areas on the ellipsoid and on the ground."""

from __future__ import annotations

import numpy as np
import pyproj

from ..arrays import Floats, blanks
from ..plane import Plane, prime_meridian, to_degrees
from ..progress import Progress
from ..reduction.projection import listed_area
from .outlines import Outlines

AREA_OF_USE_MARGIN = 3.0  # degrees: zones are often used well beyond their nominal edge
_STEP = 50.0  # metres, for the projection's derivatives
_BATCH = 20_000


def ellipsoid_factors(
    outlines: Outlines, plane: Plane, crs: pyproj.CRS, progress: Progress
) -> tuple[Floats, Floats]:
    """Each parcel's area on the ellipsoid over that on the grid, and the Earth's radius there.

    NaN far outside the CRS's area of use, where the coordinates are likely to be local ones.
    """
    inverse, geod = to_degrees(crs), crs.get_geod()
    factor, radius = blanks(outlines.count), blanks(outlines.count)
    if geod is None:
        return factor, radius
    samples, step = _samples(outlines), _STEP / plane.metres
    from_greenwich = prime_meridian(crs)
    for start in range(0, outlines.count, _BATCH):
        progress.step(start / outlines.count)
        batch = slice(start, start + _BATCH)
        around = samples[batch, :, None] + step * np.array([1, -1, 1j, -1j])
        lon, lat = inverse.transform(around.real.copy(), around.imag.copy())
        lon, lat = (np.where(np.isfinite(v), v, np.nan) for v in (lon, lat))
        sin, cos = np.sin(np.radians(lat)), np.cos(np.radians(lat))
        normal = geod.a / np.sqrt(1 - geod.es * sin**2)
        space = normal[..., None] * np.stack(
            [cos * np.cos(np.radians(lon)), cos * np.sin(np.radians(lon)), (1 - geod.es) * sin], -1
        )
        patch = np.cross(space[:, :, 0] - space[:, :, 1], space[:, :, 2] - space[:, :, 3])
        mean = np.linalg.norm(patch, axis=-1).mean(axis=1) / (2 * _STEP) ** 2
        usable = _in_area_of_use(crs, lon[:, 0, 0] + from_greenwich, lat[:, 0, 0])
        factor[batch] = np.where(usable, mean, np.nan)
        radius[batch] = geod.b / (1 - geod.es * sin[:, 0, 0] ** 2)  # Gauss's √(MN)
    return factor, radius


def at_height(area: Floats, height: Floats, radius: Floats) -> Floats:
    """F · (1 + h/R)²."""
    return area * (1 + height / radius) ** 2


def _samples(outlines: Outlines) -> np.ndarray:
    """Three points with each parcel's centroid and second moments: [parcel, point].

    The mean of a quadratic function over them is its mean over the parcel, and a projection's
    scale is very nearly quadratic. Arcs count as their chords.
    """
    a = outlines.position - outlines.origin[outlines.parcel]
    b = a + outlines.chord
    triangle = (a.conj() * b).imag / 2 * outlines.inside
    # An outline that is mostly arcs has no such moments, so its corners stand in.
    plain = outlines.per_parcel(triangle) > 0.5 * outlines.per_parcel(
        np.abs(outlines.chord * outlines.length * outlines.turn) / 6
    )
    weight = np.where(plain[outlines.parcel], triangle, 1.0)
    total = outlines.per_parcel(weight)

    def mean(values: np.ndarray) -> np.ndarray:
        real, imaginary = (outlines.per_parcel(weight * v) for v in (values.real, values.imag))
        return real / total + 1j * (imaginary / total)

    centre = mean(np.where(plain[outlines.parcel], (a + b) / 3, a))
    spread = (mean(abs(a) ** 2 + abs(b) ** 2 + (a.conj() * b).real) / 6).real - abs(centre) ** 2
    stretch = mean(a * a + b * b + a * b) / 6 - centre**2
    major, minor = (np.sqrt(np.maximum(spread + s * abs(stretch), 0)) * plain for s in (1, -1))
    turns = np.arange(3) * 2 * np.pi / 3
    ellipse = major[:, None] * np.cos(turns) + 1j * minor[:, None] * np.sin(turns)
    axis = np.exp(0.5j * np.angle(np.nan_to_num(stretch)))
    return (outlines.origin + centre)[:, None] + ellipse * axis[:, None]


def _in_area_of_use(crs: pyproj.CRS, lon: Floats, lat: Floats) -> np.ndarray:
    area, margin = crs.area_of_use or listed_area(crs), AREA_OF_USE_MARGIN
    if area is None:
        return np.isfinite(lat)
    width = (area.east - area.west) % 360 or 360
    along = (np.nan_to_num(lon) - area.west + margin) % 360 <= width + 2 * margin
    return along & (lat >= area.south - margin) & (lat <= area.north + margin)
