"""A fitted transformation, and its use in both directions."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Texts
from ..plane import Plane
from ..progress import Progress
from .distribution import Correction, Method
from .models import Model, monomials
from .positions import Field, Hull, Positions, blocks, cross, squared

_CHUNK = 8192  # vertices at a time, so that the work arrays stay in the processor's cache
_CLOSED = 2e-6  # target units
_NEARLY_CLOSED = 2e-5


@dataclass(frozen=True)
class System:
    """One side of a transformation."""

    wkt: str = ""  # blank for a local system
    metres: float = 1.0  # per unit
    mirrored: bool = False

    @classmethod
    def of(cls, wkt: str) -> System:
        plane = cls(wkt).plane
        return cls(wkt, plane.metres, plane.mirrored)

    @property
    def plane(self) -> Plane:
        return Plane.from_wkt(self.wkt) if self.wkt else Plane()


@dataclass(frozen=True)
class Transformation:
    """T(z) = linear terms at u + higher terms at ũ + correction at ũ, u = (z − centre)/radius.

    Inside the hull of the identical points ũ is u. At a distance d outside it, ũ lies only
    m·tanh(d/m) outside, so the curved parts level off. m is an eighth of the hull's breadth.
    """

    old: System
    new: System
    centre: complex
    radius: float
    model: Model
    terms: Positions  # the coefficient of each monomial
    method: Method
    correction: Correction
    ids: Texts  # the identical points that were used
    source: Positions
    target: Positions
    accuracy: float = math.nan  # the leave-one-out error of a position, in target units

    def reduced(self, z: Positions) -> Positions:
        return (z - self.centre) * (1 / self.radius)


class Transformer:
    """Applies a transformation. A position that has no result becomes NaN."""

    def __init__(self, transformation: Transformation, progress: Progress) -> None:
        self.transformation, self._progress = transformation, progress
        knots, correction = transformation.reduced(transformation.source), transformation.correction
        self._hull = Hull.of(knots)
        self._margin = self._hull.breadth / 8
        self._field = None if correction is None else correction.field(knots, progress)

    def forward(self, z: Positions) -> Positions:
        return self._in_chunks(self._forward, self.transformation.reduced(z))

    def inverse(self, w: Positions) -> Positions:
        u = self._in_chunks(self._inverse, w)
        return self.transformation.centre + u * self.transformation.radius

    def beyond(self, z: Positions) -> Floats:
        """How far each source position lies outside the identical points."""
        u = self.transformation.reduced(z)
        return (
            np.sqrt(squared(u - self._in_chunks(self._hull.nearest, u)))
            * self.transformation.radius
        )

    def slopes(self, z: Positions, step: float) -> tuple[Positions, Positions]:
        """∂T/∂east and ∂T/∂north, by central differences."""
        east, north = (self.forward(z + d) - self.forward(z - d) for d in (step, 1j * step))
        return east / (2 * step), north / (2 * step)

    def _in_chunks(self, work: Field, z: Positions) -> Positions:
        result = np.full(len(z), complex(math.nan, math.nan))
        for rows in blocks(len(z), _CHUNK, self._progress):
            usable = np.abs(z[rows].real) + np.abs(z[rows].imag) < 1e15
            if usable.all():
                result[rows] = work(z[rows])
            else:
                result[rows][usable] = work(z[rows][usable])
        return result

    def _forward(self, u: Positions) -> Positions:
        terms, degree = self.transformation.terms, self.transformation.model.degree
        total = terms[1] * u.real + terms[2] * u.imag
        if degree > 1 or self._field is not None:
            tame = self._tamed(u)
            for term, monomial in zip(terms[3:], monomials(tame, degree)[3:]):
                total += term * monomial
            if self._field is not None:
                total += self._field(tame)
        return total + terms[0]

    def _tamed(self, u: Positions) -> Positions:
        foot = self._hull.nearest(u)
        if foot is u or self._margin < 1e-12:
            return foot
        outside = np.flatnonzero(foot != u)
        offset = u[outside] - foot[outside]
        ratio = np.maximum(np.sqrt(squared(offset)) / self._margin, 1e-30)
        foot[outside] += offset * (np.tanh(ratio) / ratio)
        return foot

    def _inverse(self, w: Positions) -> Positions:
        """Strinz's way: invert the linear terms, read the rest off there, and repeat.

        What that leaves open after a few rounds gets Newton's method, with halved steps.
        """
        shift, by_x, by_y = self.transformation.terms[:3]
        u = _solve(by_x, by_y, w - shift)
        which, gap = np.arange(len(w)), w - self._forward(u)
        damping = np.ones(len(w))
        for attempt in range(60):
            still = squared(gap) > _CLOSED**2
            which, gap, damping = which[still], gap[still], damping[still]
            if not len(which):
                break
            self._progress.check()
            if attempt < 4:
                step = _solve(by_x, by_y, gap)
            else:
                here, h = w[which] - gap, 1e-7
                east, north = ((self._forward(u[which] + d) - here) * (1 / h) for d in (h, 1j * h))
                step = _solve(east, north, gap) * damping
            left = w[which] - self._forward(u[which] + step)
            better = squared(left) < squared(gap)
            u[which[better]] += step[better]
            gap[better] = left[better]
            damping = np.where(better | (attempt < 4), 1.0, damping / 2)
        u[which[squared(gap) > _NEARLY_CLOSED**2]] = complex(math.nan, math.nan)
        return u


def _solve(by_x: Positions, by_y: Positions, w: Positions) -> Positions:
    """x + i·y from x·by_x + y·by_y = w."""
    determinant = cross(by_x, by_y)
    determinant = np.where(np.abs(determinant) > 1e-30, determinant, np.inf)
    return cross(w, by_y) / determinant + 1j * (cross(by_x, w) / determinant)
