"""The report of an adjustment by conditions, in the order of the classical computation."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..geodesy.angles import format_angle, positive
from ..geodesy.conditions.adjustment import datum_text
from ..geodesy.conditions.result import ConditionAdjustment
from ..geodesy.messages import listing, tr
from ..geodesy.network.findings import global_test_text, reduction_text
from ..geodesy.network.result import Status
from ..geodesy.progress import Progress
from ..results.columns import Table
from ..results.conditions import check_sums
from . import page as p
from .network import ellipses_text, network_plot
from .tables import points_table, undetermined_section


def conditions_report(
    result: ConditionAdjustment,
    points: Table,
    residuals: Table,
    conditions: Table,
    sides: Table,
    scale: float,
    progress: Progress,
) -> p.Html:
    network = result.network
    side_columns = [
        (tr("From"), sides["from_id"], None),
        (tr("To"), sides["to_id"], None),
        (tr("Length"), sides["length"], 3),
        (tr("sd"), sides["sd_length"], 3),
        (
            tr("Bearing"),
            sides["bearing"] * network.unit.radians,
            lambda angle: format_angle(angle, network.unit),
        ),
    ]
    shown = np.flatnonzero(result.determined)
    return p.page(
        tr("Adjustment by conditions: {source}", source=network.source),
        _verdict(result, progress),
        network_plot(result, points, scale),
        p.section(tr("Conditions"), _conditions(result, conditions)),
        p.section(tr("Corrections and adjusted angles"), _corrections(result, residuals)),
        p.section(tr("Check and precision"), _summary(result, conditions)),
        p.section(tr("Sides"), p.table(side_columns)),
        p.section(tr("Points"), points_table(points, shown, network.plane, network.unit)),
        undetermined_section(result.network.points.id, result.undetermined),
        p.log_section(progress),
    )


def _verdict(result: ConditionAdjustment, progress: Progress) -> p.Html:
    advice, level = list(progress.warnings), p.Verdict.BAD
    if result.suspects:
        headline = tr("Failed: the observations hold a blunder.")
        advice.append(
            tr(
                "Do not use these results yet. Check the rows named against the field book, then "
                "correct them or switch them off (use = 0)."
            )
        )
    elif not result.dof:
        level, headline = p.Verdict.DOUBTFUL, tr("Computed, but nothing checks it.")
        advice.append(tr("Measure at least one more angle to each point."))
    elif not result.passed:
        headline = tr("Failed: the observations fit worse than stated.")
        advice.append(
            tr(
                "No single value stands out. The mean error of one is {size}: if that is what the "
                "instrument gives, state it (SD_ANGLE).",
                size=_mean_error(result),
            )
        )
    else:
        level = p.Verdict.DOUBTFUL if advice else p.Verdict.GOOD
        headline = tr("Passed, with warnings.") if advice else tr("Passed.")
        advice.insert(0, global_test_text(result))
    unchecked = result.unchecked
    if result.dof and unchecked.any():
        ids = listing(result.network.points.id[unchecked])
        advice.append(tr("A blunder would go unseen at: {ids}.", ids=ids))
    return p.verdict(level, headline, advice)


def _conditions(result: ConditionAdjustment, conditions: Table) -> p.Html:
    if not result.dof:
        return p.Html("")
    small = result.network.unit.small_label
    both = [
        p.join([text, p.Html("<br><code>"), equation, p.Html("</code>")])
        for text, equation in zip(conditions["text"], conditions["equation"])
    ]
    columns = [
        (tr("No."), conditions["number"], 0),
        (tr("Condition"), both, None),
        (f"{tr('Misclosure as observed')} [{small}]", conditions["w_observed"], p.with_sign(2)),
        (f"w [{small}]", conditions["misclosure"], p.with_sign(2)),
        (f"{tr('sd')} [{small}]", conditions["sd"], 2),
        (f"{tr('Correlate')} k", conditions["correlate"], p.with_sign(4)),
    ]
    large = np.abs(conditions["misclosure"]) > result.test.limit * conditions["sd"]
    key = tr(
        "[7] is the value in row 7. The misclosure of a side condition is the logarithm of its "
        "left side over its right, as an angle. w is the misclosure of the condition as linearised "
        "at the adjusted angles, and goes with k. Marked rows exceed what the stated precision "
        "allows."
    )
    return p.join([p.table(columns, marked=large), p.aside(key)])


def _corrections(result: ConditionAdjustment, residuals: Table) -> p.Html:
    values, unit = result.network.measurements, result.network.unit
    decimals = 2 if unit.label == "dms" else 5 if unit.label == "gon" else 6

    def angle(value: float) -> str:
        return format_angle(value, unit, decimals)

    columns = [
        (tr("Row"), residuals["row"], 0),
        (tr("Station"), residuals["station"], None),
        (tr("Backsight"), residuals["backsight"], None),
        (tr("Target"), residuals["target"], None),
        (tr("Observed"), values.value, angle),
        (f"v [{unit.small_label}]", result.residuals / unit.small, p.with_sign(2)),
        (tr("Adjusted"), positive(values.value + result.residuals), angle),
        (f"{tr('sd')} [{unit.small_label}]", result.sd / unit.small, 2),
        ("r", residuals["redundancy"], 2),
        (tr("Test value"), residuals["w"], 2),
        (tr("Status"), residuals["status"], None),
    ]
    rows = np.flatnonzero(result.status != Status.UNUSED)
    return p.table(columns, rows, result.status == Status.SUSPECT)


def _summary(result: ConditionAdjustment, conditions: Table) -> p.Html:
    vv, kw = check_sums(result)
    kinds = Counter(conditions["kind"].tolist())
    equal = np.ptp(result.correlates.sd) <= 1e-12 * result.unit_sd
    facts = [
        (tr("Conditions"), listing(f"{count} {kind}" for kind, count in kinds.items())),
        (tr("Degrees of freedom"), result.dof),
        ("[vv]" if equal else "[pvv]", p.number(vv, 4)),
        ("−[kw]", p.number(-kw, 4)),
        (tr("Mean error of weight one"), _mean_error(result) if result.dof else ""),
        (tr("sigma0, a posteriori over a priori"), p.number(result.sigma0, 4)),
        (tr("Ellipses"), ellipses_text(result)),
        (tr("Datum"), datum_text(result)),
        (tr("Reduction"), reduction_text(result)),
    ]
    return p.facts(facts)


def _mean_error(result: ConditionAdjustment) -> str:
    unit = result.network.unit
    return f"{result.sigma0 * result.unit_sd / unit.small:.2f} {unit.small_label}".replace(
        " ″", "″"
    )
