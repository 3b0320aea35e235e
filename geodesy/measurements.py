"""Observed values one by one, as the computations see them."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np

from .arrays import Bools, Floats, Ints, Texts, pair_key, texts
from .messages import tr


class Kind(IntEnum):
    """The name in lower case is the column that holds such values."""

    DIRECTION = 0
    ANGLE = 1
    AZIMUTH = 2
    ZENITH = 3
    DISTANCE = 4
    SLOPE_DIST = 5
    DH = 6
    D_EAST = 7
    D_NORTH = 8
    D_HEIGHT = 9
    EAST = 10  # the coordinates of a weighted point
    NORTH = 11
    HEIGHT = 12

    @property
    def label(self) -> str:
        return self.name.lower()


KIND_LABELS: Texts = texts(kind.label for kind in Kind)


class Omission(IntEnum):
    """Why an observed value takes no part."""

    NONE = 0
    SWITCHED_OFF = 1
    OTHER_DIMENSION = 2
    REDUCES_SLOPE = 3
    NO_ZENITH = 4
    DERIVED = 5
    LINE_LENGTH = 6
    ZERO_LENGTH = 7
    UNDETERMINED = 8
    NO_HEIGHT_TIE = 9
    GIVES_RISE = 10
    NO_LENGTH = 11
    PLUMB = 12

    @property
    def text(self) -> str:
        return [
            "",
            tr("switched off in the table"),
            tr("not used in this dimension"),
            tr("served to reduce the slope distance"),
            tr("a slope distance with no zenith or heights to reduce it"),
            tr("derived from the other values of its row"),
            tr("taken as the length of the levelling line"),
            tr("a zero-length sight"),
            tr("one of its points is not determined"),
            tr("not tied to the heights of the network"),
            tr("served to turn the zenith into a height difference"),
            tr("a zenith without a length needs the spatial dimension"),
            tr("a vertical sight has no direction and no horizontal length"),
        ][self]


@dataclass(frozen=True)
class Measurements:
    """One entry per observed value, turned to face one. Points are indices, and −1 is none."""

    kind: Ints
    entry: Ints  # the index of its row in the field book; −1 for a weighted coordinate
    row: Ints  # that row as the user counts; 0 for a weighted coordinate
    station: Ints
    target: Ints
    backsight: Ints
    setup: Ints
    unit: Ints
    value: Floats
    sd: Floats  # blank where the default applies
    hi: Floats
    ht: Floats
    length: Floats  # of a levelling line, of a vector, or the slope length of a zenith
    converted: Bools  # a distance or dh that was computed from a slope distance and a zenith
    omission: Ints
    face_two: Bools  # as it was read
    zenith: Floats  # of the sight along which it was measured; blank if none was read

    def __len__(self) -> int:
        return len(self.kind)

    def of_kind(self, *kinds: Kind) -> Bools:
        wanted = np.zeros(len(Kind), dtype=bool)
        wanted[list(kinds)] = True
        return wanted[self.kind]

    @cached_property
    def angular(self) -> Bools:
        return self.kind <= Kind.ZENITH

    @cached_property
    def in_plane(self) -> Bools:
        """Depends on positions."""
        return ~self.of_kind(Kind.DH, Kind.D_HEIGHT, Kind.HEIGHT)

    @cached_property
    def in_height(self) -> Bools:
        """Depends on heights."""
        return self.of_kind(Kind.ZENITH, Kind.SLOPE_DIST, Kind.DH, Kind.D_HEIGHT, Kind.HEIGHT)

    @property
    def plumb(self) -> Bools:
        """The d_east and d_north of zero that stand for a vertical sight.

        Unlike a measured vector, they give a network neither a bearing nor a scale.
        """
        return self.of_kind(Kind.D_EAST, Kind.D_NORTH) & ~np.isnan(self.zenith)

    @cached_property
    def repeats(self) -> Ints:
        """The same number for the values of one kind, setup and sight."""
        sight = np.zeros(len(self), dtype=np.int64)
        for column in (self.kind, self.setup, self.station, self.target, self.backsight):
            key = pair_key(sight, column + 1, int(column.max(initial=0)) + 2)
            sight = np.unique(key, return_inverse=True)[1]
        return sight

    def extended(self, kind: Kind, station: Ints, target: Any, value: Any, sd: Any) -> Measurements:
        """With further values, which stand in no row of the field book."""
        if not len(station):
            return replace(self)
        added: dict[str, Any] = {
            "kind": kind,
            "station": station,
            "target": target,
            "value": value,
            "sd": sd,
        }
        added.update(entry=-1, backsight=-1, setup=-1, length=np.nan, zenith=np.nan)
        columns = {f.name: getattr(self, f.name) for f in fields(self)}
        return Measurements(
            *(
                np.r_[old, np.full(len(station), added.get(name, 0), old.dtype)]
                for name, old in columns.items()
            )
        )

    def touching(self, marked: Bools) -> Bools:
        """Which values involve a marked point."""
        marked = np.append(marked, False)
        return marked[self.station] | marked[self.target] | marked[self.backsight]

    def count_at_points(self, rows: Bools, size: int) -> Ints:
        """How many of `rows` involve each point."""
        ends = np.concatenate([self.station[rows], self.target[rows], self.backsight[rows]])
        return np.bincount(ends[ends >= 0], minlength=size)


def _no_ints() -> Ints:
    return np.zeros(0, dtype=np.int64)


@dataclass(frozen=True)
class Links:
    """A number for each of some pairs of indices."""

    first: Ints = field(default_factory=_no_ints)
    second: Ints = field(default_factory=_no_ints)
    value: Floats = field(default_factory=lambda: np.zeros(0))

    def among(self, kept: Ints, size: int) -> Links:
        """The pairs within `kept`, out of `size` indices, and numbered as there."""
        local = np.full(size, -1)
        local[kept] = np.arange(len(kept))
        first, second = local[self.first], local[self.second]
        live = (first >= 0) & (second >= 0) & (self.value != 0)
        return Links(first[live], second[live], self.value[live])
