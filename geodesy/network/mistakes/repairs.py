"""Mistakes too large for a linear test: wrong and exchanged names, and control far from its place.

Each is corrected in a copy of the network, which is solved afresh. The one whose copy fits best,
for the least freedom, is taken. The user's data is never changed.
"""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Ints
from ...measurements import Omission
from ...messages import SurveyError
from ...progress import Progress
from ...settings import Settings
from ..approximation.search import TRIAL_EFFORT
from ..diagnosis import typical_misfit
from ..estimation import NoConvergence, Singular
from ..model import Network
from ..outliers import OutlierTest, find_blunders
from ..solution import solve_network
from .finding import FAR, POSSIBLE, Cause, Finding, Mistake
from .linear import Candidate, beyond_noise
from .proposals import Repair, proposals
from .solved import Solved

_A_MISTAKE, _A_FREE_SIZE = 25.0, 15.0
_TRIED_VALUES = 120_000  # in all the copies together


@dataclass(frozen=True)
class Repaired:
    solved: Solved  # the corrected copy
    rows: Ints  # the measurements that were changed or left out
    finding: Finding | None  # None: the copy only shows where the points are


def best_repair(
    solved: Solved, suspects: list[Candidate], settings: Settings, progress: Progress
) -> Repaired | None:
    """`suspects` are linear causes that nearly explain the misfit. Their rows may be left out."""
    network, gross = solved.network, solved.gross()
    repairs = proposals(solved, suspects)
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
    repairs: list[Repair], settings: Settings, progress: Progress
) -> list[tuple[Repair, Solved]]:
    """Once one leaves nothing gross, only those as thrifty and as promising can still rival it."""
    tried: list[tuple[Repair, Solved]] = []
    cure: Repair | None = None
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


def _named(repair: Repair, copy: Solved, solved: Solved, cost: float) -> Mistake | None:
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
