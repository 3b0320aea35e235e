"""Corrections that might cure a gross misfit, each as a changed copy of the network."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints, concatenated, select
from ...measurements import Kind, Measurements, Omission
from ...settings import Reduction, Settings
from ...survey import Points, Role
from ..equations import Equations
from ..model import Network
from .catalogue import occupations
from .finding import FAR, Cause, Mistake
from .linear import Candidate
from .solved import BENT, Solved, count_votes, gross_votes, grossly_off


@dataclass(frozen=True)
class Repair:
    mistake: Mistake
    network: Network
    free_sizes: int = 0
    moved: int = -1  # the point of the copy whose new place says how large the mistake is
    promise: float = 0.0  # how many gross votes it may cure


def proposals(solved: Solved, suspects: list[Candidate]) -> list[Repair]:
    """The most promising first."""
    gross = solved.gross()
    repairs = [*_renamings(solved, gross), *_moves(solved, gross), *_omissions(solved, suspects)]
    return sorted(repairs, key=lambda repair: -repair.promise)


def _troubled_stays(values: Measurements, gross: Bools) -> Iterator[Bools]:
    """The rows of the few occupations that hold the most gross votes, or that sight those."""
    stay = np.where(values.target >= 0, occupations(values), -1)
    labels = np.unique(stay[gross & (stay >= 0)])
    labels = labels[np.argsort(-np.bincount(stay[gross & (stay >= 0)])[labels])][:20].tolist()
    labels.sort(key=lambda label: -count_votes(values, gross & (stay == label)))
    for label in labels[:4]:
        yield (stay == label) & (values.omission == Omission.NONE)


def _renamings(solved: Solved, gross: Bools) -> Iterator[Repair]:
    values = solved.network.measurements
    for stay in _troubled_stays(values, gross):
        ends = np.r_[values.target[stay], values.backsight[stay]]
        targets = np.unique(ends[ends >= 0]).tolist()
        off = [t for t in targets if (_sight(values, stay, t) & gross).any()][:4]
        for first, second in _likely_pairs(solved, targets, off):
            yield _exchanged(solved, gross, stay, first, second, off)
        for target in off:
            yield from _other_targets(solved, gross, stay, target)
        yield from _other_stations(solved, gross, stay)


def _exchanged(
    solved: Solved, gross: Bools, stay: Bools, first: int, second: int, off: list[int]
) -> Repair:
    values, rows = solved.network.measurements, np.zeros(len(stay), dtype=bool)
    for target in (first, second):
        sight = _sight(values, stay, target)
        rows |= _parts(values, sight, gross)[0] if target in off else sight
    station = int(values.station[stay][0])
    mistake = Mistake(Cause.SWAPPED, np.flatnonzero(rows), station, first, other=second)
    return _renamed(solved, gross, stay, mistake, {first: second, second: first})


def _other_targets(solved: Solved, gross: Bools, stay: Bools, target: int) -> Iterator[Repair]:
    network, values = solved.network, solved.network.measurements
    station = int(values.station[stay][0])
    for rows in _parts(values, _sight(values, stay, target), gross):
        mistake = Mistake(Cause.WRONG_ID, np.flatnonzero(rows), station, target)
        for meant in _with_ids(network, _likely_targets(solved, stay, rows, target)):
            named = dataclasses.replace(mistake, other=meant)
            yield _renamed(solved, gross, stay, named, {target: meant})
        if count_votes(values, rows & gross) > 1:
            yield _at_a_new_point(network, gross, mistake)


def _other_stations(solved: Solved, gross: Bools, stay: Bools) -> Iterator[Repair]:
    """For the whole stay, and for only those of its setups that miss."""
    network, values = solved.network, solved.network.measurements
    station = int(values.station[stay][0])
    setups = stay & np.isin(values.setup, values.setup[stay & gross])
    for rows in [stay] if (setups == stay).all() else [stay, setups]:
        mistake = Mistake(Cause.WRONG_ID, np.flatnonzero(rows), station)
        for meant in _with_ids(network, _likely_stations(solved, rows)):
            named = dataclasses.replace(mistake, other=meant)
            yield _renamed(solved, gross, rows, named, {station: meant})
        if values.in_plane[rows].any():
            yield _at_a_new_point(network, gross, mistake)


def _with_ids(network: Network, points: list[int]) -> list[int]:
    """A point that an earlier repair added has none."""
    return [point for point in points if network.points.id[point]]


def _sight(values: Measurements, stay: Bools, target: int) -> Bools:
    return stay & ((values.target == target) | (values.backsight == target))


def _parts(values: Measurements, sight: Bools, gross: Bools) -> list[Bools]:
    """The whole sight. If its repeats disagree: those that miss, and then the others too, since
    the wrong ones may have won the vote.
    """
    mixed = np.intersect1d(values.kind[sight & gross], values.kind[sight & ~gross])
    if not len(mixed):
        return [sight]
    missing = np.isin(values.entry, values.entry[sight & gross & (values.kind == mixed[-1])])
    return [part for part in (sight & missing, sight & ~missing) if part.any()]


def _likely_pairs(solved: Solved, targets: list[int], off: list[int]) -> list[tuple[int, int]]:
    """A side shot never misses. With another point's name, it lands on that point instead."""
    pairs = list(combinations(targets if len(targets) <= 4 else off, 2))
    for target in off:
        others = [each for each in targets if each != target]
        apart = np.nansum((solved.coordinates[others] - solved.coordinates[target]) ** 2, axis=1)
        if others and apart.min() < (FAR / solved.network.plane.metres) ** 2:
            nearest = others[int(apart.argmin())]
            pairs.append((min(target, nearest), max(target, nearest)))
    return [pair for pair in dict.fromkeys(pairs) if pair[0] in off or pair[1] in off]


