"""Building blocks for layer styles, and how a style stays with its layer."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable
from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingLayerPostProcessorInterface,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSimpleMarkerSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..reports.palette import INK, Marks

Style = Callable[[Any], None]  # styles the layer that it is given
STYLE_NAME = "Trigpoint"


def marker(colour: str, shape: str = "circle", size: float = 2.2) -> Any:
    size *= 1.5 if shape == "triangle" else 1.0
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": "white"}
    )


def ring(colour: str) -> Any:
    """Marks a place without hiding what stands there."""
    return QgsMarkerSymbol.createSimple(
        {"color": "0,0,0,0", "size": "6", "outline_color": colour, "outline_width": "0.6"}
    )


def line(colour: str, width: float = 0.25, dashed: bool = False) -> Any:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": "dash" if dashed else "solid"}
    )


def arrow(colour: str) -> Any:
    layer = QgsArrowSymbolLayer()
    layer.setIsCurved(False)
    layer.setArrowWidth(0.4)
    layer.setArrowStartWidth(0.4)
    layer.setHeadLength(2.4)
    layer.setHeadThickness(0.9)
    layer.setSubSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
    symbol = QgsLineSymbol()  # given a list of layers, QGIS 3.22 would delete them twice
    symbol.changeSymbolLayer(0, layer)
    return symbol


def pointer(colour: str) -> Any:
    """An arrow whose head shows the direction even where the map is too small for its length."""
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip = {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": "4.5"}
    head.subSymbol().changeSymbolLayer(0, QgsSimpleMarkerSymbolLayer.create(tip))
    symbol = line(colour, 0.4)
    symbol.appendSymbolLayer(head)
    return symbol


def fill(colour: str, opacity: float = 0.15, width: float = 0.25) -> Any:
    red, green, blue, _ = QColor(colour).getRgb()
    inside = f"{red},{green},{blue},{round(255 * opacity)}"
    return QgsFillSymbol.createSimple(
        {"color": inside, "outline_color": colour, "outline_width": str(width)}
    )


def draw(layer: Any, symbol: Any, legend: str = "") -> None:
    """One symbol for all features."""
    if not legend:
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        return
    renderer = QgsRuleBasedRenderer(symbol)  # the one way to give a lone symbol a legend text
    renderer.rootRule().children()[0].setLabel(legend)
    layer.setRenderer(renderer)


def draw_by(layer: Any, field: str, classes: Iterable[tuple[Any, Any, str]]) -> None:
    """A symbol for each (value, symbol, legend). Later classes are drawn on top."""
    categories = []
    for level, (value, symbol, legend) in enumerate(classes):
        symbol.symbolLayer(0).setRenderingPass(level)
        categories.append(QgsRendererCategory(value, symbol, legend))
    renderer = QgsCategorizedSymbolRenderer(field, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def label(
    layer: Any, expression: str, colour: str = INK, size: float = 9, gap: float = 1.4
) -> None:
    """`expression` is ours and names fields. Users' text must never be pasted into it."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Line
    elif layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        settings.dist = gap
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def marked_points(field: str, marks: Marks) -> Style:
    """Points drawn by the word in `field`, and labelled with their ids."""

    def style(layer: Any) -> None:
        draw_by(
            layer,
            field,
            [(k, marker(colour, shape), text) for k, (colour, shape, text) in marks.items()],
        )
        label(layer, '"id"')

    return style


def store_style(layer: Any) -> None:
    """Into the GeoPackage, or beside the Shapefile, so that the layer opens styled anywhere.

    The file must be new: QGIS 3.22 asks in a message box before it replaces a stored style.
    """
    path = layer.source().partition("|")[0]
    if path.lower().endswith(".gpkg"):
        save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)  # V2 from 4.0
        save(STYLE_NAME, "", True, "")
    elif path.lower().endswith(".shp"):
        layer.saveNamedStyle(os.path.splitext(path)[0] + ".qml")


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if layer.isSpatial():
            self._style(layer)


# QGIS does not keep the Python half of a post-processor alive until the layer is loaded.
_stylers: deque[_Styler] = deque(maxlen=10_000)


def style_on_loading(context: Any, destination: str, style: Style, level: int = 0) -> None:
    """Processing loads results without their stored style. A higher `level` lies on top."""
    styler = _Styler(style)
    _stylers.append(styler)
    details = context.layerToLoadOnCompletionDetails(destination)
    details.setPostProcessor(styler)
    if hasattr(details, "layerSortKey"):  # from QGIS 3.32
        details.layerSortKey = level
