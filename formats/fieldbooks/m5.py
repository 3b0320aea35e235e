"""Zeiss and Trimble M5.

Bars part a line into the format mark, an address, a block of 27 characters that names the point
(`PI`, `KD`) or holds text (`TI`, `TO`), and three values, each with its type and its unit.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Any

from ...geodesy.angles import AngleUnit
from ...geodesy.messages import listing, tr
from .levelling import Levelling
from .recorder import (
    DEGREES,
    DELETED,
    DERIVED,
    GONS,
    MILS,
    NAN,
    NOWHERE,
    PACKED_DMS,
    Circle,
    Position,
    Reader,
    Recorder,
    from_horizon,
    number,
)

PATTERN = re.compile(r"^For[ _]M5 ?\|", re.MULTILINE)

_VALUE = re.compile(r"\s*([-+]?[\d.]*)\s*(.*?)\s*")
_CIRCLES = {"dms": PACKED_DMS, "deg": DEGREES, "gon": GONS, "grd": GONS, "grad": GONS, "mil": MILS}
_CIRCLES["%"] = Circle(AngleUnit.GON, lambda text: math.atan(float(text) / 100))
_STATIONING = ("KN STAT", "UN STAT")
_POLAR = {"SD", "D", "HD", "Hz", "V1", "V2", "V3", "V4"}
_BESIDE_POLAR = {"E", "h", "Z", "th", "ih"}
_LEVEL_RESULTS = {"Z", "Sh", "dz", "Db", "Df"}  # heights, sums and misclosures

Values = dict[str, str]


@dataclass
class _Stationing:
    """The backsights come before the station's name, its orientation and its height."""

    free: bool
    shots: list[tuple[int, float, str, dict[str, Any]]] = field(default_factory=list)
    name: str = ""
    position: Position = NOWHERE
    turn: float = NAN


