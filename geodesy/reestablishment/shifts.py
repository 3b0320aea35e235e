"""Blass's re-establishment: the shift from a trial point to where the old observations put a mark.

Each difference l = new − old gives v = a·dx + b·dy + l. The engine gets that as an observation of
"what the listed coordinates give, minus l". So the coordinates serve only for the coefficients.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..angles import circular_median, signed
from ..arrays import Bools, Floats, Ints, Texts, select, texts
from ..inheritance import inherited_text
from ..measurements import Kind
from ..messages import SurveyError, listing, tr
from ..network.building import build_network
from ..network.equations import Equations
from ..network.findings import blunder_texts, global_test_text
from ..network.model import Network
from ..network.result import Adjustment, Status
from ..plane import Plane
from ..points.parts import Part, adjust_apart, independent_groups
from ..points.result import in_use
from ..points.weak_geometry import weakly_held, weakness_text
from ..progress import Progress
from ..settings import Dimension, Reduction, Settings
from ..survey import Observations, Points, Role
from .differences import Differences, Epoch, pair_up

FEW = 3  # degrees of freedom, below which the achieved precision says too little
_MISFIT = 0.03  # between observations and coordinates, relative to the sight


@dataclass(frozen=True)
class Group:
    """Lost marks that observations tie together, with a variance factor of their own."""

    part: Part
    adjustment: Adjustment
    marks: Ints  # among the part's points
    trial: Floats  # [mark, east/north]
    shift: Floats  # from the trial point to the mark
    sign: float  # −1 if the listed coordinates are those of the marks

    @property
    def suspect_sources(self) -> Texts:
        """The points whose listed coordinates it uses, and which were given as suspect."""
        points = self.part.network.points
        return points.id[points.suspect]


@dataclass(frozen=True)
class Reestablishment:
    network: Network  # of the new observations, at the listed coordinates
    differences: Differences
    groups: list[Group]
    failures: dict[int, str]


def reestablish(
    points: Points,
    books: tuple[Observations, Observations],
    lost_ids: list[str],
    plane: Plane,
    settings: Settings,
    outer_weight: float,
    progress: Progress,
) -> Reestablishment:
    """`books` are old and new. In the new one, the trial point has the lost mark's id."""
    # Old and new are both as measured, so what a reduction would do to them cancels.
    settings = dataclasses.replace(settings, dimension=Dimension.PLANE, reduction=Reduction.NONE)
    for book in books:
        points = points.including(book.station, book.backsight, book.target)
    points = points.with_codes_of(books[1]).with_codes_of(books[0])
    lost = _lost_marks(points, books, lost_ids)
    role = np.where(lost | ~points.placed, Role.NEW, Role.FIXED)
    points = dataclasses.replace(points, role=role, suspect=points.suspect & points.placed)
    old, new = (build_network(points, book, plane, settings, progress) for book in books)
    points = _with_trial_points(new, lost, settings, progress)
    old, new = (dataclasses.replace(network, points=points) for network in (old, new))
    epochs = Epoch(old, lost, outer_weight, settings), Epoch(new, lost, outer_weight, settings)
    differences = pair_up(*epochs, progress)
    for network, epoch, served in zip((old, new), epochs, differences.served):
        _account(network, epoch, served, progress)

    values = differences.values
    whole = dataclasses.replace(new, measurements=values, correlations=differences.correlations)
    failures = dict.fromkeys(
        np.flatnonzero(lost).tolist(), tr("fewer than two old values were repeated for it")
    )
    unplaced = np.flatnonzero(lost & ~points.placed).tolist()
    failures.update(dict.fromkeys(unplaced, tr("it needs approximate coordinates in the points")))
    label, groups = independent_groups(values, lost), []
    labels = np.unique(label[values.touching(lost)])
    for count, each in enumerate(labels.tolist()):
        progress.step(count / len(labels))
        rows = np.flatnonzero(label == each)
        group = _adjusted(whole, rows, differences, settings, failures, progress)
        if group is not None:
            groups.append(group)
            _announce(group, progress)
            for mark in group.part.points[group.marks].tolist():
                del failures[mark]
    said = [
        tr("Not determined: {ids} ({why}).", ids=points.id[mark], why=why)
        for mark, why in failures.items()
    ]
    if not groups:
        nothing = tr("{source}: no point can be determined.", source=new.source)
        raise SurveyError(" ".join([nothing, *said[:10]]))
    for text in said:
        progress.warn(text)
    return Reestablishment(new, differences, groups, failures)


