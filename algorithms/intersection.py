"""trigpoint:intersection"""

from __future__ import annotations

from typing import Any

from ..computations import points as computation
from ..geodesy.messages import later, tr
from ..geodesy.points.determination import Task
from ..layers import parameters as p
from ..layers import point_layers as layers
from ..layers.job import Job
from ..reports.points import points_report
from ..results.points import point_table
from .base import Group, SurveyAlgorithm


class Intersection(SurveyAlgorithm):
    ID = "intersection"
    TITLE = later("Intersection of rays and distances")
    GROUP = Group.POINTS
    TAGS = later("intersection,forward intersection,arc section,trilateration,bearings,Morpurgo")
    HELP = later(
        "Finds every new target in the table from two or more rays or distances.\n\n"
        "Points: the known points, as a point layer or a table with `id`, `east` and `north`. "
        "Their `sd_east` and `sd_north` enter the ellipses.\n\n"
        "Observations: `station`, `target` and any of `direction`, `azimuth`, `distance`, or "
        "`angle` with `backsight`. A `zenith` gives a height. Each setup is oriented on its known "
        "targets, and unknown stations are resected first.\n\n"
        "Two distances fit two places. Write `left` or `right` in a column `side`, as seen from "
        "the station of the first distance toward that of the second, or add a third value.\n\n"
        "Taped distances: `from`, `to` and `distance`. They check the points and do not move them."
    )

    def declare(self) -> list[Any]:
        return [
            *computation.SETTINGS[Task.INTERSECTION],
            p.sink("OUTPUT", tr("Intersected points"), p.POINT),
            p.ellipses(),
            p.optional_sink("CHECKS", tr("Taped checks"), p.LINE, by_default=False),
            *layers.further_outputs(),
            *layers.finding_outputs(),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        survey = computation.compute(job, Task.INTERSECTION)

        points = point_table(survey)
        scale = layers.write_survey(job, survey, points)
        title = computation.title(survey)
        job.report(lambda: points_report(title, survey, points, scale, job.progress))
        return computation.figures(survey)
