"""Distributes the gaps that a model leaves at the identical points."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import Union

import numpy as np

from ..arrays import Bools
from ..messages import later, tr
from ..progress import Progress
from .delaunay import triangulate
from .interpolators import (
    InverseDistance,
    Triangles,
    inverse_distance_from_others,
    triangles_from_others,
)
from .models import ModelFit
from .positions import Positions, collinear, root_mean_square, two_nearest
from .spline import Spline, fade
from .spline_system import SplineSystem

Correction = Union[Spline, InverseDistance, Triangles, None]


METHOD_NAMES = [
    later("Smooth, and exact at the identical points"),
    later("None"),
    later("Thin-plate spline, exact"),
    later("Thin-plate spline, smoothed"),
    later("Inverse distance"),
    later("Linear in triangles"),
]


class Method(IntEnum):
    SMOOTH = 0
    NONE = 1
    EXACT_SPLINE = 2
    SMOOTHED_SPLINE = 3
    INVERSE_DISTANCE = 4
    TRIANGLES = 5

    @property
    def label(self) -> str:
        return tr(METHOD_NAMES[self])

    @property
    def needs_area(self) -> bool:
        return self in (Method.EXACT_SPLINE, Method.SMOOTHED_SPLINE, Method.TRIANGLES)


@dataclass(frozen=True)
class Distributed:
    correction: Correction
    misfits: Positions  # given minus computed, by model and correction, from the other points


def distribute(
    method: Method,
    knots: Positions,
    fit: ModelFit,
    smoothing: float,
    sound: Bools,
    progress: Progress,
) -> Distributed:
    """A smoothed spline is used only if it predicts the `sound` points better than none."""
    columns = np.column_stack([fit.gaps, fit.design])
    if method is Method.NONE:
        return Distributed(None, fit.misfits)
    if method is Method.INVERSE_DISTANCE:
        others = inverse_distance_from_others(knots, columns, progress)
        return Distributed(InverseDistance(fit.gaps), fit.left_out(columns - others))
    if method is Method.TRIANGLES:
        corners = triangulate(knots, progress)
        others = triangles_from_others(knots, corners, columns, progress)
        return Distributed(Triangles(fit.gaps, corners), fit.left_out(columns - others))

    size, exact = len(knots), method is Method.EXACT_SPLINE
    nearest, first, second = two_nearest(knots, progress)
    plane, weights = np.zeros(3, dtype=complex), np.zeros(size, dtype=complex)
    # `remainders` are what the spline leaves at each knot, and `freed` what it would leave there
    # without the nearest knot. `missed` is what it misses a knot by that it does not know.
    missed = remainders = freed = columns
    if exact or (size > 3 and not collinear(knots)):
        system = SplineSystem(knots, 0.0 if exact else smoothing, progress)
        solved = system.weights(columns)
        trial = solved * (1 / system.diagonal[:, None])
        gain = root_mean_square(fit.misfits[sound]) - root_mean_square(fit.left_out(trial)[sound])
        if exact or gain > 0:
            weights = solved[:, 0]
            plane = system.plane(fit.gaps, weights)
            missed, remainders = trial, system.smoothing * solved
            known = np.nan_to_num(trial[nearest])
            freed = remainders - system.smoothing * system.entries(nearest)[:, None] * known
    if method is not Method.SMOOTH:
        return Distributed(Spline(plane, weights, 0 * weights, first), fit.left_out(missed))
    # Without its nearest knot, a knot's remainder would reach on to the second nearest.
    missed = missed.copy()
    np.subtract.at(missed, nearest, fade((first / second) ** 2)[:, None] * freed)
    return Distributed(Spline(plane, weights, remainders[:, 0], first), fit.left_out(missed))
