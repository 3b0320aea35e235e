"""The two tables that every algorithm shares, as arrays. A blank number is NaN."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np

from .angles import AngleUnit
from .arrays import Bools, Floats, Ints, Texts, blanks, concatenated, number_by_first_use, texts
from .origins import ROWS, in_words, origins_of


class Role(IntEnum):
    NEW = 0
    FIXED = 1
    DATUM = 2
    WEIGHTED = 3

    @property
    def label(self) -> str:
        """As written in a `role` column."""
        return self.name.lower()


@dataclass(frozen=True)
class Points:
    """Named points. `east` and `north` are the layer's x and y. Ids are unique."""

    id: Texts
    east: Floats
    north: Floats
    height: Floats
    role: Ints
    height_role: Ints
    sd_east: Floats
    sd_north: Floats
    sd_height: Floats
    code: Texts  # what stands there, in the surveyor's own words
    suspect: Bools  # by the verdict of the tool that computed it

    @classmethod
    def of(cls, ids: Any = (), **columns: Any) -> Points:
        """Points from the columns at hand. Without a role, what has coordinates is fixed."""
        size = len(ids)
        role, height_role = columns.pop("role", None), columns.pop("height_role", None)
        code = texts(columns.pop("code", [""] * size))
        suspect = np.full(size, columns.pop("suspect", False), dtype=bool)
        numbers = {f.name: blanks(size) for f in fields(cls) if f.type == "Floats"}
        numbers.update({name: np.full(size, v, dtype=float) for name, v in columns.items()})
        if height_role is None:
            height_role = np.where(
                np.isnan(numbers["height"]), Role.NEW, Role.FIXED if role is None else role
            )
        if role is None:
            role = np.where(np.isnan(numbers["east"]), Role.NEW, Role.FIXED)
        return cls(
            id=texts(ids),
            code=code,
            suspect=suspect,
            role=np.full(size, role, dtype=np.int64),
            height_role=np.full(size, height_role, dtype=np.int64),
            **numbers,
        )

    def __len__(self) -> int:
        return len(self.id)

    @cached_property
    def index(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.id.tolist())}

    @property
    def placed(self) -> Bools:
        return ~np.isnan(self.east)

    def coordinates(self) -> Floats:
        """A new array: [point, east/north/height]."""
        return np.column_stack([self.east, self.north, self.height])

    def find(self, names: Texts) -> Ints:
        """The index of each name, or −1."""
        index = self.index
        return np.array([index.get(name, -1) for name in names.tolist()], dtype=np.int64)

    def including(self, *names: Texts) -> Points:
        """These points, followed by a new one for each name that is not among them."""
        wanted = dict.fromkeys(np.column_stack(names).ravel().tolist())
        extra = Points.of([name for name in wanted if name and name not in self.index])
        return concatenated(self, extra)

    def with_codes_of(self, book: Observations) -> Points:
        """A point without a code of its own takes that of the first sight to it."""
        return self.with_codes(book.target, book.code)

    def with_codes(self, names: Texts, codes: Texts) -> Points:
        """A point without a code of its own takes the first that stands beside its name."""
        rows = np.flatnonzero(codes != "")[::-1]
        if not len(rows):
            return self
        sighted = dict(zip(names[rows].tolist(), codes[rows].tolist()))
        pairs = zip(self.id.tolist(), self.code.tolist())
        return replace(self, code=texts(code or sighted.get(name, "") for name, code in pairs))


# Each measured column, and the column that holds its standard deviation.
SD_COLUMNS = {
    "direction": "sd_dir",
    "angle": "sd_angle",
    "azimuth": "sd_azimuth",
    "zenith": "sd_zenith",
    "distance": "sd_dist",
    "slope_dist": "sd_slope",
    "dh": "sd_dh",
    "d_east": "sd_d_east",
    "d_north": "sd_d_north",
    "d_height": "sd_d_hgt",
}
ANGLE_COLUMNS = ("direction", "angle", "azimuth", "zenith")


