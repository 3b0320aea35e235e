"""The report on closures, levelling loops and double measurements."""

from __future__ import annotations

import math

import numpy as np

from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import Ints
from ..geodesy.fieldwork.closures import Closures
from ..geodesy.fieldwork.doubles import Doubles
from ..geodesy.fieldwork.levelling_loops import LevellingLoops
from ..geodesy.messages import listing, tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from ..geodesy.survey import Observations
from . import page
from .page import Html, Verdict


def check_warnings(book: Observations, closures: Closures, *doubles: Doubles) -> list[str]:
    warnings = []
    if closures.suspect.any():
        worst = np.argsort(-np.abs(closures.misclosure) / closures.sd)[: closures.suspect.sum()]
        warnings.append(
            tr(
                "Misclosures beyond their limit, the worst first: {figures}. Look for the sight "
                "that they share. If there is none, the stated precision is too good.",
                figures=listing((f"({points})" for points in closures.points[worst]), 5),
            )
        )
    rows = np.concatenate([lines.row[lines.suspect] for lines in doubles])
    if len(rows):
        warnings.append(
            tr(
                "The two measurements of {lines} differ too much. Check them, or measure again.",
                lines=listing(f"{book.station[row]} – {book.target[row]}" for row in rows),
            )
        )
    return warnings


def loop_warnings(book: Observations, loops: LevellingLoops, plane: Plane) -> list[str]:
    if not loops.suspect.any():
        return []
    failing = (
        f"({loops.points[k]}) {loops.misclosure[k]:+.4f} {plane.unit_label}"
        for k in _worst_first(loops)[: loops.suspect.sum()]
    )
    text = tr(
        "Levelling loops beyond their limit, the worst first: {loops}.", loops=listing(failing, 5)
    )
    if len(loops.doubtful):
        lines = listing(f"{book.station[row]} – {book.target[row]}" for row in loops.doubtful)
        text += " " + tr("Check first the lines that lie in no good loop: {lines}.", lines=lines)
    return [text]


def checks_report(
    book: Observations,
    closures: Closures,
    loops: LevellingLoops,
    distances: Doubles,
    heights: Doubles,
    plane: Plane,
    progress: Progress,
) -> Html:
    unit, mm = book.main_unit(), 1000 * plane.metres
    suspect = np.r_[closures.suspect, loops.suspect, distances.suspect, heights.suspect]
    headline = tr("All {all} checks are within their limits.", all=len(suspect))
    level = Verdict.DOUBTFUL if progress.warnings else Verdict.GOOD
    if suspect.any():
        level = Verdict.BAD
        headline = tr(
            "{count} of {all} checks exceed their limits.", count=suspect.sum(), all=len(suspect)
        )
    facts: list[tuple[str, object]] = []
    if closures.triangles.any():
        error = closures.ferrero / unit.small
        facts += [
            (tr("Triangles"), closures.triangles.sum()),
            (tr("Ferrero's error of an angle"), f"{error:.2f} {unit.small_label}"),
            (tr("The same for a direction"), f"{error / math.sqrt(2):.2f} {unit.small_label}"),
        ]
    for lines, title, per in (
        (distances, tr("Distances measured twice"), f"mm/√{plane.unit_label}"),
        (heights, tr("Height differences measured twice"), "mm/√km"),
    ):
        if len(lines.row):
            difference = lines.unit_difference * mm
            facts += [
                (title, len(lines.row)),
                (tr("Mean difference D"), f"{difference:.3f} {per}"),
                (tr("Error of one measurement m"), f"{difference / math.sqrt(2):.3f} {per}"),
                (tr("Error of the mean M"), f"{difference / 2:.3f} {per}"),
            ]
    return page.page(
        tr("Check of the measurements"),
        page.verdict(level, headline, progress.warnings or [tr("Next, run the adjustment.")]),
        page.section(tr("Precision"), page.facts(facts) if facts else ""),
        page.section(tr("Closures, the worst first"), _closures(closures, unit)),
        page.section(tr("Levelling loops, the worst first"), _loops(loops, plane)),
        page.section(tr("Distances, the worst first"), _doubles(book, distances, mm)),
        page.section(tr("Height differences, the worst first"), _doubles(book, heights, mm)),
        page.log_section(progress),
    )


def _closures(closures: Closures, unit: AngleUnit) -> Html:
    kinds = {"triangle": tr("Triangle"), "horizon": tr("Horizon")}
    return page.table(
        [
            (tr("Figure"), [kinds[kind] for kind in closures.kind], None),
            (tr("Points"), closures.points, None),
            (tr("Misclosure [{unit}]", unit=unit.small_label), closures.misclosure / unit.small, 2),
            (tr("Limit [{unit}]", unit=unit.small_label), 3 * closures.sd / unit.small, 2),
        ],
        np.argsort(-np.abs(closures.misclosure) / closures.sd, kind="stable"),
        closures.suspect,
    )


def _worst_first(loops: LevellingLoops) -> Ints:
    return np.argsort(-np.abs(loops.misclosure) / loops.sd, kind="stable")


def _loops(loops: LevellingLoops, plane: Plane) -> Html:
    mm = 1000 * plane.metres
    return page.table(
        [
            (tr("Points"), loops.points, None),
            (f"{tr('Length')} [km]", loops.length * plane.metres / 1000, 3),
            (tr("Misclosure [{unit}]", unit="mm"), loops.misclosure * mm, 1),
            (tr("Limit [mm]"), 3 * loops.sd * mm, 1),
        ],
        _worst_first(loops),
        loops.suspect,
    )


def _doubles(book: Observations, lines: Doubles, mm: float) -> Html:
    return page.table(
        [
            (tr("Row"), book.row[lines.row], str),
            (tr("Station"), book.station[lines.row], None),
            (tr("Target"), book.target[lines.row], None),
            (tr("First"), lines.first, 4),
            (tr("Second"), lines.second, 4),
            (tr("Difference [mm]"), lines.difference * mm, 1),
            (tr("Limit [mm]"), 3 * lines.sd * mm, 1),
        ],
        np.argsort(-np.abs(lines.difference) / np.maximum(lines.sd, 1e-12), kind="stable"),
        lines.suspect,
    )
