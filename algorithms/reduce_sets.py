"""Two faces and several rounds to one row per sight."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..formats.further_columns import without_zero_distances
from ..geodesy.angles import radians_per_small_unit
from ..geodesy.arrays import select, texts
from ..geodesy.fieldwork.sets import Limits, Sets, as_observations, reduce_sets, weighted
from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.survey import ANGLE_COLUMNS, SD_COLUMNS
from ..layers import parameters as p
from ..layers.job import Job
from ..layers.survey_layers import unit_labels, write_observations
from ..reports.sets import set_warnings, sets_report
from .base import Group, SurveyAlgorithm

_SHORT = {"direction": "dir", "distance": "dist", "slope_dist": "slope"}


class ReduceSets(SurveyAlgorithm):
    ID = "reducesets"
    TITLE = later("Reduce rounds of angles")
    GROUP = Group.FIELDWORK
    TAGS = later("sets,rounds,two faces,mean,collimation,index error,station adjustment")
    HELP = later(
        "Takes the mean of two faces and of several rounds, for each setup and target.\n\n"
        "The observations need `station`, `target` and any of `direction`, `angle`, `zenith`, "
        "`slope_dist` and `distance`. A zenith beyond 200 gon marks face two. Rounds may be "
        "incomplete, and the circle may be moved between them.\n\n"
        "A reading that disagrees with the others is flagged and left out. The report gives the "
        "collimation and index errors and the standard deviations achieved. The result goes "
        "straight into the adjustment."
    )

    def declare(self) -> list[Any]:
        weights = [tr("Leave to the adjustment"), tr("Write those achieved, with a lower limit")]
        return [
            p.observations(),
            p.angle_unit(),
            *p.advanced(
                p.number(
                    "TOLERANCE_ANGLE",
                    tr("Tolerance of an angle reading, in mgon or ″ (blank: from the scatter)"),
                    least=1e-6,
                ),
                p.number(
                    "TOLERANCE_DISTANCE",
                    tr("Tolerance of a distance reading (blank: from the scatter)"),
                    least=1e-9,
                ),
                p.flag("JOIN_SETUPS", tr("Take successive setups on a station as rounds"), True),
                p.choice("WEIGHTS", tr("Standard deviations of the means"), weights),
                p.table_crs(),
                p.observation_columns(),
            ),
            p.sink("OUTPUT", tr("Mean observations"), p.TABLE),
            p.optional_sink("POINTINGS", tr("Pointings and their residuals"), p.TABLE, False),
            p.report(),
            p.output_number("SIGHTS", tr("Sights")),
            p.output_number("REJECTED", tr("Pointings with a reading left out")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        book = without_zero_distances(job.observations(), job.progress)
        book = replace(book, use=book.use & book.holds(*SD_COLUMNS))
        if not book.use.any():
            raise SurveyError(
                tr("{source}: every row is switched off or holds no value.", source=book.source)
            )
        angle, metres = job.optional_number("TOLERANCE_ANGLE"), job.plane.metres
        limits = Limits(
            angle and angle * book.main_unit().small,
            job.optional_number("TOLERANCE_DISTANCE"),
            metres,
            job.flag("JOIN_SETUPS"),
        )
        sets = reduce_sets(select(book, book.use), limits, job.progress.part(0.2, 0.8))
        if job.choice("WEIGHTS"):
            sets = replace(sets, sights=weighted(sets, metres))
        for warning in set_warnings(sets):
            job.progress.warn(warning)
        result, sight = as_observations(sets, select(book, ~book.use))
        extra = {name: values[sight] for name, values in _achieved(sets).items()}
        extra["status"][~result.use] = "unused"
        write_observations(job, "OUTPUT", result, extra)
        if job.outputs.wanted("POINTINGS"):
            job.outputs.layer("POINTINGS", _pointings(sets))
        job.report(lambda: sets_report(sets, metres, job.progress))
        return {"SIGHTS": len(sets.sights), "REJECTED": int(sets.rejected.sum())}


def _achieved(sets: Sets) -> dict[str, Any]:
    """Columns by sight, with one more entry for the rows that are no mean."""
    small, group = radians_per_small_unit(sets.sights.unit), sets.group[sets.first]
    numbers = {
        f"s_{_SHORT.get(name, name)}": sets.sd_of_mean(name)
        / (small if name in ANGLE_COLUMNS else 1)
        for name in sets.means
    }
    numbers["collim"] = sets.collimation[group] / small
    numbers["index_err"] = sets.index_error[group] / small
    rejected = np.bincount(sets.sight, sets.rejected).astype(int)
    status = np.where(sets.without_majority, "disagrees", np.where(rejected, "suspect", "ok"))
    return {
        "pointings": np.r_[np.bincount(sets.sight), 1],
        "rejected": np.r_[rejected, 0],
        **{k: np.r_[v, np.nan].round(7) for k, v in numbers.items() if not np.isnan(v).all()},
        "status": texts([*status.tolist(), "ok"]),
    }


def _pointings(sets: Sets) -> dict[str, Any]:
    book = sets.pointings
    small = radians_per_small_unit(book.unit)
    residuals = {
        f"v_{_SHORT.get(name, name)}": means.residual / (small if name in ANGLE_COLUMNS else 1)
        for name, means in sets.means.items()
        if not np.isnan(means.residual).all()
    }
    return {
        "row": book.row,
        "station": book.station,
        "target": book.target,
        "round": sets.round,
        "face": sets.face_two + 1,
        **{name: values.round(7) for name, values in residuals.items()},
        "unit": unit_labels(book.unit),
        "status": texts(["ok", "removed"])[sets.rejected.astype(int)],
    }
