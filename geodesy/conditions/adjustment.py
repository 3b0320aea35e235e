"""The adjustment by conditions from end to end.

The corrections, the points and their precision come from the conditions alone. The observation
equations give only the weights and the arc-to-chord reductions, and a last check of the points.
"""

from __future__ import annotations

from typing import Any, NoReturn

import numpy as np

from ..arrays import Ints
from ..messages import SurveyError, listing, tr
from ..network.diagnosis import refuse_misread_angles
from ..network.equations import Equations
from ..network.findings import blunder_texts, global_test_text, omission_texts, reduction_text
from ..network.model import Network
from ..network.outliers import OutlierTest
from ..network.screening import Screening
from ..network.solution import NothingDetermined
from ..plane import from_complex, to_complex
from ..progress import Progress
from ..readings.precision import sd_of_angles
from ..reduction.projection import Projection
from ..settings import Settings
from ..survey import Role
from .coordinates import Datum, place_points
from .correlates import Condition, linearised, solve
from .forming import form_conditions, refuse_other_kinds
from .result import ConditionAdjustment, ConditionFit, Setting
from .snooping import snoop
from .wording import Wording

_LOCAL_SIDE = 100.0


def adjust_by_conditions(
    network: Network, settings: Settings, progress: Progress
) -> ConditionAdjustment:
    screening = Screening(network)
    refuse_other_kinds(network, screening.used)
    screening.prune()
    if not len(screening.used):
        raise NothingDetermined(network, screening)
    screening.close()
    try:
        result = _adjust(network, screening, settings, progress)
    except SurveyError:
        refuse_misread_angles(network, settings, progress)
        raise
    omitted = omission_texts(screening.omission, network.measurements.row)
    for note in (datum_text(result), reduction_text(result), *omitted):
        progress.note(note)
    if result.datum.arbitrary:
        progress.warn(
            tr(
                "Fewer than two observed points have coordinates, so one side was taken as 100 "
                "units long and as pointing north. The angles do not depend on that."
            )
        )
    (progress.note if result.global_test_passed else progress.warn)(global_test_text(result))
    for warning in (*screening.messages(), *blunder_texts(result)):
        progress.warn(warning)
    return result


def datum_text(result: ConditionAdjustment) -> str:
    ids = listing(result.network.points.id[list(result.datum.held)])
    if len(result.datum.fixed) > 1:
        return tr("The fixed points {ids} give the position, the bearings and the scale.", ids=ids)
    return tr("The figure is free, and is laid on {ids} by a similarity.", ids=ids)


def _adjust(
    network: Network, screening: Screening, settings: Settings, progress: Progress
) -> ConditionAdjustment:
    used, points = screening.used, network.points
    datum = _datum(network, used)
    fixed = {point: datum.held[point] for point in datum.fixed}
    conditions, figure, sights = form_conditions(network, used, fixed, progress.part(0, 0.3))
    held = [] if datum.arbitrary else list(datum.held)
    projection = Projection.at(
        points.east[held], points.north[held], network.plane, settings, progress
    )
    equations = Equations(network, used, settings, projection, np.zeros(len(points)))
    values = equations.values
    sd = sd_of_angles(values, settings)

    # Centring and the reductions need the sides' lengths, which only a first pass gives.
    passes = 3 if projection or settings.sd_both_centrings else 1
    for count in range(passes):
        observed = values.value - equations.turn
        part = progress.part(0.3 + 0.6 * count / passes, 0.3 + 0.6 * (count + 1) / passes)
        sd = equations.sd if count else sd
        solution = solve(conditions, observed, sd, part) or _diverges(network, used, conditions)
        position, by_value = place_points(
            figure, observed + solution.corrections, datum, len(points)
        )
        equations.observed = values.value + solution.corrections  # which the points must fit
        state = equations.start(
            np.column_stack([*from_complex(position, network.plane), points.height])
        )
    astray = ~(np.abs(equations.linearise(state)[0]) < 1e-5)
    if astray.any():
        raise SurveyError(
            tr(
                "{source}: the conditions hold, but the points do not fit {values}. A sine cannot "
                "tell a sight from its opposite: look for a reading that is half a circle out.",
                source=network.source,
                values=listing(map(network.describe, used[astray]), 6),
            )
        )

    errors = np.array(
        [solution.errors(part, progress) for part in from_complex(by_value, network.plane)]
    )
    errors[:, datum.fixed] = 0.0
    test = OutlierTest(settings, len(used))
    local = not (points.placed & equations.coordinates(equations.involved)[:, 0]).any()
    # These stand in for the engine's own parts: see `ConditionAdjustment`.
    setting: Any = Setting(screening, equations, local)
    fit: Any = ConditionFit(
        state, solution.corrections, solution.sd, solution.redundancy, len(conditions)
    )
    blunders: Any = snoop(solution, test)
    sides = np.array(sights.sighted)
    return ConditionAdjustment(
        network, settings, setting, fit, test, blunders, conditions, solution, datum, errors, sides
    )


def _datum(network: Network, used: Ints) -> Datum:
    """Two or more fixed points; else the datum points; else all that have coordinates."""
    points, values = network.points, network.measurements
    given = points.placed & (values.count_at_points(used, len(points)) > 0)
    fixed = given & (points.role == Role.FIXED)
    control = points.placed & (points.role == Role.FIXED)
    if control.any() and not given.any():
        raise SurveyError(
            tr(
                "{source} names none of the fixed points ({ids}). Check the ids, or leave the "
                "points out to compute in a local frame.",
                source=network.source,
                ids=listing(points.id[control], 5),
            )
        )
    marked = fixed | (given & (points.role == Role.DATUM))
    chosen = np.flatnonzero(fixed if fixed.sum() > 1 else marked if marked.sum() > 1 else given)
    position = to_complex(points.east, points.north, network.plane)
    held = dict(zip(chosen.tolist(), position[chosen].tolist()))
    if len(set(held.values())) < len(held):
        places = list(held.values())
        raise SurveyError(
            tr(
                "These points have the same coordinates: {ids}.",
                ids=listing(points.id[p] for p, place in held.items() if places.count(place) > 1),
            )
        )
    if len(held) > 1:
        return Datum(held, np.flatnonzero(fixed).tolist())
    station, target = int(values.station[used[0]]), int(values.target[used[0]])
    first, place = next(iter(held.items()), (station, 0j))
    held = {first: place, target if first == station else station: place + _LOCAL_SIDE}
    return Datum(held, np.flatnonzero(fixed).tolist(), arbitrary=True)


def _diverges(network: Network, used: Ints, conditions: list[Condition]) -> NoReturn:
    misclosure, matrix = linearised(conditions, network.measurements.value[used])
    worst = conditions[int(np.argmax(np.abs(misclosure) / np.linalg.norm(matrix, axis=1)))]
    wording = Wording(network, used)
    raise SurveyError(
        tr(
            "{source}: the corrections do not settle, so a value is grossly wrong. This condition "
            "misses most: {condition} With row numbers: {equation}.",
            source=network.source,
            condition=wording.text(worst),
            equation=wording.equation(worst),
        )
    )
