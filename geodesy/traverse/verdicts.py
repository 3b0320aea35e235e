"""Whether each point of the traverses is sound, from their closures and the engine's review."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats
from ..inheritance import Inheritance, given_reason, inherited_reason
from ..messages import tr
from ..network.result import Adjustment
from ..survey import Role
from ..verdicts import Doubt, Verdicts
from .adjusting import a_priori
from .allowance import HARM, badly_closed, harmed
from .judging import SIGMAS
from .review import Review
from .symptoms import Symptoms
from .walking import Walk


def point_verdicts(
    walk: Walk, places: Floats, review: Review, symptoms: Symptoms, inherited: Inheritance
) -> Verdicts:
    points, turned = walk.points, walk.oriented_at(symptoms.short_sights)
    doubts = [
        (walk.suspect, tr("it depends on a traverse that does not close")),
        *_engine_doubts(walk, review),
        (turned, tr("a short sight turns its orientation")),
        (symptoms.doubted(walk, review.named), tr("it depends on values that disagree")),
        (inherited.heirs, inherited_reason()),
        (points.suspect & (walk.control | inherited.sources), given_reason()),
    ]
    return Verdicts.of(points, points.role, _checked(walk, places, review) & ~turned, doubts)


def inheritance(walk: Walk, adjustments: list[Adjustment]) -> Inheritance:
    """`adjustments` are those that positions or heights were taken from."""
    points = walk.points
    given = points.suspect & (walk.control | (points.height_role != Role.NEW))
    heirs = walk.hanging_on(given & walk.control)
    for result in adjustments:
        heirs |= result.inheriting
    return Inheritance(given & walk.reached, heirs & walk.reached & ~given)


def _engine_doubts(walk: Walk, review: Review) -> list[Doubt]:
    doubts: list[Doubt] = []
    for part in (part for part in review.parts if part.failed):
        verdicts = part.result.verdicts
        reasons = dict.fromkeys(verdicts.reason[verdicts.suspect].tolist())
        doubts += [(verdicts.suspect & (verdicts.reason == why), why) for why in reasons]
        if part is review.positions:  # side shots were left out, and follow their stations
            doubts.append((walk.hanging_on(verdicts.suspect), inherited_reason()))
    if not review.positions:
        doubts.append((walk.reached & ~walk.control, tr("the network fails its test")))
    return doubts


def _checked(walk: Walk, places: Floats, review: Review) -> Bools:
    if not review.positions:
        return walk.control.copy()
    plane = review.positions.result
    checked = walk.checked & (plane.adjusted[:, 0] | walk.control) & ~_apart(places, plane)
    for part in review.parts:
        checked &= part.result.checked
        if part.allowed:
            checked &= ~harmed(part.result)
    if review.positions.allowed:
        checked &= ~badly_closed(walk)
    return checked


def _apart(places: Floats, plane: Adjustment) -> Bools:
    """The engine answers for its own coordinates, and so only for those that lie near them."""
    if plane.fit.defect:  # they are turned against each other
        return np.zeros(len(places), dtype=bool)
    q, apart = a_priori(plane), np.linalg.norm(places - plane.coordinates[:, :2], axis=1)
    return apart > np.fmax(HARM / plane.network.plane.metres, SIGMAS * np.sqrt(q.east + q.north))
