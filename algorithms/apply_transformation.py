"""Applies a fitted transformation to a layer."""

from __future__ import annotations

from typing import Any

from ..geodesy.arrays import Bools
from ..geodesy.messages import later, tr
from ..geodesy.transformation.positions import Positions
from ..layers import fitted
from ..layers import parameters as p
from ..layers.crs import contradict, crs_name
from ..layers.job import Job
from ..layers.moved_layer import movable
from .base import Group, SurveyAlgorithm

_ON_THE_EDGE = 0.001  # metres outside the identical points that still count as inside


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
            p.flag("INVERSE", tr("Inverse: from the new system to the old")),
            *p.advanced(
                p.crs("TARGET_CRS", tr("CRS of the result (blank: as in the transformation)")),
                *fitted.table_parameters(),
            ),
            p.sink("OUTPUT", tr("Transformed"), p.GEOMETRY),
            p.output_number("OUTSIDE", tr("Features outside the identical points")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        transformer, inverse = fitted.read_transformer(job), job.flag("INVERSE")
        old, new = transformer.transformation.old, transformer.transformation.new
        start, end = (new, old) if inverse else (old, new)
        layer = movable(job, start.metres)
        crs = _result_crs(job, layer.crs, fitted.crs_of(start), fitted.crs_of(end))
        farthest = 0.0

        def move(z: Positions) -> tuple[Positions, Bools]:
            nonlocal farthest
            moved = transformer.inverse(z) if inverse else transformer.forward(z)
            beyond = transformer.beyond(moved if inverse else z) * old.metres
            farthest = max(farthest, beyond.max(initial=0.0))
            return moved, beyond > _ON_THE_EDGE

        advice = tr("Check the coordinates, and whether the fit warned of a fold near there.")
        outside = layer.write(move, crs, advice)
        if outside.count:
            job.progress.warn(
                tr(
                    "Features that reach outside the identical points: {count}, by up to "
                    "{distance:.1f} m ({names}). The result is extrapolated there, and less "
                    "accurate.",
                    count=outside.count,
                    distance=farthest,
                    names=outside.listed(),
                )
            )
        if farthest > 10 * transformer.transformation.radius * old.metres:
            job.progress.warn(
                tr(
                    "That is far outside. Check that the layer is in the system that the "
                    "transformation starts from, and the choice of Inverse."
                )
            )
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
