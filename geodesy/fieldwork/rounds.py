"""Finds the rounds in a run of directions, and how the circle lay in each.

A book seldom marks its rounds. A round ends where a target comes again in the same face.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from statistics import median
from typing import NamedTuple

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, components, number_by_first_use, runs
from ..progress import Progress
from ..readings.faces import are_opposite
from ..readings.means import GROSS
from ..survey import Observations


def join_setups(book: Observations) -> Ints:
    """Setups that follow each other on one station, at one height, and share two targets."""
    hi, targets = np.nan_to_num(book.hi, nan=-1e9), book.target.tolist()
    later, earlier = [], []
    seen: set[str] = set()
    for start, end in runs(book.setup):
        own = set(targets[start:end])
        same = book.station[start] == book.station[start - 1] and hi[start] == hi[start - 1]
        if same and len(own & seen) > 1:
            later.append(book.setup[start])
            earlier.append(book.setup[start - 1])
            seen |= own
        else:
            seen = own
    label = components(book.setup.max() + 1, np.array(earlier, int), np.array(later, int))
    return label[book.setup]


class _Pointing(NamedTuple):
    setup: int
    target: int
    reading: float
    face_two: bool  # by its zenith
    has_zenith: bool


class _Round:
    """The pointings of one round so far."""

    def __init__(self, opener: _Pointing) -> None:
        self._face_one: dict[int, float] = {}  # the first reading of each target
        self._seen: set[tuple[int, bool]] = set()
        self._half_opener, self._face_two = opener, opener.face_two
        self._last = opener

    def is_face_two(self, pointing: _Pointing) -> bool:
        if pointing.has_zenith or pointing.target not in self._face_one:
            return pointing.face_two
        return bool(are_opposite(pointing.reading, self._face_one[pointing.target]))

    def takes(self, pointing: _Pointing, following: _Pointing | None) -> bool:
        """A target that comes again in the same face opens the next round, with two exceptions."""
        face_two = self.is_face_two(pointing)
        if pointing.setup != self._last.setup:
            return False
        if (pointing.target, face_two) not in self._seen or _repeats(pointing, self._last):
            return True
        # A half round may close on the target that it began with.
        ends_half = (
            following is None
            or following.setup != pointing.setup
            or following.target == pointing.target
        )
        return ends_half and face_two == self._face_two and _repeats(pointing, self._half_opener)

    def add(self, pointing: _Pointing) -> bool:
        """Returns whether it is in face two."""
        face_two = self.is_face_two(pointing)
        if face_two != self._face_two:
            self._half_opener, self._face_two = pointing, face_two
        self._face_one.setdefault(pointing.target, pointing.reading - math.pi * face_two)
        self._seen.add((pointing.target, face_two))
        self._last = pointing
        return face_two


def _repeats(pointing: _Pointing, earlier: _Pointing) -> bool:
    near = abs(signed(pointing.reading - earlier.reading)) < GROSS
    return pointing.target == earlier.target and near


def split_rounds(
    setup: Ints, sight: Ints, reading: Floats, face_two: Bools, has_face: Bools, progress: Progress
) -> tuple[Ints, Bools]:
    """The round and the face of each pointing. The pointings of a setup must be together.

    The circle may be moved between rounds, so a face without a zenith is judged within its round.
    """
    columns = (column.tolist() for column in (setup, sight, reading, face_two, has_face))
    pointings = list(map(_Pointing, *columns))
    rounds, faces, number, current = [], [], 0, _Round(pointings[0])
    for i, (pointing, following) in enumerate(zip(pointings, [*pointings[1:], None])):
        if not i % 20_000:
            progress.check()
        if not current.takes(pointing, following):
            number, current = number + 1, _Round(pointing)
        faces.append(current.add(pointing))
        rounds.append(number)
    return _with_openers_moved(pointings, rounds, faces), np.array(faces, dtype=bool)


def _with_openers_moved(pointings: list[_Pointing], rounds: list[int], faces: list[bool]) -> Ints:
    """A round may open with a target that the one before lacks. Its other face shows that."""
    pair = number_by_first_use(zip(rounds, (pointing.target for pointing in pointings)))
    alone = (np.bincount(pair)[pair] == 1).tolist()
    moved, next_of = list(rounds), dict[int, int]()
    for i, pointing in reversed(list(enumerate(pointings))):
        j = next_of.get(pointing.target)
        if j is not None and alone[i] and moved[i + 1] == moved[j] == moved[i] + 1:
            other = pointings[j]
            same_circle = abs(signed(other.reading - pointing.reading - math.pi)) < GROSS
            if same_circle and faces[i] != faces[j] and other.setup == pointing.setup:
                moved[i] += 1
        next_of[pointing.target] = i
    return np.array(moved, dtype=np.int64)


@dataclass
class _Station:
    """The rounds of one station so far."""

    values: dict[int, list[float]] = field(default_factory=dict)
    turn: float = 0.0
    round: int = -1


def orient_rounds(
    group: Ints,
    setup: Ints,
    rounds: Ints,
    sight: Ints,
    direction: Floats,
    near: float,
    progress: Progress,
) -> tuple[Ints, Floats, Ints]:
    """Rounds, the turn of the circle at each pointing, and the pointings that alone show a turn.

    The turn is the median difference to the earlier rounds. One target in common cannot tell a
    moved circle from a wrong target: it counts as a move only if it is the first of the station.
    """
    sights, directions = sight.tolist(), direction.tolist()
    rounds, turns, weak = rounds.copy(), np.zeros(len(rounds)), []
    station = _Station()
    for count, (start, end) in enumerate(runs(rounds)):
        if not count % 2000:
            progress.check()
        if not start or group[start] != group[start - 1]:
            station = _Station(round=rounds[start])
        ties = [i for i in range(start, end) if sights[i] in station.values]
        jumps = [
            signed(directions[i] - earlier - station.turn)
            for i in ties
            for earlier in station.values[sights[i]][-6:]
        ]
        stated = bool(start) and setup[start] != setup[start - 1]
        jump = _circular_median(jumps) if jumps else 0.0
        still = [value for value in jumps if abs(value) < near]
        if len({sights[i] for i in ties}) > 1 or stated:
            station.turn += median(still) if still and 2 * len(still) >= len(jumps) else jump
            station.round = rounds[start]
        elif ties and abs(jump) > GROSS and sights[start] == next(iter(station.values)):
            station.turn, station.round = station.turn + jump, rounds[start]
            weak.append(start)
        rounds[start:end], turns[start:end] = station.round, station.turn
        for i in range(start, end):
            station.values.setdefault(sights[i], []).append(directions[i] - station.turn)
    return rounds, turns, np.array(weak, dtype=np.int64)


def _circular_median(angles: list[float]) -> float:
    middle = math.atan2(sum(map(math.sin, angles)), sum(map(math.cos, angles)))
    return middle + median(signed(angle - middle) for angle in angles)
