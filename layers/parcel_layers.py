"""Parcels with their areas, and their sides and corners labelled for a plan."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsField,
    QgsFields,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedLabeling,
)

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.arrays import Bools, Floats, Ints, Texts, pair_key, texts
from ..geodesy.mapping.areas import ParcelAreas
from ..geodesy.mapping.outlines import Outlines
from ..geodesy.messages import tr
from ..geodesy.plane import Plane
from ..reports.page import number
from ..reports.palette import BLUE, GREEN, INK, RED, VIOLET
from ..results.columns import Table
from . import shapes, styling
from .boundaries import side_shapes
from .job import Job
from .parcel_sources import Parcels
from .qt import make_field

_BATCH = 2000


def write_parcels(job: Job, parcels: Parcels, areas: ParcelAreas, crs: Any) -> None:
    """The input's features and fields, followed by the results."""
    within = _nulled(1 - areas.exceeds, ~areas.compared)
    columns: dict[str, tuple[type, Any]] = {
        "id": (str, areas.id),
        "area": (float, areas.grid),
        "area_ellip": (float, areas.ellipsoid),
        "area_grnd": (float, areas.ground),
        "height": (float, areas.height),
        "sd_area": (float, areas.sd),
        "perimeter": (float, areas.perimeter),
        "recorded": (float, areas.recorded),
        "difference": (float, areas.difference),
        "tolerance": (float, areas.tolerance),
        "within": (int, within),
        "status": (str, areas.status),
        "note": (str, areas.fault),
        "suspect": (int, areas.suspect.astype(int)),
    }
    if parcels.named_by == "id":
        del columns["id"]
    fields = _passed_on(job, parcels.fields, set(columns))
    for name, (kind, _) in columns.items():
        fields.append(make_field(name, kind))
    cells = [_nulled(v, np.isnan(v)) if kind is float else v for kind, v in columns.values()]

    def features(batch: slice) -> Iterator[Any]:
        feature, results = QgsFeature(), zip(*(column[batch].tolist() for column in cells))
        for geometry, own, new in zip(
            parcels.geometries[batch], parcels.attributes[batch], results
        ):
            feature.setAttributes([*own, *new])
            feature.setGeometry(geometry)
            yield feature

    with job.outputs.sink("OUTPUT", fields, parcels.kind, crs, _parcel_style) as write:
        for start in range(0, len(areas.id), _BATCH):
            write(features(slice(start, start + _BATCH)))


def write_sides(
    job: Job,
    parcels: Parcels,
    corner_id: Texts,
    suspect: Bools,
    plane: Plane,
    unit: AngleUnit,
    crs: Any,
) -> None:
    if not job.outputs.wanted("SIDES"):
        return
    outlines = parcels.outlines
    bearing = plane.bearing(outlines.chord.real, outlines.chord.imag)
    ends = np.sort([outlines.mark, outlines.mark[outlines.following]], axis=0)
    # Two arcs may join the same corners, and only their bulge tells them apart.
    bulge = np.round(outlines.turn * np.where(outlines.mark == ends[0], 1, -1), 3)
    columns = {
        **_owners(parcels),
        "from_id": corner_id,
        "to_id": corner_id[outlines.following],
        "length": outlines.length,
        "chord": np.abs(outlines.chord),
        "radius": outlines.radius,
        "bearing": bearing / unit.radians,
        "unit": unit.column(len(bearing)),
        "label": texts(map(_side_label, outlines.length.tolist(), outlines.radius.tolist())),
        "bear_text": _angle_texts(job, bearing, unit),
        "repeat": _repeats(pair_key(ends[0], ends[1], len(bearing)) + 1j * bulge),
        "suspect": suspect,
    }
    progress = job.progress.part(0.7, 0.85)
    job.outputs.layer("SIDES", columns, side_shapes(outlines), crs, _side_style, progress)


def write_corners(
    job: Job,
    parcels: Parcels,
    corner_id: Texts,
    sd: Floats,
    marks: Table,
    unit: AngleUnit,
    crs: Any,
) -> None:
    if not job.outputs.wanted("CORNERS"):
        return
    outlines = parcels.outlines
    east, north = outlines.position.real, outlines.position.imag
    columns = {
        **_owners(parcels),
        "id": corner_id,
        "east": east,
        "north": north,
        "sd_east": sd[:, 0],
        "sd_north": sd[:, 1],
        "angle": outlines.corner_angle / unit.radians,
        "unit": unit.column(len(east)),
        "label": _angle_texts(job, outlines.corner_angle, unit),
        "bisector": np.degrees(np.pi / 2 - outlines.bisector) % 360,
        "repeat": _repeats(outlines.mark),
        **marks,
    }
    progress = job.progress.part(0.85, 0.97)
    job.outputs.layer("CORNERS", columns, shapes.points(east, north), crs, _corner_style, progress)


