"""Names the causes of what fails, by handing the book around it to the engine.

Targets and heights are computed one by one, which shows that something is wrong but not what.
A job in which nothing of that fails is never adjusted again.
"""

from __future__ import annotations

import contextlib
import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, group_any, group_max, pair_key, rank_in_group, select
from ..measurements import Kind, Measurements
from ..messages import SurveyError
from ..network.building import build_network
from ..network.mistakes.finding import Cause, Finding, Mistake
from ..network.model import Network
from ..network.result import Adjustment, Status
from ..progress import Progress
from ..settings import Dimension, Outliers, Settings
from ..survey import Observations, Role
from .heights import SD_TAPED, Heights
from .intersection import Failure
from .parts import Part, adjust_apart
from .repeats import sight_numbers
from .result import Basis, PointResults, ValueResults, in_use, updated
from .stations import Stations
from .tapes import TapeChecks

_MOST_FAILING = 100  # targets, the worst first
_WITNESSES = 12  # sound targets of a setup: they tell its mistakes from those of one sight


@dataclass(frozen=True)
class Outcome:
    """What the steps gave, before any cause is named."""

    points: PointResults
    values: ValueResults
    checks: TapeChecks
    heights: Heights


@dataclass(frozen=True)
class Review:
    """The adjustment that has the findings. They count points and values as its network does."""

    adjustment: Adjustment | None
    points: Ints  # the index of each of its points in the whole network
    entries: Ints  # by its measurement: the index of the row in the whole book, or −1

    @classmethod
    def of(cls, whole: Network, part: Part, adjustment: Adjustment | None) -> Review:
        return cls(adjustment, part.points, whole.measurements.entry[part.rows])

    @property
    def findings(self) -> list[Finding]:
        return self.adjustment.findings if self.adjustment else []

    @property
    def mistakes(self) -> list[Finding]:
        return self.adjustment.mistakes if self.adjustment else []

    def spoilt_by(self, mistake: Mistake, values: Measurements) -> Bools:
        """Among the `values` of the whole network, where slope distances are reduced."""
        if not self.adjustment:
            return np.zeros(len(values), dtype=bool)
        kind = self.adjustment.network.measurements.kind[mistake.rows]
        kind = np.where(kind == Kind.SLOPE_DIST, Kind.DISTANCE, kind)
        if mistake.cause in (Cause.TARGET_HEIGHT, Cause.INSTRUMENT_HEIGHT):
            kind = np.where(kind == Kind.DISTANCE, Kind.ZENITH, kind)
        keys = pair_key(self.entries[mistake.rows], kind, len(Kind))
        return np.isin(pair_key(values.entry, values.kind, len(Kind)), keys) & (values.entry >= 0)


def review(
    basis: Basis,
    stations: Stations,
    outcome: Outcome,
    book: Observations,
    taped: Ints,
    progress: Progress,
) -> Review:
    """`book` is corrected as the measurements are. Those `taped` are the first of the tapes."""
    values, results, checks = basis.network.measurements, outcome.values, outcome.checks
    of_stations = Review.of(stations.whole, stations.part, stations.adjustment)
    failing = np.isin(results.status, [Status.SUSPECT, Status.REMOVED])
    failing[stations.rows] = False
    contradictory = outcome.points.failure == Failure.CONTRADICTORY.text
    if not (failing.any() or checks.failed.any() or contradictory.any()):
        return of_stations

    near = _points_around(basis, stations, outcome, failing, contradictory)
    served = (results.status != Status.UNUSED) | (in_use(values) & values.touching(contradictory))
    served[taped] = False
    in_book = group_any(values.entry, served & (values.entry >= 0), len(book))
    network, settings = stations.whole, replace(basis.settings, outliers=Outliers.REMOVE)
    if (failing & values.in_height).any():
        network, settings = _with_heights(basis, outcome.heights, book, settings, progress)
    every = network.measurements
    rows = in_use(every) & ~every.touching(~near) & np.append(in_book, True)[every.entry]
    network = _with_tapes(_started(network, outcome.points), checks, values.entry[taped], near)
    rows = np.r_[np.flatnonzero(rows), len(every) : len(network.measurements)]
    with contextlib.suppress(SurveyError):  # the failures stay flagged, without a name
        part, adjustment, _, _ = adjust_apart(network, rows, settings, progress.quiet())
        if adjustment and adjustment.mistakes:
            return Review.of(network, part, adjustment)
    return of_stations


