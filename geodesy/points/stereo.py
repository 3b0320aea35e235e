"""Terrestrial stereo pairs with level axes: each plate coordinate is a direction."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..angles import AngleUnit, positive
from ..arrays import Bools, Floats, Ints, Texts, select, texts
from ..messages import SurveyError, listing, tr
from ..survey import Observations
from .intersection import Failure
from .result import Determination


@dataclass(frozen=True)
class Plates:
    """Millimetres from the principal point of the positive: x to the right, z up."""

    source: str
    row: Ints
    id: Texts
    code: Texts
    use: Bools
    x_left: Floats
    z_left: Floats
    x_right: Floats
    z_right: Floats


@dataclass(frozen=True)
class Pair:
    left: str
    right: str
    focal_length: float  # mm, like the standard deviation
    sd_parallax: float
    swing: float = 0.0  # of the left axis, clockwise from the normal to the base
    convergence: float = 0.0  # of the right axis toward the left one
    hi_left: float = 0.0
    hi_right: float = 0.0


def as_observations(plates: Plates, pair: Pair, unit: AngleUnit) -> Observations:
    """Angles from the base, and zeniths.

    A ray leaves its axis by atan(x/f) and rises by atan(z/√(f² + x²)). Each plate coordinate has
    the standard deviation Δp/√2, so that the parallax has Δp.
    """
    clashing = plates.id[np.isin(plates.id, [pair.left, pair.right])]
    if len(clashing):
        raise SurveyError(
            tr(
                "{source}: {ids} is also the id of a camera station. Rename the point.",
                source=plates.source,
                ids=listing(dict.fromkeys(clashing)),
            )
        )
    count, f, sd = len(plates.id), pair.focal_length, pair.sd_parallax / math.sqrt(2)
    x, z = np.r_[plates.x_left, plates.x_right], np.r_[plates.z_left, plates.z_right]
    axes = [pair.swing - math.pi / 2, pair.swing - pair.convergence + math.pi / 2]
    level = np.hypot(f, x)
    return Observations.of(
        [pair.left] * count + [pair.right] * count,
        np.tile(plates.id, 2),
        plates.source,
        backsight=[pair.right] * count + [pair.left] * count,
        code=np.tile(plates.code, 2),
        row=np.tile(plates.row, 2),
        use=np.tile(plates.use, 2),
        unit=unit,
        angle=positive(np.repeat(axes, count) + np.arctan2(x, f)),
        sd_angle=sd * f / level**2,
        zenith=np.arctan2(level, z),
        sd_zenith=sd * np.hypot(level, z * x / level) / (level**2 + z**2),
        hi=np.repeat([pair.hi_left, pair.hi_right], count),
    )


def in_terms_of_plates(result: Determination) -> Determination:
    """With the failures worded for a stereo pair."""
    wording = {
        Failure.ALONE.text: tr("it is measured on one plate only"),
        Failure.PARALLEL.text: tr("its parallax is too small to give a depth"),
        Failure.BEHIND.text: tr(
            "its rays meet behind the cameras; check the parallax's sign, and which plate is the "
            "left"
        ),
    }
    failure = texts(wording.get(why, why) for why in result.points.failure.tolist())
    return replace(result, points=replace(result.points, failure=failure))


def depths(result: Determination, pair: Pair) -> tuple[Floats, Floats, float]:
    """Of the points found: the distance along the left axis and its sd. Also the base."""
    index, place, found = result.network.points.index, result.positions, result.points.found
    base = place[index[pair.right]] - place[index[pair.left]]
    bearing = float(np.angle(base)) - math.pi / 2 + pair.swing
    depth = ((place[found] - place[index[pair.left]]) * np.exp(-1j * bearing)).real
    east, north = result.network.plane.offset(bearing, 1.0)
    q = select(result.points.covariances, found)
    variance = q.along(east, north)
    return depth, np.sqrt(variance), float(abs(base))


def base_needed(depth: Floats, error: float, pair: Pair) -> Floats:
    """B = E²·Δp/(f·ΔE·cos φ). Of a base that is swung by φ, only B·cos φ makes parallax."""
    return depth**2 * pair.sd_parallax / (pair.focal_length * error * math.cos(pair.swing))
