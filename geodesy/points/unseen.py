"""Which targets one mistake could move unseen.

The sights from one station share its centring and its height, and their target's, however often
they are repeated. So they count as one witness, and a target is checked if it can spare each.
"""

from __future__ import annotations

import numpy as np

from ..arrays import (
    Bools,
    Floats,
    Ints,
    components,
    group_any,
    group_sum,
    line_key,
    pair_key,
    select,
)
from ..measurements import Measurements
from ..network.mistakes.unseen import COARSE, HARM, HARM_SIGMAS
from ..network.result import UNCHECKED


def plane_witnesses(among: Measurements, unchecked: Bools) -> Ints:
    """By point: one label for the stations that a single mistake could move or turn together.

    `among` are the values between stations and known points.
    """
    size, sights = len(unchecked), select(among, among.target >= 0)
    start = np.r_[sights.station, sights.station[sights.backsight >= 0]]
    end = np.r_[sights.target, sights.backsight[sights.backsight >= 0]]
    origin, sighted = np.divmod(np.unique(pair_key(start, end, size)), size)
    oriented = np.bincount(origin[~unchecked[sighted]], minlength=size) > 1
    hanging = unchecked[sighted] & (unchecked | ~oriented)[origin]
    # Stations on two points may well stand on the same two, and then agree in their error.
    ends = np.concatenate(np.divmod(np.unique(line_key(start, end, size)), size))
    on_two = np.flatnonzero(unchecked & (np.bincount(ends, minlength=size) == 2))
    first, second = np.r_[origin[hanging], on_two[:-1]], np.r_[sighted[hanging], on_two[1:]]
    return components(size, first, second)


def spares_each_witness(
    owner: Ints, witness: Ints, gain: Floats, design: Floats, local: Floats, reach: float, m: float
) -> tuple[Bools, Bools, Floats]:
    """By value: whether its target can do without its witness at all, whether it can do so
    without harm, and if not, which way it gives.

    With the gains K and the derivatives A of a witness's values, R = I − K·A is the part of a
    shift that the others resist. Without the witness the covariance `local` grows from C to R⁻¹·C,
    and a mistake of `reach` standard deviations moves the point by reach·√tr(R⁻¹·C − C).
    `m` is the length of the unit in metres.
    """
    keys, group = np.unique(pair_key(owner, witness, len(local)), return_inverse=True)
    (ee, en), (ne, nn) = (
        [(a == b) - group_sum(group, gain[:, a] * design[:, b], len(keys)) for b in (0, 1)]
        for a in (0, 1)
    )
    trace, determinant = ee + nn, ee * nn - en * ne
    least = trace / 2 - np.sqrt(np.maximum(trace**2 / 4 - determinant, 0.0))
    c = local[keys // len(local)]
    variance = c[:, 0, 0] + c[:, 1, 1]
    without = nn * c[:, 0, 0] - (en + ne) * c[:, 0, 1] + ee * c[:, 1, 1]
    growth = without / np.maximum(determinant, 1e-30) - variance
    harm = np.maximum((HARM / m) ** 2, HARM_SIGMAS**2 * variance)
    weak = (reach**2 * growth > harm) & (variance < (COARSE / m) ** 2)
    spared = (least >= UNCHECKED)[group]

    # If the others resist one way, the adjugate of R leaves only the way that they do not.
    way, rows = gain.copy(), np.flatnonzero(~spared & (trace > UNCHECKED)[group])
    (east, north), g = gain[rows].T, group[rows]
    way[rows] = np.column_stack([nn[g] * east - en[g] * north, ee[g] * north - ne[g] * east])
    return spared, spared & ~weak[group], way


def lone_heights(among: tuple[Ints, Ints], outward: tuple[Ints, Ints], unchecked: Bools) -> Bools:
    """By point: the targets whose height has one witness. Sights are (stations, targets).

    A station whose height is `unchecked` is one witness with those that sight it.
    """
    size, (station, target) = len(unchecked), among
    witness = components(size, station[unchecked[target]], target[unchecked[target]])
    station, target = outward
    some = np.zeros(size, dtype=np.int64)
    some[target] = witness[station]
    seconded = group_any(target, witness[station] != some[target], size)
    return (np.bincount(target, minlength=size) > 0) & ~seconded
