"""Taped distances between points, as checks."""

from __future__ import annotations

from ..geodesy.messages import tr
from ..geodesy.points.tapes import Tapes
from .columns import OBSERVATION_COLUMNS, Aliases
from .rows import note_switched_off, read_use
from .table import Columns

TAPE_COLUMNS: Aliases = {
    "station": OBSERVATION_COLUMNS["station"] + " from_id",
    "target": OBSERVATION_COLUMNS["target"] + " to_id",
    "distance": OBSERVATION_COLUMNS["distance"] + " taped length spannmaß kontrollmaß",
    "sd_dist": OBSERVATION_COLUMNS["sd_dist"],
    "use": OBSERVATION_COLUMNS["use"],
}


def read_tapes(columns: Columns) -> Tapes:
    columns.require("station", "target", "distance")
    use = read_use(columns)
    start, end = columns.ids("station"), columns.ids("target")
    taped, sd = columns.lengths("distance"), columns.lengths("sd_dist")
    for name, ids in (("station", start), ("target", end)):
        columns.refuse(use & (ids == ""), name, tr("is blank, and a taped line needs both ends"))
    columns.refuse(use & ~(taped > 0), "distance", tr("must be a length above zero"))
    columns.refuse(use & (sd <= 0), "sd_dist", tr("must be above zero, or blank for the default"))
    note_switched_off(columns, use)
    columns.log()
    return Tapes(columns.table.row[use], start[use], end[use], taped[use], sd[use])
