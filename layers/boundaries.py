"""Polygons with arcs as rings of coordinates, and back, by way of WKB."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsGeometry, QgsWkbTypes

from ..geodesy.arrays import Floats
from ..geodesy.mapping.outlines import Outlines, Ring
from ..geodesy.messages import tr
from . import shapes

_LINE, _POLYGON, _MULTIPOLYGON, _ARCS, _COMPOUND, _CURVE_POLYGON = 2, 3, 6, 8, 9, 10
_MULTISURFACE, _TRIANGLE = 12, 17


def fault_of(geometry: Any) -> str:
    """Why a geometry has no area that could be trusted, or nothing."""
    if geometry.isEmpty():
        return tr("It has no geometry.")
    if geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return tr("It is not a polygon.")
    if geometry.isGeosValid():
        return ""
    errors = geometry.validateGeometry(Qgis.GeometryValidationEngine.Geos)
    if errors and errors[0].hasWhere():
        where = errors[0].where()
        return tr("{cause} at {x:.3f}, {y:.3f}.", cause=errors[0].what(), x=where.x(), y=where.y())
    return tr("It is not a valid polygon.")


def rings_of(geometry: Any, parcel: int) -> list[Ring]:
    return list(_Reader(bytes(geometry.asWkb())).rings(parcel))


def polygon_of(rings: Sequence[Ring], curved: bool) -> Any:
    """A multipart geometry from closed rings, in which holes follow their part."""
    parts: list[list[bytes]] = []
    for ring in rings:
        if not ring.hole:
            parts.append([])
        parts[-1].append(_curve(ring.vertices, ring.on_arc) if curved else _points(ring.vertices))
    whole, each = (_MULTISURFACE, _CURVE_POLYGON) if curved else (_MULTIPOLYGON, _POLYGON)
    geometry = QgsGeometry()
    geometry.fromWkb(_collection(whole, [_collection(each, part) for part in parts]))
    return geometry


def side_shapes(outlines: Outlines) -> shapes.Shapes:
    """Plain lines, unless there is an arc among the sides."""
    start, end = outlines.position, outlines.position[outlines.following]
    if not outlines.turn.any():
        return shapes.lines((start.real, start.imag), (end.real, end.imag))
    three = np.column_stack([start, outlines.arc_point, end]).view(float).reshape(-1, 3, 2)
    wkb = (
        _curve(side, [1]) if turn else _curve(side[::2], [])
        for side, turn in zip(three, outlines.turn)
    )
    return shapes.Shapes(QgsWkbTypes.Type.CompoundCurve, wkb)


class _Reader:
    """Reads the WKB that QGIS writes, which is in the machine's byte order."""

    def __init__(self, data: bytes) -> None:
        self._data, self._at = data, 0

    def rings(self, parcel: int) -> Iterator[Ring]:
        kind, width, has_z = self._head()
        for index in range(self._count()):
            if kind in (_POLYGON, _TRIANGLE):
                yield Ring(parcel, index > 0, self._vertices(width, has_z))
            elif kind == _CURVE_POLYGON:
                yield Ring(parcel, index > 0, *self._curve())
            else:
                yield from self.rings(parcel)

    def _curve(self) -> tuple[Floats, list[int]]:
        kind, width, has_z = self._head()
        if kind == _LINE:
            return self._vertices(width, has_z), []
        if kind == _ARCS:
            vertices = _circles_halved(self._vertices(width, has_z))
            return vertices, list(range(1, len(vertices) - 1, 2))
        pieces, on_arc, size = [np.empty((0, 3))], [], 0
        for _ in range(self._count()):
            vertices, own = self._curve()
            pieces.append(vertices)
            on_arc += [size + index for index in own]
            size += len(vertices)
        return np.concatenate(pieces), on_arc

    def _head(self) -> tuple[int, int, bool]:
        self._at += 1
        code = self._count()
        flavour, kind = divmod(code & 0x7FFFFFFF, 1000)
        has_z = flavour in (1, 3) or code > 0x7FFFFFFF  # the high bit marks the old 2.5D types
        return kind, 2 + has_z + (flavour >= 2), has_z

    def _count(self) -> int:
        self._at += 4
        return int(struct.unpack_from("=I", self._data, self._at - 4)[0])

    def _vertices(self, width: int, has_z: bool) -> Floats:
        count = self._count()
        stored = np.frombuffer(self._data, float, count * width, self._at).reshape(count, width)
        self._at += stored.nbytes
        vertices = np.empty((count, 3))
        vertices[:, :2], vertices[:, 2] = stored[:, :2], stored[:, 2] if has_z else np.nan
        return vertices


def _circles_halved(vertices: Floats) -> Floats:
    """An arc that ends where it began is a whole circle, with its middle point opposite."""
    for start in range(len(vertices) - 3, -1, -2):
        first, opposite, last = vertices[start : start + 3]
        if (first[:2] == last[:2]).all():
            centre, (x, y, _) = (first + opposite) / 2, (first - opposite) / 2
            quarter = np.array([-y, x, 0])
            between = [centre + quarter, centre - quarter]
            vertices = np.insert(vertices, [start + 1, start + 2], between, axis=0)
    return vertices


def _points(vertices: Floats) -> bytes:
    return struct.pack("<I", len(vertices)) + vertices[:, :2].astype("<f8").tobytes()


def _collection(kind: int, members: list[bytes]) -> bytes:
    return struct.pack("<BII", 1, kind, len(members)) + b"".join(members)


def _curve(vertices: Floats, on_arc: Sequence[int]) -> bytes:
    pieces, at = [], 0
    while at < len(vertices) - 1:
        kind, size = (_ARCS, 3) if at + 1 in on_arc else (_LINE, 2)
        pieces.append(struct.pack("<BI", 1, kind) + _points(vertices[at : at + size]))
        at += size - 1
    return _collection(_COMPOUND, pieces)
