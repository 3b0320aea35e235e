"""An orthogonal survey from end to end: points, checks and setting-out data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Texts
from ..inheritance import Inheritance, given_reason, inherited_reason, lacking_control_text
from ..messages import SurveyError, listing, quoted, tr
from ..plane import Plane
from ..progress import Progress
from ..survey import Points
from ..verdicts import Verdicts
from .book import OffsetBook, measuring_lines
from .checks import Checks, from_suspect_control, judge_points, make_checks
from .placing import GridScale, Placing, Precision


@dataclass(frozen=True)
class OrthogonalSurvey:
    placing: Placing
    checks: Checks
    # By point:
    position: np.ndarray  # east + i·north; NaN if it could not be computed
    checked: Bools
    verdict: Texts
    failing: Bools  # a check in this run fails
    inherited: Inheritance
    # By row of the book:
    abscissa: Floats  # as measured, or to be set out
    offset: Floats
    foot: np.ndarray
    head: np.ndarray
    fault: Texts  # why the row gave nothing

    @property
    def verdicts(self) -> Verdicts:
        points = self.placing.points
        doubts = [
            (self.failing, tr("a check of it fails")),
            (self.inherited.heirs, inherited_reason()),
            (points.suspect & (self.placing.fixed_by < 0), given_reason()),
        ]
        return Verdicts.of(points, points.role, self.checked | (self.verdict == "given"), doubts)

    @property
    def suspect_rows(self) -> Bools:
        """The rows whose point, or an end of whose line, is suspect."""
        book, suspect = self.placing.book, np.append(self.verdicts.suspect, False)
        named = (self.placing.points.find(ids) for ids in (book.start, book.end, book.point))
        return np.any([suspect[point] for point in named], axis=0) & (self.fault == "")


def compute_survey(
    points: Points,
    book: OffsetBook,
    plane: Plane,
    precision: Precision,
    tolerance: tuple[float, float],
    grid_scale: GridScale,
    progress: Progress,
) -> OrthogonalSurvey:
    points = points.including(book.start, book.end, book.point).with_codes(book.point, book.code)
    lines = measuring_lines(book, points, plane.sense)
    placing = Placing(points, book, lines, precision, grid_scale, progress)
    checks = make_checks(placing, grid_scale, *tolerance)

    # A point to be set out may be a planned one, whose role is new.
    position, out = placing.position.copy(), book.set_out
    planned = np.setdiff1d(placing.target[out], placing.target[book.measured])
    planned = planned[np.isnan(position[planned])]
    position[planned] = points.east[planned] + 1j * points.north[planned]
    reading = lines.reading.copy()
    reading[out] = placing.readings_of(lines.of_row[out], position[placing.target[out]])

    on_line = lines.of_row >= 0
    foot, head = np.full((2, len(reading)), complex(np.nan, np.nan))
    foot[on_line] = placing.position_of(lines.of_row[on_line], reading.real[on_line])
    head[on_line] = placing.position_of(lines.of_row[on_line], reading[on_line])
    fault = _faults(placing, position, head, checks, progress)
    if (fault != "").all():
        first = int(book.use.argmax())
        nothing = tr(
            "Nothing can be computed. {source}, row {row}: {cause}. Check the ids, and that "
            "at least one line runs between known points.",
            source=book.source[first],
            row=book.row[first],
            cause=fault[first],
        )
        raise SurveyError(f"{nothing} {lacking_control_text()}")
    offset = np.where(np.isnan(reading), np.nan, -plane.sense * reading.imag + 0.0)
    checked, verdict = judge_points(placing, checks)
    failing, inherited = verdict == "suspect", from_suspect_control(placing)
    verdict[inherited.heirs] = "suspect"
    by_point = position, checked, verdict, failing, inherited
    return OrthogonalSurvey(placing, checks, *by_point, reading.real, offset, foot, head, fault)


def _faults(
    placing: Placing, position: np.ndarray, head: np.ndarray, checks: Checks, progress: Progress
) -> Texts:
    book, index = placing.book, placing.points.index
    fault = np.where(book.use, "", tr("switched off in the table")).astype(object)
    lost = book.use & (book.point != "") & np.isnan(head)
    lost[checks.entry[~checks.made]] = True
    measured = set(
        book.point[book.measured & (book.point != book.start) & (book.point != book.end)]
    )
    rows_by_cause: dict[str, list[int]] = {}
    for row in np.flatnonzero(lost).tolist():
        progress.check()
        ends = book.start[row], book.end[row]
        missing = [name for name in ends if np.isnan(placing.position[index[name]])]
        unknown = [quoted(name) for name in missing if name not in measured]
        if unknown:
            cause = tr("{ids} is neither a known nor a measured point", ids=unknown[0])
        elif missing:
            cause = tr(
                "{ids} hangs on a line that cannot be computed, or the lines hang on each other",
                ids=quoted(missing[0]),
            )
        elif book.set_out[row] and np.isnan(position[index[book.point[row]]]):
            cause = tr("the point has neither an abscissa nor coordinates to set out")
        else:
            cause = tr("both ends of the line lie at the same place")
        fault[row] = cause
        rows_by_cause.setdefault(cause, []).append(row)
    for cause, rows in list(rows_by_cause.items())[:10]:
        names = (book.point[row] or f"{book.start[row]}–{book.end[row]}" for row in rows)
        progress.warn(
            tr(
                "Not computed, since {cause}: {ids}.",
                cause=cause,
                ids=listing(dict.fromkeys(names)),
            )
        )
    if len(rows_by_cause) > 10:
        progress.warn(tr("In all, {count} rows are not computed.", count=lost.sum()))
    return fault
