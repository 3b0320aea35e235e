"""Angle units, and arithmetic on the circle."""

from __future__ import annotations

import math
from enum import IntEnum
from typing import Any

import numpy as np

from .arrays import Floats, Ints, Texts, blanks, group_median, group_sum

TAU = 2 * math.pi
GON = math.pi / 200
DEGREE = math.pi / 180
MGON = GON / 1000
SECOND = DEGREE / 3600


class AngleUnit(IntEnum):
    GON = 0
    DEG = 1
    DMS = 2

    @property
    def label(self) -> str:
        """As written in a `unit` column."""
        return self.name.lower()

    @property
    def radians(self) -> float:
        """One gon or one degree."""
        return GON if self is AngleUnit.GON else DEGREE

    @property
    def small(self) -> float:
        """The unit of standard deviations and residuals: one mgon or one arc second."""
        return MGON if self is AngleUnit.GON else SECOND

    @property
    def small_label(self) -> str:
        return "mgon" if self is AngleUnit.GON else "″"

    @property
    def suffix(self) -> str:
        """What follows the text from `format_angle`."""
        return {AngleUnit.GON: " gon", AngleUnit.DEG: "°", AngleUnit.DMS: ""}[self]

    @property
    def decimal(self) -> AngleUnit:
        """The unit in which a numeric field holds such angles: DMS becomes decimal degrees."""
        return AngleUnit.GON if self is AngleUnit.GON else AngleUnit.DEG

    def column(self, size: int) -> Texts:
        """The `unit` column that goes with numeric angles."""
        return np.full(size, self.decimal.label, dtype=object)


def radians_per_unit(units: Ints) -> Floats:
    return np.where(units == AngleUnit.GON, GON, DEGREE)


def radians_per_small_unit(units: Ints) -> Floats:
    return np.where(units == AngleUnit.GON, MGON, SECOND)


def signed(angle: Any) -> Any:
    """Into −π … π."""
    return (angle + math.pi) % TAU - math.pi


def positive(angle: Any) -> Any:
    """Into 0 … 2π, with 2π itself left out (a tiny negative angle would round to it)."""
    return angle % TAU % TAU


def circular_median(group: Ints, angles: Floats, size: int) -> Floats:
    """The median angle of each group, taken around the group's mean direction."""
    if not len(angles):
        return blanks(size)
    mean = np.arctan2(
        group_sum(group, np.sin(angles), size), group_sum(group, np.cos(angles), size)
    )
    return positive(mean + group_median(group, signed(angles - mean[group]), size))


def format_angle(angle: float, unit: AngleUnit, decimals: int | None = None) -> str:
    """Text for people. It rounds first and splits after, so it never shows 60″ or 400 gon."""
    if not math.isfinite(angle):
        return ""
    if decimals is None:
        decimals = {AngleUnit.GON: 4, AngleUnit.DEG: 5, AngleUnit.DMS: 1}[unit]
    per_unit = 10**decimals * (3600 if unit is AngleUnit.DMS else 1)
    ticks = round(abs(angle) / unit.radians * per_unit)
    if abs(angle) < TAU:
        ticks %= round(TAU / unit.radians) * per_unit
    sign = "-" if angle < 0 and ticks else ""
    if unit is not AngleUnit.DMS:
        return f"{sign}{ticks / per_unit:.{decimals}f}"
    minutes, seconds = divmod(ticks, 60 * 10**decimals)
    width = 3 + decimals if decimals else 2
    return (
        f"{sign}{minutes // 60}°{minutes % 60:02d}′{seconds / 10**decimals:0{width}.{decimals}f}″"
    )


def angle_text(angle: float, unit: AngleUnit, decimals: int = 1) -> str:
    """A small angle with its sign and unit."""
    space = " " if unit is AngleUnit.GON else ""
    return f"{angle / unit.small:+.{decimals}f}{space}{unit.small_label}"
