"""The report of a resection, an intersection or polar points."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.arrays import Bools, Floats, Ints
from ..geodesy.messages import listing, tr
from ..geodesy.network.result import Status
from ..geodesy.points.determination import Survey, Task
from ..geodesy.points.findings import setup_table
from ..geodesy.progress import Progress
from ..results import points as tables
from ..results.columns import Table
from . import page as p
from .findings import findings_section
from .palette import GREEN, RED, VIOLET, point_marks, quality_marks
from .point_sketch import PointSketch
from .tables import (
    POSITION,
    fine_column,
    points_table,
    residuals_table,
    undetermined_section,
    weakest_text,
)

_MOST_CIRCLES = 5
_COLUMNS = (*POSITION, "misfit", "misfit_h", "cut", "circle_gap", "depth", "method", "status")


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
        findings_section(tables.findings_of(survey)),
        p.figure(_sketch(survey, points, scale).svg(), tr("The sights, coloured by their tests.")),
        undetermined_section(lost["id"], dict(enumerate(lost["reason"]))),
        p.section(tr("Observations that fail"), _observations(survey, failing)),
        p.section(tr("Residuals at the known points"), *_marks(survey)),
        *further,
        p.section(
            tr("Points, weakest first") if many else tr("Points"),
            points_table(points, rows, network.plane, network.unit, _COLUMNS),
            p.aside(key),
        ),
        p.section(tr("Orientations"), _setups(survey)),
        p.section(tr("Taped checks"), _checks(survey)),
        p.section(tr("Observations"), _observations(survey, np.arange(len(status)))),
        p.log_section(progress),
    )


def sensitivity_section(survey: Survey) -> p.Html:
    table, plane = tables.sensitivity_table(survey)[0], survey.result.network.plane
    columns = [
        (tr("Point"), table["id"], None),
        (tr("Kind"), table["kind"], None),
        (tr("Station"), np.where(table["station"] == table["id"], "", table["station"]), None),
        (tr("Backsight"), table["backsight"], None),
        (tr("Target"), table["target"], None),
        (tr("Per"), table["per"], lambda unit: f"+1 {unit}"),
        fine_column(tr("East"), table["d_east"], plane, 2),
        fine_column(tr("North"), table["d_north"], plane, 2),
        fine_column(tr("Shift"), table["shift"], plane, 2),
    ]
    return p.section(tr("How far each value moves its station"), p.table(columns))


def _marks(survey: Survey) -> list[p.Html]:
    if survey.marks is None or not len(survey.marks.mark):
        return []
    table, plane = tables.mark_table(survey, survey.marks), survey.result.network.plane
    columns = [
        (tr("Station"), table["station"], None),
        (tr("Point"), table["id"], None),
        fine_column(tr("East"), table["d_east"], plane),
        fine_column(tr("North"), table["d_north"], plane),
        fine_column(tr("Height"), table["d_height"], plane),
        fine_column(tr("Along the sight"), table["along"], plane),
        fine_column(tr("Across the sight"), table["across"], plane),
    ]
    if survey.helmert:
        scale = (survey.helmert.scale[survey.marks.station] - 1) * 1e6
        columns.append((tr("Scale of the Helmert fit [ppm]"), scale, 0))
    key = tr("Where the station's readings put each point, minus where it is listed.")
    return [p.table(columns), p.aside(key)]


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


def _sketch(survey: Survey, table: Table, scale: float) -> PointSketch:
    network, points, checks = survey.result.network, survey.result.points, survey.checks
    values, ids, (east, north, _) = network.measurements, network.points.id, points.coordinates.T
    shown = points.placed & (values.count_at_points(values.target >= 0, len(ids)) > 0)
    circles = _danger_circles(survey, shown)
    places = {"id": ids, "east": east, "north": north}
    sketch = PointSketch(places, shown, network.plane, circles.reshape(-1, 2))
    for circle in circles:
        sketch.polyline(circle[:, 0], circle[:, 1], VIOLET, 0.8, tr("Danger circle"))
    sketch.measurements(values, survey.result.values.status)
    for rows, colour, legend in (
        (~checks.failed, GREEN, tr("Tape")),
        (checks.failed, RED, tr("Tape that fails")),
    ):
        sketch.links(checks.start[rows], checks.end[rows], colour, 1.5, legend, dashed=True)
    sketch.standard_ellipses(points.covariances, points.found, scale)
    status = np.where(points.wanted, "", "fixed").astype(object)
    status[points.found] = table["status"]
    sketch.points(status, {**quality_marks(), "fixed": point_marks()["fixed"]})
    sketch.names(survey.stations.members)
    return sketch


def _danger_circles(survey: Survey, shown: Bools) -> Floats:
    """[circle, vertex, east/north], of those that would not dwarf the points shown."""
    circles = tables.circle_table(survey)
    if survey.options.task is not Task.RESECTION or len(circles["id"]) > _MOST_CIRCLES:
        return np.zeros((0, 0, 2))
    extent = np.ptp(survey.result.points.coordinates[shown, :2], axis=0).sum()
    turn = np.linspace(0, 2 * np.pi, 121)
    east = circles["east"][:, None] + np.outer(circles["radius"], np.cos(turn))
    north = circles["north"][:, None] + np.outer(circles["radius"], np.sin(turn))
    return np.dstack([east, north])[circles["radius"] < extent]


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
        fine_column(tr("Weighted station moved by"), moved, network.plane),
    ]
    return p.table(columns, marked=setups["suspect"])


def _checks(survey: Survey) -> p.Html:
    table, plane = tables.check_table(survey), survey.result.network.plane
    columns = [
        (tr("Row"), table["row"], 0),
        (tr("From"), table["from_id"], None),
        (tr("To"), table["to_id"], None),
        (tr("Taped"), table["taped"], 3),
        (tr("Computed"), table["computed"], 3),
        fine_column(tr("Difference"), table["difference"], plane),
        fine_column(tr("Tolerance"), table["tolerance"], plane),
        (tr("Status"), table["status"], None),
    ]
    failed = survey.checks.failed
    return p.table(columns, np.argsort(~failed, kind="stable"), failed)
