"""The points of a field book: which are control, and whether they bear out the readings."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ...geodesy.arrays import Complexes, Floats, Texts, blanks, texts
from ...geodesy.fieldwork import polar
from ...geodesy.messages import listing, tr
from ...geodesy.progress import Progress
from ...geodesy.survey import Points, Role
from .pointings import Pointings
from .recorder import NAN, Position, Recorder


def check_results(pointings: Pointings, recorder: Recorder, progress: Progress) -> Floats:
    """The misfit of each stored result. If they fit only with east and north exchanged, swaps."""
    book, rays = pointings.book, polar.Rays.of(pointings.book)
    stations = _stations(pointings, recorder)
    misfit = polar.misfit(book.setup, rays, stations, pointings.stored)
    wrong = misfit > polar.tolerance(rays.reach)
    if wrong.any():
        other = polar.misfit(book.setup, rays, _swapped(stations), _swapped(pointings.stored))
        if wrong.sum() > 1 and not (other > polar.tolerance(rays.reach)).any():
            _swap_axes(pointings, recorder)
            progress.warn(
                tr(
                    "The stored coordinates fit the readings only with east and north exchanged, "
                    "so they were exchanged. Check a known point."
                )
            )
            return other
        progress.warn(
            tr(
                "The coordinates stored in lines {lines} differ from what the readings give, by up "
                "to {most:.3f} m. Look for an offset, or for a setup that was not recorded.",
                lines=listing(book.row[wrong]),
                most=misfit[wrong].max(),
            )
        )
    return misfit


def orientations(pointings: Pointings, recorder: Recorder) -> Floats:
    """Of each setup: as its stored results show it, else as the file states it."""
    book = pointings.book
    stations = _stations(pointings, recorder)
    fitted = polar.fitted_orientation(book.setup, polar.Rays.of(book), stations, pointings.stored)
    fitted = np.where(np.abs(np.sin(fitted / 2)) < 1e-4, 0.0, fitted)  # rounding of the results
    return np.where(np.isnan(fitted), [setup.orientation for setup in pointings.setups], fitted)


def collect_points(
    pointings: Pointings, recorder: Recorder, orientation: Floats, progress: Progress
) -> tuple[Points, dict[str, Texts]]:
    """Stored points first, then results of pointings, then what the readings alone can place."""
    book, stored = pointings.book, recorder.stored
    place = {n: _complex(p.position) for n, p in stored.items() if not math.isnan(p.position[0])}
    height = {n: p.position[2] for n, p in stored.items() if not math.isnan(p.position[2])}
    rows = np.flatnonzero(~np.isnan(pointings.stored))
    results = zip(
        book.target[rows], pointings.stored[rows].tolist(), pointings.height[rows].tolist()
    )
    for name, result, level in results:
        place.setdefault(name, result)
        if not math.isnan(level):
            height.setdefault(name, level)
    fixed = _control(pointings, recorder, place, progress)
    in_file = {*place, *height}
    progress.check()
    if len(book) and in_file:
        polar.carry_positions(book, polar.Rays.of(book), orientation, place, height, progress)
    progress.check()
    ids = list({**dict.fromkeys(stored), **place, **height})
    position = np.array([place.get(name, complex(NAN, NAN)) for name in ids], dtype=complex)
    level = np.array([height.get(name, NAN) for name in ids], dtype=float)
    held = np.array([name in fixed for name in ids], dtype=bool)
    # A coordinate that was derived is never held.
    given = np.array([stored[name].position for name in np.array(ids, object)[held]]).reshape(-1, 3)
    role, height_role = np.full((2, len(ids)), Role.NEW, dtype=np.int64)
    role[held] = np.where(np.isnan(given[:, 0]), Role.NEW, Role.FIXED)
    height_role[held] = np.where(np.isnan(given[:, 2]), Role.NEW, Role.FIXED)
    codes = dict(zip(book.target[::-1].tolist(), pointings.code[::-1].tolist()))
    codes.update({name: point.code for name, point in stored.items() if point.code})
    origin = dict.fromkeys(in_file, "instrument")
    origin.update({name: "entered" for name, point in stored.items() if point.entered})
    points = Points.of(
        ids,
        east=position.imag,
        north=position.real,
        height=level,
        role=role,
        height_role=height_role,
    )
    return points, {
        "code": texts(codes.get(name, "") for name in ids),
        "source": texts(origin.get(name, "readings") for name in ids),
    }


def _control(
    pointings: Pointings, recorder: Recorder, place: dict[str, complex], progress: Progress
) -> set[str]:
    """Entered points, and stations that no pointing in the file could place."""
    book = pointings.book
    fixed = {name: None for name, point in recorder.stored.items() if point.entered}
    stations = dict.fromkeys(setup.station for setup in pointings.setups)
    known_before: dict[str, set[str]] = {}
    owner: dict[str, str] = {}  # the station that first sighted each target
    for station, target in zip(book.station.tolist(), book.target.tolist()):
        if station not in owner:
            known_before.setdefault(station, set())
        elsewhere = owner.setdefault(target, station) != station
        if (elsewhere or target in recorder.stored) and station in known_before and target in place:
            known_before[station].add(target)
    held = [
        name
        for name, known in known_before.items()
        if len(known) < 2 and name in place and name in recorder.stored
        if not recorder.stored[name].entered
    ]
    if held:
        progress.note(
            tr(
                "Held fixed, since no pointing in the file could place them: {ids}.",
                ids=listing(held),
            )
        )
    first: dict[complex, str] = {}
    doubles = [
        name
        for name in (*fixed, *held)
        if name in stations and name in place and first.setdefault(place[name], name) != name
    ]
    if doubles:
        progress.warn(
            tr(
                "These stations were given the coordinates of another, so each has a local system "
                "of its own and is not held fixed: {ids}. Adjust without the imported points.",
                ids=listing(doubles),
            )
        )
    if recorder.changed:
        progress.warn(
            tr(
                "Entered more than once with different coordinates: {ids}. The last were taken.",
                ids=listing(dict.fromkeys(recorder.changed)),
            )
        )
    return {*fixed, *held} - set(doubles)


def _stations(pointings: Pointings, recorder: Recorder) -> Complexes:
    places = blanks(len(pointings.setups)).astype(complex)
    for i, setup in enumerate(pointings.setups):
        places[i] = _complex(setup.position)
        if cmath.isnan(places[i]) and setup.station in recorder.stored:
            places[i] = _complex(recorder.stored[setup.station].position)
    return places


def _complex(position: Position) -> complex:
    return complex(position[1], position[0])


def _swapped(places: Complexes) -> Complexes:
    return places.imag + 1j * places.real


def _swap_axes(pointings: Pointings, recorder: Recorder) -> None:
    def swapped(position: Position) -> Position:
        return position[1], position[0], position[2]

    pointings.stored = _swapped(pointings.stored)
    for setup in pointings.setups:
        setup.position = swapped(setup.position)
    for name, point in recorder.stored.items():
        recorder.stored[name] = point._replace(position=swapped(point.position))
