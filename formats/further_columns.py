"""Further columns of an observations table: eccentricities, second measurements and sides."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geodesy.arrays import Floats, Ints, blanks
from ..geodesy.fieldwork.centring import Eccentricities
from ..geodesy.messages import listing, tr
from ..geodesy.points.intersection import Side
from ..geodesy.progress import Progress
from ..geodesy.survey import Observations
from .columns import OBSERVATION_COLUMNS, Aliases
from .table import Columns

ECCENTRIC_COLUMNS: Aliases = {
    **OBSERVATION_COLUMNS,
    "e_station": "eccentricity ecc e exzentrizität e_standpunkt",
    "r_centre": "r_center centre_dir center_dir zentrumsrichtung r_zentrum",
    "e_target": "target_ecc e_zielpunkt e_ziel",
    "a_target": "target_angle w_ziel",
    "centre_dist": "center_dist zentrumsstrecke",
}
DOUBLE_COLUMNS: Aliases = {
    **OBSERVATION_COLUMNS,
    "distance": OBSERVATION_COLUMNS["distance"] + " distance1 dist1 strecke1 hin",
    "distance2": "dist2 strecke2 rück",
    "dh": OBSERVATION_COLUMNS["dh"] + " dh1 dh_hin",
    "dh2": "dh_rück",
}
SIDE_COLUMNS: Aliases = {**OBSERVATION_COLUMNS, "side": "seite"}
_SIDES = {
    **dict.fromkeys(["right", "r", "rechts"], Side.RIGHT),
    **dict.fromkeys(["left", "l", "links"], Side.LEFT),
}


def without_zero_distances(book: Observations, progress: Progress) -> Observations:
    """Instruments, and the tables copied from them, write 0 for "not measured"."""
    zero = (book.distance == 0) | (book.slope_dist == 0)
    if zero.any():
        progress.note(
            tr(
                "A distance of zero counts as not measured, in rows {rows}.",
                rows=listing(book.row[zero]),
            )
        )
    distance, slope = (np.where(d == 0, np.nan, d) for d in (book.distance, book.slope_dist))
    return replace(book, distance=distance, slope_dist=slope)


def read_eccentricities(columns: Columns, book: Observations) -> Eccentricities:
    """The station's elements hold for its setup, if no row of the setup gives others."""
    station, target = columns.lengths("e_station"), columns.lengths("e_target")
    reading, angle = (columns.angles(name, book.unit)[0] for name in ("r_centre", "a_target"))
    length = columns.lengths("centre_dist")
    for name, values in (("e_station", station), ("e_target", target), ("centre_dist", length)):
        columns.refuse(values < 0, name, tr("is negative"))
    station, reading = (_for_setup(book, values) for values in (station, reading))
    for name, other, lacking in (
        ("r_centre", "e_station", (station > 0) & np.isnan(reading)),
        ("e_station", "r_centre", np.isnan(station) & ~np.isnan(reading)),
        ("a_target", "e_target", (target > 0) & np.isnan(angle)),
        ("e_target", "a_target", np.isnan(target) & ~np.isnan(angle)),
    ):
        columns.refuse(lacking & book.use, name, tr("is blank, but {other} is given", other=other))
    return Eccentricities(station, reading, target, angle, length)


def _for_setup(book: Observations, values: Floats) -> Floats:
    low, high = blanks(book.setup.max() + 1), blanks(book.setup.max() + 1)
    np.fmin.at(low, book.setup, values)
    np.fmax.at(high, book.setup, values)
    return np.where(np.isnan(values), np.where(low == high, low, np.nan)[book.setup], values)


def read_sides(columns: Columns) -> Ints:
    return columns.choices("side", _SIDES, Side.NOT_STATED)
