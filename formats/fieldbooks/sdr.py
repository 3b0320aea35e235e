"""Sokkia SDR33 and SDR2x.

A record has a two-digit type, a two-letter derivation and fields of fixed width: 16 characters in
SDR33; 4 for names and 10 for numbers in SDR2x.
"""

from __future__ import annotations

import math
import re

from ...geodesy.messages import SurveyError, later, tr
from ...geodesy.plane import US_FOOT
from .recorder import (
    DEGREES,
    DELETED,
    DERIVED,
    GONS,
    MILS,
    NAN,
    Circle,
    Position,
    Reader,
    Recorder,
    from_horizon,
    number,
)

PATTERN = re.compile(
    r"^\W{0,2}(00[A-Z]{2}SDR|0[2389](?:TP|KI|CO|NM|F1|F2|MC)[ \d]{3})", re.MULTILINE
)

_SETTINGS = {"04", "05", "06", "10", "12"}  # collimation, weather, scale, job, start of a set
_IN_A_NOTE = later("a measurement written as a note")


class Sdr(Reader):
    NAME = "Sokkia SDR"

    def __init__(self, book: Recorder, head: str) -> None:
        super().__init__(book, head)
        self._head = head
        self._name_width, self._width = 16, 16
        self._circle, self._metres = DEGREES, 1.0
        self._east_first = self._anticlockwise = self._from_horizon = self._nikon = False
        self._has_header = False
        self._raw: set[tuple[str, str]] = set()

    def read(self, line: str) -> None:
        line = line.lstrip("\x02")
        kind, derivation = line[:2], line[2:4]
        if "DD" in (kind, derivation):
            self.book.pass_over(DELETED, line)
        elif kind == "09":
            self._observation(line, derivation)
        elif not line or line[0] == "\x03" or (len(line.strip()) <= 5 and line.strip().isdigit()):
            return  # the frame and the checksum of a transfer
        elif kind == "00":
            self._header(line)
        elif kind == "01":
            self._from_horizon, self._nikon = line[50:51] == "2", line[2:5] == "KI1"
        elif kind == "02":
            (name,), (*position, hi), code = self._fields(line, 1, 4)
            self.book.station(name)
            self.book.hi = NAN
            self.book.hi = self._length(hi)
            self.book.station_at(self._position(position), code, derivation == "RS")
        elif kind == "03":
            self.book.ht = NAN
            self.book.ht = self._length(line[4:])
        elif kind == "07":
            (station, backsight), (azimuth, reading), _ = self._fields(line, 2, 2)
            self.book.stay_on(station)
            self.book.orient()
            self.book.orient(backsight, self._direction(reading), self._circle.read(azimuth))
        elif kind == "08":
            self._coordinates(line, derivation)
        elif kind == "11":
            self._reduced(line)
        elif kind == "13":
            if derivation in ("F1", "F2"):
                self.book.pass_over(_IN_A_NOTE, line)
        elif kind not in _SETTINGS:
            raise ValueError(tr("this type of record is not read"))

    def finish(self) -> None:
        if not self._has_header:
            self.book.warn(
                tr(
                    "The header record is missing. Degrees, metres and north before east were "
                    "assumed: check them."
                )
            )

    def _header(self, line: str) -> None:
        self._name_width, self._width = (4, 10) if line[4:8] == "SDR2" else (16, 16)
        flags = re.search(r"([1-4])([1-3])\d\d([1-3])([12])$", line[:46].rstrip())
        flags = flags or re.search(r"([1-4])([1-3])\d\d([1-3])([12])$", line.rstrip())
        if flags is None or len(line.rstrip()) < 30:
            raise SurveyError(
                tr("The header in line {line} does not state the units.", line=self.book.line)
            )
        angles, lengths, order, sense = flags.groups()
        self._circle = {"1": DEGREES, "2": GONS}.get(angles) or self._mils_or_degrees()
        self._metres = {"1": 1.0, "2": self.book.settings.foot, "3": US_FOOT}[lengths]
        self._east_first, self._anticlockwise = order == "2", sense == "2"
        self._has_header = True

    def _mils_or_degrees(self) -> Circle:
        """Makers differ on which of 3 and 4 is the mil. A level sight is 1600 of them."""
        for line in self._head.split("\n"):
            if line.startswith("09"):
                _, (_, vertical, horizontal), _ = self._fields(line, 2, 3)
                if number(vertical) > 400 or number(horizontal) > 400:
                    return MILS
        return DEGREES if "\n09" in self._head else MILS

    def _observation(self, line: str, derivation: str) -> None:
        book = self.book
        (station, target), (slope, vertical, horizontal), code = self._fields(line, 2, 3)
        book.stay_on(station)
        zenith, heights = self._circle.read(vertical), (book.hi, book.ht)
        direction, azimuth = self._direction(horizontal), NAN
        if derivation == "MC" and not self._nikon:
            # Measured and corrected: from mark to mark, with an azimuth.
            if (station, target) in self._raw:
                book.pass_over(DERIVED, line)
                return
            book.warn(
                tr(
                    "The file has corrected observations (MC) without the raw ones. They were "
                    "taken as from mark to mark, with an azimuth, which not every maker means. "
                    "Check a known position and height, or export the raw observations."
                )
            )
            direction, azimuth = self._oriented(self._circle.read(horizontal))
            book.hi = book.ht = 0.0
        else:
            zenith = from_horizon(zenith) if self._from_horizon else zenith
            self._raw.add((station, target))
        try:
            book.shot(
                target,
                self._circle.unit,
                direction,
                zenith,
                self._length(slope),
                code=code,
                azimuth=azimuth,
                face_two=derivation == "F2",
            )
        finally:
            book.hi, book.ht = heights

    def _reduced(self, line: str) -> None:
        (station, target), (bearing, distance, dh), code = self._fields(line, 2, 3)
        # A keyed-in azimuth alone comes again in the backsight record.
        if (station, target) in self._raw or not (distance + dh).strip():
            self.book.pass_over(DERIVED, line)
            return
        self.book.stay_on(station)
        direction, azimuth = self._oriented(self._circle.read(bearing))
        self.book.shot(
            target,
            self._circle.unit,
            direction,
            distance=self._length(distance),
            dh=self._length(dh),
            code=code,
            azimuth=azimuth,
        )

    def _coordinates(self, line: str, derivation: str) -> None:
        (name,), numbers, code = self._fields(line, 1, 3)
        position = self._position(numbers)
        if derivation in ("KI", "CO", "NM", "XD"):
            self.book.point(name, position, code)
        else:
            self.book.result(name, position, code, computed=True)

    def _oriented(self, azimuth: float) -> tuple[float, float]:
        """The circle reading that goes with an azimuth or, if that is not known, the azimuth."""
        orientation = self.book.setup.orientation
        return azimuth - orientation, azimuth if math.isnan(orientation) else NAN

    def _fields(self, line: str, names: int, numbers: int) -> tuple[list[str], list[str], str]:
        short, wide = self._name_width, self._width
        start = 4 + names * short
        end = start + numbers * wide
        ids = [line[i : i + short].strip() for i in range(4, start, short)]
        if short == 4:  # numbers, padded with zeros
            ids = [name.lstrip("0") or name[:1] for name in ids]
        return ids, [line[i : i + wide] for i in range(start, end, wide)], line[end:].strip()

    def _position(self, fields: list[str]) -> Position:
        first, second, height = map(self._length, fields)
        return (first, second, height) if self._east_first else (second, first, height)

    def _length(self, text: str) -> float:
        return number(text) * self._metres

    def _direction(self, text: str) -> float:
        return self._circle.read(text) * (-1 if self._anticlockwise else 1)
