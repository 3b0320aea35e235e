"""The precision of points and of lines between them, and what a hidden blunder could do to them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, line_key
from ..ellipses import Ellipses
from .estimation import Estimator
from .fit import Fit

EXACT_RELIABILITY = 1500  # unknowns, up to which the effect on every point is worked out


@dataclass(frozen=True)
class Covariances:
    east: Floats
    north: Floats
    mixed: Floats  # of east with north
    height: Floats

    @property
    def ellipses(self) -> Ellipses:
        return Ellipses.of(self.east, self.north, self.mixed)

    def along(self, east: Floats, north: Floats) -> Floats:
        """The variance of the position, projected on a vector."""
        return self.east * east**2 + 2 * self.mixed * east * north + self.north * north**2

    def times(self, factor: Floats | float) -> Covariances:
        return Covariances(*(values * factor for values in vars(self).values()))


def point_cofactors(estimator: Estimator, fit: Fit) -> Covariances:
    """Zero for what is fixed or takes no part."""
    east, north, height = _unknowns(estimator)
    pairs = (east, east), (north, north), (east, north), (height, height)
    q = [fit.cofactors(*pair) for pair in pairs]
    return Covariances(np.maximum(q[0], 0), np.maximum(q[1], 0), q[2], np.maximum(q[3], 0))


def observed_lines(estimator: Estimator) -> tuple[Ints, Ints]:
    """Each pair of points with a sight between them in the plane, once."""
    values, size = estimator.equations.values, len(estimator.equations.network.points)
    start, end = np.tile(values.station, 2), np.r_[values.target, values.backsight]
    real = np.tile(values.in_plane, 2) & (end >= 0)
    return np.divmod(np.unique(line_key(start, end, size)[real]), size)


def relative_cofactors(estimator: Estimator, fit: Fit, start: Ints, end: Ints) -> Covariances:
    """Of the coordinate differences along observed lines: Q₁₁ + Q₂₂ − Q₁₂ − Q₂₁."""
    east, north, _ = _unknowns(estimator)

    def between(a: Ints, b: Ints) -> Floats:
        own = fit.cofactors(a, b)
        return (
            own[start]
            + own[end]
            - fit.cofactors(a[start], b[end])
            - fit.cofactors(a[end], b[start])
        )

    q = between(east, east), between(north, north), between(east, north)
    return Covariances(*q, np.full(len(start), np.nan))


def hopeless_points(estimator: Estimator, fit: Fit) -> Bools:
    """Points whose ellipse rivals the sights to them. No linear theory holds there."""
    equations = estimator.equations
    achieved = (
        min(max(fit.sigma0, 0.01), 1.0) if fit.dof > 2 else 1.0
    )  # the sds may be mere weights
    size = achieved * point_cofactors(estimator, fit).ellipses.semi_major
    doubtful = size * equations.network.plane.metres > 1.0
    if not doubtful.any():
        return doubtful
    start, end = observed_lines(estimator)
    line = equations.coordinates(fit.state)[end] - equations.coordinates(fit.state)[start]
    relative = achieved * relative_cofactors(estimator, fit, start, end).ellipses.semi_major
    sound = relative < 0.1 * np.hypot(line[:, 0], line[:, 1])
    # Only sights to far better points count: a weak station drags its polar points along.
    weak, held = np.zeros((2, len(size)), dtype=bool)
    for here, there in ((start, end), (end, start)):
        better = size[there] < 0.5 * size[here]
        weak[here[better & ~sound]] = held[here[better & sound]] = True
    return doubtful & weak & ~held


def blunder_effects(estimator: Estimator, fit: Fit, size: Floats) -> tuple[Floats, Floats]:
    """External reliability: the shift Q·Aᵀ·P·eᵢ·∇ᵢ by a blunder of `size` in value i.

    Returns the largest shift of a point by each value, and the largest by any value at each point.
    A large network is judged by each value's own points, as no other cofactors are at hand.
    """
    unknowns, values = _unknowns(estimator), estimator.equations.values
    normals, design, weights = fit.normals, fit.system.design, fit.system.weights
    size = np.nan_to_num(size)
    by_value, by_point = np.zeros(len(size)), np.zeros(unknowns.shape[1])
    if normals.size <= EXACT_RELIABILITY:
        q = np.vstack([fit.times_cofactors(np.eye(normals.size)), np.zeros(normals.size)])
        for point in np.flatnonzero((unknowns < normals.size).any(axis=0)).tolist():
            estimator.progress.check()
            own = unknowns[:, point]
            shifts = [weights.times(normals.apply(design, q[u])) for u in own[own < normals.size]]
            shift = np.sqrt(np.square(shifts).sum(axis=0)) * size
            by_value, by_point[point] = np.maximum(by_value, shift), shift.max()
        return by_value, by_point
    squares = np.zeros((3, len(size)))
    ends = values.station, values.target, values.backsight
    for slots, shift in zip(estimator.equations.slots, fit.own_shifts()):
        estimator.progress.check()
        for square, end in zip(squares, ends):
            square += shift**2 * ((slots >= 0) & (slots // 3 == end))
    shifts = np.sqrt(squares) * weights.diagonal * size
    for shift, end in zip(shifts, ends):
        np.maximum.at(by_point, end[end >= 0], shift[end >= 0])
    return shifts.max(axis=0), by_point


def _unknowns(estimator: Estimator) -> Ints:
    """[east/north/height, point]"""
    return estimator.equations.coordinates(estimator.index).T
