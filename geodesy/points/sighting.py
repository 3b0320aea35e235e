"""Turns the sights to the targets into rays and circles, and sees each target through."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Ints, group_any, group_max, pair_key, select, texts
from ..measurements import Kind
from ..messages import tr
from ..network.result import Status
from ..network.weights import default_sd_angle, default_sd_distance
from ..plane import from_complex, to_complex
from ..progress import Progress
from .crossing import Failure, Loci, Side, cross
from .result import Method
from .targets import Targets

GROSS = 0.05  # a miss, relative to the sight, that least squares could not digest


def place_targets(
    targets: Targets, rows: Ints, side: Ints, usual_side: Side, polar: bool, progress: Progress
) -> None:
    """From the values `rows`, each of which ties one target to the stations. `side` is by value."""
    result, members = targets.result, targets.stations.members
    network, points, size = result.network, result.points, len(members)
    values = select(network.measurements, rows)
    ends = [values.station, values.target]
    targets.owner[rows] = np.select([~members[end] for end in ends], ends, values.backsight)
    loci = _loci(targets, rows)
    sound = ~np.isnan(loci.origin + loci.heading)
    stranded = group_any(loci.point, ~sound, size)
    result.values.skip(rows, tr("one of its points is not determined"))
    result.values.skip(rows[~sound], tr("its station has no position or no orientation"))
    rows, loci = rows[sound], select(loci, sound)

    stated = np.zeros(size, dtype=np.int64)
    stated[loci.point[side[rows] > 0]] = side[rows][side[rows] > 0]
    near = to_complex(network.points.east, network.points.north, network.plane)
    crossings = cross(loci, near, stated, usual_side, progress)
    failure = crossings.failure
    if polar:
        failure[~crossings.polar] = Failure.NOT_POLAR
    failure[stranded & np.isin(failure, [Failure.ALONE, Failure.NOT_POLAR])] = Failure.NO_STATION
    own = points.wanted & ~members
    points.failure[own] = texts(why.text for why in Failure)[failure[own]]
    own &= failure == Failure.NONE
    east, north = from_complex(crossings.position[own], network.plane)
    points.coordinates[own, 0], points.coordinates[own, 1] = east, north
    points.cut[own] = crossings.cut[own]
    rows, loci = rows[own[loci.point]], select(loci, own[loci.point])
    points.method[own] = _methods(loci, crossings.polar)[own]

    # A gross error goes at once, if three or more other values agree without it.
    miss = np.abs(loci.miss(crossings.position[loci.point]))
    gross = miss > np.maximum(GROSS, 20 * loci.sd)
    agreeing = np.bincount(loci.point[miss < np.maximum(GROSS / 50, 5 * loci.sd)], minlength=size)
    outvoted = (agreeing >= 3) & (agreeing > 2 * np.bincount(loci.point[gross], minlength=size))
    gross &= outvoted[loci.point] & _all_checked(loci, ~gross, size)[loci.point]
    result.values.status[rows[gross]] = Status.REMOVED
    result.values.reason[rows[gross]] = tr("misses the point by far")
    targets.adjust(rows[~gross], progress.part(0.15, 1.0))
    removed = rows[(result.values.status[rows] == Status.REMOVED) & points.placed[loci.point]]
    if len(removed):
        equations, state = targets.equations(removed)
        result.values.residual[removed] = equations.linearise(state)[0]

    # No linear theory holds for an ellipse that rivals the sights.
    length = np.abs(result.positions[loci.point] - loci.origin)
    c = targets.own_covariance
    hopeless = np.sqrt(c[:, 0, 0] + c[:, 1, 1]) > 0.25 * np.nan_to_num(
        group_max(loci.point, length, size), nan=np.inf
    )
    hopeless &= ~crossings.polar
    points.coordinates[hopeless], points.failure[hopeless] = np.nan, Failure.PARALLEL.text
    result.values.skip(rows[hopeless[loci.point]], tr("one of its points is not determined"))


def _loci(targets: Targets, rows: Ints) -> Loci:
    """Blank where the station or its orientation is not known."""
    result, owner = targets.result, targets.owner[rows]
    values, place = select(result.network.measurements, rows), result.positions
    centre = np.where(values.station == owner, values.target, values.station)
    circle, bearing = values.kind == Kind.DISTANCE, values.value.copy()
    i = values.kind == Kind.DIRECTION
    bearing[i] += targets.stations.setups[1][values.setup[i]]
    i = np.flatnonzero(values.kind == Kind.ANGLE)
    onward = values.target[i] == owner[i]
    other = np.where(onward, values.backsight[i], values.target[i])
    bearing[i] = np.angle(place[other] - place[centre[i]]) + np.where(onward, 1, -1) * bearing[i]
    i = np.flatnonzero((values.kind == Kind.AZIMUTH) & result.points.placed[centre])
    if targets.projection is not None and result.settings.true_azimuths and len(i):
        east, north, _ = np.nan_to_num(result.points.coordinates).T
        bearing[i] -= targets.projection.lines(east, north, centre[i], centre[i]).convergence
    usual = np.where(
        circle,
        default_sd_distance(values.value, result.settings),
        default_sd_angle(values.unit, result.settings),
    )
    sd = np.where(np.isnan(values.sd), usual, values.sd) / np.where(circle, values.value, 1.0)
    heading = np.exp(1j * np.where(circle, 0.0, bearing))
    return Loci(owner, centre, place[centre], heading, np.where(circle, bearing, np.nan), sd)


def _methods(loci: Loci, polar: Bools) -> Ints:
    rays, circles = (group_any(loci.point, kind, len(polar)) for kind in (~loci.round, loci.round))
    return np.select(
        [polar, ~circles, ~rays],
        [Method.POLAR, Method.INTERSECTION, Method.ARC_SECTION],
        Method.COMBINED,
    )


def _all_checked(loci: Loci, kept: Bools, size: int) -> Bools:
    """Points that keep three different loci. Repeats of two would agree with a wrong crossing."""
    if kept.all():
        return np.ones(size, dtype=bool)
    keys = np.unique((2 * pair_key(loci.point, loci.centre, size) + loci.round)[kept])
    return np.bincount(keys // (2 * size), minlength=size) >= 3
