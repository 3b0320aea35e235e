"""The first step: resects the unknown stations, and orients every setup on its known targets."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..angles import positive
from ..arrays import (
    Bools,
    Floats,
    Ints,
    blanks,
    components,
    group_any,
    group_sum,
    pair_key,
    rank_in_group,
    select,
)
from ..measurements import Kind
from ..messages import SurveyError, tr
from ..network.fit import LEFT_OUT
from ..network.model import Network
from ..network.result import UNCHECKED, Adjustment, Status
from ..network.screening import Reason
from ..plane import from_complex
from ..progress import Progress
from ..settings import Outliers
from ..survey import Role
from .held_points import hold, holdable
from .parts import Part, adjust_apart
from .resection import Circles, danger_circles
from .result import Basis, first_few, in_use
from .unseen import plane_witnesses

MAX_COFACTORS = 25_000_000  # 5,000 unknowns that all hang together


@dataclass(frozen=True)
class Stations:
    """The adjustment among stations and known points. Indices are those of the whole network."""

    whole: Network
    members: Bools
    rows: Ints  # the values among the members, used or not
    part: Part
    adjustment: Adjustment | None
    circles: Circles
    failures: dict[int, str]  # by point
    refusals: dict[int, str]  # by value
    held: Bools | None = None  # weighted points that stay where they are listed

    @cached_property
    def size(self) -> int:
        """The count of unknowns, which is also the index that stands for none."""
        return self.adjustment.fit.normals.size if self.adjustment else 0

    @cached_property
    def point_unknowns(self) -> Ints:
        """[point, east/north/height]"""
        index = np.full((len(self.whole.points), 3), self.size)
        if self.adjustment:
            estimator = self.adjustment.estimator
            index[self.part.points] = estimator.equations.coordinates(estimator.index)
        return index

    @cached_property
    def setups(self) -> tuple[Ints, Floats, Floats]:
        """By setup: the unknown of its orientation, the bearing of its zero, and the sd of that."""
        count = int(self.whole.book.setup.max()) + 1
        index, bearing, sd = np.full(count, self.size), blanks(count), blanks(count)
        if self.adjustment:
            estimator = self.adjustment.estimator
            setups, _, bearings, sds = self.adjustment.orientations()
            index[setups] = estimator.index[estimator.equations.coordinate_count :][: len(setups)]
            bearing[setups], sd[setups] = bearings, sds
            if len(self.held_points):
                unknown = index[setups]
                bearing[setups] = positive(bearings + self.put_back[unknown])
                sd[setups] = np.sqrt(self.cofactors(unknown, unknown))
        return index, bearing, sd

    @cached_property
    def placed(self) -> Bools:
        return (self.whole.points.role != Role.NEW) | (self.point_unknowns[:, 0] < self.size)

    def cofactors(self, first: Ints, second: Ints) -> Floats:
        group, place, _ = self._inverse
        return self._holding[1][first, place[second]] * (group[first] == group[second])

    @cached_property
    def held_points(self) -> Ints:
        """Among the part's points."""
        if self.held is None or not self.adjustment:
            return np.zeros(0, dtype=np.int64)
        wanted = self.held[self.part.points] & self.adjustment.adjusted[:, 0]
        return np.flatnonzero(holdable(self.adjustment, wanted))

    @property
    def put_back(self) -> Floats:
        """By unknown: its change when the held points return to their listed places."""
        return self._holding[0]

    @cached_property
    def _holding(self) -> tuple[Floats, Floats]:
        (group, place, blocks), change = self._inverse, np.zeros(self.size + 1)
        if not self.adjustment or not len(self.held_points):
            return change, blocks
        points, blocks = select(self.part.network.points, self.held_points), blocks.copy()
        unknown = self.point_unknowns[self.part.points[self.held_points], :2]
        listed = np.column_stack([points.east, points.north])
        moved = self.adjustment.coordinates[self.held_points, :2] - listed
        sd = np.column_stack([points.sd_east, points.sd_north])
        for each in np.unique(group[unknown]).tolist():
            block, its = np.flatnonzero(group == each), group[unknown] == each
            change[block], blocks[block, : len(block)] = hold(
                blocks[block, : len(block)], place[unknown[its]], moved[its], sd[its]
            )
        return change, blocks

    @cached_property
    def unseen(self) -> Floats:
        """How the unknowns move if every sight that nothing checks is off by about its sd."""
        if not self.adjustment:
            return np.zeros(1)
        fit, sight = self.adjustment.fit, self.adjustment.estimator.equations.values.repeats
        kept = fit.factors >= LEFT_OUT
        needed = group_sum(sight, np.where(kept, 1 - fit.redundancy, 0.0), len(sight))[sight]
        shift = self._response(fit.sd * (needed > 1 - UNCHECKED) * kept)
        # No one value moves a station on two points unseen, but its marks do.
        unknowns = self.point_unknowns[self.unchecked, :2]
        sd = np.sqrt(fit.cofactors(unknowns.ravel(), unknowns.ravel())).reshape(-1, 2)
        still = (np.abs(shift[unknowns]) < 0.03 * sd).all(axis=1)
        shift[unknowns[still]] += sd.max(initial=0.0)
        return shift

    @cached_property
    def unchecked(self) -> Bools:
        """The new stations that a mistake could move unseen."""
        unchecked = np.zeros(len(self.whole.points), dtype=bool)
        if self.adjustment:
            unchecked[self.part.points] = self.adjustment.unchecked
        return unchecked & (self.whole.points.role == Role.NEW)

    @cached_property
    def witnesses(self) -> Ints:
        """By point: one label for the stations that could be wrong together."""
        return plane_witnesses(select(self.whole.measurements, self.part.rows), self.unchecked)

    @cached_property
    def failing(self) -> Floats:
        """By value of the part: |w| of the blunder that it may hold, else zero."""
        size = np.zeros(len(self.part.rows))
        if result := self.adjustment:
            clean = result.blunders.clean
            w = np.nan_to_num(np.abs(result.spread(clean.w)))
            left_in = (result.spread(clean.factors) > 0) & (w > result.test.limit)
            size[left_in] = w[left_in]
            for suspect in result.suspects:
                if suspect.twins or result.settings.outliers == Outliers.FLAG:
                    size[[suspect.index, *suspect.twins]] = max(w[suspect.index], 1.0)
            for finding in result.mistakes:
                if not finding.removable or result.blunders.gave_up or len(finding.unsettled):
                    rows = np.concatenate([mistake.rows for mistake in finding.tied])
                    rows = rows[result.status[rows] != Status.UNUSED]
                    size[rows] = np.maximum(np.maximum(size, w)[rows], 1.0)
        return size

    @cached_property
    def doubtful(self) -> tuple[Bools, Bools]:
        """The points and the setups that a blunder touches, or moves by more than their sd."""
        points = np.zeros(len(self.whole.points), dtype=bool)
        setups = np.zeros(len(self.setups[0]), dtype=bool)
        if self.adjustment and self.failing.any():
            values, fit = select(self.whole.measurements, self.part.rows), self.adjustment.fit
            used, unknowns = self.adjustment.estimator.equations.used, np.arange(self.size)
            shift = self._response(self.failing[used] * fit.sd)[:-1]
            moved = np.append(shift**2 > fit.cofactors(unknowns, unknowns), False)
            points = values.count_at_points(self.failing > 0, len(points)) > 0
            points = (points | moved[self.point_unknowns].any(axis=1)) & (
                self.point_unknowns[:, 0] < self.size
            )
            setups = group_any(values.setup, (self.failing > 0) & (values.setup >= 0), len(setups))
            setups |= moved[self.setups[0]]
        return points, setups

    def _response(self, change: Floats) -> Floats:
        """Q·Aᵀ·P·change. Random factors keep the effects of several values from cancelling."""
        if not self.adjustment or not self.size:
            return np.zeros(1)
        fit = self.adjustment.fit
        pull = fit.system.weights.times(
            change * np.random.default_rng(0).uniform(1, 2, len(change))
        )
        return np.append(fit.times_cofactors(fit.normals.project(fit.system.design, pull)), 0.0)

    @cached_property
    def _inverse(self) -> tuple[Ints, Ints, Floats]:
        """Q in full. It has a block for each independent group, and one solution serves all."""
        if not self.adjustment or not self.size:
            return np.zeros(1, dtype=np.int64), np.zeros(1, dtype=np.int64), np.zeros((1, 1))
        columns = self.adjustment.fit.normals.columns
        real = columns < self.size
        first = np.broadcast_to(columns.min(axis=0), columns.shape)
        group = components(self.size, first[real], columns[real])
        place = np.append(rank_in_group(group), 0)
        if self.size * (place.max() + 1) > MAX_COFACTORS:
            raise SurveyError(
                tr(
                    "{source}: too many unknown stations hang together. Adjust them as a network "
                    "first, or split the table.",
                    source=self.whole.source,
                )
            )
        units = np.zeros((self.size, place.max() + 1))
        units[np.arange(self.size), place[:-1]] = 1.0
        blocks = self.adjustment.fit.times_cofactors(units)
        return np.append(group, -1), place, np.vstack([blocks, np.zeros(blocks.shape[1])])


