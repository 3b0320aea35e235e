"""trigpoint:reestablish"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..computations import settings as s
from ..computations.points import OUTLIERS
from ..geodesy.messages import later, tr
from ..geodesy.reestablishment.shifts import Reestablishment, reestablish
from ..layers import parameters as p
from ..layers import shapes, styling
from ..layers.job import Job
from ..layers.network_layers import sight_style, write_ellipses
from ..reports.palette import RED, quality_marks
from ..reports.setting_out import reestablishment_report
from ..results.columns import Table, ellipses_of
from ..results.reestablishment import difference_table, mark_table
from .base import Group, SurveyAlgorithm


class Reestablish(SurveyAlgorithm):
    ID = "reestablish"
    TITLE = later("Re-establish lost marks")
    GROUP = Group.POINTS
    TAGS = later("lost mark,re-establishment,setting out,stake out,trial point,monument,Blass")
    HELP = later(
        "Finds where the original observations put a lost mark, as a shift from a trial point.\n\n"
        "Stand near the lost mark and repeat the old angles, directions or distances, there and at "
        "the neighbours. In the new table, give the trial point the lost mark's id.\n\n"
        "Old and new observations: `station`, `target` and any of `direction`, `distance`, "
        "`azimuth`, or `angle` with `backsight`. Old angles may be repeated as directions.\n\n"
        "Points: `id`, `east` and `north`. Only the differences between old and new count, so "
        "positions scaled off a map are enough.\n\n"
        "The report has a setting-out sheet for each mark."
    )

    def declare(self) -> list[Any]:
        weight = tr("Weight of angles at the neighbours, where the table states no sd")
        return [
            s.POINTS,
            p.source("OLD_OBSERVATIONS", tr("Old observations")),
            p.source("NEW_OBSERVATIONS", tr("New observations")),
            p.text("LOST", tr("Lost marks, with commas (blank: those with the role new)")),
            s.ANGLE_UNIT,
            s.SD_ANGLE,
            s.SD_DISTANCE,
            *s.CENTRING,
            *p.advanced(
                s.SD_PPM,
                s.SD_ZENITH,
                p.number("NEIGHBOUR_WEIGHT", weight, 0.5, least=0.001, most=1000),
                s.VARIANCE,
                OUTLIERS,
                s.CONFIDENCE,
                s.ELLIPSE_SCALE,
                s.CRS,
                s.XY_ORDER,
                s.POINTS_COLUMNS,
                p.picked_columns("OLD_OBSERVATIONS", tr("Pick old columns, as in angle=W")),
                p.picked_columns("NEW_OBSERVATIONS", tr("Pick new columns, as in direction=R1")),
            ),
            p.sink("OUTPUT", tr("Re-established marks"), p.POINT),
            p.optional_sink("SHIFTS", tr("Shifts"), p.LINE),
            p.ellipses(by_default=False),
            p.optional_sink("RESIDUALS", tr("Differences and residuals"), p.LINE, by_default=False),
            p.report(),
            p.sigma0(),
            p.dof(),
            p.undetermined(),
            p.output_number("SUSPECT", tr("Points that fail a check")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        points = job.points()
        books = job.observations("OLD_OBSERVATIONS"), job.observations("NEW_OBSERVATIONS")
        whole = job.text("LOST")  # an id may itself hold a comma
        lost = [whole] if whole in points.index else job.ids("LOST")
        settings, weight = (
            s.read_settings(job, books[1].main_unit()),
            job.number("NEIGHBOUR_WEIGHT"),
        )

        progress = job.progress.part(0.1, 0.8)
        result = reestablish(points, books, lost, job.plane, settings, weight, progress)

        marks, (differences, ends) = mark_table(result), difference_table(result)
        _write_marks(job, result, marks)
        east, north = result.network.points.east, result.network.points.north
        sights = shapes.lines(*((east[end], north[end]) for end in ends.values()))
        job.outputs.layer("RESIDUALS", differences, sights, job.crs, sight_style)
        job.report(lambda: reestablishment_report(result, marks, differences, job.progress))
        dof = sum(group.adjustment.dof for group in result.groups)
        omega = sum(group.adjustment.fit.omega for group in result.groups)
        return {
            "SIGMA0": (max(omega, 0) / dof) ** 0.5 if dof else None,
            "DOF": dof,
            "UNDETERMINED": len(result.failures),
            "SUSPECT": int((marks["status"] == "suspect").sum()),
        }


def _write_marks(job: Job, result: Reestablishment, marks: Table) -> None:
    place = marks["east"], marks["north"]
    job.outputs.layer(
        "OUTPUT",
        marks,
        shapes.points(*place),
        job.crs,
        styling.marked_points("status", quality_marks()),
    )

    def style(layer: Any) -> None:
        styling.draw(layer, styling.pointer(RED), tr("From the trial point to the mark"))
        styling.label(layer, 'format_number("offset", 3)', RED)

    names = ("id", "d_east", "d_north", "offset", "bearing", "unit")
    arrows = shapes.lines((place[0] - marks["d_east"], place[1] - marks["d_north"]), place)
    job.outputs.layer("SHIFTS", {name: marks[name] for name in names}, arrows, job.crs, style)

    network = result.network
    ellipses = ellipses_of(marks, job.plane, network.unit)
    near = np.concatenate([group.part.points for group in result.groups])
    scale = s.ellipse_scale_for(
        job, network.points.east[near], network.points.north[near], ellipses.semi_major
    )
    outline = {name: marks[name] for name in ("id", "semi_major", "semi_minor", "theta", "unit")}
    write_ellipses(job, outline, place, ellipses, scale, job.crs)
