"""From a file's records to observations, with what the file only implies made explicit."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from ...geodesy.arrays import Complexes, Floats, Texts, opens_run, texts
from ...geodesy.fieldwork import polar
from ...geodesy.messages import listing, tr
from ...geodesy.progress import Progress
from ...geodesy.readings.slopes import horizontal_distance
from ...geodesy.survey import Observations
from .recorder import DELETED, NAN, SHOT_FIELDS, Position, Recorder, Setup, Stored

_SAME_PLACE = 0.005  # metres: a station that was taken from a stored point
_OTHER_POINT = 0.5  # metres: two results under one name that cannot be one point


@dataclass
class Pointings:
    """Observations in metres, with the instrument's results. `book.setup` indexes `setups`."""

    book: Observations
    code: Texts
    stored: Complexes
    height: Floats
    setups: list[Setup]


def gather(
    recorder: Recorder, source: str, names: Mapping[str, str], progress: Progress
) -> Pointings:
    table = np.frombuffer(recorder.numbers, dtype=float).reshape(-1, len(SHOT_FIELDS))
    target, code = texts(recorder.targets), texts(recorder.codes)
    if recorder.deleted:
        gone = table[:, 0] < np.array([recorder.deleted.get(name, 0) for name in recorder.targets])
        for recorder.line, name in zip(table[gone, 0].astype(int).tolist(), target[gone]):
            recorder.pass_over(DELETED, name)
        table, target, code = table[~gone], target[~gone], code[~gone]
    progress.check()
    table, target, code = _with_backsights(recorder.setups, table, target, code, progress)
    columns = dict(zip(SHOT_FIELDS, table.T))
    used, setup = np.unique(columns.pop("setup").astype(int), return_inverse=True)
    stored, height = columns.pop("north") + 1j * columns.pop("east"), columns.pop("height")
    setups = [recorder.setups[i] for i in used.tolist()]
    station = texts(s.station for s in setups)[setup]
    line = columns.pop("line")
    use = ~np.isin(line, recorder.garbled)
    if not use.all():
        progress.warn(
            tr(
                "The zenith is negative in lines {lines}, so these records are garbled. They are "
                "switched off (use = 0).",
                lines=listing(recorder.garbled),
            )
        )
    book = Observations.of(station, target, source, row=line, use=use, **columns)
    pointings = Pointings(replace(book, setup=setup), code, stored, height, setups)
    progress.check()
    if len(book):
        _split_at_moves(pointings, progress)
        progress.check()
        _name_stations(pointings, recorder, progress)
        progress.check()
        _part_namesakes(pointings, recorder, progress)
    _rename(pointings, recorder, names, progress)
    return pointings


def _with_backsights(
    setups: list[Setup], table: Floats, target: Texts, code: Texts, progress: Progress
) -> tuple[Floats, Texts, Texts]:
    """Setting the circle on a backsight is a pointing, even if the file records no other."""
    column = {name: i for i, name in enumerate(SHOT_FIELDS)}
    number = table[:, column["setup"]].astype(int)
    backsight = texts(setup.backsight for setup in setups)
    directed = ~np.isnan(table[:, column["direction"]])
    sighted = set(number[directed & (target == backsight[number])].tolist())
    lacking = [
        i
        for i in np.unique(number[directed]).tolist()
        if i not in sighted
        and setups[i].backsight not in ("", setups[i].station)
        and not math.isnan(setups[i].back_reading)
    ]
    if not lacking:
        return table, target, code
    at = np.searchsorted(number, lacking)
    rows = np.full((len(lacking), len(column)), NAN)
    for name in ("setup", "unit", "hi"):
        rows[:, column[name]] = table[at, column[name]]
    rows[:, column["line"]] = [setups[i].back_line for i in lacking]
    rows[:, column["direction"]] = [setups[i].back_reading % math.tau for i in lacking]
    progress.note(
        tr(
            "The circle setting on the backsight was taken as a direction in lines {lines}.",
            lines=listing(setups[i].back_line for i in lacking),
        )
    )
    return (
        np.insert(table, at, rows, axis=0),
        np.insert(target, at, backsight[lacking]),
        np.insert(code, at, ""),
    )


def _split_at_moves(pointings: Pointings, progress: Progress) -> None:
    book = pointings.book
    rays = polar.Rays.of(book)
    # Where the instrument height is recorded, a step in height is an edited target height.
    height = np.where(np.isnan(book.hi), pointings.height, NAN)
    moves = polar.unrecorded_moves(book.setup, rays, pointings.stored, height)
    if not len(moves):
        return
    opens = opens_run(book.setup)
    recorded = opens.copy()
    opens[moves] = True
    place = pointings.stored - rays.vector
    setups: list[Setup] = []
    for row in np.flatnonzero(opens).tolist():
        old = pointings.setups[book.setup[row]]
        stayed = abs(place[row] - complex(old.position[1], old.position[0])) < 0.05
        line = int(book.row[row])
        setups.append(
            old if recorded[row] else replace(old, line=line) if stayed else Setup("", line)
        )
    pointings.book, pointings.setups = replace(book, setup=np.cumsum(opens) - 1), setups
    progress.warn(
        tr(
            "The stored coordinates show that the instrument was set up anew without a station "
            "record. New setups start in lines {lines}.",
            lines=listing(book.row[moves]),
        )
    )


