"""Expected values come from `traverse_sheet`, from planted truth, or from pyproj's geodesics."""

import math
import random
import re

import numpy as np
import pyproj
import pytest
import traverse_sheet as sheet
from qgis.core import QgsProcessingException
from running import EXAMPLES

KNOWN = {"R": (820, 2410), "A": (1000, 2000), "B": (1520, 2130), "S": (1890, 1850)}
R, A, B, S = KNOWN.values()
NEW = {"1": (1130.25, 2065.4), "2": (1242.8, 1990.15), "3": (1395.6, 2021.7), "4": (1190, 1850)}
TRUTH = {**KNOWN, **NEW}
LINE = ["R", "A", "1", "2", "3", "B", "S"]
LOOP = ["A", "1", "2", "4", "A", "1"]


def csv(rows):
    names = list(dict.fromkeys(name for row in rows for name in row))
    lines = [",".join(str(row.get(name, "")) for name in names) for row in rows]
    return "\n".join([",".join(names), *lines])


def book(route, truth=TRUTH, seed=None):
    """An angle at each inner point of the route, with the side that leaves it."""
    noise, rows = random.Random(seed), []
    for back, station, ahead in zip(route, route[1:], route[2:]):
        rows.append(
            {
                "station": station,
                "backsight": back,
                "target": ahead,
                "angle": sheet.angle(truth[back], truth[station], truth[ahead]),
                "distance": sheet.distance(truth[station], truth[ahead]),
            }
        )
        if seed is not None:
            rows[-1]["angle"] += noise.gauss(0, 0.001)
            rows[-1]["distance"] += noise.gauss(0, 0.003)
    if route[-1] == "S":
        del rows[-1]["distance"]
    return rows


def column(rows, name):
    return [row[name] for row in rows if name in row]


def without(row, *names):
    return {name: value for name, value in row.items() if name not in names}


@pytest.fixture
def traverse(run, write):
    def traverse(rows, known=KNOWN, algorithm="traverse", **parameters):
        if known:
            points = [
                dict(zip(("id", "east", "north", "height"), (k, *v))) for k, v in known.items()
            ]
            parameters["POINTS"] = write("points.csv", csv(points))
        return run(algorithm, OBSERVATIONS=write("book.csv", csv(rows)), **parameters)

    return traverse


def assert_at(result, names, places, within=1e-7):
    points = result.by_id()
    found = [(points[name]["east"], points[name]["north"]) for name in names]
    np.testing.assert_allclose(found, list(places), rtol=0, atol=within)


def assert_true(result, names, truth=TRUTH, within=1e-6):
    assert_at(result, names, [truth[name] for name in names], within)


def kinds(result):
    return [row["kind"] for row in result.rows("CLOSURES")]


