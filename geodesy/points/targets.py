"""The second step: crosses the rays and circles to each target, and adjusts it from there."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints, group_any, group_max, pair_key, select, texts
from ..measurements import Kind
from ..messages import tr
from ..network.precision import Covariances
from ..network.result import Status
from ..plane import from_complex
from ..progress import Progress
from ..readings.precision import default_sd_angle, default_sd_distance
from .intersection import Crossings, Failure, Loci, Side, cross
from .result import Basis, Method, PointResults, ValueResults, latest, spoilt_reason, updated
from .stations import Stations
from .target_adjustment import TargetFits, TargetSolution, adjust_targets, owners, target_equations

GROSS = 0.05  # a miss, relative to the sight, that least squares could not digest


@dataclass(frozen=True)
class Targets:
    points: PointResults  # the known points and the stations too; heights are still to come
    values: ValueResults  # of the sights to the targets
    solution: TargetSolution | None  # None if no target has a crossing


def place_targets(
    basis: Basis,
    stations: Stations,
    control: PointResults,
    rows: Ints,
    side: Ints,
    usual_side: Side,
    polar: bool,
    spoilt: Bools,
    progress: Progress,
) -> Targets:
    """From the values `rows`, each of which ties one target to the stations.

    `side` and `spoilt` are by value. What is `spoilt` is removed from the start.
    """
    undetermined = tr("one of its points is not determined")
    loci = _loci(basis, stations, control, rows)
    unused = latest(
        ValueResults.left_out(rows, undetermined),
        ValueResults.left_out(
            rows[~loci.sound], tr("its station has no position or no orientation")
        ),
    )
    kept = ~spoilt[rows]
    voting = loci if kept.all() else select(loci, kept)
    crossings = _crossings(basis, voting, side[rows[kept]], usual_side, polar, progress)
    targets = control.wanted & ~stations.members
    failure = texts(why.text for why in Failure)[crossings.failure[targets]]
    points = updated(control, targets, failure=failure)
    crossed = targets & (crossings.failure == Failure.NONE)
    if not crossed.any():
        return Targets(points, unused, None)

    usable = loci.sound & crossed[loci.point]
    rows, loci = rows[usable], select(loci, usable)
    gross, start = _gross_errors(loci, crossings) | spoilt[rows], control.coordinates.copy()
    start[crossed, 0], start[crossed, 1] = from_complex(
        crossings.position[crossed], basis.network.plane
    )
    solution = adjust_targets(basis, stations, rows[~gross], start, progress.part(0.15, 1.0))
    fits, adjusted = solution.fits, solution.values
    values = latest(
        unused,
        ValueResults.left_out(rows[gross], tr("misses the point by far"), Status.REMOVED),
        ValueResults.left_out(rows[spoilt[rows]], spoilt_reason(), Status.REMOVED),
        select(adjusted, ~(adjusted.taken & fits.astray[adjusted.owner])),
    )
    values = _with_residuals_of_removed(basis, stations, values, fits)
    hopeless = _hopeless(basis, loci, fits) & ~crossings.polar
    values = latest(values, ValueResults.left_out(rows[hopeless[loci.point]], undetermined))

    method = _methods(loci, crossings.polar)
    points = updated(points, crossed, cut=crossings.cut[crossed], method=method[crossed])
    points = _with_fits(points, fits)
    points = updated(points, fits.astray, failure=Failure.CONTRADICTORY.text)
    points = updated(points, hopeless, coordinates=np.nan, failure=Failure.PARALLEL.text)
    return Targets(points, values, solution)


def _loci(basis: Basis, stations: Stations, control: PointResults, rows: Ints) -> Loci:
    """Blank where the station or its orientation is not known."""
    values = select(basis.network.measurements, rows)
    owner, place = owners(values, stations), basis.positions(control.coordinates)
    centre = np.where(values.station == owner, values.target, values.station)
    circle, bearing = values.kind == Kind.DISTANCE, values.value.copy()
    i = values.kind == Kind.DIRECTION
    bearing[i] += stations.setups[1][values.setup[i]]
    i = np.flatnonzero(values.kind == Kind.ANGLE)
    onward = values.target[i] == owner[i]
    other = np.where(onward, values.backsight[i], values.target[i])
    bearing[i] = np.angle(place[other] - place[centre[i]]) + np.where(onward, 1, -1) * bearing[i]
    i = np.flatnonzero((values.kind == Kind.AZIMUTH) & control.placed[centre])
    if basis.projection is not None and basis.settings.true_azimuths and len(i):
        east, north, _ = np.nan_to_num(control.coordinates).T
        bearing[i] -= basis.projection.lines(east, north, centre[i], centre[i]).convergence
    usual = np.where(
        circle,
        default_sd_distance(values.value, basis.settings),
        default_sd_angle(values.unit, basis.settings),
    )
    sd = np.where(np.isnan(values.sd), usual, values.sd) / np.where(circle, values.value, 1.0)
    heading = np.exp(1j * np.where(circle, 0.0, bearing))
    return Loci(owner, centre, place[centre], heading, np.where(circle, bearing, np.nan), sd)


def _crossings(
    basis: Basis, loci: Loci, side: Ints, usual_side: Side, polar: bool, progress: Progress
) -> Crossings:
    """Each target's approximate position, or why it has none. `side` is by locus."""
    given, sided = basis.network.points, loci.sound & (side > 0)
    stated = np.zeros(len(given), dtype=np.int64)
    np.bitwise_or.at(stated, loci.point[sided], side[sided])
    near = basis.positions(given.coordinates())
    crossings = cross(select(loci, loci.sound), near, stated, usual_side, progress)
    if polar:
        crossings = updated(crossings, ~crossings.polar, failure=Failure.NOT_POLAR)
    stranded = group_any(loci.point, ~loci.sound, len(given))
    stranded &= np.isin(crossings.failure, [Failure.ALONE, Failure.NOT_POLAR])
    return updated(crossings, stranded, failure=Failure.NO_STATION)


