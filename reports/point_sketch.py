"""The sketch of a survey's points, and of the sights between them."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Bools, Floats, Ints, Texts, line_key, select
from ..geodesy.measurements import Measurements
from ..geodesy.network.precision import Covariances
from ..geodesy.network.result import STATUS_LABELS
from ..geodesy.plane import Plane
from ..results.columns import Table
from .palette import BLUE, SIGHT_COLOURS, Marks, ellipse_legend, sight_legend
from .sketch import MAX_LABELS, Sketch


class PointSketch(Sketch):
    """Draws by row of `points`, a table with id, east and north. Row −1 stands for no point.

    It covers the points that are `shown`, and the places `beyond`: [place, east/north].
    """

    def __init__(
        self,
        points: Table,
        shown: Bools,
        plane: Plane,
        beyond: Floats | None = None,
        tallest: int = 640,
    ) -> None:
        self._ids, self._shown = points["id"], shown
        self._places = np.column_stack([points["east"], points["north"]])
        covered = self._places[shown]
        east, north = (covered if beyond is None else np.vstack([covered, beyond])).T
        super().__init__(east, north, plane, tallest=tallest)

    def links(
        self, start: Ints, end: Ints, colour: str, width: float, legend: str, dashed: bool = False
    ) -> None:
        real = (start >= 0) & (end >= 0)
        self.lines(self._at(start[real]), self._at(end[real]), colour, width, legend, dashed)

    def sights(self, start: Ints, end: Ints, status: Texts, width: float = 0.0) -> None:
        """Each line once for each status. Without a width, the more there are the thinner."""
        line, real = line_key(start, end, len(self._ids)), (start >= 0) & (end >= 0)
        for key, colour in SIGHT_COLOURS.items():
            rows = np.flatnonzero(real & (status == key))
            rows = rows[np.unique(line[rows], return_index=True)[1]]
            if key == "unused":  # most lie under a sight that is used
                rows = rows[~np.isin(line[rows], line[status != key])]
            stroke = 2.2 if key in ("suspect", "removed") else width or _legible_width(start[rows])
            self.links(start[rows], end[rows], colour, stroke, sight_legend()[key])

    def measurements(self, values: Measurements, status: Ints) -> None:
        """The sights to the targets and to the backsights."""
        ends = np.r_[values.target, values.backsight]
        self.sights(np.tile(values.station, 2), ends, np.tile(STATUS_LABELS[status], 2))

    def standard_ellipses(self, covariances: Covariances, rows: Bools, scale: float) -> None:
        rings = select(covariances, rows).ellipses.rings(*self._at(rows), scale, 24)
        self.ellipses(rings, BLUE, ellipse_legend(scale))

    def points(self, status: Texts, marks: Marks) -> None:
        for key, mark in marks.items():
            self.marks(*self._at(self._shown & (status == key)), *mark)

    def names(self, essential: Bools, most: float = MAX_LABELS) -> None:
        """Of all points shown or, where those are more than `most`, of the essential ones."""
        rows = self._shown if self._shown.sum() <= most else self._shown & essential
        # The first label gets the place, where two would cover each other.
        order = np.r_[np.flatnonzero(rows & essential), np.flatnonzero(rows & ~essential)]
        self.labels(*self._at(order), self._ids[order])

    def _at(self, rows: Ints | Bools) -> tuple[Floats, Floats]:
        return self._places[rows, 0], self._places[rows, 1]


def _legible_width(stations: Ints) -> float:
    if np.bincount(stations).max(initial=0) >= 300:
        return 0.15
    return 0.8 if len(stations) < 2000 else 0.3
