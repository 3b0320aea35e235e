"""The heights at which distances were measured, for reducing them to the ellipsoid."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints, group_mean, select
from ..measurements import Kind, Links
from ..messages import listing, tr
from ..progress import Progress
from ..settings import Dimension, Settings
from ..survey import Role
from .approximation.heights import carry_heights
from .model import Network


def ground_heights(network: Network, used: Ints, settings: Settings, progress: Progress) -> Floats:
    """The height of each point for reducing distances. Blank: take it as it is adjusted."""
    values, size = select(network.measurements, used), len(network.points)
    # Heights that are only approximate come last, and a zero there is a point clicked on the map.
    given, guessed = network.points.height, network.points.height_role == Role.NEW
    # Heights that are all zero are those of a 2D list. They count as none.
    bare = not np.nan_to_num(given).any()
    if bare and (settings.mean_height is not None or not values.in_height.any()):
        given = given * np.nan
    height = carry_heights(np.where(guessed, np.nan, given), network.rises)
    height = carry_heights(np.where(np.isnan(height) & (given != 0), given, height), network.rises)
    adjusted = values.count_at_points(values.in_height, size) > 0
    adjusted &= network.dimension == Dimension.SPATIAL and not np.isnan(height[adjusted]).all()
    lengths = values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST)
    needed = values.count_at_points(lengths, size) > 0
    lacking = needed & ~adjusted & np.isnan(height)
    if settings.mean_height is not None:
        height = np.where(np.isnan(height), settings.mean_height, height)
    elif bare and needed.any():
        progress.warn(
            tr(
                "No point has a height, so distances were reduced as if measured at height zero. "
                "Each 100 m of height makes 16 mm/km: give heights, or the mean height."
            )
        )
    elif lacking.any():
        height = _borrowed(height, values.station, values.target, lacking, network, progress)
    return np.where(adjusted, np.nan, _as_sighted_from(height, values.station, values.target))


def _as_sighted_from(height: Floats, station: Ints, target: Ints) -> Floats:
    """A point that no distance reaches takes the height of the other ends of its sights."""
    known = ~np.isnan(height)
    if not known.any():
        return np.zeros(len(height))
    here, there = np.r_[station, target], np.r_[target, station]
    useful = (here >= 0) & (there >= 0) & known[there]
    around = group_mean(here[useful], height[there[useful]], len(height))
    return np.where(known, height, np.nan_to_num(around, nan=height[known].mean()))


def _borrowed(
    height: Floats, first: Ints, second: Ints, lacking: Bools, network: Network, progress: Progress
) -> Floats:
    """A point without a height takes that of the nearest along the sights."""
    known = height[~np.isnan(height)]
    level = select(Links(first, second, np.zeros(len(first))), second >= 0)
    height = carry_heights(height, level)
    say = progress.warn if np.ptp(known) * network.plane.metres > 50 else progress.note
    say(
        tr(
            "For reducing distances, points without a height took that of their neighbours: {ids}.",
            ids=listing(network.points.id[lacking]),
        )
    )
    return np.where(np.isnan(height), known.mean(), height)
