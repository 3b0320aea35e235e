"""What the search for mistakes finds."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ...arrays import Floats, Ints

# Costs are −2·ln of a probability, like χ². They compare explanations of one misfit.
TIED = 3.0  # up to this much dearer than the best, an explanation cannot be told from it
POSSIBLE = 9.0  # up to this, it is still named
FAR = 1.0  # metres: up to this a point is badly centred, and beyond it is another point


class Cause(IntEnum):
    """The name in lower case is the value of the field `cause`."""

    VALUE = 0
    FACE = 1
    SWAPPED = 2
    WRONG_ID = 3
    TWIN = 4
    TARGET_HEIGHT = 5
    INSTRUMENT_HEIGHT = 6
    CENTRING = 7
    CONTROL = 8
    SCALE = 9
    CONSTANT = 10

    @property
    def label(self) -> str:
        return self.name.lower()


@dataclass(frozen=True)
class Mistake:
    """One explanation of a misfit. Points are indices, and −1 is none."""

    cause: Cause
    rows: Ints  # the measurements that it spoils
    station: int = -1
    target: int = -1
    size: float = math.nan  # by how much a number is too large, or how far a point is off
    offset: Floats | None = None  # east, north and up, from where a point is said to be
    other: int = -1  # the point that seems to be meant, or the second of two names
    cost: float = 0.0  # more than the best explanation's


@dataclass(frozen=True)
class Finding:
    """One misfit, and its explanations with the likeliest first."""

    explanations: list[Mistake]
    removable: bool = True  # the network stands without the rows of the first
    unsettled: Ints = field(default_factory=lambda: np.zeros(0, dtype=np.int64))
    """The points whose place depends on which explanation is true."""

    @property
    def best(self) -> Mistake:
        return self.explanations[0]

    @property
    def tied(self) -> list[Mistake]:
        return [mistake for mistake in self.explanations if mistake.cost <= TIED]
