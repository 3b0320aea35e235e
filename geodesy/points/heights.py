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
from ..measurements import Kind, Links, Measurements, Omission
from ..messages import listing, tr
from ..network.adjustment import adjust
from ..network.approximation.heights import carry_heights
from ..network.building import build_network
from ..network.precision import Covariances
from ..network.result import UNCHECKED, Adjustment, Status
from ..progress import Progress
from ..readings.precision import (
    default_sd_angle,
    default_sd_levelling,
    stated_or,
    with_faces_alike,
)
from ..readings.prism import with_constant
from ..readings.slopes import default_sd_of_sight, run_and_rise, sd_of_run_and_rise
from ..reduction.curvature import bend
from ..reduction.projection import radii_along
from ..settings import Dimension, Outliers
from ..survey import Observations, Role
from .held_points import hold, holdable
from .result import Basis, PointResults, ValueResults, first_few, latest, spoilt_reason, updated
from .unseen import lone_heights

SD_TAPED = 0.002  # metres, of hi − ht
_SET_ASIDE = (Omission.OTHER_DIMENSION, Omission.REDUCES_SLOPE)  # by the plane network


@dataclass(frozen=True)
class Heights:
    """The first five are by point."""

    height: Floats
    variance: Floats
    misfit: Floats
    suspect: Bools
    unchecked: Bools  # it was computed, and a mistake could move it unseen
    rises: Floats  # by measurement: Δh of each zenith and dh that served
    tested_sd: Floats  # by measurement: of that Δh, with the allowance
    values: ValueResults  # of the zeniths and dh


@dataclass(frozen=True)
class _Sights:
    index: Ints  # among the measurements
    station: Ints
    target: Ints
    rise: Floats
    sd: Floats
    slope: Floats  # [sight, east/north]: how the rise changes with the target's position
    allowance: Floats  # a further sd for the tests alone. Without it, short sights would fail them


def find_heights(
    basis: Basis, points: PointResults, taken: Bools, held: Bools, spoilt: Bools, progress: Progress
) -> Heights:
    """The stations get their heights from the engine, and each target the mean of its sights.

    `taken` marks the measurements that served in the plane, and `spoilt` those to be removed. The
    known heights of the points `held` stay, even if they have a standard deviation.
    """
    values, given = basis.network.measurements, basis.network.points
    levelled, size = given.height_role != Role.NEW, len(given)
    usable = values.of_kind(Kind.ZENITH, Kind.DH) & np.isin(values.omission, _SET_ASIDE)
    heights = Heights(
        height=np.where(levelled, given.height, np.nan),
        variance=np.where(levelled, np.nan_to_num(given.sd_height) ** 2, np.nan),
        misfit=blanks(size),
        suspect=np.zeros(size, dtype=bool),
        unchecked=np.zeros(size, dtype=bool),
        rises=blanks(len(values)),
        tested_sd=blanks(len(values)),
        values=ValueResults.left_out(
            np.flatnonzero(usable), tr("one of its points is not determined")
        ),
    )
    rows = np.flatnonzero(usable & ~values.touching(~points.placed & ~levelled))
    if not len(rows):
        return heights
    sights = _sights(basis, points, taken, rows)
    sights = select(sights, np.isfinite(sights.rise + sights.sd))
    tested_sd = np.hypot(sights.sd, sights.allowance)
    heights = updated(heights, sights.index, tested_sd=tested_sd)
    removed, sights = select(sights, spoilt[sights.index]), select(sights, ~spoilt[sights.index])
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
    gone = ValueResults.left_out(removed.index, spoilt_reason(), Status.REMOVED)
    tested = latest(*results, outward_values, gone)
    ends = (among.station, among.target), (outward.station, outward.target)
    unchecked = heights.unchecked | lone_heights(*ends, heights.unchecked)

    failing = tested.status == Status.SUSPECT
    station, target = values.station[tested.index], values.target[tested.index]
    suspect = group_any(target, failing, size) & ~levelled
    suspect |= group_any(station, failing & carrying[target], size)
    suspect |= group_any(outward.target, suspect[outward.station], size)
    tested = updated(tested, failing, reason=tr("its height disagrees with another"))
    heights = updated(heights, sights.index, rises=sights.rise)
    return dataclasses.replace(heights, suspect=suspect, unchecked=unchecked, values=tested)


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


