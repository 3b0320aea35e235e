"""Writes results, and takes them back if the run fails."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice, repeat
from typing import Any, NoReturn

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QVariant

from ..formats.values import guard_formula
from ..geodesy.messages import SurveyError, tr
from ..geodesy.progress import Progress
from .qt import is_null, make_field
from .shapes import Shapes
from .sources import file_behind
from .styling import Style, store_style, style_on_loading

_BATCH = 5000
_LEVELS = [  # on the map, from below
    QgsWkbTypes.GeometryType.PolygonGeometry,
    QgsWkbTypes.GeometryType.LineGeometry,
    QgsWkbTypes.GeometryType.PointGeometry,
]
_SIDECARS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qml"),
    ".dbf": (".cpg",),
    ".csv": (".csvt",),
    ".gpkg": (".gpkg-wal", ".gpkg-shm", ".gpkg-journal"),
    ".tif": (".tif.aux.xml", ".qml"),
}

Write = Callable[[Iterable[Any]], None]


class Outputs:
    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, progress: Progress
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._progress = progress
        self.written: dict[str, str] = {}

    def wanted(self, name: str) -> bool:
        definition = self._algorithm.parameterDefinition(name)
        if definition is None:
            return False
        value = self._parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink.staticValue() if not value.sink.asExpression() else value
        return any(not is_null(v) and v != "" for v in (value, definition.defaultValue()))

    def check_destinations(self) -> None:
        """Before any work: no result may land on an input or on another result."""
        inputs = (QgsProcessingParameterFeatureSource, QgsProcessingParameterFile)
        definitions = self._algorithm.parameterDefinitions()
        taken = [(d.name(), *self._place(d.name())) for d in definitions if isinstance(d, inputs)]
        for name in (d.name() for d in definitions if d.isDestination()):
            path, layer = self._place(name)
            if not os.path.splitext(path)[1]:
                continue
            for other, other_path, other_layer in taken:
                if path == other_path and (layer == other_layer or "" in (layer, other_layer)):
                    raise SurveyError(
                        tr(
                            "{name} would overwrite {other} ({path}). Choose another destination.",
                            name=name,
                            other=other,
                            path=path,
                        )
                    )
            taken.append((name, path, layer))

    def layer(
        self,
        name: str,
        columns: Mapping[str, Any],
        shapes: Shapes | None = None,
        crs: Any = None,
        style: Style | None = None,
        progress: Progress | None = None,
    ) -> None:
        """A layer from parallel arrays, whose dtypes give the field types. NaN becomes NULL."""
        if not self.wanted(name):
            return
        arrays = [np.asarray(values) for values in columns.values()]
        fields = QgsFields()
        for field, values in zip(columns, arrays):
            kind = {"f": float, "i": int, "u": int, "b": int}.get(values.dtype.kind, str)
            fields.append(make_field(field, kind))
        size = len(arrays[0])
        wkb = iter(shapes.wkb) if shapes else repeat(None)
        kind = shapes.kind if shapes else QgsWkbTypes.Type.NoGeometry
        with self.sink(name, fields, kind, crs, style) as write:
            for start in range(0, size, _BATCH):
                if progress:
                    progress.step(start / size)
                rows = zip(*(_cells(values[start : start + _BATCH]) for values in arrays))
                write(_features(rows, islice(wkb, _BATCH)))

    @contextlib.contextmanager
    def sink(
        self, name: str, fields: Any, kind: Any, crs: Any = None, style: Style | None = None
    ) -> Iterator[Write]:
        """Gives a function that writes a batch of features, for layers that are streamed."""
        crs = QgsCoordinateReferenceSystem() if crs is None else crs
        try:
            sink, destination = self._algorithm.parameterAsSink(
                self._parameters, name, self._context, fields, kind, crs
            )
        except QgsProcessingException as error:
            _cannot_write(name, error)
        if sink is None:
            _cannot_write(name, self._algorithm.invalidSinkError(self._parameters, name))
        if kind == QgsWkbTypes.Type.NoGeometry and destination.lower().endswith(".shp"):
            destination = self._renamed(
                destination, destination[:-4] + ".dbf"
            )  # all that OGR writes
        self.written[name] = destination
        if not crs.isValid() and (layer := self._context.getMapLayer(destination)) is not None:
            layer.setCrs(crs)  # QGIS 3.22 gives a memory layer without a CRS that of WGS 84
        is_csv, count = destination.lower().endswith(".csv"), 0

        def write(features: Iterable[Any]) -> None:
            nonlocal count
            self._progress.check()
            add, fast = sink.addFeature, QgsFeatureSink.Flag.FastInsert
            for feature in map(_for_spreadsheets, features) if is_csv else features:
                if not add(feature, fast):
                    _cannot_write(name, sink.lastError() or destination)
                count += 1

        try:
            yield write
            if not sink.flushBuffer():
                _cannot_write(name, sink.lastError() or destination)
        finally:
            sip.delete(sink)  # closes the file now, whoever still refers to the sink
        self._finish(name, destination, count, style)
        if style:
            shape = QgsWkbTypes.geometryType(kind)
            level = _LEVELS.index(shape) + 1 if shape in _LEVELS else 0
            style_on_loading(self._context, destination, style, level)

    def file(self, name: str, content: bytes) -> str:
        """A whole file at once. An older file of that name survives a failure."""
        path = str(self._algorithm.parameterAsFileOutput(self._parameters, name, self._context))
        partial = f"{path}.part"
        try:
            with open(partial, "wb") as file:
                file.write(content)
            if os.path.exists(path) and not os.path.isfile(path):
                _cannot_write(name, tr("{path} is not a file.", path=path))
            os.replace(partial, path)
        except OSError as error:
            _cannot_write(name, f"{path}: {error.strerror}")
        finally:
            _remove(partial)
        self.written[name] = path
        return path

    def discard(self) -> None:
        """Removes everything that this run has written."""
        loading = self._context.layersToLoadOnCompletion()
        for destination in self.written.values():
            loading.pop(destination, None)
            store = self._context.temporaryLayerStore()
            path, layer = file_behind(destination, self._context)
            if store.mapLayer(destination) is not None:
                store.removeMapLayer(destination)
            elif layer:
                _drop_table(path, layer)
            elif os.path.isfile(path):
                stem, suffix = os.path.splitext(path)
                for ending in (suffix, *_SIDECARS.get(suffix.lower(), ())):
                    _remove(stem + ending)
        self._context.setLayersToLoadOnCompletion(loading)
        self.written.clear()

    def _renamed(self, old: str, new: str) -> str:
        loading = self._context.layersToLoadOnCompletion()
        if old in loading:
            loading[new] = loading.pop(old)
            self._context.setLayersToLoadOnCompletion(loading)
        return new

    def _place(self, name: str) -> tuple[str, str]:
        return file_behind(self._parameters.get(name), self._context)

    def _finish(self, name: str, destination: str, count: int, style: Style | None) -> None:
        layer = self._context.getMapLayer(destination)
        if layer is None and os.path.isfile(file_behind(destination, self._context)[0]):
            # On a full disk the last commit fails inside the writer's destructor, unreported.
            options = QgsVectorLayer.LayerOptions(False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(destination, name, "ogr", options)
            if count and (not layer.isValid() or 0 <= layer.featureCount() < count):
                _cannot_write(name, tr("{path} is incomplete. Is the disk full?", path=destination))
        if style and layer is not None and layer.isSpatial():
            style(layer)
            store_style(layer)


def _cannot_write(name: str, cause: object) -> NoReturn:
    raise SurveyError(tr("{name} cannot be written: {cause}", name=name, cause=cause))


def _cells(values: np.ndarray) -> list[Any]:
    if values.dtype.kind == "f":
        cells = values.astype(object)
        cells[~np.isfinite(values)] = None
        return cells.tolist()
    cells = (values.astype(int) if values.dtype.kind == "b" else values).tolist()
    distinct = set(cells) if values.dtype.kind in "biu" or isinstance(cells[0], str) else cells
    if 8 * len(distinct) > len(cells):
        return cells
    # Converted once each: quicker, and the features of a memory layer then share their texts.
    converted = {cell: cell if cell is None else QVariant(cell) for cell in distinct}
    return list(map(converted.__getitem__, cells))


def _features(rows: Iterable[tuple[Any, ...]], wkb: Iterable[bytes | None]) -> Iterator[Any]:
    """One feature, filled again and again: the sink copies it."""
    feature, geometry = QgsFeature(), QgsGeometry()
    for row, shape in zip(rows, wkb):
        feature.setAttributes(list(row))
        if shape is None:
            feature.clearGeometry()
        else:
            geometry.fromWkb(shape)
            feature.setGeometry(geometry)
        yield feature


def _for_spreadsheets(feature: Any) -> Any:
    feature.setAttributes(
        [guard_formula(v) if isinstance(v, str) else v for v in feature.attributes()]
    )
    return feature


def _remove(path: str) -> None:
    with contextlib.suppress(OSError):
        os.remove(path)


def _drop_table(path: str, table: str) -> None:
    from osgeo import gdal

    with contextlib.suppress(RuntimeError):
        container = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        if container is not None:
            container.DeleteLayer(table)
