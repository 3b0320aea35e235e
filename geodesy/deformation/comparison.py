"""Comparing two epochs from end to end."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Texts, select, texts
from ..distributions import f_quantile
from ..inheritance import Inheritance, given_reason, inherit, inherited_reason, inherited_text
from ..messages import SurveyError, listing, tr
from ..network.findings import global_test_text, reduction_text
from ..network.result import Adjustment
from ..plane import Plane
from ..progress import Progress
from ..settings import Settings
from ..survey import Observations, Points, Role
from ..verdicts import Verdicts
from .congruence import Congruence, Group, GroupTest, Testing
from .epochs import adjust_epoch, differences, first_epoch, freed, lost, refuse_size, started_from
from .naming import Epoch

LEAST_SIGMA0 = 0.05  # below it the values were computed, and only rounding would be tested


@dataclass(frozen=True)
class Comparison:
    """Arrays run over `points`, which hold the coordinates of the old epoch."""

    points: Points
    old: Adjustment
    new: Adjustment
    testing: Testing
    reference: Bools  # the points among which the stable ones were sought
    overall: GroupTest
    of_reference: GroupTest
    stable: Group
    rivals: list[Bools]  # other groups, as large and as congruent
    fixed: Bools  # held, and so not tested
    local: bool
    inherited: Inheritance

    @property
    def epochs(self) -> dict[Epoch, Adjustment]:
        return {Epoch.OLD: self.old, Epoch.NEW: self.new}

    @property
    def shared(self) -> Bools:
        """[point, axis]: the coordinates that were compared."""
        whole = self.stable.whole
        return whole.by_point(np.ones(len(whole.point)), np.arange(len(whole.point))) > 0

    @property
    def founded(self) -> bool:
        """A congruent group was found, or there was no need to seek one."""
        untouched = np.array_equal(self.stable.members, self.reference)
        tested = self.stable.rank > 0 or untouched or not self.stable.whole.defect
        return tested and self.stable.holds(self.testing)

    @cached_property
    def status(self) -> Texts:
        compared, size = self.shared.any(axis=1), len(self.points)
        seen = [
            r.network.measurements.count_at_points(r.network.measurements.kind >= 0, size)[:size]
            > 0
            for r in (self.old, self.new)
        ]
        status = np.where(seen[0] | seen[1], "unmatched", "").astype(object)
        status[self.fixed & (seen[0] | seen[1])] = "fixed"
        status[compared] = "stable"
        status[self.reference & ~self.stable.members] = "doubtful"
        status[self.stable.shifts.ratio(self.testing) > 1] = "moved"
        if not self.founded:
            status[compared] = "doubtful"
        status[(status == "stable") & (self.blunders_in | self.undecided)] = "doubtful"
        return status

    @property
    def spoilt(self) -> list[Epoch]:
        """The epochs that still hold a blunder, or in which so much failed that they may."""
        return [epoch for epoch, r in self.epochs.items() if r.holds_blunder or r.riddled]

    @property
    def blunders_in(self) -> bool:
        """A blunder swells the variance of every test, so it can hide a movement anywhere."""
        return bool(self.spoilt)

    @property
    def undecided(self) -> Bools:
        """The points whose place depends on whether the right value was left out."""
        findings = (*self.old.mistakes, *self.new.mistakes)
        return np.isin(np.arange(len(self.points)), [i for f in findings for i in f.unsettled])

    @property
    def congruent(self) -> bool:
        return not (self.overall.failed or self.blunders_in or self.undecided.any())

    @property
    def verdicts(self) -> Verdicts:
        compared, size = self.shared.any(axis=1), len(self.points)
        doubts = [
            *((compared, epoch.about(tr("a blunder is still in"))) for epoch in self.spoilt),
            (compared & self.undecided, tr("it depends on which value was the wrong one")),
            (self.inherited.sources, given_reason()),
            (self.inherited.heirs, inherited_reason()),
        ]
        checked = self.old.checked[:size] & self.new.checked[:size]
        return Verdicts.of(self.points, self.points.role, checked, doubts)

    @property
    def confidence_factor(self) -> Floats:
        """From one sigma to the region beyond which a point counts as moved: √(h·F)."""
        rank = self.stable.shifts.rank
        return np.sqrt(rank * self.testing.point_limits(rank))


@dataclass(frozen=True)
class _OldEpoch:
    """The old epoch, and the frame that it sets for the new one."""

    result: Adjustment
    log: Progress
    points: Points  # with this epoch's coordinates
    plane: Plane
    held: bool  # its fixed points are
    local: bool


@dataclass(frozen=True)
class _NewEpoch:
    result: Adjustment
    log: Progress
    congruence: Congruence  # with the old epoch


@dataclass(frozen=True)
class _Search:
    groups: list[Group]  # of stable points, the best first
    among: Group  # the points among which they were sought
    of_reference: GroupTest
    log: Progress


def compare_epochs(
    points: Points,
    books: tuple[Observations, Observations],
    plane: Plane,
    settings: Settings,
    named: list[str],
    hold: bool,
    progress: Progress,
) -> Comparison:
    """`named` are the reference points. With none named, the fixed and datum points are."""
    points, reference = _points_and_reference(points, books, named)
    # Here the doubt is followed once for both epochs, and not by each adjustment.
    suspect, points = points.suspect, dataclasses.replace(points, suspect=points.suspect & False)
    with Epoch.OLD.named_in_refusals():
        old = _adjust_old(points, books[0], plane, settings, reference, hold, progress)
    progress.step(0.3)
    adjusted = old.result.adjusted[: len(points)].any(axis=1)
    new = _adjust_new(old, books[1], settings, adjusted, progress)
    progress.step(0.5)
    _refuse_too_few(new.congruence.all, points.id)
    count = int(new.congruence.all.members.sum())
    testing = _testing(old.result, new.result, count, progress.quiet())
    new, search = _settle(old, new, books[1], settings, reference, testing, progress)

    _relay(Epoch.OLD, old.result, old.log, progress)
    _relay(Epoch.NEW, new.result, new.log, progress)
    progress.note(reduction_text(old.result))
    testing = _testing(old.result, new.result, count, progress)
    for text in search.log.warnings:
        progress.warn(text)
    comparison = Comparison(
        points=old.points,
        old=old.result,
        new=new.result,
        testing=testing,
        reference=search.among.members,
        overall=new.congruence.all.test(testing),
        of_reference=search.of_reference,
        stable=search.groups[0],
        rivals=_rivals(search.groups, testing),
        fixed=old.held & ((points.role == Role.FIXED) | (points.height_role == Role.FIXED)),
        local=old.local,
        inherited=_inherited(old.result, suspect),
    )
    _announce(comparison, progress)
    return comparison


def _inherited(old: Adjustment, suspect: Bools) -> Inheritance:
    """The old epoch's datum places the points of both."""
    points, values = old.network.points, old.network.measurements
    size = len(suspect)
    given = (points.role != Role.NEW) | (points.height_role != Role.NEW)
    sources = np.r_[suspect, np.zeros(len(points) - size, dtype=bool)] & given
    used, nobody = select(values, old.estimator.equations.used), np.zeros(len(points), dtype=bool)
    found = inherit(used, sources, old.adjusted.any(axis=1), nobody)
    return Inheritance(found.sources[:size], found.heirs[:size] & ~found.sources[:size])


