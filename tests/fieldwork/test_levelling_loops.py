"""Expected values are sums by hand, planted errors, and the known faces of a grid."""

import itertools
import math
import random

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from trigpoint.geodesy.fieldwork.cycles import Graph, short_loops
from trigpoint.geodesy.progress import Progress

TWO_LOOPS = """A,B,1.000,1000
B,C,1.000,1000
C,D,-0.500,1000
D,A,-1.450,1000
C,E,0.300,1000
E,F,0.300,1000
F,G,0.100,1000
G,D,-1.201,1000"""


@pytest.fixture
def check(run, write):
    def check(rows, header="station,target,dh,length", **parameters):
        lines = write("lines.csv", f"{header}\n{rows}")
        return run("checkmeasurements", OBSERVATIONS=lines, **parameters)

    return check


def test_a_blunder_fails_its_loop(check):
    result = check(TWO_LOOPS)
    names = "kind", "points", "misclosure", "length", "limit", "unit", "status"
    assert [tuple(row[name] for name in names) for row in result.rows()] == [
        ("levelling", "A, B, C, D", 0.05, 4000, 0.006, "m", "suspect"),
        ("levelling", "C, E, F, G, D", -0.001, 5000, round(0.003 * 5**0.5, 7), "m", "ok"),
    ]
    assert result["SUSPECTS"] == 1
    assert "(A, B, C, D) +0.0500 m" in result.warnings
    assert "no good loop: A – B, B – C, D – A." in result.warnings
    assert "1 of 2 checks" in result.report
    assert "C, E, F, G, D" in result.report


def test_forth_and_back_are_meaned_first(check):
    rows = "A,B,1.001,,2000\nB,A,-0.999,,\nB,C,2.002,-2.000,1000\nC,A,-3.000,,500\nC,spur,1,,10"
    result = check(rows, "station,target,dh,dh2,length")
    (loop,) = result.rows()
    assert (loop["misclosure"], loop["length"]) == pytest.approx((0.001, 3500))
    assert loop["limit"] == pytest.approx(0.003 * math.sqrt(2 / 2 + 1 / 2 + 0.5), abs=1e-7)
    assert not result.warnings


def test_lines_without_a_length_or_switched_off(check):
    rows = "A,B,1,,1\nB,C,1,0.004,1\nC,A,-1.99,,1\nC,D,5,,1\nD,A,0,,0"
    (loop,) = check(rows, "station,target,dh,sd_dh,use").rows()
    assert (loop["length"], loop["status"]) == (None, "ok")
    assert loop["limit"] == pytest.approx(0.003 * math.sqrt(1 + 16 + 1), abs=1e-7)


def test_an_open_line_has_nothing_to_check(check):
    with pytest.raises(QgsProcessingException, match="no levelling loop"):
        check("A,B,1,100\nB,C,1,100")


def grid(size):
    cells = list(itertools.product(range(size), range(size - 1)))
    across = [(i * size + j, i * size + j + 1) for i, j in cells]
    return across + [(j * size + i, (j + 1) * size + i) for i, j in cells]


def test_a_blunder_in_a_shuffled_grid_shows_in_two_meshes(check):
    lines = grid(12)
    random.Random(1).shuffle(lines)
    rows = (f"{a},{b},{(b - a) / 10 + 0.03 * ((a, b) == (65, 66))},500" for a, b in lines)
    result = check("\n".join(rows))
    assert [row["length"] for row in result.rows()] == [2000] * 11**2
    assert result["SUSPECTS"] == 2
    assert "no good loop: 65 – 66." in result.warnings


def loops_of(lines, length):
    start, end = np.array(lines).T
    return short_loops(Graph(start, end, np.array(length), int(np.max(lines)) + 1), Progress())


@pytest.mark.parametrize("seed", range(20))
def test_the_loops_of_any_graph_close_and_are_a_basis(seed):
    chance = random.Random(seed)
    lines = chance.sample(list(itertools.combinations(range(25), 2)), 15 + 4 * seed)
    loops = loops_of(lines, [chance.uniform(1, 10) for _ in lines])
    incidence, cycles = np.zeros((len(lines), 25)), np.zeros((len(loops), len(lines)))
    for line, ends in enumerate(lines):
        incidence[line, list(ends)] = -1, 1
    for k, loop in enumerate(loops):
        for line, point in loop:
            cycles[k, line] = 1 if point == lines[line][1] else -1
    assert not (cycles @ incidence).any()
    assert len(loops) == len(lines) - np.linalg.matrix_rank(incidence)
    assert not loops or np.linalg.matrix_rank(cycles) == len(loops)


def test_thousands_of_lines_from_one_benchmark():
    lines = [(0, k) for k in range(1, 3001)] + [(k, k + 1) for k in range(1, 3000)]
    assert [len(loop) for loop in loops_of(lines, [1.0] * len(lines))] == [3] * 2999
