"""What an adjustment gives, by point and by observed value. Each part is computed on demand."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..angles import positive
from ..arrays import Bools, Floats, Ints, Texts, blanks, texts
from ..inheritance import given_reason, inherited_reason
from ..messages import tr
from ..settings import Dimension, Outliers, Settings
from ..survey import Role
from ..verdicts import Verdicts
from .estimation import Estimator
from .fit import LEFT_OUT, Fit
from .mistakes.finding import Cause, Finding
from .mistakes.search import screen
from .mistakes.twins import find_twins
from .mistakes.unseen import hanging_on, movable_unseen, untested_control
from .model import Network
from .outliers import Blunders, OutlierTest
from .precision import (
    Covariances,
    blunder_effects,
    observed_lines,
    point_cofactors,
    relative_cofactors,
)
from .solution import Solution

UNCHECKED = 0.001  # the redundancy below which a value counts as having no check


class Status(IntEnum):
    OK = 0
    SUSPECT = 1
    REMOVED = 2
    UNCHECKED = 3
    UNUSED = 4


STATUS_LABELS: Texts = texts(status.name.lower() for status in Status)


@dataclass(frozen=True)
class Suspect:
    index: int  # among the network's measurements
    size: float  # by how much it seems too large
    twins: list[int]  # these could be at fault instead


@dataclass(frozen=True)
class Adjustment:
    """Arrays run over all points or all measurements of `network`, and are blank where left out."""

    network: Network
    settings: Settings
    solution: Solution
    fit: Fit
    test: OutlierTest
    blunders: Blunders

    @property
    def estimator(self) -> Estimator:
        return self.solution.estimator

    @property
    def dof(self) -> int:
        return self.fit.dof

    @property
    def sigma0(self) -> float:
        """A posteriori over a priori. Blank without redundancy, or without measuring."""
        return math.nan if self.settings.planned else self.fit.sigma0

    @property
    def a_posteriori(self) -> bool:
        return not self.settings.a_priori and not math.isnan(self.sigma0)

    @property
    def variance_factor(self) -> float:
        return self.sigma0**2 if self.a_posteriori else 1.0

    @property
    def global_test_passed(self) -> bool:
        return self.dof > 0 and self.fit.omega <= self.test.global_limit(self.dof)

    @property
    def passed(self) -> bool:
        """The global test holds, and whatever was found is explained and left out."""
        return self.global_test_passed and not self.holds_blunder and not self.riddled

    @cached_property
    def mistakes(self) -> list[Finding]:
        """What spoils values."""
        return self.blunders.findings

    @cached_property
    def findings(self) -> list[Finding]:
        """The mistakes, and then the ids that seem to be one point."""
        if self.settings.planned:
            return []
        q, adjusted = self.covariances, self.adjusted[:, 0]
        variance = np.nansum([q.east, q.north, q.height], axis=0) / min(
            self.variance_factor or 1, 1
        )
        twins = find_twins(self.network, self.coordinates, variance**0.5, adjusted)
        # Where names were exchanged, two ids at one place are the symptom.
        swaps = [m for each in self.mistakes for m in each.tied if m.cause is Cause.SWAPPED]
        pairs = [{swap.target, swap.other} for swap in swaps]
        return self.mistakes + [t for t in twins if {t.best.station, t.best.target} not in pairs]

    def is_left_in(self, finding: Finding) -> bool:
        return self.settings.outliers == Outliers.FLAG or not finding.removable

    @property
    def holds_blunder(self) -> bool:
        """One was found, and is still in."""
        return any(map(self.is_left_in, self.mistakes))

    @property
    def riddled(self) -> bool:
        """So much failed that the rest may fit only by chance."""
        count = len(self.mistakes)
        dof = self.dof + len(self.blunders.twins) * (self.settings.outliers != Outliers.FLAG)
        return self.blunders.gave_up or count > max(2, 0.2 * dof)

    # By point

    @cached_property
    def undetermined(self) -> dict[int, str]:
        """The reason for each point that lacks its position or its height."""
        return self.solution.screening.reasons()

    @cached_property
    def adjusted(self) -> Bools:
        """[point, east/north/height]: which coordinates were unknowns."""
        unknown = self.estimator.equations.coordinates(self.estimator.equations.unknown).copy()
        unknown[self.network.marks] = False
        return unknown

    @cached_property
    def coordinates(self) -> Floats:
        """[point, east/north/height]. The rest is as given, but for guessed heights."""
        points, screening = self.network.points, self.solution.screening
        given = points.coordinates()
        given[list(screening.positions), :2] = np.nan
        given[list(screening.heights), 2] = np.nan
        given[points.height_role == Role.NEW, 2] = np.nan  # the next tool would hold it fixed
        if self.solution.local:  # positions from another frame would mislead
            given[:, :2] = np.nan
        return np.where(self.adjusted, self.estimator.equations.coordinates(self.fit.state), given)

    @cached_property
    def determined(self) -> Bools:
        """The points that belong into the result: adjusted in some part, or fixed."""
        kept = ~np.isnan(self.coordinates).all(axis=1)
        kept[list(self.undetermined)] = False
        return kept | self.adjusted.any(axis=1)

    @cached_property
    def roles(self) -> Ints:
        points = self.network.points
        by_height = (self.network.dimension == Dimension.HEIGHTS) | np.isnan(self.coordinates[:, 0])
        return np.where(by_height, points.height_role, points.role)

    @cached_property
    def covariances(self) -> Covariances:
        """Zero for what is fixed, and blank for what the adjustment says nothing about."""
        points, dimension = self.network.points, self.network.dimension
        q = self._cofactors.times(self.variance_factor)
        plane = (points.role == Role.FIXED) & (dimension != Dimension.HEIGHTS)
        height = (points.height_role == Role.FIXED) & (dimension != Dimension.PLANE)
        plane, height = (
            np.where(self.adjusted[:, axis] | fixed, 1.0, np.nan)
            for axis, fixed in ((0, plane), (2, height))
        )
        return Covariances(q.east * plane, q.north * plane, q.mixed * plane, q.height * height)

    @cached_property
    def checked(self) -> Bools:
        """Points that no single mistake could move unseen."""
        adjusted = self.adjusted.any(axis=1)
        screened = screen(self.estimator, self.fit)
        unseen = movable_unseen(self.estimator, self.fit, screened, self.test.detectable)
        doubtful = self._undecided | self.solution.start.tried | self.solution.start.unhanded
        return (
            self._held_by_checked_values & ~((unseen | doubtful) & adjusted) & ~self._blamed_control
        )

    @cached_property
    def untested_control(self) -> Ints:
        return untested_control(*screen(self.estimator, self.fit))

    @cached_property
    def _undecided(self) -> Bools:
        """Their place depends on which of several explanations of a misfit is true."""
        undecided = np.zeros(len(self.network.points), dtype=bool)
        for finding in self.mistakes:
            undecided[finding.unsettled] |= not self.is_left_in(finding)
        return undecided

    @cached_property
    def _blamed_control(self) -> Bools:
        named = [m.station for each in self.mistakes for m in each.tied if m.cause is Cause.CONTROL]
        return np.isin(np.arange(len(self.network.points)), named)

    @property
    def _held_by_checked_values(self) -> Bools:
        loose = (self.fit.redundancy < UNCHECKED) & (self.fit.factors >= LEFT_OUT)
        if not loose.any():
            return np.ones(len(self.network.points), dtype=bool)
        nudge = self.fit.sd * loose * np.random.default_rng(0).uniform(1, 2, len(loose))
        q = self._cofactors
        # In a free network every point moves a little with a loose datum point: not meant here.
        least = 0.2 if self.fit.defect else 0.03
        moved = (self.shifts(self.spread(nudge)) ** 2).sum(axis=1)
        return moved <= least**2 * (q.east + q.north + q.height)

    @property
    def unchecked(self) -> Bools:
        """The adjusted points that are not `checked`."""
        return ~self.checked & self.adjusted.any(axis=1)

    @cached_property
    def verdicts(self) -> Verdicts:
        points, adjusted = self.network.points, self.adjusted.any(axis=1)
        unexplained = self.riddled or (self.dof > 0 and not self.passed and not self.holds_blunder)
        doubts = [
            (self._blamed_control, tr("its listed coordinates seem wrong")),
            (adjusted & self._spoilt, tr("it depends on a value that fails its test")),
            (adjusted & self._undecided, tr("it depends on which value was the wrong one")),
            (adjusted & unexplained, tr("the network fails its test")),
            (self.inheriting & ~adjusted, given_reason()),
            (self.inheriting, inherited_reason()),
        ]
        verdicts = Verdicts.of(points, self.roles, self.checked, doubts)
        twins = [each.best for each in self.findings if each.best.cause is Cause.TWIN]
        return verdicts.with_twins(points, [(twin.station, twin.target) for twin in twins])

    @property
    def _spoilt(self) -> Bools:
        """The points that the mistakes which are still in touch, or move by more than their sd."""
        values, size = self.network.measurements, len(self.network.points)
        if not all(finding.removable for finding in self.mistakes):
            return np.ones(size, dtype=bool)
        spoilt = values.count_at_points(self.status == Status.SUSPECT, size) > 0
        if not self.holds_blunder:
            return spoilt & ~self.checked
        q = self.covariances
        variance = np.nansum([q.east, q.north, q.height], axis=0) / self.variance_factor
        spoilt |= (self._moved_by_mistakes**2).sum(axis=1) > variance
        for finding in self.mistakes:
            spoilt[finding.unsettled] = True
        return spoilt

    @property
    def _moved_by_mistakes(self) -> Floats:
        return self.estimator.equations.coordinates(self.fit.state - self.blunders.clean.state)

    @property
    def inheriting(self) -> Bools:
        points = self.network.points
        given = points.suspect & ((points.role != Role.NEW) | (points.height_role != Role.NEW))
        return given | self._hanging_on(given) if given.any() else given

    def _hanging_on(self, control: Bools) -> Bools:
        return hanging_on(self.estimator, self.fit, screen(self.estimator, self.fit)[0], control)

    def covariance_matrix(self, points: Ints, axes: list[int]) -> Floats:
        """In full and dense, ordered point by point. Axes: 0 east, 1 north, 2 height."""
        size = self.fit.normals.size
        unknowns = self.estimator.index[(3 * points[:, None] + axes).ravel()]
        units = np.zeros((size + 1, len(unknowns)))
        units[unknowns, np.arange(len(unknowns))] = 1.0
        solved = np.vstack([self.fit.times_cofactors(units[:-1]), np.zeros(len(unknowns))])
        return solved[unknowns] * self.variance_factor

    def shifts(self, change: Floats) -> Floats:
        """[point, east/north/height]: how the points move if the measurements grow by `change`."""
        system = self.fit.system
        pull = system.weights.times(change[self.estimator.equations.used])
        shift = self.fit.times_cofactors(self.fit.normals.project(system.design, pull))
        return self.estimator.equations.coordinates(np.append(shift, 0.0)[self.estimator.index])

    def relative(self) -> tuple[Ints, Ints, Covariances]:
        """For the observed lines with an end that was adjusted."""
        start, end = observed_lines(self.estimator)
        moving = self.adjusted[start, 0] | self.adjusted[end, 0]
        moving &= ~np.isnan(self.coordinates[start, 0] + self.coordinates[end, 0])
        start, end = start[moving], end[moving]
        q = relative_cofactors(self.estimator, self.fit, start, end)
        return start, end, q.times(self.variance_factor)

    def orientations(self) -> tuple[Ints, Ints, Floats, Floats]:
        """Each setup's number, station, bearing of its zero, and standard deviation."""
        equations = self.estimator.equations
        slots = equations.coordinate_count + np.arange(len(equations.setups))
        bearings = positive(self.fit.state[slots])
        return equations.setups, equations.setup_station, bearings, self._sd_of(slots)

    @property
    def scale(self) -> tuple[float, float]:
        """By how much the distances as measured are too long, and the sd of that. Else blank."""
        return self._further_unknown(self.estimator.equations.size - 1)

    @property
    def constant(self) -> tuple[float, float]:
        """By how much every distance is too long, and the sd of that. Blank if not estimated."""
        return self._further_unknown(self.estimator.equations.size - 2)

    def _further_unknown(self, slot: int) -> tuple[float, float]:
        if not self.estimator.equations.unknown[slot]:
            return math.nan, math.nan
        return float(self.fit.state[slot]), float(self._sd_of(np.array([slot]))[0])

    # By measurement

    @cached_property
    def suspects(self) -> list[Suspect]:
        used, size = self.estimator.equations.used, self.blunders.clean.blunder
        return [
            Suspect(int(used[row]), float(size[row]), used[twins].tolist())
            for row, twins in self.blunders.twins.items()
        ]

    @cached_property
    def status(self) -> Ints:
        status = np.where(self.redundancy < UNCHECKED, Status.UNCHECKED, Status.OK)
        status[~self.solution.screening.live] = Status.UNUSED
        status[[twin for suspect in self.suspects for twin in suspect.twins]] = Status.SUSPECT
        for finding in self.mistakes:
            if finding.best.cause < Cause.SCALE:  # some may be in, as a side shot's only sight
                rows = finding.best.rows
                status[rows[status[rows] != Status.UNUSED]] = Status.SUSPECT
        removed = self.settings.outliers == Outliers.REMOVE
        status[[s.index for s in self.suspects]] = Status.REMOVED if removed else Status.SUSPECT
        return status

    @cached_property
    def residuals(self) -> Floats:
        """Adjusted minus observed."""
        return self.spread(self.fit.residuals)

    @cached_property
    def sd(self) -> Floats:
        """A priori, as used for the weights."""
        return self.spread(self.fit.sd)

    @cached_property
    def redundancy(self) -> Floats:
        return self.spread(np.where(self.fit.factors > 0, self.fit.redundancy, np.nan))

    @cached_property
    def w(self) -> Floats:
        """Baarda's w, or Pope's tau if the variance is a posteriori."""
        scale = max(math.sqrt(self.variance_factor), 1e-4)  # else rounding would be tested
        return self.spread(np.where(self.fit.sharpness > 0, self.fit.w / scale, np.nan))

    @cached_property
    def mdb(self) -> Floats:
        """The minimal detectable bias δ₀·σ/√r, from the a priori σ."""
        testable = (self.fit.sharpness > 0) & (self.fit.factors > 0)
        sharpness = np.where(testable, self.fit.sharpness, np.nan)
        return self.spread(self.test.detectable / np.sqrt(sharpness))

    @cached_property
    def effects(self) -> tuple[Floats, Floats]:
        """How far a blunder just too small to be found moves a point: by value, and by point."""
        size = self.mdb[self.estimator.equations.used]
        by_value, by_point = blunder_effects(self.estimator, self.fit, size)
        bounded = self.checked & self.adjusted.any(axis=1)
        return self.spread(by_value + 0 * size), np.where(bounded, by_point, np.nan)

    def spread(self, values: Floats) -> Floats:
        """From the values in use to all measurements."""
        whole = blanks(len(self.network.measurements))
        whole[self.estimator.equations.used] = values
        return whole

    @cached_property
    def _cofactors(self) -> Covariances:
        return point_cofactors(self.estimator, self.fit)

    def _sd_of(self, slots: Ints) -> Floats:
        unknowns = self.estimator.index[slots]
        return np.sqrt(np.maximum(self.fit.cofactors(unknowns, unknowns), 0) * self.variance_factor)
