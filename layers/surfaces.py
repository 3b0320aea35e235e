"""Values on a regular grid as a GeoTIFF and as isolines, both through GDAL."""

from __future__ import annotations

import uuid
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsColorRampShader,
    QgsProcessing,
    QgsProcessingParameterRasterDestination,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..geodesy.arrays import Floats
from ..geodesy.transformation.positions import Positions
from .crs import crs_wkt
from .job import Job
from .styling import Style
from .writing.places import style_file

_NO_DATA = -3e38


@dataclass(frozen=True)
class Pixels:
    """Square pixels, with the first row in the north."""

    north_west: complex
    size: float
    columns: int
    rows: int

    @classmethod
    def over(cls, low: complex, high: complex, across: int) -> Pixels:
        """With `across` pixels on the longer side, and two to spare all round."""
        wide, tall = (high - low).real, (high - low).imag
        size = max(wide, tall) / across
        corner = complex(low.real - 2 * size, high.imag + 2 * size)
        return cls(corner, size, round(wide / size) + 4, round(tall / size) + 4)

    def centres(self) -> Positions:
        east, south = np.arange(self.columns) + 0.5, np.arange(self.rows) + 0.5
        return (self.north_west + self.size * (east - 1j * south[:, None])).ravel()

    def dataset(self, driver: str, path: str, bands: Mapping[str, Floats]) -> Any:
        options = ["COMPRESS=DEFLATE", "PREDICTOR=3"] if driver == "GTiff" else []
        dataset = gdal.GetDriverByName(driver).Create(
            path, self.columns, self.rows, len(bands), gdal.GDT_Float64, options
        )
        corner = self.north_west
        dataset.SetGeoTransform((corner.real, self.size, 0, corner.imag, 0, -self.size))
        for number, (name, values) in enumerate(bands.items(), 1):
            band = dataset.GetRasterBand(number)
            band.SetDescription(name)
            band.SetNoDataValue(_NO_DATA)
            filled = np.where(np.isfinite(values), values, _NO_DATA)
            band.WriteRaster(0, 0, self.columns, self.rows, filled.tobytes())
        return dataset


def isolines(pixels: Pixels, values: Floats, interval: float) -> Iterator[tuple[float, Floats]]:
    """Each line's level, and its vertices as [vertex, east/north]."""
    raster = pixels.dataset("MEM", "", {"": values})
    # GDAL 3.11 merged the vector driver "Memory" into "MEM".
    driver = "MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory"
    container = ogr.GetDriverByName(driver).CreateDataSource("")
    layer = container.CreateLayer("isolines", geom_type=ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    gdal.ContourGenerate(raster.GetRasterBand(1), interval, 0, [], 1, _NO_DATA, layer, -1, 0)
    for feature in layer:
        vertices = np.array(feature.GetGeometryRef().GetPoints())[:, :2]
        # In the last half pixel before the edge, GDAL runs on at a right angle to that edge.
        if len(vertices) > 2 and not np.array_equal(vertices[0], vertices[-1]):
            vertices = vertices[1:-1]
        if len(vertices) > 2:
            yield feature.GetField(0), vertices


def raster_destination(name: str, label: str) -> Any:
    return QgsProcessingParameterRasterDestination(name, label, QgsProcessing.TEMPORARY_OUTPUT)


def write_raster(
    job: Job, name: str, pixels: Pixels, bands: Mapping[str, Floats], crs: Any, style: Style
) -> None:
    scratch = f"/vsimem/{uuid.uuid4().hex}.tif"
    try:
        dataset = pixels.dataset("GTiff", scratch, bands)
        if crs.isValid():
            dataset.SetProjection(crs_wkt(crs))
        del dataset  # closes it
        file = gdal.VSIFOpenL(scratch, "rb")
        content = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(scratch).size, file))
        gdal.VSIFCloseL(file)
    finally:
        gdal.GetDriverByName("GTiff").Delete(scratch)

    def dress(layer: Any) -> None:
        layer.setCrs(crs)  # GeoTIFF's keys cannot hold turned or mirrored axes
        style(layer)

    written = job.outputs.file(name, content, dress)
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(written, name, "gdal", options)
    try:
        dress(layer)
        layer.saveNamedStyle(style_file(written))
    finally:
        sip.delete(layer)  # Windows cannot move an open file


def colour_ramp(band: int, stops: Mapping[float, tuple[str, str]]) -> Style:
    """`stops` gives a colour and a legend text for each value."""

    def style(layer: Any) -> None:
        ramp = QgsColorRampShader(min(stops), max(stops))
        ramp.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(v, QColor(c), text) for v, (c, text) in stops.items()]
        )
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
        renderer.setClassificationMin(min(stops))
        renderer.setClassificationMax(max(stops))
        layer.setRenderer(renderer)

    return style
