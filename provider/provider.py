"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import algorithms
from ..algorithms.base import ICONS, SurveyAlgorithm
from .translation import install_translation, remove_translation


class TrigpointProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "trigpoint"

    def name(self) -> str:
        return "Trigpoint"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "trigpoint.svg")

    def load(self) -> bool:
        install_translation()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        remove_translation()

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())


def algorithm_classes() -> list[type[SurveyAlgorithm]]:
    """Every class in `algorithms/` that has an id."""
    found = {}
    for entry in pkgutil.iter_modules(algorithms.__path__):
        module = importlib.import_module(f"{algorithms.__name__}.{entry.name}")
        for value in vars(module).values():
            if isinstance(value, type) and issubclass(value, SurveyAlgorithm) and value.ID:
                found[value.ID] = value
    return list(found.values())
