"""Converts a layer between a Soldner system and another CRS."""

from __future__ import annotations

import math
from typing import Any

import pyproj
from qgis.core import QgsCoordinateReferenceSystem

from ..formats.values import parse_angle
from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import Bools
from ..geodesy.messages import SurveyError, later, quoted, tr
from ..geodesy.plane import horizontal
from ..geodesy.soldner import systems
from ..geodesy.soldner.conversion import choose_conversion
from ..geodesy.soldner.systems import SoldnerSystem
from ..geodesy.transformation.positions import Positions
from ..layers import fitted
from ..layers import parameters as p
from ..layers.crs import contradict, crs_name, crs_wkt
from ..layers.job import Job
from ..layers.moved_layer import movable
from .base import Group, SurveyAlgorithm

_ELLIPSOIDS = (systems.BESSEL, systems.ZACH, systems.GRS80)


class ConvertSoldner(SurveyAlgorithm):
    ID = "convertsoldner"
    TITLE = later("Convert Soldner coordinates")
    GROUP = Group.TRANSFORMATIONS
    TAGS = later("soldner,cassini,gauss-krüger,utm,prussia,austria,berlin,cadastre,reproject")
    HELP = later(
        "Converts a layer from a Soldner (Cassini) system to Gauss-Krüger, UTM or any other CRS, "
        "or back.\n\n"
        "Choose one of the 40 Prussian systems, Berlin or an Austrian grid, or give your own "
        "origin under the advanced parameters. A table without geometry needs the columns `id`, "
        "`east` and `north`, and becomes a point layer.\n\n"
        "To Gauss-Krüger on the same datum the conversion is exact. To UTM it needs a datum shift "
        "that is good to about a metre: the log says which. Neither removes the distortion of the "
        "old survey. For boundaries, use “Fit a transformation” with identical points."
    )

    def declare(self) -> list[Any]:
        shapes = [tr("Bessel 1841"), tr("Zach 1812"), tr("GRS 1980"), tr("Own ellipsoid or sphere")]
        meridians = [tr("Greenwich"), tr("Ferro (17°40′ west of Greenwich)")]
        axes = [tr("x east, y north"), tr("x south, y west"), tr("x west, y south")]
        return [
            p.source("INPUT", tr("Layer")),
            p.choice("SYSTEM", tr("Soldner system"), systems.system_names()),
            p.crs("TARGET_CRS", tr("Other CRS (blank: Gauss-Krüger on the same datum)")),
            p.flag("INVERSE", tr("Inverse: from the other CRS into the Soldner system")),
            *p.advanced(
                p.text("LATITUDE", tr("Own origin: latitude, as 52.1262531 or 52°07′34.511″")),
                p.text("LONGITUDE", tr("Own origin: longitude")),
                p.choice("MERIDIAN", tr("Own origin: longitude counts from"), meridians),
                p.crs("DATUM", tr("Own origin: a CRS with its datum (overrides the ellipsoid)")),
                p.choice("ELLIPSOID", tr("Own origin: ellipsoid"), shapes),
                p.number(
                    "SEMI_MAJOR", tr("Own semi-major axis or radius (m)"), None, 6.35e6, 6.4e6
                ),
                p.number("INVERSE_FLATTENING", tr("Own inverse flattening (0: sphere)"), 0, 0),
                p.choice("AXES", tr("Own origin: the layer's axes"), axes),
                p.number("FALSE_X", tr("Own origin: its x in the layer"), 0, -1e9, 1e9),
                p.number("FALSE_Y", tr("Own origin: its y in the layer"), 0, -1e9, 1e9),
                *fitted.table_parameters(),
            ),
            p.sink("OUTPUT", tr("Converted"), p.GEOMETRY),
            p.output_number("ACCURACY", tr("Stated accuracy of the datum shift (m)")),
            p.output_number("OUTSIDE", tr("Features far outside the zone")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        layer, inverse = movable(job), job.flag("INVERSE")
        try:
            system = _system(job, None if inverse else layer.crs)
            other = _other_crs(job, system, layer.crs if inverse else None)
            conversion = choose_conversion(
                system, _for_proj(other), layer.extent(), inverse, job.progress
            )
            zone = system.zone()
        except pyproj.exceptions.ProjError as error:
            raise SurveyError(tr("PROJ cannot use these systems: {cause}", cause=error)) from error
        soldner = _for_qgis(system.crs)
        if not inverse and contradict(layer.crs, soldner):
            job.progress.warn(
                tr(
                    "The layer is labelled {crs}. Its coordinates are taken as {system}.",
                    crs=crs_name(layer.crs),
                    system=system.crs.name,
                )
            )

        def move(z: Positions) -> tuple[Positions, Bools]:
            moved = conversion.inverse(z) if inverse else conversion.forward(z)
            return moved, systems.outside_zone(moved if inverse else z, zone)

        advice = tr("It lies far outside the zone. Check the system and the choice of Inverse.")
        outside = layer.write(move, soldner if inverse else other, advice)
        if outside.count:
            job.progress.warn(
                tr(
                    "Features far outside the zone of {system}: {count} ({names}). They lie more "
                    "than {across:.0f} km east or west, or {along:.0f} km north or south, of its "
                    "origin. Check the system, the false origin and the choice of Inverse.",
                    system=system.crs.name,
                    count=outside.count,
                    names=outside.listed(),
                    across=system.reach[0] / 1000,
                    along=system.reach[1] / 1000,
                )
            )
        return {"ACCURACY": conversion.accuracy, "OUTSIDE": outside.count}


def _system(job: Job, layer_crs: Any) -> SoldnerSystem:
    number, own = job.choice("SYSTEM"), job.given("LATITUDE") or job.given("LONGITUDE")
    if number:
        if own:
            job.progress.warn(tr("The own origin is ignored, since a listed system is chosen."))
        return systems.listed_system(number)
    if not own and layer_crs and layer_crs.isValid() and systems.is_soldner(_for_proj(layer_crs)):
        return SoldnerSystem(horizontal(_for_proj(layer_crs)))
    if not (job.given("LATITUDE") and job.given("LONGITUDE")):
        raise SurveyError(
            tr(
                "Choose a Soldner system, or give the latitude and longitude of your own origin "
                "under the advanced parameters."
            )
        )
    longitude = _degrees(job, "LONGITUDE", 360) + systems.FERRO * job.choice("MERIDIAN")
    crs = systems.soldner_crs(
        "Soldner, own origin",
        _datum(job),
        _degrees(job, "LATITUDE", 85),
        longitude,
        (job.number("FALSE_X"), job.number("FALSE_Y")),
        systems.Axes(job.choice("AXES")),
    )
    return SoldnerSystem(crs)


def _datum(job: Job) -> pyproj.CRS:
    datum, number = job.chosen_crs("DATUM"), job.choice("ELLIPSOID")
    own_shape = not datum.isValid() and number == len(_ELLIPSOIDS)
    flattening = job.number("INVERSE_FLATTENING")
    if own_shape != job.given("SEMI_MAJOR"):
        raise SurveyError(
            tr(
                "An own ellipsoid or sphere needs both: that choice of ellipsoid, and its "
                "semi-major axis or radius. Leave the datum blank for it."
            )
        )
    if own_shape and 0 < flattening < 100:
        raise SurveyError(tr("The inverse flattening is about 300, or 0 for a sphere."))
    if not datum.isValid():
        shape = (job.number("SEMI_MAJOR"), flattening) if own_shape else _ELLIPSOIDS[number]
        return systems.unnamed_datum(*shape)
    base = horizontal(_for_proj(datum)).geodetic_crs
    if base is None or not base.is_geographic:
        raise SurveyError(tr("DATUM: choose a geographic or a projected CRS."))
    return base


def _degrees(job: Job, name: str, limit: float) -> float:
    text = job.text(name)
    try:
        value = math.degrees(parse_angle(text, AngleUnit.DEG)[0])
    except ValueError as error:
        raise SurveyError(f"{name}: {quoted(text)} {error}.") from error
    if not abs(value) <= limit:
        raise SurveyError(
            tr(
                "{name}: {value} is not within ±{limit}°.",
                name=name,
                value=quoted(text),
                limit=limit,
            )
        )
    return value


def _other_crs(job: Job, system: SoldnerSystem, layer_crs: Any) -> Any:
    """`layer_crs` is None unless the layer is what lies in the other CRS."""
    stated = job.chosen_crs("TARGET_CRS")
    if layer_crs is not None and layer_crs.isValid():
        if contradict(stated, layer_crs):
            job.progress.warn(
                tr(
                    "The layer is in {own}, which is used instead of {stated}.",
                    own=crs_name(layer_crs),
                    stated=crs_name(stated),
                )
            )
        return layer_crs
    if stated.isValid():
        return stated
    strip = system.gauss_krueger()
    job.progress.note(tr("No other CRS was chosen, so it is {crs}.", crs=strip.name))
    return _for_qgis(strip)


def _for_proj(crs: Any) -> pyproj.CRS:
    """Without a height part, since Z is kept. An attached datum shift stays."""
    whole = pyproj.CRS.from_wkt(crs_wkt(crs))
    if whole.is_geocentric:
        raise SurveyError(tr("{crs} is geocentric. Choose a map's CRS.", crs=crs_name(crs)))
    return whole.sub_crs_list[0] if whole.is_compound else whole


def _for_qgis(crs: pyproj.CRS) -> Any:
    return QgsCoordinateReferenceSystem.fromWkt(crs.to_wkt())