def _lost_marks(points: Points, books: tuple[Observations, Observations], ids: list[str]) -> Bools:
    named = [book.names() for book in books]
    if not ids:
        ids = [n for n in points.id[points.placed & (points.role == Role.NEW)] if n in named[1]]
    if not ids:
        raise SurveyError(tr("Name the lost marks (LOST), or give them the role new."))
    for book, names in zip(books, named):
        if not names.intersection(ids):
            raise SurveyError(
                tr(
                    "{source} names none of the lost marks ({ids}). The trial point must have the "
                    "id of its lost mark.",
                    source=book.source,
                    ids=listing(ids),
                )
            )
    index = points.find(texts(ids))
    if (index < 0).any():
        unknown = listing(texts(ids)[index < 0])
        raise SurveyError(tr("LOST names points that no table has: {ids}.", ids=unknown))
    return np.bincount(index, minlength=len(points)) > 0


def _with_trial_points(new: Network, lost: Bools, settings: Settings, progress: Progress) -> Points:
    """A trial point without coordinates gets them from the new observations."""
    points, values = new.points, new.measurements
    if not (lost & ~points.placed).any():
        return points
    rough = np.where(values.angular, 0.002, 0.002 * values.value)  # as neighbours off a map are
    loose = dataclasses.replace(new, measurements=dataclasses.replace(values, sd=rough))
    rows = np.flatnonzero(in_use(values) & ~values.touching(~lost & ~points.placed))
    part, result, _, _ = adjust_apart(loose, rows, settings, progress)
    east, north = points.east.copy(), points.north.copy()
    if result is not None:
        found = result.adjusted[:, 0] & ~part.network.points.placed
        east[part.points[found]], north[part.points[found]], _ = result.coordinates[found].T
    return dataclasses.replace(points, east=east, north=north)


def _account(network: Network, epoch: Epoch, served: Bools, progress: Progress) -> None:
    values = network.measurements
    live = in_use(values)
    unplaced = values.count_at_points(live, len(network.points)) * ~network.points.placed > 0
    if unplaced.any():
        progress.warn(
            tr(
                "{source}: sights to points without coordinates are not used: {ids}. Positions "
                "scaled off a map are enough.",
                source=network.source,
                ids=listing(network.points.id[unplaced]),
            )
        )
    if (single := epoch.usable & ~served).any():
        progress.warn(
            tr(
                "{source}: not used, for want of a counterpart in the other table: rows {rows}.",
                source=network.source,
                rows=listing(np.unique(values.row[single]), 20),
            )
        )
    if (other := ~epoch.usable & ~values.touching(unplaced)).any():
        progress.note(
            tr(
                "{source}: switched off, or with values that are no horizontal angle or distance: "
                "rows {rows}.",
                source=network.source,
                rows=listing(np.unique(values.row[other]), 20),
            )
        )
    if epoch.scattered:
        progress.warn(
            tr(
                "{source}: the repeats of these values disagree, and were averaged: {values}.",
                source=network.source,
                values=listing(map(network.describe, epoch.scattered)),
            )
        )


