"""Leica GSI-8 and GSI-16.

A line is a block of words. A word has a two- or three-digit index, the input mode in column 5, the
unit in column 6, a sign, and 8 or 16 characters of data without a decimal point.
"""

from __future__ import annotations

import math
import re

from ...geodesy.angles import DEGREE, GON, TAU, AngleUnit
from ...geodesy.messages import later, tr
from .levelling import Levelling
from .recorder import NAN, NOWHERE, PACKED_DMS, Position, Reader, Recorder, from_horizon, number

PATTERN = re.compile(r"^\W{0,3}\d\d[\d.]{4}[+-].{8}", re.MULTILINE)

_WORD_START = re.compile(r"\s+\*?(?=\d\d[\d.]{4}[+-])")
_WORD = re.compile(r"\d\d[\d.]{4}[+-]")
_STATION_CODES = ("2", "21", "ST", "STA", "STN", "STAT", "STATION")
_ANGLES = {
    "2": (AngleUnit.GON, GON / 1e5),
    "3": (AngleUnit.DEG, DEGREE / 1e5),
    "4": (AngleUnit.DMS, NAN),
    "5": (AngleUnit.GON, TAU / 6400 / 1e4),
}
_STAFF = {"331": True, "335": True, "332": False, "336": False}  # whether it is a backsight
_MOST_RESECTION_SHOTS = 40
_CODE_BLOCK = later("a code block that is not a station")

Words = dict[str, str]