def _points_and_reference(
    points: Points, books: tuple[Observations, Observations], named: list[str]
) -> tuple[Points, Bools]:
    """The points with all that the books name, and which of them are reference points."""
    in_both = books[0].names(books[0].use) & books[1].names(books[1].use)
    refuse_size(len(in_both))
    for epoch, book in zip(Epoch, books):
        observed = book.names(book.use)
        if strange := [name for name in named if name not in observed]:
            refusal = tr("REFERENCE: not observed in both epochs: {ids}.", ids=listing(strange))
            raise SurveyError(epoch.about(refusal))
        points = points.including(book.station, book.backsight, book.target)
    if named:
        return points, np.isin(np.arange(len(points)), points.find(texts(named)))
    return points, (points.role != Role.NEW) | (points.height_role != Role.NEW)


def _adjust_old(
    points: Points,
    book: Observations,
    plane: Plane,
    settings: Settings,
    reference: Bools,
    hold: bool,
    progress: Progress,
) -> _OldEpoch:
    result, held, log = first_epoch(points, book, plane, settings, reference, hold, progress)
    local = result.solution.local
    plane = dataclasses.replace(plane, crs=None) if local else plane
    start = started_from(points, result)
    new_heights = np.isnan(points.height) & result.adjusted[: len(points), 2]
    if new_heights.any() and result.adjusted[:, 0].any():
        # Both epochs must be reduced with the same heights.
        again = start if held else freed(start, reference)
        result = adjust_epoch(again, book, plane, settings, progress.quiet())
        start = started_from(points, result)
    return _OldEpoch(result, log, start, plane, held, local)


