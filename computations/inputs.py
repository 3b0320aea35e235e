"""What a run was given, whether by a dialog or by a call of the API."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod

from ..formats.columns import OBSERVATION_COLUMNS, POINT_COLUMNS, Aliases
from ..formats.observation_table import read_observations
from ..formats.point_table import XYOrder, read_points
from ..formats.table import Columns, Table
from ..geodesy.angles import AngleUnit
from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from ..geodesy.survey import Observations, Points


class Inputs(ABC):
    """Settings are asked for by name. One that the tool lacks reads as blank, 0 or False."""

    progress: Progress

    @abstractmethod
    def given(self, name: str) -> bool:
        """Whether the tool has this setting, and it has a value or a default."""

    @abstractmethod
    def number(self, name: str) -> float: ...

    @abstractmethod
    def choice(self, name: str) -> int: ...

    @abstractmethod
    def flag(self, name: str) -> bool: ...

    @abstractmethod
    def text(self, name: str) -> str: ...

    @abstractmethod
    def read_table(self, name: str, aliases: Aliases) -> Table: ...

    @property
    @abstractmethod
    def plane(self) -> Plane:
        """That of POINTS, and so of the results."""

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def ids(self, name: str) -> list[str]:
        """Ids with commas between them."""
        return [part.strip() for part in self.text(name).split(",") if part.strip()]

    def name_pairs(self, name: str) -> dict[str, str]:
        """`A=B, C=D` as a mapping."""
        pairs: dict[str, str] = {}
        for pair in filter(str.strip, re.split("[,;\n]", self.text(name))):
            first, _, second = (part.strip() for part in pair.partition("="))
            if not first or not second or pairs.setdefault(first, second) != second:
                raise SurveyError(
                    tr(
                        "{name}: write {pair} as one name=another, and each name once.",
                        name=name,
                        pair=quoted(pair.strip()),
                    )
                )
        return pairs

    @property
    def angle_unit(self) -> AngleUnit:
        return AngleUnit(self.choice("ANGLE_UNIT"))

    @property
    def xy_order(self) -> XYOrder:
        return XYOrder(self.choice("XY_ORDER"))

    def columns(self, name: str, aliases: Aliases, plane: Plane | None = None) -> Columns:
        """Any input table. Call `log` on it once it is read."""
        table = self.read_table(name, aliases)
        metres = (plane or self.plane).metres
        return Columns(table, aliases, self.progress, self._picked(name, aliases), metres)

    def points(self, name: str = "POINTS", plane: Plane | None = None) -> Points:
        if not self.given(name):
            return Points.of()
        return read_points(self.columns(name, POINT_COLUMNS, plane), self.xy_order)

    def observations(self, name: str = "OBSERVATIONS") -> Observations:
        return read_observations(self.columns(name, OBSERVATION_COLUMNS), self.angle_unit)

    def _picked(self, name: str, aliases: Aliases) -> dict[str, str]:
        picked = {}
        for pair in re.split("[,;]", self.text(f"{name}_COLUMNS")):
            meaning, _, column = (part.strip() for part in pair.partition("="))
            if meaning.lower() in aliases and column:
                picked[meaning.lower()] = column
            elif pair.strip():
                raise SurveyError(
                    tr(
                        "{name}: write {pair} as meaning=column. The meanings are: {meanings}.",
                        name=f"{name}_COLUMNS",
                        pair=quoted(pair.strip()),
                        meanings=listing(aliases, 40),
                    )
                )
        return picked
