"""The Leipzig sheet division (Händel 1895)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Texts, pair_key, texts
from ..messages import SurveyError, tr
from ..plane import Plane

MAX_SHEETS = 250_000
_PER_ROW = 10
_QUADRANTS = np.array([["III", "II"], ["IV", "I"]], dtype=object)  # [is north][is east]
_LETTERS = np.array([["c", "d"], ["a", "b"]], dtype=object)


@dataclass(frozen=True)
class SheetNames:
    id: Texts
    quadrant: Texts
    belt: Ints  # 1 for the ten columns next to the meridian, 2 for the next ten ...
    number: Ints
    quarter: Texts


@dataclass(frozen=True)
class Division:
    """Cells are counted east and north by the compass; cell (0, 0) is north-east of the origin."""

    origin: complex  # x + i·y in the layer
    width: float
    height: float
    quarters: bool
    plane: Plane

    def cells(self, low: complex, high: complex) -> tuple[Ints, Ints]:
        """Those that cover a box of layer coordinates, in rows from the north-west."""
        east, north = self._axes
        spans = []
        for axis, size in ((east, self._size[0]), (north, self._size[1])):
            ends = sorted(((p - self.origin) * axis.conjugate()).real / size for p in (low, high))
            if not max(map(abs, ends)) < 1e8:
                raise SurveyError(
                    tr("The extent lies too far from the origin for sheets of this size.")
                )
            # An extent that ends on a sheet's edge does not reach into the next sheet.
            first = math.floor(ends[0] + 1e-9)
            spans.append(range(first, max(math.ceil(ends[1] - 1e-9), first + 1)))
        check_sheet_count(len(spans[0]) * len(spans[1]))
        column, row = np.meshgrid(spans[0], spans[1][::-1])
        return column.ravel(), row.ravel()

    def rings(self, column: Ints, row: Ints) -> Floats:
        """[sheet, vertex, x/y]."""
        east, north = self._axes
        corners = (
            self.origin
            + (column[:, None] + np.array([0, 0, 1, 1, 0])) * self._size[0] * east
            + (row[:, None] + np.array([0, 1, 1, 0, 0])) * self._size[1] * north
        )
        return np.stack([corners.real, corners.imag], axis=-1)

    def names(self, column: Ints, row: Ints) -> SheetNames:
        """`II.3c`. Beyond the tenth column the count starts again in a further belt: `II-2.3c`."""
        quarter = np.full(len(row), "", dtype=object)
        if self.quarters:
            quarter, column, row = _LETTERS[row % 2, column % 2], column // 2, row // 2
        quadrant = _QUADRANTS[1 * (row >= 0), 1 * (column >= 0)]
        belt, place = np.divmod(np.where(column < 0, -1 - column, column), _PER_ROW)
        number = pair_key(np.where(row < 0, -1 - row, row), place, _PER_ROW) + 1
        ids = texts(
            f"{q}-{b + 1}.{n}{letter}" if b else f"{q}.{n}{letter}"
            for q, b, n, letter in zip(quadrant, belt.tolist(), number.tolist(), quarter)
        )
        return SheetNames(ids, quadrant, belt + 1, number, quarter)

    @property
    def rotation(self) -> float:
        """The clockwise turn in degrees that brings north to the top of a map."""
        return (math.degrees(np.angle(self._axes[1])) - 90) % 360

    @property
    def _size(self) -> tuple[float, float]:
        return (self.width / 2, self.height / 2) if self.quarters else (self.width, self.height)

    @property
    def _axes(self) -> tuple[complex, complex]:
        """East and north as x + i·y in the layer."""
        axes = self.plane.crs.axis_info[:2] if self.plane.crs else []
        named = {axis.direction: unit for axis, unit in zip(axes, (1 + 0j, 1j))}
        east = named.get("east", 0) - named.get("west", 0)
        north = named.get("north", 0) - named.get("south", 0)
        if not (east and north):
            return (-1j, -1) if self.plane.mirrored else (1, 1j)
        if ((east.conjugate() * north).imag < 0) != self.plane.mirrored:  # QGIS has swapped them
            return 1j * east.conjugate(), 1j * north.conjugate()
        return east, north


def check_sheet_count(count: int) -> None:
    if count > MAX_SHEETS:
        raise SurveyError(
            tr(
                "That needs {count} sheets or more, and the limit is {limit}. Choose a "
                "smaller extent or larger sheets.",
                count=count,
                limit=MAX_SHEETS,
            )
        )
