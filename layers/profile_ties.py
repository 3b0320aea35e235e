"""What ties profiles to the map: end heights, mapped lengths and lines, from wherever given."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFeatureRequest, QgsWkbTypes

from ..formats.columns import Aliases
from ..formats.table import Columns
from ..geodesy.arrays import Floats
from ..geodesy.mapping.aneroid import Legs, Ties, line_chainage
from ..geodesy.messages import SurveyError, listing, quoted, tr
from ..geodesy.plane import Plane
from ..geodesy.survey import Points
from .job import Job
from .sources import ALL_FEATURES, attribute_table

_LINE_COLUMNS: Aliases = {
    "profile": "profil profile_id line linie id name nummer nr",
    "h_start": "start_height height_start anfangshöhe",
    "h_end": "end_height height_end endhöhe",
}
_FOR_ONE_PROFILE = ("HEIGHT_DIFFERENCE", "START_HEIGHT", "END_HEIGHT", "MAPPED_LENGTH")
_SAME_HEIGHT = 0.0051


@dataclass(frozen=True)
class _Line:
    name: str
    vertices: Floats  # [vertex, east/north/Z]
    heights: tuple[float, float]  # at the profile's start and end, from the fields


def read_ties(job: Job, profiles: list[Legs], points: Points, plane: Plane) -> list[Ties]:
    stated = [name for name in _FOR_ONE_PROFILE if job.given(name)]
    if stated and len(profiles) > 1:
        raise SurveyError(
            tr(
                "{names} can serve one profile only, and {source} holds {count}: the second "
                "begins in row {row}. If that is meant, give the end heights with the points or "
                "the lines.",
                names=listing(stated),
                source=profiles[1].source,
                count=len(profiles),
                row=profiles[1].row[0],
            )
        )
    ties = []
    for legs, line in zip(profiles, _matching_lines(job, profiles, plane)):
        job.progress.check()
        ties.append(_ties(job, legs, line, points))
    return ties


def _ties(job: Job, legs: Legs, line: _Line | None, points: Points) -> Ties:
    found = points.find(legs.point)
    known = np.full((len(found), 3), np.nan)
    for axis, values in enumerate((points.east, points.north, points.height)):
        known[found >= 0, axis] = values[found[found >= 0]]
    if np.isfinite(known[1:-1, 2]).any():
        job.progress.warn(
            tr(
                "Profile {name}: the known heights of {ids} are not used. To use one, start a new "
                "profile there.",
                name=quoted(legs.name),
                ids=listing(legs.point[1:-1][np.isfinite(known[1:-1, 2])]),
            )
        )
    ends = known[[0, -1]]
    vertices = ends if line is None else _from_start_to_end(job, legs, line.vertices, ends)
    sources = [[_number(job, "START_HEIGHT"), _number(job, "END_HEIGHT")], ends[:, 2]]
    drawn = vertices[[0, -1], 2]
    if line is not None:
        sources += [line.heights, drawn if drawn.any() else [math.nan] * 2]  # Z = 0 says nothing
    start, end = (next((h for h in own if not math.isnan(h)), math.nan) for own in zip(*sources))
    rise = _number(job, "HEIGHT_DIFFERENCE")
    if abs(end - start - rise) > _SAME_HEIGHT:
        raise SurveyError(
            tr(
                "The height difference is given as {given:.2f}, but the ends lie at {start:.2f} "
                "and {end:.2f}. Leave one of them out.",
                given=rise,
                start=start,
                end=end,
            )
        )
    rise = end - start if math.isnan(rise) else rise
    if (drawn[1] - drawn[0]) * rise < 0 and line is not None:
        job.progress.warn(
            tr(
                "Profile {name}: by its Z, the line is drawn from the end to the start. If so, "
                "reverse it.",
                name=quoted(legs.name),
            )
        )
    start = end - rise if math.isnan(start) else start
    length = float(line_chainage(vertices[:, :2])[-1])
    if not length > 0:  # no line, or a round trip between the points
        return Ties(start, rise, _number(job, "MAPPED_LENGTH"))
    if job.given("MAPPED_LENGTH"):
        raise SurveyError(
            tr("The line or the end points give the mapped length. Leave MAPPED_LENGTH blank.")
        )
    return Ties(start, rise, length, vertices[:, :2])


def _from_start_to_end(job: Job, legs: Legs, vertices: Floats, ends: Floats) -> Floats:
    """Turns a line that was drawn the other way, if the end points tell."""
    ahead, back = (np.nansum(np.hypot(*(vertices[i] - ends)[:, :2].T)) for i in ([0, -1], [-1, 0]))
    if min(ahead, back) > 0.03 * line_chainage(vertices[:, :2])[-1]:
        job.progress.warn(
            tr(
                "Profile {name}: the line does not end at the points {start} and {end}. The line "
                "is used.",
                name=quoted(legs.name),
                start=quoted(legs.point[0]),
                end=quoted(legs.point[-1]),
            )
        )
    if back < ahead:
        job.progress.note(
            tr("Profile {name}: the line runs from the end to the start.", name=quoted(legs.name))
        )
        return vertices[::-1]
    return vertices


def _matching_lines(job: Job, profiles: list[Legs], plane: Plane) -> list[_Line | None]:
    if not job.given("LINES"):
        return [None] * len(profiles)
    lines = _read_lines(job, plane)
    if len(lines) == len(profiles) == 1:
        return [lines[0]]
    by_name: dict[str, list[_Line]] = {}
    for line in lines:
        by_name.setdefault(line.name, []).append(line)
    unmatched = [quoted(legs.name) for legs in profiles if len(by_name.get(legs.name, ())) != 1]
    if unmatched:
        raise SurveyError(
            tr(
                "Each profile needs exactly one line with its name in the field profile, and "
                "these have none or several: {names}.",
                names=listing(unmatched),
            )
        )
    return [by_name[legs.name][0] for legs in profiles]


def _read_lines(job: Job, plane: Plane) -> list[_Line]:
    source = job.source("LINES")
    rows, ids, paths = [], [], []
    for feature in source.getFeatures(QgsFeatureRequest(), ALL_FEATURES):
        job.progress.check()
        geometry = feature.geometry()
        geometry.convertToStraightSegment(math.radians(0.1))
        if geometry.isMultipart() and geometry.constGet().partCount() > 1:
            geometry = geometry.mergeLines()
        is_line = geometry.type() == QgsWkbTypes.GeometryType.LineGeometry
        if not is_line or not geometry.length() > 0 or geometry.constGet().partCount() != 1:
            raise SurveyError(
                tr(
                    "{source}, row {row}: a profile's line must be one unbroken line.",
                    source=source.sourceName(),
                    row=feature.id(),
                )
            )
        rows.append(feature.attributes())
        ids.append(feature.id())
        paths.append(np.array([(v.x(), v.y(), v.z()) for v in geometry.vertices()]))
    table = attribute_table(source, ids, rows)
    columns = Columns(table, _LINE_COLUMNS, job.progress, metres=plane.metres)
    heights = zip(columns.lengths("h_start"), columns.lengths("h_end"))
    lines = [_Line(*line) for line in zip(columns.ids("profile"), paths, heights)]
    columns.log()
    return lines


def _number(job: Job, name: str) -> float:
    return job.number(name) if job.given(name) else math.nan
