"""What the point tools read beside the two usual tables: sides, taped lines, plate coordinates."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Floats, Ints
from ..geodesy.messages import SurveyError, tr
from ..geodesy.points.crossing import Side
from ..geodesy.points.stereo import Plates
from ..geodesy.points.tapes import Tapes
from .columns import METRES, OBSERVATION_COLUMNS, POINT_COLUMNS, Aliases, split_unit
from .observation_table import USE_WORDS
from .table import Columns

SIGHT_COLUMNS: Aliases = {**OBSERVATION_COLUMNS, "side": "seite"}
TAPE_COLUMNS: Aliases = {
    "station": OBSERVATION_COLUMNS["station"] + " from_id",
    "target": OBSERVATION_COLUMNS["target"] + " to_id",
    "distance": OBSERVATION_COLUMNS["distance"] + " taped length spannmaß kontrollmaß",
    "sd_dist": OBSERVATION_COLUMNS["sd_dist"],
    "use": OBSERVATION_COLUMNS["use"],
}
PLATE_COLUMNS: Aliases = {
    "id": POINT_COLUMNS["id"] + " target",
    "x_left": "x1 xl left_x x_links x",
    "z_left": "z1 zl left_z z_links y_left y1 yl y_links z y",
    "x_right": "x2 xr right_x x_rechts",
    "z_right": "z2 zr right_z z_rechts y_right y2 yr y_rechts",
    "parallax": "p px parallaxe",
    "use": OBSERVATION_COLUMNS["use"],
}
_SIDES = {
    **dict.fromkeys(["right", "r", "rechts"], Side.RIGHT),
    **dict.fromkeys(["left", "l", "links"], Side.LEFT),
}


def read_sides(columns: Columns) -> Ints:
    return columns.choices("side", _SIDES, Side.NOT_STATED)


def read_tapes(columns: Columns) -> Tapes:
    columns.require("station", "target", "distance")
    use = columns.choices("use", USE_WORDS, 1) == 1
    start, end = columns.ids("station"), columns.ids("target")
    taped, sd = columns.lengths("distance"), columns.lengths("sd_dist")
    for name, ids in (("station", start), ("target", end)):
        columns.refuse(use & (ids == ""), name, tr("is blank, and a taped line needs both ends"))
    columns.refuse(use & ~(taped > 0), "distance", tr("must be a length above zero"))
    columns.refuse(use & (sd <= 0), "sd_dist", tr("must be above zero, or blank for the default"))
    columns.log()
    return Tapes(columns.table.row[use], start[use], end[use], taped[use], sd[use])


def read_plates(columns: Columns) -> Plates:
    """In millimetres, unless a header names another unit."""
    columns.require("id", "x_left")
    if "parallax" not in columns:
        columns.require("x_right")
    if not columns.size:
        raise SurveyError(tr("{source} has no rows.", source=columns.table.name))
    use, ids = columns.choices("use", USE_WORDS, 1) == 1, columns.ids("id")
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
    return Plates(columns.table.name, columns.table.row, ids, use, x_left, z_left, x_right, z_right)


def _millimetres(columns: Columns, name: str) -> Floats:
    if name in columns and split_unit(columns.header(name))[1] in METRES:
        return columns.lengths(name) * columns.metres * 1000
    return columns.lengths(name)