@pytest.mark.parametrize("method", range(3))
class TestWorkedTraverses:
    def test_connected(self, traverse, method):
        rows = book(LINE, seed=1)
        angles, sides = column(rows, "angle"), column(rows, "distance")
        places, (east, north), angular = sheet.connected(R, A, B, S, angles, sides, method)
        result = traverse(rows, METHOD=method)
        assert_at(result, "A123B", places)
        (closure,), chord = result.rows("CLOSURES"), sheet.distance(A, B)
        assert (closure["kind"], closure["route"]) == ("connected", "A,1,2,3,B")
        assert closure["f_angle"] == pytest.approx(angular * 1000)
        assert closure["f_along"] == pytest.approx((east * 520 + north * 130) / chord)
        assert closure["f_across"] == pytest.approx((east * 130 - north * 520) / chord)
        assert result["RATIO"] == pytest.approx(sum(sides) / math.hypot(east, north))
        assert sum(column(result.rows("LEGS"), "v_east")) == pytest.approx(-east)
        assert result["PASSED"] == 1 and not result.warnings

    @pytest.mark.parametrize("by_azimuth", [True, False])
    def test_closed_by_its_inner_angles(self, traverse, method, by_azimuth):
        rows = book(LOOP, seed=2)
        angles, sides = column(rows, "angle"), column(rows, "distance")
        tie = {"backsight": "R", "angle": 97.0}
        first = 70.0 if by_azimuth else sheet.bearing(A, R) + 97
        rows.insert(
            0, {"station": "A", "target": "1", **({"azimuth": 70.0} if by_azimuth else tie)}
        )
        places, _, angular = sheet.ring(A, first, angles, [sides[-1], *sides[:-1]], method)
        result = traverse(rows, METHOD=method)
        assert_at(result, "A124A", places)
        assert kinds(result) == ["closed"]
        assert result.rows("CLOSURES")[0]["f_angle"] == pytest.approx(angular * 1000)

    def test_closed_on_its_backsight(self, traverse, method):
        rows = book(["R", *LOOP[:-1], "R"], seed=3)
        del rows[-1]["distance"]
        angles, sides = column(rows, "angle"), column(rows, "distance")
        places = sheet.connected(R, A, A, R, angles, sides, method)[0]
        assert_at(traverse(rows, METHOD=method), "A124A", places)

    def test_oriented_at_one_end(self, traverse, method):
        rows = book(LINE[:-1], seed=4)
        steps = sheet.open_steps(R, A, column(rows, "angle"), column(rows, "distance"))
        for order in (rows, rows[::-1]):
            result = traverse(order, METHOD=method)
            assert_at(result, "A123B", sheet.distribute(A, B, steps, method)[0])
            assert kinds(result) == ["one_end"] and result["ANGULAR"] is None

    def test_oriented_at_neither_end(self, traverse, method):
        rows = book(LINE[:-1], seed=5)
        rows[0] = without(rows[0], "angle", "backsight")
        places, miss = sheet.unoriented(
            A, B, column(rows, "angle"), column(rows, "distance"), method
        )
        result = traverse(rows, METHOD=method)
        assert_at(result, "A123B", places)
        assert kinds(result) == ["unoriented"]
        assert result["LINEAR"] == pytest.approx(math.hypot(*miss))

    def test_two_that_meet(self, traverse, method):
        left, right = book(["R", "A", "1", "2"], seed=6), book(["S", "B", "3", "2"], seed=7)
        out = sheet.open_steps(R, A, column(left, "angle"), column(left, "distance"))
        back = sheet.open_steps(S, B, column(right, "angle"), column(right, "distance"))
        steps = out + [(-east, -north) for east, north in reversed(back)]
        result = traverse(left + right, METHOD=method)
        assert_at(result, "A123B", sheet.distribute(A, B, steps, method)[0])
        assert kinds(result) == ["meeting"] and result.by_id()["2"]["checked"] == 1

    def test_dead(self, traverse, method):
        rows = book(LINE[:5], seed=8)
        steps = sheet.open_steps(R, A, column(rows, "angle"), column(rows, "distance"))
        result = traverse(rows, METHOD=method)
        assert_at(result, "A123", sheet.run_out(A, steps))
        assert kinds(result) == ["dead"] and result["PASSED"] == 0
        assert [result.by_id()[name]["checked"] for name in "123"] == [0, 0, 0]
        assert "unchecked" in result.warnings and "nothing checks it" in result.report


def test_the_example_of_the_manual(run):
    folder = EXAMPLES / "traverse"
    result = run("traverse", POINTS=folder / "points.csv", OBSERVATIONS=folder / "observations.csv")
    assert result["ANGULAR"] == pytest.approx(3.5, abs=0.15)  # the sum of the planted errors
    assert_true(result, "123", within=0.005)
    assert result.by_id()["101"]["kind"] == "side_shot" and not result.warnings


def test_least_squares_is_the_engines(traverse):
    rows = book(LINE, seed=9) + book(["1", "2", "4", "A", "R"], seed=10)
    ours, engine = traverse(rows, METHOD=3), traverse(rows, algorithm="adjustnetwork", VARIANCE=1)
    for name in "1234":
        for field in ("east", "north", "semi_major"):
            assert ours.by_id()[name][field] == pytest.approx(engine.by_id()[name][field], abs=1e-6)


