"""Sights straight up or down, as in a shaft. Their direction means nothing."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..angles import GON
from ..arrays import Bools, Floats, group_any, line_key
from ..messages import listing, tr
from ..progress import Progress
from ..settings import Settings
from ..survey import Observations, Points, Role
from .precision import default_sd_distance, default_sd_vertical_angle, stated_or

_VERTICAL = math.sin(0.01001 * GON)  # 5 mm in 30 m
_SLANTED = 0.01  # the sine of a zenith that cannot belong to a plumb line
_APART = 0.2  # metres between two points that cannot be on one


@dataclass(frozen=True)
class PlumbLines:
    """By row of a field book."""

    to_target: Bools
    to_backsight: Bools
    refuted: Bools  # its zenith is vertical, but the sight is not


def find_plumb_lines(book: Observations, points: Points, metres: float) -> PlumbLines:
    """A line with a vertical zenith is plumb, unless something else shows that it is not.

    Some tables hold 0 for a zenith that was not read. So one that is refuted by a distance, by
    known points or by another zenith discredits the others of its setup.
    """
    sine = np.where(book.use, np.abs(np.sin(book.zenith)), np.nan)
    vertical = sine <= _VERTICAL
    if not vertical.any():
        return PlumbLines(vertical, vertical, vertical)
    station, target, back = (points.find(c) for c in (book.station, book.target, book.backsight))
    line, back_line = (line_key(station + 1, end + 1, len(points) + 1) for end in (target, back))
    known = np.where(points.role == Role.NEW, np.nan, points.east + 1j * points.north)
    known = np.append(known, np.nan)
    apart = np.fmax(np.abs(known[target] - known[station]), book.distance) * metres > _APART
    slanted = np.isin(line, line[book.use & (apart | (sine > _SLANTED))])
    discredited = group_any(book.setup, vertical & slanted, int(book.setup.max()) + 1)
    refuted = vertical & discredited[book.setup]
    plumb = line[vertical & ~refuted & (station != target)]
    return PlumbLines(np.isin(line, plumb), np.isin(back_line, plumb), refuted)


def announce_plumb_lines(book: Observations, plumb: PlumbLines, progress: Progress) -> None:
    """It is a warning where a setup has several of them, and no other zenith."""
    read = book.use & ~np.isnan(book.zenith)
    if not (rows := read & plumb.to_target).any():
        return
    alone = rows & ~np.isin(book.setup, book.setup[read & ~rows])
    sights = set(zip(book.setup[alone].tolist(), book.target[alone].tolist()))
    several = len(sights) > len({setup for setup, _ in sights})
    (progress.warn if several else progress.note)(
        tr(
            "Vertical sights were taken as plumb lines, and their directions left out: rows "
            "{rows}. If a zenith was not read, leave it blank.",
            rows=listing(book.row[rows]),
        )
    )


def sd_of_plumbing(book: Observations, slope: Floats, settings: Settings) -> Floats:
    """By row: of the target's place off the plumb line, in any horizontal direction.

    It is that of a distance of zero and of the zenith, and holds the tilt that was read.
    """
    slope = np.nan_to_num(slope)
    pointing = slope * default_sd_vertical_angle(book.unit, settings)
    default = np.hypot(pointing, default_sd_distance(np.zeros(len(book)), settings))
    stated = np.where(slope > 0, slope * book.sd_zenith, np.nan)
    return np.hypot(stated_or(stated, default), slope * np.sin(book.zenith))
