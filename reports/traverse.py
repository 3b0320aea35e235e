"""The report on traverses."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import format_angle
from ..geodesy.arrays import Ints
from ..geodesy.messages import listing, tr
from ..geodesy.progress import Progress
from ..geodesy.traverse.closure import METHOD_NAMES, Method
from ..geodesy.traverse.computing import Traversed
from ..geodesy.traverse.findings import culprit_text, ratio_text, route_text, shape_text
from ..geodesy.traverse.judging import Tolerances, Traverse
from ..geodesy.traverse.orientation import ORIENTATION_NAMES
from ..geodesy.traverse.routes import Shape
from ..results.columns import Table
from ..results.traverse import findings_of
from . import page as p
from .findings import findings_section
from .palette import GREY, point_marks
from .point_sketch import PointSketch
from .sketch import MAX_LABELS
from .tables import fine_column, fine_unit, points_table, undetermined_section, weakest_text

MOST_SHEETS = 30


def traverse_report(
    result: Traversed, points: Table, legs: Table, closures: Table, scale: float, progress: Progress
) -> p.Html:
    network, walk = result.network, result.walk
    order = np.argsort(closures["status"] != "suspect", kind="stable")
    shown = np.flatnonzero(walk.reached)
    shown = shown[np.argsort(walk.shot[shown], kind="stable")]
    facts = [
        (tr("Distribution"), tr(METHOD_NAMES[result.plan.method])),
        (tr("Orientation"), tr(ORIENTATION_NAMES[result.plan.orientation])),
        (tr("Reduction"), result.reduction),
        (tr("Ellipses"), tr("a priori, one sigma")),
    ]
    return p.page(
        tr("Traverses: {source}", source=network.source),
        _verdict(result, progress),
        findings_section(findings_of(result)),
        p.figure(
            _sketch(result, points, legs, scale).svg(), tr("The traverses, by their closure.")
        ),
        p.section(tr("Summary"), _closures(result, closures, order), p.facts(facts)),
        *(_sheet(result, legs, int(k)) for k in order[:MOST_SHEETS]),
        undetermined_section(network.points.id, result.undetermined),
        p.section(tr("Points"), points_table(points, shown, network.plane, network.unit)),
        p.section(tr("Further values, as checks"), _spare(result)),
        p.log_section(progress),
    )


def _verdict(result: Traversed, progress: Progress) -> p.Html:
    advice, level, walk = list(progress.warnings), p.Verdict.DOUBTFUL, result.walk
    if failure := _failure(result):
        level, headline = p.Verdict.BAD, failure
        advice.append(
            tr(
                "Do not use the points marked as suspect yet. Check the value named against the "
                "field book, and measure it again if the book is right."
            )
        )
    elif not result.passed:
        headline = tr("Computed, but nothing checks it.")
        advice.append(tr("Carry the traverse on to a known point, or back to its start."))
    else:
        headline = tr("Within tolerance, with warnings.") if advice else tr("Within tolerance.")
        level = level if advice else p.Verdict.GOOD
    if result.plan.tolerances == Tolerances() and level != p.Verdict.GOOD:
        advice.append(
            tr(
                "No tolerances were given, so each is three times the misclosure's standard "
                "deviation."
            )
        )
    if walk.shot.any():
        advice.append(tr("Side shots, which nothing checks: {count}.", count=int(walk.shot.sum())))
    advice += _unchecked_texts(result)
    size = np.nan_to_num(result.covariances.ellipses.semi_major)
    advice.append(weakest_text(result.network.points.id, size, result.network.plane))
    return p.verdict(level, headline, advice)


def _failure(result: Traversed) -> str:
    if any(traverse.failed for traverse in result.walk.traverses):
        return tr("Failed: a traverse exceeds its tolerance.")
    if result.review.mistakes:
        return tr("Failed: the observations hold a blunder.")
    return tr("Failed: the observations fit worse than stated.") if result.review.failed else ""


def _unchecked_texts(result: Traversed) -> list[str]:
    """Side shots and dead traverses are told of already."""
    ids, walk, texts = result.network.points.id, result.walk, []
    unchecked = walk.checked & ~result.verdicts.checked & ~result.verdicts.suspect
    if unchecked.any():
        texts.append(tr("A blunder would go unseen at: {ids}.", ids=listing(ids[unchecked])))
    untested = result.review.untested_control
    if len(untested) and not result.local:
        texts.append(
            tr(
                "This control was not tested, or only in part, since the datum needs it: {ids}.",
                ids=listing(ids[untested]),
            )
        )
    return texts


def _sketch(result: Traversed, points: Table, legs: Table, scale: float) -> PointSketch:
    walk, means, known = result.walk, result.walk.means, result.network.points
    start, end = known.find(legs["from_id"]), known.find(legs["to_id"])
    shown = walk.reached & ~walk.control
    shown[np.r_[start, end]] = True
    sketch = PointSketch(points, shown, result.network.plane)
    shots = walk.shot[means.low] | walk.shot[means.high]
    sketch.links(means.low[shots], means.high[shots], GREY, 0.4, tr("Side shot"))
    sketch.sights(start, end, legs["status"], 2.0)
    sketch.standard_ellipses(result.covariances, shown & ~walk.control & ~walk.shot, scale)
    sketch.points(points["status"], dict(reversed(point_marks().items())))
    sketch.names(~walk.shot, MAX_LABELS / 3)
    return sketch


def _closures(result: Traversed, closures: Table, order: Ints) -> p.Html:
    network, traverses = result.network, result.walk.traverses
    columns = [
        (tr("No."), closures["traverse"], 0),
        (tr("Route"), [route_text(network.points.id[t.route]) for t in traverses], None),
        (tr("Kind"), [shape_text(t.shape) for t in traverses], None),
        (tr("Length"), closures["length"], 1),
        (f"{tr('Angular')} [{network.unit.small_label}]", closures["f_angle"], 1),
        fine_column(tr("Along"), closures["f_along"], network.plane),
        fine_column(tr("Across"), closures["f_across"], network.plane),
        fine_column(tr("Linear"), closures["f_linear"], network.plane),
        (tr("Ratio"), closures["ratio"], ratio_text),
        (tr("Status"), closures["status"], None),
    ]
    key = tr(
        "A misclosure is as measured minus as known. Along and across (to the right) refer to the "
        "line from the start to the end or, in a loop, to the farthest station."
    )
    return p.join([p.table(columns, order, closures["status"] == "suspect"), p.aside(key)])


def _sheet(result: Traversed, legs: Table, k: int) -> p.Html:
    network, traverse = result.network, result.walk.traverses[k]
    unit, fine = network.unit, fine_unit(network.plane)
    names = [
        f"{tr('Angular')} [{unit.small_label}]",
        *(f"{name} [{fine}]" for name in (tr("Along"), tr("Across"), tr("Linear"))),
    ]
    per = np.array([unit.small, 0.001, 0.001, 0.001])
    value, sd, limit = np.array([[m.value, m.sd, m.limit] for m in traverse.misclosures]).T / per
    tests = [
        (tr("Misclosure"), names, None),
        (tr("Found"), value, 1),
        (tr("Allowed"), limit, 1),
        (tr("sd"), sd, 1),
    ]

    def angle(number: float) -> str:
        return format_angle(number * unit.radians, unit)

    sides = [
        (tr("From"), legs["from_id"], None),
        (tr("To"), legs["to_id"], None),
        (tr("Angle"), legs["angle"], angle),
        (tr("Grid distance"), legs["distance"], 4),
        fine_column(tr("v east"), legs["v_east"], network.plane),
        fine_column(tr("v north"), legs["v_north"], network.plane),
        (tr("Δ east"), legs["d_east"], 4),
        (tr("Δ north"), legs["d_north"], 4),
        (tr("Final bearing"), legs["bearing"], angle),
    ]
    remarks = [culprit_text(traverse, network, result.review), _remark(traverse, result)]
    return p.section(
        tr("Traverse {number}: {kind}", number=k + 1, kind=shape_text(traverse.shape)),
        *(p.paragraph(text) for text in remarks if text),
        p.table(
            tests, np.flatnonzero(~np.isnan(value)), [m.exceeded for m in traverse.misclosures]
        ),
        p.table(sides, np.flatnonzero(legs["traverse"] == k + 1)),
    )


def _remark(traverse: Traverse, result: Traversed) -> str:
    texts = {
        Shape.CLOSED: tr("A loop checks neither its orientation nor the scale of its distances."),
        Shape.UNORIENTED: tr(
            "Only the distance between its ends checks it. In a straight traverse a wrong angle "
            "hardly shows."
        ),
        Shape.DEAD: tr("Nothing checks it, and nothing was distributed."),
    }
    remarks, unit = [texts.get(traverse.shape, "")], result.network.unit
    if traverse.angular.sd >= 0 and result.plan.method != Method.LEAST_SQUARES:
        count = int(traverse.sharing.sum())
        size = (
            f"{p.number(-traverse.angular.value / count / unit.small, 2, True)} {unit.small_label}"
        )
        remarks.append(tr("Each of {count} angles is corrected by {size}.", count=count, size=size))
    return " ".join(filter(None, remarks))


def _spare(result: Traversed) -> p.Html:
    network, spare = result.network, result.spare
    angular = network.measurements.angular[spare.index]
    units = np.where(angular, network.unit.small_label, fine_unit(network.plane))
    rows = np.argsort(~spare.failing, kind="stable")
    columns = [
        (tr("Value"), spare.index, network.describe),
        (
            tr("Computed minus measured"),
            spare.misfit / np.where(angular, network.unit.small, 1e-3),
            1,
        ),
        (tr("Unit"), units, None),
    ]
    return p.table(columns, rows[~np.isnan(spare.misfit[rows])], spare.failing, 100)
