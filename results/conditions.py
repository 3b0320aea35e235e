"""The conditions and the sides as columns in the user's units."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import texts
from ..geodesy.conditions.result import ConditionAdjustment
from ..geodesy.conditions.wording import Wording
from .columns import Table


def condition_table(result: ConditionAdjustment) -> Table:
    """Misclosures and correlates are in mgon or arc seconds, for the weights p = (σ₀/σ)²."""
    conditions, solution, unit = result.conditions, result.correlates, result.network.unit
    wording = Wording(result.network, result.estimator.equations.used)
    return {
        "number": np.arange(1, len(conditions) + 1),
        "kind": texts(condition.kind for condition in conditions),
        "points": texts(map(wording.points, conditions)),
        "text": texts(map(wording.text, conditions)),
        "equation": texts(map(wording.equation, conditions)),
        "w_observed": solution.observed_misclosure / unit.small,
        "misclosure": solution.misclosure / unit.small,
        "sd": solution.misclosure_sd / unit.small,
        "correlate": solution.correlates * result.unit_sd**2 / unit.small,
        "unit": unit.column(len(conditions)),
    }


def side_table(result: ConditionAdjustment) -> Table:
    network, (start, end) = result.network, result.sides.T
    length, sd = result.side_lengths()
    d_east, d_north, _ = (result.coordinates[end] - result.coordinates[start]).T
    return {
        "from_id": network.points.id[start],
        "to_id": network.points.id[end],
        "length": length,
        "sd_length": sd,
        "bearing": network.plane.bearing(d_east, d_north) / network.unit.radians,
        "unit": network.unit.column(len(length)),
    }


def check_sums(result: ConditionAdjustment) -> tuple[float, float]:
    """[pvv] and [kw], in the square of mgon or arc seconds."""
    factor = (result.unit_sd / result.network.unit.small) ** 2
    return result.correlates.omega * factor, -result.correlates.check * factor
