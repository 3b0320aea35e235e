"""Parcel areas from coordinates."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterField

from ..computations import settings as s
from ..geodesy.arrays import Bools, Floats, Ints, Texts, blanks, group_any, texts
from ..geodesy.inheritance import inherited_text
from ..geodesy.mapping.areas import (
    ParcelAreas,
    Rule,
    Tolerance,
    area_sd,
    grid_areas,
    mean_heights,
    nearest_within,
)
from ..geodesy.mapping.ground import at_height, ellipsoid_factors
from ..geodesy.mapping.outlines import Outlines
from ..geodesy.messages import SurveyError, later, listing, quoted, tr
from ..geodesy.plane import Plane
from ..geodesy.reduction.missing_crs import sign_of_a_grid
from ..geodesy.survey import Points
from ..layers import parameters as p
from ..layers.job import Job
from ..layers.parcel_layers import write_corners, write_parcels, write_sides
from ..layers.parcel_sources import Parcels, is_polygon_layer, read_lists, read_polygons
from ..reports.parcels import parcel_report, rule_names
from .base import Group, SurveyAlgorithm


class ParcelAreasAlgorithm(SurveyAlgorithm):
    ID = "parcelareas"
    TITLE = later("Parcel areas")
    GROUP = Group.MAPPING
    TAGS = later("area,parcel,cadastre,tolerance,boundary,sides,corners,plan,Gauss")
    HELP = later(
        "Computes areas from coordinates, on the grid and on the ground, and compares them with "
        "the recorded ones. The project's ellipsoid setting plays no part.\n\n"
        "Parcels are polygons, which may have holes, several parts and arcs. They can also be a "
        "table with the columns `parcel` and `points`, as in `1, 2, (3), 4 | 5, 6, 7`: a point in "
        "brackets lies on an arc, and a bar starts a hole or a further part.\n\n"
        "The points give the corners their names and heights and, with `sd_east` and `sd_north`, "
        "the area its standard deviation.\n\n"
        "`area` is the grid area and `area_grnd` the area on the ground, both in m². An invalid "
        "polygon is named and not measured. Sides and corners come labelled for a plan."
    )

    def declare(self) -> list[Any]:
        def field(name: str, label: str) -> Any:
            return QgsProcessingParameterField(name, label, None, "INPUT", optional=True)

        kinds = [tr("Grid area"), tr("Ground area")]
        return [
            p.source("INPUT", tr("Parcels (polygons, or lists of point ids)")),
            field("RECORDED", tr("Recorded area (m²)")),
            s.OPTIONAL_POINTS,
            s.ANGLE_UNIT,
            p.number("HEIGHT", tr("Height of the ground (blank: that of the corners, else 0)")),
            *p.advanced(
                field("ID_FIELD", tr("Parcel number (blank: find it by name)")),
                p.choice("COMPARE", tr("Compare the record with"), kinds),
                p.choice("TOLERANCE", tr("Tolerance for the area F"), rule_names()),
                p.number("TOLERANCE_A", tr("Own tolerance: a"), least=0),
                p.number("TOLERANCE_B", tr("Own tolerance: b"), least=0),
                p.number("TOLERANCE_C", tr("Own tolerance: c"), least=0),
                p.number("SD_CORNER", tr("Standard deviation of corners that have none"), least=0),
                p.number("SNAP", tr("A point names a corner within"), 0.005, least=1e-6),
                s.CRS,
                s.XY_ORDER,
                s.POINTS_COLUMNS,
            ),
            p.sink("OUTPUT", tr("Parcels"), p.POLYGON),
            p.optional_sink("SIDES", tr("Sides"), p.LINE),
            p.optional_sink("CORNERS", tr("Corners"), p.POINT),
            p.report(),
            p.output_number("SUSPECT", tr("Areas from suspect corners")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        tolerance, polygons = _tolerance(job), is_polygon_layer(job)
        crs = job.crs_shared_with_points("INPUT") if polygons else job.crs
        plane = job.plane_for(crs)
        points = job.points(plane=plane)
        parcels = read_polygons(job) if polygons else read_lists(job, points, plane)
        outlines = parcels.outlines

        known, snap = points.east + 1j * points.north, job.number("SNAP")
        at_corner = nearest_within(outlines.position, known, snap)
        corner_id = _corner_ids(job, outlines, points, at_corner)
        point_sd = np.vstack([np.column_stack([points.sd_east, points.sd_north]), blanks(2)])
        corner_sd = point_sd[at_corner]
        if job.given("SD_CORNER"):
            corner_sd[np.isnan(corner_sd)] = job.number("SD_CORNER")
        on_arc = nearest_within(outlines.arc_point, known, snap)
        sd = area_sd(outlines, corner_sd, point_sd[on_arc])
        point_height = np.r_[points.height, np.nan][at_corner]
        height = np.where(np.isnan(point_height), outlines.height, point_height)
        suspect_corner, suspect_side = _suspects(job, parcels, points, at_corner, on_arc)
        suspect = group_any(outlines.parcel, suspect_side, outlines.count)
        height = mean_heights(outlines, height)
        areas = _measure(job, parcels, plane, height, sd, tolerance, suspect)
        _warn(job, areas, np.isfinite(point_sd).any())

        unit, on_ground = job.angle_unit, job.choice("COMPARE") == 1
        job.progress.step(0.6)
        write_parcels(job, parcels, areas, crs)
        write_sides(job, parcels, corner_id, suspect_side, plane, unit, crs)
        marks = {"suspect": suspect_corner, "code": np.append(points.code, "")[at_corner]}
        write_corners(job, parcels, corner_id, corner_sd, marks, unit, crs)
        job.report(
            lambda: parcel_report(
                areas, outlines, corner_id, tolerance, on_ground, plane, job.progress
            )
        )
        return {"SUSPECT": int(suspect.sum())}


def _tolerance(job: Job) -> Tolerance:
    rule, names = Rule(job.choice("TOLERANCE")), ("TOLERANCE_A", "TOLERANCE_B", "TOLERANCE_C")
    coefficients = [job.optional_number(name) or 0.0 for name in names]
    if any(coefficients) != (rule in (Rule.SUM, Rule.ROOT)):
        raise SurveyError(
            tr(
                "For a tolerance of your own, choose its form (TOLERANCE) and give at least one "
                "of a, b and c. For the rule of 1912, leave them blank."
            )
        )
    return Tolerance(rule, *coefficients)


def _corner_ids(job: Job, outlines: Outlines, points: Points, at_corner: Ints) -> Texts:
    """A point's id, else a running number, with # before it where it could be taken for an id."""
    prefix, unnamed = "#" if len(points) else "", at_corner < 0
    ids = np.r_[points.id, texts([""])][at_corner]
    ids[unnamed] = [f"{prefix}{mark + 1}" for mark in outlines.mark[unnamed].tolist()]
    if len(points) and unnamed.any():
        job.progress.warn(
            tr(
                "No point lies on these corners, which are numbered with #: {ids}.",
                ids=listing(dict.fromkeys(ids[unnamed].tolist())),
            )
        )
    return ids


