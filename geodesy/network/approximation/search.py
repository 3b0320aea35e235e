"""Straightens a start that a mistake has bent, looking only at the part around each misfit.

A wrong value that went into the start fits there, and good values miss where the bent part meets
the rest. In a traverse that can be far from the mistake.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints, line_key, select
from ...measurements import Kind
from .completion import Layout
from .mistakes import Guess, Trials, Yardstick, penalties
from .votes import Votes

_FIRST_WINDOW = 30  # points
_SMALL = 800  # votes: up to these the first window is the whole network
FULL_EFFORT = 30_000  # points located in the whole search
TRIAL_EFFORT = 1500  # for a network that is itself a guess, and most likely a wrong one
_LEAD = 0.5  # in votes that are off: by which a less likely guess must beat a likelier one
_GUESSES = 3  # that are tried on the whole network, for each misfit


@dataclass(frozen=True)
class _Belief:
    """The data with the guesses so far applied, and the start that follows from them."""

    votes: Votes
    known: Floats
    shunned: Bools
    layout: Layout
    strains: Floats  # by vote; zero if it is shunned or cannot be judged

    @property
    def cost(self) -> float:
        return float(penalties(self.strains).sum())

    @property
    def bent(self) -> bool:
        return bool((self.strains > 1).any())


def straightened(
    votes: Votes, known: Floats, layout: Layout, yardstick: Yardstick, effort: int
) -> Layout:
    """The layout that leaves the fewest votes off. The `known` coordinates are kept in it."""
    strains = np.nan_to_num(yardstick.strains(votes, layout.coordinates))
    belief = _Belief(votes, known, np.zeros(len(votes), dtype=bool), layout, strains)
    if not belief.bent:
        return layout
    limit = yardstick.completion.effort + effort
    telling = ~_side_shots(votes, known)
    unseen = telling.copy()
    while (unseen & (belief.strains > 1)).any() and yardstick.completion.effort < limit:
        seed = int(np.argmax(belief.strains * unseen))
        live = telling & ~belief.shunned
        if (freed := _without_control(belief, live, seed, yardstick)) is not None:
            belief = freed
            continue
        rows, points, trials = _window(belief, live, seed, yardstick, limit)
        best = belief
        for guess in trials.better()[:_GUESSES]:
            retry = _restarted(belief, _renumbered(guess, votes, rows, points), points, yardstick)
            if retry.cost < best.cost - _LEAD * (best is not belief):
                best = retry
            if not (best.strains[rows] > 1).any() and not (len(guess.released) and best.bent):
                break
        if best is belief:
            unseen[rows] = False
        belief = best
        unseen[seed] = False
    return replace(
        belief.layout, coordinates=np.where(np.isnan(known), belief.layout.coordinates, known)
    )


def _side_shots(votes: Votes, known: Floats) -> Bools:
    """The votes for new points that one sight reaches. They cannot contradict anything."""
    size = len(known)
    ends = np.divmod(np.unique(line_key(votes.station, votes.target, size)), size)
    single = np.bincount(np.concatenate(ends), minlength=size) == 1
    for kinds in (
        (Kind.DIRECTION, Kind.AZIMUTH),
        (Kind.DISTANCE, Kind.SLOPE_DIST),
        (Kind.ZENITH, Kind.DH),
    ):
        single &= votes.count_at_points(votes.of_kind(*kinds), size) < 2
    single &= votes.count_at_points(votes.kind == Kind.ANGLE, size) == 0
    return votes.touching(single & np.isnan(known).all(axis=1))


def _without_control(
    belief: _Belief, live: Bools, seed: int, yardstick: Yardstick
) -> _Belief | None:
    """If the misfit is only that of one control point, which several stations see elsewhere.

    A window would have to reach two further control points to show that.
    """
    votes, size = belief.votes, len(belief.known)
    if live.sum() <= _SMALL:
        return None
    inside = _widened(votes, live, _ends(votes, seed, size), _FIRST_WINDOW)
    off, held = belief.strains > 1, ~np.isnan(belief.known[:, 0])
    trouble = votes.count_at_points(off & votes.in_plane, size) * (inside & held)
    point = int(np.argmax(trouble))
    witnesses = np.unique(votes.station[live & (votes.target == point)])
    if not trouble[point] or len(witnesses) < 3 or held.sum() < 3:
        return None
    guess = Guess(released=3 * point + np.arange(2))
    retry = _moved(belief, guess, np.flatnonzero(inside), yardstick)
    if retry is None:
        return None
    # Where the point has stayed, the new start has only undone another mistake.
    listed = np.where(np.isnan(belief.known), retry.layout.coordinates, belief.known)
    missed = yardstick.strains(votes, listed)[votes.target == point] > 1
    return retry if missed.sum() > 2 else None


def _ends(votes: Votes, row: int, size: int) -> Bools:
    return votes.count_at_points(np.arange(len(votes)) == row, size) > 0


def _window(
    belief: _Belief, live: Bools, seed: int, yardstick: Yardstick, limit: int
) -> tuple[Ints, Ints, Trials]:
    """The votes and points around `seed`, as far out as it takes to hold a contradiction."""
    votes, size = belief.votes, len(belief.known)
    inside = _ends(votes, seed, size)
    wanted = _FIRST_WINDOW if live.sum() > _SMALL else size + 1
    while True:
        inside = _widened(votes, live, inside, wanted)
        rows, points = np.flatnonzero(live & ~votes.touching(~inside)), np.flatnonzero(inside)
        number = np.append(np.cumsum(inside) - 1, -1)
        near = select(votes, rows)
        near = replace(
            near,
            station=number[near.station],
            target=number[near.target],
            backsight=number[near.backsight],
        )
        present = belief.layout.coordinates[points]
        trials = Trials(near, belief.known[points], present, yardstick, limit)
        if trials.plain.off.any() or len(points) < wanted or yardstick.completion.effort >= limit:
            return rows, points, trials
        wanted *= 2


def _widened(votes: Votes, live: Bools, inside: Bools, wanted: int) -> Bools:
    """With further points up to the number `wanted`, ring by ring and the best tied first."""
    inside = inside.copy()
    while (room := wanted - int(inside.sum())) > 0:
        ties = votes.count_at_points(live & votes.touching(inside), len(inside)) * ~inside
        ring = np.flatnonzero(ties)
        if not len(ring):
            break
        inside[ring[np.argsort(-ties[ring], kind="stable")[:room]]] = True
    return inside


def _renumbered(guess: Guess, votes: Votes, rows: Ints, points: Ints) -> Guess:
    """From the numbers of a window to those of the network."""
    slots = 3 * points[guess.released // 3] + guess.released % 3
    shunned = rows[guess.shunned]
    if guess.entire:
        shunned = np.flatnonzero(np.isin(votes.occupation, votes.occupation[shunned]))
    return Guess(shunned, slots, tuple(rows[sight] for sight in guess.swapped))


def _restarted(belief: _Belief, guess: Guess, points: Ints, yardstick: Yardstick) -> _Belief:
    """With the guess applied. In a large network it moves only `points`, if that is enough."""
    if len(belief.known) > 10 * len(points) and (retry := _moved(belief, guess, points, yardstick)):
        return retry
    everything = np.ones(len(belief.known), dtype=bool)
    return _recomputed(belief, guess, everything, np.ones(len(belief.votes), dtype=bool), yardstick)


def _moved(belief: _Belief, guess: Guess, points: Ints, yardstick: Yardstick) -> _Belief | None:
    """With `points` and their side shots computed anew, if they then fit the rest."""
    votes, moving = belief.votes, np.isin(np.arange(len(belief.known)), points)
    moving[votes.target[_side_shots(votes, belief.known) & moving[votes.station]]] = True
    rows = np.isin(votes.station, votes.station[votes.touching(moving)])
    retry = _recomputed(belief, guess, moving, rows, yardstick)
    return None if (retry.strains[rows] > 1).any() else retry


def _recomputed(
    belief: _Belief, guess: Guess, moving: Bools, rows: Bools, yardstick: Yardstick
) -> _Belief:
    """With the guess applied, and the `moving` points computed from the votes `rows`."""
    votes, known, shunned = guess.applied(belief.votes, belief.known)
    shunned, before = shunned | belief.shunned, belief.layout
    held = Layout.of(known)
    if not moving.all():
        held = Layout(np.where(moving[:, None], known, before.coordinates), before.doubts)
    yardstick.completion.effort += len(votes) // 50  # for judging them all
    layout = yardstick.completion.complete(select(votes, rows), held, shunned[rows])
    # A point that only the mistake had placed stays, so that its votes can be seen to miss.
    lost = np.isnan(layout.coordinates)
    doubts = replace(layout.doubts, tried=layout.doubts.tried | (lost[:, 0] & before.doubts.tried))
    layout = Layout(np.where(lost, before.coordinates, layout.coordinates), doubts)
    strains = np.nan_to_num(yardstick.strains(votes, layout.coordinates)) * ~shunned
    return _Belief(votes, known, shunned, layout, strains)
