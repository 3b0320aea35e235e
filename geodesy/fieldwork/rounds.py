"""Finds the rounds in a run of directions, and how the circle lay in each.

A book seldom marks its rounds. A round ends where a target comes again in the same face.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from statistics import median

import numpy as np

from ..angles import GON, signed
from ..arrays import Bools, Floats, Ints, components, number_by_first_use, runs
from ..progress import Progress
from ..survey import Observations

GROSS = 0.1 * GON  # more than any instrument error, less than any deliberate move of the circle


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


def split_rounds(
    setup: Ints, sight: Ints, reading: Floats, face_two: Bools, has_face: Bools, progress: Progress
) -> tuple[Ints, Bools]:
    """The round and the face of each pointing. The pointings of a setup must be together.

    Without a zenith, a reading half a circle from the round's first to its target is face two.
    """
    setups, sights, readings = setup.tolist(), sight.tolist(), reading.tolist()
    faces, stated = face_two.tolist(), has_face.tolist()
    rounds, number, half = [], -1, 0
    first: dict[int, float] = {}  # of each target in this round, in face one
    seen: set[tuple[int, bool]] = set()
    for i, (target, value) in enumerate(zip(sights, readings)):
        if not i % 20_000:
            progress.check()
        opens = not i or setups[i] != setups[i - 1]
        if not opens and target in first:
            if not stated[i]:
                faces[i] = abs(signed(value - first[target] - math.pi)) < 10 * GROSS
            if (target, faces[i]) in seen:
                again = sights[i - 1] == target and abs(signed(value - readings[i - 1])) < GROSS
                # A half round may close on the target that it began with.
                ends = i + 1 == len(sights) or setups[i + 1] != setups[i] or sights[i + 1] == target
                closes = ends and sights[half] == target and faces[half] == faces[i]
                opens = not (again or (closes and abs(signed(value - readings[half])) < GROSS))
        if opens:
            number, first, seen = number + 1, {}, set()
            faces[i] = faces[i] and stated[i]
        if opens or faces[i] != faces[i - 1]:
            half = i
        first.setdefault(target, value - math.pi * faces[i])
        seen.add((target, faces[i]))
        rounds.append(number)
    # A round may open with a target that the round before lacks. Its other face shows where it
    # belongs.
    paired = np.bincount(pair := number_by_first_use(zip(rounds, sights)))[pair] > 1
    following: dict[int, int] = {}
    for i in reversed(range(len(sights))):
        j = following.get(sights[i])
        if j is not None and not paired[i] and rounds[i + 1] == rounds[j] == rounds[i] + 1:
            opposite = abs(signed(readings[j] - readings[i] - math.pi)) < GROSS
            if opposite and faces[i] != faces[j] and setups[i] == setups[j]:
                rounds[i] += 1
        following[sights[i]] = i
    return np.array(rounds, dtype=np.int64), np.array(faces, dtype=bool)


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
