"""Text tables: separated by commas, semicolons, tabs or bars, or aligned with spaces."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence

from ..geodesy.messages import SurveyError, tr
from ..geodesy.progress import Progress
from .columns import Aliases
from .sheet import HEADER_SEARCH_ROWS, Rows, build_table, find_header
from .table import Table
from .text import decode
from .values import unguard_formula

_WORD = re.compile(r'"[^"]*"(?=\s|$)|\S+(?: [\[(][^\s\])]*[\])])?')  # "dist [m]" is one
_PHRASE = re.compile(r"\S+(?: \S+)*")  # ends at two spaces


def read_delimited(data: bytes, name: str, aliases: Aliases, progress: Progress) -> Table:
    text, encoding = decode(data, name)
    if "\x00" in text:
        raise SurveyError(tr("{source} is not a text table. Save it as CSV or XLSX.", source=name))
    if encoding == "windows-1252":
        progress.note(tr("{source} is not UTF-8 and was read as Windows-1252.", source=name))
    lines = text.split("\n")
    if re.match(r'"?sep=.', lines[0]):  # Excel's hint
        lines[0] = ""
    head = [line[:20_000] for line in lines[:HEADER_SEARCH_ROWS]]
    scores = {
        mark: _score([next(csv.reader([line], delimiter=mark)) for line in head], aliases)
        for mark in ";\t,|"
    }
    mark = max(scores, key=scores.__getitem__)
    spaced = {
        pattern: _score([pattern.findall(line) for line in head], aliases)
        for pattern in (_PHRASE, _WORD)
    }
    pattern = max(spaced, key=spaced.__getitem__)
    if spaced[pattern][0] > scores[mark][0]:
        rows = _split_aligned(lines, pattern, name, aliases, progress)
        numbers: Sequence[int] = range(1, len(rows) + 1)
    else:
        rows, numbers = _split_separated(lines, mark, name, progress)
    if "'" in text:
        rows = [[unguard_formula(cell) for cell in row] for row in rows]
    return build_table(name, rows, numbers, aliases, progress)


def _score(rows: Rows, aliases: Aliases) -> tuple[int, int]:
    top, known = find_header(rows, aliases)
    return known, len(rows[top])


def _split_separated(
    lines: list[str], mark: str, name: str, progress: Progress
) -> tuple[Rows, list[int]]:
    # The line end goes back on, so that a quoted cell may span lines.
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=mark, skipinitialspace=True)
    rows: Rows = []
    numbers, line = [], 1
    try:
        for row in reader:
            if reader.line_num > line and _swallowed_rows(row, mark):
                raise csv.Error
            rows.append(tuple(row))
            numbers.append(line)
            line = reader.line_num + 1
            if not len(rows) % 50_000:
                progress.check()
    except csv.Error as error:
        raise SurveyError(
            tr(
                "{source}, row {row}: a quotation mark is never closed, or a cell is too long.",
                source=name,
                row=line,
            )
        ) from error
    return rows, numbers


def _swallowed_rows(row: list[str], mark: str) -> bool:
    """A stray quotation mark pulls the following rows into one cell."""
    return any(
        cell.endswith("\n") or cell.partition("\n")[2].count(mark) >= max(2, len(row) - 1)
        for cell in row
        if "\n" in cell
    )


def _split_aligned(
    lines: list[str], pattern: re.Pattern[str], name: str, aliases: Aliases, progress: Progress
) -> Rows:
    """A full row is split at its spaces. In any other, each value goes to the heading above it."""
    lines = [line.expandtabs() for line in lines]
    top, _ = find_header([pattern.findall(line) for line in lines[:HEADER_SEARCH_ROWS]], aliases)
    if lines[top].lstrip().startswith("# "):
        lines[top] = lines[top].replace("#", " ", 1)
    spans = [match.span() for match in pattern.finditer(lines[top])]
    rows: Rows = [(line,) for line in lines[:top]] + [tuple(pattern.findall(lines[top]))]
    for number, line in enumerate(lines[top + 1 :], top + 2):
        if not number % 20_000:
            progress.check()
        if not line.strip("-=_+ ") or line.lstrip().startswith("# "):
            rows.append((line.strip(" ") if "#" in line else "",))
            continue
        cells: list[str] | None = _WORD.findall(line)
        phrases = _PHRASE.findall(line)
        if len(phrases) == len(spans):
            cells = phrases
        elif cells is not None:
            # Where columns are set well apart, one space lies inside a value such as "77 36 09".
            placed = _under_headings(line, spans)
            cells = placed if len(cells) != len(spans) or (placed and len(phrases) > 1) else cells
        if cells is None:
            raise SurveyError(
                tr(
                    "{source}, row {row}: the values do not line up with the {count} headings. "
                    "Align them, or separate the columns with semicolons.",
                    source=name,
                    row=number,
                    count=len(spans),
                )
            )
        rows.append(tuple(c[1:-1] if len(c) > 1 and c[0] == c[-1] == '"' else c for c in cells))
    return rows


def _under_headings(line: str, spans: list[tuple[int, int]]) -> list[str] | None:
    cells, column, last_end = [""] * len(spans), -1, -2
    for word in _WORD.finditer(line):
        start, end = word.span()
        above = [i for i, (a, b) in enumerate(spans) if start < b and end > a]
        joins = start == last_end + 1 and above in ([], [column])
        if joins:
            cells[column] += " " + word[0]
        elif len(above) == 1 and above[0] > column:
            column = above[0]
            cells[column] = word[0]
        else:
            return None
        last_end = end
    # One space may as well part two values, unless the row shows its columns by wider gaps.
    return None if "  " not in line.strip() and any(" " in cell for cell in cells) else cells
