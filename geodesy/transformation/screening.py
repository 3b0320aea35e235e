"""Finds wrong identical points, and whether one system mirrors the other."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, blanks
from ..progress import Progress
from .models import Kind, Model, best_fit, fit_model
from .positions import Positions, collinear, squared
from .spline_system import SplineSystem, likeliest_smoothing

_EVIDENCE = 4.0  # twice the log odds at which the residuals count as more than noise
_TRIALS = 300


@dataclass(frozen=True)
class Consensus:
    """The similarity through two points that fits the better half of all points best."""

    error: float  # the largest misfit in that half
    gross: Bools  # points that are nowhere near


def consensus(source: Positions, target: Positions, mirrored: bool) -> Consensus:
    size, z = len(source), source.conj() if mirrored else source
    if size * (size - 1) <= 2 * _TRIALS:
        a, b = np.array(list(itertools.combinations(range(size), 2))).T
    else:
        a, b = np.random.default_rng(0).integers(size, size=(2, _TRIALS))
        a, b = a[a != b], b[a != b]
    factor = ((target[b] - target[a]) / (z[b] - z[a]))[:, None]
    misfit = np.abs(target - target[a, None] - factor * (z - z[a, None]))
    half = min(size - 1, (size + 3) // 2 - 1)
    errors = np.partition(misfit, half, axis=1)[:, half]
    best = int(errors.argmin())
    reach = np.abs(factor[best] * (z - complex(np.median(z.real), np.median(z.imag))))
    limit = np.maximum(0.2 * np.maximum(reach, np.median(reach)), 30 * errors[best])
    return Consensus(float(errors[best]), misfit[best] > limit)


@dataclass(frozen=True)
class Screening:
    suspect: Bools
    misfits: Positions  # given minus predicted from the other points, without the suspects
    test: Floats  # the misfit over its critical size; NaN where the point cannot be tested


def screen(
    u: Positions,
    target: Positions,
    models: list[Model],
    alpha: float,
    least: float,
    progress: Progress,
) -> Screening:
    """Tests every point against the best prediction from the others: model and smoothed spline.

    Wrong points spoil the choice of that model and of its smoothing. So the first round only
    sets the worst points aside, and each further one chooses again without those last found.
    `alpha` is the chance of any false alarm, and a misfit under `least` is never suspect.
    """
    size, aside = len(u), np.zeros(len(u), dtype=bool)
    system: SplineSystem | None = None
    for attempt in range(4):
        kinds = {Kind.HELMERT} if collinear(u[~aside]) else set(Kind) - {Kind.RIGID}
        fits = [fit_model(m, u[~aside], target[~aside], 1.0) for m in models if m.kind in kinds]
        fit = best_fit([fit for fit in fits if fit is not None])
        smoothing, evidence = likeliest_smoothing(u[~aside], fit.gaps, progress)
        if evidence < _EVIDENCE:
            system = None
        elif system is None or not 0.7 < smoothing / system.smoothing < 1.4:
            del system  # frees its matrix first
            system = SplineSystem(u, smoothing, progress.part(attempt / 4, (attempt + 1) / 4))
        gaps = target - fit.model.design(u) @ fit.coefficients
        search = _Search(fit.model, u, gaps, system, progress)
        result, worst = search.run(alpha / size, least)
        found = result.suspect.copy()
        if attempt == 0 and size >= 7:
            found[worst[: max(1, size // 10)]] = True
        if np.array_equal(found, aside):
            break
        aside = found
    return result


class _Search:
    """Takes out the worst point again and again, as in Rosner's test for many outliers.

    With Q the weight matrix of the residuals v, point i misses the prediction from the others by
    (Qv)ᵢ/Qᵢᵢ, and leaving it out lowers vᴴQv by |(Qv)ᵢ|²/Qᵢᵢ. That over the rest is Fisher's F.
    A term of the model and a point left out both take one column c off: Q − c·cᴴ.
    """

    def __init__(
        self,
        model: Model,
        u: Positions,
        gaps: Positions,
        system: SplineSystem | None,
        progress: Progress,
    ) -> None:
        self._gaps, self._system, self._progress = gaps, system, progress
        design, size = model.design(u), len(u)
        if system is None:
            self._trend = np.linalg.qr(design)[0]
            self._dof, weighted, diagonal = size, gaps, np.ones(size)
        else:  # the spline has linear terms of its own
            design = design[:, model.linear_terms :]
            self._trend = design
            if design.size:
                pulled = system.weights(design)
                sizes, vectors = np.linalg.eigh(design.conj().T @ pulled)
                firm = sizes > 1e-12 * sizes[-1]
                self._trend = pulled @ vectors[:, firm] / np.sqrt(sizes[firm])
            self._dof, weighted = size - 3, system.weights(gaps)
            diagonal = np.nan_to_num(system.diagonal)
        self._dof -= self._trend.shape[1]
        self._floor = 1e-8 * diagonal
        self._weighted = weighted - self._trend @ (self._trend.conj().T @ gaps)
        self._diagonal = diagonal - squared(self._trend).sum(axis=1)

    def run(self, alpha: float, least: float) -> tuple[Screening, list[int]]:
        """The result, and the points that were tried, the worst first."""
        size = len(self._gaps)
        most = max(0, min((size + 1) // 3, self._dof - 1))
        patience = min(size // 5, 60)
        order: list[int] = []
        columns, wrong = np.zeros((most, size), dtype=complex), 0
        weighted, diagonal = self._weighted, self._diagonal
        while len(order) < most and len(order) - wrong <= patience:
            self._progress.check()
            misfits, drop, total = self._state(weighted, diagonal, order)
            drop = np.where(np.abs(misfits) > least, drop, 0.0)
            worst, taken = int(drop.argmax()), len(order)
            if drop[worst] <= 0:
                break
            # Each further look is a further chance of a false alarm.
            level = alpha if taken == wrong else alpha / 20
            if drop[worst] > _critical(level, self._dof - taken - 1) * (total - drop[worst]):
                wrong = taken + 1
            column = self._column(worst) - columns[:taken, worst].conj() @ columns[:taken]
            columns[taken] = column = column / math.sqrt(diagonal[worst])
            weighted = weighted - column * np.vdot(column, self._gaps)
            diagonal = diagonal - squared(column)
            order.append(worst)
        suspects = order[:wrong]
        while True:  # a sound point can have been taken out on the way to a wrong one
            result = self._without(suspects, alpha)
            kept = [i for i in suspects if result.test[i] > 1 and abs(result.misfits[i]) > least]
            if kept == suspects:
                return result, order
            suspects = kept

    def _without(self, suspects: list[int], alpha: float) -> Screening:
        size, dof = len(self._gaps), self._dof - len(suspects)
        columns = np.array([self._column(i) for i in suspects]).reshape(-1, size).T
        cofactors = np.linalg.inv(columns[suspects])
        errors = cofactors @ self._weighted[suspects]
        diagonal = self._diagonal - ((columns @ cofactors) * columns.conj()).real.sum(axis=1)
        misfits, drop, total = self._state(self._weighted - columns @ errors, diagonal, suspects)
        misfits[suspects], test = errors, blanks(size)
        if dof > 1:
            test = drop / (_critical(alpha, dof - 1) * np.maximum(total - drop, 1e-30))
            # A point that the others predict twenty times worse than usual has no real check.
            test[np.isnan(misfits) | (diagonal < np.median(diagonal) / 400)] = np.nan
        if suspects:
            test[suspects] = squared(errors) / cofactors.diagonal().real
            test[suspects] /= _critical(alpha, dof) * total
        return Screening(np.isin(np.arange(size), suspects), misfits, np.sqrt(test))

    def _state(
        self, weighted: Positions, diagonal: Floats, out: list[int]
    ) -> tuple[Positions, Floats, float]:
        """The misfits, what each point adds to vᴴQv, and that sum."""
        inside = np.ones(len(weighted), dtype=bool)
        inside[out] = False
        inverse = 1 / np.where(inside & (diagonal > self._floor + 1e-300), diagonal, np.nan)
        total = max(np.vdot(self._gaps[inside], weighted[inside]).real, 1e-30)
        return weighted * inverse, squared(weighted) * inverse, total

    def _column(self, i: int) -> Positions:
        self._progress.check()
        own = np.arange(len(self._gaps)) == i if self._system is None else self._system.column(i)
        return own - self._trend @ self._trend[i].conj()


def _critical(alpha: float, points: int) -> float:
    """F(2, 2m)/m for m spare points, which has a closed form."""
    return float(alpha ** (-1 / points) - 1)
