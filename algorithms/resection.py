"""trigpoint:resection"""

from __future__ import annotations

from typing import Any

from ..computations import points as computation
from ..geodesy.messages import later, tr
from ..geodesy.points.determination import Task
from ..layers import parameters as p
from ..layers import point_layers as layers
from ..layers.job import Job
from ..reports.points import points_report, sensitivity_section
from ..results.points import point_table
from .base import Group, SurveyAlgorithm


class Resection(SurveyAlgorithm):
    ID = "resection"
    TITLE = later("Resection and free station")
    GROUP = Group.POINTS
    TAGS = later("resection,free station,three-point problem,danger circle,Snellius,Pothenot")
    HELP = later(
        "Finds every unknown station in the table from its sights to known points.\n\n"
        "Points: the known points, as a point layer or a table with `id`, `east`, `north` and "
        "perhaps `height`.\n\n"
        "Observations: `station`, `target` and `direction`, or `angle` with `backsight`. A station "
        "needs three known points, or two if it has a `distance` or a `slope_dist` to them. With "
        "`zenith`, `hi` and `ht` it also gets a height.\n\n"
        "A station near the circle through its targets gets a warning, and one on that circle is "
        "refused. The sensitivities show how far each angle moves the station."
    )

    def declare(self) -> list[Any]:
        return [
            *computation.SETTINGS[Task.RESECTION],
            p.sink("OUTPUT", tr("Stations"), p.POINT),
            p.ellipses(),
            p.optional_sink("SENSITIVITY", tr("Sensitivities"), p.LINE),
            p.optional_sink("CIRCLES", tr("Danger circles"), p.LINE, by_default=False),
            *layers.further_outputs(),
            p.optional_sink("MARKS", tr("Residuals at the known points"), p.POINT, False),
            *layers.finding_outputs(),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        survey = computation.compute(job, Task.RESECTION)

        points = point_table(survey)
        scale = layers.write_survey(job, survey, points)
        layers.write_sensitivities(job, survey)
        layers.write_circles(job, survey)
        layers.write_marks(job, survey)
        title = computation.title(survey)
        job.report(
            lambda: points_report(
                title, survey, points, scale, job.progress, sensitivity_section(survey)
            )
        )
        return computation.figures(survey)
