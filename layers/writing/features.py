"""Parallel arrays as fields and features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice, repeat
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QVariant

from ...formats.values import guard_formula
from ..qt import make_field
from ..shapes import Shapes

_BATCH = 5000


def fields_for(columns: Mapping[str, np.ndarray]) -> Any:
    fields = QgsFields()
    for name, values in columns.items():
        kind = {"f": float, "i": int, "u": int, "b": int}.get(values.dtype.kind, str)
        fields.append(make_field(name, kind))
    return fields


def batches(
    columns: Mapping[str, np.ndarray], shapes: Shapes | None
) -> Iterator[tuple[float, Iterator[Any]]]:
    """The features a batch at a time, each with the fraction that came before it."""
    size = len(next(iter(columns.values())))
    wkb = iter(shapes.wkb) if shapes else repeat(None)
    for start in range(0, size, _BATCH):
        rows = zip(*(_cells(values[start : start + _BATCH]) for values in columns.values()))
        yield start / size, _features(rows, islice(wkb, _BATCH))


def headings_for_spreadsheets(fields: Any) -> Any:
    guarded = QgsFields()
    for field in map(QgsField, fields):
        field.setName(guard_formula(field.name()))
        guarded.append(field)
    return guarded


def cells_for_spreadsheets(feature: Any) -> Any:
    feature.setAttributes(
        [guard_formula(v) if isinstance(v, str) else v for v in feature.attributes()]
    )
    return feature


def _cells(values: np.ndarray) -> list[Any]:
    if values.dtype.kind == "f":
        cells = values.astype(object)
        cells[~np.isfinite(values)] = None
        return cells.tolist()
    cells = (values.astype(int) if values.dtype.kind == "b" else values).tolist()
    distinct = set(cells) if values.dtype.kind in "biu" or isinstance(cells[0], str) else cells
    if 8 * len(distinct) > len(cells):
        return cells
    # Converted once each: quicker, and the features of a memory layer then share their texts.
    converted = {cell: cell if cell is None else QVariant(cell) for cell in distinct}
    return list(map(converted.__getitem__, cells))


def _features(rows: Iterable[tuple[Any, ...]], wkb: Iterable[bytes | None]) -> Iterator[Any]:
    """One feature, filled again and again: the sink copies it."""
    feature, geometry = QgsFeature(), QgsGeometry()
    for row, shape in zip(rows, wkb):
        feature.setAttributes(list(row))
        if shape is None:
            feature.clearGeometry()
        else:
            geometry.fromWkb(shape)
            feature.setGeometry(geometry)
        yield feature
