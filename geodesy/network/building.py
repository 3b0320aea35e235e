"""From the two tables to a network: which value takes part, and as what."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, components, concatenated, select
from ..measurements import Kind, Links, Measurements, Omission
from ..messages import SurveyError, listing, tr
from ..plane import Plane
from ..progress import Progress
from ..readings.faces import announce_faces, find_faces, in_face_one
from ..readings.plumb import PlumbLines, announce_plumb_lines, find_plumb_lines, sd_of_plumbing
from ..readings.prism import with_constant
from ..readings.slopes import Slopes
from ..settings import Dimension, Settings
from ..survey import SD_COLUMNS, Observations, Points, Role
from .crs_checks import check_crs
from .model import Network

_BOOK_KINDS = [kind for kind in Kind if kind.label in SD_COLUMNS]


def build_network(
    points: Points, book: Observations, plane: Plane, settings: Settings, progress: Progress
) -> Network:
    """Every value of the book becomes a measurement, also those that cannot take part."""
    faces = find_faces(book)
    announce_faces(book, faces, progress)
    turned = in_face_one(with_constant(book, settings.prism_constant), faces.two)
    values = np.column_stack([getattr(turned, kind.label) for kind in _BOOK_KINDS])
    filled = ~np.isnan(values)
    holds = filled.any(axis=1)
    if not (holds & book.use).any():
        raise SurveyError(
            tr(
                "{source} holds no observed value that is switched on. The columns for values "
                "are: {columns}.",
                source=book.source,
                columns=listing(SD_COLUMNS),
            )
        )
    if not holds.all():
        progress.warn(
            tr(
                "{source}: rows without an observed value: {rows}.",
                source=book.source,
                rows=listing(book.row[~holds]),
            )
        )
    backsight = np.where(filled[:, Kind.ANGLE], book.backsight, "")
    listed, points = (
        points,
        points.including(book.station[holds], backsight[holds], book.target[holds]).with_codes_of(
            book
        ),
    )
    _warn_of_near_ids(listed, points, progress)
    progress.check()
    entry, kind = np.nonzero(filled)
    sd = np.column_stack([getattr(book, SD_COLUMNS[kind.label]) for kind in _BOOK_KINDS])
    station, target = points.find(book.station), points.find(book.target)
    line = np.where(np.isnan(book.length), book.distance, book.length)
    vector = np.sqrt(np.nansum(values[:, Kind.D_EAST :] ** 2, axis=1))
    slopes = Slopes(book, points, plane, settings)
    plumb = find_plumb_lines(book, points, plane.metres)
    announce_plumb_lines(book, plumb, progress)
    zenith = np.where(plumb.refuted[slopes.zenith_row], np.nan, slopes.zenith)
    progress.check()
    measured = Measurements(
        kind=kind,
        entry=entry,
        row=book.row[entry],
        station=station[entry],
        target=target[entry],
        backsight=np.where(kind == Kind.ANGLE, points.find(backsight)[entry], -1),
        setup=book.setup[entry],
        unit=book.unit[entry],
        value=values[filled],
        sd=sd[filled],
        hi=np.nan_to_num(book.hi)[entry],
        ht=np.nan_to_num(book.ht)[entry],
        length=np.where(kind < Kind.D_EAST, line[entry], vector[entry]),
        converted=np.zeros(len(entry), dtype=bool),
        omission=np.where(book.use[entry], Omission.NONE, Omission.SWITCHED_OFF),
        face_two=faces.two[entry],
        zenith=np.where(kind <= Kind.SLOPE_DIST, zenith[entry], np.nan),
    )
    _omit_along_plumb_lines(measured, plumb)
    _omit_degenerate(measured)
    for derived, rows in slopes.derived().items():
        _omit(measured, (kind == derived) & rows[entry], Omission.DERIVED)
    dimension = settings.dimension or _dimension(points, measured)
    progress.check()
    if dimension == Dimension.HEIGHTS:
        _keep_heights(measured, slopes)
    else:
        measured = _with_plumb_lines(measured, plumb, slopes, settings, dimension)
        flat = np.ones(len(measured), dtype=bool)
        if dimension == Dimension.SPATIAL:
            flat = measured.touching(_untied_heights(points, measured, progress))
        _keep_plane(measured, flat, slopes, dimension)
    zeniths = measured.kind == Kind.ZENITH
    measured.length[zeniths] = slopes.slope[measured.entry[zeniths]]
    rises = Links(station, target, np.where(np.isnan(book.dh), slopes.rise, book.dh))
    rises = select(rises, book.use & holds & ~np.isnan(rises.value))
    measured = _with_weighted_points(measured, points, dimension)
    network = Network(book, points, measured, plane, dimension, book.main_unit(), rises)
    check_crs(network, settings, progress)
    return network


def _warn_of_near_ids(listed: Points, points: Points, progress: Progress) -> None:
    """Ids are exact, so a slip of case or of leading zeros makes a new point of a known one."""

    def loosely(name: str) -> str:
        return name.casefold().replace(" ", "").lstrip("0")

    known = {loosely(name): name for name in listed.id[listed.role != Role.NEW].tolist()}
    unlisted = points.id[len(listed) :].tolist() if known else []
    pairs = [f"{name} ≠ {known[loosely(name)]}" for name in unlisted if loosely(name) in known]
    if pairs:
        progress.warn(
            tr(
                "Taken as new points, though named nearly like known ones: {ids}.",
                ids=listing(pairs),
            )
        )


def _omit(measured: Measurements, rows: Bools, why: Omission) -> None:
    measured.omission[rows & (measured.omission == Omission.NONE)] = why


def _omit_along_plumb_lines(measured: Measurements, plumb: PlumbLines) -> None:
    level = (measured.kind <= Kind.AZIMUTH) | (measured.kind == Kind.DISTANCE)
    _omit(measured, level & plumb.to_target[measured.entry], Omission.PLUMB)
    _omit(
        measured, (measured.kind == Kind.ANGLE) & plumb.to_backsight[measured.entry], Omission.PLUMB
    )


def _with_plumb_lines(
    measured: Measurements,
    plumb: PlumbLines,
    slopes: Slopes,
    settings: Settings,
    dimension: Dimension,
) -> Measurements:
    """A vertical zenith has no derivative by position, so it becomes the vector (0, 0, rise)."""
    along = plumb.to_target[measured.entry] & (measured.omission == Omission.NONE)
    zenith = along & (measured.kind == Kind.ZENITH)
    if not zenith.any():
        return measured
    sights = select(measured, zenith)
    sd = sd_of_plumbing(slopes.book, slopes.slope, settings)[sights.entry]
    sights = replace(sights, value=np.zeros(len(sd)), sd=sd)
    offsets = [replace(sights, kind=np.full(len(sd), k)) for k in (Kind.D_EAST, Kind.D_NORTH)]
    rise = Kind.D_HEIGHT if dimension == Dimension.SPATIAL else Kind.DH
    _turn_into_rises(measured, zenith, slopes, rise)
    _omit(measured, along & measured.of_kind(Kind.ZENITH, Kind.SLOPE_DIST), Omission.PLUMB)
    return concatenated(measured, *offsets)


def _omit_degenerate(measured: Measurements) -> None:
    station, target, backsight = measured.station, measured.target, measured.backsight
    nought = measured.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST) & (measured.value == 0)
    same = (station == target) | (station == backsight) | (target == backsight)
    _omit(measured, nought | same, Omission.ZERO_LENGTH)


def _dimension(points: Points, measured: Measurements) -> Dimension:
    live = select(measured, measured.omission == Omission.NONE)
    if not live.in_height.any():
        return Dimension.PLANE
    if not live.of_kind(Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.D_EAST, Kind.D_NORTH).any():
        # Lengths alone fix positions only if there are positions to start from.
        lengths = live.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST)
        vertical = live.entry[live.of_kind(Kind.DH, Kind.ZENITH)]
        # A distance beside a dh is the length of a levelling line, wherever the points lie.
        levelling = not live.of_kind(Kind.SLOPE_DIST, Kind.ZENITH).any()
        placed = live.touching(points.placed).any() and not levelling
        if not live.in_plane.any() or (np.isin(live.entry[lengths], vertical).all() and not placed):
            return Dimension.HEIGHTS
    wanted = ~np.isnan(points.height) | (points.height_role != Role.NEW)
    if points.placed.any() and not wanted.any() and live.in_plane.all():
        return Dimension.PLANE
    return Dimension.SPATIAL


def _turn_into_rises(measured: Measurements, zenith: Bools, slopes: Slopes, kind: Kind) -> None:
    """Trigonometric heights: each of these zeniths that has a length becomes a rise."""
    entry = measured.entry
    zenith = zenith & ~np.isnan(slopes.rise)[entry] & (measured.omission == Omission.NONE)
    measured.kind[zenith] = kind
    measured.converted[zenith] = True
    measured.value[zenith] = slopes.rise[entry[zenith]]
    measured.sd[zenith] = slopes.sd_rise[entry[zenith]]
    served = np.isin(entry, slopes.length_row[entry[zenith]])
    _omit(measured, served & measured.of_kind(Kind.SLOPE_DIST, Kind.DISTANCE), Omission.GIVES_RISE)


def _keep_heights(measured: Measurements, slopes: Slopes) -> None:
    entry, distance = measured.entry, measured.kind == Kind.DISTANCE
    _turn_into_rises(measured, measured.kind == Kind.ZENITH, slopes, Kind.DH)
    _omit(measured, measured.kind == Kind.ZENITH, Omission.NO_LENGTH)
    _omit(measured, distance & ~np.isnan(slopes.book.dh)[entry], Omission.LINE_LENGTH)
    _omit(measured, ~measured.of_kind(Kind.DH, Kind.D_HEIGHT), Omission.OTHER_DIMENSION)


def _keep_plane(measured: Measurements, flat: Bools, slopes: Slopes, dimension: Dimension) -> None:
    """Reduces the slope distances among `flat`, and omits what else there needs heights."""
    entry = measured.entry
    slope = flat & (measured.kind == Kind.SLOPE_DIST) & (measured.omission == Omission.NONE)
    distance, sd = slopes.distance[entry], slopes.sd_distance[entry]
    reduced = slope & ~np.isnan(distance)
    measured.kind[reduced] = Kind.DISTANCE
    measured.converted[reduced] = True
    measured.value[reduced], measured.sd[reduced] = distance[reduced], sd[reduced]
    _omit(measured, slope & ~reduced, Omission.NO_ZENITH)
    served = (measured.kind == Kind.ZENITH) & np.isin(entry, slopes.zenith_row[entry[reduced]])
    _omit(measured, served, Omission.REDUCES_SLOPE)
    why = Omission.OTHER_DIMENSION if dimension == Dimension.PLANE else Omission.NO_HEIGHT_TIE
    _omit(measured, flat & measured.in_height & ~reduced, why)


def _untied_heights(points: Points, measured: Measurements, progress: Progress) -> Bools:
    """Points of a spatial network whose heights hang on nothing. Their positions may still do."""
    live = measured.in_height & (measured.omission == Omission.NONE)
    part = components(len(points), measured.station[live], measured.target[live])
    involved = measured.count_at_points(live, len(points)) > 0
    tied = part[involved & (points.height_role != Role.NEW)]
    if not len(tied) and involved.any():
        tied = np.bincount(part[involved]).argmax()
    untied = involved & ~np.isin(part, tied)
    if untied.any():
        progress.warn(
            tr(
                "These points get no height, as no sight ties them to the heights of the network: "
                "{ids}.",
                ids=listing(points.id[untied]),
            )
        )
    return untied


def _with_weighted_points(
    measured: Measurements, points: Points, dimension: Dimension
) -> Measurements:
    plane = np.flatnonzero((points.role == Role.WEIGHTED) & (dimension != Dimension.HEIGHTS))
    height = np.flatnonzero((points.height_role == Role.WEIGHTED) & (dimension != Dimension.PLANE))
    return (
        measured.extended(Kind.EAST, plane, -1, points.east[plane], points.sd_east[plane])
        .extended(Kind.NORTH, plane, -1, points.north[plane], points.sd_north[plane])
        .extended(Kind.HEIGHT, height, -1, points.height[height], points.sd_height[height])
    )
