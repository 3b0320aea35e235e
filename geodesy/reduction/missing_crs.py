"""Grid coordinates that came without their CRS, so that nothing was reduced to it."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..messages import tr
from ..plane import Plane
from ..progress import Progress
from ..settings import Reduction, Settings
from ..survey import Points
from .projection import Projection

# In metres. Local systems keep near their origin, which lies within some grids' area of use.
_LOCAL = 20e3
# Coordinates of at least six and seven digits are taken for those of a national grid.
_NATIONAL = (1e5, 1e6)


def warn_of_unreduced_distances(
    points: Points, plane: Plane, settings: Settings, progress: Progress
) -> None:
    """For a job that has distances. `points` are those that it uses."""
    if settings.reduction != Reduction.TO_CRS:
        return
    heights = points.height[~np.isnan(points.height)]
    height = float(np.median(heights)) if len(heights) else settings.mean_height or 0.0
    sign = sign_of_a_grid(points.east, points.north, height + settings.geoid_height, plane)
    advice = tr(
        "No CRS was given, so distances were NOT reduced. Set CRS. If the coordinates are local, "
        "or the distances are reduced already, set REDUCTION to curvature and refraction only."
    )
    if sign and f"{sign} {advice}" not in progress.warnings:
        progress.warn(f"{sign} {advice}")


def sign_of_a_grid(east: Floats, north: Floats, height: float, plane: Plane) -> str:
    """Why coordinates without a CRS seem to have one. Blank if they seem local."""
    placed = ~np.isnan(east + north)
    if plane.name or not placed.any():
        return ""
    x, y = float(np.median(east[placed])), float(np.median(north[placed]))
    smaller, larger = sorted([abs(x), abs(y)])
    if plane.project is not None and larger * plane.project.metres > _LOCAL:
        change = _change_of_lengths(x, y, height, plane.project)
        if change is not None:
            return tr(
                "The coordinates fit the project's CRS, {crs}, in which distances change by "
                "{ppm} mm/km.",
                crs=plane.project.name,
                ppm=f"{change * 1e6:+.0f}",
            )
    if smaller >= _NATIONAL[0] and larger >= _NATIONAL[1]:
        return tr(
            "The coordinates look like those of a grid such as UTM, in which distances can change "
            "by 400 mm/km and more."
        )
    return ""


def _change_of_lengths(x: float, y: float, height: float, plane: Plane) -> float | None:
    """Grid over ground less one, on the axis where it is larger. None if the place does not fit."""
    doubts, east, north = Progress(), np.array([x, x + 100, x]), np.array([y, y, y + 100])
    projection = Projection.at(east, north, plane, Settings(reduction=Reduction.TO_CRS), doubts)
    if projection is None or doubts.warnings:
        return None
    axes = projection.lines(east, north, np.array([0, 0]), np.array([1, 2]))
    return float(max(1 / axes.ground_scale(height) - 1, key=abs))
