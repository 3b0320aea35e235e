import numpy as np
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES, memory_layer

approx = pytest.approx
HAMMER = EXAMPLES / "aneroid" / "legs.csv"
# With a step of 10, these are 3-4-5 triangles: up 30 in 40, up 30 in 40, down 15 in 20.
HILL = "station,target,slope_dist,d_pressure\nA,1,50,-3\n1,2,50,-3\n2,B,25,1.5\n"


def line(wkt, **fields):
    return memory_layer(
        "LineStringZ" if "Z" in wkt else "LineString", [{"geometry": wkt, **fields}]
    )


def column(result, name, layer="OUTPUT"):
    return [row[name] for row in result.rows(layer)]


def test_hammers_profile(run):
    result = run("aneroidprofile", OBSERVATIONS=HAMMER, HEIGHT_DIFFERENCE=107.2)
    assert (result["STEP"], result["LENGTH"]) == approx((11.344, 345.276), abs=5e-4)
    start, first, *_, last = result.rows()
    assert (start["chainage"], start["height"]) == (0, 0)
    assert (first["chainage"], first["height"]) == approx((56.210, 20.986), abs=5e-4)
    assert (last["chainage"], last["height"]) == approx((345.276, 107.2), abs=5e-4)
    assert result.warnings == ""
    assert "<svg" in result.report


def test_points_and_crossings_lie_along_the_line_with_z(run, write):
    bent = line("LINESTRING(0 0,51 0,51 51)")  # 2 % longer than measured
    inputs = {"START_HEIGHT": 200, "END_HEIGHT": 245, "INTERVAL": 10}
    result = run("aneroidprofile", OBSERVATIONS=write("o.csv", HILL), LINES=bent, **inputs)
    places = [(v.x(), v.y(), v.z()) for g in column(result, "geometry") for v in g.vertices()]
    expected = [(0, 0, 200), (40.8, 0, 230), (51, 30.6, 260), (51, 51, 245)]
    assert np.array(places) == approx(np.array(expected))
    assert column(result, "height", "CROSSINGS") == [200, 210, 220, 230, 240, 250, 260, 250]
    assert column(result, "chainage", "CROSSINGS") == approx(np.arange(8) * 13.6)
    crossing = result.rows("CROSSINGS")[4]["geometry"].constGet()
    assert (crossing.x(), crossing.y(), crossing.z()) == pytest.approx((51, 3.4, 240), abs=5e-4)
    assert "fit the map" in result.report


@pytest.mark.parametrize("source", ["z", "fields", "end", "points", "reversed"])
def test_every_source_of_the_end_heights(run, write, source):
    points = write("p.csv", "id,east,north,height\nA,0,0,200\nB,100,0,245\n")
    inputs = {
        "z": {"LINES": line("LINESTRING Z(0 0 200,100 0 245)")},
        "fields": {"LINES": line("LINESTRING Z(0 0 0,100 0 0)", h_start=200, h_end=245)},
        "end": {"LINES": line("LINESTRING(0 0,100 0)"), "END_HEIGHT": 245, "HEIGHT_DIFFERENCE": 45},
        "points": {"POINTS": points},
        "reversed": {"POINTS": points, "LINES": line("LINESTRING(100 0,0 0)")},
    }[source]
    result = run("aneroidprofile", OBSERVATIONS=write("o.csv", HILL), **inputs)
    assert column(result, "height") == approx([200, 230, 260, 245])
    assert column(result, "east") == approx([0, 40, 80, 100])
    assert result.warnings == ""


def test_many_profiles_find_their_lines(run, write):
    legs = "Profil;Schrägstrecke;Druckdifferenz\nup;50;-3\n;50;-3\ndown;13;0,4\n"
    lines = [
        {"geometry": "LINESTRING(0 9,12 9)", "profile": "down", "h_start": 5, "h_end": 0},
        {"geometry": "LINESTRING(0 0,0 80)", "profile": "up", "h_start": 0, "h_end": 60},
    ]
    inputs = {"OBSERVATIONS": write("o.csv", legs)}
    result = run("aneroidprofile", **inputs, LINES=memory_layer("LineString", lines))
    assert column(result, "profile") == ["up"] * 3 + ["down"] * 2
    assert column(result, "north") == approx([0, 40, 80, 9, 9])
    assert column(result, "step") == approx([10] * 3 + [12.5] * 2)
    with pytest.raises(QgsProcessingException, match="none or several: “up”"):
        run("aneroidprofile", **inputs, LINES=memory_layer("LineString", lines[:1]))


def test_a_known_height_ends_a_profile(run, write):
    points = write("p.csv", "id,height\nA,0\n2,60\nB,42\n")
    result = run("aneroidprofile", OBSERVATIONS=write("o.csv", HILL), POINTS=points)
    assert column(result, "id") == ["A", "1", "2", "2", "B"]
    assert column(result, "step") == approx([10] * 3 + [12] * 2)


def test_a_stated_step_serves_a_profile_that_returns_to_its_height(run, write):
    legs = write("o.csv", "slope_dist,d_pressure\n50,-3.05\n50,2.95\n")
    result = run("aneroidprofile", OBSERVATIONS=legs, HEIGHT_DIFFERENCE=0, HEIGHT_STEP=10)
    assert column(result, "height") == approx([0, 30, 0])
    assert column(result, "chainage") == approx([0, 40, 80])


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        ({"HEIGHT_DIFFERENCE": -107.2}, "falls uphill"),
        ({"HEIGHT_DIFFERENCE": 10.72}, "height step is 1.13"),
        ({"HEIGHT_DIFFERENCE": 107.2, "MAPPED_LENGTH": 365}, "measures 345.3, and 365.0"),
        ({"HEIGHT_DIFFERENCE": 107.2, "HEIGHT_STEP": 13}, "misses the height"),
    ],
)
def test_doubtful_profiles_are_warned_of(run, inputs, warning):
    result = run("aneroidprofile", OBSERVATIONS=HAMMER, **inputs)
    assert warning in result.warnings
    assert warning in result.report


@pytest.mark.parametrize(
    ("legs", "inputs", "message"),
    [
        (HILL.replace("25,", "14,"), {}, "row 4: the leg from “2” to “B” .* 15.00, .* 14.00"),
        (HILL.replace("1,2,", "l,2,"), {}, "second begins in row 3"),
        (HILL.replace("1.5", "6"), {}, "no height step"),
        (HILL.replace("1.5", ""), {}, "row 4, column d_pressure"),
        (HILL.replace("25", "0"), {}, "row 4, column slope_dist"),
        (HILL, {"HEIGHT_DIFFERENCE": None}, "has no height difference"),
        (HILL, {"START_HEIGHT": 0, "END_HEIGHT": 40}, "given as 45.00"),
        ("profile,from,to,slope_dist,dp\na,1,2,90,-3\na,3,4,90,-1\n", {}, "row 3, column from"),
        ("slope_dist,dp\n1e9,-1\n", {"HEIGHT_DIFFERENCE": 1e8}, "more contour crossings"),
    ],
)
def test_refusals(run, write, legs, inputs, message):
    inputs = {"HEIGHT_DIFFERENCE": 45, **inputs}
    with pytest.raises(QgsProcessingException, match=message):
        run("aneroidprofile", OBSERVATIONS=write("o.csv", legs), **inputs)


def test_a_profile_without_a_line_survives_in_a_shapefile(run, tmp_path):
    output = tmp_path / "profile.shp"
    result = run("aneroidprofile", OBSERVATIONS=HAMMER, HEIGHT_DIFFERENCE=107.2, OUTPUT=output)
    assert column(result, "id") == list("01234567")
