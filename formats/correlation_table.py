"""The correlations table: one row for each pair of correlated values."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geodesy.arrays import texts
from ..geodesy.measurements import Kind
from ..geodesy.messages import tr
from ..geodesy.network.correlations import Correlations, ValueName
from .columns import Aliases
from .table import Columns

_PARTS = {
    "kind": "art",
    "station": "from standpunkt point punkt",
    "target": "to zielpunkt",
    "backsight": "anschluss",
    "repeat": "wiederholung",
}
CORRELATION_COLUMNS: Aliases = {
    **{
        f"{name[:4] if name == 'backsight' else name}_{end}": " ".join(
            f"{spelling}_{end}" for spelling in [name, *others.split()]
        )
        for end in (1, 2)
        for name, others in _PARTS.items()
    },
    "rho": "correlation korrelation r",
}


def read_correlations(columns: Columns) -> Correlations:
    columns.require("kind_1", "station_1", "kind_2", "station_2", "rho")
    rho = columns.numbers("rho")
    columns.refuse(~(np.abs(rho) < 1), "rho", tr("must lie between −1 and 1"))
    first, second = _names(columns, 1), _names(columns, 2)
    columns.log()
    return Correlations(columns.table.name, columns.table.row, first, second, rho)


def correlation_columns(table: Correlations) -> dict[str, Any]:
    """The columns that `read_correlations` reads back."""
    columns: dict[str, Any] = {}
    for end, names in ((1, table.first), (2, table.second)):
        columns[f"kind_{end}"] = texts(name.kind.label for name in names)
        columns[f"station_{end}"] = texts(name.station for name in names)
        columns[f"back_{end}"] = texts(name.backsight for name in names)
        columns[f"target_{end}"] = texts(name.target for name in names)
        columns[f"repeat_{end}"] = np.array([name.repeat for name in names], dtype=np.int64)
    return {**columns, "rho": table.value}


def _names(columns: Columns, end: int) -> list[ValueName]:
    kinds = columns.choices(f"kind_{end}", {kind.label: kind for kind in Kind}, -1)
    columns.refuse(kinds < 0, f"kind_{end}", tr("is blank"))
    repeat = np.nan_to_num(columns.numbers(f"repeat_{end}"))
    columns.refuse((repeat < 0) | (repeat % 1 != 0), f"repeat_{end}", tr("is not a count"))
    ends = (columns.ids(f"{name}_{end}").tolist() for name in ("station", "target", "back"))
    return [
        ValueName(Kind(kind), station, target, backsight, int(count))
        for kind, station, target, backsight, count in zip(kinds.tolist(), *ends, repeat.tolist())
    ]
