"""Copies INPUT to OUTPUT with every vertex moved, a batch of features at a time."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsGeometry, QgsWkbTypes

from ..formats.columns import POINT_COLUMNS
from ..formats.point_table import read_points
from ..geodesy.arrays import Bools
from ..geodesy.messages import SurveyError, listing, tr
from ..geodesy.plane import Plane
from ..geodesy.transformation.positions import Positions, bounds
from . import shapes
from .crs import believable_crs, defined_crs
from .job import Job
from .qt import is_null
from .sources import ALL_FEATURES, table_file
from .vertices import Vertices

_BATCH_BYTES = 2**20
_FEATURE_BYTES = 256  # what a feature is taken to weigh besides its geometry
_NAMED = 10

# The new positions, not finite where there is none, and which of them lie outside the valid area.
Move = Callable[[Positions], tuple[Positions, Bools]]


@dataclass
class Outside:
    """The features that reach outside the valid area."""

    count: int = 0
    names: list[str] = field(default_factory=list)

    def listed(self) -> str:
        return listing(self.names) + (" …" if self.count > len(self.names) else "")


def movable(job: Job, metres: float = 1.0) -> MovedFeatures | MovedTable:
    """INPUT as a layer with geometry or, if it has none, as a table of points."""
    if table_file(job.parameters.get("INPUT")):
        source = job.algorithm.parameterAsSource(job.parameters, "INPUT", job.context)
    else:
        source = job.source("INPUT")
    if source is None or source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        return MovedTable(job, metres)
    return MovedFeatures(job, source)


def _no_result(name: str, z: complex, advice: str) -> SurveyError:
    message = tr(
        "Feature {name}: the position {east:.3f}, {north:.3f} cannot be transformed.",
        name=name,
        east=z.real,
        north=z.imag,
    )
    return SurveyError(f"{message} {advice}")


class MovedFeatures:
    def __init__(self, job: Job, source: Any) -> None:
        self._job, self._source = job, source
        self._id = source.fields().lookupField("id")
        self.crs = defined_crs(source.sourceCrs())
        if self.crs.isGeographic():
            self.crs = believable_crs(
                "INPUT", self.crs, np.array(self.extent() or ()), job.progress
            )

    def extent(self) -> tuple[complex, complex] | None:
        box = self._source.sourceExtent()
        low, high = complex(box.xMinimum(), box.yMinimum()), complex(box.xMaximum(), box.yMaximum())
        finite = all(abs(side) < 1e15 for side in (low.real, low.imag, high.real, high.imag))
        return (low, high) if finite and low.real <= high.real else None

    def write(self, move: Move, crs: Any, advice: str) -> Outside:
        """`advice` closes the message about a position that has no result."""
        source, outside, done = self._source, Outside(), 0
        total = max(source.featureCount(), 1)
        with self._job.outputs.sink("OUTPUT", source.fields(), source.wkbType(), crs) as write:
            for features, geometries in self._batches():
                vertices = Vertices(geometries)
                self._refuse_damaged(features, vertices)
                moved, beyond = move(vertices.positions)
                lost = np.flatnonzero(~np.isfinite(moved))
                if len(lost):
                    name = self._name(features[vertices.owner[lost[0]]])
                    raise _no_result(name, vertices.positions[lost[0]], advice)
                reaching = np.unique(vertices.owner[beyond])
                outside.count += len(reaching)
                room = _NAMED - len(outside.names)
                outside.names += [self._name(features[i]) for i in reaching[:room]]
                geometry = QgsGeometry()
                for feature, wkb in zip(features, vertices.moved_to(moved)):
                    if wkb:
                        geometry.fromWkb(wkb)
                        feature.setGeometry(geometry)
                write(features)
                done += len(features)
                self._job.progress.step(min(done / total, 1.0))
        if source.fields().lookupField("east") >= 0:
            self._job.progress.note(tr("The attributes east and north keep their old values."))
        if self._job.outputs.destinations["OUTPUT"].path.lower().endswith(".csv"):
            self._job.progress.warn(
                tr(
                    "A CSV file holds the attributes only, and those are unchanged. Write to a "
                    "GeoPackage to keep the new coordinates."
                )
            )
        return outside

    def _batches(self) -> Iterator[tuple[list[Any], list[bytes]]]:
        features, geometries, size = [], [], 0
        for feature in self._source.getFeatures(QgsFeatureRequest(), ALL_FEATURES):
            wkb = feature.geometry().asWkb().data()
            features.append(feature)
            geometries.append(wkb)
            size += len(wkb) + _FEATURE_BYTES
            if size >= _BATCH_BYTES:
                yield features, geometries
                features, geometries, size = [], [], 0
        if features:
            yield features, geometries

    def _refuse_damaged(self, features: list[Any], vertices: Vertices) -> None:
        for i in np.flatnonzero(~np.isfinite(vertices.positions))[:1]:
            raise SurveyError(
                tr(
                    "Feature {name} has a vertex that is not a number: {east}, {north}. "
                    "Correct or delete that vertex.",
                    name=self._name(features[vertices.owner[i]]),
                    east=float(vertices.positions[i].real),
                    north=float(vertices.positions[i].imag),
                )
            )

    def _name(self, feature: Any) -> str:
        """Its `id`, or QGIS's feature id where that is missing or blank."""
        name = feature[self._id] if self._id >= 0 else None
        return str(feature.id() if is_null(name) or name == "" else name)[:60]


