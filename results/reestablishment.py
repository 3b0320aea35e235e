"""A re-establishment as columns in the user's units, with what to set out in the field."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import positive, radians_per_small_unit, radians_per_unit
from ..geodesy.arrays import blanks, select, texts
from ..geodesy.inheritance import inherited_reason
from ..geodesy.measurements import Kind
from ..geodesy.messages import tr
from ..geodesy.network.result import Status
from ..geodesy.points.result import Quality, in_use
from ..geodesy.points.weak_geometry import weakly_held
from ..geodesy.reestablishment.shifts import Group, Reestablishment
from ..geodesy.settings import Outliers
from ..geodesy.verdicts import Verdicts
from . import network as tables
from .columns import Table, verdict_columns


def mark_table(result: Reestablishment) -> Table:
    """`turn` runs clockwise from `sight`, the farthest target of the trial point, to the mark."""
    table = _stacked([_marks(result, group) for group in result.groups])
    sights = [sight_table(result, table, i) for i in range(len(table["id"]))]
    table["sight"] = texts(each["target"][0] for each in sights)
    table["turn"] = np.array([each["turn"][0] for each in sights]) / result.network.unit.radians
    last = {name: table.pop(name) for name in ("suspect", "reason", "code")}
    return {**table, **last}


def sight_table(result: Reestablishment, marks: Table, i: int) -> Table:
    """The ways to set out one mark from its trial point, longest sight first. Radians.

    Where the trial point was a station, `turn` comes from the listed coordinates of its targets.
    `reading` is that turn on the circle as it stood in the last setup there.
    """
    network = result.network
    points, values = network.points, network.measurements
    mark = points.index[marks["id"][i]]
    live = in_use(values) & ~values.touching(~points.placed)
    rows = live & (values.station == mark) & values.angular
    if not rows.any():
        rows = live & values.touching(np.arange(len(points)) == mark)
    ends = np.unique(np.r_[values.station[rows], values.target[rows], values.backsight[rows]])
    ends = ends[(ends >= 0) & (ends != mark)]
    d_east = points.east[ends] - (marks["east"][i] - marks["d_east"][i])
    d_north = points.north[ends] - (marks["north"][i] - marks["d_north"][i])
    bearing, length = network.plane.bearing(d_east, d_north), np.hypot(d_east, d_north)
    turn = positive(marks["bearing"][i] * network.unit.radians - bearing)
    circle = blanks(len(points))
    read = rows & (values.station == mark) & (values.kind == Kind.DIRECTION)
    read &= values.setup == values.setup[read].max(initial=-1)
    circle[values.target[read]] = values.value[read]
    order = np.argsort(-length, kind="stable")
    table = {"target": points.id[ends], "bearing": bearing, "length": length, "turn": turn}
    table["reading"] = positive(circle[ends] + turn)
    return {name: column[order] for name, column in table.items()}


def difference_table(result: Reestablishment) -> tuple[Table, Table]:
    """Named as the residuals of an adjustment, with `old` and `new`. Also the ends of the sights.

    The residual is what remains of new − old once the instrument stands on the mark.
    """
    parts, ends, differences = [], [], result.differences
    for group in result.groups:
        rows, table = group.part.rows, tables.residual_table(group.adjustment)
        values = select(differences.values, rows)
        large = np.where(values.angular, radians_per_unit(values.unit), 1.0)
        small = np.where(values.angular, radians_per_small_unit(values.unit), 1.0)
        old, new = (
            np.where(values.angular, positive(side[rows]), side[rows]) / large
            for side in (differences.old, differences.new)
        )
        parts.append(
            {
                "row": values.row,
                "old_row": differences.old_row[rows],
                **{name: table[name] for name in ("station", "backsight", "target", "kind")},
                "old": np.round(old, 10),
                "new": np.round(new, 10),
                "difference": values.value / small,
                "residual": group.sign * table["residual"],
                "w": group.sign * table["w"],
                **{name: table[name] for name in ("sd", "redundancy", "unit", "status", "reason")},
            }
        )
        ends.append({"station": values.station, "target": values.target})
    return _stacked(parts), _stacked(ends)


def _marks(result: Reestablishment, group: Group) -> Table:
    adjustment, marks, network = group.adjustment, group.marks, result.network
    values, count = group.part.network.measurements, len(marks)
    (east, north), (d_east, d_north) = (group.trial + group.shift).T, group.shift.T
    q, bearing = select(adjustment.covariances, marks), network.plane.bearing(d_east, d_north)
    x, y = network.plane.offset(bearing, 1.0)
    along = q.along(x, y)
    precision = tables.precision_columns(q, network.plane, network.unit)
    del precision["sd_height"]
    flagged = adjustment.settings.outliers == Outliers.FLAG
    suspect = adjustment.blunders.gave_up or any(flagged or s.twins for s in adjustment.suspects)
    quality = np.where(adjustment.checked[marks], Quality.OK, Quality.UNCHECKED)
    quality[weakly_held(adjustment)[marks]] = Quality.WEAK
    if adjustment.dof and not adjustment.global_test_passed:
        quality[:] = Quality.WEAK if adjustment.a_posteriori else Quality.SUSPECT
    if suspect:
        quality[:] = Quality.SUSPECT
    doubts = [
        (quality == Quality.SUSPECT, tr("a check of it fails")),
        (np.full(count, len(group.suspect_sources) > 0), inherited_reason()),
    ]
    points = select(group.part.network.points, marks)
    verdicts = Verdicts.of(points, points.role, adjustment.checked[marks], doubts)
    quality[verdicts.suspect] = Quality.SUSPECT
    angles = values.angular & (adjustment.status != Status.UNUSED)
    sd_angle = adjustment.sigma0 * values.sd[angles].min() if angles.any() else np.nan
    return {
        "id": group.part.network.points.id[marks],
        "east": east,
        "north": north,
        "d_east": d_east,
        "d_north": d_north,
        "offset": np.hypot(d_east, d_north),
        "bearing": bearing / network.unit.radians,
        "status": texts(each.name.lower() for each in Quality)[quality],
        "checked": adjustment.checked[marks],
        **precision,
        "sd_along": np.sqrt(along),
        "sd_across": np.sqrt(np.maximum(q.east + q.north - along, 0)),
        "sigma0": np.full(count, adjustment.sigma0),
        "dof": np.full(count, adjustment.dof),
        "sd_angle": np.full(count, sd_angle / network.unit.small),
        **verdict_columns(verdicts),
    }


def _stacked(parts: list[Table]) -> Table:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
