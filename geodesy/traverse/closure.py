"""One traverse: carrying bearings and coordinates, and sharing out what fails to close.

With β₀ the bearing of the first side and βₙ minus the bearing from the end back along the last,
side k has the bearing t = β₀ + … + βₖ + k·π, and the angles close if that is zero for k = n.
Arrays are [station or side, variant], so that one computation also gives every derivative.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats
from ..messages import later

METHOD_NAMES = [
    later("By length (Bowditch)"),
    later("By length plus coordinate difference"),
    later("By coordinate difference (transit rule)"),
    later("By least squares"),
]


class Method(IntEnum):
    LENGTH = 0
    LENGTH_AND_DIFFERENCE = 1
    DIFFERENCE = 2
    LEAST_SQUARES = 3


@dataclass(frozen=True)
class Carried:
    """Misclosures are as measured minus as known."""

    places: np.ndarray  # after the distribution
    bearings: Floats  # after the angular misclosure is shared
    angular: Floats
    linear: np.ndarray


def carry(
    start: np.ndarray,
    end: np.ndarray | None,
    angles: Floats,
    sides: Floats,
    gaps: list[int],
    sharing: Bools,
    method: Method,
) -> Carried:
    """`gaps` are the stations without an angle. Those in `sharing` take an equal correction."""
    count, angles = len(sides), angles.copy()
    angular = angles.sum(axis=0) + count * math.pi
    angular = signed(angular[0]) + angular - angular[0]
    if end is not None and len(gaps) == 1:  # beyond the gap, the bearings come from the far end
        angles[gaps[0]] -= angular
    elif not gaps and sharing.any():
        angles[sharing] -= angular / sharing.sum()
    bearings = np.cumsum(angles[:-1], axis=0) + math.pi * np.arange(count)[:, None]
    steps = sides * np.exp(1j * bearings)
    linear = np.zeros_like(start)
    if end is not None:
        if len(gaps) == 2:  # turned as a whole, on to the line between its ends
            turn = np.angle((end - start) * steps.sum(axis=0).conj())
            bearings, steps = bearings + turn, steps * np.exp(1j * turn)
        linear = steps.sum(axis=0) - (end - start)
        real, imaginary = (shares(sides[:, 0], d[:, 0], method) for d in (steps.real, steps.imag))
        steps -= np.outer(real, linear.real) + 1j * np.outer(imaginary, linear.imag)
    return Carried(np.vstack([start, start + np.cumsum(steps, axis=0)]), bearings, angular, linear)


def shares(sides: Floats, differences: Floats, method: Method) -> Floats:
    """Each side's part of the misclosure in one coordinate: by s, by s + |Δ|, or by |Δ|."""
    weights = sides
    if method == Method.LENGTH_AND_DIFFERENCE:
        weights = sides + np.abs(differences)
    elif method == Method.DIFFERENCE and np.abs(differences).sum() > 1e-3 * sides.sum():
        weights = np.abs(differences)  # along an axis there is nothing but noise to go by
    return weights / weights.sum()
