"""Error ellipses from 2 × 2 covariances."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Floats


@dataclass(frozen=True)
class Ellipses:
    """One sigma. `theta` is the major axis, from the layer's y toward its x, in 0 … π."""

    semi_major: Floats
    semi_minor: Floats
    theta: Floats

    @classmethod
    def of(cls, var_east: Floats, var_north: Floats, covariance: Floats) -> Ellipses:
        """a², b² = (q_nn + q_ee)/2 ± √(((q_nn − q_ee)/2)² + q_en²)."""
        mean, half = (var_north + var_east) / 2, (var_north - var_east) / 2
        radius = np.hypot(half, covariance)
        return cls(
            np.sqrt(np.maximum(mean + radius, 0)),
            np.sqrt(np.maximum(mean - radius, 0)),
            np.arctan2(covariance, half) / 2 % math.pi % math.pi,
        )

    def rings(self, east: Floats, north: Floats, scale: float, corners: int = 48) -> Floats:
        """Closed outlines, enlarged by `scale`: [ellipse, vertex, east/north]."""
        turn = np.arange(corners + 1) % corners * (2 * math.pi / corners)
        along = scale * self.semi_major[:, None] * np.cos(turn)
        across = scale * self.semi_minor[:, None] * np.sin(turn)
        sin, cos = np.sin(self.theta)[:, None], np.cos(self.theta)[:, None]
        return np.stack(
            [
                east[:, None] + along * sin - across * cos,
                north[:, None] + along * cos + across * sin,
            ],
            axis=-1,
        )


def round_factor(value: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that is not above `value`."""
    power = 10.0 ** math.floor(math.log10(value))
    return max(step * power for step in (0.5, 1, 2, 5) if step * power <= value)


def enlargement(east: Floats, north: Floats, sizes: Floats) -> float:
    """A round factor that shows ellipses or vectors of these sizes well among these points."""
    placed, sizes = np.isfinite(east + north), sizes[sizes > 1e-9]
    if not placed.any() or not len(sizes):
        return 1.0
    extent = max(np.ptp(east[placed]), np.ptp(north[placed]))
    room = min(extent / 14, 0.4 * extent / math.sqrt(placed.sum()))
    return max(1.0, round_factor(room / float(np.quantile(sizes, 0.9)))) if room > 0 else 1.0
