"""Pairs old observations with new ones, and forms the differences new − old."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints, number_by_first_use, select, split_groups
from ..measurements import Kind, Links, Measurements
from ..network.model import Network
from ..plane import to_complex
from ..points.result import in_use
from ..progress import Progress
from ..readings.means import weighted_means
from ..readings.precision import standard_deviations
from ..readings.station_angles import StationAngles, path_to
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
        used = select(values, rows)
        sight, back = (
            np.maximum(np.abs(place[end] - place[used.station]), 1e-6)
            for end in (used.target, np.where(used.backsight < 0, used.target, used.backsight))
        )
        sd = standard_deviations(used, sight, back, settings, network.plane.metres)
        sd[used.angular & np.isnan(used.sd) & ~lost[used.station]] /= outer_weight**0.5
        self.means, stray = _means(used, sd, rows)
        # The first row of repeats that disagree.
        self.scattered = [m.rows[0] for m in self.means.values() if not stray.isdisjoint(m.rows)]
        self._keys, self._angles = list(self.means), StationAngles()
        self.strength: dict[int, int] = defaultdict(int)  # the angles that a station's values make
        for number, (kind, station, other, target) in enumerate(self._keys):
            if kind == Kind.ANGLE:
                self.strength[station] += 1
                self._angles.add_angle(station, other, target, 1.0, number)
            elif kind == Kind.DIRECTION:
                self.strength[station] += other in self._angles.graph
                self._angles.add_direction(station, other, target, 1.0, number)

    def turns_from(self, station: int, back: int) -> dict[int, Terms]:
        """The angle from `back` to each other target that the station's values reach."""
        tree = self._angles.tree(station, back)
        return {
            ray[1]: {self._keys[link.number]: link.step for link in path_to(tree, ray)}
            for ray in tree
            if isinstance(ray, tuple)
        }

    def total(self, terms: Terms) -> float:
        return sum(sign * self.means[key].value for key, sign in terms.items())


def _means(values: Measurements, sd: Floats, rows: Ints) -> tuple[dict[Key, Mean], set[int]]:
    """Also the rows that stray from their mean."""
    third = np.where(values.kind == Kind.DIRECTION, values.setup, values.backsight)
    ends = np.array([values.station, values.target])
    start, end = np.where(values.angular, ends, np.sort(ends, axis=0)).tolist()
    keys = list(zip(values.kind.tolist(), start, third.tolist(), end))
    sight, face_two = number_by_first_use(keys), values.face_two & values.angular
    angles, lengths = (
        weighted_means(sight, values.value, sd, face_two, circular, sigmas=6)
        for circular in (True, False)
    )
    means = {}
    for number, members in enumerate(split_groups(sight) if keys else ()):
        found = angles if values.angular[members[0]] else lengths
        mean = Mean(found.value[number], found.sd[number] ** 2, rows[members].tolist())
        means[keys[members[0]]] = mean
    return means, set(rows[np.where(values.angular, angles.stray, lengths.stray)].tolist())


@dataclass(frozen=True)
class Differences:
    values: Measurements  # `value` is new − old, and `row` is that in the new table
    old: Floats
    new: Floats
    old_row: Ints
    correlations: Links
    served: tuple[Bools, Bools]  # which old and which new measurements went in


@dataclass(frozen=True)
class _Pairing:
    lead: int  # the table that gives the form: 0 for the old one, 1 for the new
    key: Key  # a mean of that table
    terms: Terms  # the same quantity from the other table

    def terms_in(self, table: int) -> Terms:
        return {self.key: 1.0} if table == self.lead else self.terms


@dataclass(frozen=True)
class _Sums:
    """What one table gives for each pairing."""

    value: Floats
    variance: Floats
    entry: Ints
    row: Ints  # 0 where the sum has no terms
    unit: Ints
    covariances: dict[tuple[int, int], float]  # of two sums that share a mean
    served: Bools  # by measurement


