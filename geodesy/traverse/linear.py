"""Numbers that carry their errors along, so that each rule gets its own precision."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..angles import signed
from ..arrays import Floats, Ints


@dataclass(frozen=True)
class Linear:
    """value + Σ term·ε, where each source ε is an independent error of unit variance.

    A position is complex, with the bearing as its argument. Terms of one source add up.
    """

    value: Any
    sources: Ints
    terms: np.ndarray

    @classmethod
    def exact(cls, value: Any) -> Linear:
        return cls(value, np.zeros(0, dtype=np.int64), np.zeros(0))

    def __add__(self, other: Linear) -> Linear:
        return weighted_sum([self, other], [1, 1])

    def __sub__(self, other: Linear) -> Linear:
        return weighted_sum([self, other], [1, -1])

    @property
    def sd(self) -> float:
        return float(np.linalg.norm(variants([self])[1][0, 1:] - self.value))

    @property
    def argument(self) -> Linear:
        """The bearing of a coordinate difference z: d arg z = Im(dz/z)."""
        return Linear(float(np.angle(self.value)), self.sources, (self.terms / self.value).imag)


def weighted_sum(parts: Sequence[Linear], factors: Sequence[float] | Floats) -> Linear:
    return Linear(
        sum(part.value * factor for part, factor in zip(parts, factors)),
        np.concatenate([part.sources for part in parts]),
        np.concatenate([part.terms * factor for part, factor in zip(parts, factors)]),
    )


def mean_angle(angles: Sequence[Linear], weights: Floats) -> Linear:
    first = angles[0].value
    near = [Linear(first + signed(a.value - first), a.sources, a.terms) for a in angles]
    return weighted_sum(near, weights / weights.sum())


def variants(parts: Sequence[Linear]) -> tuple[Ints, np.ndarray]:
    """The sources, and [part, variant]: as it is, then with each source off by one sigma."""
    sources, column = np.unique(np.concatenate([p.sources for p in parts]), return_inverse=True)
    row = np.repeat(np.arange(len(parts)), [len(p.sources) for p in parts])
    table = np.zeros((len(parts), len(sources) + 1), dtype=complex)
    np.add.at(table, (row, column + 1), np.concatenate([p.terms for p in parts]))
    return sources, table + np.array([p.value for p in parts])[:, None]
