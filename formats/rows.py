"""What the rows of any table may say: that they are switched off, or "as above"."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Bools, Texts
from ..geodesy.messages import listing, tr
from .table import Columns

NO_WORDS = ("no", "n", "false", "f", "off", "nein", "falsch", "aus")
YES_WORDS = ("yes", "y", "true", "t", "on", "ja", "j", "wahr", "x")
_USE = {**dict.fromkeys(["0", "0.0", *NO_WORDS], 0), **dict.fromkeys(["1", "1.0", *YES_WORDS], 1)}

DITTO = ("", '"', "„", "“", "〃", "''")


def read_use(columns: Columns) -> Bools:
    """The rows that the `use` column does not switch off."""
    return columns.choices("use", _USE, 1) == 1


def note_switched_off(columns: Columns, use: Bools) -> None:
    if not use.all():
        source, rows = columns.table.name, listing(columns.table.row[~use])
        columns.progress.note(
            tr("{source}: switched off in rows {rows}.", source=source, rows=rows)
        )


def carried_down(values: Texts, stated: np.ndarray) -> Texts:
    """Each row that states nothing takes the value from the last that did."""
    return values[np.maximum.accumulate(np.where(stated, np.arange(len(values)), 0))]
