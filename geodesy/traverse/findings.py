"""What the traverses leave over, and the results in words."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..angles import AngleUnit, angle_text, circular_median, signed
from ..arrays import Bools, Floats, Ints, Texts
from ..measurements import Measurements
from ..messages import listing, tr
from ..network.model import Network
from ..plane import Plane
from ..progress import Progress
from .judging import SIGMAS, Culprit, Traverse
from .means import DISAGREES, NORTH
from .routes import Shape
from .walking import Walk

MOST_NAMED = 12  # traverses; the layer of closures has them all


@dataclass(frozen=True)
class Spare:
    """The values that no point was computed from, against the coordinates."""

    index: Ints  # among the network's measurements
    misfit: Floats  # from the coordinates minus as measured; blank where it cannot be formed
    failing: Bools


def spare_values(walk: Walk, values: Measurements, used: Ints) -> Spare:
    means, place = walk.means, np.append(walk.place, np.nan)
    slack = np.append(np.sqrt(walk.covariance[:, :2].sum(axis=1)), 0.0)
    misfit, limit = np.full((2, means.source_count + 1), np.nan)
    sides = np.arange(len(means.length))
    misfit[sides] = np.abs(place[means.high] - place[means.low]) - means.length
    limit[sides] = np.hypot(means.sd_length, np.hypot(slack[means.low], slack[means.high]))

    line = place[means.target] - place[means.station]
    zero = np.where(means.target == NORTH, 0.0, np.angle(line)) - means.value
    lever = np.hypot(slack[means.station], slack[means.target]) / np.maximum(np.abs(line), 1e-6)
    sd, count = np.hypot(means.sd, np.nan_to_num(lever)), means.circle.max(initial=0) + 1
    real = ~np.isnan(zero)
    # A circle is oriented by the readings that were used, if it has any.
    trusted = real & (walk.spent[means.source] | (means.source < 0))
    trusted |= real & ~np.isin(means.circle, means.circle[trusted])
    orientation = circular_median(means.circle[trusted], zero[trusted], count)
    worst = np.zeros(count)
    np.maximum.at(worst, means.circle[trusted], sd[trusted])
    rows = real & (np.bincount(means.circle[real], minlength=count)[means.circle] > 1)
    misfit[means.source[rows]] = signed(zero - orientation[means.circle])[rows]
    limit[means.source[rows]] = np.hypot(sd, worst[means.circle])[rows]

    spare = np.flatnonzero(~walk.spent[means.source_of] & (values.row > 0))
    source = means.source_of[spare]
    failing = np.abs(misfit[source]) > DISAGREES * limit[source]
    return Spare(used[spare], misfit[source], failing & ~values.touching(walk.suspect)[spare])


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
    walk: Walk,
    network: Network,
    values: Measurements,
    spare: Spare,
    lost: dict[int, str],
    progress: Progress,
) -> None:
    ids, numbered = network.points.id, list(enumerate(walk.traverses, 1))
    for number, traverse in numbered[:MOST_NAMED]:
        progress.note(summary_text(number, traverse, network))
    for number, traverse in [pair for pair in numbered if pair[1].failed][:MOST_NAMED]:
        progress.warn(
            tr(
                "Traverse {number} ({route}) exceeds its tolerance. {cause}",
                number=number,
                route=route_text(ids[traverse.route]),
                cause=culprit_text(traverse, network),
            )
        )
    dead = [t for t in walk.traverses if t.shape == Shape.DEAD]
    astray = walk.means.astray
    rough = [
        number
        for number, t in numbered
        if not t.failed and any(abs(m.value) > SIGMAS * m.sd + 1e-9 for m in t.misclosures)
    ]
    findings = [
        (
            [route_text(ids[t.route]) for t in dead],
            tr("Dead traverses, unchecked, where a blunder would go unseen: {items}."),
        ),
        (_landings(walk, dead), tr("If these are one point, say so in SAME_POINTS: {items}.")),
        (
            np.unique(values.row[astray]),
            tr(
                "Repeated values disagree, and their mean was used: rows {items}. Check them. If "
                "the circle was turned between rounds, number the rounds in a setup column."
            ),
        ),
        (
            ids[sorted(walk.means.conflicts)],
            tr(
                "The rounds or the known targets disagree, and their mean was used, at: {items}. "
                "Check the readings and the targets' coordinates."
            ),
        ),
        (
            [network.describe(i) for i in spare.index[spare.failing][:100]],
            tr("These further values do not fit the coordinates: {items}."),
        ),
        (
            rough,
            tr(
                "These traverses are within tolerance, but close worse than the standard "
                "deviations given allow, so their ellipses are too small: {items}."
            ),
        ),
    ]
    for items, text in findings:
        if len(items):
            progress.warn(text.format(items=listing(items)))
    for reason in dict.fromkeys(lost.values()):
        names = listing((ids[point] for point, why in lost.items() if why == reason), 20)
        progress.warn(tr("Not determined: {ids} ({why}).", ids=names, why=reason))
    if len(spare.index):
        progress.note(
            tr(
                "Values outside the traverses and side shots, which serve as checks: rows {rows}.",
                rows=listing(np.unique(network.measurements.row[spare.index])),
            )
        )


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


def culprit_text(traverse: Traverse, network: Network) -> str:
    if not traverse.failed:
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


def _landings(walk: Walk, dead: list[Traverse]) -> list[str]:
    """The last stations of dead traverses, and the shots from there, that land on known points."""
    pairs: dict[int, int] = {}
    ids, means = walk.points.id, walk.means
    for traverse in [t for t in dead if len(t.route) > 2][:100]:
        known = np.r_[np.flatnonzero(walk.control), traverse.route[0]]
        shots = means.target[(means.station == traverse.route[-1]) & (means.target >= 0)]
        for point in [*traverse.route[2:][-2:], *shots[walk.shot[shots]][:100]]:
            apart = np.abs(walk.place[known] - walk.place[point])
            if apart.min() < traverse.length / 2000:
                pairs.setdefault(known[apart.argmin()], point)
    return [f"{ids[point]}={ids[own]}" for own, point in pairs.items()]
