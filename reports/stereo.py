"""The part of a stereo pair's report that plans the base."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.messages import tr
from ..geodesy.plane import Plane
from ..geodesy.points.stereo import Pair, base_needed
from . import page as p


def base_section(
    pair: Pair, base: float, reach: float, error: float, plane: Plane, unit: AngleUnit
) -> p.Html:
    depth, length = reach * np.array([0.25, 0.5, 0.75, 1.0]), plane.unit_label
    needed = base_needed(depth, error, pair)
    summary = tr(
        "A depth error of {error} at a depth of {depth} needs a base of {needed}. "
        "This one is {base}.",
        error=f"{error:.3f} {length}",
        depth=f"{reach:.1f} {length}",
        needed=f"{needed[-1]:.2f} {length}",
        base=f"{base:.2f} {length}",
    )
    columns = [
        (f"{tr('Depth')} [{length}]", depth, 1),
        (f"{tr('Depth error with this base')} [{length}]", error * needed / base, 3),
        (f"{tr('Base for the wanted error')} [{length}]", needed, 2),
    ]
    facts = [
        (tr("Left station"), pair.left),
        (tr("Right station"), pair.right),
        (tr("Focal length"), f"{pair.focal_length:g} mm"),
        (tr("Standard deviation of a parallax"), f"{pair.sd_parallax:g} mm"),
        (tr("Swing"), format_angle(pair.swing, unit)),
        (tr("Convergence"), format_angle(pair.convergence, unit)),
    ]
    return p.section(
        tr("Base and depth error"), p.paragraph(summary), p.table(columns), p.facts(facts)
    )
