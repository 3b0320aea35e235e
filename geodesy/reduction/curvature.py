"""The curvature of the Earth, and refraction."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..plane import Plane
from ..settings import Reduction, Settings

EARTH_RADIUS = 6_381_000.0  # metres; the mean curvature at middle latitudes


def bending(distance: Floats, plane: Plane, settings: Settings) -> Floats:
    """What curvature and refraction add to a zenith: (1 − k)·s/2R."""
    if settings.reduction == Reduction.NONE:
        return np.zeros_like(distance)
    return (1 - settings.refraction) * distance * plane.metres / (2 * EARTH_RADIUS)
