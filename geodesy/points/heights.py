"""The last step: trigonometric heights for points whose positions are found."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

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
from ..network.precision import Covariances
from ..network.result import UNCHECKED, Status
from ..network.weights import default_sd_angle, sd_of_angles
from ..progress import Progress
from ..reduction.curvature import bending
from ..settings import Dimension, Outliers
from ..survey import Observations, Role
from .held_points import hold, holdable
from .result import Basis, PointResults, ValueResults, first_few, latest, updated

_SD_TAPED = 0.002  # metres, of hi − ht. Without it, short sights would fail their tests
_SET_ASIDE = (Omission.OTHER_DIMENSION, Omission.REDUCES_SLOPE)  # by the plane network


@dataclass(frozen=True)
class Heights:
    """The first four are by point."""

    height: Floats
    variance: Floats
    misfit: Floats
    suspect: Bools
    rises: Floats  # by measurement: Δh of each zenith and dh that served
    values: ValueResults  # of the zeniths and dh


@dataclass(frozen=True)
class _Sights:
    index: Ints  # among the measurements
    station: Ints
    target: Ints
    rise: Floats
    sd: Floats
    slope: Floats  # [sight, east/north]: how the rise changes with the target's position


def find_heights(
    basis: Basis, points: PointResults, taken: Bools, held: Bools, progress: Progress
) -> Heights:
    """The stations get their heights from the engine, and each target the mean of its sights.

    `taken` marks the measurements that served in the plane. The known heights of the points
    `held` stay, even if they have a standard deviation.
    """
    values, given = basis.network.measurements, basis.network.points
    levelled, size = given.height_role != Role.NEW, len(given)
    usable = values.of_kind(Kind.ZENITH, Kind.DH) & np.isin(values.omission, _SET_ASIDE)
    heights = Heights(
        height=np.where(levelled, given.height, np.nan),
        variance=np.where(levelled, np.nan_to_num(given.sd_height) ** 2, np.nan),
        misfit=blanks(size),
        suspect=np.zeros(size, dtype=bool),
        rises=blanks(len(values)),
        values=ValueResults.left_out(
            np.flatnonzero(usable), tr("one of its points is not determined")
        ),
    )
    rows = np.flatnonzero(usable & ~values.touching(~points.placed & ~levelled))
    if not len(rows):
        return heights
    sights = _Sights(
        rows, values.station[rows], values.target[rows], *_rises(basis, points, taken, rows)
    )
    sights = select(sights, np.isfinite(sights.rise + sights.sd))
    carrying, reached = _carriers(sights.station, sights.target, levelled)
    lacking = np.unique(sights.station[~reached[sights.station]])
    if len(lacking):
        progress.warn(
            tr(
                "Points sighted from these stations get no height, as neither the station nor a "
                "target has one: {ids}.",
                ids=listing(given.id[lacking]),
            )
        )
    sights = select(sights, reached[sights.station])
    among, outward = (
        select(sights, carrying[sights.target]),
        select(sights, ~carrying[sights.target]),
    )
    results = [heights.values, ValueResults.left_out(rows, Omission.NO_HEIGHT_TIE.text)]
    if len(among.index):
        heights, among_values = _level_stations(basis, points, heights, among, held, progress)
        results.append(among_values)
    heights, outward_values = _level_targets(points, heights, outward, basis.limit)
    tested = latest(*results, outward_values)

    failing = tested.status == Status.SUSPECT
    station, target = values.station[tested.index], values.target[tested.index]
    suspect = group_any(target, failing, size) & ~levelled
    suspect |= group_any(station, failing & carrying[target], size)
    suspect |= group_any(outward.target, suspect[outward.station], size)
    tested = updated(tested, failing, reason=tr("its height disagrees with another"))
    heights = updated(heights, sights.index, rises=sights.rise)
    return dataclasses.replace(heights, suspect=suspect, values=tested)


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
    basis: Basis, points: PointResults, taken: Bools, rows: Ints
) -> tuple[Floats, Floats, Floats]:
    """Δh = s·cot(z − (1 − k)·s/2R) + hi − ht, its sd, and its slope as in `_Sights`.

    s is the distance measured in the same row, else the one from coordinates, on the ground.
    """
    network, settings = basis.network, basis.settings
    values, every = select(network.measurements, rows), network.measurements
    measured, sd_measured = blanks(len(network.book)), np.zeros(len(network.book))
    lengths = (every.kind == Kind.DISTANCE) & taken
    measured[every.entry[lengths]] = every.value[lengths]
    sd_default = settings.sd_distance + settings.sd_ppm * 1e-6 * every.value[lengths]
    sd_measured[every.entry[lengths]] = np.where(
        np.isnan(every.sd[lengths]), sd_default, every.sd[lengths]
    )
    place = points.coordinates[:, :2]
    line = place[values.target] - place[values.station]
    grid, computed = np.hypot(*line.T), np.isnan(measured[values.entry])
    zenith, scale = values.kind == Kind.ZENITH, np.ones(len(rows))
    placed = zenith & ~np.isnan(grid)
    scale[placed] = basis.ground_scale(
        points.coordinates, values.station[placed], values.target[placed]
    )
    length = np.where(computed, grid * scale, measured[values.entry])
    middle = np.where(zenith, values.value - bending(length, network.plane, settings), np.pi / 2)
    sin = np.where(np.abs(np.sin(middle)) > 1e-4, np.sin(middle), np.nan)
    cot, sd_angle = np.cos(middle) / sin, default_sd_angle(values.unit, settings)
    rise = np.where(zenith, length * cot + values.hi - values.ht, values.value)
    sd_zenith = sd_of_angles(values, settings)
    # |∂Δh/∂z| is s/sin²z for a given s. From a slope distance, s depends on z too, and it is s.
    lever = length / np.where(np.isnan(network.book.slope_dist[values.entry]), sin**2, 1.0)
    by_zenith = np.hypot(lever * sd_zenith, cot * sd_measured[values.entry])
    as_given = np.hypot(settings.sd_distance, np.nan_to_num(length) * sd_angle)
    sd = np.where(zenith, by_zenith, np.where(np.isnan(values.sd), as_given, values.sd))
    slope = line * (computed * zenith * cot / np.maximum(grid, 1e-9))[:, None]
    taped = zenith & ((values.hi != 0) | (values.ht != 0))
    sd = np.hypot(sd, taped * _SD_TAPED / network.plane.metres)
    return rise, np.maximum(sd, 1e-6), np.nan_to_num(slope)


def _along(covariances: Covariances, point: Ints, vector: Floats) -> Floats:
    """The variance of a point's position, projected on a vector."""
    return np.nan_to_num(select(covariances, point).along(*vector.T))


