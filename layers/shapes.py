"""Geometries from coordinate arrays, by way of WKB, which NumPy can write in bulk."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ..geodesy.arrays import Floats


@dataclass(frozen=True)
class Shapes:
    """One WKB per feature. A feature with a blank coordinate gets None: no geometry."""

    kind: Any
    wkb: Iterable[bytes | None]


def points(east: Floats, north: Floats, height: Floats | None = None) -> Shapes:
    if height is None:
        return Shapes(QgsWkbTypes.Type.Point, _packed([1], np.column_stack([east, north])))
    return Shapes(QgsWkbTypes.Type.PointZ, _packed([1001], np.column_stack([east, north, height])))


def lines(start: tuple[Floats, Floats], end: tuple[Floats, Floats]) -> Shapes:
    """Straight lines from (east, north) to (east, north)."""
    return Shapes(QgsWkbTypes.Type.LineString, _packed([2, 2], np.column_stack([*start, *end])))


def sights(
    start: tuple[Floats, Floats], end: tuple[Floats, Floats], back: tuple[Floats, Floats]
) -> Shapes:
    """Straight lines. Where `back` is not blank, both legs of the angle at `start`."""
    straight = lines(start, end)
    if np.isnan(back[0]).all():
        return straight
    angles = _packed([2, 3], np.column_stack([*back, *start, *end]))
    return Shapes(straight.kind, (angle or line for angle, line in zip(angles, straight.wkb)))


def polylines(vertices: Iterable[Floats]) -> Shapes:
    """Lines of any length, each as [vertex, east/north]."""
    wkb = (next(_packed([2, len(line)], line.reshape(1, -1))) for line in vertices)
    return Shapes(QgsWkbTypes.Type.LineString, wkb)


def polygons(rings: Floats) -> Shapes:
    """Closed rings of equal length: [polygon, vertex, east/north]."""
    flat = rings.reshape(len(rings), 2 * rings.shape[1])
    return Shapes(QgsWkbTypes.Type.Polygon, _packed([3, 1, rings.shape[1]], flat))


def _packed(head: list[int], coordinates: Floats) -> Iterator[bytes | None]:
    prefix = struct.pack(f"<B{len(head)}I", 1, *head)
    data, size = coordinates.astype("<f8").tobytes(), 8 * coordinates.shape[1]
    for i, whole in enumerate(np.isfinite(coordinates).all(axis=1).tolist()):
        yield prefix + data[i * size : (i + 1) * size] if whole else None
