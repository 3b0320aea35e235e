"""Coordinates from abscissae and offsets, line upon line, with their covariances.

With positions as east + i·north and readings w, a point is P = A + c·(w − w_A). The factor c is
(B − A)/(w_B − w_A) if the line was measured to its end B, and else as long as the grid's scale.
A grid that is not conformal, such as Soldner's, then deforms P − A a little: see `_deformation`.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, blanks
from ..messages import SurveyError, tr
from ..progress import Progress
from ..survey import Points, Role
from .book import Lines, OffsetBook

MAX_GENERATIONS = 1000
_PROBE = 50.0  # half the length of the lines on which the grid's scale is sampled
_NOWHERE = complex(np.nan, np.nan)

GridScale = Callable[[np.ndarray, np.ndarray], Floats]  # grid over ground, from starts to ends


@dataclass(frozen=True)
class Precision:
    tape: float  # of one reading
    right_angle: float  # radians

    def of(self, reading: np.ndarray) -> tuple[Floats, Floats]:
        """Along and across the line."""
        along = np.hypot(self.tape, reading.imag * self.right_angle)
        return along, np.full(np.shape(along), self.tape)


class Placing:
    """Computes every line whose ends are known, then those that hang on these, and so on.

    Errors are carried as the shift that one standard deviation of each independent source causes.
    Sources are numbered: two for each point, then four for each line.
    """

    def __init__(
        self,
        points: Points,
        book: OffsetBook,
        lines: Lines,
        precision: Precision,
        grid_scale: GridScale,
        progress: Progress,
    ) -> None:
        self.points, self.book, self.lines = points, book, lines
        self.given = points.placed & (points.role != Role.NEW)
        self.position = np.where(self.given, points.east + 1j * points.north, _NOWHERE)
        self.target = points.find(book.point)
        self.fixed_by = np.full(len(points), -1)  # the row that gives each new point
        self.generations: list[Ints] = []  # the new points, each after those it hangs on
        self.factor = np.full(len(lines.start), _NOWHERE)
        self._skew, self._gain = np.full((2, len(lines.start)), _NOWHERE)
        self.row_position = np.full(len(book.row), _NOWHERE)
        # Of a shift d, the expectations of |d|² and of d². Together they are its covariance.
        self._spread, self._stretch = blanks(len(points)), np.full(len(points), _NOWHERE)
        self._precision = precision
        self._errors: dict[int, tuple[Ints, np.ndarray, np.ndarray]] = {}
        self._moments = np.zeros((len(lines.start), 6), dtype=complex)
        self._run(grid_scale, progress)

    @property
    def covariance(self) -> tuple[Floats, Floats, Floats]:
        """The variances of east and north, and their covariance."""
        spread, stretch = self._spread, self._stretch
        return (
            np.where(self.given, self.points.sd_east**2, np.abs(spread + stretch.real) / 2),
            np.where(self.given, self.points.sd_north**2, np.abs(spread - stretch.real) / 2),
            np.where(self.given, 0.0, stretch.imag / 2),
        )

    def hangs_on(self, line: int, point: int) -> bool:
        """Whether the line moves with the point."""
        return line in self._errors and 2 * point in self._errors[line][0]

    def position_of(self, line: Ints, reading: np.ndarray) -> np.ndarray:
        similar = self.factor[line] * (reading - self.lines.first[line])
        deformed = self._gain[line] * (similar + self._skew[line] * similar.conj())
        return self.position[self.lines.start[line]] + deformed

    def readings_of(self, line: Ints, position: np.ndarray) -> np.ndarray:
        """The way back, for setting out: w = w_A + (P − A)/c."""
        skew = self._skew[line]
        deformed = (position - self.position[self.lines.start[line]]) * _inverse(self._gain[line])
        similar = (deformed - skew * deformed.conj()) * (1 / (1 - np.abs(skew) ** 2))
        return self.lines.first[line] + similar * _inverse(self.factor[line])

    def _run(self, grid_scale: GridScale, progress: Progress) -> None:
        lines, book = self.lines, self.book
        detail = np.flatnonzero(
            book.measured & (book.point != book.start) & (book.point != book.end)
        )
        while True:
            chord = self.position[lines.end] - self.position[lines.start]
            ready = np.isnan(self.factor) & (np.abs(chord) > 1e-6)
            if not ready.any():
                return
            if len(self.generations) >= MAX_GENERATIONS:
                raise SurveyError(
                    tr(
                        "Lines hang more than {limit} deep. Tie them to known points.",
                        limit=MAX_GENERATIONS,
                    )
                )
            start, end = self.position[lines.start[ready]], self.position[lines.end[ready]]
            span = (lines.last - lines.first)[ready]
            span = np.where(np.isnan(span), np.abs(end - start) / grid_scale(start, end), span)
            self.factor[ready] = (end - start) / span
            self._skew[ready], self._gain[ready] = _deformation(start, end, grid_scale)
            for line in np.flatnonzero(ready).tolist():
                progress.step(len(self._errors) / len(ready))
                self._propagate(line)
            now = ready[lines.of_row[detail]]
            self._place(detail[now])
            detail = detail[~now]

    def _place(self, rows: Ints) -> None:
        """A point that several rows reach at once is given by the most precise of them."""
        line, reading = self.lines.of_row[rows], self.lines.reading[rows]
        arm, factor = reading - self.lines.first[line], self.factor[line]
        self.row_position[rows] = self.position_of(line, reading)
        along, across = self._precision.of(reading)
        m = self._moments[line].T
        spread = (m[0] + 2 * arm * m[1] + np.abs(arm) ** 2 * m[2]).real
        spread += np.abs(factor) ** 2 * (along**2 + across**2)
        stretch = m[3] + 2 * arm * m[4] + arm**2 * m[5] + factor**2 * (along**2 - across**2)
        order = np.lexsort((reading.imag, reading.real, line, np.round(spread, 12)))
        order = order[np.isnan(self.position[self.target[rows[order]]])]
        new, best = np.unique(self.target[rows[order]], return_index=True)
        best = order[best]
        self.fixed_by[new], self.position[new] = rows[best], self.row_position[rows[best]]
        self._spread[new], self._stretch[new] = spread[best], stretch[best]
        self.generations.append(new)

    def _propagate(self, line: int) -> None:
        """The errors of a line's origin, dA − c·dw_A, and of its factor, dc."""
        lines, factor = self.lines, self.factor[line]
        start, end, first, last = (
            v[line] for v in (lines.start, lines.end, lines.first, lines.last)
        )
        (of_start, start_shift), (of_end, end_shift) = self._shifts(start), self._shifts(end)
        own = 2 * len(self.points) + 4 * line + np.arange(4)
        sources = np.unique(np.concatenate([of_start, of_end, own]))
        d_start, d_end, d_first, d_last = np.zeros((4, len(sources)), dtype=complex)
        d_start[np.searchsorted(sources, of_start)] = start_shift
        d_end[np.searchsorted(sources, of_end)] = end_shift
        at = int(np.searchsorted(sources, own[0]))
        if lines.first_is_read[line]:
            d_first[at : at + 2] = self._end_errors(first)
        if lines.times_measured[line]:
            d_last[at + 2 : at + 4] = self._end_errors(last) / np.sqrt(lines.times_measured[line])
            d_factor = (d_end - d_start - factor * (d_last - d_first)) / (last - first)
        else:
            chord = self.position[end] - self.position[start]
            d_factor = 1j * factor * ((d_end - d_start) / chord).imag
        origin = d_start - factor * d_first
        self._errors[line] = sources, origin, d_factor
        pairs = (origin, origin), (origin, d_factor), (d_factor, d_factor)
        self._moments[line] = [np.vdot(a, b) for a, b in pairs] + [a @ b for a, b in pairs]

    def _end_errors(self, reading: np.ndarray) -> np.ndarray:
        """An end that lies on the tape defines the line, and has no error across it."""
        along, across = self._precision.of(reading)
        return np.array([along, 1j * across if reading.imag else 0])

    def _shifts(self, point: int) -> tuple[Ints, np.ndarray]:
        own, row = 2 * point + np.arange(2), self.fixed_by[point]
        if row < 0:
            sd = self.points.sd_east[point], self.points.sd_north[point]
            return own, np.array([v if v > 0 else 0.0 for v in sd]) * [1, 1j]
        line, reading = self.lines.of_row[row], self.lines.reading[row]
        sources, origin, d_factor = self._errors[line]
        along, across = self._precision.of(reading)
        shifts = origin + (reading - self.lines.first[line]) * d_factor
        read = self.factor[line] * np.array([along, 1j * across])
        return np.concatenate([sources, own]), np.concatenate([shifts, read])


def _deformation(
    start: np.ndarray, end: np.ndarray, grid_scale: GridScale
) -> tuple[np.ndarray, np.ndarray]:
    """μ and g of d → g·(d + μ·d̄), the projection's local Jacobian less its similarity.

    The scale toward θ is m·(1 + Re(μ·exp(−2iθ))), so four directions through the line's middle give
    μ. It is zero in a conformal grid. g keeps the line's end in its place.
    """
    headings = np.exp(1j * np.pi / 4 * np.arange(4))
    middle, chord = (start + end) / 2, end - start
    scales = np.array([grid_scale(middle - _PROBE * h, middle + _PROBE * h) for h in headings])
    along_axes, along_diagonals = scales[0] - scales[2], scales[1] - scales[3]
    skew = np.nan_to_num(2 / scales.sum(axis=0) * (along_axes + 1j * along_diagonals))
    return skew, 1 / (1 + skew * chord.conj() / chord)


def _inverse(z: np.ndarray) -> np.ndarray:
    """1/z, without NumPy's warning about a complex blank."""
    return z.conj() * (1 / np.abs(z) ** 2)
