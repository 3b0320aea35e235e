"""Two faces and several rounds to one row per sight."""

from __future__ import annotations

from typing import Any

from ..computations import fieldbook
from ..geodesy.messages import later, tr
from ..layers import parameters as p
from ..layers.job import Job
from ..reports.sets import sets_report
from ..results.fieldbook import mean_table, pointing_table
from .base import Group, SurveyAlgorithm


class ReduceSets(SurveyAlgorithm):
    ID = "reducesets"
    TITLE = later("Reduce rounds of angles")
    GROUP = Group.FIELDWORK
    TAGS = later("sets,rounds,two faces,mean,collimation,index error,station adjustment")
    HELP = later(
        "Takes the mean of two faces and of several rounds, for each setup and target.\n\n"
        "The observations need `station`, `target` and any of `direction`, `angle`, `zenith`, "
        "`slope_dist` and `distance`. A zenith beyond 200 gon marks face two. Rounds may be "
        "incomplete, and the circle may be moved between them.\n\n"
        "A reading that disagrees with the others is flagged and left out. The report gives the "
        "collimation and index errors and the standard deviations achieved. The result goes "
        "straight into the adjustment."
    )

    def declare(self) -> list[Any]:
        return [
            *fieldbook.SET_SETTINGS,
            p.sink("OUTPUT", tr("Mean observations"), p.TABLE),
            p.optional_sink("POINTINGS", tr("Pointings and their residuals"), p.TABLE, False),
            p.report(),
            p.output_number("SIGHTS", tr("Sights")),
            p.output_number("REJECTED", tr("Pointings with a reading left out")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        sets, unused = fieldbook.mean_sets(job)

        job.outputs.layer("OUTPUT", mean_table(sets, unused))
        if job.outputs.wanted("POINTINGS"):
            job.outputs.layer("POINTINGS", pointing_table(sets))
        job.report(lambda: sets_report(sets, job.plane.metres, job.progress))
        return fieldbook.set_figures(sets)
