"""A table of raw cells from any source, and its columns as typed arrays."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NoReturn, TypeVar

import numpy as np

from ..geodesy.angles import TAU, AngleUnit, radians_per_small_unit, radians_per_unit
from ..geodesy.arrays import Floats, Ints, Texts, blanks, texts
from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.progress import Progress
from .columns import ANGLE_UNITS, METRES, RADIANS, Aliases, fold, lookup, recognise, split_unit
from .values import BLANKS, LARGEST, parse_angle, parse_id, parse_number

Value = TypeVar("Value")

_COULD_BE_THOUSANDS = re.compile(r"\s*[+-]?[1-9]\d{0,2}[.,]\d{3}\s*")
_ODD_FOR_FLOAT = re.compile(r"[^0-9.eE+\- \n]")  # float() would take "1_0", "inf" and "nan"


@dataclass(frozen=True)
class Table:
    name: str
    header: list[str]
    cells: list[Sequence[Any]]  # by column: text, a number or None
    row: Ints  # as the user counts: the line of a file, the feature of a layer
    positions: Floats | None = None  # x, y, z of point geometry


class Columns:
    """Finds a table's columns by name and parses them. A column that is absent reads as blank."""

    def __init__(
        self,
        table: Table,
        aliases: Aliases,
        progress: Progress,
        picked: Mapping[str, str] | None = None,
        metres: float = 1.0,
    ) -> None:
        self.table, self.progress, self.metres = table, progress, metres
        self.size = len(table.row)
        self._column = _match(table, aliases, picked or {})
        self._taken: dict[int, str] = {}

    def __contains__(self, name: str) -> bool:
        return name in self._column

    def header(self, name: str) -> str:
        return self.table.header[self._column[name]].strip()

    def require(self, *names: str) -> None:
        missing = [name for name in names if name not in self]
        if missing:
            raise SurveyError(
                tr(
                    "{source} has no column for {missing}. Its columns are: {columns}. "
                    "Rename one, or pick it under the advanced parameters.",
                    source=self.table.name,
                    missing=listing(missing),
                    columns=listing(map(quoted, self.table.header), 20) or "–",
                )
            )

    def require_rows(self) -> None:
        if not self.size:
            raise SurveyError(tr("{source} has no rows.", source=self.table.name))

    def fail(self, index: int, name: str, cause: str) -> NoReturn:
        """Refuses one cell. `cause` continues a sentence that begins with the cell's value."""
        raise SurveyError(
            tr(
                "{source}, row {row}, column {column}: {value} {cause}.",
                source=self.table.name,
                row=self.table.row[index],
                column=self.header(name),
                value=quoted(parse_id(self.table.cells[self._column[name]][index])),
                cause=cause,
            )
        )

    def refuse(self, wrong: Any, name: str, cause: str) -> None:
        """Refuses the first cell where `wrong` holds, if there is one, or the column's absence."""
        if np.any(wrong):
            self.require(name)
            self.fail(int(np.argmax(wrong)), name, cause)

    def ids(self, name: str) -> Texts:
        if name not in self:
            return np.full(self.size, "", dtype=object)
        cells = self._cells(name)
        try:
            parsed = {cell: parse_id(cell) for cell in set(cells)}
        except TypeError:  # lists and the like
            return texts(map(parse_id, cells))
        return texts(map(parsed.__getitem__, cells))

    def choices(self, name: str, options: Mapping[str, int], blank: int) -> Ints:
        """The number of each cell's word among `options`."""
        if name not in self:
            return np.full(self.size, blank, dtype=np.int64)
        words = self.ids(name).tolist()
        known = {fold(word) or word: value for word, value in options.items()}
        known[""] = blank
        chosen = {word: known.get(fold(word) or word) for word in dict.fromkeys(words)}
        for word, value in chosen.items():
            if value is None:
                first_of_each = {v: k for k, v in reversed(list(options.items()))}
                allowed = listing(first_of_each[v] for v in sorted(first_of_each))
                self.fail(words.index(word), name, tr("is not one of: {words}", words=allowed))
        return np.array([chosen[word] for word in words], dtype=np.int64)

    def numbers(self, name: str) -> Floats:
        """Plain numbers, whatever unit the header names."""
        if name not in self:
            return blanks(self.size)
        cells = self._cells(name)
        values = _plain_numbers(cells)
        if values is None:
            values = np.array(self._each(name, lambda i: parse_number(cells[i])), dtype=float)
            self._refuse_mixed_marks(name)
        return values

    def lengths(self, name: str) -> Floats:
        """In the layer's unit, converted from the header's if it names one."""
        unit = self._header_unit(name, METRES)
        return self.numbers(name) * (1.0 if unit is None else unit / self.metres)

    def angles(self, name: str, units: Ints) -> tuple[Floats, Ints]:
        """Radians, and the unit of each: the cell's own, else the header's, else the row's."""
        if name not in self:
            return blanks(self.size), units
        written = split_unit(self.header(name))[1]
        if written == "rad":
            return self.numbers(name), units
        if written != "grad":  # gon or degrees: only ANGLE_UNIT can tell
            own = self._header_unit(name, ANGLE_UNITS)
            if own is not None:  # "[°]" also heads columns of DMS
                units = np.where((own == AngleUnit.DEG) & (units == AngleUnit.DMS), units, own)
        cells = self._cells(name)
        values = None if (units == AngleUnit.DMS).any() else _plain_numbers(cells)
        if values is not None:
            values = values * radians_per_unit(units)
        else:
            given = list(map(list(AngleUnit).__getitem__, units.tolist()))
            pairs = np.array(self._each(name, lambda i: parse_angle(cells[i], given[i])), float)
            values, units = pairs[:, 0], pairs[:, 1].astype(np.int64)
        self.refuse(
            np.abs(values) > TAU * 1.0005,
            name,
            tr("is more than a full circle. Check the value and the angle unit"),
        )
        return values, units

    def small_angles(self, name: str, units: Ints) -> Floats:
        """Radians from mgon or arc seconds, or from the header's unit."""
        unit = self._header_unit(name, RADIANS)
        return self.numbers(name) * (radians_per_small_unit(units) if unit is None else unit)

    def log(self) -> None:
        """Says which column was taken for what, and which were ignored."""
        header = [text.strip() for text in self.table.header]
        taken = [
            name if header[i] == name else f"{header[i]} → {name}"
            for i, name in sorted(self._taken.items())
        ]
        ignored = [text for i, text in enumerate(header) if i not in self._taken and text]
        text = tr(
            "{source}: {count} rows. Columns taken: {taken}.",
            source=self.table.name,
            count=self.size,
            taken=listing(taken, 40),
        )
        if ignored:
            text += " " + tr("Ignored: {ignored}.", ignored=listing(ignored, 40))
        self.progress.note(text)

    def _cells(self, name: str) -> Sequence[Any]:
        self.progress.check()
        self._taken[self._column[name]] = name
        return self.table.cells[self._column[name]]

    def _each(self, name: str, parse: Callable[[int], Value]) -> list[Value]:
        values = []
        for i in range(self.size):
            if not i % 20_000:
                self.progress.check()
            try:
                values.append(parse(i))
            except ValueError as error:
                self.fail(i, name, str(error))
        return values

    def _header_unit(self, name: str, known: Mapping[str, Value]) -> Value | None:
        header = self.header(name) if name in self else ""
        unit = split_unit(header)[1]
        # Brackets may also hold a second name, as in "Rechtswert (Y)".
        if not unit or unit in known or unit in ("x", "y", "z", "e", "n", "h", "hz", "v"):
            return known.get(unit)
        raise SurveyError(
            tr(
                "{source}: the unit in the header {header} is not one of: {units}.",
                source=self.table.name,
                header=quoted(header),
                units=listing(known, 30),
            )
        )

    def _refuse_mixed_marks(self, name: str) -> None:
        """Beside 12.5, the cell 1,234 may be a thousand times what it seems."""
        cells = [c if isinstance(c, str) else "" for c in self._cells(name)]
        marks = [c[max(c.rfind("."), c.rfind(","))] if "." in c or "," in c else "" for c in cells]
        if "." not in marks or "," not in marks:
            return
        sure = {m for c, m in zip(cells, marks) if m and not _COULD_BE_THOUSANDS.fullmatch(c)}
        usual = sure.pop() if len(sure) == 1 else max(".,", key=marks.count)
        self.refuse(
            [m != usual and bool(_COULD_BE_THOUSANDS.fullmatch(c)) for c, m in zip(cells, marks)],
            name,
            tr("is ambiguous, since the column mixes decimal points and commas. Use one of them"),
        )


