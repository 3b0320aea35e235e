"""What every toolbox entry has in common."""

from __future__ import annotations

import html
import math
from collections.abc import Sequence
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QIcon

from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.progress import Cancelled
from ..layers.job import Job
from ..layers.parameters import parameter_for
from ..layers.proj_context import keep_proj_context, threads_are_safe
from ..layers.sources import table_file
from ..layers.writing.guard import layers_showing
from ..layers.writing.places import Place

ICONS = Path(__file__).resolve().parent.parent / "icons"


class Group(Enum):
    """The toolbox's groups. The name in lower case is the group's id, and its icon."""

    FIELDWORK = later("Field data")
    POINTS = later("Point determination")
    NETWORKS = later("Networks")
    TRANSFORMATIONS = later("Old cadastres and transformations")
    MAPPING = later("Parcels and mapping")


class SurveyAlgorithm(QgsProcessingAlgorithm):
    ID = ""
    TITLE = ""
    GROUP: Group
    TAGS = ""  # with commas between
    HELP = ""  # plain text: a blank line starts a paragraph, and `backticks` mark column names

    _replaced: Sequence[Place] = ()

    def declare(self) -> list[Any]:
        """The settings and parameters in the order of the dialog, and the plain outputs."""
        raise NotImplementedError

    def execute(self, job: Job) -> dict[str, Any] | None:
        """Reads, computes and writes. Returns the plain values, in which NaN becomes None."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(self.GROUP.value)

    def groupId(self) -> str:
        return self.GROUP.name.lower()

    def tags(self) -> list[str]:
        return [tag.strip() for tag in dict.fromkeys(f"{self.TAGS},{tr(self.TAGS)}".split(","))]

    def shortHelpString(self) -> str:
        # The dialog makes a paragraph of every line.
        parts = html.escape(tr(self.HELP), quote=False).replace("\n\n", "\n").split("`")
        return "".join(f"<code>{part}</code>" if i % 2 else part for i, part in enumerate(parts))

    def shortDescription(self) -> str:
        return html.escape(tr(self.HELP).split("\n")[0].replace("`", ""), quote=False)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.groupId()}.svg")

    def flags(self) -> Any:
        flags = super().flags()
        return flags if threads_are_safe() else flags | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def createInstance(self) -> SurveyAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for item in self.declare():
            if isinstance(item, QgsProcessingOutputDefinition):
                self.addOutput(item)
            else:
                self.addParameter(parameter_for(item))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """Lets through table files that OGR cannot open, since Trigpoint reads those itself."""
        checked = self._with_defaults(parameters)
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if isinstance(definition, QgsProcessingParameterFeatureSource) and table_file(value):
                checked[definition.name()] = QgsVectorLayer("None", "stand-in", "memory")
        return super().checkParameterValues(checked, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        keep_proj_context()
        try:
            return self._run(Job(self, parameters, context, feedback))
        except SurveyError as error:
            message = str(error)
        except Cancelled:
            message = tr("Cancelled. Nothing was written.")
        except MemoryError:
            message = tr("There is not enough memory for this input. Split it.")
        # Raised out here, so that no chain of causes is shown with it.
        raise QgsProcessingException(message)

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """Layers that were open on a replaced result show the new one."""
        project = context.project()
        if project is not None and project.thread() == QThread.currentThread():
            for place in self._replaced:
                for layer in layers_showing(place, project):
                    layer.reload()
                    layer.triggerRepaint()
        return {}

    def _run(self, job: Job) -> dict[str, Any]:
        try:
            values = self.execute(job) or {}
            job.progress.step(1.0)
            addresses = job.outputs.commit()
        except BaseException:
            job.outputs.discard()
            raise
        self._replaced = [d.place for d in job.outputs.destinations.values() if d.place]
        blank = [k for k, v in values.items() if isinstance(v, float) and math.isnan(v)]
        return {**addresses, **values, **dict.fromkeys(blank)}

    def _with_defaults(self, parameters: dict[str, Any]) -> dict[str, Any]:
        """QGIS 3.22 ignores the default of a destination that a script leaves out."""
        destinations = self.destinationParameterDefinitions()
        return {
            **{d.name(): d.defaultValue() for d in destinations if d.defaultValue()},
            **parameters,
        }
