"""Line lengths, taped distances and second determinations, and what they say of each point."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts, group_sum
from ..inheritance import Inheritance
from .placing import GridScale, Placing

# A check counts for a direction if it shows this share of the square of an error that way.
_LEAST_SHARE = 0.1


@dataclass(frozen=True)
class Checks:
    entry: Ints  # the row's index in the book
    kind: Texts  # line, distance or repeat
    start: Ints  # for a repeat, both are the point
    end: Ints
    measured: Floats
    computed: Floats  # on the ground
    difference: Floats  # computed minus measured; for a repeat, the gap between the two places
    tolerance: Floats

    @property
    def made(self) -> Bools:
        return ~np.isnan(self.difference)

    @property
    def failed(self) -> Bools:
        return np.abs(self.difference) > self.tolerance + 1e-9

    @property
    def status(self) -> Texts:
        return np.select([self.failed, self.made], ["suspect", "ok"], "unused").astype(object)


def make_checks(placing: Placing, grid_scale: GridScale, constant: float, ppm: float) -> Checks:
    """The tolerance is constant + ppm·s, where s is the length taped."""
    book, lines, position = placing.book, placing.lines, placing.position
    taped = np.flatnonzero(~np.isnan(lines.taped))
    start, end = placing.points.find(book.start[taped]), placing.points.find(book.end[taped])
    computed = np.abs(position[end] - position[start])
    known = computed > 0
    computed[known] /= grid_scale(position[start[known]], position[end[known]])

    again = np.flatnonzero(~np.isnan(placing.row_position))
    again = again[placing.fixed_by[placing.target[again]] != again]
    point, nothing = placing.target[again], np.full(len(again), np.nan)
    reach = np.abs(lines.reading[again] - lines.first[lines.of_row[again]])
    kind = np.r_[np.where(lines.of_row[taped] >= 0, "line", "distance"), ["repeat"] * len(again)]
    return Checks(
        entry=np.r_[taped, again],
        kind=kind.astype(object),
        start=np.r_[start, point],
        end=np.r_[end, point],
        measured=np.r_[lines.taped[taped], nothing],
        computed=np.r_[computed, nothing],
        difference=np.r_[
            computed - lines.taped[taped], np.abs(placing.row_position[again] - position[point])
        ],
        tolerance=constant + ppm * 1e-6 * np.r_[lines.taped[taped], reach],
    )


def judge_points(placing: Placing, checks: Checks) -> tuple[Bools, Texts]:
    """Whether anything checks each point, and the word for it.

    `ok` needs checks that would show an error of the point in any direction (along its line, for a
    point on the line), and the same of the points that its line hangs on.
    """
    lines, size = placing.lines, len(placing.points)
    repeat = checks.kind == "repeat"
    line_of = np.r_[lines.of_row, -1][placing.fixed_by]
    point, other = np.r_[checks.start, checks.end], np.r_[checks.end, checks.start]
    both, made, failed = (np.tile(v, 2) for v in (repeat, checks.made, checks.failed))
    other_line = np.where(both, np.tile(lines.of_row[checks.entry], 2), line_of[other])
    # What moves with a point cannot check it.
    counts = made.copy()
    doubtful = np.isin(point, np.r_[lines.start, lines.end]) & ~placing.given[point]
    for i in np.flatnonzero(made & doubtful & (other_line >= 0)).tolist():
        counts[i] = not placing.hangs_on(other_line[i], point[i])

    heading = np.angle(placing.position[other] - placing.position[point])[counts]
    heading -= np.angle(np.r_[placing.factor, 1][line_of[point[counts]]])
    total = group_sum(point[counts], np.ones(len(heading)), size)
    cos, sin = (
        group_sum(point[counts], np.where(both[counts], 0, f(2 * heading)), size)
        for f in (np.cos, np.sin)
    )
    on_line = np.r_[lines.reading.imag, 1][placing.fixed_by] == 0
    weakest = (total + np.where(on_line, cos, -np.hypot(cos, sin))) / 2
    full = placing.given | (weakest >= _LEAST_SHARE)

    suspect = np.zeros(size, dtype=bool)
    suspect[point[failed]] = True
    suspect &= ~placing.given
    bad_line = np.zeros(len(lines.start), dtype=bool)
    bad_line[lines.of_row[checks.entry[checks.failed & (checks.kind == "line")]]] = True
    for new in placing.generations:
        line = line_of[new]
        start, end = lines.start[line], lines.end[line]
        suspect[new] |= bad_line[line] | suspect[start] | suspect[end]
        full[new] &= full[start] & full[end]
    cases = [line_of < 0, suspect, full, total > 0]
    words = np.select(cases, ["given", "suspect", "ok", "partial"], "unchecked")
    return total > 0, words.astype(object)


def from_suspect_control(placing: Placing) -> Inheritance:
    """A point inherits the doubt of either end of the line that gave it."""
    lines, given = placing.lines, placing.given & placing.points.suspect
    doubted, at_an_end = given.copy(), np.zeros(len(given), dtype=bool)
    for new in placing.generations:
        line = lines.of_row[placing.fixed_by[new]]
        doubted[new] = doubted[lines.start[line]] | doubted[lines.end[line]]
        at_an_end[np.r_[lines.start[line], lines.end[line]]] = True
    return Inheritance(given & at_an_end, doubted & ~given)
