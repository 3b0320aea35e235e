"""Points from the adjusted angles. They are complex numbers whose argument is the bearing."""

from __future__ import annotations

import cmath
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .figure import Figure
from .sights import line_of


@dataclass(frozen=True)
class Datum:
    held: dict[int, complex]  # the points on which the figure is laid
    fixed: list[int]  # those among them that may not move
    arbitrary: bool = False  # fewer than two points had coordinates


def place_points(
    figure: Figure, values: Floats, datum: Datum, size: int
) -> tuple[np.ndarray, np.ndarray]:
    """Each point, NaN if it is not in the figure, and its derivatives by the values.

    Sides are carried from triangle to triangle by the sine rule, and never taken from coordinates,
    whose rounding errors would grow with every step.
    """
    position = np.full(size, complex(np.nan, np.nan))
    by_value = np.zeros((size, len(values)), dtype=complex)
    if figure.on_fixed_points:
        position[list(datum.held)] = list(datum.held.values())
    else:
        position[list(figure.bases[0])] = 0, 1
    # For each line: its vector from the lower point, and the derivatives of its logarithm.
    unmoved = np.zeros(len(values), dtype=complex)
    lines = {(a, b): (position[b] - position[a], unmoved) for a, b in figure.bases}
    for step in figure.steps:
        vector, change = lines[line_of(step.station, step.back)]
        change = change.copy()
        vector *= cmath.exp(step.ratio.logarithm(values, change) + 1j * step.turn.at(values))
        vector *= 1 if step.station < step.back else -1
        for value, sign in step.turn.terms:
            change[value] += 1j * sign
        if np.isnan(position[step.target]):
            position[step.target] = position[step.station] + vector
            by_value[step.target] = by_value[step.station] + vector * change
        vector *= 1 if step.station < step.target else -1
        lines[line_of(step.station, step.target)] = vector, change
    return (position, by_value) if figure.on_fixed_points else _fitted(position, by_value, datum)


def _fitted(
    position: np.ndarray, by_value: np.ndarray, datum: Datum
) -> tuple[np.ndarray, np.ndarray]:
    """Helmert's similarity onto the held points, which is exact for two of them."""
    points, given = list(datum.held), np.array(list(datum.held.values()))
    pivot = datum.fixed or points
    centre = np.mean([datum.held[point] for point in pivot])
    arm = position - position[pivot].mean()
    weights = arm[points].conj() / (np.abs(arm[points]) ** 2).sum()
    factor = weights @ (given - centre)
    by_value = by_value - by_value[pivot].mean(axis=0)
    stretch = weights @ by_value[points]
    by_value = factor * (by_value - np.nan_to_num(arm)[:, None] * stretch)
    return centre + factor * arm, by_value
