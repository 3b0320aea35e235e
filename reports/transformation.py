"""The report of a fitted transformation."""

from __future__ import annotations

import math

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.ellipses import enlargement
from ..geodesy.messages import listing, tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from ..geodesy.transformation.distortion import Distortion
from ..geodesy.transformation.fit import Fit
from ..geodesy.transformation.identical import Pairs
from ..geodesy.transformation.models import MAX_MAGNIFICATION, Kind, exponents
from ..geodesy.transformation.positions import Hull, root_mean_square
from ..geodesy.transformation.quality import error_bound
from . import page, palette
from .page import Html, Verdict, number
from .sketch import Sketch

_POWERS = ["", "", "²", "³", "⁴", "⁵"]


def status_marks() -> dict[str, tuple[str, str]]:
    """The colour and the legend text of each status."""
    return {
        "unused": (palette.GREY, tr("No partner")),
        "ok": (palette.BLUE, tr("Agrees")),
        "unchecked": (palette.ORANGE, tr("Unchecked")),
        "removed": (palette.VIOLET, tr("Left out")),
        "suspect": (palette.RED, tr("Suspect")),
    }


def transformation_report(
    fit: Fit, single: Pairs, doubts: list[str], unit: AngleUnit, progress: Progress
) -> str:
    mm = 1000 * fit.transformation.new.metres
    return page.page(
        tr("Fitted transformation"),
        _verdict(fit, doubts, mm),
        page.section(tr("Accuracy"), _accuracy(fit, mm)),
        page.section(tr("Residuals of the model"), _map(fit)),
        page.section(tr("Comparison of models"), _comparison(fit, mm)),
        page.section(tr("Parameters"), _parameters(fit, unit, mm)),
        page.section(tr("Identical points"), _points(fit, mm)),
        page.section(tr("Points without a partner"), _single(single)),
        page.log_section(progress),
    )


def _verdict(fit: Fit, doubts: list[str], mm: float) -> Html:
    accuracy = fit.transformation.accuracy
    if (fit.suspect & fit.used).any():
        headline = tr("Do not use this transformation yet: some identical points seem wrong.")
        return page.verdict(Verdict.BAD, headline, doubts)
    headline = tr("The transformation is fitted, but nothing checks it.")
    if accuracy >= 0:
        headline = tr(
            "Expect an error of about {error} mm at a new point.", error=number(accuracy * mm, 1)
        )
    advice = tr("If that is accurate enough, go on with “Apply a transformation”.")
    return page.verdict(Verdict.DOUBTFUL if doubts else Verdict.GOOD, headline, doubts or [advice])


def _accuracy(fit: Fit, mm: float) -> Html:
    transformation, errors = fit.transformation, np.abs(fit.errors[fit.used])
    lengths = [
        (tr("Error of a new point, root mean square"), transformation.accuracy),
        (tr("95 % of the errors are under"), error_bound(fit)),
        (tr("Largest error"), np.nanmax(errors) if np.isfinite(errors).any() else math.nan),
        (tr("Standard deviation of a coordinate, model alone"), fit.chosen.sigma),
        (tr("Largest remainder at an identical point"), np.abs(fit.remainders[fit.used]).max()),
    ]
    used = tr("{used} of {all}", used=len(transformation.ids), all=len(fit.pairs))
    facts = [
        (tr("Model"), transformation.model.label),
        (tr("Mirrored"), tr("Yes") if transformation.model.mirrored else tr("No")),
        (tr("Distribution of residuals"), transformation.method.label),
        (tr("Identical points used"), used),
        *((name, f"{number(size * mm, 1)} mm") for name, size in lengths if size >= 0),
    ]
    note = tr(
        "The errors come from transforming each identical point as if it were new, with the "
        "others alone. They include the errors of its own coordinates, and hold only inside the "
        "identical points."
    )
    return page.join([page.facts(facts), page.aside(note)])


def _map(fit: Fit) -> Html:
    new, z = fit.transformation.new, fit.pairs.target
    scale = enlargement(z.real, z.imag, np.abs(fit.residuals))
    # An arrow longer than a third of the map is cut, so that one blunder does not shrink it.
    longest = max(np.ptp(z.real), np.ptp(z.imag)) / 3
    arrows = fit.residuals * scale
    tips = z + arrows * (longest / np.maximum(np.abs(arrows), longest))
    both = np.append(z, tips)
    sketch = Sketch(both.real, both.imag, Plane(metres=new.metres, mirrored=new.mirrored))
    corners = Hull.of(z[fit.used]).corners
    outline = np.append(corners, corners[0])
    sketch.polyline(outline.real, outline.imag, palette.GREY, legend=tr("Area covered"))
    status = fit.status
    for name, (colour, legend) in status_marks().items():
        start, end = z[status == name], tips[status == name]
        sketch.arrows((start.real, start.imag), (end.real, end.imag), colour)
        sketch.marks(start.real, start.imag, colour, legend=legend)
    for group in (fit.suspect, ~fit.suspect):
        sketch.labels(z.real[group], z.imag[group], fit.pairs.id[group])
    caption = tr(
        "From the given position to where the model alone puts it, enlarged {scale:.0f} times. "
        "Arrows are cut at a third of the map.",
        scale=scale,
    )
    return page.figure(sketch.svg(), caption)


