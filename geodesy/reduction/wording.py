"""What was reduced, in words."""

from __future__ import annotations

import numpy as np

from ..angles import AngleUnit, angle_text
from ..arrays import Floats
from ..measurements import Kind, Measurements
from ..messages import tr
from ..settings import Reduction, Settings
from .projection import Projection


def reduction_text(
    values: Measurements,
    settings: Settings,
    projection: Projection | None,
    scale: Floats | None = None,
    turn: Floats | None = None,
    unit: AngleUnit = AngleUnit.GON,
) -> str:
    """`scale` and `turn` are by value, where the tool has them."""
    said = _reductions(values, settings, projection, scale, turn, unit)
    return " ".join([*constant_texts(settings), said])


def constant_texts(settings: Settings) -> list[str]:
    if not settings.prism_constant:
        return []
    size = f"{settings.prism_constant:+g}"
    return [tr("A prism constant of {size} was added to the distances.", size=size)]


def _reductions(
    values: Measurements,
    settings: Settings,
    projection: Projection | None,
    scale: Floats | None,
    turn: Floats | None,
    unit: AngleUnit,
) -> str:
    if settings.reduction == Reduction.NONE:
        return tr("No reduction was applied: the Earth is taken as flat.")
    said = [tr("Nothing was reduced to a CRS: distances are as on the ground.")]
    if projection is not None:
        said = [tr("Ground observations were reduced to {crs}.", crs=projection.plane.name)]
        lengths, rays = values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST), values.kind <= Kind.ANGLE
        if scale is not None and lengths.any():
            ppm = (1 / scale[lengths] - 1) * 1e6
            said.append(
                tr(
                    "Height and projection change the distances by {low} to {high} mm/km.",
                    low=f"{ppm.min():+.1f}",
                    high=f"{ppm.max():+.1f}",
                )
            )
        if turn is not None and rays.any():
            size = angle_text(float(np.abs(turn[rays]).max()), unit, 2).lstrip("+")
            said.append(tr("Arc to chord changes the directions by up to {size}.", size=size))
        if values.of_kind(Kind.AZIMUTH).any():
            said.append(
                tr("Azimuths count from true north.")
                if settings.true_azimuths
                else tr("Azimuths are taken as grid bearings.")
            )
    if values.of_kind(Kind.ZENITH).any() or values.converted.any():
        k = f"{settings.refraction:g}"
        said.append(tr("Zeniths allow for curvature and refraction (k = {k}).", k=k))
    return " ".join(said)
