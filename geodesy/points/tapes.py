"""The third step: taped distances check the finished points, and do not move them."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..arrays import (
    Bools,
    Floats,
    Ints,
    Texts,
    concatenated,
    group_any,
    group_sum,
    rank_in_group,
    select,
)
from ..network.result import Status
from ..progress import Progress
from .propagation import Dependence
from .result import Basis
from .stations import Stations
from .target_adjustment import TargetSolution
from .targets import Targets

_SEEN = 0.2  # the share of a point's shift that a tape must see to check it


@dataclass(frozen=True)
class Tapes:
    row: Ints
    from_id: Texts
    to_id: Texts
    taped: Floats
    sd: Floats


@dataclass(frozen=True)
class TapeChecks:
    tapes: Tapes
    start: Ints  # −1 for a point that has no position
    end: Ints
    computed: Floats  # on the ground
    tolerance: Floats
    suspect: Bools  # by point: a new one at a tape that fails
    checked: Bools  # by point: by its sights or by tapes
    faint: Bools  # by point: checked so faintly that a harmful mistake could pass

    @property
    def difference(self) -> Floats:
        return self.computed - self.tapes.taped

    @property
    def failed(self) -> Bools:
        return _exceeds(self.difference, self.tolerance)

    @property
    def status(self) -> Ints:
        unused = np.isnan(self.computed)
        return np.select([unused, self.failed], [Status.UNUSED, Status.SUSPECT], Status.OK)


def check_tapes(
    basis: Basis,
    stations: Stations,
    targets: Targets,
    tapes: Tapes,
    tolerance: float | None,
    progress: Progress,
) -> TapeChecks:
    """Without a tolerance, the difference may reach the test's limit times its sd.

    That sd leaves out what both ends inherit alike from their stations. A tape that fails makes
    its new points suspect. One that passes checks them, if it runs the way they could be wrong.
    """
    points, solution, size = targets.points, targets.solution, len(targets.points.wanted)
    faint = np.zeros(size, dtype=bool)
    if solution:
        faint[solution.values.owner[~solution.values.firm & solution.values.taken]] = True
    if not len(tapes.row):
        nobody, none = np.zeros(size, dtype=bool), tapes.row
        return TapeChecks(
            tapes, none, none, tapes.taped, tapes.taped, nobody, points.checked, faint
        )
    ends = np.array([basis.network.points.find(ids) for ids in (tapes.from_id, tapes.to_id)])
    ends = np.where(np.append(points.placed, False)[ends], ends, -1)
    real = np.flatnonzero((ends >= 0).all(axis=0) & (ends[0] != ends[1]))
    start, end = ends[:, real]
    line = points.coordinates[end, :2] - points.coordinates[start, :2]
    length = np.hypot(*line.T)
    unit = line / np.maximum(length, 1e-9)[:, None]
    variance = tapes.sd[real] ** 2 + _variance(stations, solution, start, end, unit, progress)
    computed, allowed = np.full((2, len(tapes.row)), np.nan)
    computed[real] = length * basis.ground_scale(points.coordinates, start, end)
    allowed[real] = basis.limit * np.sqrt(variance) if tolerance is None else tolerance

    failed = _exceeds(computed - tapes.taped, allowed)[real]
    suspect = group_any(np.r_[start, end], np.tile(failed, 2), size) & points.wanted
    checked = points.checked.copy()
    if solution:
        passing = start[~failed], end[~failed], unit[~failed]
        unchecked, covered = _covered(solution, ~solution.values.spared, *passing)
        checked[unchecked] = covered
        unchecked, covered = _covered(solution, ~solution.values.firm, *passing)
        faint[unchecked] = ~covered
    return TapeChecks(tapes, ends[0], ends[1], computed, allowed, suspect, checked, faint)


def _exceeds(difference: Floats, tolerance: Floats) -> Bools:
    return np.nan_to_num(np.abs(difference) - tolerance) > 0


def _variance(
    stations: Stations,
    solution: TargetSolution | None,
    start: Ints,
    end: Ints,
    unit: Floats,
    progress: Progress,
) -> Floats:
    """Of the computed lengths, whose directions are `unit`."""
    unknowns = stations.point_unknowns[:, :2]
    station, axis = np.nonzero(unknowns < stations.size)
    every = Dependence(station, unknowns[station, axis], np.eye(2)[axis])
    local = np.zeros((len(start), 2, 2))
    if solution:
        every = concatenated(every, solution.dependence)
        local = solution.fits.local_covariance[start] + solution.fits.local_covariance[end]
    every = select(every, np.argsort(every.owner, kind="stable"))
    stretch = concatenated(_along(every, start, -unit), _along(every, end, unit)).merged(stations)
    inherited = stretch.covariance(stations, len(start), progress)[:, 0, 0]
    return np.einsum("ta,tab,tb->t", unit, local, unit) + inherited


def _along(every: Dependence, point: Ints, unit: Floats) -> Dependence:
    """How each of these points moves along its `unit` with the unknowns of the stations."""
    first, last = (np.searchsorted(every.owner, point + step) for step in (0, 1))
    tape = np.repeat(np.arange(len(point)), last - first)
    entries = select(every, first[tape] + rank_in_group(tape))
    factor = (entries.factor * unit[tape]).sum(axis=1, keepdims=True)
    return dataclasses.replace(entries, owner=tape, factor=factor)


def _covered(
    solution: TargetSolution, loose: Bools, start: Ints, end: Ints, unit: Floats
) -> tuple[Ints, Bools]:
    """The targets with a `loose` value, and whether these tapes would show what it can hide."""
    unseen, values = solution.fits.unseen, solution.values
    point, size = np.r_[start, end], len(unseen)
    east, north = np.tile(unit, (2, 1)).T
    seen = [group_sum(point, terms, size) for terms in (east**2, 2 * east * north, north**2)]
    loose = loose & values.taken
    owner, (east, north) = values.owner[loose], values.way[loose].T
    felt = seen[0][owner] * east**2 + seen[1][owner] * east * north + seen[2][owner] * north**2
    blind = felt < _SEEN**2 * (east**2 + north**2)
    stretch = np.tile(((unseen[end] - unseen[start]) * unit).sum(axis=1), 2)
    hidden = group_sum(point, stretch**2, size) < _SEEN**4 * (unseen**2).sum(axis=1)
    return owner, ~(group_any(owner, blind, size) | hidden)[owner]
