"""The grid's scale along taped lines."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..messages import tr
from ..plane import Plane
from ..progress import Progress
from ..reduction.missing_crs import warn_of_unreduced_distances
from ..reduction.projection import Projection
from ..settings import Settings
from ..survey import Points
from .placing import GridScale


def grid_scale(used: Points, plane: Plane, settings: Settings, progress: Progress) -> GridScale:
    """Grid over ground length, at the mean height of the known points that the survey uses."""
    placed = used.placed
    projection = Projection.at(used.east[placed], used.north[placed], plane, settings, progress)
    if projection is None:
        warn_of_unreduced_distances(used, plane, settings, progress)
        progress.note(tr("Nothing was reduced to a CRS: distances are as on the ground."))
        return lambda start, end: np.ones(len(start))
    plane.require_one_unit_for(used.height, settings.mean_height, settings.geoid_height)
    heights = used.height[~np.isnan(used.height)]
    height = float(heights.mean()) if heights.any() else settings.mean_height or 0.0
    say = progress.note if heights.any() or settings.mean_height is not None else progress.warn
    say(
        tr(
            "Taped lengths were reduced to {crs} from a height of {height:.0f}. Each 100 m of "
            "height makes 16 mm/km.",
            crs=plane.name,
            height=height,
        )
    )
    height += settings.geoid_height

    def scale(start: np.ndarray, end: np.ndarray) -> Floats:
        if not len(start):
            return np.ones(0)
        ends, first = np.r_[start, end], np.arange(len(start))
        lines = projection.lines(ends.real.copy(), ends.imag.copy(), first, first + len(start))
        return 1 / lines.ground_scale(height)

    return scale
