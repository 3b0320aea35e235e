"""The observations table."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import Bools, Floats, Ints, Texts, opens_run, texts
from ..geodesy.messages import listing, tr
from ..geodesy.origins import is_origin
from ..geodesy.survey import ANGLE_COLUMNS, SD_COLUMNS, Observations
from .columns import ANGLE_UNITS
from .rows import DITTO, carried_down, read_use
from .table import Columns


def read_observations(
    columns: Columns, unit: AngleUnit = AngleUnit.GON, log: bool = True, carry_heights: bool = False
) -> Observations:
    """Every row of the table, also those switched off and those that hold no value.

    A caller with further columns to read turns `log` off, and calls `columns.log` afterwards.
    """
    columns.require("station", "target")
    columns.require_rows()
    written = columns.ids("station")
    station = carried_down(written, np.array([name not in DITTO for name in written.tolist()]))
    columns.refuse(station == "", "station", tr("is blank, and no row above names a station"))
    target, backsight = columns.ids("target"), columns.ids("backsight")
    use = read_use(columns)

    row_units = columns.choices("unit", ANGLE_UNITS, unit)
    values, units = _values(columns, row_units)
    measured = np.any([~np.isnan(values[name]) for name in SD_COLUMNS], axis=0)
    columns.refuse(use & measured & (target == ""), "target", tr("is blank in a row with values"))
    angle = use & ~np.isnan(values["angle"])
    columns.refuse(angle & (backsight == ""), "backsight", tr("is blank, and an angle needs it"))
    for name in ("distance", "slope_dist", "length"):
        columns.refuse(use & (values[name] < 0), name, tr("is negative"))
    for name, sd in SD_COLUMNS.items():
        wrong = use & ~np.isnan(values[name]) & (values[sd] <= 0)
        columns.refuse(wrong, sd, tr("must be above zero, or blank for the default"))

    # What is written only at the head of a station's block holds for the block.
    opens = (station == written) | opens_run(station)
    values["hi"] = carried_down(values["hi"], opens | ~np.isnan(values["hi"]))
    if carry_heights:  # as an instrument keeps them
        for name in ("hi", "ht"):
            values[name] = carried_down(values[name], ~np.isnan(values[name]))
    _warn_of_blank_heights(columns, station, values, use)
    setup = None
    if "setup" in columns:
        setup = columns.ids("setup")
        setup = carried_down(setup, opens_run(station) | (setup != ""))
    code, origin = columns.ids("code"), _origins(columns)
    if log:
        columns.log()
    return Observations.of(
        station,
        target,
        columns.table.name,
        row=columns.table.row,
        origin=origin,
        backsight=backsight,
        code=code,
        setup=setup,
        use=use,
        unit=units,
        **values,
    )


def _origins(columns: Columns) -> Texts:
    """A column of that name may also be the user's own, with other things in it."""
    return texts(text if is_origin(text) else "" for text in columns.ids("origin").tolist())


def _values(columns: Columns, row_units: Ints) -> tuple[dict[str, Floats], Ints]:
    values, units = {}, row_units
    for name in reversed(ANGLE_COLUMNS):  # the horizontal angle has the last word on the row's unit
        values[name], own = columns.angles(name, row_units)
        values[SD_COLUMNS[name]] = columns.small_angles(SD_COLUMNS[name], own)
        units = np.where(np.isnan(values[name]), units, own)
    for name in (*SD_COLUMNS, *SD_COLUMNS.values(), "hi", "ht", "length"):
        if name not in values:
            values[name] = columns.lengths(name)
    return values, units


def _warn_of_blank_heights(
    columns: Columns, station: Texts, values: dict[str, Floats], use: Bools
) -> None:
    """A blank height is zero, though the writer may have meant "as above"."""
    opens = opens_run(station)
    for name in ("hi", "ht"):
        above = carried_down(values[name], opens | ~np.isnan(values[name]))
        # A target that takes no distance is seldom a prism on a pole.
        matters = ~np.isnan(values["zenith"] + (values["slope_dist"] if name == "ht" else 0))
        blank = use & matters & np.isnan(values[name]) & (np.abs(above) > 0)
        if blank.any():
            columns.progress.warn(
                tr(
                    "{source}: {column} is blank in rows {rows} and counts as 0. If the height "
                    "above is meant, fill it in, or read the table with “Import field book”.",
                    source=columns.table.name,
                    column=columns.header(name),
                    rows=listing(columns.table.row[blank]),
                )
            )
