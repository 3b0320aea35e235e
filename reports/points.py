"""The report of a resection, an intersection or polar points."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.arrays import Ints, pair_key, select
from ..geodesy.messages import listing, tr
from ..geodesy.network.result import Status
from ..geodesy.plane import Plane
from ..geodesy.points.determination import Survey, Task
from ..geodesy.points.findings import setup_table
from ..geodesy.progress import Progress
from ..results import points as tables
from ..results.columns import Table
from . import page as p
from .network_parts import fine_unit, undetermined_section, weakest_text
from .palette import (
    BLUE,
    GREEN,
    RED,
    SIGHT_COLOURS,
    VIOLET,
    ellipse_legend,
    point_marks,
    quality_marks,
    sight_legend,
)
from .sketch import MAX_LABELS, Sketch

_MOST_CIRCLES = 5


def points_report(
    title: str, survey: Survey, points: Table, scale: float, progress: Progress, *further: object
) -> p.Html:
    result, lost = survey.result, tables.lost_table(survey)
    network, status = result.network, result.values.status
    rows = np.arange(len(points["id"]))
    if many := len(rows) > p.MAX_TABLE_ROWS:
        rows = np.lexsort((-points["semi_major"], points["status"] != "suspect"))
    failing = np.flatnonzero(np.isin(status, [Status.SUSPECT, Status.REMOVED]))
    key = tr(
        "Standard deviations are a priori and one sigma, and include the stations' own. The misfit "
        "is the point's largest residual, as a length. A value fails if |w| exceeds {limit}.",
        limit=f"{result.limit:.2f}",
    )
    return p.page(
        title,
        _verdict(survey, points, progress),
        p.figure(_sketch(survey, points, scale).svg(), tr("The sights, coloured by their tests.")),
        undetermined_section(lost["id"], dict(enumerate(lost["reason"]))),
        p.section(tr("Observations that fail"), _observations(survey, failing)),
        *further,
        p.section(
            tr("Points, weakest first") if many else tr("Points"),
            _points(points, rows, network.plane, network.unit),
            p.aside(key),
        ),
        p.section(tr("Orientations"), _setups(survey)),
        p.section(tr("Taped checks"), _checks(survey)),
        p.section(tr("Observations"), _observations(survey, np.arange(len(status)))),
        p.log_section(progress),
    )


def sensitivity_section(survey: Survey) -> p.Html:
    table, fine = tables.sensitivity_table(survey)[0], fine_unit(survey.result.network.plane)
    columns = [
        (tr("Point"), table["id"], None),
        (tr("Kind"), table["kind"], None),
        (tr("Station"), np.where(table["station"] == table["id"], "", table["station"]), None),
        (tr("Backsight"), table["backsight"], None),
        (tr("Target"), table["target"], None),
        (tr("Per"), table["per"], lambda unit: f"+1 {unit}"),
        (f"{tr('East')} [{fine}]", table["d_east"] * 1000, 2),
        (f"{tr('North')} [{fine}]", table["d_north"] * 1000, 2),
        (f"{tr('Shift')} [{fine}]", table["shift"] * 1000, 2),
    ]
    return p.section(tr("How far each value moves its station"), p.table(columns))


def residuals_table(table: Table, plane: Plane, dms: bool, rows: Any = None) -> p.Html:
    """From columns named as in a layer of residuals."""
    every, angular = range(len(table["row"])), table["unit"] != ""
    factor = np.where(angular, 1, 1000)

    def unit(i: int) -> AngleUnit:
        return AngleUnit.GON if table["unit"][i] == "gon" else AngleUnit(1 + dms)

    def value(name: str) -> Any:
        return lambda i: (
            format_angle(table[name][i] * unit(i).radians, unit(i))
            if angular[i]
            else p.number(table[name][i], 4)
        )

    measured = [("observed", tr("Observed")), ("old", tr("Old")), ("new", tr("New"))]
    small = [("difference", tr("New − old")), ("residual", tr("Residual")), ("sd", tr("sd"))]
    columns = [
        (tr("Row"), table["row"], lambda row: str(row or "")),
        (tr("Kind"), table["kind"], None),
        (tr("Station"), table["station"], None),
        (tr("Backsight"), table["backsight"], None),
        (tr("Target"), table["target"], None),
        *((heading, every, value(name)) for name, heading in measured if name in table),
        *((heading, table[name] * factor, 2) for name, heading in small if name in table),
        (tr("Unit"), every, lambda i: unit(i).small_label if angular[i] else fine_unit(plane)),
        ("r", table["redundancy"], 2),
        ("w", table["w"], 2),
        (tr("Status"), table["status"], None),
        (tr("Reason"), np.where(table["status"] == "unused", table["reason"], ""), None),
    ]
    return p.table(columns, rows, np.isin(table["status"], ["suspect", "removed"]))


def _observations(survey: Survey, rows: Ints) -> p.Html:
    network = survey.result.network
    table = tables.residual_table(survey, rows[: p.MAX_TABLE_ROWS])
    dms = bool((network.book.unit == AngleUnit.DMS).any())
    return residuals_table(table, network.plane, dms, range(len(rows)))


def _verdict(survey: Survey, table: Table, progress: Progress) -> p.Html:
    points, ids = survey.result.points, table["id"]
    found, unchecked = len(ids), ~table["checked"]
    suspect, advice = int((table["status"] == "suspect").sum()), list(progress.warnings)
    level = p.Verdict.DOUBTFUL if advice or unchecked.any() else p.Verdict.GOOD
    counts = {"found": found, "all": int(points.wanted.sum())}
    if suspect:
        level = p.Verdict.BAD
        headline = tr(
            "Points computed: {found} of {all}. Suspect: {count}.", count=suspect, **counts
        )
        advice.append(
            tr(
                "Do not use the suspect points yet. Check the rows named against the field book, "
                "and the known points' coordinates. Then correct them or switch them off (use = 0)."
            )
        )
    elif unchecked.all():
        headline = tr("Points computed: {found} of {all}. Nothing checks them.", **counts)
    elif unchecked.any():
        count = int(unchecked.sum())
        headline = tr(
            "Points computed: {found} of {all}. Unchecked: {count}.", count=count, **counts
        )
    else:
        headline = tr("Points computed: {found} of {all}. Every one passed its check.", **counts)
    if unchecked.any():
        advice.append(
            tr(
                "A blunder would go unseen at: {ids}. Add a further sight to the point, or to a "
                "known point from its station.",
                ids=listing(ids[unchecked]),
            )
        )
    size = table["semi_major"]
    advice.append(weakest_text(ids, size, survey.result.network.plane))
    return p.verdict(level, headline, advice)


def _sketch(survey: Survey, table: Table, scale: float) -> Sketch:
    network, points, status = (
        survey.result.network,
        survey.result.points,
        survey.result.values.status,
    )
    values, ids, (east, north, _) = network.measurements, network.points.id, points.coordinates.T
    shown = points.placed & (values.count_at_points(values.target >= 0, len(ids)) > 0)
    circles, rings = tables.circle_table(survey), np.zeros((0, 2))
    if survey.options.task is Task.RESECTION and len(circles["id"]) <= _MOST_CIRCLES:
        extent = np.ptp(east[shown]) + np.ptp(north[shown])
        turn = np.linspace(0, 2 * np.pi, 121)
        centres = (circles["east"] + 1j * circles["north"])[:, None]
        rings = (centres + circles["radius"][:, None] * np.exp(1j * turn))[
            circles["radius"] < extent
        ]
    outline = rings.ravel()
    sketch = Sketch(
        np.r_[east[shown], outline.real], np.r_[north[shown], outline.imag], network.plane
    )
    for ring in rings:
        sketch.polyline(ring.real, ring.imag, VIOLET, 0.8, tr("Danger circle"))
    station, end = np.tile(values.station, 2), np.r_[values.target, values.backsight]
    for key in ("ok", "unchecked", "removed", "suspect"):
        rows = np.flatnonzero((np.tile(status, 2) == Status[key.upper()]) & (end >= 0))
        sight = pair_key(station[rows], end[rows], len(ids))
        rows = rows[np.unique(sight, return_index=True)[1]]
        width = 2.2 if key in ("suspect", "removed") else 0.8 if len(rows) < 300 else 0.15
        start, stop = tables.line_ends(survey, station[rows], end[rows])
        sketch.lines(start, stop, SIGHT_COLOURS[key], width, sight_legend()[key])
    checks = survey.checks
    for failed, colour, legend in ((False, GREEN, tr("Tape")), (True, RED, tr("Tape that fails"))):
        own = checks.failed == failed
        start, stop = tables.line_ends(survey, checks.start[own], checks.end[own])
        sketch.lines(start, stop, colour, 1.5, legend, dashed=True)
    some = np.flatnonzero(points.found)[:: len(table["id"]) // 1500 + 1]
    outlines = select(points.covariances, some).ellipses.rings(east[some], north[some], scale, 24)
    sketch.ellipses(outlines, BLUE, ellipse_legend(scale))
    for key, mark in quality_marks().items():
        rows = table["status"] == key
        sketch.marks(table["east"][rows], table["north"][rows], *mark)
    known = shown & ~points.wanted
    sketch.marks(east[known], north[known], *point_marks()["fixed"])
    if shown.sum() > MAX_LABELS:
        shown &= survey.stations.members
    sketch.labels(east[shown], north[shown], ids[shown])
    return sketch


def _points(points: Table, rows: Ints, plane: Plane, unit: AngleUnit) -> p.Html:
    fine, label = fine_unit(plane), unit.decimal.label
    small = [
        ("sd_east", tr("sd east")),
        ("sd_north", tr("sd north")),
        ("sd_height", tr("sd height")),
        ("semi_major", tr("Semi-major")),
        ("misfit", tr("Misfit")),
        ("misfit_h", tr("Height misfit")),
    ]
    further = [
        ("cut", f"{tr('Cut')} [{label}]", 1),
        ("circle_gap", f"{tr('From the danger circle')} [{plane.unit_label}]", 1),
        ("depth", f"{tr('Depth')} [{plane.unit_label}]", 1),
    ]
    columns: list[Any] = [
        (tr("Point"), points["id"], None),
        (tr("East"), points["east"], 4),
        (tr("North"), points["north"], 4),
        (tr("Height"), points["height"], 4),
        *((f"{heading} [{fine}]", points[name] * 1000, 1) for name, heading in small),
        *((heading, points[name], digits) for name, heading, digits in further if name in points),
        (tr("Method"), points.get("method"), None),
        (tr("Status"), points["status"], None),
    ]
    return p.table([c for c in columns if c[1] is not None], rows, points["status"] == "suspect")


def _setups(survey: Survey) -> p.Html:
    setups, unit = setup_table(survey), survey.result.network.unit
    network, point = survey.result.network, setups["point"]
    east, north, _ = survey.result.points.coordinates[point].T
    moved = np.hypot(east - network.points.east[point], north - network.points.north[point])
    moved[survey.result.points.wanted[point] | (moved < 1e-6)] = np.nan
    columns = [
        (tr("Station"), setups["id"], None),
        (tr("From row"), setups["row"], 0),
        (tr("Bearing of the circle's zero"), setups["zero"], lambda a: format_angle(a, unit)),
        (f"{tr('sd')} [{unit.small_label}]", setups["sd"] / unit.small, 2),
        (f"{tr('Drift')} [{unit.small_label}]", setups["drift"] / unit.small, 2),
        (f"{tr('Weighted station moved by')} [{fine_unit(network.plane)}]", moved * 1000, 1),
    ]
    return p.table(columns, marked=setups["suspect"])


def _checks(survey: Survey) -> p.Html:
    table, fine = tables.check_table(survey), fine_unit(survey.result.network.plane)
    columns = [
        (tr("Row"), table["row"], 0),
        (tr("From"), table["from_id"], None),
        (tr("To"), table["to_id"], None),
        (tr("Taped"), table["taped"], 3),
        (tr("Computed"), table["computed"], 3),
        (f"{tr('Difference')} [{fine}]", table["difference"] * 1000, 1),
        (f"{tr('Tolerance')} [{fine}]", table["tolerance"] * 1000, 1),
        (tr("Status"), table["status"], None),
    ]
    failed = survey.checks.failed
    return p.table(columns, np.argsort(~failed, kind="stable"), failed)
