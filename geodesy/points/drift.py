"""The drift of the circle during a round, after Morpurgo."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, blanks, group_max, group_sum, pair_key
from ..measurements import Kind, Omission
from ..network.model import Network
from .result import in_use


@dataclass(frozen=True)
class Drift:
    correction: Floats  # by measurement, added to its value
    spent: Bools  # repeats that the correction makes equal to the sight before: they check nothing
    total: Floats  # by setup: from its first reading to its last; blank without a repeat


def find_drift(network: Network, known: Bools) -> Drift:
    """Two sights to one known point, n readings apart and in one face, give a rate of Δ/n.

    Each step from a reading to the next takes ΣΔ/Σn of the repeats that span it. That needs no
    coordinates, so it serves an unknown station too. Outside all repeats nothing drifts.
    """
    values, size = network.measurements, len(network.points)
    rows = np.flatnonzero(in_use(values) & (values.kind == Kind.DIRECTION))
    rows = rows[np.argsort(values.setup[rows], kind="stable")]
    setup, target, count = values.setup[rows], values.target[rows], len(rows)
    sight = 2 * pair_key(setup, target, size) + values.face_two[rows]
    control = np.flatnonzero(known[target])
    control = control[np.argsort(sight[control], kind="stable")]
    before, after = control[:-1], control[1:]
    change = signed(values.value[rows[after]] - values.value[rows[before]])
    # Pointing twice in a row shows no drift, and half a turn is the other face.
    repeated = (sight[before] == sight[after]) & (after > before + 1) & (np.abs(change) < np.pi / 2)
    before, after, change = before[repeated], after[repeated], change[repeated]

    def spanning(amount: Floats) -> Floats:
        ends = group_sum(before + 1, amount, count + 1) - group_sum(after + 1, amount, count + 1)
        return np.cumsum(ends)[:count]

    steps = spanning((after - before).astype(float))
    drift = np.cumsum(np.where(steps > 0, spanning(change) / np.maximum(steps, 1), 0.0))
    drift -= drift[np.searchsorted(setup, setup)]
    correction, spent = np.zeros(len(values)), np.zeros(len(values), dtype=bool)
    correction[rows] = -drift
    shared = np.cumsum(spanning(np.ones(len(before))) > 1)
    spent[rows[after[shared[after] == shared[before]]]] = True
    total, drifting = blanks(int(network.book.setup.max()) + 1), np.unique(setup[before])
    total[drifting] = drift[_last(setup, len(total))[drifting]]
    return Drift(correction, spent, total)


def without_drift(network: Network, drift: Drift) -> Network:
    values = network.measurements
    omission = np.where(drift.spent, Omission.DERIVED, values.omission)
    corrected = dataclasses.replace(
        values, value=values.value + drift.correction, omission=omission
    )
    return dataclasses.replace(network, measurements=corrected)


def _last(group: Ints, size: int) -> Ints:
    return np.nan_to_num(group_max(group, np.arange(len(group), dtype=float), size)).astype(int)
