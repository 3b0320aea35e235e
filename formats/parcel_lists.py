"""Parcels given as lists of point ids."""

from __future__ import annotations

import re
from collections.abc import Container
from dataclasses import dataclass

import numpy as np

from ..geodesy.arrays import Floats, Texts, blanks, number_by_first_use
from ..geodesy.messages import tr
from .columns import Aliases
from .rows import carried_down
from .table import Columns

PARCEL_NAMES = "parcel_id parcel_no flurstück flurstücksnummer parzelle grundstück lot plot"
LIST_COLUMNS: Aliases = {
    "parcel": f"{PARCEL_NAMES} id name nummer number nr no",
    "points": "point_ids corners boundary punkte grenzpunkte umring point point_id corner punkt "
    "punktnummer",
    "ring": "part teil",
    "recorded": "recorded_area buchfläche sollfläche",
}


@dataclass(frozen=True)
class Stop:
    """A point of a boundary. It is a corner, unless it lies on an arc between two corners."""

    id: str
    on_arc: bool


@dataclass(frozen=True)
class ParcelLists:
    id: Texts
    rings: list[list[list[Stop]]]  # [parcel][ring][point]
    recorded: Floats


def read_parcel_lists(columns: Columns, known: Container[str]) -> ParcelLists:
    """A row per parcel, as in `1, 2, (3), 4 | 5, 6, 7`, or a row per corner."""
    columns.require("parcel", "points")
    ids, recorded = columns.ids("parcel"), columns.numbers("recorded")
    cells = []
    for cell in columns.ids("points").tolist():
        columns.progress.check()
        cells.append([_stops(part, known) for part in cell.split("|")])
    by_corner = all(len(cell) == 1 and len(cell[0]) <= 1 for cell in cells)
    ids = carried_down(ids, ids != "") if by_corner else ids
    columns.refuse(ids == "", "parcel", tr("is blank, and every parcel needs an id"))
    if not by_corner:
        columns.log()
        return ParcelLists(ids, cells, recorded)

    columns.refuse([not cell[0] for cell in cells], "points", tr("is blank, and needs a point id"))
    parcel = number_by_first_use(ids.tolist())
    first = np.unique(parcel, return_index=True)[1]
    rings: list[dict[str, list[Stop]]] = [{} for _ in first]
    for number, ring, cell in zip(parcel.tolist(), columns.ids("ring").tolist(), cells):
        rings[number].setdefault(ring, []).extend(cell[0])
    stated, own = ~np.isnan(recorded), blanks(len(first))
    own[parcel[stated]] = recorded[stated]
    differs = stated & (own[parcel] != recorded)
    columns.refuse(differs, "recorded", tr("differs from another row of the same parcel"))
    columns.log()
    return ParcelLists(ids[first], [list(parts.values()) for parts in rings], own)


def _stops(text: str, known: Container[str]) -> list[Stop]:
    """Ids may hold spaces and dashes, so those part a list only if it has no commas."""
    text = text.strip()
    words = [text]
    if text not in known and text.strip("()") not in known:
        for separator in ("[,;]", r"\s[-–]\s", r"\s", "[-–]"):
            if re.search(separator, text):
                words = re.split(separator, text)
                break
    stops = []
    for word in filter(None, map(str.strip, words)):
        on_arc = word not in known and word[0] + word[-1] == "()"
        stops.append(Stop(word[1:-1].strip() if on_arc else word, on_arc))
    return stops
