"""A set of points in one coordinate frame, which grows by the best-supported point first."""

from __future__ import annotations

import cmath
import heapq
from collections.abc import Container, Iterable
from itertools import islice

from ...progress import Progress
from .loci import DECISIVE, Arc, Circle, Location, Locus, Ray, locate
from .sights import Sights

_MOST_LOCI = 6  # of each sort
_TRIAL_POINTS = 12  # placed to see whether a doubtful point was right
_TRIAL_DEPTH = 4  # further doubtful points tried both ways: enough to close a wheel of seven


class Frame:
    def __init__(
        self,
        sights: Sights,
        progress: Progress,
        scaled: bool = True,
        north: bool = True,
        handed: bool = True,
    ) -> None:
        """Without `scaled`, `north` or `handed` it ignores distances, azimuths or all angles."""
        self.sights, self._progress = sights, progress
        self.scaled, self.north, self.handed = scaled, north, handed
        self.points: dict[int, complex] = {}  # in the order of placing
        self.doubtful: dict[int, Location] = {}  # two positions fit
        self.tried: set[int] = set()  # placed by trial, or from such a point: likely, not proven
        self.checks = 0  # how often more loci met than were needed
        self.barred: Container[int] = ()  # points not worth placing in this frame
        self._shaky: dict[int, Location] = {}  # placed only when nothing better is left
        self._rank: dict[int, int] = {}
        self._orientations: dict[int, complex] = {}
        self._swayed: set[int] = set()  # the bundles whose orientation rests on a trial
        self._seen: dict[int, list[int]] = {}  # the placed targets of each bundle
        self._support: dict[int, int] = {}
        self._queue: list[tuple[int, int, int]] = []
        self._pushes = 0
        self._hopeless: set[int] = set()  # doubtful, and tried both ways

    def add(self, points: dict[int, complex], tried: Iterable[int] = ()) -> None:
        """Points that are known together. Their bundles are oriented on all of them."""
        new = {point: z for point, z in points.items() if point not in self.points}
        self.tried.update(new.keys() & tried)
        for point, position in new.items():
            self._record(point, position)
        for count, point in enumerate(new):
            if not count % 1000:
                self._progress.check()
            self._spread(point)

    def transform(self, factor: complex) -> None:
        """Turns and scales the frame about its origin."""
        self.points = {point: z * factor for point, z in self.points.items()}
        self._orientations = {b: z * factor / abs(factor) for b, z in self._orientations.items()}
        self._call([*self.doubtful, *self._shaky])

    def reconsider(self) -> None:
        """After `scaled` or `north` has changed."""
        for point in list(self.points):
            self._spread(point)

    def grow(self) -> None:
        while True:
            self.advance()
            for point in [p for p in self.doubtful if p not in self._hopeless]:
                position = self._settle(point)
                if position is not None:
                    self.add({point: position}, () if self._chooses_hand() else [point])
                    break
                self._hopeless.add(point)
            else:
                return

    def orientation(self, bundle: int) -> complex | None:
        if self.sights.bundles[bundle].north and self.north:
            return 1 + 0j
        return self._orientations.get(bundle)

    def advance(self, most: int = -1) -> float:
        """Places what is certain, and returns the cost of its misses."""
        total = 0.0
        while most and (found := self._next()):
            point, location = found
            if self._rests_on_trial(point):
                self.tried.add(point)
            self._record(point, location.point)
            self._spread(point)
            total, most = total + location.cost, most - 1
        return total

    def _rests_on_trial(self, point: int) -> bool:
        sights = self.sights
        if not self.tried and not sights.tried:
            return False
        return (
            point in sights.tried
            or not self.tried.isdisjoint(sights.neighbours(point))
            or not self._swayed.isdisjoint(sights.towards[point])
        )

    def _chooses_hand(self) -> bool:
        """The first triangle of distances may lie on either side."""
        return not self.handed and len(self.points) == 2

    def _next(self) -> tuple[int, Location] | None:
        while self._queue:
            support, _, point = heapq.heappop(self._queue)
            if point in self.points or -support != self._support[point]:
                continue
            self._progress.check()
            self.sights.effort += 1
            location = locate(loci := self.loci(point))
            self.checks += location is not None and len(loci) > 2
            self.doubtful.pop(point, None)
            self._shaky.pop(point, None)
            self._hopeless.discard(point)
            if location is None:
                continue
            if location.rival is None and not location.shaky:
                return point, location
            (self._shaky if location.rival is None else self.doubtful)[point] = location
        return next(iter(self._shaky.items()), None)

    def _record(self, point: int, position: complex) -> None:
        self._rank[point] = len(self.points)
        self.points[point] = position
        self.doubtful.pop(point, None)
        self._shaky.pop(point, None)
        for bundle in self.sights.towards[point]:
            self._seen.setdefault(bundle, []).append(point)

    def _spread(self, point: int) -> None:
        """Orients what the new point allows, and calls up the points that it helps."""
        sights = self.sights
        if self.scaled:
            self._call(sights.distances[point])
        if not self.handed:
            return
        self._call(sights.bundles[bundle].station for bundle in sights.towards[point])
        for bundle in sights.at[point]:
            if self.orientation(bundle) is not None:
                self._call(sights.bundles[bundle].headings)
        stations = [sights.bundles[bundle].station for bundle in sights.towards[point]]
        for station in [point, *stations]:
            waiting = station in self.points
            while waiting:  # one bundle can orient another at the same station
                waiting = False
                for bundle in sights.at[station]:
                    if self.orientation(bundle) is None and (turn := self._orient(bundle)):
                        self._orientations[bundle], waiting = turn, len(sights.at[station]) > 1
                        if self.tried and (station in self.tried or self._rests_on_trial(station)):
                            self._swayed.add(bundle)
                        self._call(sights.bundles[bundle].headings)

    def _call(self, points: Iterable[int]) -> None:
        for point in points:
            if point not in self.points and point not in self.barred:
                self._support[point] = support = self._support.get(point, 0) + 1
                self._pushes += 1
                heapq.heappush(self._queue, (-support, self._pushes, point))

    def _bearing(self, station: int, target: int) -> complex | None:
        """Of a line that an oriented bundle at `station` holds."""
        for bundle in self.sights.at[station]:
            heading = self.sights.bundles[bundle].headings.get(target)
            if heading and (turn := self.orientation(bundle)):
                return turn * heading
        return None

    def _orient(self, index: int) -> complex | None:
        """From lines that are already sighted, if any: those carry no errors of position."""
        bundle = self.sights.bundles[index]
        station, headings = bundle.station, bundle.headings
        seen = self._seen.get(index, [])[: 2 * _MOST_LOCI]
        votes = [-b / headings[t] for t in seen if (b := self._bearing(t, station))]
        if len(self.sights.at[station]) > 1:
            shared = (b / h for t, h in headings.items() if (b := self._bearing(station, t)))
            votes += islice(shared, _MOST_LOCI)
        if station in self.points and (len(votes) < 3 or not _agree(votes)):
            lines = [(self.points[t] - self.points[station], headings[t]) for t in seen]
            lines.sort(key=lambda line: -abs(line[0]))
            by_position = [line / abs(line) / heading for line, heading in lines if line]
            if not votes or not _agree([*votes, *by_position[:1]], 0.02):
                votes += by_position
        return _consensus(votes) if votes else None

    def loci(self, point: int) -> list[Locus]:
        sights, points = self.sights, self.points
        loci: list[Locus] = []
        if self.handed:
            rays = {}
            for index in sights.towards[point]:
                bundle = sights.bundles[index]
                if bundle.station in points and (turn := self.orientation(index)):
                    rays[bundle.station] = Ray(
                        points[bundle.station], turn * bundle.headings[point]
                    )
                    if len(rays) == _MOST_LOCI:
                        break
            loci += rays.values()
            for index in sights.at[point][:_MOST_LOCI]:
                headings = sights.bundles[index].headings
                seen = self._seen.get(index, [])[:_MOST_LOCI]
                if seen and (turn := self.orientation(index) or self._orient(index)):
                    loci += [Ray(points[t], -turn * headings[t]) for t in seen if t not in rays]
                    continue
                pairs = zip(seen, seen[1:] + seen[:1] if len(seen) > 3 else seen[1:])
                loci += [
                    Arc(points[a], points[b], headings[b] / headings[a])
                    for a, b in pairs
                    if points[a] != points[b]
                ]
        if self.scaled:
            lengths = sights.distances[point].items()
            circles = (Circle(points[other], s) for other, s in lengths if other in points)
            loci += islice(circles, _MOST_LOCI)
        return loci

    def _settle(self, point: int) -> complex | None:
        """Goes on from each of the two positions, to see which one leads to a contradiction."""
        first, _, second, _ = self.doubtful[point]
        if second is None or self._chooses_hand():
            return first
        near = self.surroundings(point)
        # To the full depth: the right branch gathers misses too, and the wrong one may do so late.
        costs = [self._least_cost(near, {point: z}, _TRIAL_DEPTH) for z in (first, second)]
        if abs(costs[0] - costs[1]) <= 2 * DECISIVE + 2 * min(costs):
            return None
        return first if costs[0] < costs[1] else second

    def surroundings(self, point: int) -> dict[int, complex]:
        found, queue = {point}, [point]
        for reached in queue:
            fresh = [p for p in islice(self.sights.neighbours(reached), 40) if p not in found]
            queue += dict.fromkeys(fresh)
            found.update(fresh)
            if len(found) > 80:
                break
        return {
            p: self.points[p]
            for p in sorted(found & self.points.keys(), key=self._rank.__getitem__)
        }

    def trial(self, known: dict[int, complex], assumed: dict[int, complex]) -> Frame:
        """A small copy of the frame, ready to go on from `assumed`."""
        trial = Frame(self.sights, self._progress, self.scaled, self.north, self.handed)
        for point, position in known.items():
            trial._record(point, position)
            for bundle in self.sights.at[point]:
                if bundle in self._orientations:
                    trial._orientations[bundle] = self._orientations[bundle]
        trial.add(assumed)
        return trial

    def _least_cost(
        self, known: dict[int, complex], assumed: dict[int, complex], depth: int
    ) -> float:
        trial = self.trial(known, assumed)
        total = trial.advance(_TRIAL_POINTS)
        if not depth or not trial.doubtful:
            return total

        def age(point: int) -> list[int]:  # keeps the trials circling one hub, until they close
            return sorted(
                trial._rank.get(p, len(trial.points)) for p in self.sights.neighbours(point)
            )

        point = min(trial.doubtful, key=age)
        first, cost, second, _ = trial.doubtful[point]
        branches = (position for position in (first, second) if position is not None)
        return (
            total
            + cost
            + min(self._least_cost(trial.points, {point: z}, depth - 1) for z in branches)
        )


def _agree(votes: list[complex], within: float = 2e-3) -> bool:
    return all(abs(vote - votes[0]) < within for vote in votes)


def _consensus(votes: list[complex]) -> complex:
    """The mean of the votes around the one that lies closest to all the others."""
    if len(votes) == 1:
        return votes[0]
    middle = min(votes, key=lambda vote: sum(abs(vote - other) ** 0.5 for other in votes))
    return cmath.rect(1, cmath.phase(sum(vote for vote in votes if abs(vote - middle) < 3e-4)))
