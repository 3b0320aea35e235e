"""Builds the figure up from a base, triangle by triangle, which gives the side conditions.

A triangle on one known side adds a point. A triangle on two known sides adds a line, and so one
condition: the ratio of those two sides is known twice. Each such condition holds a line that none
before it does, which makes them independent. Once every line is built, they are complete.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations

from ..arrays import Floats
from ..progress import Progress
from ..readings.station_angles import Link, Node, path_to, search
from .sights import Angle, Line, Sights
from .triangles import Triangle

FLATTEST = 1e-4  # the smallest sine that a triangle may have: 21″
_WEAK = (0.1, 0.02, 0.002)  # triangles with a sine below these wait for better ones
_UNIT = "unit"  # the node through which the bases know each other's lengths


@dataclass(frozen=True)
class Ratio:
    """factor · Π sin(above) / Π sin(below)."""

    above: tuple[Angle, ...] = ()
    below: tuple[Angle, ...] = ()
    factor: float = 1.0

    def logarithm(self, values: Floats, coefficients: Floats) -> float:
        """Its derivatives, ± cot of each angle, are added to `coefficients`."""
        total = math.log(self.factor)
        for angles, power in ((self.above, 1), (self.below, -1)):
            for angle in angles:
                size = angle.at(values)
                sine = math.sin(size) or 1e-300
                total += power * math.log(abs(sine))
                for value, sign in angle.terms:
                    coefficients[value] += power * sign * math.cos(size) / sine
        return total


@dataclass(frozen=True)
class SideCondition:
    """`ratio` must be 1."""

    kind: str  # side (around a pole), chain (of triangles) or base (from one to another)
    points: tuple[int, ...]  # for a side condition, the pole comes first
    ratio: Ratio

    def linearise(self, values: Floats, coefficients: Floats) -> float:
        return self.ratio.logarithm(values, coefficients)


@dataclass(frozen=True)
class Step:
    """The ray from `station` to `target` is that to `back`, turned and scaled."""

    station: int
    back: int
    target: int
    turn: Angle
    ratio: Ratio


class Figure:
    def __init__(self, sights: Sights, triangles: list[Triangle], progress: Progress) -> None:
        usable = [triangle for triangle in triangles if triangle.strength >= FLATTEST]
        self._on_line: dict[Line, list[Triangle]] = defaultdict(list)
        for triangle in usable:
            for line in triangle.lines:
                self._on_line[line].append(triangle)
        self.on_fixed_points = any(base in self._on_line for base in sights.bases)
        self.bases = sights.bases if self.on_fixed_points else []
        if usable and not self.on_fixed_points:
            self.bases = min(usable, key=lambda t: _rank(t, None)).lines[:1]
        self.points = set(sights.fixed) if self.on_fixed_points else {*sum(self.bases, ())}
        self.lines: set[Line] = set()
        self.steps: list[Step] = []
        self.conditions: list[SideCondition] = []
        self._ratios: dict[Node, list[Link]] = defaultdict(list)
        self._waiting: list[tuple[tuple[float, ...], int, Triangle]] = []
        self._queued = 0
        for a, b in self.bases:
            self._know((a, b))
            if self.on_fixed_points:
                self._relate(_UNIT, (a, b), Ratio(factor=abs(sights.fixed[a] - sights.fixed[b])))
        while self._waiting:
            progress.step(min(len(self.steps) / len(sights.sighted), 1))
            self._build(heapq.heappop(self._waiting)[2])

    def _know(self, line: Line) -> None:
        self.lines.add(line)
        for triangle in self._on_line.get(line, ()):
            missing = [side for side in triangle.lines if side not in self.lines]
            if missing:
                rank = _rank(triangle, missing[0] if len(missing) == 1 else None)
                self._queued += 1
                heapq.heappush(self._waiting, (rank, self._queued, triangle))

    def _build(self, triangle: Triangle) -> None:
        known = [line for line in triangle.lines if line in self.lines]
        if len(known) == 3:
            return
        if len(known) == 2:
            self.conditions.append(self._condition(triangle, *known))
        elif self.points.issuperset(triangle.angles):
            return
        self.points.update(triangle.angles)
        for first, second in combinations(triangle.lines, 2):
            self._relate(first, second, _sine_rule(triangle, first, second))
        for line in triangle.lines:
            if line not in self.lines:
                station, back = known[0] if known[0][0] in line else known[0][::-1]
                turn, ratio = triangle.turn(station, back), _sine_rule(triangle, known[0], line)
                self.steps.append(Step(station, back, sum(line) - station, turn, ratio))
                self._know(line)

    def _condition(self, triangle: Triangle, first: Line, second: Line) -> SideCondition:
        """From the first side to the second through the figure, and back through the triangle."""
        (pole,) = set(first) & set(second)
        kind = "side"
        tree = search(self._ratios, first, second, lambda link: pole in _ends(link.end))
        if second not in tree:
            tree = search(self._ratios, first, second)
        path = path_to(tree, second)
        if any(pole not in _ends(link.end) for link in path):
            kind = "base" if any(link.end == _UNIT for link in path) else "chain"
        ratios = [*(link.step for link in path), _sine_rule(triangle, second, first)]
        product = Ratio(
            tuple(angle for ratio in ratios for angle in ratio.above),
            tuple(angle for ratio in ratios for angle in ratio.below),
            math.prod(ratio.factor for ratio in ratios),
        )
        points = [pole, *first, *(point for link in path for point in _ends(link.end))]
        return SideCondition(kind, tuple(dict.fromkeys(points)), product)

    def _relate(self, first: Node, second: Node, ratio: Ratio) -> None:
        """`ratio` is the second's length over the first's."""
        self._ratios[first].append(Link(first, second, ratio))
        inverse = Ratio(ratio.below, ratio.above, 1 / ratio.factor)
        self._ratios[second].append(Link(second, first, inverse))


def _ends(node: Node) -> tuple[int, ...]:
    return node if isinstance(node, tuple) else ()


def _sine_rule(triangle: Triangle, first: Line, second: Line) -> Ratio:
    return Ratio((triangle.opposite(second),), (triangle.opposite(first),))


def _rank(triangle: Triangle, closing: Line | None) -> tuple[float, ...]:
    """Well-shaped triangles first, lines before points, and then the fewest terms."""
    terms = sum(len(a.terms) for p, a in triangle.angles.items() if not closing or p in closing)
    weakness = sum(triangle.strength < limit for limit in _WEAK)
    return weakness, closing is None, terms, -triangle.strength
