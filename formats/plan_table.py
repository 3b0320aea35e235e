"""Planned sights: an observations table whose cells only mark what will be measured."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import Bools, Ints, Texts
from ..geodesy.messages import listing, tr
from ..geodesy.survey import SD_COLUMNS, Observations
from .columns import OBSERVATION_COLUMNS, fold, lookup
from .observation_table import read_observations
from .rows import NO_WORDS, YES_WORDS
from .table import Columns, Table

PLAN_COLUMNS = {**OBSERVATION_COLUMNS, "kind": "measure kinds messart"}
_NO = {"", "-", "–", *NO_WORDS}
_YES = {"+", "✓", "*", *YES_WORDS}

Drawn = tuple[Ints, Texts, Texts]  # for each sight: its row of the table, its station and target


def read_plan(
    columns: Columns, unit: AngleUnit, default: Sequence[str], drawn: Drawn | None = None
) -> Observations:
    """Each planned value is 1. A table that marks nothing plans the `default` kinds in each row."""
    columns.require_rows()
    marks = _marks(columns)
    names = [name for name in OBSERVATION_COLUMNS if name in columns and name not in marks]
    cells: dict[str, Any] = {name: columns.ids(name) for name in names}
    read = len(set(columns.ids("direction").tolist()) - _NO) > 2  # a field book, with its setups
    bare = ~np.any(list(marks.values()), axis=0)
    if bare.all() or drawn:
        turned = columns.ids("backsight") != ""
        for name in default:
            marks[name] |= bare & ~(turned & (name == "direction"))
        marks["angle"] |= bare & turned & ("direction" in default)
    columns.log()
    cells.update({name: np.where(marked, 1.0, np.nan) for name, marked in marks.items()})
    row = columns.table.row
    if drawn:
        cells, row = {name: values[drawn[0]] for name, values in cells.items()}, row[drawn[0]]
        cells.update(station=drawn[1], target=drawn[2])
    else:
        columns.require("station", "target")
    if "setup" not in cells and not read:  # a plan lists a station's sights in any order
        cells["setup"] = np.full(len(row), "1", dtype=object)
    header = {name: columns.header(name) if name in columns else name for name in cells}
    table = Table(
        columns.table.name, list(header.values()), [c.tolist() for c in cells.values()], row
    )
    planned = Columns(table, OBSERVATION_COLUMNS, columns.progress, header, columns.metres)
    return read_observations(planned, unit, log=False)


def _marks(columns: Columns) -> dict[str, Bools]:
    marks = {name: _marked(columns, name) for name in SD_COLUMNS}
    known, words = lookup({n: OBSERVATION_COLUMNS[n] for n in SD_COLUMNS}), columns.ids("kind")
    for text in dict.fromkeys(words.tolist()):
        for word in filter(None, re.split(r"[\s,;+/]+", text)):
            if fold(word) not in known:
                cause = tr("is not one of: {words}", words=listing(SD_COLUMNS))
                columns.refuse(words == text, "kind", cause)
            marks[known[fold(word)][0]] |= words == text
    return marks


def _marked(columns: Columns, name: str) -> Bools:
    """Zero is a value like any other, except in a column of ones and zeros."""
    cells = [cell.lower() for cell in columns.ids(name).tolist()]
    written = set(cells) - _NO
    odd = {cell for cell in written - _YES if not re.search(r"\d", cell)}
    columns.refuse(
        [cell in odd for cell in cells], name, tr("is no mark. Write x or 1, or leave it blank")
    )
    if written > {"0"} and written <= {"0", "1"} | _YES:
        written.remove("0")
    return np.array([cell in written for cell in cells], dtype=bool)
