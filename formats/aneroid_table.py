"""The legs of tape-and-aneroid profiles."""

from __future__ import annotations

from collections.abc import Container

import numpy as np

from ..geodesy.arrays import Ints, Texts, number_by_first_use, split_groups, texts
from ..geodesy.mapping.aneroid import Legs
from ..geodesy.messages import SurveyError, tr
from .columns import OBSERVATION_COLUMNS, Aliases, split_unit
from .rows import carried_down, note_switched_off, read_use
from .table import Columns

LEG_COLUMNS: Aliases = {
    "profile": "profil profile_id line linie",
    "station": OBSERVATION_COLUMNS["station"],
    "target": OBSERVATION_COLUMNS["target"],
    "slope_dist": OBSERVATION_COLUMNS["slope_dist"] + " schiefe_strecke",
    "d_pressure": "dp delta_p pressure_difference druckdifferenz druckunterschied aneroiddifferenz",
    "use": OBSERVATION_COLUMNS["use"],
}
_HECTOPASCALS = {"pa": 0.01, "kpa": 10.0, "inhg": 33.8639}


def read_legs(columns: Columns, levelled: Container[str]) -> list[Legs]:
    """Without a `profile` column, a profile ends where the chain breaks or meets a known height."""
    columns.require("slope_dist", "d_pressure")
    use = read_use(columns)
    slope_dist, d_pressure = columns.lengths("slope_dist"), columns.numbers("d_pressure")
    columns.refuse(use & ~(slope_dist > 0), "slope_dist", tr("must be a length above zero"))
    columns.refuse(use & np.isnan(d_pressure), "d_pressure", tr("is blank, and every leg needs it"))
    if not use.any():
        raise SurveyError(tr("{source} has no legs in use.", source=columns.table.name))
    note_switched_off(columns, use)
    station, target, name = (columns.ids(key) for key in ("station", "target", "profile"))
    name, rows = carried_down(name, name != ""), np.flatnonzero(use)
    if "target" in columns:
        columns.refuse(use & (target == ""), "target", tr("is blank in a row with values"))
    if (name != "").any():
        columns.refuse(use & (name == ""), "profile", tr("is blank, and no row above names one"))
        group = number_by_first_use(name[rows].tolist())
    else:
        reached, leaving = target[rows[:-1]], station[rows[1:]]
        broken = (leaving != "") & (reached != "") & (leaving != reached)
        group = np.cumsum(np.r_[False, broken | np.array([p in levelled for p in reached], bool)])
    profiles: list[Legs] = []
    for own in (rows[members] for members in split_groups(group)):
        columns.progress.check()
        point = _points(columns, own, station, target)
        if not station[own[0]] and not name[own[0]] and profiles:
            point[0] = profiles[-1].point[-1]
        label = name[own[0]] or str(len(profiles) + 1)
        source, row = columns.table.name, columns.table.row[own]
        profiles.append(Legs(label, source, row, point, slope_dist[own], d_pressure[own]))
    columns.log()
    return profiles


def pressure_unit(columns: Columns) -> float:
    """The column's unit in hPa, taking mm of mercury for about as much."""
    return _HECTOPASCALS.get(split_unit(columns.header("d_pressure"))[1], 1.0)


def _points(columns: Columns, rows: Ints, station: Texts, target: Texts) -> Texts:
    """The names along a profile. What the table leaves unnamed is numbered."""
    leaving, reached = np.r_[station[rows], texts([""])], np.r_[texts([""]), target[rows]]
    broken = (leaving != "") & (reached != "") & (leaving != reached)
    if broken.any():
        cause = tr("is not where the leg before it ended. Put the legs in the order walked")
        columns.fail(int(rows[broken.argmax()]), "station", cause)
    return texts(a or b or str(i) for i, (a, b) in enumerate(zip(leaving, reached)))
