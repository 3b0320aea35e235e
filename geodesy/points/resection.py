"""Resection from three points in closed form, and the danger circle."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Bools, Complexes, Floats, Ints, blanks, group_max, select
from ..measurements import Kind
from ..network.approximation.sights import Sights
from ..network.model import Network
from ..plane import to_complex
from ..readings.precision import sd_of_angles
from ..settings import Settings
from ..survey import Role

NEAR = 0.1  # of the radius or of the sights, whichever is less: closer than this is dangerous
ON_CIRCLE = 10.0  # standard deviations of an angle
_MOST_TARGETS = 7  # of one station, among which every three are tried


def runge(
    a: Complexes, m: Complexes, b: Complexes, alpha: Floats, beta: Floats
) -> tuple[Complexes, Floats]:
    """The station that sees A to M under α and M to B under β, and the sine of its circles' cut.

    With U = (A − M)·e^(iα), V = (B − M)·e^(−iβ) and q = 1/(P − M), the two circles become the
    lines Im(U·q) = sin α and Im(V·q) = −sin β. So

        P = M + Im(U·V̄) / (V̄·sin α + Ū·sin β).

    U/sin α and V/sin β hold Runge's auxiliaries o and u. Kept multiplied by the sines, they need
    no special case for a straight angle. On the danger circle U and V are parallel.
    """
    u, v = (a - m) * np.exp(1j * alpha), (b - m) * np.exp(-1j * beta)
    area = (u * v.conj()).imag
    with np.errstate(divide="ignore", invalid="ignore"):
        return m + area / (v.conj() * np.sin(alpha) + u.conj() * np.sin(beta)), area / abs(u * v)


def circumcentre(a: Complexes, m: Complexes, b: Complexes) -> Complexes:
    """Blank for three points in a line."""
    u, v = a - m, b - m
    area = (u.conj() * v).imag
    area = np.where(np.abs(area) > 1e-9 * np.abs(u * v), area, np.nan)
    return m + (abs(u) ** 2 * v - abs(v) ** 2 * u) * (-0.5j * (1 / area))


@dataclass(frozen=True)
class Circles:
    """For each station that has only angles to known points: its safest three of them."""

    station: Ints
    targets: Ints  # [station, 3]
    count: Ints  # of all its targets
    position: Complexes  # from these three
    centre: Complexes
    radius: Floats
    gap: Floats  # from the station to the circle
    near: Bools
    on: Bools
    impossible: Bools  # no place sees the three under these angles


def danger_circles(network: Network, rows: Bools, settings: Settings) -> Circles:
    """From the values in `rows`."""
    points, values, size = network.points, network.measurements, len(network.points)
    new = points.role == Role.NEW
    inward = rows & (values.kind <= Kind.ANGLE) & new[values.station]
    inward &= ~new[values.target] & ~np.append(new, False)[values.backsight]
    otherwise_held = values.count_at_points(rows & ~inward, size) > 0
    angles = select(values, inward & ~otherwise_held[values.station])
    bundles = (
        Sights(angles, blanks(len(angles)), network.plane, size).bundles if len(angles) else []
    )
    # Rounds over different targets are left to the engine, since together they may be safe.
    seen: dict[int, set[int]] = {}
    for bundle in bundles:
        seen.setdefault(bundle.station, set()).update(bundle.headings)
    whole = {b.station: b.headings for b in bundles if len(b.headings) == len(seen[b.station])}
    triples = [
        (station, len(headings), *three)
        for station, headings in whole.items()
        for three in combinations(_spread(list(headings)), 3)
    ]
    table = np.array(triples, dtype=np.int64).reshape(-1, 5)
    station, count, targets = table[:, 0], table[:, 1], table[:, 2:]
    heading = np.array([[whole[t[0]][k] for k in t[2:]] for t in triples], complex).reshape(-1, 3)
    known = to_complex(points.east, points.north, network.plane)[targets]
    a, m, b = known.T
    alpha, beta = np.angle(heading[:, 1:] / heading[:, :2]).T
    position, sine = runge(a, m, b, alpha, beta)
    sd = sd_of_angles(angles, settings)
    sine = np.abs(np.nan_to_num(sine))
    centre = circumcentre(a, m, b)
    with np.errstate(divide="ignore", invalid="ignore"):
        sights = (known - position[:, None]) / heading
        fits = (np.abs(np.angle(sights / sights[:, :1])) < 0.1).all(axis=1)
        radius = np.abs(m - centre)
        off_line = np.abs(((position - a) * np.conj(b - a)).imag) / np.abs(b - a)
        gap = np.where(np.isnan(radius), off_line, np.abs(np.abs(position - centre) - radius))
        share = gap / np.fmin(radius, np.abs(sights).mean(axis=1))
        # On the circle, an error in one angle alone throws the station onto a target.
        thrown = np.abs(sights).min(axis=1) < 1e-4 * np.abs(sights).mean(axis=1)
    on = (sine < ON_CIRCLE * group_max(angles.station, sd, size)[station]) | (
        (thrown | ~fits) & (sine < 0.01)
    )
    share = np.where(on, 0.0, np.nan_to_num(share))
    order = np.lexsort((-share, on, station))
    best = order[np.unique(station[order], return_index=True)[1]]
    circles = Circles(
        station,
        targets,
        count,
        position,
        centre,
        radius,
        np.where(on, 0.0, gap),
        share < NEAR,
        on,
        ~fits & ~on & (count == 3),
    )
    return select(circles, best)


def _spread(targets: list[int]) -> list[int]:
    if len(targets) <= _MOST_TARGETS:
        return targets
    return [targets[i * len(targets) // _MOST_TARGETS] for i in range(_MOST_TARGETS)]
