"""Points and observations as tables that read back unchanged, and the means of rounds."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..formats.fieldbooks.fieldbook import FieldBook
from ..geodesy.angles import AngleUnit, radians_per_small_unit, radians_per_unit
from ..geodesy.arrays import Ints, Texts, texts
from ..geodesy.fieldwork.sets import Sets, as_observations
from ..geodesy.survey import ANGLE_COLUMNS, SD_COLUMNS, Observations, Points, Role
from .columns import Table

_SHORT = {"direction": "dir", "distance": "dist", "slope_dist": "slope"}


def point_list(points: Points, extra: Mapping[str, Any] | None = None) -> Table:
    """With its roles."""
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
    columns.update(extra or {})
    if (points.code != "").any():
        columns.setdefault("code", points.code)
    if points.suspect.any():
        columns["suspect"] = points.suspect
    return columns


def observation_list(book: Observations, extra: Mapping[str, Any] | None = None) -> Table:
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
            if column in columns:  # rounded, or 100 gon would come back as 99.99999999999999
                columns[column] = np.round(columns[column] / per_unit(book.unit), 11)
    columns.update(unit=unit_labels(book.unit), use=book.use)
    columns.update(extra or {})
    if (book.code != "").any():
        columns.setdefault("code", book.code)
    columns["origin"] = book.origins()
    return columns


def imported_observations(found: FieldBook) -> Table:
    book = found.observations
    return observation_list(book, {**found.observation_columns, "line": book.row})


def mean_table(sets: Sets, unused: Observations) -> Table:
    book, sight = as_observations(sets, unused)
    extra = {name: values[sight] for name, values in _achieved(sets).items()}
    extra["status"][~book.use] = "unused"
    return observation_list(book, extra)


def pointing_table(sets: Sets) -> Table:
    book = sets.pointings
    small = radians_per_small_unit(book.unit)
    residuals = {
        f"v_{_SHORT.get(name, name)}": means.residual / (small if name in ANGLE_COLUMNS else 1)
        for name, means in sets.means.items()
        if not np.isnan(means.residual).all()
    }
    return {
        "row": book.row,
        "station": book.station,
        "target": book.target,
        "round": sets.round,
        "face": sets.face_two + 1,
        **{name: values.round(7) for name, values in residuals.items()},
        "unit": unit_labels(book.unit),
        "status": texts(["ok", "removed"])[sets.rejected.astype(int)],
        "origin": book.origins(),
    }


def _achieved(sets: Sets) -> Table:
    """Columns by sight, with one more entry for the rows that are no mean."""
    small, group = radians_per_small_unit(sets.sights.unit), sets.group[sets.first]
    numbers = {
        f"s_{_SHORT.get(name, name)}": sets.sd_of_mean(name)
        / (small if name in ANGLE_COLUMNS else 1)
        for name in sets.means
    }
    numbers["collim"] = sets.collimation[group] / small
    numbers["index_err"] = sets.index_error[group] / small
    rejected = np.bincount(sets.sight, sets.rejected).astype(int)
    status = np.where(sets.without_majority, "disagrees", np.where(rejected, "suspect", "ok"))
    return {
        "pointings": np.r_[np.bincount(sets.sight), 1],
        "rejected": np.r_[rejected, 0],
        **{k: np.r_[v, np.nan].round(7) for k, v in numbers.items() if not np.isnan(v).all()},
        "status": texts([*status.tolist(), "ok"]),
    }


def unit_labels(units: Ints) -> Texts:
    """The `unit` column that goes with numeric angles."""
    return texts(unit.decimal.label for unit in AngleUnit)[units]


def _filled(record: Any, *names: str) -> dict[str, Any]:
    return {
        name: getattr(record, name) for name in names if not np.isnan(getattr(record, name)).all()
    }
