"""Taped distances between finished points. They check the points and do not move them."""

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
from ..network.result import UNCHECKED, Status
from ..progress import Progress
from .propagation import Dependence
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

    @property
    def difference(self) -> Floats:
        return self.computed - self.tapes.taped

    @property
    def failed(self) -> Bools:
        return np.nan_to_num(np.abs(self.difference) - self.tolerance) > 0

    @property
    def status(self) -> Ints:
        unused = np.isnan(self.computed)
        return np.select([unused, self.failed], [Status.UNUSED, Status.SUSPECT], Status.OK)


def check_tapes(
    tapes: Tapes, targets: Targets, tolerance: float | None, progress: Progress
) -> TapeChecks:
    """Without a tolerance, the difference may reach the test's limit times its sd.

    That sd leaves out what both ends inherit alike from their stations. A tape that fails makes
    its new points suspect. One that passes checks them, if it runs the way they could be wrong.
    """
    result = targets.result
    if not len(tapes.row):
        return TapeChecks(tapes, tapes.row, tapes.row, tapes.taped, tapes.taped)
    points, size = result.points, len(result.points.wanted)
    ends = np.array([result.network.points.find(ids) for ids in (tapes.from_id, tapes.to_id)])
    ends = np.where(np.append(points.placed, False)[ends], ends, -1)
    real = np.flatnonzero((ends >= 0).all(axis=0) & (ends[0] != ends[1]))
    start, end = ends[:, real]
    line = points.coordinates[end, :2] - points.coordinates[start, :2]
    length = np.hypot(*line.T)
    unit = line / np.maximum(length, 1e-9)[:, None]
    own = targets.own_covariance[start] + targets.own_covariance[end]
    variance = np.einsum("ta,tab,tb->t", unit, own, unit) + tapes.sd[real] ** 2
    inherited = concatenated(_along(targets, start, -unit), _along(targets, end, unit))
    merged = inherited.merged(targets.stations)
    variance += merged.covariance(targets.stations, len(real), progress)[:, 0, 0]
    computed, allowed = np.full((2, len(tapes.row)), np.nan)
    computed[real] = length * targets.ground_scale(start, end)
    allowed[real] = result.limit * np.sqrt(variance) if tolerance is None else tolerance
    checks = TapeChecks(tapes, ends[0], ends[1], computed, allowed)

    point, failed = np.r_[start, end], np.tile(checks.failed[real], 2)
    points.suspect[group_any(point, failed, size) & points.wanted] = True
    east, north = np.tile(unit, (2, 1)).T * ~failed
    seen = [group_sum(point, terms, size) for terms in (east**2, 2 * east * north, north**2)]
    loose = np.flatnonzero((targets.owner >= 0) & (result.values.redundancy < UNCHECKED))
    owner, (east, north) = targets.owner[loose], targets.gain[loose].T
    felt = seen[0][owner] * east**2 + seen[1][owner] * east * north + seen[2][owner] * north**2
    blind = felt < _SEEN**2 * (east**2 + north**2)
    stretch = np.tile(((targets.unseen[end] - targets.unseen[start]) * unit).sum(axis=1), 2)
    hidden = group_sum(point, stretch**2 * ~failed, size) < _SEEN**4 * (targets.unseen**2).sum(1)
    points.checked[owner] = ~(group_any(owner, blind, size) | hidden)[owner]
    return checks


def _along(targets: Targets, point: Ints, unit: Floats) -> Dependence:
    """How each of these points moves along its `unit` with the unknowns of the stations."""
    unknowns = targets.stations.point_unknowns[:, :2]
    station, axis = np.nonzero(unknowns < targets.stations.size)
    itself = Dependence(station, unknowns[station, axis], np.eye(2)[axis])
    every = concatenated(itself, *targets.dependence)
    every = select(every, np.argsort(every.owner, kind="stable"))
    first, last = (np.searchsorted(every.owner, point + step) for step in (0, 1))
    tape = np.repeat(np.arange(len(point)), last - first)
    entries = select(every, first[tape] + rank_in_group(tape))
    factor = (entries.factor * unit[tape]).sum(axis=1, keepdims=True)
    return dataclasses.replace(entries, owner=tape, factor=factor)
