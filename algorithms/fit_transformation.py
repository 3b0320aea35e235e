"""Fits a transformation to identical points."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometryGeneratorSymbolLayer

from ..formats.transformation_file import write_transformation
from ..geodesy.arrays import blanks, texts
from ..geodesy.ellipses import enlargement
from ..geodesy.messages import later, tr
from ..geodesy.soldner.systems import soldner_origin
from ..geodesy.survey import Points
from ..geodesy.transformation.distribution import Method
from ..geodesy.transformation.fit import Fit, Mirror, Settings, fit_transformation
from ..geodesy.transformation.identical import Pairs, match
from ..geodesy.transformation.models import MAX_DEGREE, Kind
from ..geodesy.transformation.quality import concerns
from ..layers import fitted, shapes, styling
from ..layers import parameters as p
from ..layers.crs import believable_crs, own_or_stated, plane_of
from ..layers.job import Job
from ..reports.transformation import status_marks, transformation_report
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
        models = [
            tr("Automatic"),
            tr("Rigid (shift and rotation)"),
            tr("Helmert (with scale)"),
            tr("Affine"),
            tr("Conformal polynomial"),
            tr("General polynomial"),
            tr("Conformal polynomial with Soldner term"),
        ]
        degree = tr("Degree of a polynomial (blank: 2 or 3, whichever predicts better)")
        return [
            p.source("SOURCE", tr("Points in the old system")),
            p.source("TARGET", tr("Points in the new system")),
            p.crs("CRS", tr("CRS of the new system, for a table without geometry")),
            p.choice("MODEL", tr("Model"), models),
            p.choice("DISTRIBUTION", tr("Distribution of residuals"), [m.label for m in Method]),
            p.choice("OUTLIERS", tr("Suspect points"), [tr("Flag them"), tr("Leave them out")]),
            *p.advanced(
                p.crs("SOURCE_CRS", tr("CRS of the old system, for a table without geometry")),
                p.number("DEGREE", degree, None, 2, MAX_DEGREE, integer=True),
                p.choice(
                    "MIRRORED", tr("Mirrored systems"), [tr("Recognise"), tr("No"), tr("Yes")]
                ),
                p.number("CONFIDENCE", tr("Confidence level"), Settings.confidence, 0.5, 0.9999),
                p.number(
                    "TOLERANCE", tr("Misfit that is never suspect (m)"), Settings.tolerance, 0
                ),
                p.angle_unit(tr("Angle unit of the report")),
                p.xy_order(),
                p.picked_columns("SOURCE", tr("Pick old columns, as in id=Name, east=Y")),
                p.picked_columns("TARGET", tr("Pick new columns, as in id=Name, east=Y")),
            ),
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
        pairs, single = match(source, target, job.progress)
        settings = Settings(
            Kind(job.choice("MODEL")),
            int(job.optional_number("DEGREE") or 0),
            Method(job.choice("DISTRIBUTION")),
            Mirror(job.choice("MIRRORED")),
            job.choice("OUTLIERS") == 1,
            job.number("CONFIDENCE"),
            job.number("TOLERANCE"),
            soldner_origin(plane_of(old_crs).crs),
        )

        fit = fit_transformation(pairs, old, new, settings, job.progress.part(0, 0.9))
        expected = settings.mirror is Mirror.YES or (
            settings.mirror is Mirror.RECOGNISE and old.mirrored != new.mirrored
        )
        doubts = concerns(fit, expected, job.progress)
        for doubt in doubts:
            job.progress.warn(doubt)
        job.progress.note(tr("Model: {model}.", model=fit.chosen.model.label))

        _write_residuals(job, fit, single, new_crs)
        job.report(lambda: transformation_report(fit, single, doubts, job.angle_unit, job.progress))
        job.outputs.file("TRANSFORMATION", write_transformation(fit.transformation))
        accuracy = fit.transformation.accuracy
        return {"ACCURACY": accuracy if accuracy >= 0 else None, "SUSPECTS": int(fit.suspect.sum())}


def _read(job: Job, name: str, crs_parameter: str) -> tuple[Points, Any]:
    own, stated = job.table(name).crs(), job.chosen_crs(crs_parameter)
    if own.isGeographic():
        points = job.points(name, plane_of(stated))
        if not believable_crs(name, own, points.east + 1j * points.north, job.progress).isValid():
            return points, stated
    crs = own_or_stated(name, own, stated, job.progress)
    return job.points(name, plane_of(crs)), crs


def _write_residuals(job: Job, fit: Fit, single: Pairs, crs: Any) -> None:
    """In the new system. A point that has only old coordinates stands where they lead."""
    pairs, blank = fit.pairs, blanks(len(single)) * (1 + 1j)
    led_to = np.where(
        np.isnan(single.target), fit.transformer.forward(single.source), single.target
    )
    old, new = np.append(pairs.source, single.source), np.append(pairs.target, led_to)
    residuals, misfits = np.append(fit.residuals, blank), np.append(fit.misfits, blank)
    columns = {
        "id": np.append(pairs.id, single.id),
        "status": np.append(fit.status, texts(["unused"] * len(single))),
        "east": new.real,
        "north": new.imag,
        "old_east": old.real,
        "old_north": old.imag,
        "v_east": residuals.real,
        "v_north": residuals.imag,
        "residual": np.abs(residuals),
        "remainder": np.abs(np.append(fit.remainders, blank)),
        "loo_east": misfits.real,
        "loo_north": misfits.imag,
        "misfit": np.abs(misfits),
        "test": np.append(fit.test, blank.real),
        "reason": texts([""] * len(pairs) + ["no partner"] * len(single)),
    }
    scale = enlargement(pairs.target.real, pairs.target.imag, np.abs(fit.residuals))
    job.outputs.layer("RESIDUALS", columns, shapes.points(new.real, new.imag), crs, _style(scale))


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
