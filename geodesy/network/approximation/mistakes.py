"""Which one mistake bent a start: it is computed again for each guess, and the best fit is kept."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations

import numpy as np

from ...arrays import Bools, Floats, Ints, group_sum
from ...measurements import Kind
from .completion import Completion, Layout
from .misses import misses
from .votes import Votes

_OFF = 5e-3  # a miss that no chain of good sights explains, relative to the length of the sight
_HEIGHTS = 2.5  # how much closer heights fit: no error of bearing swings them
_MISTAKE = 0.35  # the cost of one mistake, where a vote that is off for no reason costs 1
_CLOSE = 0.05  # a difference of costs that means nothing
_NOISE = 0.0015  # the cost of a good vote, at most
_FEW_TARGETS = 5  # up to which a station's sights are all doubted, and not only those that miss


@dataclass(frozen=True)
class Yardstick:
    """Turns misses into strains, which are above 1 where a vote is off."""

    completion: Completion
    shortest: float  # see `misses`
    slack: float  # at least 1: more where the known coordinates are only rough

    def strains(self, votes: Votes, coordinates: Floats) -> Floats:
        miss = misses(votes, coordinates, self.completion.plane, self.shortest)
        vertical = votes.of_kind(Kind.ZENITH, Kind.DH, Kind.D_HEIGHT)
        return miss * np.where(vertical, _HEIGHTS, 1.0) / (_OFF * self.slack)


def penalties(strains: Floats) -> Floats:
    """From 0 for a vote that fits to 1 for one that is far off, however far."""
    return np.minimum(np.log1p((2.5 * strains) ** 2) / math.log1p(25.0**2), 1.0)


def _nothing() -> Ints:
    return np.zeros(0, dtype=np.int64)


@dataclass(frozen=True)
class Guess:
    """What may be wrong. The numbers are those of votes, and of slots in the flat coordinates."""

    shunned: Ints = field(default_factory=_nothing)
    released: Ints = field(default_factory=_nothing)  # known coordinates, to be computed instead
    swapped: tuple[Ints, ...] = ()  # the votes for two targets whose names were exchanged
    entire: bool = False  # it shuns whole occupations, also beyond the votes at hand

    def applied(self, votes: Votes, known: Floats) -> tuple[Votes, Floats, Bools]:
        """The votes and known coordinates if it is true, and which votes to shun."""
        known, shunned = known.copy(), np.zeros(len(votes), dtype=bool)
        known.flat[self.released], shunned[self.shunned] = np.nan, True
        if self.swapped:
            (first, second), target = self.swapped, votes.target.copy()
            target[first], target[second] = target[second[0]], target[first[0]]
            votes = replace(votes, target=target)
        return votes, known, shunned


@dataclass(frozen=True)
class Outcome:
    guess: Guess
    off: Bools  # by vote
    cost: float
    explained: bool  # no vote is off but those that were shunned


class Trials:
    """Guesses at the mistake among a few votes, which start from the `known` coordinates alone."""

    def __init__(
        self, votes: Votes, known: Floats, present: Floats, yardstick: Yardstick, limit: int
    ) -> None:
        """`present` is the start to beat. Guessing ends when the effort reaches `limit`."""
        self.votes, self.known, self.yardstick, self.limit = votes, known, yardstick, limit
        self._occupation = np.unique(votes.occupation, return_inverse=True)[1]
        layout = self._layout(Guess())
        self._judged = ~np.isnan(yardstick.strains(votes, layout))
        self.plain = self._judge(Guess(), layout)
        self.present = self._judge(Guess(), present)

    def better(self) -> list[Guess]:
        """The guesses that beat the present start, the best first."""
        outcomes = [self.plain]
        search = self._outcomes()
        while self.yardstick.completion.effort < self.limit and not self._settled(outcomes[-1]):
            if (outcome := next(search, None)) is None:
                break
            outcomes.append(outcome)
        # In a tie the whole station goes first: it may have further sights beyond these votes.
        outcomes.sort(key=lambda outcome: outcome.cost - outcome.guess.entire * _CLOSE / 5)
        return [o.guess for o in outcomes if o.cost < self.present.cost - _CLOSE]

    def _settled(self, outcome: Outcome) -> bool:
        """Nothing can do better than one wrong value."""
        least = _MISTAKE + _NOISE * len(self.votes)
        return any(o.off.sum() < 2 and o.cost < least for o in (outcome, self.present))

    def _outcomes(self) -> Iterator[Outcome]:
        """Whole stations are tried first: if that cures nothing, no sight of theirs will."""
        votes = self.votes
        trouble = votes.count_at_points(self.present.off | self.plain.off, len(self.known))
        yield from map(self._tried, self._control(trouble > 0))
        uncured, cured = [], False
        for rows in self._stations(trouble):
            yield (outcome := self._tried(Guess(rows, entire=True)))
            if outcome.explained:
                cured = True
                yield from map(self._tried, self._parts(outcome))
            else:
                uncured.append(outcome)
        yield from map(self._tried, self._control(trouble == 0))
        for outcome in sorted(uncured, key=lambda outcome: outcome.cost)[: 0 if cured else 2]:
            yield from map(self._tried, self._parts(outcome))

    def _stations(self, trouble: Ints) -> Iterator[Ints]:
        """The votes of each occupation, and of each station that has several."""
        station = self.votes.station
        for point in sorted(set(station.tolist()), key=lambda point: -trouble[point]):
            rows = np.flatnonzero(station == point)
            yield from _split(rows, self._occupation)
            yield rows

    def _control(self, among: Bools) -> Iterator[Guess]:
        """Known positions and heights, as long as enough others are left to hold the datum."""
        votes, size = self.votes, len(self.known)
        for rows, axes, datum in ((votes.in_plane, [0, 1], 2), (votes.in_height, [2], 1)):
            held = ~np.isnan(self.known[:, axes[0]]) & (votes.count_at_points(rows, size) > 0)
            for point in np.flatnonzero(held & among & (held.sum() > datum)).tolist():
                yield Guess(released=3 * point + np.array(axes))

    def _parts(self, station: Outcome) -> Iterator[Guess]:
        """Single values, sights, setups and exchanged names among the votes of one station."""
        votes, rows = self.votes, station.guess.shunned
        yield from map(Guess, _split(rows[votes.kind[rows] == Kind.DIRECTION], votes.setup))
        targets = np.unique(votes.target[rows])
        if len(targets) > _FEW_TARGETS:
            off = np.bincount(votes.target[rows], station.off[rows])
            targets = np.argsort(-off, kind="stable")[: min(np.count_nonzero(off), _FEW_TARGETS)]
        sights = [rows[votes.target[rows] == target] for target in targets]
        for sight in sights:
            yield from map(Guess, _split(sight, np.arange(len(votes))))
            yield Guess(sight)
        if (votes.backsight[rows] < 0).all():
            yield from (Guess(swapped=pair) for pair in combinations(sights, 2))

    def _tried(self, guess: Guess) -> Outcome:
        """A wrong guess can give a good start by luck. The votes it leaves off are then tried."""
        outcome = self._judge(guess, self._layout(guess))
        lucky = len(guess.shunned) and not outcome.explained
        if lucky and len(np.unique(self._occupation[outcome.off])) == 1:
            blamed = Guess(np.flatnonzero(outcome.off))
            other = self._judge(blamed, self._layout(blamed))
            if other.cost < outcome.cost + _CLOSE:
                return other
        return outcome

    def _layout(self, guess: Guess) -> Floats:
        votes, known, shunned = guess.applied(self.votes, self.known)
        completion = self.yardstick.completion
        completion.effort += 20 + len(votes) // 10  # what a trial costs beside locating points
        return completion.complete(votes, Layout.of(known), shunned).coordinates

    def _judge(self, guess: Guess, coordinates: Floats) -> Outcome:
        """Votes that are off at one occupation may share one cause, so they cost less."""
        votes, _, shunned = guess.applied(self.votes, self.known)
        strains = self.yardstick.strains(votes, coordinates)
        strains = np.where(np.isnan(strains), np.inf, strains)  # losing a point cures nothing
        strains[~self._judged] = 0.0
        penalty = group_sum(self._occupation, penalties(strains), 1)
        if guess.swapped:
            cost = penalty.sum() + _MISTAKE
        elif len(guess.released):  # a free point can hide more than a wrong value can
            cost = penalty.sum() + _MISTAKE + _CLOSE / 2
        else:
            worst = penalty.max()
            cost = penalty.sum() - worst + min(worst, _MISTAKE * math.sqrt(worst))
        return Outcome(guess, strains > 1, float(cost), not (strains > 1)[~shunned].any())


def _split(rows: Ints, label: Ints) -> list[Ints]:
    """The rows of each label, if they have more than one."""
    labels = np.unique(label[rows])
    return [rows[label[rows] == one] for one in labels] if len(labels) > 1 else []
