"""Whether a point is sound: the one record that every tool gives."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Bools, Ints, Texts
from .messages import tr
from .survey import Points

Doubt = tuple[Bools, str]  # the points that it concerns, and why


@dataclass(frozen=True)
class Verdicts:
    """By point."""

    role: Ints
    checked: Bools  # no single mistake could move it unseen
    suspect: Bools  # a check fails that it depends on
    reason: Texts  # why it is suspect or unchecked
    code: Texts

    @classmethod
    def of(cls, points: Points, role: Ints, checked: Bools, doubts: Iterable[Doubt]) -> Verdicts:
        """The first of the `doubts` that concerns a point gives its reason."""
        suspect = np.zeros(len(points), dtype=bool)
        reason = np.full(len(points), "", dtype=object)
        reason[~checked] = tr("a mistake could move it unseen")
        for concerned, why in doubts:
            reason[concerned & ~suspect] = why
            suspect |= concerned
        return cls(role, checked, suspect, reason, points.code)

    def with_twins(self, points: Points, pairs: Iterable[tuple[int, int]]) -> Verdicts:
        """Two ids at one place are not suspect for that, but their rows say so."""
        reason = self.reason.copy()
        for point, other in (ends for pair in pairs for ends in (pair, pair[::-1])):
            if not self.suspect[point]:
                reason[point] = tr("it seems to be the same point as {id}", id=points.id[other])
        return replace(self, reason=reason)
