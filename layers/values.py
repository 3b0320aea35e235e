"""Parameter values, settled once at the start of a run."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ..geodesy.messages import SurveyError, quoted, tr
from .qt import is_null
from .sources import table_file
from .writing.places import identity


def settled(algorithm: Any, parameters: dict[str, Any], context: Any) -> dict[str, Any]:
    """Expressions are evaluated here, so that the checks see the same files as the work."""
    values = {}
    for name, value in parameters.items():
        parameter = algorithm.parameterDefinition(name)
        if parameter is not None:
            value = _evaluated(name, value, context)
            if parameter.type() == "source":
                value = _open_layer(value, context.project()) or value
        values[name] = value
    return values


def _evaluated(name: str, value: Any, context: Any) -> Any:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = QgsProcessingFeatureSourceDefinition(value)
        value.source = QgsProperty.fromValue(_evaluated(name, value.source, context))
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = QgsProcessingOutputLayerDefinition(value)
        value.sink = QgsProperty.fromValue(_evaluated(name, value.sink, context))
    elif isinstance(value, QgsProperty):
        value = _result(name, value, context)
    return os.fspath(value) if isinstance(value, os.PathLike) else value


def _result(name: str, value: Any, context: Any) -> Any:
    if not value.expressionString():
        result = value.value(context.expressionContext())[0]
    else:
        expression = QgsExpression(value.expressionString())
        result = expression.evaluate(context.expressionContext())
        if cause := expression.parserErrorString() or expression.evalErrorString():
            raise SurveyError(
                tr(
                    "{name}: the expression {text} fails: {cause}",
                    name=name,
                    text=quoted(value.expressionString()),
                    cause=cause.strip(),
                )
            )
    return None if is_null(result) else result


def _open_layer(value: Any, project: Any) -> str | None:
    """The id of the project's layer on a table file, if it has a CRS or edits that the file lacks.

    QGIS's own tools take a path for its open layer too.
    """
    file = table_file(value)
    if file is None or project is None:
        return None
    for layer in project.mapLayers().values():
        shown = table_file(layer.source()) if layer.providerType() == "ogr" else None
        same = shown and identity(shown[0]) == identity(file[0]) and shown[1] == file[1]
        if same and (layer.isModified() or (layer.isSpatial() and layer.crs().isValid())):
            return str(layer.id())
    return None
