"""Traverse."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import select
from ..geodesy.messages import SurveyError, later, quoted, tr
from ..geodesy.traverse.closure import METHOD_NAMES, Method
from ..geodesy.traverse.computing import Plan, Traversed, compute_traverses
from ..geodesy.traverse.judging import Tolerances
from ..geodesy.traverse.orientation import ORIENTATION_NAMES, Orientation
from ..results.columns import Table
from . import settings as s
from .inputs import Inputs
from .setting import advanced, choice, number, optional, text

_ORIENTATION = optional(
    choice("ORIENTATION", later("Orientation on several known targets"), *ORIENTATION_NAMES)
)
SETTINGS = [
    s.OPTIONAL_POINTS,
    s.OBSERVATIONS,
    s.ANGLE_UNIT,
    text("ROUTE", later("Route, as in A,1,2,B; 2,3,C (blank: find them)")),
    choice("METHOD", later("Distribution of the misclosure"), *METHOD_NAMES),
    number("TOLERANCE_ANGLE", later("Angular tolerance, mgon or ″ times √angles"), least=0),
    number("TOLERANCE_RATIO", later("Linear tolerance, the n of 1:n"), least=0),
    *advanced(
        number("TOLERANCE_ALONG", later("Tolerance along the traverse"), least=0),
        number("TOLERANCE_ACROSS", later("Tolerance across the traverse"), least=0),
        text("SAME_POINTS", later("Points stored under a second id, as in 1087=103")),
        s.SD_ANGLE,
        s.SD_DISTANCE,
    ),
    *s.FURTHER_PRECISION,
    *s.REDUCTIONS,
    *advanced(s.SD_LEVELLING, s.ELLIPSE_SCALE),
    *s.TABLE_OPTIONS,
    *advanced(replace(_ORIENTATION, suggested=int(Orientation.WEIGHTED))),
]


def compute(inputs: Inputs) -> Traversed:
    known, book = inputs.points(), inputs.observations()
    settings, plan = s.read_settings(inputs, book.main_unit()), _plan(inputs, book.main_unit())
    progress = inputs.progress.part(0.1, 0.7)
    return compute_traverses(known, book, inputs.plane, settings, plan, progress)


def figures(result: Traversed, closures: Table) -> dict[str, Any]:
    return {
        "TRAVERSES": len(result.walk.traverses),
        "PASSED": int(result.passed),
        "UNDETERMINED": len(result.undetermined),
        "ANGULAR": float(np.fmax.reduce(np.abs(closures["f_angle"]))),
        "LINEAR": float(np.fmax.reduce(closures["f_linear"])),
        "RATIO": float(np.fmin.reduce(closures["ratio"])),
        "MISTAKES": len(result.findings),
        "SUSPECT": int((result.verdicts.suspect & result.walk.reached).sum()),
    }


def ellipse_scale(inputs: Inputs, result: Traversed) -> float:
    """Side shots do not count for the size of the map."""
    stations = np.unique(np.concatenate([traverse.route for traverse in result.walk.traverses]))
    east, north, _ = result.coordinates[stations].T
    ellipses = select(result.covariances.ellipses, result.walk.reached & ~result.walk.control)
    return s.ellipse_scale_for(inputs, east, north, ellipses.semi_major)


def _plan(inputs: Inputs, unit: AngleUnit) -> Plan:
    same = inputs.name_pairs("SAME_POINTS")
    for other, own in same.items():
        if other == own:
            pair = quoted(f"{other}={own}")
            raise SurveyError(tr("SAME_POINTS: write {pair} as second id=own id.", pair=pair))
    routes = [
        [same.get(name.strip(), name.strip()) for name in route.split(",") if name.strip()]
        for route in re.split("[;\n]", inputs.text("ROUTE"))
    ]
    limits = []
    for name in ("TOLERANCE_ANGLE", "TOLERANCE_ALONG", "TOLERANCE_ACROSS", "TOLERANCE_RATIO"):
        limits.append(inputs.optional_number(name))
        if limits[-1] == 0:
            raise SurveyError(tr("{name} must be above zero.", name=name))
    tolerances = Tolerances(limits[0] and limits[0] * unit.small, *limits[1:])
    method, orientation = Method(inputs.choice("METHOD")), Orientation(inputs.choice("ORIENTATION"))
    return Plan([r for r in routes if r], method, tolerances, same, orientation)
