"""From the two tables to a network: which value takes part, and as what."""

from __future__ import annotations

import dataclasses
import math

import numpy as np

from ..angles import TAU, positive
from ..arrays import Bools, Floats, Ints, blanks, components, select
from ..messages import SurveyError, listing, tr
from ..plane import Plane
from ..progress import Progress
from ..survey import SD_COLUMNS, Observations, Points, Role
from .model import Dimension, Kind, Links, Measurements, Network, Omission, Reduction, Settings
from .reductions import EARTH_RADIUS, bending
from .weights import default_sd_angle, default_sd_distance

_BOOK_KINDS = [kind for kind in Kind if kind.label in SD_COLUMNS]


def build_network(
    points: Points, book: Observations, plane: Plane, settings: Settings, progress: Progress
) -> Network:
    """Every value of the book becomes a measurement, also those that cannot take part."""
    values = np.column_stack([getattr(book, kind.label) for kind in _BOOK_KINDS])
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
    points = points.including(book.station[holds], backsight[holds], book.target[holds])
    entry, kind = np.nonzero(filled)
    sd = np.column_stack([getattr(book, SD_COLUMNS[kind.label]) for kind in _BOOK_KINDS])
    second = book.face_two
    values[second, Kind.DIRECTION] = positive(values[second, Kind.DIRECTION] - math.pi)
    values[:, Kind.ZENITH] = np.where(second, -book.zenith, book.zenith) % TAU
    station, target = points.find(book.station), points.find(book.target)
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
        length=np.where(np.isnan(book.length), book.distance, book.length)[entry],
        converted=np.zeros(len(entry), dtype=bool),
        omission=np.where(book.use[entry], Omission.NONE, Omission.SWITCHED_OFF),
    )
    slopes = _Slopes(book, values[:, Kind.ZENITH], plane, settings)
    _omit_degenerate(measured)
    slopes.omit_derived(measured)
    dimension = settings.dimension or _dimension(points, measured)
    if dimension == Dimension.HEIGHTS:
        _keep_heights(measured, slopes)
    else:
        flat = np.ones(len(measured), dtype=bool)
        if dimension == Dimension.SPATIAL:
            flat = measured.touching(_untied_heights(points, measured, progress))
        _keep_plane(measured, flat, points, slopes, dimension)
    rises = Links(station, target, np.where(np.isnan(book.dh), slopes.rise, book.dh))
    rises = select(rises, book.use & holds & ~np.isnan(rises.value))
    measured = _with_weighted_points(measured, points, dimension)
    return Network(book, points, measured, plane, dimension, book.main_unit(), rises)


class _Slopes:
    """Each row's slope distance and zenith as a horizontal distance and a height difference."""

    def __init__(
        self, book: Observations, zenith: Floats, plane: Plane, settings: Settings
    ) -> None:
        self.book, self.metres = book, plane.metres
        slope = np.where(book.slope_dist > 0, book.slope_dist, np.nan)
        sin = np.maximum(np.sin(zenith), 1e-9)
        slope = np.where(np.isnan(slope) & (book.distance > 0), book.distance / sin, slope)
        # The zenith at the middle of the sight, where the two plumb lines are alike.
        middle = zenith - bending(slope * sin, plane, settings)
        self.distance, up = slope * np.abs(np.sin(middle)), slope * np.cos(middle)
        if settings.reduction != Reduction.NONE:  # from the chord to the arc
            self.distance *= 1 + (self.distance * plane.metres / EARTH_RADIUS) ** 2 / 24
        self.rise = up + np.nan_to_num(book.hi) - np.nan_to_num(book.ht)
        sd = np.where(np.isnan(book.sd_slope), default_sd_distance(slope, settings), book.sd_slope)
        sd_zenith = np.where(
            np.isnan(book.sd_zenith), default_sd_angle(book.unit, settings), book.sd_zenith
        )
        self.sd_slope = sd
        self.sd_distance = np.hypot(sd * sin, up * sd_zenith)
        self.sd_rise = np.hypot(sd * np.cos(zenith), self.distance * sd_zenith)

    def omit_derived(self, measured: Measurements) -> None:
        """Instruments list what they compute beside what they measure. It must not count twice."""
        book = self.book
        curvature = book.slope_dist**2 * self.metres / EARTH_RADIUS  # applied or not, who knows
        for kind, given, computed, slack in (
            (Kind.DISTANCE, book.distance, self.distance, np.abs(np.cos(book.zenith))),
            (Kind.DH, book.dh, self.rise, 1.0),
        ):
            both = (book.slope_dist > 0) & ~np.isnan(given + computed)
            alike = np.abs(given - computed) <= 0.0011 / self.metres + curvature * slack
            if both.any() and alike[both].mean() >= 0.9:
                rows = (measured.kind == kind) & (both & alike)[measured.entry]
                _omit(measured, rows, Omission.DERIVED)


