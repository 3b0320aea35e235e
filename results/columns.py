"""Columns that the results of several tools share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import Bools, Floats, Ints
from ..geodesy.ellipses import Ellipses
from ..geodesy.network.precision import Covariances
from ..geodesy.plane import Plane
from ..geodesy.survey import Points
from ..geodesy.verdicts import Verdicts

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


def rows_of(table: Mapping[str, Any], rows: Ints | Bools) -> Table:
    return {name: values[rows] for name, values in table.items()}


def verdict_columns(verdicts: Verdicts) -> Table:
    """The role is not among them: the next tool would read `new` as an approximation."""
    return {name: getattr(verdicts, name) for name in ("checked", "suspect", "reason", "code")}


def difference_columns(given: Points, coordinates: Floats) -> Table:
    """Computed minus given, for every point that came with coordinates."""
    return dict(zip(("d_east", "d_north", "d_height"), (coordinates - given.coordinates()).T))