@pytest.mark.parametrize("seed", range(24))
def test_error_free_rounds_return_the_truth(traverse, seed):
    """In every quadrant and along the axes, at UTM size, in two faces, with shots and heights."""
    rng = random.Random(seed)
    heading, straight = seed * math.pi / 4, seed < 8
    route = ["R", "A", *map(str, range(1, rng.randint(2, 7))), "B", "S"]
    truth, place = {}, np.array([32_500_000.0, 5_800_000.0, 300.0])
    for name in route:
        heading += 0 if straight else rng.uniform(-1, 1)
        step = rng.uniform(40, 300) * np.array([math.sin(heading), math.cos(heading), 0])
        truth[name] = place = place + step + [0, 0, rng.uniform(-9, 9)]
    rows = []
    for back, station, ahead in zip(route, route[1:], route[2:]):
        truth[f"s{station}"] = truth[station] + [rng.uniform(5, 30), rng.uniform(-30, 30), 1]
        for setup, zero in enumerate((sheet.bearing(truth[station], truth[back]), 123.4)):
            for face, target in [(f, t) for f in (0, 1) for t in (back, ahead, f"s{station}")]:
                a, b = truth[station], truth[target]
                level, up = sheet.distance(a, b), b[2] + 1.3 - a[2] - 1.6
                zenith = math.atan2(level, up) * sheet.RHO
                reading = sheet.bearing(a, b) - zero + (200.002 if face else -0.002)
                rows.append({"station": station, "setup": setup, "target": target, "hi": 1.6})
                rows[-1].update(direction=reading % 400, slope_dist=math.hypot(level, up), ht=1.3)
                rows[-1].update(zenith=400 - zenith if face else zenith)
    result = traverse(rows, {k: truth[k] for k in "RABS"}, METHOD=seed % 4, REDUCTION=1)
    assert_at(result, truth, [place[:2] for place in truth.values()], 1e-5)
    for name, place in truth.items():
        assert result.by_id()[name]["height"] == pytest.approx(place[2], abs=1e-5)
    assert kinds(result) == ["connected"] and result["PASSED"] == 1


@pytest.mark.parametrize(
    "code, centre",
    [(25832, (9 + 2.8, 50)), (3068, (14.2, 52.5)), (2065, (15, 50)), (2263, (-73.9, 40.7))],
)
@pytest.mark.parametrize("method", [0, 3])
def test_ground_values_are_reduced_to_the_grid(traverse, code, centre, method):
    """Also in a mirrored plane and in feet. The observations are made on the ellipsoid."""
    crs = pyproj.CRS(code)
    geod, metres = crs.get_geod(), crs.axis_info[0].unit_conversion_factor
    ferro = 17 + 2 / 3 if code == 2065 else 0
    degrees = {
        k: (centre[0] + ferro + e / 2e4, centre[1] + n / 4e4 - 0.05) for k, (e, n) in TRUTH.items()
    }
    to_grid = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    truth, rows = {k: to_grid.transform(*place) for k, place in degrees.items()}, []
    for back, station, ahead in zip(LINE, LINE[1:], LINE[2:]):
        for target in (back, ahead):
            azimuth, _, length = geod.inv(*degrees[station], *degrees[target])
            rows.append({"station": station, "target": target, "direction": azimuth % 360})
            rows[-1]["distance"] = length * (1 + 500 / 6_381_000) / metres
    known = {k: (*truth[k], 500 / metres) for k in KNOWN}
    result = traverse(rows, known, CRS=f"EPSG:{code}", ANGLE_UNIT=1, METHOD=method)
    assert_true(result, "123", truth, 2e-4 / metres)
    assert result["LINEAR"] < 5e-4 / metres and result["ANGULAR"] < 0.01


@pytest.mark.parametrize("method", range(3))
def test_precision_is_that_of_the_rule_used(traverse, method):
    """By finite differences on the form, through a branch and a shot that hang on the traverse."""
    truth = {**TRUTH, "5": (1100, 1700), "6": (1150, 2100)}
    rows = book(LINE) + book(["1", "2", "4", "5"], truth) + book(["A", "1", "6"], truth)

    def places(rows):
        angles, sides = column(rows, "angle"), column(rows, "distance")
        main = sheet.connected(R, A, B, S, angles[:5], sides[:4], method)[0]
        branch = sheet.run_out(main[2], sheet.open_steps(main[1], main[2], angles[5:7], sides[4:6]))
        # The orientation at 2 is read against 1 only, and that at 1 against A.
        shot = sheet.run_out(main[1], sheet.open_steps(A, main[1], angles[7:], sides[6:]))
        return np.array(main[1:4] + branch[1:] + shot[1:])

    shifts = [
        places([{**r, name: r[name] + sd} if r is row else r for r in rows]) - places(rows)
        for row in rows
        for name, sd in (("angle", 0.001), ("distance", 0.003))
        if name in row
    ]
    apart = [{**row, "setup": i} for i, row in enumerate(rows)]
    points = traverse(apart, METHOD=method, SD_PPM=0).by_id()
    found = [(points[name]["sd_east"], points[name]["sd_north"]) for name in "123456"]
    np.testing.assert_allclose(found, np.linalg.norm(shifts, axis=0), rtol=1e-3)
    assert [points[name]["checked"] for name in "123456"] == [1, 1, 1, 0, 0, 0]


