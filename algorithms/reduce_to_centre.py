"""Observations from and to eccentric points, as if made between the centres."""

from __future__ import annotations

from typing import Any

from ..computations import settings as s
from ..formats.further_columns import (
    ECCENTRIC_COLUMNS,
    read_eccentricities,
    without_zero_distances,
)
from ..formats.observation_table import read_observations
from ..geodesy.angles import radians_per_small_unit
from ..geodesy.fieldwork.centring import from_sighted_centres, reduce_to_centre
from ..geodesy.messages import SurveyError, later, listing, tr
from ..layers import parameters as p
from ..layers.job import Job
from ..reports.centring import centring_report
from ..results.fieldbook import observation_list
from .base import Group, SurveyAlgorithm


class ReduceToCentre(SurveyAlgorithm):
    ID = "reducetocentre"
    TITLE = later("Reduce to centre")
    GROUP = Group.FIELDWORK
    TAGS = later("eccentric,satellite station,centring,offset,tower")
    HELP = later(
        "Turns directions, distances and zeniths measured beside a point into those of the point "
        "itself.\n\n"
        "If you sighted the centre from the eccentric point, name the pair, as in E1=Tower. "
        "Otherwise add columns to the observations: `e_station` and `r_centre`, the distance and "
        "the circle reading from the instrument to the centre; `e_target` and `a_target`, the "
        "distance from the target to its centre and the angle there, clockwise from the "
        "station.\n\n"
        "A sight without a distance takes its length from a column `centre_dist`, from another "
        "row of the same line, or from the points. Approximate coordinates are enough."
    )

    def declare(self) -> list[Any]:
        return [
            s.OBSERVATIONS,
            p.text("CENTRES", tr("Eccentric points and their centres, as in E1=Tower")),
            s.OPTIONAL_POINTS,
            s.ANGLE_UNIT,
            *s.TABLE_OPTIONS,
            p.sink("OUTPUT", tr("Centred observations"), p.TABLE),
            p.report(),
            p.output_number("REDUCED", tr("Rows reduced")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        columns = job.columns("OBSERVATIONS", ECCENTRIC_COLUMNS)
        book = read_observations(columns, job.angle_unit, log=False)
        book = without_zero_distances(book, job.progress)
        elements = read_eccentricities(columns, book)
        columns.log()
        centres = job.name_pairs("CENTRES")
        unknown = sorted(centres.keys() - set(book.station.tolist()))
        if unknown:
            raise SurveyError(
                tr(
                    "CENTRES: {ids} is not a station in {source}. Write the eccentric point first.",
                    ids=listing(unknown),
                    source=book.source,
                )
            )
        if centres:
            book, elements, unlevelled = from_sighted_centres(book, elements, centres)
            if unlevelled:
                job.progress.warn(
                    tr(
                        "The sight to the centre has no zenith at {ids}. Both marks were taken to "
                        "be at one height.",
                        ids=listing(unlevelled),
                    )
                )
        job.progress.step(0.4)
        centred = reduce_to_centre(book, elements, job.points())
        if not centred.reduced.any():
            raise SurveyError(
                tr(
                    "{source} has no eccentric sight. Name the eccentric points (CENTRES), or add "
                    "the columns e_station and r_centre, or e_target and a_target.",
                    source=book.source,
                )
            )
        corrections = {
            "corr_dir": (centred.turn / radians_per_small_unit(book.unit)).round(6),
            "corr_dist": centred.stretch.round(7),
        }
        job.outputs.layer("OUTPUT", observation_list(centred.book, corrections))
        job.report(lambda: centring_report(book, elements, centred, job.plane, job.progress))
        return {"REDUCED": int(centred.reduced.sum())}
