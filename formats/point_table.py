"""The points table."""

from __future__ import annotations

from dataclasses import fields, replace
from enum import IntEnum

import numpy as np

from ..geodesy.arrays import Bools, Floats, Ints, Texts, group_any, select, texts
from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.survey import Points, Role
from .rows import NO_WORDS
from .table import Columns

_ROLES = {
    **dict.fromkeys(["new", "neu", "neupunkt", "free", "frei", "adjusted", "unknown"], Role.NEW),
    **dict.fromkeys(["fixed", "fix", "fest", "festpunkt", "known", "control"], Role.FIXED),
    **dict.fromkeys(["datum", "datumspunkt", "constrained"], Role.DATUM),
    **dict.fromkeys(["weighted", "gewichtet", "stochastisch"], Role.WEIGHTED),
}
_UNSTATED = -1


class XYOrder(IntEnum):
    NOT_STATED = 0
    X_IS_EAST = 1
    X_IS_NORTH = 2


def read_points(columns: Columns, xy_order: XYOrder = XYOrder.NOT_STATED) -> Points:
    columns.require("id")
    ids = columns.ids("id")
    columns.refuse(ids == "", "id", tr("is blank, and every point needs an id"))
    east, north = _positions(columns, xy_order)
    height = columns.lengths("height")
    if columns.table.positions is not None and "height" not in columns:
        height = columns.table.positions[:, 2]
    sd = {name: columns.lengths(name) for name in ("sd_east", "sd_north", "sd_height")}
    placed, levelled = ~np.isnan(east), ~np.isnan(height)

    role = columns.choices("role", _ROLES, _UNSTATED)
    height_role = columns.choices("height_role", _ROLES, _UNSTATED)
    if "role" in columns and (role != _UNSTATED).any() and (placed & (role == _UNSTATED)).any():
        columns.progress.warn(
            tr(
                "{source}: taken as fixed, having coordinates but no role: {ids}.",
                source=columns.table.name,
                ids=listing(ids[placed & (role == _UNSTATED)]),
            )
        )
    held = (Role.FIXED, Role.WEIGHTED)
    lacking = tr("needs coordinates, and the row has none")
    columns.refuse(np.isin(role, held) & ~placed & ~levelled, "role", lacking)
    columns.refuse(np.isin(height_role, held) & ~levelled, "height_role", lacking)
    inherited = height_role == _UNSTATED
    height_role = np.where(inherited, role, height_role)
    role, height_role = _settled(role, placed), _settled(height_role, levelled)
    # Weighted in position, with a height that is only noted: that height is held as it is.
    noted = inherited & placed & (height_role == Role.WEIGHTED) & np.isnan(sd["sd_height"])
    height_role[noted] = Role.FIXED
    for name, roles in (("sd_east", role), ("sd_north", role), ("sd_height", height_role)):
        wrong = (roles == Role.WEIGHTED) & ~(sd[name] > 0)
        columns.refuse(wrong, name, tr("must be above zero for a weighted point"))
    points = Points(
        ids,
        east,
        north,
        height,
        role,
        height_role,
        code=columns.ids("code"),
        suspect=_suspect(columns),
        **sd,
    )
    columns.log()
    return _without_repeats(points, columns)


def _suspect(columns: Columns) -> Bools:
    """Where `suspect` is blank, the word counts that some tools write in `status` or `check`."""

    def words(name: str) -> Texts:
        return texts(word.lower() for word in columns.ids(name).tolist())

    stated = words("suspect")
    cleared = np.array([word in ("0", "0.0", *NO_WORDS) for word in stated.tolist()], dtype=bool)
    by_status = (words("status") == "suspect") | (words("check") == "suspect")
    return np.where(stated == "", by_status, ~cleared)


def _settled(role: Ints, given: Bools) -> Ints:
    role = np.where(role == _UNSTATED, Role.FIXED, role)
    return np.where(given | (role == Role.DATUM), role, Role.NEW)


def _positions(columns: Columns, xy_order: XYOrder) -> tuple[Floats, Floats]:
    geometry = columns.table.positions
    if geometry is not None:
        _warn_of_stale_columns(columns, geometry)
        return geometry[:, 0], geometry[:, 1]
    names = ("east", "north")
    if "east" not in columns and "north" not in columns and ("x" in columns or "y" in columns):
        if xy_order is XYOrder.NOT_STATED:
            raise SurveyError(
                tr(
                    "{source} has columns x and y, and surveyors write y for east where a GIS "
                    "writes x. Set the order of x and y (XY_ORDER), or name them east and north.",
                    source=columns.table.name,
                )
            )
        names = ("x", "y") if xy_order is XYOrder.X_IS_EAST else ("y", "x")
    if any(name in columns for name in names) or not ("height" in columns or "role" in columns):
        columns.require(*names)
    east, north = columns.lengths(names[0]), columns.lengths(names[1])
    half = tr("is blank, but the other coordinate is given")
    columns.refuse(np.isnan(east) & ~np.isnan(north), names[0], half)
    columns.refuse(np.isnan(north) & ~np.isnan(east), names[1], half)
    return east, north


def _warn_of_stale_columns(columns: Columns, geometry: Floats) -> None:
    try:
        apart = np.hypot(
            columns.lengths("east") - geometry[:, 0], columns.lengths("north") - geometry[:, 1]
        )
    except SurveyError:  # these columns are not what is read, so their faults do not matter
        return
    if (apart > 0.001).any():
        columns.progress.warn(
            tr(
                "{source}: the geometry is used, and the east and north columns differ from it "
                "at {ids}.",
                source=columns.table.name,
                ids=listing(columns.ids("id")[apart > 0.001]),
            )
        )


def _without_repeats(points: Points, columns: Columns) -> Points:
    """A point may stand twice only if both rows say the same."""
    if len(points.index) == len(points):
        return points
    twin = points.find(points.id)
    # A doubt or a code in either row holds for the point.
    code, coded = points.code.copy(), np.flatnonzero(points.code != "")[::-1]
    code[twin[coded]] = points.code[coded]
    suspect = group_any(twin, points.suspect, len(points))
    points = replace(points, code=code[twin], suspect=suspect[twin])
    values = np.column_stack([getattr(points, f.name) for f in fields(points) if f.type != "Texts"])
    differs = ~np.isclose(values, values[twin], rtol=0, atol=1e-7, equal_nan=True).all(axis=1)
    if differs.any():
        first = int(differs.argmax())
        raise SurveyError(
            tr(
                "{source}: the duplicate id {id} stands in rows {first} and {second} with "
                "different coordinates or roles. Rename or delete one.",
                source=columns.table.name,
                id=quoted(points.id[first]),
                first=columns.table.row[first],
                second=columns.table.row[twin[first]],
            )
        )
    kept = np.zeros(len(points), dtype=bool)
    kept[np.unique(twin, return_index=True)[1]] = True
    columns.progress.note(
        tr(
            "{source}: repeated with the same values and taken once: {ids}.",
            source=columns.table.name,
            ids=listing(dict.fromkeys(points.id[~kept])),
        )
    )
    return select(points, kept)
