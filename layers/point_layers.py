"""The styled layers of resection, intersection and polar points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..computations.points import ellipse_scale, output_table
from ..geodesy.arrays import select
from ..geodesy.ellipses import Ellipses, enlargement
from ..geodesy.messages import tr
from ..geodesy.points.determination import Survey
from ..reports.palette import GREY, ORANGE, RED, VIOLET, point_marks, quality_marks
from ..results import points as tables
from ..results.columns import Table
from . import parameters as p
from . import shapes, styling
from .finding_layers import findings_output, write_findings
from .job import Job
from .network_layers import sight_style, write_ellipses


def write_survey(job: Job, survey: Survey, table: Table) -> float:
    """OUTPUT, and whichever further layers are wanted. Returns the enlargement of the ellipses."""
    points, values = survey.result.points, survey.result.network.measurements
    centres = table["east"], table["north"]
    progress = job.progress.part(0.7, 0.85)
    output, marks = output_table(job, survey, table), quality_marks()
    if job.flag("KEEP_KNOWN"):
        marks["fixed"] = point_marks()["fixed"]
    job.outputs.layer(
        "OUTPUT",
        output,
        shapes.points(output["east"], output["north"]),
        job.crs,
        styling.marked_points("status", marks),
        progress,
    )
    scale = ellipse_scale(job, survey, table)
    outline = {name: table[name] for name in ("id", "semi_major", "semi_minor", "theta", "unit")}
    ellipses = select(points.covariances, points.found).ellipses
    write_ellipses(job, outline, centres, ellipses, scale, job.crs)
    if job.outputs.wanted("RESIDUALS"):
        rows = np.flatnonzero(values.target >= 0)
        lines = shapes.lines(*tables.line_ends(survey, values.station[rows], values.target[rows]))
        residuals, progress = tables.residual_table(survey, rows), job.progress.part(0.85, 0.98)
        job.outputs.layer("RESIDUALS", residuals, lines, job.crs, sight_style, progress)
    lines = shapes.lines(*tables.line_ends(survey, survey.checks.start, survey.checks.end))
    job.outputs.layer("CHECKS", tables.check_table(survey), lines, job.crs, sight_style)
    job.outputs.layer("REJECTED", tables.lost_table(survey))
    write_findings(job, tables.findings_of(survey), job.crs)
    return scale


def write_sensitivities(job: Job, survey: Survey) -> None:
    """Arrows from each station, all enlarged alike."""
    if not job.outputs.wanted("SENSITIVITY"):
        return
    table, point = tables.sensitivity_table(survey)
    east, north, _ = survey.result.points.coordinates.T
    scale = enlargement(east, north, table["shift"] / 3)
    start = east[point], north[point]
    end = start[0] + scale * table["d_east"], start[1] + scale * table["d_north"]
    legend = tr("Shift per unit of a value, enlarged {scale} times", scale=f"{scale:.10g}")

    def style(layer: Any) -> None:
        styling.draw(layer, styling.arrow(VIOLET), legend)

    columns = {**table, "scale": np.full(len(point), float(scale))}
    job.outputs.layer("SENSITIVITY", columns, shapes.lines(start, end), job.crs, style)


def write_marks(job: Job, survey: Survey) -> None:
    if survey.marks is None or not job.outputs.wanted("MARKS"):
        return
    table = tables.mark_table(survey, survey.marks)

    def style(layer: Any) -> None:
        styling.draw(layer, styling.marker(VIOLET), tr("Residual at a known point"))
        styling.label(layer, 'format_number("offset", 3)', VIOLET)

    job.outputs.layer("MARKS", table, shapes.points(table["east"], table["north"]), job.crs, style)


def write_circles(job: Job, survey: Survey) -> None:
    if not job.outputs.wanted("CIRCLES"):
        return
    table = tables.circle_table(survey)
    outline = Ellipses(table["radius"], table["radius"], 0 * table["radius"])
    rings = outline.rings(table["east"], table["north"], 1.0, 360)

    def style(layer: Any) -> None:
        classes = [
            ("clear", styling.line(GREY, 0.3, True), tr("Danger circle, clear of the station")),
            ("near", styling.line(ORANGE, 0.5, True), tr("Danger circle, near the station")),
            ("on", styling.line(RED, 0.5, True), tr("Danger circle, through the station")),
        ]
        styling.draw_by(layer, "status", classes)

    job.outputs.layer("CIRCLES", table, shapes.polylines(rings), job.crs, style)


def finding_outputs() -> list[Any]:
    return [findings_output(), p.output_number("MISTAKES", tr("Mistakes found"))]


def further_outputs() -> list[Any]:
    return [
        p.optional_sink("RESIDUALS", tr("Sights and residuals"), p.LINE, by_default=False),
        p.optional_sink("REJECTED", tr("Points not determined"), p.TABLE, by_default=False),
        p.report(),
        p.output_number("DETERMINED", tr("Points determined")),
        p.undetermined(),
        p.output_number("SUSPECT", tr("Points that fail a check")),
    ]
