"""Collimation and index errors. They cancel in the mean, but the engine tests each reading."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..angles import MGON, circular_median, signed
from ..measurements import Kind
from .model import Network

_USUAL = 15 * MGON  # faces that differ by more than twice this hold a mistake


def without_face_errors(network: Network) -> Network:
    """With a corrected book, for the tests alone. The same network if no sight has both faces."""
    book, values = network.book, network.measurements
    collimation, index = (face_error(network, kind) for kind in (Kind.DIRECTION, Kind.ZENITH))
    if not collimation and not index:
        return network
    sign = np.ones(len(book))
    sign[values.entry[values.face_two]] = -1
    direction, zenith = book.direction - sign * collimation, book.zenith - index
    return replace(network, book=replace(book, direction=direction, zenith=zenith))


def face_error(network: Network, kind: Kind) -> float:
    """Half of face one minus face two: the median over all sights, so that no mistake counts."""
    values = network.measurements
    rows = (values.kind == kind) & network.book.use[values.entry]
    if not (rows & values.face_two).any():
        return 0.0
    one, two = (
        circular_median(values.repeats[face], values.value[face], len(values))
        for face in (rows & ~values.face_two, rows & values.face_two)
    )
    halves = signed(one - two) / 2
    halves = halves[np.abs(halves) < _USUAL]
    return float(np.median(halves)) if len(halves) else 0.0
