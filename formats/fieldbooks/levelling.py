"""Staff readings of a digital level, as one height difference per instrument position."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from statistics import fmean

from ...geodesy.angles import AngleUnit
from ...geodesy.messages import tr
from .recorder import NAN, Recorder

_DISAGREEMENT = 0.003  # metres between two readings of one staff


@dataclass
class _Staff:
    name: str = ""
    readings: list[float] = field(default_factory=list)
    distance: float = NAN


class Levelling:
    """Takes any order of readings: BF, BFFB and their alternating forms."""

    def __init__(self, book: Recorder) -> None:
        self._book = book
        self._back, self._fore = _Staff(), _Staff()
        self._last_back = _Staff()
        self._line = 0
        self._run = 0
        self._run_of: dict[str, int] = {}
        self._turning = ""

    def new_line(self) -> None:
        self.close()
        self._run, self._turning = self._run + 1, ""

    def reading(self, backward: bool, name: str, value: float, distance: float) -> None:
        if math.isnan(value) or not name:
            raise ValueError(tr("a staff reading lacks its value or its point name"))
        staff = self._back if backward else self._fore
        if staff.readings and staff.name != name:
            self.close()
            staff = self._back if backward else self._fore
        if staff.readings and abs(staff.readings[0] - value) > _DISAGREEMENT:
            self._book.warn(
                tr("Line {line}: two readings of one staff differ.", line=self._book.line)
            )
        staff.name, staff.distance, self._line = name, distance, self._book.line
        staff.readings.append(value)
        if backward:
            self._last_back = staff

    def intermediate(self, name: str, value: float, distance: float) -> None:
        if not self._last_back.readings:
            raise ValueError(tr("an intermediate sight has no backsight before it"))
        self._write(self._last_back, _Staff(name, [value], distance))

    def close(self) -> None:
        """Ends the instrument position."""
        back, fore, book = self._back, self._fore, self._book
        self._back, self._fore = _Staff(), _Staff()
        line, book.line = book.line, self._line
        if fore.readings and (not back.readings or back.name == fore.name):
            book.refuse(tr("a foresight has no backsight to another point"), fore.name)
        elif fore.readings:
            self._write(back, fore)
            if back.name == self._turning:
                self._check_name(back.name)
            self._turning = fore.name
        book.line = line

    def _write(self, back: _Staff, fore: _Staff) -> None:
        self._book.stay_on(back.name)
        dh, length = fmean(back.readings) - fmean(fore.readings), back.distance + fore.distance
        self._book.shot(fore.name, AngleUnit.GON, dh=dh, length=length if length > 0 else NAN)

    def _check_name(self, name: str) -> None:
        if self._run_of.setdefault(name, self._run) != self._run:
            self._book.warn(
                tr(
                    "Turning points have the same names in several levelling lines, and count as "
                    "the same points. If they are not, rename them before adjusting."
                )
            )
