"""The examples that come with the plugin: their files, their layers and the steps to take."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl

from ..geodesy.messages import SurveyError, later, tr
from ..reports.palette import GREEN, INK, ORANGE
from . import styling

FOLDER = Path(__file__).resolve().parent.parent / "examples"


@dataclass(frozen=True)
class Input:
    """A file of an example. With a `title` it becomes a layer, with a `colour` one on the map."""

    file: str
    title: str = ""
    colour: str = ""
    crs: str = ""  # an authority's code, or the name of a file that has the CRS


@dataclass(frozen=True)
class Earlier:
    """A result of the step before."""

    output: str


@dataclass(frozen=True)
class Step:
    algorithm: str
    settings: Mapping[str, Any]


@dataclass(frozen=True)
class Example:
    folder: str
    place: str
    title: str
    steps: tuple[Step, ...]
    outcome: str

    @property
    def inputs(self) -> list[Input]:
        values = (value for step in self.steps for value in step.settings.values())
        return [value for value in values if isinstance(value, Input)]


_POINTS = Input("points.csv", later("points"), INK)
_OBSERVATIONS = Input("observations.csv", later("observations"))

# The order is that of the EXAMPLE parameter: append only.
EXAMPLES = (
    Example(
        "mannheim",
        "Mannheim",
        later("Mannheim: a triangulation of six towers (Nell, 1895)"),
        (
            Step(
                "adjustnetwork", {"POINTS": _POINTS, "OBSERVATIONS": _OBSERVATIONS, "SD_ANGLE": 30}
            ),
        ),
        later(
            "Expect 6 degrees of freedom and 29.3″ for an angle. Lengths are in Baden feet. Then "
            "try observations_as_printed.csv in the same folder, which keeps the paper's misprint."
        ),
    ),
    Example(
        "koednitz",
        "Ködnitz",
        later("Ködnitz: a resection from three points (Bischoff, 1913)"),
        (Step("resection", {"POINTS": _POINTS, "OBSERVATIONS": _OBSERVATIONS}),),
        later("Expect the station at east −3105.735, north 18333.546."),
    ),
    Example(
        "eichheck",
        "Eichheck",
        later("Eichheck: a lost mark, re-established from its old angles (Blass, 1900)"),
        (
            Step(
                "reestablish",
                {
                    "POINTS": _POINTS,
                    "OLD_OBSERVATIONS": Input("old_observations.csv", later("old observations")),
                    "NEW_OBSERVATIONS": Input("new_observations.csv", later("new observations")),
                    "LOST": "Eichheck",
                },
            ),
        ),
        later("Expect the old mark 0.23 m north of the trial point, toward Mörsdamm."),
    ),
    Example(
        "magdeburg",
        "Magdeburg",
        later("Magdeburg: parcels from Soldner to Gauss-Krüger (Strinz, 1938)"),
        (
            Step(
                "fittransformation",
                {
                    "SOURCE": Input("soldner.csv", later("old points"), ORANGE, "parcels.geojson"),
                    "TARGET": Input("gauss_krueger.csv", later("new points"), INK, "EPSG:31468"),
                },
            ),
            Step(
                "applytransformation",
                {
                    "INPUT": Input("parcels.geojson", later("parcels"), GREEN),
                    "TRANSFORMATION": Earlier("TRANSFORMATION"),
                },
            ),
        ),
        later(
            "Expect no suspect among the five identical points. The parcels are simulated, and "
            "lie beside the point “grid”."
        ),
    ),
    Example(
        "modern",
        "Modern",
        later("Modern survey: a simulated total-station file"),
        (
            Step("importfieldbook", {"INPUT": Input("survey.gsi")}),
            Step("reducesets", {"OBSERVATIONS": Earlier("OBSERVATIONS")}),
            Step(
                "adjustnetwork",
                {
                    "POINTS": Input("control.csv", later("control points"), INK, "EPSG:25832"),
                    "OBSERVATIONS": Earlier("OUTPUT"),
                },
            ),
        ),
        later("Expect every point within 5 mm of true_points.csv in the same folder."),
    ),
)


def missing_files(example: Example, folder: Path) -> dict[str, bytes]:
    """What to copy into `folder`. Users work on a copy, since an update replaces the plugin's."""
    missing = {}
    for original in sorted((FOLDER / example.folder).iterdir()):
        path, content = folder / original.name, original.read_bytes()
        if not os.path.lexists(path):
            missing[str(path)] = content
        elif not (path.is_file() and os.access(path, os.R_OK) and path.read_bytes() == content):
            raise SurveyError(
                tr(
                    "{path} differs from the example and would be overwritten. Choose another "
                    "folder.",
                    path=path,
                )
            )
    return missing


def layer_name(example: Example, item: Input) -> str:
    return f"{example.place}: {tr(item.title)}"


def open_layer(item: Input, folder: Path, name: str) -> Any:
    path = folder / item.file
    if item.colour and path.suffix == ".csv":
        url = bytes(QUrl.fromLocalFile(str(path)).toEncoded()).decode()
        options = "encoding=UTF-8&detectTypes=no&xField=east&yField=north"
        layer = _open(f"{url}?{options}", name, "delimitedtext")
        if (folder / item.crs).is_file():
            layer.setCrs(_open(str(folder / item.crs), name, "ogr").crs())
        elif item.crs:
            layer.setCrs(QgsCoordinateReferenceSystem(item.crs))
    else:
        layer = _open(str(path), name, "ogr")
    if item.colour:
        points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        symbol = styling.marker(item.colour, "triangle") if points else styling.fill(item.colour)
        styling.draw(layer, symbol)
        styling.label(layer, '"id"')
    return layer


def _open(source: str, name: str, provider: str) -> Any:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True  # a local system must not be given the project's CRS
    layer = QgsVectorLayer(source, name, provider, options)
    if not layer.isValid():
        raise SurveyError(tr("QGIS cannot open {path}. Choose another folder.", path=source))
    return layer