def _points_around(
    basis: Basis, stations: Stations, outcome: Outcome, failing: Bools, contradictory: Bools
) -> Bools:
    """The known points and stations, the targets that fail, and some more of the same setups."""
    values, checks, size = basis.network.measurements, outcome.checks, len(contradictory)
    held = stations.members | (basis.network.points.height_role != Role.NEW)
    w = np.nan_to_num(np.abs(outcome.values.w[failing]), nan=np.inf)
    ends = np.r_[values.target[failing], values.station[failing], values.backsight[failing]]
    worst = np.nan_to_num(group_max(ends % (size + 1), np.tile(w, 3), size + 1)[:-1])
    worst[contradictory | checks.suspect] = np.inf
    worst[held] = 0.0
    chosen = np.zeros(size, dtype=bool)
    chosen[np.argsort(-worst, kind="stable")[:_MOST_FAILING]] = True
    chosen &= worst > 0

    sights = outcome.values.taken & (values.target >= 0)
    lines = np.unique(pair_key(values.target, values.station, size)[sights])
    sound = (np.bincount(lines // size, minlength=size) > 1) & ~held & (worst == 0)
    involved = np.isin(values.setup, values.setup[failing | values.touching(chosen)])
    pairs = pair_key(values.setup, values.target, size)[sights & involved & sound[values.target]]
    setup, target = np.divmod(np.unique(pairs), size)
    chosen[target[rank_in_group(setup) < _WITNESSES]] = True
    taped = (checks.status != Status.UNUSED) & (chosen[checks.start] | chosen[checks.end])
    chosen[np.r_[checks.start[taped], checks.end[taped]]] = True
    return held | chosen


def _with_heights(
    basis: Basis, heights: Heights, book: Observations, settings: Settings, progress: Progress
) -> tuple[Network, Settings]:
    """The spatial network, with the allowances that the tests of the heights had."""
    network, values = basis.network, basis.network.measurements
    taping = SD_TAPED / network.plane.metres / math.sqrt(2)  # of hi, and of ht
    settings = replace(
        settings, dimension=Dimension.SPATIAL, sd_heights=max(settings.sd_heights, taping)
    )
    levelled = values.kind == Kind.DH
    book = updated(book, values.entry[levelled], sd_dh=heights.tested_sd[levelled])
    return build_network(network.points, book, network.plane, settings, progress.quiet()), settings


def _started(network: Network, found: PointResults) -> Network:
    """From the places that were found, which also settles the side of each arc section."""
    rows, (east, north, _) = found.found, found.coordinates[found.found].T
    return replace(network, points=updated(network.points, rows, east=east, north=north))


def _with_tapes(network: Network, checks: TapeChecks, entries: Ints, near: Bools) -> Network:
    """`entries` are the rows of the book in which the first tapes stand."""
    tapes, values = checks.tapes, network.measurements
    entry = np.r_[entries, np.full(len(tapes.row) - len(entries), -1)]
    kept = (checks.status != Status.UNUSED) & near[checks.start] & near[checks.end]
    tapes, ends = select(tapes, kept), (checks.start[kept], checks.end[kept])
    sd: Floats = np.where(tapes.sd > 0, tapes.sd, np.nan)
    added = np.arange(len(sd)) + len(values)
    values = values.extended(Kind.DISTANCE, *ends, tapes.taped, sd)
    return replace(network, measurements=updated(values, added, row=tapes.row, entry=entry[kept]))


def removable_sights(found: Review, values: Measurements, members: Bools) -> Bools:
    """The sights to targets that one cause spoils, if no rival blames other rows."""
    spoilt = np.zeros(len(values), dtype=bool)
    if not found.adjustment or found.adjustment.riddled:
        return spoilt
    for finding in found.mistakes:
        rows = found.entries[finding.best.rows]
        certain = all(np.isin(found.entries[rival.rows], rows).all() for rival in finding.tied)
        if finding.removable and certain and finding.best.target >= 0:
            spoilt |= found.spoilt_by(finding.best, values)
    return spoilt & values.touching(~members)


def unaccounted_repeats(found: Review, values: Measurements, removed: Bools, size: int) -> Bools:
    """By point: repeats of a sight to it are `removed`, and no one cause spoils them all."""
    rows = np.flatnonzero(removed)
    if len(rows) < 2:
        return np.zeros(size, dtype=bool)
    gone = select(values, rows)
    sight = sight_numbers(gone, size)
    count = np.bincount(sight)
    unexplained = count > 1
    for finding in found.mistakes:
        unexplained &= np.bincount(sight, found.spoilt_by(finding.best, gone)) < count
    return gone.count_at_points(unexplained[sight], size) > 0


def reached_by_causes(
    found: Review, values: Measurements, outcome: Outcome, members: Bools
) -> Bools:
    """By point: the targets without a check of their own, of setups that a cause spoils."""
    taken, spoilt = outcome.values.taken, np.zeros(len(values), dtype=bool)
    for finding in found.mistakes:
        spoilt |= _setups_spoilt(found, finding.best, values, taken & ~values.touching(~members))
    plane, height = (
        values.count_at_points(spoilt & taken & part, len(members)) > 0
        for part in (~values.in_height, values.in_height)
    )
    return (plane & ~outcome.points.checked | height & outcome.heights.unchecked) & ~members


def _setups_spoilt(found: Review, mistake: Mistake, values: Measurements, feeding: Bools) -> Bools:
    """The values of those setups. The `feeding` values are those to its backsights."""
    if mistake.cause >= Cause.SCALE:
        return values.kind == Kind.DISTANCE
    rows, spoilt = found.spoilt_by(mistake, values), np.zeros(len(values), dtype=bool)
    if mistake.cause is Cause.CONTROL:
        standing = values.station == found.points[mistake.station]
        rows &= standing | feeding & (values.kind == Kind.DIRECTION)
    elif mistake.target >= 0:
        rows &= feeding & (values.kind == Kind.DIRECTION)
    for part in (values.in_height, ~values.in_height):
        spoilt |= part & np.isin(values.setup, values.setup[rows & part])
    return spoilt
