"""Explains a misfit by the causes of the catalogue, and by single values."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...measurements import Kind
from ..estimation import Estimator
from ..fit import Fit
from ..outliers import OutlierTest
from ..precision import point_cofactors
from .catalogue import HEIGHT, NO_POINT, PLANE, Catalogue
from .finding import FAR, Cause, Finding, Mistake
from .selection import Option, Pool, select_causes
from .testing import Estimates, Exact, Matrix, eigen, work_out

# How much rarer than one wrong value each cause is. A network has few control points and one
# instrument, so each of those is likelier to be at fault than any one of its many values.
_RARITY = {
    Cause.VALUE: 0.0,
    Cause.TARGET_HEIGHT: -1.0,
    Cause.INSTRUMENT_HEIGHT: -1.0,
    Cause.CENTRING: 0.0,
    Cause.CONTROL: -1.0,
    Cause.SCALE: -2.0,
    Cause.CONSTANT: -2.0,
}
_RARITY_OF_TARGET_CENTRING = 4.0
_LARGEST_CONSTANT, _RARITY_BEYOND = 0.1, 10.0  # metres: no two prisms differ by more
_NUMBERS = 6e5  # unknowns times causes that are worked out exactly


@dataclass(frozen=True)
class Candidate:
    cause: Cause
    matrix: Matrix
    station: int
    target: int
    point: int = -1
    axes: int = NO_POINT
    usual: float = 0.0

    def rarity(self, size: float, metres: float) -> float:
        if self.cause is Cause.SCALE and size < -0.9:
            return math.inf  # a network that shrinks to a point fits any angles
        if self.cause is Cause.CONSTANT and abs(size) * metres > _LARGEST_CONSTANT:
            return _RARITY_BEYOND
        of_target = self.cause is Cause.CENTRING and self.target >= 0
        return _RARITY_OF_TARGET_CENTRING if of_target else _RARITY[self.cause]

    def offset(self, size: Floats) -> Floats:
        return np.array([*size, 0.0]) if self.axes == PLANE else np.array([0.0, 0.0, size[0]])


def explain(
    estimator: Estimator,
    fit: Fit,
    screened: tuple[Catalogue, Estimates],
    failed: Ints,
    variance: float,
    test: OutlierTest,
) -> list[Finding]:
    """`fit` still holds the values `failed`, which failed their own test. `variance` is without."""
    found = candidates(estimator, fit, screened, failed, 0.3 * test.limit**2)
    if not len(failed) and all(len(each.matrix[0]) == 1 for each in found):
        return []
    found, exact = _worked_out(estimator, fit, found)
    alarmed = np.zeros(len(fit.sd), dtype=bool)
    alarmed[failed] = True
    sizes, metres = alone(exact)[1][:, 0].tolist(), estimator.equations.network.plane.metres
    pool = Pool(
        exact,
        np.array([each.rarity(size, metres) for each, size in zip(found, sizes)]),
        np.array([each.usual for each in found]),
        np.array([alarmed[each.matrix[0]].any() for each in found]),
        fit.omega,
        fit.dof,
        variance,
    )
    chosen = select_causes(pool, test, most=len(failed) + 3)
    return [_finding(estimator, fit, found, exact, options) for options in chosen]


def candidates(
    estimator: Estimator,
    fit: Fit,
    screened: tuple[Catalogue, Estimates],
    failed: Ints,
    least: float,
) -> list[Candidate]:
    """The single values and the causes whose rough T is highest, and above `least`."""
    (catalogue, estimates), values = screened, estimator.equations.values
    room = int(np.clip(_NUMBERS / max(fit.normals.size, 1), 20, 150))
    room = room if len(failed) else min(room // 5, 20)
    square, rough = fit.w**2 * (fit.factors > 0), estimates.test
    # A rough T may be far too high, but no true one exceeds vᵀPv.
    rough = np.minimum(rough, fit.omega * (1 - 1e-6 / (1 + rough / max(fit.omega, 1e-30))))
    best = np.argsort(-rough, kind="stable")[:room]
    worst = np.argsort(-square, kind="stable")[: room // 2]
    rows = np.union1d(failed, worst[square[worst] > least])
    found = [
        Candidate(
            Cause.VALUE,
            (np.array([row]), np.array([[1.0, 0.0]])),
            int(values.station[row]),
            int(values.target[row]),
        )
        for row in rows.tolist()
    ]
    causes = catalogue.causes
    for i in best[rough[best] > least].tolist():
        places = (int(c[i]) for c in (causes.station, causes.target, causes.point, causes.axes))
        station, target, point, axes = places
        cause, usual = Cause(causes.cause[i]), float(causes.usual[i])
        found.append(Candidate(cause, catalogue.matrix(i), station, target, point, axes, usual))
    return found


def alone(exact: Exact) -> tuple[Floats, Floats]:
    """T and the size of each cause, if it were the only one."""
    count = len(exact.weight)
    sharp, axes = eigen(np.einsum("iaib->iab", exact.sharpness.reshape(count, 2, count, 2)))
    sharp = np.where(sharp > 1e-7 * exact.weight[:, None], sharp, np.inf)
    along = np.einsum("cp,cpa->ca", exact.misfit.reshape(-1, 2), axes)
    return (along**2 / sharp).sum(axis=1), -np.einsum("cpa,ca->cp", axes, along / sharp)


def _worked_out(
    estimator: Estimator, fit: Fit, found: list[Candidate]
) -> tuple[list[Candidate], Exact]:
    """On a short sight, a displacement changes values along a curve. C then becomes its chord."""
    found, exact = list(found), work_out([each.matrix for each in found], fit)
    equations = estimator.equations
    for _ in range(3):
        gain, size = alone(exact)
        likely = [i for i in np.argsort(-gain)[:8].tolist() if gain[i] > 0.3 * gain.max()]
        curved = [i for i in likely if _is_curved(estimator, fit, found[i], size[i])]
        if not curved:
            break
        before = equations.linearise(fit.state)[0]
        for i in curved:
            (rows, change), moved = found[i].matrix, fit.state.copy()
            equations.coordinates(moved)[found[i].point] += found[i].offset(size[i])
            beyond = (equations.linearise(moved)[0] - before)[rows] - change @ size[i]
            chord = change + np.outer(beyond, size[i]) / (size[i] @ size[i])
            found[i] = replace(found[i], matrix=(rows, chord))
        exact = work_out([each.matrix for each in found], fit)
    return found, exact


def _is_curved(estimator: Estimator, fit: Fit, candidate: Candidate, size: Floats) -> bool:
    (rows, _), equations = candidate.matrix, estimator.equations
    rows = rows[equations.values.kind[rows] <= Kind.SLOPE_DIST]
    if candidate.axes == NO_POINT or not len(rows):
        return False
    share = math.hypot(*size) / equations.shortest[rows]
    lever = np.where(equations.values.angular[rows], 1.0, equations.shortest[rows])
    return bool(share.max() < 0.7 and (share**2 * lever / fit.sd[rows]).max() > 0.5)


def _finding(
    estimator: Estimator, fit: Fit, found: list[Candidate], exact: Exact, options: list[Option]
) -> Finding:
    mistakes: list[Mistake] = []
    seen: set[tuple[object, tuple[int, ...]]] = set()
    for option in options:
        mistake = _mistake(estimator, fit, found[option.index], option)
        # Of a cause in one stay and in all, or of some repeats and all, the likelier speaks.
        kind = estimator.equations.network.measurements.kind[mistake.rows[0]]
        name = mistake.cause, mistake.station, mistake.target, kind * (mistake.cause is Cause.VALUE)
        rows = set(mistake.rows.tolist())
        if not any(name == other and not rows.isdisjoint(theirs) for other, theirs in seen):
            mistakes.append(mistake)
        seen.add((name, tuple(rows)))

    def shift(option: Option) -> Floats:
        unknowns = exact.shifts[:, 2 * option.index : 2 * option.index + 2] @ option.size
        return estimator.equations.coordinates(np.append(unknowns, 0.0)[estimator.index])

    apart = [((shift(rival) - shift(options[0])) ** 2).sum(axis=1) for rival in options[1:]]
    return Finding(mistakes, unsettled=np.flatnonzero(beyond_noise(estimator, fit, apart)))


def beyond_noise(estimator: Estimator, fit: Fit, squares: list[Floats]) -> Bools:
    """The points at which any of these squared shifts exceeds three standard deviations."""
    if not squares:
        return np.zeros(len(estimator.equations.network.points), dtype=bool)
    q = point_cofactors(estimator, fit)
    return np.nan_to_num(np.max(squares, axis=0)) > 9 * (q.east + q.north + q.height) + 1e-6


def _mistake(estimator: Estimator, fit: Fit, candidate: Candidate, option: Option) -> Mistake:
    equations, (rows, change) = estimator.equations, candidate.matrix
    # A row that the mistake hardly changes is still good.
    effect = np.abs(change @ option.size) / fit.sd[rows]
    spoilt = rows[effect >= min(0.5, effect.max())]
    mistake = Mistake(
        candidate.cause,
        equations.used[np.unique(spoilt)],
        candidate.station,
        candidate.target,
        float(option.size[0]),
        cost=option.cost,
    )
    if candidate.axes == NO_POINT:
        return mistake
    # A height is too large by as much as its point truly lies lower.
    size = -float(option.size[0]) if candidate.axes == HEIGHT else math.hypot(*option.size)
    if candidate.cause is not Cause.CONTROL and candidate.axes == HEIGHT:
        return replace(mistake, size=size)
    if candidate.cause is Cause.CENTRING and size * equations.network.plane.metres > FAR:
        mistake = replace(mistake, cause=Cause.WRONG_ID)
    return replace(mistake, size=size, offset=candidate.offset(option.size))
