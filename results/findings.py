"""Findings as columns, and where each lies on the map."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Floats, texts
from ..geodesy.network.mistakes import wording
from ..geodesy.network.mistakes.finding import TIED, Cause, Finding, Mistake
from ..geodesy.network.model import Network
from .columns import Table

_MOST_RIVALS = 12


def finding_table(findings: list[Finding], network: Network, coordinates: Floats) -> Table:
    """The likeliest first. Explanations that cannot be told apart share their rank.

    `east` and `north` are the station's place, or the middle of a sight.
    """
    ranks: list[int] = []
    mistakes, numbers = [], []
    # The best explanations of all misfits come before the less likely ones of any.
    for tied in (True, False):
        for number, finding in enumerate(findings, 1):
            own = [m for m in finding.explanations[:_MOST_RIVALS] if (m.cost <= TIED) == tied]
            ranks += [ranks[-1] + 1 if ranks else 1] * len(own)
            mistakes += own
            numbers += [number] * len(own)
    sizes = [wording.size_and_unit(mistake, network) for mistake in mistakes]
    ids = np.append(network.points.id, "")
    places = np.array([_place(mistake, coordinates) for mistake in mistakes]).reshape(-1, 2)
    return {
        "rank": np.array(ranks, dtype=np.int64),
        "cause": texts(mistake.cause.label for mistake in mistakes),
        "station": texts(ids[mistake.station] for mistake in mistakes),
        "target": texts(ids[mistake.target] for mistake in mistakes),
        "size": np.array([size for size, _ in sizes], dtype=float),
        "unit": texts(unit for _, unit in sizes),
        "rows": texts(wording.rows_text(mistake, network) for mistake in mistakes),
        "text": texts(wording.sentence(mistake, network) for mistake in mistakes),
        "misfit": np.array(numbers, dtype=np.int64),
        "east": places[:, 0],
        "north": places[:, 1],
    }


def _place(mistake: Mistake, coordinates: Floats) -> Floats:
    target = -1 if mistake.cause is Cause.SWAPPED else mistake.target  # two sights are at fault
    ends = [point for point in (mistake.station, target) if point >= 0]
    places = coordinates[ends, :2]
    return places.mean(axis=0) if ends else np.full(2, np.nan)
