"""Maps what a transformation does beyond a similarity."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit, signed
from ..geodesy.arrays import Floats, texts
from ..geodesy.ellipses import round_factor
from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.transformation.distortion import Similarity, distortion_at
from ..geodesy.transformation.positions import Hull, Positions, bounds, collinear
from ..geodesy.transformation.transformation import Transformer
from ..layers import fitted, shapes, styling, surfaces
from ..layers import parameters as p
from ..layers.job import Job
from ..reports import palette
from .base import Group, SurveyAlgorithm

_MAX_LEVELS = 500
_FINEST = 0.1  # mm, mm/km, mgon or seconds: a finer automatic interval would draw rounding errors


@dataclass(frozen=True)
class _Surface:
    kind: str
    unit: str
    values: Floats
    interval: str = ""  # the parameter that sets the interval of its isolines


class DistortionMap(SurveyAlgorithm):
    ID = "distortionmap"
    TITLE = later("Map the distortion")
    GROUP = Group.TRANSFORMATIONS
    TAGS = later("isolines,contours,scale,bearing,residuals,transformation,strinz")
    HELP = later(
        "Draws what a fitted transformation does beyond a plain Helmert transformation.\n\n"
        "The isolines of `f_east` and `f_north` show that rest in millimetres. They run evenly "
        "where the identical points agree, and a wrong point shows as a kink or a ring. Those of "
        "`scale` (mm per km) and `bearing` show how lengths and bearings change from the old "
        "system to the new: switch them on in the legend.\n\n"
        "The raster has these four as bands, and `shear` as a fifth."
    )

    def declare(self) -> list[Any]:
        sides = [tr("The old system"), tr("The new system")]
        units = [tr("Gon (mgon)"), tr("Decimal degrees (seconds)"), tr("Degrees, minutes, seconds")]
        return [
            fitted.transformation_parameter(),
            p.choice("SIDE", tr("Draw the map in"), sides),
            p.choice("ANGLE_UNIT", tr("Angle unit"), units),
            *p.advanced(
                p.number("INTERVAL", tr("Interval of f in mm (blank: automatic)"), least=1e-6),
                p.number("SCALE_INTERVAL", tr("Interval of scale in mm/km"), least=1e-6),
                p.number("BEARING_INTERVAL", tr("Interval of bearing in mgon or ″"), least=1e-6),
                p.number("PIXELS", tr("Pixels across the map"), 400, 20, 2000, integer=True),
            ),
            p.sink("OUTPUT", tr("Isolines"), p.LINE),
            surfaces.raster_destination("RASTER", tr("Distortion")),
        ]

    def execute(self, job: Job) -> None:
        transformer, in_new = fitted.read_transformer(job), job.choice("SIDE") == 1
        transformation = transformer.transformation
        crs = fitted.crs_of(transformation.new if in_new else transformation.old)
        points = transformation.target if in_new else transformation.source
        pixels = surfaces.Pixels.over(*bounds(points), int(job.number("PIXELS")))

        z = pixels.centres()
        shown = np.ones(len(z), dtype=bool)
        if not collinear(points):
            shown = np.abs(z - Hull.of(points).nearest(z)) <= 2 * pixels.size
        z = np.where(shown, z, np.nan)
        found = _surfaces(transformer, transformer.inverse(z) if in_new else z, job)

        _write_isolines(job, pixels, found, crs)
        bands = {f"{surface.kind} [{surface.unit}]": surface.values for surface in found}
        surfaces.write_raster(job, "RASTER", pixels, bands, crs, _raster_style(found[2].values))


def _surfaces(transformer: Transformer, z: Positions, job: Job) -> list[_Surface]:
    transformation, unit = transformer.transformation, job.angle_unit
    f = (
        (transformer.forward(z) - Similarity.of(transformation)(z))
        * 1e3
        * transformation.new.metres
    )
    job.progress.step(0.2)
    distortion = distortion_at(transformer, z)
    # Around the usual value, so that systems turned by 200 gon get no seam.
    usual = float(distortion.bearing[np.isfinite(distortion.bearing)][0])
    bearing = (usual + signed(distortion.bearing - usual)) / unit.small
    return [
        _Surface("f_east", "mm", f.real, "INTERVAL"),
        _Surface("f_north", "mm", f.imag, "INTERVAL"),
        _Surface("scale", "mm/km", distortion.scale * 1e6, "SCALE_INTERVAL"),
        _Surface(
            "bearing", "mgon" if unit is AngleUnit.GON else "arcsec", bearing, "BEARING_INTERVAL"
        ),
        _Surface("shear", "mm/km", distortion.shear * 1e6),
    ]


def _interval(job: Job, name: str, found: list[_Surface]) -> float:
    """One for both parts of f, so that they form squares where the change is conformal."""
    values = [s.values[np.isfinite(s.values)] for s in found if s.interval == name]
    whole = max(float(np.ptp(v)) for v in values)
    if not job.given(name):
        usual = max(float(np.ptp(np.quantile(v, [0.02, 0.98]))) for v in values)
        return round_factor(max(usual / 6, whole / 50, _FINEST))
    if whole / job.number(name) > _MAX_LEVELS:
        raise SurveyError(
            tr(
                "{name} would give more than {limit} levels, since the values span {span:.1f}. "
                "Choose a wider interval.",
                name=name,
                limit=_MAX_LEVELS,
                span=whole,
            )
        )
    return job.number(name)


def _write_isolines(job: Job, pixels: surfaces.Pixels, found: list[_Surface], crs: Any) -> None:
    lines = []
    for number, surface in enumerate(s for s in found if s.interval):
        job.progress.step(0.6 + 0.08 * number)
        interval = _interval(job, surface.interval, found)
        low, high = float(np.nanmin(surface.values)), float(np.nanmax(surface.values))
        job.progress.note(
            tr(
                "{kind}: {low:.2f} to {high:.2f} {unit}, with isolines every {interval:g}.",
                kind=surface.kind,
                low=low,
                high=high,
                unit=surface.unit,
                interval=interval,
            )
        )
        if high - low > interval / 2:
            lines += [
                (surface, *line) for line in surfaces.isolines(pixels, surface.values, interval)
            ]
    if not lines:
        job.progress.warn(
            tr("There are no isolines: the transformation is a plain similarity, or nearly one.")
        )
    columns = {
        "kind": texts(surface.kind for surface, _, _ in lines),
        "value": np.array([level for _, level, _ in lines], dtype=float).round(9) + 0.0,
        "unit": texts(surface.unit for surface, _, _ in lines),
    }
    geometry = shapes.polylines(vertices for _, _, vertices in lines)
    job.outputs.layer("OUTPUT", columns, geometry, crs, _line_style)


def _line_style(layer: Any) -> None:
    classes = [
        ("bearing", styling.line(palette.VIOLET, 0.3), tr("Change of bearing")),
        ("scale", styling.line(palette.GREEN, 0.3), tr("Change of scale")),
        ("f_north", styling.line(palette.BLUE, 0.35), tr("f north")),
        ("f_east", styling.line(palette.RED, 0.35), tr("f east")),
    ]
    styling.draw_by(layer, "kind", classes)
    for index in (0, 1):  # four sets of lines at once cannot be read
        layer.renderer().updateCategoryRenderState(index, False)
    styling.label(layer, """concat("value", replace(' ' || "unit", ' arcsec', '″'))""", size=8)


def _raster_style(scale: Floats) -> styling.Style:
    low, high = np.nanquantile(scale, [0.01, 0.99])
    levels = np.linspace(low, max(high, low + _FINEST), 3).tolist()
    colours = ("#9cc3e6", "#fbfaf4", "#f3b880")
    return surfaces.colour_ramp(3, {v: (c, f"{v:+.1f} mm/km") for v, c in zip(levels, colours)})
