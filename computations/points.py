"""Resection, intersection and polar points."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..formats.further_columns import SIDE_COLUMNS, read_sides
from ..formats.observation_table import read_observations
from ..formats.tape_table import TAPE_COLUMNS, read_tapes
from ..geodesy.angles import GON
from ..geodesy.arrays import Bools, Floats
from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.points.determination import Options, Survey, Task, determine
from ..geodesy.points.findings import announce
from ..geodesy.points.intersection import Side
from ..geodesy.settings import Outliers
from ..geodesy.survey import Points, Role
from ..results.columns import Table
from ..results.points import with_known_points
from . import settings as s
from .inputs import Inputs
from .setting import above_zero, advanced, choice, flag, number, optional, table, text

LEAST_CUT = 10 * GON

OUTLIERS = replace(
    s.OUTLIERS, options=(later("Flag them"), later("Remove those that can be told from the rest"))
)
DRIFT = flag("DRIFT", later("Spread the circle's drift between repeated sights to known points"))
TAPES = table("TAPES", later("Taped distances, as checks"), required=False)
_TAPE_OPTIONS = advanced(
    number("SD_TAPE", later("Standard deviation of a taped check"), Options.sd_tape, least=0),
    number("TAPE_TOLERANCE", later("Tolerance of a taped check (blank: by precision)"), least=0),
    text("TAPES_COLUMNS", later("Pick tape columns, as in station=A, distance=L")),
)
_CUT_OPTIONS = advanced(
    choice(
        "SIDE",
        later("Side of arc sections that state none"),
        later("Not stated"),
        later("Right"),
        later("Left"),
    ),
    number("MIN_CUT", later("Least good angle of cut (blank: 10 gon or 9°)"), least=0),
)
_FIRST = [s.POINTS, *s.FIELD_BOOK]
_LAST = [
    *s.FURTHER_PRECISION,
    *advanced(s.SD_LEVELLING, OUTLIERS, s.CONFIDENCE),
    *s.REDUCTIONS,
    *advanced(s.ELLIPSE_SCALE),
    *s.TABLE_OPTIONS,
]
_CONTROL = [
    optional(flag("KEEP_KNOWN", later("Add the known points to the result"))),
    *advanced(
        number(
            "SD_CONTROL",
            later("Standard deviation of known east and north, where none is stated"),
            least=0,
        ),
        number(
            "SD_CONTROL_HEIGHT",
            later("Standard deviation of known heights, where none is stated"),
            least=0,
        ),
    ),
]
_HELMERT = optional(
    flag("HELMERT", later("Fit each free station to its marks with a scale (Helmert)"))
)
SETTINGS = {
    Task.RESECTION: [*_FIRST, *_LAST, *_CONTROL, *advanced(_HELMERT)],
    Task.INTERSECTION: [*_FIRST, DRIFT, TAPES, *_CUT_OPTIONS, *_TAPE_OPTIONS, *_LAST, *_CONTROL],
    Task.POLAR: [*_FIRST, *advanced(DRIFT, TAPES), *_TAPE_OPTIONS, *_LAST, *_CONTROL],
}


def compute(inputs: Inputs, task: Task) -> Survey:
    """The findings go into the log."""
    points, columns = _control(inputs), inputs.columns("OBSERVATIONS", SIDE_COLUMNS)
    book = read_observations(columns, inputs.angle_unit, log=False)
    sides = read_sides(columns) if task is Task.INTERSECTION else None
    columns.log()
    unit, least_cut = book.main_unit(), inputs.optional_number("MIN_CUT")
    if least_cut is not None and least_cut * unit.radians > 100 * GON:
        raise SurveyError(tr("{name} must not exceed a right angle.", name="MIN_CUT"))
    options = Options(
        task,
        drift=inputs.flag("DRIFT"),
        side=Side(inputs.choice("SIDE")),
        sides=sides,
        least_cut=LEAST_CUT if least_cut is None else least_cut * unit.radians,
        tapes=read_tapes(inputs.columns("TAPES", TAPE_COLUMNS)) if inputs.given("TAPES") else None,
        sd_tape=inputs.optional_number("SD_TAPE") or 0.0,
        tape_tolerance=inputs.optional_number("TAPE_TOLERANCE"),
        helmert=inputs.flag("HELMERT"),
    )
    settings, progress = s.read_settings(inputs, unit), inputs.progress.part(0.1, 0.7)
    if options.helmert and settings.outliers != Outliers.FLAG:
        inputs.progress.note(
            tr("A Helmert fit removes no outliers. Switch a wrong sight off (use = 0).")
        )
    survey = determine(points, book, inputs.plane, settings, options, progress)
    announce(survey, inputs.progress)
    return survey


def _control(inputs: Inputs) -> Points:
    """The points, with the common standard deviations where they have none of their own."""
    points = inputs.points()
    placed = points.placed & (points.role != Role.NEW)
    levelled = ~np.isnan(points.height) & (points.height_role != Role.NEW)

    def filled(stated: Floats, known: Bools, name: str) -> Floats:
        common = inputs.optional_number(name)
        if not common:
            return stated
        return np.where(known & np.isnan(stated), above_zero(name, common), stated)

    return replace(
        points,
        sd_east=filled(points.sd_east, placed, "SD_CONTROL"),
        sd_north=filled(points.sd_north, placed, "SD_CONTROL"),
        sd_height=filled(points.sd_height, levelled, "SD_CONTROL_HEIGHT"),
    )


def output_table(inputs: Inputs, survey: Survey, found: Table) -> Table:
    return with_known_points(survey, found) if inputs.flag("KEEP_KNOWN") else found


def figures(survey: Survey) -> dict[str, Any]:
    points = survey.result.points
    return {
        "DETERMINED": int(points.found.sum()),
        "UNDETERMINED": int(points.lost.sum()),
        "SUSPECT": int((points.found & points.suspect).sum()),
        "MISTAKES": len(survey.review.findings),
    }


def title(survey: Survey) -> str:
    source = survey.result.network.source
    return {
        Task.RESECTION: tr("Resection: {source}", source=source),
        Task.INTERSECTION: tr("Intersection: {source}", source=source),
        Task.POLAR: tr("Polar points: {source}", source=source),
    }[survey.options.task]


def ellipse_scale(inputs: Inputs, survey: Survey, found: Table) -> float:
    """Known points that no sight reaches do not count for the size of the map."""
    points, values = survey.result.points, survey.result.network.measurements
    named = values.count_at_points(values.target >= 0, len(points.wanted)) > 0
    east, north, _ = points.coordinates[named].T
    return s.ellipse_scale_for(inputs, east, north, found["semi_major"])
