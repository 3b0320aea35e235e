"""Applies a fitted transformation to a layer."""

from __future__ import annotations

from typing import Any

from ..computations.transformation import INVERSE, Mover
from ..geodesy.messages import later, tr
from ..layers import fitted
from ..layers import parameters as p
from ..layers.crs import contradict, crs_name
from ..layers.job import Job
from ..layers.moved_layer import movable
from .base import Group, SurveyAlgorithm


class ApplyTransformation(SurveyAlgorithm):
    ID = "applytransformation"
    TITLE = later("Apply a transformation")
    GROUP = Group.TRANSFORMATIONS
    TAGS = later("transform,cadastre,parcels,helmert,rubber sheet,identical points,inverse")
    HELP = later(
        "Carries points, lines or polygons from the old system into the new one, or back, by the "
        "file that “Fit a transformation” wrote.\n\n"
        "Attributes, curves, Z and M are kept, and vertices that features share stay shared. A "
        "table without geometry needs the columns `id`, `east` and `north`, and becomes a point "
        "layer.\n\n"
        "Features that reach outside the identical points are transformed too, and counted in a "
        "warning: nothing checks the result there."
    )

    def declare(self) -> list[Any]:
        return [
            p.source("INPUT", tr("Layer")),
            fitted.transformation_parameter(),
            INVERSE,
            *p.advanced(
                p.crs("TARGET_CRS", tr("CRS of the result (blank: as in the transformation)")),
                *fitted.table_parameters(),
            ),
            p.sink("OUTPUT", tr("Transformed"), p.GEOMETRY),
            p.output_number("OUTSIDE", tr("Features outside the identical points")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        mover = Mover(fitted.read_transformer(job), job.flag("INVERSE"))
        layer = movable(job, mover.start.metres)
        crs = _result_crs(job, layer.crs, fitted.crs_of(mover.start), fitted.crs_of(mover.end))

        advice = tr("Check the coordinates, and whether the fit warned of a fold near there.")
        outside = layer.write(mover.move, crs, advice)
        mover.warn_of_outside(outside.count, outside.listed(), job.progress)
        return {"OUTSIDE": outside.count}


def _result_crs(job: Job, found: Any, expected: Any, stored: Any) -> Any:
    if contradict(found, expected):
        job.progress.warn(
            tr(
                "The layer is in {found}, but the transformation starts from {expected}. Its "
                "coordinates are taken as they stand, not reprojected.",
                found=crs_name(found),
                expected=crs_name(expected),
            )
        )
    stated = job.chosen_crs("TARGET_CRS")
    if contradict(stated, stored):
        job.progress.warn(
            tr(
                "The transformation leads to {stored}. The result is labelled {stated} as you "
                "asked, not reprojected.",
                stored=crs_name(stored),
                stated=crs_name(stated),
            )
        )
    return stated if stated.isValid() else stored
