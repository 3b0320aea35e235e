"""Keywords, paths and mappings of columns as the inputs of a run."""

from __future__ import annotations

import difflib
import os
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
import pyproj

from ..formats.columns import Aliases
from ..formats.table import Table
from ..formats.table_files import SUFFIXES, read_table
from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from .inputs import Inputs
from .setting import Setting, within


class PlainInputs(Inputs):
    def __init__(
        self, settings: Iterable[Setting], keywords: Mapping[str, Any], progress: Progress
    ) -> None:
        """The keywords are the names of `settings` in lower case."""
        self.progress = progress
        self._settings = {setting.name: setting for setting in settings}
        self._values = {name: setting.default for name, setting in self._settings.items()}
        known = [name.lower() for name in self._settings]
        for keyword, value in keywords.items():
            if keyword not in known:
                near = difflib.get_close_matches(keyword.lower(), known) or known
                raise TypeError(f"There is no setting {keyword!r}. Try: {', '.join(near)}.")
            if value is not None and not (isinstance(value, str) and not value):
                self._values[keyword.upper()] = value
        for name, setting in self._settings.items():
            if setting.required and not self.given(name):
                raise SurveyError(tr("{name} must be given.", name=name))

    def given(self, name: str) -> bool:
        return self._values.get(name) is not None

    def number(self, name: str) -> float:
        try:
            value = float(self._values[name])
        except (TypeError, ValueError, OverflowError):
            value = np.nan
        return within(name, value, self._settings[name].least, self._settings[name].most)

    def choice(self, name: str) -> int:
        options = self._settings[name].options if self.given(name) else ("",)
        return self._one_of(name, [f"{i} {tr(text)}" for i, text in enumerate(options)])

    def flag(self, name: str) -> bool:
        return bool(self._one_of(name, ["False", "True"]))

    def text(self, name: str) -> str:
        value = self._values.get(name)
        if isinstance(value, Mapping):
            value = [f"{first}={second}" for first, second in value.items()]
        if isinstance(value, (list, tuple)):
            value = ",".join(map(str, value))
        return "" if value is None else str(value).strip()

    def read_table(self, name: str, aliases: Aliases) -> Table:
        value = self._values[name]
        if hasattr(value, "keys"):  # a data frame is no Mapping
            return _from_columns(name.lower(), value)
        path, _, sheet = str(value).partition("|layername=")
        if not isinstance(value, (str, os.PathLike)) or not path.lower().endswith(SUFFIXES):
            raise SurveyError(
                tr(
                    "{name}: give a mapping of columns, or the path of a table ({endings}).",
                    name=name,
                    endings=listing(SUFFIXES),
                )
            )
        return read_table(path, aliases, self.progress, sheet or None)

    @cached_property
    def plane(self) -> Plane:
        return Plane.from_wkt(wkt) if (wkt := self.wkt("CRS")) else Plane()

    def wkt(self, name: str) -> str:
        """Of anything that pyproj takes for a CRS. Blank for a local system."""
        if not self.given(name):
            return ""
        value = self._values[name]
        try:
            value = value.removeprefix("WKT:") if isinstance(value, str) else value
            return str(pyproj.CRS.from_user_input(value).to_wkt())
        except pyproj.exceptions.ProjError as error:
            message = tr("{name}: {value} is not a CRS.", name=name, value=quoted(value))
            raise SurveyError(message) from error

    def _one_of(self, name: str, options: list[str]) -> int:
        value = self._values.get(name) or 0
        if value not in range(len(options)):
            raise SurveyError(
                tr("{name} must be one of: {words}.", name=name, words=listing(options))
            )
        return int(value)


def _from_columns(name: str, columns: Any) -> Table:
    header = list(columns.keys())
    cells: list[Any] = [_cells(columns[key]) for key in header]
    sizes = {len(column) for column in cells}
    if len(sizes) > 1 or any(np.isscalar(columns[key]) for key in header):
        raise SurveyError(tr("{source}: the columns are not lists of one length.", source=name))
    return Table(name, list(map(str, header)), cells, np.arange(1, max(sizes, default=0) + 1))


def _cells(column: Any) -> list[Any]:
    """Plain Python values, with None for every kind of blank."""
    values = list(column) if isinstance(column, Iterable) else [column]
    values = [value.item() if isinstance(value, np.generic) else value for value in values]
    return [
        None if str(value) in ("nan", "<NA>") and not isinstance(value, str) else value
        for value in (int(value) if isinstance(value, bool) else value for value in values)
    ]
