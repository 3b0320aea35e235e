"""trigpoint:adjustconditions"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..computations import settings as s
from ..computations.network import fit_values, network_ellipse_scale
from ..geodesy.conditions.adjustment import adjust_by_conditions
from ..geodesy.conditions.correlates import Condition
from ..geodesy.messages import later, tr
from ..geodesy.network.building import build_network
from ..geodesy.settings import Dimension
from ..layers import network_layers as layers
from ..layers import parameters as p
from ..layers import shapes, styling
from ..layers.job import Job
from ..reports.conditions import conditions_report
from ..reports.palette import INK, VIOLET
from ..results.columns import rows_of
from ..results.conditions import check_sums, condition_table, side_table
from ..results.network import point_table, residual_table
from .base import Group, SurveyAlgorithm


class AdjustConditions(SurveyAlgorithm):
    ID = "adjustconditions"
    TITLE = later("Adjust triangulation by conditions")
    GROUP = Group.NETWORKS
    TAGS = later("conditions,correlates,triangulation,least squares,side condition,Nell")
    HELP = later(
        "Adjusts a network of angles or directions by triangle, horizon and side conditions "
        "(Nell 1895), and shows each with its misclosure and correlate.\n\n"
        "Points: the two ends of the base, with `id`, `east` and `north`. New points need no "
        "coordinates and no row.\n\n"
        "Observations: `station`, `target` and `direction`, or `angle` with `backsight`.\n\n"
        "The result is that of Adjust network. Use that for distances, resected points and "
        "anything else that is not built of triangles: this tool names them and stops."
    )

    def declare(self) -> list[Any]:
        return [
            s.OPTIONAL_POINTS,
            s.OBSERVATIONS,
            s.ANGLE_UNIT,
            s.SD_ANGLE,
            *s.CENTRING,
            *p.advanced(s.VARIANCE, s.CONFIDENCE),
            *p.advanced(s.REDUCTION),
            *p.advanced(s.ELLIPSE_SCALE),
            *s.TABLE_OPTIONS,
            p.sink("OUTPUT", tr("Adjusted points"), p.POINT),
            p.optional_sink("CONDITIONS", tr("Conditions"), p.LINE),
            p.optional_sink("RESIDUALS", tr("Residuals"), p.LINE),
            p.optional_sink("SIDES", tr("Adjusted sides"), p.LINE),
            p.ellipses(),
            p.report(),
            *p.fit_outputs(),
            p.output_number("VV", tr("[vv], the weighted sum of squared corrections")),
            p.output_number("KW", tr("[kw], the sum of correlates times misclosures")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        given, book = job.points(), job.observations()
        settings = s.read_settings(job, book.main_unit(), dimension=Dimension.PLANE)
        network = build_network(given, book, job.plane, settings, job.progress)

        result = adjust_by_conditions(network, settings, job.progress.part(0.05, 0.85))

        points, residuals = point_table(result), residual_table(result)
        conditions, sides = condition_table(result), side_table(result)
        scale, crs = network_ellipse_scale(job, result), layers.result_crs(job, result)
        places = result.coordinates[:, :2]
        outlines = shapes.polylines(places[_outline(condition)] for condition in result.conditions)
        lines = shapes.polylines(places[result.sides])
        layers.write_result_points(job, rows_of(points, result.determined), crs)
        job.outputs.layer("CONDITIONS", conditions, outlines, crs, _condition_style)
        layers.write_residuals(job, result, residuals, job.progress.part(0.9, 0.95))
        job.outputs.layer("SIDES", sides, lines, crs, _side_style)
        layers.write_point_ellipses(job, result, scale)
        job.report(
            lambda: conditions_report(
                result, points, residuals, conditions, sides, scale, job.progress
            )
        )
        vv, kw = check_sums(result)
        return {
            **fit_values(result),
            "VV": vv,
            "KW": kw,
        }


def _outline(condition: Condition) -> np.ndarray:
    """The points to draw: a ring, or the rays from a station or a pole."""
    first, *others = condition.points
    if condition.kind in ("horizon", "station", "side"):
        return np.array([point for other in others for point in (first, other)])
    return np.array([first, *others, first])


def _condition_style(layer: Any) -> None:
    styling.draw(layer, styling.line(VIOLET, 0.2, dashed=True), tr("Condition"))


def _side_style(layer: Any) -> None:
    styling.draw(layer, styling.line(INK, 0.2))
    styling.label(layer, 'format_number("length", 2)', size=8)
