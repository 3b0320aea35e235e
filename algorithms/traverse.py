"""trigpoint:traverse"""

from __future__ import annotations

from typing import Any

from ..computations import traverse
from ..geodesy.arrays import select
from ..geodesy.messages import later, tr
from ..geodesy.traverse.computing import Traversed
from ..layers import network_layers as layers
from ..layers import parameters as p
from ..layers import shapes
from ..layers.finding_layers import findings_output, write_findings
from ..layers.job import Job
from ..reports.traverse import traverse_report
from ..results.columns import Table, ellipse_columns, rows_of
from ..results.traverse import closure_table, findings_of, leg_table, point_table
from .base import Group, SurveyAlgorithm


class ComputeTraverses(SurveyAlgorithm):
    ID = "traverse"
    TITLE = later("Traverse")
    GROUP = Group.POINTS
    TAGS = later("traverse,polygon,misclosure,closure,Bowditch,compass rule,transit rule,loop")
    HELP = later(
        "Finds the traverses in a field book, tests their misclosures, distributes them, and adds "
        "the side shots. If one angle or side is wrong, it names the likely one.\n\n"
        "Points: the known points, as a point layer or a table with `id`, `east`, `north`.\n\n"
        "Observations: `station`, `target`, then `direction`, or `angle` with `backsight`, or "
        "`azimuth`; and `distance`, or `slope_dist` with `zenith`. Two faces, repeated rounds and "
        "sides measured both ways are averaged.\n\n"
        "A traverse may be connected, closed, oriented at one end or neither, meet another at a "
        "common target, or be dead. Give a route, as in `A,1,2,B`, only to overrule the search. "
        "A blank tolerance is three times the standard deviation of that misclosure."
    )

    def declare(self) -> list[Any]:
        return [
            *traverse.SETTINGS,
            p.sink("OUTPUT", tr("Traverse points"), p.POINT),
            p.optional_sink("LEGS", tr("Legs"), p.LINE),
            p.optional_sink("CLOSURES", tr("Misclosures"), p.TABLE),
            p.ellipses(by_default=False),
            findings_output(),
            p.report(),
            p.output_number("TRAVERSES", tr("Traverses computed")),
            p.output_number("PASSED", tr("Within tolerance (1 or 0)")),
            p.undetermined(),
            p.output_number("ANGULAR", tr("Largest angular misclosure, mgon or ″")),
            p.output_number("LINEAR", tr("Largest linear misclosure")),
            p.output_number("RATIO", tr("Worst relative misclosure, the n of 1:n")),
            p.output_number("MISTAKES", tr("Mistakes found")),
            p.output_number("SUSPECT", tr("Points that fail a check")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        result = traverse.compute(job)

        points, legs, closures = point_table(result), leg_table(result), closure_table(result)
        crs = None if result.local else job.crs
        layers.write_result_points(job, rows_of(points, result.walk.reached), crs)
        _write_legs(job, result, legs, crs)
        job.outputs.layer("CLOSURES", closures)
        write_findings(job, findings_of(result), crs)
        scale = _write_ellipses(job, result, crs)
        job.report(lambda: traverse_report(result, points, legs, closures, scale, job.progress))
        return traverse.figures(result, closures)


def _write_legs(job: Job, result: Traversed, legs: Table, crs: Any) -> None:
    start, end = (
        result.coordinates[result.network.points.find(legs[c])] for c in ("from_id", "to_id")
    )
    geometry = shapes.lines((start[:, 0], start[:, 1]), (end[:, 0], end[:, 1]))
    job.outputs.layer("LEGS", legs, geometry, crs, layers.sight_style)


def _write_ellipses(job: Job, result: Traversed, crs: Any) -> float:
    network, new = result.network, result.walk.reached & ~result.walk.control
    ellipses, (east, north, _) = select(result.covariances.ellipses, new), result.coordinates[new].T
    scale = traverse.ellipse_scale(job, result)
    table = {"id": network.points.id[new], **ellipse_columns(ellipses, network.plane, network.unit)}
    layers.write_ellipses(job, table, (east, north), ellipses, scale, crs)
    return scale
