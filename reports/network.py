"""The report of an adjustment."""

from __future__ import annotations

import math

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.arrays import Ints
from ..geodesy.distributions import chi2_quantile
from ..geodesy.measurements import KIND_LABELS
from ..geodesy.messages import listing, tr
from ..geodesy.network.findings import (
    datum_text,
    dimension_text,
    global_test_text,
    reduction_text,
)
from ..geodesy.network.precision import EXACT_RELIABILITY
from ..geodesy.network.result import Adjustment, Status
from ..geodesy.network.variances import components_of
from ..geodesy.progress import Progress
from ..results.columns import Table
from ..results.network import findings_of
from . import page as p
from .findings import findings_section
from .histogram import histogram
from .palette import point_marks
from .point_sketch import PointSketch
from .tables import points_table, residuals_table, undetermined_section, weakest_text

WORST = 10


def network_report(
    result: Adjustment, points: Table, residuals: Table, scale: float, progress: Progress
) -> p.Html:
    network = result.network
    failing = np.isin(result.status, [Status.SUSPECT, Status.REMOVED])
    size = np.nan_to_num(np.abs(result.w))
    worst = np.lexsort((-size, ~failing))[: max(WORST, min(int(failing.sum()), 100))]
    worst = worst[(size[worst] > 0) | failing[worst]]
    shown = np.flatnonzero(result.determined)
    if len(shown) > p.MAX_TABLE_ROWS:
        weakness = np.fmax(points["semi_major"], points["sd_height"])[shown]
        shown = shown[np.argsort(-np.nan_to_num(weakness), kind="stable")]
    caption = tr("Normalised residuals, against the normal curve that they should follow.")
    key = tr(
        "A residual is adjusted minus observed. r is the redundancy: the share of an error "
        "that shows in its own residual. MDB is the smallest blunder that the test finds four "
        "times in five, and Effect is how far that would move a point."
    )
    return p.page(
        tr("Network adjustment: {source}", source=network.source),
        _verdict(result, progress),
        findings_section(findings_of(result)),
        network_plot(result, points, scale),
        p.section(
            tr("Worst observations"),
            observations_table(result, residuals, worst),
            p.aside(key) if len(worst) else "",
            p.figure(histogram(result.w), caption),
        ),
        p.section(tr("Summary"), summary(result), _components(result)),
        undetermined_section(result.network.points.id, result.undetermined),
        p.section(
            tr("Points") if len(shown) <= p.MAX_TABLE_ROWS else tr("Points, weakest first"),
            points_table(points, shown, network.plane, network.unit),
        ),
        p.section(tr("Orientations"), _orientations(result)),
        p.section(
            tr("Observations"), observations_table(result, residuals, np.arange(len(failing)))
        ),
        p.log_section(progress),
    )


def network_sketch(result: Adjustment, points: Table, scale: float) -> PointSketch:
    """Sights by status, ellipses, and points by role. More may be drawn on it."""
    network, values, size = result.network, result.network.measurements, len(points["id"])
    if not result.solution.local:  # sights to a point that was left out end where it was expected
        given = {"east": network.points.east, "north": network.points.north}
        points = points | {n: np.where(np.isnan(points[n]), given[n], points[n]) for n in given}
    shown = result.determined & (values.count_at_points(values.kind >= 0, size) > 0)
    sketch = PointSketch(points, shown, network.plane)
    sketch.standard_ellipses(result.covariances, result.adjusted[:, 0], scale)
    sketch.measurements(values, result.status)
    sketch.points(points["status"], dict(reversed(point_marks().items())))
    failing = np.isin(result.status, [Status.SUSPECT, Status.REMOVED])
    sketch.names(values.count_at_points(failing, size) > 0)
    return sketch


def network_plot(result: Adjustment, points: Table, scale: float) -> p.Html:
    if np.isfinite(points["east"][result.determined]).sum() < 2:
        return p.Html("")
    caption = tr("The network, with each sight coloured by its test.")
    return p.figure(network_sketch(result, points, scale).svg(), caption)


def observations_table(result: Adjustment, residuals: Table, rows: Ints) -> p.Html:
    dms = result.network.measurements.unit == AngleUnit.DMS
    test = "τ" if result.a_posteriori else "w"
    return residuals_table(residuals, result.network.plane, dms, rows, test)


def ellipses_text(result: Adjustment) -> str:
    return tr("a posteriori, one sigma") if result.a_posteriori else tr("a priori, one sigma")


