"""The report on parcel areas."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Texts
from ..geodesy.mapping.areas import ParcelAreas, Rule, Tolerance
from ..geodesy.mapping.outlines import Outlines
from ..geodesy.messages import listing, tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from . import page
from .page import Html, Verdict
from .palette import INK, RED
from .sketch import MAX_SHAPES, Sketch


def rule_names() -> list[str]:
    return [
        tr("Rule of 1912: 0.01·√(60F + 0.02F²), in ares"),
        tr("Rule of 1912, by exception: 1.5 times that"),
        tr("Own: a + b·√F + c·F, in m²"),
        tr("Own: √(a + b·F + c·F²), in m²"),
    ]


def parcel_report(
    areas: ParcelAreas,
    outlines: Outlines,
    corner_id: Texts,
    tolerance: Tolerance,
    on_ground: bool,
    plane: Plane,
    progress: Progress,
) -> str:
    rule = rule_names()[tolerance.rule]
    if tolerance.rule in (Rule.SUM, Rule.ROOT):
        rule += f"; a = {tolerance.a:g}, b = {tolerance.b:g}, c = {tolerance.c:g}"
    measured = areas.fault == ""
    totals = [
        (tr("Parcels measured"), f"{measured.sum()} / {len(measured)}"),
        (tr("Sum of grid areas [m²]"), page.number(areas.grid[measured].sum(), 2)),
        (tr("Sum of ground areas [m²]"), page.number(areas.ground[measured].sum(), 2) or "–"),
        (tr("Compared with the record"), tr("Ground area") if on_ground else tr("Grid area")),
        (tr("Tolerance"), rule),
    ]
    columns = [
        (tr("Parcel"), areas.id, None),
        (tr("Grid area [m²]"), areas.grid, 2),
        (tr("On the ellipsoid [m²]"), areas.ellipsoid, 2),
        (tr("On the ground [m²]"), areas.ground, 2),
        (tr("At height"), areas.height, 0),
        (tr("Standard deviation [m²]"), areas.sd, 2),
        (tr("Recorded [m²]"), areas.recorded, 2),
        (tr("Difference [m²]"), areas.difference, page.with_sign(2)),
        (tr("Tolerance [m²]"), areas.tolerance, 2),
    ]
    rows, marked = np.flatnonzero(measured), areas.exceeds | areas.suspect
    return page.page(
        tr("Parcel areas"),
        _verdict(areas, progress),
        page.facts(totals),
        page.section(
            tr("Not measured"),
            page.table(
                [(tr("Parcel"), areas.id, None), (tr("Why"), areas.fault, None)],
                np.flatnonzero(~measured),
            ),
        ),
        page.section(tr("Sketch"), _sketch(areas, outlines, corner_id, plane)),
        page.section(
            tr("Areas"),
            page.table(columns, rows[np.argsort(~marked[rows], kind="stable")], marked),
            page.aside(
                tr(
                    "The grid area comes from the coordinates as they stand. The ground area is "
                    "free of the projection's scale, and horizontal at the height shown."
                )
            ),
        ),
        page.log_section(progress),
    )


def _verdict(areas: ParcelAreas, progress: Progress) -> Html:
    invalid, exceeding, compared = (areas.fault != "").sum(), areas.exceeds, areas.compared.sum()
    advice = list(progress.warnings[:20])
    if exceeding.any():
        advice.append(
            tr(
                "Check the corners of {ids}, and whether the record is a grid or a ground area.",
                ids=listing(areas.id[exceeding]),
            )
        )
        headline = tr(
            "Beyond the tolerance: {count} of {all} areas compared.",
            count=exceeding.sum(),
            all=compared,
        )
        return page.verdict(Verdict.BAD, headline, advice)
    if invalid:
        headline = tr("Not measured: {count} of {all} parcels.", count=invalid, all=len(areas.id))
        return page.verdict(Verdict.BAD, headline, advice)
    if areas.suspect.any():
        headline = tr(
            "From suspect corners: {count} of {all} areas.",
            count=areas.suspect.sum(),
            all=len(areas.id),
        )
        return page.verdict(Verdict.BAD, headline, advice)
    level = Verdict.DOUBTFUL if advice else Verdict.GOOD
    if compared:
        headline = tr(
            "Every recorded area agrees. Compared: {count} of {all} parcels.",
            count=compared,
            all=len(areas.id),
        )
        return page.verdict(level, headline, advice)
    advice.append(tr("Nothing checks these areas. To compare them, choose the recorded area."))
    return page.verdict(level, tr("Every parcel is measured."), advice)


def _sketch(areas: ParcelAreas, outlines: Outlines, corner_id: Texts, plane: Plane) -> Html:
    if not 0 < len(outlines.position) <= MAX_SHAPES:
        return Html("")
    # An arc's points, as seen from its start: the chord to each turns by half the angle run.
    steps = np.linspace(0, 1, 17 if outlines.turn.any() and len(outlines.turn) < 700 else 2)
    half = outlines.turn[:, None] / 2
    reach = outlines.length[:, None] * steps * np.sinc(half * steps / np.pi)
    heading = np.angle(outlines.chord)[:, None] + half * (steps - 1)
    path = outlines.position[:, None] + reach * np.exp(1j * heading)
    sketch, marked = Sketch(path.real.ravel(), path.imag.ravel(), plane), areas.exceeds
    for own, colour, width, legend in (
        (~marked[outlines.parcel], INK, 1.0, ""),
        (marked[outlines.parcel], RED, 2.0, tr("Differs from the record")),
    ):
        start, end = path[own, :-1].ravel(), path[own, 1:].ravel()
        sketch.lines((start.real, start.imag), (end.real, end.imag), colour, width, legend)
    first_ring = outlines.ring == np.searchsorted(outlines.ring_parcel, outlines.parcel)
    weight = outlines.length * first_ring
    middle, total = path.mean(axis=1) * weight, outlines.per_parcel(weight)
    east, north = (outlines.per_parcel(v) / total for v in (middle.real, middle.imag))
    sketch.labels(east, north, areas.id)
    first = np.unique(outlines.mark, return_index=True)[1]
    if len(first) <= 60:
        corners = outlines.position[first]
        sketch.marks(corners.real, corners.imag, INK)
        sketch.labels(corners.real, corners.imag, corner_id[first])
    return page.figure(sketch.svg(), tr("The parcels that were measured."))
