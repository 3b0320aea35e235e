"""A field book typed as a table: observations, points, or a workbook with a sheet of each."""

from __future__ import annotations

from ...geodesy.angles import AngleUnit
from ...geodesy.messages import SurveyError, tr
from ...geodesy.progress import Progress
from ...geodesy.survey import Observations, Points
from ..columns import OBSERVATION_COLUMNS, POINT_COLUMNS, Aliases
from ..further_columns import without_zero_distances
from ..observation_table import read_observations
from ..point_table import XYOrder, read_points
from ..table import Columns
from ..table_files import is_workbook, parse_table
from .fieldbook import FieldBook


def read_tables(
    data: bytes, name: str, unit: AngleUnit, xy_order: XYOrder, metres: float, progress: Progress
) -> FieldBook:
    def columns(aliases: Aliases) -> Columns:
        return Columns(parse_table(data, name, aliases, progress), aliases, progress, None, metres)

    observations, points = Observations.of([], [], name), Points.of()
    found, failure = None, None
    try:
        found = columns(OBSERVATION_COLUMNS)
    except SurveyError as error:  # it may yet be a table of points
        failure = error
    if found is not None and "station" in found and "target" in found:
        observations = read_observations(found, unit, carry_heights=True)
        observations = without_zero_distances(observations, progress)
    if not len(observations) or is_workbook(data):
        try:
            found = columns(POINT_COLUMNS)
        except SurveyError as error:
            found, failure = None, failure or error
        if found is not None and "id" in found and any(c in found for c in ("east", "x", "height")):
            points = read_points(found, xy_order)
    if not len(observations) and not len(points):
        message = tr(
            "{source} is not a field book that can be read: Leica GSI, Sokkia SDR, RW5, M5, Nikon "
            "RAW, or a table whose header names station and target, or id, east and north.",
            source=name,
        )
        raise SurveyError(f"{message} {failure or ''}".strip())
    return FieldBook(name, tr("Table"), points, observations)
