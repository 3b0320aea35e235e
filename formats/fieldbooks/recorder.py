"""What an instrument's file says, record by record, in metres and radians.

A format's module turns each line into calls of a `Recorder`, and raises `ValueError` with the cause
for a line that it cannot read.
"""

from __future__ import annotations

import math
from array import array
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ...geodesy.angles import DEGREE, GON, TAU, AngleUnit
from ...geodesy.messages import later, tr
from ...geodesy.plane import FOOT
from ..values import LARGEST, unpack_dms

NAN = math.nan
MAX_LISTED = 500  # records left out beyond these are only counted

DELETED = later("deleted on the instrument")
DERIVED = later("computed from other records")
UNNAMED = later("a pointing without a point name")

Position = tuple[float, float, float]  # east, north, height
NOWHERE: Position = (NAN, NAN, NAN)
# The numbers kept for each pointing. The last three are the instrument's own result.
SHOT_FIELDS = (
    *("line", "setup", "unit", "direction", "azimuth", "zenith", "slope_dist", "distance"),
    *("dh", "length", "hi", "ht", "east", "north", "height"),
)


class Circle(NamedTuple):
    """How a file writes its angles."""

    unit: AngleUnit
    radians: Callable[[str], float]

    def read(self, text: str) -> float:
        """NaN for a blank."""
        if math.isnan(number(text)):
            return NAN
        angle = self.radians(text)
        if abs(angle) > TAU * 1.0005:
            raise ValueError(tr("an angle is more than a full circle"))
        return angle


def _packed(text: str) -> float:
    try:
        return unpack_dms(text)
    except ValueError as error:
        raise ValueError(f"{text.strip()} {error}") from error


GONS = Circle(AngleUnit.GON, lambda text: float(text) * GON)
DEGREES = Circle(AngleUnit.DEG, lambda text: float(text) * DEGREE)
PACKED_DMS = Circle(AngleUnit.DMS, _packed)
MILS = Circle(AngleUnit.GON, lambda text: float(text) * TAU / 6400)


def number(text: str) -> float:
    """NaN for a blank, or for the dashes that stand for a missing value."""
    try:
        value = float(text)
        if abs(value) < LARGEST and "_" not in text:
            return value
    except ValueError:
        if not text.strip(" -"):
            return NAN
    raise ValueError(tr("{value} is not a number", value=text.strip()[:30]))


def from_horizon(elevation: float) -> float:
    return math.pi / 2 - elevation


@dataclass(frozen=True)
class Settings:
    foot: float = FOOT  # where a file says "feet" and no more
    station_codes: tuple[str, ...] = ()  # of GSI code blocks, besides the usual ones


@dataclass
class Setup:
    station: str  # blank if the file does not say
    line: int
    position: Position = NOWHERE
    orientation: float = NAN  # azimuth minus circle reading
    backsight: str = ""
    back_reading: float = NAN
    back_line: int = 0


class Stored(NamedTuple):
    position: Position
    entered: bool
    line: int
    code: str


