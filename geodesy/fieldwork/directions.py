"""The station adjustment of rounds of directions: r = mean(target) + turn(round) ± c/sin z."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, blanks, components, group_mean, pair_key
from ..progress import Progress
from ..readings import means as m
from ..readings.faces import are_opposite, face_two_by_zenith
from ..readings.means import Means, Tolerance
from ..survey import Observations
from .rounds import orient_rounds, split_rounds


@dataclass(frozen=True)
class Directions:
    means: Means  # by line
    line: Ints  # by pointing; −1 without a direction
    part: Ints  # by line: lines that share an orientation; −1 without a mean
    round: Ints
    face_two: Bools
    collimation: Floats
    unknowns: Floats  # by group, besides the means
    doubtful: Ints


def mean_directions(
    book: Observations, group: Ints, line: Ints, sine: Floats, limit: Tolerance, progress: Progress
) -> Directions:
    groups, total = int(group[-1]) + 1, len(book)
    rows = np.flatnonzero(~np.isnan(book.direction))
    lines, numbers = np.full(total, -1), np.zeros(total, dtype=np.int64)
    face_two = face_two_by_zenith(book.zenith)
    if not len(rows):
        nothing = Means(blanks(0), rows, blanks(total), np.zeros(total, dtype=bool))
        return Directions(
            nothing, lines, rows, numbers, face_two, blanks(groups), np.zeros(groups), rows
        )
    line = np.unique(line[rows], return_inverse=True)[1]
    size, group, setup, sine = int(line.max()) + 1, group[rows], book.setup[rows], sine[rows]
    has_face = ~np.isnan(book.zenith[rows])
    rounds, faces = split_rounds(
        setup, line, book.direction[rows], face_two[rows], has_face, progress
    )
    progress.check()
    direction = book.direction[rows] - math.pi * faces
    in_round = pair_key(rounds, line, size)
    collimation, seen = m.face_error(group, in_round, direction, faces, sine, groups)
    direction = direction - np.where(faces, -1, 1) * collimation[group] / sine
    near = 2 * float(np.median(limit.least))
    rounds, turn, doubtful = orient_rounds(group, setup, rounds, line, direction, near, progress)
    rounds = np.unique(rounds, return_inverse=True)[1]
    direction, faces = _settle_faces(line, direction - turn, faces, has_face)
    widened = limit.least.copy()
    widened[rows] /= sine
    centre, offset, kept = m.screen(
        line, direction, size, replace(limit, least=widened), rows, True
    )

    progress.check()
    count = int(rounds.max()) + 1
    part = components(size + count, line[kept], size + rounds[kept])
    shift = _fit_turns(line[kept], rounds[kept], offset[kept], size, count, progress)
    # The rounds read on the first circle setting keep their plain mean.
    start = np.searchsorted(group, group)
    moved = signed(turn + shift[rounds])
    steady = kept & (np.abs(signed(moved - moved[start])) < near)
    level = np.nan_to_num(group_mean(part[line[steady]], moved[steady], len(part)))
    offset = offset - shift[rounds]
    mean = m.mean_of_faces(line[kept], offset[kept], faces[kept], size)
    means = m.gathered(centre + level[part[:size]], mean, line, offset, kept, rows, total)

    lines[rows], face_two[rows], numbers[rows] = line, faces, rounds - rounds[start] + 1
    turns = np.bincount(group[kept][np.unique(rounds[kept], True)[1]], minlength=groups)
    parts = np.bincount(group[kept][np.unique(part[line[kept]], True)[1]], minlength=groups)
    part = np.where(means.count > 0, part[:size], -1)
    unknowns = turns - parts + ~np.isnan(seen)
    return Directions(means, lines, part, numbers, face_two, seen, unknowns, rows[doubtful])


def _settle_faces(
    line: Ints, direction: Floats, faces: Bools, has_face: Bools
) -> tuple[Floats, Bools]:
    """Without a zenith, a reading opposite to its target's first is in the other face."""
    first = direction[np.unique(line, return_index=True)[1]]
    opposite = ~has_face & are_opposite(direction, first[line])
    return direction + math.pi * opposite, faces ^ opposite


def _fit_turns(
    line: Ints, rounds: Ints, offset: Floats, lines: int, count: int, progress: Progress
) -> Floats:
    """Least squares for offset = mean(line) + turn(round), by conjugate gradients on the turns."""

    def about_means(values: Floats) -> Floats:
        return np.bincount(rounds, values - group_mean(line, values, lines)[line], count)

    weight = 1 / np.maximum(np.bincount(rounds, minlength=count), 1)
    turn, rest = np.zeros(count), about_means(offset)
    step, norm = rest * weight, float(rest**2 @ weight)
    for _ in range(500):
        if not len(line) or np.abs(rest * weight).max() < 1e-12:
            break
        progress.check()
        effect = about_means(step[rounds])
        length = norm / float(step @ effect)
        turn, rest, before = turn + length * step, rest - length * effect, norm
        norm = float(rest**2 @ weight)
        step = rest * weight + norm / before * step
    return turn