def _gross_errors(loci: Loci, crossings: Crossings) -> Bools:
    """A gross error goes before the adjustment, if three or more other values agree without it."""
    size = len(crossings.position)
    miss = np.abs(loci.miss(crossings.position[loci.point]))
    gross = miss > np.maximum(GROSS, 20 * loci.sd)
    agreeing = np.bincount(loci.point[miss < np.maximum(GROSS / 50, 5 * loci.sd)], minlength=size)
    outvoted = (agreeing >= 3) & (agreeing > 2 * np.bincount(loci.point[gross], minlength=size))
    return gross & outvoted[loci.point] & _all_checked(loci, ~gross, size)[loci.point]


def _all_checked(loci: Loci, kept: Bools, size: int) -> Bools:
    """Points that keep three different loci. Repeats of two would agree with a wrong crossing."""
    if kept.all():
        return np.ones(size, dtype=bool)
    keys = np.unique((2 * pair_key(loci.point, loci.centre, size) + loci.round)[kept])
    return np.bincount(keys // (2 * size), minlength=size) >= 3


def _with_residuals_of_removed(
    basis: Basis, stations: Stations, values: ValueResults, fits: TargetFits
) -> ValueResults:
    """How far each removed value misses the point that the others gave."""
    removed = np.flatnonzero(values.status == Status.REMOVED)
    owner = owners(select(basis.network.measurements, values.index[removed]), stations)
    removed = removed[~fits.astray[owner]]
    if not len(removed):
        return values
    equations, state = target_equations(basis, stations, values.index[removed], fits.coordinates)
    return updated(values, removed, residual=equations.linearise(state)[0])


def _hopeless(basis: Basis, loci: Loci, fits: TargetFits) -> Bools:
    """Points whose ellipse rivals their sights. No linear theory holds there."""
    length = np.abs(basis.positions(fits.coordinates)[loci.point] - loci.origin)
    longest = np.nan_to_num(group_max(loci.point, length, len(fits.solved)), nan=np.inf)
    c = fits.local_covariance
    return np.sqrt(c[:, 0, 0] + c[:, 1, 1]) > 0.25 * longest


def _methods(loci: Loci, polar: Bools) -> Ints:
    rays, circles = (group_any(loci.point, kind, len(polar)) for kind in (~loci.round, loci.round))
    return np.select(
        [polar, ~circles, ~rays],
        [Method.POLAR, Method.INTERSECTION, Method.ARC_SECTION],
        Method.COMBINED,
    )


def _with_fits(points: PointResults, fits: TargetFits) -> PointResults:
    found = select(fits, fits.solved)
    c = found.covariance
    return updated(
        points,
        fits.solved,
        coordinates=found.coordinates,
        covariances=Covariances(c[:, 0, 0], c[:, 1, 1], c[:, 0, 1], np.full(len(c), np.nan)),
        misfit=found.misfit,
        dof=found.dof,
        checked=found.checked,
        suspect=found.suspect,
    )
