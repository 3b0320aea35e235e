"""The field book of an orthogonal survey, and the measuring lines in it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints, Texts, blanks, concatenated, group_sum, pair_key, texts
from ..messages import SurveyError, quoted, tr
from ..survey import Points


@dataclass(frozen=True)
class OffsetBook:
    """A row places a point by its abscissa and offset, asks for them, or gives a taped length."""

    source: Texts
    row: Ints  # 0 for a row that stands in no table
    start: Texts
    end: Texts
    point: Texts
    code: Texts  # of the point
    abscissa: Floats
    offset: Floats  # to the right, looking from the start to the end
    length: Floats  # taped from the start to the end
    use: Bools

    @classmethod
    def of(cls, start: Any, end: Any, source: str = "", **columns: Any) -> OffsetBook:
        size = len(start)
        numbers = {
            name: np.full(size, columns.get(name, np.nan), dtype=float)
            for name in ("abscissa", "offset", "length")
        }
        return cls(
            source=np.full(size, source, dtype=object),
            row=np.full(size, columns.get("row", 0), dtype=np.int64),
            start=texts(start),
            end=texts(end),
            point=texts(columns.get("point", [""] * size)),
            code=texts(columns.get("code", [""] * size)),
            use=np.full(size, columns.get("use", True), dtype=bool),
            **numbers,
        )

    def __add__(self, other: OffsetBook) -> OffsetBook:
        return concatenated(self, other)

    @property
    def measured(self) -> Bools:
        return self.use & ~np.isnan(self.abscissa)

    @property
    def set_out(self) -> Bools:
        return self.use & (self.point != "") & np.isnan(self.abscissa)


@dataclass(frozen=True)
class Lines:
    """Readings are w = abscissa − i·offset, so that they turn as east + i·north does."""

    start: Ints
    end: Ints
    first: np.ndarray  # the reading at the start
    last: np.ndarray  # and at the end; NaN if the line was not measured to its end
    first_is_read: Bools
    times_measured: Ints
    # By row of the book:
    of_row: Ints  # −1 for a row on no measuring line
    reading: np.ndarray
    taped: Floats  # the length from start to end that the row states or implies


def measuring_lines(book: OffsetBook, points: Points, sense: float) -> Lines:
    """Lines are numbered by their ends' names, so that the order of the rows changes nothing."""
    start, end = points.find(book.start), points.find(book.end)
    rank = np.argsort(np.argsort(points.id.astype(str)))
    key = pair_key(rank[start], rank[end], len(points))
    on_line = np.flatnonzero(book.use & (book.point != ""))
    keys, first_row = np.unique(key[on_line], return_index=True)
    size, first_row = len(keys), on_line[first_row]
    of_row = np.where(book.use & np.isin(key, keys), np.searchsorted(keys, key), -1)
    reading = book.abscissa - 1j * sense * np.nan_to_num(book.offset)

    at_start = book.measured & (book.point == book.start)
    first = np.zeros(size, dtype=complex)
    first[of_row[at_start]] = reading[at_start]
    clash = np.flatnonzero(at_start)[first[of_row[at_start]] != reading[at_start]]
    if len(clash):
        _refuse(book, clash[0], tr("it has two different readings at its start. Keep one"))

    # A length that is written beside every point of its line was measured once.
    stated = np.flatnonzero(book.use & ~np.isnan(book.length))
    own_row = np.where(book.point[stated] == "", stated, -1)
    distinct = np.column_stack([key[stated], book.length[stated], own_row])
    stated = stated[np.unique(distinct, axis=0, return_index=True)[1]]
    taped = blanks(len(key))
    taped[stated] = book.length[stated]
    at_end = book.measured & (book.point == book.end)
    span = np.where(at_end, reading - np.r_[first, 0][of_row], taped)
    taped[at_end] = np.abs(span[at_end])
    backward = at_end & ~(span.real > 0)
    if backward.any():
        cause = tr("the abscissa of its end must be above that of its start")
        _refuse(book, int(backward.argmax()), cause)

    counted = (of_row >= 0) & ~np.isnan(taped)
    line, read_ends = of_row[counted], np.bincount(of_row[at_end], minlength=size)
    times = np.bincount(line, minlength=size)
    aside = group_sum(of_row[at_end], reading[at_end].imag, size) / np.maximum(read_ends, 1)
    aside -= first.imag
    length = group_sum(line, taped[counted], size) / np.where(times > 0, times, np.nan)
    last = first + np.sqrt(np.maximum(length**2 - aside**2, 0)) + 1j * aside
    loose = (first.imag != 0) & (read_ends == 0)
    if loose.any():
        cause = tr("its start lies beside the tape, so its end needs an abscissa and offset too")
        _refuse(book, first_row[loose.argmax()], cause)
    is_read = np.bincount(of_row[at_start], minlength=size) > 0
    return Lines(
        start[first_row], end[first_row], first, last, is_read, times, of_row, reading, taped
    )


def _refuse(book: OffsetBook, index: int, cause: str) -> None:
    raise SurveyError(
        tr(
            "{source}, row {row}, the line from {start} to {end}: {cause}.",
            source=book.source[index],
            row=book.row[index],
            start=quoted(book.start[index]),
            end=quoted(book.end[index]),
            cause=cause,
        )
    )
