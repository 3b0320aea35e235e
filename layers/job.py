"""One run of an algorithm: its parameter values, its inputs as arrays, and its outputs."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from functools import cached_property
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ..formats.columns import OBSERVATION_COLUMNS, POINT_COLUMNS, Aliases
from ..formats.observation_table import read_observations
from ..formats.point_table import XYOrder, read_points
from ..formats.table import Columns
from ..geodesy.angles import AngleUnit
from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.plane import Plane
from ..geodesy.survey import Observations, Points
from .crs import contradict, crs_name, own_or_stated, plane_of
from .feedback import FeedbackProgress
from .qt import is_null
from .sources import TableSource
from .values import settled
from .writing.outputs import Outputs


class Job:
    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        self.algorithm, self.context = algorithm, context
        self.parameters = settled(algorithm, parameters, context)
        self.progress = FeedbackProgress(feedback)
        self.outputs = Outputs(algorithm, self.parameters, context, self.progress)

    def given(self, name: str) -> bool:
        """Whether the algorithm has this parameter, and it has a value or a default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        values = self.parameters.get(name), definition.defaultValue()
        return any(not is_null(value) and value != "" for value in values)

    def number(self, name: str) -> float:
        value = float(self._value("Double", name))
        if not math.isfinite(value):
            raise SurveyError(tr("{name} is not a number.", name=name))
        definition = self.algorithm.parameterDefinition(name)
        if not definition.minimum() <= value <= definition.maximum():  # QGIS lets expressions pass
            raise SurveyError(
                tr(
                    "{name} must lie between {least:g} and {most:g}.",
                    name=name,
                    least=definition.minimum(),
                    most=definition.maximum(),
                )
            )
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def choice(self, name: str) -> int:
        """0 if the algorithm has no such parameter."""
        return int(self._value("Enum", name)) if self.given(name) else 0

    def flag(self, name: str) -> bool:
        return self.given(name) and bool(self._value("Boolean", name))

    def text(self, name: str) -> str:
        return str(self._value("String", name)).strip() if self.given(name) else ""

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

    def path(self, name: str) -> str:
        return str(self._value("File", name))

    def chosen_crs(self, name: str) -> Any:
        """An invalid CRS if the parameter is blank."""
        crs = self._value("Crs", name) if self.given(name) else QgsCoordinateReferenceSystem()
        value = self.parameters.get(name)
        if not crs.isValid() and isinstance(value, str) and value:
            raise SurveyError(tr("{name}: {value} is not a CRS.", name=name, value=quoted(value)))
        return crs

    def source(self, name: str) -> Any:
        """The feature source, for inputs that are read feature by feature."""
        source = self._value("Source", name)
        if source is None:
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def table(self, name: str) -> TableSource:
        return TableSource(self.algorithm, self.parameters, name, self.context)

    def crs_of(self, name: str) -> Any:
        """The CRS of an input: its own, else the CRS parameter. Invalid for a local system."""
        own = self.table(name).crs() if self.given(name) else QgsCoordinateReferenceSystem()
        return own_or_stated(name, own, self.chosen_crs("CRS"), self.progress)

    def crs_shared_with_points(self, name: str) -> Any:
        """Whichever of the two has one. Nothing is reprojected, so two that differ are refused."""
        crs = self.crs_of(name)
        other = self.table("POINTS").crs() if self.given("POINTS") else crs
        if contradict(crs, other):
            raise SurveyError(
                tr(
                    "{name} is in {own} and POINTS in {other}. Reproject one of them.",
                    name=name,
                    own=crs_name(crs),
                    other=crs_name(other),
                )
            )
        return crs if crs.isValid() else other

    @cached_property
    def crs(self) -> Any:
        """The CRS of POINTS, and so of the results."""
        return self.crs_of("POINTS")

    @cached_property
    def plane(self) -> Plane:
        return plane_of(self.crs)

    @property
    def angle_unit(self) -> AngleUnit:
        return AngleUnit(self.choice("ANGLE_UNIT"))

    @property
    def xy_order(self) -> XYOrder:
        return XYOrder(self.choice("XY_ORDER"))

    def columns(self, name: str, aliases: Aliases, plane: Plane | None = None) -> Columns:
        """Any input table. Call `log` on it once it is read."""
        table = self.table(name).read(aliases, self.progress)
        metres = (plane or self.plane).metres
        return Columns(table, aliases, self.progress, self._picked(name, aliases), metres)

    def points(self, name: str = "POINTS", plane: Plane | None = None) -> Points:
        if not self.given(name):
            return Points.of()
        return read_points(self.columns(name, POINT_COLUMNS, plane), self.xy_order)

    def observations(self, name: str = "OBSERVATIONS") -> Observations:
        return read_observations(self.columns(name, OBSERVATION_COLUMNS), self.angle_unit)

    def report(self, build: Callable[[], str]) -> None:
        """Builds and writes REPORT, if it is wanted."""
        if self.outputs.wanted("REPORT"):
            self.outputs.file("REPORT", build().encode("utf-8", errors="replace"))

    def _value(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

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
