"""Every cause that changes values in proportion to its size.

A cause has a matrix C: how each value changes per unit of the mistake. For most it is a point
that stands elsewhere for some rows only, so C is that point's columns of A, cut down to the rows.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import (
    Bools,
    Floats,
    Ints,
    concatenated,
    group_any,
    group_sum,
    opens_run,
    pair_key,
    select,
)
from ...measurements import Kind, Measurements
from ...survey import Role
from ..equations import Equations
from ..fit import Fit
from .finding import Cause

PLANE, HEIGHT, NO_POINT = 0, 1, 2  # how the cause moves its point
_SLACK = 0.0015  # metres: what good work leaves of centring and taping, though none is stated


@dataclass(frozen=True)
class Causes:
    cause: Ints
    station: Ints
    target: Ints
    point: Ints  # the one that is displaced
    axes: Ints
    usual: Floats  # the sd of its size in good work, since all its rows share that error


@dataclass(frozen=True)
class Entries:
    """The rows of all C, sorted by cause."""

    owner: Ints
    row: Ints  # among the values in use
    change: Floats  # [entry, 2]; the second column is zero unless the cause has two parts


@dataclass(frozen=True)
class Catalogue:
    causes: Causes
    entries: Entries

    def __len__(self) -> int:
        return len(self.causes.cause)

    def matrix(self, index: int) -> tuple[Ints, Floats]:
        """The rows of one cause, and its C."""
        start, stop = np.searchsorted(self.entries.owner, [index, index + 1])
        return self.entries.row[start:stop], self.entries.change[start:stop]

    def project(self, values: Floats) -> Floats:
        """Cᵀ·values, as [cause, 2]."""
        owner, at_rows = self.entries.owner, values[self.entries.row]
        parts = [group_sum(owner, column * at_rows, len(self)) for column in self.entries.change.T]
        return np.column_stack(parts)

    def weights(self, diagonal: Floats) -> Floats:
        """CᵀPC, as [cause, 2, 2]. Correlations are left out, so this serves only for screening."""
        owner, (first, second) = self.entries.owner, self.entries.change.T
        weight = diagonal[self.entries.row]
        products = first * first, first * second, first * second, second * second
        sums = [group_sum(owner, product * weight, len(self)) for product in products]
        return np.column_stack(sums).reshape(-1, 2, 2)


def occupations(values: Measurements) -> Ints:
    """A number for each stay of the instrument on a point. Its rounds may be several setups."""
    setups, first, setup = np.unique(values.setup, return_index=True, return_inverse=True)
    order = np.argsort(values.entry[first], kind="stable")
    stay = np.empty(len(setups), dtype=np.int64)
    stay[order] = np.cumsum(opens_run(values.station[first[order]])) - 1
    return stay[setup]


def list_causes(equations: Equations, fit: Fit) -> Catalogue:
    design, sd = fit.system.design, fit.sd
    values, settings = equations.values, equations.settings
    at_station, at_target, at_backsight = equations.derivatives(design)
    slack, stay = _SLACK / equations.network.plane.metres, occupations(values)
    centring = np.hypot(max(settings.sd_centring, settings.sd_target or 0.0), slack)
    taping = np.hypot(settings.sd_heights, slack)
    sighted = values.target >= 0
    rays, angles = np.flatnonzero(sighted & values.in_plane), np.flatnonzero(values.backsight >= 0)
    slopes = np.flatnonzero(values.of_kind(Kind.ZENITH, Kind.SLOPE_DIST) | _trigonometric(values))

    # Where only lengths were measured along one line, a wrong centring is just a wrong length.
    lines = np.unique(pair_key(stay[rays], values.target[rays], len(equations.network.points)))
    targets = np.bincount(lines // len(equations.network.points), minlength=len(stay))
    set_up = rays[((targets > 1) | group_any(stay, values.angular, len(stay)))[stay[rays]]]
    setups = _Rows(set_up, values.station[set_up], at_station[set_up, :2])
    prisms = concatenated(
        _Rows(rays, values.target[rays], at_target[rays, :2]),
        _Rows(angles, values.backsight[angles], at_backsight[angles, :2]),
    )
    instruments = _Rows(slopes, values.station[slopes], _one(at_station[slopes, 2]))
    poles = _Rows(slopes, values.target[slopes], _one(at_target[slopes, 2]))
    hi, ht = (np.unique(heights, return_inverse=True)[1] for heights in (values.hi, values.ht))
    parts = [
        *_repeats(values, stay, sd),
        *_displaced(Cause.CENTRING, values, setups, stay, None, PLANE, centring),
        *_displaced(Cause.CENTRING, values, prisms, stay, None, PLANE, centring, of_target=True),
        *_displaced(Cause.INSTRUMENT_HEIGHT, values, instruments, stay, hi, HEIGHT, taping),
        *_displaced(Cause.TARGET_HEIGHT, values, poles, stay, ht, HEIGHT, taping, of_target=True),
        *_control(equations, (at_station, at_target, at_backsight), centring),
        *_instrument(equations, equations.coordinates(fit.state)),
    ]
    starts = np.cumsum([0, *(len(part.causes.cause) for part in parts)])
    entries = [
        Entries(part.entries.owner + start, part.entries.row, part.entries.change)
        for part, start in zip(parts, starts)
    ]
    return Catalogue(concatenated(*(part.causes for part in parts)), concatenated(*entries))


@dataclass(frozen=True)
class _Rows:
    row: Ints
    point: Ints
    change: Floats


def _one(column: Floats) -> Floats:
    return np.column_stack([column, np.zeros(len(column))])


def _trigonometric(values: Measurements) -> Bools:
    return values.converted & (values.kind == Kind.DH)


def _numbered(*columns: Ints) -> Ints:
    """The same number where all the columns agree."""
    number = np.zeros(len(columns[0]), dtype=np.int64)
    for column in columns:
        key = pair_key(number, column + 1, int(column.max(initial=0)) + 2)
        number = np.unique(key, return_inverse=True)[1]
    return number


def _groupings(whole: Ints, *finer: Ints) -> list[tuple[Ints, Bools]]:
    """`whole`, and its parts by each of the `finer` labels. The mask drops what stays whole."""
    found = [(whole, np.ones(len(whole), dtype=bool))]
    for label in finer:
        coarse = found[-1][0]
        fine = _numbered(coarse, label)
        found.append((fine, np.bincount(fine)[fine] < np.bincount(coarse)[coarse]))
    return found


def _grouped(
    cause: Cause, rows: _Rows, group: Ints, station: Ints, target: Ints, axes: int, usual: object
) -> Catalogue:
    """A cause for each group. `station`, `target` and `usual` are by row, like `group`."""
    _, first, owner = np.unique(group, return_index=True, return_inverse=True)
    order, count = np.argsort(owner, kind="stable"), len(first)
    causes = Causes(
        np.full(count, int(cause)),
        station[first],
        target[first],
        rows.point[first],
        np.full(count, axes),
        np.broadcast_to(np.asarray(usual, dtype=float), len(group))[first],
    )
    return Catalogue(causes, Entries(owner[order], rows.row[order], rows.change[order]))


def _repeats(values: Measurements, stay: Ints, sd: Floats) -> list[Catalogue]:
    """A value that is wrong alike in all its repeats. They have the say of one."""
    sight = _numbered(pair_key(values.station, values.kind, len(Kind)), values.target)
    sight = _numbered(sight, values.backsight) if (values.backsight >= 0).any() else sight
    row = np.flatnonzero(np.bincount(sight)[sight] > 1)
    found = []
    for group, new in _groupings(sight[row], stay[row], values.setup[row]):
        kept = new & (np.bincount(group)[group] > 1)
        own = row[kept]
        rows = _Rows(own, np.full(len(own), -1), _one(np.ones(len(own))))
        ends = values.station[own], values.target[own]
        found.append(_grouped(Cause.VALUE, rows, group[kept], *ends, NO_POINT, sd[own]))
    return found


def _displaced(
    cause: Cause,
    values: Measurements,
    rows: _Rows,
    stay: Ints,
    height: Ints | None,
    axes: int,
    usual: float,
    of_target: bool = False,
) -> list[Catalogue]:
    """The instrument or the target, off its mark: in all the rows from a station, or in a stay."""
    station = values.station[rows.row]
    whole = _numbered(pair_key(station, rows.point, int(rows.point.max(initial=0)) + 1))
    whole = whole if height is None else _numbered(whole, height[rows.row])
    target = rows.point if of_target else np.full(len(station), -1)
    found = []
    for group, kept in _groupings(whole, stay[rows.row]):
        if of_target and axes == PLANE:  # with one kind of value, it is that value's own mistake
            kind = values.kind[rows.row]
            kept = kept & (
                group_sum(group, kind, len(group))[group] != np.bincount(group)[group] * kind
            )
            kept = np.bincount(group, kept, len(group))[group] > 0
        part = select(rows, kept)
        found.append(_grouped(cause, part, group[kept], station[kept], target[kept], axes, usual))
    return found


def _control(
    equations: Equations, derivatives: tuple[Floats, ...], usual: float
) -> list[Catalogue]:
    """A known point that stands elsewhere. For a weighted one, its listed coordinates alone."""
    values, points = equations.values, equations.network.points
    found = []
    for axes, role, needed in (
        (PLANE, points.role, values.in_plane),
        (HEIGHT, points.height_role, values.in_height),
    ):
        parts = []
        for end, by in zip((values.station, values.target, values.backsight), derivatives):
            listed = values.target < 0
            row = np.flatnonzero(needed & (end >= 0) & (listed | (role[end] == Role.FIXED)))
            change = by[row, :2] if axes == PLANE else _one(by[row, 2])
            # Listed coordinates that are too small act as a point that is further on.
            parts.append(_Rows(row, end[row], np.where(listed[row, None], -change, change)))
        rows = concatenated(*parts)
        nobody = np.full(len(rows.row), -1)
        found.append(_grouped(Cause.CONTROL, rows, rows.point, rows.point, nobody, axes, usual))
    return found


def _instrument(equations: Equations, coordinates: Floats) -> list[Catalogue]:
    """A scale and a constant that all distances share."""
    values, settings = equations.values, equations.settings
    row = np.flatnonzero(values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST) & (values.entry >= 0))
    row = row if len(row) > 1 else row[:0]
    nobody = np.full(len(row), -1)
    # As computed: an observed length would carry its own blunder into C.
    east, north, up = (coordinates[values.target[row]] - coordinates[values.station[row]]).T
    up = (up + values.ht[row] - values.hi[row]) * values.in_height[row]
    length = np.hypot(np.hypot(east, north) * equations.scale[row], up)
    return [
        _grouped(cause, _Rows(row, nobody, _one(change)), nobody, nobody, nobody, NO_POINT, usual)
        for cause, change, usual in (
            (Cause.SCALE, length, np.hypot(settings.sd_ppm, 5) * 1e-6),
            (Cause.CONSTANT, np.ones(len(row)), settings.sd_distance),
        )
    ]
