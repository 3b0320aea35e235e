"""Repeats of a sight are one vote: they cannot outvote another sight, or be outvoted one by one."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, group_max, group_sum, line_key, pair_key
from ..measurements import Kind, Measurements
from ..network.result import UNCHECKED

_AGREEING = 4.0  # standard deviations of the difference


def sight_numbers(values: Measurements, size: int) -> Ints:
    """The same number for the values of one kind along one line, in any round, from either end."""
    line = np.unique(line_key(values.station, values.target, size), return_inverse=True)[1]
    key = pair_key(pair_key(line, values.backsight + 1, size + 1), values.kind, len(Kind))
    return np.unique(key, return_inverse=True)[1]


def confirmed(sight: Ints, residual: Floats, sd: Floats) -> Bools:
    """The values with which a repeat agrees."""
    order = np.lexsort((residual, sight))
    first, second = order[:-1], order[1:]
    agree = residual[second] - residual[first] < _AGREEING * np.hypot(sd[first], sd[second])
    agree &= sight[first] == sight[second]
    return np.bincount(np.r_[first[agree], second[agree]], minlength=len(sight)) > 0


def stand_out(sight: Ints, owner: Ints, residual: Floats, sd: Floats, redundancy: Floats) -> Bools:
    """The values that their own repeats refute, or whose sight fits clearly worst at its target.

    A sight as a whole has the redundancy r = 1 − Σ(1 − rᵢ), and w² = (Σp·v)²/(r·Σp).
    """

    def total(terms: Floats) -> Floats:
        return group_sum(sight, terms, len(sight))[sight]

    weight, share, size = sd**-2.0, 1 - total(1 - redundancy), int(owner.max()) + 1
    square = total(weight * residual) ** 2 / total(weight)
    square /= np.where(share < UNCHECKED, np.inf, share)
    close = near_worst(square, group_max(owner, square, size)[owner])
    alone = close & (np.bincount(owner[close], minlength=size)[owner] == 1)
    repeated = np.bincount(sight)[sight] > 1
    return np.where(repeated, ~confirmed(sight, residual, sd), alone)


def near_worst(square: Floats, worst: Floats) -> Bools:
    """Whether a w² cannot be told from the worst."""
    return square > np.minimum(worst - 4, 0.999 * worst)
