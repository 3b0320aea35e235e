import cmath
import math

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES
from sights import GON, angle, azimuth, distance, listed, place, round_of, runner, table

from trigpoint.geodesy.plane import Plane
from trigpoint.geodesy.points.determination import Options, Task, determine
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.settings import Reduction, Settings
from trigpoint.geodesy.survey import Observations, Points

FIELD = {"A": 0j, "B": 400j, "C": 500 + 150j, "D": -300 + 500j, "E": 250 - 300j}
FIELD.update(P=220 + 180j, Q=240 + 200j, R=190 + 260j, S=30 + 100j, T=60 + 330j)


@pytest.fixture
def intersect(run, write):
    return runner(run, write, "intersection")


def assert_true(result, names, truth=FIELD, within=1e-6):
    found = result.by_id()
    assert set(found) == set(names)
    assert max(abs(place(found[name]) - truth[name]) for name in names) < within


def test_morpurgos_point_228(run):
    folder = EXAMPLES / "flucht"
    result = run(
        "intersection", POINTS=folder / "points.csv", OBSERVATIONS=folder / "observations.csv"
    )
    (point,) = result.rows()
    assert (point["east"], point["north"]) == pytest.approx((-6784.603, -11354.457), abs=5e-4)
    assert point["cut"] == pytest.approx(74 + 40 / 60 + 53 / 3600) and point["unit"] == "deg"
    assert (point["status"], point["checked"], point["misfit"]) == ("unchecked", 0, None)
    assert "Nothing checks them" in result.report


@pytest.mark.parametrize("origin", [0, 5_800_000 + 32_500_000j])
@pytest.mark.parametrize("form", ["azimuths", "directions", "angles", "three", "arcs"])
def test_truth_in_every_quadrant_on_the_axes_and_across_zero(intersect, origin, form):
    random, truth, rows = np.random.default_rng(4), {}, []
    for k in range(48):
        p, (a, b, c) = f"P{k}", (f"{k}{letter}" for letter in "abc")
        truth[p] = origin + complex(*random.integers(-3000, 3000, 2))
        for name, turn in ((a, 0), (b, 0.5), (c, 1.25)):
            turn = (k / 8 + turn) * math.pi + random.uniform(-0.3, 0.3) * (k >= 16)
            truth[name] = truth[p] + cmath.rect(random.uniform(50, 900), turn)
        zero = (k * 25 + 200 + [0, 1e-7, -1e-7][k % 3]) % 400
        rows += {
            "azimuths": [azimuth(truth, a, p), azimuth(truth, b, p)],
            "directions": round_of(truth, a, [b, p], zero) + round_of(truth, b, [p, c]),
            "angles": [angle(truth, a, b, p), angle(truth, b, p, a)],
            "three": [azimuth(truth, name, p) for name in (a, b, c)],
            "arcs": [distance(truth, a, p), distance(truth, p, b), distance(truth, c, p)],
        }[form]
    result = intersect(listed(truth, [n for n in truth if n[0] != "P"]), rows)
    assert_true(result, [f"P{k}" for k in range(48)], truth)
    assert {row["status"] for row in result.rows()} == {
        "ok" if form in ("three", "arcs") else "unchecked"
    }


def test_bad_targets_are_named_and_the_rest_come_out(intersect):
    truth = {**FIELD, "ON": 200j, "FLAT": 8 + 200j}
    rows = [azimuth(truth, s, t) for s in "AB" for t in ("P", "ON", "FLAT")]
    for target, first, second in (("PAR", 10, 10), ("BACK", 390, 20), ("HALF", 50, 150)):
        rows += [
            {"station": s, "target": target, "azimuth": a} for s, a in zip("AB", (first, second))
        ]
    rows += [{**azimuth(truth, "A", "P"), "target": "ONE"}] * 2
    rows += [{"station": s, "target": "SHORT", "distance": 150} for s in "AB"]
    rows += [distance(truth, s, "Q") for s in "AB"] + round_of(truth, "C", "R")
    rows += [azimuth(truth, "A", "R")]
    result = intersect(listed(truth, "ABC"), rows)
    assert_true(result, ["P", "FLAT"], truth)
    assert result.by_id()["FLAT"]["status"] == "weak"
    lost = {row["id"]: row["reason"] for row in result.rows("REJECTED")}
    expected = {"ON": "parallel", "PAR": "parallel", "BACK": "behind", "HALF": "behind"}
    expected.update(ONE="only one", SHORT="misses", Q="two positions", R="no orientation")
    assert set(lost) == set(expected)
    assert all(word in lost[name] and name in result.warnings for name, word in expected.items())
    residuals = result.rows("RESIDUALS")
    assert len(residuals) == len(rows)
    assert all(row["reason"] for row in residuals if row["status"] != "ok")
    with pytest.raises(QgsProcessingException, match=r"PAR .*parallel"):
        intersect(listed(truth, "AB"), [row for row in rows if row["target"] == "PAR"])


