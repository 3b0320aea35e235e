"""Approximate coordinates for a network: the given ones where they are sound, the rest computed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints, select
from ...measurements import Kind
from ...progress import Progress
from ...reduction.projection import Projection
from ...settings import Settings
from ...survey import Points, Role
from ..model import Network
from .completion import Completion, Layout
from .misses import misses, typical_length
from .mistakes import Yardstick
from .search import FULL_EFFORT, straightened
from .votes import Votes, votes_of

_FAR_OFF = 0.1  # a misclosure, relative to the length of the sight
_ROUGH = 20.0  # how much worse a start may fit if it rests on the user's approximations


@dataclass(frozen=True)
class Start:
    coordinates: Floats  # [point, east/north/height]; blank where none was found
    given: Bools  # like `coordinates`: as the user stated them
    ambiguous: Bools  # by point; see `Doubts` for these four
    unscaled: Bools
    unhanded: Bools
    tried: Bools


def approximate(
    network: Network,
    used: Ints,
    settings: Settings,
    projection: Projection | None,
    progress: Progress,
    effort: int = FULL_EFFORT,
) -> Start:
    """A start from the measurements `used`, which one mistake among them does not bend.

    Fixed and weighted points keep their listed coordinates, even where those are the mistake.
    """
    points = network.points
    known = points.coordinates()
    layout = Layout.of(known)
    if settings.planned:  # nothing is measured yet
        return Start(known, ~np.isnan(known), **vars(layout.doubts))
    votes = votes_of(select(network.measurements, used))
    if projection and settings.true_azimuths:
        grid = votes.value - projection.convergence * (votes.kind == Kind.AZIMUTH)
        votes = replace(votes, value=grid)
    thorough = Completion(network.plane, progress, scans=True, theodolites=True)
    layout = thorough.complete(votes, layout)
    progress.check()
    layout, known = _without_stray_points(
        votes, points, layout, Completion(network.plane, progress)
    )
    progress.check()
    if (np.isnan(known) & ~np.isnan(layout.coordinates)).any():
        # The search computes many starts, so it spares the last resorts that this one did without.
        scans = bool(layout.doubts.tried.any())
        completion = Completion(network.plane, progress, scans, thorough.by_theodolites)
        slack = _ROUGH if _rests_on_approximations(votes, points, known) else 1.0
        yardstick = Yardstick(completion, typical_length(votes, layout.coordinates), slack)
        layout = straightened(votes, known, layout, yardstick, effort)
    return Start(layout.coordinates, ~np.isnan(known), **vars(layout.doubts))


def _without_stray_points(
    votes: Votes, points: Points, layout: Layout, completion: Completion
) -> tuple[Layout, Floats]:
    """Places anew each point that a third of its sights miss by far.

    Also returns those given coordinates that are still in use.
    """
    known, size = points.coordinates(), len(points)
    free = np.isin(points.role, [Role.NEW, Role.DATUM])
    sights = votes.count_at_points(votes.in_plane, size)

    def far_off(layout: Layout) -> Bools:
        return votes.in_plane & (misses(votes, layout.coordinates, completion.plane) > _FAR_OFF)

    far = far_off(layout)
    for _ in range(3):
        missed = votes.count_at_points(far, size)
        stray = (3 * missed >= sights) & (missed > 0) & free
        if not stray.any():
            break
        blanked = stray[:, None] & [True, True, False]
        kept = replace(layout, coordinates=np.where(blanked, np.nan, layout.coordinates))
        near = votes.count_at_points(votes.touching(np.isnan(kept.coordinates[:, 0])), size) > 0
        retry = completion.complete(select(votes, votes.touching(near)), kept)
        found = ~np.isnan(retry.coordinates)  # what could not be computed anew stays as it was
        retry = replace(retry, coordinates=np.where(found, retry.coordinates, layout.coordinates))
        left = far_off(retry)
        if left.sum() >= far.sum():
            break
        layout, far, known = retry, left, np.where(blanked & found, np.nan, known)
    return layout, known


def _rests_on_approximations(votes: Votes, points: Points, known: Floats) -> bool:
    for rows, role, axis in (
        (votes.in_plane, points.role, 0),
        (votes.in_height, points.height_role, 2),
    ):
        rough = np.isin(role, [Role.NEW, Role.DATUM]) & ~np.isnan(known[:, axis])
        if (rows & votes.touching(rough)).any():
            return True
    return False
