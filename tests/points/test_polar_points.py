import cmath
import csv
import math

import numpy as np
import pytest
from running import EXAMPLES
from sights import GON, angle, distance, listed, place, round_of, runner

FIELD = {"A": 0j, "B": 400j, "C": 500 + 150j, "P": 60 + 80j, "Q": -40 + 20j, "S": 130 + 200j}


@pytest.fixture
def polar(run, write):
    return runner(run, write, "polarpoints")


@pytest.mark.parametrize("origin", [0, 5_800_000 + 32_500_000j])
def test_truth_with_heights_in_both_faces_all_round(polar, origin):
    random = np.random.default_rng(5)
    truth, heights = {"A": origin + 0j, "B": origin + 300}, {}
    rows = [{**round_of(truth, "A", "B", 150)[0], "hi": 1.55}]
    for k in range(64):
        name, level, up = f"P{k}", random.uniform(2, 400), random.uniform(-30, 30)
        truth[name], heights[name] = origin + cmath.rect(level, k * math.pi / 16), 51.55 + up - 2
        (row,) = round_of(truth, "A", [name], 150)
        row.update(slope_dist=math.hypot(level, up), zenith=math.atan2(level, up) * GON)
        if k >= 32:
            row.update(direction=(row["direction"] + 200) % 400, zenith=400 - row["zenith"])
        rows.append({**row, "hi": 1.55, "ht": 2})
    found = polar(listed(truth, "AB", A={"height": 50}), rows, REDUCTION=1).by_id()
    assert set(found) == set(heights)
    for name, row in found.items():
        assert abs(place(row) - truth[name]) < 1e-6
        assert row["height"] == pytest.approx(heights[name], abs=1e-6)
        assert (row["method"], row["status"]) == ("polar", "unchecked")


def test_the_ellipse_holds_the_distance_the_direction_and_the_orientation(polar):
    (point,) = polar(listed(FIELD, "ABC"), round_of(FIELD, "A", "BCP", 7, "P")).rows()
    assert point["semi_major"] == pytest.approx(0.003 + 2e-6 * 100)
    assert point["semi_minor"] == pytest.approx(100 * 0.001 / GON * math.sqrt(1 + 1 / 2))
    assert point["theta"] == pytest.approx(math.atan2(80, 60) * GON)
    assert point["height"] is None and point["sd_height"] is None


def test_a_second_shot_checks_only_from_another_station(polar):
    for backsights in ("B", "BC"):
        (point,) = polar(
            listed(FIELD, "ABC"), round_of(FIELD, "A", backsights + "PP", 7, "P")
        ).rows()
        assert point["checked"] == 0
    rows = round_of(FIELD, "A", "BP", 7, "P") + round_of(FIELD, "C", "BP", 9, "P")
    assert polar(listed(FIELD, "ABC"), rows).rows()[0]["status"] == "ok"
    rows[1]["distance"] += 0.1
    assert polar(listed(FIELD, "ABC"), rows).rows()[0]["status"] == "suspect"


def test_forward_stations_angles_and_a_given_azimuth(polar):
    rows = round_of(FIELD, "A", "BS", 7, "S") + round_of(FIELD, "S", "AP", 99, "P")
    rows.append({**angle(FIELD, "B", "A", "Q"), **distance(FIELD, "B", "Q")})
    truth = {**FIELD, "mark": 9000 + 150j, "R": 520 + 100j}
    rows += round_of(truth, "C", ["mark", "R"], 44, "R")
    rows[-2]["azimuth"] = 0
    result = polar(listed(FIELD, "ABC"), rows)
    assert {n: place(r) for n, r in result.by_id().items()} == pytest.approx(
        {name: truth[name] for name in "SPQR"}
    )
    assert not result.warnings


def test_shots_that_cannot_be_computed_are_named(polar):
    rows = round_of(FIELD, "A", "BPQ", 7, "P") + round_of(FIELD, "C", "S", 0, "S")
    rows.append({"station": "A", "target": "N", "direction": 3, "slope_dist": 20})
    result = polar(listed(FIELD, "ABC"), rows)
    assert list(result.by_id()) == ["P"]
    lost = result.by_id("REJECTED")
    assert set(lost) == {"Q", "S", "N"}
    assert "distance" in lost["Q"]["reason"] and "orientation" in lost["S"]["reason"]


def test_a_wrong_backsight_shows_in_its_distance(polar):
    rows = round_of(FIELD, "A", "BP", 7, True)
    rows[0]["target"] = "C"
    result = polar(listed(FIELD, "ABC"), rows)
    assert result.rows()[0]["status"] == "suspect" and "A–C" in result.warnings


def test_a_station_without_a_height_says_so(polar):
    rows = round_of(FIELD, "A", "BP", 7, "P")
    rows[1]["zenith"] = 95
    result = polar(listed(FIELD, "AB"), rows)
    assert result.rows()[0]["height"] is None and "get no height" in result.warnings


def test_the_modern_example_from_the_instrument_file(run):
    folder = EXAMPLES / "modern"
    book = run("importfieldbook", INPUT=folder / "survey.gsi")["OBSERVATIONS"]
    result = run("polarpoints", POINTS=folder / "control.csv", OBSERVATIONS=book, CRS="EPSG:25832")
    truth = {row["id"]: row for row in csv.DictReader((folder / "true_points.csv").open())}
    assert len(result.rows()) == 7
    for name, row in result.by_id().items():
        for axis in ("east", "north", "height"):
            assert row[axis] == pytest.approx(float(truth[name][axis]), abs=0.005)


def test_a_station_takes_its_height_from_a_point_that_another_has_shot(polar):
    rows = round_of(FIELD, "A", "BP", 7, "P") + round_of(FIELD, "C", "BPQ", 9, "PQ")
    rows[1]["dh"], rows[3]["dh"], rows[4]["dh"] = 2.0, -1.0, 0.5
    found = polar(listed(FIELD, "ABC", A={"height": 10}), rows).by_id()
    assert (found["P"]["height"], found["Q"]["height"]) == pytest.approx((12, 13.5))


@pytest.mark.parametrize(("role", "moved"), [("", 0), ("fixed", 0), ("weighted", 0.02)])
def test_a_known_station_stays_unless_it_is_weighted(polar, role, moved):
    """The sight to B is 4 cm long and 4 cm high, and both ends are equally uncertain."""
    known = {"height": 50, "role": role, "sd_east": 0.02, "sd_north": 0.02, "sd_height": 0.02}
    truth = {"A": 0j, "B": 400j, "P": 10j, "S": -10j, "Q": -20j}
    rows = round_of(truth, "A", "BPS", 30, True) + round_of(truth, "S", "AQ", 70, "Q")
    rows = [{**row, "dh": 0.0} for row in rows]
    rows[0].update(distance=400.04, dh=0.04)
    result = polar(listed(truth, "AB", A=known, B=known), rows, REDUCTION=1)
    for name, point in result.by_id().items():
        off = place(point) - truth[name], point["height"] - 50
        assert off == pytest.approx((-moved * 1j, -moved), abs=1e-6 + moved / 10)
    if not moved:
        assert result.by_id()["P"]["sd_east"] == pytest.approx(math.hypot(0.02, 0.003), abs=2e-5)
        assert result.by_id()["S"]["sd_east"] == pytest.approx(math.hypot(0.02, 0.003), abs=2e-5)
        assert 0.02 < result.by_id()["P"]["sd_height"] < 0.0205
    assert "Rows: 0" not in result.notes
