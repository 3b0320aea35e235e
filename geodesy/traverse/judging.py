"""A traverse against its tolerances, and the one angle or side that would explain a failure."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from .routes import Shape

SIGMAS = 3.0  # the tolerance where the user states none


@dataclass(frozen=True)
class Tolerances:
    angular: float | None = None  # for one angle; n angles may miss by √n times that
    along: float | None = None
    across: float | None = None
    ratio: float | None = None  # the n of 1:n


@dataclass(frozen=True)
class Misclosure:
    """Blank where the traverse has none, or where no limit applies."""

    value: float = math.nan
    sd: float = math.nan
    limit: float = math.nan

    @classmethod
    def of(cls, variants: Floats, limit: float | None) -> Misclosure:
        sd = float(np.linalg.norm(variants - variants[0]))
        return cls(float(variants[0]), sd, SIGMAS * sd if limit is None else limit)

    @property
    def exceeded(self) -> bool:
        return abs(self.value) > self.limit + 1e-9


@dataclass(frozen=True)
class Culprit:
    is_angle: bool
    index: int  # of the station or the side
    size: float  # by how much it seems too large


@dataclass(frozen=True)
class Traverse:
    route: Ints
    shape: Shape
    angles: Floats  # as `closure` counts them, before any correction
    sharing: Bools  # the angles that take a share of the angular misclosure
    gaps: list[int]
    sides: Floats  # on the grid
    bearings: Floats  # after the angular misclosure is shared
    offset: complex  # the linear misclosure
    angular: Misclosure
    along: Misclosure
    across: Misclosure
    linear: Misclosure

    @property
    def length(self) -> float:
        return float(self.sides.sum())

    @property
    def ratio(self) -> float:
        """The n of 1:n. Blank if there is no misclosure to speak of."""
        return self.length / self.linear.value if self.linear.value > 1e-7 else math.nan

    @property
    def misclosures(self) -> tuple[Misclosure, ...]:
        return self.angular, self.along, self.across, self.linear

    @property
    def failed(self) -> bool:
        return any(misclosure.exceeded for misclosure in self.misclosures)

    @property
    def status(self) -> str:
        return "unchecked" if self.shape == Shape.DEAD else "suspect" if self.failed else "ok"

    @cached_property
    def culprits(self) -> list[Culprit]:
        """The likeliest single blunder, then those that fit about as well. None may fit."""
        if not self.failed or self.shape == Shape.UNORIENTED:
            return []
        noise = self.linear.sd
        if self.angular.exceeded:
            trials = self._turned_back()
            room = 0.2 * min(abs(self.angular.value), 1.0) * float(self.sides.mean())
        else:
            trials = self._stretched() + (self._swung() if self.gaps else [])
            room = 0.1 * abs(self.offset)
        trials.sort(key=lambda trial: trial[0])
        best = trials[0][0] if trials else math.inf
        if best > max(SIGMAS * noise, room):
            return []
        return [c for left, c in trials if left <= max(math.hypot(best, 2 * noise), 2 * best)]

    def _path(self, bearings: Floats) -> np.ndarray:
        return np.r_[0, np.cumsum(self.sides * np.exp(1j * bearings))]

    def _turned_back(self) -> list[tuple[float, Culprit]]:
        """Turning the rest of the traverse back about the wrong station makes it close."""
        path = self._path(np.cumsum(self.angles[:-1]) + math.pi * np.arange(len(self.sides)))
        end, size = self._path(self.bearings)[-1] - self.offset, self.angular.value
        left = np.abs(path + (path[-1] - path) * np.exp(-1j * size) - end)
        return [(left[k], Culprit(True, k, size)) for k in np.flatnonzero(self.sharing).tolist()]

    def _stretched(self) -> list[tuple[float, Culprit]]:
        """The misclosure runs parallel to a wrong side."""
        parts = (self.offset * np.exp(-1j * self.bearings)).tolist()
        return [
            (abs(part.imag), Culprit(False, k, part.real))
            for k, part in enumerate(parts)
            if part.real < self.sides[k]
        ]

    def _swung(self) -> list[tuple[float, Culprit]]:
        """A wrong angle lies equally far from the two positions of the point without an angle."""
        path, gap = self._path(self.bearings), self.gaps[0]
        pivots = path - self.offset * (np.arange(len(path)) > gap)
        ahead, back = path[gap] - pivots, path[gap] - self.offset - pivots
        left, size = np.abs(np.abs(ahead) - np.abs(back)), np.angle(ahead * back.conj())
        if self.shape == Shape.MEETING:  # the second was measured from its own start
            size[gap:] *= -1
        return [(left[k], Culprit(True, k, size[k])) for k in np.flatnonzero(self.sharing).tolist()]


def linear_misclosures(
    offset: np.ndarray, places: np.ndarray, length: float, tolerances: Tolerances
) -> tuple[Misclosure, Misclosure, Misclosure]:
    """Along, across (to the right) and in all, from the variants of the misclosure.

    The axis runs from the start to the end or, in a loop, to the farthest station.
    """
    reach = places - places[0]
    axis = reach[-1] if abs(reach[-1]) > 1e-6 else reach[np.abs(reach).argmax()]
    turned = offset * np.exp(-1j * np.angle(axis))
    unstated = None if tolerances.ratio is None else math.nan
    limit = length / tolerances.ratio if tolerances.ratio else math.nan
    return (
        Misclosure.of(turned.real, tolerances.along or unstated),
        Misclosure.of(turned.imag, tolerances.across or unstated),
        Misclosure(abs(offset[0]), float(np.linalg.norm(offset - offset[0])), limit),
    )
