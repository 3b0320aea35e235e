"""The class that QGIS loads. All it does is register the provider."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication

from .proj_data import share_proj_data
from .provider import TrigpointProvider


class TrigpointPlugin:
    def __init__(self) -> None:
        self.provider: TrigpointProvider | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no GUI."""
        if self.provider is None:
            share_proj_data()
            provider = TrigpointProvider()
            if QgsApplication.processingRegistry().addProvider(provider):
                self.provider = provider
            _announce_modules()

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("trigpoint")
            self.provider = None


def _announce_modules() -> None:
    """On unloading, QGIS forgets only the modules that it saw in a call of `__import__`.

    The algorithms come in through importlib, and subpackages on the way to their modules. Left
    behind, they would keep the old base class, and a reload or an update would empty the toolbox.
    """
    prefix = __name__.partition(".")[0] + "."
    for name in [name for name in sys.modules if name.startswith(prefix)]:
        __import__(name)