class Gsi(Reader):
    NAME = "Leica GSI"

    def __init__(self, book: Recorder, head: str) -> None:
        super().__init__(book, head)
        foot = book.settings.foot
        self._metres = {"0": 1e-3, "1": foot / 1e3, "6": 1e-4, "7": foot / 1e4, "8": 1e-5}
        # Heights in code blocks carry no unit: they are thousandths of the distances' unit.
        self._plain = foot if re.search(r" 3[12]\.\.[\d.][17][+-]", head) else 1.0
        self._metres["."] = self._plain / 1e3
        self._codes = {
            *_STATION_CODES,
            *(c.upper().lstrip("0") for c in book.settings.station_codes),
        }
        self._level = Levelling(book)
        self._maybe_control: set[str] = set()  # it is, if the job goes on to use it
        self._maybe_stations: dict[str, tuple[str, int]] = {}  # by name: code and line
        self._coded = self._stores_results = self._from_horizon = self._levelling = False

    def read(self, line: str) -> None:
        if line[0] == "!":
            return
        line = line.strip(" \t\x02\x03").lstrip("*")
        parts = line.split()
        words = {w[:2]: w for w in parts if w[6:7] in ("+", "-")}
        if len(words) == len(parts) and not ("33" in words or "57" in words):
            if words:
                self._block(words, line)
            return
        # Names with spaces, three-digit indices, or several blocks on a line.
        words = {}
        for word in _WORD_START.split(line):
            if not _WORD.match(word):
                if line.startswith("41") or " 84." in line:
                    self.book.station("")
                raise ValueError(tr("this is not a block of GSI words"))
            opens = word[:2] in ("11", "41")
            if opens and words:
                self._block(words, line)
                words = {}
            words[word[:2] if opens else word[:3].rstrip(".")] = word
        self._block(words, line)

    def finish(self) -> None:
        self._level.close()
        book = self.book
        used = {*book.targets, *(setup.station for setup in book.setups)}
        for name in self._maybe_control & used & book.stored.keys():
            book.stored[name] = book.stored[name]._replace(entered=True)
        for name, (code, line) in self._maybe_stations.items():
            if name in used or name in book.stored:
                book.warn(
                    tr(
                        "The code block {code} in line {line} names the point {name}. If it marks "
                        "a station, give its code under the advanced parameters (STATION_CODES).",
                        code=code,
                        line=line,
                        name=name,
                    )
                )
                break

    def _block(self, words: Words, line: str) -> None:
        book, name = self.book, _text(words.get("11"))
        if "41" in words and "11" not in words:
            self._code_block(words, line)
        elif ("32" in words or "22" not in words) and self._staff(words, name):
            self._levelling = True
        elif "84" in words or "16" in words:
            self._with_station(words, name)
        elif "21" in words or "22" in words or "31" in words or "32" in words:
            self._shot(words, name)
        elif "81" in words or "83" in words:
            self._coordinates(words, name)
        elif "88" in words or "87" in words or "25" in words:
            if name and "88" in words:
                book.station(name)
            elif "25" in words:
                book.orient()
            self._heights(words)
        elif not all(index[0] in "157" for index in words):  # names, times, settings and remarks
            raise ValueError(tr("none of its words is a measurement or a coordinate"))

    def _coordinates(self, words: Words, name: str) -> None:
        """Input mode 1 is the keyboard and 4 a program. Uploaded and measured points share 0."""
        book, position = self.book, self._position(words, "81", "82", "83")
        self._level.close()
        mode = words.get("81", words.get("83", ""))[4]
        levelled = self._levelling and book.targets[-1:] == [name]
        if mode == "4" or levelled:
            book.point(name, position, computed=True)
            return
        if mode == "0" and name not in book.ranged and name not in book.stored:
            self._maybe_control.add(name)
        book.result(name, position, _text(words.get("71")), computed=mode == "0")

    def _code_block(self, words: Words, line: str) -> None:
        book, code = self.book, _text(words["41"]).upper()
        if code.startswith("?"):
            self._level.new_line()
        elif code in self._codes and "42" in words:
            book.station(_text(words["42"]))
            self._coded = True
            if "43" in words:
                book.hi = NAN
                book.hi = self._length(words["43"], True)
            if "44" in words and code == "2":
                book.ht = self._length(words["44"], True)
        elif code == "3" and self._coded and "42" in words:
            book.ht = self._length(words["42"], True)
        else:
            book.pass_over(_CODE_BLOCK, line)
            height = _text(words.get("43"))
            if "42" in words and re.fullmatch(r"[12]\.?\d{3}|1\.\d\d?", height):  # a tripod's
                self._maybe_stations.setdefault(_text(words["42"]), (code, book.line))

    def _with_station(self, words: Words, name: str) -> None:
        """A station record, or a pointing that repeats the station's data."""
        book, setup, named = self.book, self.book.setup, _text(words.get("16"))
        try:
            position = self._position(words, "84", "85", "86")
        except ValueError:
            book.station(named or name)
            raise
        same = position[:2] == setup.position[:2]
        ranged = self._length(words.get("31")) > 0 or self._length(words.get("32")) > 0
        if ranged or ("22" in words and (same or bool(named))):
            if named:
                book.stay_on(named)
            elif not same and not math.isnan(setup.position[0]):
                book.station("")
            book.station_at(position)
            self._shot(words, name)
            return
        computed = words.get("84", "     ")[4] == "4"
        first = self._resection_start(position) if computed else len(book.targets)
        if first < len(book.targets):
            book.station(named or name, position)
            book.claimed.append(book.line)
            for row in range(first, len(book.targets)):
                book.set_value(row, "setup", len(book.setups) - 1)
                book.set_value(row, "hi", self._length(words.get("88")))
        book.station(named or name)
        book.station_at(position, _text(words.get("71")), computed)
        if "25" in words:  # the circle has been turned to read azimuths
            book.orient("", 0.0, 0.0)
        self._heights(words)

    def _resection_start(self, station: Position) -> int:
        """A free station is recorded after the pointings that fixed it. This finds the first."""
        book = self.book
        first = len(book.targets)
        while first > book.first_row:
            row = first - 1
            known = book.stored.get(book.targets[row])
            reach = book.value(row, "slope_dist") * abs(math.sin(book.value(row, "zenith")))
            if known is not None and reach > 0:
                fits = abs(math.dist(known.position[:2], station[:2]) - reach) < 0.1
            else:
                unusual = self._stores_results or not book.setup.station
                fits = unusual and math.isnan(book.value(row, "east"))
            if not fits:
                break
            first = row
            if len(book.targets) - first > _MOST_RESECTION_SHOTS:
                return len(book.targets)
        return first

    def _shot(self, words: Words, name: str) -> None:
        book, get = self.book, words.get
        if "88" in words and not book.setup.station:
            moved = abs(self._length(words["88"]) - book.hi) > 1e-6
            if moved and len(book.targets) > book.first_row:
                book.station("", book.setup.position)
        self._heights(words)
        direction, zenith = _angle(get("21")), _angle(get("22"))
        slope, distance = self._length(get("31")), self._length(get("32"))
        if slope > 0 and distance > 0:
            # No word gives the zero of the vertical circle, but the two distances show it.
            level, upright = (abs(slope * abs(f(zenith)) - distance) for f in (math.sin, math.cos))
            if abs(level - upright) > 0.05 and min(level, upright) < 0.01 + 1e-3 * slope:
                self._from_horizon = upright < level
        position = NOWHERE
        if "81" in words:
            position, self._stores_results = self._position(words, "81", "82", "83"), True
        book.shot(
            name,
            _ANGLES.get((get("21") or get("22") or "     2")[5], _ANGLES["2"])[0],
            direction,
            from_horizon(zenith) if self._from_horizon else zenith,
            slope,
            distance,
            self._length(get("33")),
            _text(get("71")),
            position,
        )

    def _staff(self, words: Words, name: str) -> bool:
        for index in words.keys() & {*_STAFF, "333"}:
            value, distance = self._length(words[index]), self._length(words.get("32"))
            if index == "333":
                self._level.intermediate(name, value, distance)
            else:
                self._level.reading(_STAFF[index], name, value, distance)
            return True
        if "330" in words or "334" in words:
            raise ValueError(tr("a staff reading is neither a backsight nor a foresight"))
        return False

    def _heights(self, words: Words) -> None:
        if "87" in words:
            self.book.ht = self._length(words["87"])
        if "88" in words:
            self.book.hi = self._length(words["88"])

    def _position(self, words: Words, *indices: str) -> Position:
        east, north, height = (self._length(words.get(index)) for index in indices)
        return east, north, height

    def _length(self, word: str | None, typed: bool = False) -> float:
        if word is None:
            return NAN
        metres = self._metres.get(word[5])
        if metres is None:
            raise ValueError(tr("word {word} has no unit of length", word=word[:2]))
        if "." in word[7:]:  # typed in, with its decimal point
            whole = self._plain if typed else self.book.settings.foot if word[5] in "17" else 1.0
            return number(word[6:]) * whole
        return _digits(word) * metres


def _text(word: str | None) -> str:
    """Without the zeros that pad it. A name of zeros alone is 0."""
    if word is None:
        return ""
    text = word[7:].strip().lstrip("0").strip() or "0"
    return text if text.strip("-") else ""


def _digits(word: str) -> float:
    data = word[7:]
    if data.isdecimal() and len(data) in (8, 16):
        return float(word[6:])
    if data.endswith("-") and not data.strip("0- "):
        return NAN
    raise ValueError(tr("word {word} does not hold 8 or 16 digits", word=word[:2]))


def _angle(word: str | None) -> float:
    if word is None:
        return NAN
    value = _digits(word)
    if math.isnan(value):
        return NAN
    if word[5] not in _ANGLES:
        raise ValueError(tr("word {word} has no unit of angle", word=word[:2]))
    if word[5] == "4":
        return PACKED_DMS.read(f"{word[6:-5]}.{word[-5:]}")
    angle = value * _ANGLES[word[5]][1]
    if abs(angle) > TAU * 1.0005:
        raise ValueError(tr("an angle is more than a full circle"))
    return angle
