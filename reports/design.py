"""The report on a planned network."""

from __future__ import annotations

import math

import numpy as np

from ..geodesy.design import Design
from ..geodesy.messages import listing, tr
from ..geodesy.progress import Progress
from ..results.columns import Table
from . import page as p
from .network import network_sketch, observations_table, summary
from .palette import RED
from .tables import points_table, undetermined_section, weakest_text

WEAKLY_CHECKED = 0.1  # a redundancy
WORST = 10


def design_report(
    design: Design, points: Table, sights: Table, scale: float, progress: Progress
) -> p.Html:
    result, network = design.result, design.result.network
    shown = np.flatnonzero(result.determined)
    shown = shown[np.argsort(-_weakness(points)[shown], kind="stable")]
    used = np.flatnonzero(~np.isnan(result.redundancy))
    least = used[np.argsort(result.redundancy[used], kind="stable")][:WORST]
    sights = {**sights, "observed": sights["observed"] * np.nan}
    key = tr(
        "r is the redundancy: the share of an error that shows in its own residual. MDB is the "
        "smallest blunder that the test would find four times in five, and Effect is how far that "
        "would move a point."
    )
    return p.page(
        tr("Network design: {source}", source=network.source),
        _verdict(design, points, progress),
        _plot(design, points, scale),
        undetermined_section(result.network.points.id, result.undetermined),
        p.section(
            tr("Points, weakest first"), points_table(points, shown, network.plane, network.unit)
        ),
        p.section(
            tr("Least checked observations"),
            observations_table(result, sights, least),
            p.aside(key),
        ),
        p.section(tr("Summary"), summary(result)),
        p.section(
            tr("Planned observations"),
            observations_table(result, sights, np.arange(len(result.status))),
        ),
        p.log_section(progress),
    )


def _weakness(points: Table) -> np.ndarray:
    return np.nan_to_num(np.fmax(points["semi_major"], points["sd_height"]))


def _plot(design: Design, points: Table, scale: float) -> p.Html:
    if np.isfinite(points["east"][design.result.determined]).sum() < 2:
        return p.Html("")
    sketch, missed = network_sketch(design.result, points, scale), design.missed
    legend = tr("Misses the requirement")
    sketch.marks(points["east"][missed], points["north"][missed], RED, "square", legend)
    return p.figure(sketch.svg(), tr("The plan. Orange sights would have no check."))


def _verdict(design: Design, points: Table, progress: Progress) -> p.Html:
    result, ids, advice = design.result, points["id"], list(progress.warnings)
    weak = (result.redundancy < WEAKLY_CHECKED) & (result.redundancy >= 0.001)
    if design.missed.any():
        worst = float(np.nanmax(design.strain))
        advice.append(
            tr(
                "Add sights to these points, or divide every standard deviation by {factor}. "
                "Measuring everything {times} times does that, unless centring is the limit.",
                factor=f"{math.ceil(worst * 100) / 100:.2f}",
                times=math.ceil(worst**2),
            )
        )
    if result.unchecked.any():
        advice.append(
            tr("A blunder would go unseen at: {ids}.", ids=listing(ids[result.unchecked]))
        )
    level = p.Verdict.DOUBTFUL if advice else p.Verdict.GOOD
    if result.undetermined:
        level, headline = p.Verdict.BAD, tr("The plan does not determine every point.")
    elif design.missed.any():
        level, headline = p.Verdict.BAD, tr("The plan misses the required precision.")
    elif np.isnan(design.strain).all():
        headline = tr("The plan determines every point.")
    else:
        headline = tr("The plan meets the required precision.")
    if weak.any():
        advice.append(
            tr(
                "Weakly checked values, with a redundancy below {limit}: {count}.",
                limit=WEAKLY_CHECKED,
                count=int(weak.sum()),
            )
        )
    size = _weakness(points)
    advice.append(weakest_text(ids, size, result.network.plane))
    return p.verdict(level, headline, advice)
