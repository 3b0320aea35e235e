"""A wrong value whose very size tells what went wrong."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...angles import signed
from ...arrays import Floats
from ...measurements import Kind
from ...readings.faces import are_opposite
from ..model import Network
from .finding import POSSIBLE, TIED, Cause, Finding, Mistake


def with_misreadings(
    finding: Finding, network: Network, coordinates: Floats, sd: Floats
) -> Finding:
    """`sd` is by measurement."""
    better, also = [], []
    for mistake in finding.explanations:
        if mistake.cause is Cause.VALUE:
            better += _face(mistake, network) or _reversed(mistake, network, sd)
            also += _other_target(mistake, network, coordinates, sd)
    explanations = [_listed(mistake, network) for mistake in finding.explanations]
    if better:  # no coincidence gives exactly half a circle, so the rest is out of the running
        explanations = [replace(mistake, cost=mistake.cost - better[0].cost) for mistake in better]
    explanations += [mistake for mistake in also if mistake.cost <= POSSIBLE and not better]
    explanations = _fewer_ties(explanations)
    return replace(finding, explanations=sorted(explanations, key=lambda mistake: mistake.cost))


def _fewer_ties(explanations: list[Mistake]) -> list[Mistake]:
    """Among many ties, a height that was taped and typed is likelier wrong than its zenith."""
    tied = [mistake for mistake in explanations if mistake.cost <= TIED]
    heights = (Cause.TARGET_HEIGHT, Cause.INSTRUMENT_HEIGHT)
    taped = {row for each in tied if each.cause in heights for row in each.rows.tolist()}
    if len(tied) <= 3:
        return explanations
    return [
        replace(each, cost=each.cost + TIED + 0.1)
        if each.cause is Cause.VALUE and taped.issuperset(each.rows.tolist())
        else each
        for each in explanations
    ]


def _listed(mistake: Mistake, network: Network) -> Mistake:
    """A weighted coordinate is a value to the adjustment, and control to the user."""
    kind = network.measurements.kind[mistake.rows[0]] if len(mistake.rows) else 0
    if mistake.cause is not Cause.VALUE or kind < Kind.EAST:
        return mistake
    offset = -mistake.size * (np.arange(3) == kind - Kind.EAST)
    size = mistake.size if kind == Kind.HEIGHT else abs(mistake.size)
    return replace(mistake, cause=Cause.CONTROL, size=size, offset=offset)


def _face(mistake: Mistake, network: Network) -> list[Mistake]:
    is_ray = network.measurements.kind[mistake.rows[0]] <= Kind.AZIMUTH
    found = is_ray and are_opposite(mistake.size, 0.0)
    return [replace(mistake, cause=Cause.FACE, size=math.pi)] if found else []


def _reversed(mistake: Mistake, network: Network, sd: Floats) -> list[Mistake]:
    """An angle from the target to the backsight, or a height difference the other way round."""
    values, row = network.measurements, mistake.rows[0]
    miss = 2 * values.value[row] - mistake.size
    if values.kind[row] == Kind.ANGLE:
        miss, other = signed(miss), values.backsight[row]
    elif values.kind[row] == Kind.DH and not values.converted[row]:
        other = values.station[row]
    else:
        return []
    found = abs(miss) < 6 * sd[row] and abs(mistake.size) > 60 * sd[row]
    return [replace(mistake, cause=Cause.SWAPPED, other=int(other))] if found else []


def _other_target(
    mistake: Mistake, network: Network, coordinates: Floats, sd: Floats
) -> list[Mistake]:
    """A value that is alone in its row, and fits another point."""
    values, row = network.measurements, mistake.rows[0]
    kind, station, target = values.kind[row], values.station[row], values.target[row]
    alone = (values.entry == values.entry[row]).sum() == 1
    if not alone or abs(mistake.size) < 30 * sd[row]:
        return []
    east, north, up = (coordinates - coordinates[station]).T
    if kind <= Kind.AZIMUTH:
        computed = network.plane.bearing(east, north)
    elif kind in (Kind.DISTANCE, Kind.DH):
        computed = up if kind == Kind.DH else np.hypot(east, north)
    else:
        return []
    miss = computed - computed[target] - mistake.size
    misses = {int(target): signed(miss) if kind <= Kind.AZIMUTH else miss}
    if kind == Kind.DH:  # or the line began elsewhere
        misses[-1] = -up - mistake.size
    found = []
    for wrong, miss in misses.items():
        fits = np.setdiff1d(np.flatnonzero(np.abs(miss) < 5 * sd[row]), [station, target])
        if len(fits) == 1:
            found.append(replace(mistake, cause=Cause.WRONG_ID, target=wrong, other=int(fits[0])))
    return found