def _with_names(values: Measurements, rows: Ints, names: dict[int, int]) -> Measurements:
    ends = {}
    for end in ("station", "target", "backsight"):
        ends[end] = getattr(values, end).copy()
        ends[end][rows] = [names.get(point, point) for point in ends[end][rows].tolist()]
    return dataclasses.replace(values, **ends)


def _renamed(
    solved: Solved, gross: Bools, stay: Bools, mistake: Mistake, names: dict[int, int]
) -> Repair:
    """Its promise is what it cures with the points where they are now."""
    values = _with_names(solved.network.measurements, mistake.rows, names)
    network, rows = dataclasses.replace(solved.network, measurements=values), np.flatnonzero(stay)
    equations = Equations(network, rows, Settings(reduction=Reduction.NONE))
    residuals = equations.linearise(equations.start(solved.coordinates))[0]
    left = grossly_off(equations, residuals, equations.sd)
    cured = count_votes(values, gross & stay) - count_votes(values, left)
    return Repair(mistake, network, promise=max(cured, -0.5))


def _at_a_new_point(network: Network, gross: Bools, mistake: Mistake) -> Repair:
    """The station or the target is none of the network's points."""
    named, new = mistake.station if mistake.target < 0 else mistake.target, len(network.points)
    values = _with_names(network.measurements, mistake.rows, {named: new})
    points = concatenated(network.points, Points.of([""]))
    own = select(values, mistake.rows)
    sizes = 2 * bool(own.in_plane.any()) + bool(own.in_height.any())
    promise = count_votes(own, gross[mistake.rows]) - 0.7
    return Repair(
        mistake,
        dataclasses.replace(network, points=points, measurements=values),
        sizes,
        new,
        promise,
    )


def _likely_targets(solved: Solved, stay: Bools, rows: Bools, target: int) -> list[int]:
    """The points that fit the sight's values best, and those that sight its station unanswered."""
    values, place = solved.network.measurements, solved.coordinates
    station = int(values.station[stay][0])
    first = np.flatnonzero(rows)[np.unique(values.kind[rows], return_index=True)[1]]
    miss = np.sum([_misses(solved, row, place - place[station]) for row in first.tolist()], axis=0)
    back = (values.target == station) | (values.backsight == station)
    unanswered = np.setdiff1d(
        values.station[back], np.r_[values.target[stay], values.backsight[stay]]
    )
    found = [*np.argsort(miss, kind="stable")[:4].tolist()]
    found = [p for p in found if p not in (station, target) and miss[p] < 0.9 * len(first)][:2]
    return list(dict.fromkeys([*found, *(unanswered.tolist() if len(unanswered) < 3 else [])]))


