"""Two faces and several rounds to one mean per sight.

A direction is modelled as  r = mean(target) + turn(round) ± c/sin z,  and a zenith as
z = mean(target) ± i,  with the upper sign in face one. Means and turns are least-squares estimates.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..angles import MGON, positive
from ..arrays import (
    Bools,
    Floats,
    Ints,
    Texts,
    blanks,
    concatenated,
    group_mean,
    number_by_first_use,
    select,
    split_groups,
    texts,
)
from ..origins import joined
from ..progress import Progress
from ..readings import means as m
from ..readings.faces import face_two_by_zenith, zenith_in_face_one
from ..readings.means import Means, Tolerance
from ..readings.slopes import horizontal_distance
from ..survey import ANGLE_COLUMNS, SD_COLUMNS, Observations
from .directions import mean_directions
from .rounds import join_setups

AVERAGED = ("direction", "angle", "azimuth", "zenith", "distance", "slope_dist")
CARRIED = ("dh", "d_east", "d_north", "d_height")  # each keeps its own row and weight


@dataclass(frozen=True)
class Limits:
    """Radians, and the book's unit of length. None takes a limit from the book's scatter."""

    angle: float | None = None
    length: float | None = None
    metres: float = 1.0
    join: bool = True


@dataclass(frozen=True)
class Sets:
    """`sights` has one row per mean. `group` numbers the setups, joined where they were rounds."""

    pointings: Observations
    sights: Observations
    sight: Ints  # by pointing: its row in `sights`
    holder: Ints  # by pointing: the row in `sights` that holds its direction
    group: Ints  # by pointing
    round: Ints  # by pointing, from 1 in each group; 0 without a direction
    face_two: Bools  # by pointing
    means: dict[str, Means]
    sd: dict[str, Floats]  # by group, of one reading
    collimation: Floats  # by group
    index_error: Floats  # by group
    doubtful_turns: Ints  # pointings from which the circle was taken as moved on their word alone

    @property
    def rejected(self) -> Bools:
        return np.any([means.rejected for means in self.means.values()], axis=0)

    @property
    def without_majority(self) -> Bools:
        """The sights that lost a value, because its readings disagree."""
        lost = np.zeros(len(self.sights), dtype=bool)
        for name, means in self.means.items():
            owner = (self.holder if name == "direction" else self.sight)[means.rejected]
            lost[owner[means.count[owner] == 0]] = True
        return lost

    @property
    def first(self) -> Ints:
        """The first pointing of each sight."""
        return np.unique(self.sight, return_index=True)[1]

    def sd_of_mean(self, name: str) -> Floats:
        count = self.means[name].count
        sd = self.sd[name][self.group[self.first]] / np.sqrt(np.maximum(count, 1))
        return np.where(count > 0, sd, np.nan)


def reduce_sets(book: Observations, limits: Limits, progress: Progress) -> Sets:
    """`book` holds the rows in use, and at least one."""
    group = number_by_first_use((join_setups(book) if limits.join else book.setup).tolist())
    order = np.lexsort((book.setup, group))
    book, group = select(book, order), group[order]
    groups = int(group[-1]) + 1
    progress.step(0.1)
    # A direction is the same whatever the heights. Zeniths and slope distances are not.
    line = number_by_first_use(zip(group.tolist(), book.target.tolist()))
    heights = (np.nan_to_num(h, nan=-1e9).tolist() for h in (book.hi, book.ht))
    sight = number_by_first_use(zip(line.tolist(), book.backsight.tolist(), *heights))
    size = int(sight.max()) + 1
    progress.step(0.2)
    angles, lengths = _tolerances(book, line, limits)

    zenith, by_zenith = zenith_in_face_one(book.zenith), face_two_by_zenith(book.zenith)
    index, seen_index = m.face_error(group, sight, zenith, by_zenith, np.ones(len(book)), groups)
    sine = np.maximum(np.sin(np.nan_to_num(zenith, nan=math.pi / 2)), 0.05)
    found = mean_directions(book, group, line, sine, angles, progress.part(0.3, 0.8))
    # Each line's direction goes into the first of its sights that has one.
    holder = np.zeros(len(found.means.value), dtype=np.int64)
    directed = np.flatnonzero(found.line >= 0)[::-1]
    holder[found.line[directed]] = sight[directed]
    value, count = blanks(size), np.zeros(size, dtype=np.int64)
    value[holder], count[holder] = found.means.value, found.means.count

    def mean(values: Floats, tolerance: Tolerance, circular: bool = False) -> Means:
        return m.screened_means(sight, values, found.face_two, size, tolerance, circular)

    means = {
        "direction": replace(found.means, value=value, count=count),
        "angle": mean(book.angle, angles, circular=True),
        "azimuth": mean(book.azimuth + math.pi * by_zenith, angles, circular=True),
        "zenith": mean(zenith - np.where(by_zenith, -1, 1) * index[group], angles),
        "distance": mean(book.distance, lengths),
        "slope_dist": mean(book.slope_dist, lengths),
    }
    progress.step(0.9)
    unknowns = {"direction": found.unknowns, "zenith": ~np.isnan(seen_index)}
    owner = {"direction": holder[found.line] if len(holder) else sight}
    sd = {
        name: m.pooled_sd(group, owner.get(name, sight), own, groups, unknowns.get(name, 0 * index))
        for name, own in means.items()
    }
    first = np.unique(sight, return_index=True)[1]
    part = np.full(size, -1)
    part[holder] = found.part
    sights = _sights(book, sight, first, means, _setups(group[first], part))
    origin = _origins(book, sight, owner["direction"], first)
    sights = replace(sights, origin=origin, code=_codes(book, sight, size))
    return Sets(
        *(book, sights, sight, owner["direction"], group, found.round, found.face_two, means, sd),
        *(found.collimation, seen_index, found.doubtful),
    )


def _tolerances(book: Observations, line: Ints, limits: Limits) -> tuple[Tolerance, Tolerance]:
    """3 mgon, or 1 mm at the target. 5 mm and 5 ppm."""
    reach = np.fmax(horizontal_distance(book), book.slope_dist)
    known = ~np.isnan(reach)
    reach = np.nan_to_num(m.middle(line[known], reach[known], line.max() + 1)[line])
    across = np.where(reach > 0, 0.001 / limits.metres / np.maximum(reach, 1e-3), 0)
    least = np.maximum(3 * MGON, across), 0.005 / limits.metres + 5e-6 * reach
    angles, lengths = (
        Tolerance(own if given is None else np.full(len(book), given), given is None)
        for own, given in zip(least, (limits.angle, limits.length))
    )
    return angles, lengths


def _setups(group: Ints, part: Ints) -> Ints:
    """Directions that no agreeing target ties together get a setup each."""
    main = np.full(group.max() + 1, -1)
    tied = np.flatnonzero(part >= 0)[::-1]
    main[group[tied]] = part[tied]
    return number_by_first_use(zip(group.tolist(), np.where(part < 0, main[group], part).tolist()))


def _sights(
    book: Observations, sight: Ints, first: Ints, means: dict[str, Means], setup: Ints
) -> Observations:
    """A stated sd of an angle shrinks with √n. That of a distance is mostly systematic."""
    columns: Any = {}
    for name, own in means.items():
        columns[name] = positive(own.value) if name in ANGLE_COLUMNS else own.value
        stated = getattr(book, SD_COLUMNS[name])
        rows = ~np.isnan(stated) & ~np.isnan(own.residual) & ~own.rejected
        variance = group_mean(sight[rows], stated[rows] ** 2, len(first))
        repeats = np.maximum(own.count, 1) if name in ANGLE_COLUMNS else 1
        columns[SD_COLUMNS[name]] = np.sqrt(variance / repeats)
    return replace(select(book, first), setup=setup, **columns)


def _origins(book: Observations, sight: Ints, holder: Ints, first: Ints) -> Texts:
    """By sight: of all the pointings that went into its row."""
    counts = book.holds(*AVERAGED)
    counts[first] = True
    lent = ~np.isnan(book.direction) & (holder != sight)
    origin = book.origins()
    origin = np.r_[origin[counts], origin[lent]]
    return texts(joined(origin[rows]) for rows in split_groups(np.r_[sight[counts], holder[lent]]))


def _codes(book: Observations, sight: Ints, size: int) -> Texts:
    """By sight: the first code that any of its pointings has."""
    code, coded = np.full(size, "", dtype=object), np.flatnonzero(book.code != "")[::-1]
    code[sight[coded]] = book.code[coded]
    return code


def weighted(sets: Sets, metres: float) -> Observations:
    """The sights with the sd achieved, but no less than 0.3 mgon and 1 mm.

    A few readings can agree by chance, so each setup's variance is first blended with the book's.
    """
    columns: Any = {}
    group, readings = sets.group[sets.first], np.bincount(sets.group)
    for name, means in sets.means.items():
        variance, stated = sets.sd[name] ** 2, getattr(sets.sights, SD_COLUMNS[name])
        weight = np.where(np.isnan(variance), 0, readings)
        if weight.any():
            general = np.nansum(weight * variance) / weight.sum()
            blended = (weight * np.nan_to_num(variance) + 20 * general) / (weight + 20)
            sd = np.sqrt(blended[group] / np.maximum(means.count, 1))
            sd = np.maximum(sd, 0.3 * MGON if name in ANGLE_COLUMNS else 0.001 / metres)
            columns[SD_COLUMNS[name]] = np.where(np.isnan(stated) & (means.count > 0), sd, stated)
    return replace(sets.sights, **columns)


def as_observations(sets: Sets, unused: Observations) -> tuple[Observations, Ints]:
    """The means, then what is not averaged, and for each row its sight or −1.

    Nothing is lost: further height differences and vectors of a sight follow in rows of their own,
    and so do the rows that were switched off.
    """
    book = sets.pointings
    further = book.holds(*CARRIED)
    further[sets.first] = False
    rest = select(book, further)
    cleared: Any = {c: blanks(len(rest)) for name in AVERAGED for c in (name, SD_COLUMNS[name])}
    rest = replace(rest, setup=sets.sights.setup[sets.sight[further]], **cleared)
    # A row that is switched on again must find its setup.
    known = dict(zip(book.setup[::-1].tolist(), sets.sights.setup[sets.sight[::-1]].tolist()))
    after = len(sets.sights)
    setup = np.array([known.get(s, after + s) for s in unused.setup.tolist()], dtype=np.int64)
    whole = concatenated(sets.sights, rest, replace(unused, setup=setup))
    whole = replace(whole, setup=number_by_first_use(whole.setup.tolist()))
    sight = np.r_[np.arange(after), np.full(len(rest) + len(unused), -1)]
    order = np.argsort(whole.setup, kind="stable")
    return select(whole, order), sight[order]
