"""An adjustment as columns in the user's units, which the layers and the report both show."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import AngleUnit, positive, radians_per_small_unit, radians_per_unit
from ..geodesy.arrays import Floats, texts
from ..geodesy.measurements import KIND_LABELS, Kind
from ..geodesy.network.findings import value_reasons
from ..geodesy.network.result import STATUS_LABELS, Adjustment
from ..geodesy.network.variances import components_of
from ..geodesy.survey import Role
from .columns import Table, difference_columns, precision_columns, verdict_columns
from .findings import finding_table


def point_table(result: Adjustment) -> Table:
    """All points of the network. `result.determined` says which belong into a result."""
    network, (east, north, height) = result.network, result.coordinates.T
    return {
        "id": network.points.id,
        "east": east,
        "north": north,
        "height": height,
        "status": texts(role.label for role in Role)[result.roles],
        **precision_columns(result.covariances, network.plane, network.unit),
        "checked": result.checked,
        "effect": result.effects[1],
        **verdict_columns(result.verdicts),
        **difference_columns(network.points, result.coordinates),
    }


def residual_table(result: Adjustment) -> Table:
    """Angles are in gon or degrees, and their residuals, sd and mdb in mgon or arc seconds."""
    values, ids = result.network.measurements, np.append(result.network.points.id, "")
    large = np.where(values.angular, radians_per_unit(values.unit), 1.0)
    small = np.where(values.angular, radians_per_small_unit(values.unit), 1.0)
    observed, residuals = values.value, result.residuals
    if result.settings.planned:
        observed = result.spread(result.estimator.equations.observed)
        residuals = residuals * np.nan
    adjusted = observed + residuals
    adjusted = np.where(values.kind <= Kind.AZIMUTH, positive(adjusted), adjusted)
    units = texts([*(unit.decimal.label for unit in AngleUnit), ""])
    return {
        "row": values.row,
        "station": ids[values.station],
        "backsight": ids[values.backsight],
        "target": ids[values.target],
        "kind": KIND_LABELS[values.kind],
        "observed": np.round(observed / large, 10),
        "adjusted": adjusted / large,
        "residual": residuals / small,
        "sd": result.sd / small,
        "redundancy": result.redundancy,
        "w": result.w + 0 * residuals,
        "mdb": result.mdb / small,
        "effect": result.effects[0],
        "weight": result.spread(result.fit.factors),
        "unit": units[np.where(values.angular, values.unit, -1)],
        "status": STATUS_LABELS[result.status],
        "reason": value_reasons(result),
    }


def sight_ends(result: Adjustment) -> tuple[tuple[Floats, Floats], tuple[Floats, Floats]]:
    """Where each measurement starts and ends on the map. Blank if a point has no place."""
    values, places = result.network.measurements, result.coordinates[:, :2]
    points = result.network.points
    if not result.solution.local:  # a point that was left out is shown where it was expected
        places = np.where(np.isnan(places), np.column_stack([points.east, points.north]), places)
    east, north = places.T
    target = np.where(values.target < 0, values.station, values.target)
    return (east[values.station], north[values.station]), (east[target], north[target])


def variance_table(result: Adjustment) -> Table:
    parts = components_of(result.estimator, result.fit)
    return {
        "kind": KIND_LABELS[parts.kind],
        "count": parts.count,
        "redundancy": parts.redundancy,
        "factor": parts.factor,
    }


def findings_of(result: Adjustment) -> Table:
    return finding_table(result.findings, result.network, result.coordinates)