def _likely_stations(solved: Solved, stay: Bools) -> list[int]:
    """The point that fits the setup's lengths best, and a lone one that its targets all sight."""
    values, place = solved.network.measurements, solved.coordinates
    lengths = np.flatnonzero(stay & values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST, Kind.DH))
    lengths = lengths[np.unique(values.target[lengths], return_index=True)[1]][:8].tolist()
    misses = [_misses(solved, row, place[values.target[row]] - place) for row in lengths]
    found = [int(np.argmin(sum(misses)))] if misses and np.min(sum(misses)) < 0.5 else []
    targets = np.unique(values.target[stay])
    seen = np.setdiff1d(values.target[np.isin(values.station, targets)], [-1, *values.station])
    found += seen.tolist() if len(seen) < 3 else []
    return [p for p in dict.fromkeys(found) if p != values.station[stay][0] and p not in targets]


def _misses(solved: Solved, row: int, lines: Floats) -> Floats:
    """For each of these lines in place of the row's own: how badly it fits, from 0 to 1."""
    equations, values = solved.estimator.equations, solved.network.measurements
    own = solved.coordinates[values.target[row]] - solved.coordinates[values.station[row]]
    kind, (east, north, up) = values.kind[row], lines.T
    run, value = np.hypot(east, north), values.value[row]
    if kind <= Kind.AZIMUTH and row in equations.used:
        bearing = solved.network.plane.bearing
        residual = solved.fit.residuals[np.searchsorted(equations.used, row)]
        miss = 2 * np.sin((bearing(east, north) - bearing(own[0], own[1]) + residual) / 2)
    elif kind in (Kind.DISTANCE, Kind.SLOPE_DIST):
        miss = np.hypot(run, np.nan_to_num(up) * (kind == Kind.SLOPE_DIST)) / value - 1
    elif kind == Kind.DH:
        miss = up - value
    else:
        miss = np.ones(len(lines))
    return np.minimum(np.nan_to_num(np.abs(miss), nan=1.0) / (5 * BENT), 1.0)


def _moves(solved: Solved, gross: Bools) -> Iterator[Repair]:
    """A known point as a new one."""
    network = solved.network
    values, points = network.measurements, network.points
    known = np.isin(points.role, [Role.FIXED, Role.WEIGHTED])
    live = (values.omission == Omission.NONE) & values.in_plane
    known &= values.count_at_points(live, len(points)) > 0
    troubled = values.count_at_points(gross & live, len(points))
    # In a traverse the misfit may show far from the point, so a few others are tried too.
    for point in sorted(np.flatnonzero(known).tolist(), key=lambda p: -troubled[p])[:5]:
        this = np.arange(len(points)) == point
        blank: Any = {c: np.where(this, np.nan, getattr(points, c)) for c in ("east", "north")}
        blank["role"] = np.where(this, Role.NEW, points.role)
        own = (values.omission == Omission.NONE) & values.touching(this)
        in_height = bool((own & values.in_height & gross).any())
        if in_height:
            blank["height"] = np.where(this, np.nan, points.height)
            blank["height_role"] = np.where(this, Role.NEW, points.height_role)
        own &= values.in_plane | in_height
        listed = own & (values.target < 0)
        freed = dataclasses.replace(
            values, omission=np.where(listed, Omission.SWITCHED_OFF, values.omission)
        )
        copy = dataclasses.replace(
            network, points=dataclasses.replace(points, **blank), measurements=freed
        )
        mistake = Mistake(Cause.CONTROL, np.flatnonzero(listed if listed.any() else own), point)
        yield Repair(mistake, copy, 2, point, count_votes(values, gross & own) - 0.6)


def _omissions(solved: Solved, suspects: list[Candidate]) -> Iterator[Repair]:
    network, values = solved.network, solved.network.measurements
    promise = gross_votes(solved) - 1.5
    for suspect in suspects:
        rows = solved.estimator.equations.used[suspect.matrix[0]]
        omission = values.omission.copy()
        omission[rows] = Omission.SWITCHED_OFF
        copy = dataclasses.replace(
            network, measurements=dataclasses.replace(values, omission=omission)
        )
        yield Repair(Mistake(Cause.VALUE, rows), copy, 1, promise=promise)
