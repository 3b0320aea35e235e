"""The engine's view of the traverses' field book: whether it holds, and which mistakes it finds."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, concatenated
from ..distributions import chi2_quantile
from ..measurements import Kind
from ..messages import SurveyError, tr
from ..network.face_errors import without_face_errors
from ..network.mistakes.finding import Cause, Finding
from ..network.model import Network
from ..network.result import Adjustment
from ..progress import Progress
from ..settings import Dimension, Settings
from ..survey import Observations
from .adjusting import adjusted, book_of_positions, levelling, placed_at
from .allowance import allowance, is_allowed
from .judging import Tolerances
from .symptoms import Symptoms
from .walking import Walk

_THREE_SIGMA = 0.0027  # the risk that a blank tolerance takes


@dataclass(frozen=True)
class Part:
    """The positions or the heights."""

    result: Adjustment
    fits: bool  # the standard deviations
    allowed: bool  # it does not, but the user's tolerances allow that

    @classmethod
    def of(cls, result: Adjustment, fits: bool, allowed: float) -> Part:
        fits = (fits or not result.dof) and not result.mistakes and not result.riddled
        return cls(result, fits, not fits and is_allowed(result, allowed))

    @property
    def failed(self) -> bool:
        return not self.fits and not self.allowed


@dataclass(frozen=True)
class Review:
    positions: Part | None  # None: the engine could not adjust them
    heights: Part | None  # None: there are none
    mistakes: list[Finding]
    network: Network  # in which their rows count

    @property
    def parts(self) -> list[Part]:
        return [part for part in (self.positions, self.heights) if part]

    @property
    def failed(self) -> bool:
        return not self.positions or any(part.failed for part in self.parts)

    @property
    def untested_control(self) -> Ints:
        untested = [part.result.untested_control for part in self.parts]
        return np.unique(np.concatenate([np.zeros(0, dtype=np.int64), *untested]))

    @cached_property
    def named(self) -> Bools:
        """The points of the sights that the mistakes spoil. A scale or constant names none."""
        values = self.network.measurements
        rows = np.zeros(len(values), dtype=bool)
        for finding in self.mistakes:
            for mistake in finding.tied:
                rows[mistake.rows] |= mistake.cause < Cause.SCALE
        return values.count_at_points(rows, len(self.network.points)) > 0


@dataclass(frozen=True)
class Reviewer:
    network: Network
    walk: Walk
    symptoms: Symptoms
    places: Floats  # [point, east/north]
    settings: Settings
    progress: Progress

    def review(
        self, by_least_squares: Adjustment | None, levelled: Adjustment | None, limits: Tolerances
    ) -> Review:
        """The first two are what the coordinates were taken from."""
        allowed = allowance(self.walk.traverses, limits)
        positions = heights = None
        if plane := self._positions(by_least_squares):
            # Beside the closures, the global test must not fail good work more often than they do.
            lenient = chi2_quantile(_THREE_SIGMA, max(plane.dof, 1))
            fits = plane.global_test_passed if by_least_squares else plane.fit.omega <= lenient
            positions = Part.of(plane, fits, allowed)
        if levelled := self._heights(levelled):
            heights = Part.of(levelled, levelled.global_test_passed, allowed)
        parts = [part for part in (positions, heights) if part]
        failed = [part.result for part in parts if part.failed]
        if failed and heights and not any(part.allowed for part in parts):
            failed = self._in_space(heights.result) or failed
        return Review(positions, heights, *_joined(failed, self.network))

    def _positions(self, by_least_squares: Adjustment | None) -> Adjustment | None:
        usable = not self._bent and not _assumed_bearing(self.network.book).any()
        if by_least_squares and usable and (by_least_squares.passed or not self._two_faces):
            return by_least_squares
        try:
            return self._adjusted(Dimension.PLANE, self._telling_shots)
        except SurveyError as error:
            self.progress.warn(tr("The search for mistakes failed: {text}", text=error))
            return None

    def _heights(self, levelled: Adjustment | None) -> Adjustment | None:
        if not levelled or levelled.passed or not levelled.dof or not self._two_faces:
            return levelled
        quiet = self.progress.quiet()
        return levelling(self._corrected, self.places, self.settings, quiet) or levelled

    def _in_space(self, levelled: Adjustment) -> list[Adjustment]:
        """A wrong zenith or name spoils both positions and heights, but is one mistake."""
        values, size = levelled.network.measurements, len(self.network.points)
        shots = self._telling_shots | (values.count_at_points(levelled.redundancy > 0.01, size) > 0)
        with contextlib.suppress(SurveyError):
            result = self._adjusted(Dimension.SPATIAL, shots)
            return [result] if result.mistakes else []
        return []

    def _adjusted(self, dimension: Dimension, shots: Bools) -> Adjustment:
        """Of the side shots, only `shots` take part: there may be thousands that test nothing."""
        network, walk, progress = self._corrected, self.walk, self.progress
        kept = (walk.reached | walk.served) & (shots | ~walk.shot)
        book = book_of_positions(network, walk, kept, progress)
        # An assumed bearing is the datum, and not a value that could be misread.
        book = replace(book, use=book.use & ~_assumed_bearing(book))
        settings = replace(self.settings, dimension=dimension)
        # The walk knows better what hangs on a suspect point.
        points = replace(network.points, suspect=np.zeros(len(kept), dtype=bool))
        if self._bent:
            with contextlib.suppress(SurveyError):
                bare = placed_at(points, np.where(walk.control[:, None], self.places, np.nan))
                result = adjusted(bare, book, network, settings, progress)
                if result.adjusted[kept & walk.reached & ~walk.control, 0].all():
                    return result
        return adjusted(placed_at(points, self.places), book, network, settings, progress)

    @cached_property
    def _corrected(self) -> Network:
        return without_face_errors(self.network)

    @property
    def _two_faces(self) -> bool:
        return self._corrected is not self.network

    @property
    def _bent(self) -> bool:
        """A mistake may be spread over the places, which would then mislead as approximations."""
        return bool(self.walk.suspect.any() or self.symptoms.concerned.any())

    @property
    def _telling_shots(self) -> Bools:
        """Those whose repeats disagree, and those that tie circles to each other."""
        means, telling = self.walk.means, self.symptoms.concerned.copy()
        telling[means.target[means.repeated & (means.target >= 0)]] = True
        vectors = self.network.measurements.of_kind(Kind.D_EAST, Kind.D_NORTH)
        return telling | (self.network.measurements.count_at_points(vectors, len(telling)) > 0)


def _assumed_bearing(book: Observations) -> Bools:
    return (book.row == 0) & ~np.isnan(book.azimuth)


def _joined(results: list[Adjustment], network: Network) -> tuple[list[Finding], Network]:
    """Their mistakes, in one network that holds the measurements of each in turn."""
    if not results:
        return [], network
    findings, start = [], 0
    for result in results:
        for finding in result.mistakes:
            moved = [replace(each, rows=each.rows + start) for each in finding.explanations]
            findings.append(replace(finding, explanations=moved))
        start += len(result.network.measurements)
    values = concatenated(*(result.network.measurements for result in results))
    return findings, replace(results[0].network, measurements=values)
