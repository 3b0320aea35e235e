"""Reference marks: targets without a position, which only carry a bearing from sight to sight."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..arrays import pair_key, select
from ..measurements import Kind, Omission
from ..survey import Role
from .model import Network

ASSUMED_DISTANCE = 100.0


def with_reference_marks(network: Network) -> Network:
    """Puts each mark at an assumed distance on its one ray, so that the sights to it count.

    Nothing checks that distance, so it changes no result. The mark itself stays undetermined.
    """
    values, points = network.measurements, network.points
    if not values.of_kind(Kind.ANGLE, Kind.AZIMUTH).any():
        return network
    live, size = select(values, (values.omission == Omission.NONE) & values.in_plane), len(points)
    rays = live.kind <= Kind.AZIMUTH
    station = np.tile(live.station[rays], 2)
    end = np.r_[live.target[rays], live.backsight[rays]]
    seen_from, seen = np.divmod(np.unique(pair_key(station, end, size)[end >= 0]), size)
    single = np.bincount(seen, minlength=size) == 1
    busy = (live.count_at_points(~rays, size) > 0) | np.isin(np.arange(size), live.station)
    angles, azimuths, directions = (
        live.count_at_points(live.kind == kind, size)
        for kind in (Kind.ANGLE, Kind.AZIMUTH, Kind.DIRECTION)
    )
    linking = angles + (azimuths > 0) + (directions > 0) > 1
    marks = single & ~busy & linking & (points.role == Role.NEW) & ~points.placed
    # In a network without a scale, the assumed distance would pretend to give one.
    scaled = (live.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST, Kind.D_EAST) & ~live.plumb).any()
    if not marks.any() or not (scaled or (points.role == Role.FIXED).sum() > 1):
        return network
    station, mark = seen_from[marks[seen]], seen[marks[seen]]
    values = values.extended(Kind.DISTANCE, station, mark, ASSUMED_DISTANCE, np.nan)
    return dataclasses.replace(network, measurements=values, marks=mark)
