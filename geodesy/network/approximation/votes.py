"""One value for each sight. Repeats share their mistakes, so they must not outvote other sights."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...angles import signed
from ...arrays import Bools, Floats, Ints, concatenated, group_any, opens_run, pair_key, select
from ...measurements import Kind, Measurements
from ...readings.means import GROSS, typical_values

_APART = 0.02  # by which two readings of a length may differ, beside a thousandth of it


@dataclass(frozen=True)
class Votes(Measurements):
    occupation: Ints  # the same for what was measured in one stay at a station


def votes_of(values: Measurements) -> Votes:
    """The median of each sight's repeats. Repeats that disagree without a majority are two votes.

    Rounds of directions at one station become one setup.
    """
    columns = {name: getattr(values, name) for name in Measurements.__dataclass_fields__}
    votes = Votes(**columns, occupation=_occupations(values))
    votes = select(votes, votes.target >= 0)
    if not len(votes):
        return votes
    return _without_repeats(_rounds_joined(_without_repeats(votes)))


def _occupations(values: Measurements) -> Ints:
    """Runs of rows at one station. A later run with the same targets only repeats the first."""
    if not len(values):
        return values.station
    opens = opens_run(values.station)
    run, size = np.cumsum(opens) - 1, int(values.target.max()) + 2
    owner, target = np.divmod(np.unique(pair_key(run, values.target + 1, size)), size)
    fingerprint = np.bincount(owner, np.random.default_rng(0).integers(1, 2**30, size)[target])
    return _numbered(values.station[opens], np.unique(fingerprint, return_inverse=True)[1])[run]


def _numbered(*columns: Ints) -> Ints:
    """0, 1, 2 ... for each distinct combination. No column is below −1."""
    key = np.zeros(len(columns[0]), dtype=np.int64)
    for column in columns:
        size = int(column.max(initial=0)) + 2
        if int(key.max(initial=0)) * size > 2**61:
            key = np.unique(key, return_inverse=True)[1]
        key = pair_key(key, column + 1, size)
    return np.unique(key, return_inverse=True)[1]


def _without_repeats(votes: Votes) -> Votes:
    circle = np.where(votes.kind == Kind.DIRECTION, votes.setup, votes.occupation)
    lift = (votes.ht - votes.hi) * votes.of_kind(Kind.ZENITH, Kind.SLOPE_DIST)
    lifts = np.unique(lift, return_inverse=True)[1]
    sight = _numbered(votes.station, circle, votes.kind, votes.target, votes.backsight, lifts)
    if sight.max() + 1 == len(votes):
        return votes
    agrees = _agrees(votes, sight)
    kept = agrees | (2 * np.bincount(sight, agrees) <= np.bincount(sight))[sight]
    votes, vote = select(votes, kept), _numbered(sight[kept], ~agrees[kept])
    first = np.sort(np.unique(vote, return_index=True)[1])
    merged = replace(votes, value=_medians(votes, vote), face_two=np.zeros(len(votes), dtype=bool))
    return select(merged, first)


def _medians(votes: Votes, sight: Ints) -> Floats:
    """For each value, the median of its sight."""
    medians = votes.value.copy()
    for circular in (True, False):
        rows = (votes.kind <= Kind.AZIMUTH) == circular
        if rows.any():
            group = np.unique(sight[rows], return_inverse=True)[1]
            typical = typical_values(group, votes.value[rows], votes.face_two[rows], circular)
            medians[rows] = typical[group]
    return medians


def _agrees(votes: Votes, sight: Ints) -> Bools:
    offset = votes.value - _medians(votes, sight)
    by_length = np.abs(offset) < _APART + 1e-3 * np.abs(votes.value)
    return np.where(votes.angular, np.abs(signed(offset)) < GROSS, by_length)


def _rounds_joined(votes: Votes) -> Votes:
    """Setups that share their two commonest targets, and agree, are turned onto one zero.

    A round that disagrees is left out if the others outvote it, and else stays a setup of its own.
    """
    rows = votes.kind == Kind.DIRECTION
    setups = np.unique(pair_key(votes.setup[rows], votes.station[rows], votes.station.max() + 1))
    if len(setups) == len(np.unique(votes.station[rows])):
        return votes
    sets = select(votes, rows)
    setup, line = _numbered(sets.setup), _numbered(sets.station, sets.target)
    order = np.lexsort((sets.target, -np.bincount(line)[line], setup))
    starts = np.flatnonzero(opens_run(setup[order]))
    zero, second = order[starts], order[starts + (np.bincount(setup) > 1)]
    series = _numbered(sets.occupation[zero], sets.target[zero], sets.target[second])
    turned = replace(sets, value=signed(sets.value - sets.value[zero][setup]))
    sight = _numbered(series[setup], sets.target)
    agrees = _agrees(turned, sight)
    agreeing = np.bincount(sight, agrees)
    confirmed = (agreeing > 1) & (2 * agreeing > np.bincount(sight))
    dissents = group_any(setup, ~agrees, len(zero))[setup]
    needed = group_any(setup, ~confirmed[sight], len(zero))[setup]
    # Where every round strays somewhere, none can be spared.
    needed |= group_any(setup, ~group_any(sight, ~dissents, len(agreeing))[sight], len(zero))[setup]
    joined = np.where(dissents, len(zero) + setup, series[setup])
    kept = select(replace(turned, setup=joined), ~dissents | needed)
    return concatenated(kept, select(votes, ~rows))
