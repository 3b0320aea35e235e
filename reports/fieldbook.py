"""The report of an import."""

from __future__ import annotations

import numpy as np

from ..formats.fieldbooks.fieldbook import FieldBook, Listed
from ..geodesy.arrays import number_by_first_use
from ..geodesy.messages import tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from ..geodesy.readings.faces import face_two_by_zenith
from ..geodesy.survey import Observations, Role
from . import page
from .page import Html, Verdict
from .palette import GREY, point_marks
from .sketch import Sketch


def fieldbook_report(found: FieldBook, plane: Plane, progress: Progress) -> Html:
    book = found.observations
    headline = tr(
        "{observations} observations and {points} points were read.",
        observations=len(book),
        points=len(found.points),
    )
    sights = len(set(zip(book.setup.tolist(), book.target.tolist())))
    advice = list(progress.warnings)
    if sights < len(book):
        advice.append(tr("Targets were sighted repeatedly. Next, run “Reduce rounds of angles”."))
    elif len(book):
        advice.append(tr("Next, check the roles of the points and run the adjustment."))
    facts: list[tuple[str, object]] = [
        (tr("File"), found.name),
        (tr("Format"), found.format),
        (tr("Stations"), len(set(book.station.tolist()))),
        (tr("Setups"), len(np.unique(book.setup))),
        (tr("Fixed points"), int((found.points.role == Role.FIXED).sum())),
        (tr("Unit of length in the layers"), plane.unit_label),
        (tr("Records not understood"), found.not_understood_count),
    ]
    if len(found.misfit):
        check = tr(
            "{count} points computed again from the readings differ by {most:.1f} mm at most",
            count=len(found.misfit),
            most=1000 * found.misfit.max(),
        )
        facts.append((tr("The instrument's coordinates"), check))
    return page.page(
        tr("Field book"),
        page.verdict(Verdict.DOUBTFUL if progress.warnings else Verdict.GOOD, headline, advice),
        page.facts(facts),
        _sketch(found, plane),
        page.section(tr("Records not understood"), _records(found.not_understood)),
        page.section(tr("Setups"), _setups(book)),
        page.section(tr("Records left out"), _records(found.left_out)),
        page.log_section(progress),
    )


def _records(listed: Listed) -> Html:
    if not listed:
        return Html("")
    line, cause, record = zip(*listed)
    shown = ["".join(c if c.isprintable() else " " for c in text) for text in record]
    return page.table(
        [(tr("Line"), line, str), (tr("Cause"), cause, None), (tr("Record"), shown, None)]
    )


def _setups(book: Observations) -> Html:
    if not len(book):
        return Html("")
    _, first, setup, count = np.unique(book.setup, True, True, True)
    sight = number_by_first_use(zip(setup.tolist(), book.target.tolist()))
    targets = np.bincount(setup[np.unique(sight, return_index=True)[1]])
    return page.table(
        [
            (tr("Setup"), book.setup[first] + 1, str),
            (tr("Station"), book.station[first], None),
            (tr("From line"), book.row[first], str),
            (tr("Instrument height"), book.hi[first], 3),
            (tr("Targets"), targets, str),
            (tr("Pointings"), count, str),
            (tr("In face two"), np.bincount(setup, face_two_by_zenith(book.zenith)), 0),
        ]
    )


def _sketch(found: FieldBook, plane: Plane) -> Html:
    points, book = found.points, found.observations
    if points.placed.sum() < 2:
        return Html("")
    sketch = Sketch(points.east, points.north, plane)
    east, north = np.r_[points.east, np.nan], np.r_[points.north, np.nan]
    start, end = points.find(book.station), points.find(book.target)
    sketch.lines((east[start], north[start]), (east[end], north[end]), GREY, 0.5, tr("Sight"))
    for fixed in (False, True):
        rows = (points.role == Role.FIXED) == fixed
        mark = point_marks()["fixed" if fixed else "new"]
        sketch.marks(points.east[rows], points.north[rows], *mark)
    sketch.labels(points.east, points.north, points.id)
    return page.figure(sketch.svg(), tr("The points before any adjustment."))
