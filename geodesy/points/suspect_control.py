"""Which new points rest on known points that were given as suspect."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, components, group_any, select
from ..inheritance import Inheritance, inherit
from ..measurements import Measurements
from ..network.model import Network
from ..survey import Role
from .result import ValueResults


def from_suspect_control(
    network: Network, members: Bools, in_plane: ValueResults, in_height: ValueResults
) -> Inheritance:
    """`members` are the known points and the stations. Positions first, then heights."""
    points = network.points
    known, levelled = points.role != Role.NEW, points.height_role != Role.NEW
    if not points.suspect.any():
        return Inheritance(points.suspect, points.suspect)
    sights, rises = (select(network.measurements, v.index[v.taken]) for v in (in_plane, in_height))
    stations = members & (points.role != Role.FIXED)
    plane = inherit(sights, points.suspect & known, stations, ~members)
    carriers = _carriers(rises, levelled)
    lifted = carriers & (points.height_role != Role.FIXED)
    height = inherit(rises, points.suspect & levelled, lifted, ~carriers)
    return Inheritance(plane.sources | height.sources, plane.heirs | height.heirs)


def _carriers(rises: Measurements, levelled: Bools) -> Bools:
    """Known heights and stations; and the targets of a station that only they tie in."""
    size = len(levelled)
    carriers = levelled | (np.bincount(rises.station, minlength=size) > 0)
    among = carriers[rises.target]
    part = components(size, rises.station[among], rises.target[among])
    untied = ~group_any(part, levelled, size)[part]
    return carriers | group_any(rises.target, untied[rises.station], size)
