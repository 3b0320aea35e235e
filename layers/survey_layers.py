"""The points and observations tables as output layers that read back unchanged."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit, radians_per_small_unit, radians_per_unit
from ..geodesy.arrays import Ints, Texts, texts
from ..geodesy.survey import ANGLE_COLUMNS, SD_COLUMNS, Observations, Points, Role
from ..reports.palette import point_marks
from . import shapes, styling
from .job import Job


def write_points(
    job: Job, name: str, points: Points, crs: Any, extra: Mapping[str, Any] | None = None
) -> None:
    """An input table of points, with its roles."""
    roles = texts(role.label for role in Role)
    columns = {
        "id": points.id,
        "east": points.east,
        "north": points.north,
        "height": points.height,
        "role": roles[points.role],
        "h_role": roles[points.height_role],
    }
    columns.update(_filled(points, "sd_east", "sd_north", "sd_height"))
    geometry = shapes.points(points.east, points.north)
    job.outputs.layer(
        name,
        {**columns, **(extra or {})},
        geometry,
        crs,
        styling.marked_points("role", point_marks()),
    )


def write_observations(
    job: Job, name: str, book: Observations, extra: Mapping[str, Any] | None = None
) -> None:
    """Columns that are blank throughout are left out. DMS is written as decimal degrees."""
    columns: dict[str, Any] = {"station": book.station, "setup": book.setup + 1}
    if (book.backsight != "").any():
        columns["backsight"] = book.backsight
    columns["target"] = book.target
    columns.update(_filled(book, *SD_COLUMNS, "hi", "ht", "length", *SD_COLUMNS.values()))
    for angle in ANGLE_COLUMNS:
        for column, per_unit in (
            (angle, radians_per_unit),
            (SD_COLUMNS[angle], radians_per_small_unit),
        ):
            if (
                column in columns
            ):  # rounded, so that 100 gon does not come back as 99.99999999999999
                columns[column] = np.round(columns[column] / per_unit(book.unit), 11)
    columns.update(unit=unit_labels(book.unit), use=book.use)
    job.outputs.layer(name, {**columns, **(extra or {})})


def unit_labels(units: Ints) -> Texts:
    """The `unit` column that goes with numeric angles."""
    return texts(unit.decimal.label for unit in AngleUnit)[units]


def _filled(record: Any, *names: str) -> dict[str, Any]:
    return {
        name: getattr(record, name) for name in names if not np.isnan(getattr(record, name)).all()
    }
