"""The report on two epochs."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import select
from ..geodesy.deformation.comparison import Comparison
from ..geodesy.messages import listing, tr
from ..geodesy.network.findings import dimension_text
from ..geodesy.progress import Progress
from ..results.columns import Table
from ..results.deformation import arrows, confidence_ellipses, findings_of
from . import page as p
from .findings import findings_section
from .palette import BLUE, GREEN, GREY, INK, ORANGE, RED, Marks
from .point_sketch import PointSketch
from .tables import fine_column, fine_unit


def verdict_marks() -> Marks:
    """In drawing order."""
    return {
        "unmatched": (GREY, "circle", tr("Not compared")),
        "fixed": (INK, "triangle", tr("Fixed point")),
        "stable": (GREEN, "circle", tr("Stable")),
        "doubtful": (ORANGE, "square", tr("Doubtful")),
        "moved": (RED, "square", tr("Moved")),
    }


def confidence_legend(comparison: Comparison, scale: float) -> str:
    return tr(
        "{level} % confidence ellipse, enlarged {scale} times",
        level=f"{100 * comparison.old.settings.confidence:g}",
        scale=f"{scale:.10g}",
    )


def deformation_report(
    comparison: Comparison, table: Table, scale: float, progress: Progress
) -> p.Html:
    old, new = comparison.old.network.source, comparison.new.network.source
    return p.page(
        tr("Comparison of {old} and {new}", old=old, new=new),
        _verdict(comparison, table, progress),
        findings_section(findings_of(comparison)),
        _plot(comparison, table, scale),
        p.section(tr("Displacements, new minus old"), _displacements(comparison, table)),
        p.section(tr("Congruence tests"), _tests(comparison)),
        p.section(tr("The epochs"), _epochs(comparison)),
        p.log_section(progress),
    )


def _verdict(comparison: Comparison, table: Table, progress: Progress) -> p.Html:
    ids, status, advice = table["id"], table["status"], list(progress.warnings)
    moved, doubtful, level = status == "moved", status == "doubtful", p.Verdict.BAD
    fine = fine_unit(comparison.old.network.plane)
    if comparison.blunders_in:
        headline = tr("Not reliable: an epoch holds a blunder.")
        advice.append(
            tr("A blunder can feign a movement or hide one. Correct it, or have it removed.")
        )
    elif not comparison.founded:
        headline = tr("The network has changed, and no stable points were found.")
    elif moved.any():
        headline = tr("Moved: {ids}.", ids=listing(ids[moved]))
        size = np.linalg.norm(comparison.stable.shifts.value, axis=1) * moved
        advice.insert(
            0,
            tr(
                "The largest displacement is {size}, at {id}.",
                size=f"{size.max() * 1000:.1f} {fine}",
                id=ids[size.argmax()],
            ),
        )
    elif not comparison.congruent or doubtful.any():
        level = p.Verdict.DOUBTFUL
        headline = tr("The network seems to have changed, but no single point stands out.")
    else:
        level = p.Verdict.DOUBTFUL if advice else p.Verdict.GOOD
        headline = tr("No movement was found.")
    if doubtful.any() and comparison.founded and not comparison.blunders_in:
        advice.append(
            tr(
                "These points do not fit the stable ones, but their own movement is not proven: "
                "{ids}. Measure them again.",
                ids=listing(ids[doubtful]),
            )
        )
    reach = np.nan_to_num(np.fmax(table["conf_major"], table["conf_hgt"])) * (status == "stable")
    if reach.any():
        advice.append(
            tr(
                "Stable means that no movement is proven. At {id}, one of up to {size} would pass.",
                id=ids[reach.argmax()],
                size=f"{reach.max() * 1000:.1f} {fine}",
            )
        )
    return p.verdict(level, headline, advice)


def _plot(comparison: Comparison, table: Table, scale: float) -> p.Html:
    east, north, status = table["east"], table["north"], table["status"]
    shown, compared = (status != "") & ~np.isnan(east), comparison.shared.any(axis=1)
    if shown.sum() < 2:
        return p.Html("")
    rings = select(confidence_ellipses(table, comparison), compared).rings(
        east[compared], north[compared], scale, 24
    )
    tips = np.column_stack(arrows(table, shown, scale)[1])
    beyond = np.vstack([tips, rings.reshape(-1, 2)])
    sketch = PointSketch(table, shown, comparison.old.network.plane, beyond)
    sketch.ellipses(rings, BLUE, confidence_legend(comparison, scale))
    sketch.points(status, verdict_marks())
    for key, (colour, _, _) in verdict_marks().items():
        start, end = arrows(table, status == key, scale)
        sketch.arrows(start, end, colour)
    sketch.names(status == "moved")
    caption = tr("Displacements, enlarged {scale} times.", scale=f"{scale:.10g}")
    if (compared & np.isnan(table["offset"])).any():
        caption += " " + tr("Where only the height was compared, the arrow points up or down.")
    return p.figure(sketch.svg(), caption)


def _displacements(comparison: Comparison, table: Table) -> p.Html:
    network, rows = comparison.old.network, np.flatnonzero(table["status"] != "")
    rows = rows[np.argsort(-np.nan_to_num(table["test"] / table["limit"])[rows], kind="stable")]

    def fine(heading: str, name: str) -> p.Column:
        return fine_column(heading, table[name], network.plane)

    columns = [
        (tr("Point"), table["id"], None),
        (tr("Status"), table["status"], None),
        fine(tr("Δ east"), "d_east"),
        fine(tr("Δ north"), "d_north"),
        fine(tr("Δ height"), "d_height"),
        fine(tr("Shift"), "offset"),
        (f"{tr('Bearing')} [{network.unit.decimal.label}]", table["bearing"], 1),
        fine(tr("Confidence, major"), "conf_major"),
        fine(tr("Confidence, height"), "conf_hgt"),
        ("T", table["test"], 2),
        (tr("Limit"), table["limit"], 2),
    ]
    key = tr(
        "A point has moved if T is above its limit, which is when the displacement leaves its "
        "confidence region. The confidence holds for all points together."
    )
    return p.join([p.table(columns, rows, table["status"] == "moved"), p.aside(key)])


def _tests(comparison: Comparison) -> p.Html:
    testing, members = comparison.testing, comparison.stable.members
    tests = [comparison.overall, comparison.of_reference, comparison.stable.test(testing)]
    columns = [
        (tr("Group"), [tr("All points"), tr("Reference points"), tr("Stable group")], None),
        (tr("Degrees of freedom"), [test.rank for test in tests], 0),
        ("T", [test.value for test in tests], 2),
        (tr("Limit"), [test.limit for test in tests], 2),
        (tr("Congruent"), [tr("no") if test.failed else tr("yes") for test in tests], None),
    ]
    variance = tr("a priori")
    if testing.dof:
        variance = tr(
            "pooled: sigma0 is {sigma0}, with {dof} degrees of freedom",
            sigma0=f"{testing.variance**0.5:.2f}",
            dof=testing.dof,
        )
    facts = [
        (
            tr("Displacements refer to"),
            listing(comparison.points.id[members], 40) or tr("the fixed points"),
        ),
        (tr("Variance"), variance),
        (tr("Confidence level"), f"{100 * (1 - testing.level):g} %"),
    ]
    rows = [i for i, test in enumerate(tests) if test.rank]
    return p.join([p.table(columns, rows, [test.failed for test in tests]), p.facts(facts)])


def _epochs(comparison: Comparison) -> p.Html:
    epochs = comparison.old, comparison.new
    return p.table(
        [
            (tr("Epoch"), [e.about(r.network.source) for e, r in comparison.epochs.items()], None),
            (tr("Dimension"), [dimension_text(r.network.dimension) for r in epochs], None),
            (tr("Points adjusted"), [r.adjusted.any(axis=1).sum() for r in epochs], 0),
            (tr("Datum defect"), [r.fit.defect for r in epochs], 0),
            (tr("Degrees of freedom"), [r.dof for r in epochs], 0),
            ("sigma0", [r.sigma0 for r in epochs], 3),
            (tr("Blunders"), [len(r.mistakes) for r in epochs], 0),
        ]
    )
