"""The report of a reduction to centre."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import format_angle
from ..geodesy.fieldwork.centring import Centred, Eccentricities
from ..geodesy.messages import tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from ..geodesy.survey import Observations
from . import page
from .page import Html, Verdict


def centring_report(
    book: Observations, elements: Eccentricities, centred: Centred, plane: Plane, progress: Progress
) -> Html:
    unit = book.main_unit()

    def angle(value: float) -> str:
        return format_angle(value, unit)

    headline = tr(
        "{count} of {all} rows were reduced to the centre.",
        count=int(centred.reduced.sum()),
        all=len(book),
    )
    effect = tr(
        "On the shortest sight, 1 mm in the eccentricity is up to {effect:.1f} {unit} in the "
        "direction.",
        effect=0.001 / plane.metres / np.nanmin(centred.length) / unit.small,
        unit=unit.small_label,
    )
    advice = [*progress.warnings, effect, tr("Next, run the adjustment on the result.")]
    table = page.table(
        [
            (tr("Row"), book.row, str),
            (tr("Station"), book.station, None),
            (tr("Target"), book.target, None),
            (tr("Station off by"), elements.station, 3),
            (tr("Target off by"), elements.target, 3),
            (tr("Length"), centred.length, 3),
            (tr("Direction read"), book.direction, angle),
            (tr("Correction"), centred.turn, angle),
            (tr("Direction"), centred.book.direction, angle),
            (tr("Distance correction"), centred.stretch, 4),
        ],
        np.flatnonzero(centred.reduced),
    )
    return page.page(
        tr("Reduction to centre"),
        page.verdict(Verdict.DOUBTFUL if progress.warnings else Verdict.GOOD, headline, advice),
        page.section(tr("Sights"), table),
        page.log_section(progress),
    )
