"""The input of parcels: a polygon layer, or lists of point ids."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFields, QgsGeometry, QgsWkbTypes

from ..formats.columns import lookup, recognise, split_unit
from ..formats.parcel_lists import LIST_COLUMNS, Stop, read_parcel_lists
from ..formats.table import Columns
from ..formats.text import check_row_count
from ..geodesy.arrays import Floats, Texts, texts
from ..geodesy.inheritance import lacking_control_text
from ..geodesy.mapping.outlines import Outlines, Ring
from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.plane import Plane
from ..geodesy.survey import Points
from .boundaries import fault_of, polygon_of, rings_of
from .job import Job
from .sources import ALL_FEATURES, attribute_table, table_file

_SQUARE_METRES = {"ha": 10_000.0, "a": 100.0, "ar": 100.0, "are": 100.0, "ares": 100.0}


@dataclass(frozen=True)
class Parcels:
    id: Texts
    fault: Texts  # why a parcel cannot be measured; such a parcel has no outline
    recorded: Floats
    outlines: Outlines
    kind: Any  # the WKB type of `geometries`
    geometries: list[Any]
    fields: Any  # the input's own, to be passed on
    attributes: list[list[Any]]
    named_by: str = ""  # the field that the ids come from


def is_polygon_layer(job: Job) -> bool:
    if table_file(job.parameters.get("INPUT")):
        return False
    kind = job.source("INPUT").wkbType()
    others = (QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry)
    if QgsWkbTypes.geometryType(kind) in others:
        raise SurveyError(
            tr(
                "{source} holds points or lines. Parcels are polygons, or a table with lists of "
                "point ids.",
                source=job.source("INPUT").sourceName(),
            )
        )
    return bool(kind != QgsWkbTypes.Type.NoGeometry)


def read_polygons(job: Job) -> Parcels:
    source, progress = job.source("INPUT"), job.progress.part(0.05, 0.5)
    name, fields, total = source.sourceName(), source.fields(), source.featureCount()
    check_row_count(total, name)
    rows: list[int] = []
    faults, geometries, attributes, rings = [], [], [], []
    for feature in source.getFeatures(QgsFeatureRequest(), ALL_FEATURES):
        if not len(rows) % 100:
            progress.step(len(rows) / max(total, len(rows) + 1))
        geometry = feature.geometry()
        faults.append(fault_of(geometry))
        if not faults[-1]:
            rings += rings_of(geometry, len(rows))
        rows.append(feature.id())
        geometries.append(geometry)
        attributes.append(feature.attributes())

    picked, known = _picked(job), lookup({"parcel": LIST_COLUMNS["parcel"]})
    ranked = [(found[1], field) for field in fields.names() if (found := recognise(field, known))]
    if ranked:
        picked.setdefault("parcel", min(ranked)[1])
    columns = Columns(attribute_table(source, rows, attributes), {}, job.progress, picked)
    ids = texts(own or str(row) for own, row in zip(columns.ids("parcel").tolist(), rows))
    named_by = columns.header("parcel") if "parcel" in columns else ""
    job.progress.note(
        tr(
            "{source}: {count} parcels, named by {field}.",
            source=name,
            count=len(rows),
            field=named_by or tr("their feature numbers"),
        )
    )
    recorded = _in_square_metres(columns.numbers("recorded"), ids, columns)
    outlines, kind = Outlines.of(rings, len(rows)), source.wkbType()
    return Parcels(
        ids, texts(faults), recorded, outlines, kind, geometries, fields, attributes, named_by
    )


def read_lists(job: Job, points: Points, plane: Plane) -> Parcels:
    table = job.table("INPUT").read(LIST_COLUMNS, job.progress)
    if not points.placed.any():
        raise SurveyError(
            tr(
                "{source} has no polygons. For parcels given as lists of point ids, also give "
                "the points (POINTS).",
                source=table.name,
            )
        )
    columns = Columns(table, LIST_COLUMNS, job.progress, _picked(job), plane.metres)
    lists, progress = read_parcel_lists(columns, points.index), job.progress.part(0.05, 0.5)
    curved = any(stop.on_arc for parcel in lists.rings for ring in parcel for stop in ring)
    positions = points.coordinates()
    placed = {name: i for name, i in points.index.items() if not np.isnan(positions[i, 0])}
    faults, geometries, rings = [], [], []
    for number, parcel in enumerate(lists.rings):
        progress.step(number / len(lists.rings))
        fault, geometry = _list_fault(parcel, placed), QgsGeometry()
        if not fault:
            own = _nested([_ring(number, stops, placed, positions) for stops in parcel], curved)
            geometry = polygon_of(own, curved)
            fault = fault_of(geometry)
            rings += [] if fault else own
        faults.append(fault)
        geometries.append(geometry)
    if any(stop.id not in placed for parcel in lists.rings for ring in parcel for stop in ring):
        job.progress.warn(f"{tr('Some corners have no coordinates.')} {lacking_control_text()}")
    return Parcels(
        lists.id,
        texts(faults),
        _in_square_metres(lists.recorded, lists.id, columns),
        Outlines.of(rings, len(faults)),
        QgsWkbTypes.Type.MultiSurface if curved else QgsWkbTypes.Type.MultiPolygon,
        geometries,
        QgsFields(),
        [[] for _ in faults],
    )


def _picked(job: Job) -> dict[str, str]:
    names = {"parcel": job.text("ID_FIELD"), "recorded": job.text("RECORDED")}
    return {meaning: field for meaning, field in names.items() if field}


def _in_square_metres(recorded: Floats, ids: Texts, columns: Columns) -> Floats:
    if (recorded <= 0).any():
        columns.progress.warn(
            tr(
                "Not compared, since the recorded area is not above zero: {ids}.",
                ids=listing(ids[recorded <= 0]),
            )
        )
    unit = split_unit(columns.header("recorded"))[1] if "recorded" in columns else ""
    return np.where(recorded > 0, recorded * _SQUARE_METRES.get(unit, 1.0), np.nan)


def _list_fault(parcel: list[list[Stop]], placed: dict[str, int]) -> str:
    missing = dict.fromkeys(stop.id for ring in parcel for stop in ring if stop.id not in placed)
    if missing:
        return tr("There are no coordinates for {ids}.", ids=listing(map(quoted, missing), 5))
    for ring in parcel:
        if len({stop.id for stop in ring}) < 3:
            return tr("A boundary needs at least three points.")
        if ring[0].on_arc or any(a.on_arc and b.on_arc for a, b in zip(ring, ring[1:])):
            return tr("A point in brackets lies on an arc, and must stand between two corners.")
    return ""


def _ring(parcel: int, stops: list[Stop], placed: dict[str, int], positions: Floats) -> Ring:
    stops = stops if stops[-1] == stops[0] else [*stops, stops[0]]
    on_arc = [index for index, stop in enumerate(stops) if stop.on_arc]
    return Ring(parcel, False, positions[[placed[stop.id] for stop in stops]], on_arc)


def _nested(rings: list[Ring], curved: bool) -> list[Ring]:
    """A ring inside a part is its hole. Any other ring is a further part."""
    if len(rings) == 1:
        return rings
    shapes = [polygon_of([ring], curved) for ring in rings]
    around = [
        [j for j, other in enumerate(shapes) if j != i and other.contains(shape)]
        for i, shape in enumerate(shapes)
    ]
    part_of = [
        max(outer, key=lambda j: len(around[j])) if len(outer) % 2 else i
        for i, outer in enumerate(around)
    ]
    # Rings that cross or coincide have no such order. As parts, they are found invalid.
    part_of = [part if part_of[part] == part else i for i, part in enumerate(part_of)]
    order = sorted(range(len(rings)), key=lambda i: (part_of[i], part_of[i] != i))
    return [rings[i]._replace(hole=part_of[i] != i) for i in order]
