"""Finding blunders: Baarda's data snooping one by one, with a robust start for gross ones."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..distributions import chi2_quantile, normal_quantile, tau_quantile
from ..measurements import Kind
from ..settings import Settings
from .estimation import Estimator, NoConvergence, Singular
from .fit import TESTABLE, Fit
from .mistakes.finding import Finding

POWER = 0.8  # with which a blunder of the minimal detectable size is found
GROSS = 1000.0  # standard deviations: past this, least squares is too bent to test on
MAX_ROUNDS = 60
MAX_TWINS_TRIED = 300  # blunders for which look-alikes are sought
_COLUMN_NUMBERS = 2e7  # how many numbers the columns of one round may hold


@dataclass(frozen=True)
class OutlierTest:
    """The level of one test is (1 − confidence)/10n, so that a clean network rarely loses any."""

    settings: Settings
    count: int

    @property
    def level(self) -> float:
        return (1 - self.settings.confidence) / (10 * max(self.count, 1))

    @property
    def limit(self) -> float:
        """For |w|."""
        return normal_quantile(self.level / 2)

    @property
    def detectable(self) -> float:
        """δ₀: the minimal detectable bias, in standard deviations of its estimate."""
        return self.limit + normal_quantile(1 - POWER)

    def tau_limit(self, dof: int) -> float:
        return tau_quantile(self.level / 2, dof) if dof > 1 else math.inf

    def global_limit(self, dof: int) -> float:
        """For vᵀPv."""
        return chi2_quantile(1 - self.settings.confidence, dof) if dof else math.inf

    def rejects(self, w: float, omega: float, dof: int) -> bool:
        """A posteriori, a value must stand out from the rest, or alone spoil the global test."""
        if self.settings.a_priori:
            return w > self.limit
        stands_out = w > max(2.0, self.tau_limit(dof) * math.sqrt(max(omega, 0) / dof))
        return stands_out or (w > self.limit and omega - w * w <= self.global_limit(dof - 1))


@dataclass(frozen=True)
class Blunders:
    clean: Fit  # without them
    twins: dict[int, list[int]]  # each blunder, with the values that could be at fault instead
    gave_up: bool = False  # there were too many, or they confirm each other
    findings: list[Finding] = field(default_factory=list)  # once their causes are named


def find_blunders(
    estimator: Estimator, fit: Fit, test: OutlierTest, explained: Ints | None = None
) -> Blunders:
    """Goes on from `fit`, in which some values may be left out. Those `explained` stay out."""
    explained = np.zeros(0, dtype=np.int64) if explained is None else explained
    most = max(1, (fit.dof + int((fit.factors == 0).sum()) + len(explained) + 1) // 2)
    gave_up = True
    for _ in range(MAX_ROUNDS):
        found = _snoop(fit, test)
        room = most - int((fit.factors == 0).sum())
        if not found or room <= 0:
            gave_up = bool(found)
            break
        try:
            fit = _solved_with(estimator, fit, found[:room], 0.0)
        except (Singular, NoConvergence):
            break
    # One that fell early, beside a worse one, may fit now.
    scale = 1.0 if test.settings.a_priori or not fit.dof else fit.sigma0
    limit = test.limit * (min(scale, 1.0) if fit.dof < 30 else scale)
    cleared = np.flatnonzero((fit.factors == 0) & (np.abs(fit.w) < 0.9 * limit))
    cleared = np.setdiff1d(cleared, explained)
    if len(cleared):
        trial = _solved_with(estimator, fit, cleared, 1.0)
        fit = fit if _snoop(trial, test) else trial
    return Blunders(fit, _twins(fit, explained), gave_up)


def robust_start(estimator: Estimator, state: Floats) -> Fit:
    """Least squares without the gross errors, which Cauchy weights of falling width lay bare."""
    equations, width = estimator.equations, math.inf
    state = state.copy()
    for _ in range(25):
        equations.refresh(state)
        residuals, design = equations.linearise(state)
        size = np.abs(residuals) / estimator.sd
        floor = max(5.0, 3 * float(np.median(size)))
        width = max(floor, min(width / 3, float(np.quantile(size, 0.75))))
        weights = estimator.weights(np.maximum(1 / (1 + (size / width) ** 2), 1e-9))
        factor = estimator.factorise(state, design, weights).factor
        step, gain = estimator.step(factor, state, residuals, design, weights)
        if not np.abs(step).max() < 1e12:
            raise NoConvergence
        if width == floor and gain < 1 + 0.01 * len(size):
            break
        state += step
    kept = size < 10 * width
    try:
        return estimator.solve(state, kept.astype(float))
    except Singular:
        return estimator.solve(state, _with_orientations(estimator, kept).astype(float))


def _with_orientations(estimator: Estimator, kept: Bools) -> Bools:
    """A setup keeps one direction to a point that others hold, or its side shots would be loose."""
    values = estimator.equations.values
    size, kept = len(estimator.equations.network.points), kept.copy()
    directions = values.kind == Kind.DIRECTION
    fixed = ~estimator.equations.coordinates(estimator.equations.unknown)[:, 0]
    for setup in np.unique(values.setup[directions & ~kept]).tolist():
        own = directions & (values.setup == setup)
        elsewhere = values.station != values.station[own][0]
        held = fixed | (values.count_at_points(elsewhere, size) > 0)
        if (own & kept).any() and not (own & kept & held[values.target]).any():
            kept[np.flatnonzero(own & held[values.target])[:1]] = True
    return kept


def reweight(estimator: Estimator, fit: Fit, settings: Settings, explained: Bools) -> Fit:
    """The Danish method, from a clean start: past u = 3 the weight falls as exp(1 − (u/3)²).

    The values that a cause has `explained` stay out: one by one, they might each look harmless.
    """
    scale = 1.0 if settings.a_priori or not fit.dof else max(fit.sigma0, 0.5)
    for _ in range(6):
        factors = np.exp(np.minimum(1 - (fit.w / scale / 3) ** 2, 0)) * ~explained
        if np.abs(factors - fit.factors).max() < 0.05:
            break
        try:
            # By halves, or values that check only each other would all fall at once.
            fit = estimator.solve(fit.state, np.maximum(factors, fit.factors / 2))
        except (Singular, NoConvergence):
            break
    return fit


def _solved_with(estimator: Estimator, fit: Fit, rows: list[int] | Ints, factor: float) -> Fit:
    factors = fit.factors.copy()
    factors[rows] = factor
    return estimator.solve(fit.state, factors)


def _snoop(fit: Fit, test: OutlierTest) -> list[int]:
    """The next blunders, worst first. Each is taken out by a rank-one update of P·Q_vv·P.

    That is exactly what a new adjustment would give, so independent blunders fall together. A few
    steps are taken on trust, since two blunders can hide each other.
    """
    live = fit.factors > 0
    floor = TESTABLE * fit.system.weights.diagonal
    gradient, sharpness = fit.weighted_residuals.copy(), fit.sharpness * live
    omega, dof = fit.omega, fit.dof
    room, trust = _batch(fit), min(max(dof // 4, 1), 20)
    taken: list[int] = []
    updates: list[Floats] = []
    columns: dict[int, Floats] = {}
    certain, first = 0, 0.0
    while dof > 0 and len(taken) < min(room, certain + trust):
        w = np.abs(gradient) / np.sqrt(np.where(sharpness > floor, sharpness, np.inf))
        worst = int(w.argmax())
        first = first or w[worst]
        rejected = test.rejects(w[worst], omega, dof)
        # What is left of a far larger blunder may be mere curvature: adjust again first.
        if not (rejected or w[worst] > test.limit) or w[worst] < 0.02 * first:
            break
        taken.append(worst)
        certain = len(taken) if rejected else certain
        if worst not in columns:
            rows = _peaks(fit, w, min(test.limit, w[worst]))[: room - len(updates)]
            columns = dict(zip(rows.tolist(), _columns(fit, rows)))
        column = columns.pop(worst)
        for update in updates:
            if abs(update[worst]) > 1e-5 * math.sqrt(sharpness[worst]):
                column -= update * update[worst]
        updates.append(column / math.sqrt(sharpness[worst]))
        gradient -= column * (gradient[worst] / sharpness[worst])
        sharpness = sharpness - updates[-1] ** 2
        sharpness[worst] = 0.0
        omega, dof = omega - w[worst] ** 2, dof - 1
    return taken[:certain]


def _batch(fit: Fit) -> int:
    return int(np.clip(_COLUMN_NUMBERS / len(fit.residuals), 8, 200))


def _peaks(fit: Fit, w: Floats, least: float) -> Ints:
    """The values that are the worst at each of their unknowns, worst first."""
    rows = np.flatnonzero(w >= least)
    rows = rows[np.argsort(-w[rows], kind="stable")]
    columns, highest = fit.normals.columns[:, rows], np.zeros(fit.normals.size + 1)
    np.maximum.at(highest, columns, np.broadcast_to(w[rows], columns.shape))
    highest[-1] = 0.0
    return rows[w[rows] >= highest[columns].max(axis=0)]


def _columns(fit: Fit, rows: Ints) -> Iterator[Floats]:
    """Columns of P·Q_vv·P = P − P·A·N⁻¹·Aᵀ·P."""
    normals, design, weights = fit.normals, fit.system.design, fit.system.weights

    def of_weights(row: int) -> Floats:
        return weights.times((np.arange(len(fit.residuals)) == row).astype(float))

    if len(weights.cross):
        right = np.column_stack([normals.project(design, of_weights(row)) for row in rows])
    else:
        right = normals.rows(design, rows) * weights.diagonal[rows]
    for row, shift in zip(rows, fit.system.factor.solve(right).T):
        yield of_weights(row) - weights.times(normals.apply(design, shift))


def _twins(fit: Fit, explained: Ints) -> dict[int, list[int]]:
    """Puts each blunder back, alone, and sees whose test is then nearly the same test."""
    normals, design = fit.normals, fit.system.design
    out = np.flatnonzero(fit.factors == 0)
    out = out[np.argsort(-np.abs(fit.w[out]))]
    twins: dict[int, list[int]] = {row: [] for row in out.tolist()}
    out = out[~np.isin(out, explained)]
    w, variance_factor = fit.w, max(1.0, np.nan_to_num(fit.sigma0)) ** 2
    for start in range(0, min(len(out), MAX_TWINS_TRIED), _batch(fit)):
        rows = out[start : start + _batch(fit)]
        for row, shift in zip(rows.tolist(), fit.system.factor.solve(normals.rows(design, rows)).T):
            link = fit.system.weights.times(normals.apply(design, shift))
            link *= math.sqrt(fit.sharpness[row])
            sharpness = fit.sharpness + link**2
            near = (link**2 > 0.8 * sharpness) & (sharpness * fit.sd**2 > TESTABLE)
            i = np.flatnonzero(near & (fit.factors > 0))
            rival = (fit.weighted_residuals[i] - link[i] * w[row]) ** 2 / sharpness[i]
            alike = link[i] ** 2 > (1 - 1e-6) * sharpness[i]
            twins[row] = i[alike | (rival > w[row] ** 2 - 4 * variance_factor)].tolist()
    return twins
