"""One function for each kind of value: what the coordinates predict, and its derivatives."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..plane import Plane

SHORTEST = 1e-6  # a sight below this has no direction


@dataclass(frozen=True)
class Sight:
    """From the station's mark to the target's, for many sights at once."""

    d_east: Floats
    d_north: Floats
    d_height: Floats
    plane: Plane
    lift: Floats | float = 0.0  # ht − hi
    scale: Floats | float = 1.0  # ground over grid length
    turn: Floats | float = 0.0  # as sighted, minus the grid bearing
    bend: Floats | float = 0.0  # what curvature and refraction add to a zenith, per unit of length

    @cached_property
    def grid_length(self) -> Floats:
        return np.sqrt(np.maximum(self.d_east**2 + self.d_north**2, SHORTEST**2))


@dataclass(frozen=True)
class Equation:
    """The derivatives are by the target's coordinates. The station's are their negative."""

    computed: Floats
    by_east: Floats | float = 0.0
    by_north: Floats | float = 0.0
    by_height: Floats | float = 0.0


def bearing(sight: Sight) -> Equation:
    """t = atan(ΔE/ΔN), so ∂t/∂E = ΔN/D² and ∂t/∂N = −ΔE/D²."""
    per_square = sight.plane.sense / sight.grid_length**2
    return Equation(
        computed=sight.plane.bearing(sight.d_east, sight.d_north) + sight.turn,
        by_east=per_square * sight.d_north,
        by_north=-per_square * sight.d_east,
    )


def distance(sight: Sight) -> Equation:
    """d = m·√(ΔE² + ΔN²), so ∂d/∂E = m·ΔE/D and ∂d/∂N = m·ΔN/D."""
    per_length = sight.scale / sight.grid_length
    return Equation(
        computed=sight.scale * sight.grid_length,
        by_east=per_length * sight.d_east,
        by_north=per_length * sight.d_north,
    )


def slope_distance(sight: Sight) -> Equation:
    """s = √(d² + u²) with u = ΔH + ht − hi, so ∂s/∂d = d/s and ∂s/∂H = u/s."""
    run, up = distance(sight), sight.d_height + sight.lift
    slope = np.hypot(run.computed, up)
    by_run = run.computed / slope
    return Equation(slope, by_run * run.by_east, by_run * run.by_north, up / slope)


def zenith(sight: Sight) -> Equation:
    """z = atan(d/u) + bend·d, so ∂z/∂d = u/s² and ∂z/∂H = −d/s². The bend's own is negligible."""
    run, up = distance(sight), sight.d_height + sight.lift
    square = run.computed**2 + up**2
    by_run = up / square
    return Equation(
        computed=np.arctan2(run.computed, up) + sight.bend * run.computed,
        by_east=by_run * run.by_east,
        by_north=by_run * run.by_north,
        by_height=-run.computed / square,
    )


def east_difference(sight: Sight) -> Equation:
    return Equation(sight.d_east, by_east=1.0)


def north_difference(sight: Sight) -> Equation:
    return Equation(sight.d_north, by_north=1.0)


def height_difference(sight: Sight) -> Equation:
    return Equation(sight.d_height, by_height=1.0)