def summary(result: Adjustment) -> p.Html:
    fit, test, network = result.fit, result.test, result.network
    count = np.bincount(result.status, minlength=len(Status))
    facts = [
        (tr("Dimension"), dimension_text(network.dimension)),
        (tr("Points adjusted"), int(result.adjusted.any(axis=1).sum())),
        (
            tr("Observed values"),
            listing(f"{n} {s.name.lower()}" for s, n in zip(Status, count) if n),
        ),
        (tr("Unknowns"), fit.normals.size),
        (tr("Degrees of freedom"), result.dof),
        (tr("sigma0, a posteriori over a priori"), p.number(result.sigma0, 4)),
        ("vᵀPv", "" if result.settings.planned else p.number(fit.omega, 3)),
        (tr("Confidence level"), f"{100 * result.settings.confidence:g} %"),
        (tr("Limit for w"), p.number(test.limit, 2)),
        (
            tr("Limit for τ"),
            p.number(test.tau_limit(result.dof), 2)
            if result.a_posteriori and result.dof > 1
            else "",
        ),
        (tr("Ellipses"), ellipses_text(result)),
        (tr("Datum"), datum_text(result)),
        (tr("Reduction"), reduction_text(result)),
    ]
    scale, sd = result.scale
    if not math.isnan(scale):
        facts.append(
            (tr("Distances are too long by"), f"{scale * 1e6:+.1f} ± {sd * 1e6:.1f} mm/km")
        )
    constant, sd = result.constant
    if not math.isnan(constant):
        amount = f"{-constant:+.4f} ± {sd:.4f} {network.plane.unit_label}"
        facts.append((tr("Prism constant to add to the distances"), amount))
    if fit.normals.size > EXACT_RELIABILITY:
        facts.append((tr("Effect"), tr("on the observation's own points only, at this size")))
    return p.facts(facts)


def _verdict(result: Adjustment, progress: Progress) -> p.Html:
    advice, level = list(progress.warnings), p.Verdict.DOUBTFUL
    if result.holds_blunder:
        level, headline = p.Verdict.BAD, tr("Failed: the observations hold a blunder.")
        advice.append(
            tr(
                "Do not use these coordinates yet. Check the rows named against the field book, "
                "then correct them, switch them off (use = 0), or let outliers be removed."
            )
        )
    elif result.riddled:
        level, headline = p.Verdict.BAD, tr("Failed: too many observations had to be left out.")
    elif not result.dof:
        headline = tr("Computed, but nothing checks it.")
        advice.append(tr("Measure at least one more direction or distance to each point."))
    elif not result.passed:
        level, headline = p.Verdict.BAD, tr("Failed: the observations fit worse than stated.")
        advice.append(
            tr(
                "No single observation stands out. Check the fixed points and the reduction. If "
                "they are right, the standard deviations given are too small: the summary shows "
                "by how much for each kind."
            )
        )
    else:
        headline = tr("Passed, with warnings.") if advice else tr("Passed.")
        level = level if advice else p.Verdict.GOOD
        advice.insert(0, global_test_text(result))
        if result.fit.omega < chi2_quantile(0.999, result.dof) and result.a_posteriori:
            advice.append(
                tr(
                    "The observations fit far better than stated, so the a posteriori ellipses may "
                    "flatter. Look for values that were computed and not measured."
                )
            )
    return p.verdict(level, headline, [*advice, *_precision_texts(result)])


def _precision_texts(result: Adjustment) -> list[str]:
    ids, texts = result.network.points.id, []
    unchecked = result.unchecked
    if unchecked.any() and result.dof:
        texts.append(tr("A blunder would go unseen at: {ids}.", ids=listing(ids[unchecked])))
    if len(result.untested_control):
        texts.append(
            tr(
                "This control was not tested, or only in part, since the datum needs it: {ids}.",
                ids=listing(ids[result.untested_control]),
            )
        )
    size = np.nan_to_num(
        np.fmax(result.covariances.ellipses.semi_major, np.sqrt(result.covariances.height))
    )
    if size.max() > 0:
        texts.append(weakest_text(ids, size, result.network.plane))
    return texts


def _components(result: Adjustment) -> p.Html:
    parts = components_of(result.estimator, result.fit)
    if not result.dof:
        return p.Html("")
    columns = [
        (tr("Kind"), KIND_LABELS[parts.kind], None),
        (tr("Values"), parts.count, 0),
        (tr("Redundancy"), parts.redundancy, 1),
        (tr("Achieved over stated sd"), parts.factor, 2),
    ]
    applied = tr("These factors were applied to the weights, so sigma0 is one by construction.")
    return p.join(
        [p.table(columns), p.aside(applied) if result.settings.variance_components else ""]
    )


def _orientations(result: Adjustment) -> p.Html:
    _, station, bearing, sd = result.orientations()
    unit = result.network.unit
    return p.table(
        [
            (tr("Station"), result.network.points.id[station], None),
            (tr("Bearing of the circle's zero"), bearing, lambda angle: format_angle(angle, unit)),
            (f"{tr('sd')} [{unit.small_label}]", sd / unit.small, 2),
        ],
        np.arange(min(len(station), 100)),
    )
