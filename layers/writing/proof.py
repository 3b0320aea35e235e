"""Reads a layer back that was just written, since writers lose things without saying so."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from qgis.core import QgsPointXY, QgsVectorLayer
from qgis.PyQt import sip

ROUNDING = 0.0001  # in the unit of the CRS; more than this gets a warning
_SAMPLE = 500
# These store doubles. FlatGeobuf also sorts its features, so they could not be paired.
_EXACT = (".gpkg", ".sqlite", ".shp", ".fgb")


@contextlib.contextmanager
def opened(address: str) -> Iterator[Any]:
    """Closed at the end, whoever still refers to it: Windows cannot move an open file."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(address, "", "ogr", options)
    try:
        yield layer
    finally:
        sip.delete(layer)


class Tally:
    """What went into a sink, to hold against what comes out."""

    def __init__(self, ending: str, crs: Any) -> None:
        self.count = 0
        self._wanted = 0 if ending in _EXACT else _SAMPLE
        self._geographic = crs.isGeographic()
        self._first_vertices: list[Any] = []

    def counted(self, features: Iterable[Any]) -> Iterator[Any]:
        for feature in features:
            if self.count < self._wanted:
                self._first_vertices.append(feature.geometry().vertexAt(0))
            self.count += 1
            yield feature

    def is_complete(self, layer: Any) -> bool:
        """On a full disk the last commit fails inside the writer's destructor, unreported."""
        return not self.count or (layer.isValid() and not 0 <= layer.featureCount() < self.count)

    def rounding(self, layer: Any) -> float:
        """How far the format has moved the first features, at most."""
        reprojected = layer.crs().isGeographic() != self._geographic  # as KML is
        if not self._first_vertices or not layer.isSpatial() or reprojected:
            return 0.0
        stored = list(islice(layer.getFeatures(), len(self._first_vertices)))
        shifts = [
            feature.geometry().closestVertexWithContext(QgsPointXY(vertex))[0] ** 0.5
            for vertex, feature in zip(self._first_vertices, stored)
            if feature.hasGeometry() and not vertex.isEmpty()
        ]
        return float(max(shifts, default=0.0))