def test_the_side_of_an_arc_section(intersect):
    truth, points = {**FIELD, "M": -220 + 180j}, listed(FIELD, "ABC")
    rows = [distance(FIELD, "A", "P"), distance(FIELD, "B", "P")]  # P is left of A to B

    def found(points, rows, **parameters):
        return place(intersect(points, rows, **parameters).rows()[0])

    assert found(points, rows, SIDE=2) == pytest.approx(truth["P"])
    assert found(points, rows, SIDE=1) == pytest.approx(truth["M"])
    assert found(points, rows[::-1], SIDE=1) == pytest.approx(truth["P"])
    assert found(points, [rows[0], {**rows[1], "side": "left"}], SIDE=1) == pytest.approx(
        truth["P"]
    )
    rough = {"id": "P", "east": 100, "north": -100, "role": "new"}
    assert found([*points, rough], rows) == pytest.approx(truth["M"])
    assert found(points, [*rows, azimuth(truth, "C", "P")], SIDE=1) == pytest.approx(truth["P"])


def mass_survey():
    rows = round_of(FIELD, "S", "ABCDPQR", 17) + round_of(FIELD, "T", "ABCEPQR", 290)
    return rows + round_of(FIELD, "C", "ADP", 111)


def test_unknown_stations_are_resected_first(intersect):
    result = intersect(listed(FIELD, "ABCDE"), mass_survey())
    assert_true(result, "STPQR")
    found = result.by_id()
    assert [found[name]["method"] for name in "SP"] == ["resection", "intersection"]
    assert [found[name]["checked"] for name in "PQ"] == [1, 0]


def test_a_station_on_an_intersected_mark_and_one_oriented_on_new_points(intersect):
    rows = round_of(FIELD, "A", "BPQR") + round_of(FIELD, "B", "APQ", 3)
    rows += round_of(FIELD, "P", "ART", 7) + round_of(FIELD, "D", "QT", 50)
    assert_true(intersect(listed(FIELD, "ABD"), rows), "PQRT")


def test_ellipses_equal_the_propagation_through_every_input():
    """Central differences of the whole computation, by each reading and weighted coordinate."""
    rows = mass_survey() + round_of(FIELD, "S", "T", 17)
    station, target = ([row[key] for row in rows] for key in ("station", "target"))
    known = np.array([FIELD[name] for name in "ABCDE"])
    inputs = np.r_[[row["direction"] / GON for row in rows], known.imag, known.real]
    sd = np.r_[np.full(len(rows), 0.001 / GON), np.tile([0, 0.004, 0.02, 0, 0], 2)]

    def solve(x):
        east, north, weights = x[-10:-5], x[-5:], sd[-5:]
        points = Points.of("ABCDE", east=east, north=north, sd_east=weights, sd_north=weights)
        book = Observations.of(station, target, direction=x[:-10], setup=station)
        settings, options = Settings(reduction=Reduction.NONE), Options(Task.INTERSECTION)
        return determine(points, book, Plane(), settings, options, Progress()).result.points

    steps = np.diag(sd)[sd > 0]
    shifts = [(solve(inputs + s).coordinates - solve(inputs - s).coordinates) / 2 for s in steps]
    result = solve(inputs)
    east, north, _ = np.array(shifts)[:, result.found].T
    q = result.covariances
    assert result.found.sum() == 5
    assert q.east[result.found] == pytest.approx((east**2).sum(axis=1), rel=2e-3)
    assert q.north[result.found] == pytest.approx((north**2).sum(axis=1), rel=2e-3)
    assert q.mixed[result.found] == pytest.approx((east * north).sum(axis=1), abs=2e-8)


