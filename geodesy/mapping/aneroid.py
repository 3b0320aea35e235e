"""Tape-and-aneroid profiles (Hammer 1900)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Texts, blanks, rank_in_group
from ..messages import SurveyError, quoted, tr

MAX_CROSSINGS = 1_000_000


@dataclass(frozen=True)
class Legs:
    """One profile as it was measured."""

    name: str
    source: str
    row: Ints
    point: Texts  # one more than there are legs
    slope_dist: Floats
    d_pressure: Floats  # at the leg's end minus at its start


@dataclass(frozen=True)
class Ties:
    """What else is known of a profile. NaN where nothing is."""

    start_height: float = math.nan
    rise: float = math.nan  # from the start to the end
    length: float = math.nan  # on the map
    line: Floats | None = None  # [vertex, east/north], from the start to the end


@dataclass(frozen=True)
class Profile:
    legs: Legs
    ties: Ties
    step: float  # the height for a fall in pressure of 1
    height_misfit: float  # with a given step: measured minus known rise
    rise: Floats
    distance: Floats  # horizontal, before the misfit is spread
    chainage: Floats
    height: Floats

    @property
    def misfit(self) -> float:
        """The measured length minus the mapped one."""
        return float(self.distance.sum()) - self.ties.length

    def place(self, chainage: Floats) -> tuple[Floats, Floats]:
        """East and north on the line. Blank without one."""
        line = self.ties.line
        if line is None:
            return blanks(len(chainage)), blanks(len(chainage))
        along = line_chainage(line)
        return np.interp(chainage, along, line[:, 0]), np.interp(chainage, along, line[:, 1])


def line_chainage(line: Floats) -> Floats:
    return np.r_[0.0, np.cumsum(np.hypot(*np.diff(line, axis=0).T))]


def reduce_profile(legs: Legs, ties: Ties, given_step: float | None = None) -> Profile:
    """step = ΔH / −Σ Δp; for each leg, Δh = −step · Δp and s = √(l² − Δh²)."""
    fall = -legs.d_pressure
    step = _step(legs, ties) if given_step is None else given_step
    rise = step * fall
    height_misfit = math.nan if given_step is None else float(rise.sum()) - ties.rise
    if not math.isnan(height_misfit):
        rise = rise - height_misfit * legs.slope_dist / legs.slope_dist.sum()
    steep = np.abs(rise) > legs.slope_dist * (1 + 1e-12)
    if steep.any():
        leg = int(steep.argmax())
        raise SurveyError(
            tr(
                "{source}, row {row}: the leg from {start} to {end} rises or falls by {rise:.2f}, "
                "which is more than its slope length of {length:.2f}. Check its length and its "
                "pressure difference, and the profile's height difference.",
                source=legs.source,
                row=legs.row[leg],
                start=quoted(legs.point[leg]),
                end=quoted(legs.point[leg + 1]),
                rise=abs(rise[leg]),
                length=legs.slope_dist[leg],
            )
        )
    distance = np.sqrt(np.maximum(legs.slope_dist**2 - rise**2, 0))
    chainage = np.r_[0.0, np.cumsum(distance)]
    if not math.isnan(ties.length) and chainage[-1] > 0:
        chainage *= ties.length / chainage[-1]
    height = np.nan_to_num(ties.start_height) + np.r_[0.0, np.cumsum(rise)]
    return Profile(legs, ties, step, height_misfit, rise, distance, chainage, height)


def contour_crossings(profile: Profile, interval: float) -> tuple[Floats, Floats]:
    """Chainage and height of each place where the profile meets a contour, in order."""
    level = profile.height / interval
    level = np.where(np.abs(level - np.round(level)) < 1e-9, np.round(level), level)
    start, end = level[:-1], level[1:]
    # Contours strictly inside each leg. Points that lie on one are added once, below.
    lowest = np.floor(np.minimum(start, end)) + 1
    count = np.maximum(np.ceil(np.maximum(start, end)) - lowest, 0)
    check_crossing_count(count.sum())
    count = count.astype(np.int64)
    leg = np.repeat(np.arange(len(count)), count)
    crossed = lowest[leg] + rank_in_group(leg)
    on_contour = np.flatnonzero(level == np.round(level))
    place = np.r_[leg + (crossed - start[leg]) / (end - start)[leg], on_contour]
    order = np.argsort(place)
    chainage = np.interp(place[order], np.arange(len(level)), profile.chainage)
    return chainage, np.r_[crossed, level[on_contour]][order] * interval


def check_crossing_count(count: float) -> None:
    if count > MAX_CROSSINGS:
        raise SurveyError(
            tr(
                "There would be more contour crossings than the limit of {limit}. Choose a "
                "wider contour interval.",
                limit=MAX_CROSSINGS,
            )
        )


def _step(legs: Legs, ties: Ties) -> float:
    if math.isnan(ties.rise):
        raise SurveyError(
            tr(
                "Profile {name}, from {start} to {end}, has no height difference. Give it "
                "(HEIGHT_DIFFERENCE), or the heights of both ends.",
                name=quoted(legs.name),
                start=quoted(legs.point[0]),
                end=quoted(legs.point[-1]),
            )
        )
    fall = -float(legs.d_pressure.sum())
    if abs(fall) <= 1e-9 * np.abs(legs.d_pressure).sum() or ties.rise == 0:
        raise SurveyError(
            tr(
                "Profile {name} ends at the height or the pressure at which it began, so it gives "
                "no height step. State the step (HEIGHT_STEP), or split the profile at a point "
                "of known height.",
                name=quoted(legs.name),
            )
        )
    return ties.rise / fall
