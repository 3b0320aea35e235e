"""From rows of cells to a table: finds the header below any title, and passes over blank rows."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

import numpy as np

from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.progress import Progress
from .columns import ANGLE_UNITS, METRES, RADIANS, Aliases, lookup, recognise
from .table import Table

HEADER_SEARCH_ROWS = 60
MAX_COLUMNS = 1000
MAX_CELLS = 100_000_000

Rows = list[Sequence[Any]]


def find_header(rows: Rows, aliases: Aliases) -> tuple[int, int]:
    """The first row with the most known column names, and how many it has."""
    known = lookup(aliases)
    best, most = 0, 0
    for index, row in enumerate(rows[:HEADER_SEARCH_ROWS]):
        found = [recognise(cell, known) for cell in row[:MAX_COLUMNS] if isinstance(cell, str)]
        count = len({match[0] for match in found if match})
        if count > most:
            best, most = index, count
    if not most:
        best = next((i for i, row in enumerate(rows) if not _is_blank(row)), 0)
    return best, most


def build_table(
    name: str, rows: Rows, lines: Sequence[int], aliases: Aliases, progress: Progress
) -> Table:
    if all(map(_is_blank, rows)):
        raise SurveyError(tr("{source} is empty.", source=name))
    top, _ = find_header(rows, aliases)
    header = [_text(cell) for cell in rows[top]]
    if max(map(len, rows)) > MAX_COLUMNS:
        raise SurveyError(
            tr(
                "{source} has more columns than the limit of {limit}.",
                source=name,
                limit=MAX_COLUMNS,
            )
        )
    if len(rows) * max(map(len, rows)) > MAX_CELLS:
        raise SurveyError(
            tr(
                "{source} has more cells than the limit of {limit}. Delete unused columns.",
                source=name,
                limit=MAX_CELLS,
            )
        )
    title = [lines[i] for i in range(top) if not _is_blank(rows[i])]
    # Nearly every row opens with a plain name, and needs no closer look.
    odd = [
        i
        for i, row in enumerate(rows[top + 1 :], top + 1)
        if not (row and type(row[0]) is str and row[0][:1].isalnum() and row[0] != rows[top][0])
    ]
    blank = {i for i in odd if _is_blank(rows[i])}
    body = [i for i in range(top + 1, len(rows)) if i not in blank]
    progress.check()
    if body and _is_unit_row(rows[body[0]]):
        units = [_text(cell).strip("[]() ") for cell in rows[body.pop(0)]]
        units += [""] * len(header)
        header = [
            f"{text} [{unit}]" if unit.strip("-") else text for text, unit in zip(header, units)
        ]
    filled = (i for i in odd if i not in blank)
    passed = {i for i in filled if rows[i] == rows[top] or _is_comment(rows[i], len(header))}
    if title or passed:
        progress.note(
            tr(
                "{source}: titles, comments and repeated headers passed over in rows {rows}.",
                source=name,
                rows=listing(title + [lines[i] for i in sorted(passed)]),
            )
        )
        body = [i for i in body if i not in passed]
    if len(body) > 1 and _is_total(rows[body[-1]]):
        progress.warn(
            tr(
                "{source}: row {row} was taken for a total, and left out.",
                source=name,
                row=lines[body.pop()],
            )
        )
    progress.check()
    cells: list[Sequence[Any]] = list(zip_longest(*[rows[i] for i in body]))
    for column in cells[len(header) :]:
        for i, cell in zip(body, column):
            if _text(cell):
                raise SurveyError(
                    tr(
                        "{source}, row {row}: {value} stands beyond the last column. If commas "
                        "serve as decimal marks, separate the columns with semicolons.",
                        source=name,
                        row=lines[i],
                        value=quoted(cell),
                    )
                )
    cells = cells[: len(header)] + [(None,) * len(body)] * (len(header) - len(cells))
    return Table(name, header, cells, np.array([lines[i] for i in body], dtype=np.int64))


def _text(cell: object) -> str:
    return "" if cell is None else str(cell).strip()


def _is_blank(row: Sequence[Any]) -> bool:
    """Empty, or a ruled line."""
    for cell in row:
        if cell is not None:
            text = str(cell).strip()
            if text and (len(text) < 3 or text.strip("-=_+`")):
                return False
    return True


def _is_comment(row: Sequence[Any], width: int) -> bool:
    """`# remark`. A full row that starts with `#12` is about a point of that name."""
    first = row[0]
    if not isinstance(first, str) or not first.startswith("#"):
        return False
    return first.rstrip() == "#" or first[1] in "# " or (width > 1 and _is_blank(row[1:]))


def _is_total(row: Sequence[Any]) -> bool:
    first = next(filter(None, map(_text, row)), "")
    return first.lower().rstrip(":") in ("total", "totals", "sum", "summe", "gesamt", "σ", "∑")


def _is_unit_row(row: Sequence[Any]) -> bool:
    units = [_text(cell).lower() for cell in row if _text(cell).strip("[]()- ")]
    known = {*METRES, *ANGLE_UNITS, *RADIANS}
    # Bare "m", "g" and "s" could as well name points, so they count only with the first cell blank.
    marked = not _text(row[0]).strip("[]()- ") or all(unit[0] in "[(" for unit in units)
    return marked and all(unit.strip("[]() ") in known for unit in units)
