"""Fits a transformation to identical points."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometryGeneratorSymbolLayer

from ..computations.transformation import FIT_SETTINGS, Fitted, fit_points
from ..formats.transformation_file import write_transformation
from ..geodesy.ellipses import enlargement
from ..geodesy.messages import later, tr
from ..geodesy.survey import Points
from ..layers import fitted, shapes, styling
from ..layers import parameters as p
from ..layers.crs import believable_crs, own_or_stated, plane_of
from ..layers.job import Job
from ..reports.transformation import status_marks, transformation_report
from ..results.transformation import residual_table
from .base import Group, SurveyAlgorithm


class FitTransformation(SurveyAlgorithm):
    ID = "fittransformation"
    TITLE = later("Fit a transformation")
    GROUP = Group.TRANSFORMATIONS
    TAGS = later(
        "helmert,affine,similarity,polynomial,thin plate spline,rubber sheet,identical points,"
        "control points,residuals,cadastre,strinz"
    )
    HELP = later(
        "Finds the transformation from an old or local system to a new one, from points that are "
        "known in both.\n\n"
        "Each list is a point layer with an `id`, or a table with `id`, `east` and `north`. "
        "Points are matched by id.\n\n"
        "The model that best predicts a point from the others is chosen, and what it leaves over "
        "is distributed, so that the identical points keep their new coordinates and neighbours "
        "keep their relation. Wrong identical points are named. The report gives the accuracy to "
        "expect.\n\n"
        "The result is a file for “Apply a transformation”, “Map the distortion” and “Export a "
        "transformation grid”."
    )

    def declare(self) -> list[Any]:
        return [
            *FIT_SETTINGS,
            p.output_file("TRANSFORMATION", tr("Transformation"), fitted.file_filter()),
            p.sink("RESIDUALS", tr("Residuals of the model"), p.POINT),
            p.report(),
            p.output_number("ACCURACY", tr("Expected error of a new point")),
            p.output_number("SUSPECTS", tr("Suspect identical points")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        source, old_crs = _read(job, "SOURCE", "SOURCE_CRS")
        target, new_crs = _read(job, "TARGET", "CRS")
        old, new = fitted.system_of(old_crs), fitted.system_of(new_crs)

        found = fit_points(job, source, target, old, new)

        fit, single = found.fit, found.single
        _write_residuals(job, found, new_crs)
        unit = job.angle_unit
        job.report(lambda: transformation_report(fit, single, found.doubts, unit, job.progress))
        job.outputs.file("TRANSFORMATION", write_transformation(fit.transformation))
        return found.figures


def _read(job: Job, name: str, crs_parameter: str) -> tuple[Points, Any]:
    own, stated = job.table(name).crs(), job.chosen_crs(crs_parameter)
    if own.isGeographic():
        points = job.points(name, plane_of(stated))
        if not believable_crs(name, own, points.east + 1j * points.north, job.progress).isValid():
            return points, stated
    crs = own_or_stated(name, own, stated, job.progress)
    return job.points(name, plane_of(crs)), crs


def _write_residuals(job: Job, found: Fitted, crs: Any) -> None:
    fit, target = found.fit, found.fit.pairs.target
    table = residual_table(fit, found.single, found.given_suspect, found.code)
    scale = enlargement(target.real, target.imag, np.abs(fit.residuals))
    geometry = shapes.points(table["east"], table["north"])
    job.outputs.layer("RESIDUALS", table, geometry, crs, _style(scale))


def _style(scale: float) -> styling.Style:
    vector = f'make_line($geometry, translate($geometry, {scale} * "v_east", {scale} * "v_north"))'

    def style(layer: Any) -> None:
        classes = []
        for status, (colour, legend) in status_marks().items():
            symbol = styling.marker(colour)
            if status != "unused":
                arrow = QgsGeometryGeneratorSymbolLayer.create(
                    {"geometryModifier": vector, "SymbolType": "Line"}
                )
                arrow.setSubSymbol(styling.arrow(colour))
                symbol.insertSymbolLayer(0, arrow)
                legend = tr("{status} (residual × {scale:g})", status=legend, scale=scale)
            classes.append((status, symbol, legend))
        styling.draw_by(layer, "status", classes)
        layer.renderer().setUsingSymbolLevels(False)
        styling.label(layer, '"id"')

    return style
