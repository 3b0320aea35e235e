"""An adjustment as columns in the user's units, which the layers and the report both show."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..angles import AngleUnit, positive, radians_per_small_unit, radians_per_unit
from ..arrays import Floats, Texts, texts
from ..ellipses import Ellipses
from ..messages import listing, tr
from ..plane import Plane
from ..survey import Role
from .model import KIND_LABELS, Kind, Omission
from .precision import Covariances
from .result import STATUS_LABELS, Adjustment, Status

Table = dict[str, Any]


def ellipse_columns(ellipses: Ellipses, plane: Plane, unit: AngleUnit) -> Table:
    """`theta` is the bearing of the major axis, in `unit`."""
    theta = plane.bearing(np.sin(ellipses.theta), np.cos(ellipses.theta)) % np.pi
    return {
        "semi_major": ellipses.semi_major,
        "semi_minor": ellipses.semi_minor,
        "theta": theta / unit.radians,
        "unit": np.full(len(theta), unit.decimal.label, dtype=object),
    }


def ellipses_of(table: Table, plane: Plane, unit: AngleUnit) -> Ellipses:
    """The inverse of `ellipse_columns`, for a table or for one row of it."""
    major, minor, bearing = (np.atleast_1d(table[n]) for n in ("semi_major", "semi_minor", "theta"))
    return Ellipses(major, minor, np.arctan2(*plane.offset(bearing * unit.radians, 1.0)))


def precision_columns(covariances: Covariances, plane: Plane, unit: AngleUnit) -> Table:
    return {
        "sd_east": np.sqrt(covariances.east),
        "sd_north": np.sqrt(covariances.north),
        "sd_height": np.sqrt(covariances.height),
        **ellipse_columns(covariances.ellipses, plane, unit),
    }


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
        "reason": _reasons(result),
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


def _reasons(result: Adjustment) -> Texts:
    values, status = result.network.measurements, result.status
    reasons = texts(why.text for why in Omission)[result.solution.screening.omission]
    reasons[values.converted & (status == Status.OK)] = tr("computed from the slope sight")
    reasons[status == Status.UNCHECKED] = tr("no other observation checks it")
    assumed = (values.entry < 0) & (values.kind == Kind.DISTANCE)
    reasons[assumed] = tr("not measured: assumed, so that the sights to a reference mark count")
    for suspect in result.suspects:
        reasons[suspect.index] = tr("fails the test for outliers")
        if suspect.twins:
            group = [suspect.index, *suspect.twins]
            rows = listing(dict.fromkeys(values.row[group].tolist()))
            reasons[group] = tr(
                "a blunder is among rows {rows}, which cannot be told apart", rows=rows
            )
    return reasons
