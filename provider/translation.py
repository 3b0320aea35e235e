"""Connects `tr` to the Qt translation file for QGIS's language."""

from __future__ import annotations

from functools import lru_cache, partial
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..geodesy.messages import set_translator

_FOLDER = Path(__file__).resolve().parent.parent / "i18n"
_installed: list[QTranslator] = []


def install_translation(language: str | None = None) -> None:
    remove_translation()
    translator = QTranslator()
    if translator.load(f"trigpoint_{(language or _language())[:2]}", str(_FOLDER)):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
        set_translator(lru_cache(maxsize=None)(partial(QCoreApplication.translate, "Trigpoint")))


def _language() -> str:
    """The desktop notes the language that it shows. `locale()` misses one set by `--lang`."""
    shown = QgsSettings().value("locale/userLocale", "") if utils.iface is not None else ""
    return str(shown or QgsApplication.locale())


def remove_translation() -> None:
    set_translator(str)
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
