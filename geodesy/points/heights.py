"""Trigonometric heights for points whose positions are found."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..arrays import (
    Bools,
    Floats,
    Ints,
    blanks,
    components,
    group_any,
    group_max,
    group_sum,
    pair_key,
    select,
)
from ..measurements import Kind, Omission
from ..messages import listing, tr
from ..network.adjustment import adjust
from ..network.building import build_network
from ..network.result import UNCHECKED, Status
from ..network.weights import default_sd_angle, sd_of_angles
from ..progress import Progress
from ..reduction.curvature import bending
from ..settings import Dimension, Outliers
from ..survey import Observations, Role
from .holding import hold, holdable
from .result import Determination, first_few

_SD_TAPED = 0.002  # metres, of hi − ht. Without it, short sights would fail their tests
_SET_ASIDE = (Omission.OTHER_DIMENSION, Omission.REDUCES_SLOPE)  # by the plane network


def add_heights(
    result: Determination, ground_scale: Floats, held: Bools, progress: Progress
) -> Floats:
    """Δh = s·cot(z − (1 − k)·s/2R) + hi − ht. Returns that for each zenith and dh that served.

    s is the row's own distance, else the one from coordinates times `ground_scale`. The stations
    get their heights from the engine, and each target the weighted mean of its sights. The
    known heights of the points `held` stay, even if they have a standard deviation.
    """
    network, points, size = result.network, result.points, len(result.points.wanted)
    values, given, rises = network.measurements, network.points, blanks(len(result.values.sd))
    levelled = given.height_role != Role.NEW
    usable = values.of_kind(Kind.ZENITH, Kind.DH) & np.isin(values.omission, _SET_ASIDE)
    result.values.skip(usable, tr("one of its points is not determined"))
    rows = np.flatnonzero(usable & ~values.touching(~points.placed & ~levelled))
    points.coordinates[:, 2] = np.where(levelled, given.height, np.nan)
    points.covariances.height[levelled] = np.nan_to_num(given.sd_height[levelled]) ** 2
    if not len(rows):
        return rises
    rise, sd, slope = _rises(result, rows, ground_scale)
    station, target = values.station[rows], values.target[rows]
    real = np.isfinite(rise + sd)
    carrying, reached = _carriers(station[real], target[real], levelled)
    tied = real & reached[station]
    result.values.skip(rows[~tied], Omission.NO_HEIGHT_TIE.text)
    lacking = np.unique(station[real & ~tied])
    if len(lacking):
        progress.warn(
            tr(
                "Points sighted from these stations get no height, as neither the station nor a "
                "target has one: {ids}.",
                ids=listing(given.id[lacking]),
            )
        )
    rises[rows[tied]] = rise[tied]
    result.values.reason[rows[tied]] = ""
    among, outward = tied & carrying[target], tied & ~carrying[target]
    if among.any():
        # Here the error of a computed distance counts as the sight's own.
        loose = _along(result, station, slope) + _along(result, target, slope)
        _level_stations(
            result, rows[among], rise[among], np.sqrt(sd**2 + loose)[among], held, progress
        )
    _level_targets(result, rows[outward], rise[outward], sd[outward], slope[outward])
    failing = np.zeros(len(values), dtype=bool)
    failing[rows[tied]] = result.values.status[rows[tied]] == Status.SUSPECT
    result.values.reason[failing] = tr("its height disagrees with another")
    doubtful = group_any(values.target, failing, size) & ~levelled
    doubtful |= group_any(values.station, failing & carrying[values.target], size)
    doubtful |= group_any(target, outward & doubtful[station], size)
    points.suspect[doubtful] = True
    return rises


def _carriers(station: Ints, target: Ints, levelled: Bools) -> tuple[Bools, Bools]:
    """The points that hand heights on, and those of them that a known height reaches.

    A station that none reaches is tied in through some targets that it shares with others.
    """
    size = len(levelled)
    carrying = levelled | (np.bincount(station, minlength=size) > 0)

    def parts() -> tuple[Ints, Bools]:
        part = components(size, station[carrying[target]], target[carrying[target]])
        return part, group_any(part, levelled, size)[part]

    part, reached = parts()
    if not reached[station].all():
        pairs = np.unique(pair_key(target, part[station], size))
        shared = np.bincount(pairs // size, minlength=size) > 1
        wanted = ~reached[station] & shared[target]
        carrying[first_few(station[wanted], target[wanted], size)] = True
    return carrying, parts()[1]


def _rises(
    result: Determination, rows: Ints, ground_scale: Floats
) -> tuple[Floats, Floats, Floats]:
    """Δh, its sd, and [row, east/north]: how it changes with the target's position."""
    network, settings = result.network, result.settings
    values, every = select(network.measurements, rows), network.measurements
    measured, sd_measured = blanks(len(network.book)), np.zeros(len(network.book))
    lengths = (every.kind == Kind.DISTANCE) & ~np.isin(
        result.values.status, [Status.UNUSED, Status.REMOVED]
    )
    measured[every.entry[lengths]] = every.value[lengths]
    sd_default = settings.sd_distance + settings.sd_ppm * 1e-6 * every.value[lengths]
    sd_measured[every.entry[lengths]] = np.where(
        np.isnan(every.sd[lengths]), sd_default, every.sd[lengths]
    )
    place = result.points.coordinates[:, :2]
    line = place[values.target] - place[values.station]
    grid, computed = np.hypot(*line.T), np.isnan(measured[values.entry])
    length = np.where(computed, grid * ground_scale[rows], measured[values.entry])
    zenith = values.kind == Kind.ZENITH
    middle = np.where(zenith, values.value - bending(length, network.plane, settings), np.pi / 2)
    sin = np.where(np.abs(np.sin(middle)) > 1e-4, np.sin(middle), np.nan)
    cot, sd_angle = np.cos(middle) / sin, default_sd_angle(values.unit, settings)
    rise = np.where(zenith, length * cot + values.hi - values.ht, values.value)
    sd_zenith = sd_of_angles(values, settings)
    # With a slope distance, the same zenith is in s too, and that takes the sines out.
    lever = length / np.where(np.isnan(network.book.slope_dist[values.entry]), sin**2, 1.0)
    by_zenith = np.hypot(lever * sd_zenith, cot * sd_measured[values.entry])
    as_given = np.hypot(settings.sd_distance, np.nan_to_num(length) * sd_angle)
    sd = np.where(zenith, by_zenith, np.where(np.isnan(values.sd), as_given, values.sd))
    slope = line * (computed * zenith * cot / np.maximum(grid, 1e-9))[:, None]
    taped = zenith & ((values.hi != 0) | (values.ht != 0))
    sd = np.hypot(sd, taped * _SD_TAPED / network.plane.metres)
    return rise, np.maximum(sd, 1e-6), np.nan_to_num(slope)


