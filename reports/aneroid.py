"""The report on tape-and-aneroid profiles."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..geodesy.arrays import Floats
from ..geodesy.ellipses import round_factor
from ..geodesy.mapping.aneroid import Profile
from ..geodesy.messages import tr
from ..geodesy.plane import Plane
from ..geodesy.progress import Progress
from . import page
from .page import Html, Verdict, escape
from .palette import BLUE, GREY, ORANGE

MAX_DRAWN = 40
_WIDTH, _HEIGHT, _LEFT, _TOP = 800, 280, 60, 25


def aneroid_report(
    profiles: Sequence[Profile],
    crossings: Sequence[tuple[Floats, Floats]],
    plane: Plane,
    progress: Progress,
) -> str:
    summary = [
        (tr("Profile"), [p.legs.name for p in profiles], None),
        (tr("From"), [p.legs.point[0] for p in profiles], None),
        (tr("To"), [p.legs.point[-1] for p in profiles], None),
        (tr("Height difference"), [p.rise.sum() for p in profiles], 2),
        (tr("Pressure difference"), [p.legs.d_pressure.sum() for p in profiles], 2),
        (tr("Height step"), [p.step for p in profiles], 3),
        (tr("Height misfit"), [p.height_misfit for p in profiles], 2),
        (tr("Horizontal length"), [p.distance.sum() for p in profiles], 2),
        (tr("On the map"), [p.ties.length for p in profiles], 2),
        (tr("Misfit"), [p.misfit for p in profiles], page.with_sign(2)),
    ]
    rest = tr("The first {count} profiles are drawn. The layers hold them all.", count=MAX_DRAWN)
    return page.page(
        tr("Tape-and-aneroid profiles"),
        _verdict(profiles, progress),
        page.table(summary),
        *(_section(*pair, plane) for pair in zip(profiles[:MAX_DRAWN], crossings)),
        page.aside(rest) if len(profiles) > MAX_DRAWN else "",
        page.log_section(progress),
    )


def _verdict(profiles: Sequence[Profile], progress: Progress) -> Html:
    if progress.warnings:
        headline = tr("Reduced, with something to check.")
        return page.verdict(Verdict.DOUBTFUL, headline, progress.warnings[:20])
    if any(math.isnan(profile.misfit) for profile in profiles):
        advice = tr("Give the line on the map, or its length, to check the taped lengths.")
        return page.verdict(Verdict.DOUBTFUL, tr("Reduced, but the length is unchecked."), [advice])
    advice = tr("Draw the contours through the crossings.")
    return page.verdict(Verdict.GOOD, tr("The measured lengths fit the map."), [advice])


def _section(profile: Profile, crossings: tuple[Floats, Floats], plane: Plane) -> Html:
    legs = profile.legs
    columns = [
        (tr("Point"), legs.point, None),
        (tr("Slope length"), np.r_[np.nan, legs.slope_dist], 2),
        (tr("Pressure difference"), np.r_[np.nan, legs.d_pressure], 2),
        (tr("Rise"), np.r_[np.nan, profile.rise], 2),
        (tr("Horizontal length"), np.r_[np.nan, profile.distance], 2),
        (tr("Chainage"), profile.chainage, 2),
        (tr("Height"), profile.height, 2),
    ]
    return page.section(
        tr("Profile {name}", name=legs.name),
        _drawing(profile, crossings, plane),
        page.table(columns),
        page.table([(tr("Contour"), crossings[1], 2), (tr("At chainage"), crossings[0], 2)]),
    )


def _drawing(profile: Profile, crossings: tuple[Floats, Floats], plane: Plane) -> Html:
    length = max(float(profile.chainage[-1]), 1e-3)
    tick = round_factor(max(float(np.ptp(profile.height)), length / 200) / 5)
    low, high = math.floor(profile.height.min() / tick), math.floor(profile.height.max() / tick) + 1
    across = _WIDTH / length
    exaggeration = round_factor(_HEIGHT / ((high - low) * tick) / across)
    up = across * exaggeration
    bottom = _TOP + (high - low) * tick * up

    def pixels(chainage: Floats, height: Floats) -> list[tuple[float, float]]:
        thin = slice(None, None, len(chainage) // 4000 + 1)
        return list(zip(_LEFT + chainage[thin] * across, bottom - (height[thin] - low * tick) * up))

    parts = []
    for level in range(low, high + 1):
        y = bottom - (level - low) * tick * up
        parts.append(
            f'<path d="M{_LEFT} {y:.1f}h{_WIDTH}" stroke="#e3e8ed"/>'
            f'<text x="{_LEFT - 8}" y="{y + 4:.0f}" text-anchor="end">{level * tick:g}</text>'
        )
    for chainage in np.arange(0, length * 1.0001, round_factor(length / 6)):
        x = _LEFT + chainage * across
        parts.append(
            f'<path d="M{x:.1f} {bottom:.1f}v5" stroke="{GREY}"/>'
            f'<text x="{x:.0f}" y="{bottom + 19:.0f}" text-anchor="middle">{chainage:g}</text>'
        )
    drops = "".join(f"M{x:.1f} {y:.1f}V{bottom:.1f}" for x, y in pixels(*crossings))
    points = pixels(profile.chainage, profile.height)
    ground = "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
    parts.append(
        f'<path d="{drops}" stroke="{ORANGE}" stroke-dasharray="3 3"/>'
        f'<path d="M{ground}" fill="none" stroke="{BLUE}" stroke-width="2"/>'
    )
    if len(points) <= 60:
        parts += [
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{BLUE}"/>'
            f'<text x="{x:.0f}" y="{y - 9:.0f}" text-anchor="middle">{escape(name[:12])}</text>'
            for (x, y), name in zip(points, profile.legs.point)
        ]
    svg = page.drawing(900, bottom + 28, parts)
    caption = tr(
        "Height over chainage in {unit}, with heights exaggerated {factor:g} : 1. Dashed lines "
        "mark the contour crossings.",
        unit=plane.unit_label,
        factor=exaggeration,
    )
    return page.figure(svg, caption)