def test_a_stations_uncertainty_widens_the_ellipse(intersect):
    truth = {"A": -100 + 0j, "B": -100j, "P": 0j}
    points = listed(truth, "AB", A={"sd_east": 0.05, "sd_north": 0.05})
    (point,) = intersect(points, [azimuth(truth, name, "P") for name in "AB"]).rows()
    own = 100 * 0.001 / GON
    assert (point["sd_east"], point["sd_north"]) == pytest.approx((math.hypot(0.05, own), own))


@pytest.mark.parametrize("error", [0.05, 1.0, 30.0, 200.0])
def test_a_blunder_stays_with_its_point(intersect, error):
    rows = [row for s in "ABCD" for row in round_of(FIELD, s, "EPQ" + "R" * (s != "D"), 12)]
    for row in rows:
        row["direction"] += error * (row["station"] == "B" and row["target"] in "PR")
        row["direction"] %= 400
    for outliers in (0, 1):
        result = intersect(listed(FIELD, "ABCDE"), rows, OUTLIERS=outliers)
        found = result.by_id()
        assert found["Q"]["status"] == "ok" and abs(place(found["Q"]) - FIELD["Q"]) < 1e-6
        assert "R" not in found or (
            found["R"]["status"] == "suspect" and found["R"]["misfit"] > 0.02
        )
        if outliers or error > 10:
            assert abs(place(found["P"]) - FIELD["P"]) < 1e-6 and "B–P" in result.warnings
        else:
            assert found["P"]["status"] == "suspect"


def test_a_wrong_orientation_makes_its_targets_suspect(intersect):
    rows = round_of(FIELD, "A", "BCP") + round_of(FIELD, "B", "ACPQ") + round_of(FIELD, "D", "ACQ")
    rows[1]["direction"] += 0.1
    for outliers in (0, 1):
        found = intersect(listed(FIELD, "ABCD"), rows, OUTLIERS=outliers).by_id()
        assert (found["P"]["status"], found["Q"]["status"]) == ("suspect", "unchecked")


@pytest.mark.parametrize("order", ["APQRA", "ABCPQRABC", "APBQCRA"])
def test_drift_is_spread_between_repeated_sights(intersect, order):
    station = "S" if "B" in order else "D"
    rows = round_of(FIELD, station, order, 399.99)
    for step, row in enumerate(rows):
        row["direction"] = (row["direction"] + 0.003 * step) % 400
    rows += [azimuth(FIELD, "E", name) for name in "PQR"]
    points = listed(FIELD, "ABCDE")
    result = intersect(points, rows, DRIFT=True)
    assert_true(result, "PQR" + "S" * (station == "S"))
    assert f">{3 * (len(order) - 1)}.00<" in result.report
    assert abs(place(intersect(points, rows).by_id()["R"]) - FIELD["R"]) > 0.005


def test_drift_follows_each_stretch_between_control_sights(intersect):
    rows = round_of(FIELD, "D", "APAQA")
    for row, drift in zip(rows, [0, 0.005, 0.010, 0.002, -0.006]):
        row["direction"] += drift
    rows += [azimuth(FIELD, "A", name) for name in "PQ"]
    assert_true(intersect(listed(FIELD, "AD"), rows, DRIFT=True), "PQ")


def test_a_tape_that_is_switched_off_is_named(intersect, write):
    rows = round_of(FIELD, "A", "BCPQ") + round_of(FIELD, "B", "ACPQ")
    tapes = write("tapes.csv", "station,target,distance,use\nP,Q,3,0\n")
    result = intersect(listed(FIELD, "ABC"), rows, TAPES=tapes)
    assert "tapes.csv: switched off in rows 2." in result.notes
    assert result["SUSPECT"] == 0