def pair_up(old: Epoch, new: Epoch, progress: Progress) -> Differences:
    """At each station the table with more angles leads, and the other is brought into its form.

    So old angles pair with new directions, or with angles that are split otherwise. Differences
    that share a reading are correlated.
    """
    epochs = old, new
    pairs: list[_Pairing] = []
    for lead in (0, 1):
        leader, follower = epochs[lead], epochs[1 - lead]
        sets: dict[int, list[Key]] = defaultdict(list)
        for key in leader.means:
            progress.check()
            kind, station, other, target = key
            if kind > Kind.ANGLE:
                if not lead and key in follower.means:
                    pairs.append(_Pairing(lead, key, {key: 1.0}))
            elif lead == (new.strength[station] > old.strength[station]):
                if kind == Kind.DIRECTION:
                    sets[other].append(key)
                elif terms := follower.turns_from(station, other).get(target):
                    pairs.append(_Pairing(lead, key, terms))
        for keys in sets.values():
            turns = [follower.turns_from(key[1], key[3]) for key in keys]
            best = max(turns, key=lambda turn: sum(key[3] in turn for key in keys))
            common = [key for key in keys if key[3] in best]
            if len(common) > 1:
                pairs += [_Pairing(lead, key, best[key[3]]) for key in common]
    return _differences(old, new, pairs)


def _differences(old_epoch: Epoch, new_epoch: Epoch, pairs: list[_Pairing]) -> Differences:
    old = _sums(old_epoch, [pair.terms_in(0) for pair in pairs])
    new = _sums(new_epoch, [pair.terms_in(1) for pair in pairs])
    kind, station, other, target = np.array([p.key for p in pairs], np.int64).reshape(-1, 4).T
    lead, count = np.array([pair.lead for pair in pairs], dtype=np.int64), len(pairs)
    setup = np.where(kind == Kind.DIRECTION, 2 * other + lead, -1)
    change = np.where(kind == Kind.DISTANCE, new.value - old.value, signed(new.value - old.value))
    turn = _turn_of_circle(setup, change)
    values = Measurements(
        kind=kind,
        entry=new.entry,
        row=new.row,
        station=station,
        target=target,
        backsight=np.where(kind == Kind.ANGLE, other, -1),
        setup=setup,
        unit=np.where(lead, new.unit, old.unit),
        value=np.where(setup >= 0, signed(change - turn), change),
        sd=np.sqrt(old.variance + new.variance),
        hi=np.zeros(count),
        ht=np.zeros(count),
        length=np.zeros(count),
        face_two=np.zeros(count, dtype=bool),
        zenith=np.full(count, np.nan),
        converted=np.zeros(count, dtype=bool),
        omission=np.zeros(count, dtype=np.int64),
    )
    return Differences(
        values,
        old=old.value + np.where(lead, turn, 0.0),
        new=new.value - np.where(lead, 0.0, turn),
        old_row=old.row,
        correlations=_correlations(old, new),
        served=(old.served, new.served),
    )


def _sums(epoch: Epoch, sums: list[Terms]) -> _Sums:
    variance, (entry, row, unit) = np.zeros(len(sums)), np.zeros((3, len(sums)), dtype=np.int64)
    served = np.zeros(len(epoch.values), dtype=bool)
    uses: dict[Key, list[tuple[int, float]]] = defaultdict(list)
    for i, terms in enumerate(sums):
        for key, sign in terms.items():
            mean = epoch.means[key]
            variance[i] += mean.variance
            row[i], unit[i] = epoch.values.row[mean.rows[0]], epoch.values.unit[mean.rows[0]]
            entry[i] = epoch.values.entry[mean.rows[0]]
            served[mean.rows] = True
            uses[key].append((i, sign))
    covariances: dict[tuple[int, int], float] = defaultdict(float)
    for key, users in uses.items():
        for (i, sign_i), (j, sign_j) in combinations(users, 2):
            covariances[i, j] += sign_i * sign_j * epoch.means[key].variance
    value = np.array([epoch.total(terms) for terms in sums], dtype=float)
    return _Sums(value, variance, entry, row, unit, dict(covariances), served)


def _turn_of_circle(setup: Ints, change: Floats) -> Floats:
    """The two circles had different zeros. A set's first common sight tells by how much."""
    _, first, of_set = np.unique(setup, return_index=True, return_inverse=True)
    return np.where(setup >= 0, change[first[of_set]], 0.0)


def _correlations(old: _Sums, new: _Sums) -> Links:
    """The tables are independent, so their variances and covariances add up in new − old."""
    linked, variance = list({**old.covariances, **new.covariances}), old.variance + new.variance
    covariance = [old.covariances.get(ij, 0.0) + new.covariances.get(ij, 0.0) for ij in linked]
    first, second = np.array(linked, dtype=np.int64).reshape(-1, 2).T
    return Links(first, second, np.array(covariance) / np.sqrt(variance[first] * variance[second]))
