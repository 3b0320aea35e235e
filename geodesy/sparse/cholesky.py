"""Multifrontal Cholesky factorisation, and the inverse on the matrix's own pattern."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, pair_key
from ..messages import SurveyError, tr
from ..progress import Progress
from .dissection import dissect

MAX_FRONT = 9000  # unknowns in one dense front: 650 MB


@dataclass(frozen=True)
class _Front:
    own: slice  # the unknowns eliminated here, in elimination order
    boundary: Ints  # the later unknowns that they touch
    entries: Ints  # of the matrix, first met here
    places: Ints  # of those entries in the flattened front
    children: list[tuple[int, Ints]]  # each with the place of its boundary in this front

    @property
    def size(self) -> int:
        return self.own.stop - self.own.start + len(self.boundary)


class Structure:
    """What depends on the pattern alone, and so serves every iteration.

    The pattern lists each entry of one triangle once, as `rows` and `columns`.
    """

    def __init__(self, rows: Ints, columns: Ints, positions: Floats, progress: Progress) -> None:
        off_diagonal = rows != columns
        tree = dissect(rows[off_diagonal], columns[off_diagonal], positions, progress)
        self.order = np.concatenate([np.zeros(0, dtype=np.int64), *(own for own, _ in tree)])
        self.rank = np.argsort(self.order)
        self.entry_count = len(rows)
        rows, columns = self.rank[rows], self.rank[columns]
        rows, columns = np.maximum(rows, columns), np.minimum(rows, columns)
        by_column = np.argsort(columns, kind="stable")
        starts = np.cumsum([0, *(len(own) for own, _ in tree)]).tolist()
        first_entry = np.searchsorted(columns[by_column], starts)
        self.fronts: list[_Front] = []
        for i, (_, children) in enumerate(tree):
            progress.check()
            start, stop = starts[i], starts[i + 1]
            entries = by_column[first_entry[i] : first_entry[i + 1]]
            below = rows[entries]
            touched = np.concatenate([below, *(self.fronts[c].boundary for c in children)])
            boundary = np.unique(touched[touched >= stop])
            index = np.concatenate([np.arange(start, stop), boundary])
            if len(index) > MAX_FRONT:
                raise SurveyError(
                    tr(
                        "The network is too densely tied: more than {limit} unknowns all depend on "
                        "each other. Adjust it in parts.",
                        limit=MAX_FRONT,
                    )
                )
            places = pair_key(np.searchsorted(index, below), columns[entries] - start, len(index))
            joins = [(c, np.searchsorted(index, self.fronts[c].boundary)) for c in children]
            self.fronts.append(_Front(slice(start, stop), boundary, entries, places, joins))


class Factor:
    """N = L·Lᵀ. Each front keeps the inverse of its diagonal block L₁₁, and the block L₂₁ below.

    A pivot under `tolerance` times the unknown's `scale` has vanished. That unknown is then held
    by a weight of `scale`, and listed in `weak`.
    """

    def __init__(
        self,
        structure: Structure,
        values: Floats,
        scale: Floats,
        tolerance: float,
        progress: Progress,
    ) -> None:
        self._structure, self._progress = structure, progress
        self._blocks: list[tuple[Floats, Floats]] = []
        scale = scale[structure.order]
        updates: dict[int, Floats] = {}
        weak: list[int] = []
        for i, front in enumerate(structure.fronts):
            progress.check()
            size, count = front.size, front.own.stop - front.own.start
            flat = np.zeros(size * size)
            flat[front.places] = values[front.entries]
            matrix = flat.reshape(size, size)
            for child, places in front.children:
                _add_into(matrix, places, updates.pop(child))
            lower, held = _cholesky(matrix[:count, :count], scale[front.own], tolerance)
            weak += [front.own.start + j for j in held]
            inverse = _invert_lower(lower)
            below = matrix[count:, :count] @ inverse.T
            update = below @ below.T
            updates[i] = np.subtract(matrix[count:, count:], update, out=update)
            self._blocks.append((inverse, below))
        self.weak = structure.order[np.array(weak, dtype=np.int64)]

    def solve(self, right: Floats) -> Floats:
        """N⁻¹·right, for a vector or for the columns of a matrix."""
        x = right[self._structure.order]
        steps = list(zip(self._structure.fronts, self._blocks))
        for front, (inverse, below) in steps:
            self._progress.check()
            x[front.own] = part = inverse @ x[front.own]
            x[front.boundary] -= below @ part
        for front, (inverse, below) in reversed(steps):
            self._progress.check()
            x[front.own] = inverse.T @ (x[front.own] - below.T @ x[front.boundary])
        return x[self._structure.rank]

    def selected_inverse(self) -> Floats:
        """Z = N⁻¹ at the entries of the pattern, by Takahashi's equations from the root down.

        With M = L₂₁·L₁₁⁻¹:  Z₂₁ = −Z₂₂·M  and  Z₁₁ = L₁₁⁻ᵀ·L₁₁⁻¹ − Mᵀ·Z₂₁.
        """
        values = np.zeros(self._structure.entry_count)
        inherited: dict[int, Floats] = {}
        for i, front in reversed(list(enumerate(self._structure.fronts))):
            self._progress.check()
            (inverse, below), size = self._blocks[i], front.size
            count = len(inverse)
            z = np.empty((size, size))
            z[count:, count:] = outer = inherited.pop(i, np.zeros((0, 0)))
            m = below @ inverse
            z[count:, :count] = across = -(outer @ m)
            z[:count, count:] = across.T
            z[:count, :count] = inverse.T @ inverse - m.T @ across
            values[front.entries] = z.ravel()[front.places]
            for child, places in front.children:
                inherited[child] = z.take(places, axis=0).take(places, axis=1)
        return values


def _add_into(matrix: Floats, places: Ints, update: Floats) -> None:
    """Only the lower triangle counts. Whole blocks are far quicker than single entries."""
    breaks = (np.flatnonzero(np.diff(places) != 1) + 1).tolist() if len(places) > 100 else None
    if breaks is None or 14 * len(breaks) > len(places):
        matrix.ravel()[pair_key(places[:, None], places, len(matrix)).ravel()] += update.ravel()
        return
    runs = [
        (slice(start, stop), slice(int(places[start]), int(places[stop - 1]) + 1))
        for start, stop in zip([0, *breaks], [*breaks, len(places)])
    ]
    for i, (rows, to_rows) in enumerate(runs):
        for columns, to_columns in runs[: i + 1]:
            matrix[to_rows, to_columns] += update[rows, columns]


def _cholesky(matrix: Floats, scale: Floats, tolerance: float) -> tuple[Floats, list[int]]:
    """Reads the lower triangle only. Returns L, and the unknowns that had to be held."""
    try:
        lower = np.linalg.cholesky(matrix)
        if (lower.diagonal() ** 2 > tolerance * scale).all():
            return lower, []
    except np.linalg.LinAlgError:
        pass
    lower, held = np.zeros_like(matrix), []
    for j in range(len(matrix)):
        column = matrix[j:, j] - lower[j:, :j] @ lower[j, :j]
        if not column[0] > tolerance * scale[j]:
            column[0] = scale[j]
            held.append(j)
        lower[j:, j] = column / np.sqrt(column[0])
    return lower, held


def _invert_lower(lower: Floats) -> Floats:
    """By halves, since NumPy has no triangular solver and its general one is slow."""
    size = len(lower)
    if size <= 32:
        # Transposed, the LU factorisation needs no row exchanges and so stays exact in shape.
        return np.linalg.inv(lower.T).T
    half = size // 2
    inverse = np.zeros((size, size))
    inverse[:half, :half] = top = _invert_lower(lower[:half, :half])
    inverse[half:, half:] = bottom = _invert_lower(lower[half:, half:])
    inverse[half:, :half] = -(bottom @ (lower[half:, :half] @ top))
    return inverse
