"""Plays a record's runs through Processing, and reads their results as plain values.

It imports nothing from Trigpoint, so it reads every release in the same way.
"""

from __future__ import annotations

import json
import lzma
import math
from pathlib import Path
from typing import Any

import pyproj
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
)

# Free sentences may be reworded, so only the field's presence is recorded.
SENTENCES = {"reason", "note", "text", "likely"}
# Of symbols only the extent is recorded: how many vertices draw an ellipse is no result.
SYMBOLS = {"ELLIPSES", "RELATIVE", "VECTORS", "SHIFTS", "SENSITIVITY", "CIRCLES"}
# Where a raster or a grid file is read, as parts of its width and height.
PROBES = [(0.5, 0.5), (0.3, 0.6), (0.7, 0.35), (0.4, 0.25)]
NO_DATA = 1e38

Figures = dict[str, Any]  # by output: a plain value, or a table that holds its columns in "fields"


class Player:
    """Plays each run once, after those whose results it takes."""

    def __init__(self, folder: Path, runs: dict[str, dict[str, Any]]) -> None:
        self.folder, self.runs = folder, runs
        self._results: dict[str, dict[str, Any]] = {}

    def figures(self, run: str) -> Figures:
        return {name: _read(run, name, value) for name, value in self.results(run).items()}

    def results(self, run: str) -> dict[str, Any]:
        import processing

        if run not in self._results:
            parameters = {name: self.resolve(value) for name, value in self.runs[run].items()}
            algorithm = _algorithm(run.partition("/")[0], parameters.pop("MODEL_FILE", None))
            if unknown := [name for name in parameters if not algorithm.parameterDefinition(name)]:
                raise LookupError(f"{run}: there is no parameter {', '.join(unknown)}")
            for definition in algorithm.destinationParameterDefinitions():
                parameters[definition.name()] = "TEMPORARY_OUTPUT"
            results = processing.run(algorithm, parameters, feedback=QgsProcessingFeedback(False))
            names = sorted(output.name() for output in algorithm.outputDefinitions())
            self._results[run] = {name: results[name] for name in names if name in results}
        return self._results[run]

    def resolve(self, value: Any) -> Any:
        if isinstance(value, str) and value.startswith("./"):
            return str(self.folder / value)
        if isinstance(value, str) and value.startswith("@"):
            run, output = value[1:].split("#")
            return self.results(run)[output]
        return value


def load(folder: Path) -> dict[str, Figures]:
    return json.loads(lzma.decompress((folder / "figures.json.xz").read_bytes()))


def _algorithm(tool: str, model_file: str | None) -> Any:
    if model_file:
        model = QgsProcessingModelAlgorithm()
        if not model.fromFile(model_file):
            raise LookupError(f"{model_file} does not open")
        return model
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"trigpoint:{tool}")
    if algorithm is None:
        raise LookupError(f"There is no tool {tool}")
    return algorithm


def _read(run: str, output: str, value: Any) -> Any:
    if isinstance(value, QgsVectorLayer):
        if run.startswith("distortionmap/"):
            return _isolines(value)
        return _layer(value, symbols=output.rpartition(":")[2].upper() in SYMBOLS)
    if not (isinstance(value, str) and Path(value).is_absolute()):
        return _plain(value)
    path = Path(value)
    if path.is_dir():
        files = (file.relative_to(path).as_posix() for file in path.rglob("*.*"))
        return dict.fromkeys(sorted(files), "file")
    if run.startswith("exportgrid/"):
        return _ntv2(path) if path.suffix == ".gsb" else _tinshift(path)
    if path.suffix == ".tif":
        return _raster(path)
    return f"{path.suffix} file" if path.is_file() and path.stat().st_size else "no file"


def _plain(value: Any) -> Any:
    if isinstance(value, float):
        return None if math.isnan(value) else value
    return None if hasattr(value, "isNull") and value.isNull() else value


def _layer(layer: Any, symbols: bool) -> dict[str, Any]:
    features = list(layer.getFeatures())
    fields = {
        name: None if name in SENTENCES else [_plain(feature[name]) for feature in features]
        for name in layer.fields().names()
    }
    shapes = [feature.geometry() for feature in features]
    if not all(shape.isNull() for shape in shapes):
        name, read = ("$extent", _extent) if symbols else ("$vertices", _vertices)
        fields[name] = [None if shape.isNull() else read(shape) for shape in shapes]
    return {"crs": _crs(layer), "rows": len(features), "fields": fields}


def _crs(layer: Any) -> str | None:
    code = layer.crs().authid()
    return code if code.startswith("EPSG:") else "custom" if layer.crs().isValid() else None


def _extent(shape: Any) -> list[float]:
    box = shape.boundingBox()
    return [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]


def _vertices(shape: Any) -> list[float]:
    return [
        _plain(value)
        for vertex in shape.vertices()
        for value in (vertex.x(), vertex.y(), vertex.z())[: 2 + vertex.is3D()]
    ]


def _isolines(layer: Any) -> dict[str, Any]:
    """GDAL decides how the lines run and where they break, so the raster stands for them."""
    units = {feature["kind"]: feature["unit"] for feature in layer.getFeatures()}
    fields = dict.fromkeys(layer.fields().names())
    return {"crs": _crs(layer), "units": dict(sorted(units.items())), "fields": fields}


def _raster(path: Path) -> dict[str, Any]:
    raster = gdal.Open(str(path))
    west, size, _, north, _, _ = raster.GetGeoTransform()
    cells = [(int(x * raster.RasterXSize), int(y * raster.RasterYSize)) for x, y in PROBES]
    fields = {"$vertices": [[west + x * size, north - y * size] for x, y in cells]}
    for number in range(1, raster.RasterCount + 1):
        band = raster.GetRasterBand(number)
        read = (band.ReadRaster(x, y, 1, 1, buf_type=gdal.GDT_Float64) for x, y in cells)
        values = (memoryview(cell).cast("d")[0] for cell in read)
        fields[band.GetDescription()] = [v if abs(v) < NO_DATA else None for v in values]
    return {"fields": fields}


def _tinshift(path: Path) -> dict[str, Any]:
    """What PROJ makes of the file. The mesh itself is free to change."""
    xs, ys = list(zip(*json.loads(path.read_bytes())["vertices"]))[:2]
    shift = pyproj.Transformer.from_pipeline(f'+proj=tinshift +file="{path}"')
    probes = _probes(min(xs), min(ys), max(xs), max(ys), digits=0)
    return {"fields": {"$sampled": [list(shift.transform(x, y)) for x, y in probes]}}


def _ntv2(path: Path) -> dict[str, Any]:
    """The shifts that PROJ reads from the file, in metres of a great circle."""
    grid = gdal.Open(str(path))
    west, width, _, north, _, height = grid.GetGeoTransform()
    east, south = west + width * grid.RasterXSize, north + height * grid.RasterYSize
    shift = pyproj.Transformer.from_pipeline(f'+proj=hgridshift +grids="{path}"')
    shifts = [
        [(new - old) * 111_200 for new, old in zip(shift.transform(*probe), probe)]
        for probe in _probes(west, south, east, north, digits=2)
    ]
    return {"fields": {"$sampled": shifts}}


def _probes(
    west: float, south: float, east: float, north: float, digits: int
) -> list[tuple[float, float]]:
    """Rounded, so that a slightly different border does not move them."""
    return [
        (round(west + x * (east - west), digits), round(south + y * (north - south), digits))
        for x, y in PROBES
    ]
