"""Mistakes are planted in error-free books, so the truth is known."""

import math

import numpy as np
import pytest

from trigpoint import api
from trigpoint.computations.traverse import SETTINGS

TRUTH = {
    "R": (820, 2410, 90),
    "A": (1000, 2000, 100),
    "1": (1130, 2065, 103),
    "2": (1242, 1990, 98),
    "3": (1395, 2021, 104),
    "B": (1520, 2130, 101),
    "S": (1890, 1850, 95),
    "9": (1250, 1950, 97),
}
LINE = "RA123BS"
LOOSE = {"tolerance_ratio": 2000, "tolerance_angle": 20}


def sight(station, target):
    east, north, up = np.subtract(TRUTH[target], TRUTH[station])
    return {
        "station": station,
        "target": target,
        "direction": math.atan2(east, north) * 200 / math.pi % 400,
        "zenith": math.atan2(math.hypot(east, north), up) * 200 / math.pi,
        "slope_dist": math.hypot(east, north, up),
        "hi": 1.5,
        "ht": 1.5,
    }


def book(rounds=1):
    """Every side is measured both ways, and 9 is shot from 2."""
    return [
        sight(station, target)
        for back, station, ahead in zip(LINE, LINE[1:], LINE[2:])
        for target in (back + ahead + "9" * (station == "2")) * rounds
    ]


def of_sight(rows, ends):
    return [row for row in rows if row["station"] + row["target"] == ends]


def known(names="RABS", **columns):
    places = np.array([TRUTH[name] for name in names], dtype=float)
    return {"id": list(names), **dict(zip(("east", "north", "height"), places.T)), **columns}


def traverse(rows, points=None, **settings):
    table = {name: [row.get(name) for row in rows] for name in {n for row in rows for n in row}}
    return api.traverse(points or known(), table, reduction=1, **settings)


def marked(result, field):
    return "".join(sorted(result.points["id"][result.points[field]]))


def first(result):
    found = result.findings
    columns = (found[name][found["rank"] == 1] for name in ("cause", "station", "target"))
    return set(zip(*columns))


@pytest.mark.parametrize("method", [0, 3])
def test_clean_work_is_quiet(method):
    result = traverse(book(2), method=method)
    assert (result.passed, result.mistakes, result.suspect, result.warnings) == (1, 0, 0, [])
    assert marked(result, "checked") == "123ABRS"


@pytest.mark.parametrize("method", [0, 3])
def test_collimation_and_index_errors_are_no_mistakes(method):
    rows = []
    for row in book():
        direction, zenith = row["direction"], row["zenith"]
        rows.append(row | {"direction": direction + 0.008, "zenith": zenith + 0.006})
        rows.append(row | {"direction": (direction + 199.992) % 400, "zenith": 400.006 - zenith})
    result = traverse(rows, method=method)
    assert result.passed and not result.warnings


@pytest.mark.parametrize("settings", [{}, LOOSE, {"method": 3}])
def test_a_target_height_is_named_once_though_the_traverse_closes(settings):
    rows = book(2)
    for row in of_sight(rows, "12"):
        row["ht"] += 0.2
    result = traverse(rows, **settings)
    assert first(result) == {("target_height", "1", "2")}
    assert result.findings["size"][0] == pytest.approx(0.2, abs=1e-3)
    assert (result.passed, result.mistakes, len(result.warnings)) == (0, 1, 1)
    assert {*"129"} <= {*marked(result, "suspect")}


def test_exchanged_names_are_one_mistake():
    rows = book(2)
    for row in of_sight(rows, "21") + of_sight(rows, "23"):
        row["target"] = {"1": "3", "3": "1"}[row["target"]]
    result = traverse(rows)
    assert [(cause, station) for cause, station, _ in first(result)] == [("swapped", "2")]
    assert (result.passed, result.mistakes) == (0, 1)
    assert not any("disagree" in text or "likely" in text for text in result.warnings)


def test_coarse_work_passes_within_the_users_tolerances():
    rows, noise = book(), np.random.default_rng(1)
    for row in rows:
        for name, sd in (("direction", 0.005), ("zenith", 0.005), ("slope_dist", 0.015)):
            row[name] += noise.normal(0, sd)
    assert not traverse(rows).passed
    result = traverse(rows, **LOOSE)
    assert (result.passed, result.mistakes) == (1, 0)


def test_a_point_that_a_tolerated_mistake_moves_is_not_checked():
    rows = book()
    for row in of_sight(rows, "A1") + of_sight(rows, "1A"):
        row["slope_dist"] += 0.2
    result = traverse(rows, **LOOSE)
    row = list(result.points["id"]).index("1")
    assert abs(result.points["east"][row] - TRUTH["1"][0]) > 0.1
    assert not (result.passed and result.points["checked"][row])