def _adjust_new(
    old: _OldEpoch, book: Observations, settings: Settings, datum: Bools, progress: Progress
) -> _NewEpoch:
    """From the old epoch's coordinates. Unless points are held, those of `datum` carry it."""
    start, size = old.points if old.held else freed(old.points, datum), len(old.points)
    log = progress.quiet()
    with Epoch.NEW.named_in_refusals():
        result = adjust_epoch(start, book, old.plane, settings, log)
    shifts = differences(old.result, result, size, progress)
    return _NewEpoch(result, log, Congruence(shifts, size, progress))


def _refuse_too_few(shared: Group, ids: Texts) -> None:
    if shared.rank < 1:
        raise SurveyError(
            tr(
                "The epochs share too few points to be compared: {ids}.",
                ids=listing(ids[shared.members]),
            )
        )


def _settle(
    old: _OldEpoch,
    new: _NewEpoch,
    book: Observations,
    settings: Settings,
    reference: Bools,
    testing: Testing,
    progress: Progress,
) -> tuple[_NewEpoch, _Search]:
    """Seeks the stable points, and adjusts the new epoch on them while its frame is turned.

    The free motions are linear, so the two frames must agree closely.
    """
    search = _search(new.congruence, reference, testing, old.points.id, progress)
    for _ in range(3):
        stable = search.groups[0]
        if not new.congruence.defect or not _turned(stable, old.points):
            break
        new = _adjust_new(old, book, settings, stable.members, progress)
        search = _search(new.congruence, reference, testing, old.points.id, progress)
        if np.array_equal(stable.members, search.groups[0].members):
            break
    return new, search


def _rivals(groups: list[Group], testing: Testing) -> list[Bools]:
    """Congruent groups as large as the best, which share at most half of its points."""
    best = groups[0]
    return [
        group.members
        for group in groups[1:]
        if group.rank == best.rank > 0
        and group.holds(testing)
        and 2 * (group.members & best.members).sum() <= best.members.sum()
    ]


def _testing(old: Adjustment, new: Adjustment, count: int, progress: Progress) -> Testing:
    """σ² = (vᵀPv₁ + vᵀPv₂)/(f₁ + f₂), unless it is to be a priori."""
    level, dof = 1 - old.settings.confidence, old.dof + new.dof
    if not old.dof or not new.dof:
        text = tr("There is no redundancy, so a blunder would look like a movement.")
        for epoch, result in zip(Epoch, (old, new)):
            if not result.dof:
                progress.warn(epoch.about(text))
    elif min(old.sigma0, new.sigma0) > LEAST_SIGMA0:
        worse, better = sorted((old, new), key=lambda result: -result.sigma0)
        if (worse.sigma0 / better.sigma0) ** 2 > f_quantile(level / 2, worse.dof, better.dof):
            progress.warn(
                tr(
                    "The epochs differ in precision: sigma0 is {old} in the old epoch and {new} "
                    "in the new epoch. Give each its own standard deviations in the table.",
                    old=f"{old.sigma0:.2f}",
                    new=f"{new.sigma0:.2f}",
                )
            )
    if old.settings.a_priori or not dof:
        return Testing(1.0, None, level, count)
    variance = (old.fit.omega + new.fit.omega) / dof
    if variance < LEAST_SIGMA0**2:
        progress.warn(
            tr(
                "The observations fit too well to have been measured as stated, so the tests use "
                "the a priori variance."
            )
        )
        return Testing(1.0, None, level, count)
    return Testing(variance, dof, level, count)


