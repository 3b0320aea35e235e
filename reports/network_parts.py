"""The parts that every report on a network shares: the plot, the points and the observations."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.arrays import Floats, Ints, Texts, pair_key, select
from ..geodesy.messages import tr
from ..geodesy.network.result import Adjustment, Status
from ..geodesy.plane import Plane
from ..results.columns import Table
from ..results.network import sight_ends
from .page import Html, aside, figure, number, section, table
from .palette import BLUE, SIGHT_COLOURS, ellipse_legend, point_marks, sight_legend
from .sketch import MAX_LABELS, Sketch


def network_sketch(result: Adjustment, points: Table, scale: float) -> Sketch:
    """Sights by status, ellipses, and points by role. More may be drawn on it."""
    network, values = result.network, result.network.measurements
    east, north, ids = points["east"], points["north"], points["id"]
    shown = result.determined & (values.count_at_points(values.kind >= 0, len(ids)) > 0)
    sketch = Sketch(east[shown], north[shown], network.plane)
    start, end = (np.array(ends) for ends in sight_ends(result))
    back = values.backsight >= 0
    start = np.hstack([start, start[:, back]])
    end = np.hstack([end, [east[values.backsight[back]], north[values.backsight[back]]]])
    status = np.r_[result.status, result.status[back]]
    ends = np.sort(
        [np.r_[values.station, values.station[back]], np.r_[values.target, values.backsight[back]]],
        axis=0,
    )
    line = pair_key(ends[0], ends[1], len(ids))
    new = result.adjusted[:, 0]
    rings = select(result.covariances.ellipses, new).rings(east[new], north[new], scale, 24)
    sketch.ellipses(rings, BLUE, ellipse_legend(scale))
    for key, colour in SIGHT_COLOURS.items():
        rows = np.flatnonzero(status == Status[key.upper()])
        rows = rows[np.unique(line[rows], return_index=True)[1]]
        if key == "unused":  # most lie under a sight that is used
            rows = rows[~np.isin(line[rows], line[status != Status.UNUSED])]
        width = 2.2 if key in ("suspect", "removed") else 0.8 if len(rows) < 2000 else 0.3
        sketch.lines(tuple(start[:, rows]), tuple(end[:, rows]), colour, width, sight_legend()[key])
    for key, mark in reversed(point_marks().items()):
        rows = shown & (points["status"] == key)
        sketch.marks(east[rows], north[rows], *mark)
    if shown.sum() > MAX_LABELS:  # then only where something is wrong
        failing = np.isin(result.status, [Status.SUSPECT, Status.REMOVED])
        shown = values.count_at_points(failing, len(ids)) > 0
    sketch.labels(east[shown], north[shown], ids[shown])
    return sketch


def network_plot(result: Adjustment, points: Table, scale: float) -> Html:
    if np.isfinite(points["east"][result.determined]).sum() < 2:
        return Html("")
    caption = tr("The network, with each sight coloured by its test.")
    return figure(network_sketch(result, points, scale).svg(), caption)


def fine_unit(plane: Plane) -> str:
    """The name of a thousandth of the plane's unit."""
    return "mm" if plane.metres == 1.0 else f"{plane.unit_label}/1000"


def points_table(points: Table, rows: Ints, plane: Plane, unit: AngleUnit) -> Html:
    """From columns named as in a layer of points. Those that are absent are passed over."""
    fine = fine_unit(plane)
    columns: list[Any] = [
        (tr("Point"), points["id"], None),
        (tr("Role"), points["status"], None),
        (tr("East"), points["east"], 4),
        (tr("North"), points["north"], 4),
        (tr("Height"), points.get("height"), 4),
    ]
    for name, heading in (
        ("sd_east", tr("sd east")),
        ("sd_north", tr("sd north")),
        ("sd_height", tr("sd height")),
        ("semi_major", tr("Semi-major")),
        ("semi_minor", tr("Semi-minor")),
        ("effect", tr("Effect")),
    ):
        if name in points:
            columns.append(
                (f"{heading} [{fine}]", np.where(points[name] > 0, points[name], np.nan) * 1000, 1)
            )
        if name == "semi_minor" and name in points:
            theta = np.where(points["semi_major"] > 0, points["theta"], np.nan)
            columns.append((f"θ [{unit.decimal.label}]", theta, 1))
    if "checked" in points and not points["checked"][rows].all():
        columns.append(
            (tr("Checked"), points["checked"], lambda yes: tr("yes") if yes else tr("no"))
        )
    return table([column for column in columns if column[1] is not None], rows)


def observations_table(result: Adjustment, residuals: Table, rows: Ints) -> Html:
    values, plane = result.network.measurements, result.network.plane
    everything = range(len(values))

    def observed(i: int) -> str:
        if values.angular[i]:
            unit = AngleUnit(values.unit[i])
            return format_angle(residuals["observed"][i] * unit.radians, unit)
        return number(residuals["observed"][i], 4)

    def small(name: str, sign: bool = False) -> Any:
        return lambda i: number(residuals[name][i] * (1 if values.angular[i] else 1000), 2, sign)

    def unit(i: int) -> str:
        return AngleUnit(values.unit[i]).small_label if values.angular[i] else fine_unit(plane)

    columns = [
        (tr("Row"), residuals["row"], lambda row: str(row or "")),
        (tr("Kind"), residuals["kind"], None),
        (tr("Station"), residuals["station"], None),
        (tr("Backsight"), residuals["backsight"], None),
        (tr("Target"), residuals["target"], None),
        (tr("Observed"), everything, observed),
        (tr("Residual"), everything, small("residual", sign=True)),
        (tr("sd"), everything, small("sd")),
        (tr("MDB"), everything, small("mdb")),
        (tr("Unit"), everything, unit),
        ("r", residuals["redundancy"], 2),
        ("τ" if result.a_posteriori else "w", residuals["w"], 2),
        (f"{tr('Effect')} [{fine_unit(plane)}]", residuals["effect"] * 1000, 1),
        (tr("Status"), residuals["status"], None),
    ]
    marked = np.isin(result.status, [Status.SUSPECT, Status.REMOVED])
    return table(columns, rows, marked)


def observations_key() -> Html:
    return aside(
        tr(
            "A residual is adjusted minus observed. r is the redundancy: the share of an error "
            "that shows in its own residual. MDB is the smallest blunder that the test finds four "
            "times in five, and Effect is how far that would move a point."
        )
    )


def undetermined_section(ids: Texts, reasons: Mapping[int, str]) -> Html:
    """`reasons` go by the index in `ids`."""
    columns = [(tr("Point"), ids[list(reasons)], None), (tr("Reason"), [*reasons.values()], None)]
    return section(tr("Points that are not determined"), table(columns))


def weakest_text(ids: Texts, sd: Floats, plane: Plane) -> str:
    return tr(
        "The weakest point is {id}, with a standard deviation of {size}.",
        id=ids[sd.argmax()],
        size=f"{sd.max() * 1000:.1f} {fine_unit(plane)}",
    )


def ellipses_text(result: Adjustment) -> str:
    return tr("a posteriori, one sigma") if result.a_posteriori else tr("a priori, one sigma")
