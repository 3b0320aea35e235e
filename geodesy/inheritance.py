"""What points bring from an earlier tool. Whatever is computed from a suspect one is suspect."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Bools, Ints, Texts, components, group_any
from .measurements import Kind, Measurements
from .messages import listing, tr


@dataclass(frozen=True)
class Inheritance:
    """By point."""

    sources: Bools  # given as suspect, and used
    heirs: Bools  # computed from those


def inherit(values: Measurements, suspect: Bools, joint: Bools, single: Bools) -> Inheritance:
    """Follows the doubt from the `suspect` points along the `values` that were used.

    The `joint` points and the circles' orientations are solved together, so they hand it on to
    each other. The `single` points are computed afterwards, one by one, and hand nothing back.
    """
    count, size = len(values), len(suspect)
    outward = values.touching(single)
    group, circle = _joint_groups(values, ~outward, joint)
    doubted = group_any(group[:count], ~outward & values.touching(suspect), len(group))[group]
    heirs = joint & doubted[count : count + size]
    spoilt = values.touching((suspect | heirs) & ~single) | (circle >= 0) & doubted[circle]
    heirs |= single & (values.count_at_points(outward & spoilt, size) > 0)
    used = values.count_at_points(values.target >= 0, size) > 0
    return Inheritance(suspect & used & ~single, heirs)


def _joint_groups(values: Measurements, among: Bools, joint: Bools) -> tuple[Ints, Ints]:
    """A label for each value, then each point, then each setup; and the node of each circle."""
    count, size = len(values), len(joint)
    circle = np.where(values.kind == Kind.DIRECTION, count + size + values.setup, -1)
    rows = [np.flatnonzero(among & (circle >= 0))]
    nodes = [circle[rows[0]]]
    for end in (values.station, values.target, values.backsight):
        rows.append(np.flatnonzero(among & np.append(joint, False)[end]))
        nodes.append(count + end[rows[-1]])
    total = count + size + int(values.setup.max(initial=0)) + 1
    return components(total, np.concatenate(rows), np.concatenate(nodes)), circle


def inherited_reason() -> str:
    return tr("it is computed from a suspect point")


def given_reason() -> str:
    return tr("it was given as suspect")


def inherited_text(sources: Texts, heirs: Texts) -> str:
    return tr(
        "Suspect, since they are computed from points that were given as suspect ({sources}): "
        "{ids}. Settle those first, or set their field suspect to 0 if you have checked them.",
        sources=listing(dict.fromkeys(sources.tolist())),
        ids=listing(dict.fromkeys(heirs.tolist()), 20),
    )


def lacking_control_text() -> str:
    """For the dead end of a tool that was given only the last tool's new points."""
    return tr(
        "If the points come from a resection, an intersection or polar points, run that tool with "
        "“Add the known points to the result” (KEEP_KNOWN)."
    )