def _comparison(fit: Fit, mm: float) -> Html:
    fits = fit.compared
    remarks = [
        tr("used")
        if other.model == fit.chosen.model
        else tr("unsteady between the points") * (other.magnification > MAX_MAGNIFICATION)
        for other in fits
    ]
    table = page.table(
        [
            (tr("Model"), [other.model.label for other in fits], None),
            (tr("Unknowns"), [other.model.unknowns for other in fits], 0),
            (tr("Residual (mm)"), [root_mean_square(other.gaps) * mm for other in fits], 1),
            (tr("Leave-one-out error (mm)"), [other.error * mm for other in fits], 1),
            (tr("Remark"), remarks, None),
        ]
    )
    note = tr(
        "Root mean squares, without suspect points and before the residuals are distributed. More "
        "unknowns always lower the residual. Automatic therefore goes by the leave-one-out error, "
        "and takes a richer model only if it is clearly better."
    )
    return page.join([table, page.aside(note)])


def _parameters(fit: Fit, unit: AngleUnit, mm: float) -> Html:
    transformation, chosen = fit.transformation, fit.chosen
    model, terms, radius = chosen.model, transformation.terms, transformation.radius
    expansion = model.expansion()
    sd = chosen.sigma * np.sqrt((expansion @ chosen.cofactors @ expansion.conj().T).diagonal().real)
    local = Distortion.of(transformation, terms[1] / radius, terms[2] / radius)
    # Scale and bearing are the size and the argument of (∂T/∂x ∓ i·∂T/∂y)/2.
    mix = (expansion[1] + (1j if model.mirrored else -1j) * expansion[2]) / 2
    relative = chosen.sigma * math.sqrt((mix @ chosen.cofactors @ mix.conj()).real)
    relative /= abs(mix @ chosen.coefficients)

    def precision(value: float, label: str, decimals: int = 1) -> str:
        return f"± {number(value, decimals)} {label}" if value >= 0 else ""

    factor, centre = float(local.scale) + 1, transformation.centre
    sd_scale = math.nan if model.kind is Kind.RIGID else relative * factor * 1e6
    angle = format_angle(float(local.bearing), unit, 2 if unit is AngleUnit.DMS else 6)
    angle += unit.suffix
    rows = [
        (tr("Centre, old east"), number(centre.real, 4), ""),
        (tr("Centre, old north"), number(centre.imag, 4), ""),
        (tr("Centre, new east"), number(terms[0].real, 4), precision(sd[0] * mm, "mm")),
        (tr("Centre, new north"), number(terms[0].imag, 4), precision(sd[0] * mm, "mm")),
        (tr("Scale factor"), number(factor, 9), ""),
        (
            tr("Change of scale"),
            f"{number(factor * 1e6 - 1e6, 2, True)} mm/km",
            precision(sd_scale, "mm/km", 2),
        ),
        (tr("Change of bearing"), angle, precision(relative / unit.small, unit.small_label, 3)),
    ]
    names, values, precisions = zip(*rows)
    summary = page.table(
        [
            (tr("At the centre"), names, None),
            (tr("Value"), values, str),
            (tr("Precision"), precisions, str),
        ]
    )
    labels = [
        "·".join(f"{v}{_POWERS[k]}" for v, k in (("x", i), ("y", j)) if k) or "1"
        for i, j in exponents(model.degree)
    ]
    coefficients = page.table(
        [
            (tr("Term"), labels, None),
            (tr("New east"), terms.real, 4),
            (tr("New north"), terms.imag, 4),
            (tr("Standard deviation"), sd, 4),
        ]
    )
    note = tr(
        "The model is the sum of these terms, where x and y are the old east and north less the "
        "centre, divided by {radius}. Precisions are one standard deviation, and take the "
        "residuals as independent errors.",
        radius=number(radius, 4),
    )
    return page.join([summary, coefficients, page.aside(note)])


def _points(fit: Fit, mm: float) -> Html:
    marks = status_marks()
    table = page.table(
        [
            (tr("Point"), fit.pairs.id, None),
            (tr("Status"), [marks[status][1] for status in fit.status], None),
            (tr("Residual east (mm)"), fit.residuals.real * mm, 1),
            (tr("Residual north (mm)"), fit.residuals.imag * mm, 1),
            (tr("Remainder (mm)"), np.abs(fit.remainders) * mm, 1),
            (tr("Misfit (mm)"), np.abs(fit.misfits) * mm, 1),
            (tr("Test"), np.where(np.isinf(fit.test), np.nan, fit.test), 2),
        ],
        rows=np.lexsort((-np.nan_to_num(fit.test), ~fit.suspect)),
        marked=fit.suspect,
    )
    note = tr(
        "The worst first. The residual is the model's result minus the given coordinate, and the "
        "remainder is what is left of it after the distribution. The misfit is the distance from "
        "where the other sound points put this one. It is suspect if its test is above 1 and it "
        "exceeds the tolerance."
    )
    return page.join([table, page.aside(note)])


def _single(single: Pairs) -> Html:
    no_old, no_new = single.id[np.isnan(single.source)], single.id[np.isnan(single.target)]
    return page.bullets(
        text
        for ids, text in (
            (no_new, tr("No new coordinates: {ids}", ids=listing(no_new, 500))),
            (no_old, tr("No old coordinates: {ids}", ids=listing(no_old, 500))),
        )
        if len(ids)
    )
