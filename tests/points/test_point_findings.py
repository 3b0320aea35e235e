"""The point tools name a planted mistake, and say what no check reaches."""

import math

import numpy as np
import pytest

from trigpoint import api

GON = math.pi / 200
KNOWN = {
    "A": (0, 0, 100),
    "B": (120, 10, 103),
    "C": (110, 130, 98),
    "D": (-10, 115, 105),
}
NEW = {"P": (50, 60, 101), "Q": (70, 40, 99), "R": (35, 80, 102), "X": (20, 30, 100)}
PLACES = {**KNOWN, **NEW, "S": (60, -40, 100)}
FLAT = {"reduction": 1}


def columns(rows):
    return {name: [row.get(name) for row in rows] for name in {k: 0 for row in rows for k in row}}


def control(ids="ABCD"):
    return columns([dict(zip(("id", "east", "north", "height"), (i, *PLACES[i]))) for i in ids])


def sights(station, targets, faces=1, heights=True):
    rows = []
    for face in range(faces):
        for target in targets:
            east, north, up = np.subtract(PLACES[target], PLACES[station]).tolist()
            direction = (math.atan2(east, north) / GON + 200 * face - 17) % 400
            row = {"station": station, "target": target, "direction": direction}
            level, up = math.hypot(east, north), up + 1.3 - 1.6
            zenith = math.atan2(level, up) / GON
            if heights:
                row.update(zenith=400 - zenith if face % 2 else zenith, hi=1.6, ht=1.3)
                row.update(slope_dist=math.hypot(level, up))
            else:
                row.update(distance=level)
            rows.append(row)
    return rows


def spoil(rows, station, targets, name, amount):
    for row in rows:
        if row["station"] == station and row["target"] in targets:
            row[name] += amount
    return rows


def polar(rows, ids="ABCD", **settings):
    return api.polar_points(control(ids), columns(rows), **FLAT, **settings)


def field(result, name):
    return dict(zip(result.points["id"], result.points[name].tolist()))


def first(result):
    table = result.findings
    top = table["rank"] == 1
    return list(zip(table["cause"][top], table["station"][top], table["target"][top]))


def three_stations(**options):
    books = (("A", "BDPQRX"), ("B", "ACPQR"), ("C", "BDPQR"))
    return [row for station, to in books for row in sights(station, to, 2, **options)]


def test_a_clean_job_has_no_findings():
    result = polar(three_stations())
    assert (result.mistakes, result.warnings, len(result.findings["rank"])) == (0, [], 0)
    assert field(result, "checked") == {"P": True, "Q": True, "R": True, "X": False}


def test_a_wrong_target_height_is_named_and_can_be_removed():
    rows = spoil(three_stations(), "B", "P", "ht", 0.2)
    result = polar(rows)
    assert first(result)[0] == ("target_height", "B", "P") and result.mistakes == 1
    assert result.findings["size"][0] == pytest.approx(0.2, abs=1e-3)
    assert "height" in field(result, "reason")["P"] and result.suspect == 1
    assert result.report.index("Check ht.") < result.report.index("<svg")
    removed = polar(rows, outliers=1)
    assert field(removed, "height")["P"] == pytest.approx(101, abs=1e-4) and not removed.suspect


def test_a_wrong_instrument_height_reaches_the_points_shot_once():
    rows = spoil(three_stations(), "A", "BDPQRX", "hi", 0.1)
    rows = [row for row in rows if row["target"] in NEW] + [
        {key: row[key] for key in ("station", "target", "direction")}
        for row in rows
        if row["target"] in KNOWN and row["zenith"] < 200
    ]
    result = polar(sorted(rows, key=lambda row: row["station"]))
    assert first(result)[0] == ("instrument_height", "A", "")
    assert field(result, "suspect")["X"]


@pytest.mark.parametrize("outliers", [0, 1])
def test_exchanged_names_are_named(outliers):
    rows = three_stations()
    for row in rows:
        if row["station"] == "B":
            row["target"] = {"P": "Q", "Q": "P"}.get(row["target"], row["target"])
    result = polar(rows, outliers=outliers)
    assert first(result)[0][:2] == ("swapped", "B")
    for name in "PQ":
        right = field(result, "east").get(name) == pytest.approx(PLACES[name][0], abs=1e-4)
        assert right if outliers else right or field(result, "suspect").get(name, True)


