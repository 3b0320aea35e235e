"""The models, each a polynomial in u = x + i·y with complex coefficients, and their fit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..messages import tr
from .positions import Hull, Positions, root_mean_square, squared

MAX_DEGREE = 5
MAX_MAGNIFICATION = 3.0  # of the points' errors, anywhere between them, in a model chosen unasked


class Kind(IntEnum):
    AUTOMATIC = 0
    RIGID = 1
    HELMERT = 2
    AFFINE = 3
    CONFORMAL = 4
    POLYNOMIAL = 5
    SOLDNER = 6


def exponents(degree: int) -> list[tuple[int, int]]:
    """The powers of x and y in 1, x, y, x², xy, y² ..."""
    return [(total - j, j) for total in range(degree + 1) for j in range(total + 1)]


def monomials(u: Positions, degree: int) -> list[Floats]:
    x, y = [np.ones(len(u))], [np.ones(len(u))]
    for _ in range(degree):
        x.append(x[-1] * u.real)
        y.append(y[-1] * u.imag)
    return [x[i] * y[j] for i, j in exponents(degree)]


@dataclass(frozen=True)
class Model:
    """Soldner's model is the conformal one of degree 2, and the cube of the distance from the
    old meridian: that term, y³/6R², is what keeps a Soldner system from being conformal.

    The distance runs along x, and along y if mirrored. `meridian` is where it is 0.
    """

    kind: Kind
    degree: int = 1
    mirrored: bool = False
    meridian: float = 0.0

    @property
    def terms(self) -> int:
        """Complex coefficients, and so the least number of points."""
        return self.expansion().shape[1]

    @property
    def linear_terms(self) -> int:
        return 3 if self.kind in (Kind.AFFINE, Kind.POLYNOMIAL) else 2

    @property
    def unknowns(self) -> int:
        return 3 if self.kind is Kind.RIGID else 2 * self.terms

    @property
    def label(self) -> str:
        return {
            Kind.RIGID: tr("Rigid"),
            Kind.HELMERT: tr("Helmert"),
            Kind.AFFINE: tr("Affine"),
            Kind.CONFORMAL: tr("Conformal polynomial of degree {degree}", degree=self.degree),
            Kind.POLYNOMIAL: tr("General polynomial of degree {degree}", degree=self.degree),
            Kind.SOLDNER: tr("Conformal polynomial with Soldner term"),
        }[self.kind]

    def expansion(self) -> Positions:
        """[monomial, term]. A conformal term is (x ± i·y)ᵏ, with the minus if mirrored."""
        powers = exponents(self.degree)
        if self.kind in (Kind.AFFINE, Kind.POLYNOMIAL):
            return np.eye(len(powers), dtype=complex)
        matrix = np.zeros((len(powers), self.degree + 1), dtype=complex)
        for row, (i, j) in enumerate(powers):
            matrix[row, i + j] = math.comb(i + j, j) * (-1j if self.mirrored else 1j) ** j
        if self.kind is Kind.SOLDNER:
            matrix[:, 3] = 0
            for k in (1, 2, 3):
                row = powers.index((0, k) if self.mirrored else (k, 0))
                matrix[row, 3] = math.comb(3, k) * (-self.meridian) ** (3 - k)
            matrix[:, 3] /= np.abs(matrix[:, 3]).max()
        return matrix

    def design(self, u: Positions) -> Positions:
        return np.column_stack(monomials(u, self.degree)) @ self.expansion()


@dataclass(frozen=True)
class ModelFit:
    model: Model
    coefficients: Positions
    design: Positions
    gaps: Positions  # given minus computed
    changes: Positions  # [point, term]: by how much each point moves the coefficients
    cofactors: Positions  # of the coefficients; they hold for the east and the north part alike
    magnification: float  # the largest sd of a computed point in the hull, over that of a given one

    @property
    def dof(self) -> int:
        return 2 * len(self.gaps) - self.model.unknowns

    @property
    def sigma(self) -> float:
        """Of one coordinate."""
        return math.sqrt(squared(self.gaps).sum() / self.dof) if self.dof else math.nan

    @property
    def misfits(self) -> Positions:
        """Given minus computed from the other points. NaN where those do not suffice."""
        return self.left_out(np.column_stack([self.gaps, self.design]))

    @property
    def error(self) -> float:
        """The leave-one-out error of a position."""
        misfits = self.misfits
        return root_mean_square(misfits) if np.isfinite(misfits).all() else math.nan

    def left_out(self, columns: Positions) -> Positions:
        """E(gaps without point i)ᵢ from the columns E[gaps, design], for any linear E."""
        return columns[:, 0] + (columns[:, 1:] * self.changes).sum(axis=1)


def fit_model(model: Model, u: Positions, target: Positions, scale: float) -> ModelFit | None:
    """Least squares. None if the points cannot determine it. Only a rigid model uses `scale`.

    Leaving out point i changes the coefficients by (AᴴA)⁻¹·aᵢᴴ·gapᵢ/(1 − hᵢ), where
    hᵢ = aᵢ·(AᴴA)⁻¹·aᵢᴴ is its leverage.
    """
    if len(u) < model.terms:
        return None
    design, mean = model.design(u), target.mean()
    left, values, right = np.linalg.svd(design, full_matrices=False)
    if values[-1] < 1e-10 * values[0]:
        return None
    root = right.conj().T / values
    if model.kind is Kind.RIGID:
        coefficients, changes = _rigid(design[:, 1], target - mean, scale)
        gaps = target - mean - design @ coefficients
    else:
        coefficients = root @ (left.conj().T @ (target - mean))
        gaps = target - mean - design @ coefficients
        free = 1 - squared(left).sum(axis=1)
        changes = (left.conj() @ root.T) * (gaps * (1 / np.where(free > 1e-9, free, np.nan)))[
            :, None
        ]
    coefficients[0] += mean
    spread = squared(model.design(Hull.of(u).probes()) @ root).sum(axis=1).max()
    cofactors = root @ root.conj().T
    return ModelFit(model, coefficients, design, gaps, changes, cofactors, math.sqrt(spread))


def _rigid(u: Positions, w: Positions, scale: float) -> tuple[Positions, Positions]:
    """The rotation is the argument of Σ conj(u)·w about the centroids. `w` has mean zero."""
    size, d = len(u), u - u.mean()
    products = d.conj() * w
    factor = scale * np.exp(1j * np.angle(products.sum()))
    coefficients = np.array([-factor * u.mean(), factor])
    if size < 3:
        return coefficients, np.full((size, 2), np.nan, dtype=complex)
    factors = scale * np.exp(1j * np.angle(products.sum() - products * size / (size - 1)))
    shifts = -w / (size - 1) - factors * (u.mean() - d / (size - 1))
    return coefficients, coefficients - np.column_stack([shifts, factors])


def candidates(
    mirrored: bool, origin: complex, kind: Kind = Kind.AUTOMATIC, degree: int = 0
) -> list[Model]:
    """The models that answer to a choice, the simplest first. Degree 0 leaves it open.

    `origin` is the u of the old system's origin.
    """
    models = [Model(linear, 1, mirrored) for linear in (Kind.RIGID, Kind.HELMERT, Kind.AFFINE)]
    models.append(Model(Kind.SOLDNER, 3, mirrored, origin.imag if mirrored else origin.real))
    for curved in (Kind.CONFORMAL, Kind.POLYNOMIAL):
        models += [Model(curved, power, mirrored) for power in ([degree] if degree else [2, 3])]
    return sorted(
        (model for model in models if kind in (Kind.AUTOMATIC, model.kind)),
        key=lambda model: model.unknowns,
    )


def best_fit(fits: Sequence[ModelFit]) -> ModelFit:
    """The least leave-one-out error, after a handicap for unknowns and for few spare points.

    Without the handicap a richer model often wins by chance. Errors under a micrometre tie.
    """

    def score(fit: ModelFit) -> float:
        spare = fit.dof / 2
        handicap = (1 + 1 / spare + 4 / spare**2) * (1 + 0.005 * fit.model.unknowns)
        return max(fit.error, 1e-6) * handicap

    usable = [f for f in fits if f.magnification <= MAX_MAGNIFICATION and math.isfinite(f.error)]
    if len(fits[0].gaps) > 3 and usable:
        return min(usable, key=score)
    return next((fit for fit in fits if fit.model.kind is Kind.HELMERT), fits[0])
