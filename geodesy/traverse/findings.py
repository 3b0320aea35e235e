"""What the traverses leave over, and the results in words."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..angles import AngleUnit, angle_text
from ..arrays import Bools, Texts
from ..inheritance import Inheritance, inherited_text
from ..measurements import Measurements
from ..messages import listing, tr
from ..network.findings import global_test_text
from ..network.mistakes.finding import Finding
from ..network.mistakes.wording import sentence, with_rivals
from ..network.model import Network
from ..plane import Plane
from ..progress import Progress
from .judging import SIGMAS, Culprit, Traverse
from .review import Review
from .routes import Shape
from .symptoms import Symptoms
from .walking import Walk

MOST_NAMED = 12  # traverses; the layer of closures has them all


def unreached(walk: Walk, values: Measurements, routed: bool) -> dict[int, str]:
    """The reason for each observed point that got no coordinates."""
    means, size = walk.means, len(walk.points)
    lost = (values.count_at_points(values.kind >= 0, size) > 0) & ~walk.reached
    taped = np.bincount(np.r_[means.low, means.high], minlength=size) > 0
    lost &= taped | ~walk.served  # a reference mark needs no place
    near = np.zeros(size, dtype=bool)
    near[np.r_[means.low[walk.reached[means.high]], means.high[walk.reached[means.low]]]] = True
    reasons = [
        tr("no distance reaches it"),
        tr("no side joins it to a point that is determined"),
        tr("no angle ties its side to a known direction"),
        tr("it is not on a route that was given and could be computed"),
    ]
    why = np.where(taped, 3 if routed else 1 + near, 0)
    return {point: reasons[why[point]] for point in np.flatnonzero(lost).tolist()}


def announce(
    walk: Walk, network: Network, review: Review, symptoms: Symptoms, progress: Progress
) -> None:
    """Where the engine names a mistake, the traverses' own signs of it stay unsaid."""
    for number, traverse in enumerate(walk.traverses[:MOST_NAMED], 1):
        progress.note(summary_text(number, traverse, network))
    named = review.named
    for text in (
        *_failure_texts(walk, network, review),
        *_mistake_texts(review),
        *_symptom_texts(symptoms, network, named),
        *(short_sight_texts(walk, network) if symptoms.short_sights else []),
        *_weakness_texts(walk, bool(review.mistakes)),
    ):
        progress.warn(text)
    if len(symptoms.spare.index):
        progress.note(
            tr(
                "Values outside the traverses and side shots, which serve as checks: rows {rows}.",
                rows=listing(np.unique(network.measurements.row[symptoms.spare.index])),
            )
        )


def announce_tests(review: Review, walk: Walk, by_rule: bool, progress: Progress) -> None:
    """A failed global test is a warning only if nothing else has told of the misfit."""
    if positions := review.positions:
        told = review.mistakes or any(map(_is_rough, walk.traverses)) or walk.suspect.any()
        if not positions.fits and not told:
            progress.warn(global_test_text(positions.result))
        elif not by_rule:
            progress.note(global_test_text(positions.result))
    if heights := review.heights:
        result = heights.result
        text = global_test_text(result) if result.dof else tr("Nothing checks them.")
        say = progress.note if heights.fits or review.mistakes else progress.warn
        say(tr("Heights: {text}", text=text))
    if any(part.allowed for part in review.parts):
        progress.note(
            tr(
                "The values fit worse than the standard deviations say, but within your "
                "tolerances. A point that this could put more than 0.1 m off is not checked."
            )
        )


def announce_points(
    walk: Walk,
    network: Network,
    twins: list[Finding],
    lost: dict[int, str],
    inherited: Inheritance,
    progress: Progress,
) -> None:
    ids, landings = network.points.id, _landings(walk)
    if landings:
        pairs = listing(f"{ids[point]}={ids[own]}" for own, point in landings.items())
        progress.warn(tr("If these are one point, say so in SAME_POINTS: {items}.", items=pairs))
    told = [{own, point} for own, point in landings.items()]
    for twin in [f.best for f in twins if {f.best.station, f.best.target} not in told][:MOST_NAMED]:
        progress.warn(sentence(twin, network))
    for reason in dict.fromkeys(lost.values()):
        names = listing((ids[point] for point, why in lost.items() if why == reason), 20)
        progress.warn(tr("Not determined: {ids} ({why}).", ids=names, why=reason))
    if inherited.heirs.any():
        progress.warn(inherited_text(ids[inherited.sources], ids[inherited.heirs]))


def _failure_texts(walk: Walk, network: Network, review: Review) -> list[str]:
    failed = [pair for pair in enumerate(walk.traverses, 1) if pair[1].failed]
    return [
        tr(
            "Traverse {number} ({route}) exceeds its tolerance. {cause}",
            number=number,
            route=route_text(network.points.id[traverse.route]),
            cause=culprit_text(traverse, network, review),
        ).strip()
        for number, traverse in failed[:MOST_NAMED]
    ]


def _mistake_texts(review: Review) -> list[str]:
    texts = []
    for finding in review.mistakes[:MOST_NAMED]:
        text = tr("Suspect: {text}", text=sentence(finding.best, review.network))
        texts.append(with_rivals(text, finding, review.network))
    if (more := len(review.mistakes) - MOST_NAMED) > 0:
        texts.append(tr("The findings list {count} more mistakes.", count=more))
    return texts


