"""The plate coordinates of a stereo pair."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Floats
from ..geodesy.messages import tr
from ..geodesy.points.stereo import Plates
from .columns import METRES, OBSERVATION_COLUMNS, POINT_COLUMNS, Aliases, split_unit
from .rows import read_use
from .table import Columns

PLATE_COLUMNS: Aliases = {
    "id": POINT_COLUMNS["id"] + " target",
    "x_left": "x1 xl left_x x_links x",
    "z_left": "z1 zl left_z z_links y_left y1 yl y_links z y",
    "x_right": "x2 xr right_x x_rechts",
    "z_right": "z2 zr right_z z_rechts y_right y2 yr y_rechts",
    "parallax": "p px parallaxe",
    "use": OBSERVATION_COLUMNS["use"],
    "code": OBSERVATION_COLUMNS["code"],
}


def read_plates(columns: Columns) -> Plates:
    """In millimetres, unless a header names another unit."""
    columns.require("id", "x_left")
    if "parallax" not in columns:
        columns.require("x_right")
    columns.require_rows()
    use, ids, code = read_use(columns), columns.ids("id"), columns.ids("code")
    x_left, z_left, x_right, z_right, parallax = (
        _millimetres(columns, name)
        for name in ("x_left", "z_left", "x_right", "z_right", "parallax")
    )
    columns.refuse(ids == "", "id", tr("is blank, and every point needs an id"))
    columns.refuse(
        use & (np.nan_to_num(np.abs(x_left - x_right - parallax)) > 0.0151),
        "parallax",
        tr("is not x_left minus x_right. Correct it, or keep only one of the two"),
    )
    columns.log()
    x_right = np.where(np.isnan(x_right), x_left - parallax, x_right)
    return Plates(
        columns.table.name, columns.table.row, ids, code, use, x_left, z_left, x_right, z_right
    )


def _millimetres(columns: Columns, name: str) -> Floats:
    if name in columns and split_unit(columns.header(name))[1] in METRES:
        return columns.lengths(name) * columns.metres * 1000
    return columns.lengths(name)
