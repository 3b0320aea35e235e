"""trigpoint:polarpoints"""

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


class PolarPoints(SurveyAlgorithm):
    ID = "polarpoints"
    TITLE = later("Polar points")
    GROUP = Group.POINTS
    TAGS = later("polar,radial,side shots,total station,tacheometry,detail survey,orientation")
    HELP = later(
        "Computes every point that was shot with a direction and a distance, and its height.\n\n"
        "Points: the known points, as a point layer or a table with `id`, `east`, `north` and "
        "perhaps `height`.\n\n"
        "Observations: `station`, `target`, `direction` (or `azimuth`, or `angle` with "
        "`backsight`) and `distance`, or `slope_dist` with `zenith`. `hi` and `ht` are the heights "
        "of instrument and target.\n\n"
        "Each setup is oriented on its known targets. Free stations, and stations that were shot "
        "from another, are computed first. A point that was shot twice is averaged and checked."
    )

    def declare(self) -> list[Any]:
        return [
            *computation.SETTINGS[Task.POLAR],
            p.sink("OUTPUT", tr("Polar points"), p.POINT),
            p.ellipses(by_default=False),
            p.optional_sink("CHECKS", tr("Taped checks"), p.LINE, by_default=False),
            *layers.further_outputs(),
            *layers.finding_outputs(),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        survey = computation.compute(job, Task.POLAR)

        points = point_table(survey)
        scale = layers.write_survey(job, survey, points)
        title = computation.title(survey)
        job.report(lambda: points_report(title, survey, points, scale, job.progress))
        return computation.figures(survey)
