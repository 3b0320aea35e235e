"""Loads the inputs of an example, and says what to do with them."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterFolderDestination,
)

from ..geodesy.messages import later, tr
from ..layers import parameters as p
from ..layers.examples import (
    EXAMPLES,
    Earlier,
    Example,
    Input,
    layer_name,
    missing_files,
    open_layer,
)
from ..layers.job import Job
from .base import Group, SurveyAlgorithm


class LoadExample(SurveyAlgorithm):
    ID = "loadexample"
    TITLE = later("Load an example")
    GROUP = Group.FIELDWORK
    TAGS = later("example,sample,demo,tutorial,start,Mannheim,Ködnitz,Eichheck,Magdeburg")
    HELP = later(
        "Loads the inputs of a worked example as layers. The log then says which tool to run, "
        "with which settings, and what result to expect.\n\n"
        "The example's files are copied into a folder of their own, inside the one that you "
        "choose. They show how your own tables can look, and you may change them.\n\n"
        "Mannheim, Ködnitz and Eichheck have local coordinates and no CRS. Leave them so."
    )

    def declare(self) -> list[Any]:
        return [
            p.choice("EXAMPLE", tr("Example"), [tr(example.title) for example in EXAMPLES]),
            QgsProcessingParameterFolderDestination(
                "OUTPUT", tr("Folder for the files"), QgsProcessing.TEMPORARY_OUTPUT
            ),
        ]

    def execute(self, job: Job) -> None:
        example = EXAMPLES[job.choice("EXAMPLE")]
        folder = Path(job.outputs.destinations["OUTPUT"].text).absolute() / example.folder
        job.outputs.folder(
            "OUTPUT", missing_files(example, folder), then=lambda: _load(job, example, folder)
        )


def _load(job: Job, example: Example, folder: Path) -> None:
    shown = [item for item in example.inputs if item.title]
    layers = [open_layer(item, folder, layer_name(example, item)) for item in shown]
    for layer in layers:
        details = QgsProcessingContext.LayerDetails(layer.name(), job.context.project())
        details.forceName = True
        job.context.temporaryLayerStore().addMapLayer(layer)
        job.context.addLayerToLoadOnCompletion(layer.id(), details)
    for line in _instructions(example, folder):
        job.progress.note(line)


def _instructions(example: Example, folder: Path) -> Iterator[str]:
    """In the words of the tools' own dialogs."""
    yield tr("The files are in {folder}.", folder=folder)
    before: Any = None
    for number, step in enumerate(example.steps, 1):
        tool = QgsApplication.processingRegistry().algorithmById(f"trigpoint:{step.algorithm}")
        yield tr("Step {number}: run “{tool}” with", number=number, tool=tool.displayName())
        for name, value in step.settings.items():
            if isinstance(value, Earlier):
                result = before.parameterDefinition(value.output).description()
                value = tr("“{result}” from step {number}", result=result, number=number - 1)
            elif isinstance(value, Input):
                value = f"“{layer_name(example, value)}”" if value.title else folder / value.file
            yield f"• {tool.parameterDefinition(name).description()} = {value}"
        before = tool
    yield tr(example.outcome)
