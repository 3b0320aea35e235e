"""The last resort: a point with one locus is tried all along it, to see where the rest fits."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable

import numpy as np

from .frame import Frame
from .loci import DECISIVE, Arc, Locus, Ray

_MOST_POINTS = 6  # tried in one go
_STEPS = 120


def scan(frame: Frame, candidates: list[int], ambiguous: set[int]) -> bool:
    """Places one point if exactly one position lets those after it agree. Says if it did."""
    # Among distances alone, each point after it has two positions, and the trial proves nothing.
    candidates = [p for p in candidates if frame.sights.at[p] or frame.sights.towards[p]]
    single = [(p, loci[0]) for p in candidates[:200] if len(loci := frame.loci(p)) == 1]
    for point, locus in single[:_MOST_POINTS]:
        found = _fitting_positions(frame, point, locus)
        if len(found) == 1:
            frame.add({point: found[0]}, tried=[point])
            return True
        if found:
            ambiguous.add(point)
    return False


def _fitting_positions(frame: Frame, point: int, locus: Locus) -> list[complex]:
    near = frame.surroundings(point)
    along = _path(locus, max(abs(a - b) for a in near.values() for b in near.values()) or 100.0)

    def misfit(share: float) -> float:
        if abs(locus.miss(along(share))[0]) > 0.01:  # the other arc of the circle
            return math.inf
        trial = frame.trial(near, {point: along(share)})
        cost = trial.advance(6)
        return cost if trial.checks else math.inf

    shares = (np.arange(_STEPS) + 0.5) / _STEPS
    costs = np.array([misfit(share) for share in shares.tolist()])
    if (costs < 1).sum() > _STEPS / 10:  # it fits anywhere, so nothing was tested
        return []
    dips = np.flatnonzero((costs < np.roll(costs, 1)) & (costs <= np.roll(costs, -1)))
    found = []
    for share in shares[dips[np.argsort(costs[dips])][:8]].tolist():
        cost, width = misfit(share), 1 / _STEPS
        for _ in range(14):
            width /= 2
            cost, share = min(
                (cost, share), *((misfit(s), s) for s in (share - width, share + width))
            )
        if cost < DECISIVE:
            found.append(along(share))
    return found


def _path(locus: Locus, reach: float) -> Callable[[float], complex]:
    """The whole locus, for shares from 0 to 1."""
    shape = locus.carrier() if isinstance(locus, Arc) else locus
    if isinstance(shape, Ray):
        origin, heading = shape
        return lambda share: origin + heading * reach * math.tan(share * math.pi / 2)
    centre, radius = shape
    return lambda share: centre + cmath.rect(radius, share * math.tau)