def _adjusted(
    whole: Network,
    rows: Ints,
    differences: Differences,
    settings: Settings,
    failures: dict[int, str],
    progress: Progress,
) -> Group | None:
    part = Part.of(whole, rows)
    points, values = part.network.points, part.network.measurements
    equations = Equations(part.network, np.arange(len(rows)), settings)
    state = np.zeros(equations.size)
    equations.coordinates(state)[:, :2] = np.column_stack([points.east, points.north])
    equations.refresh(state)
    computed = equations.linearise(state)[0] + values.value
    misfits = [
        _misfit(equations, computed - side[rows]) for side in (differences.old, differences.new)
    ]
    # Coordinates that fit the old values far better are the mark's, and then the trial point moves.
    sign = -1.0 if 3 * misfits[0].max() < misfits[1].max() else 1.0
    if (far := np.minimum(*misfits) > _MISFIT).any():
        progress.warn(
            tr(
                "The coordinates do not fit {values}, so the shift may be wrong. Check the angle "
                "unit, the ids, and the order of east and north.",
                values=listing(map(part.network.describe, np.flatnonzero(far)), 3),
            )
        )
    observed = whole.measurements.value.copy()
    observed[rows] = computed - sign * values.value
    pseudo = dataclasses.replace(
        whole, measurements=dataclasses.replace(whole.measurements, value=observed)
    )
    unknowns = 2 * int((points.role == Role.NEW).sum()) + len(equations.setups)
    settings = dataclasses.replace(
        settings, a_priori=settings.a_priori or len(rows) - unknowns < FEW
    )
    part, result, lost, refused = adjust_apart(pseudo, rows, settings, progress)
    failures.update({point: why for point, why in lost.items() if point in failures})
    if refused:
        marks = np.flatnonzero(whole.measurements.count_at_points(rows, len(whole.points)))
        why = tr("its observations contradict each other")
        failures.update({mark: why for mark in marks.tolist() if mark in failures})
        progress.warn(next(iter(refused.values())))
    if result is None or not result.adjusted.any():
        return None
    marks = np.flatnonzero(result.adjusted[:, 0])
    listed = np.column_stack([part.network.points.east, part.network.points.north])[marks]
    moved = result.coordinates[marks, :2]
    return Group(part, result, marks, listed if sign > 0 else moved, sign * (moved - listed), sign)


def _misfit(equations: Equations, apart: Floats) -> Floats:
    """Between the coordinates and one table, relative to the sights."""
    values = equations.values
    setups, setup = np.unique(values.setup, return_inverse=True)
    turn = circular_median(setup, apart, len(setups))[setup] * (values.kind == Kind.DIRECTION)
    return np.abs(np.where(values.angular, signed(apart - turn), apart / equations.sight))


def _announce(group: Group, progress: Progress) -> None:
    result, network = group.adjustment, group.part.network
    ids = network.points.id[group.marks]
    test = tr("{ids}: {test}", ids=listing(ids), test=global_test_text(result))
    (progress.warn if result.dof and not result.global_test_passed else progress.note)(test)
    for text in blunder_texts(result):
        progress.warn(text)
    if len(group.suspect_sources):
        progress.warn(inherited_text(group.suspect_sources, ids))
    if (weak := weakly_held(result)[group.marks]).any():
        progress.warn(weakness_text(ids[weak]))
    if group.sign < 0:
        progress.note(
            tr(
                "{ids}: the listed coordinates fit the old observations, so they are taken as the "
                "mark's and not as the trial point's.",
                ids=listing(ids),
            )
        )
    if (far := _second_order(group) > np.maximum(_precision(group), 0.001)).any():
        progress.warn(
            tr(
                "The shift is large for these sights at {ids}. Set it out, then measure and "
                "compute again from there.",
                ids=listing(ids[far]),
            )
        )


def _precision(group: Group) -> Floats:
    return select(group.adjustment.covariances, group.marks).ellipses.semi_major


def _second_order(group: Group) -> Floats:
    """e²/s: what the shift can be off by if the coefficients belong to its other end."""
    result, size = group.adjustment, len(group.part.points)
    shortest, nearest = result.spread(result.estimator.equations.shortest), []
    for mark in group.marks.tolist():
        at_mark = group.part.network.measurements.touching(np.arange(size) == mark)
        nearest.append(shortest[at_mark & (result.status != Status.UNUSED)].min())
    return (group.shift**2).sum(axis=1) / nearest
