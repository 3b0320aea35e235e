"""A free station on marks whose coordinates are worse than the readings."""

import numpy as np
import pytest

from trigpoint import api

MARKS = {
    "id": list("ABCD"),
    "east": np.array([1000.010, 1040, 1000.010, 980]),
    "north": np.array([1030, 1000.010, 975, 999.990]),
}
BOOK = {
    "station": ["S"] * 4,
    "target": list("ABCD"),
    "direction": np.array([0.0, 100, 200, 300]),
    "distance": np.array([30.0, 40, 25, 20]),
}


def polar(book, zero=0.0):
    turn = (book["direction"] + zero) * np.pi / 200
    return book["distance"] * np.sin(turn), book["distance"] * np.cos(turn)


def helmert(book):
    """The textbook's four parameters, and the matrix that gives them from the coordinates."""
    (x, y), one = polar(book), np.ones(4)
    design = np.vstack([np.c_[one, 0 * one, x, y], np.c_[0 * one, one, y, -x]])
    given, inverse = np.r_[MARKS["east"], MARKS["north"]], np.linalg.pinv(design)
    return inverse @ given, design @ inverse @ given - given, inverse


def test_exact_marks_are_named_as_a_cause_and_one_precision_serves_for_all():
    exact = api.resection(MARKS, BOOK)
    assert exact.suspect == 1
    assert any("A, B, C, D" in text and "SD_CONTROL" in text for text in exact.warnings)
    common = api.resection(MARKS, BOOK, sd_control=0.01)
    assert (common.suspect, common.warnings) == (0, [])
    stated = api.resection({**MARKS, "sd_east": [0.01] * 4, "sd_north": [0.01] * 4}, BOOK)
    assert common.points["east"] == pytest.approx(stated.points["east"], abs=1e-9)


@pytest.mark.parametrize("sd_control", [None, 0.01])
def test_residuals_are_the_sighted_marks_minus_the_listed(sd_control):
    heights = {**MARKS, "height": [11.0, 11.0, 11.0, 11.02]}
    book = {**BOOK, "dh": [1.0] * 4, "sd_dh": [0.01] * 4}
    result = api.resection(heights, book, sd_control=sd_control, sd_control_height=sd_control)
    station, marks = result.points, result.marks
    east, north = polar(BOOK, station["orient"])
    assert marks["d_east"] == pytest.approx(station["east"] + east - MARKS["east"], abs=1e-6)
    assert marks["d_north"] == pytest.approx(station["north"] + north - MARKS["north"], abs=1e-6)
    assert marks["d_height"] == pytest.approx([0.005, 0.005, 0.005, -0.015], abs=1e-6)
    assert "Residuals at the known points" in result.report


@pytest.mark.parametrize("shrunk", [1, 0.9992])
@pytest.mark.parametrize("as_angles", [False, True])
def test_a_helmert_fit_is_the_textbooks(shrunk, as_angles):
    book = {**BOOK, "distance": BOOK["distance"] * shrunk}
    (east, north, a, o), residuals, _ = helmert(book)
    if as_angles:
        book.update(direction=[None] * 4, backsight=["", *"ABC"], angle=[None, 100, 100, 100])
    result = api.resection(MARKS, book, helmert=True, sd_control=0.01)
    station, marks = result.points, result.marks
    assert np.r_[station["east"], station["north"]] == pytest.approx([east, north], abs=1e-6)
    assert station["scale_ppm"] == pytest.approx((np.hypot(a, o) - 1) * 1e6, abs=0.01)
    assert np.r_[marks["d_east"], marks["d_north"]] == pytest.approx(residuals, abs=1e-6)
    assert (station["dof"][0], result.warnings) == (4, [])
    if not as_angles:
        assert station["orient"] == pytest.approx(np.arctan2(o, a) * 200 / np.pi % 400, abs=1e-6)


def test_the_precision_of_a_helmert_station_is_propagated():
    marks = {**MARKS, "sd_east": [0.01] * 4, "sd_north": [0.03] * 4}
    station = api.resection(marks, BOOK, helmert=True, sd_distance=0.02, sd_ppm=0).points
    across = BOOK["distance"] * 0.001 * np.pi / 200
    northward = np.array([True, False, True, False])
    read = np.r_[np.where(northward, across, 0.02), np.where(northward, 0.02, across)]
    inverse = helmert(BOOK)[2][:2]
    q = inverse @ np.diag(read**2 + np.repeat([0.01, 0.03], 4) ** 2) @ inverse.T
    assert np.r_[station["sd_east"], station["sd_north"]] == pytest.approx(np.diag(q) ** 0.5, 1e-3)
    assert station["semi_major"] ** 2 == pytest.approx(np.linalg.eigvalsh(q)[1], 1e-3)


@pytest.mark.parametrize(("first", "status"), [(30, "unchecked"), (31, "suspect")])
def test_the_scale_of_two_marks_hides_no_mistake(first, status):
    book = {name: column[:2] for name, column in BOOK.items()} | {"distance": [first, 40]}
    assert api.resection(MARKS, book, helmert=True).points["status"][0] == status


def test_a_station_without_distances_is_adjusted_as_usual(run, write):
    points = write("p.csv", "id,east,north\nA,0,30\nB,40,0\nC,0,-25\n")
    book = write("o.csv", "station,target,direction\nS,A,0\nS,B,100\nS,C,200\n")
    result = run("resection", POINTS=points, OBSERVATIONS=book, HELMERT=True)
    assert "adjusted without it: S" in result.warnings
    assert result.rows()[0]["east"] == pytest.approx(0, abs=1e-6)
    assert [row["along"] for row in result.rows("MARKS")] == [None] * 3
