"""The table of the settings that several tools share, and the `Settings` made of them."""

from __future__ import annotations

import dataclasses
from dataclasses import replace
from typing import Any

from ..geodesy.angles import AngleUnit
from ..geodesy.arrays import Floats
from ..geodesy.ellipses import enlargement
from ..geodesy.messages import later
from ..geodesy.settings import Dimension, Outliers, Reduction, Settings
from .inputs import Inputs
from .setting import above_zero, advanced, choice, crs, flag, number, optional, table, text

# The tables

POINTS = table("POINTS", later("Points"))
OPTIONAL_POINTS = replace(POINTS, required=False)
OBSERVATIONS = table("OBSERVATIONS", later("Observations"))
CORRELATIONS = table("CORRELATIONS", later("Correlations"), required=False)
ANGLE_UNIT = choice(
    "ANGLE_UNIT",
    later("Angle unit (a unit column overrides it)"),
    later("Gon"),
    later("Decimal degrees"),
    later("Degrees, minutes, seconds"),
)
CRS = crs("CRS", later("CRS of tables without geometry"))
XY_ORDER = choice(
    "XY_ORDER",
    later("Order of columns named x and y"),
    later("Not stated"),
    later("x is east"),
    later("x is north"),
)
POINTS_COLUMNS = text("POINTS_COLUMNS", later("Pick point columns, as in id=Name, east=Y"))
OBSERVATIONS_COLUMNS = text(
    "OBSERVATIONS_COLUMNS", later("Pick observation columns, as in station=Stn, direction=R1")
)
TABLE_OPTIONS = advanced(CRS, XY_ORDER, POINTS_COLUMNS, OBSERVATIONS_COLUMNS)

# Precision

SD_ANGLE = number(
    "SD_ANGLE", later("Standard deviation of angles, mgon or ″ (blank: 1 mgon or 3″)"), least=0
)
SD_DISTANCE = number(
    "SD_DISTANCE", later("Standard deviation of distances"), Settings.sd_distance, 0
)
SD_PPM = number(
    "SD_PPM", later("Further standard deviation of distances, mm/km"), Settings.sd_ppm, 0
)
SD_ZENITH = number(
    "SD_ZENITH", later("Standard deviation of zeniths, mgon or ″ (blank: as angles)"), least=0
)
# Dialogs suggest a total station on a tripod, and a prism on a hand-held pole.
SD_CENTRING = number(
    "SD_CENTRING",
    later("Standard deviation of centring the instrument"),
    Settings.sd_centring,
    0,
    suggested=0.001,
)
SD_TARGET = number(
    "SD_TARGET",
    later("Standard deviation of centring the target (blank: as the instrument)"),
    least=0,
    suggested=0.003,
)
SD_HEIGHTS = optional(
    number(
        "SD_HEIGHTS",
        later("Standard deviation of instrument and target heights"),
        Settings.sd_heights,
        0,
        suggested=0.002,
    )
)
PRISM_CONSTANT = optional(
    number(
        "PRISM_CONSTANT", later("Prism constant, to add to every distance"), Settings.prism_constant
    )
)
SD_LEVELLING = optional(
    number(
        "SD_LEVELLING", later("Standard deviation of levelling over 1 km"), Settings.sd_levelling, 0
    )
)
# Not under Advanced, since a dialog fills them in and they depend on the gear.
CENTRING = [SD_CENTRING, SD_TARGET]
SIGHT_PRECISION = [*CENTRING, SD_HEIGHTS, *advanced(SD_PPM, SD_ZENITH)]
# For every tool that computes coordinates from measured sights.
FURTHER_PRECISION = [*SIGHT_PRECISION, *advanced(PRISM_CONSTANT)]

# Reductions

REDUCTION = choice(
    "REDUCTION",
    later("Reduction"),
    later("From the ground to the CRS, if it is projected"),
    later("None (flat Earth)"),
    later("Curvature and refraction only"),
)
MEAN_HEIGHT = number("MEAN_HEIGHT", later("Height of points that have none, for the reduction"))
GEOID_HEIGHT = number(
    "GEOID_HEIGHT", later("Height of the geoid above the ellipsoid"), Settings.geoid_height
)
REFRACTION = number("REFRACTION", later("Coefficient of refraction"), Settings.refraction, -10, 10)
TRUE_AZIMUTHS = flag("TRUE_AZIMUTHS", later("Azimuths count from true north, not from grid north"))
REDUCTIONS = advanced(REDUCTION, MEAN_HEIGHT, GEOID_HEIGHT, REFRACTION, TRUE_AZIMUTHS)

# The adjustment and its tests

DIMENSION = choice(
    "DIMENSION",
    later("Dimension"),
    later("Automatic"),
    later("Heights"),
    later("Plane"),
    later("Spatial"),
)
VARIANCE = choice(
    "VARIANCE",
    later("Variance for ellipses and tests"),
    later("A posteriori (as achieved)"),
    later("A priori (as stated)"),
)
OUTLIERS = choice(
    "OUTLIERS",
    later("Outliers"),
    later("Flag them"),
    later("Remove them one by one"),
    later("Weight them down (robust)"),
)
CONFIDENCE = number("CONFIDENCE", later("Confidence level"), Settings.confidence, 0.5, 0.9999)
ELLIPSE_SCALE = number(
    "ELLIPSE_SCALE", later("Enlargement of ellipses (blank: fit the map)"), least=1e-6
)

# The field book, and the precision that a user must state for it.
FIELD_BOOK = [OBSERVATIONS, ANGLE_UNIT, SD_ANGLE, SD_DISTANCE]
# What an adjustment and its export must both offer, for the two to give one result.
MODEL_OPTIONS = [
    *FURTHER_PRECISION,
    *advanced(SD_LEVELLING, DIMENSION, VARIANCE, CONFIDENCE),
    *REDUCTIONS,
]


def read_settings(inputs: Inputs, unit: AngleUnit, **fixed: Any) -> Settings:
    """From whichever of these the tool has. `unit` is that of the observations."""
    given: dict[str, Any] = {}
    for field in dataclasses.fields(Settings):
        name = field.name.upper()
        if inputs.given(name) and field.type in ("float", "float | None"):
            given[field.name] = inputs.number(name)
        elif inputs.given(name) and field.type == "bool":
            given[field.name] = inputs.flag(name)
    for name in ("sd_angle", "sd_zenith", "sd_levelling"):
        above_zero(name.upper(), given.get(name, 1))
    for name in given.keys() & {"sd_angle", "sd_zenith"}:
        given[name] *= unit.small
    settings = Settings(
        dimension=Dimension(inputs.choice("DIMENSION")),
        reduction=Reduction(inputs.choice("REDUCTION")),
        a_priori=inputs.choice("VARIANCE") == 1,
        outliers=Outliers(inputs.choice("OUTLIERS")),
        **given,
    )
    above_zero("SD_DISTANCE", settings.sd_distance + settings.sd_ppm + settings.sd_both_centrings)
    return dataclasses.replace(settings, **fixed)


def ellipse_scale_for(inputs: Inputs, east: Floats, north: Floats, sizes: Floats) -> float:
    return inputs.optional_number("ELLIPSE_SCALE") or enlargement(east, north, sizes)
