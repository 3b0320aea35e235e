"""The curvature of the Earth, and refraction."""

from __future__ import annotations

from typing import Any

from ..settings import Reduction, Settings

EARTH_RADIUS = 6_381_000.0  # metres; the mean curvature at middle latitudes


def bend(settings: Settings, radius: Any = EARTH_RADIUS) -> Any:
    """What curvature and refraction add to a zenith, per unit of length: (1 − k)/2R.

    `radius` is a number, or an array with that of each line, in the unit of the lengths.
    """
    share = 0.0 if settings.reduction == Reduction.NONE else 1 - settings.refraction
    return share / (2 * radius)