def _search(
    congruence: Congruence, reference: Bools, testing: Testing, ids: Texts, progress: Progress
) -> _Search:
    """Among the reference points if they give a datum and are congruent, else among all."""
    log = progress.quiet()
    everything, first = congruence.all, GroupTest(math.nan, math.nan, 0)
    reference = reference & everything.members
    if not congruence.defect or (reference.any() and congruence.carries(reference)):
        start = everything.without(~reference)
        groups, first = congruence.stable_groups(start, testing), start.test(testing)
        if not start.rank and congruence.defect:
            log.warn(
                tr(
                    "Too few reference points to test them: if {ids} moved, the others seem to.",
                    ids=listing(ids[reference]),
                )
            )
        sound = groups[0].holds(testing) and (groups[0].rank > 0 or not congruence.defect)
        if sound or not start.rank or start.rank == everything.rank:
            return _Search(groups, start, first, log)
        log.warn(
            tr("The reference points are not congruent, so stable points were sought among all.")
        )
    elif reference.any():
        log.note(tr("The reference points give no datum, so stable points were sought among all."))
    return _Search(congruence.stable_groups(everything, testing), everything, first, log)


def _turned(stable: Group, points: Points) -> bool:
    """A shift d turns a frame of size L by up to d/L, which falsifies the shifts by up to d²/L."""
    whole = stable.whole
    placed = whole.point[whole.axis == 0]
    if not len(placed):
        return False
    extent = max(np.ptp(points.east[placed]), np.ptp(points.north[placed]))
    return bool(np.abs(stable.shifts.value).max() ** 2 > 1e-5 * extent)


def _relay(epoch: Epoch, result: Adjustment, log: Progress, progress: Progress) -> None:
    """An epoch's warnings under its name, but not those on points that only the other observed."""
    source, verdict = result.network.source, global_test_text(result)
    idle = [] if lost(result) else result.solution.screening.messages()
    for text in log.warnings:
        if text not in idle and (result.dof or text != verdict):
            progress.warn(epoch.about(text if text.startswith(source) else f"{source}: {text}"))
    if result.global_test_passed:
        progress.note(epoch.about(f"{source}: {verdict}"))


def _announce(comparison: Comparison, progress: Progress) -> None:
    ids, status, stable = comparison.points.id, comparison.status, comparison.stable
    for epoch in comparison.spoilt:
        progress.warn(epoch.about(tr("While a blunder is in, no point can be called stable.")))
    if (inherited := comparison.inherited).heirs.any():
        progress.warn(inherited_text(ids[inherited.sources], ids[inherited.heirs]))
    if not comparison.founded:
        progress.warn(
            tr(
                "No group of points kept its shape, so it cannot be said which moved. The "
                "displacements refer to {ids}.",
                ids=listing(ids[stable.members]),
            )
        )
    elif comparison.rivals:
        progress.warn(
            tr(
                "These points kept their shape just as well, and may be the ones that stayed: "
                "{ids}. Name the points on firm ground in REFERENCE.",
                ids=listing(ids[comparison.rivals[0]]),
            )
        )
    elif stable.whole.defect and 2 * stable.members.sum() <= comparison.reference.sum():
        progress.warn(
            tr(
                "Only {ids} kept their shape. Make sure that they stand on firm ground.",
                ids=listing(ids[stable.members]),
            )
        )
    if (status == "unmatched").any():
        progress.warn(
            tr(
                "Not compared, as they are not determined in both epochs: {ids}.",
                ids=listing(ids[status == "unmatched"]),
            )
        )
    if (status == "moved").any():
        progress.note(tr("Moved: {ids}.", ids=listing(ids[status == "moved"], 20)))
