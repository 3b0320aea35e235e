"""An instrument's file to points and observations."""

from __future__ import annotations

from typing import Any

from ..computations import fieldbook
from ..geodesy.messages import later, tr
from ..layers import parameters as p
from ..layers.job import Job
from ..layers.network_layers import write_points
from ..reports.fieldbook import fieldbook_report
from ..results.fieldbook import imported_observations, point_list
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
        return [
            p.input_file("INPUT", tr("Field book"), f"{tr('Field books')} ({_PATTERNS})"),
            *fieldbook.IMPORT_SETTINGS,
            p.sink("POINTS", tr("Points"), p.POINT),
            p.sink("OBSERVATIONS", tr("Observations"), p.TABLE),
            p.report(),
            p.output_number("NOT_UNDERSTOOD", tr("Records not understood")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        found = fieldbook.import_file(job, job.path("INPUT"))

        write_points(job, "POINTS", point_list(found.points, found.point_columns), job.crs)
        job.progress.step(0.7)
        job.outputs.layer("OBSERVATIONS", imported_observations(found))
        job.report(lambda: fieldbook_report(found, job.plane, job.progress))
        return {"NOT_UNDERSTOOD": found.not_understood_count}
