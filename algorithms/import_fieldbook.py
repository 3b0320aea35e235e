"""An instrument's file to points and observations."""

from __future__ import annotations

from typing import Any

from ..formats.fieldbooks.azimuths import Azimuths
from ..formats.fieldbooks.files import Options, read_fieldbook
from ..formats.fieldbooks.recorder import Settings
from ..geodesy.messages import later, tr
from ..geodesy.plane import FOOT, US_FOOT
from ..layers import parameters as p
from ..layers.crs import plane_of
from ..layers.job import Job
from ..layers.survey_layers import write_observations, write_points
from ..reports.fieldbook import fieldbook_report
from .base import Group, SurveyAlgorithm

_PATTERNS = (
    "*.gsi *.GSI *.sdr *.SDR *.rw5 *.RW5 *.m5 *.M5 *.raw *.RAW *.dat *.DAT *.txt *.csv *.xlsx"
)


class ImportFieldBook(SurveyAlgorithm):
    ID = "importfieldbook"
    TITLE = later("Import field book")
    GROUP = Group.FIELDWORK
    TAGS = later("total station,level,raw data,Leica,GSI,Sokkia,SDR,Carlson,RW5,Zeiss,M5,Nikon")
    HELP = later(
        "Reads the file of a total station or a digital level into points and observations.\n\n"
        "The format is told from the content: Leica GSI-8 and GSI-16, Sokkia SDR33 and SDR2x, "
        "Carlson/TDS RW5, Zeiss/Trimble M5, Nikon RAW, or a table with `station` and `target` or "
        "with `id`, `east` and `north`. Units come from the file. Lengths are written in metres, "
        "or in the unit of the CRS if you give one.\n\n"
        "Coordinates that were entered on the instrument become `fixed`, computed ones `new`. The "
        "report lists every record that was not understood. If you measured in two faces or in "
        "rounds, go on with “Reduce rounds of angles”."
    )

    def declare(self) -> list[Any]:
        feet = [tr("As in the CRS, else international"), tr("International"), tr("US survey")]
        return [
            p.input_file("INPUT", tr("Field book"), f"{tr('Field books')} ({_PATTERNS})"),
            p.crs("CRS", tr("CRS of the coordinates (blank: local, in metres)")),
            *p.advanced(
                p.text("RENAME", tr("Rename points, as in STN1=100, 1087=103")),
                p.flag(
                    "AZIMUTHS",
                    tr("Orient setups that no sight ties in as the instrument did"),
                    True,
                ),
                p.flag("KEEP_NORTH", tr("Take the whole survey's north from the instrument")),
                p.text("STATION_CODES", tr("Further GSI codes that mark a station")),
                p.choice("FOOT", tr("Foot, where the file does not say which"), feet),
                p.angle_unit(tr("Angle unit of a table (instrument files state their own)")),
                p.xy_order(),
            ),
            p.sink("POINTS", tr("Points"), p.POINT),
            p.sink("OBSERVATIONS", tr("Observations"), p.TABLE),
            p.report(),
            p.output_number("NOT_UNDERSTOOD", tr("Records not understood")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        crs = job.chosen_crs("CRS")
        plane = plane_of(crs)
        usual = plane.metres if plane.unit_label == "ft" else FOOT
        options = Options(
            plane,
            Settings((usual, FOOT, US_FOOT)[job.choice("FOOT")], tuple(job.ids("STATION_CODES"))),
            job.name_pairs("RENAME"),
            Azimuths.ALSO_FOR_NORTH if job.flag("KEEP_NORTH") else Azimuths(job.flag("AZIMUTHS")),
            job.angle_unit,
            job.xy_order,
        )
        found = read_fieldbook(job.path("INPUT"), options, job.progress.part(0.0, 0.6))
        book = found.observations
        job.progress.note(
            tr(
                "{source} ({format}): {observations} observations and {points} points.",
                source=found.name,
                format=found.format,
                observations=len(book),
                points=len(found.points),
            )
        )
        write_points(job, "POINTS", found.points, crs, found.point_columns)
        job.progress.step(0.7)
        write_observations(
            job, "OBSERVATIONS", book, {**found.observation_columns, "line": book.row}
        )
        job.report(lambda: fieldbook_report(found, plane, job.progress))
        return {"NOT_UNDERSTOOD": found.not_understood_count}
