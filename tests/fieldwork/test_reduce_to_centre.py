"""Readings are computed from coordinates, and must reduce to those between the centres."""

import math

import pytest
from qgis.core import QgsProcessingException

PLACES = {
    "C": (0, 0, 10.0),
    "E": (3.2, -1.7, 10.4),
    "A": (400, 250, 31.0),
    "F": (401.1, 247.9, 30.2),
    "B": (-120, 90, 2.0),
}


def sight(station, target, hi=0.0, ht=0.0):
    de, dn, dh = (b - a for a, b in zip(PLACES[station], PLACES[target]))
    reach, dh = math.hypot(de, dn), dh + ht - hi
    gon = 200 / math.pi
    return (math.atan2(de, dn) * gon - 37) % 400, math.atan2(reach, dh) * gon, math.hypot(reach, dh)


def reach(a, b):
    return math.dist(PLACES[a][:2], PLACES[b][:2])


@pytest.fixture
def centre(run, write):
    def centre(header, rows, **parameters):
        text = "\n".join([header, *(",".join(map(str, row)) for row in rows)])
        return run("reducetocentre", OBSERVATIONS=write("book.csv", text), **parameters)

    return centre


def test_sighted_centres_at_both_ends_in_space(centre):
    pairs = [("E", "C"), ("E", "F"), ("E", "B"), ("F", "A"), ("F", "E"), ("B", "E"), ("B", "A")]
    rows = [[a, b, *sight(a, b, 1.5, 1.3), 1.5, 1.3] for a, b in pairs]
    direction, zenith, slope = rows[2][2:5]
    rows.insert(3, ["E", "B", (direction + 200) % 400, 400 - zenith, slope, 1.5, 1.3])
    result = centre("station,target,direction,zenith,slope_dist,hi,ht", rows, CENTRES="E=C, F=A")
    used = [row for row in result.rows() if row["use"]]
    assert [row["station"] + row["target"] for row in used] == ["CA", "CB", "CB", "AC", "BC", "BA"]
    for row in used:
        direction, zenith, slope = sight(row["station"], row["target"], row["hi"], row["ht"])
        if row["zenith"] > 200:
            direction, zenith = (direction + 200) % 400, 400 - zenith
        found = row["direction"], row["zenith"], row["slope_dist"]
        assert found == pytest.approx((direction, zenith, slope), abs=1e-5)
    assert (result["REDUCED"], len(result.rows())) == (5, 8)


@pytest.mark.parametrize("source", ["column", "points", "measured", "reverse"])
def test_elements_in_columns(centre, write, source):
    angle = (sight("F", "A")[0] - sight("F", "E")[0]) % 400
    header = "station,target,direction,e_station,r_centre,e_target,a_target,centre_dist,distance"
    rows = [
        ["C", "A", sight("E", "F")[0], reach("E", "C"), sight("E", "C")[0], reach("F", "A"), angle],
        ["C", "B", sight("E", "B")[0], "", "", "", ""],
    ]
    for row, seen in zip(rows, "FB"):
        row.append(reach("C", row[1]) if source == "column" else "")
        row.append(reach("E", seen) if source == "measured" else "")
    if source == "reverse":
        rows += [[name, "C", *[""] * 6, reach("C", name)] for name in "AB"]
    points = "id,east,north\n" + "".join(f"{k},{v[0]},{v[1]}\n" for k, v in PLACES.items())
    extra = {"POINTS": write("points.csv", points)} if source == "points" else {}
    for row in centre(header, rows, **extra).rows()[:2]:
        assert row["direction"] == pytest.approx(sight("C", row["target"])[0], abs=1e-8)
        if source == "measured":
            assert row["distance"] == pytest.approx(reach("C", row["target"]))


def test_the_textbook_formula_in_dms(centre):
    header = "station,target,direction,e,r_centre,centre_dist"
    (row,) = centre(header, [["S", "T", "100-00-00", 2, "70-00-00", 1000]], ANGLE_UNIT=2).rows()
    assert row["corr_dir"] == pytest.approx(math.degrees(math.asin(2 * 0.5 / 1000)) * 3600)


@pytest.mark.parametrize(
    ("columns", "cells", "message"),
    [
        ("direction,e_station,r_centre", [10, 2, 50], "row 2, S to T: the distance is not known"),
        ("direction,e_station,r_centre,centre_dist", [10, 2, 50, 1], "as long as the sight"),
        ("direction,e_station,r_centre", [10, 2, ""], "is blank, but e_station is given"),
        ("backsight,angle,e_station,r_centre", ["B", 10, 2, 50], "two directions"),
        ("direction", [10], "no eccentric sight"),
    ],
)
def test_refusals(centre, columns, cells, message):
    with pytest.raises(QgsProcessingException, match=message):
        centre(f"station,target,{columns}", [["S", "T", *cells]])


def test_a_centre_that_was_not_sighted(centre):
    with pytest.raises(QgsProcessingException, match="no direction and distance to its centre"):
        centre("station,target,direction", [["E", "T", 1]], CENTRES="E=C")


def test_a_zero_distance_is_not_measured(run, write):
    table = "station,target,direction,distance,e_station,r_centre\nS,A,100,0,1,0\nA,S,0,100,,\n"
    row = run("reducetocentre", OBSERVATIONS=write("a.csv", table)).rows()[0]
    assert row["direction"] == pytest.approx(100 + math.asin(1 / 100) * 200 / math.pi)
