"""The Leipzig sheet division, as a coverage layer for a print atlas."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingParameterExtent,
    QgsRectangle,
)

from ..geodesy.arrays import Ints
from ..geodesy.mapping.sheets import Division, check_sheet_count
from ..geodesy.messages import SurveyError, later, tr
from ..layers import parameters as p
from ..layers import shapes, styling
from ..layers.crs import defined_crs, plane_of
from ..layers.job import Job
from ..layers.sources import ALL_FEATURES
from ..reports.palette import BLUE
from .base import Group, SurveyAlgorithm

_FRAME_WIDTH = 0.8  # metres on paper
_NEIGHBOURS = {"to_north": (0, 1), "to_east": (1, 0), "to_south": (0, -1), "to_west": (-1, 0)}


class SheetIndex(SurveyAlgorithm):
    ID = "sheetindex"
    TITLE = later("Map sheet index")
    GROUP = Group.MAPPING
    TAGS = later("sheet,index,atlas,grid,print,layout,Leipzig,Händel")
    HELP = later(
        "Divides an extent, or the ground that a layer covers, into numbered map sheets that can "
        "drive a print atlas.\n\n"
        "The numbering is Leipzig's. Quadrants I to IV run clockwise from the north-east of the "
        "origin. In each, sheets count 1 to 10 outward from the meridian, then 11 to 20 in the "
        "next row. Quarter sheets add a letter, as in `II.3c`. Beyond the tenth column the count "
        "starts again in a second belt, as in `II-2.3`.\n\n"
        "In the atlas, take `id` as the page name and sort by `page`. The fields `to_north`, "
        "`to_east`, `to_south` and `to_west` name the adjoining sheets."
    )

    def declare(self) -> list[Any]:
        return [
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            p.source("INPUT", tr("Only sheets that show this layer"), p.GEOMETRY, optional=True),
            p.flag("QUARTERS", tr("Quarter sheets, a to d")),
            p.number("SHEET_WIDTH", tr("Width of a whole sheet, east to west"), 800, least=0.001),
            p.number("SHEET_HEIGHT", tr("Height of a whole sheet"), 600, least=0.001),
            p.number("ORIGIN_EAST", tr("Origin: east (the layer's x)"), 0),
            p.number("ORIGIN_NORTH", tr("Origin: north (the layer's y)"), 0),
            *p.advanced(p.crs("CRS", tr("CRS of the sheets (blank: the layer's or the extent's)"))),
            p.sink("OUTPUT", tr("Sheets"), p.POLYGON),
            p.output_number("COUNT", tr("Number of sheets")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        crs = self._crs(job)
        plane, quarters = plane_of(crs), job.flag("QUARTERS")
        origin = complex(job.number("ORIGIN_EAST"), job.number("ORIGIN_NORTH"))
        width, height = job.number("SHEET_WIDTH"), job.number("SHEET_HEIGHT")
        division = Division(origin, width, height, quarters, plane)

        column, row = self._cells(job, division, crs)
        names, rings = division.names(column, row), division.rings(column, row)
        scale = width * plane.metres / _FRAME_WIDTH / (2 if quarters else 1)
        columns = {
            **vars(names),
            "page": np.arange(1, len(row) + 1),
            "scale": np.full(len(row), scale),
            "rotation": np.full(len(row), division.rotation),
            "x_min": rings[..., 0].min(axis=1),
            "y_min": rings[..., 1].min(axis=1),
            "x_max": rings[..., 0].max(axis=1),
            "y_max": rings[..., 1].max(axis=1),
        }
        for field, (east, north) in _NEIGHBOURS.items():
            job.progress.check()
            columns[field] = division.names(column + east, row + north).id
        if names.belt.min() > 10:
            job.progress.note(
                tr("The origin lies far from the sheets. One among them gives shorter numbers.")
            )

        progress = job.progress.part(0.5, 1)
        job.outputs.layer("OUTPUT", columns, shapes.polygons(rings), crs, _style, progress)
        return {"COUNT": len(row)}

    def _crs(self, job: Job) -> Any:
        if not job.given("EXTENT") and not job.given("INPUT"):
            raise SurveyError(tr("Give an extent (EXTENT), or a layer to cover (INPUT)."))
        if job.given("CRS"):
            return job.chosen_crs("CRS")
        if job.given("INPUT"):
            return job.crs_of("INPUT")
        return defined_crs(self.parameterAsExtentCrs(job.parameters, "EXTENT", job.context))

    def _cells(self, job: Job, division: Division, crs: Any) -> tuple[Ints, Ints]:
        extent = None
        if job.given("EXTENT"):
            extent = self.parameterAsExtent(job.parameters, "EXTENT", job.context, crs)
            if extent.isNull():
                raise SurveyError(tr("The extent is empty. Draw it, or take it from a layer."))
        if not job.given("INPUT"):
            return division.cells(*_corners(extent))
        cells = sorted(_cells_showing(job, division, crs, extent), key=lambda c: (-c[1], c[0]))
        if not cells:
            raise SurveyError(tr("The layer has no features to cover within the extent."))
        column, row = np.array(cells).T
        return column, row


def _corners(box: Any) -> tuple[complex, complex]:
    corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if not all(map(math.isfinite, corners)):
        raise SurveyError(tr("The extent is empty. Draw it, or take it from a layer."))
    return complex(*corners[:2]), complex(*corners[2:])


def _cells_showing(job: Job, division: Division, crs: Any, extent: Any) -> set[tuple[int, int]]:
    source, progress = job.source("INPUT"), job.progress.part(0, 0.5)
    own = defined_crs(source.sourceCrs())
    transform = QgsCoordinateTransform(own, crs, job.context.transformContext())
    request, total = QgsFeatureRequest().setNoAttributes(), source.featureCount()
    found: set[tuple[int, int]] = set()
    for count, feature in enumerate(source.getFeatures(request, ALL_FEATURES)):
        progress.step(count / max(total, count + 1))
        geometry = feature.geometry()
        try:
            geometry.transform(transform)
        except QgsCsException as error:
            raise SurveyError(
                tr(
                    "{source}, row {row}: the feature cannot be brought into the sheets' CRS.",
                    source=source.sourceName(),
                    row=feature.id(),
                )
            ) from error
        box = geometry.boundingBox()
        if geometry.isEmpty() or (extent is not None and not extent.intersects(box)):
            continue
        column, row = division.cells(*_corners(box if extent is None else box.intersect(extent)))
        cells = list(zip(column.tolist(), row.tolist()))
        if len(cells) == 1 and (extent is None or extent.contains(box)):
            found.update(cells)
        elif not found.issuperset(cells):
            engine = QgsGeometry.createGeometryEngine(geometry.constGet())
            engine.prepareGeometry()
            is_area = geometry.constGet().dimension() == 2
            for cell, ring in zip(cells, division.rings(column, row)):
                progress.check()
                frame = QgsRectangle(*ring[0], *ring[2])
                # A polygon that only borders on a sheet shows nothing on it.
                sheet = QgsGeometry.fromRect(frame.buffered(-1e-6) if is_area else frame)
                if engine.intersects(sheet.constGet()):
                    found.add(cell)
        check_sheet_count(len(found))
    return found


def _style(layer: Any) -> None:
    styling.draw(layer, styling.fill(BLUE, 0.0, 0.4))
    styling.label(layer, '"id"', BLUE, 11)
    layer.setDisplayExpression('"id"')
