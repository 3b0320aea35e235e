"""The class that QGIS loads. All it does is register the provider."""

from __future__ import annotations

from qgis.core import QgsApplication

from .provider import TrigpointProvider


class TrigpointPlugin:
    def __init__(self) -> None:
        self.provider: TrigpointProvider | None = None

    def initProcessing(self) -> None:
        """Called by qgis_process, which has no GUI."""
        if self.provider is None:
            provider = TrigpointProvider()
            if QgsApplication.processingRegistry().addProvider(provider):
                self.provider = provider

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("trigpoint")
            self.provider = None
