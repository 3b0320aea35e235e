"""Which points one mistake could move without showing in the residuals."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints, group_any, group_sum, line_key
from ...measurements import Kind
from ...survey import Role
from ..estimation import Estimator
from ..fit import LEFT_OUT, Fit
from ..precision import point_cofactors
from .catalogue import HEIGHT, NO_POINT, PLANE, Catalogue
from .finding import Cause
from .testing import Estimates, eigen, work_out

_BLIND = 1e-9  # a redundancy that is only rounding
HARM, HARM_SIGMAS = 0.1, 10.0  # a hidden shift counts above both: metres, and the point's own sd
COARSE = 0.03  # metres: a point with a larger sd makes no claim to a decimetre
_NUMBERS = 3e5  # unknowns times weak causes that are worked out exactly


def movable_unseen(
    estimator: Estimator, fit: Fit, screened: tuple[Catalogue, Estimates], detectable: float
) -> Bools:
    """By point. `detectable` is how many sd a mistake must reach to be found."""
    catalogue, estimates = screened
    counts = _field_mistakes(estimator, fit, catalogue)
    single = (fit.factors >= LEFT_OUT) & (estimator.equations.values.entry >= 0)
    blind = (estimates.redundancy < _BLIND) & counts[:, None]
    chance = np.random.default_rng(0)

    # Mistakes that leave no trace at all. Each is given the size of one unit of length.
    norms = estimator.equations.row_norms(fit.system.design)
    change = norms * (single & (fit.redundancy < _BLIND)) * chance.uniform(1, 2, len(norms))
    lengths = np.maximum(np.linalg.norm(estimates.directions, axis=1), 1e-300)
    amounts = blind / lengths * chance.uniform(1, 2, blind.shape)
    sizes, entries = np.einsum("cpa,ca->cp", estimates.directions, amounts), catalogue.entries
    terms = (entries.change * sizes[entries.owner]).sum(axis=1)
    terms *= np.where(catalogue.causes.axes[entries.owner] == NO_POINT, norms[entries.row], 1.0)
    change += group_sum(entries.row, terms, len(change)) + _exchanged_ties(estimator, fit)
    # In a free network every point moves a little with a loose datum point: not meant here.
    unseen = moved_by(estimator, fit, change) > (0.25 if fit.defect else 0.003)
    return unseen | _weakly_checked(
        estimator, fit, screened, counts & ~blind.all(axis=1), single, detectable
    )


def moved_by(estimator: Estimator, fit: Fit, change: Floats) -> Floats:
    """How far each point moves if the values in use grow by `change`."""
    if not change.any():
        return np.zeros(len(estimator.equations.network.points))
    pull = fit.normals.project(fit.system.design, fit.system.weights.times(change))
    return _lengths(estimator, fit.times_cofactors(pull))


def hanging_on(estimator: Estimator, fit: Fit, catalogue: Catalogue, control: Bools) -> Bools:
    """The points that move with any of these control points."""
    causes, entries = catalogue.causes, catalogue.entries
    chosen = (causes.cause == Cause.CONTROL) & control[causes.point]
    sizes = chosen[:, None] * np.random.default_rng(0).uniform(1, 2, (len(chosen), 2))
    terms = (entries.change * sizes[entries.owner]).sum(axis=1)
    return moved_by(estimator, fit, group_sum(entries.row, terms, len(fit.sd))) > 0.003


def untested_control(catalogue: Catalogue, estimates: Estimates) -> Ints:
    """The control points that could be wrong, in some direction, without a trace."""
    causes = catalogue.causes
    blind = (np.nan_to_num(estimates.redundancy, nan=1.0) < 1e-6).any(axis=1)
    return np.unique(causes.point[blind & (causes.cause == Cause.CONTROL)])


def _lengths(estimator: Estimator, shift: Floats, points: Ints | slice = slice(None)) -> Floats:
    unknowns = estimator.equations.coordinates(estimator.index)[points]
    return np.linalg.norm(np.append(shift, 0.0)[unknowns], axis=1)


def _field_mistakes(estimator: Estimator, fit: Fit, catalogue: Catalogue) -> Bools:
    """The causes that `checked` answers for."""
    causes, entries, values = catalogue.causes, catalogue.entries, estimator.equations.values
    size = len(estimator.equations.network.points)
    counts = causes.cause < Cause.SCALE
    # Control that the datum needs cannot be tested. The verdict says so instead.
    for axes, needed in ((PLANE, 2), (HEIGHT, 1)):
        control = (causes.cause == Cause.CONTROL) & (causes.axes == axes)
        counts &= ~control | (control.sum() > needed)
        if axes == PLANE and control.sum() <= needed:
            counts &= (
                ~np.isin(causes.point, causes.point[control])
                | (causes.axes != PLANE)
                | (causes.target >= 0)
            )
    # A station that nobody sights is wherever its instrument stood.
    ends = np.r_[values.target[values.in_plane], values.backsight[values.in_plane]]
    sighted = np.bincount(ends[ends >= 0], minlength=size) > 0
    counts &= (causes.cause != Cause.CENTRING) | sighted[causes.point]
    # A height of zero was not taped.
    for cause, heights in ((Cause.INSTRUMENT_HEIGHT, values.hi), (Cause.TARGET_HEIGHT, values.ht)):
        taped = group_any(entries.owner, heights[entries.row] != 0, len(catalogue))
        counts &= (causes.cause != cause) | taped
    return counts


def _weakly_checked(
    estimator: Estimator,
    fit: Fit,
    screened: tuple[Catalogue, Estimates],
    counts: Bools,
    single: Bools,
    detectable: float,
) -> Bools:
    """A mistake just too small to be found moves a point by at most δ₀·σ·√((1 − r)/r)."""
    catalogue, estimates = screened
    q, metres = point_cofactors(estimator, fit), estimator.equations.network.plane.metres
    sd = np.sqrt(q.east + q.north + q.height)
    harm = np.where(sd * metres < COARSE, np.maximum(HARM / metres, HARM_SIGMAS * sd), np.inf)
    enough = 1 / (1 + (harm / np.maximum(sd, 1e-30)).min() ** 2 / detectable**2)
    of_causes = np.where(estimates.redundancy >= _BLIND, estimates.redundancy / 2, np.inf).min(
        axis=1
    )
    of_values = np.where(single & (fit.redundancy >= _BLIND), fit.redundancy, np.inf)
    shares = np.r_[np.where(counts, of_causes, np.inf), of_values]
    weakest = np.argsort(shares, kind="stable")[: int(_NUMBERS / max(fit.normals.size, 1))]
    weakest, unseen = weakest[shares[weakest] < enough].tolist(), np.zeros(len(sd), dtype=bool)
    unit, own = np.array([[1.0, 0.0]]), np.flatnonzero(sd > 0)
    for start in range(0, len(weakest), 100):
        matrices = [
            catalogue.matrix(i) if i < len(counts) else (np.array([i - len(counts)]), unit)
            for i in weakest[start : start + 100]
        ]
        exact, count = work_out(matrices, fit), len(matrices)
        sharp, axes = eigen(np.einsum("iaib->iab", exact.sharpness.reshape(count, 2, count, 2)))
        for i, axis in zip(*np.nonzero(sharp > _BLIND * exact.weight[:, None])):
            shift = exact.shifts[:, 2 * i : 2 * i + 2] @ axes[i, :, axis]
            moved = _lengths(estimator, shift, own) * detectable / np.sqrt(sharp[i, axis])
            unseen[own] |= (moved > harm[own]) & (
                moved > 0.25 * moved.max(initial=0) * bool(fit.defect)
            )
    return unseen


def _exchanged_ties(estimator: Estimator, fit: Fit) -> Floats:
    """A free station on two points fits just as well with their names exchanged.

    Returns a change of its values that moves it, and what hangs on it.
    """
    equations = estimator.equations
    values, points = equations.values, equations.network.points
    size, live = len(points), (fit.factors >= LEFT_OUT) & values.in_plane & (values.target >= 0)
    turned = live & (values.kind <= Kind.ANGLE)
    control = np.isin(points.role, [Role.FIXED, Role.WEIGHTED])
    free = group_any(values.station, turned, size) & ~control
    rays = live & ~values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST, Kind.ZENITH)
    from_outside = rays & (control[values.station] | (values.kind > Kind.ANGLE))
    free &= values.count_at_points(from_outside, size) == 0
    start, end = (
        np.tile(values.station[live], 2),
        np.r_[values.target[live], values.backsight[live]],
    )
    start, end = np.divmod(np.unique(line_key(start, end, size)[end >= 0]), size)
    core = _without_dead_ends(start, end, control)
    both = core[start] & core[end]
    ties = np.bincount(np.r_[start[both], end[both]], minlength=size)
    inward = rays & core[values.station]
    seen = np.r_[values.target[inward], values.backsight[inward]]
    free &= (ties == 2) & (np.bincount(seen[seen >= 0], minlength=size) == 0)
    rows = live & free[values.station] & core[values.target]
    return (
        rows * (equations.derivatives(fit.system.design)[0][:, :2] @ [1.0, 1.3])
        if rows.any()
        else 0.0 * rows
    )


def _without_dead_ends(start: Ints, end: Ints, control: Bools) -> Bools:
    """The points that remain when those with a single neighbour go, again and again."""
    count = np.bincount(np.r_[start, end], minlength=len(control))
    # While a point has one neighbour left, the sum of its neighbours is that one.
    others = group_sum(np.r_[start, end], np.r_[end, start], len(control)).astype(np.int64).tolist()
    degree, held = count.tolist(), control.tolist()
    queue = np.flatnonzero((count == 1) & ~control).tolist()
    for point in queue:
        if degree[point] == 1:
            other, degree[point] = others[point], 0
            degree[other], others[other] = degree[other] - 1, others[other] - point
            if degree[other] == 1 and not held[other]:
                queue.append(other)
    return (np.array(degree) > 0) | control
