"""How precise a value is, where the table does not say."""

from __future__ import annotations

import numpy as np

from ..angles import MGON, SECOND, AngleUnit
from ..arrays import Floats, Ints
from ..measurements import Kind, Measurements
from ..settings import Settings
from .faces import face_balance


def stated_or(stated: Floats, default: Floats) -> Floats:
    return np.where(np.isnan(stated), default, stated)


def default_sd_angle(units: Ints, settings: Settings) -> Floats:
    """Of one pointing, without centring: 1 mgon, or 3″ for rows in degrees."""
    if settings.sd_angle is not None:
        return np.full(len(units), settings.sd_angle)
    return np.where(units == AngleUnit.GON, MGON, 3 * SECOND)


def default_sd_distance(length: Floats, settings: Settings) -> Floats:
    """σ² = (constant + ppm·s)² + 2c², with the centring c at each end."""
    instrument = settings.sd_distance + settings.sd_ppm * 1e-6 * length
    return np.sqrt(instrument**2 + 2 * settings.sd_centring**2)


def default_sd_levelling(length: Floats, settings: Settings, metres: float) -> Floats:
    """It grows with the root of the line's length. A line without one counts as a kilometre."""
    return settings.sd_levelling * np.sqrt(np.where(length > 0, length * metres / 1000, 1.0))


def sd_of_angles(values: Measurements, settings: Settings) -> Floats:
    """The table's, else the default, without centring."""
    return stated_or(values.sd, default_sd_angle(values.unit, settings))


def standard_deviations(
    values: Measurements, sight: Floats, back: Floats, settings: Settings, metres: float
) -> Floats:
    """The table's, else the defaults. `sight` and `back` are the lengths to target and backsight.

    Centring c adds 2c²/s² to a direction, and 2c²·(1/s₁² + 1/s₂² − cos β/(s₁·s₂)) to an angle β.
    """
    lever = np.where(values.kind == Kind.ZENITH, 0.0, 1 / sight**2)
    angle = values.kind == Kind.ANGLE
    lever[angle] += (1 / back**2 - np.cos(values.value) / (sight * back))[angle]
    angular = np.sqrt(
        default_sd_angle(values.unit, settings) ** 2 + 2 * settings.sd_centring**2 * lever
    )
    length = np.where(values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST), values.value, values.length)
    default = np.select(
        [values.angular, values.kind == Kind.DH],
        [angular, default_sd_levelling(values.length, settings, metres)],
        default_sd_distance(length, settings),
    )
    return with_faces_alike(values, stated_or(values.sd, default))


def with_faces_alike(values: Measurements, sd: Floats) -> Floats:
    """`sd`, changed where a sight was read more often in one face than in the other."""
    if not values.face_two.any():
        return sd
    return sd / np.sqrt(face_balance(values.repeats, values.face_two, sd**-2.0))
