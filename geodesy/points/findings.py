"""A determination in words, for the log and for the report."""

from __future__ import annotations

import numpy as np

from ..angles import angle_text, positive
from ..arrays import Bools, Texts, blanks, group_any, select
from ..inheritance import inherited_text, lacking_control_text
from ..measurements import Kind
from ..messages import SurveyError, listing, tr
from ..network.findings import MOST_SUSPECTS, blunder_texts
from ..network.mistakes.wording import sentence, with_rivals
from ..network.result import Status
from ..progress import Progress
from ..readings.precision import default_sd_angle
from ..reduction.wording import reduction_text
from ..survey import Role
from .determination import Survey
from .intersection import Failure
from .review import Review
from .weak_geometry import weakness_text

_LARGE_DRIFT = 30  # standard deviations of a direction


def announce(survey: Survey, progress: Progress) -> None:
    """Raises `SurveyError`, with the reasons, if no point was found."""
    result = survey.result
    ids, points = result.network.points.id, result.points
    refusals = list(dict.fromkeys(survey.stations.refusals.values()))[:10]
    lost = [
        tr("Not determined: {ids} ({why}).", ids=listing(names, 20), why=why)
        for why, names in _grouped(points.failure[points.lost], ids[points.lost])
    ]
    if _lacks_control(survey):
        lost.append(lacking_control_text())
    if not points.found.any():
        nothing = tr("{source}: no point can be determined.", source=result.network.source)
        raise SurveyError(" ".join([nothing, *lost, *refusals]))
    progress.note(reduction_text(result.network.measurements, result.settings, survey.projection))
    unused = (result.values.status == Status.UNUSED) & (result.network.measurements.target >= 0)
    for why, rows in _grouped(
        result.values.reason[unused], result.network.measurements.row[unused]
    ):
        progress.note(
            tr(
                "Unused values: {count} ({reason}). Rows: {rows}.",
                count=len(rows),
                reason=why,
                rows=listing(np.unique(rows), 6),
            )
        )
    for text in (*lost, *refusals, *_doubts(survey), *_weaknesses(survey), *_drift(survey)):
        progress.warn(text)
    for text in _helmert(survey):
        progress.warn(text)
    if (unchecked := points.found & ~result.checked).any():
        progress.note(tr("A blunder would go unseen at: {ids}.", ids=listing(ids[unchecked])))
    if untested := untested_control_text(survey):
        progress.note(untested)


def untested_control_text(survey: Survey) -> str:
    """Blank if the stations' sights test every known point that they use."""
    adjustment = survey.stations.adjustment
    if not adjustment or not len(adjustment.untested_control):
        return ""
    return tr(
        "The stations' sights do not test these known points, or only in part: {ids}.",
        ids=listing(adjustment.network.points.id[adjustment.untested_control]),
    )


def _lacks_control(survey: Survey) -> bool:
    """Whether a station is lost, or a target whose station has no orientation."""
    points = survey.result.points
    stranded = survey.stations.members | (points.failure == Failure.NO_STATION.text)
    return bool((points.lost & stranded).any())


def _grouped(keys: Texts, items: np.ndarray) -> list[tuple[str, np.ndarray]]:
    return [(key, items[keys == key]) for key in dict.fromkeys(keys.tolist())]


def _doubts(survey: Survey) -> list[str]:
    result, checks, adjustment = survey.result, survey.checks, survey.stations.adjustment
    network, status = result.network, result.values.status
    rest = np.ones(len(status), dtype=bool)
    if survey.review.adjustment is adjustment:
        said = blunder_texts(adjustment) if adjustment else []
        rest[survey.stations.rows] = not survey.review.mistakes
    else:
        said = _causes(survey.review)
    for kind, text in (
        (Status.SUSPECT, tr("These values do not fit: {values}.")),
        (Status.REMOVED, tr("Left out as blunders: {values}.")),
    ):
        if len(rows := np.flatnonzero(rest & (status == kind))):
            named = [network.describe(row) for row in rows[:9]] + [""] * (len(rows) - 9)
            said.append(text.format(values=listing(named, 9)))
    if (exact := _exact_marks_in_doubt(survey)).any():
        said.append(
            tr(
                "The readings may be right, and the coordinates of {ids} the cause: they were "
                "taken as exact. State their precision in the columns sd_east and sd_north, or for "
                "all known points in SD_CONTROL.",
                ids=listing(network.points.id[exact]),
            )
        )
    lines = checks.tapes.from_id + "–" + checks.tapes.to_id
    if checks.failed.any():
        said.append(tr("The tape disagrees at: {lines}.", lines=listing(lines[checks.failed])))
    if (open_ended := checks.status == Status.UNUSED).any():
        said.append(
            tr(
                "These taped lines lack a computed point at one end: {lines}.",
                lines=listing(lines[open_ended]),
            )
        )
    if (suspect := result.points.found & result.failing).any():
        names = listing(network.points.id[suspect], 20)
        said.append(tr("Suspect, since a check fails: {ids}.", ids=names))
    if (heirs := result.points.found & result.inherited.heirs).any():
        ids = network.points.id
        said.append(inherited_text(ids[result.inherited.sources], ids[heirs]))
    return said


