import cmath
import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES
from sights import GON, listed, place, table

F = 193.02


def project(point, camera, axis):
    """Through a pinhole with a level axis. Positions are (north + i·east, height)."""
    seen = (point[0] - camera[0]) * cmath.rect(1, -axis)
    return F * seen.imag / seen.real, F * (point[1] - camera[1]) / seen.real


@pytest.mark.parametrize("swing,convergence", [(0, 0), (35, 0), (-35, 0), (6, 12)])
@pytest.mark.parametrize("base_bearing", [0, 100, 237])
def test_simulated_points_are_recovered(run, write, swing, convergence, base_bearing):
    random, origin = np.random.default_rng(6), 5_640_000 + 4_470_000j
    cameras = {"L": origin, "R": origin + cmath.rect(40, base_bearing / GON)}
    axis, truth, rows = (base_bearing - 100 + swing) / GON, {}, []
    for k in range(30):
        spot = origin + cmath.rect(random.uniform(150, 700), axis + random.uniform(-0.3, 0.3))
        truth[f"P{k}"] = point = spot, random.uniform(170, 260)
        left = project(point, (cameras["L"], 201.4), axis)
        right = project(point, (cameras["R"], 204.8), axis - convergence / GON)
        rows.append(
            dict(zip(["id", "x_left", "z_left", "x_right", "z_right"], [f"P{k}", *left, *right]))
        )
    result = run(
        "stereopair",
        OBSERVATIONS=write("plates.csv", table(rows)),
        POINTS=write("p.csv", table(listed(cameras, "RL", L={"height": 200}, R={"height": 203.5}))),
        LEFT="L",
        FOCAL_LENGTH=F,
        SWING=swing % 400,
        CONVERGENCE=convergence,
        HI_LEFT=1.4,
        HI_RIGHT=1.3,
        REDUCTION=1,
    )
    assert len(result.rows()) == len(result.rows("ELLIPSES")) == 30 and not result.warnings
    for name, row in result.by_id().items():
        assert abs(place(row) - truth[name][0]) < 1e-5
        assert row["height"] == pytest.approx(truth[name][1], abs=1e-5)


def test_depth_error_and_base_of_the_normal_case(run, write):
    plates = f"id,x_left,z_left,parallax\n1,0,10,{300 * F / 5000}\n2,60,0,{300 * F / 5000}\n"
    given = {"OBSERVATIONS": write("plates.csv", plates), "FOCAL_LENGTH": F, "BASE": 300}
    result = run("stereopair", **given, DEPTH_ERROR=1.0)
    for row in result.rows():
        assert (row["north"], row["depth"]) == pytest.approx((5000, 5000))
        assert row["sd_depth"] == pytest.approx(4.32, abs=0.005)
        assert row["base_need"] == pytest.approx(result["BASE_NEEDED"])
    assert result["BASE_NEEDED"] == pytest.approx(300 * 4.317, abs=0.3)
    first = result.rows()[0]
    curvature = 0.87 * 5000**2 / (2 * 6_381_000)
    assert first["height"] == pytest.approx(5000 * 10 / F + curvature, abs=0.01)
    expected = math.hypot(4.317 * 10 / F, 5000 * 0.01 / math.sqrt(2) / F)
    assert first["sd_height"] == pytest.approx(expected, rel=0.01)
    assert "needs a base of 1295.20 m" in result.report


def test_points_without_a_depth_are_named(run, write):
    plates = "id,x_left [cm],x_right\ngood,1,5\nsky,1,10\nbehind,1,12\nhalf,1,\n"
    result = run("stereopair", OBSERVATIONS=write("p.csv", plates), FOCAL_LENGTH=F, BASE=10)
    assert result.by_id()["good"]["depth"] == pytest.approx(10 * F / 5)
    lost = {row["id"]: row["reason"] for row in result.rows("REJECTED")}
    assert "too small" in lost["sky"] and "behind" in lost["behind"] and "one plate" in lost["half"]


@pytest.mark.parametrize(
    "parameters,message",
    [
        ({"FOCAL_LENGTH": F}, "POINTS.*BASE"),
        ({"BASE": 10}, "FOCAL_LENGTH"),
        ({"BASE": 10, "FOCAL_LENGTH": 0}, "FOCAL_LENGTH"),
        ({"BASE": 10, "FOCAL_LENGTH": F, "SWING": 100}, "right angle"),
        ({"BASE": 10, "FOCAL_LENGTH": F, "SWING": 10.75, "ANGLE_UNIT": 2}, "SWING"),
        ({"BASE": 10, "FOCAL_LENGTH": F, "LEFT": "1"}, "camera station"),
    ],
)
def test_refusals_say_why(run, write, parameters, message):
    plates = write("plates.csv", "id,x_left,x_right\n1,10,5\n")
    with pytest.raises(QgsProcessingException, match=message):
        run("stereopair", OBSERVATIONS=plates, **parameters)


def test_the_manuals_example(run):
    plates = EXAMPLES / "stereo" / "plates.csv"
    result = run("stereopair", OBSERVATIONS=plates, FOCAL_LENGTH=F, BASE=300, DEPTH_ERROR=1)
    assert result.by_id()["peak"]["sd_depth"] == pytest.approx(4.32, abs=0.005)
    assert (result["DETERMINED"], round(result["BASE_NEEDED"])) == (5, 1295)


def test_a_right_station_without_a_height_takes_it_from_the_points(run, write):
    rows = []
    for k in range(12):
        point = 200 + 30 * k + 9j * k, 5.0 * k
        plates = [*project(point, (0j, 0.0), 0), *project(point, (20j, 3.0), 0)]
        rows.append(dict(zip(["id", "x_left", "z_left", "x_right", "z_right"], [k, *plates])))
    rows[11]["z_right"] += 0.5
    plates = write("plates.csv", table(rows))
    *good, bad = run("stereopair", OBSERVATIONS=plates, FOCAL_LENGTH=F, BASE=20, REDUCTION=1).rows()
    assert [row["height"] for row in good] == pytest.approx(5.0 * np.arange(11), abs=1e-6)
    assert bad["status"] == "suspect" and {row["status"] for row in good} == {"unchecked"}