@dataclass
class Recorder:
    settings: Settings = field(default_factory=Settings)
    line: int = 0
    hi: float = NAN
    ht: float = NAN
    setups: list[Setup] = field(default_factory=list)
    numbers: array[float] = field(default_factory=lambda: array("d"))  # SHOT_FIELDS, row by row
    targets: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)
    stored: dict[str, Stored] = field(default_factory=dict)
    changed: list[str] = field(default_factory=list)  # entered again with another position
    deleted: dict[str, int] = field(default_factory=dict)  # a point, and the line that deletes it
    garbled: list[int] = field(default_factory=list)  # lines of pointings to switch off
    claimed: list[int] = field(default_factory=list)  # lines of stations recorded late
    ranged: set[str] = field(default_factory=set)  # targets of a distance so far
    left_out: list[tuple[int, str, str]] = field(default_factory=list)  # line, cause, record
    passed_over: Counter[str] = field(default_factory=Counter)
    not_understood: list[tuple[int, str, str]] = field(default_factory=list)
    not_understood_count: int = 0
    warnings: dict[str, None] = field(default_factory=dict)
    first_row: int = 0  # of the present setup

    @property
    def setup(self) -> Setup:
        if not self.setups:
            self.setups.append(Setup("", self.line))
        return self.setups[-1]

    def station(self, name: str, position: Position = NOWHERE) -> None:
        """Starts a setup. Call it before reading the record's numbers, which may be faulty."""
        self.setups.append(Setup(name, self.line, position))
        self.first_row = len(self.targets)

    def station_at(self, position: Position, code: str = "", computed: bool = False) -> None:
        self.setup.position = position
        self.point(self.setup.station, position, code, computed)

    def stay_on(self, name: str) -> None:
        """For formats that repeat the station's name in every pointing."""
        if name and name != self.setup.station:
            self.station(name)

    def orient(self, backsight: str = "", reading: float = NAN, azimuth: float = NAN) -> None:
        """The circle was set. After any pointing, that starts a new setup."""
        if len(self.targets) > self.first_row:
            self.station(self.setup.station, self.setup.position)
        setup = self.setup
        setup.backsight, setup.back_reading, setup.back_line = backsight, reading, self.line
        setup.orientation = azimuth - reading

    def shot(
        self,
        target: str,
        unit: AngleUnit,
        direction: float = NAN,
        zenith: float = NAN,
        slope: float = NAN,
        distance: float = NAN,
        dh: float = NAN,
        code: str = "",
        position: Position = NOWHERE,
        azimuth: float = NAN,
        length: float = NAN,
        face_two: bool = False,
    ) -> None:
        """One pointing. Of values that say the same thing twice, the measured one is kept."""
        if not target:
            raise ValueError(tr(UNNAMED))
        if target == self.setup.station:
            raise ValueError(tr("the target has the station's name"))
        if slope < 0 or distance < 0:
            raise ValueError(tr("a distance is negative"))
        if not (slope > 0 or distance > 0):  # zero is "not measured", and so is what follows
            position, dh = NOWHERE, dh if math.isnan(slope) and math.isnan(distance) else NAN
        slope, distance = slope or NAN, distance or NAN
        zenith %= TAU
        if math.isnan(zenith):
            direction += math.pi * face_two  # without a zenith, no later step could tell the face
            slope = NAN if distance > 0 else slope
        else:
            zenith = TAU - zenith if face_two and zenith < math.pi else zenith
            distance, dh = NAN if slope > 0 else distance, NAN
        if slope > 0 or distance > 0:
            self.ranged.add(target)
        elif all(map(math.isnan, (direction, zenith, azimuth, dh))):
            raise ValueError(tr("the record holds no measurement"))
        self.numbers.extend(
            (
                *(self.line, len(self.setups) - 1, unit, direction % TAU, azimuth % TAU, zenith),
                *(slope, distance, dh, length, self.hi, self.ht, *position),
            )
        )
        self.targets.append(target)
        self.codes.append(code)

    def value(self, row: int, name: str) -> float:
        return self.numbers[row * len(SHOT_FIELDS) + SHOT_FIELDS.index(name)]

    def set_value(self, row: int, name: str, value: float) -> None:
        self.numbers[row * len(SHOT_FIELDS) + SHOT_FIELDS.index(name)] = value

    def result(self, name: str, position: Position, code: str = "", computed: bool = False) -> None:
        """Coordinates in a record of their own, which may be the result of the last pointing."""
        follows = len(self.targets) > self.first_row and self.targets[-1] == name
        follows = follows and self.value(-1, "line") >= self.line - 2
        if follows and (self.value(-1, "slope_dist") > 0 or self.value(-1, "distance") > 0):
            self.numbers[-3:] = array("d", position)
        else:
            self.point(name, position, code, computed)

    def point(self, name: str, position: Position, code: str = "", computed: bool = False) -> None:
        """Coordinates count as entered unless a distance to the point was measured before."""
        if math.isnan(position[0] + position[1]):
            position = (NAN, NAN, position[2])
        if not name or all(map(math.isnan, position)):
            return
        entered, old = not computed and name not in self.ranged, self.stored.get(name)
        if old is not None:
            if old.entered and computed:
                return
            entered = old.entered
            if entered and any(abs(a - b) > 0.002 for a, b in zip(position, old.position)):
                self.changed.append(name)
            east, north, height = (
                b if math.isnan(a) else a for a, b in zip(position, old.position)
            )
            position, code = (east, north, height), code or old.code
        self.stored[name] = Stored(position, entered, old.line if old else self.line, code)

    def pass_over(self, cause: str, record: str) -> None:
        """A record that is understood, and is no observation. `cause` comes from `later`."""
        self.passed_over[cause] += 1
        if len(self.left_out) < MAX_LISTED:
            self.left_out.append((self.line, tr(cause), record[:130]))

    def refuse(self, cause: str, record: str) -> None:
        self.not_understood_count += 1
        if len(self.not_understood) < MAX_LISTED:
            self.not_understood.append((self.line, cause, record[:130]))

    def warn(self, text: str) -> None:
        if len(self.warnings) < 20:
            self.warnings[text] = None


class Reader:
    """One format. `head` is the start of the file."""

    NAME = ""

    def __init__(self, book: Recorder, head: str) -> None:
        self.book = book

    def read(self, line: str) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """After the last line."""