def fix_stations(basis: Basis, members: Bools, progress: Progress) -> Stations:
    """Adjusts the values that name only `members`."""
    values, settings = basis.network.measurements, basis.settings
    height = blanks(len(members)) if basis.ground is None else basis.ground
    points = dataclasses.replace(basis.network.points, height=height)
    network = dataclasses.replace(basis.network, points=points)
    among = in_use(values) & ~values.touching(~members)
    circles = danger_circles(network, among, settings)
    danger = tr(
        "it lies on the danger circle through its targets; add a distance, or a target off that "
        "circle"
    )
    nowhere = tr("no place sees its three targets under these angles; check their ids and order")
    failures = dict.fromkeys(circles.station[circles.on].tolist(), danger)
    failures.update(dict.fromkeys(circles.station[circles.impossible].tolist(), nowhere))
    refused = np.zeros(len(points), dtype=bool)
    refused[list(failures)] = True

    closed = circles.count == 3
    east, north = points.east.copy(), points.north.copy()
    solved = circles.station[closed]
    east[solved], north[solved] = from_complex(circles.position[closed], network.plane)
    started = dataclasses.replace(
        network, points=dataclasses.replace(points, east=east, north=north)
    )
    rows = np.flatnonzero(among & ~values.touching(refused))
    part, adjustment, lost, refusals = adjust_apart(started, rows, settings, progress)
    for point, why in lost.items():
        if why not in (Reason.ONE_RAY.text, Reason.UNOBSERVED.text):
            failures[point] = why
    contradicted = values.count_at_points(np.array(list(refusals), dtype=np.int64), len(points))
    for point in np.flatnonzero(contradicted).tolist():
        failures[point] = tr("its observations contradict each other")
    return Stations(
        network, members, np.flatnonzero(among), part, adjustment, circles, failures, refusals
    )