def _sights(basis: Basis, points: PointResults, taken: Bools, rows: Ints) -> _Sights:
    """A zenith's length is the one measured in its row, else that from the coordinates."""
    network, settings = basis.network, basis.settings
    book = with_constant(network.book, settings.prism_constant)
    values, every, metres = (
        select(network.measurements, rows),
        network.measurements,
        network.plane.metres,
    )
    entry, zenith = values.entry, values.kind == Kind.ZENITH
    measured = group_any(every.entry, (every.kind == Kind.DISTANCE) & taken, len(book))[entry]
    is_slope = measured & (book.slope_dist[entry] > 0)

    line = (points.coordinates[values.target] - points.coordinates[values.station])[:, :2]
    grid = np.hypot(*line.T)
    radius = radii_along(network.plane.bearing(*line.T), basis.projection, network.plane)
    bending = bend(settings, radius)
    length = np.select([is_slope, measured], [book.slope_dist[entry], book.distance[entry]], grid)
    rough = _rises(values, run_and_rise(values.value, length, is_slope, bending)[1])
    computed = zenith & ~measured & ~np.isnan(grid)
    length[computed] *= _ground_scale(basis, points, values, rough, computed)
    up = run_and_rise(values.value, length, is_slope, bending)[1]

    stated = np.where(is_slope, book.sd_slope[entry], book.sd_dist[entry])
    sd_length, sd_zenith = default_sd_of_sight(
        values.unit, values.value, length, is_slope, settings
    )
    sd_length, sd_zenith = stated_or(stated, sd_length) * measured, stated_or(values.sd, sd_zenith)
    sd_up = sd_of_run_and_rise(values.value, length, is_slope, sd_length, sd_zenith)[1]
    sd_levelled = stated_or(values.sd, default_sd_levelling(values.length, settings, metres))
    sd = with_faces_alike(values, np.maximum(np.where(zenith, sd_up, sd_levelled), 1e-6))
    slope = line * (zenith * ~measured * up / np.maximum(length * grid, 1e-9))[:, None]

    taped = ((values.hi != 0) | (values.ht != 0)) * SD_TAPED / metres
    weighted = 2 * settings.sd_heights**2 * np.isnan(values.sd)  # what `sd` holds of that already
    taped = np.sqrt(np.maximum(taped**2 - weighted, 0.0))
    # A dh may be a total station's, and so far coarser than a level's.
    coarse = np.hypot(
        settings.sd_distance, np.nan_to_num(length) * default_sd_angle(values.unit, settings)
    )
    return _Sights(
        index=rows,
        station=values.station,
        target=values.target,
        rise=_rises(values, up),
        sd=sd,
        slope=np.nan_to_num(slope),
        allowance=np.where(zenith, taped, coarse * np.isnan(values.sd)),
    )


def _rises(values: Measurements, up: Floats) -> Floats:
    """From mark to mark. `up` is from instrument to target, for the zeniths."""
    return np.where(values.kind == Kind.ZENITH, up + values.hi - values.ht, values.value)


