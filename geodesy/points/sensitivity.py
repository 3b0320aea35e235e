"""How far each observed value moves a resected station."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, blanks, select
from ..survey import Role
from .stations import Stations


@dataclass(frozen=True)
class Sensitivities:
    """How far a point moves if one of its values grows by one radian or one unit of length."""

    point: Ints
    value: Ints
    d_east: Floats
    d_north: Floats


def sensitivities(stations: Stations) -> Sensitivities:
    """The entries of Q·Aᵀ·P. With three points they are Bischoff's differentials."""
    result, part = stations.adjustment, stations.part
    if result is None:
        return Sensitivities(part.points, part.rows, blanks(0), blanks(0))
    equations, fit = result.estimator.equations, result.fit
    gain, slots = fit.own_shifts() * fit.system.weights.diagonal, equations.slots
    new = np.append(part.network.points.role == Role.NEW, False)
    is_east = (slots >= 0) & (slots < equations.coordinate_count) & (slots % 3 == 0)
    entry, value = np.nonzero(new[np.where(is_east, slots // 3, -1)] & (fit.factors > 0))
    point = slots[entry, value] // 3
    d_north = (gain[:, value] * (slots[:, value] == 3 * point + 1)).sum(axis=0)
    found = Sensitivities(
        part.points[point], part.rows[equations.used[value]], gain[entry, value], d_north
    )
    return select(found, np.lexsort((found.value, found.point)))
