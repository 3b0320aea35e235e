"""The one way in for a table file, whatever its kind."""

from __future__ import annotations

import os

from ..geodesy.progress import Progress
from .columns import Aliases
from .delimited import read_delimited
from .table import Table
from .text import read_bytes
from .xlsx import read_xlsx

SUFFIXES = (".csv", ".tsv", ".txt", ".prn", ".asc", ".dat", ".xlsx", ".xlsm")


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_table(path: str, aliases: Aliases, progress: Progress, sheet: str | None = None) -> Table:
    """`aliases` tells the header from a title, and the wanted sheet from the others."""
    return parse_table(read_bytes(path), os.path.basename(path), aliases, progress, sheet)


def parse_table(
    data: bytes, name: str, aliases: Aliases, progress: Progress, sheet: str | None = None
) -> Table:
    if is_workbook(data):
        return read_xlsx(data, name, aliases, progress, sheet)
    return read_delimited(data, name, aliases, progress)
