"""Where a station's readings put each known mark, against where it is listed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Complexes, Floats, Ints, group_mean, pair_key, select, split_groups
from ..measurements import Kind
from ..network.result import Status
from ..survey import Role
from .result import Basis, PointResults, ValueResults


@dataclass(frozen=True)
class MarkResiduals:
    """One entry for each station and known mark. Positions have the bearing as their argument."""

    station: Ints
    mark: Ints
    listed: Complexes
    sighted: Complexes  # by the readings. Without a distance or a direction, that part is as fitted
    heading: Complexes  # of the sight, of length one
    sd_along: Floats  # blank without a distance
    sd_across: Floats  # blank without a direction
    d_height: Floats  # sighted minus listed

    @property
    def polar(self) -> Bools:
        return ~np.isnan(self.sd_along + self.sd_across)

    @property
    def residual(self) -> Complexes:
        """Sighted minus listed."""
        in_plane = ~np.isnan(self.sd_along) | ~np.isnan(self.sd_across)
        return np.where(in_plane, self.sighted - self.listed, complex(np.nan, np.nan))


def mark_residuals(basis: Basis, points: PointResults, results: ValueResults) -> MarkResiduals:
    """A reading is its adjusted value minus its residual, and so reduced as in the adjustment."""
    given, size = basis.network.points, len(basis.network.points)
    results = select(results, (results.status != Status.UNUSED) & ~np.isnan(results.residual))
    values = select(basis.network.measurements, results.index)
    kept = points.found[values.station] & (values.target >= 0)
    values, results = select(values, kept), select(results, kept)
    angle = values.kind == Kind.ANGLE
    backward = np.where(angle, values.backsight, values.target)
    keys = pair_key(np.tile(values.station, 2), np.r_[values.target, backward], size)
    keys, sight = np.unique(keys, return_inverse=True)
    (station, mark), (onward, back) = np.divmod(keys, size), sight.reshape(2, -1)

    def mean(rows: Bools, column: Floats) -> Floats:
        return group_mean(onward[rows], column[rows], len(keys))

    taped = values.kind == Kind.DISTANCE
    aimed = angle | values.of_kind(Kind.DIRECTION, Kind.AZIMUTH)
    turn = mean(aimed & ~angle, results.residual)
    for rows in _sights_of_stations_with_angles(values.station, aimed, angle):
        sights, shares = _share_out(onward[rows], back[rows], results.residual[rows])
        turn[sights] = shares
    # Repeats share their centring, so a mean is taken as no better than one reading.
    ends = np.r_[onward[aimed], back[aimed]]
    sd_turn = group_mean(ends, np.tile(results.sd[aimed], 2), len(keys))

    place = basis.positions(points.coordinates)
    line = place[mark] - place[station]
    heading = np.exp(1j * (np.angle(line) - np.nan_to_num(turn)))
    length = np.abs(line) - np.nan_to_num(mean(taped, results.residual))
    rise = mean(values.of_kind(Kind.ZENITH, Kind.DH), results.residual)
    levelled = np.where(given.height_role == Role.NEW, np.nan, given.height)
    known = np.where((given.role == Role.NEW)[:, None], np.nan, given.coordinates())
    found = MarkResiduals(
        station,
        mark,
        listed=basis.positions(known)[mark],
        sighted=place[station] + length * heading,
        heading=heading,
        sd_along=mean(taped, results.sd),
        sd_across=sd_turn * length,
        d_height=points.coordinates[mark, 2] - rise - levelled[mark],
    )
    return select(found, ~np.isnan(found.residual) | ~np.isnan(found.d_height))


def _sights_of_stations_with_angles(station: Ints, aimed: Bools, angle: Bools) -> list[Ints]:
    rows = np.flatnonzero(aimed & np.isin(station, station[angle]))
    return [rows[group] for group in split_groups(station[rows])] if len(rows) else []


def _share_out(onward: Ints, back: Ints, residual: Floats) -> tuple[Ints, Floats]:
    """The least turns u of the sights with u(target) − u(backsight) = v for each angle."""
    sights, column = np.unique(np.r_[onward, back], return_inverse=True)
    rows, (forward, backward) = np.arange(len(residual)), column.reshape(2, -1)
    design = np.zeros((len(rows), len(sights)))
    design[rows, backward] = -1.0
    design[rows, forward] = 1.0  # a direction is its own backsight, and keeps only this
    return sights, np.linalg.lstsq(design, residual, rcond=None)[0]
