"""Variance components: one factor for each kind of observation (Förstner's iteration)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, group_sum
from ..measurements import Kind
from .estimation import Estimator
from .fit import LEFT_OUT, Fit

LEAST_REDUNDANCY = 3.0  # with less, a kind keeps its stated precision

_GROUP = np.arange(len(Kind))
_GROUP[Kind.D_NORTH], _GROUP[Kind.NORTH] = Kind.D_EAST, Kind.EAST  # the axes are arbitrary


@dataclass(frozen=True)
class Components:
    kind: Ints  # `d_east` and `east` stand for both horizontal axes
    count: Ints
    redundancy: Floats
    factor: Floats  # the achieved standard deviation over the stated one


def components_of(estimator: Estimator, fit: Fit) -> Components:
    """s² = Σ v·Pv / Σ r over each kind."""
    group, count, redundancy, ratio = _sums(estimator, fit)
    applied = np.ones(len(Kind))
    applied[group] = estimator.equations.sd_factor
    kind = np.flatnonzero(count)
    return Components(kind, count[kind], redundancy[kind], (ratio * applied)[kind])


def balance(estimator: Estimator, fit: Fit) -> tuple[Fit, bool]:
    """Rescales the kinds until each has a variance factor of one, and says if that settled."""
    equations = estimator.equations
    for _ in range(30):
        group, _, redundancy, ratio = _sums(estimator, fit)
        ratio = np.where(redundancy >= LEAST_REDUNDANCY, ratio, 1.0)
        wanted = np.clip(equations.sd_factor * ratio[group], 0.01, 100)
        if np.abs(wanted / equations.sd_factor - 1).max() < 0.002:
            return fit, True
        equations.sd_factor = wanted
        fit = estimator.solve(fit.state, fit.factors)
    return fit, False


def _sums(estimator: Estimator, fit: Fit) -> tuple[Ints, Ints, Floats, Floats]:
    group, live = _GROUP[estimator.equations.values.kind], fit.factors >= LEFT_OUT
    redundancy = group_sum(group, fit.redundancy * live, len(Kind))
    omega = group_sum(group, fit.residuals * fit.weighted_residuals, len(Kind))
    ratio = np.sqrt(np.maximum(omega, 0) / np.where(redundancy > 0.01, redundancy, np.nan))
    return group, np.bincount(group[live], minlength=len(Kind)), redundancy, ratio
