"""What a point determination gives. Its steps fill in the arrays one after the other."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Complexes, Floats, Ints, Texts, blanks, pair_key, rank_in_group, texts
from ..measurements import Measurements, Omission
from ..network.model import Network
from ..network.outliers import OutlierTest
from ..network.precision import Covariances
from ..network.result import Status
from ..plane import to_complex
from ..settings import Settings
from ..survey import Role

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
class PointResults:
    """By point of the network."""

    wanted: Bools  # what the run sets out to compute
    coordinates: Floats  # [point, east/north/height]; blank where not found
    covariances: Covariances
    method: Ints
    checked: Bools
    weak: Bools
    suspect: Bools
    cut: Floats  # the best angle between two of its lines and circles, up to π/2
    misfit: Floats  # the largest residual, as a length
    dof: Floats
    height_misfit: Floats
    failure: Texts  # why it has no position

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
    """By measurement of the network."""

    residual: Floats  # adjusted minus observed
    sd: Floats
    redundancy: Floats
    w: Floats
    status: Ints
    reason: Texts

    def skip(self, rows: Ints | Bools, reason: str) -> None:
        self.status[rows], self.reason[rows] = Status.UNUSED, reason


@dataclass(frozen=True)
class Determination:
    network: Network
    settings: Settings
    points: PointResults
    values: ValueResults
    limit: float  # for |w|

    @classmethod
    def blank(cls, network: Network, settings: Settings, wanted: Bools) -> Determination:
        given, values = network.points, network.measurements
        size, count = len(given), len(values)
        coordinates = given.coordinates()
        coordinates[given.role == Role.NEW] = np.nan
        points = PointResults(
            wanted,
            coordinates,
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
        results = ValueResults(
            residual=blanks(count),
            sd=blanks(count),
            redundancy=blanks(count),
            w=blanks(count),
            status=np.full(count, int(Status.UNUSED)),
            reason=texts(why.text for why in Omission)[values.omission],
        )
        return cls(network, settings, points, results, OutlierTest(settings, count).limit)

    @property
    def positions(self) -> Complexes:
        east, north, _ = self.points.coordinates.T
        return to_complex(east, north, self.network.plane)


def in_use(values: Measurements) -> Bools:
    return values.omission == Omission.NONE


def first_few(group: Ints, point: Ints, size: int) -> Ints:
    """Up to `MOST_TIES` different points of each group."""
    group, point = np.divmod(np.unique(pair_key(group, point, size)), size)
    return point[rank_in_group(group) < MOST_TIES]