def test_tapes_check_and_do_not_move(intersect, write):
    truth = {**FIELD, "Q": 220 + 210j}
    rows = round_of(truth, "A", "BCPQRST") + round_of(truth, "B", "ACPQRST")
    rows.append(distance(truth, "P", "Q", 0.01))
    tapes = [distance(truth, "R", "T", 0.5), {"station": "P", "target": "?", "distance": 3}]
    result = intersect(listed(truth, "ABC"), rows, TAPES=write("tapes.csv", table(tapes)))
    assert_true(result, "PQRST", truth)
    status = [result.by_id()[name]["status"] for name in "PQRST"]
    assert status == ["ok", "ok", "suspect", "unchecked", "suspect"]
    checks = result.rows("CHECKS")
    assert [row["status"] for row in checks] == ["ok", "suspect", "unused"]
    assert [row["difference"] for row in checks[:2]] == pytest.approx([-0.01, -0.5])
    assert intersect(listed(truth, "ABC"), rows, TAPE_TOLERANCE=0.005)["SUSPECT"] == 2


def test_a_tape_square_to_one_ray_does_not_check_the_other(intersect):
    truth = {"A": -100 + 0j, "B": -100j, "P": 0j, "Q": 10j}
    rows = [azimuth(truth, s, t) for s in "AB" for t in "PQ"] + [distance(truth, "P", "Q")]
    assert intersect(listed(truth, "AB"), rows).by_id()["P"]["checked"] == 0


@pytest.mark.parametrize(
    "crs,lon,lat",
    [("EPSG:25832", 11.8, 50.0), ("EPSG:2065", 15.0, 50.0), ("EPSG:2263", -73.9, 40.7)],
)
@pytest.mark.parametrize("tool", ["intersection", "polarpoints"])
def test_geodesics_on_the_ellipsoid_come_back_on_the_grid(run, write, tool, crs, lon, lat):
    """Also in a mirrored plane, and in feet."""
    system = pyproj.CRS(crs)
    geod, unit = system.get_geod(), system.axis_info[0].unit_conversion_factor
    to_grid = pyproj.Transformer.from_crs(system.geodetic_crs, system, always_xy=True)
    lon += 17 + 40 / 60 if crs == "EPSG:2065" else 0  # from Ferro
    globe = {
        n: geod.fwd(lon, lat, math.degrees(cmath.phase(z)), 10 * abs(z))[:2]
        for n, z in FIELD.items()
    }
    truth = {n: complex(*to_grid.transform(*spot)[::-1]) for n, spot in globe.items()}
    rows = []
    for station, targets in (("A", "BPQ"), ("S", "ABCPQ")):
        for target in targets:
            towards, _, length = geod.inv(*globe[station], *globe[target])
            rows.append({"station": station, "target": target, "direction": towards / 0.9 % 400})
            if tool == "polarpoints":
                rows[-1]["distance"] = length / unit
    result = runner(run, write, tool)(listed(truth, "ABC"), rows, CRS=crs, MEAN_HEIGHT=0)
    assert_true(result, "SPQ", truth, 2e-4)
    assert not result["SUSPECT"]


def test_heights_from_zeniths_without_distances(intersect):
    heights = {"A": 100.0, "B": 104.0, "P": 160.0}
    rows = [azimuth(FIELD, station, "P") for station in "AB"]
    for row in rows:
        level = abs(FIELD["P"] - FIELD[row["station"]])
        up = heights["P"] - heights[row["station"]] - 1.5 - 0.87 * level**2 / (2 * 6_381_000)
        row.update(zenith=math.atan2(level, up) * GON, hi=1.5)
    points = listed(FIELD, "AB", **{name: {"height": h} for name, h in heights.items()})
    assert intersect(points, rows).rows()[0]["height"] == pytest.approx(160, abs=5e-4)
    rows[0]["hi"] = 1.7
    (point,) = intersect(points, rows).rows()
    assert point["status"] == "suspect" and point["misfit_h"] == pytest.approx(0.1, abs=0.02)


def test_the_output_is_the_next_tools_points(run, write, intersect):
    stations = runner(run, write, "resection")(listed(FIELD, "ABCDE"), mass_survey())["OUTPUT"]
    rows = [angle(FIELD, "S", "T", "P"), angle(FIELD, "T", "S", "P")]
    chained = run("intersection", POINTS=stations, OBSERVATIONS=write("o.csv", table(rows)))
    assert_true(chained, "P")
    rigid = intersect(listed(FIELD, "ST"), rows)
    assert chained.rows()[0]["semi_major"] > 1.1 * rigid.rows()[0]["semi_major"]
