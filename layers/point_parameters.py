"""The parameters that resection, intersection and polar points share."""

from __future__ import annotations

from typing import Any

from ..formats.further_columns import SIDE_COLUMNS, read_sides
from ..formats.observation_table import read_observations
from ..formats.tape_table import TAPE_COLUMNS, read_tapes
from ..geodesy.angles import GON
from ..geodesy.messages import SurveyError, tr
from ..geodesy.points.crossing import Side
from ..geodesy.points.determination import Options, Survey, Task, determine
from ..geodesy.points.findings import announce
from . import network_parameters as n
from . import parameters as p
from .job import Job

LEAST_CUT = 10 * GON


def outliers() -> p.Parameter:
    options = [tr("Flag them"), tr("Remove those that can be told from the rest")]
    return p.choice("OUTLIERS", tr("Outliers"), options)


def drift() -> p.Parameter:
    return p.flag("DRIFT", tr("Spread the circle's drift between repeated sights to known points"))


def tapes() -> p.Parameter:
    return p.source("TAPES", tr("Taped distances, as checks"), optional=True)


def tape_options() -> list[p.Parameter]:
    return p.advanced(
        p.number("SD_TAPE", tr("Standard deviation of a taped check"), 0.01, least=0),
        p.number("TAPE_TOLERANCE", tr("Tolerance of a taped check (blank: by precision)"), least=0),
        p.picked_columns("TAPES", tr("Pick tape columns, as in station=A, distance=L")),
    )


def further_options() -> list[p.Parameter]:
    return [
        *n.further_precision(),
        *p.advanced(outliers(), n.confidence()),
        *n.reductions(),
        *p.advanced(p.ellipse_scale()),
        *p.table_options(),
    ]


def further_outputs() -> list[Any]:
    return [
        p.optional_sink("RESIDUALS", tr("Sights and residuals"), p.LINE, by_default=False),
        p.optional_sink("REJECTED", tr("Points not determined"), p.TABLE, by_default=False),
        p.report(),
        p.output_number("DETERMINED", tr("Points determined")),
        p.undetermined(),
        p.output_number("SUSPECT", tr("Points that fail a check")),
    ]


def compute_survey(job: Job, task: Task) -> Survey:
    """From whichever of these parameters the algorithm has. The findings go into the log."""
    points, columns = job.points(), job.columns("OBSERVATIONS", SIDE_COLUMNS)
    book = read_observations(columns, job.angle_unit, log=False)
    sides = read_sides(columns) if task is Task.INTERSECTION else None
    columns.log()
    unit, least_cut = book.main_unit(), job.optional_number("MIN_CUT")
    if least_cut is not None and least_cut * unit.radians > 100 * GON:
        raise SurveyError(tr("{name} must not exceed a right angle.", name="MIN_CUT"))
    options = Options(
        task,
        drift=job.flag("DRIFT"),
        side=Side(job.choice("SIDE")),
        sides=sides,
        least_cut=LEAST_CUT if least_cut is None else least_cut * unit.radians,
        tapes=read_tapes(job.columns("TAPES", TAPE_COLUMNS)) if job.given("TAPES") else None,
        sd_tape=job.optional_number("SD_TAPE") or 0.0,
        tape_tolerance=job.optional_number("TAPE_TOLERANCE"),
    )
    settings, progress = n.read_settings(job, unit), job.progress.part(0.1, 0.7)
    survey = determine(points, book, job.plane, settings, options, progress)
    announce(survey, job.progress)
    return survey
