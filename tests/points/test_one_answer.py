"""One field book gives one result, in traverse, adjustnetwork and polarpoints alike."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from trigpoint import api

GON = math.pi / 200
FLAT = {"reduction": 1}
GEAR = {
    "sd_zenith": 2,
    "sd_heights": 0.004,
    "sd_centring": 0.001,
    "sd_target": 0.003,
    "prism_constant": 0.03,
}
CONTROL = {"id": ["A", "R"], "east": [1000.0, 1000.0], "north": [2000.0, 2900.0]}
TRUTH = {
    "A": (1000, 2000, 100),
    "R": (1000, 2900, 130),
    "1": (1318, 2000, 120),
    "S": (1400, 2060, 95),
}


def observe(
    truth, sights, collimation=0.0, index=0.0, noise=None, columns=("zenith", "slope_dist")
):
    """`sights` has (station, target, faces). The Earth is flat, and angles are in gon."""
    rows = []
    for station, target, faces in sights:
        east, north, up = np.subtract(truth[target], truth[station]) + np.array([0, 0, 1.8 - 1.5])
        for face in faces:
            sign, run = (1 if face == 1 else -1), math.hypot(east, north)
            a, b, c = noise.uniform(-1, 1, 3) if noise else (0, 0, 0)
            turn = math.atan2(east, north) / GON - ord(station)  # any zero will do
            zenith = math.atan2(run, up) / GON + 0.0007 * b
            values = {
                "direction": (turn + sign * collimation + 200 * (face - 1) + 0.0007 * a) % 400,
                "zenith": (sign * zenith + index) % 400,
                "slope_dist": math.hypot(run, up) + 0.002 * c,
                "distance": run + 0.002 * c,
                "dh": up - 0.3 + 0.0003 * b,
            }
            wanted = ("direction", *columns) if target != "R" else ("direction",)
            if target == "R" and "zenith" in columns:
                wanted += ("zenith",)
            row = {name: values[name] if name in wanted else None for name in values}
            rows.append({"station": station, "target": target, "hi": 1.5, "ht": 1.8, **row})
    return {name: [row[name] for row in rows] for name in rows[0]}


def by_three_tools(book, **settings):
    """For each tool: [1, S] by [east, north, height, sd_height]."""
    control = {**CONTROL, "height": [100.0, None]}
    results = (
        api.traverse(control, book, **settings),
        api.adjust_network(control, book, variance=1, **settings),
        api.polar_points(control, book, **settings),
    )
    found = []
    for points in (result.points for result in results):
        rows = [points["id"].tolist().index(name) for name in ("1", "S")]
        found.append([points[name][rows] for name in ("east", "north", "height", "sd_height")])
    return np.transpose(found, (0, 2, 1))


def route(faces):
    return [("A", "R", faces), ("A", "1", faces), ("1", "A", faces), ("1", "S", faces)]


def test_both_faces_without_zeniths():
    book = observe(TRUTH, route((1, 2)), collimation=0.004, columns=("distance",))
    for found in by_three_tools(book, **FLAT):
        assert found[:, :2] == pytest.approx(np.array([TRUTH["1"][:2], TRUTH["S"][:2]]), abs=1e-4)


@pytest.mark.parametrize("columns", [("distance",), ("zenith", "slope_dist")])
def test_one_pointing_in_face_one_and_three_in_face_two(columns):
    sights = [("A", "R", (1, 2)), *route((1, 2, 2, 2))[1:]]
    book = observe(TRUTH, sights, collimation=0.004, index=0.003, columns=columns)
    axes = 1 + len(columns)
    for found in by_three_tools(book, **FLAT):
        expected = np.array([TRUTH["1"], TRUTH["S"]])[:, :axes]
        assert found[:, :axes] == pytest.approx(expected, abs=1e-4)


def test_the_sd_of_a_height_from_one_slope_sight():
    run, up = 318, 20.3
    slope = math.hypot(run, up)
    expected = math.hypot((0.003 + 2e-6 * slope) * up / slope, run * 0.001 * GON)
    book = observe(TRUTH, route((1,)))
    for name in ("zenith", "slope_dist"):
        book[name][2] = None  # the backsight only orients
    for found in by_three_tools(book, **FLAT):
        assert found[0, 3] == pytest.approx(expected, rel=0.002)


def test_the_sd_of_a_height_holds_both_taped_heights():
    book = observe(TRUTH, route((1,)))
    for name in ("zenith", "slope_dist"):
        book[name][2] = None
    expected = math.hypot(318 * 0.002 * GON, 0.004, 0.004)
    for found in by_three_tools(book, **FLAT, sd_zenith=2, sd_heights=0.004):
        assert found[0, 3] == pytest.approx(expected, rel=0.002)


faces = st.lists(st.sampled_from([1, 2]), max_size=3).map(lambda more: (1, *more))
offset = st.tuples(st.floats(20, 400), st.floats(0, 2 * math.pi), st.floats(-0.25, 0.25)).map(
    lambda polar: polar[0] * np.array([math.sin(polar[1]), math.cos(polar[1]), polar[2]])
)


@given(
    offsets=st.tuples(offset, offset),
    faces=st.tuples(faces, faces, faces, faces),
    columns=st.sampled_from(
        [("distance",), ("distance", "dh"), ("zenith", "slope_dist"), ("zenith", "distance")]
    ),
    reduction=st.sampled_from([1, 2]),
    seed=st.integers(0, 1000),
    gear=st.sampled_from([{}, GEAR]),
)
def test_random_field_books(offsets, faces, columns, reduction, seed, gear):
    truth = {**TRUTH, "1": TRUTH["A"] + offsets[0], "S": TRUTH["A"] + offsets[0] + offsets[1]}
    sights = [(station, target, own) for (station, target, _), own in zip(route(()), faces)]
    # Small enough to pass: a traverse scales up the sd of heights that fail their test.
    book = observe(truth, sights, 0.001, 0.0001, np.random.default_rng(seed), columns)
    first, *others = by_three_tools(book, reduction=reduction, **gear)
    for found in others:
        assert found[:, :3] == pytest.approx(first[:, :3], abs=0.0005, nan_ok=True)
        assert found[:, 3] == pytest.approx(first[:, 3], rel=0.02, nan_ok=True)
