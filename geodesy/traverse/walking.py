"""From the known points outward: each traverse in turn, then the side shots."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..angles import signed
from ..arrays import Bools, Floats, Ints
from ..messages import SurveyError, tr
from ..plane import Plane, from_complex, to_complex
from ..progress import Progress
from ..survey import Points, Role
from .closure import Method, carry
from .judging import Misclosure, Tolerances, Traverse, linear_misclosures
from .linear import Linear, variants
from .means import DISAGREES, NORTH, Means, Turn
from .orientation import Orientation, ShortSight, mean_bearing, short_sight
from .routes import Graph, Shape

MAX_SIDES = 1000  # of one traverse
MAX_TERMS = 30_000_000  # derivatives kept: about 4,000 stations that all hang on each other


@dataclass(frozen=True)
class Step:
    """A traverse, or the side shots of a circle."""

    new: Ints
    stations: list[int]  # the known ones, where it is oriented
    parents: list[int]  # those, and their targets


class Walk:
    """Arrays run over the points, and are blank for those not reached."""

    def __init__(
        self, points: Points, means: Means, stations: Ints, plane: Plane, orientation: Orientation
    ) -> None:
        self.points, self.means, self.plane, self.orientation = points, means, plane, orientation
        size = len(points)
        self.control = points.placed & np.isin(points.role, [Role.FIXED, Role.WEIGHTED])
        self.place = np.full(size, np.nan, dtype=complex)
        self.covariance = np.full((size, 3), np.nan)  # east, north, mixed
        self.number = np.zeros(size, dtype=np.int64)  # of the traverse that gave the point
        self.checked = self.control.copy()
        self.suspect = np.zeros(size, dtype=bool)  # it lies on, or hangs on, a failed traverse
        self.shot = np.zeros(size, dtype=bool)
        self.spent = np.zeros(means.source_count + 2 * size + 1, dtype=bool)  # by source
        self.traverses: list[Traverse] = []
        self.short_sights: dict[int, ShortSight] = {}  # by station
        self._steps: list[Step] = []
        self._known: dict[int, Linear] = {}
        self._terms = 0
        self.graph = Graph(means, stations, self.control, self._known)
        self._hold_control()

    @property
    def reached(self) -> Bools:
        return ~np.isnan(self.place)

    @property
    def served(self) -> Bools:
        """The targets whose readings were used, be it only to pass on a direction."""
        means = self.means
        spent = self.spent[means.source] & (means.source >= 0)
        spent |= (means.source < 0) & np.isin(means.circle, means.circle[spent])
        return np.isin(np.arange(len(self.points)), means.target[spent])

    def hanging_on(self, marked: Bools) -> Bools:
        """These points, and all that were computed from them."""
        marked = marked.copy()
        for step in self._steps if marked.any() else ():
            marked[step.new] |= marked[step.parents].any()
        return marked

    def oriented_at(self, stations: list[int]) -> Bools:
        """The points that depend on the orientation at any of these stations."""
        turned, among = np.zeros(len(self.points), dtype=bool), set(stations)
        for step in self._steps:
            if not among.isdisjoint(step.stations):
                turned[step.new] = True
        return self.hanging_on(turned)

    def follow(self, route: list[int], method: Method, tolerances: Tolerances) -> None:
        """Computes a route that starts on a known point. The points within it are new."""
        means, count, closes = self.means, len(route) - 1, route[-1] in self._known
        turns, parents = self._turns(route)
        gaps = [k for k, turn in enumerate(turns) if turn is None]
        shape = self._shape(route, gaps)
        sharing = np.array([bool(turn and turn.measured) for turn in turns])
        ends = [self._known[route[0]], self._known[route[-1] if closes else route[0]]]
        angles = [turn.angle if turn else Linear.exact(0.0) for turn in turns]
        parts = [*ends, *angles, *(means.side(*leg) for leg in zip(route, route[1:]))]
        self._reserve(route, parts)
        sources, table = variants(parts)
        beta, sides = table[2 : count + 3].real, table[count + 3 :].real
        carried = carry(table[0], table[1] if closes else None, beta, sides, gaps, sharing, method)

        angular = along = across = linear = Misclosure()
        if not gaps and sharing.any():
            limit = tolerances.angular and tolerances.angular * math.sqrt(sharing.sum())
            angular = Misclosure.of(carried.angular, limit)
        if closes:
            along, across, linear = linear_misclosures(
                carried.linear, carried.places[:, 0], float(sides[:, 0].sum()), tolerances
            )
        traverse = Traverse(
            route=np.array(route),
            shape=shape,
            angles=beta[:, 0].copy(),
            sharing=sharing,
            gaps=gaps,
            sides=sides[:, 0].copy(),
            bearings=carried.bearings[:, 0].copy(),
            offset=complex(carried.linear[0]),
            angular=angular,
            along=along,
            across=Misclosure() if shape == Shape.UNORIENTED else across,
            linear=linear,
        )
        self.traverses.append(traverse)
        new = route[1 : count + 1 - closes]
        places = carried.places[1 : len(new) + 1]
        self._settle(new, places[:, 0], sources, places[:, 1:] - places[:, :1])
        self.number[new] = len(self.traverses)
        self.checked[new] = closes and self.checked[parents].all()
        self.suspect[new] = traverse.failed or self.suspect[parents].any()
        self._steps.append(Step(np.array(new, dtype=np.int64), [route[0], route[-1]], parents))

    def shoot(self, stations: Bools, progress: Progress) -> None:
        """The side shots from these stations, a circle at a time."""
        means, side = self.means, np.full(len(self.points) + 1, -1)
        for ends in (means.low, means.high):
            side[ends] = np.where(self.graph.leaf[ends], np.arange(len(ends)), side[ends])
        side[:-1][self.reached] = -1
        own = side[means.target]
        rows = np.flatnonzero((own >= 0) & (stations & self.reached)[means.station])
        rows = rows[
            means.low[own[rows]] + means.high[own[rows]] == (means.station + means.target)[rows]
        ]
        for i in rows[means.repeated[rows]].tolist():  # read in several circles
            progress.check()
            station, target = int(means.station[i]), int(means.target[i])
            turn, marks = self._bearing(station, target)
            if turn and not self.shot[target]:
                self._polar(station, turn.angle, marks, np.array([i]), own[[i]], 0.0)
        rows = rows[~means.repeated[rows]]
        rows = rows[np.argsort(means.circle[rows], kind="stable")]
        for shots in np.split(rows, np.flatnonzero(np.diff(means.circle[rows])) + 1):
            progress.check()
            for i in shots[:1].tolist():
                station = int(means.station[i])
                turn, marks = self._bearing(station, int(means.target[i]))
                if turn:
                    self._polar(station, turn.angle - means.reading(i), marks, shots, own[shots], 1)

    def _polar(
        self, station: int, zero: Linear, marks: list[int], shots: Ints, sides: Ints, read: float
    ) -> None:
        """z = z₀ + s·exp(i(o + r)). Without `read`, `zero` is the bearing itself."""
        means, target = self.means, self.means.target[shots]
        sources, table = variants([self._known[station], zero])
        shift, swing = table[:, 1:] - table[:, :1]
        ray = np.exp(1j * (zero.value + read * means.value[shots]))
        lever = 1j * means.length[sides] * ray
        # Independent parts: the swing, what it leaves of the station's shift, and the shot's own.
        size = float(np.linalg.norm(swing))
        common = shift @ swing.real / size if size else 0.0
        rest = shift - common * swing.real / size if size else shift
        own = [common + lever * size, lever * read * means.sd[shots], ray * means.sd_length[sides]]
        self.covariance[target] = self._squares(np.column_stack(own)) + self._squares(rest[None])
        self.place[target] = self.place[station] - 1j * lever
        self.shot[target], self.number[target] = True, self.number[station]
        self.suspect[target] = self.suspect[[station, *marks]].any()
        self._steps.append(Step(target, [station], [station, *marks]))
        self.spent[np.r_[sources, sides, means.source[shots]]] = True

    def _turns(self, route: list[int]) -> tuple[list[Turn | None], list[int]]:
        """The angles β₀ … βₙ, and the points on which the traverse rests."""
        means, start, end = self.means, route[0], route[-1]
        inner = [
            means.angle(point, back, ahead) if means.linked(point, back, ahead) else None
            for back, point, ahead in zip(route, route[1:], route[2:])
        ]
        first, parents = self._bearing(start, route[1])
        if end not in self._known:
            return [first, *inner, None], [start, *parents]
        last, marks = self._bearing(end, route[-2])
        if start == end and first and last and means.linked(start, route[-2], route[1]):
            ring = means.angle(start, route[-2], route[1])
            # The angle that ties a ring to its orientation is no part of the ring's misclosure.
            tied = first.direct and last.direct and first.measured and last.measured
            if ring.direct and not tied:
                if (first.direct and not (last.direct and first.measured)) or not last.direct:
                    last = Turn(first.angle - ring.angle, False, ring.measured)
                    first = Turn(first.angle, True, False)
                else:
                    first = Turn(last.angle + ring.angle, False, ring.measured)
                    last = Turn(last.angle, True, False)
        if last:
            last = Turn(Linear.exact(0.0) - last.angle, last.direct, last.measured)
        return [first, *inner, last], [start, end, *parents, *marks]

    def _bearing(self, station: int, toward: int) -> tuple[Turn | None, list[int]]:
        """The mean over the known targets, and which those were.

        Targets read on the same circle go before others, and given points before computed ones.
        """
        found = []
        for mark in self.graph.references(station, toward):
            if mark == NORTH or abs(self.place[mark] - self.place[station]) > 1e-6:
                turn = self.means.angle(station, mark, toward)
                found.append(((turn.direct, mark == NORTH or bool(self.control[mark])), mark, turn))
        if not found:
            return None, []
        best = max(rank for rank, _, _ in found)
        turns = {mark: turn for rank, mark, turn in found if rank == best}
        bearings = [
            turn.angle + (self._known[mark] - self._known[station]).argument
            if mark != NORTH
            else turn.angle
            for mark, turn in turns.items()
        ]
        lengths = np.array([self._sight_metres(station, mark) for mark in turns])
        mean = mean_bearing(bearings, lengths, self.orientation)
        if self.orientation == Orientation.PLAIN and (
            short := short_sight(bearings, lengths, list(turns))
        ):
            self.short_sights.setdefault(station, short)
        if best[1] and len(bearings) > 1:
            misses = [bearing - mean for bearing in bearings]
            if any(abs(signed(miss.value)) > DISAGREES * miss.sd + 1e-9 for miss in misses):
                self.means.conflicts.add(station)
        measured = any(turn.measured for turn in turns.values())
        return Turn(mean, best[0], measured), [mark for mark in turns if mark != NORTH]

    def _sight_metres(self, station: int, mark: int) -> float:
        if mark == NORTH:
            return math.inf
        return float(abs(self.place[mark] - self.place[station])) * self.plane.metres

    def _shape(self, route: list[int], gaps: list[int]) -> Shape:
        last, ids = len(route) - 1, self.points.id
        if route[-1] not in self._known:
            if gaps == [last]:
                return Shape.DEAD
            gaps = gaps[:-1]
        elif not gaps:
            return Shape.CLOSED if route[0] == route[-1] else Shape.CONNECTED
        elif len(gaps) == 1:
            return Shape.ONE_END if gaps[0] in (0, last) else Shape.MEETING
        elif gaps == [0, last] and abs(self.place[route[0]] - self.place[route[-1]]) > 1e-6:
            return Shape.UNORIENTED
        raise Impassable(
            tr(
                "The route from {start} to {end} cannot be computed: it lacks the angle, or the "
                "sight to a known point, at {ids}.",
                start=ids[route[0]],
                end=ids[route[-1]],
                ids=", ".join(dict.fromkeys(ids[route][gaps])),
            )
        )

    def _reserve(self, route: list[int], parts: list[Linear]) -> None:
        self._terms += len(route) * len(np.unique(np.concatenate([p.sources for p in parts])))
        if len(route) - 1 > MAX_SIDES or self._terms > MAX_TERMS:
            raise SurveyError(
                tr(
                    "The traverse from {start} has more than {most} sides, or hangs on thousands "
                    "of other stations. Use Adjust network.",
                    start=self.points.id[route[0]],
                    most=MAX_SIDES,
                )
            )

    def _hold_control(self) -> None:
        points, means = self.points, self.means
        self.place[self.control] = to_complex(points.east, points.north, self.plane)[self.control]
        self.covariance[self.control] = 0.0
        sighted = np.unique(np.r_[means.low, means.high, means.station, means.target])
        for point in sighted[np.append(self.control, False)[sighted]].tolist():
            self._known[point] = Linear.exact(self.place[point])
            if points.role[point] == Role.WEIGHTED:
                sd = np.diag([points.sd_east[point], points.sd_north[point]])
                sources = means.source_count + 2 * point + np.arange(2)
                terms = to_complex(sd[0], sd[1], self.plane)[None]
                self._settle([point], self.place[[point]], sources, terms)

    def _settle(self, new: list[int], places: np.ndarray, sources: Ints, terms: np.ndarray) -> None:
        self.place[new], self.covariance[new] = places, self._squares(terms)
        self.spent[sources] = True
        for point, place, row in zip(new, places, terms):
            self._known[point] = Linear(place, sources, row)

    def _squares(self, terms: np.ndarray) -> Floats:
        east, north = from_complex(terms, self.plane)
        products = east * east, north * north, east * north
        return np.column_stack([product.sum(axis=1) for product in products])


class Impassable(SurveyError):
    """A route that lacks a side or an angle. Others may still be computed."""
