"""Pairs old observations with new ones, and forms the differences new − old."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, select
from ..measurements import Kind, Links, Measurements
from ..network.model import Network
from ..network.weights import standard_deviations
from ..plane import to_complex
from ..points.result import in_use
from ..progress import Progress
from ..settings import Settings

Key = tuple[int, int, int, int]  # kind, station, backsight or setup or −1, target
Terms = dict[Key, float]  # a signed sum of means


@dataclass(frozen=True)
class Mean:
    value: float
    variance: float
    rows: list[int]  # among the measurements


class Epoch:
    """The values of one table, with the repeats of each averaged."""

    def __init__(
        self, network: Network, lost: Bools, outer_weight: float, settings: Settings
    ) -> None:
        self.values = values = network.measurements
        place = to_complex(network.points.east, network.points.north, network.plane)
        self.usable = in_use(values) & ~values.touching(~network.points.placed)
        self.usable &= values.of_kind(Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.DISTANCE)
        rows = np.flatnonzero(self.usable)
        own = select(values, rows)
        sight, back = (
            np.maximum(np.abs(place[end] - place[own.station]), 1e-6)
            for end in (own.target, np.where(own.backsight < 0, own.target, own.backsight))
        )
        weight = standard_deviations(own, sight, back, settings, network.plane.metres) ** -2
        weight[own.angular & np.isnan(own.sd) & ~lost[own.station]] *= outer_weight
        third = np.where(own.kind == Kind.DIRECTION, own.setup, own.backsight)
        ends = np.array([own.station, own.target])
        start, end = np.where(own.kind == Kind.DISTANCE, np.sort(ends, axis=0), ends).tolist()
        repeats: dict[Key, list[int]] = defaultdict(list)
        for i, key in enumerate(zip(own.kind.tolist(), start, third.tolist(), end)):
            repeats[key].append(i)
        self.means: dict[Key, Mean] = {}
        self.scattered: list[int] = []  # the first row of repeats that disagree
        # At each station, angles join targets, and directions join targets to their setup.
        self._legs: dict[tuple[int, int], list[tuple[int, Key, float]]] = defaultdict(list)
        self.strength: dict[int, int] = defaultdict(int)  # the angles that a station's values make
        for key, members in repeats.items():
            kind, station, other, target = key
            apart = own.value[members] - own.value[members[0]]
            apart = apart if kind == Kind.DISTANCE else signed(apart)
            total = weight[members].sum()
            mean = apart @ weight[members] / total
            if ((apart - mean) ** 2 * weight[members]).max() > 36:
                self.scattered.append(int(rows[members[0]]))
            self.means[key] = Mean(own.value[members[0]] + mean, 1 / total, rows[members].tolist())
            if kind <= Kind.ANGLE:
                node = other if kind == Kind.ANGLE else -1 - other
                self.strength[station] += kind == Kind.ANGLE or (station, node) in self._legs
                self._legs[station, node].append((target, key, 1.0))
                self._legs[station, target].append((node, key, -1.0))

    def turns_from(self, station: int, target: int) -> dict[int, Terms]:
        """The angle from `target` to each other one that the station's values reach."""
        reached: dict[int, Terms] = {target: {}}
        queue = [target]
        for node in queue:
            for other, key, sign in self._legs.get((station, node), ()):
                if other not in reached:
                    reached[other] = {**reached[node], key: sign}
                    queue.append(other)
        return reached

    def total(self, terms: Terms) -> float:
        return sum(sign * self.means[key].value for key, sign in terms.items())


@dataclass(frozen=True)
class Differences:
    values: Measurements  # `value` is new − old, and `row` is that in the new table
    old: Floats
    new: Floats
    old_row: Ints
    correlations: Links
    served: tuple[Bools, Bools]  # which old and which new measurements went in


