"""Puts known stations back where they are listed, and keeps their uncertainty."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..network.result import Adjustment, Status


def hold(q: Floats, held: Ints, moved: Floats, sd: Floats) -> tuple[Floats, Floats]:
    """The change of all unknowns, and their new covariance, if those in `held` may not move.

    They were weighted with the covariance Σ = diag(sd²), and moved by d. With S = Q_xh·Q_hh⁻¹:

        Δx = −S·d        Q′ = Q + S·(Σ − Q_hh)·Sᵀ
    """
    q_held = q[np.ix_(held, held)]
    s = np.linalg.solve(q_held, q[held]).T
    return -s @ moved, q + s @ (np.diag(sd**2) - q_held) @ s.T


def holdable(result: Adjustment, wanted: Bools) -> Bools:
    """Not those whose listed coordinates were removed as blunders."""
    values = result.network.measurements
    removed = (values.target < 0) & (result.status == Status.REMOVED)
    return wanted & (values.count_at_points(removed, len(wanted)) == 0)
