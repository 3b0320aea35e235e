"""XLSX workbooks (ECMA-376 SpreadsheetML): the cells of each sheet, as stored."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from dataclasses import dataclass, field
from typing import Any

from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.progress import Progress
from .columns import Aliases
from .sheet import MAX_COLUMNS, Rows, build_table, find_header
from .table import Table
from .text import MAX_BYTES, check_row_count
from .xml_events import parse_xml

_DATE_FORMATS = {*map(str, range(14, 23)), "45", "46", "47"}  # the built-in dates and times


def read_xlsx(
    data: bytes, name: str, aliases: Aliases, progress: Progress, sheet: str | None = None
) -> Table:
    """The named sheet, or else the one whose header has the most of `aliases`."""
    try:
        book = _Workbook(zipfile.ZipFile(io.BytesIO(data)), name, progress)
        sheets = {title: book.rows(title) for title in book.sheets if sheet in (None, title)}
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, RuntimeError, ValueError) as error:
        raise SurveyError(
            tr("{source} is not a readable XLSX workbook. Save it again.", source=name)
        ) from error
    if not sheets:
        raise SurveyError(tr("{source} has no sheet {sheet}.", source=name, sheet=quoted(sheet)))
    scores = {title: find_header(rows, aliases)[1] for title, (rows, _) in sheets.items()}
    best = [title for title, score in scores.items() if score == max(scores.values())]
    if len(best) > 1 and scores[best[0]]:
        raise SurveyError(
            tr(
                "{source} has several sheets that fit: {sheets}. Add the one you mean to the "
                "project, or append |layername=SHEET to the path.",
                source=name,
                sheets=listing(best),
            )
        )
    title = f"{name} ({best[0]})" if len(book.sheets) > 1 else name
    return build_table(title, *sheets[best[0]], aliases, progress)


@dataclass
class _Cell:
    attributes: dict[str, str] = field(default_factory=dict)
    text: list[str] = field(default_factory=list)
    reading: bool = False
    phonetic: bool = False


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, name: str, progress: Progress) -> None:
        self._archive, self._name, self._progress = archive, name, progress
        if sum(part.file_size for part in archive.infolist()) > MAX_BYTES:
            raise SurveyError(
                tr(
                    "{name} unpacks to more than the limit of {limit} MB. Split it.",
                    name=name,
                    limit=MAX_BYTES // 2**20,
                )
            )
        links = self._elements("xl/_rels/workbook.xml.rels")
        parts = {a["Id"]: a["Target"] for _, tag, a in links if tag == "Relationship"}
        self.sheets = {
            a["name"]: posixpath.join("/xl", parts[link]).lstrip("/")
            for _, tag, a in self._elements("xl/workbook.xml")
            for key, link in a.items()
            if tag == "sheet" and key.endswith(":id")
        }
        styles = self._elements("xl/styles.xml") if "xl/styles.xml" in archive.namelist() else []
        codes = {a["numFmtId"]: a["formatCode"] for _, tag, a in styles if tag == "numFmt"}
        codes = {**dict.fromkeys(_DATE_FORMATS, "d"), "21": "h:mm:ss", "46": "[h]:mm:ss", **codes}
        self._formats = {
            str(i): codes.get(number, "")
            for i, number in enumerate(
                a.get("numFmtId", "0") for up, tag, a in styles if (up, tag) == ("cellXfs", "xf")
            )
        }
        self._strings: dict[str, str] = {}
        if "xl/sharedStrings.xml" in archive.namelist():
            shared, _ = self._cells("xl/sharedStrings.xml", "si")
            self._strings = {str(i): text for i, text in enumerate(shared[0])}

    def rows(self, title: str) -> tuple[Rows, list[int]]:
        rows, numbers = self._cells(self.sheets[title], "c")
        return rows[1:], numbers[1:]

    def _elements(self, part: str) -> list[tuple[str, str, dict[str, str]]]:
        """Each element with its parent's tag."""
        found, path = [], [""]

        def start(tag: str, attributes: dict[str, str], line: int) -> None:
            found.append((path[-1], tag, attributes))
            path.append(tag)

        def end(tag: str) -> None:
            path.pop()

        parse_xml(self._archive.read(part), self._name, start, end, lambda _: None, self._progress)
        return found

    def _cells(self, part: str, cell_tag: str) -> tuple[Rows, list[int]]:
        """Rows of values. Row 0 holds what stands outside any row: the shared strings."""
        rows: list[Any] = [[]]
        numbers, cell = [0], _Cell()

        def start(tag: str, attributes: dict[str, str], line: int) -> None:
            if tag == "row":
                rows.append([])
                numbers.append(int(attributes.get("r", numbers[-1] + 1)))
                check_row_count(len(rows), self._name)
            elif tag == cell_tag:
                cell.attributes, cell.text = attributes, []
            cell.phonetic = cell.phonetic or tag == "rPh"
            cell.reading = tag in ("v", "t") and not cell.phonetic

        def end(tag: str) -> None:
            cell.reading, cell.phonetic = False, cell.phonetic and tag != "rPh"
            if tag == "si":
                rows[-1].append("".join(cell.text))
            elif tag == cell_tag:
                column = min(_column_number(cell.attributes.get("r", "")), MAX_COLUMNS)
                if cell.text or column < 0:
                    rows[-1].extend([None] * (column - len(rows[-1])))
                    rows[-1].append(self._value("".join(cell.text), cell.attributes))

        def text(content: str) -> None:
            if cell.reading:
                cell.text.append(content)

        parse_xml(self._archive.read(part), self._name, start, end, text, self._progress)
        return rows, numbers

    def _value(self, text: str, attributes: dict[str, str]) -> Any:
        kind = attributes.get("t", "n")
        if kind == "s":
            return self._strings[text.strip()]
        if kind != "n" or not text:
            return text
        number, code = float(text), self._formats.get(attributes.get("s", "0"), "")
        if not abs(number) < 1e15:
            return text
        if re.fullmatch("00+", code) and number.is_integer():  # shown, and meant, as 007
            return f"{int(number):0{len(code)}d}"
        letters = re.sub(r'"[^"]*"|\\.|\[(?!h+\])[^\]]*\]|general', "", code.lower())
        if "h" in letters and "d" not in letters:  # 77:36:09 is kept as a time, in days
            minutes, seconds = divmod(round(abs(number) * 86400, 5), 60)
            return f"{'-' * (number < 0)}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:08.5f}"
        if re.search("[dmy]", letters):  # 12-05-30 typed as an angle has become a day number
            return tr("a date (format the cell as text)")
        return number


def _column_number(reference: str) -> int:
    """0 for A1, 26 for AA1, −1 without a reference."""
    number = 0
    for letter in reference.rstrip("0123456789")[:4]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
