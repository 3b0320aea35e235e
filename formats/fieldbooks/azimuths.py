"""The instrument's orientation as an azimuth.

It is true only in the instrument's own system. On other control it would turn or bend the network,
so it is written as seldom as possible, and never unannounced.
"""

from __future__ import annotations

import math
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ...geodesy.arrays import Floats, Ints, number_by_first_use
from ...geodesy.messages import listing, tr
from ...geodesy.progress import Progress
from ...geodesy.readings.faces import face_two_by_zenith
from ...geodesy.survey import Points, Role
from .pointings import Pointings


class Azimuths(IntEnum):
    NEVER = 0
    WHERE_NEEDED = 1  # to place setups against each other
    ALSO_FOR_NORTH = 2  # and to turn the whole survey


def add_azimuths(
    pointings: Pointings, points: Points, orientation: Floats, wanted: Azimuths, progress: Progress
) -> None:
    book = pointings.book
    recorded = ~np.isnan(book.azimuth)
    if recorded.any():
        progress.warn(
            tr(
                "Lines {lines} hold azimuths, which count from the instrument's north. If your "
                "control has another north, rename the column azimuth to direction.",
                lines=listing(book.row[recorded]),
            )
        )
    if wanted is Azimuths.NEVER or not len(book) or not points.placed.any():
        return
    rows, unturned = _orienting_rows(pointings, points, orientation)
    if not len(rows):
        return
    if wanted is Azimuths.WHERE_NEEDED and unturned and not book.setup[rows].any():
        # An adjustment on the imported points takes north from their coordinates.
        progress.note(
            tr(
                "Only the instrument's orientation says where north is. If that is right, and you "
                "have no second known point, switch on KEEP_NORTH under the advanced parameters."
            )
        )
        return
    azimuth = book.azimuth.copy()
    azimuth[rows] = (book.direction[rows] + orientation[book.setup[rows]]) % math.tau
    pointings.book = replace(book, azimuth=azimuth)
    progress.warn(
        tr(
            "No sight in the file orients the setups on {stations}, so the instrument's "
            "orientation was written as an azimuth in lines {lines}. That holds with the imported "
            "points. To adjust on your own control, import again with AZIMUTHS and KEEP_NORTH "
            "off, unless you know that the instrument was oriented in its system.",
            stations=listing(dict.fromkeys(book.station[rows].tolist())),
            lines=listing(book.row[rows]),
        )
    )


def _orienting_rows(pointings: Pointings, points: Points, orientation: Floats) -> tuple[Ints, bool]:
    """A row of each oriented setup that nothing else could orient, and whether north is open.

    That is a setup whose targets are seen from nowhere else or, if north is open, the first one.
    """
    book = pointings.book
    fixed = points.id[points.role == Role.FIXED]
    number = number_by_first_use([*book.target.tolist(), *book.station.tolist(), *fixed.tolist()])
    target, size = number[: len(book)], len(pointings.setups)
    first_seen = np.zeros(number.max() + 1, dtype=int)
    first_seen[target[::-1]] = book.setup[::-1]
    tied = np.zeros(len(first_seen), dtype=bool)
    tied[number[len(book) :]] = True
    tied[target[first_seen[target] != book.setup]] = True
    directed = ~np.isnan(book.direction)
    alone = np.bincount(book.setup[directed & tied[target]], minlength=size) == 0
    held = {*book.station.tolist(), *book.target.tolist()}.intersection(fixed.tolist())
    unturned = len(held) < 2 and bool(np.isnan(book.azimuth).all())
    alone[0] |= unturned
    first: dict[tuple[float, float], str] = {}
    for i, setup in enumerate(pointings.setups):  # on another's coordinates: a system of its own
        if not math.isnan(setup.position[0]):
            alone[i] &= first.setdefault(setup.position[:2], setup.station) == setup.station
    face_one = ~face_two_by_zenith(book.zenith)
    usable = book.use & directed & face_one & (alone & ~np.isnan(orientation))[book.setup]
    rows = np.flatnonzero(usable)
    return rows[np.unique(book.setup[rows], return_index=True)[1]], unturned
