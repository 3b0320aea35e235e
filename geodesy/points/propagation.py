"""Carries the uncertainty of the stations over to what is computed from them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, group_sum, pair_key
from ..progress import Progress
from .stations import Stations

_NUMBERS = 2_000_000  # cofactors that are held at a time


@dataclass(frozen=True)
class Dependence:
    """A sparse Jacobian B: how each quantity changes with the unknowns of the stations."""

    owner: Ints
    unknown: Ints
    factor: Floats  # [entry, component of the quantity]

    def merged(self, stations: Stations) -> Dependence:
        """Sorted by owner, and with one entry for each owner and unknown."""
        real = self.unknown < stations.size
        keys = pair_key(self.owner, self.unknown, stations.size)[real]
        keys, entry = np.unique(keys, return_inverse=True)
        sums = [group_sum(entry, column, len(keys)) for column in self.factor[real].T]
        owner, unknown = np.divmod(keys, max(stations.size, 1))
        return Dependence(owner, unknown, np.column_stack(sums))

    def covariance(self, stations: Stations, size: int, progress: Progress) -> Floats:
        """B·Q·Bᵀ for each owner: [owner, component, component]. The entries must be by owner."""
        width = self.factor.shape[1]
        result = np.zeros((size, width, width))
        count = np.bincount(self.owner, minlength=size)
        start = np.cumsum(count) - count
        for k in np.unique(count[count > 0]).tolist():
            owners = np.flatnonzero(count == k)
            for batch in np.array_split(
                owners, min(len(owners), len(owners) * k * k // _NUMBERS + 1)
            ):
                progress.check()
                entries = start[batch, None] + np.arange(k)
                unknown, factor = self.unknown[entries], self.factor[entries]
                q = stations.cofactors(unknown[:, :, None], unknown[:, None, :])
                result[batch] = np.einsum(
                    "pia,pib->pab", factor, np.einsum("pij,pjb->pib", q, factor)
                )
        return result
