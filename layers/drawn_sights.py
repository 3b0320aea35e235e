"""Planned sights from lines drawn on the map between the points."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsPointXY,
    QgsRectangle,
    QgsSpatialIndex,
    QgsWkbTypes,
)

from ..formats.plan_table import Drawn
from ..formats.table import Columns
from ..geodesy.messages import SurveyError, tr
from ..geodesy.survey import Points
from .crs import defined_crs
from .job import Job
from .sources import ALL_FEATURES, table_file

REACH = 0.05  # of its shorter segment: how far a vertex may lie from its point, unless SNAP says


def is_drawn(job: Job, name: str, columns: Columns) -> bool:
    """A line layer counts as a table if its attributes name both ends of every sight."""
    if table_file(job.parameters.get(name)):
        return False
    kind = QgsWkbTypes.geometryType(job.source(name).wkbType())
    if kind != QgsWkbTypes.GeometryType.LineGeometry:
        return False
    return any((columns.ids(end) == "").any() for end in ("station", "target"))


def drawn_sights(job: Job, name: str, columns: Columns, points: Points, both_ways: bool) -> Drawn:
    """Each segment is a sight from the point at its first vertex to the point at its second."""
    source, index, snap = job.source(name), QgsSpatialIndex(), job.optional_number("SNAP")
    for i in np.flatnonzero(points.placed).tolist():
        index.addFeature(i, QgsRectangle(*[points.east[i], points.north[i]] * 2))
    row_of = {fid: i for i, fid in enumerate(columns.table.row.tolist())}
    sights = []
    for feature in source.getFeatures(QgsFeatureRequest(), ALL_FEATURES):
        job.progress.check()
        place = tr("{source}, row {row}", source=columns.table.name, row=feature.id())
        own = []
        for line in _lines(job, feature, defined_crs(source.sourceCrs()), place):
            lengths = [math.inf, *map(math.dist, line, line[1:]), math.inf]
            stops = [
                _point_at(vertex, snap or REACH * min(lengths[k : k + 2]), index, points, place)
                for k, vertex in enumerate(line)
            ]
            own += [(a, b) for a, b in zip(stops, stops[1:]) if a != b]
        if not own:
            raise SurveyError(tr("{place}: the line does not join two points.", place=place))
        sights += [(row_of[feature.id()], *ends) for ends in own]
    if both_ways:
        present = {(a, b) for _, a, b in sights}
        sights += [(row, b, a) for row, a, b in sights if (b, a) not in present]
    row, station, target = np.array(sights, dtype=np.int64).reshape(-1, 3).T
    return row, points.id[station], points.id[target]


def _lines(job: Job, feature: Any, crs: Any, place: str) -> list[list[tuple[float, float]]]:
    """In the CRS of the points, and without vertices that repeat."""
    geometry = feature.geometry()
    if geometry.isEmpty():
        return []
    if crs.isValid() and job.crs.isValid() and crs != job.crs:
        try:
            geometry.transform(QgsCoordinateTransform(crs, job.crs, job.context.transformContext()))
        except QgsCsException:
            raise SurveyError(
                tr("{place}: the line cannot be brought into the CRS of the points.", place=place)
            ) from None
    lines = [[(v.x(), v.y()) for v in part.vertices()] for part in geometry.constParts()]
    return [[v for k, v in enumerate(line) if not k or v != line[k - 1]] for line in lines]


def _point_at(
    vertex: tuple[float, float], reach: float, index: Any, points: Points, place: str
) -> int:
    near = index.nearestNeighbor(QgsPointXY(*vertex), 1)
    if near and math.dist(vertex, (points.east[near[0]], points.north[near[0]])) <= reach:
        if len(near) == 1:
            return int(near[0])
        raise SurveyError(
            tr(
                "{place}: {first} and {second} lie equally near a vertex. Name the ends in "
                "station and target columns.",
                place=place,
                first=points.id[near[0]],
                second=points.id[near[1]],
            )
        )
    raise SurveyError(
        tr(
            "{place}: no point lies at the vertex {east}, {north}. Snap the line to the points, "
            "or raise SNAP.",
            place=place,
            east=f"{vertex[0]:.2f}",
            north=f"{vertex[1]:.2f}",
        )
    )
