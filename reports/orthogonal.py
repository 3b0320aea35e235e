"""The report on an orthogonal survey."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Ints
from ..geodesy.messages import listing, tr
from ..geodesy.orthogonal.survey import OrthogonalSurvey
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from . import page
from .page import Html, Verdict
from .palette import BLUE, GREEN, GREY, INK, ORANGE, RED, Marks
from .point_sketch import PointSketch


def check_marks() -> Marks:
    """For the field `check`."""
    return {
        "given": (INK, "triangle", tr("Given point")),
        "ok": (GREEN, "circle", tr("Checked")),
        "partial": (BLUE, "circle", tr("Partly checked")),
        "unchecked": (ORANGE, "circle", tr("Unchecked")),
        "suspect": (RED, "square", tr("Suspect")),
    }


def orthogonal_report(survey: OrthogonalSurvey, plane: Plane, progress: Progress) -> str:
    book = survey.placing.book
    lost = [
        (tr("Row"), book.row, 0),
        (tr("From"), book.start, None),
        (tr("To"), book.end, None),
        (tr("Point"), book.point, None),
        (tr("Why"), survey.fault, None),
    ]
    return page.page(
        tr("Orthogonal survey"),
        _verdict(survey, progress),
        page.section(tr("Sketch"), _sketch(survey, plane)),
        page.section(tr("Checks"), _checks(survey)),
        page.section(tr("Setting out"), _setting_out(survey)),
        page.section(tr("New points"), _points(survey)),
        page.section(tr("Not computed"), page.table(lost, np.flatnonzero(survey.fault != ""))),
        page.log_section(progress),
    )


def _verdict(survey: OrthogonalSurvey, progress: Progress) -> Html:
    checks, ids, advice = survey.checks, survey.placing.points.id, list(progress.warnings[:20])
    if checks.failed.any():
        ends = np.r_[checks.start[checks.failed], checks.end[checks.failed]]
        count = np.bincount(ends, minlength=len(ids))
        if checks.failed.sum() > 1 and count.max() > 1:
            advice.append(
                tr(
                    "Most failed checks meet at {ids}. Begin there.",
                    ids=listing(ids[count == count.max()]),
                )
            )
        advice.append(
            tr("Look for a misread tape, or an offset on the wrong side. Right is positive.")
        )
        headline = tr(
            "Beyond the tolerance: {count} of {all} checks.",
            count=checks.failed.sum(),
            all=checks.made.sum(),
        )
        return page.verdict(Verdict.BAD, headline, advice)
    for word, text in (
        ("unchecked", tr("Nothing checks {ids}. Tape a front or a diagonal to each.")),
        ("partial", tr("Only partly checked: {ids}. Tape a distance across the first.")),
    ):
        if (survey.verdict == word).any():
            advice.append(text.format(ids=listing(ids[survey.verdict == word])))
    headline = tr(
        "Points computed: {new}. To be set out: {out}. Checks passed: {checks}.",
        new=(survey.placing.fixed_by >= 0).sum(),
        out=len(_rows_to_set_out(survey)),
        checks=checks.made.sum(),
    )
    return page.verdict(Verdict.DOUBTFUL if advice else Verdict.GOOD, headline, advice)


def _sketch(survey: OrthogonalSurvey, plane: Plane) -> Html:
    placing, checks, position = survey.placing, survey.checks, survey.position
    lines, foot, head = placing.lines, survey.foot, survey.head
    ends = np.r_[lines.start, lines.end, placing.target, checks.start, checks.end]
    places = {"id": placing.points.id, "east": position.real, "north": position.imag}
    sketch = PointSketch(places, np.isin(np.arange(len(position)), ends), plane, tallest=520)
    sketch.links(lines.start, lines.end, INK, 1.2, tr("Measuring line"))
    sketch.lines((foot.real, foot.imag), (head.real, head.imag), GREY, 1.0, tr("Offset"), True)
    for rows, colour, width, legend in (
        (~checks.failed & (checks.kind == "distance"), GREEN, 1.0, tr("Within the tolerance")),
        (checks.failed, RED, 2.5, tr("Beyond the tolerance")),
    ):
        sketch.links(checks.start[rows], checks.end[rows], colour, width, legend)
    sketch.points(survey.verdict, check_marks())
    sketch.names(survey.verdict == "suspect")
    return page.figure(sketch.svg(), tr("Measuring lines, offsets and checks."))


def _checks(survey: OrthogonalSurvey) -> Html:
    checks, ids = survey.checks, survey.placing.points.id
    words = {"line": tr("Line length"), "distance": tr("Distance"), "repeat": tr("Measured again")}
    columns = [
        (tr("Row"), survey.placing.book.row[checks.entry], 0),
        (tr("Check"), [words[kind] for kind in checks.kind], None),
        (tr("From"), ids[checks.start], None),
        (tr("To"), np.where(checks.kind == "repeat", "", ids[checks.end]), None),
        (tr("Measured"), checks.measured, 3),
        (tr("Computed"), checks.computed, 3),
        (tr("Difference"), checks.difference, page.with_sign(3)),
        (tr("Tolerance"), checks.tolerance, 3),
    ]
    rows = np.flatnonzero(checks.made)
    return page.table(columns, rows[np.argsort(~checks.failed[rows], kind="stable")], checks.failed)


def _rows_to_set_out(survey: OrthogonalSurvey) -> Ints:
    """Line by line, in the order in which the tape reaches them."""
    rows = np.flatnonzero(survey.placing.book.set_out & (survey.fault == ""))
    return rows[np.lexsort((survey.abscissa[rows], survey.placing.lines.of_row[rows]))]


def _setting_out(survey: OrthogonalSurvey) -> Html:
    book, offset = survey.placing.book, np.round(survey.offset, 3)
    columns = [
        (tr("From"), book.start, None),
        (tr("Toward"), book.end, None),
        (tr("Point"), book.point, None),
        (tr("Abscissa"), survey.abscissa, 3),
        (tr("To the left"), np.where(offset < 0, -offset, np.nan), 3),
        (tr("To the right"), np.where(offset >= 0, offset, np.nan), 3),
    ]
    return page.table(columns, _rows_to_set_out(survey))


def _points(survey: OrthogonalSurvey) -> Html:
    placing, book, row = survey.placing, survey.placing.book, survey.placing.fixed_by
    var_east, var_north, _ = placing.covariance
    legends = {word: legend for word, (_, _, legend) in check_marks().items()}
    columns = [
        (tr("Point"), placing.points.id, None),
        (tr("From"), book.start[row], None),
        (tr("Toward"), book.end[row], None),
        (tr("Abscissa"), survey.abscissa[row], 3),
        (tr("Offset"), survey.offset[row], 3),
        (tr("East"), survey.position.real, 3),
        (tr("North"), survey.position.imag, 3),
        (tr("sd east"), np.sqrt(var_east), 3),
        (tr("sd north"), np.sqrt(var_north), 3),
        (tr("Check"), [legends[word] for word in survey.verdict], None),
    ]
    return page.table(columns, np.flatnonzero(row >= 0), survey.verdict == "suspect")
