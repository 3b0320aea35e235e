"""Weak geometry, whatever its figure, told from the error ellipses."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Texts, group_max
from ..messages import listing, tr
from ..network.result import Adjustment, Status

WEAK = 12.0  # about the ratio of the axes where two rays cut at 10 gon


def weakly_held(result: Adjustment) -> Bools:
    """By point: its ellipse is a needle, and far longer than any of its own values accounts for."""
    values, size = result.network.measurements, len(result.network.points)
    used = ~np.isin(result.status, [Status.UNUSED, Status.REMOVED]) & (values.target >= 0)
    lever = np.where(values.angular, result.spread(result.estimator.equations.sight), 1.0)
    ends = np.concatenate([values.station, values.target, values.backsight]) % (size + 1)
    coarsest = group_max(ends, np.tile(np.where(used, result.sd * lever, np.nan), 3), size + 1)[:-1]
    ellipses = result.covariances.ellipses
    least = np.maximum(ellipses.semi_minor, coarsest * np.sqrt(result.variance_factor))
    return result.adjusted[:, 0] & (ellipses.semi_major > WEAK * least)


def weakness_text(ids: Texts) -> str:
    return tr(
        "Near a danger circle or with a glancing cut, where a small error moves the point far: "
        "{ids}. Add a distance, or a sight from the side.",
        ids=listing(ids, 20),
    )