def _suspects(
    job: Job, parcels: Parcels, points: Points, at_corner: Ints, on_arc: Ints
) -> tuple[Bools, Bools]:
    """The corners that were given as suspect, and the sides that run through any such point."""
    outlines, suspect = parcels.outlines, np.append(points.suspect, False)
    corner = suspect[at_corner]
    side = corner | corner[outlines.following] | suspect[on_arc]
    if side.any():
        used = np.r_[at_corner, on_arc]
        sources, heirs = points.id[used[suspect[used]]], parcels.id[outlines.parcel[side]]
        job.progress.warn(inherited_text(sources, heirs))
    return corner, side


def _measure(
    job: Job,
    parcels: Parcels,
    plane: Plane,
    height: Floats,
    sd: Floats,
    tolerance: Tolerance,
    suspect: Bools,
) -> ParcelAreas:
    outlines = parcels.outlines
    grid = grid_areas(outlines) * plane.metres**2
    fault = np.where(np.isnan(grid) & (parcels.fault == ""), tr("It has no area."), parcels.fault)
    if job.given("HEIGHT"):
        height = np.full(len(grid), job.number("HEIGHT"))
    if plane.crs is None:
        job.progress.note(tr("There is no projection, so the grid area is the ground area."))
        if sign := sign_of_a_grid(outlines.position.real, outlines.position.imag, 0.0, plane):
            advice = tr("No CRS was given, so the ground areas are those on the grid. Set CRS.")
            job.progress.warn(f"{sign} {advice}")
        ellipsoid, ground, height = blanks(len(grid)), grid, blanks(len(grid))
    else:
        plane.require_one_unit_for(height)
        if (np.isnan(height) & (fault == "")).any():
            job.progress.note(
                tr(
                    "Where no height is known, the ground area is that at height 0. Every 100 m "
                    "of height adds 0.31 m² per hectare."
                )
            )
        height = np.where(fault == "", np.nan_to_num(height), np.nan)
        wild = np.abs(height * plane.metres) > 9000
        if wild.any():
            job.progress.warn(
                tr(
                    "No ground area for {ids}: the height is beyond any on Earth. State it "
                    "(HEIGHT).",
                    ids=listing(parcels.id[wild]),
                )
            )
        factor, radius = ellipsoid_factors(outlines, plane, plane.crs, job.progress.part(0.5, 0.6))
        ellipsoid = grid * factor
        ground = at_height(ellipsoid, np.where(wild, np.nan, height) * plane.metres, radius)
        outside = np.isnan(factor) & (fault == "")
        if outside.any():
            job.progress.warn(
                tr(
                    "No ground area for {ids}: far outside the area of use of {crs}. If the "
                    "coordinates are local, set the layer to no CRS.",
                    ids=listing(parcels.id[outside]),
                    crs=plane.name,
                )
            )
    compared = ground if job.choice("COMPARE") == 1 else grid
    return ParcelAreas(
        parcels.id,
        fault,
        grid,
        ellipsoid,
        ground,
        height,
        sd * plane.metres**2,
        outlines.per_parcel(outlines.length),
        parcels.recorded,
        compared - parcels.recorded,
        tolerance.of(compared),
        suspect,
    )


