import math

import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES


@pytest.fixture
def check(run, write):
    return lambda text, **parameters: run(
        "checkmeasurements", OBSERVATIONS=write("book.csv", text), **parameters
    )


def test_ferrero_from_directions_and_angles(check):
    # A square with a diagonal: A (0, 0), B (0, 1), C (1, 1), D (1, 0).
    result = check(
        "station,backsight,target,direction,angle\n"
        "A,,B,399.0000,\nA,,C,49.0020,\nA,,D,99.0020,\n"
        "B,C,A,,100.0010\n"
        "C,,D,0,\nC,,A,49.9960,\nC,,B,99.9960,\n"
        "D,C,A,,300.0000\n"
    )
    closures = {row["points"]: row["misclosure"] for row in result.rows()}
    assert closures == pytest.approx({"A, B, C": 3, "A, C, D": -4})
    assert result["FERRERO"] == pytest.approx(math.sqrt(25 / 6))
    assert (result["TRIANGLES"], result["SUSPECTS"], result["SD_SINGLE"]) == (2, 0, None)


def test_the_one_triangle_of_mannheim(run):
    """Nell's angles 86°37′53″, 70°59′22″ and 22°22′45″ close exactly."""
    result = run("checkmeasurements", OBSERVATIONS=EXAMPLES / "mannheim" / "observations.csv")
    assert [(row["points"], row["misclosure"]) for row in result.rows()] == [("A, B, S", 0)]


def test_horizons_of_angles_and_of_a_closed_round(check):
    result = check(
        "station,backsight,target,angle,direction\n"
        "S,A,B,100-00-10,\nS,B,C,120-00-20,\nS,C,A,140-00-00,\n"
        "T,,A,,0-00-00\nT,,B,,50-00-00\nT,,A,,359-59-56\n",
        ANGLE_UNIT=2,
    )
    found = [(r["kind"], r["angles"], r["misclosure"], r["status"]) for r in result.rows()]
    assert found == [("horizon", 3, 30, "suspect"), ("horizon", 2, -4, "ok")]
    assert result.rows()[0]["limit"] == pytest.approx(9 * math.sqrt(3))
    assert "1 of 2 checks exceed" in result.report


def test_spherical_excess_is_no_misclosure(check):
    side = 30_000
    angle = 60 + math.degrees(math.sqrt(3) / 4 * side**2 / 6_381_000**2) / 3
    rows = f"A,B,C,{angle},{side}\nB,C,A,{angle},\nC,A,B,{angle},\n"
    result = check("station,backsight,target,angle,distance\n" + rows, ANGLE_UNIT=1)
    assert result.rows()[0]["misclosure"] == pytest.approx(0, abs=0.001)


@pytest.mark.parametrize("layout", ["columns", "out and back"])
def test_haendels_double_measurements(check, layout):
    """550 sides with [d²/s] = 203.03 give 0.608, 0.430 and 0.304 mm."""
    lines = ["station,target,distance,distance2"]
    for i in range(550):
        side = 40 + i % 90
        half = (-1) ** i * math.sqrt(203.03 / 550 * side) / 2000
        between = "," if layout == "columns" else f",\n{i + 1},{i},"
        lines.append(f"{i},{i + 1},{side + half}{between}{side - half}")
    result = check("\n".join(lines))
    found = [1000 * result[name] for name in ("SD_DIFFERENCE", "SD_SINGLE", "SD_MEAN")]
    assert found == pytest.approx([0.608, 0.430, 0.304], abs=0.0005)
    assert len(result.rows("DOUBLES")) == 550


def test_slope_distances_and_levelling_out_and_back(check):
    result = check(
        "station,target,zenith,slope_dist,dh,length\n"
        "A,B,50,141.4214,,\nA,B,350,141.4214,,\nB,A,100,100.050,,\n"
        "H2,H1,,,1.234,4000\nH1,H2,,,-1.230,4000\n"
    )
    found = [
        (r["kind"], r["station"], r["difference"], r["status"]) for r in result.rows("DOUBLES")
    ]
    assert found == [
        ("distance", "A", pytest.approx(-0.05, abs=1e-4), "suspect"),
        ("dh", "H2", pytest.approx(0.004), "ok"),
    ]
    assert "2.000 mm/√km" in result.report


def test_nothing_to_check_is_an_error(check):
    with pytest.raises(QgsProcessingException, match="nothing to check"):
        check("station,target,direction,distance\nA,B,0,10\nA,C,50,20\n")


def test_a_second_distance_of_zero_is_not_measured(run, write):
    table = "from,to,distance,distance2\n1,2,100,100.002\n2,3,400,0\n"
    result = run("checkmeasurements", OBSERVATIONS=write("a.csv", table))
    assert result["SD_DIFFERENCE"] == pytest.approx(0.002 / 10, rel=1e-4)
