"""Eccentric stations and targets, reduced to their centres without approximation.

On the station's circle, with u(r) = exp(i·r), the line from centre to centre is

    L = s·u(r) − e·u(r_c) + e_t·u(r + π + a)

for a sight of length s at the reading r, the station's centre at e and r_c, and the target's centre
at e_t and at the angle a, clockwise from the station. Where only S = |L| is known, s follows from
it. For an eccentric station alone this is the textbook's sin δ = e·sin(r − r_c)/S.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NoReturn

import numpy as np

from ..angles import TAU, circular_median, positive, signed
from ..arrays import Bools, Floats, Ints, Texts, blanks, group_median, number_by_first_use, texts
from ..messages import SurveyError, tr
from ..readings.faces import find_faces
from ..readings.slopes import horizontal_distance
from ..survey import Observations, Points
from .polar import Rays


@dataclass(frozen=True)
class Eccentricities:
    """By row of the observations. NaN where the station or the target is on its centre."""

    station: Floats
    reading: Floats  # to the station's centre, in face one
    target: Floats
    angle: Floats  # at the eccentric target, clockwise from the station to the centre
    length: Floats  # from centre to centre, if it is stated


@dataclass(frozen=True)
class Centred:
    book: Observations
    reduced: Bools
    turn: Floats  # added to the direction
    stretch: Floats  # added to the horizontal distance
    length: Floats


def from_sighted_centres(
    book: Observations, given: Eccentricities, centres: Mapping[str, str]
) -> tuple[Observations, Eccentricities, list[str]]:
    """Takes the elements from the sights of each eccentric point to its centre, and renames it.

    Those sights are used up and switched off. The list names the points whose height above the
    centre was not measured.
    """
    centre = texts(centres.get(name, "") for name in book.station.tolist())
    to_centre = book.use & (book.target == centre)
    rays, size = Rays.of(book, find_faces(book).two), book.setup.max() + 1
    reach = _median(book.setup, rays.reach, to_centre, size)
    rows = to_centre & ~np.isnan(rays.direction)
    reading = circular_median(book.setup[rows], rays.direction[rows], size)
    fall = _median(book.setup, rays.rise + np.nan_to_num(book.hi), to_centre, size)
    from_eccentric = book.use & (centre != "") & ~to_centre
    for row in np.flatnonzero(from_eccentric & np.isnan(reach + reading)[book.setup])[:1]:
        _refuse(book, row, tr("this setup has no direction and distance to its centre"))

    # A sight to an eccentric point takes its elements from the sight back.
    rows = from_eccentric & ~np.isnan(rays.direction)
    back = dict(zip(zip(book.station[rows], book.target[rows]), np.flatnonzero(rows).tolist()))
    target, angle, lift = given.target.copy(), given.angle.copy(), np.zeros(len(book))
    to_eccentric = book.use & np.array([name in centres for name in book.target.tolist()])
    to_eccentric &= texts(centres.get(name, "") for name in book.target.tolist()) != book.station
    for row in np.flatnonzero(to_eccentric & np.isnan(target)).tolist():
        reverse = back.get((book.target[row], book.station[row]))
        if reverse is None:
            _refuse(book, row, tr("the eccentric target has no direction back to this station"))
        setup = book.setup[reverse]
        target[row], lift[row] = reach[setup], -fall[setup]
        angle[row] = reading[setup] - rays.direction[reverse]
    rise = np.where(from_eccentric, -fall[book.setup], 0.0)
    has_heights = ~np.isnan(book.zenith) | ~np.isnan(book.dh)
    unlevelled = [*book.station[np.isnan(rise) & has_heights]]
    unlevelled += [*book.target[np.isnan(lift) & has_heights]]
    rise, lift = np.nan_to_num(rise), np.nan_to_num(lift)
    renamed = from_eccentric | to_eccentric
    station, names = (
        np.where(renamed, texts(centres.get(name, name) for name in column.tolist()), column)
        for column in (book.station, book.target)
    )
    from_centre = texts(centres.get(name, "") for name in book.target.tolist()) == book.station
    book = replace(
        book,
        station=station,
        target=names,
        use=book.use & ~to_centre & ~from_centre,
        hi=np.where(rise != 0, np.nan_to_num(book.hi) + rise, book.hi),
        ht=np.where(lift != 0, np.nan_to_num(book.ht) + lift, book.ht),
        dh=book.dh + rise - lift,
    )
    elements = Eccentricities(
        np.where(from_eccentric, reach[book.setup], given.station),
        np.where(from_eccentric, reading[book.setup], given.reading),
        target,
        angle,
        given.length,
    )
    return book, elements, list(dict.fromkeys(unlevelled))


def reduce_to_centre(book: Observations, elements: Eccentricities, points: Points) -> Centred:
    station, target = np.nan_to_num(elements.station), np.nan_to_num(elements.target)
    reduced = book.use & ((station > 0) | (target > 0))
    face_two = find_faces(book).two
    direction = book.direction + math.pi * face_two
    measured = horizontal_distance(book)
    faults = (
        (~np.isnan(book.angle), tr("an angle cannot be reduced. Write it as two directions")),
        (~np.isnan(book.d_east), tr("a coordinate vector cannot be reduced")),
        ((station > 0) & np.isnan(direction), tr("an eccentric station needs the direction")),
        (
            ~np.isnan(book.slope_dist) & np.isnan(book.zenith),
            tr("a slope distance needs its zenith"),
        ),
    )
    sighted = (direction, book.angle, book.azimuth, book.zenith, measured, book.slope_dist)
    reduced &= ~np.isnan([*sighted, book.d_east]).all(axis=0)  # levelling needs no reduction
    for wrong, cause in faults:
        for row in np.flatnonzero(reduced & wrong)[:1]:
            _refuse(book, row, cause)

    # In the frame of the sight: real along it, imaginary to its right.
    shift = -station * np.exp(1j * np.nan_to_num(elements.reading - direction))
    shift -= target * np.exp(1j * np.nan_to_num(elements.angle))
    length = np.where(np.isnan(measured), elements.length, np.abs(measured + shift))
    length = np.where(np.isnan(length), _known_lengths(book, length, points), length)
    for row in np.flatnonzero(reduced & np.isnan(length))[:1]:
        _refuse(book, row, tr("the distance is not known. Give centre_dist, or the points"))
    for row in np.flatnonzero(reduced & np.isnan(measured) & (length <= np.abs(shift)))[:1]:
        _refuse(book, row, tr("the eccentricity is as long as the sight"))
    derived = np.sqrt(np.abs(length**2 - shift.imag**2)) - shift.real
    sight = np.where(np.isnan(measured), derived, measured)
    for row in np.flatnonzero(reduced & ~((sight > 0) & (length > 0)))[:1]:
        _refuse(book, row, tr("the sight has no horizontal length"))
    sight, length = np.where(reduced, sight, 1.0), np.where(reduced, length, 1.0)
    turn = np.where(reduced, np.angle(sight + shift), 0.0)

    # The instrument and the target keep their heights, so the rise stays as it is.
    sine, cosine = np.abs(np.sin(book.zenith)), np.cos(book.zenith)
    zenith = np.arctan2(sine * length / sight, cosine)
    changed = {
        "direction": positive(book.direction + turn),
        "azimuth": positive(book.azimuth + turn),
        "zenith": np.where(face_two, TAU - zenith, zenith),
        "distance": book.distance * length / sight,
        "slope_dist": book.slope_dist * np.hypot(sine * length / sight, cosine),
    }
    columns: Any = {k: np.where(reduced, v, getattr(book, k)) for k, v in changed.items()}
    return Centred(
        replace(book, **columns),
        reduced,
        np.where(reduced, signed(turn), np.nan),
        np.where(reduced & ~np.isnan(measured), length - sight, np.nan),
        np.where(reduced, length, np.nan),
    )


def _known_lengths(book: Observations, length: Floats, points: Points) -> Floats:
    """From another row of the same line, else from the coordinates."""
    line = line_numbers(book.station, book.target)
    others = _median(line, length, book.use, line.max() + 1)[line]
    east, north = np.r_[points.east, np.nan], np.r_[points.north, np.nan]
    start, end = points.find(book.station), points.find(book.target)
    by_points = np.hypot(east[end] - east[start], north[end] - north[start])
    return np.where(np.isnan(others), by_points, others)


def line_numbers(station: Texts, target: Texts) -> Ints:
    """The same number for a line and its reverse."""
    pairs = zip(station.tolist(), target.tolist())
    return number_by_first_use((a, b) if a < b else (b, a) for a, b in pairs)


def _median(group: Ints, values: Floats, rows: Bools, size: int) -> Floats:
    rows = rows & ~np.isnan(values)
    return group_median(group[rows], values[rows], size) if rows.any() else blanks(size)


def _refuse(book: Observations, row: int, cause: str) -> NoReturn:
    raise SurveyError(
        tr(
            "{place}, {station} to {target}: {cause}.",
            place=book.place(row),
            station=book.station[row],
            target=book.target[row],
            cause=cause,
        )
    )