def _causes(review: Review) -> list[str]:
    """What the review left out says nothing about the result, so these do not tell of removals."""
    if not review.adjustment:
        return []
    network, findings = review.adjustment.network, review.findings[:MOST_SUSPECTS]
    return [with_rivals(sentence(each.best, network), each, network) for each in findings]


def _exact_marks_in_doubt(survey: Survey) -> Bools:
    """The known points without a standard deviation that a station with a failing value sights."""
    stations, points = survey.stations, survey.result.network.points
    values = select(survey.result.network.measurements, stations.part.rows)
    removed = survey.result.values.status[stations.part.rows] == Status.REMOVED
    failing = group_any(values.station, (stations.failing > 0) | removed, len(points))
    sighted = values.count_at_points(failing[values.station], len(points)) > 0
    return sighted & (points.role == Role.FIXED)


def _helmert(survey: Survey) -> list[str]:
    fit, ids, said = survey.helmert, survey.result.network.points.id, []
    if fit is None:
        return []
    if (unfitted := survey.result.points.found & ~fit.fitted).any():
        said.append(
            tr(
                "A Helmert fit needs a direction and a distance to two known points. These "
                "stations were adjusted without it: {ids}.",
                ids=listing(ids[unfitted]),
            )
        )
    if len(unlikely := np.flatnonzero(fit.unlikely(survey.result.limit))):
        said.append(
            tr(
                "The scale is too far from 1 at {stations}. Check the distances, their unit, and "
                "the ids of the marks.",
                stations=listing(f"{ids[i]} ({fit.scale[i]:.5f})" for i in unlikely),
            )
        )
    return said


def _weaknesses(survey: Survey) -> list[str]:
    points, ids = survey.result.points, survey.result.network.points.id
    near, said = np.zeros(len(ids), dtype=bool), []
    near[survey.stations.circles.station[survey.stations.circles.near]] = True
    if (near & points.found).any():
        said.append(
            tr(
                "Near the danger circle, where a small error moves the station far: {ids}. Add a "
                "distance, or a target off that circle.",
                ids=listing(ids[near & points.found], 20),
            )
        )
    weak = points.found & points.weak & ~near
    if (stations := weak & survey.stations.members).any():
        said.append(weakness_text(ids[stations]))
    if (glancing := weak & ~stations).any():
        said.append(
            tr(
                "Weak, with a glancing cut: {ids}. Add a sight from the side.",
                ids=listing(ids[glancing], 20),
            )
        )
    return said


def _drift(survey: Survey) -> list[str]:
    if survey.drift is None:
        return []
    setups, network, said = setup_table(survey), survey.result.network, []
    drift, ids = setups["drift"], setups["id"]
    if np.isnan(drift).any():
        said.append(
            tr(
                "No drift was spread at these stations, as no known point is sighted again: {ids}.",
                ids=listing(ids[np.isnan(drift)]),
            )
        )
    limit = _LARGE_DRIFT * default_sd_angle(np.array([network.unit]), survey.result.settings)[0]
    large = np.flatnonzero(np.abs(np.nan_to_num(drift)) > limit)
    if len(large):
        said.append(
            tr(
                "The circle drifted far at {stations}. That may be a knock or a misreading, which "
                "spreading does not cure.",
                stations=listing(f"{ids[i]} ({angle_text(drift[i], network.unit)})" for i in large),
            )
        )
    return said


def setup_table(survey: Survey) -> dict[str, np.ndarray]:
    """The oriented setups, in radians."""
    network, (_, zero, sd) = survey.result.network, survey.stations.setups
    values = network.measurements
    oriented = np.flatnonzero((values.kind == Kind.DIRECTION) & ~np.isnan(zero)[values.setup])
    setup, first = np.unique(values.setup[oriented], return_index=True)
    point = values.station[oriented[first]]
    zero = zero[setup]
    if survey.helmert:
        zero = positive(zero + np.nan_to_num(survey.helmert.turn[point]))
    return {
        "point": point,
        "id": network.points.id[point],
        "row": values.row[oriented[first]],
        "zero": zero,
        "sd": sd[setup],
        "drift": survey.drift.total[setup] if survey.drift else blanks(len(setup)),
        "suspect": survey.stations.doubtful[1][setup],
    }
