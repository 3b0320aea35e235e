"""Trigpoint: survey computation for QGIS Processing.

QGIS is imported only inside these functions, so that `api` and all below it load without it.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .provider.plugin import TrigpointPlugin

    return TrigpointPlugin()


def start() -> None:
    """Make `processing.run("trigpoint:...")` work in a script, starting QGIS if need be."""
    from .provider.headless import start_processing

    start_processing()
