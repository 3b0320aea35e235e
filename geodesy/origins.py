"""Where a value was first written down: the lines of an instrument's file, or a table's rows.

An origin is a text such as `day.gsi (lines 6-7 12) + book.csv (rows 3)`. It is the same in every
language, and no format or spreadsheet takes it for a number or a date. The closing bracket shows
that no format has cut it short.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from .arrays import Ints, Texts, texts
from .messages import listing, tr

LINES, ROWS = "lines", "rows"

_PART = re.compile(r"(.*?) ?\((lines|rows)((?: \d{1,12}(?:-\d{1,12})?)+)\)(?: \+ |\Z)", re.DOTALL)
_MOST_RUNS = 10  # in a message

Run = tuple[int, int]  # the first and the last number


def origins_of(source: str, counted_in: str, numbers: Ints) -> Texts:
    """An origin for each of these `LINES` or `ROWS`."""
    return texts(f"{source} ({counted_in} {number})" for number in numbers.tolist())


def is_origin(text: str) -> bool:
    return bool(_parts(text))


def joined(origins: Iterable[str]) -> str:
    """The origin of a value that was made from several."""
    return " + ".join(
        f"{source} ({counted_in} {' '.join(f'{a}-{b}' if b > a else str(a) for a, b in runs)})"
        for (source, counted_in), runs in _runs_by_source(origins).items()
    )


def in_words(origins: Iterable[str]) -> str:
    """
    >>> in_words(["day.gsi (lines 7)", "day.gsi (lines 6)", "book.csv (rows 2-5 9)"])
    'day.gsi, lines 6 and 7; book.csv, rows 2 to 5 and 9'
    """
    return "; ".join(_worded(*key, runs) for key, runs in _runs_by_source(origins).items())


def _parts(origin: str) -> list[tuple[str, ...]]:
    """Its files, each with its way of counting and its numbers. Empty for any other text."""
    parts, start = [], 0
    while start < len(origin):
        match = _PART.match(origin, start)
        if match is None:
            return []
        parts.append(match.groups())
        start = match.end()
    return parts


def _runs_by_source(origins: Iterable[str]) -> dict[tuple[str, str], list[Run]]:
    found: dict[tuple[str, str], list[Run]] = {}
    for origin in origins:
        for source, counted_in, numbers in _parts(origin):
            ends = (run.split("-") for run in numbers.split())
            found.setdefault((source, counted_in), []).extend((int(e[0]), int(e[-1])) for e in ends)
    return {key: _merged(runs) for key, runs in found.items()}


def _merged(runs: list[Run]) -> list[Run]:
    merged: list[Run] = []
    for first, last in sorted(runs):
        if merged and first <= merged[-1][1] + 1:
            merged[-1] = merged[-1][0], max(last, merged[-1][1])
        else:
            merged.append((first, last))
    return merged


def _worded(source: str, counted_in: str, runs: list[Run]) -> str:
    if len(runs) == 1 and runs[0][0] == runs[0][1]:
        if counted_in == LINES:
            return tr("{source}, line {line}", source=source, line=runs[0][0])
        return tr("{source}, row {row}", source=source, row=runs[0][0])
    if counted_in == LINES:
        return tr("{source}, lines {lines}", source=source, lines=_numbers(runs))
    return tr("{source}, rows {rows}", source=source, rows=_numbers(runs))


def _numbers(runs: list[Run]) -> str:
    items: list[str] = []
    for first, last in runs:
        if last - first > 1:
            items.append(tr("{first} to {last}", first=first, last=last))
        else:
            items.extend(map(str, range(first, last + 1)))
    if len(items) == 1 or len(items) > _MOST_RUNS:
        return listing(items, _MOST_RUNS)
    return tr("{others} and {last}", others=", ".join(items[:-1]), last=items[-1])
