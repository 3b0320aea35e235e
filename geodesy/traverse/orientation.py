"""The bearing that leaves a known station, as the mean over its known targets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..angles import signed
from ..arrays import Floats
from ..messages import later
from .judging import SIGMAS
from .linear import Linear, mean_angle, variants

# In metres. No mark is known and sighted better than the first, whatever the settings claim.
# One that is further off than the second is a mistake, which no weight mends.
MARK_SD = 0.005
MARK_MISTAKEN = 0.1


class Orientation(IntEnum):
    PLAIN = 0
    WEIGHTED = 1


ORIENTATION_NAMES = (later("Plain mean"), later("Weighted mean: short sights count less"))


@dataclass(frozen=True)
class ShortSight:
    """A near target that turns the plain mean away from what the far ones give."""

    mark: int
    length: float  # in metres
    turn: float  # the plain mean minus the weighted


def mean_bearing(bearings: Sequence[Linear], lengths: Floats, rule: Orientation) -> Linear:
    """`lengths` are those of the sights in metres, and infinite for an azimuth."""
    if rule == Orientation.PLAIN or len(bearings) == 1:
        return mean_angle(bearings, np.ones(len(bearings)))
    return mean_angle(bearings, _weights(bearings, lengths))


def short_sight(bearings: Sequence[Linear], lengths: Floats, marks: list[int]) -> ShortSight | None:
    """The nearest target, if it moves the plain mean by more than the weighted one can be off."""
    nearest = int(lengths.argmin())
    if 2 * lengths[nearest] >= lengths.max():
        return None
    plain = mean_bearing(bearings, lengths, Orientation.PLAIN)
    weighted = mean_bearing(bearings, lengths, Orientation.WEIGHTED)
    turn = float(signed(plain.value - weighted.value))
    misses = np.abs([signed(bearing.value - weighted.value) for bearing in bearings])
    if abs(turn) <= SIGMAS * weighted.sd or misses[nearest] * lengths[nearest] > MARK_MISTAKEN:
        return None
    # A far target may be the one that is off. Of several near ones, name the worst.
    worst = int(misses.argmax())
    if 2 * lengths[worst] >= lengths.max():
        return None
    return ShortSight(marks[worst], float(lengths[worst]), turn)


def _weights(bearings: Sequence[Linear], lengths: Floats) -> Floats:
    """p = 1/(σ² + (m/s)²). σ leaves out what all share, such as the reading to the next station."""
    table = variants(bearings)[1].real
    errors = table[:, 1:] - table[:, :1]
    shared = np.ptp(errors, axis=0) < 1e-12
    variance = (errors[:, ~shared] ** 2).sum(axis=1) + (MARK_SD / lengths) ** 2
    return 1 / np.maximum(variance, 1e-24)
