"""Which check each suspect point fails."""

from __future__ import annotations

from ..arrays import select
from ..messages import tr
from ..network.result import Status
from ..verdicts import Doubt
from .helmert import Helmert
from .result import Basis
from .review import Outcome, Review, reached_by_causes, unaccounted_repeats
from .stations import Stations
from .targets import Targets


def find_doubts(
    basis: Basis,
    stations: Stations,
    targets: Targets,
    outcome: Outcome,
    causes: Review,
    helmert: Helmert | None,
) -> list[Doubt]:
    """The most direct comes first, and gives a point its reason."""
    values = basis.network.measurements
    suspect, outside, size = targets.points.suspect, ~stations.members, len(stations.members)
    sights = select(values, targets.values.index)
    disagreeing = sights.count_at_points(targets.values.status == Status.SUSPECT, size) > 0
    removed = targets.values.status == Status.REMOVED
    doubts = [
        (suspect & ~outside, tr("it depends on a value that fails its test")),
        (suspect & disagreeing, tr("its sights disagree")),
        (suspect, tr("the position or the orientation of its station fails a check")),
        (outcome.checks.suspect, tr("a taped distance to it disagrees")),
        (outcome.heights.suspect, tr("its height, or that of its station, fails a check")),
        (
            unaccounted_repeats(causes, sights, removed, size) & outside,
            tr("repeats of a sight to it were left out, and no one cause explains them"),
        ),
        (
            reached_by_causes(causes, values, outcome, stations.members),
            tr("a mistake that the findings name spoils the sights from its station"),
        ),
    ]
    if helmert:
        unlikely = helmert.fitted & helmert.unlikely(basis.limit)
        doubts.append((unlikely, tr("the scale of its Helmert fit is too far from 1")))
    return doubts
