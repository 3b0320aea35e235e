"""Hammer's tape-and-aneroid profiles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..computations import settings as s
from ..formats.aneroid_table import LEG_COLUMNS, pressure_unit, read_legs
from ..geodesy.arrays import Floats
from ..geodesy.mapping.aneroid import (
    Profile,
    check_crossing_count,
    contour_crossings,
    reduce_profile,
)
from ..geodesy.messages import later, listing, quoted, tr
from ..layers import parameters as p
from ..layers import shapes, styling
from ..layers.crs import plane_of
from ..layers.job import Job
from ..layers.profile_ties import read_ties
from ..reports.aneroid import aneroid_report
from ..reports.palette import BLUE, ORANGE
from .base import Group, SurveyAlgorithm

# Metres per hPa or per mm of mercury, from a cold coast to a warm mountain.
_USUAL_STEPS = (6.5, 20.0)


class AneroidProfile(SurveyAlgorithm):
    ID = "aneroidprofile"
    TITLE = later("Tape-and-aneroid profiles")
    GROUP = Group.MAPPING
    TAGS = later("profile,aneroid,barometer,pressure,tape,contour,height,Hammer")
    HELP = later(
        "Turns slope lengths and pressure differences between two points of known height into "
        "heights and chainages, and finds where the contours cross (Hammer 1900).\n\n"
        "The table has a row per leg, in the order walked, with `slope_dist` and `d_pressure`. "
        "Pressure falls uphill, so a climb is negative. `station` and `target` name the points, "
        "and `profile` tells several profiles apart.\n\n"
        "For one profile, give the height difference or the end heights. For several, the end "
        "heights come from the points, or from the lines' `h_start` and `h_end` or their Z.\n\n"
        "With a line, drawn from the start to the end, the points and crossings are placed along "
        "it. Several lines need a `profile` field."
    )

    def declare(self) -> list[Any]:
        return [
            s.OBSERVATIONS,
            p.number("HEIGHT_DIFFERENCE", tr("Height difference, end minus start")),
            p.number("START_HEIGHT", tr("Height of the start")),
            p.number("END_HEIGHT", tr("Height of the end")),
            p.source("LINES", tr("Lines on the map"), p.LINE, optional=True),
            s.OPTIONAL_POINTS,
            p.number("INTERVAL", tr("Contour interval"), 5, least=0.001),
            *p.advanced(
                p.number("MAPPED_LENGTH", tr("Length on the map, without a line"), least=0.001),
                p.number("HEIGHT_STEP", tr("Height step (blank: from the ends)"), least=1e-6),
                p.number("MAX_MISFIT", tr("Warn of a misfit above (% of the length)"), 3, least=0),
            ),
            *s.TABLE_OPTIONS,
            p.sink("OUTPUT", tr("Profile points"), p.POINT),
            p.optional_sink("CROSSINGS", tr("Contour crossings"), p.POINT),
            p.report(),
            p.output_number("STEP", tr("Height step of the first profile")),
            p.output_number("LENGTH", tr("Measured horizontal length of all profiles")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        crs = job.crs_shared_with_points("LINES") if job.given("LINES") else job.crs
        plane = plane_of(crs)
        plane.require_one_unit()
        points = job.points(plane=plane)
        columns = job.columns("OBSERVATIONS", LEG_COLUMNS, plane)
        measured = read_legs(columns, set(points.id[~np.isnan(points.height)]))
        ties = read_ties(job, measured, points, plane)

        step, interval = job.optional_number("HEIGHT_STEP"), job.number("INTERVAL")
        profiles: list[Profile] = []
        crossings, count = [], 0
        for legs, own in zip(measured, ties):
            job.progress.step(0.6 * len(profiles) / len(measured))
            profiles.append(reduce_profile(legs, own, step))
            crossings.append(contour_crossings(profiles[-1], interval))
            count += len(crossings[-1][0])
            check_crossing_count(count)
            _warn(job, profiles[-1], plane.metres / pressure_unit(columns))
        floating = [quoted(f.legs.name) for f in profiles if math.isnan(f.ties.start_height)]
        if floating:
            job.progress.note(
                tr(
                    "Heights and contours count from 0 at the start, whose height is not given, "
                    "in profile {names}.",
                    names=listing(floating),
                )
            )

        def by_leg(values: Sequence[Floats]) -> Floats:
            return np.concatenate([np.r_[np.nan, own] for own in values])

        details = {
            "id": np.concatenate([f.legs.point for f in profiles]),
            "slope_dist": by_leg([f.legs.slope_dist for f in profiles]),
            "d_pressure": by_leg([f.legs.d_pressure for f in profiles]),
            "rise": by_leg([f.rise for f in profiles]),
            "distance": by_leg([f.distance for f in profiles]),
            "step": np.concatenate([np.full(len(f.height), f.step) for f in profiles]),
        }
        stations = [(f.chainage, f.height) for f in profiles]
        _write(job, "OUTPUT", profiles, stations, details, crs, _point_style)
        names = [
            f"{f.legs.name}/{i + 1}" for f, c in zip(profiles, crossings) for i in range(len(c[0]))
        ]
        ids = {"id": np.array(names, dtype=object)}
        _write(job, "CROSSINGS", profiles, crossings, ids, crs, _crossing_style)
        job.report(lambda: aneroid_report(profiles, crossings, plane, job.progress))
        return {"STEP": profiles[0].step, "LENGTH": float(np.nansum(details["distance"]))}


def _warn(job: Job, profile: Profile, to_metres_per_unit: float) -> None:
    name, step = quoted(profile.legs.name), profile.step * to_metres_per_unit
    pressure = profile.legs.d_pressure
    if step < 0:
        job.progress.warn(
            tr(
                "Profile {name}: the pressure rises with the height, but it falls uphill. The "
                "height difference is trusted, and the signs of d_pressure are taken as reversed.",
                name=name,
            )
        )
    if not _USUAL_STEPS[0] <= abs(step) <= _USUAL_STEPS[1]:
        job.progress.warn(
            tr(
                "Profile {name}: the height step is {step:.2f}, where air gives about 8 m per hPa "
                "or 11 m per mm. Check the end heights and the pressure differences.",
                name=name,
                step=abs(profile.step),
            )
        )
    if (
        not job.given("HEIGHT_STEP")
        and abs(pressure.sum()) < np.ptp(np.r_[0, pressure.cumsum()]) / 4
    ):
        job.progress.warn(
            tr(
                "Profile {name}: its ends differ little in height compared with the ground "
                "between them, so the height step is uncertain. State it (HEIGHT_STEP).",
                name=name,
            )
        )
    limit = job.number("MAX_MISFIT") / 100
    if abs(profile.misfit) > limit * profile.ties.length:
        job.progress.warn(
            tr(
                "Profile {name} measures {measured:.1f}, and {mapped:.1f} on the map. The misfit "
                "is spread over the legs, but look for a missing leg or a miscounted tape.",
                name=name,
                measured=profile.distance.sum(),
                mapped=profile.ties.length,
            )
        )
    if abs(profile.height_misfit) > limit * np.abs(profile.rise).sum():
        job.progress.warn(
            tr(
                "Profile {name} misses the height of its end by {misfit:+.1f}. That is spread "
                "over the legs, but check the height step and the end heights.",
                name=name,
                misfit=profile.height_misfit,
            )
        )


def _write(
    job: Job,
    name: str,
    profiles: Sequence[Profile],
    places: Sequence[tuple[Floats, Floats]],
    details: dict[str, Any],
    crs: Any,
    style: styling.Style,
) -> None:
    """Points with Z. Those of a profile that does not lie on the map have no geometry."""
    chainage, height = np.concatenate(places, axis=1)
    east, north = np.concatenate([f.place(own[0]) for f, own in zip(profiles, places)], axis=1)
    names = np.array([f.legs.name for f in profiles], dtype=object)
    columns = {
        "profile": np.repeat(names, [len(own[0]) for own in places]),
        "id": details["id"],
        "east": east,
        "north": north,
        "chainage": chainage,
        "height": height,
        **details,
    }
    job.outputs.layer(name, columns, shapes.points(east, north, height), crs, style)


def _point_style(layer: Any) -> None:
    styling.draw(layer, styling.marker(BLUE))
    styling.label(layer, """concat("id", ': ', format_number("height", 1))""", size=8)


def _crossing_style(layer: Any) -> None:
    styling.draw(layer, styling.marker(ORANGE, "diamond", 2.4))
    styling.label(layer, 'round("height", 3)', ORANGE, 7)
