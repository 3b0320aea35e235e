"""Nikon RAW, also written by Trimble M3 and Spectra Focus instruments.

Fields have commas between them and go by position. Comments (`CO`) at the top state the units.
"""

from __future__ import annotations

import math
import re

from ...geodesy.angles import signed
from ...geodesy.messages import SurveyError, quoted, tr
from ...geodesy.plane import FOOT, US_FOOT
from .recorder import (
    DEGREES,
    DELETED,
    GONS,
    MILS,
    NAN,
    PACKED_DMS,
    UNNAMED,
    Reader,
    Recorder,
    from_horizon,
    number,
)

PATTERN = re.compile(
    r"^(?:CO,(?:Nikon|Dist Units|Angle Units)|ST,[^,\n]*(?:,[^,\n]*){3}(?:, *[-\d.]*){3}$"
    r"|(?:SS|F1|F2),[^,\n]*(?:, *[-\d.]*){4}, *\d\d?:\d\d)",
    re.MULTILINE,
)

_POINTS = {"UP": False, "MP": False, "CC": True, "RE": True, "MC": True}  # whether computed
_SHOTS = {"SS": 2, "F1": 2, "F2": 2, "CP": 3, "SO": 3}  # the field that holds the target height
_CIRCLES = {"ddd": PACKED_DMS, "dms": PACKED_DMS, "dec": DEGREES, "deg": DEGREES}
_CIRCLES.update({"gon": GONS, "gra": GONS, "mil": MILS})


class Nikon(Reader):
    NAME = "Nikon RAW"

    def __init__(self, book: Recorder, head: str) -> None:
        super().__init__(book, head)
        self._circle, self._metres, self._zero = PACKED_DMS, 1.0, 0.0
        self._east_first = self._from_horizon = False
        self._stated: set[str] = set()
        self._turn = 0.0  # from the circle of F1 and F2 records to that of the others
        self._setting_up = self._apart = False

    def read(self, line: str) -> None:
        book = self.book
        fields = [field.strip() for field in line.split(",")]
        kind, count = fields[0], len(fields)
        fields += [""] * (9 - count)
        if kind in _SHOTS:
            if count < _SHOTS[kind] + 4:
                raise ValueError(tr("the record is cut short"))
            self._shot(kind, fields, line)
        elif kind == "CO" and re.search(r"\bBS.?Check", line, re.IGNORECASE):
            # Only a comment says that the circle was set on the backsight again.
            setup = book.setup
            book.orient(setup.backsight, setup.back_reading, setup.orientation + setup.back_reading)
            self._setting_up = self._apart = False
        elif kind == "CO":
            key, _, value = line[3:].partition(":")
            self._setting(key.strip().lower(), value.strip().lower())
        elif kind == "ST":
            book.station(fields[1])
            self._turn, self._setting_up, self._apart = 0.0, True, False
            book.hi = NAN
            book.hi = self._length(fields[5])
            azimuth, reading = map(self._circle.read, fields[6:8])
            book.orient(fields[3], reading, azimuth + self._zero)
        elif kind in _POINTS:
            first, second, height = map(self._length, fields[3:6])
            east, north = (first, second) if self._east_first else (second, first)
            book.result(fields[1], (east, north, height), fields[6], _POINTS[kind])
        elif kind.startswith("*"):
            book.pass_over(DELETED, line)
        else:
            raise ValueError(tr("this type of record is not read"))

    def finish(self) -> None:
        if not self._stated >= {"dist units", "angle units"}:
            self.book.warn(
                tr("The header does not state the units. Metres and DMS were assumed: check them.")
            )

    def _shot(self, kind: str, fields: list[str], line: str) -> None:
        book, start, target = self.book, _SHOTS[kind], fields[1]
        ht, slope, horizontal, vertical = fields[start : start + 4]
        direction, zenith = self._circle.read(horizontal), self._circle.read(vertical)
        if ht:
            book.ht = self._length(ht)
        setup, by_face = book.setup, kind in ("F1", "F2")
        if by_face and self._setting_up:
            # The backsight is recorded with the reading it had before the circle was set.
            first = len(book.targets) == book.first_row and kind == "F1"
            if first and target == setup.backsight:
                turn = signed(setup.back_reading - direction)
                self._turn = turn if abs(turn) > 1e-3 else 0.0
            direction += self._turn
        elif self._turn and by_face != self._apart:  # on which circle these lie is not recorded
            self._apart = by_face
            book.orient()
        self._setting_up = self._setting_up and by_face
        if not target:
            book.pass_over(UNNAMED, line)
            return
        book.shot(
            target,
            self._circle.unit,
            direction,
            from_horizon(zenith) if self._from_horizon else zenith,
            self._length(slope),
            code=fields[start + 5],
            face_two=kind == "F2",
        )

    def _setting(self, key: str, value: str) -> None:
        if key == "dist units" and value.startswith(("met", "f", "us", "int")):
            foot = US_FOOT if "us" in value else FOOT if "int" in value else NAN
            foot = self.book.settings.foot if math.isnan(foot) else foot
            self._metres = 1.0 if value.startswith("met") else foot
        elif key == "angle units" and value[:3] in _CIRCLES:
            self._circle = _CIRCLES[value[:3]]
        elif key in ("dist units", "angle units"):
            raise SurveyError(
                tr(
                    "The unit {unit} in line {line} is not known.",
                    unit=quoted(value),
                    line=self.book.line,
                )
            )
        elif key == "zero va":
            self._from_horizon = not value.startswith("zen")
        elif key == "zero azimuth":
            self._zero = math.pi if value.startswith("s") else 0.0
        elif key == "coord order":
            self._east_first = value.startswith("e")
        else:
            return
        self._stated.add(key)

    def _length(self, text: str) -> float:
        return number(text) * self._metres
