"""trigpoint:traverse"""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import select
from ..geodesy.messages import SurveyError, later, quoted, tr
from ..geodesy.traverse.closure import Method
from ..geodesy.traverse.computing import Plan, Traversed, compute_traverses
from ..geodesy.traverse.judging import Tolerances
from ..layers import network_layers as layers
from ..layers import network_parameters as n
from ..layers import parameters as p
from ..layers import shapes
from ..layers.job import Job
from ..reports.traverse import method_names, traverse_report
from ..results.columns import Table, ellipse_columns
from ..results.traverse import closure_table, leg_table, point_table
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
            p.points(optional=True),
            p.observations(),
            p.angle_unit(),
            p.text("ROUTE", tr("Route, as in A,1,2,B; 2,3,C (blank: find them)")),
            p.choice("METHOD", tr("Distribution of the misclosure"), method_names()),
            p.number("TOLERANCE_ANGLE", tr("Angular tolerance, mgon or ″ times √angles"), least=0),
            p.number("TOLERANCE_RATIO", tr("Linear tolerance, the n of 1:n"), least=0),
            *p.advanced(
                p.number("TOLERANCE_ALONG", tr("Tolerance along the traverse"), least=0),
                p.number("TOLERANCE_ACROSS", tr("Tolerance across the traverse"), least=0),
                p.text("SAME_POINTS", tr("Points stored under a second id, as in 1087=103")),
                n.sd_angle(),
                n.sd_distance(),
            ),
            *n.further_precision(),
            *n.reductions(),
            *p.advanced(n.sd_levelling(), p.ellipse_scale()),
            *p.table_options(),
            p.sink("OUTPUT", tr("Traverse points"), p.POINT),
            p.optional_sink("LEGS", tr("Legs"), p.LINE),
            p.optional_sink("CLOSURES", tr("Misclosures"), p.TABLE),
            p.ellipses(by_default=False),
            p.report(),
            p.output_number("TRAVERSES", tr("Traverses computed")),
            p.output_number("PASSED", tr("Within tolerance (1 or 0)")),
            p.undetermined(),
            p.output_number("ANGULAR", tr("Largest angular misclosure, mgon or ″")),
            p.output_number("LINEAR", tr("Largest linear misclosure")),
            p.output_number("RATIO", tr("Worst relative misclosure, the n of 1:n")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        known, book = job.points(), job.observations()
        settings, plan = n.read_settings(job, book.main_unit()), _plan(job, book.main_unit())

        progress = job.progress.part(0.1, 0.7)
        result = compute_traverses(known, book, job.plane, settings, plan, progress)

        points, legs, closures = point_table(result), leg_table(result), closure_table(result)
        crs = None if result.local else job.crs
        layers.write_result_points(job, layers.rows_of(points, result.walk.reached), crs)
        _write_legs(job, result, legs, crs)
        job.outputs.layer("CLOSURES", closures)
        scale = _write_ellipses(job, result, crs)
        job.report(lambda: traverse_report(result, points, legs, closures, scale, job.progress))
        worst = {
            "ANGULAR": np.fmax.reduce(np.abs(closures["f_angle"])),
            "LINEAR": np.fmax.reduce(closures["f_linear"]),
            "RATIO": np.fmin.reduce(closures["ratio"]),
        }
        return {
            "TRAVERSES": len(result.walk.traverses),
            "PASSED": int(result.passed),
            "UNDETERMINED": len(result.undetermined),
            **{name: float(v) for name, v in worst.items()},
        }


def _plan(job: Job, unit: AngleUnit) -> Plan:
    same = job.name_pairs("SAME_POINTS")
    for other, own in same.items():
        if other == own:
            pair = quoted(f"{other}={own}")
            raise SurveyError(tr("SAME_POINTS: write {pair} as second id=own id.", pair=pair))
    routes = [
        [same.get(name.strip(), name.strip()) for name in route.split(",") if name.strip()]
        for route in re.split("[;\n]", job.text("ROUTE"))
    ]
    limits = []
    for name in ("TOLERANCE_ANGLE", "TOLERANCE_ALONG", "TOLERANCE_ACROSS", "TOLERANCE_RATIO"):
        limits.append(job.optional_number(name))
        if limits[-1] == 0:
            raise SurveyError(tr("{name} must be above zero.", name=name))
    tolerances = Tolerances(limits[0] and limits[0] * unit.small, *limits[1:])
    return Plan([r for r in routes if r], Method(job.choice("METHOD")), tolerances, same)


def _write_legs(job: Job, result: Traversed, legs: Table, crs: Any) -> None:
    start, end = (
        result.coordinates[result.network.points.find(legs[c])] for c in ("from_id", "to_id")
    )
    geometry = shapes.lines((start[:, 0], start[:, 1]), (end[:, 0], end[:, 1]))
    job.outputs.layer("LEGS", legs, geometry, crs, layers.sight_style)


def _write_ellipses(job: Job, result: Traversed, crs: Any) -> float:
    network, new = result.network, result.walk.reached & ~result.walk.control
    ellipses, (east, north, _) = select(result.covariances.ellipses, new), result.coordinates[new].T
    shown = np.unique(np.concatenate([t.route for t in result.walk.traverses]))
    scale = layers.ellipse_scale(
        job, result.coordinates[shown, 0], result.coordinates[shown, 1], ellipses.semi_major
    )
    table = {"id": network.points.id[new], **ellipse_columns(ellipses, network.plane, network.unit)}
    layers.write_ellipses(job, table, (east, north), ellipses, scale, crs)
    return scale
