"""Carlson SurvCE and TDS RW5.

A record has a two-letter type and fields with commas between, each led by a two-character header.
`--` opens a note, which runs to the end of the line.
"""

from __future__ import annotations

import math
import re

from ...geodesy.messages import SurveyError, later, tr
from ...geodesy.plane import FOOT, US_FOOT
from .recorder import (
    DERIVED,
    GONS,
    NAN,
    PACKED_DMS,
    Position,
    Reader,
    Recorder,
    from_horizon,
    number,
)

PATTERN = re.compile(
    r"^(?:--)?(?:JB,NM|MO,AD|(?:SP|GS|GPS),PN|LS,H[IR]|(?:OC|BK|SS|TR|[BF][DR]),OP)", re.MULTILINE
)

_SHOTS = {"SS", "TR", "OB", "BD", "BR", "FD", "FR", "RB", "RF"}
_POINTS = {"SP": False, "AP": True, "GS": True, "GR": True}  # whether the instrument computed it
# The job, attributes, and the settings of a GNSS receiver and of its coordinate system.
_SETTINGS = {"JB", "AT", "FC", "AH", "BP", "CS", "EQ", "ES", "PJ", "PE", "RX", "ST", "DT", "CG"}
_OFFSET = later("an off-centre reading: the sideshot after it holds the result")
_GNSS = later("GNSS data other than grid coordinates")
_STAKING = later("setting out")
_PASSED_OVER = {
    "OF": _OFFSET,
    **dict.fromkeys(["GPS", "EP", "BL", "CV", "G0", "G1", "G2", "G3", "G4"], _GNSS),
    **dict.fromkeys(["SK", "DE", "CF", "SL", "SR"], _STAKING),
    **dict.fromkeys(["SD", "OE"], DERIVED),
}

Fields = dict[str, str]


