"""The triangulation, against SciPy's and against its definition."""

import numpy as np
import pytest
from old_cadastre import noise, scattered
from scipy.spatial import ConvexHull, Delaunay, cKDTree

from trigpoint.geodesy.progress import Cancelled, Progress
from trigpoint.geodesy.transformation.delaunay import Triangulation, triangulate
from trigpoint.geodesy.transformation.positions import cross, lattice

FAR = 5_000_000 + 5_000_000j
GRID = lattice(0j, 290 + 190j, 30, 20).ravel()
TIED = {
    "square": np.array([0, 1, 1 + 1j, 1j]),
    "grid": GRID,
    "turned grid": GRID * np.exp(0.3j),
    "shaken grid": GRID + noise(len(GRID), 1e-7),
    "circle": 100 * np.exp(2j * np.pi * np.arange(200) / 200),
    "exact circle": np.outer([3 + 4j, 4 + 3j, 5], [1, 1j, -1, -1j]).ravel(),
    "wheel": np.r_[100 * np.exp(2j * np.pi * np.arange(200) / 200), 0],
    "line and one": np.r_[np.arange(200) * (1 + 2j), 50],
    "two lines": np.r_[np.arange(100), np.arange(100) + 30j],
}


def xy(z):
    return np.column_stack([z.real, z.imag])


def as_set(corners):
    return {frozenset(triangle) for triangle in corners.tolist()}


def by_scipy(z):
    return as_set(Delaunay(xy(z - z.mean())).simplices)


@pytest.mark.parametrize("origin", [0, FAR])
@pytest.mark.parametrize("count", [3, 4, 7, 63, 64, 2000])
@pytest.mark.parametrize("seed", range(3))
def test_scattered_points_give_scipys_triangles(seed, count, origin):
    z = scattered(count, seed) + origin
    corners = triangulate(z, Progress())
    assert as_set(corners) == by_scipy(z) and len(corners) == len(by_scipy(z))


@pytest.mark.parametrize("seed", range(3))
def test_clusters_give_scipys_triangles(seed):
    z = np.repeat(scattered(8, seed), 60) + noise(480, 2.0, seed) + FAR
    assert as_set(triangulate(z, Progress())) == by_scipy(z)


@pytest.mark.parametrize("origin", [0, FAR])
@pytest.mark.parametrize("name", TIED)
def test_with_ties_the_hull_is_filled_and_every_circle_is_empty(name, origin):
    z = TIED[name] + origin
    corners = triangulate(z, Progress())
    z = z - origin
    a, b, c = z[corners].T
    u, v = b - a, c - a
    area = cross(u, v) / 2
    assert (area > 0).all() and len(np.unique(corners)) == len(z)
    assert area.sum() == pytest.approx(ConvexHull(xy(z)).volume, rel=1e-10)
    sides = np.column_stack([corners.ravel(), np.roll(corners, 1, axis=1).ravel()])
    assert len(np.unique(sides, axis=0)) == len(sides)
    centre = 1j * (abs(v) ** 2 * u - abs(u) ** 2 * v) / (4 * area)
    assert (cKDTree(xy(z)).query(xy(a + centre))[0] > abs(centre) * (1 - 1e-9)).all()


def test_a_thin_triangle_on_the_hull_is_kept():
    z = np.array([0, 1000, 500 + 0.001j, 500 + 800j]) + FAR
    assert frozenset([0, 1, 2]) in as_set(triangulate(z, Progress()))


@pytest.mark.parametrize("count", [0, 1, 2, 3, 100])
@pytest.mark.parametrize("step", [0j, 1 + 0j, 1j, 3 + 4j, np.exp(0.3j)])
def test_points_on_a_line_give_no_triangle(count, step):
    assert triangulate(np.arange(count) * step, Progress()).shape == (0, 3)


def test_a_repeated_point_is_a_corner_once():
    z = scattered(100)
    corners = triangulate(np.tile(z, 2), Progress())
    assert len(np.unique(corners)) == 100 and as_set(corners % 100) == by_scipy(z)


def test_points_may_be_added_later_also_to_a_line():
    z = np.r_[np.arange(5) * 100.0, scattered(300)]
    triangulation = Triangulation(z[:5], Progress())
    for more in (z[5:6], z[6:200], z[:0], z[200:]):
        triangulation.add(more)
    assert as_set(triangulation.corners()) == by_scipy(z)


def test_it_can_be_cancelled():
    class Cancelling(Progress):
        def check(self):
            raise Cancelled

    with pytest.raises(Cancelled):
        triangulate(GRID, Cancelling())