def test_weighted_control_widens_the_ellipses(run, write):
    points = "id,east,north,role,sd_east,sd_north\nA,0,0,weighted,0.03,0.04"
    rows = "station,target,azimuth,distance\nA,1,100,100\n1,2,100,100"
    result = run("traverse", POINTS=write("p.csv", points), OBSERVATIONS=write("o.csv", rows))
    across = 100 * 0.001 / sheet.RHO
    assert result.by_id()["2"]["sd_east"] == pytest.approx(math.hypot(0.03, 0.0032, 0.0032))
    assert result.by_id()["2"]["sd_north"] == pytest.approx(math.hypot(0.04, across, across))


@pytest.mark.parametrize("k", range(5))
@pytest.mark.parametrize("size", [0.05, -10])
def test_names_a_wrong_angle(traverse, k, size):
    rows = book(LINE, seed=k)
    rows[k]["angle"] += size
    result = traverse(rows)
    assert result.rows("CLOSURES")[0]["likely"] == f"the angle at {LINE[k + 1]}"
    assert result["PASSED"] == 0 and result.by_id()["2"]["suspect"] == 1
    assert "Failed" in result.report


@pytest.mark.parametrize("k", range(4))
def test_names_a_wrong_side(traverse, k):
    rows = book(LINE, seed=k)
    rows[k]["distance"] -= 1
    result, side = traverse(rows), f"{LINE[k + 1]}–{LINE[k + 2]}"
    assert result.rows("CLOSURES")[0]["likely"] == f"the side {side}"
    (size,) = re.findall(rf"{side} (?:is wrong,|\(row .\) seems wrong) by (\S+)", result.warnings)
    assert float(size) == pytest.approx(-1, abs=0.02)


@pytest.mark.parametrize("k", range(4))
def test_names_a_wrong_angle_without_an_angular_misclosure(traverse, k):
    rows = book(["R", "A", "1", "2"]) + book(["S", "B", "3", "2"])
    rows[k]["angle"] += 2
    result = traverse(rows)
    assert result.rows("CLOSURES")[0]["likely"] == f"the angle at {rows[k]['station']}"
    assert f"(row {k + 2}) seems wrong by +2.0000 gon" in result.warnings


def test_says_when_blunders_look_alike_or_none_fits(traverse):
    truth = {name: (100.0 * i, 0) for i, name in enumerate(LINE)}
    rows, known = book(LINE, truth), {k: truth[k] for k in KNOWN}
    rows[1]["distance"] += 0.5
    assert "cannot be told apart" in traverse(rows, known).warnings
    rows[2]["angle"] += 0.1
    assert not traverse(rows, known).rows("CLOSURES")[0]["likely"]


def test_tolerances_of_the_user(traverse):
    rows = book(LINE)
    rows[0]["distance"] += 0.05
    length = sum(column(rows, "distance"))
    assert traverse(rows)["PASSED"] == 0
    assert traverse(rows, TOLERANCE_RATIO=length / 0.049)["PASSED"] == 0
    loose = traverse(rows, TOLERANCE_RATIO=length / 0.051)
    assert loose["PASSED"] == 1 and "ellipses are too small" in loose.warnings
    assert traverse(rows, TOLERANCE_ALONG=0.05, TOLERANCE_ACROSS=0.02)["PASSED"] == 1
    assert traverse(rows, TOLERANCE_ALONG=0.02, TOLERANCE_ACROSS=0.05)["PASSED"] == 0
    rows = book(LINE)
    rows[-1]["angle"] += 0.002 * math.sqrt(5)
    assert [traverse(rows, TOLERANCE_ANGLE=limit)["PASSED"] for limit in (1.9, 2.1)] == [0, 1]