def _ground_scale(
    basis: Basis, points: PointResults, values: Measurements, rises: Floats, wanted: Bools
) -> Floats:
    """Of the sights `wanted`, at the heights to which these rough rises lead."""
    if basis.ground is None or not wanted.any():
        return np.ones(wanted.sum())
    known = np.where(basis.network.points.height_role == Role.NEW, np.nan, basis.ground)
    links = select(Links(values.station, values.target, rises), np.isfinite(rises))
    ground = stated_or(carry_heights(known, links), basis.ground)
    start, end = values.station[wanted], values.target[wanted]
    return basis.ground_scale(points.coordinates, start, end, ground)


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
    sd = np.sqrt(sights.sd**2 + by_position)
    outliers = Outliers.FLAG if basis.settings.outliers == Outliers.FLAG else Outliers.REMOVE
    tested = result = _levelled(basis, sights, np.hypot(sd, sights.allowance), outliers, progress)
    count = len(sights.index)  # the values of weighted heights follow
    if sights.allowance.any() and not (tested.status == Status.REMOVED).any():
        result = _levelled(basis, sights, sd, Outliers.FLAG, progress)

    moved = np.flatnonzero(result.adjusted[:, 2])
    height, variance = result.coordinates[moved, 2], result.covariances.height[moved]
    given = select(network.points, members[moved])
    stay = np.flatnonzero(holdable(result, held[members])[moved] & (given.height_role != Role.NEW))
    if len(stay):
        matrix, shift = result.covariance_matrix(moved, [2]), height - given.height
        change, matrix = hold(matrix, stay, shift[stay], given.sd_height[stay])
        height, variance = height + change, np.diag(matrix)

    residual, sd, redundancy, w, status = (
        column[:count]
        for column in (result.residuals, result.sd, result.redundancy, tested.w, tested.status)
    )
    miss = np.where(redundancy >= UNCHECKED, np.abs(residual), np.nan)
    unchecked = ~tested.checked[moved] & (given.height_role == Role.NEW)
    heights = updated(known, members[moved], height=height, variance=variance, unchecked=unchecked)
    heights = dataclasses.replace(heights, misfit=group_max(ends, np.tile(miss, 2), len(ids)))
    reason = np.full(count, "", dtype=object)
    return heights, ValueResults(sights.index, residual, sd, redundancy, w, status, reason)


def _levelled(
    basis: Basis, sights: _Sights, sd: Floats, outliers: Outliers, progress: Progress
) -> Adjustment:
    network, ids, quiet = basis.network, basis.network.points.id, progress.quiet()
    values = select(network.measurements, sights.index)
    columns = {"row": values.row, "setup": values.setup, "dh": sights.rise, "sd_dh": sd}
    book = Observations.of(ids[sights.station], ids[sights.target], network.source, **columns)
    members = select(network.points, np.unique(np.r_[sights.station, sights.target]))
    settings = dataclasses.replace(basis.settings, dimension=Dimension.HEIGHTS, outliers=outliers)
    levelling = build_network(members, book, network.plane, settings, quiet)
    # The engine must know which rises share a taped height, to say what one could move unseen.
    taped = {"converted": values.kind == Kind.ZENITH, "hi": values.hi, "ht": values.ht}
    measured = updated(levelling.measurements, np.arange(len(values)), **taped)
    return adjust(dataclasses.replace(levelling, measurements=measured), settings, quiet)


def _level_targets(
    points: PointResults, stations: Heights, sights: _Sights, limit: float
) -> tuple[Heights, ValueResults]:
    """Weighted means. The errors of stations' heights and target's position do not average out."""
    station, target, slope = sights.station, sights.target, sights.slope
    q, size = points.covariances, len(points.wanted)

    def total(terms: Floats) -> Floats:
        return group_sum(target, terms, size)[target]

    inherited = np.nan_to_num(stations.variance[station]) + _along(q, station, slope)
    # The repeats of a sight share what it inherits.
    line = np.unique(pair_key(station, target, size), return_inverse=True)[1]
    of_line = group_sum(line, sights.sd**-2.0, len(line))[line]
    weight = sights.sd**-2.0 / (1 + of_line * inherited)
    share = weight / total(weight)
    height = stations.height[station] + sights.rise
    mean = total(share * height)
    mean_slope = np.column_stack([total(share * column) for column in slope.T])
    variance = total((share * sights.sd) ** 2) + total(share * np.sqrt(inherited)) ** 2
    variance += _along(q, target, mean_slope)

    residual, redundancy = mean - height, 1 - share
    loose = redundancy < UNCHECKED
    spread = redundancy * (sights.sd**2 + inherited + sights.allowance**2)
    spread = np.sqrt(spread + _along(q, target, slope - mean_slope))
    w = residual / np.where(loose, np.nan, np.maximum(spread, 1e-9))
    failing = np.nan_to_num(np.abs(w)) > limit
    status = np.select([failing, loose], [Status.SUSPECT, Status.UNCHECKED], Status.OK)
    misfit = group_max(target, np.where(loose, np.nan, np.abs(residual)), size)[target]
    reason = np.full(len(target), "", dtype=object)
    sd = np.sqrt(sights.sd**2 + inherited)
    values = ValueResults(sights.index, residual, sd, redundancy, w, status, reason)
    return updated(stations, target, height=mean, variance=variance, misfit=misfit), values
