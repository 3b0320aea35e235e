"""The parameters of the stochastic model and the reductions, and the `Settings` made of them."""

from __future__ import annotations

import dataclasses
from typing import Any

from ..formats.correlation_table import CORRELATION_COLUMNS, read_correlations
from ..geodesy.angles import AngleUnit
from ..geodesy.messages import tr
from ..geodesy.network.building import build_network
from ..geodesy.network.correlations import correlate
from ..geodesy.network.marks import with_reference_marks
from ..geodesy.network.model import Network
from ..geodesy.network.result import Adjustment
from ..geodesy.settings import Dimension, Outliers, Reduction, Settings
from . import parameters as p
from .job import Job


def sd_angle() -> p.Parameter:
    return p.number(
        "SD_ANGLE", tr("Standard deviation of angles, mgon or ″ (blank: 1 mgon or 3″)"), least=0
    )


def sd_distance() -> p.Parameter:
    return p.number("SD_DISTANCE", tr("Standard deviation of distances"), 0.003, least=0)


def sd_centring() -> p.Parameter:
    return p.number("SD_CENTRING", tr("Standard deviation of centring, at each end"), 0, least=0)


def further_precision() -> list[p.Parameter]:
    return p.advanced(
        p.number("SD_PPM", tr("Further standard deviation of distances, mm/km"), 2, least=0),
        sd_centring(),
    )


def sd_levelling() -> p.Parameter:
    return p.number("SD_LEVELLING", tr("Standard deviation of levelling over 1 km"), 0.001, least=0)


def dimension() -> p.Parameter:
    options = [tr("Automatic"), tr("Heights"), tr("Plane"), tr("Spatial")]
    return p.choice("DIMENSION", tr("Dimension"), options)


def reductions(*only: str) -> list[p.Parameter]:
    """All of them, or `only` those of these names."""
    options = [
        tr("From the ground to the CRS, if it is projected"),
        tr("None (flat Earth)"),
        tr("Curvature and refraction only"),
    ]
    every = p.advanced(
        p.choice("REDUCTION", tr("Reduction"), options),
        p.number("MEAN_HEIGHT", tr("Height of points that have none, for the reduction")),
        p.number("GEOID_HEIGHT", tr("Height of the geoid above the ellipsoid"), 0),
        p.number("REFRACTION", tr("Coefficient of refraction"), 0.13, least=-10, most=10),
        p.flag("TRUE_AZIMUTHS", tr("Azimuths count from true north, not from grid north")),
    )
    return [parameter for parameter in every if not only or parameter.name() in only]


def variance(default: int = 0) -> p.Parameter:
    options = [tr("A posteriori (as achieved)"), tr("A priori (as stated)")]
    return p.choice("VARIANCE", tr("Variance for ellipses and tests"), options, default)


def outliers() -> p.Parameter:
    options = [tr("Flag them"), tr("Remove them one by one"), tr("Weight them down (robust)")]
    return p.choice("OUTLIERS", tr("Outliers"), options)


def confidence() -> p.Parameter:
    return p.number("CONFIDENCE", tr("Confidence level"), 0.95, least=0.5, most=0.9999)


def correlations() -> p.Parameter:
    return p.source("CORRELATIONS", tr("Correlations"), optional=True)


def inputs(points_optional: bool = False) -> list[p.Parameter]:
    """The two tables, and the precision that a user must state for them."""
    return [p.points(points_optional), p.observations(), p.angle_unit(), sd_angle(), sd_distance()]


def model_options() -> list[p.Parameter]:
    """What an adjustment and its export must both offer, for the two to give one result."""
    return [
        *further_precision(),
        *p.advanced(sd_levelling(), dimension(), variance(), confidence()),
        *reductions(),
    ]


def sigma0() -> p.Parameter:
    return p.output_number("SIGMA0", tr("sigma0, a posteriori over a priori"))


def dof() -> p.Parameter:
    return p.output_number("DOF", tr("Degrees of freedom"))


def fit_outputs() -> list[p.Parameter]:
    return [
        sigma0(),
        dof(),
        p.output_number("PASSED", tr("Passed the tests (1 or 0)")),
        p.undetermined(),
    ]


def fit_values(result: Adjustment) -> dict[str, Any]:
    """For `fit_outputs`."""
    return {
        "SIGMA0": result.sigma0,
        "DOF": result.dof,
        "PASSED": int(result.passed),
        "UNDETERMINED": len(result.undetermined),
    }


def read_network(job: Job) -> tuple[Network, Settings]:
    """From POINTS, OBSERVATIONS and, if it is given, CORRELATIONS."""
    points, book = job.points(), job.observations()
    settings = read_settings(job, book.main_unit())
    network = build_network(points, book, job.plane, settings, job.progress)
    if job.given("CORRELATIONS"):
        table = read_correlations(job.columns("CORRELATIONS", CORRELATION_COLUMNS))
        network = correlate(network, table)
    return with_reference_marks(network), settings


def read_settings(job: Job, unit: AngleUnit, **fixed: Any) -> Settings:
    """From whichever of these parameters the algorithm has. `unit` is that of the observations."""
    given: dict[str, Any] = {}
    for field in dataclasses.fields(Settings):
        name = field.name.upper()
        if job.given(name) and field.type in ("float", "float | None"):
            given[field.name] = job.number(name)
        elif job.given(name) and field.type == "bool":
            given[field.name] = job.flag(name)
    for name in ("sd_angle", "sd_levelling"):
        p.above_zero(name.upper(), given.get(name, 1))
    if "sd_angle" in given:
        given["sd_angle"] *= unit.small
    settings = Settings(
        dimension=Dimension(job.choice("DIMENSION")),
        reduction=Reduction(job.choice("REDUCTION")),
        a_priori=job.choice("VARIANCE") == 1,
        outliers=Outliers(job.choice("OUTLIERS")),
        **given,
    )
    p.above_zero("SD_DISTANCE", settings.sd_distance + settings.sd_ppm + settings.sd_centring)
    return dataclasses.replace(settings, **fixed)
