"""How observations are weighted, reduced and tested."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum


class Dimension(IntEnum):
    AUTOMATIC = 0
    HEIGHTS = 1
    PLANE = 2
    SPATIAL = 3


class Reduction(IntEnum):
    TO_CRS = 0
    NONE = 1
    CURVATURE = 2


class Outliers(IntEnum):
    FLAG = 0
    REMOVE = 1
    ROBUST = 2


@dataclass(frozen=True)
class Settings:
    """Lengths are in the plane's unit and angles in radians."""

    sd_angle: float | None = None  # None: 1 mgon, or 3″ for rows in degrees
    sd_distance: float = 0.003
    sd_ppm: float = 2.0
    sd_centring: float = 0.0
    sd_zenith: float | None = None  # None: as other angles
    sd_heights: float = 0.0  # of measuring hi, and of ht
    sd_target: float | None = None  # of centring the target. None: as the instrument's
    prism_constant: float = 0.0  # added to every measured distance
    sd_levelling: float = 0.001  # over one kilometre
    dimension: Dimension = Dimension.AUTOMATIC
    reduction: Reduction = Reduction.TO_CRS
    refraction: float = 0.13
    mean_height: float | None = None  # for points whose height is not known
    geoid_height: float = 0.0
    true_azimuths: bool = False  # else azimuths are grid bearings
    a_priori: bool = False
    outliers: Outliers = Outliers.FLAG
    confidence: float = 0.95
    variance_components: bool = False
    estimate_scale: bool = False
    estimate_constant: bool = False
    planned: bool = False  # nothing is measured yet: the values only mark what will be

    @property
    def sd_target_centring(self) -> float:
        return self.sd_centring if self.sd_target is None else self.sd_target

    @property
    def sd_both_centrings(self) -> float:
        """Of the target's place against the instrument's, in any horizontal direction."""
        return math.hypot(self.sd_centring, self.sd_target_centring)
