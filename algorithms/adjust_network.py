"""trigpoint:adjustnetwork"""

from __future__ import annotations

from functools import partial
from typing import Any

from ..geodesy.measurements import KIND_LABELS
from ..geodesy.messages import later, tr
from ..geodesy.network.adjustment import adjust
from ..geodesy.network.result import Adjustment
from ..geodesy.network.solution import NothingDetermined
from ..geodesy.network.variances import components_of
from ..layers import network_layers as layers
from ..layers import network_parameters as n
from ..layers import parameters as p
from ..layers.job import Job
from ..reports.network import network_report
from ..results.network import point_table, residual_table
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
            *n.inputs(points_optional=True),
            n.outliers(),
            *n.model_options(),
            *p.advanced(
                n.correlations(),
                p.flag("VARIANCE_COMPONENTS", tr("Reweight each kind by its variance component")),
                p.flag("ESTIMATE_SCALE", tr("Estimate a scale for the distances")),
                p.ellipse_scale(),
            ),
            *p.table_options(),
            p.sink("OUTPUT", tr("Adjusted points"), p.POINT),
            p.ellipses(),
            p.optional_sink("RESIDUALS", tr("Residuals"), p.LINE),
            p.optional_sink("RELATIVE", tr("Relative ellipses"), p.POLYGON, by_default=False),
            p.optional_sink("VARIANCES", tr("Variance components"), p.TABLE, by_default=False),
            p.report(),
            *n.fit_outputs(),
            p.output_number("SCALE_PPM", tr("Distances are too long by, mm/km")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        network, settings = n.read_network(job)

        result = adjust(network, settings, job.progress.part(0.1, 0.7))
        if result.undetermined and not result.adjusted.any():
            raise NothingDetermined(network, result.solution.screening)

        points, residuals = point_table(result), residual_table(result)
        scale = layers.network_ellipse_scale(job, result)
        crs = layers.result_crs(job, result)
        layers.write_result_points(job, layers.rows_of(points, result.determined), crs)
        layers.write_point_ellipses(job, result, scale)
        layers.write_relative_ellipses(job, result, scale)
        _write_variances(job, result)
        job.report(partial(network_report, result, points, residuals, scale, job.progress))
        numbers = {
            **n.fit_values(result),
            "SCALE_PPM": result.scale[0] * 1e6,
        }
        sights = layers.sight_shapes(result)
        del result  # the largest layer comes last, into the memory that the solver frees
        layers.write_sights(job, residuals, sights, crs, job.progress.part(0.75, 1.0))
        return numbers


def _write_variances(job: Job, result: Adjustment) -> None:
    if not job.outputs.wanted("VARIANCES"):
        return
    parts = components_of(result.estimator, result.fit)
    columns = {"count": parts.count, "redundancy": parts.redundancy, "factor": parts.factor}
    job.outputs.layer("VARIANCES", {"kind": KIND_LABELS[parts.kind], **columns})
