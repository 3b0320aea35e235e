"""Adjust network."""

from __future__ import annotations

from typing import Any

from ..formats.correlation_table import CORRELATION_COLUMNS, read_correlations
from ..geodesy.messages import later
from ..geodesy.network.adjustment import adjust
from ..geodesy.network.building import build_network
from ..geodesy.network.correlations import correlate
from ..geodesy.network.marks import with_reference_marks
from ..geodesy.network.model import Network
from ..geodesy.network.result import Adjustment
from ..geodesy.network.solution import NothingDetermined
from ..geodesy.settings import Settings
from . import settings as s
from .inputs import Inputs
from .setting import advanced, flag, optional
from .settings import ellipse_scale_for, read_settings

SETTINGS = [
    s.OPTIONAL_POINTS,
    *s.FIELD_BOOK,
    s.OUTLIERS,
    *s.MODEL_OPTIONS,
    *advanced(
        s.CORRELATIONS,
        flag("VARIANCE_COMPONENTS", later("Reweight each kind by its variance component")),
        flag("ESTIMATE_SCALE", later("Estimate a scale for the distances")),
        optional(flag("ESTIMATE_CONSTANT", later("Estimate a prism constant"))),
        s.ELLIPSE_SCALE,
    ),
    *s.TABLE_OPTIONS,
]


def compute(inputs: Inputs) -> Adjustment:
    network, settings = read_network(inputs)
    result = adjust(network, settings, inputs.progress.part(0.1, 0.7))
    if result.undetermined and not result.adjusted.any():
        raise NothingDetermined(network, result.solution.screening)
    return result


def figures(result: Adjustment) -> dict[str, Any]:
    return {
        **fit_values(result),
        "SCALE_PPM": result.scale[0] * 1e6,
        "CONSTANT": -result.constant[0],
        "MISTAKES": len(result.findings),
        "SUSPECT": int((result.verdicts.suspect & result.determined).sum()),
    }


def read_network(inputs: Inputs) -> tuple[Network, Settings]:
    """From POINTS, OBSERVATIONS and, if it is given, CORRELATIONS."""
    points, book = inputs.points(), inputs.observations()
    settings = read_settings(inputs, book.main_unit())
    network = build_network(points, book, inputs.plane, settings, inputs.progress)
    if inputs.given("CORRELATIONS"):
        table = read_correlations(inputs.columns("CORRELATIONS", CORRELATION_COLUMNS))
        network = correlate(network, table)
    return with_reference_marks(network), settings


def fit_values(result: Adjustment) -> dict[str, Any]:
    return {
        "SIGMA0": result.sigma0,
        "DOF": result.dof,
        "PASSED": int(result.passed),
        "UNDETERMINED": len(result.undetermined),
    }


def network_ellipse_scale(inputs: Inputs, result: Adjustment) -> float:
    """Control points that no sight reaches do not count for the size of the map."""
    equations = result.estimator.equations
    east, north, _ = result.coordinates[equations.coordinates(equations.involved)[:, 0]].T
    return ellipse_scale_for(inputs, east, north, result.covariances.ellipses.semi_major)
