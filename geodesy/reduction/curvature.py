"""The curvature of the Earth, and refraction."""

from __future__ import annotations

from ..settings import Reduction, Settings

EARTH_RADIUS = 6_381_000.0  # metres; the mean curvature at middle latitudes


def bend(settings: Settings, metres: float = 1.0) -> float:
    """What curvature and refraction add to a zenith, per unit of length: (1 − k)/2R."""
    if settings.reduction == Reduction.NONE:
        return 0.0
    return (1 - settings.refraction) * metres / (2 * EARTH_RADIUS)
