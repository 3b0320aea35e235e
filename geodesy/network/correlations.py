"""Correlations between observed values, which name their values rather than count rows."""

from __future__ import annotations

import dataclasses
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, line_key
from ..measurements import Kind, Links
from ..messages import SurveyError, listing, tr
from ..survey import Role
from .model import Network


@dataclass(frozen=True)
class ValueName:
    """A weighted coordinate has its point as `station`, and no target."""

    kind: Kind
    station: str
    target: str = ""
    backsight: str = ""
    repeat: int = 0  # 1 for the first value of this name in the table, and so on. 0: the only one

    def __str__(self) -> str:
        ends = (self.backsight, self.station, self.target)
        return f"{self.kind.label} {'–'.join(filter(None, ends))}"


@dataclass(frozen=True)
class Correlations:
    source: str
    row: Ints
    first: list[ValueName]
    second: list[ValueName]
    value: Floats  # the coefficient, between −1 and 1


def value_names(network: Network) -> list[ValueName]:
    """The name of each measurement, as it stands in the table, with its repeat counted."""
    values, ids = network.measurements, [*network.points.id.tolist(), ""]
    written = np.where(values.kind == Kind.DISTANCE, Kind.SLOPE_DIST, Kind.ZENITH)
    columns = np.where(values.converted, written, values.kind), values.station, values.target
    seen: dict[tuple[int, ...], int] = defaultdict(int)
    names = []
    for key in zip(*(column.tolist() for column in (*columns, values.backsight))):
        seen[key] += 1
        names.append(ValueName(Kind(key[0]), ids[key[1]], ids[key[2]], ids[key[3]], seen[key]))
    return names


def correlate(network: Network, table: Correlations) -> Network:
    index = {name: i for i, name in enumerate(value_names(network))}

    def find(name: ValueName, row: int) -> int:
        place = {"source": table.source, "row": row, "name": name}
        if not name.repeat and dataclasses.replace(name, repeat=2) in index:
            raise SurveyError(
                tr(
                    "{source}, row {row}: {name} was observed more than once. Say which is meant "
                    "in the repeat column.",
                    **place,
                )
            )
        found = index.get(dataclasses.replace(name, repeat=name.repeat or 1))
        point = network.points.index.get(name.station)
        if found is None and point is not None and name.kind >= Kind.EAST:
            roles = network.points.height_role if name.kind == Kind.HEIGHT else network.points.role
            if roles[point] == Role.WEIGHTED:  # but not in this dimension
                return -1
        if found is None:
            raise SurveyError(
                tr(
                    "{source}, row {row}: there is no observation or weighted point {name}.",
                    **place,
                )
            )
        return found

    first, second = (
        np.array([find(name, row) for name, row in zip(names, table.row.tolist())], dtype=np.int64)
        for names in (table.first, table.second)
    )
    kept = (first >= 0) & (second >= 0)
    first, second, value, rows = first[kept], second[kept], table.value[kept], table.row[kept]
    pair = line_key(first, second, len(index))
    _, once, same = np.unique(pair, return_index=True, return_inverse=True)
    wrong = (first == second) | (value != value[once][same])
    if wrong.any():
        raise SurveyError(
            tr(
                "{source}: these rows tie a value to itself, or contradict an earlier row: {rows}.",
                source=table.source,
                rows=listing(rows[wrong]),
            )
        )
    return dataclasses.replace(network, correlations=Links(first[once], second[once], value[once]))