def orient_setups(basis: Basis, held: Bools, progress: Progress) -> Stations:
    """Fixes every station from which angles were read. Known points that are `held` do not move."""
    values, role = basis.network.measurements, basis.network.points.role
    live, size = in_use(values), len(role)
    members = (role != Role.NEW) | group_any(values.station, live & values.angular, size)
    # What ties two new points together cannot be solved point by point.
    chained = (values.kind == Kind.ANGLE) & ~members[values.target] & ~members[values.backsight]
    chained |= values.of_kind(Kind.D_EAST, Kind.D_NORTH)
    members |= values.count_at_points(live & chained, size) > 0
    stations = _with_tie_points(basis, fix_stations(basis, members, progress), progress)
    if (held & (role == Role.WEIGHTED)).any():
        return dataclasses.replace(stations, held=held)
    return stations


def _with_tie_points(basis: Basis, stations: Stations, progress: Progress) -> Stations:
    """A setup that the known points do not settle gets a second try, with some of its targets."""
    values, members, size = basis.network.measurements, stations.members, len(stations.members)
    sights = select(values, in_use(values) & values.angular & ~members[values.target])
    unoriented = (sights.kind == Kind.DIRECTION) & np.isnan(stations.setups[1][sights.setup])
    stuck = unoriented | ~stations.placed[sights.station]
    if not stuck.any():
        return stations
    count = len(stations.setups[1])
    pairs = np.unique(pair_key(sights.target, sights.setup, count))
    seen_from = np.bincount(pairs // count, minlength=size)
    shared = stuck & (seen_from[sights.target] > 1)
    tie = first_few(sights.setup[shared], sights.target[shared], size)
    if not len(tie):
        return stations
    members = members.copy()
    members[tie] = True
    second = fix_stations(basis, members, progress)
    useless = members & ~stations.members & ~second.placed
    if useless.any():
        second = fix_stations(basis, members & ~useless, progress)
    oriented = [np.isfinite(each.setups[1]).sum() for each in (stations, second)]
    gained = (
        oriented[1] > oriented[0] or (second.placed & stations.members & ~stations.placed).any()
    )
    return second if gained else stations
