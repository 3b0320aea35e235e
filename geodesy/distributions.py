"""Quantiles for the statistical tests. Each takes the probability in the upper tail."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from statistics import NormalDist


def normal_quantile(tail: float) -> float:
    return -NormalDist().inv_cdf(tail)


@lru_cache(maxsize=256)
def chi2_quantile(tail: float, dof: float) -> float:
    return _invert(lambda x: _upper_gamma(dof / 2, x / 2), tail, dof)


@lru_cache(maxsize=256)
def f_quantile(tail: float, dof_1: float, dof_2: float) -> float:
    return _invert(lambda x: _beta(dof_2 / 2, dof_1 / 2, dof_2 / (dof_2 + dof_1 * x)), tail, 1.0)


def t_quantile(tail: float, dof: float) -> float:
    """For `tail` below one half."""
    return math.sqrt(f_quantile(2 * tail, 1, dof))


def tau_quantile(tail: float, dof: float) -> float:
    """Pope's tau: a residual over its a posteriori sd. It needs two degrees of freedom."""
    t = t_quantile(tail, dof - 1)
    return t * math.sqrt(dof / (dof - 1 + t * t))


def _invert(upper_tail: Callable[[float], float], tail: float, guess: float) -> float:
    low = high = guess
    while upper_tail(high) > tail:
        low, high = high, high * 2
    while upper_tail(low) < tail:
        low, high = low / 2, low
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if upper_tail(middle) > tail else (low, middle)
    return (low + high) / 2


def _continued_fraction(first: float, term: Callable[[int], tuple[float, float]]) -> float:
    """first + a₁/(b₁ + a₂/(b₂ + …)) with (aₙ, bₙ) = term(n), by Lentz's method."""
    value = c = first
    d, n = 0.0, 0
    while n < 2 or abs(c * d - 1) > 1e-14:
        n += 1
        a, b = term(n)
        d = 1 / ((b + a * d) or 1e-300)
        c = (b + a / c) or 1e-300
        value *= c * d
    return value


def _upper_gamma(a: float, x: float) -> float:
    """The regularised Q(a, x): by its series below the mode, by its continued fraction above."""
    factor = math.exp(a * math.log(x) - x - math.lgamma(a))
    if x > a + 1:
        return factor / _continued_fraction(x + 1 - a, lambda n: (n * (a - n), x + 2 * n + 1 - a))
    total = term = 1 / a
    while term > total * 1e-16:
        a += 1
        term *= x / a
        total += term
    return 1 - factor * total


def _beta(a: float, b: float, x: float) -> float:
    """The regularised incomplete beta function I_x(a, b)."""
    if not 0 < x < 1:
        return float(x >= 1)
    if x > (a + 1) / (a + b + 2) + 1e-12:
        return 1 - _beta(b, a, 1 - x)

    def term(n: int) -> tuple[float, float]:
        m = n // 2
        top = -(a + m) * (a + b + m) if n % 2 else m * (b - m)
        return top * x / ((a + n - 1) * (a + n)), 1.0

    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    factor = math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta)
    return factor / a / _continued_fraction(1.0, term)