def _warn(job: Job, areas: ParcelAreas, points_have_sd: bool) -> None:
    invalid = areas.fault != ""
    for name, fault in zip(areas.id[invalid][:10], areas.fault[invalid]):
        job.progress.warn(
            tr("Parcel {id} is invalid and not measured. {cause}", id=quoted(name), cause=fault)
        )
    if invalid.sum() > 10:
        job.progress.warn(
            tr("Also invalid, with the cause in note: {ids}.", ids=listing(areas.id[invalid][10:]))
        )
    if points_have_sd and (np.isnan(areas.sd) & ~invalid).any():
        job.progress.warn(
            tr(
                "No standard deviation for {ids}, since some corners have none. Give one for "
                "such corners (SD_CORNER); 0 takes them as exact.",
                ids=listing(areas.id[np.isnan(areas.sd) & ~invalid]),
            )
        )
    if areas.exceeds.any():
        job.progress.warn(
            tr(
                "The area differs from the record by more than the tolerance: {ids}.",
                ids=listing(areas.id[areas.exceeds]),
            )
        )
    if len(areas.ground) and (np.abs(areas.grid / areas.ground - 1) > 0.01).any():
        job.progress.warn(
            tr(
                "The grid areas differ from those on the ground by more than 1 %: this projection "
                "is not made for measuring here. Use the ground area (area_grnd)."
            )
        )
