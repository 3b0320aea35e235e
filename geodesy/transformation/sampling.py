"""Samples a transformation as a mesh of triangles or a geographic grid, to a tolerance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pyproj

from ..arrays import Floats, Ints
from ..messages import SurveyError, tr
from ..plane import prime_meridian, project, to_degrees
from ..progress import Progress
from .delaunay import Triangulation
from .distribution import Method
from .positions import Hull, Positions, blocks, cross, lattice, two_nearest
from .transformation import Transformer

MAX_VERTICES = 80_000  # keeps the file under the 10 MB that older versions of PROJ accept
MAX_NODES = 4_000_000

_AIM = 0.8  # of the tolerance, since the worst place lies between those that are tried
_ROUNDS = 40
_TRIALS = 200_000
_LARGEST_SHIFT = 0.25  # degrees


@dataclass(frozen=True)
class SamplingError:
    """The sampled transformation against the true one, in metres."""

    largest: float
    rms: float

    @classmethod
    def of(cls, steered: Floats, random: Floats) -> SamplingError:
        """From the errors where the worst is expected, and at random places."""
        return cls(float(max(steered.max(), random.max())), math.sqrt((random**2).mean()))


@dataclass(frozen=True)
class Mesh:
    source: Positions
    target: Positions
    corners: Ints
    error: SamplingError


def sample_mesh(
    transformer: Transformer, area: tuple[complex, complex], tolerance: float, progress: Progress
) -> Mesh:
    """Starts from the identical points, and splits each triangle at its worst place."""
    metres = transformer.transformation.new.metres
    source = np.union1d(lattice(*area, 5, 5).round(3), transformer.transformation.source.round(6))
    # The middle of each side, the centroid, and a place toward each corner.
    weights = np.vstack([(1 - np.eye(3)) / 2, np.full((1, 3), 1 / 3), (1 + 3 * np.eye(3)) / 6])

    # Across a crease, the middle of a side shows as little as half of the error.
    aim = _AIM / 2 if transformer.transformation.method is Method.TRIANGLES else _AIM

    def errors(z: Positions, w: Positions) -> Floats:
        return np.abs(transformer.forward(z.ravel()).reshape(z.shape) - w) * metres

    triangulation, attempt = Triangulation(source, progress), 0
    while True:
        progress.step(len(source) / MAX_VERTICES)
        target, corners = transformer.forward(source).round(6), triangulation.corners()
        places = source[corners] @ weights.T
        steered = errors(places, target[corners] @ weights.T)
        worst = steered.max(axis=1)
        coarse = np.argsort(-worst)[: int((worst > aim * tolerance).sum())]
        room = MAX_VERTICES - len(source) if attempt < _ROUNDS else 0
        more = places[coarse, _where_to_split(source[corners[coarse]], steered[coarse])][:room]
        more = np.setdiff1d(more.round(3), source)
        if not len(more):
            triangle, shares = _random_places(source[corners], attempt)
            z, w = ((side[corners[triangle]] * shares).sum(axis=1) for side in (source, target))
            random = errors(z, w)
            missed = np.flatnonzero(random > 0.95 * tolerance)
            missed = missed[np.unique(triangle[missed], return_index=True)[1]]
            more = np.setdiff1d(z[missed][:room].round(3), source)
            if not len(more):
                return Mesh(source, target, corners, SamplingError.of(steered, random))
        triangulation.add(more)
        source, attempt = triangulation.positions, attempt + 1


def _where_to_split(shapes: Positions, errors: Floats) -> Ints:
    """The worst of the sides' middles and the centroid, but a sliver's longest side.

    Slivers lie along the edge of the area, and any other split leaves a thinner one.
    """
    sides = np.roll(shapes, 1, axis=1) - np.roll(shapes, 2, axis=1)  # each opposite its corner
    lengths = np.abs(sides)
    sliver = np.abs(cross(sides[:, 0], sides[:, 1])) < 1e-4 * lengths.max(axis=1) ** 2
    return np.where(sliver, lengths.argmax(axis=1), errors[:, :4].argmax(axis=1))


def _random_places(shapes: Positions, seed: int) -> tuple[Ints, Floats]:
    """Spread evenly over the area: the triangle of each, and the shares of its corners."""
    generator = np.random.default_rng(seed)
    sizes = np.abs(cross(shapes[:, 1] - shapes[:, 0], shapes[:, 2] - shapes[:, 0]))
    triangle = generator.choice(len(shapes), _TRIALS, p=sizes / sizes.sum())
    return triangle, generator.dirichlet(np.ones(3), _TRIALS)


@dataclass(frozen=True)
class ShiftGrid:
    """In arc seconds, as longitude east of Greenwich + i·latitude."""

    low: complex
    step: complex
    shifts: Positions  # [row from the south, column from the west], in single precision

    def at(self, seconds: Positions) -> Positions:
        """Bilinear, as NTv2 prescribes."""
        x, y = (
            (seconds - self.low).real / self.step.real,
            (seconds - self.low).imag / self.step.imag,
        )
        column = np.clip(x.astype(np.int64), 0, self.shifts.shape[1] - 2)
        row = np.clip(y.astype(np.int64), 0, self.shifts.shape[0] - 2)
        x, y = x - column, y - row
        south, north = (
            self.shifts[r, column] * (1 - x) + self.shifts[r, column + 1] * x
            for r in (row, row + 1)
        )
        return south * (1 - y) + north * y


class _Geographic:
    """Between a projected CRS and arc seconds on its own datum, counted from Greenwich."""

    def __init__(self, crs: pyproj.CRS) -> None:
        self._operation, self._meridian = to_degrees(crs), prime_meridian(crs)

    def seconds(self, z: Positions) -> Positions:
        with np.errstate(invalid="ignore"):
            return (project(self._operation, z) + self._meridian) * 3600

    def plane(self, seconds: Positions) -> Positions:
        return project(self._operation, seconds / 3600 - self._meridian, inverse=True)


def sample_grid(
    transformer: Transformer,
    area: tuple[complex, complex],
    tolerance: float,
    systems: tuple[pyproj.CRS, pyproj.CRS],
    progress: Progress,
) -> tuple[ShiftGrid, SamplingError]:
    """Narrows the spacing until the error is within the tolerance."""
    transformation = transformer.transformation
    old, new = map(_Geographic, systems)
    outline = lattice(*area, 21, 21).ravel()
    seconds = old.seconds(outline)
    moved = new.seconds(transformer.forward(outline))
    if (
        not np.isfinite([seconds, moved]).all()
        or np.abs(moved - seconds).max() > _LARGEST_SHIFT * 3600
    ):
        raise SurveyError(
            tr(
                "By their two CRS, the old and the new coordinates lie in different places on "
                "Earth, so NTv2 cannot hold the shift. Check both CRS, or export a tinshift file."
            )
        )

    def errors(grid: ShiftGrid, z: Positions) -> Floats:
        found = np.zeros(len(z))
        for rows in blocks(len(z), 50_000, progress):
            given = old.seconds(z[rows])
            found[rows] = np.abs(new.plane(given + grid.at(given)) - transformer.forward(z[rows]))
        return found * transformation.new.metres

    low = complex(math.floor(seconds.real.min()) - 1, math.floor(seconds.imag.min()) - 1)
    span = complex(seconds.real.max() + 1, seconds.imag.max() + 1) - low
    stretch = 1 / max(math.cos(math.radians(low.imag / 3600)), 0.1)
    finest = 1.02 * math.sqrt(span.real / stretch * span.imag / MAX_NODES)
    spacing = max(span.real / stretch, span.imag) / 16
    shares = np.random.default_rng(0).random((2, _TRIALS // 4))
    wide, tall = (area[1] - area[0]).real, (area[1] - area[0]).imag
    anywhere = area[0] + shares[0] * wide + 1j * shares[1] * tall
    # The field bends most at the identical points and between close neighbours.
    source = transformation.source
    toward = source[two_nearest(source, progress)[0]] - source
    critical = (source + np.array([[0], [0.2], [0.5], [-0.2], [0.2j], [-0.2j]]) * toward).ravel()
    critical = critical[Hull.of(outline).contains(critical)]
    while True:
        step = complex(float(f"{spacing * stretch:.3g}"), float(f"{spacing:.3g}"))
        columns, rows = math.ceil(span.real / step.real), math.ceil(span.imag / step.imag)
        high = low + complex(columns * step.real, rows * step.imag)
        nodes = lattice(low, high, columns + 1, rows + 1).ravel()
        shifts = np.zeros(len(nodes), dtype=np.complex64)
        for part in blocks(len(nodes), 50_000, progress):
            shifts[part] = new.seconds(transformer.forward(old.plane(nodes[part]))) - nodes[part]
        grid = ShiftGrid(low, step, shifts.reshape(rows + 1, columns + 1))
        error = SamplingError.of(errors(grid, critical), errors(grid, anywhere))
        if error.largest <= _AIM * tolerance or spacing <= finest:
            return grid, error
        progress.step(finest / spacing)
        # The error falls with the square of the spacing.
        factor = min(0.75, max(0.25, 0.9 * math.sqrt(_AIM * tolerance / error.largest)))
        spacing = max(finest, spacing * factor)
