"""Products with the design matrix A, and the normal matrix N = AᵀPA on its fixed pattern."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, group_sum, pair_key
from ..progress import Progress
from ..sparse.cholesky import Structure
from .weights import Blocks, Weights


class Normals:
    """`columns` is [entry, value]: the unknown that each coefficient belongs to, or `size`."""

    def __init__(
        self, columns: Ints, positions: Floats, blocks: Blocks, progress: Progress
    ) -> None:
        self.columns, self.size = columns, positions.shape[1]
        self._blocks, self._progress = blocks, progress
        width, real = len(columns), columns < self.size
        self._pairs = [
            (a, b) for a in range(width) for b in range(a + 1) if (real[a] & real[b]).any()
        ]
        # Two correlated values tie each unknown of the one to each of the other.
        self._cross = np.nonzero(real[:, None, blocks.first] & real[None, :, blocks.second])
        a, b, pair = self._cross
        left, right = columns[a, blocks.first[pair]], columns[b, blocks.second[pair]]
        self._doubled = np.where(left == right, 2.0, 1.0)
        found = []
        for ends in [*((columns[a], columns[b]) for a, b in self._pairs), (left, right)]:
            progress.check()
            found.append(np.unique(self._key(*ends), return_inverse=True))
        none = self.size**2  # one more entry, which takes what belongs to no unknown
        self._keys = np.unique(np.concatenate([[none], *(keys for keys, _ in found)]))
        *self._places, self._cross_places = (
            np.asarray(np.searchsorted(self._keys, keys), np.int32)[index] for keys, index in found
        )
        self.diagonal = self.place(np.arange(self.size), np.arange(self.size))
        high, low = np.divmod(self._keys[:-1], self.size or 1)
        self.structure = Structure(high, low, positions, progress)

    def place(self, first: Ints, second: Ints) -> Ints:
        """Where entries stand in the pattern. They must be in it."""
        return np.searchsorted(self._keys, self._key(first, second))

    def matrix(self, design: Floats, weights: Weights) -> Floats:
        values, weighted = np.zeros(len(self._keys)), design * weights.diagonal
        for (a, b), places in zip(self._pairs, self._places):
            self._progress.check()
            values += group_sum(places, weighted[a] * design[b], len(values))
        if len(weights.cross):
            terms = self._cross_terms(design) * weights.cross[self._cross[2]] * self._doubled
            values += group_sum(self._cross_places, terms, len(values))
        return values

    def project(self, design: Floats, values: Floats) -> Floats:
        """Aᵀ·values."""
        return group_sum(self.columns.ravel(), (design * values).ravel(), self.size + 1)[:-1]

    def apply(self, design: Floats, shift: Floats) -> Floats:
        """A·shift."""
        return np.einsum("em,em->m", design, np.append(shift, 0.0)[self.columns])

    def rows(self, design: Floats, rows: Ints) -> Floats:
        """Some rows of A, as dense columns."""
        dense = np.zeros((self.size + 1, len(rows)))
        dense[self.columns[:, rows], np.arange(len(rows))] = design[:, rows]
        return dense[:-1]

    def propagate(self, design: Floats, inverse: Floats) -> tuple[Floats, Floats]:
        """A·N⁻¹·Aᵀ: its diagonal, and its entries for the pairs of correlated values."""
        diagonal = np.zeros(design.shape[1])
        for (a, b), places in zip(self._pairs, self._places):
            self._progress.check()
            diagonal += (1 if a == b else 2) * design[a] * design[b] * inverse[places]
        terms = self._cross_terms(design) * inverse[self._cross_places]
        return diagonal, group_sum(self._cross[2], terms, len(self._blocks.first))

    def own_shifts(self, design: Floats, inverse: Floats) -> Floats:
        """N⁻¹·Aᵀ, at the entries of A."""
        shifts = np.zeros_like(design)
        for (a, b), places in zip(self._pairs, self._places):
            self._progress.check()
            entry = inverse[places]
            shifts[a] += entry * design[b]
            if a != b:
                shifts[b] += entry * design[a]
        return shifts

    def _cross_terms(self, design: Floats) -> Floats:
        a, b, pair = self._cross
        return design[a, self._blocks.first[pair]] * design[b, self._blocks.second[pair]]

    def _key(self, first: Ints, second: Ints) -> Ints:
        high, low = np.maximum(first, second), np.minimum(first, second)
        return np.where(high < self.size, pair_key(high, low, self.size), self.size**2)
