"""Whether a network's CRS, or the lack of one, suits its values."""

from __future__ import annotations

import numpy as np

from ..arrays import select
from ..measurements import Kind, Omission
from ..progress import Progress
from ..reduction.missing_crs import warn_of_unreduced_distances
from ..settings import Dimension, Settings
from .model import Network


def check_crs(network: Network, settings: Settings, progress: Progress) -> None:
    values = network.measurements
    live = values.omission == Omission.NONE
    observed = values.count_at_points(values.kind >= 0, len(network.points)) > 0
    points = select(network.points, observed)
    # The point tools and traverses carry heights apart, by values that the plane omits.
    carried = values.in_height.any() and not np.isnan(points.height).all()
    if carried or network.dimension != Dimension.PLANE:
        network.plane.require_one_unit()
    network.plane.require_one_unit_for(points.height, settings.mean_height, settings.geoid_height)
    if (live & values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST)).any():
        warn_of_unreduced_distances(points, network.plane, settings, progress)
