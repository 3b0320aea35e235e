"""The differences between QGIS 3.22 on Qt 5 and QGIS 4 on Qt 6."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant


def make_field(name: str, kind: type) -> Any:
    """A field for `str`, `int` or `float`."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = {str: "QString", int: "Int", float: "Double"}
        return QgsField(name, getattr(QMetaType.Type, types[kind]))
    return QgsField(name, getattr(QVariant, {str: "String", int: "Int", float: "Double"}[kind]))


def is_null(value: Any) -> bool:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def without_nulls(values: Any) -> list[Any]:
    return [None if type(value) is QVariant else value for value in values]
