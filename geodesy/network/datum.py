"""The datum defect: the motions that neither an observation nor a fixed point resists."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, components
from ..progress import Progress
from ..survey import Role
from .equations import Equations

MAX_FREE_PARTS = 12  # each adds dense columns to the S-transformation


@dataclass(frozen=True)
class FreePart:
    """A connected part of the network with a defect."""

    slots: Ints  # its coordinates, fixed ones too, and its orientations
    centre: Floats
    motions: Floats  # [elementary motion, free motion]

    @property
    def defect(self) -> int:
        return int(self.motions.shape[1])


@dataclass(frozen=True)
class Datum:
    """Inner constraints: the points that carry the datum move as little as they can."""

    parts: list[FreePart]
    tiers: list[Bools]  # sets of slots, best first. A later one settles what the earlier leave free
    reference: Floats  # the coordinates to stay close to

    @property
    def defect(self) -> int:
        return sum(part.defect for part in self.parts)

    def arbitrary(self, equations: Equations, state: Floats) -> tuple[bool, bool]:
        """Whether the positions, and the heights, can move without leaving a given coordinate."""
        if not self.defect:
            return False, False
        motions = self.bases(equations, state)[0]
        left = motions @ _split(motions[self.tiers[2]], 1e-7)[1]
        moving = equations.coordinates(np.abs(left).sum(axis=1) > 1e-7)
        return bool(moving[:, :2].any()), bool(moving[:, 2].any())

    def bases(self, equations: Equations, state: Floats) -> tuple[Floats, Floats]:
        """The free motions G and the constraints B, as [slot, motion], with BᵀG = I."""
        motions, constraints = np.zeros((2, equations.size, self.defect))
        start = 0
        for part in self.parts:
            own = np.arange(start, start + part.defect)
            start += part.defect
            free = _motions(equations, state, part.slots, part.centre) @ part.motions
            free[~equations.unknown[part.slots]] = 0.0
            held, left = [], np.eye(part.defect)
            for tier in self.tiers:
                if left.shape[1]:
                    carried = (free * tier[part.slots, None]) @ left
                    taken, rest = _split(carried, 1e-7)
                    held.append(carried @ taken)
                    left = left @ rest
            constraint = np.hstack(held)
            motions[np.ix_(part.slots, own)] = free
            constraints[np.ix_(part.slots, own)] = constraint @ np.linalg.inv(free.T @ constraint)
        return motions, constraints


def find_datum(
    equations: Equations, state: Floats, given: Bools, progress: Progress
) -> tuple[Datum, Bools]:
    """The datum, and the coordinates of detached parts, which have none.

    `given` marks the coordinates that the user stated, as opposed to computed approximations.
    """
    count = equations.coordinate_count
    part_of = _parts(equations)
    free = _free_parts(equations, state, part_of, progress)
    coordinate = np.arange(equations.size) < count
    unknown, stated, marked = equations.unknown & coordinate, coordinate.copy(), coordinate.copy()
    stated[:count], marked[:count] = given.ravel(), equations.roles == Role.DATUM
    vertical = coordinate & (np.arange(equations.size) % 3 == 2)
    loose = np.zeros(equations.size, dtype=bool)
    for part in free:
        loose[part.slots] = True
    # Positions and heights each need one home: a part without a defect, else the best free one.
    housed = [bool((unknown & ~loose & (vertical == axis)).any()) for axis in (False, True)]
    kept: list[FreePart] = []
    anchored = stated & (marked | ~unknown)
    for part in sorted(free, key=lambda p: (not anchored[p.slots].any(), -len(p.slots))):
        axes = np.unique(vertical[part.slots]).astype(int).tolist()
        has_datum = (stated & marked)[part.slots].any()
        if (has_datum or not all(housed[axis] for axis in axes)) and len(kept) < MAX_FREE_PARTS:
            kept.append(part)
            loose[part.slots] = False
            for axis in axes:
                housed[axis] = True
    tiers = [unknown & marked & stated, unknown & marked, unknown & stated, unknown]
    return Datum(kept, tiers, state.copy()), (loose & unknown)[:count].reshape(-1, 3)


def anchors(motions: Floats, preference: Floats) -> Ints:
    """One unknown per free motion, such that holding them stops all: minimal constraints."""
    rest, chosen = motions * preference[:, None], []
    for _ in range(motions.shape[1]):
        chosen.append(int((rest**2).sum(axis=1).argmax()))
        along = rest[chosen[-1]] / np.linalg.norm(rest[chosen[-1]])
        rest = rest - np.outer(rest @ along, along)
    return np.array(chosen, dtype=np.int64)


def _parts(equations: Equations) -> Ints:
    """A label for each slot. Only a slope or a zenith joins positions and heights."""
    slots = np.where(equations.slots >= equations.size - 2, -1, equations.slots)
    first = np.broadcast_to(slots.max(axis=0), slots.shape)
    return components(equations.size, first[slots >= 0], slots[slots >= 0])


def _free_parts(
    equations: Equations, state: Floats, part_of: Ints, progress: Progress
) -> list[FreePart]:
    count, involved = equations.coordinate_count, equations.involved

    def tally(marked: Bools, axis: int) -> Ints:
        return np.bincount(part_of[axis:count:3][marked[axis:count:3]], minlength=equations.size)

    fixed = involved & ~equations.unknown
    positions, heights = tally(involved, 0), tally(involved, 2)
    plainly_held = np.where(positions > 0, (tally(fixed, 0) > 1) & (heights == 0), tally(fixed, 2))
    doubtful = np.flatnonzero((positions + heights > 0) & (plainly_held == 0))
    if not len(doubtful):
        return []
    design = equations.linearise(state, bare=True)[1]
    design /= equations.row_norms(design)
    values = equations.values
    design[:, values.plumb] = 0.0
    rows_of = _members(part_of[3 * values.station + 2 * ~values.in_plane], doubtful)
    local, parts = np.full(equations.size + 1, -1), []
    for slots, rows in zip(_members(part_of, doubtful), rows_of):
        progress.check()
        coordinates = slots[slots < count]
        centre = equations.coordinates(state)[coordinates // 3].mean(axis=0)
        elementary = _motions(equations, state, slots, centre)
        basis = _orthonormal(elementary[slots < count])
        moved = np.vstack([elementary @ basis, np.zeros(basis.shape[1])])
        local[slots] = np.arange(len(slots))
        felt = sum(
            entry[rows, None] * moved[local[slot[rows]]]
            for entry, slot in zip(design, equations.slots)
        )
        free = _split(np.vstack([felt, moved[:-1][fixed[slots]]]), 1e-9)[1]
        if free.shape[1]:
            parts.append(FreePart(slots, centre, basis @ free))
    return parts


def _members(labels: Ints, wanted: Ints) -> list[Ints]:
    order = np.argsort(labels, kind="stable")
    starts, stops = (np.searchsorted(labels[order], wanted + step) for step in (0, 1))
    return [order[start:stop] for start, stop in zip(starts, stops)]


def _motions(equations: Equations, state: Floats, slots: Ints, centre: Floats) -> Floats:
    """[slot, motion]: three shifts, the rotation, the scales of plane and height, and two tilts."""
    motions = np.zeros((len(slots), 8))
    coordinate = slots < equations.coordinate_count
    motions[~coordinate, 3] = equations.network.plane.sense
    point, axis = np.divmod(slots[coordinate], 3)
    east, north, height = (equations.coordinates(state)[point] - centre).T
    nil, one = np.zeros(len(point)), np.ones(len(point))
    by_axis = np.array(
        [
            [one, nil, nil, north, east, nil, height, nil],
            [nil, one, nil, -east, north, nil, nil, height],
            [nil, nil, one, nil, nil, height, -east, -north],
        ]
    )
    motions[coordinate] = by_axis[axis, :, np.arange(len(point))]
    spatial = (axis == 2).any() and (axis < 2).any()
    if not spatial:
        motions[:, 5:] = 0.0
    return motions


def _orthonormal(motions: Floats) -> Floats:
    """Combinations that make the columns orthonormal, without those that move nothing."""
    _, size, combinations = np.linalg.svd(motions, full_matrices=False)
    real = size > 1e-9 * size[0]
    return combinations[real].T / size[real]


def _split(matrix: Floats, tolerance: float) -> tuple[Floats, Floats]:
    """Bases of the matrix's row space and of its null space, as columns."""
    padded = np.vstack([matrix, np.zeros((matrix.shape[1],) * 2)])
    _, size, directions = np.linalg.svd(padded, full_matrices=False)
    return directions[size > tolerance].T, directions[size <= tolerance].T
