"""The two tables made ready for traversing, and their values reduced as the engine reduces them."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, concatenated, texts
from ..measurements import Kind, Measurements
from ..messages import SurveyError, listing, quoted, tr
from ..network.equations import Equations
from ..network.model import Network
from ..progress import Progress
from ..reduction.projection import Projection
from ..settings import Settings
from ..survey import Observations, Points, Role

_PLUMB_SIDE = 1e-5


def renamed(book: Observations, same: Mapping[str, str]) -> Observations:
    """Instruments store the closing shot on a known point under a new number."""
    for name in same.keys() - book.names():
        raise SurveyError(
            tr("SAME_POINTS: {source} has no point {id}.", source=book.source, id=quoted(name))
        )
    columns: dict[str, Any] = {
        column: texts(same.get(name, name) for name in getattr(book, column).tolist())
        for column in ("station", "target", "backsight")
    }
    return dataclasses.replace(book, **columns)


def with_rows(book: Observations, station: Any, target: Any, **columns: Any) -> Observations:
    """The book with assumed values at its end. They have the row number zero."""
    extra = Observations.of(station, target, row=0, unit=book.main_unit(), **columns)
    extra = dataclasses.replace(extra, setup=extra.setup + book.setup.max() + 1)
    return concatenated(book, extra)


def anchored(
    points: Points, book: Observations, route: list[str], progress: Progress
) -> tuple[Points, Observations, bool]:
    """Assumes a start and a bearing where the tables give none. True: the frame is local."""
    use = book.use & (book.target != "")
    points = points.including(book.station[use], book.backsight[use], book.target[use])
    sighted = np.zeros(len(points) + 1, dtype=bool)
    for column in (book.station, book.backsight, book.target):
        sighted[points.find(column[use])] = True
    held = points.placed & np.isin(points.role, [Role.FIXED, Role.WEIGHTED])
    if not held.any():
        held = points.placed & (points.role == Role.DATUM)
    role = np.where(held, np.where(points.role == Role.WEIGHTED, Role.WEIGHTED, Role.FIXED), 0)
    east, north = (np.where(held, c, np.nan) for c in (points.east, points.north))
    control, local = np.flatnonzero(held & sighted[:-1]), not held.any()
    if not use.any():
        return points, book, local
    if local:
        control = points.find(texts(route[:1] or book.station[use][:1]))
        east[control], north[control], role[control] = 0.0, 0.0, Role.FIXED
        progress.warn(
            tr(
                "No point is known, so the result is in a local frame, with {id} at 0, 0.",
                id=points.id[control[0]],
            )
        )
    elif not len(control):
        raise SurveyError(
            tr(
                "{source} names none of the control points ({control}), only {observed}. Check the "
                "ids, or leave the points out to compute in a local frame.",
                source=book.source,
                control=listing(points.id[held], 5),
                observed=listing(points.id[sighted[:-1]], 5),
            )
        )
    if held.sum() < 2 and np.isnan(book.azimuth[use]).all():
        book = _due_north(book, points.id[control[0]], route, progress)
    return dataclasses.replace(points, east=east, north=north, role=role), book, local


def _due_north(
    book: Observations, start: str, route: list[str], progress: Progress
) -> Observations:
    sides = book.use & ((book.distance > 0) | (book.slope_dist > 0))
    near = [
        *book.target[sides & (book.station == start)],
        *book.station[sides & (book.target == start)],
    ]
    onward = [*route[1:2], *dict.fromkeys(book.station.tolist()), *near]
    neighbours = set(near) - {start}
    first = next((name for name in onward if name in neighbours), None)
    if first is None:
        return book
    progress.warn(
        tr(
            "Nothing gives a bearing, so the side {start}–{first} was taken as due north. Add a "
            "second known point or an azimuth.",
            start=start,
            first=first,
        )
    )
    return with_rows(book, [start], [first], azimuth=0.0, sd_azimuth=1e-8)


def on_the_grid(
    network: Network,
    used: Ints,
    settings: Settings,
    projection: Projection | None = None,
    ground: Floats | None = None,
    places: Floats | None = None,
) -> tuple[Measurements, Floats]:
    """The values reduced at these rough places, each with its sd; and ground over grid length."""
    equations = Equations(network, used, settings, projection, ground)
    state = np.zeros(equations.size)
    if places is None:
        places = np.column_stack([network.points.east, network.points.north])
    # A reference mark has a bearing but no place: any far one will do.
    far = np.nanmean(places, axis=0) + 1000 / network.plane.metres
    equations.coordinates(state)[:, :2] = np.where(np.isnan(places), far, places)
    equations.refresh(state)
    values = equations.values
    value = np.where(values.angular, values.value - equations.turn, values.value / equations.scale)
    values = dataclasses.replace(values, value=value, sd=equations.sd)
    return _plumb_lines_as_sides(values), equations.scale


def _plumb_lines_as_sides(values: Measurements) -> Measurements:
    """A side of next to no length, due north, whose bearing has the same error across it."""
    along, across = (values.plumb & (values.kind == kind) for kind in (Kind.D_NORTH, Kind.D_EAST))
    return dataclasses.replace(
        values,
        kind=np.select([along, across], [Kind.DISTANCE, Kind.AZIMUTH], values.kind),
        value=np.where(along, _PLUMB_SIDE, values.value),
        sd=np.where(across, values.sd / _PLUMB_SIDE, values.sd),
    )
