"""trigpoint:designnetwork"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..computations import settings as s
from ..computations.network import network_ellipse_scale
from ..formats.columns import POINT_COLUMNS
from ..formats.plan_table import PLAN_COLUMNS, read_plan
from ..formats.point_table import read_points
from ..geodesy.design import design_network, with_datum
from ..geodesy.messages import later, listing, tr
from ..geodesy.survey import Observations, Points
from ..layers import network_layers as layers
from ..layers import parameters as p
from ..layers.drawn_sights import drawn_sights, is_drawn
from ..layers.job import Job
from ..reports.design import design_report
from ..results.columns import rows_of
from ..results.network import point_table, residual_table
from .base import Group, SurveyAlgorithm

MEASURED = (
    ("direction", "distance"),
    ("direction",),
    ("distance",),
    ("dh",),
    ("direction", "slope_dist", "zenith"),
)


class DesignNetwork(SurveyAlgorithm):
    ID = "designnetwork"
    TITLE = later("Design network")
    GROUP = Group.NETWORKS
    TAGS = later("design,plan,simulation,pre-analysis,error ellipse,reliability,redundancy")
    HELP = later(
        "Shows the error ellipses and the reliability that a planned network will have, and "
        "whether it meets a required precision.\n\n"
        "Points: every point with its `id` and a rough position. Mark the known ones with `role` "
        "(`fixed` or `new`), or name them under Known points.\n\n"
        "Planned sights: lines drawn from point to point, or a table with `station` and `target`. "
        "To plan sights differently, put an x into columns such as `direction`, `distance`, "
        "`zenith` or `dh`, or list these words in a column `kind`. An old field book serves too: "
        "its values only mark what is measured."
    )

    def declare(self) -> list[Any]:
        kinds = [
            tr("Directions and distances"),
            tr("Directions"),
            tr("Distances"),
            tr("Levelled height differences"),
            tr("Directions, slope distances and zeniths"),
        ]
        return [
            s.POINTS,
            p.source("OBSERVATIONS", tr("Planned sights (lines or a table)")),
            p.choice("MEASURE", tr("What is measured, unless the sights say"), kinds),
            p.text("FIXED", tr("Known points, as in A,B (blank: by role)")),
            s.ANGLE_UNIT,
            s.SD_ANGLE,
            s.SD_DISTANCE,
            p.number("REQUIRED", tr("Required semi-major axis, one sigma"), least=1e-9),
            *s.SIGHT_PRECISION,
            *p.advanced(
                s.SD_LEVELLING,
                p.number(
                    "REQUIRED_HEIGHT", tr("Required standard deviation of heights"), least=1e-9
                ),
                p.flag("BOTH_WAYS", tr("Drawn lines are measured from both ends"), True),
                p.number(
                    "SNAP", tr("Reach from a vertex to its point (blank: 5 % of the line)"), least=0
                ),
                s.DIMENSION,
                s.CONFIDENCE,
                s.ELLIPSE_SCALE,
            ),
            *s.TABLE_OPTIONS,
            p.sink("OUTPUT", tr("Planned points"), p.POINT),
            p.ellipses(),
            p.optional_sink("RESIDUALS", tr("Reliability of the sights"), p.LINE),
            p.optional_sink("RELATIVE", tr("Relative ellipses"), p.POLYGON, by_default=False),
            p.report(),
            p.dof(),
            p.output_number("PASSED", tr("Determined and precise enough (1 or 0)")),
            p.undetermined(),
            p.output_number("WORST", tr("Largest standard deviation of a point")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        planned = _points(job)
        book = _sights(job, planned)
        settings = s.read_settings(job, book.main_unit())
        required = job.optional_number("REQUIRED"), job.optional_number("REQUIRED_HEIGHT")

        progress = job.progress.part(0.1, 0.7)
        design = design_network(planned, book, job.plane, settings, required, progress)

        result = design.result
        points, sights = point_table(result), residual_table(result)
        points["height"] = np.where(design.assumed, np.nan, points["height"])
        points["meets"] = np.where(np.isnan(design.strain), np.nan, ~design.missed)
        if design.missed.any():
            ids = listing(points["id"][design.missed])
            job.progress.warn(tr("These points miss the required precision: {ids}.", ids=ids))
        scale = network_ellipse_scale(job, result)
        layers.write_result_points(job, rows_of(points, result.determined), job.crs)
        layers.write_point_ellipses(job, result, scale)
        layers.write_residuals(job, result, sights, job.progress.part(0.75, 0.95))
        layers.write_relative_ellipses(job, result, scale)
        job.report(lambda: design_report(design, points, sights, scale, job.progress))
        return {
            "DOF": result.dof,
            "PASSED": int(design.passed),
            "UNDETERMINED": len(result.undetermined),
            "WORST": float(np.nanmax([points["semi_major"], points["sd_height"]])),
        }


def _points(job: Job) -> Points:
    columns = job.columns("POINTS", POINT_COLUMNS)
    points = read_points(columns, job.xy_order)
    has_roles = any((columns.ids(name) != "").any() for name in ("role", "height_role"))
    return with_datum(points, job.ids("FIXED"), has_roles, job.progress)


def _sights(job: Job, points: Points) -> Observations:
    columns, drawn = job.columns("OBSERVATIONS", PLAN_COLUMNS), None
    if is_drawn(job, "OBSERVATIONS", columns):
        both_ways = job.flag("BOTH_WAYS")
        drawn = drawn_sights(job, "OBSERVATIONS", columns, points, both_ways)
        job.progress.note(
            tr("The lines give {count} sights, each line from both ends.", count=len(drawn[0]))
            if both_ways
            else tr("The lines give {count} sights, in the direction drawn.", count=len(drawn[0]))
        )
    unit = job.angle_unit
    return read_plan(columns, unit, MEASURED[job.choice("MEASURE")], drawn)
