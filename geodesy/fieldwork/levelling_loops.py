"""Loops of levelling lines: round each, the height differences must add up to zero."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts, group_mean, group_sum, number_by_first_use, texts
from ..progress import Progress
from ..readings.precision import default_sd_levelling, stated_or
from ..settings import Settings
from ..survey import Observations
from .centring import line_numbers
from .cycles import Graph, short_loops
from .doubles import in_sense_of

MOST_NAMED = 30  # points of one loop


@dataclass(frozen=True)
class LevellingLoops:
    """The shortest first. Each runs the way that most of its lines were levelled."""

    points: Texts
    length: Floats  # blank if that of a line is
    misclosure: Floats
    sd: Floats
    doubtful: Ints  # rows of the book: the lines that lie only in loops that fail, likeliest first

    @property
    def suspect(self) -> Bools:
        return _exceeds(self.misclosure, self.sd)


@dataclass(frozen=True)
class _Lines:
    """The mean of all levellings between two points, in the sense of the first."""

    row: Ints
    dh: Floats
    variance: Floats
    length: Floats


def find_loops(
    book: Observations, again: Floats, settings: Settings, metres: float, progress: Progress
) -> LevellingLoops:
    """`again` is a second levelling in the same row."""
    lines = _mean_lines(book, again, settings, metres)
    names = np.column_stack([book.station[lines.row], book.target[lines.row]]).ravel()
    numbers = number_by_first_use(names.tolist())
    ids, start, end = names[np.unique(numbers, return_index=True)[1]], numbers[::2], numbers[1::2]
    assumed = stated_or(lines.length, np.full(len(start), 1000 / metres))
    trips = short_loops(Graph(start, end, assumed, len(ids)), progress)

    count = len(trips)
    loop = np.repeat(np.arange(count), np.array([len(trip) for trip in trips], dtype=np.int64))
    line, reached = np.array([step for trip in trips for step in trip], np.int64).reshape(-1, 2).T
    sense = np.where(reached == end[line], 1.0, -1.0)
    backward = group_sum(loop, sense, count) < 0
    misclosure = group_sum(loop, sense * lines.dh[line], count) * np.where(backward, -1, 1)
    sd = np.sqrt(group_sum(loop, lines.variance[line], count))
    points = texts(
        _route([ids[point] for _, point in trip], back) for trip, back in zip(trips, backward)
    )
    order = np.argsort(group_sum(loop, assumed[line], count), kind="stable")
    return LevellingLoops(
        points[order],
        group_sum(loop, lines.length[line], count)[order],
        misclosure[order],
        sd[order],
        lines.row[_only_in_failing(line, _exceeds(misclosure, sd)[loop])],
    )


def _exceeds(misclosure: Floats, sd: Floats) -> Bools:
    return np.abs(misclosure) > 3 * sd + 1e-9


def _mean_lines(book: Observations, again: Floats, settings: Settings, metres: float) -> _Lines:
    rows = np.tile(np.arange(len(book)), 2)
    dh = np.r_[book.dh, in_sense_of(book.dh, again)]
    levelled = ~np.isnan(dh) & (book.station != book.target)[rows]
    rows, dh = rows[levelled], dh[levelled]
    line = line_numbers(book.station[rows], book.target[rows])
    first = rows[np.unique(line, return_index=True)[1]]
    dh = np.where(book.station[rows] == book.station[first][line], dh, -dh)

    # The way back often has no length of its own.
    own = stated_or(book.length, book.distance)[rows]
    stated = own > 0
    length = group_mean(line[stated], own[stated], len(first))
    usual = default_sd_levelling(np.where(stated, own, length[line]), settings, metres)
    weight = stated_or(book.sd_dh[rows], usual) ** -2.0
    variance = 1 / group_sum(line, weight, len(first))
    return _Lines(first, group_sum(line, weight * dh, len(first)) * variance, variance, length)


def _route(reached: list[str], backward: bool) -> str:
    """`reached` ends on the start. Of a long loop, points all along it are named."""
    onward = reached[:-1]
    route = [reached[-1], *(onward[::-1] if backward else onward)]
    stride = -(-len(route) // MOST_NAMED)
    return ", ".join(route) if stride == 1 else " … ".join(route[::stride]) + " …"


def _only_in_failing(line: Ints, failing: Bools) -> Ints:
    """Both arrays run over the steps of all loops. A line in more loops comes first."""
    lines, count = np.unique(line[~np.isin(line, line[~failing])], return_counts=True)
    return lines[np.argsort(-count, kind="stable")]
