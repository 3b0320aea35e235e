"""One point from the lines and circles on which it must lie.

Positions are complex numbers whose phase is the bearing. A miss is relative to the length of the
sight, so that angles and distances compare.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from itertools import combinations, islice
from typing import NamedTuple, Union

SHARP = 3e-4  # a miss that measuring and short chains of points explain
DECISIVE = 4.5  # the lead in cost by which one position beats another
_MOST_PAIRS = 15


class Ray(NamedTuple):
    origin: complex
    heading: complex  # of length one

    def miss(self, point: complex) -> tuple[float, complex]:
        """The miss, and its gradient."""
        line = (point - self.origin) or -1e-9 * self.heading
        return cmath.phase(line / self.heading), 1j / line.conjugate()


class Circle(NamedTuple):
    centre: complex
    radius: float

    def miss(self, point: complex) -> tuple[float, complex]:
        line = (point - self.centre) or 1e-9
        return abs(line) / self.radius - 1, line / abs(line) / self.radius


class Arc(NamedTuple):
    """From where `left` and `right` are seen under the angle `turn`."""

    left: complex
    right: complex
    turn: complex

    def miss(self, point: complex) -> tuple[float, complex]:
        left, right = point - self.left, point - self.right
        if min(abs(left), abs(right)) < 1e-6 * abs(self.left - self.right):
            return math.pi, 0j
        return cmath.phase(right / left / self.turn), 1j * (1 / right - 1 / left).conjugate()

    def carrier(self) -> Ray | Circle:
        chord = self.right - self.left
        if abs(self.turn.imag) < 1e-6:
            return Ray(self.left, chord / abs(chord))
        centre = self.left + chord / 2 * (1 + 1j * self.turn.real / self.turn.imag)
        return Circle(centre, abs(centre - self.left))


Locus = Union[Ray, Circle, Arc]


class Location(NamedTuple):
    point: complex
    cost: float
    rival: complex | None  # another position that fits as well
    shaky: bool  # the loci cut at a glancing angle or disagree, or a rival is not far behind


def locate(loci: list[Locus]) -> Location | None:
    """The crossing of two loci with which most of the others agree."""
    best = None
    for first, second in islice(_pairs(loci), _MOST_PAIRS):
        found = _from_pair(loci, first, second)
        if found and (best is None or found.cost < best.cost - 1e-6):
            best = found
        if best and best.rival is None and not best.shaky and best.cost < 2 * len(loci):
            break
    if best is None or best.rival is not None:
        return best
    point, strength = _refined(loci, best.point)
    return Location(point, best.cost, None, best.shaky or strength < 0.03)


def _from_pair(loci: list[Locus], first: Locus, second: Locus) -> Location | None:
    crossings = [
        (cost(loci, point), point)
        for point in _crossings(first, second)
        if max(abs(first.miss(point)[0]), abs(second.miss(point)[0])) < 0.5
    ]
    if len(crossings) < 2:
        return Location(crossings[0][1], crossings[0][0], None, False) if crossings else None
    (low, point), (high, other) = sorted(crossings, key=lambda crossing: crossing[0])
    # Where even the better one misses, chance can make it seem better.
    lead = (high - low) / (DECISIVE + low / len(loci))
    if lead > 1:
        return Location(point, low, None, lead < 2)
    apart = abs(point - other) * max(abs(locus.miss(point)[1]) for locus in loci)
    return Location(point, low, other if apart > 0.02 else None, True)


def cost(loci: list[Locus], point: complex) -> float:
    """Grows only slowly with a miss, so that a blunder cannot outvote the rest."""
    return sum(math.log1p((locus.miss(point)[0] / SHARP) ** 2) for locus in loci)


def _pairs(loci: list[Locus]) -> Iterator[tuple[Locus, Locus]]:
    """Polar pairs first, since they cut at a right angle."""
    circles = {locus.centre: locus for locus in loci if isinstance(locus, Circle)}
    for locus in loci:
        if isinstance(locus, Ray) and locus.origin in circles:
            yield locus, circles[locus.origin]
    # By growing gap, so that the first pairs do not all hold the same, perhaps wrong, locus.
    for i, j in sorted(combinations(range(len(loci)), 2), key=lambda pair: pair[1] - pair[0]):
        yield loci[i], loci[j]


def _crossings(first: Locus, second: Locus) -> list[complex]:
    """Where two loci just fail to meet, the place where they come closest."""
    a, b = (locus.carrier() if isinstance(locus, Arc) else locus for locus in (first, second))
    if isinstance(a, Circle) and isinstance(b, Circle):
        base = b.centre - a.centre
        if abs(base) < 1e-7 * a.radius:
            return []
        along = (abs(base) + (a.radius - b.radius) * (a.radius + b.radius) / abs(base)) / 2
        across = math.sqrt(max((a.radius - along) * (a.radius + along), 0))
        return [a.centre + base / abs(base) * complex(along, side * across) for side in (1, -1)]
    if isinstance(a, Ray) and isinstance(b, Ray):
        cut = (b.heading / a.heading).imag
        if abs(cut) < 1e-6:
            return []
        return [a.origin - a.heading * ((b.origin - a.origin) / b.heading).imag / cut]
    (origin, heading), (centre, radius) = (a, b) if isinstance(a, Ray) else (b, a)
    foot = (centre - origin) / heading
    half = math.sqrt(max(radius.real**2 - foot.imag**2, 0))
    return [origin + heading * (foot.real + side * half) for side in (1, -1)]


def _refined(loci: list[Locus], point: complex) -> tuple[complex, float]:
    """One robust least-squares step, which keeps errors from growing along a chain of points.

    Also the strength of the figure: for two like loci, the squared sine of their cut.
    """
    misses = [locus.miss(point) for locus in loci]
    width = max(10 * SHARP, 2 * sorted(abs(miss) for miss, _ in misses)[len(misses) // 2])
    trace, skew, right = 0.0, 0j, 0j
    for miss, gradient in misses:
        weight = 1 / (1 + (miss / width) ** 2) ** 2
        trace += weight * abs(gradient) ** 2
        skew += weight * gradient**2
        right -= weight * miss * gradient
    determinant = trace**2 - abs(skew) ** 2
    if determinant <= 1e-6 * trace**2:
        return point, 0.0
    step = 2 * (trace * right - skew * right.conjugate()) / determinant
    return point + (step if len(loci) > 2 else 0), determinant / trace**2
