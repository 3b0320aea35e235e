"""One run of an algorithm: its parameter values, its inputs as arrays, and its outputs."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ..computations.inputs import Inputs
from ..computations.setting import within
from ..formats.columns import Aliases
from ..formats.table import Table
from ..geodesy.messages import SurveyError, quoted, tr
from ..geodesy.plane import Plane
from .crs import contradict, crs_name, own_or_stated, plane_of
from .feedback import FeedbackProgress
from .qt import is_null
from .sources import TableSource
from .values import settled
from .writing.outputs import Outputs


class Job(Inputs):
    def __init__(
        self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> None:
        self.algorithm, self.context = algorithm, context
        self.parameters = settled(algorithm, parameters, context)
        self.progress = FeedbackProgress(feedback)
        self.outputs = Outputs(algorithm, self.parameters, context, self.progress)

    def given(self, name: str) -> bool:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
        values = self.parameters.get(name), definition.defaultValue()
        return any(not is_null(value) and value != "" for value in values)

    def number(self, name: str) -> float:
        definition = self.algorithm.parameterDefinition(name)  # QGIS lets an expression exceed it
        value = float(self._value("Double", name))
        return within(name, value, definition.minimum(), definition.maximum())

    def choice(self, name: str) -> int:
        return int(self._value("Enum", name)) if self.given(name) else 0

    def flag(self, name: str) -> bool:
        return self.given(name) and bool(self._value("Boolean", name))

    def text(self, name: str) -> str:
        return str(self._value("String", name)).strip() if self.given(name) else ""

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

    def read_table(self, name: str, aliases: Aliases) -> Table:
        return self.table(name).read(aliases, self.progress)

    def crs_of(self, name: str) -> Any:
        """The CRS of an input: its own, else the CRS parameter. Invalid for a local system."""
        is_input = self.given(name) and name not in self.outputs.destinations
        own = self.table(name).crs() if is_input else QgsCoordinateReferenceSystem()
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
        return self.plane_for(self.crs)

    def plane_for(self, crs: Any) -> Plane:
        """Without a CRS it knows the project's, which serves only to warn."""
        project = self.context.project()
        if crs.isValid() or project is None:
            return plane_of(crs)
        try:
            return Plane(project=plane_of(project.crs()))
        except SurveyError:  # a project in degrees says nothing about the coordinates
            return Plane()

    def report(self, build: Callable[[], str]) -> None:
        """Builds and writes REPORT, if it is wanted."""
        if self.outputs.wanted("REPORT"):
            self.outputs.file("REPORT", build().encode("utf-8", errors="replace"))

    def _value(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)
