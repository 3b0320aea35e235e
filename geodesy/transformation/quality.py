"""What the user must hear about a fit."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Bools
from ..messages import listing, tr
from ..progress import Progress
from .distortion import Similarity
from .distribution import Method
from .fit import Fit
from .models import MAX_MAGNIFICATION
from .positions import Hull, bounds, cross, lattice, two_nearest


def concerns(fit: Fit, mirror_expected: bool, progress: Progress) -> list[str]:
    return [*_of_points(fit), *_of_systems(fit, mirror_expected), *_of_field(fit, progress)]


def _of_points(fit: Fit) -> list[str]:
    found, metres = [], fit.transformation.new.metres
    worst_first = np.argsort(-np.abs(fit.misfits))

    def named(which: Bools) -> str:
        points = worst_first[which[worst_first]]
        sizes = np.abs(fit.misfits[points]) * metres
        return listing((f"{i} ({size:.3f} m)" for i, size in zip(fit.pairs.id[points], sizes)), 30)

    if not fit.used.all():
        found.append(
            tr(
                "Left out, since the other identical points contradict them: {ids}.",
                ids=named(~fit.used),
            )
        )
    if (fit.suspect & fit.used).any():
        found.append(
            tr(
                "Suspect identical points, with their misfit: {ids}. They are still in the "
                "transformation and bend it. Correct them, or run again and leave suspects out.",
                ids=named(fit.suspect & fit.used),
            )
        )
    unchecked = fit.status == "unchecked"
    if len(fit.pairs) < 5:
        found.append(
            tr(
                "With only {count} identical points a wrong one can pass unnoticed. Add more.",
                count=len(fit.pairs),
            )
        )
    elif unchecked.any():
        found.append(
            tr(
                "The other points cannot check these, so an error in them would pass "
                "unnoticed: {ids}.",
                ids=listing(fit.pairs.id[unchecked]),
            )
        )
    return found


def _of_systems(fit: Fit, mirror_expected: bool) -> list[str]:
    found, transformation = [], fit.transformation
    if fit.mirror_assumed:
        found.append(
            tr(
                "Points on one line cannot show whether one system mirrors the other. Check a "
                "point beside the line, and state the mirroring if it lands on the wrong side."
            )
        )
    elif transformation.model.mirrored != mirror_expected:
        found.append(
            tr(
                "One system is mirrored against the other, and the transformation allows for it. "
                "If you did not expect that, east and north are swapped in one list."
            )
            if transformation.model.mirrored
            else tr(
                "By their CRS one system mirrors the other, but the identical points do not. "
                "Check the CRS and the order of the coordinates."
            )
        )
    size = abs(Similarity.of(transformation).factor) * transformation.radius
    if (
        transformation.accuracy > 0.003 * size
        or np.abs(fit.residuals[fit.used]).max() > 0.02 * size
    ):
        found.append(
            tr(
                "The identical points fit poorly for the size of the area. Check that equal ids "
                "mean the same point, and that the model suits."
            )
        )
    return found


def _of_field(fit: Fit, progress: Progress) -> list[str]:
    found, transformation, transformer = [], fit.transformation, fit.transformer
    source, metres = transformation.source, transformation.new.metres
    if fit.chosen.magnification > MAX_MAGNIFICATION:
        found.append(
            tr(
                "Between the identical points this model magnifies their errors up to {times:.0f} "
                "times. Choose a simpler model, or add points in the gaps.",
                times=fit.chosen.magnification,
            )
        )
    hull = Hull.of(source)
    around = lattice(*bounds(source, hull.breadth / 4), 120, 120).ravel()
    probes = around[hull.contains(around)]
    if transformation.method is Method.EXACT_SPLINE and len(probes):
        modelled = fit.chosen.model.design(transformation.reduced(probes)) @ fit.chosen.coefficients
        swing = np.abs(transformer.forward(probes) - modelled).max()
        if swing > 2 * np.abs(fit.chosen.gaps).max() + 0.001 / metres:
            found.append(
                tr(
                    "The exact spline swings out to {size:.3f} m between the identical points, far "
                    "more than any residual. Choose the smooth distribution.",
                    size=swing * metres,
                )
            )
    # A fold shows first between close neighbours that disagree.
    nearest, apart, _ = two_nearest(source, progress)
    probes = np.concatenate([(source + source[nearest]) / 2, around])
    step = max(float(apart.min()) / 100, 1e-7 * transformation.radius)
    turned = (cross(*transformer.slopes(probes, step)) < 0) != transformation.model.mirrored
    if turned.any():
        place = probes[turned.argmax()]
        found.append(
            tr(
                "The transformation folds the map over near point {id}, so parcels there would "
                "overlap. Check the identical points around it.",
                id=transformation.ids[np.abs(source - place).argmin()],
            )
        )
    return found


def error_bound(fit: Fit) -> float:
    """What 95 % of the leave-one-out errors stay under. NaN if there are too few to say."""
    sizes = np.abs(fit.errors[fit.used])
    sizes = sizes[np.isfinite(sizes)]
    return float(np.quantile(sizes, 0.95)) if len(sizes) >= 20 else math.nan
