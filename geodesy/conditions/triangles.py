"""The triangles whose angles are all observed or follow from observed ones."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

from ..progress import Progress
from .sights import HALF_TURN, Angle, Line, Sights, angle_along, line_of


@dataclass(frozen=True)
class Triangle:
    angles: dict[int, Angle]  # inside, at each corner; the corners run clockwise
    observed: bool  # each angle at its own corner
    strength: float  # the smallest sine; negative if the angles contradict each other

    @property
    def lines(self) -> list[Line]:
        """Each opposite its corner."""
        a, b, c = self.angles
        return [line_of(b, c), line_of(c, a), line_of(a, b)]

    def opposite(self, line: Line) -> Angle:
        return next(angle for corner, angle in self.angles.items() if corner not in line)

    def turn(self, corner: int, back: int) -> Angle:
        """The clockwise angle at a corner, from `back` to the third corner."""
        corners = list(self.angles)
        clockwise = corners[(corners.index(corner) + 1) % 3] == back
        return self.angles[corner] if clockwise else -self.angles[corner]


def find_triangles(sights: Sights, progress: Progress) -> list[Triangle]:
    lines = sorted({*sights.sighted, *sights.bases})
    higher: dict[int, set[int]] = defaultdict(set)
    for a, b in lines:
        higher[a].add(b)
    triangles, part = [], sights.part
    for count, (a, b) in enumerate(lines):
        progress.step(count / len(lines))
        for c in sorted(higher[a] & higher[b]):
            given = all(corner in sights.fixed for corner in (a, b, c))
            if not given and part[a, b] == part[a, c] == part[b, c]:
                triangles.append(_triangle(sights, a, b, c))
    return triangles


def _triangle(sights: Sights, a: int, b: int, c: int) -> Triangle:
    corners = (a, b, c), (b, c, a), (c, a, b)
    paths = {corner[0]: sights.at_station(*corner) for corner in corners}
    angles = {corner: angle_along(path) for corner, path in paths.items() if path is not None}
    observed = len(angles) == 3
    for corner in corners:
        if len(angles) == 2 and corner[0] not in angles:
            angles[corner[0]] = Angle.sum([HALF_TURN, *(-angle for angle in angles.values())])
        elif corner[0] not in angles:
            angles[corner[0]] = angle_along(sights.derived(*corner))
    sines = [math.sin(angle.at(sights.observed)) for angle in angles.values()]
    if sum(sines) < 0:
        return Triangle({corner: -angles[corner] for corner in (a, c, b)}, observed, -max(sines))
    return Triangle({corner: angles[corner] for corner in (a, b, c)}, observed, min(sines))
