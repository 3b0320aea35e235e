"""Finds a complete and independent set of conditions, or says what stands in the way."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

import numpy as np

from ..angles import format_angle, signed
from ..arrays import Ints, select
from ..measurements import Kind
from ..messages import SurveyError, listing, tr
from ..network.model import Network
from ..progress import Progress
from ..survey import Role
from .closures import Closure, find_closures
from .correlates import Condition
from .figure import FLATTEST, Figure
from .sights import Sights
from .triangles import Triangle, find_triangles
from .wording import Wording

MAX_VALUES = 3000  # the correlates' normal equations are dense
_GROSS = 0.1  # radians; past such a misclosure the triangles have no shape to speak of


def refuse_other_kinds(network: Network, used: Ints) -> None:
    values, points = network.measurements, network.points
    if (points.role == Role.WEIGHTED).any():
        raise SurveyError(
            tr(
                "Conditions cannot be formed for weighted points: {ids}. Make them fixed or new, "
                "or use Adjust network.",
                ids=listing(points.id[points.role == Role.WEIGHTED]),
            )
        )
    others = used[~values.of_kind(Kind.DIRECTION, Kind.ANGLE)[used]]
    if len(others):
        raise SurveyError(
            tr(
                "{source}: conditions are formed from angles and directions only, and not from "
                "{values}. Give a base as two fixed points and leave these out, or use Adjust "
                "network.",
                source=network.source,
                values=listing(map(network.describe, others), 5),
            )
        )
    if not len(used):
        raise SurveyError(tr("{source} has no angles or directions in use.", source=network.source))
    if len(used) > MAX_VALUES:
        raise SurveyError(
            tr(
                "{source} has {count} values, and the limit for conditions is {limit}. Adjust "
                "network gives the same result at any size.",
                source=network.source,
                count=len(used),
                limit=MAX_VALUES,
            )
        )


def form_conditions(
    network: Network, used: Ints, fixed: Mapping[int, complex], progress: Progress
) -> tuple[list[Condition], Figure, Sights]:
    sights = Sights(select(network.measurements, used), fixed)
    triangles = find_triangles(sights, progress.part(0, 0.3))
    closures = find_closures(sights, triangles, progress.part(0.3, 0.6))
    _refuse_gross(network, used, closures)
    figure = Figure(sights, triangles, progress.part(0.6, 1))
    _refuse_incomplete(network, sights, triangles, figure)
    return [*closures, *figure.conditions], figure, sights


def _refuse_gross(network: Network, used: Ints, closures: list[Closure]) -> None:
    observed = network.measurements.value[used]
    misclosure = np.abs([signed(closure.total.at(observed)) for closure in closures])
    if (misclosure > _GROSS).any():
        wording, worst = Wording(network, used), closures[misclosure.argmax()]
        raise SurveyError(
            tr(
                "{source}: a condition misses by {size}. {condition} With row numbers: {equation}. "
                "Check these rows and the angle unit. An angle runs clockwise from the backsight.",
                source=network.source,
                size=format_angle(misclosure.max(), network.unit),
                condition=wording.text(worst),
                equation=wording.equation(worst),
            )
        )


def _refuse_incomplete(
    network: Network, sights: Sights, triangles: list[Triangle], figure: Figure
) -> None:
    ids, fixed = network.points.id, sights.fixed
    # A lone direction says nothing, and needs no triangle.
    company = Counter(sights.part[line] for line in {*sights.sighted, *sights.bases})
    lines = [
        line
        for line in sights.sighted
        if line not in figure.lines and company[sights.part[line]] > 1
    ]
    points = sorted(sights.neighbours.keys() - figure.points)
    surplus = len(fixed) > 2 and not figure.on_fixed_points
    if not (lines or points or surplus):
        return
    texts = [tr("{source}: not all conditions can be formed.", source=network.source)]
    unbuilt = set(lines)
    flat = [t for t in triangles if t.strength < FLATTEST and unbuilt.intersection(t.lines)]
    if points:
        texts.append(
            tr(
                "No triangle with known angles joins {ids} to the figure. A resected point, or a "
                "part that hangs on a single point, gives none.",
                ids=listing(ids[points]),
            )
        )
    elif unbuilt.difference(line for triangle in flat for line in triangle.lines):
        texts.append(
            tr(
                "The lines {lines} close no triangle on two known sides. A long diagonal, a ring "
                "around a gap or a distant fixed point needs conditions on coordinates.",
                lines=listing(f"{ids[a]}–{ids[b]}" for a, b in lines),
            )
        )
    if flat:
        texts.append(
            tr(
                "These triangles are flat, or their sides do not meet: {triangles}. Check their "
                "angles, and look for a reading that is half a circle out.",
                triangles=listing(("–".join(ids[list(t.angles)]) for t in flat), 5),
            )
        )
    if surplus or (len(fixed) > 2 and fixed.keys() & {end for line in lines for end in line}):
        texts.append(
            tr(
                "More than two fixed points ({ids}) can be held only if triangles join them side "
                "to side. Leave two of them fixed.",
                ids=listing(ids[list(fixed)]),
            )
        )
    texts.append(tr("Adjust network needs no triangles."))
    raise SurveyError(" ".join(texts))