def _match(table: Table, aliases: Aliases, picked: Mapping[str, str]) -> dict[str, int]:
    """The column for each name. Of two that could be meant, the better spelling wins."""
    known, folded = lookup(aliases), [fold(text[:200]) for text in table.header]
    best: dict[str, tuple[int, int]] = {}
    for name, text in picked.items():
        if text not in table.header and fold(text) not in folded:
            raise SurveyError(
                tr("{source} has no column {column}.", source=table.name, column=quoted(text))
            )
        exact = text in table.header
        best[name] = (-1, table.header.index(text) if exact else folded.index(fold(text)))
    spoken_for = {column for _, column in best.values()}
    for column, text in enumerate(table.header):
        found = None if column in spoken_for else recognise(text, known)
        if found is None:
            continue
        name, rank = found
        rival_rank, rival = best.get(name, (len(known), 0))
        if rank == rival_rank and table.cells[rival] != table.cells[column]:
            raise SurveyError(
                tr(
                    "{source} has two columns for {name}: {first} and {second}. Rename one.",
                    source=table.name,
                    name=name,
                    first=quoted(table.header[rival]),
                    second=quoted(text),
                )
            )
        if rank < rival_rank:
            best[name] = (rank, column)
    return {name: column for name, (_, column) in best.items()}


def _plain_numbers(cells: Sequence[Any]) -> Floats | None:
    """The quick way, for a column with nothing unusual in it."""
    kinds = set(map(type, cells)) - {type(None)}
    try:
        if kinds <= {float, int}:
            values = np.array(cells, dtype=float)
        elif kinds == {str}:
            text = "\n".join([cell or "" for cell in cells])
            text = text if "." in text else text.replace(",", ".")
            if _ODD_FOR_FLOAT.search(text):
                return None
            values = np.array([np.nan if c in BLANKS else float(c) for c in text.split("\n")])
        else:
            return None
    except (ValueError, OverflowError):
        return None
    return values if len(values) == len(cells) and not (np.abs(values) > LARGEST).any() else None