def _name_stations(pointings: Pointings, recorder: Recorder, progress: Progress) -> None:
    """A setup without a name stands on the known point at its position, or on a new point."""
    book, setups, stored = pointings.book, pointings.setups, recorder.stored
    implied, axis = polar.implied_stations(
        book.setup, polar.Rays.of(book), pointings.stored, pointings.height, len(setups)
    )
    starts = np.searchsorted(book.setup, np.arange(len(setups) + 1))
    unnamed = [i for i, setup in enumerate(setups) if not setup.station]
    known = _known_places(pointings, recorder, starts[unnamed[-1]]) if unnamed else _Places()
    taken = {*stored, *recorder.targets, *(setup.station for setup in setups)}
    fresh = (name for name in map("STN{}".format, count(1)) if name not in taken)
    found = []
    for i, setup in enumerate(setups):
        progress.check()
        east, north, level = setup.position
        if math.isnan(east) and not cmath.isnan(implied[i]):
            east, north = float(implied[i].imag), float(implied[i].real)
            setup.position = east, north, level
        if math.isnan(level):
            level = float(axis[i] - np.nan_to_num(book.hi[starts[i]]))
        position = east, north, level
        if not setup.station:
            setup.station, position = known.find(position) or (next(fresh), position)
            known.add(position, setup.station)
            found.append(f"{setup.station} ({setup.line})")
            if not math.isnan(axis[i] - position[2]):
                book.hi[starts[i] : starts[i + 1]] = round(axis[i] - position[2], 3)
        if not math.isnan(east):
            stored.setdefault(setup.station, Stored(position, False, setup.line, ""))
    pointings.book = replace(book, station=texts(s.station for s in setups)[book.setup])
    if found:
        progress.warn(
            tr(
                "No station record names these stations, given with their first lines: {names}. "
                "They are named after the stored point at their place, or else STN1, STN2 and so "
                "on. You can rename them, or name the GSI code of a station, under the advanced "
                "parameters.",
                names=listing(found),
            )
        )


class _Places:
    """Names by position."""

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], tuple[str, Position]] = {}

    def add(self, position: Position, name: str) -> None:
        if not math.isnan(position[0] + position[1]):
            self._cells.setdefault(self._cell(position), (name, position))

    def find(self, position: Position) -> tuple[str, Position] | None:
        if math.isnan(position[0] + position[1]):
            return None
        x, y = self._cell(position)
        near = (self._cells.get((x + i, y + j)) for i in (0, -1, 1) for j in (0, -1, 1))
        return next(
            (p for p in near if p and math.dist(p[1][:2], position[:2]) <= _SAME_PLACE), None
        )

    @staticmethod
    def _cell(position: Position) -> tuple[int, int]:
        return round(position[0] / _SAME_PLACE), round(position[1] / _SAME_PLACE)


def _known_places(pointings: Pointings, recorder: Recorder, before: int) -> _Places:
    """The stored points, and the first result under each name in the rows `before`."""
    positions = {name: point.position for name, point in recorder.stored.items()}
    rows = np.flatnonzero(~np.isnan(pointings.stored[:before]))
    results = (pointings.stored.imag, pointings.stored.real, pointings.height)
    for name, east, north, height in zip(
        pointings.book.target[rows].tolist(), *(values[rows].tolist() for values in results)
    ):
        positions.setdefault(name, (east, north, height))
    places = _Places()
    for name, position in positions.items():
        places.add(position, name)
    return places


def _part_namesakes(pointings: Pointings, recorder: Recorder, progress: Progress) -> None:
    """A number used again for another point would tie the two together in an adjustment.

    The distance from the same station shows it, however the circle was oriented.
    """
    book = pointings.book
    reach = horizontal_distance(book)
    rows = np.flatnonzero(~np.isnan(pointings.stored) & ~np.isnan(reach))
    first: dict[tuple[str, str], int] = {}
    keys = zip(book.station[rows].tolist(), book.target[rows].tolist())
    twin = np.array([first.setdefault(k, row) for k, row in zip(keys, rows.tolist())], dtype=int)
    again = twin != rows
    rows, twin = rows[again], twin[again]
    other = np.abs(reach[rows] - reach[twin]) > _OTHER_POINT
    # Where most numbers of a setup are used anew, an equal distance is chance.
    size, setup = len(pointings.setups), book.setup[rows]
    anew = 2 * np.bincount(setup[other], minlength=size) > np.bincount(setup, minlength=size)
    elsewhere = np.abs(pointings.stored[rows] - pointings.stored[twin]) > _OTHER_POINT
    rows = rows[other | (elsewhere & (anew[setup] | (setup == book.setup[twin])))]
    if not len(rows):
        return
    taken = {*recorder.stored, *recorder.targets}
    latest: dict[str, tuple[int, complex]] = {}
    for row in rows.tolist():
        name, place = book.target[row], complex(pointings.stored[row])
        number, last = latest.get(name, (1, complex(NAN)))
        if not abs(place - last) < _OTHER_POINT:
            number = next(n for n in count(number + 1) if f"{name}_{n}" not in taken)
        latest[name], book.target[row] = (number, place), f"{name}_{number}"
    progress.warn(
        tr(
            "{count} names were used again for other points, as the stored coordinates show. The "
            "later points are now called {names}.",
            count=len(latest),
            names=listing(dict.fromkeys(book.target[rows].tolist()), 5),
        )
    )


def _rename(
    pointings: Pointings, recorder: Recorder, names: Mapping[str, str], progress: Progress
) -> None:
    if not names:
        return
    book = pointings.book
    unknown = names.keys() - {*recorder.stored, *book.station.tolist(), *book.target.tolist()}
    if unknown:
        progress.warn(tr("Not in the file, so not renamed: {ids}.", ids=listing(sorted(unknown))))
    for old in names.keys() & recorder.stored.keys():
        recorder.stored.setdefault(names[old], recorder.stored.pop(old))
    for setup in pointings.setups:
        setup.station = names.get(setup.station, setup.station)
    station, target = (
        texts(names.get(name, name) for name in column.tolist())
        for column in (book.station, book.target)
    )
    pointings.book = replace(book, station=station, target=target)
