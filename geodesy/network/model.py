"""A network as the engine sees it: points, one array entry per observed value, and settings."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np

from ..angles import AngleUnit
from ..arrays import Bools, Floats, Ints, Texts, texts
from ..messages import tr
from ..plane import Plane
from ..survey import Observations, Points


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


class Dimension(IntEnum):
    AUTOMATIC = 0
    HEIGHTS = 1
    PLANE = 2
    SPATIAL = 3


class Reduction(IntEnum):
    TO_CRS = 0
    NONE = 1
    CURVATURE = 2


class Outliers(IntEnum):
    FLAG = 0
    REMOVE = 1
    ROBUST = 2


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
        ][self]


@dataclass(frozen=True)
class Settings:
    """Lengths are in the plane's unit and angles in radians."""

    sd_angle: float | None = None  # None: 1 mgon, or 3″ for rows in degrees
    sd_distance: float = 0.003
    sd_ppm: float = 2.0
    sd_centring: float = 0.0
    sd_levelling: float = 0.001  # over one kilometre
    dimension: Dimension = Dimension.AUTOMATIC
    reduction: Reduction = Reduction.TO_CRS
    refraction: float = 0.13
    mean_height: float | None = None  # for points whose height is not known
    geoid_height: float = 0.0
    true_azimuths: bool = False  # else azimuths are grid bearings
    a_priori: bool = False
    outliers: Outliers = Outliers.FLAG
    confidence: float = 0.95
    variance_components: bool = False
    estimate_scale: bool = False
    planned: bool = False  # nothing is measured yet: the values only mark what will be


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
    length: Floats  # of a levelling line or of a vector
    converted: Bools  # a distance or dh that was computed from a slope distance and a zenith
    omission: Ints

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
        added.update(entry=-1, backsight=-1, setup=-1, length=np.nan)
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


@dataclass(frozen=True)
class Network:
    book: Observations
    points: Points
    measurements: Measurements
    plane: Plane
    dimension: Dimension
    unit: AngleUnit
    rises: Links  # rough height differences between points, whatever the dimension
    correlations: Links = field(default_factory=Links)  # between measurements
    marks: Ints = field(default_factory=_no_ints)  # points that only carry a bearing

    @property
    def source(self) -> str:
        return self.book.source

    def describe(self, index: int) -> str:
        """One observed value, as a user finds it in the table."""
        values, ids = self.measurements, self.points.id
        kind, station = Kind(values.kind[index]).label, ids[values.station[index]]
        if values.target[index] < 0:
            return tr("{kind} of {point}", kind=kind, point=station)
        ends = [values.backsight[index], values.station[index], values.target[index]]
        sight = "–".join(ids[end] for end in ends if end >= 0)
        return tr("{kind} {sight} (row {row})", kind=kind, sight=sight, row=values.row[index])
