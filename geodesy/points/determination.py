"""Resection, intersection and polar points from end to end: stations first, then targets."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ..angles import circular_median
from ..arrays import Bools, Floats, Ints, concatenated, group_any, group_sum, select, texts
from ..inheritance import lacking_control_text
from ..measurements import Kind, Measurements, Omission
from ..messages import SurveyError, listing, tr
from ..network.building import build_network
from ..network.ground import ground_heights
from ..network.model import Network
from ..network.result import Status
from ..plane import Plane
from ..progress import Progress
from ..readings.precision import sd_of_angles
from ..reduction.projection import Projection
from ..settings import Dimension, Outliers, Settings
from ..survey import Observations, Points, Role
from .doubts import find_doubts
from .drift import Drift, find_drift, without_drift
from .heights import Heights, find_heights
from .helmert import Helmert, at_helmert_positions, fit_helmert, with_scales
from .intersection import Side
from .mark_residuals import MarkResiduals, mark_residuals
from .result import Basis, Determination, PointResults, ValueResults, in_use, latest, updated
from .review import Outcome, Review, removable_sights, review
from .station_results import station_results
from .stations import Stations, fix_stations, orient_setups
from .suspect_control import from_suspect_control
from .tapes import TapeChecks, Tapes, check_tapes
from .targets import Targets, place_targets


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
    helmert: bool = False  # of a resection


@dataclass(frozen=True)
class Survey:
    options: Options
    result: Determination
    projection: Projection | None
    stations: Stations
    targets: Targets
    drift: Drift | None
    checks: TapeChecks
    rises: Floats  # by measurement: the height difference that a zenith gave
    marks: MarkResiduals | None  # of a resection
    helmert: Helmert | None
    review: Review


def determine(
    points: Points,
    book: Observations,
    plane: Plane,
    settings: Settings,
    options: Options,
    progress: Progress,
) -> Survey:
    """Computes the new points of a field book one by one, from known points that do not move.

    The steps, each in the module of its name:

    1. `stations`: resects the unknown stations, and orients every setup.
    2. `targets`: intersects each target from the stations, and adjusts it on its own.
    3. `tapes`: checks the finished points against taped distances.
    4. `heights`: carries heights along the zeniths and height differences.
    5. `review`: names the causes of what fails. If outliers are to go, steps 2 to 4 are repeated
       without the sights that these spoil.

    Of `points`, those with coordinates are known, unless their role is new. `book` has its angles
    in radians. `options.task` says which points are wanted: a resection computes only stations,
    and a polar point needs a direction and a distance from one station. Whatever `settings` say,
    positions are computed in the plane and precision is a priori.

    In the `result`, `points` runs over `network.points` and `values` over `network.measurements`.
    A point that cannot be computed stays blank, with its reason in `points.failure`. Raises
    `SurveyError` if the book names no known point, or none to compute.

    >>> known = Points.of(["A", "B"], east=[0, 100], north=[0, 0])
    >>> book = Observations.of(["A", "B"], ["P", "P"], azimuth=np.radians([45, 315]))
    >>> survey = determine(known, book, Plane(), Settings(), Options(Task.INTERSECTION), Progress())
    >>> found = survey.result.points
    >>> found.coordinates[found.found, :2].round(3).tolist()
    [[50.0, 50.0]]
    """
    settings = dataclasses.replace(settings, dimension=Dimension.PLANE, a_priori=True)
    if options.helmert:  # the scale comes from all marks, and would outlive one that was removed
        settings = dataclasses.replace(settings, outliers=Outliers.FLAG)
    network = build_network(_as_control(points), book, plane, settings, progress)
    known, resection = network.points.role != Role.NEW, options.task is Task.RESECTION
    named, occupied = _named_and_occupied(network)
    wanted = ~known & (occupied if resection else named)
    _refuse_pointless(network, named, wanted, options.task)

    network = _without_idle_control(network, named)
    drift = find_drift(network, known) if options.drift else None
    if drift:
        network = without_drift(network, drift)
    network, reference_marks = _orient_by_azimuths(network, known, settings)
    basis = _basis(network, known & named, settings, progress)
    held = known & occupied & ~_declared_weighted(points, network) & (not resection)
    scales = _helmert_scales(basis, known, wanted, progress) if options.helmert else None
    if scales:
        basis = with_scales(basis, scales)
        network = basis.network
    if resection:
        stations = fix_stations(basis, known | wanted, progress)
    else:
        stations = orient_setups(basis, held, progress)
        counts = network.measurements.count_at_points(in_use(network.measurements), len(known))
        wanted &= ~reference_marks | (counts > 1)
    control, station_values = station_results(basis, stations, wanted)

    sights, taped, unused = _sort_values(network.measurements, stations.members, drift, resection)
    sides, polar = _sides(network.measurements, options), options.task is Task.POLAR
    tapes = _tapes(network, taped, options)

    def without(spoilt: Bools, log: Progress) -> tuple[Targets, ValueResults, Outcome]:
        part = log.part(0.2, 0.9)
        targets = place_targets(
            basis, stations, control, sights, sides, options.side, polar, spoilt, part
        )
        checks = check_tapes(basis, stations, targets, tapes, options.tape_tolerance, log)
        in_plane = latest(unused, station_values, targets.values)
        heights = find_heights(basis, targets.points, in_plane.taken, held, spoilt, log)
        found = _final_points(targets.points, checks, heights, options.least_cut)
        values = _final_values(network.measurements, in_plane, heights)
        return targets, in_plane, Outcome(found, values, checks, heights)

    targets, in_plane, outcome = without(np.zeros(len(network.measurements), dtype=bool), progress)
    causes = review(basis, stations, outcome, _corrected(network, drift, scales), taped, progress)
    if settings.outliers != Outliers.FLAG and causes.mistakes:
        spoilt = removable_sights(causes, network.measurements, stations.members)
        if (spoilt & outcome.values.taken).any():
            second = without(spoilt, progress.quiet())
            if not (second[2].points.lost & outcome.points.found).any():
                targets, in_plane, outcome = second

    found, values, heights = outcome.points, outcome.values, outcome.heights
    marks, helmert = mark_residuals(basis, found, values) if resection else None, None
    if marks and scales:
        found, marks, helmert = at_helmert_positions(basis, found, marks, scales)
    doubts = find_doubts(basis, stations, targets, outcome, causes, helmert)
    inherited = from_suspect_control(network, stations.members, in_plane, heights.values)
    suspect = np.any([inherited.heirs, *(points for points, _ in doubts)], axis=0)
    found = dataclasses.replace(found, suspect=suspect)
    return Survey(
        options,
        Determination(
            network,
            settings,
            found,
            values,
            basis.limit,
            doubts,
            inherited,
            outcome.checks.faint,
            heights.unchecked,
        ),
        basis.projection,
        stations,
        targets,
        drift,
        outcome.checks,
        heights.rises,
        marks,
        helmert,
        causes,
    )


def _corrected(network: Network, drift: Drift | None, scales: Helmert | None) -> Observations:
    """The book without the drift, and with its distances at the scales of a Helmert fit."""
    book, values = network.book, network.measurements
    if drift:
        rows = np.flatnonzero(values.kind == Kind.DIRECTION)
        read = book.direction[values.entry[rows]] + drift.correction[rows]
        book = updated(
            book, values.entry[rows], direction=np.where(drift.spent[rows], np.nan, read)
        )
    if scales:
        scale = np.where(scales.fitted, scales.scale, 1.0)[network.points.find(book.station)]
        book = dataclasses.replace(
            book, distance=book.distance * scale, slope_dist=book.slope_dist * scale
        )
    return book


def _as_control(points: Points) -> Points:
    """Whatever is placed and not new is known, and weighted if it has standard deviations."""
    role = np.where((points.role == Role.NEW) | ~points.placed, Role.NEW, Role.FIXED)
    role[(role == Role.FIXED) & (points.sd_east > 0) & (points.sd_north > 0)] = Role.WEIGHTED
    blank = (points.height_role == Role.NEW) | np.isnan(points.height)
    height_role = np.where(blank, Role.NEW, Role.FIXED)
    height_role[~blank & (points.sd_height > 0)] = Role.WEIGHTED
    return dataclasses.replace(points, role=role, height_role=height_role)


def _declared_weighted(points: Points, network: Network) -> Bools:
    """Only a station with the role weighted may move. Standard deviations alone do not free it."""
    weighted = (points.role == Role.WEIGHTED) | (points.height_role == Role.WEIGHTED)
    return np.bincount(network.points.find(points.id[weighted]), minlength=len(network.points)) > 0


def _named_and_occupied(network: Network) -> tuple[Bools, Bools]:
    """The points that occur in a row which is switched on, and those that are its station."""
    values, size = network.measurements, len(network.points)
    sights = (values.target >= 0) & (values.omission != Omission.SWITCHED_OFF)
    return values.count_at_points(sights, size) > 0, group_any(values.station, sights, size)


def _refuse_pointless(network: Network, named: Bools, wanted: Bools, task: Task) -> None:
    ids, known = network.points.id, network.points.role != Role.NEW
    if not (known & named).any():
        none_named = tr(
            "{source} names none of the known points ({control}), only {observed}. Check the ids.",
            source=network.source,
            control=listing(ids[known], 5) or "–",
            observed=listing(ids[named], 5),
        )
        raise SurveyError(f"{none_named} {lacking_control_text()}")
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


def _without_idle_control(network: Network, named: Bools) -> Network:
    """Leaves out the coordinates of weighted points that no sight names."""
    values = network.measurements
    idle = (values.target < 0) & ~named[values.station]
    values = updated(values, idle, omission=Omission.UNDETERMINED)
    return dataclasses.replace(network, measurements=values)


def _orient_by_azimuths(
    network: Network, known: Bools, settings: Settings
) -> tuple[Network, Bools]:
    """A setup that sees no known point, but has an azimuth beside a direction, reads azimuths.

    Also returns the targets of those rows. They may be mere reference marks.
    """
    values, size = network.measurements, len(known)
    directions = in_use(values) & (values.kind == Kind.DIRECTION)
    azimuths = np.flatnonzero(in_use(values) & (values.kind == Kind.AZIMUTH))
    if not len(azimuths) or not directions.any():
        return network, np.zeros(size, dtype=bool)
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
    bearing, sd = values.value + turn[values.setup], np.sqrt(variance + spread[values.setup])
    values = updated(values, turned, kind=Kind.AZIMUTH, value=bearing[turned], sd=sd[turned])
    values = updated(values, rows, omission=Omission.DERIVED)
    marks = np.bincount(values.target[rows], minlength=size) > 0
    return dataclasses.replace(network, measurements=values), marks


def _basis(network: Network, control: Bools, settings: Settings, progress: Progress) -> Basis:
    east, north = network.points.east[control], network.points.north[control]
    projection = Projection.at(east, north, network.plane, settings, progress)
    used = np.flatnonzero(in_use(network.measurements))
    ground = ground_heights(network, used, settings, progress) if projection else None
    return Basis(network, settings, projection, ground)


def _helmert_scales(basis: Basis, known: Bools, wanted: Bools, progress: Progress) -> Helmert:
    stations = fix_stations(basis, known | wanted, progress.quiet())
    points, values = station_results(basis, stations, wanted)
    return fit_helmert(basis, points, mark_residuals(basis, points, values))


def _sort_values(
    values: Measurements, members: Bools, drift: Drift | None, resection: bool
) -> tuple[Ints, Ints, ValueResults]:
    """The sights to targets, the distances between two targets, and why a value may go unused."""
    reason = texts(why.text for why in Omission)[values.omission]
    if drift:
        reason[drift.spent] = tr("served to find the drift of the circle")
    outward = in_use(values) & values.touching(~members)
    if resection:
        reason[outward] = tr("its target is neither a known point nor a station")
        outward[:] = False
    taped = outward & (values.kind == Kind.DISTANCE) & ~values.touching(members)
    reason[taped] = tr("served as a check between two new points")
    unused = ValueResults.left_out(np.arange(len(values)), reason)
    return np.flatnonzero(outward & ~taped), np.flatnonzero(taped), unused


def _sides(values: Measurements, options: Options) -> Ints:
    """By measurement: the `Side` that is stated beside a distance."""
    if options.sides is None:
        return np.zeros(len(values), dtype=np.int64)
    return options.sides[values.entry] * (values.kind == Kind.DISTANCE)


def _tapes(network: Network, rows: Ints, options: Options) -> Tapes:
    values, ids = select(network.measurements, rows), network.points.id
    tapes = Tapes(values.row, ids[values.station], ids[values.target], values.value, values.sd)
    if options.tapes is not None:
        tapes = concatenated(tapes, options.tapes)
    return dataclasses.replace(tapes, sd=np.where(np.isnan(tapes.sd), options.sd_tape, tapes.sd))


def _final_points(
    points: PointResults, checks: TapeChecks, heights: Heights, least_cut: float
) -> PointResults:
    return dataclasses.replace(
        points,
        coordinates=np.column_stack([points.coordinates[:, :2], heights.height]),
        covariances=dataclasses.replace(points.covariances, height=heights.variance),
        height_misfit=heights.misfit,
        checked=checks.checked,
        weak=points.weak | (np.nan_to_num(points.cut, nan=np.pi) < least_cut),
    )


def _final_values(measured: Measurements, in_plane: ValueResults, heights: Heights) -> ValueResults:
    values = latest(in_plane, heights.values)
    converted = measured.converted & (values.status == Status.OK)
    return updated(values, converted, reason=tr("computed from the slope sight"))
