"""Pairs the points of two lists by their ids."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Texts, select
from ..messages import SurveyError, listing, quoted, tr
from ..progress import Progress
from ..survey import Points
from .positions import Positions, two_nearest

MAX_POINTS = 10_000
_SAME_PLACE = 1e-4  # units


@dataclass(frozen=True)
class Pairs:
    """Points by id. A position is NaN in the system that lacks it."""

    id: Texts
    source: Positions
    target: Positions

    def __len__(self) -> int:
        return len(self.id)


def match(source: Points, target: Points, progress: Progress) -> tuple[Pairs, Pairs]:
    """The identical points, and those without a partner."""
    ids = np.concatenate([source.id, target.id[source.find(target.id) < 0]])
    old, new = (np.append(p.east + 1j * p.north, np.nan)[p.find(ids)] for p in (source, target))
    every, both = Pairs(ids, old, new), np.isfinite(old) & np.isfinite(new)
    pairs, single = select(every, both), select(every, ~both)
    if len(pairs) < 2:
        raise SurveyError(
            tr(
                "Too few identical points: {count} have the same id and coordinates in both "
                "lists, and at least 2 are needed. The old ids are: {old}. The new ids are: {new}.",
                count=len(pairs),
                old=listing(map(quoted, source.id[:1000]), 5) or "–",
                new=listing(map(quoted, target.id[:1000]), 5) or "–",
            )
        )
    if len(pairs) > MAX_POINTS:
        raise SurveyError(
            tr(
                "There are {count} identical points, and the limit is {limit}. Split the area.",
                count=len(pairs),
                limit=MAX_POINTS,
            )
        )
    for positions, name in ((pairs.source, "SOURCE"), (pairs.target, "TARGET")):
        nearest, apart, _ = two_nearest(positions, progress)
        first = int(apart.argmin())
        if apart[first] < _SAME_PLACE:
            raise SurveyError(
                tr(
                    "{name}: the identical points {first} and {second} are duplicates, with the "
                    "same coordinates. Correct or delete one.",
                    name=name,
                    first=quoted(pairs.id[first]),
                    second=quoted(pairs.id[nearest[first]]),
                )
            )
    if len(single):
        progress.warn(
            tr(
                "Points without a partner in the other list are not used ({count}): {ids}.",
                count=len(single),
                ids=listing(single.id, 30),
            )
        )
    return pairs, single
