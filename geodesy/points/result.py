"""What a point determination gives. Each step returns new records, and changes none."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, TypeVar

import numpy as np

from ..arrays import (
    Bools,
    Complexes,
    Floats,
    Ints,
    Record,
    Texts,
    blanks,
    concatenated,
    pair_key,
    rank_in_group,
    select,
)
from ..inheritance import Inheritance, inherited_reason
from ..measurements import Measurements, Omission
from ..messages import tr
from ..network.model import Network
from ..network.outliers import OutlierTest
from ..network.precision import Covariances
from ..network.result import Status
from ..plane import to_complex
from ..reduction.projection import Projection
from ..settings import Settings
from ..survey import Points, Role
from ..verdicts import Doubt, Verdicts

Values = TypeVar("Values", bound="ValueResults")

MOST_TIES = 8  # new points that serve one station which the known points do not settle


class Method(IntEnum):
    """The name in lower case is the value of the field `method`."""

    COMBINED = 0
    RESECTION = 1
    FREE_STATION = 2
    INTERSECTION = 3
    ARC_SECTION = 4
    POLAR = 5


class Quality(IntEnum):
    """The name in lower case is the value of the field `status`. The worst that applies counts."""

    OK = 0
    UNCHECKED = 1
    WEAK = 2
    SUSPECT = 3


@dataclass(frozen=True)
class Basis:
    """What every step computes on: the values, and how they are reduced and tested."""

    network: Network
    settings: Settings
    projection: Projection | None
    ground: Floats | None  # by point: the height at which its distances are reduced

    @property
    def test(self) -> OutlierTest:
        return OutlierTest(self.settings, len(self.network.measurements))

    @property
    def limit(self) -> float:
        """For |w|."""
        return self.test.limit

    def positions(self, coordinates: Floats) -> Complexes:
        return to_complex(coordinates[:, 0], coordinates[:, 1], self.network.plane)

    def ground_scale(
        self, coordinates: Floats, start: Ints, end: Ints, ground: Floats | None = None
    ) -> Floats:
        """Ground over grid length, for lines between points that are placed.

        `ground` has better heights than those that were known at the start.
        """
        if self.projection is None or self.ground is None or not len(start):
            return np.ones(len(start))
        east, north, _ = np.nan_to_num(coordinates).T
        lines = self.projection.lines(east, north, start, end)
        ground = self.ground if ground is None else ground
        height = (ground[start] + ground[end]) / 2 + self.settings.geoid_height
        return lines.ground_scale(height)


@dataclass(frozen=True)
class PointResults:
    """By point of the network."""

    wanted: Bools  # what the run sets out to compute
    coordinates: Floats  # [point, east/north/height]; blank where not found
    covariances: Covariances
    method: Ints
    checked: Bools  # its position
    weak: Bools
    suspect: Bools
    cut: Floats  # the best angle between two of its lines and circles, up to π/2
    misfit: Floats  # the largest residual, as a length
    dof: Floats
    height_misfit: Floats
    failure: Texts  # why it has no position

    @classmethod
    def as_listed(cls, given: Points, wanted: Bools) -> PointResults:
        """The known points at their coordinates, and the new ones blank."""
        size = len(given)
        return cls(
            wanted,
            np.where((given.role == Role.NEW)[:, None], np.nan, given.coordinates()),
            Covariances(blanks(size), blanks(size), blanks(size), blanks(size)),
            np.zeros(size, dtype=np.int64),
            checked=np.zeros(size, dtype=bool),
            weak=np.zeros(size, dtype=bool),
            suspect=np.zeros(size, dtype=bool),
            cut=blanks(size),
            misfit=blanks(size),
            dof=np.zeros(size),
            height_misfit=blanks(size),
            failure=np.full(size, "", dtype=object),
        )

    @property
    def placed(self) -> Bools:
        return ~np.isnan(self.coordinates[:, 0])

    @property
    def found(self) -> Bools:
        return self.wanted & self.placed

    @property
    def lost(self) -> Bools:
        return self.wanted & ~self.placed

    @property
    def quality(self) -> Ints:
        worst_first = [Quality.SUSPECT, Quality.WEAK, Quality.UNCHECKED]
        return np.select([self.suspect, self.weak, ~self.checked], worst_first, Quality.OK)


@dataclass(frozen=True)
class ValueResults:
    """Of the measurements that a step dealt with. A `Determination` has all, in their order."""

    index: Ints  # among the measurements
    residual: Floats  # adjusted minus observed
    sd: Floats
    redundancy: Floats
    w: Floats
    status: Ints
    reason: Texts

    @classmethod
    def left_out(
        cls, index: Ints, reason: str | Texts, status: int = Status.UNUSED
    ) -> ValueResults:
        residual, sd, redundancy, w = np.full((4, len(index)), np.nan)
        reasons = np.empty(len(index), dtype=object)
        reasons[:] = reason
        return cls(index, residual, sd, redundancy, w, np.full(len(index), int(status)), reasons)

    @property
    def taken(self) -> Bools:
        return ~np.isin(self.status, [Status.UNUSED, Status.REMOVED])


@dataclass(frozen=True)
class Determination:
    network: Network
    settings: Settings
    points: PointResults
    values: ValueResults
    limit: float  # for |w|
    doubts: list[Doubt]  # the checks of this run, each with the points that fail it
    inherited: Inheritance
    faint: Bools  # by point: its position has a check, but a harmful mistake could pass that
    unchecked_heights: Bools

    @property
    def failing(self) -> Bools:
        return np.any([points for points, _ in self.doubts], axis=0)

    @property
    def checked(self) -> Bools:
        """In position and in height."""
        return self.points.checked & ~self.faint & ~self.unchecked_heights

    @property
    def verdicts(self) -> Verdicts:
        given = self.network.points
        doubts = [*self.doubts, (self.inherited.heirs, inherited_reason())]
        verdicts = Verdicts.of(given, given.role, self.checked, doubts)
        by_height = self.points.checked & self.unchecked_heights & ~verdicts.suspect
        return updated(verdicts, by_height, reason=tr("a mistake could move its height unseen"))

    @property
    def positions(self) -> Complexes:
        east, north, _ = self.points.coordinates.T
        return to_complex(east, north, self.network.plane)


def updated(record: Record, rows: Ints | Bools, **columns: Any) -> Record:
    """A copy of a record of parallel arrays, with new entries at `rows` of these columns."""
    source: Any = record
    changed = {}
    for name, entries in columns.items():
        column = getattr(record, name)
        if isinstance(column, np.ndarray):
            changed[name] = column.copy()
            changed[name][rows] = entries
        else:
            changed[name] = updated(column, rows, **vars(entries))
    return dataclasses.replace(source, **changed)


def latest(*parts: Values) -> Values:
    """One entry for each measurement, in their order: that of the last part which has one."""
    every = concatenated(*parts)
    last = np.full(every.index.max(initial=-1) + 1, -1)
    last[every.index] = np.arange(len(every.index))
    return select(every, last[last >= 0])


def spoilt_reason() -> str:
    return tr("a mistake that the findings name spoils it")


def in_use(values: Measurements) -> Bools:
    return values.omission == Omission.NONE


def first_few(group: Ints, point: Ints, size: int) -> Ints:
    """Up to `MOST_TIES` different points of each group."""
    group, point = np.divmod(np.unique(pair_key(group, point, size)), size)
    return point[rank_in_group(group) < MOST_TIES]
