"""Interpolation by inverse distance and in triangles."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import Progress
from .delaunay import triangulate
from .positions import Cells, Field, Hull, Members, Positions, blocks, bounds, cross, squared

_TOUCHING = 1e-40  # keeps the weight finite on a knot


@dataclass(frozen=True)
class InverseDistance:
    """f(u) = Σ valueᵢ/rᵢ² over Σ 1/rᵢ²."""

    values: Positions

    def field(self, knots: Positions, progress: Progress) -> Field:
        def at(u: Positions) -> Positions:
            x, y = u.real.copy(), u.imag.copy()
            east, north, total = np.zeros((3, len(u)))
            for i, (knot, value) in enumerate(zip(knots.tolist(), self.values.tolist())):
                if not i % 500:
                    progress.check()
                weight = 1 / ((x - knot.real) ** 2 + (y - knot.imag) ** 2 + _TOUCHING)
                total += weight
                east += value.real * weight
                north += value.imag * weight
            return east / total + 1j * (north / total)

        return at


def inverse_distance_from_others(
    knots: Positions, columns: Positions, progress: Progress
) -> Positions:
    """At each knot, every column interpolated from the other knots."""
    result = np.empty_like(columns)
    for rows in blocks(len(knots), 64, progress):
        r2 = squared(knots[rows, None] - knots)
        weights = 1 / np.where(r2 > 0, r2, np.inf)
        result[rows] = weights @ columns / weights.sum(axis=1)[:, None]
    return result


@dataclass(frozen=True)
class Triangles:
    """Linear in each triangle. Outside them, the value at the nearest point of their hull."""

    values: Positions
    corners: Ints  # [triangle, corner]

    def field(self, knots: Positions, progress: Progress) -> Field:
        hull, shapes = Hull.of(knots), knots[self.corners]
        cells = Cells.over(*bounds(knots), min(4 * len(shapes), 9000))
        members = Members(_overlaps(cells, shapes, progress))

        def at(u: Positions) -> Positions:
            u = hull.nearest(u)
            depth, found = np.full(len(u), -np.inf), np.zeros(len(u), dtype=np.int64)
            for which, triangle in members.rounds(cells.index(u)):
                inside = barycentric(shapes[triangle], u[which]).min(axis=0)
                deeper = inside > depth[which]
                depth[which[deeper]], found[which[deeper]] = inside[deeper], triangle[deeper]
            a, b, c = np.maximum(barycentric(shapes[found], u), 0)
            values = self.values[self.corners[found]]
            return (values[:, 0] * a + values[:, 1] * b + values[:, 2] * c) * (1 / (a + b + c))

        return at


def barycentric(shapes: Positions, u: Positions) -> Floats:
    """[corner, triangle]: the weights that give `u` from the corners."""
    a, b, c = shapes[:, 0] - u, shapes[:, 1] - u, shapes[:, 2] - u
    area = cross(shapes[:, 1] - shapes[:, 0], shapes[:, 2] - shapes[:, 0])
    return np.array([cross(b, c), cross(c, a), cross(a, b)]) / area


def _overlaps(cells: Cells, shapes: Positions, progress: Progress) -> Iterator[Bools]:
    """[cell, triangle]: whether the triangle's bounding box touches the cell."""
    half, centres = 0.501 * cells.size, cells.centres()
    west, east = shapes.real.min(axis=1) - half, shapes.real.max(axis=1) + half
    south, north = shapes.imag.min(axis=1) - half, shapes.imag.max(axis=1) + half
    for rows in blocks(len(centres), 256, progress):
        x, y = centres.real[rows, None], centres.imag[rows, None]
        yield (west <= x) & (x <= east) & (south <= y) & (y <= north)


def triangles_from_others(
    knots: Positions, corners: Ints, columns: Positions, progress: Progress
) -> Positions:
    """At each knot, every column interpolated in the triangles that would fill its place."""
    result = np.full_like(columns, np.nan)
    for i in range(len(knots)):
        progress.check()
        ring = np.setdiff1d(corners[np.flatnonzero(corners.ravel() == i) // 3], [i])
        if len(ring) < 2:
            continue
        place = Hull.of(knots[ring]).nearest(knots[i : i + 1])
        filling = ring[triangulate(knots[ring], progress)]
        if len(filling):
            weights = barycentric(knots[filling], place)
            best = weights.min(axis=0).argmax()
            result[i] = weights[:, best] @ columns[filling[best]]
        else:  # the neighbours lie on a line: between the nearest two
            apart = np.abs(knots[ring] - place)
            pair = np.argsort(apart)[:2]
            result[i] = apart[pair[::-1]] @ columns[ring[pair]] / apart[pair].sum()
    return result