def _level_stations(
    basis: Basis,
    points: PointResults,
    known: Heights,
    sights: _Sights,
    held: Bools,
    progress: Progress,
) -> tuple[Heights, ValueResults]:
    """Adjusts the sights among stations and known heights as a levelling network."""
    network, ends = basis.network, np.r_[sights.station, sights.target]
    ids, members, q = network.points.id, np.unique(ends), points.covariances
    # Here the error of a computed distance counts as part of the sight's.
    by_position = _along(q, sights.station, sights.slope) + _along(q, sights.target, sights.slope)
    sd, row = np.sqrt(sights.sd**2 + by_position), network.measurements.row[sights.index]
    book = Observations.of(
        ids[sights.station], ids[sights.target], network.source, row=row, dh=sights.rise, sd_dh=sd
    )
    outliers = Outliers.FLAG if basis.settings.outliers == Outliers.FLAG else Outliers.REMOVE
    settings = dataclasses.replace(basis.settings, dimension=Dimension.HEIGHTS, outliers=outliers)
    quiet = progress.quiet()
    levelling = build_network(select(network.points, members), book, network.plane, settings, quiet)
    result = adjust(levelling, settings, quiet)

    moved = np.flatnonzero(result.adjusted[:, 2])
    height, variance = result.coordinates[moved, 2], result.covariances.height[moved]
    given = select(network.points, members[moved])
    stay = np.flatnonzero(holdable(result, held[members])[moved] & (given.height_role != Role.NEW))
    if len(stay):
        matrix, shift = result.covariance_matrix(moved, [2]), height - given.height
        change, matrix = hold(matrix, stay, shift[stay], given.sd_height[stay])
        height, variance = height + change, np.diag(matrix)

    count = len(sights.index)  # the values of weighted heights follow
    residual, sd, redundancy, w, status = (
        column[:count]
        for column in (result.residuals, result.sd, result.redundancy, result.w, result.status)
    )
    miss = np.where(redundancy >= UNCHECKED, np.abs(residual), np.nan)
    heights = updated(known, members[moved], height=height, variance=variance)
    heights = dataclasses.replace(heights, misfit=group_max(ends, np.tile(miss, 2), len(ids)))
    reason = np.full(count, "", dtype=object)
    return heights, ValueResults(sights.index, residual, sd, redundancy, w, status, reason)


def _level_targets(
    points: PointResults, stations: Heights, sights: _Sights, limit: float
) -> tuple[Heights, ValueResults]:
    """Weighted means. The errors of stations' heights and target's position do not average out."""
    station, target, slope = sights.station, sights.target, sights.slope
    q, size = points.covariances, len(points.wanted)

    def total(terms: Floats) -> Floats:
        return group_sum(target, terms, size)[target]

    inherited = np.nan_to_num(stations.variance[station]) + _along(q, station, slope)
    weight = 1 / (sights.sd**2 + inherited)
    share = weight / total(weight)
    height = stations.height[station] + sights.rise
    mean = total(share * height)
    mean_slope = np.column_stack([total(share * column) for column in slope.T])
    variance = total((share * sights.sd) ** 2) + total(share * np.sqrt(inherited)) ** 2
    variance += _along(q, target, mean_slope)

    residual, redundancy = mean - height, 1 - share
    loose = redundancy < UNCHECKED
    spread = np.sqrt(redundancy / weight + _along(q, target, slope - mean_slope))
    w = residual / np.where(loose, np.nan, np.maximum(spread, 1e-9))
    failing = np.nan_to_num(np.abs(w)) > limit
    status = np.select([failing, loose], [Status.SUSPECT, Status.UNCHECKED], Status.OK)
    misfit = group_max(target, np.where(loose, np.nan, np.abs(residual)), size)[target]
    reason = np.full(len(target), "", dtype=object)
    values = ValueResults(sights.index, residual, weight**-0.5, redundancy, w, status, reason)
    return updated(stations, target, height=mean, variance=variance, misfit=misfit), values
