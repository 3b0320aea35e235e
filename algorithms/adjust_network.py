"""trigpoint:adjustnetwork"""

from __future__ import annotations

from functools import partial
from typing import Any

from ..computations import network
from ..computations.network import network_ellipse_scale
from ..geodesy.messages import later, tr
from ..layers import network_layers as layers
from ..layers import parameters as p
from ..layers.finding_layers import findings_output, write_findings
from ..layers.job import Job
from ..reports.network import network_report
from ..results.columns import rows_of
from ..results.network import findings_of, point_table, residual_table, variance_table
from .base import Group, SurveyAlgorithm


class AdjustNetwork(SurveyAlgorithm):
    ID = "adjustnetwork"
    TITLE = later("Adjust network")
    GROUP = Group.NETWORKS
    TAGS = later("least squares,adjustment,error ellipse,levelling,free network,blunder,gama,3D")
    HELP = later(
        "Adjusts a plane, levelling or spatial network by least squares, with error ellipses and "
        "tests for blunders.\n\n"
        "Points: a point layer, or a table with `id`, `east`, `north` and perhaps `height`. Points "
        "with coordinates are fixed, unless `role` says `new`, `datum` or `weighted`. New points "
        "need no coordinates and no row. Without any points, the result is in a local frame.\n\n"
        "Observations: one row per pointing, with `station`, `target` and any of `direction`, "
        "`distance`, `slope_dist`, `zenith`, `azimuth`, `dh`, or `angle` with `backsight`. "
        "`hi` and `ht` are the heights of instrument and target.\n\n"
        "If the points have a projected CRS, the observations are reduced from the ground to it. "
        "Read the report's verdict before you use the coordinates."
    )

    def declare(self) -> list[Any]:
        return [
            *network.SETTINGS,
            p.sink("OUTPUT", tr("Adjusted points"), p.POINT),
            p.ellipses(),
            p.optional_sink("RESIDUALS", tr("Residuals"), p.LINE),
            p.optional_sink("RELATIVE", tr("Relative ellipses"), p.POLYGON, by_default=False),
            p.optional_sink("VARIANCES", tr("Variance components"), p.TABLE, by_default=False),
            findings_output(),
            p.report(),
            *p.fit_outputs(),
            p.output_number("SCALE_PPM", tr("Distances are too long by, mm/km")),
            p.output_number("CONSTANT", tr("Prism constant to add to the distances")),
            p.output_number("MISTAKES", tr("Mistakes found")),
            p.output_number("SUSPECT", tr("Points that fail a check")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        result = network.compute(job)

        points, residuals = point_table(result), residual_table(result)
        scale = network_ellipse_scale(job, result)
        crs = layers.result_crs(job, result)
        layers.write_result_points(job, rows_of(points, result.determined), crs)
        layers.write_point_ellipses(job, result, scale)
        layers.write_relative_ellipses(job, result, scale)
        if job.outputs.wanted("VARIANCES"):
            job.outputs.layer("VARIANCES", variance_table(result))
        write_findings(job, findings_of(result), crs)
        job.report(partial(network_report, result, points, residuals, scale, job.progress))
        numbers = network.figures(result)
        sights = layers.sight_shapes(result)
        del result  # the largest layer comes last, into the memory that the solver frees
        layers.write_sights(job, residuals, sights, crs, job.progress.part(0.75, 1.0))
        return numbers
