import numpy as np
import pytest

from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.sparse.cholesky import Factor, Structure
from trigpoint.geodesy.sparse.dissection import LEAF


def laplacian(size, first, second, rng):
    matrix = np.zeros((size, size))
    matrix[first, second] = -rng.uniform(0.5, 2, len(first))
    matrix += matrix.T.copy()
    np.fill_diagonal(matrix, 0)
    return matrix - np.diag(matrix.sum(axis=1))


def graph(shape, rng, size=700):
    places = rng.uniform(0, 1, (2, size))
    nodes = np.arange(size)
    near = np.argsort(np.hypot(*(places[:, :, None] - places[:, None])), axis=1)[:, 1:6]
    edges = {
        "plane": (np.repeat(nodes, 5), near.ravel()),
        "chain": (nodes[1:], nodes[:-1]),
        "tree": (nodes[1:], rng.integers(0, nodes[1:])),
        "star": (nodes[1:], 0 * nodes[1:]),
        "islands": (nodes, nodes // 7 * 7),
    }
    return places, *edges[shape]


def factored(matrix, places):
    rows, columns = np.nonzero(np.tril(matrix))
    structure = Structure(rows, columns, places, Progress())
    factor = Factor(structure, matrix[rows, columns], matrix.diagonal(), 1e-11, Progress())
    return structure, factor, (rows, columns)


@pytest.mark.parametrize("placed", [True, False])
@pytest.mark.parametrize("shape", ["plane", "chain", "tree", "star", "islands"])
def test_equals_a_dense_inverse_with_small_fronts(shape, placed):
    rng = np.random.default_rng(1)
    places, first, second = graph(shape, rng)
    matrix = laplacian(700, first, second, rng) + np.diag(rng.uniform(0, 0.1, 700))
    structure, factor, pattern = factored(matrix, places if placed else places * np.nan)
    inverse, right = np.linalg.inv(matrix), rng.normal(size=(700, 3))
    np.testing.assert_allclose(factor.selected_inverse(), inverse[pattern], rtol=1e-9)
    np.testing.assert_allclose(factor.solve(right), inverse @ right, atol=1e-9)
    assert max(front.size for front in structure.fronts) <= 3 * LEAF


def test_one_pivot_vanishes_for_each_loose_part():
    rng = np.random.default_rng(2)
    places, first, second = graph("islands", rng)
    matrix = laplacian(700, first, second, rng) + np.diag(np.arange(700) >= 21)
    assert sorted(factored(matrix, places)[1].weak // 7) == [0, 1, 2]