class Rw5(Reader):
    NAME = "Carlson/TDS RW5"

    def __init__(self, book: Recorder, head: str) -> None:
        super().__init__(book, head)
        self._circle, self._metres, self._zero = PACKED_DMS, 1.0, 0.0
        self._has_mode = False
        self._resection: list[tuple[int, Fields, float]] = []

    def read(self, line: str) -> None:
        book, line = self.book, line.strip()
        if line.startswith("--"):
            if not line.startswith(("--MO,", "--GS,")):  # SurvCE writes these two as notes
                return
            line = line[2:]
        record, _, note = line.partition(",--")
        kind, *parts = record.split(",")
        fields = {part[:2]: part[2:].strip() for part in map(str.lstrip, parts)}
        if kind in _SHOTS:
            self._drop_resection()
            book.stay_on(fields.get("OP", ""))
            self._pointing(kind, fields, note)
        elif kind == "LS":
            self._heights(fields)
        elif kind == "OC":
            self._occupy(fields, note)
        elif kind == "BK":
            book.stay_on(fields.get("OP", ""))
            book.orient()
            azimuth = self._angle(fields, "BS") + self._zero
            book.orient(fields.get("BP", ""), self._circle.read(fields.get("BC") or "0"), azimuth)
        elif kind in _POINTS:
            book.result(fields.get("PN", ""), self._position(fields), note, _POINTS[kind])
        elif kind == "RS":
            self._resection.append((book.line, fields, book.ht))
        elif kind == "DP":
            book.deleted[fields.get("PN", "")] = book.line
            book.stored.pop(fields.get("PN", ""), None)
        elif kind == "MO":
            self._mode(fields)
        elif kind in _PASSED_OVER:
            book.pass_over(_PASSED_OVER[kind], line)
        elif kind not in _SETTINGS:
            raise ValueError(tr("this type of record is not read"))

    def finish(self) -> None:
        self._drop_resection()
        if not self._has_mode:
            self.book.warn(
                tr("The mode record (MO) is missing. Metres and DMS were assumed: check them.")
            )

    def _drop_resection(self) -> None:
        """Its station is named only by the occupation that follows at once."""
        book, line = self.book, self.book.line
        for book.line, fields, _ in self._resection:
            book.refuse(tr("no station follows this resection"), fields.get("PN", ""))
        book.line, self._resection = line, []

    def _pointing(self, kind: str, fields: Fields, note: str) -> None:
        book, ht = self.book, self.book.ht
        try:
            self._heights(fields)
            self._shot(fields.get("FP") or fields.get("BP", ""), fields, note, kind in ("BR", "FR"))
        finally:
            if kind in ("RB", "RF"):  # their rod height is that of this one target
                book.ht = ht

    def _mode(self, fields: Fields) -> None:
        metres = {"0": FOOT, "1": 1.0, "2": US_FOOT}.get(fields.get("UN", ""))
        circle = {"0": PACKED_DMS, "1": GONS}.get(fields.get("AU", "0"))
        if metres is None or circle is None:
            raise SurveyError(
                tr("The header in line {line} does not state the units.", line=self.book.line)
            )
        self._metres, self._circle, self._has_mode = metres, circle, True
        self._zero = math.pi if fields.get("AD") == "1" else 0.0

    def _occupy(self, fields: Fields, note: str) -> None:
        book, name, line = self.book, fields.get("OP", ""), self.book.line
        resection, self._resection, ht = self._resection, [], book.ht
        if resection:
            book.station(name)
            if name in book.stored and book.stored[name].line > resection[0][0]:
                del book.stored[name]  # the resection's result, and no control point
        for book.line, shot, book.ht in resection:
            try:
                self._shot(shot.get("PN", ""), {**shot, "AR": shot.get("CR", "")}, "", False)
            except ValueError as error:
                book.refuse(str(error), shot.get("PN", ""))
        book.line, book.ht = line, ht
        book.station(name)
        book.station_at(self._position(fields), note, bool(resection))

    def _shot(self, target: str, fields: Fields, note: str, face_two: bool) -> None:
        setup = self.book.setup
        back = 0.0 if math.isnan(setup.back_reading) else setup.back_reading
        azimuth = NAN
        if "AR" in fields:
            direction = self._angle(fields, "AR")
        elif "AL" in fields:
            direction = back - self._angle(fields, "AL")
        elif "DR" in fields:
            direction = back + math.pi + self._angle(fields, "DR")
        elif "DL" in fields:
            direction = back + math.pi - self._angle(fields, "DL")
        else:
            azimuth = self._azimuth(fields)
            direction = azimuth - setup.orientation
        zenith = self._angle(fields, "ZE")
        if zenith < 0:  # a comma in a point's name shifts every value one field on
            self.book.garbled.append(self.book.line)
        if "VA" in fields:
            zenith = from_horizon(self._angle(fields, "VA"))
        slope = self._length(fields, "SD")
        if slope == 0 and abs(zenith - math.pi / 2) < 1e-12:
            zenith = NAN  # what is written when only the horizontal circle was read
        self.book.shot(
            target,
            self._circle.unit,
            direction,
            zenith,
            slope,
            self._length(fields, "HD"),
            self._length(fields, "CE"),
            note,
            azimuth=azimuth if math.isnan(direction) else NAN,
            face_two=face_two and math.isnan(zenith),
        )

    def _azimuth(self, fields: Fields) -> float:
        if "BR" not in fields:
            return self._angle(fields, "AZ") + self._zero
        bearing = re.fullmatch(r"([NS])([\d. ]+)([EW])", fields["BR"])
        if bearing is None:
            raise ValueError(tr("a bearing is not written as in N12.3456E"))
        angle = self._circle.read(bearing[2])
        angle = angle if bearing[1] == "N" else math.pi - angle
        return angle if bearing[3] == "E" else -angle

    def _heights(self, fields: Fields) -> None:
        if "HI" in fields:
            self.book.hi = self._length(fields, "HI")
        if "HR" in fields:
            self.book.ht = self._length(fields, "HR")

    def _position(self, fields: Fields) -> Position:
        return self._length(fields, "E "), self._length(fields, "N "), self._length(fields, "EL")

    def _length(self, fields: Fields, header: str) -> float:
        return number(fields[header]) * self._metres if header in fields else NAN

    def _angle(self, fields: Fields, header: str) -> float:
        return self._circle.read(fields[header]) if header in fields else NAN