@dataclass(frozen=True)
class Observations:
    """A field book: one row per pointing, as read. Face two is not yet turned to face one."""

    source: str  # the file or layer, for messages
    row: Ints  # as the user counts: the line of a file, the feature of a layer
    origin: Texts  # where an earlier tool read the row, as in `origins`; else ""
    station: Texts
    target: Texts
    backsight: Texts  # "" where there is none
    code: Texts  # of the target
    setup: Ints  # numbered through the whole table; rows that share it share a circle orientation
    use: Bools
    unit: Ints  # the AngleUnit in which the row was written
    direction: Floats
    angle: Floats
    azimuth: Floats
    zenith: Floats
    distance: Floats
    slope_dist: Floats
    dh: Floats
    d_east: Floats
    d_north: Floats
    d_height: Floats
    hi: Floats
    ht: Floats
    length: Floats  # of a levelling line, for its weight
    sd_dir: Floats
    sd_angle: Floats
    sd_azimuth: Floats
    sd_zenith: Floats
    sd_dist: Floats
    sd_slope: Floats
    sd_dh: Floats
    sd_d_east: Floats
    sd_d_north: Floats
    sd_d_hgt: Floats

    @classmethod
    def of(cls, station: Any, target: Any, source: str = "", **columns: Any) -> Observations:
        """Observations from the columns at hand. `setup` may hold any labels."""
        size = len(station)
        station = texts(station)
        given = {
            "row": np.full(size, columns.pop("row", np.arange(1, size + 1)), dtype=np.int64),
            "origin": texts(columns.pop("origin", [""] * size)),
            "backsight": texts(columns.pop("backsight", [""] * size)),
            "code": texts(columns.pop("code", [""] * size)),
            "setup": number_setups(station, columns.pop("setup", None)),
            "use": np.full(size, columns.pop("use", True), dtype=bool),
            "unit": np.full(size, columns.pop("unit", AngleUnit.GON), dtype=np.int64),
        }
        numbers = {f.name: blanks(size) for f in fields(cls) if f.type == "Floats"}
        numbers.update({name: np.full(size, v, dtype=float) for name, v in columns.items()})
        return cls(source=source, station=station, target=texts(target), **given, **numbers)

    def __len__(self) -> int:
        return len(self.row)

    def origins(self, indices: Ints | slice = slice(None)) -> Texts:
        """Of these rows, for the next tool. A row that was handed none is its own origin."""
        origin = self.origin[indices].copy()
        origin[origin == ""] = origins_of(self.source, ROWS, self.row[indices][origin == ""])
        return origin

    def place(self, index: int) -> str:
        """Where a row stands, to open a message with."""
        return in_words(self.origins(np.array([index])))

    def where(self, indices: Ints) -> str:
        """Some rows as the user knows them, such as "day.gsi, lines 6 and 7".

        The index −1 and assumed rows stand in no file, and are passed over.
        """
        indices = np.asarray(indices, dtype=np.int64)
        indices = indices[indices >= 0]
        written = (self.row[indices] > 0) | (self.origin[indices] != "")
        return in_words(self.origins(indices[written])) or self.source

    def holds(self, *columns: str) -> Bools:
        """The rows with a value in any of these columns."""
        return np.any([~np.isnan(getattr(self, name)) for name in columns], axis=0)

    def names(self, rows: Bools | slice = slice(None)) -> set[str]:
        """Of the points that these rows name."""
        return {*self.station[rows], *self.target[rows], *self.backsight[rows]} - {""}

    def main_unit(self) -> AngleUnit:
        """The unit of most rows with angles: the one that reports and outputs use."""
        angular = self.holds(*ANGLE_COLUMNS)
        units = self.unit[angular] if angular.any() else self.unit
        return AngleUnit(int(np.bincount(units, minlength=1).argmax()))


def number_setups(station: Texts, labels: Any = None) -> Ints:
    """Setup numbers. Without a label, a station that comes back after another starts a new one."""
    run = np.cumsum(np.r_[False, station[1:] != station[:-1]])[: len(station)]
    if labels is None:
        return run
    return number_by_first_use(
        (name, label) if label != "" else own
        for name, label, own in zip(station.tolist(), labels, run.tolist())
    )