class MovedTable:
    """A list of coordinates becomes a point layer. The old ones stay as `old_east`, `old_north`."""

    def __init__(self, job: Job, metres: float) -> None:
        self._job, self.crs = job, QgsCoordinateReferenceSystem()
        self._columns = columns = job.columns("INPUT", POINT_COLUMNS, Plane(metres=metres))
        if not any(name in columns for name in ("x", "y")):
            columns.require("east", "north")
        points = read_points(columns, job.xy_order)
        self._ids = columns.ids("id")
        self._positions = (points.east + 1j * points.north)[points.find(self._ids)]

    def extent(self) -> tuple[complex, complex] | None:
        placed = self._positions[np.isfinite(self._positions)]
        return bounds(placed) if len(placed) else None

    def write(self, move: Move, crs: Any, advice: str) -> Outside:
        old, placed = self._positions, np.isfinite(self._positions)
        new, beyond = old.copy(), np.zeros(len(old), dtype=bool)
        new[placed], beyond[placed] = move(old[placed])
        for i in np.flatnonzero(placed & ~np.isfinite(new))[:1]:
            raise _no_result(self._ids[i], old[i], advice)
        fields = {"id": self._ids, "east": new.real, "north": new.imag}
        fields.update(old_east=old.real, old_north=old.imag)
        columns, table = self._columns, self._columns.table
        read = ("id", "east", "north") if "east" in columns else ("id", "x", "y")
        replaced = {columns.header(name) for name in read}
        for header, cells in zip(table.header, table.cells):
            name = header.strip()
            if name not in replaced and (name or any(cells)):
                while not name or name.lower() in map(str.lower, fields):
                    name += "_"
                fields[name] = _typed(cells)
        self._job.outputs.layer("OUTPUT", fields, shapes.points(new.real, new.imag), crs)
        return Outside(int(beyond.sum()), self._ids[beyond][:_NAMED].tolist())


def _typed(cells: Any) -> np.ndarray:
    """Numbers stay numbers, and the rest becomes text."""
    kinds = set(map(type, cells))
    if kinds == {int} and max(map(abs, cells)) < 2**31:
        return np.array(cells, dtype=np.int64)
    if float in kinds and kinds <= {int, float, type(None)}:
        return np.array(cells, dtype=float)
    return np.array([None if cell is None else _text(cell) for cell in cells], dtype=object)


def _text(cell: Any) -> str:
    for unwrap in ("toPyDateTime", "toPyDate", "toPyTime"):
        if hasattr(cell, unwrap):
            return str(getattr(cell, unwrap)().isoformat())
    return str(cell)
