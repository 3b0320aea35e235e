"""Writes the graphical models: make_models.py OUT_DIR

Run it on the oldest QGIS supported. Newer ones read its files and keep the results' names.
"""

import sys
from pathlib import Path
from typing import Any

import checkout  # noqa: F401
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

import trigpoint
from trigpoint.layers import parameters as p

Source = QgsProcessingModelChildParameterSource
BOX = QSizeF(230, 36)
Cell = tuple[float, float]  # column and row in the designer


class Model:
    def __init__(self, name: str, description: str) -> None:
        self.model = QgsProcessingModelAlgorithm(name, "Trigpoint")
        self.model.setHelpContent({"ALG_DESC": description})
        self._order: list[str] = []

    def input(self, definition: Any, cell: Cell) -> Any:
        box = _placed(QgsProcessingModelParameter(definition.name()), cell)
        self._order.append(definition.name())
        self.model.addModelParameter(definition, box)
        self.model.setParameterOrder(self._order)
        return Source.fromModelParameter(definition.name())

    def step(
        self, name: str, tool: str, cell: Cell, sources: dict[str, Any], outputs: dict[str, str]
    ) -> None:
        """The `outputs` of the model stand in the next column, from the row below."""
        child = _placed(QgsProcessingModelChildAlgorithm(f"trigpoint:{tool}"), cell)
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        # As the designer does: it takes a step for invalid if a mandatory value is left out.
        for definition in child.algorithm().parameterDefinitions():
            if not definition.isDestination() and not _optional(definition):
                default = Source.fromStaticValue(definition.defaultValue())
                child.addParameterSources(definition.name(), [default])
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        boxes = {}
        for index, (output, title) in enumerate(outputs.items(), 1):
            box = QgsProcessingModelOutput(title, title)
            box.setChildId(name)
            box.setChildOutputName(output)
            box.setDefaultValue(child.algorithm().parameterDefinition(output).defaultValue())
            boxes[title] = _placed(box, (cell[0] + 1, cell[1] + 0.5 * index))
        child.setModelOutputs(boxes)
        self.model.addChildAlgorithm(child)

    def write(self, path: Path) -> None:
        self.model.updateDestinationParameters()
        if not self.model.toFile(str(path)):
            raise OSError(f"{path} cannot be written")


def _optional(definition: Any) -> bool:
    return bool(definition.flags() & definition.Flag.FlagOptional)


def _placed(box: Any, cell: Cell) -> Any:
    box.setPosition(QPointF(150 + 290 * cell[0], 60 + 110 * cell[1]))
    box.setSize(BOX)
    return box


def fieldbook_to_points() -> Model:
    result = Source.fromChildOutput
    model = Model(
        "Instrument file to adjusted points",
        "Reads a total station's file, takes the means of its faces and rounds, and adjusts them "
        "on the control points. Read the reports before you use the coordinates.",
    )
    book = model.input(p.input_file("FIELDBOOK", "Field book"), (2, 0))
    control = model.input(p.source("CONTROL", "Control points"), (0, 0))
    crs = model.input(p.crs("CRS", "CRS (blank: metres)"), (1, 0))
    model.step(
        "import",
        "importfieldbook",
        (2, 1),
        {"INPUT": book, "CRS": crs},
        {"REPORT": "Import report"},
    )
    model.step(
        "rounds",
        "reducesets",
        (2, 2.2),
        {"OBSERVATIONS": result("import", "OBSERVATIONS"), "CRS": crs},
        {"REPORT": "Rounds report"},
    )
    model.step(
        "adjust",
        "adjustnetwork",
        (1, 3.4),
        {"POINTS": control, "OBSERVATIONS": result("rounds", "OUTPUT"), "CRS": crs},
        {"OUTPUT": "Points", "ELLIPSES": "Ellipses", "RESIDUALS": "Residuals", "REPORT": "Report"},
    )
    return model


def transform_cadastre() -> Model:
    result = Source.fromChildOutput
    model = Model(
        "Identical points to a transformed cadastre",
        "Fits a transformation to points that are known in the old and the new system, and "
        "carries a layer across with it. Read the report before you use the result.",
    )
    old = model.input(p.source("SOURCE", "Old points"), (1, 0))
    new = model.input(p.source("TARGET", "New points"), (2, 0))
    crs = model.input(p.crs("CRS", "CRS of the new points"), (3, 0))
    cadastre = model.input(p.source("CADASTRE", "Old cadastre"), (0, 0))
    model.step(
        "fit",
        "fittransformation",
        (2, 1.2),
        {"SOURCE": old, "TARGET": new, "CRS": crs},
        {"TRANSFORMATION": "Transformation", "RESIDUALS": "Residuals", "REPORT": "Report"},
    )
    model.step(
        "apply",
        "applytransformation",
        (1, 3),
        {"INPUT": cadastre, "TRANSFORMATION": result("fit", "TRANSFORMATION")},
        {"OUTPUT": "Cadastre"},
    )
    return model


if __name__ == "__main__":
    trigpoint.start()
    for make in (fieldbook_to_points, transform_cadastre):
        make().write(Path(sys.argv[1], f"{make.__name__}.model3"))
