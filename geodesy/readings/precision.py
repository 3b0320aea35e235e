"""How precise a value is, where the table does not say."""

from __future__ import annotations

import math

import numpy as np

from ..angles import GON, MGON, SECOND, AngleUnit
from ..arrays import Floats, Ints
from ..measurements import Kind, Measurements
from ..settings import Settings
from .faces import face_balance

_STEEP = math.sin(5 * GON)


def stated_or(stated: Floats, default: Floats) -> Floats:
    return np.where(np.isnan(stated), default, stated)


def default_sd_angle(units: Ints, settings: Settings) -> Floats:
    """Of one pointing, without centring: 1 mgon, or 3″ for rows in degrees."""
    if settings.sd_angle is not None:
        return np.full(len(units), settings.sd_angle)
    return np.where(units == AngleUnit.GON, MGON, 3 * SECOND)


def default_sd_vertical_angle(units: Ints, settings: Settings) -> Floats:
    """Of one pointing, without the errors of setting up."""
    if settings.sd_zenith is not None:
        return np.full(len(units), settings.sd_zenith)
    return default_sd_angle(units, settings)


def default_sd_distance(length: Floats, settings: Settings) -> Floats:
    """σ² = (constant + ppm·s)² + c², where c holds the centring of both ends."""
    instrument = settings.sd_distance + settings.sd_ppm * 1e-6 * length
    return np.hypot(instrument, settings.sd_both_centrings)


def default_sd_slope(slope: Floats, zenith: Floats, settings: Settings) -> Floats:
    """Measuring hi and ht, each to h, adds 2h²·cos²z to the variance of a distance."""
    taping = 2 * (settings.sd_heights * np.nan_to_num(np.cos(zenith))) ** 2
    return np.sqrt(default_sd_distance(slope, settings) ** 2 + taping)


def default_sd_zenith(units: Ints, slope: Floats, zenith: Floats, settings: Settings) -> Floats:
    """σ² = pointing² + (2h²·sin²z + c²·cos²z)/s²: what the ends are off across the sight."""
    across = np.hypot(
        math.sqrt(2) * settings.sd_heights * np.sin(zenith),
        centring_of_zeniths(settings) * np.cos(zenith),
    )
    return np.hypot(default_sd_vertical_angle(units, settings), across / np.maximum(slope, 1e-6))


def centring_of_zeniths(settings: Settings) -> float:
    """Without an sd of hi and ht, a zenith has no error of setting up, as scripts expect."""
    return settings.sd_both_centrings if settings.sd_heights else 0.0


def default_sd_levelling(length: Floats, settings: Settings, metres: float) -> Floats:
    """It grows with the root of the line's length. A line without one counts as a kilometre."""
    return settings.sd_levelling * np.sqrt(np.where(length > 0, length * metres / 1000, 1.0))


def sd_of_angles(values: Measurements, settings: Settings) -> Floats:
    """The table's, else the default, without the errors of setting up."""
    return stated_or(values.sd, _sd_of_pointing(values, settings))


def standard_deviations(
    values: Measurements, sight: Floats, back: Floats, settings: Settings, metres: float
) -> Floats:
    """The table's, else the defaults.

    `sight` and `back` are the horizontal lengths to target and backsight.
    """
    length = np.where(values.of_kind(Kind.DISTANCE, Kind.SLOPE_DIST), values.value, values.length)
    sd = default_sd_distance(length, settings)

    i = values.kind <= Kind.AZIMUTH
    centring = _centring_of_angles(values, sight, back, settings)
    sd[i] = np.sqrt(_sd_of_pointing(values, settings) ** 2 + centring)[i]

    i = values.kind == Kind.ZENITH
    slope = stated_or(length[i], sight[i] / np.maximum(np.abs(np.sin(values.value[i])), 1e-9))
    sd[i] = default_sd_zenith(values.unit[i], slope, values.value[i], settings)

    i = values.kind == Kind.SLOPE_DIST
    by_coordinates = np.arcsin(sight[i] / np.maximum(length[i], sight[i]))
    sd[i] = default_sd_slope(length[i], stated_or(values.zenith[i], by_coordinates), settings)

    i = values.kind == Kind.DH
    sd[i] = default_sd_levelling(length[i], settings, metres)
    return with_faces_alike(values, stated_or(values.sd, sd))


def _sd_of_pointing(values: Measurements, settings: Settings) -> Floats:
    """Near the vertical, a small error of pointing turns the direction far: by 1/sin z."""
    sine = np.maximum(np.abs(np.sin(values.zenith)), 1e-9)
    horizontal = default_sd_angle(values.unit, settings) / np.where(sine < _STEEP, sine, 1.0)
    vertical = default_sd_vertical_angle(values.unit, settings)
    return np.where(values.kind == Kind.ZENITH, vertical, horizontal)


def _centring_of_angles(
    values: Measurements, sight: Floats, back: Floats, settings: Settings
) -> Floats:
    """The variance that centring adds: c²/s² for each ray.

    The rays of an angle β share the instrument's centring i, which takes off 2i²·cos β/(s₁·s₂).
    """
    both = settings.sd_both_centrings**2
    shared = 2 * settings.sd_centring**2 * np.cos(values.value) / (sight * back)
    return both / sight**2 + np.where(values.kind == Kind.ANGLE, both / back**2 - shared, 0.0)


def with_faces_alike(values: Measurements, sd: Floats) -> Floats:
    """`sd`, changed where a sight was read more often in one face than in the other."""
    if not values.face_two.any():
        return sd
    return sd / np.sqrt(face_balance(values.repeats, values.face_two, sd**-2.0))