def pair_up(old: Epoch, new: Epoch, progress: Progress) -> Differences:
    """At each station the table with more angles leads, and the other is brought into its form.

    So old angles pair with new directions, or with angles that are split otherwise. Differences
    that share a reading are correlated.
    """
    epochs = old, new
    pairs: list[tuple[int, Key, Terms]] = []
    for lead in (0, 1):
        leader, follower = epochs[lead], epochs[1 - lead]
        sets: dict[int, list[Key]] = defaultdict(list)
        for key in leader.means:
            progress.check()
            kind, station, other, target = key
            if kind > Kind.ANGLE:
                if not lead and key in follower.means:
                    pairs.append((lead, key, {key: 1.0}))
            elif lead == (new.strength[station] > old.strength[station]):
                if kind == Kind.DIRECTION:
                    sets[other].append(key)
                elif terms := follower.turns_from(station, other).get(target):
                    pairs.append((lead, key, terms))
        for keys in sets.values():
            turns = [follower.turns_from(key[1], key[3]) for key in keys]
            best = max(turns, key=lambda turn: sum(key[3] in turn for key in keys))
            common = [key for key in keys if key[3] in best]
            if len(common) > 1:
                pairs += [(lead, key, best[key[3]]) for key in common]
    return _differences(epochs, pairs)


def _differences(epochs: tuple[Epoch, Epoch], pairs: list[tuple[int, Key, Terms]]) -> Differences:
    count = len(pairs)
    sides, rows = np.zeros((2, count)), np.zeros((2, count), dtype=np.int64)
    units, variance = np.zeros(count, dtype=np.int64), np.zeros(count)
    served = [np.zeros(len(epoch.values), dtype=bool) for epoch in epochs]
    users: dict[tuple[int, Key], list[tuple[int, float]]] = defaultdict(list)
    for i, (lead, key, terms) in enumerate(pairs):
        for side, own in ((lead, {key: 1.0}), (1 - lead, terms)):
            sides[side, i] = epochs[side].total(own)
            for each, sign in own.items():
                mean = epochs[side].means[each]
                served[side][mean.rows] = True
                rows[side, i] = epochs[side].values.row[mean.rows[0]]
                units[i] = epochs[side].values.unit[mean.rows[0]] if side == lead else units[i]
                variance[i] += mean.variance
                users[side, each].append((i, sign * (1 if side else -1)))
    shared: dict[tuple[int, int], float] = defaultdict(float)
    for (side, each), using in users.items():
        for (i, a), (j, b) in combinations(using, 2):
            shared[i, j] += a * b * epochs[side].means[each].variance
    first, second = np.array(list(shared), dtype=np.int64).reshape(-1, 2).T
    rho = np.array(list(shared.values())) / np.sqrt(variance[first] * variance[second])
    kind, station, other, target = np.array([p[1] for p in pairs], np.int64).reshape(-1, 4).T
    leads, nil = np.array([p[0] for p in pairs], dtype=np.int64), np.zeros(count)
    setup = np.where(kind == Kind.DIRECTION, 2 * other + leads, -1)
    change = np.where(kind == Kind.DISTANCE, sides[1] - sides[0], signed(sides[1] - sides[0]))
    # The circles had different zeros. Turn the old one onto the new, by their first common sight.
    _, start, own_set = np.unique(setup, return_index=True, return_inverse=True)
    turn = np.where(setup >= 0, change[start[own_set]], 0.0)
    sides += np.where(leads == 1, [turn, nil], [nil, -turn])
    values = Measurements(
        kind=kind,
        entry=np.full(count, -1),
        row=rows[1],
        station=station,
        target=target,
        backsight=np.where(kind == Kind.ANGLE, other, -1),
        setup=setup,
        unit=units,
        value=np.where(setup >= 0, signed(change - turn), change),
        sd=np.sqrt(variance),
        hi=nil,
        ht=nil,
        length=nil,
        face_two=np.zeros(count, dtype=bool),
        converted=np.zeros(count, dtype=bool),
        omission=np.zeros(count, dtype=np.int64),
    )
    links = Links(first, second, rho)
    return Differences(values, sides[0], sides[1], rows[0], links, (served[0], served[1]))
