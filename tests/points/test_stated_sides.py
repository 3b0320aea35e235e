"""Circles of 100 about (0, 0) and (120, 0) cross at (60, ±80)."""

import pytest

from trigpoint import api
from trigpoint.geodesy.messages import SurveyError

POINTS = {"id": ["A", "B", "C"], "east": [0, 120, 60], "north": [0, 0, 200]}


def place(book, points=POINTS, **settings):
    found = api.intersection(points, {**book, "target": ["x"] * len(book["station"])}, **settings)
    return found.points["east"][-1], found.points["north"][-1]


def arcs(*sides):
    return {"station": ["A", "B"], "distance": [100, 100], "side": sides}


@pytest.mark.parametrize(("sides", "north"), [(("left", "left"), 80), (("", "right"), -80)])
def test_every_row_looks_from_the_first_distance_to_the_second(sides, north):
    assert place(arcs(*sides)) == pytest.approx((60, north))


@pytest.mark.parametrize("sides", [("left", "right"), ("right", "left")])
def test_rows_that_differ_are_refused(sides):
    with pytest.raises(SurveyError, match=r"both 'left' and 'right'.*first distance"):
        place(arcs(*sides), side=1)


def test_a_third_distance_needs_no_side():
    book = {"station": ["A", "B", "C"], "distance": [100, 100, 120], "side": ["left", "right", ""]}
    assert place(book) == pytest.approx((60, 80))


def test_a_ray_through_both_crossings_leaves_the_choice_to_the_side():
    book = {"station": ["C", "A", "B"], "azimuth": [200, None, None], "distance": [None, 100, 100]}
    assert place(book, side=1) == pytest.approx((60, -80))
    assert place(book, side=2) == pytest.approx((60, 80))


@pytest.mark.parametrize("side", range(3))
def test_a_ray_and_a_circle_are_not_asked_for_a_side(side):
    points = {"id": ["A", "B"], "east": [0, 100], "north": [0, 30]}
    book = {"station": ["A", "B"], "azimuth": [100, None], "distance": [None, 50]}
    with pytest.raises(SurveyError, match="twice; give approximate coordinates") as refusal:
        place(book, points, side=side)
    assert "side" not in str(refusal.value)
