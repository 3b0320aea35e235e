"""Mistakes too large for a linear test: wrong and exchanged names, and control far from its place.

Each is corrected in a copy of the network, which is solved afresh. The one whose copy fits best,
for the least freedom, is taken. The user's data is never changed.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints, concatenated, select
from ...measurements import Kind, Measurements, Omission
from ...messages import SurveyError
from ...progress import Progress
from ...settings import Reduction, Settings
from ...survey import Points, Role
from ..approximation.search import TRIAL_EFFORT
from ..diagnosis import typical_misfit
from ..equations import Equations
from ..estimation import Estimator, NoConvergence, Singular
from ..fit import Fit
from ..model import Network
from ..outliers import OutlierTest, find_blunders
from ..solution import solve_network
from .catalogue import occupations
from .finding import FAR, POSSIBLE, Cause, Finding, Mistake
from .linear import Candidate, beyond_noise

_GROSS = 50.0  # standard deviations
_BENT = 0.01  # of the sight
_ONE_VOTE = 60.0  # the cost of a value that fits nowhere
_A_MISTAKE, _A_FREE_SIZE = 25.0, 15.0
_TRIED_VALUES = 120_000  # in all the copies together


@dataclass(frozen=True)
class Solved:
    """A network without the values that fail their test."""

    estimator: Estimator
    fit: Fit

    @property
    def network(self) -> Network:
        return self.estimator.equations.network

    @property
    def coordinates(self) -> Floats:
        """As listed for what took no part: a wrong id may be the reason for that."""
        equations, listed = self.estimator.equations, self.network.points.coordinates()
        involved = equations.coordinates(equations.involved)
        return np.where(involved, equations.coordinates(self.fit.state), listed)

    def gross(self) -> Bools:
        """By measurement."""
        equations, fit = self.estimator.equations, self.fit
        values, size = equations.values, np.abs(fit.residuals)
        lever = np.where(values.angular, 1.0, equations.sight) * (values.kind <= Kind.SLOPE_DIST)
        far = np.zeros(len(self.network.measurements), dtype=bool)
        far[equations.used] = (size > _GROSS * fit.sd) & (size > _BENT * lever)
        return far

    def cost(self, scale: float, wanted: Bools) -> float:
        """χ², in which no vote costs more than a mistake. `wanted` values must not go missing."""
        values, used = self.network.measurements, self.estimator.equations.used
        cap = _ONE_VOTE / np.bincount(values.repeats)[values.repeats]
        costs = np.where(wanted, cap / 2, 0.0)
        square = (self.fit.residuals / self.fit.sd / scale) ** 2
        failing = (self.fit.factors == 0) | (square > _ONE_VOTE)
        costs[used] = np.where(failing, np.maximum(cap[used], np.minimum(square, 20.0)), square)
        return float(costs.sum())


@dataclass(frozen=True)
class _Repair:
    mistake: Mistake
    network: Network
    free_sizes: int = 0
    moved: int = -1  # the point of the copy whose new place says how large the mistake is
    promise: float = 0.0  # how many gross votes it may cure


@dataclass(frozen=True)
class Repaired:
    solved: Solved  # the corrected copy
    rows: Ints  # the measurements that were changed or left out
    finding: Finding | None  # None: the copy only shows where the points are


def needs_repair(solved: Solved) -> bool:
    """One vote that is grossly off, with nothing else failing, is just a wrong value."""
    failing = solved.gross()
    if not failing.any():
        return False
    failing[solved.estimator.equations.used[solved.fit.factors == 0]] = True
    return gross_votes(solved) > 1 or 1 < _votes(solved.network.measurements, failing) <= 4


def gross_votes(solved: Solved) -> int:
    return _votes(solved.network.measurements, solved.gross())


def best_repair(
    solved: Solved, suspects: list[Candidate], settings: Settings, progress: Progress
) -> Repaired | None:
    """`suspects` are linear causes that nearly explain the misfit. Their rows may be left out."""
    network, gross = solved.network, solved.gross()
    repairs = [*_renamings(solved, gross), *_moves(solved, gross), *_omissions(solved, suspects)]
    repairs.sort(key=lambda repair: -repair.promise)
    room = int(np.clip(_TRIED_VALUES // len(gross), 1, 12))
    hopeful = [repair for repair in repairs if repair.promise > (0.9 if room < 5 else -1)][:room]
    tried = _tried(hopeful, settings, progress)
    if not tried:
        return None

    misfits = [typical_misfit(each.fit) for each in (solved, *(copy for _, copy in tried))]
    scale = max(1.0, float(np.median(np.sort(np.nan_to_num(misfits, nan=1.0))[:3])))
    live = network.measurements.omission == Omission.NONE
    costs = [
        copy.cost(scale, live & (repair.network.measurements.omission == Omission.NONE))
        + _A_MISTAKE
        + _A_FREE_SIZE * repair.free_sizes
        for repair, copy in tried
    ]
    order = np.argsort(costs, kind="stable").tolist()
    (best, copy), least = tried[order[0]], costs[order[0]]
    if least >= solved.cost(scale, live):
        return None
    rivals = [(*tried[i], costs[i] - least) for i in order if costs[i] - least <= POSSIBLE]
    mistakes = [_named(repair, other, solved, cost) for repair, other, cost in rivals]
    if mistakes[0] is None:
        return Repaired(copy, best.mistake.rows, None)
    size = len(network.points)
    apart = [
        np.nansum((other.coordinates[:size] - copy.coordinates[:size]) ** 2, axis=1)
        for _, other, _ in rivals[1:]
    ]
    unsettled = np.flatnonzero(beyond_noise(solved.estimator, solved.fit, apart))
    finding = Finding([mistake for mistake in mistakes if mistake], unsettled=unsettled)
    return Repaired(copy, best.mistake.rows, finding)


def _tried(
    repairs: list[_Repair], settings: Settings, progress: Progress
) -> list[tuple[_Repair, Solved]]:
    """Once one leaves nothing gross, only those as thrifty and as promising can still rival it."""
    tried: list[tuple[_Repair, Solved]] = []
    cure: _Repair | None = None
    for repair in repairs:
        if cure and repair.free_sizes > cure.free_sizes:
            continue
        if cure and not cure.free_sizes and repair.promise < max(cure.promise - 1.5, 0.5):
            continue
        copy = _solved(repair.network, settings, progress)
        if copy and not copy.gross()[repair.mistake.rows].any():
            tried.append((repair, copy))
            cure = repair if not copy.gross().any() else cure
    return tried


def _solved(network: Network, settings: Settings, progress: Progress) -> Solved | None:
    try:
        solution = solve_network(network, settings, progress.quiet(), TRIAL_EFFORT)
        fit = solution.sound
        test = OutlierTest(settings, len(fit.sd))
        if (np.abs(fit.w) * (fit.factors > 0)).max() > test.limit and (fit.factors > 0).all():
            fit = find_blunders(solution.estimator, fit, test).clean
    except (SurveyError, NoConvergence, Singular):
        return None
    return Solved(solution.estimator, fit)


def _named(repair: _Repair, copy: Solved, solved: Solved, cost: float) -> Mistake | None:
    """The mistake with its size. None if it is small enough for a linear test to name."""
    mistake, network = dataclasses.replace(repair.mistake, cost=cost), solved.network
    if mistake.cause is Cause.VALUE:
        return None
    if repair.moved < 0:
        return mistake
    named = mistake.station if mistake.target < 0 else mistake.target
    listed = mistake.cause is Cause.CONTROL
    before = network.points.coordinates() if listed else copy.coordinates
    offset = copy.coordinates[repair.moved] - before[named]
    size, offset = math.hypot(*offset[:2]), np.nan_to_num(offset)
    if size * network.plane.metres > FAR:
        return dataclasses.replace(mistake, size=size, offset=offset * [1, 1, 0])
    if listed and abs(offset[2]) * network.plane.metres > FAR:
        return dataclasses.replace(mistake, size=-float(offset[2]), offset=offset * [0, 0, 1])
    return None


def _votes(values: Measurements, rows: Bools) -> int:
    """Repeats of a value are one vote, also in several setups."""
    columns = (values.kind, values.station, values.target, values.backsight)
    return len(set(zip(*(column[rows].tolist() for column in columns))))


def _troubled_stays(values: Measurements, gross: Bools) -> Iterator[Bools]:
    """The rows of the few occupations that hold the most gross votes, or that sight those."""
    stay = np.where(values.target >= 0, occupations(values), -1)
    labels = np.unique(stay[gross & (stay >= 0)])
    labels = labels[np.argsort(-np.bincount(stay[gross & (stay >= 0)])[labels])][:20].tolist()
    for label in sorted(labels, key=lambda label: -_votes(values, gross & (stay == label)))[:4]:
        yield (stay == label) & (values.omission == Omission.NONE)


def _renamings(solved: Solved, gross: Bools) -> Iterator[_Repair]:
    network, values = solved.network, solved.network.measurements
    is_named = network.points.id.__getitem__  # a point that an earlier repair added has no id
    for stay in _troubled_stays(values, gross):
        station = int(values.station[stay][0])
        ends = np.r_[values.target[stay], values.backsight[stay]]
        targets = np.unique(ends[ends >= 0]).tolist()
        off = [t for t in targets if (_sight(values, stay, t) & gross).any()][:4]
        parts = {target: _parts(values, _sight(values, stay, target), gross) for target in off}
        for first, second in _likely_pairs(solved, targets, off):
            one, other = (parts.get(t, [_sight(values, stay, t)])[0] for t in (first, second))
            both = np.flatnonzero(one | other)
            mistake = Mistake(Cause.SWAPPED, both, station, first, other=second)
            yield _renamed(solved, gross, stay, mistake, {first: second, second: first})
        for target, rows in ((each, part) for each in off for part in parts[each]):
            mistake = Mistake(Cause.WRONG_ID, np.flatnonzero(rows), station, target)
            for meant in filter(is_named, _likely_targets(solved, stay, rows, target)):
                named = dataclasses.replace(mistake, other=meant)
                yield _renamed(solved, gross, stay, named, {target: meant})
            if _votes(values, rows & gross) > 1:
                yield _at_a_new_point(network, gross, mistake)
        setups = stay & np.isin(values.setup, values.setup[stay & gross])
        for own in [stay] if (setups == stay).all() else [stay, setups]:
            for meant in filter(is_named, _likely_stations(solved, own)):
                mistake = Mistake(Cause.WRONG_ID, np.flatnonzero(own), station, other=meant)
                yield _renamed(solved, gross, own, mistake, {station: meant})
            if values.in_plane[own].any():
                yield _at_a_new_point(
                    network, gross, Mistake(Cause.WRONG_ID, np.flatnonzero(own), station)
                )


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
) -> _Repair:
    """Its promise is what it cures with the points where they are now."""
    values = _with_names(solved.network.measurements, mistake.rows, names)
    network, rows = dataclasses.replace(solved.network, measurements=values), np.flatnonzero(stay)
    equations = Equations(network, rows, Settings(reduction=Reduction.NONE))
    size = np.abs(equations.linearise(equations.start(solved.coordinates))[0])
    lever = np.where(equations.values.angular, 1.0, equations.sight)
    lever = lever * (equations.values.kind <= Kind.SLOPE_DIST)
    left = np.zeros(len(values), dtype=bool)
    left[rows] = (size > _GROSS * equations.sd) & (size > _BENT * lever)
    cured = _votes(values, gross & stay) - _votes(values, left)
    return _Repair(mistake, network, promise=max(cured, -0.5))


def _at_a_new_point(network: Network, gross: Bools, mistake: Mistake) -> _Repair:
    """The station or the target is none of the network's points."""
    named, new = mistake.station if mistake.target < 0 else mistake.target, len(network.points)
    values = _with_names(network.measurements, mistake.rows, {named: new})
    points = concatenated(network.points, Points.of([""]))
    own = select(values, mistake.rows)
    sizes = 2 * bool(own.in_plane.any()) + bool(own.in_height.any())
    promise = _votes(own, gross[mistake.rows]) - 0.7
    return _Repair(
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
    return np.minimum(np.nan_to_num(np.abs(miss), nan=1.0) / (5 * _BENT), 1.0)


def _moves(solved: Solved, gross: Bools) -> Iterator[_Repair]:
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
        yield _Repair(mistake, copy, 2, point, _votes(values, gross & own) - 0.6)


def _omissions(solved: Solved, suspects: list[Candidate]) -> Iterator[_Repair]:
    network, values = solved.network, solved.network.measurements
    promise = gross_votes(solved) - 1.5
    for suspect in suspects:
        rows = solved.estimator.equations.used[suspect.matrix[0]]
        omission = values.omission.copy()
        omission[rows] = Omission.SWITCHED_OFF
        copy = dataclasses.replace(
            network, measurements=dataclasses.replace(values, omission=omission)
        )
        yield _Repair(Mistake(Cause.VALUE, rows), copy, 1, promise=promise)
