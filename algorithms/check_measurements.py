"""Checks on the measurements alone: angle closures, levelling loops and double measurements."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..computations import settings as s
from ..formats.further_columns import DOUBLE_COLUMNS, without_zero_distances
from ..formats.observation_table import read_observations
from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import Bools, Texts, blanks, select, texts
from ..geodesy.fieldwork.closures import Closures, find_closures
from ..geodesy.fieldwork.doubles import Doubles, double_distances, double_heights
from ..geodesy.fieldwork.levelling_loops import LevellingLoops, find_loops
from ..geodesy.fieldwork.sets import Limits, reduce_sets
from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.plane import Plane
from ..geodesy.readings.precision import default_sd_angle
from ..geodesy.survey import Observations
from ..layers import parameters as p
from ..layers.job import Job
from ..reports.checks import check_warnings, checks_report, loop_warnings
from ..reports.sets import set_warnings
from .base import Group, SurveyAlgorithm


class CheckMeasurements(SurveyAlgorithm):
    ID = "checkmeasurements"
    TITLE = later("Check measurements")
    GROUP = Group.FIELDWORK
    TAGS = later("triangle,horizon,closure,misclosure,Ferrero,double measurements,precision")
    HELP = later(
        "Finds the checks that the measurements hold in themselves, and the precision that they "
        "show. No coordinates are needed.\n\n"
        "Every triangle with three measured corners and every closed horizon gets its misclosure, "
        "from `direction` or from `backsight` and `angle`. The triangles give Ferrero's error of "
        "an angle.\n\n"
        "Levelling lines (`dh`, with `length`) are joined into short loops, and each loop gets its "
        "misclosure.\n\n"
        "A line measured twice, in two rows or as `distance` and `distance2` (or `dh` and `dh2`), "
        "gives the precision per unit length. What exceeds three times its expected standard "
        "deviation is flagged."
    )

    def declare(self) -> list[Any]:
        return [
            s.OBSERVATIONS,
            s.ANGLE_UNIT,
            s.SD_ANGLE,
            s.SD_DISTANCE,
            *s.CENTRING,
            *p.advanced(s.SD_PPM, s.SD_LEVELLING, s.CRS, s.OBSERVATIONS_COLUMNS),
            p.sink("OUTPUT", tr("Closures"), p.TABLE),
            p.optional_sink("DOUBLES", tr("Double measurements"), p.TABLE),
            p.report(),
            p.output_number("TRIANGLES", tr("Triangles")),
            p.output_number("FERRERO", tr("Ferrero's error of an angle, in mgon or ″")),
            p.output_number("SD_DIFFERENCE", tr("Sd of the difference, per unit length")),
            p.output_number("SD_SINGLE", tr("Sd of one distance, per unit length")),
            p.output_number("SD_MEAN", tr("Sd of the mean of two, per unit length")),
            p.output_number("SUSPECTS", tr("Checks beyond their limit")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        columns = job.columns("OBSERVATIONS", DOUBLE_COLUMNS)
        book = read_observations(columns, job.angle_unit, log=False)
        book = without_zero_distances(book, job.progress)
        again = columns.lengths("distance2")[book.use], columns.lengths("dh2")[book.use]
        columns.log()
        book, unit, metres = select(book, book.use), book.main_unit(), job.plane.metres
        if not len(book):
            raise SurveyError(tr("{source}: every row is switched off.", source=book.source))
        settings = s.read_settings(job, unit)

        # Only gross disagreement is kept out of the means: the rest is what is to be shown.
        limits = Limits(30 * default_sd_angle(np.array([unit]), settings)[0], math.inf, metres)
        sets = reduce_sets(book, limits, job.progress.part(0.1, 0.4))
        closures = find_closures(book, sets.sights, settings, metres, job.progress.part(0.4, 0.6))
        loops = find_loops(book, again[1], settings, metres, job.progress.part(0.6, 0.8))
        distances = double_distances(book, again[0], settings)
        heights = double_heights(book, again[1], settings, metres)
        suspect = np.r_[closures.suspect, loops.suspect, distances.suspect, heights.suspect]
        if not len(suspect):
            raise SurveyError(
                tr(
                    "{source} holds nothing to check: no triangle with three measured corners, no "
                    "closed horizon, no levelling loop and no line measured twice.",
                    source=book.source,
                )
            )
        warnings = check_warnings(book, closures, distances, heights)
        for warning in set_warnings(sets) + warnings + loop_warnings(book, loops, job.plane):
            job.progress.warn(warning)

        job.outputs.layer("OUTPUT", _closures(closures, loops, unit, job.plane))
        job.outputs.layer("DOUBLES", _doubles(book, distances, heights))
        job.report(
            lambda: checks_report(
                book, closures, loops, distances, heights, job.plane, job.progress
            )
        )
        difference = distances.unit_difference
        return {
            "FERRERO": closures.ferrero / unit.small,
            "SD_DIFFERENCE": difference,
            "SD_SINGLE": difference / math.sqrt(2),
            "SD_MEAN": difference / 2,
            "TRIANGLES": int(closures.triangles.sum()),
            "SUSPECTS": int(suspect.sum()),
        }


def _status(suspect: Bools) -> Texts:
    return texts(["ok", "suspect"])[suspect.astype(int)]


def _closures(
    closures: Closures, loops: LevellingLoops, unit: AngleUnit, plane: Plane
) -> dict[str, Any]:
    """Those of angles in mgon or ″, then the levelling loops in the unit of length."""
    figures, count = len(closures.kind), len(loops.points)
    return {
        "kind": np.r_[closures.kind, texts(["levelling"] * count)],
        "points": np.r_[closures.points, loops.points],
        "angles": np.r_[closures.angles, np.zeros(count, dtype=np.int64)],
        "misclosure": np.r_[(closures.misclosure / unit.small).round(5), loops.misclosure.round(7)],
        "limit": np.r_[(3 * closures.sd / unit.small).round(5), (3 * loops.sd).round(7)],
        "unit": np.r_[unit.column(figures), texts([plane.unit_label] * count)],
        "status": _status(np.r_[closures.suspect, loops.suspect]),
        "length": np.r_[blanks(figures), loops.length.round(4)],
    }


def _doubles(book: Observations, distances: Doubles, heights: Doubles) -> dict[str, Any]:
    row, first, second, sd, suspect = (
        np.r_[getattr(distances, name), getattr(heights, name)]
        for name in ("row", "first", "second", "sd", "suspect")
    )
    return {
        "row": book.row[row],
        "station": book.station[row],
        "target": book.target[row],
        "kind": texts(["distance"] * len(distances.row) + ["dh"] * len(heights.row)),
        "first": first.round(7),
        "second": second.round(7),
        "mean": ((first + second) / 2).round(7),
        "difference": (first - second).round(7),
        "limit": (3 * sd).round(7),
        "status": _status(suspect),
    }
