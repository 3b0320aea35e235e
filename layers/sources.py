"""An input parameter as a table of raw cells."""

from __future__ import annotations

import math
import os
import re
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..formats.columns import Aliases, lookup, recognise
from ..formats.table import Table
from ..formats.table_files import SUFFIXES, read_table
from ..formats.text import check_row_count
from ..geodesy.arrays import Floats
from ..geodesy.messages import SurveyError, tr
from ..geodesy.progress import Progress
from .crs import defined_crs
from .qt import without_nulls

ALL_FEATURES = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
_BATCH = 500


def table_file(value: Any) -> tuple[str, str | None] | None:
    """The path and sheet, if a parameter's value names a text or XLSX file outright."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and _takes_all(value):
        value = value.source.staticValue()
    if not isinstance(value, (str, os.PathLike)):
        return None
    path, _, sheet = os.fspath(value).partition("|layername=")
    if path.lower().endswith(SUFFIXES) and "|" not in sheet and os.path.isfile(path):
        return path, sheet or None
    return None


class TableSource:
    """Reads CSV and XLSX from the file, since QGIS turns 007 into 7 and trips on titles."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], name: str, context: Any) -> None:
        value = parameters.get(name)
        self._file = table_file(value)
        self._source = self._layer = None
        self._selected = getattr(value, "selectedFeaturesOnly", False)
        if self._file:
            return
        self._source = algorithm.parameterAsSource(parameters, name, context)
        if self._source is None:
            raise SurveyError(algorithm.invalidSourceError(parameters, name))
        whole = True
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            whole, value = _takes_all(value), value.source
        self._layer = algorithm.parameterAsVectorLayer({name: value}, name, context)
        if whole and self._layer is not None and _shows_its_file(self._layer):
            self._file = table_file(self._layer.source())

    def crs(self) -> Any:
        if self._source is not None and self._source.wkbType() != QgsWkbTypes.Type.NoGeometry:
            return defined_crs(self._source.sourceCrs())
        return QgsCoordinateReferenceSystem()

    def read(self, aliases: Aliases, progress: Progress) -> Table:
        if self._file:
            return read_table(self._file[0], aliases, progress, self._file[1])
        source: Any = self._source
        name = source.sourceName()
        check_row_count(source.featureCount(), name)
        shape = QgsWkbTypes.flatType(QgsWkbTypes.singleType(source.wkbType()))
        has_points = shape == QgsWkbTypes.Type.Point and "east" in aliases
        request = QgsFeatureRequest()
        if not has_points:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        header = source.fields().names()
        cells: list[Any] = [[] for _ in header]
        ids: list[int] = []
        positions: list[tuple[float, float, float]] = []
        features = iter(source.getFeatures(request, ALL_FEATURES))
        while batch := list(islice(features, _BATCH)):
            progress.check()
            for column, values in zip(cells, zip(*[feature.attributes() for feature in batch])):
                column.extend(without_nulls(values))
            ids.extend(feature.id() for feature in batch)
            if has_points:
                positions.extend(_position(feature, name) for feature in batch)
        if self._selected:  # a selection comes in any order, and a field book's order matters
            order = np.argsort(ids).tolist()
            ids, *cells = ([column[i] for i in order] for column in (ids, *cells))
            positions = [positions[i] for i in order] if has_points else []
        if self._layer is not None:
            _restore_text(self._layer, header, cells, ids, aliases)
        geometry: Floats | None = np.array(positions).reshape(-1, 3) if has_points else None
        return Table(name, header, cells, np.array(ids, dtype=np.int64), geometry)


def attribute_table(source: Any, ids: list[int], attributes: list[list[Any]]) -> Table:
    """Of features that were read together with their geometry."""
    header = source.fields().names()
    cells: list[Any] = [without_nulls(c) for c in zip(*attributes)] or [[] for _ in header]
    return Table(source.sourceName(), header, cells, np.array(ids, dtype=np.int64))


def _takes_all(definition: Any) -> bool:
    filtered = getattr(definition, "filterExpression", "")  # from QGIS 3.32
    return not definition.selectedFeaturesOnly and definition.featureLimit < 0 and not filtered


def _shows_its_file(layer: Any) -> bool:
    """No geometry, filter, edit, join or virtual field stands between the file and the layer."""
    return bool(
        layer.providerType() == "ogr"
        and not (layer.isSpatial() or layer.subsetString() or layer.isModified())
        and layer.fields().count() == layer.dataProvider().fields().count()
    )


def _position(feature: Any, name: str) -> tuple[float, float, float]:
    geometry = feature.geometry()
    if geometry.isEmpty():
        return math.nan, math.nan, math.nan
    point = geometry.constGet()
    if geometry.isMultipart():
        if point.numGeometries() > 1:
            raise SurveyError(
                tr(
                    "{source}, row {row}: the feature has several points.",
                    source=name,
                    row=feature.id(),
                )
            )
        point = point.geometryN(0)
    return point.x(), point.y(), point.z()


def _restore_text(
    layer: Any, header: list[str], cells: list[Any], ids: list[int], aliases: Aliases
) -> None:
    """The delimited-text provider makes numbers and times of cells. This reads them as written."""
    if layer.providerType() != "delimitedtext":
        return
    uri = re.sub(r"(?<=[?&])(detectTypes|field|subset)=[^&]*&?", "", layer.source())
    uri += ("&" if "?" in uri else "?") + "detectTypes=no"
    plain = QgsVectorLayer(uri, "", "delimitedtext")
    rows = {feature.id(): feature.attributes() for feature in plain.getFeatures()}
    if not rows.keys() >= set(ids):
        return
    known = lookup(aliases)
    for index, column in enumerate(plain.fields().names()):
        if column in header and recognise(column, known):
            cells[header.index(column)] = without_nulls(rows[i][index] for i in ids)
