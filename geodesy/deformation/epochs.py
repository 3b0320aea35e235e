"""Both epochs adjusted in one frame, and the differences of the coordinates that they share."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..messages import SurveyError, tr
from ..network.adjustment import adjust
from ..network.building import build_network
from ..network.result import Adjustment
from ..plane import Plane
from ..progress import Progress
from ..settings import Settings
from ..survey import Observations, Points, Role

MAX_COORDINATES = 3000  # their cofactor matrix is dense


@dataclass(frozen=True)
class Differences:
    """New minus old, for each coordinate that both epochs adjusted."""

    point: Ints
    axis: Ints
    value: Floats
    cofactors: Floats  # Q₁ + Q₂
    motions: Floats  # orthonormal columns: what either epoch leaves free, and so is no deformation


def freed(points: Points, carrying: Bools) -> Points:
    """No point is held. Those `carrying` the datum keep the network near their coordinates."""
    role, height_role = (
        np.where(carrying & ~np.isnan(given), Role.DATUM, Role.NEW)
        for given in (points.east, points.height)
    )
    return dataclasses.replace(points, role=role, height_role=height_role)


def started_from(points: Points, result: Adjustment) -> Points:
    """The points with the coordinates that `result` adjusted, so that epochs share their frame."""
    given = points.coordinates()
    if result.solution.local:
        given[:, :2] = np.nan
    size = len(points)
    east, north, height = np.where(result.adjusted[:size], result.coordinates[:size], given).T
    return dataclasses.replace(points, east=east, north=north, height=height)


def adjust_epoch(
    points: Points, book: Observations, plane: Plane, settings: Settings, progress: Progress
) -> Adjustment:
    return adjust(build_network(points, book, plane, settings, progress), settings, progress)


def first_epoch(
    points: Points,
    book: Observations,
    plane: Plane,
    settings: Settings,
    reference: Bools,
    hold: bool,
    progress: Progress,
) -> tuple[Adjustment, bool, Progress]:
    """The old epoch, whether its fixed points are held, and its log.

    They are held unasked only if the observations do not hang together without them.
    """
    log, held_log = progress.quiet(), progress.quiet()
    if hold:
        return adjust_epoch(points, book, plane, settings, log), True, log

    free, failure = None, None
    try:
        free = adjust_epoch(freed(points, reference), book, plane, settings, log)
    except SurveyError as error:
        failure = error
    if free is None or lost(free):
        try:
            held = adjust_epoch(points, book, plane, settings, held_log)
        except SurveyError as error:
            failure = error
        else:
            if held.adjusted.any() and (
                free is None or _needs_holding(free, held, lost(free) - lost(held))
            ):
                held_log.warn(
                    tr(
                        "The observations do not form a network without the fixed points, so these "
                        "are held and NOT tested. If one moved, the others seem to."
                    )
                )
                return held, True, held_log
    if free is None:
        raise failure or SurveyError(book.source)
    return free, False, log


def _needs_holding(free: Adjustment, held: Adjustment, gained: int) -> bool:
    """A far target that only orients a station is no loss, if other known points stay in."""
    if gained <= 0:
        return False
    if (held.adjusted.any(axis=1) & ~free.adjusted.any(axis=1)).any():
        return True
    return int((free.adjusted.any(axis=1) & ~held.adjusted.any(axis=1)).sum()) < 2


def lost(result: Adjustment) -> int:
    """How many observed points are not determined."""
    values = result.network.measurements
    seen = values.count_at_points(values.omission == 0, len(result.network.points)) > 0
    return int(seen[list(result.undetermined)].sum())


def differences(old: Adjustment, new: Adjustment, size: int, progress: Progress) -> Differences:
    """Over the first `size` points, which the two networks number alike."""
    point, axis = np.nonzero(old.adjusted[:size] & new.adjusted[:size])
    if not len(point):
        raise SurveyError(
            tr(
                "The old epoch ({old}) and the new epoch ({new}) determine no point in common. "
                "Check the ids, and that both hold the same kind of network.",
                old=old.network.source,
                new=new.network.source,
            )
        )
    refuse_size(len(point))
    (q_old, g_old), (q_new, g_new) = (_part(r, 3 * point + axis, progress) for r in (old, new))
    # The two differ a little wherever points moved, so only a wholly new motion is added.
    more, sizes, _ = np.linalg.svd(g_new - g_old @ (g_old.T @ g_new), full_matrices=False)
    value = new.coordinates[point, axis] - old.coordinates[point, axis]
    return Differences(point, axis, value, q_old + q_new, np.hstack([g_old, more[:, sizes > 0.5]]))


def refuse_size(count: int) -> None:
    if count > MAX_COORDINATES:
        raise SurveyError(
            tr(
                "The epochs share {count} coordinates, and at most {most} can be compared. Split "
                "the network, keeping the reference points in each part.",
                count=count,
                most=MAX_COORDINATES,
            )
        )


def _part(result: Adjustment, slots: Ints, progress: Progress) -> tuple[Floats, Floats]:
    """The cofactors of these slots, and their free motions."""
    unknowns, fit, blocks = result.estimator.index[slots], result.fit, []
    for some in np.array_split(unknowns, len(unknowns) // 250 + 1):
        progress.check()
        units = np.zeros((fit.normals.size, len(some)))
        units[some, np.arange(len(some))] = 1.0
        blocks.append(fit.times_cofactors(units)[unknowns])
    motions, sizes, _ = np.linalg.svd(fit.system.motions[unknowns], full_matrices=False)
    return np.hstack(blocks), motions[:, sizes > 1e-8 * sizes.max(initial=0)]
