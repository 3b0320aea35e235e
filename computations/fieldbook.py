"""Import field book, and Reduce rounds of angles."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..formats.fieldbooks.azimuths import Azimuths
from ..formats.fieldbooks.fieldbook import FieldBook
from ..formats.fieldbooks.files import Options, read_fieldbook
from ..formats.fieldbooks.recorder import Settings
from ..formats.further_columns import without_zero_distances
from ..geodesy.arrays import select
from ..geodesy.fieldwork.sets import Limits, Sets, reduce_sets, weighted
from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.plane import FOOT, US_FOOT
from ..geodesy.survey import SD_COLUMNS, Observations
from ..reports.sets import set_warnings
from . import settings as s
from .inputs import Inputs
from .setting import advanced, choice, crs, flag, number, text

IMPORT_SETTINGS = [
    crs("CRS", later("CRS of the coordinates (blank: local, in metres)")),
    *advanced(
        text("RENAME", later("Rename points, as in STN1=100, 1087=103")),
        flag("AZIMUTHS", later("Orient setups that no sight ties in as the instrument did"), True),
        flag("KEEP_NORTH", later("Take the whole survey's north from the instrument")),
        text("STATION_CODES", later("Further GSI codes that mark a station")),
        choice(
            "FOOT",
            later("Foot, where the file does not say which"),
            later("As in the CRS, else international"),
            later("International"),
            later("US survey"),
        ),
        replace(
            s.ANGLE_UNIT, label=later("Angle unit of a table (instrument files state their own)")
        ),
        s.XY_ORDER,
    ),
]
SET_SETTINGS = [
    s.OBSERVATIONS,
    s.ANGLE_UNIT,
    *advanced(
        number(
            "TOLERANCE_ANGLE",
            later("Tolerance of an angle reading, in mgon or ″ (blank: from the scatter)"),
            least=1e-6,
        ),
        number(
            "TOLERANCE_DISTANCE",
            later("Tolerance of a distance reading (blank: from the scatter)"),
            least=1e-9,
        ),
        flag("JOIN_SETUPS", later("Take successive setups on a station as rounds"), True),
        choice(
            "WEIGHTS",
            later("Standard deviations of the means"),
            later("Leave to the adjustment"),
            later("Write those achieved, with a lower limit"),
        ),
        s.CRS,
        s.OBSERVATIONS_COLUMNS,
    ),
]


def import_file(inputs: Inputs, path: str) -> FieldBook:
    plane = inputs.plane
    usual = plane.metres if plane.unit_label == "ft" else FOOT
    options = Options(
        plane,
        Settings((usual, FOOT, US_FOOT)[inputs.choice("FOOT")], tuple(inputs.ids("STATION_CODES"))),
        inputs.name_pairs("RENAME"),
        Azimuths.ALSO_FOR_NORTH if inputs.flag("KEEP_NORTH") else Azimuths(inputs.flag("AZIMUTHS")),
        inputs.angle_unit,
        inputs.xy_order,
    )
    found = read_fieldbook(path, options, inputs.progress.part(0.0, 0.6))
    plane.require_one_unit_for(found.points.height)
    book = found.observations
    inputs.progress.note(
        tr(
            "{source} ({format}): {observations} observations and {points} points.",
            source=found.name,
            format=found.format,
            observations=len(book),
            points=len(found.points),
        )
    )
    return found


def mean_sets(inputs: Inputs) -> tuple[Sets, Observations]:
    """The means, and the rows that are switched off."""
    book = without_zero_distances(inputs.observations(), inputs.progress)
    book = replace(book, use=book.use & book.holds(*SD_COLUMNS))
    if not book.use.any():
        raise SurveyError(
            tr("{source}: every row is switched off or holds no value.", source=book.source)
        )
    angle, metres = inputs.optional_number("TOLERANCE_ANGLE"), inputs.plane.metres
    limits = Limits(
        angle and angle * book.main_unit().small,
        inputs.optional_number("TOLERANCE_DISTANCE"),
        metres,
        inputs.flag("JOIN_SETUPS"),
    )
    sets = reduce_sets(select(book, book.use), limits, inputs.progress.part(0.2, 0.8))
    if inputs.choice("WEIGHTS"):
        sets = replace(sets, sights=weighted(sets, metres))
    for warning in set_warnings(sets):
        inputs.progress.warn(warning)
    return sets, select(book, ~book.use)


def set_figures(sets: Sets) -> dict[str, Any]:
    return {"SIGHTS": len(sets.sights), "REJECTED": int(sets.rejected.sum())}
