"""The weight matrix, with its blocks of correlated values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, components, group_sum
from ..measurements import Links
from ..messages import SurveyError, listing, tr
from .model import Network

MAX_CORRELATED_PAIRS = 1_000_000  # one full block of 1,400 values, or 330,000 vectors


class Blocks:
    """The sets of correlated values among `used`, stacked by size, and all pairs within them."""

    def __init__(self, network: Network, used: Ints) -> None:
        links = network.correlations.among(used, len(network.measurements))
        label = components(len(used), links.first, links.second)
        count = np.bincount(label, minlength=len(used)).astype(np.int64)
        if (count * (count - 1) // 2).sum() > MAX_CORRELATED_PAIRS:
            raise SurveyError(
                tr(
                    "The correlations tie more than {limit} pairs of observations together. "
                    "Leave out the smallest.",
                    limit=MAX_CORRELATED_PAIRS,
                )
            )
        self.stacks: list[tuple[Ints, Floats]] = []  # rows [block, i], correlations [block, i, j]
        for size in np.unique(count[count > 1]).tolist():
            members = np.flatnonzero(count[label] == size)
            rows = members[np.argsort(label[members], kind="stable")].reshape(-1, size)
            matrices = _matrices(rows, links, len(used))
            lowest = np.linalg.eigvalsh(matrices)[:, 0]
            if lowest.min() < 1e-12:
                raise SurveyError(
                    tr(
                        "These correlations contradict each other (their matrix is not positive "
                        "definite): {values}.",
                        values=listing(map(network.describe, used[rows[lowest.argmin()]]), 6),
                    )
                )
            self.stacks.append((rows, matrices))
        self.first = self.pairs([np.repeat(r[:, :, None], r.shape[1], 2) for r, _ in self.stacks])
        self.second = self.pairs([np.repeat(r[:, None], r.shape[1], 1) for r, _ in self.stacks])

    @staticmethod
    def pairs(stacks: list[np.ndarray]) -> np.ndarray:
        """What lies below the diagonals, in one array."""
        parts = [m[(slice(None), *np.tril_indices(m.shape[1], -1))].ravel() for m in stacks]
        return np.concatenate([np.zeros(0, dtype=np.int64), *parts])

    def weights(self, sd: Floats, factors: Floats) -> Weights:
        """P = C⁻¹. A factor scales a value's weight, and zero takes it out of its block."""
        root = np.sqrt(factors) / sd
        diagonal, inverses = root**2, []
        for rows, matrices in self.stacks:
            both = root[rows][:, :, None] * root[rows][:, None, :]
            inverses.append(
                np.linalg.inv(np.where(both > 0, matrices, np.eye(len(both[0])))) * both
            )
            diagonal[rows] = np.einsum("bii->bi", inverses[-1])
        return Weights(self, diagonal, self.pairs(inverses), inverses)


@dataclass(frozen=True)
class Weights:
    blocks: Blocks
    diagonal: Floats
    cross: Floats  # for the pairs of `blocks`
    matrices: list[Floats]

    def times(self, values: Floats) -> Floats:
        """P·values."""
        product = self.diagonal * values
        if len(self.cross):
            first, second = self.blocks.first, self.blocks.second
            product += group_sum(first, self.cross * values[second], len(values))
            product += group_sum(second, self.cross * values[first], len(values))
        return product


def _matrices(rows: Ints, links: Links, total: int) -> Floats:
    count, size = rows.shape
    place = np.full(total, -1)
    place[rows.ravel()] = np.arange(rows.size)
    inside = place[links.first] >= 0
    block, i = np.divmod(place[links.first[inside]], size)
    j = place[links.second[inside]] % size
    matrices = np.tile(np.eye(size), (count, 1, 1))
    matrices[block, i, j] = matrices[block, j, i] = links.value[inside]
    return matrices
