"""trigpoint:orthogonalsurvey"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..computations import settings as s
from ..formats.offset_table import OFFSET_COLUMNS, read_offsets
from ..geodesy.angles import MGON
from ..geodesy.arrays import Bools, group_any, select
from ..geodesy.inheritance import inherited_text
from ..geodesy.messages import SurveyError, later, listing, tr
from ..geodesy.orthogonal.book import OffsetBook
from ..geodesy.orthogonal.placing import Precision
from ..geodesy.orthogonal.scale import grid_scale
from ..geodesy.orthogonal.survey import OrthogonalSurvey, compute_survey
from ..geodesy.survey import Points
from ..layers import parameters as p
from ..layers.job import Job
from ..layers.orthogonal_layers import write_survey
from ..reports.orthogonal import orthogonal_report
from .base import Group, SurveyAlgorithm

_RIGHT_ANGLE_SD = 20 * MGON  # a prism or a mirror, used with care


class OrthogonalSurveyAlgorithm(SurveyAlgorithm):
    ID = "orthogonalsurvey"
    TITLE = later("Orthogonal survey (abscissa and offset)")
    GROUP = Group.POINTS
    TAGS = later("offset,abscissa,chainage,baseline,tape,measuring line,setting out,detail")
    HELP = later(
        "Computes points from abscissae and offsets on measuring lines, or the other way round "
        "for setting out, and checks line lengths, diagonals and fronts.\n\n"
        "Observations: `start` and `end` name the line, and `point`, `abscissa` and `offset` place "
        "a point on it. An offset is positive to the right. A row for the end point gives the "
        "line's measured length. Lines may hang on other lines, in any order.\n\n"
        "A row with `start`, `end` and `distance` is a taped check.\n\n"
        "To set out a known point, leave its abscissa and offset blank. To set out all points "
        "from one line, name the line's ends instead of giving a table."
    )

    def declare(self) -> list[Any]:
        return [
            s.POINTS,
            p.source("OBSERVATIONS", tr("Abscissae and offsets"), optional=True),
            p.text("LINE", tr("Set out all points from this line (start, end)")),
            p.number("TOLERANCE", tr("Tolerance of a check"), 0.03, least=0),
            *p.advanced(
                p.number("TOLERANCE_PPM", tr("Further tolerance, mm/km"), 200, least=0),
                p.source("DISTANCES", tr("Taped distances, if kept apart"), optional=True),
                p.number("SD_TAPE", tr("Standard deviation of a reading"), 0.005, least=0),
                p.number(
                    "SD_RIGHT_ANGLE",
                    tr("Standard deviation of a right angle, mgon or ″ (blank: 20 mgon)"),
                    least=0,
                ),
                s.ANGLE_UNIT,
            ),
            *p.advanced(s.REDUCTION, s.MEAN_HEIGHT, s.GEOID_HEIGHT),
            *s.TABLE_OPTIONS,
            p.sink("OUTPUT", tr("Points"), p.POINT),
            p.optional_sink("LINES", tr("Measuring lines"), p.LINE),
            p.optional_sink("OFFSETS", tr("Offsets"), p.LINE),
            p.optional_sink("CHECKS", tr("Checks"), p.LINE),
            p.report(),
            p.output_number("FAILED", tr("Checks beyond the tolerance")),
            p.undetermined(),
            p.output_number("SUSPECT", tr("Suspect points")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        points, unit = job.points(), job.angle_unit
        book = _read_book(job, points)
        right_angle = job.optional_number("SD_RIGHT_ANGLE")
        precision = Precision(
            job.number("SD_TAPE"),
            _RIGHT_ANGLE_SD if right_angle is None else right_angle * unit.small,
        )
        tolerance = job.number("TOLERANCE"), job.number("TOLERANCE_PPM")
        used = points.find(np.unique(np.r_[book.start, book.end].astype(str)))
        settings = s.read_settings(job, unit)
        scale = grid_scale(select(points, used[used >= 0]), job.plane, settings, job.progress)

        progress = job.progress.part(0.1, 0.5)
        survey = compute_survey(points, book, job.plane, precision, tolerance, scale, progress)
        _warn_of_failed_checks(job, survey)

        write_survey(job, survey, unit)
        job.report(lambda: orthogonal_report(survey, job.plane, job.progress))
        wanted = np.unique(survey.placing.target[book.measured])
        return {
            "FAILED": int(survey.checks.failed.sum()),
            "UNDETERMINED": int(np.isnan(survey.position[wanted]).sum()),
            "SUSPECT": int(((survey.verdict == "suspect") | _set_out_in_doubt(survey)).sum()),
        }


def _read_book(job: Job, points: Points) -> OffsetBook:
    if not job.given("OBSERVATIONS") and not job.given("LINE"):
        raise SurveyError(
            tr("Give a table of abscissae and offsets (OBSERVATIONS), or a line to set out from.")
        )
    book = OffsetBook.of([], [])
    if job.given("OBSERVATIONS"):
        book += read_offsets(job.columns("OBSERVATIONS", OFFSET_COLUMNS))
    if job.given("DISTANCES"):
        taped = job.observations("DISTANCES")
        lacking = taped.use & ~((taped.distance > 0) & (taped.station != taped.target))
        if lacking.any():
            place = taped.place(int(lacking.argmax()))
            raise SurveyError(tr("{place}: a distance between two points is needed.", place=place))
        columns = {"row": taped.row, "length": taped.distance, "use": taped.use}
        book += OffsetBook.of(taped.station, taped.target, taped.source, **columns)
    if job.given("LINE"):
        ends = job.ids("LINE")
        if len(ends) != 2 or ends[0] == ends[1]:
            raise SurveyError(tr("LINE needs two different ids with a comma between them."))
        names = dict.fromkeys([*points.id[points.placed], *book.point[book.measured]])
        wanted = [name for name in names if name not in ends] or ends[1:]
        book += OffsetBook.of(ends[:1] * len(wanted), ends[1:] * len(wanted), "LINE", point=wanted)
    return book


def _warn_of_failed_checks(job: Job, survey: OrthogonalSurvey) -> None:
    checks, ids, failed = survey.checks, survey.placing.points.id, survey.checks.failed
    if failed.any():
        names = (
            f"{ids[a] if a == b else f'{ids[a]}–{ids[b]}'} ({size:+.3f})"
            for a, b, size in zip(
                checks.start[failed], checks.end[failed], checks.difference[failed]
            )
        )
        job.progress.warn(tr("These checks exceed the tolerance: {checks}.", checks=listing(names)))
    if survey.failing.any():
        job.progress.warn(
            tr("Do not rely on these points yet: {ids}.", ids=listing(ids[survey.failing]))
        )
    if survey.inherited.heirs.any():
        job.progress.warn(
            inherited_text(ids[survey.inherited.sources], ids[survey.inherited.heirs])
        )
    if (in_doubt := _set_out_in_doubt(survey)).any():
        job.progress.warn(
            tr(
                "Do not set out these points yet, since they or an end of their line are suspect: "
                "{ids}.",
                ids=listing(ids[in_doubt]),
            )
        )


def _set_out_in_doubt(survey: OrthogonalSurvey) -> Bools:
    placing = survey.placing
    rows = placing.book.set_out & survey.suspect_rows
    return group_any(placing.target, rows, len(placing.points))
