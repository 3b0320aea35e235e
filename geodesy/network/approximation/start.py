"""Approximate coordinates for a network: the given ones where they are sound, the rest computed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints, blanks, components, group_median, line_key, select
from ...measurements import Kind, Links, Measurements
from ...progress import Progress
from ...reduction.projection import Projection
from ...settings import Settings
from ...survey import Role
from ..equations import Equations
from ..model import Network
from .heights import carry_heights, trilaterate, zenith_rises
from .positions import find_positions
from .sights import Sights

_FAR_OFF = 0.1  # a misclosure, relative to the length of the sight
_SEARCH = 12_000  # trials times values, in the search for a value that misled the start


@dataclass(frozen=True)
class Start:
    coordinates: Floats  # [point, east/north/height]; blank where none was found
    given: Bools  # like `coordinates`: as the user stated them
    ambiguous: Bools  # by point
    unscaled: Bools  # in a frame whose scale was chosen at will
    unhanded: Bools  # in a frame that could as well be mirrored
    tried: Bools  # chosen among several positions by following each for a few steps


def approximate(
    network: Network,
    used: Ints,
    settings: Settings,
    projection: Projection | None,
    progress: Progress,
) -> Start:
    points = network.points
    given = points.coordinates()
    if settings.planned:  # nothing is measured yet
        return Start(given, ~np.isnan(given), *np.zeros((4, len(points)), dtype=bool))
    if projection and settings.true_azimuths:
        values = network.measurements
        grid = values.value - projection.convergence * (values.kind == Kind.AZIMUTH)
        network = replace(network, measurements=replace(values, value=grid))
    values = select(network.measurements, used)
    start = _complete(network, values, given, ~np.isnan(given), progress, thorough=True)
    # A point that many of its sights miss was given wrongly, or computed from a blunder.
    progress.check()
    wrong, misses = _far_off(network, used, start.coordinates)
    for _ in range(3):
        if not wrong.any():
            break
        kept = np.where(wrong[:, None] & [True, True, False], np.nan, start.coordinates)
        retry = _complete(network, values, kept, start.given & ~np.isnan(kept), progress, start)
        wrong, left = _far_off(network, used, retry.coordinates)
        if left >= misses:
            break
        start, misses = retry, left
    progress.check()
    return _without_a_misleading_value(network, used, start, misses, progress)


def _without_a_misleading_value(
    network: Network, used: Ints, start: Start, misses: int, progress: Progress
) -> Start:
    """A blunder that went into the start hides there, and makes good values look wrong."""
    trials = _SEARCH // max(len(used), 1)
    # A start that needed trials is slow to repeat, and a wrong trial explains its misses.
    if misses < 2 or trials < 10 or start.tried.any():
        return start
    points, values = network.points, select(network.measurements, used)
    given = np.where(start.given, points.coordinates(), np.nan)
    far = _missed(network, used, start.coordinates)
    troubled = np.append(values.count_at_points(far, len(points)), 0)
    nearness = troubled[values.station] + troubled[values.target]
    # A wrong target id spoils a whole row.
    entries = values.entry[np.argsort(-nearness, kind="stable")]
    for entry in list(dict.fromkeys(entries.tolist()))[:trials]:
        others = select(values, values.entry != entry)
        retry = _complete(network, others, given, start.given, progress)
        missed = _missed(network, used, retry.coordinates)
        whole = np.isnan(retry.coordinates).sum() <= np.isnan(start.coordinates).sum()
        if whole and missed.sum() < far.sum():
            start, far = retry, missed
        if len(np.unique(values.entry[far])) < 2:
            break
    return start


def _complete(
    network: Network,
    values: Measurements,
    known: Floats,
    given: Bools,
    progress: Progress,
    before: Start | None = None,
    thorough: bool = False,
) -> Start:
    size, coordinates = len(known), known.copy()
    placed = values.count_at_points(values.in_plane, size) > 0
    levelled = values.count_at_points(values.in_height, size) > 0
    ambiguous, unscaled, unhanded, tried = np.zeros((4, size), dtype=bool)
    if before is not None:
        ambiguous, unscaled, unhanded, tried = (
            a.copy() for a in (before.ambiguous, before.unscaled, before.unhanded, before.tried)
        )

    def missing() -> tuple[Bools, Bools]:
        return placed & np.isnan(coordinates[:, 0]), levelled & np.isnan(coordinates[:, 2])

    if missing()[1].any():
        _seed_heights(values, coordinates, levelled)
    lacking = -1
    while 0 < np.sum(missing()) != lacking:
        lacking, slopes = int(np.sum(missing())), _along_sight(values, Kind.SLOPE_DIST, size)
        coordinates[:, 2] = carry_heights(coordinates[:, 2], _rises(values, coordinates, slopes))
        if missing()[0].any():
            horizontal = _horizontal(values, coordinates, slopes)
            _place(
                network,
                values,
                horizontal,
                coordinates,
                (ambiguous, unscaled, unhanded, tried),
                thorough,
                progress,
            )
            coordinates[:, 2] = carry_heights(
                coordinates[:, 2], _rises(values, coordinates, slopes)
            )
        found = True
        while found:
            progress.check()
            found, doubtful = trilaterate(values, coordinates)
            ambiguous[doubtful] = True
    if before is not None:  # what could not be computed anew stays as it was
        given = np.where(np.isnan(coordinates), before.given, given)
        coordinates = np.where(np.isnan(coordinates), before.coordinates, coordinates)
    return Start(coordinates, given, ambiguous, unscaled, unhanded, tried)


def _place(
    network: Network,
    values: Measurements,
    horizontal: Floats,
    coordinates: Floats,
    flags: tuple[Bools, Bools, Bools, Bools],
    thorough: bool,
    progress: Progress,
) -> None:
    size, (ambiguous, unscaled, unhanded, tried) = len(coordinates), flags
    sights = Sights(values, horizontal, network.plane, size)
    real, imaginary = (0, 1) if network.plane.mirrored else (1, 0)
    lines = values.in_plane & (values.target >= 0)
    ends = np.where(values.backsight < 0, values.target, values.backsight)
    parts = components(
        size, np.tile(values.station[lines], 2), np.r_[values.target[lines], ends[lines]]
    )
    known = np.flatnonzero(~np.isnan(coordinates[:, 0]) & (values.count_at_points(lines, size) > 0))
    places = coordinates[known, real] + 1j * coordinates[known, imaginary]
    found = find_positions(
        sights, dict(zip(known.tolist(), places.tolist())), parts.tolist(), thorough, progress
    )
    points, places = list(found.points), np.array(list(found.points.values()), dtype=complex)
    coordinates[points, real], coordinates[points, imaginary] = places.real, places.imag
    ambiguous[list(found.ambiguous)] = tried[list(sights.tried)] = True
    for frame in found.unmoored:
        unscaled[list(frame.points)] = not frame.scaled
        unhanded[list(frame.points)] = not frame.handed


def _seed_heights(values: Measurements, coordinates: Floats, levelled: Bools) -> None:
    """In a part without any height, the first station is at zero."""
    lines = values.in_height & (values.target >= 0)
    part = components(len(coordinates), values.station[lines], values.target[lines])
    bare = ~np.isin(part, part[levelled & ~np.isnan(coordinates[:, 2])])
    stations = values.station[lines & bare[values.station]]
    coordinates[stations[np.unique(part[stations], return_index=True)[1]], 2] = 0.0


def _along_sight(values: Measurements, kind: Kind, size: int) -> Floats:
    """For each value, the median of the values of `kind` along the same line, either way."""
    rows = values.kind == kind
    if not rows.any():
        return blanks(len(values))
    lines, line = np.unique(line_key(values.station, values.target, size + 1), return_inverse=True)
    return group_median(line[rows], values.value[rows], len(lines))[line]


def _rises(values: Measurements, coordinates: Floats, slopes: Floats) -> Links:
    level = values.of_kind(Kind.DH, Kind.D_HEIGHT)
    rise = np.where(level, values.value, zenith_rises(values, coordinates, slopes))
    return select(Links(values.station, values.target, rise), ~np.isnan(rise))


def _horizontal(values: Measurements, coordinates: Floats, slopes: Floats) -> Floats:
    """The horizontal distance that each value gives, with the help of zeniths and heights."""
    up = coordinates[values.target, 2] - coordinates[values.station, 2] + values.ht - values.hi
    zenith = _along_sight(values, Kind.ZENITH, len(coordinates))
    by_height = np.sqrt(np.maximum(values.value**2 - up**2, 0))
    by_slope = np.where(np.isnan(zenith), by_height, values.value * np.sin(zenith))
    steep = (values.kind == Kind.ZENITH) & np.isnan(slopes) & (np.abs(np.cos(values.value)) > 0.005)
    return np.select(
        [values.kind == Kind.DISTANCE, values.kind == Kind.SLOPE_DIST, steep],
        [values.value, by_slope, up * np.tan(values.value)],
        np.nan,
    )


def _missed(network: Network, used: Ints, coordinates: Floats) -> Bools:
    """Which of the values `used` these coordinates miss by far."""
    values = network.measurements
    blank = values.touching(np.isnan(coordinates[:, 0]))
    blank |= values.in_height & values.touching(np.isnan(coordinates[:, 2]))
    far = (~blank & values.in_plane & (values.target >= 0))[used]
    if far.any():
        equations = Equations(network, used[far], Settings())
        residuals = equations.linearise(equations.start(coordinates))[0]
        lever = np.where(equations.values.angular, 1.0, equations.sight)
        far[far] = np.abs(residuals) > _FAR_OFF * lever
    return far


def _far_off(network: Network, used: Ints, coordinates: Floats) -> tuple[Bools, int]:
    """The points that a third of their sights miss by far, and the count of all such misses."""
    far, values = _missed(network, used, coordinates), select(network.measurements, used)
    misses, sights = (
        values.count_at_points(rows, len(coordinates)) for rows in (far, values.in_plane)
    )
    free = np.isin(network.points.role, [Role.NEW, Role.DATUM])
    return (3 * misses >= sights) & (misses > 0) & free, int(far.sum())
