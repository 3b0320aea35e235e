"""The adjustment of the stations, read off point by point and value by value."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..arrays import Bools, Complexes, Floats, Ints, group_max, group_sum, select
from ..measurements import Kind, Measurements
from ..messages import tr
from ..network.findings import value_reasons
from ..network.precision import Covariances
from ..network.result import UNCHECKED, Adjustment, Status
from .result import Basis, Method, PointResults, ValueResults, latest, updated
from .stations import Stations
from .weak_geometry import weakly_held


def station_results(
    basis: Basis, stations: Stations, wanted: Bools
) -> tuple[PointResults, ValueResults]:
    """Known points and stations, with the targets still blank, and the values among them."""
    unused = latest(
        ValueResults.left_out(stations.rows, tr("one of its points is not determined")),
        ValueResults.left_out(
            np.array(list(stations.refusals), np.int64), tr("its setup contradicts itself")
        ),
    )
    points = PointResults.as_listed(basis.network.points, wanted)
    too_few = tr("a station needs directions to three known points, or to two with a distance")
    points = updated(points, stations.members & wanted, failure=too_few)
    failed = np.array(list(stations.failures), np.int64)
    points = updated(points, failed, failure=list(stations.failures.values()))
    adjustment = stations.adjustment
    if adjustment is None:
        return points, unused

    moved = adjustment.adjusted[:, 0]
    adjusted = stations.part.points[moved]
    position, covariances = _positions(stations, adjustment)
    coordinates = points.coordinates.copy()
    coordinates[adjusted, :2] = position
    values = _values(stations, adjustment)
    taken = select(values, values.taken)
    measured = select(basis.network.measurements, taken.index)
    misfit, dof = _misfit_and_dof(measured, taken, basis.positions(coordinates))
    points = updated(
        points,
        adjusted,
        covariances=covariances,
        checked=adjustment.checked[moved],
        method=_methods(measured, len(wanted))[adjusted],
        misfit=misfit[adjusted],
        dof=dof[adjusted],
    )
    weak = np.zeros(len(wanted), dtype=bool)
    weak[stations.circles.station[stations.circles.near]] = True
    weak[stations.part.points[weakly_held(adjustment)]] = True
    suspect = stations.doubtful[0]
    points = dataclasses.replace(points, coordinates=coordinates, weak=weak, suspect=suspect)
    return points, latest(unused, values)


def _positions(stations: Stations, adjustment: Adjustment) -> tuple[Floats, Covariances]:
    """Of the adjusted points, once the held ones are back at their listed places."""
    moved = adjustment.adjusted[:, 0]
    position, q = adjustment.coordinates[moved, :2], select(adjustment.covariances, moved)
    if not len(stations.held_points):
        return position, q
    east, north, _ = stations.point_unknowns[stations.part.points[moved]].T
    return position + stations.put_back[np.column_stack([east, north])], dataclasses.replace(
        q,
        east=stations.cofactors(east, east),
        north=stations.cofactors(north, north),
        mixed=stations.cofactors(east, north),
    )


def _values(stations: Stations, adjustment: Adjustment) -> ValueResults:
    suspect = (stations.failing > 0) & (adjustment.status != Status.REMOVED)
    return ValueResults(
        stations.part.rows,
        adjustment.residuals,
        adjustment.sd,
        adjustment.redundancy,
        adjustment.w,
        np.where(suspect, Status.SUSPECT, adjustment.status),
        value_reasons(adjustment),
    )


def _misfit_and_dof(
    values: Measurements, results: ValueResults, place: Complexes
) -> tuple[Floats, Floats]:
    """By point: the largest residual of its values as a length, and their summed redundancy."""
    lever = np.where(values.angular, np.abs(place[values.target] - place[values.station]), 1.0)
    miss = np.where(results.redundancy < UNCHECKED, np.nan, np.abs(results.residual) * lever)
    size = len(place) + 1  # the last stands for "no such end"
    ends = np.concatenate([values.station, values.target, values.backsight]) % size
    misfit = group_max(ends, np.tile(miss, 3), size)
    return misfit[:-1], group_sum(ends, np.tile(np.nan_to_num(results.redundancy), 3), size)[:-1]


def _methods(values: Measurements, size: int) -> Ints:
    angles_from = np.bincount(values.station[values.angular], minlength=size)
    lengths_from = np.bincount(values.station[values.kind == Kind.DISTANCE], minlength=size)
    lengths = values.count_at_points(values.kind == Kind.DISTANCE, size)
    total = values.count_at_points(values.kind >= 0, size)
    return np.select(
        [angles_from == total, lengths == total, angles_from + lengths_from == total],
        [Method.RESECTION, Method.ARC_SECTION, Method.FREE_STATION],
        Method.COMBINED,
    )
