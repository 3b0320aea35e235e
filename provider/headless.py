"""QGIS and Processing for a script that runs outside the desktop."""

from __future__ import annotations

import atexit
import os
import sys
from typing import Any

from qgis.core import QgsApplication

from .proj_data import share_proj_data

_alive: list[Any] = []  # Qt objects die with their last Python reference


def start_processing() -> None:
    if QgsApplication.instance() is None:
        if sys.platform.startswith("linux"):  # elsewhere there is always a screen
            os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        application = QgsApplication([], False)
        application.initQgis()
        _alive.append(application)
        atexit.register(application.exitQgis)
    share_proj_data()
    plugins = os.path.join(QgsApplication.pkgDataPath(), "python", "plugins")
    if plugins not in sys.path:
        sys.path.append(plugins)

    from processing.core.Processing import Processing

    from .provider import TrigpointProvider

    Processing.initialize()
    registry = QgsApplication.processingRegistry()
    if registry.providerById("trigpoint") is None:
        _alive.append(TrigpointProvider())
        registry.addProvider(_alive[-1])