def test_branches_and_loops_in_any_order(traverse):
    truth = {**TRUTH, "5": (1100, 1700), "6": (1300, 1650), "7": (1400, 1850)}
    rows = book(LINE) + book(["1", "2", "4", "5", "6", "4", "5"], truth)
    rows += book(["2", "3", "7", "B", "S"], truth)
    for seed in range(4):
        result = traverse(rows)
        assert_true(result, "1234567", truth)
        # In another order the main traverse may run over 7, which leaves 3–B as a check.
        assert [kind for kind in kinds(result) if kind != "connected"] == ["dead", "closed"]
        assert [result.by_id()[name]["checked"] for name in "1745"] == [1, 1, 0, 0]
        random.Random(seed).shuffle(rows)


def test_given_routes(traverse):
    rows = book(LINE, seed=1) + book(["1", "2", "4", "A", "R"], seed=2)
    found = traverse(rows).by_id()
    expected = [(found[name]["east"], found[name]["north"]) for name in "123"]
    for route in ("A,1,2,3,B", "B, 3, 2, 1, A", "R,A,1,2,3,B,S"):
        result = traverse(rows, ROUTE=route)
        assert_at(result, "123", expected)
        assert result["UNDETERMINED"] == 1 and "4 (it is not on a route" in result.warnings
    assert kinds(traverse(rows, ROUTE="A,1,2,4,A; 2,3,B")) == ["closed", "connected"]
    partly = traverse(rows, ROUTE="A,1,2,3,B; A,4,3")
    assert "no distance between 4 and 3" in partly.warnings and partly["TRAVERSES"] == 1


def test_a_given_route_may_end_in_a_loop(traverse):
    truth = {**TRUTH, "5": (1100, 1900)}
    result = traverse(book(["R", "A", "1", "2", "4", "5", "1", "2"], truth), ROUTE="A,1,2,4,5,1")
    assert kinds(result) == ["dead", "closed"]
    assert_true(result, "1245", truth)


