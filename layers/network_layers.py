"""The styled layers of an adjustment: points, ellipses and residuals."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geodesy.arrays import Floats, select
from ..geodesy.ellipses import Ellipses
from ..geodesy.network.result import Adjustment
from ..geodesy.progress import Progress
from ..reports.palette import BLUE, GREEN, SIGHT_COLOURS, ellipse_legend, point_marks, sight_legend
from ..results.columns import Table, ellipse_columns
from ..results.network import sight_ends
from . import shapes, styling
from .job import Job


def result_crs(job: Job, result: Adjustment) -> Any:
    """None for a local frame, which no CRS describes."""
    return None if result.solution.local else job.crs


def write_result_points(job: Job, table: Table, crs: Any, name: str = "OUTPUT") -> None:
    """`table` has `id`, `east`, `north` and `status`."""
    geometry = shapes.points(table["east"], table["north"])
    job.outputs.layer(name, table, geometry, crs, styling.marked_points("status", point_marks()))


def write_ellipses(
    job: Job,
    table: Table,
    centres: tuple[Floats, Floats],
    ellipses: Ellipses,
    scale: float,
    crs: Any,
    name: str = "ELLIPSES",
    colour: str = BLUE,
    legend: str = "",
) -> None:
    """The outlines, enlarged by `scale`, with the columns of `table` beside them."""
    if not job.outputs.wanted(name):
        return

    def style(layer: Any) -> None:
        styling.draw(layer, styling.fill(colour), legend or ellipse_legend(scale))

    columns = {**table, "scale": np.full(len(ellipses.theta), float(scale))}
    job.outputs.layer(name, columns, shapes.polygons(ellipses.rings(*centres, scale)), crs, style)


def write_point_ellipses(job: Job, result: Adjustment, scale: float) -> None:
    shown, network = result.adjusted[:, 0], result.network
    ellipses = select(result.covariances.ellipses, shown)
    table = {
        "id": network.points.id[shown],
        **ellipse_columns(ellipses, network.plane, network.unit),
    }
    east, north, _ = result.coordinates[shown].T
    write_ellipses(job, table, (east, north), ellipses, scale, result_crs(job, result))


def write_relative_ellipses(job: Job, result: Adjustment, scale: float) -> None:
    if not job.outputs.wanted("RELATIVE"):
        return
    network, (start, end, covariances) = result.network, result.relative()
    ids, places, ellipses = network.points.id, result.coordinates[:, :2], covariances.ellipses
    table = {
        "from_id": ids[start],
        "to_id": ids[end],
        "distance": np.hypot(*(places[end] - places[start]).T),
        **ellipse_columns(ellipses, network.plane, network.unit),
    }
    east, north = (places[start] + places[end]).T / 2
    crs = result_crs(job, result)
    write_ellipses(job, table, (east, north), ellipses, scale, crs, "RELATIVE", GREEN)


def write_residuals(job: Job, result: Adjustment, table: Table, progress: Progress) -> None:
    write_sights(job, table, sight_shapes(result), result_crs(job, result), progress)


def sight_shapes(result: Adjustment) -> shapes.Shapes:
    east, north, _ = np.vstack([result.coordinates, [np.nan] * 3]).T
    back = result.network.measurements.backsight
    return shapes.sights(*sight_ends(result), (east[back], north[back]))


def write_sights(
    job: Job, table: Table, lines: shapes.Shapes, crs: Any, progress: Progress
) -> None:
    job.outputs.layer("RESIDUALS", table, lines, crs, sight_style, progress)


def sight_style(layer: Any) -> None:
    """Lines by the `status` of their observation."""
    legend = sight_legend()
    classes = [
        (
            key,
            styling.line(colour, 0.7 if key in ("suspect", "removed") else 0.2, key == "unused"),
            legend[key],
        )
        for key, colour in SIGHT_COLOURS.items()
    ]
    styling.draw_by(layer, "status", classes)


def write_points(job: Job, name: str, table: Table, crs: Any) -> None:
    """An input table of points, drawn by its roles."""
    geometry = shapes.points(table["east"], table["north"])
    job.outputs.layer(name, table, geometry, crs, styling.marked_points("role", point_marks()))
