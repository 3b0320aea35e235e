"""The report on rounds of angles."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import MGON, AngleUnit, format_angle
from ..geodesy.arrays import Ints
from ..geodesy.fieldwork.sets import Sets
from ..geodesy.messages import listing, tr
from ..geodesy.progress import Progress
from ..geodesy.survey import ANGLE_COLUMNS
from . import page
from .page import Html, Verdict

_LARGE_ERROR = 20 * MGON


def set_warnings(sets: Sets) -> list[str]:
    book, warnings = sets.pointings, []
    if sets.rejected.any():
        warnings.append(
            tr(
                "Readings that disagree with their sight were left out of the means, in rows "
                "{rows}.",
                rows=listing(np.sort(book.row[sets.rejected])),
            )
        )
    lost = sets.without_majority
    if lost.any():
        pairs = zip(sets.sights.station[lost], sets.sights.target[lost])
        warnings.append(
            tr(
                "The readings of {sights} have no majority, so the value is left blank. Switch "
                "the wrong row off (use = 0), or measure again.",
                sights=listing(f"{station} → {target}" for station, target in pairs),
            )
        )
    if len(sets.doubtful_turns):
        warnings.append(
            tr(
                "The circle was taken as moved from rows {rows} on. Only the backsight shows it: "
                "check that it was the same target.",
                rows=listing(book.row[sets.doubtful_turns]),
            )
        )
    large = np.fmax(np.abs(sets.collimation), np.abs(sets.index_error)) > _LARGE_ERROR
    if large.any():
        warnings.append(
            tr(
                "The faces differ greatly at {stations}. Check the readings and the instrument.",
                stations=listing(dict.fromkeys(book.station[_heads(sets)][large])),
            )
        )
    return warnings


def sets_report(sets: Sets, metres: float, progress: Progress) -> Html:
    unit = sets.pointings.main_unit()
    headline = tr(
        "{pointings} pointings were reduced to {sights} sights.",
        pointings=len(sets.pointings),
        sights=len(sets.sights),
    )
    level = Verdict.DOUBTFUL if progress.warnings else Verdict.GOOD
    advice = progress.warnings or [tr("All readings agree. Next, run the adjustment.")]
    return page.page(
        tr("Rounds of angles"),
        page.verdict(Verdict.BAD if sets.without_majority.any() else level, headline, advice),
        page.section(tr("Readings left out"), _rejected(sets, unit, metres)),
        page.section(
            tr("Setups"),
            _setups(sets, unit, metres),
            page.aside(
                tr(
                    "Standard deviations are those of one reading. They show the scatter only: "
                    "centring and refraction repeat from round to round."
                )
            ),
        ),
        page.section(tr("Means"), _means(sets, unit)),
        page.log_section(progress),
    )


def _heads(sets: Sets) -> Ints:
    return np.unique(sets.group, return_index=True)[1]


def _rejected(sets: Sets, unit: AngleUnit, metres: float) -> Html:
    book = sets.pointings
    columns: list[page.Column] = [
        (tr("Row"), book.row, str),
        (tr("Station"), book.station, None),
        (tr("Target"), book.target, None),
        (tr("Round"), sets.round, lambda number: str(number or "")),
        (tr("Face"), sets.face_two + 1, str),
    ]
    for name, means in sets.means.items():
        scale, label = (
            (unit.small, unit.small_label) if name in ANGLE_COLUMNS else (1e-3 / metres, "mm")
        )
        off = np.where(means.rejected, -means.residual / scale, np.nan)
        columns.append((tr("{column} off by [{unit}]", column=name, unit=label), off, 1))
    return page.table(columns, np.flatnonzero(sets.rejected))


def _setups(sets: Sets, unit: AngleUnit, metres: float) -> Html:
    heads, small = _heads(sets), unit.small_label
    length = np.fmax(sets.sd["slope_dist"], sets.sd["distance"]) * metres * 1000
    return page.table(
        [
            (tr("Station"), sets.pointings.station[heads], None),
            (tr("Pointings"), np.bincount(sets.group), str),
            (tr("Rounds"), np.maximum.reduceat(sets.round, heads), lambda n: str(n or "")),
            (tr("Collimation [{unit}]", unit=small), sets.collimation / unit.small, 2),
            (tr("Index error [{unit}]", unit=small), sets.index_error / unit.small, 2),
            (tr("sd direction [{unit}]", unit=small), sets.sd["direction"] / unit.small, 2),
            (tr("sd angle [{unit}]", unit=small), sets.sd["angle"] / unit.small, 2),
            (tr("sd zenith [{unit}]", unit=small), sets.sd["zenith"] / unit.small, 2),
            (tr("sd distance [mm]"), length, 2),
        ]
    )


def _means(sets: Sets, unit: AngleUnit) -> Html:
    def angle(value: float) -> str:
        return format_angle(value, unit, 5 if unit is AngleUnit.GON else None)

    sights = sets.sights
    return page.table(
        [
            (tr("Station"), sights.station, None),
            (tr("Backsight"), sights.backsight, None),
            (tr("Target"), sights.target, None),
            (tr("Pointings"), np.bincount(sets.sight), str),
            (tr("Direction"), sights.direction, angle),
            (tr("Angle"), sights.angle, angle),
            (tr("Azimuth"), sights.azimuth, angle),
            (tr("Zenith"), sights.zenith, angle),
            (tr("Slope distance"), sights.slope_dist, 4),
            (tr("Distance"), sights.distance, 4),
        ],
        marked=np.bincount(sets.sight, sets.rejected) > 0,
    )
