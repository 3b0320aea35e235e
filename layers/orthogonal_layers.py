"""The layers of an orthogonal survey: points, measuring lines, offsets and checks."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit
from ..geodesy.ellipses import Ellipses
from ..geodesy.messages import tr
from ..geodesy.orthogonal.survey import OrthogonalSurvey
from ..reports.orthogonal import check_marks
from ..reports.palette import BLUE, GREEN, GREY, INK, RED, VIOLET
from ..results.columns import ellipse_columns
from . import shapes, styling
from .job import Job


def write_survey(job: Job, survey: OrthogonalSurvey, unit: AngleUnit) -> None:
    _write_points(job, survey, unit)
    _write_lines(job, survey)
    _write_offsets(job, survey)
    _write_checks(job, survey)


def _write_points(job: Job, survey: OrthogonalSurvey, unit: AngleUnit) -> None:
    placing, book, position = survey.placing, survey.placing.book, survey.position
    var_east, var_north, covariance = placing.covariance
    ellipses = Ellipses.of(var_east, var_north, covariance)
    # Each point's row: the first that sets it out, else the one that gave it.
    row, out = placing.fixed_by.copy(), np.flatnonzero(book.set_out & (survey.fault == ""))
    point, first = np.unique(placing.target[out], return_index=True)
    row[point] = out[first]
    verdicts = survey.verdicts
    columns = {
        "id": placing.points.id,
        "east": position.real,
        "north": position.imag,
        "height": placing.points.height,
        "status": np.where(placing.given, "fixed", "new"),
        "sd_east": np.sqrt(var_east),
        "sd_north": np.sqrt(var_north),
        **ellipse_columns(ellipses, job.plane, unit),
        "checked": survey.checked,
        "check": survey.verdict,
        "start": np.append(book.start, "")[row],
        "end": np.append(book.end, "")[row],
        "abscissa": np.append(survey.abscissa, np.nan)[row],
        "offset": np.append(survey.offset, np.nan)[row],
        "suspect": verdicts.suspect,
        "reason": verdicts.reason,
        "code": verdicts.code,
    }
    placed = ~np.isnan(position)
    columns = {name: values[placed] for name, values in columns.items()}
    geometry = shapes.points(columns["east"], columns["north"])
    job.outputs.layer(
        "OUTPUT",
        columns,
        geometry,
        job.crs,
        styling.marked_points("check", check_marks()),
        job.progress.part(0.5, 0.7),
    )


def _write_lines(job: Job, survey: OrthogonalSurvey) -> None:
    placing, lines = survey.placing, survey.placing.lines
    start, end = placing.position[lines.start], placing.position[lines.end]
    columns = {
        "start": placing.points.id[lines.start],
        "end": placing.points.id[lines.end],
        "measured": np.abs(lines.last - lines.first),
        "grid": np.abs(end - start),
        "scale": np.abs(placing.factor),
    }
    job.outputs.layer("LINES", columns, _between(start, end), job.crs, _line_style)


def _write_offsets(job: Job, survey: OrthogonalSurvey) -> None:
    book = survey.placing.book
    columns = {
        "row": book.row,
        "start": book.start,
        "end": book.end,
        "point": book.point,
        "abscissa": survey.abscissa,
        "offset": survey.offset,
        "status": np.select([survey.fault != "", book.set_out], ["unused", "setout"], "measured"),
        "note": survey.fault,
        "suspect": survey.suspect_rows,
    }
    rows = book.point != ""
    job.outputs.layer(
        "OFFSETS",
        {name: values[rows] for name, values in columns.items()},
        _between(survey.foot[rows], survey.head[rows]),
        job.crs,
        _offset_style,
        job.progress.part(0.7, 0.85),
    )


def _write_checks(job: Job, survey: OrthogonalSurvey) -> None:
    placing, checks = survey.placing, survey.checks
    columns = {
        "row": placing.book.row[checks.entry],
        "kind": checks.kind,
        "start": placing.points.id[checks.start],
        "end": placing.points.id[checks.end],
        "measured": checks.measured,
        "computed": checks.computed,
        "difference": checks.difference,
        "tolerance": checks.tolerance,
        "status": checks.status,
        "note": survey.fault[checks.entry],
    }
    end = np.where(checks.kind == "repeat", survey.head[checks.entry], placing.position[checks.end])
    geometry = _between(placing.position[checks.start], end)
    job.outputs.layer(
        "CHECKS", columns, geometry, job.crs, _check_style, job.progress.part(0.85, 1)
    )


def _between(start: np.ndarray, end: np.ndarray) -> shapes.Shapes:
    return shapes.lines((start.real, start.imag), (end.real, end.imag))


def _line_style(layer: Any) -> None:
    styling.draw(layer, styling.line(INK, 0.35), tr("Measuring line"))


def _offset_style(layer: Any) -> None:
    classes = [
        ("measured", styling.line(GREY, dashed=True), tr("Measured")),
        ("setout", styling.line(VIOLET, dashed=True), tr("To be set out")),
    ]
    styling.draw_by(layer, "status", classes)
    values = """format_number("abscissa", 2) || ' / ' || format_number("offset", 2)"""
    styling.label(layer, values, BLUE, 7)


def _check_style(layer: Any) -> None:
    classes = [
        ("ok", styling.line(GREEN), tr("Within the tolerance")),
        ("suspect", styling.line(RED, 0.7), tr("Beyond the tolerance")),
    ]
    styling.draw_by(layer, "status", classes)
    styling.label(layer, """if("status" = 'suspect', format_number("difference", 3), NULL)""", RED)