def _symptom_texts(symptoms: Symptoms, network: Network, named: Bools) -> list[str]:
    return _listed(
        (
            symptoms.astray_rows(named),
            tr(
                "Repeated values disagree, and their mean was used: rows {items}. Check them. If "
                "the circle was turned between rounds, number the rounds in a setup column."
            ),
        ),
        (
            network.points.id[symptoms.conflicting(named)],
            tr(
                "The rounds or the known targets disagree, and their mean was used, at: {items}. "
                "Check the readings and the targets' coordinates."
            ),
        ),
        (
            [network.describe(i) for i in symptoms.misfit_values(named)[:100]],
            tr("These further values do not fit the coordinates: {items}."),
        ),
    )


def _weakness_texts(walk: Walk, explained: bool) -> list[str]:
    ids, traverses = walk.points.id, walk.traverses
    return _listed(
        (
            [route_text(ids[t.route]) for t in traverses if t.shape == Shape.DEAD],
            tr("Dead traverses, unchecked, where a blunder would go unseen: {items}."),
        ),
        (
            [number for number, t in enumerate(traverses, 1) if _is_rough(t) and not explained],
            tr(
                "These traverses are within tolerance, but close worse than the standard "
                "deviations given allow, so their ellipses are too small: {items}."
            ),
        ),
    )


def _listed(*lists: tuple[Any, str]) -> list[str]:
    return [text.format(items=listing(items)) for items, text in lists if len(items)]


def _is_rough(traverse: Traverse) -> bool:
    beyond = any(abs(m.value) > SIGMAS * m.sd + 1e-9 for m in traverse.misclosures)
    return beyond and not traverse.failed


def short_sight_texts(walk: Walk, network: Network) -> list[str]:
    ids, plane = network.points.id, network.plane
    return [
        tr(
            "At {station}, the short sight to {mark} ({length}) turns the plain mean of the "
            "orientation by {turn}. Set ORIENTATION to the weighted mean, or leave that sight out.",
            station=ids[station],
            mark=ids[short.mark],
            length=f"{short.length / plane.metres:.1f} {plane.unit_label}",
            turn=_angle(short.turn, network.unit),
        )
        for station, short in list(walk.short_sights.items())[:MOST_NAMED]
    ]


def route_text(ids: Texts) -> str:
    return "–".join(ids if len(ids) <= 8 else [*ids[:3], "…", *ids[-3:]])


def shape_text(shape: Shape) -> str:
    return [
        tr("connected"),
        tr("oriented at one end"),
        tr("two open traverses that meet"),
        tr("oriented at neither end"),
        tr("dead"),
        tr("closed"),
    ][shape]


def ratio_text(ratio: float) -> str:
    return f"1:{ratio:.0f}" if np.isfinite(ratio) else ""


def summary_text(number: int, traverse: Traverse, network: Network) -> str:
    figures = [
        angle_text(traverse.angular.value, network.unit) if traverse.angular.sd >= 0 else "",
        _length(traverse.linear.value, network.plane).lstrip("+")
        if traverse.linear.sd >= 0
        else "",
        ratio_text(traverse.ratio),
    ]
    return tr(
        "Traverse {number} ({route}), {kind}. Misclosures: {figures}.",
        number=number,
        route=route_text(network.points.id[traverse.route]),
        kind=shape_text(traverse.shape),
        figures=listing(filter(None, figures)) or tr("none can be formed"),
    )


def culprit_name(culprit: Culprit, traverse: Traverse, ids: Texts) -> str:
    names = ids[traverse.route[culprit.index : culprit.index + 2]]
    if culprit.is_angle:
        return tr("the angle at {id}", id=names[0])
    return tr("the side {start}–{end}", start=names[0], end=names[1])


def culprit_text(traverse: Traverse, network: Network, review: Review) -> str:
    """Blank where a finding says more."""
    told = review.named[traverse.route].any() or (review.mistakes and not traverse.culprits)
    if not traverse.failed or told:
        return ""
    if traverse.shape == Shape.UNORIENTED:
        return tr("Without an orientation, the wrong angle or side cannot be told.")
    if not traverse.culprits:
        return tr(
            "No single angle or side explains it. Check the known points, the reduction, and "
            "whether the tolerances and standard deviations suit the instrument."
        )
    best, *others = traverse.culprits
    names = [culprit_name(culprit, traverse, network.points.id) for culprit in traverse.culprits]
    size = _angle(best.size, network.unit) if best.is_angle else _length(best.size, network.plane)
    text = tr("Most likely {value} is wrong, by {size}.", value=names[0], size=size)
    if others:
        text += " " + tr("These would explain it too: {others}.", others=listing(names[1:], 5))
    return text


def _length(length: float, plane: Plane) -> str:
    return f"{length:+.3f} {plane.unit_label}"


def _angle(angle: float, unit: AngleUnit) -> str:
    if abs(angle) < 1000 * unit.small:
        return angle_text(angle, unit)
    return f"{angle / unit.radians:+.4f} {unit.decimal.label}"


def _landings(walk: Walk) -> dict[int, int]:
    """The last stations of dead traverses, and the shots from there, that land on known points."""
    pairs: dict[int, int] = {}
    means, dead = walk.means, [t for t in walk.traverses if t.shape == Shape.DEAD]
    for traverse in [t for t in dead if len(t.route) > 2][:100]:
        known = np.r_[np.flatnonzero(walk.control), traverse.route[0]]
        shots = means.target[(means.station == traverse.route[-1]) & (means.target >= 0)]
        for point in [*traverse.route[2:][-2:], *shots[walk.shot[shots]][:100]]:
            apart = np.abs(walk.place[known] - walk.place[point])
            if apart.min() < traverse.length / 2000:
                pairs.setdefault(known[apart.argmin()], point)
    return pairs