def _along(result: Determination, point: Ints, vector: Floats) -> Floats:
    """The variance of a point's position, projected on a vector."""
    q, (east, north) = select(result.points.covariances, point), vector.T
    return np.nan_to_num(q.along(east, north))


def _level_stations(
    result: Determination, rows: Ints, rise: Floats, sd: Floats, held: Bools, progress: Progress
) -> None:
    network, values = result.network, select(result.network.measurements, rows)
    ids, own = network.points.id, np.unique(np.r_[values.station, values.target])
    book = Observations.of(
        ids[values.station], ids[values.target], network.source, row=values.row, dh=rise, sd_dh=sd
    )
    outliers = Outliers.FLAG if result.settings.outliers == Outliers.FLAG else Outliers.REMOVE
    settings = dataclasses.replace(result.settings, dimension=Dimension.HEIGHTS, outliers=outliers)
    quiet = progress.quiet()
    levelling = build_network(select(network.points, own), book, network.plane, settings, quiet)
    heights, count = adjust(levelling, settings, quiet), len(rows)
    moved = heights.adjusted[:, 2]
    result.points.coordinates[own[moved], 2] = heights.coordinates[moved, 2]
    result.points.covariances.height[own[moved]] = heights.covariances.height[moved]
    given = select(network.points, own[moved])
    stay = np.flatnonzero(holdable(heights, held[own])[moved] & (given.height_role != Role.NEW))
    if len(stay):
        change, q = hold(
            heights.covariance_matrix(np.flatnonzero(moved), [2]),
            stay,
            (heights.coordinates[moved, 2] - given.height)[stay],
            given.sd_height[stay],
        )
        result.points.coordinates[own[moved], 2] += change
        result.points.covariances.height[own[moved]] = np.diag(q)
    into = result.values
    into.residual[rows], into.sd[rows] = heights.residuals[:count], heights.sd[:count]
    into.redundancy[rows], into.w[rows] = heights.redundancy[:count], heights.w[:count]
    into.status[rows] = heights.status[:count]
    miss = np.where(into.redundancy[rows] >= UNCHECKED, np.abs(into.residual[rows]), np.nan)
    ends = np.r_[values.station, values.target]
    result.points.height_misfit[own] = group_max(ends, np.tile(miss, 2), len(ids))[own]


def _level_targets(
    result: Determination, rows: Ints, rise: Floats, sd: Floats, slope: Floats
) -> None:
    """The errors of the stations' heights and of the target's position do not average out."""
    points, into, size = result.points, result.values, len(result.points.wanted)
    values = select(result.network.measurements, rows)
    station, target = values.station, values.target
    inherited = np.nan_to_num(points.covariances.height[station]) + _along(result, station, slope)
    weight = 1 / (sd**2 + inherited)
    share = weight / group_sum(target, weight, size)[target]

    def total(terms: Floats) -> Floats:
        return group_sum(target, terms, size)[target]

    height = points.coordinates[station, 2] + rise
    mean = total(share * height)
    mean_slope = np.column_stack([total(share * column) for column in slope.T])
    points.coordinates[target, 2] = mean
    points.covariances.height[target] = (
        total((share * sd) ** 2)
        + total(share * np.sqrt(inherited)) ** 2
        + _along(result, target, mean_slope)
    )
    redundancy = 1 - share
    loose = redundancy < UNCHECKED
    spread = np.sqrt(redundancy / weight + _along(result, target, slope - mean_slope))
    w = (mean - height) / np.where(loose, np.nan, np.maximum(spread, 1e-9))
    into.residual[rows], into.sd[rows] = mean - height, weight**-0.5
    into.redundancy[rows], into.w[rows] = redundancy, w
    failing = np.nan_to_num(np.abs(w)) > result.limit
    into.status[rows] = np.select([failing, loose], [Status.SUSPECT, Status.UNCHECKED], Status.OK)
    miss = np.where(loose, np.nan, np.abs(mean - height))
    points.height_misfit[target] = group_max(target, miss, size)[target]