def test_a_height_that_nothing_checks_leaves_its_point_unchecked():
    rows = book()
    for row in rows:
        row["distance"] = row.pop("slope_dist") * math.sin(row.pop("zenith") * math.pi / 200)
    assert "1" in marked(traverse(rows), "checked")
    of_sight(rows, "A1")[0]["dh"] = 3
    assert marked(traverse(rows), "checked") == "23ABRS"


def test_a_loop_on_one_tie_angle_is_not_checked():
    result = api.traverse(
        {"id": ["A", "R"], "east": [1000, 500], "north": [1000, 1000]},
        {
            "station": list("AAA112233"),
            "target": list("R13A2132A"),
            "direction": [301, 0, 100, 0, 300, 0, 300, 0, 300],
            "distance": [None, 100, None, None, 100, None, 100, None, 100],
        },
    )
    assert (result.passed, result.suspect, marked(result, "checked")) == (1, 0, "AR")


def test_a_loop_in_a_local_frame_is_checked():
    rows = [sight(at, to) for back, at, on in zip("2A1", "A12", "12A") for to in (back, on)]
    table = {name: [row[name] for row in rows] for name in rows[0]}
    assert marked(api.traverse(None, table, reduction=1), "checked") == "12A"


def test_a_reused_id_and_a_wrong_rise_show_in_their_rows(run, write):
    points = "id,east,north,height\nR,500,1000,\nA,1000,1000,100\nB,1300,1000,100\nS,1800,1000,"
    rows = (
        "station,target,direction,distance,dh\nA,R,0,,\nA,1,200,100,0\n1,A,0,,\n1,2,200,100,1\n"
        "1,101,300,20,\n1,101,340,60,\n2,1,0,,\n2,B,200,100,0\nB,2,0,,\nB,S,200,,"
    )
    result = run("traverse", POINTS=write("p.csv", points), OBSERVATIONS=write("o.csv", rows))
    assert [result.by_id()[name]["suspect"] for name in ("1", "2", "101")] == [1, 1, 1]
    assert result["PASSED"] == 0 and result["SUSPECT"] >= 3 and result["MISTAKES"] >= 2
    assert "101" in {row["target"] for row in result.rows("FINDINGS")}
    assert result.report.index("<h2>Findings") < result.report.index("<h2>Summary")


def test_the_report_names_control_that_was_not_tested(run, write):
    rows = "station,target,direction,distance\nA,R,0,\nA,1,100,50\n1,A,0,\n1,2,150,50"
    points = write("p.csv", "id,east,north\nA,0,0\nR,0,100")
    result = run("traverse", POINTS=points, OBSERVATIONS=write("o.csv", rows))
    assert "since the datum needs it: A, R." in result.report


def test_a_short_sight_shows_in_the_rows_that_it_turns():
    points = {"id": ["A", "R", "N"], "east": [1000, 0, 1000.004], "north": [1000, 1000, 1005]}
    rows = {"station": list("AAA11"), "target": list("RN1A2"), "direction": [300, 0, 100, 0, 200]}
    rows["distance"] = [None, None, 100, None, 100]
    plain, weighted = (api.traverse(points, rows, sd_centring=0.003, orientation=k) for k in (0, 1))
    assert (marked(plain, "suspect"), marked(weighted, "suspect")) == ("12", "")
    assert "short sight" in plain.points["reason"][-1]
    (setting,) = (each for each in SETTINGS if each.name == "ORIENTATION")
    assert (setting.default, setting.suggested) == (0, 1)


@pytest.mark.parametrize("method", [0, 3])
def test_suspect_control_is_inherited(method):
    result = traverse(book(), known(suspect=[0, 0, 1, 0]), method=method)
    assert marked(result, "suspect") == "1239B" and result.passed
    assert ["given as suspect (B)" in text for text in result.warnings] == [True]


def test_differences_and_codes():
    points = known("RABS2", role=["fixed"] * 4 + ["new"])
    for name, error in (("east", 0.03), ("north", -0.02), ("height", 0.5)):
        points[name][-1] += error
    rows = book()
    of_sight(rows, "29")[0]["code"] = "FENCE"
    found = traverse(rows, points).points
    row = {name: i for i, name in enumerate(found["id"])}
    differences = np.column_stack([found[name] for name in ("d_east", "d_north", "d_height")])
    np.testing.assert_allclose(differences[row["2"]], [-0.03, 0.02, -0.5], atol=1e-6)
    assert np.isnan(differences[row["1"]]).all() and found["code"][row["9"]] == "FENCE"
