"""A determination as columns in the user's units, which the layers and the report both show."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import AngleUnit, positive, radians_per_small_unit, radians_per_unit
from ..geodesy.arrays import Floats, Ints, blanks, select, texts
from ..geodesy.inheritance import given_reason
from ..geodesy.measurements import KIND_LABELS, Kind
from ..geodesy.network.result import STATUS_LABELS
from ..geodesy.plane import from_complex
from ..geodesy.points.determination import Survey, Task
from ..geodesy.points.findings import setup_table
from ..geodesy.points.mark_residuals import MarkResiduals
from ..geodesy.points.result import Method, Quality
from ..geodesy.points.sensitivity import sensitivities
from ..geodesy.survey import Role
from .columns import Table, difference_columns, precision_columns, rows_of, verdict_columns
from .findings import finding_table

FINE = 0.001  # of the unit of length: the step of a distance in the sensitivities


def point_table(survey: Survey) -> Table:
    """The points that were found."""
    network, points = survey.result.network, survey.result.points
    rows = np.flatnonzero(points.found)
    east, north, height = points.coordinates[rows].T
    covariances = select(points.covariances, rows)
    table = {
        "id": network.points.id[rows],
        "east": east,
        "north": north,
        "height": height,
        "status": texts(each.name.lower() for each in Quality)[points.quality[rows]],
        "checked": survey.result.checked[rows],
        "method": texts(each.name.lower() for each in Method)[points.method[rows]],
        **precision_columns(covariances, network.plane, network.unit),
        "misfit": points.misfit[rows],
        "misfit_h": points.height_misfit[rows],
    }
    if survey.options.task is Task.RESECTION:
        circles, gap, zero = survey.stations.circles, *np.full((2, len(points.wanted)), np.nan)
        gap[circles.station] = circles.gap
        setups = setup_table(survey)
        zero[setups["point"][::-1]] = setups["zero"][::-1]
        table.update(
            dof=np.round(points.dof[rows]).astype(int),
            orient=zero[rows] / network.unit.radians,
            circle_gap=gap[rows],
        )
    elif survey.options.task is Task.INTERSECTION:
        table["cut"] = points.cut[rows] / network.unit.radians
    table.update(rows_of(verdict_columns(survey.result.verdicts), rows))
    if survey.helmert:
        table["scale_ppm"] = (survey.helmert.scale[rows] - 1) * 1e6
    table.update(rows_of(difference_columns(network.points, points.coordinates), rows))
    return table


def findings_of(survey: Survey) -> Table:
    network, review = survey.result.network, survey.review
    named_in = review.adjustment.network if review.adjustment else network
    return finding_table(review.findings, named_in, survey.result.points.coordinates[review.points])


def with_known_points(survey: Survey, found: Table) -> Table:
    """The points that were found, followed by the known ones as they were listed."""
    given = survey.result.network.points
    placed, levelled = given.role != Role.NEW, given.height_role != Role.NEW
    rows = (placed | levelled) & ~survey.result.points.found
    known = {
        "id": given.id,
        **{
            name: np.where(placed, getattr(given, name), np.nan)
            for name in ("east", "north", "sd_east", "sd_north")
        },
        **{
            name: np.where(levelled, getattr(given, name), np.nan)
            for name in ("height", "sd_height")
        },
        "status": texts(["fixed", "suspect"])[given.suspect.astype(int)],
        "suspect": given.suspect,
        "reason": texts(["", given_reason()])[given.suspect.astype(int)],
        "code": given.code,
    }
    known, count = rows_of(known, rows), int(rows.sum())
    blank = {"f": np.nan, "O": "", "b": False, "i": 0}
    return {
        name: np.r_[column, known.get(name, np.full(count, blank[column.dtype.kind], column.dtype))]
        for name, column in found.items()
    }


def mark_table(survey: Survey, marks: MarkResiduals) -> Table:
    """Sighted minus listed. `along` points away from the station, and `across` to the right."""
    given, residual = survey.result.network.points, marks.residual
    d_east, d_north = from_complex(residual, survey.result.network.plane)
    in_sight = residual * marks.heading.conj()
    return {
        "station": given.id[marks.station],
        "id": given.id[marks.mark],
        "east": given.east[marks.mark],
        "north": given.north[marks.mark],
        "d_east": d_east,
        "d_north": d_north,
        "d_height": marks.d_height,
        "offset": np.abs(residual),
        "along": np.where(np.isnan(marks.sd_along), np.nan, in_sight.real),
        "across": np.where(np.isnan(marks.sd_across), np.nan, in_sight.imag),
        "code": given.code[marks.mark],
    }


def lost_table(survey: Survey) -> Table:
    points = survey.result.points
    return {
        "id": survey.result.network.points.id[points.lost],
        "reason": points.failure[points.lost],
    }


def residual_table(survey: Survey, rows: Ints) -> Table:
    """Named as after an adjustment. A zenith that gave a height appears as its `dh`."""
    network, results = survey.result.network, select(survey.result.values, rows)
    values, ids = select(network.measurements, rows), np.append(network.points.id, "")
    rise = survey.rises[rows]
    kind = np.where(np.isnan(rise), values.kind, Kind.DH)
    observed, angular = np.where(np.isnan(rise), values.value, rise), kind <= Kind.ZENITH
    observed = np.where(kind <= Kind.AZIMUTH, positive(observed), observed)
    large = np.where(angular, radians_per_unit(values.unit), 1.0)
    small = np.where(angular, radians_per_small_unit(values.unit), 1.0)
    taken = STATUS_LABELS[results.status] != "unused"
    residual, sd, redundancy, w = np.where(
        taken, [results.residual, results.sd, results.redundancy, results.w], np.nan
    )
    adjusted = np.where(kind <= Kind.AZIMUTH, positive(observed + residual), observed + residual)
    return {
        "row": values.row,
        "station": ids[values.station],
        "backsight": ids[values.backsight],
        "target": ids[values.target],
        "kind": KIND_LABELS[kind],
        "observed": np.round(observed / large, 10),
        "adjusted": adjusted / large,
        "residual": residual / small,
        "sd": sd / small,
        "redundancy": redundancy,
        "w": w,
        "unit": texts([*(u.decimal.label for u in AngleUnit), ""])[
            np.where(angular, values.unit, -1)
        ],
        "status": STATUS_LABELS[results.status],
        "reason": results.reason,
    }


def line_ends(survey: Survey, start: Ints, end: Ints) -> list[tuple[Floats, Floats]]:
    """Blank for −1, and for a point without a position."""
    east, north = np.vstack([survey.result.points.coordinates[:, :2], blanks(2)]).T
    return [(east[point], north[point]) for point in (start, end)]


def sensitivity_table(survey: Survey) -> tuple[Table, Ints]:
    """The shift per mgon, arc second or thousandth of the unit of length, and whose it is."""
    network, found = survey.result.network, sensitivities(survey.stations)
    values, ids = select(network.measurements, found.value), np.append(network.points.id, "")
    step = np.where(values.angular, radians_per_small_unit(values.unit), FINE)
    fine = "mm" if network.plane.metres == 1.0 else "1/1000"
    per = texts(["mgon", "arcsec", "arcsec", fine])[np.where(values.angular, values.unit, -1)]
    table = {
        "id": ids[found.point],
        "row": values.row,
        "station": ids[values.station],
        "backsight": ids[values.backsight],
        "target": ids[values.target],
        "kind": KIND_LABELS[values.kind],
        "d_east": found.d_east * step,
        "d_north": found.d_north * step,
        "shift": np.hypot(found.d_east, found.d_north) * step,
        "per": per,
    }
    return table, found.point


def circle_table(survey: Survey) -> Table:
    """The danger circle of each three-point station, and of any other that is close to one."""
    network, circles = survey.result.network, survey.stations.circles
    circles = select(circles, ((circles.count == 3) | circles.near) & ~np.isnan(circles.radius))
    east, north = from_complex(circles.centre, network.plane)
    return {
        "id": network.points.id[circles.station],
        "targets": texts(", ".join(three) for three in network.points.id[circles.targets].tolist()),
        "east": east,
        "north": north,
        "radius": circles.radius,
        "circle_gap": circles.gap,
        "status": texts(["clear", "near", "on"])[circles.near.astype(int) + circles.on],
    }


def check_table(survey: Survey) -> Table:
    checks = survey.checks
    return {
        "row": checks.tapes.row,
        "from_id": checks.tapes.from_id,
        "to_id": checks.tapes.to_id,
        "taped": checks.tapes.taped,
        "computed": checks.computed,
        "difference": checks.difference,
        "tolerance": checks.tolerance,
        "status": STATUS_LABELS[checks.status],
    }
