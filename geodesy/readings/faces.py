"""Which face a reading is in, and how the two faces are weighed.

A zenith beyond 200 gon marks face two. Without a zenith, only the half circle between two
directions to one target shows it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..angles import GON, TAU, positive, signed
from ..arrays import Bools, Floats, Ints, group_any, group_sum, number_by_first_use
from ..messages import listing, tr
from ..progress import Progress
from ..survey import Observations

_SLACK = 1 * GON  # far more than any collimation error, far less than a deliberate turn


@dataclass(frozen=True)
class Faces:
    """By row of a field book."""

    two: Bools
    inferred: Bools  # in face two, going by the direction alone
    late: Bools  # a target's first reading, taken as face one though the telescope had been turned
    lone: Bools  # taken as face one, for want of a zenith or an opposite reading


def face_two_by_zenith(zenith: Floats) -> Bools:
    return np.nan_to_num(zenith) % TAU > math.pi


def zenith_in_face_one(zenith: Floats) -> Floats:
    return np.where(face_two_by_zenith(zenith), -zenith, zenith) % TAU


def are_opposite(first: Any, second: Any) -> Any:
    """Whether two circle readings, or arrays of them, lie half a circle apart."""
    return abs(signed(first - second - math.pi)) < _SLACK


def find_faces(book: Observations) -> Faces:
    """A target's face one is shown by a row with a zenith, or else is its first reading."""
    two = face_two_by_zenith(book.zenith)
    inferred, late, lone = np.zeros((3, len(book)), dtype=bool)
    rows = np.flatnonzero(book.use & ~np.isnan(book.direction))
    silent = np.isnan(book.zenith[rows])
    if not silent.any():
        return Faces(two, inferred, late, lone)
    sight = number_by_first_use(zip(book.setup[rows].tolist(), book.target[rows].tolist()))
    order = np.argsort(silent, kind="stable")
    model = rows[order[np.unique(sight[order], return_index=True)[1]]][sight]
    face_one = book.direction[model] - math.pi * two[model]
    inferred[rows] = silent & are_opposite(book.direction[rows], face_one)

    turned_at = np.full(book.setup.max() + 1, len(book))
    np.minimum.at(turned_at, book.setup[inferred], np.flatnonzero(inferred))
    guessed = np.isnan(book.zenith[model]) & (turned_at[book.setup[rows]] < len(book))
    late[rows] = guessed & (rows == model) & (rows > turned_at[book.setup[rows]])
    lone[rows] = guessed & ~group_any(sight, inferred[rows], len(rows))[sight]
    return Faces(two | inferred, inferred, late, lone)


def announce_faces(book: Observations, faces: Faces, progress: Progress) -> None:
    if faces.inferred.any():
        (progress.warn if faces.late.any() else progress.note)(
            tr(
                "Taken as face two, lying half a circle from the target's first reading: rows "
                "{rows}.",
                rows=listing(book.row[faces.inferred]),
            )
        )
    if faces.lone.any():
        progress.warn(
            tr(
                "Read in one face only, with no zenith to tell which, and taken as face one: "
                "rows {rows}.",
                rows=listing(book.row[faces.lone]),
            )
        )


def in_face_one(book: Observations, face_two: Bools) -> Observations:
    """The book as if it had all been read in face one."""
    direction = np.where(face_two, positive(book.direction - math.pi), book.direction)
    return replace(book, direction=direction, zenith=zenith_in_face_one(book.zenith))


def face_balance(sight: Ints, face_two: Bools, weight: Floats) -> Floats:
    """The factor on each weight that gives both faces of a sight the same say.

    Only then do collimation and index errors cancel. With the weights W₁ and W₂ in the two faces,
    each gets 2/(1/W₁ + 1/W₂), so that the mean has its true variance, (1/W₁ + 1/W₂)/4.
    """
    size = int(sight.max(initial=-1)) + 1
    one, two = (group_sum(sight, weight * face, size)[sight] for face in (~face_two, face_two))
    both = (one > 0) & (two > 0)
    return np.where(both, 2 * np.where(face_two, one, two) / (one + two), 1.0)