def _omit(measured: Measurements, rows: Bools, why: Omission) -> None:
    measured.omission[rows & (measured.omission == Omission.NONE)] = why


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
        placed = live.touching(points.placed).any()
        if not live.in_plane.any() or (np.isin(live.entry[lengths], vertical).all() and not placed):
            return Dimension.HEIGHTS
    wanted = ~np.isnan(points.height) | (points.height_role != Role.NEW)
    if points.placed.any() and not wanted.any() and live.in_plane.all():
        return Dimension.PLANE
    return Dimension.SPATIAL


def _keep_heights(measured: Measurements, slopes: _Slopes) -> None:
    """Trigonometric heights: a zenith with a length becomes a height difference."""
    entry = measured.entry
    known = ~np.isnan(slopes.rise)[entry] & (measured.omission == Omission.NONE)
    zenith, distance = known & (measured.kind == Kind.ZENITH), measured.kind == Kind.DISTANCE
    measured.kind[zenith] = Kind.DH
    measured.converted[zenith] = True
    measured.value[zenith] = slopes.rise[entry[zenith]]
    measured.sd[zenith] = slopes.sd_rise[entry[zenith]]
    _omit(measured, known & measured.of_kind(Kind.SLOPE_DIST, Kind.DISTANCE), Omission.GIVES_RISE)
    _omit(measured, distance & ~np.isnan(slopes.book.dh)[entry], Omission.LINE_LENGTH)
    _omit(measured, ~measured.of_kind(Kind.DH, Kind.D_HEIGHT), Omission.OTHER_DIMENSION)


def _keep_plane(
    measured: Measurements, flat: Bools, points: Points, slopes: _Slopes, dimension: Dimension
) -> None:
    """Reduces the slope distances among `flat`, and omits what else there needs heights."""
    entry = measured.entry
    slope = flat & (measured.kind == Kind.SLOPE_DIST) & (measured.omission == Omission.NONE)
    distance, sd = slopes.distance[entry], slopes.sd_distance[entry]
    rise = slopes.book.dh[entry]
    rise = np.where(
        np.isnan(rise), points.height[measured.target] - points.height[measured.station], rise
    )
    square = measured.value**2 - (rise + measured.ht - measured.hi) ** 2
    by_height = slope & np.isnan(distance) & (square > 0)
    distance[by_height] = np.sqrt(square[by_height])
    sd[by_height] = (slopes.sd_slope[entry] * measured.value)[by_height] / distance[by_height]
    reduced = slope & ~np.isnan(distance)
    measured.kind[reduced] = Kind.DISTANCE
    measured.converted[reduced] = True
    measured.value[reduced], measured.sd[reduced] = distance[reduced], sd[reduced]
    _omit(measured, slope & ~reduced, Omission.NO_ZENITH)
    served = (measured.kind == Kind.ZENITH) & np.isin(entry, entry[reduced])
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
    point = np.concatenate([plane, plane, height])
    size = len(point)

    def filled(value: int) -> Ints:
        return np.full(size, value, dtype=np.int64)

    extra = Measurements(
        kind=np.repeat([Kind.EAST, Kind.NORTH, Kind.HEIGHT], [len(plane), len(plane), len(height)]),
        entry=filled(-1),
        row=filled(0),
        station=point,
        target=filled(-1),
        backsight=filled(-1),
        setup=filled(-1),
        unit=filled(0),
        value=np.concatenate([points.east[plane], points.north[plane], points.height[height]]),
        sd=np.concatenate(
            [points.sd_east[plane], points.sd_north[plane], points.sd_height[height]]
        ),
        hi=np.zeros(size),
        ht=np.zeros(size),
        length=blanks(size),
        converted=np.zeros(size, dtype=bool),
        omission=filled(Omission.NONE),
    )
    names = (f.name for f in dataclasses.fields(Measurements))
    return Measurements(*(np.concatenate([getattr(measured, n), getattr(extra, n)]) for n in names))
