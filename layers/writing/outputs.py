"""The results of one run. They are written aside, and `commit` puts them in place."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...geodesy.messages import tr
from ...geodesy.progress import Progress
from ..shapes import Shapes
from ..styling import Style, store_style, style_on_loading
from . import features, guard, proof
from .containers import CONTAINERS, is_container, own_table
from .delivery import ONE_AT_A_TIME, Delivery
from .destinations import (
    CannotWrite,
    Destination,
    Route,
    provider_and_uri,
    read_destination,
    table_address,
)
from .direct import DirectWrite
from .places import Place, input_places
from .staging import explain, followed

_LEVELS = [  # on the map, from below
    QgsWkbTypes.GeometryType.PolygonGeometry,
    QgsWkbTypes.GeometryType.LineGeometry,
    QgsWkbTypes.GeometryType.PointGeometry,
]
_HINTS = {
    "sink": QgsProcessingUtils.LayerHint.Vector,
    "rasterDestination": QgsProcessingUtils.LayerHint.Raster,
}
_READ_FROM_LAYERS = ("source", "file", "vector", "raster", "multilayer", "extent", "crs")

Write = Callable[[Iterable[Any]], None]


@dataclass
class _Result:
    destination: Destination
    address: str  # what the run returns
    style: Style | None = None
    level: int = 0


class Outputs:
    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, progress: Progress
    ) -> None:
        """Refuses any destination that cannot be written, or that would overwrite an input."""
        self._algorithm, self._context, self._progress = algorithm, context, progress
        self.destinations: dict[str, Destination] = {}
        inputs: dict[Place, str] = {}
        for parameter in algorithm.parameterDefinitions():
            name, value = parameter.name(), parameters.get(parameter.name())
            if parameter.type() in _READ_FROM_LAYERS:
                inputs.update(dict.fromkeys(input_places(value, context), name))
            elif parameter.isDestination() and (destination := read_destination(parameter, value)):
                self.destinations[name] = destination
        guard.check_destinations(self.destinations.values(), inputs, context.project())
        self._delivery = Delivery(guard.input_files(inputs))
        self._results: dict[str, _Result] = {}
        self._in_memory: list[str] = []
        self._when_placed: list[Callable[[], None]] = []

    def wanted(self, name: str) -> bool:
        return name in self.destinations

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
        arrays = {field: np.asarray(values) for field, values in columns.items()}
        kind = shapes.kind if shapes else QgsWkbTypes.Type.NoGeometry
        with self.sink(name, features.fields_for(arrays), kind, crs, style) as write:
            for done, batch in features.batches(arrays, shapes):
                if progress:
                    progress.step(done)
                write(batch)

    @contextlib.contextmanager
    def sink(
        self, name: str, fields: Any, kind: Any, crs: Any = None, style: Style | None = None
    ) -> Iterator[Write]:
        """Gives a function that writes a batch of features, for layers that are streamed."""
        destination = self.destinations[name]
        crs = QgsCoordinateReferenceSystem() if crs is None else crs
        ending = Place(destination.path).ending
        if ending == ".csv":
            fields = features.headings_for_spreadsheets(fields)
        sink, written = self._open_aside(destination, fields, kind, crs)
        tally = proof.Tally(ending, crs) if destination.route is Route.FILE else None

        def write(batch: Iterable[Any]) -> None:
            self._progress.check()
            batch = map(features.cells_for_spreadsheets, batch) if ending == ".csv" else batch
            add, fast = sink.addFeature, QgsFeatureSink.Flag.FastInsert
            for feature in tally.counted(batch) if tally else batch:
                if not add(feature, fast):
                    raise CannotWrite(name, sink.lastError() or destination.text)

        try:
            yield write
            if not sink.flushBuffer():
                raise CannotWrite(name, sink.lastError() or destination.text)
        finally:
            sip.delete(sink)  # closes the file now, whoever still refers to the sink
        if tally:
            address = self._finish_file(destination, written, kind, tally, style)
        else:
            address = self._finish_in_memory(destination, written, crs, style)
        shape = QgsWkbTypes.geometryType(kind)
        level = _LEVELS.index(shape) + 1 if shape in _LEVELS else 0
        self._results[name] = _Result(destination, address, style, level)

    def file(self, name: str, content: bytes, style: Style | None = None) -> str:
        """A whole file at once. Returns where it lies until the run is complete."""
        destination = self.destinations[name]
        self._results[name] = _Result(destination, destination.path, style)
        return self._write_aside(name, destination.path, content)

    def folder(self, name: str, files: Mapping[str, bytes], then: Callable[[], None]) -> None:
        """Files by their paths in the folder `name`. `then` runs once they are in place."""
        destination = self.destinations[name]
        self._results[name] = _Result(destination, destination.text)
        self._when_placed.append(then)
        for path, content in files.items():
            try:
                self._delivery.staging.make_folder(os.path.dirname(path))
            except OSError as error:
                raise CannotWrite(name, explain(error, destination.text)) from error
            self._write_aside(name, path, content)

    def commit(self) -> dict[str, str]:
        """Puts all results in place, and returns their addresses. If it fails, call `discard`."""
        with ONE_AT_A_TIME:
            try:
                self._put_in_place()
            except BaseException:
                self.discard()  # before another run builds on a file that is about to go
                raise
        for result in self._results.values():
            self._load_on_completion(result)
        return {name: result.address for name, result in self._results.items()}

    def discard(self) -> None:
        """Leaves every file and table as it was before the run."""
        while self._in_memory:
            self._context.temporaryLayerStore().removeMapLayer(self._in_memory.pop())
        for old in self._delivery.undo():
            self._progress.warn(tr("Old data could not be put back. It is kept as {old}.", old=old))

    def _put_in_place(self) -> None:
        delivery = self._delivery
        delivery.prepare(self._progress.check)
        for result in self._results.values():
            destination = result.destination
            plain_path = destination.route is Route.FILE and not destination.table
            if plain_path and delivery.has_other_tables(destination):
                table = own_table(destination.path)
                result.address += f"|layername={table}"
                self._progress.note(
                    tr(
                        "{path} holds other tables, which are kept. {name} is its table “{table}”.",
                        path=destination.path,
                        name=destination.name,
                        table=table,
                    )
                )
        self._progress.check()
        for then in self._when_placed:
            then()
        for write in delivery.direct:
            result = self._results[write.destination.name]
            waiting, result.address = result.address, write.write()
            self._context.temporaryLayerStore().removeMapLayer(waiting)
        delivery.commit()
        for result in self._results.values():
            if is_container(result.destination.path):
                with proof.opened(result.address) as layer:
                    layer.reload()  # QGIS's open connections do not know the new table yet

    def _open_aside(self, destination: Destination, *layout: Any) -> tuple[Any, str]:
        """A sink in memory or beside the destination, and its address."""
        options = dict(destination.definition.createOptions)
        if options.get("fileEncoding", "System").lower() == "system":
            options["fileEncoding"] = "UTF-8"  # a Windows code page would lose letters of ids
        if destination.route is Route.FILE:
            text = self._file_aside(destination)
        else:
            text = destination.text if destination.route is Route.MEMORY else "memory:"
        if destination.route is Route.FILE and destination.table:
            options.update(layerName=destination.table, layerOptions=_table_options(destination))
            # Only a second table needs QGIS's exporter, which loses binary fields.
            text = table_address(text, destination.table) if os.path.exists(text) else text
        aside = QgsProcessingOutputLayerDefinition(text)
        aside.createOptions = options
        try:
            sink, written = self._open_sink(destination.name, aside, *layout)
        except QgsProcessingException as error:
            cause = str(error).replace(text, destination.text)
            raise CannotWrite(destination.name, cause) from error
        if destination.route is not Route.FILE:
            self._in_memory.append(written)
        return sink, written

    def _open_sink(self, name: str, value: Any, fields: Any, kind: Any, crs: Any) -> Any:
        options = value.createOptions.get("layerOptions", [])
        return self._algorithm.parameterAsSink(
            {name: value}, name, self._context, fields, kind, crs, layerOptions=options
        )

    def _file_aside(self, destination: Destination) -> str:
        path = self._delivery.aside(destination.name, destination.path)
        keeps_tables = destination.table and Place(path).ending not in CONTAINERS
        if keeps_tables and os.path.exists(destination.path) and not os.path.exists(path):
            copy: Any = shutil.copytree if os.path.isdir(destination.path) else shutil.copyfile
            try:
                copy(destination.path, path)  # with its other tables
            except OSError as error:
                raise CannotWrite(destination.name, explain(error, destination.path)) from error
        return path

    def _finish_file(
        self,
        destination: Destination,
        written: str,
        kind: Any,
        tally: proof.Tally,
        style: Style | None,
    ) -> str:
        """Checks and styles the layer at `written`. Returns the address that it will have."""
        if kind == QgsWkbTypes.Type.NoGeometry and written.lower().endswith(".shp"):
            written = written[:-4] + ".dbf"  # all that OGR writes
        name = destination.name
        with proof.opened(written) as layer:
            if not tally.is_complete(layer):
                cause = tr("{path} is incomplete. Is the disk full?", path=destination.path)
                raise CannotWrite(name, cause)
            if (rounding := tally.rounding(layer)) > proof.ROUNDING:
                self._progress.warn(
                    tr(
                        "{name}: the format of {path} rounds positions, here by up to {size:.4f}. "
                        "Write to a GeoPackage to keep them exact.",
                        name=name,
                        path=destination.path,
                        size=rounding,
                    )
                )
            if style and layer.isSpatial():
                style(layer)
                store_style(layer)
        if destination.table:
            return f"{destination.path}|layername={destination.table}"
        asked, file_name = followed(destination.path), os.path.basename(written)
        if file_name == os.path.basename(asked):
            return destination.path
        return os.path.join(os.path.dirname(destination.path), file_name)

    def _finish_in_memory(
        self, destination: Destination, layer_id: str, crs: Any, style: Style | None
    ) -> str:
        layer = self._context.getMapLayer(layer_id)
        if not crs.isValid():
            layer.setCrs(crs)  # QGIS 3.22 gives a memory layer without a CRS that of WGS 84
        if destination.route is Route.DIRECT:
            value = QgsProcessingOutputLayerDefinition(destination.definition)
            value.sink, value.destinationProject = QgsProperty.fromValue(destination.text), None
            open_sink = partial(self._open_sink, destination.name, value)
            self._delivery.direct.append(DirectWrite(destination, layer, open_sink))
        elif style and layer.isSpatial():
            style(layer)
        return layer_id

    def _write_aside(self, name: str, path: str, content: bytes) -> str:
        aside = self._delivery.aside(name, path)
        try:
            with open(aside, "wb") as file:
                file.write(content)
        except OSError as error:
            raise CannotWrite(name, explain(error, path)) from error
        return aside

    def _load_on_completion(self, result: _Result) -> None:
        name, definition = result.destination.name, result.destination.definition
        parameter = self._algorithm.parameterDefinition(name)
        if definition.destinationProject is None or parameter.type() not in _HINTS:
            return
        title = definition.destinationName or parameter.description()
        details = QgsProcessingContext.LayerDetails(
            title, definition.destinationProject, name, _HINTS[parameter.type()]
        )
        self._context.addLayerToLoadOnCompletion(result.address, details)
        if result.style:
            style_on_loading(self._context, result.address, result.style, result.level)


def _table_options(destination: Destination) -> list[str]:
    if Place(destination.path).ending != ".sqlite":
        return []
    geometry = QgsDataSourceUri(provider_and_uri(destination.text)[1]).geometryColumn()
    return ["LAUNDER=NO", f"GEOMETRY_NAME={geometry or 'geom'}"]  # the names as they were given