@pytest.mark.parametrize(
    "parameters, message",
    [
        ({"ROUTE": "A,1,9"}, "no observation of “9”"),
        ({"ROUTE": "A"}, "at least two"),
        ({"ROUTE": "1,2,3"}, "touches no known point"),
        ({"ROUTE": "A,2,B"}, "no distance between A and 2"),
        ({"ROUTE": "A,1,2,1,A"}, "turns back"),
        ({"ROUTE": "A,1,A"}, "turns back"),
        ({"SAME_POINTS": "3"}, "one name=another"),
        ({"SAME_POINTS": "3=3"}, "second id=own id"),
        ({"SAME_POINTS": "3=A, 3=B"}, "each name once"),
        ({"SAME_POINTS": "9=B"}, "has no point"),
        ({"TOLERANCE_RATIO": 0}, "above zero"),
        ({"known": {"X": A, "Y": B}}, "none of the control points"),
        ({"known": {"A": A, "Y": B}}, "holds no traverse"),
        ({"known": {k: v[::-1] for k, v in KNOWN.items()}}, "mirror"),
    ],
)
def test_refusals(traverse, parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as error:
        traverse(book(LINE), **parameters)
    assert "Traceback" not in str(error.value)


def test_a_book_without_distances_is_refused(traverse):
    for rows in (
        [without(row, "distance") for row in book(LINE)],
        [{"station": "A", "target": "1", "dh": 1}],
    ):
        with pytest.raises(QgsProcessingException, match="holds no distance"):
            traverse(rows)


def test_least_squares_with_a_mark_sighted_from_two_stations(traverse):
    sights = [
        {"station": k, "target": "4", "azimuth": sheet.bearing(TRUTH[k], TRUTH["4"])} for k in "13"
    ]
    assert_true(traverse(book(LINE) + sights, METHOD=3), "123")


@pytest.mark.parametrize("method", [0, 3])
def test_angles_from_a_mark_without_a_place(traverse, method):
    rows = book(LINE[:5])
    rows[1:2] = [without(book(["4", "1", "A"])[0], "distance"), *book(["4", "1", "2"])]
    result = traverse(rows, METHOD=method)
    assert_true(result, "123")
    assert "could not determine" not in result.warnings and result["UNDETERMINED"] == 0


def test_degrees_read_as_gon_are_refused(traverse):
    with pytest.raises(QgsProcessingException, match="decimal degrees"):
        traverse([{**row, "angle": row["angle"] * 0.9} for row in book(LINE)])


def test_repeats_are_averaged_and_checked(traverse):
    def twice(apart):
        rows = book(LINE)
        again = {"station": "2", "target": "1", "distance": rows[1]["distance"] - apart}
        rows[1]["distance"] += apart
        return traverse([*rows, again], SD_PPM=0)

    assert_true(twice(0.002), "123")
    assert not twice(0.002).warnings and twice(0.1).by_id()["2"]["suspect"] == 1


def test_face_two_without_zeniths(traverse):
    rows = [
        {
            "station": station,
            "target": target,
            "direction": (sheet.bearing(TRUTH[station], TRUTH[target]) + turn) % 400,
            "distance": sheet.distance(TRUTH[station], TRUTH[target]),
        }
        for back, station, ahead in zip(LINE, LINE[1:], LINE[2:])
        for target, turn in ((back, 0.003), (ahead, 0.001), (ahead, 199.999), (back, 199.997))
    ]
    assert_true(traverse(rows), "123")


def test_further_values_check_the_result(traverse):
    def with_diagonal(error):
        length = sheet.distance(TRUTH["1"], TRUTH["3"]) + error
        return traverse([*book(LINE), {"station": "1", "target": "3", "distance": length}])

    assert not with_diagonal(0.003).warnings
    assert "distance 1–3 (row 7) seems wrong by +0.2000 m" in with_diagonal(0.2).warnings
    sight = book(["1", "2", "S"])[0]
    assert not traverse([*book(LINE), sight]).warnings
    assert "angle 1–2–S" in traverse([*book(LINE), {**sight, "angle": 5}]).warnings


def test_known_targets_that_disagree_are_named(traverse):
    sight = book(["S", "A", "1"])[0]
    assert not traverse([*book(LINE), sight]).warnings
    wrong = {**sight, "angle": sight["angle"] + 0.05}
    assert (
        "angle S–A–1 (row 7) seems wrong by +50.0 mgon" in traverse([*book(LINE), wrong]).warnings
    )


@pytest.mark.parametrize("method", [0, 3])
def test_compass_traverse_and_reference_mark(traverse, method):
    rows = [
        {
            **without(row, "angle", "backsight"),
            "azimuth": sheet.bearing(TRUTH[row["station"]], TRUTH[row["target"]]),
        }
        for row in book(LINE[:-1])
    ]
    result = traverse(rows, METHOD=method)
    assert_true(result, "123")
    assert result["ANGULAR"] is None and result["PASSED"] == 1
    rows = [{"station": "A", "target": "R", "azimuth": sheet.bearing(A, R)}, *book(LINE[:5])]
    result = traverse(rows, {"A": A}, METHOD=method)
    assert_true(result, "123")
    assert result["UNDETERMINED"] == 0


@pytest.mark.parametrize("method", [0, 3])
def test_a_loop_without_known_points_is_local(traverse, method):
    result = traverse(book(["4", *LOOP[:-1]]), None, METHOD=method)
    assert_at(result, "A1", [(0, 0), (0, sheet.distance(A, TRUTH["1"]))], 1e-6)
    assert "local frame" in result.warnings and "due north" in result.warnings
    assert kinds(result) == ["closed"]


def test_what_cannot_be_computed_is_named(traverse):
    rows = [*book(LINE), {"station": "2", "backsight": "1", "target": "<b>", "angle": 5}]
    rows += [
        {"station": "X", "target": "Y", "distance": 9},
        {"station": "3", "target": "Z", "distance": 9},
    ]
    result = traverse(rows)
    assert_true(result, "123")
    for text in ("<b> (no distance", "X, Y (no side joins", "Z (no angle ties"):
        assert text in result.warnings
    assert result["UNDETERMINED"] == 4 and "<b>" not in result.report


def test_a_closing_shot_under_another_id(traverse):
    rows = book([*LINE[:5], "99"], {**TRUTH, "99": B})
    assert "99=B" in traverse(rows).warnings
    assert kinds(traverse(rows, SAME_POINTS="99=B")) == ["one_end"]


def test_a_wrong_height_is_reported(traverse):
    rows = [{**row, "dh": 1.0} for row in book(LINE[:-1])]
    result = traverse(rows, {**KNOWN, "A": (*A, 10), "B": (*B, 14)})
    assert result.by_id()["2"]["height"] == pytest.approx(12) and not result.warnings
    result = traverse(rows, {**KNOWN, "A": (*A, 10), "B": (*B, 15)})
    assert "the height of B" in result.warnings and result["PASSED"] == 0


def test_a_traverse_past_the_limit_is_refused(traverse):
    truth = {"R": (-10, 0), "A": (0, 0), **{str(i): (10 * i, i % 2) for i in range(1, 1003)}}
    with pytest.raises(QgsProcessingException, match="more than 1000 sides"):
        traverse(book(list(truth), truth), {k: truth[k] for k in "RA"})


def test_a_real_loop(run, reference_data, tmp_path):
    """Compared with the coordinates that the instrument stored, which are not adjusted."""
    tables = {"POINTS": tmp_path / "p.gpkg", "OBSERVATIONS": tmp_path / "o.gpkg"}
    run("importfieldbook", INPUT=reference_data / "fieldbooks" / "Trav_19leg.rw5", **tables)
    assert "1087=103, 1093=104" in run("traverse", **tables).warnings
    result = run("traverse", SAME_POINTS="1087=103, 1093=104", **tables)
    closure = result.rows("CLOSURES")[0]
    assert closure["route"] == ",".join(map(str, [*range(104, 122), 103]))
    assert closure["status"] == "ok" and closure["f_linear"] < 0.05
    assert_at(result, ["112"], [(5720.231, 14523.912)], 0.03)


@pytest.mark.parametrize("route", ["A 1 2 3 B", "R-A-1-2-3-B-S", "A–1–2–3–B", "A -> 1 -> 2, 3 - B"])
def test_a_route_with_other_separators(traverse, route):
    result = traverse(book(LINE), ROUTE=route)
    assert kinds(result) == ["connected"]
    assert_true(result, "123")


@pytest.mark.parametrize("route", ["A,1,2,4", "R,A,1,2,4", "A,1,2,4,A,1"])
def test_a_loop_however_its_end_is_written(traverse, route):
    result = traverse(book(["R", *LOOP]), ROUTE=route)
    assert kinds(result) == ["closed"]
    assert_true(result, "124")


@pytest.mark.parametrize("route", ["A,1,2; B,3,2", "R,A,1,2; S,B,3,2"])
def test_two_given_routes_meet(traverse, route):
    rows = book(["R", "A", "1", "2"], seed=1) + book(["S", "B", "3", "2"], seed=2)
    result, found = traverse(rows, ROUTE=route), traverse(rows).by_id()
    assert kinds(result) == ["meeting"]
    assert_at(result, "123", [(found[name]["east"], found[name]["north"]) for name in "123"])


def test_a_route_names_reference_marks_without_coordinates(traverse):
    rows = book(LINE)
    for station, mark in ("AR", "BS"):
        east, north = np.subtract(TRUTH[mark], TRUTH[station])
        azimuth = math.atan2(east, north) * 200 / math.pi % 400
        rows.append({"station": station, "target": mark, "azimuth": azimuth})
    result = traverse(rows, {"A": A, "B": B}, ROUTE=",".join(LINE))
    assert (kinds(result), result.warnings) == (["connected"], "")


def test_a_route_of_its_ends_alone_is_explained(traverse):
    with pytest.raises(QgsProcessingException, match="Name every station"):
        traverse(book(LINE), ROUTE="A,B")


def test_a_target_that_may_begin_in_face_two_is_warned_of(traverse):
    readings = [("R", 0), ("1", 90), ("1", 290), ("R", 200), ("9", 250), ("9", 50)]
    rows = [{"station": "A", "target": name, "direction": value} for name, value in readings]
    rows[1]["distance"] = rows[4]["distance"] = 50
    assert "Taken as face two" in traverse(rows + book(["A", "1", "2"])).warnings


def test_given_routes_stay_apart_where_joining_lacks_angles(traverse):
    tape = {"station": "A", "target": "2", "distance": sheet.distance(A, NEW["2"])}
    rows = book(["R", "A", "1", "2"])
    assert kinds(traverse([*rows, tape], ROUTE="A,1,2")) == ["dead"]
    tape = {"station": "B", "target": "3", "distance": sheet.distance(B, NEW["3"])}
    result = traverse([*rows, tape, *book(["B", "3", "2"])], ROUTE="A,1,2; B,3,2")
    assert kinds(result) == ["dead", "unoriented"]
    assert_true(result, "123")
