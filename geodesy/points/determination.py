"""Resection, intersection and polar points from end to end: stations first, then targets."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..angles import circular_median
from ..arrays import (
    Bools,
    Floats,
    Ints,
    blanks,
    concatenated,
    group_any,
    group_sum,
    pair_key,
    select,
)
from ..measurements import Kind, Omission
from ..messages import SurveyError, listing, tr
from ..network.building import build_network
from ..network.ground import ground_heights
from ..network.model import Network
from ..network.result import Status
from ..network.weights import sd_of_angles
from ..plane import Plane
from ..progress import Progress
from ..reduction.projection import Projection
from ..settings import Dimension, Settings
from ..survey import Observations, Points, Role
from .crossing import Side
from .drift import Drift, find_drift, without_drift
from .heights import add_heights
from .result import Determination, first_few, in_use
from .sighting import place_targets
from .stations import Stations, fix_stations, record_stations
from .tapes import TapeChecks, Tapes, check_tapes
from .targets import Targets


class Task(Enum):
    RESECTION = 0
    INTERSECTION = 1
    POLAR = 2


@dataclass(frozen=True)
class Options:
    task: Task
    drift: bool = False
    side: Side = Side.NOT_STATED
    sides: Ints | None = None  # by row of the book
    least_cut: float = 0.0  # below it a point is weak
    tapes: Tapes | None = None
    sd_tape: float = 0.01
    tape_tolerance: float | None = None


@dataclass(frozen=True)
class Survey:
    options: Options
    result: Determination
    stations: Stations
    targets: Targets
    drift: Drift | None
    checks: TapeChecks
    rises: Floats  # by measurement: the height difference that a zenith gave


def determine(
    points: Points,
    book: Observations,
    plane: Plane,
    settings: Settings,
    options: Options,
    progress: Progress,
) -> Survey:
    """Points that cannot be computed stay blank, each with its reason. Precision is a priori."""
    settings = dataclasses.replace(settings, dimension=Dimension.PLANE, a_priori=True)
    network = build_network(_as_control(points), book, plane, settings, progress)
    values, known = network.measurements, network.points.role != Role.NEW
    size, sighted = len(known), values.target >= 0
    named = values.count_at_points(sighted & (values.omission != Omission.SWITCHED_OFF), size) > 0
    values.omission[~sighted & ~named[values.station]] = Omission.UNDETERMINED
    occupied = group_any(values.station, sighted & (values.omission != Omission.SWITCHED_OFF), size)
    wanted = ~known & (occupied if options.task is Task.RESECTION else named)
    _refuse_pointless(network, named, wanted, options.task)

    drift = find_drift(network, known) if options.drift else None
    if drift:
        network = without_drift(network, drift)
        values.omission[drift.spent] = Omission.DERIVED
    references = _orient_by_azimuths(network, known, settings)
    east, north = network.points.east[known & named], network.points.north[known & named]
    projection = Projection.at(east, north, plane, settings, progress)
    used = np.flatnonzero(in_use(values))
    ground = ground_heights(network, used, settings, progress) if projection else None
    stations = _stations(network, wanted, ground, settings, options.task, progress)

    held = known & occupied & (options.task is not Task.RESECTION)
    yielding = (points.role == Role.WEIGHTED) | (points.height_role == Role.WEIGHTED)
    held[network.points.find(points.id[yielding])] = False
    if (held & (network.points.role == Role.WEIGHTED)).any():
        stations = dataclasses.replace(stations, held=held)
    if options.task is not Task.RESECTION:
        wanted &= ~references | (values.count_at_points(in_use(values), size) > 1)
    result = Determination.blank(network, settings, wanted)
    if drift:
        result.values.skip(drift.spent, tr("served to find the drift of the circle"))
    record_stations(stations, result)
    targets = Targets.blank(result, stations, projection, ground)
    outside = in_use(values) & values.touching(~stations.members)
    taped = outside & (values.kind == Kind.DISTANCE) & ~values.touching(stations.members)
    if options.task is Task.RESECTION:
        result.values.skip(outside, tr("its target is neither a known point nor a station"))
        taped[:] = False
    else:
        side = np.zeros(len(values), dtype=np.int64)
        if options.sides is not None:
            side = options.sides[values.entry] * (values.kind == Kind.DISTANCE)
        rows, polar = np.flatnonzero(outside & ~taped), options.task is Task.POLAR
        place_targets(targets, rows, side, options.side, polar, progress.part(0.2, 0.9))
        result.points.weak[np.nan_to_num(result.points.cut, nan=np.pi) < options.least_cut] = True
    result.values.skip(taped, tr("served as a check between two new points"))
    checks = check_tapes(_tapes(network, taped, options), targets, options.tape_tolerance, progress)

    scale, vertical = np.ones(len(values)), values.kind == Kind.ZENITH
    vertical &= ~values.touching(~result.points.placed)
    scale[vertical] = targets.ground_scale(values.station[vertical], values.target[vertical])
    rises = add_heights(result, scale, held, progress)
    result.values.reason[values.converted & (result.values.status == Status.OK)] = tr(
        "computed from the slope sight"
    )
    return Survey(options, result, stations, targets, drift, checks, rises)


def _as_control(points: Points) -> Points:
    """Whatever is placed and not new is known, and weighted if it has standard deviations."""
    role = np.where((points.role == Role.NEW) | ~points.placed, Role.NEW, Role.FIXED)
    role[(role == Role.FIXED) & (points.sd_east > 0) & (points.sd_north > 0)] = Role.WEIGHTED
    blank = (points.height_role == Role.NEW) | np.isnan(points.height)
    height_role = np.where(blank, Role.NEW, Role.FIXED)
    height_role[~blank & (points.sd_height > 0)] = Role.WEIGHTED
    return dataclasses.replace(points, role=role, height_role=height_role)


def _refuse_pointless(network: Network, named: Bools, wanted: Bools, task: Task) -> None:
    ids, known = network.points.id, network.points.role != Role.NEW
    if not (known & named).any():
        raise SurveyError(
            tr(
                "{source} names none of the known points ({control}), only {observed}. Check the "
                "ids.",
                source=network.source,
                control=listing(ids[known], 5) or "–",
                observed=listing(ids[named], 5),
            )
        )
    if not wanted.any():
        stations = tr(
            "{source}: every station already has coordinates. To resect one, take it out of the "
            "points or give it the role new.",
            source=network.source,
        )
        targets = tr(
            "{source}: every point already has coordinates. To compute one, take it out of the "
            "points or give it the role new.",
            source=network.source,
        )
        raise SurveyError(stations if task is Task.RESECTION else targets)


def _orient_by_azimuths(network: Network, known: Bools, settings: Settings) -> Bools:
    """A setup that sees no known point, but has an azimuth beside a direction, reads azimuths.

    Returns the targets of those rows. They may be mere reference marks.
    """
    values, size = network.measurements, len(known)
    directions = in_use(values) & (values.kind == Kind.DIRECTION)
    azimuths = np.flatnonzero(in_use(values) & (values.kind == Kind.AZIMUTH))
    if not len(azimuths) or not directions.any():
        return np.zeros(size, dtype=bool)
    count, beside = int(values.setup.max()) + 1, np.full(len(network.book), -1)
    beside[values.entry[azimuths]] = azimuths
    directions &= ~group_any(values.setup, directions & known[values.target], count)[values.setup]
    rows = np.flatnonzero(directions & (beside[values.entry] >= 0))
    azimuths, setup = beside[values.entry[rows]], values.setup[rows]
    turn = circular_median(setup, values.value[azimuths] - values.value[rows], count)
    variance = sd_of_angles(values, settings) ** 2
    spread = group_sum(setup, variance[rows] + variance[azimuths], count)
    spread /= np.maximum(np.bincount(setup, minlength=count), 1)
    turned = directions & ~np.isnan(turn)[values.setup]
    values.kind[turned] = Kind.AZIMUTH
    values.value[turned] += turn[values.setup[turned]]
    values.sd[turned] = np.sqrt(variance + spread[values.setup])[turned]
    values.omission[rows] = Omission.DERIVED
    return np.bincount(values.target[rows], minlength=size) > 0


def _stations(
    network: Network,
    wanted: Bools,
    ground: Floats | None,
    settings: Settings,
    task: Task,
    progress: Progress,
) -> Stations:
    """A setup that the known points do not settle gets a second try, with some of its targets."""
    values, size = network.measurements, len(wanted)
    live, members = in_use(values), network.points.role != Role.NEW
    height = blanks(size) if ground is None else ground
    network = dataclasses.replace(
        network, points=dataclasses.replace(network.points, height=height)
    )
    if task is Task.RESECTION:
        return fix_stations(network, members | wanted, settings, progress)
    members |= group_any(values.station, live & values.angular, size)
    # What ties two new points together cannot be solved point by point.
    chained = (values.kind == Kind.ANGLE) & ~members[values.target] & ~members[values.backsight]
    chained |= values.of_kind(Kind.D_EAST, Kind.D_NORTH)
    members |= values.count_at_points(live & chained, size) > 0
    stations = fix_stations(network, members, settings, progress)

    sights = select(values, live & values.angular & ~members[values.target])
    unoriented = (sights.kind == Kind.DIRECTION) & np.isnan(stations.setups[1][sights.setup])
    stuck = unoriented | ~stations.placed[sights.station]
    if not stuck.any():
        return stations
    count = len(stations.setups[1])
    pairs = np.unique(pair_key(sights.target, sights.setup, count))
    seen_from = np.bincount(pairs // count, minlength=size)
    shared = stuck & (seen_from[sights.target] > 1)
    tie = first_few(sights.setup[shared], sights.target[shared], size)
    if not len(tie):
        return stations
    members = members.copy()
    members[tie] = True
    second = fix_stations(network, members, settings, progress)
    useless = members & ~stations.members & ~second.placed
    if useless.any():
        second = fix_stations(network, members & ~useless, settings, progress)
    oriented = [np.isfinite(each.setups[1]).sum() for each in (stations, second)]
    gained = (
        oriented[1] > oriented[0] or (second.placed & stations.members & ~stations.placed).any()
    )
    return second if gained else stations


def _tapes(network: Network, rows: Bools, options: Options) -> Tapes:
    values, ids = select(network.measurements, rows), network.points.id
    tapes = Tapes(values.row, ids[values.station], ids[values.target], values.value, values.sd)
    if options.tapes is not None:
        tapes = concatenated(tapes, options.tapes)
    return dataclasses.replace(tapes, sd=np.where(np.isnan(tapes.sd), options.sd_tape, tapes.sd))