def _nulled(values: np.ndarray, blank: Bools) -> np.ndarray:
    cells = values.astype(object)
    cells[blank] = None
    return cells


def _passed_on(job: Job, source: Any, ours: set[str]) -> Any:
    """The input's fields. One that has the name of a result gets a number."""
    fields, taken = QgsFields(), ours | {name.lower() for name in source.names()}
    for original in source:
        field = QgsField(original)
        if field.name().lower() in ours:
            stem = field.name()[:7]
            free = (f"{stem}_{n}" for n in range(1, len(taken) + 2))
            field.setName(next(name for name in free if name.lower() not in taken))
            taken.add(field.name().lower())
            job.progress.note(
                tr(
                    "The input's field {old} is passed on as {new}.",
                    old=original.name(),
                    new=field.name(),
                )
            )
        fields.append(field)
    return fields


def _owners(parcels: Parcels) -> dict[str, Any]:
    outlines = parcels.outlines
    return {
        "parcel": parcels.id[outlines.parcel],
        "ring": _ring_numbers(outlines),
        "hole": outlines.ring_is_hole[outlines.ring],
    }


def _ring_numbers(outlines: Outlines) -> Ints:
    return outlines.ring - np.searchsorted(outlines.ring_parcel, outlines.parcel) + 1


def _repeats(keys: np.ndarray) -> Bools:
    repeats = np.ones(len(keys), dtype=bool)
    repeats[np.unique(keys, return_index=True)[1]] = False
    return repeats


def _side_label(length: float, radius: float) -> str:
    return f"{length:.2f}" if math.isnan(radius) else f"{length:.2f} (R {number(radius, 2)})"


def _angle_texts(job: Job, angles: Floats, unit: AngleUnit) -> Texts:
    """To the second, or as near as the unit comes."""
    decimals, suffix = 0 if unit is AngleUnit.DMS else 4, unit.suffix
    written = []
    for start in range(0, len(angles), 20_000):
        job.progress.check()
        batch = angles[start : start + 20_000].tolist()
        written += [format_angle(angle, unit, decimals) + suffix for angle in batch]
    return texts(written)


def _parcel_style(layer: Any) -> None:
    classes = [
        ("measured", styling.fill(BLUE, 0.08), tr("Area measured")),
        ("within", styling.fill(GREEN, 0.12), tr("Agrees with the record")),
        ("exceeds", styling.fill(RED, 0.2), tr("Differs from the record")),
        ("invalid", styling.fill(VIOLET, 0.3), tr("Invalid, not measured")),
    ]
    styling.draw_by(layer, "status", classes)
    styling.label(layer, """concat("id", '\\n' || format_number("area", 0) || ' m²')""", size=10)


def _side_style(layer: Any) -> None:
    styling.draw(layer, styling.line(INK, 0.35))
    styling.label(layer, """if("repeat" = 0, "label", NULL)""", size=8)


def _corner_style(layer: Any) -> None:
    """The number and coordinates once for each mark, and each angle inside its parcel."""
    styling.draw(layer, styling.marker(INK, size=1.8))
    coordinates = (
        """concat("id", '\\n', format_number("east", 2), '\\n', format_number("north", 2))"""
    )
    styling.label(layer, f"""if("repeat" = 0, {coordinates}, NULL)""", size=7)
    names = QgsPalLayerSettings(layer.labeling().settings())
    styling.label(layer, '"label"', BLUE, size=7)
    angles = QgsPalLayerSettings(layer.labeling().settings())
    angles.placement = QgsPalLayerSettings.Placement.OverPoint
    inward = """array(13 * sin(radians("bisector")), -8 * cos(radians("bisector")))"""
    offset = QgsPalLayerSettings.Property.OffsetXY
    angles.dataDefinedProperties().setProperty(offset, QgsProperty.fromExpression(inward))
    root = QgsRuleBasedLabeling.Rule(None)
    for settings, name in ((names, tr("Number and coordinates")), (angles, tr("Corner angle"))):
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, description=name))
    layer.setLabeling(QgsRuleBasedLabeling(root))
