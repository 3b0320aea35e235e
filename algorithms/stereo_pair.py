"""trigpoint:stereopair"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..computations import settings as s
from ..computations.points import figures
from ..computations.setting import above_zero
from ..formats.plate_table import PLATE_COLUMNS, read_plates
from ..formats.values import parse_angle
from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import select
from ..geodesy.messages import SurveyError, later, listing, quoted, tr
from ..geodesy.points.determination import Options, Task, determine
from ..geodesy.points.findings import announce
from ..geodesy.points.stereo import Pair, as_observations, base_needed, depths, in_terms_of_plates
from ..geodesy.survey import Points, Role
from ..layers import parameters as p
from ..layers import point_layers as layers
from ..layers.job import Job
from ..reports.points import points_report
from ..reports.stereo import base_section
from ..results.points import point_table
from .base import Group, SurveyAlgorithm


class StereoPair(SurveyAlgorithm):
    ID = "stereopair"
    TITLE = later("Terrestrial stereo pair")
    GROUP = Group.MAPPING
    TAGS = later("stereo,photogrammetry,parallax,plate coordinates,phototheodolite,Pulfrich")
    HELP = later(
        "Turns the plate coordinates of two level photographs into points with heights and error "
        "ellipses.\n\n"
        "Plate coordinates: `id`, `x_left`, and `x_right` or `parallax` (left minus right). "
        "`z_left` and `z_right` give heights. All are in mm from the principal point, x to the "
        "right and z up, as on a print.\n\n"
        "Give the two camera stations as points, or only the length of the base for a local frame. "
        "In the normal case both axes are square to the base. Swing turns both to the right, and "
        "convergence turns the right one toward the left one.\n\n"
        "The report says which base a wanted depth error needs."
    )

    def declare(self) -> list[Any]:
        focal_length = p.number("FOCAL_LENGTH", tr("Focal length, mm"), least=0)
        focal_length.setFlags(focal_length.flags() & ~focal_length.Flag.FlagOptional)
        return [
            p.source("OBSERVATIONS", tr("Plate coordinates")),
            focal_length,
            p.source("POINTS", tr("Camera stations"), optional=True),
            p.text("LEFT", tr("Left station (blank: the first of two points)")),
            p.text("RIGHT", tr("Right station (blank: the other one)")),
            p.number("BASE", tr("Length of the base, if there are no stations"), least=0),
            s.ANGLE_UNIT,
            p.number("SWING", tr("Swing of the axes, to the right"), 0),
            p.number("CONVERGENCE", tr("Convergence of the axes"), 0),
            p.number("SD_PARALLAX", tr("Standard deviation of a parallax, mm"), 0.01, least=0),
            p.number("DEPTH_ERROR", tr("Wanted depth error (blank: depth/1000)"), least=0),
            *p.advanced(
                p.number("DEPTH", tr("Depth for that error (blank: the farthest point)"), least=0),
                p.number("HI_LEFT", tr("Height of the left lens above its station"), 0),
                p.number("HI_RIGHT", tr("Height of the right lens above its station"), 0),
                s.CONFIDENCE,
                s.ELLIPSE_SCALE,
            ),
            *p.advanced(s.REDUCTION, s.REFRACTION),
            *p.advanced(
                s.CRS,
                s.XY_ORDER,
                s.POINTS_COLUMNS,
                p.picked_columns("OBSERVATIONS", tr("Pick plate columns, as in x_left=X1")),
            ),
            p.sink("OUTPUT", tr("Stereo points"), p.POINT),
            p.ellipses(),
            *layers.further_outputs(),
            p.output_number("BASE_NEEDED", tr("Base for the wanted depth error")),
            *layers.finding_outputs(),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        unit = job.angle_unit
        stations = _stations(job)
        pair = _pair(job, stations, unit)
        book = as_observations(read_plates(job.columns("OBSERVATIONS", PLATE_COLUMNS)), pair, unit)

        settings, options = s.read_settings(job, unit), Options(Task.INTERSECTION)
        survey = determine(
            stations, book, job.plane, settings, options, job.progress.part(0.1, 0.7)
        )
        survey = replace(survey, result=in_terms_of_plates(survey.result))
        announce(survey, job.progress)
        depth, sd_depth, base = depths(survey.result, pair)
        reach = job.optional_number("DEPTH") or float(depth.max())
        error = job.optional_number("DEPTH_ERROR") or reach / 1000

        points = {**point_table(survey), "depth": depth, "sd_depth": sd_depth}
        points["base_need"] = base_needed(depth, error, pair)
        for idle in ("method", "cut", "d_east", "d_north", "d_height"):
            del points[idle]
        scale = layers.write_survey(job, survey, points)
        title = tr("Stereo pair: {source}", source=book.source)
        planning = base_section(pair, base, reach, error, job.plane, unit)
        job.report(lambda: points_report(title, survey, points, scale, job.progress, planning))
        needed = float(base_needed(np.array(reach), error, pair))
        return {**figures(survey), "BASE_NEEDED": needed}


def _stations(job: Job) -> Points:
    """The left and the right one, in this order."""
    left, right, base = job.text("LEFT"), job.text("RIGHT"), job.optional_number("BASE")
    if left and left == right:
        raise SurveyError(tr("LEFT and RIGHT name the same station."))
    if bool(base) == job.given("POINTS"):
        raise SurveyError(tr("Give either the camera stations (POINTS) or the base (BASE)."))
    if base:
        east, north = job.plane.offset(math.pi / 2, np.array([0.0, base]))
        job.progress.note(
            tr("Local frame: the left station is at 0, 0 and height 0, and the base runs east.")
        )
        names = [left or "left station", right or "right station"]
        return Points.of(names, east=east, north=north, height=[0.0, np.nan])
    points = job.points()
    placed = points.id[points.placed & (points.role != Role.NEW)].tolist()
    if len(placed) == 2 and not (left and right):
        left = left or next(name for name in placed if name != right)
        right = right or next(name for name in placed if name != left)
        job.progress.note(tr("Left station: {left}. Right: {right}.", left=left, right=right))
    for name, station in (("LEFT", left), ("RIGHT", right)):
        if station not in placed:
            raise SurveyError(
                tr(
                    "{name}: {value} is none of the known points ({ids}). Name the camera station.",
                    name=name,
                    value=quoted(station),
                    ids=listing(placed),
                )
            )
    stations = select(points, np.array([points.index[left], points.index[right]]))
    if np.ptp(stations.east) + np.ptp(stations.north) < 1e-6:
        raise SurveyError(tr("The two camera stations are at the same place."))
    return stations


def _pair(job: Job, stations: Points, unit: AngleUnit) -> Pair:
    for name in ("FOCAL_LENGTH", "SD_PARALLAX"):
        above_zero(name, job.number(name))
    swing, convergence = _angle(job, "SWING", unit), _angle(job, "CONVERGENCE", unit)
    if max(abs(swing), abs(swing - convergence)) >= math.pi / 2 - 1e-9:
        raise SurveyError(
            tr("SWING and CONVERGENCE must leave each axis within a right angle of the normal.")
        )
    return Pair(
        stations.id[0],
        stations.id[1],
        job.number("FOCAL_LENGTH"),
        job.number("SD_PARALLAX"),
        swing,
        convergence,
        job.number("HI_LEFT"),
        job.number("HI_RIGHT"),
    )


def _angle(job: Job, name: str, unit: AngleUnit) -> float:
    """365 gon is 35 gon to the left. With DMS the number is packed, as in the tables."""
    try:
        return math.remainder(parse_angle(job.number(name), unit)[0], 2 * math.pi)
    except ValueError as error:
        value = quoted(job.number(name))
        raise SurveyError(
            tr("{name}: {value} {cause}.", name=name, value=value, cause=error)
        ) from None