def test_many_wrong_repeats_do_not_outvote_one_good_sight():
    rows = spoil(sights("A", "BDP", 6, heights=False), "A", "P", "distance", 0.3)
    for row in rows:
        row["distance"] += 0.0005 * (row["direction"] > 200)
    rows += sights("B", "ACP", heights=False)
    result = polar(rows, outliers=1)
    east = field(result, "east")["P"]
    assert field(result, "suspect")["P"] or east == pytest.approx(50, abs=0.002)
    assert result.mistakes == 1


def test_one_repeat_that_the_others_refute_is_removed():
    rows = sights("A", "BDP", 4, heights=False)
    rows[2]["distance"] += 0.1
    result = polar(rows, outliers=1)
    assert field(result, "east")["P"] == pytest.approx(50, abs=1e-6) and not result.suspect
    assert first(result) == [("value", "A", "P")] and not field(result, "checked")["P"]


def test_a_failing_tape_has_a_finding_and_its_own_reason():
    tape = {"from": ["P"], "to": ["Q"], "distance": [math.hypot(20, 20) + 0.5]}
    result = polar(three_stations(), tapes=tape)
    assert first(result)[0] == ("value", "P", "Q")
    assert result.findings["size"][0] == pytest.approx(0.5, abs=1e-3)
    assert "taped" in field(result, "reason")["Q"]


@pytest.mark.parametrize("tool", [api.resection, api.intersection, api.polar_points])
@pytest.mark.parametrize("faces", [1, 2])
def test_a_station_on_two_points_is_unchecked_with_all_that_hangs_on_it(tool, faces):
    rows = sights("S", "ABPQ", faces, heights=False)
    tapes = {"from": ["P"], "to": ["Q"], "distance": [math.hypot(20, 20)]}
    further = {} if tool is api.resection else {"tapes": tapes}
    result = tool(control("AB"), columns(rows), **FLAT, **further)
    assert set(result.points["status"]) == {"unchecked"} and not result.points["checked"].any()


def test_two_stations_on_the_same_two_points_do_not_check_each_other():
    result = polar(sights("S", "ABP", heights=False) + sights("R", "ABP", heights=False), "AB")
    assert not result.points["checked"].any()


def test_a_lone_height_is_unchecked_though_the_status_is_ok():
    result = polar(sights("A", "BDP", 2) + sights("B", "ACP", heights=False))
    assert (field(result, "status"), field(result, "checked")) == ({"P": "ok"}, {"P": False})
    assert "height" in field(result, "reason")["P"]
    station = api.resection(control(), columns(sights("S", "ABCD")), **FLAT)  # one hi
    assert (field(station, "status"), field(station, "checked")) == ({"S": "ok"}, {"S": False})


def test_a_mistyped_known_point_is_named_in_a_resection():
    points = control()
    points["east"][2] += 0.3
    result = api.resection(points, columns(sights("S", "ABCD", 2, heights=False)), **FLAT)
    assert ("control", "C", "") in first(result) and result.suspect == 1


def test_points_that_came_with_coordinates_get_their_differences():
    points = control("ABCDP")
    points["role"] = ["fixed"] * 4 + ["new"]
    points["east"][4] += 0.04
    points["height"][4] -= 0.02
    result = api.polar_points(points, columns(sights("A", "BPQ")), **FLAT)
    found = [field(result, name)["P"] for name in ("d_east", "d_north", "d_height")]
    assert found == pytest.approx([-0.04, 0, 0.02], abs=1e-6)
    assert math.isnan(field(result, "d_east")["Q"])


@pytest.mark.parametrize("tool", ["intersection", "polarpoints"])
def test_the_toolbox_writes_the_findings(run, write, tool):
    def table(name, data):
        rows = [data, *zip(*data.values())]
        return write(name, "\n".join(",".join(map(str, row)) for row in rows))

    rows = spoil(three_stations(), "B", "P", "ht", 0.2)
    inputs = {"POINTS": table("p.csv", control()), "OBSERVATIONS": table("o.csv", columns(rows))}
    result = run(tool, **inputs, REDUCTION=1)
    found = result.rows("FINDINGS")[0]
    assert (result["MISTAKES"], found["cause"]) == (1, "target_height")
    assert (found["east"], found["north"]) == pytest.approx((85, 35), abs=1e-3)
    assert "16" in found["rows"] and "21" in found["rows"]