class M5(Reader):
    NAME = "Zeiss/Trimble M5"

    def __init__(self, book: Recorder, head: str) -> None:
        super().__init__(book, head)
        self._code_at, self._name_at = 10, 15
        self._x_is_east = False
        self._stationing: _Stationing | None = None
        self._level = Levelling(book)

    def read(self, line: str) -> None:
        if line.startswith(("!", "END")):
            return
        blocks = line.split("|")
        if len(blocks) < 6 or not PATTERN.match(line):
            raise ValueError(tr("this is not a whole M5 line"))
        kind, text = blocks[2][:2].upper(), blocks[2][4:]
        values = {block[:2].strip(): block[2:] for block in blocks[3:6] if block.strip()}
        if "#####" in text:
            self.book.pass_over(DELETED, line)
        elif blocks[-1].strip() == "e":
            raise ValueError(tr("the instrument marked it as faulty"))
        elif kind == "KD":
            self._staff(text[:8].strip(), values, line)
        elif kind == "PI":
            self._settings(values)
            self._point(text, values, line)
        else:
            if text.strip() in _STATIONING:
                self._end_stationing()
                self._stationing = _Stationing(text.strip() == "UN STAT")
            elif text.startswith("Start-Line"):
                self._level.new_line()
            self._settings(values)

    def finish(self) -> None:
        self._end_stationing()
        self._level.close()

    def _settings(self, values: Values) -> None:
        if "th" in values:
            self.book.ht = self._length(values, "th")
        if "ih" in values:
            self.book.hi = self._length(values, "ih")
        if "Om" in values:
            if self._stationing is None:
                self.book.orient("", 0.0, 0.0)
            else:
                self._stationing.turn = _angle(values["Om"])[0]
        if "05" in values:
            self._x_is_east = values["05"].strip() == "2"
            if self._x_is_east:
                self.book.warn(
                    tr("The header names the system YX. X was taken as east: check a known point.")
                )
        if values.get("21", "").strip().isdecimal() and values.get("22", "").strip().isdecimal():
            self._code_at, self._name_at = int(values["21"]) - 1, int(values["22"]) - 1

    def _point(self, text: str, values: Values, line: str) -> None:
        book, stationing = self.book, self._stationing
        name, code = self._identity(text)
        position = self._position(values)
        if re.search(r"\b[ABP][-=][ABPS]\b", text):  # results of the instrument's programs
            book.pass_over(DERIVED, line)
        elif values.keys() & _POLAR and code != "S":
            if code == "!":  # the values to set out
                book.pass_over(DERIVED, line)
            elif stationing is not None and not stationing.name:
                stationing.shots.append((book.line, book.ht, name, self._readings(values)))
            else:
                self._end_stationing()
                book.shot(name, code=code, **self._readings(values))
        elif code == "S" and stationing is not None and not stationing.name:
            stationing.name, stationing.position = name, position
        elif code == "S" and not values.keys() & _POLAR and book.targets[-1:] != [name]:
            self._end_stationing()
            book.station(name)
            book.station_at(position)
        elif values.keys() & _POLAR:
            self._end_stationing()
            book.shot(name, code=code, **self._readings(values))
        elif not all(map(math.isnan, position)):
            book.result(name, position, code, computed=stationing is None and code != "!")
        elif values.keys() - {"th", "ih", "Om"}:
            book.pass_over(DERIVED, line)

    def _identity(self, text: str) -> tuple[str, str]:
        """The point's name and code, from their columns if the block keeps to them."""
        at = self._name_at
        name = text[at : at + 12]
        if name.strip() and (name[0] == " " or not text[at - 1 : at].strip() or len(text) == 27):
            return name.strip(), text[self._code_at : self._code_at + 5].strip()
        return (text.split() or [""])[-1], ""

    def _end_stationing(self) -> None:
        book, stationing, self._stationing = self.book, self._stationing, None
        if stationing is None:
            return
        line, ht, turned = book.line, book.ht, not math.isnan(stationing.turn)
        book.station(stationing.name)
        book.station_at(stationing.position, computed=stationing.free)
        if turned:
            book.orient("", 0.0, 0.0)
        for book.line, book.ht, name, readings in stationing.shots:
            readings["direction"] += stationing.turn if turned else 0.0
            try:
                book.shot(name, **readings)
            except ValueError as error:
                book.refuse(str(error), name)
        book.line, book.ht = line, ht
        if not turned:
            book.orient("", 0.0, 0.0)

    def _readings(self, values: Values) -> dict[str, Any]:
        if values.keys() - _POLAR - _BESIDE_POLAR:
            raise _unknown(values.keys() - _POLAR - _BESIDE_POLAR)
        if "V2" in values or ("V4" in values and "%" not in values["V4"]):
            self.book.warn(
                tr(
                    "Vertical angles of type V2 or V4 were taken to count upward from the horizon. "
                    "Check a known height, or record zenith angles (V1)."
                )
            )
        direction, unit = _angle(values.get("Hz", ""))
        zenith = _angle(values.get("V1", ""))[0]
        for kind in values.keys() & {"V2", "V3", "V4"}:
            zenith = from_horizon(_angle(values[kind])[0])
        return {
            "unit": unit,
            "direction": direction,
            "zenith": zenith,
            "slope": self._length(values, "SD" if "SD" in values else "D"),
            "distance": self._length(values, "HD" if "HD" in values else "E"),
            "dh": self._length(values, "h"),
        }

    def _position(self, values: Values) -> Position:
        east, north = ("X", "Y") if self._x_is_east else ("Y", "X")
        if "N" in values:
            east, north = "E", "N"
        return self._length(values, east), self._length(values, north), self._length(values, "Z")

    def _staff(self, name: str, values: Values, line: str) -> None:
        distance = self._length(values, "HD")
        if "Rb" in values or "Rf" in values:
            reading = self._length(values, "Rb" if "Rb" in values else "Rf")
            self._level.reading("Rb" in values, name, reading, distance)
        elif "Rz" in values:
            self._level.intermediate(name, self._length(values, "Rz"), distance)
        elif values.keys() == {"Z"}:
            self._level.close()
            computed = self.book.targets[-1:] == [name]
            self.book.point(name, self._position(values), computed=computed)
        elif "R" in values:
            raise ValueError(tr("a staff reading is neither a backsight nor a foresight"))
        elif values.keys() - _LEVEL_RESULTS:
            raise _unknown(values.keys() - _LEVEL_RESULTS)
        elif values and not self._closes_on_benchmark(name, values):
            self.book.pass_over(DERIVED, line)

    def _closes_on_benchmark(self, name: str, values: Values) -> bool:
        """Z beside a misclosure is the given height, if it is just that far from the levelled."""
        given, misclosure = self._length(values, "Z"), self._length(values, "dz")
        levelled = self.book.stored.get(name)
        if levelled is None or levelled.entered:
            return False
        if not abs(abs(given - levelled.position[2]) - abs(misclosure)) < 2e-5:
            return False
        self.book.stored[name] = levelled._replace(position=(NAN, NAN, given), entered=True)
        return True

    def _length(self, values: Values, kind: str) -> float:
        if kind not in values:
            return NAN
        text, unit = _split(values[kind])
        metres = {"m": 1.0, "ft": self.book.settings.foot}.get(unit)
        if metres is None and text.strip("-"):
            raise ValueError(tr("{unit} is not a unit of length", unit=unit[:20] or "–"))
        return number(text) * (metres or NAN)


def _unknown(kinds: set[str]) -> ValueError:
    return ValueError(tr("values of type {types} are not read", types=listing(sorted(kinds))))


def _split(block: str) -> tuple[str, str]:
    match = _VALUE.fullmatch(block[:60])
    return (match[1], match[2].lower()) if match else ("", "")


def _angle(block: str) -> tuple[float, AngleUnit]:
    text, unit = _split(block)
    if unit not in _CIRCLES and text.strip("-"):
        raise ValueError(tr("{unit} is not a unit of angle", unit=unit[:20] or "–"))
    circle = _CIRCLES.get(unit, GONS)
    return circle.read(text), circle.unit
