"""trigpoint:compareepochs"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..computations import settings as s
from ..formats.columns import OBSERVATION_COLUMNS, POINT_COLUMNS
from ..formats.observation_table import read_observations
from ..formats.table import Columns
from ..geodesy.arrays import select
from ..geodesy.deformation.comparison import Comparison, compare_epochs
from ..geodesy.deformation.naming import Epoch
from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.survey import Observations
from ..layers import network_layers as layers
from ..layers import parameters as p
from ..layers import shapes, styling
from ..layers.finding_layers import findings_output, write_findings
from ..layers.job import Job
from ..reports.deformation import confidence_legend, deformation_report, verdict_marks
from ..results.columns import Table, rows_of
from ..results.deformation import arrows, confidence_ellipses, displacement_table, findings_of
from .base import Group, SurveyAlgorithm


class CompareEpochs(SurveyAlgorithm):
    ID = "compareepochs"
    TITLE = later("Compare epochs")
    GROUP = Group.NETWORKS
    TAGS = later("deformation,monitoring,congruence,displacement,settlement,stable points,epoch")
    HELP = later(
        "Compares two surveys of one plane, levelling or spatial network. It finds the points "
        "that stayed, and gives every point its displacement, confidence ellipse and verdict.\n\n"
        "Observations: two tables as for Adjust network, with the same point ids. The sights need "
        "not be the same.\n\n"
        "Points: coordinates place the result on the map. Points that are `fixed` or `datum` are "
        "the reference points: they are tested too, and not held. Without any, the stable points "
        "are sought among all."
    )

    def declare(self) -> list[Any]:
        return [
            s.OPTIONAL_POINTS,
            p.source("OLD_OBSERVATIONS", tr("Observations of the old epoch")),
            p.source("NEW_OBSERVATIONS", tr("Observations of the new epoch")),
            p.text("REFERENCE", tr("Reference points, as in A,B,C (blank: by role)")),
            s.ANGLE_UNIT,
            s.SD_ANGLE,
            s.SD_DISTANCE,
            s.CONFIDENCE,
            *s.FURTHER_PRECISION,
            *p.advanced(
                s.SD_LEVELLING,
                p.flag("HOLD_FIXED", tr("Hold the fixed points, and do not test them")),
                s.DIMENSION,
                s.VARIANCE,
                s.OUTLIERS,
            ),
            *s.REDUCTIONS,
            *p.advanced(
                s.ELLIPSE_SCALE,
                s.CRS,
                s.XY_ORDER,
                s.POINTS_COLUMNS,
                p.picked_columns("OLD_OBSERVATIONS", tr("Pick columns of the old observations")),
                p.picked_columns("NEW_OBSERVATIONS", tr("Pick columns of the new observations")),
            ),
            p.sink("OUTPUT", tr("Compared points"), p.POINT),
            p.optional_sink("VECTORS", tr("Displacement vectors"), p.LINE),
            p.optional_sink("ELLIPSES", tr("Confidence ellipses"), p.POLYGON),
            p.report(),
            p.output_number("CONGRUENT", tr("All points pass the congruence test (1 or 0)")),
            p.output_number("TEST", tr("Value of the congruence test")),
            p.output_number("LIMIT", tr("Limit of the congruence test")),
            p.output_number("MOVED", tr("Points that moved")),
            p.output_number("STABLE", tr("Stable points")),
            findings_output(),
            p.output_number("MISTAKES", tr("Mistakes found")),
            p.output_number("SUSPECT", tr("Points that fail a check")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        points = job.points()
        books = _book(job, Epoch.OLD), _book(job, Epoch.NEW)
        settings = s.read_settings(job, books[0].main_unit())
        named, hold = job.ids("REFERENCE"), job.flag("HOLD_FIXED")

        progress = job.progress.part(0.1, 0.85)
        comparison = compare_epochs(points, books, job.plane, settings, named, hold, progress)

        table, crs = displacement_table(comparison), None if comparison.local else job.crs
        shown = rows_of(table, table["status"] != "")
        geometry = shapes.points(shown["east"], shown["north"])
        job.outputs.layer(
            "OUTPUT", shown, geometry, crs, styling.marked_points("status", verdict_marks())
        )
        scale = _scale(job, shown)
        _write_vectors(job, comparison, table, scale, crs)
        _write_ellipses(job, comparison, table, scale, crs)
        write_findings(job, findings_of(comparison), crs)
        job.report(lambda: deformation_report(comparison, table, scale, job.progress))
        return {
            "CONGRUENT": int(comparison.congruent),
            "TEST": comparison.overall.value,
            "LIMIT": comparison.overall.limit,
            "MOVED": int((table["status"] == "moved").sum()),
            "STABLE": int((table["status"] == "stable").sum()),
            "MISTAKES": len(comparison.old.findings) + len(comparison.new.findings),
            "SUSPECT": int(shown["suspect"].sum()),
        }


def _book(job: Job, epoch: Epoch) -> Observations:
    """What reading it warns of, or refuses, names the epoch."""
    name, _ = f"{epoch.name}_OBSERVATIONS", job.plane  # the CRS is no matter of one epoch
    log, job.progress = job.progress, job.progress.quiet()
    try:
        with epoch.named_in_refusals():
            columns = job.columns(name, OBSERVATION_COLUMNS)
            if "target" not in columns:
                _refuse_coordinates(job, name)
            return read_observations(columns, job.angle_unit)
    finally:
        heard, job.progress = job.progress, log
        for text in heard.notes:
            log.note(epoch.about(text))
        for text in heard.warnings:
            log.warn(epoch.about(text))


def _refuse_coordinates(job: Job, name: str) -> None:
    table = job.read_table(name, POINT_COLUMNS)
    columns = Columns(table, POINT_COLUMNS, job.progress.quiet())
    named = any(axis in columns for axis in ("east", "north", "x", "y", "height"))
    if named or table.positions is not None:
        raise SurveyError(
            tr(
                "{source} seems to be a list of coordinates, and lists of coordinates cannot be "
                "compared here. Give the observations of each epoch, with station and target.",
                source=table.name,
            )
        )


def _scale(job: Job, table: Table) -> float:
    """Fits the longest arrow to the map."""
    level = np.fmax(np.abs(table["d_height"]), table["conf_hgt"])
    size = np.where(np.isnan(table["offset"]), level, np.fmax(table["offset"], table["conf_major"]))
    size = np.fmax(size, np.nanmax(size) / 2)
    return s.ellipse_scale_for(job, table["east"], table["north"], size)


def _write_vectors(job: Job, comparison: Comparison, table: Table, scale: float, crs: Any) -> None:
    def style(layer: Any) -> None:
        marks = verdict_marks()
        kinds = ("stable", "doubtful", "moved")
        styling.draw_by(
            layer, "status", [(k, styling.arrow(marks[k][0]), marks[k][2]) for k in kinds]
        )

    rows = comparison.shared.any(axis=1)
    names = ("id", "status", "d_east", "d_north", "d_height", "offset", "bearing", "unit")
    columns = {**{name: table[name][rows] for name in names}, "scale": np.full(rows.sum(), scale)}
    job.outputs.layer("VECTORS", columns, shapes.lines(*arrows(table, rows, scale)), crs, style)


def _write_ellipses(job: Job, comparison: Comparison, table: Table, scale: float, crs: Any) -> None:
    rows = ~np.isnan(table["conf_major"])
    names = ("id", "status", "conf_major", "conf_minor", "theta", "unit")
    shown = rows_of(table, rows)
    columns, centres = {name: shown[name] for name in names}, (shown["east"], shown["north"])
    ellipses = select(confidence_ellipses(table, comparison), rows)
    legend = confidence_legend(comparison, scale)
    layers.write_ellipses(job, columns, centres, ellipses, scale, crs, legend=legend)
