"""Which misfits the user's tolerances allow, though the standard deviations do not."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools
from ..network.mistakes.search import screen
from ..network.mistakes.unseen import movable_unseen
from ..network.result import Adjustment
from ..settings import Dimension
from .adjusting import a_priori
from .judging import SIGMAS, Tolerances, Traverse
from .walking import Walk

HARM = 0.1  # metres: a checked point is not further off
_TELLING_DOF = 3  # with fewer, the other values may fit by chance


def allowance(traverses: list[Traverse], tolerances: Tolerances) -> float:
    """The largest misclosure that is allowed, as a length. Zero without stated tolerances."""
    if tolerances == Tolerances() or any(traverse.failed for traverse in traverses):
        return 0.0
    limits = [m.limit for t in traverses for m in (t.along, t.across, t.linear)]
    limits += [t.angular.limit * float(t.sides.max()) for t in traverses]
    return float(np.nan_to_num(limits).max())


def is_allowed(result: Adjustment, allowed: float) -> bool:
    """Whether it may be ordinary work with coarser gear than the standard deviations say."""
    misfit = _largest_misfit(result)
    if not allowed or misfit > allowed:
        return False
    # If all else fits the standard deviations, they are not what is wrong.
    rest = result.blunders.clean
    alone = len(result.mistakes) == 1 and rest.dof >= _TELLING_DOF
    alone = alone and rest.omega <= result.test.global_limit(rest.dof)
    return not (alone and misfit * result.network.plane.metres > HARM / 2)


def harmed(result: Adjustment) -> Bools:
    """The points that could be too far off, if the whole misfit were one mistake.

    That mistake has at most √vᵀPv standard deviations, and some for the noise.
    """
    estimator, fit, q = result.estimator, result.fit, a_priori(result)
    sigmas = math.sqrt(fit.omega) + SIGMAS
    sd = np.sqrt(np.nansum([q.east, q.north, q.height], axis=0)) * result.network.plane.metres
    return (sd * sigmas > HARM) | movable_unseen(estimator, fit, screen(estimator, fit), sigmas)


def badly_closed(walk: Walk) -> Bools:
    """A wrong side moves its neighbours by up to the whole misclosure, whatever is allowed."""
    harm = HARM / walk.plane.metres
    wide = [t.linear.value > max(harm, SIGMAS * t.linear.sd) for t in walk.traverses]
    return walk.hanging_on(np.r_[False, wide][walk.number])


def _largest_misfit(result: Adjustment) -> float:
    """As a length. Heights have no closure of their own, so theirs is a line's misclosure."""
    fit, values = result.fit, result.estimator.equations.values
    if result.network.dimension == Dimension.HEIGHTS:
        return float(np.abs(np.nan_to_num(fit.blunder[fit.sharpness > 0])).max(initial=0))
    lever = np.where(values.angular, result.estimator.equations.shortest, 1.0)
    return float(np.abs(fit.residuals * lever).max(initial=0))
