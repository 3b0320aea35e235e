import math
import re
from collections import Counter
from itertools import combinations, pairwise
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES
from scipy.spatial import Delaunay

approx = pytest.approx
MANNHEIM = {
    "POINTS": EXAMPLES / "mannheim" / "points.csv",
    "OBSERVATIONS": EXAMPLES / "mannheim" / "observations.csv",
}
QUADRILATERAL = np.array([0, 900 + 50j, 1000 + 800j, -100 + 700j])
CENTRAL = np.r_[800 * np.exp(1j * np.array([0, 1.1, 2.3, 3.2, 4.1, 5.3])), 60 + 40j]
FAN = [(i, 6) for i in range(6)] + [(i, (i + 1) % 6) for i in range(6)]


def both_ways(lines):
    return sorted({*lines, *((b, a) for a, b in lines)})


def delaunay(rng, count):
    """A jittered lattice, without the slivers along its hull."""
    row, column = np.divmod(np.arange(count), math.isqrt(count))
    z = (column + row % 2 / 2 + 0.87j * row + rng.uniform(-0.25, 0.25, (count, 2)) @ [1, 1j]) * 1000
    triangles = Delaunay(np.column_stack([z.real, z.imag])).simplices.tolist()
    sides = [list(combinations(sorted(corners), 2)) for corners in triangles]
    return z, sorted(
        {s for own in sides if max(abs(z[a] - z[b]) for a, b in own) < 2200 for s in own}
    )


@pytest.fixture
def tables(write):
    """Points are east + i·north, and the readings have 1 mgon of noise."""

    def tables(z, rays, kind="direction", fixed=(0, 1), seed=0, roles=None, sets=1, extra=""):
        rng, rows = np.random.default_rng(seed), []
        for station in sorted({a for a, _ in rays}):
            seen = sorted(
                (math.atan2((z[b] - z[a]).real, (z[b] - z[a]).imag) * 200 / math.pi, b)
                for a, b in rays
                if a == station
            )
            own = rng.choice(["angle", "direction"]) if kind == "mixed" else kind
            for setup in range(sets):
                zero = rng.uniform(0, 400)
                for (back, b), (ahead, c) in pairwise([*seen, seen[0]]):
                    value = (
                        (ahead - (back if own == "angle" else zero)) + rng.normal(0, 1e-3)
                    ) % 400
                    if own == "direction":
                        rows.append(f"{station},,{c},,{value:.8f},{setup}\n")
                    elif b != c and (value < 200 or kind == "mixed"):
                        rows.append(f"{station},{b},{c},{value:.8f},,{setup}\n")
        roles = roles or dict.fromkeys(fixed, "fixed")
        points = "".join(f"{i},{z[i].real:.9f},{z[i].imag:.9f},{r}\n" for i, r in roles.items())
        head = "station,backsight,target,angle,direction,setup,distance,sd_angle\n"
        return {
            "POINTS": write("p.csv", "id,east,north,role\n" + points),
            "OBSERVATIONS": write("o.csv", head + "".join(rows) + extra),
        }

    return tables


def column(result, layer, name):
    return [row[name] for row in result.rows(layer)]


def agree(run, inputs, **settings):
    """Runs both adjustments, and returns that by conditions."""
    ours, other = (
        run(name, **inputs, **settings) for name in ("adjustconditions", "adjustnetwork")
    )
    assert ours["DOF"] == other["DOF"] == len(ours.rows("CONDITIONS"))
    assert ours["SIGMA0"] == approx(other["SIGMA0"], rel=1e-5)
    assert ours["VV"] == approx(-ours["KW"], rel=1e-9)
    assert (ours["PASSED"], ours["UNDETERMINED"]) == (other["PASSED"], other["UNDETERMINED"])
    for layer, name in (("OUTPUT", "id"), ("OUTPUT", "status"), ("RESIDUALS", "status")):
        assert column(ours, layer, name) == column(other, layer, name)
    for layer, names, tolerance in (
        ("OUTPUT", "checked east north", {"abs": 1e-5, "rel": 0}),
        ("OUTPUT", "sd_east sd_north semi_major semi_minor effect", {"abs": 1e-7, "rel": 1e-4}),
        ("RESIDUALS", "residual sd redundancy w", {"abs": 1e-4}),
        ("RESIDUALS", "mdb effect", {"rel": 1e-3}),
    ):
        assert ours[layer].fields().names() == other[layer].fields().names()
        for name in names.split():
            found, expected = (np.array(column(r, layer, name), float) for r in (ours, other))
            assert found == approx(expected, nan_ok=True, **tolerance), name
    return ours


def kinds(result):
    return Counter(column(result, "CONDITIONS", "kind"))


def test_nells_figures(run):
    result = agree(run, MANNHEIM, SD_ANGLE=30)
    assert (result["DOF"], kinds(result)) == (6, {"triangle": 1, "side": 5})
    assert result["SIGMA0"] * 30 == approx(29.27, abs=0.005)
    assert result["VV"] == approx(5139.0, abs=0.05)
    corrections = [7.24, 6.01, 13.05, -44.87, 9.15, -7.94, 5.99, -47.88, 0.98, 6.98, 12.78, 9.40]
    corrections += [1.95, -6.78, -5.39, -2.99, -0.99, 1.05]
    assert column(result, "RESIDUALS", "residual") == approx(corrections, abs=0.0051)
    sides = {frozenset([s["from_id"], s["to_id"]]): s["length"] for s in result.rows("SIDES")}
    expected = {"AS": 4190.08, "BS": 4424.09, "AF": 2468.28, "AK": 3452.92, "AJ": 4126.88}
    expected |= {"AR": 2481.58, "AL": 2332.73, "SJ": 251.12, "SF": 2452.45}
    assert {name: sides[frozenset(name)] for name in expected} == approx(expected, abs=0.0051)


def test_the_conditions_are_those_that_nell_printed(run):
    """He used seven-place logarithms, and says himself that his check shows a small slip."""
    printed = {"F": (-39.77, 4.360), "K": (-35.37, 2.804), "R": (-49.71, 8.527)}
    printed |= {"J": (230.67, -18.314), "L": (-32.21, 6.615)}
    triangle, *sides = run("adjustconditions", **MANNHEIM).rows("CONDITIONS")
    assert triangle["equation"] == "[7] + [8] + [14] = 180°"
    assert (triangle["misclosure"], triangle["correlate"]) == approx((0, -7.719), abs=0.03)
    for side in sides:
        (tower,) = set(side["points"]) & set(printed)
        sign = math.copysign(1, side["w_observed"] * printed[tower][0])
        assert sign * side["w_observed"] == approx(printed[tower][0], abs=0.25)
        assert sign * side["correlate"] == approx(printed[tower][1], abs=0.04)
        assert "pole B" in side["text"]


def test_the_misprint_is_found_but_cannot_be_told_from_its_two_companions(run):
    printed = {**MANNHEIM, "OBSERVATIONS": EXAMPLES / "mannheim" / "observations_as_printed.csv"}
    result = agree(run, printed, SD_ANGLE=30)
    status = column(result, "RESIDUALS", "status")
    assert [i + 1 for i, word in enumerate(status) if word == "suspect"] == [1, 12, 16]
    assert "cannot be told apart" in result.report


@pytest.mark.parametrize("kind", ["angle", "direction"])
def test_braced_quadrilateral(run, tables, kind):
    inputs = tables(QUADRILATERAL, both_ways(list(combinations(range(4), 2))), kind)
    assert kinds(agree(run, inputs)) == {"triangle": 3, "side": 1}


@pytest.mark.parametrize(("kind", "more"), [("angle", {"horizon": 1}), ("direction", {})])
def test_central_polygon(run, tables, kind, more):
    result = agree(run, tables(CENTRAL, both_ways(FAN), kind))
    assert kinds(result) == {"triangle": 6, "side": 1, **more}
    assert "pole 6" in result.rows("CONDITIONS")[-1]["text"]


@pytest.mark.parametrize("seed", range(12))
def test_random_triangulations(run, tables, seed):
    rng = np.random.default_rng(seed)
    z, lines = delaunay(rng, [9, 16, 25, 36][seed % 4])
    kind, fixed = ["angle", "direction", "mixed"][seed % 3], rng.choice(len(z), 2, replace=False)
    inputs = tables(
        z + 32_500_000 + 5_400_000j, both_ways(lines), kind, fixed, seed, sets=1 + seed // 9
    )
    agree(run, inputs, SD_CENTRING=0.01 * (seed % 2))


@pytest.mark.parametrize("seed", range(6))
def test_random_figures_with_diagonals_and_sights_one_way(run, tables, seed):
    rng = np.random.default_rng(seed)
    z = rng.uniform(0, 3000, (8, 2)) @ [1, 1j]
    rays = [
        (a, b)
        for a in range(6)
        for b in range(8)
        if a != b and (min(a, b) < 2 or rng.random() < 0.5)
    ]
    agree(run, tables(z, rays, "mixed", range(2 + seed % 3), seed))


def test_the_equations_as_written_hold_for_the_adjusted_values(run, tables):
    z, lines = delaunay(np.random.default_rng(3), 16)
    result = agree(run, tables(z, both_ways(lines), "mixed", fixed=(0, 1, 4), sets=2))
    assert {"fixed", "base", "horizon", "station", "triangle", "side"} <= set(kinds(result))
    for name in ("observed", "adjusted"):
        values = {row["row"]: row[name] for row in result.rows("RESIDUALS")}
        scope = {"v": values, "sin": lambda gon: math.sin(gon * math.pi / 200)}
        for condition in result.rows("CONDITIONS"):
            text = condition["equation"].replace("−", "-").replace("·", "*").replace(" gon", "")
            left, right = (
                eval(part, scope) for part in re.sub(r"(\[\d+\])", r"(v\1)", text).split("=")
            )
            miss = math.log(left / right) * 200 / math.pi if "sin" in text else left - right
            expected = condition["w_observed"] if name == "observed" else 0
            assert miss * 1000 == approx(expected, abs=0.005)


def test_a_polygon_of_sights_around_a_tower(run, tables):
    result = agree(run, tables(CENTRAL, both_ways(FAN[6:]) + FAN[:6]))
    assert kinds(result) == {"polygon": 1, "side": 1}


def test_an_intersection_from_fixed_points_that_do_not_see_each_other(run, tables):
    z = np.array([0, 1000, -500 - 900j, 1600 - 700j, 450 + 800j, 400 + 1900j, 900 + 3000j])
    rays = [(0, 2), (0, 4), (1, 3), (1, 4), (5, 6), (5, 4)]
    assert agree(run, tables(z, rays, fixed=(0, 1, 2, 3, 5, 6)))["DOF"] == 1


@pytest.mark.parametrize(
    "roles",
    [
        dict.fromkeys(range(7), "datum"),
        {0: "datum", 3: "datum", 4: "datum", 5: "new"},
        {0: "fixed", 3: "datum", 4: "datum"},
    ],
)
def test_a_free_figure(run, tables, roles):
    agree(run, tables(CENTRAL, both_ways(FAN), roles=roles))


def test_without_points_the_angles_are_the_same(run):
    free, based = (
        run("adjustconditions", OBSERVATIONS=MANNHEIM["OBSERVATIONS"]),
        agree(run, MANNHEIM),
    )
    assert column(free, "RESIDUALS", "residual") == approx(column(based, "RESIDUALS", "residual"))
    assert "100 units" in free.warnings


@pytest.mark.parametrize(
    ("crs", "centre"), [("EPSG:31468", 4_600_000 + 5_333_000j), ("EPSG:3068", 60_000 + 20_000j)]
)
def test_arc_to_chord(run, tables, crs, centre):
    inputs = tables(CENTRAL * 20 + centre, both_ways(FAN), "mixed")
    reduced, flat = agree(run, inputs, CRS=crs), agree(run, inputs, CRS=crs, REDUCTION=1)
    assert abs(reduced["VV"] - flat["VV"]) > 0.01


def test_a_mirrored_plane(run, write):
    points = write("p.csv", "id,east,north\nA,1100000,700000\nB,1100000,701687.36\n")
    result = agree(run, {**MANNHEIM, "POINTS": points}, CRS="EPSG:2065", REDUCTION=1)
    plain = run("adjustconditions", **MANNHEIM).by_id()["S"]
    assert result.by_id()["S"]["east"] - 1_100_000 == approx(plain["north"])


def test_own_weights_a_lone_ray_and_a_point_without_a_check(run, tables):
    z = np.r_[QUADRILATERAL, 500 - 700j, 2000]
    rays = [*both_ways(list(combinations(range(4), 2))), (0, 4), (1, 4), (1, 5)]
    angle = (np.angle(z[1]) - np.angle(z[2])) * -200 / math.pi
    result = agree(run, tables(z, rays, extra=f"0,2,1,{angle:.4f},,,,0.3\n"))
    assert (result.by_id()["4"]["checked"], result["UNDETERMINED"]) == (0, 1)
    assert "Not determined: 5" in result.warnings


def test_no_redundancy(run, tables):
    result = run("adjustconditions", **tables(QUADRILATERAL, [(0, 1), (1, 0), (0, 2), (1, 2)]))
    assert (result["DOF"], result["SIGMA0"], result.rows("CONDITIONS")) == (0, None, [])
    assert result.by_id()["2"]["north"] == approx(800, abs=0.2)
    assert "nothing checks it" in result.report


RING = np.r_[
    np.exp(1j * np.arange(6) * math.pi / 3), 2 * np.exp(1j * (np.arange(6) + 0.5) * math.pi / 3)
]
STRIP = np.arange(8) * 500 + np.arange(8) % 2 * 800j
CHAIN = [(i, i + step) for step in (1, 2) for i in range(8 - step)]


@pytest.mark.parametrize(
    ("z", "rays", "options", "message"),
    [
        (CENTRAL, both_ways(FAN), {"extra": "0,,6,,,,740\n"}, r"not from distance 0–6 \(row 26\)"),
        (
            CENTRAL,
            both_ways(FAN),
            {"roles": {0: "fixed", 1: "fixed"}, "extra": "0,1,6,9\n"},
            "misses by",
        ),
        (np.r_[CENTRAL, 300], [*both_ways(FAN), *((7, i) for i in range(4))], {}, "joins 7 to"),
        (STRIP, both_ways([*CHAIN, (0, 7)]), {}, "lines 0–7 close no triangle"),
        (STRIP, both_ways(CHAIN), {"fixed": (0, 1, 7)}, r"More than two fixed points \(0, 1, 7\)"),
        (STRIP, both_ways(CHAIN), {"fixed": (0, 3, 7)}, "More than two fixed points"),
        (
            RING * 1000,
            both_ways(
                [s for i in range(6) for s in combinations((i, (i + 1) % 6, i + 6), 2)]
                + [(i + 6, (i + 1) % 6 + 6) for i in range(6)]
            ),
            {},
            "ring around a gap",
        ),
        (np.array([0, 1000, 2000 + 0.001j]), both_ways([(0, 1), (1, 2), (0, 2)]), {}, "are flat"),
        (CENTRAL, both_ways(FAN), {"sets": 130}, "limit for conditions is 3000"),
    ],
)
def test_what_cannot_be_formed_is_refused_by_name(run, tables, z, rays, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("adjustconditions", **tables(z, rays, **options))


def test_a_sight_that_is_half_a_circle_out_is_refused(run, write):
    text = MANNHEIM["OBSERVATIONS"].read_text().replace("54-07-02", "234-07-02")
    with pytest.raises(QgsProcessingException, match=r"do not meet: A–S–F, B–S–F.*half a circle"):
        run("adjustconditions", POINTS=MANNHEIM["POINTS"], OBSERVATIONS=write("o.csv", text))


def test_ids_stay_text_in_the_report(run, write):
    text = MANNHEIM["OBSERVATIONS"].read_text().replace("F", "<u>")
    result = run("adjustconditions", POINTS=MANNHEIM["POINTS"], OBSERVATIONS=write("o.csv", text))
    assert "<u>" not in result.report and "<code>[7]" in result.report


def test_the_wrong_angle_unit_is_named(run, tables):
    inputs = tables(CENTRAL * (1 + 0.1j), both_ways(FAN), "angle")
    with pytest.raises(QgsProcessingException, match="gon"):
        run("adjustconditions", **inputs, ANGLE_UNIT=1)


@pytest.mark.parametrize("seed", range(3))
def test_two_planted_blunders_are_flagged_as_the_network_adjustment_flags_them(run, tables, seed):
    rng = np.random.default_rng(seed)
    z, lines = delaunay(rng, 25)
    inputs = tables(z, both_ways(lines), seed=seed)
    path = Path(inputs["OBSERVATIONS"])
    rows = [line.split(",") for line in path.read_text().splitlines()]
    planted = [i for i, row in enumerate(rows) if (row[0], row[2]) in {("6", "7"), ("18", "17")}]
    for i in planted:
        rows[i][4] = str(float(rows[i][4]) + 0.03)
    path.write_text("\n".join(map(",".join, rows)))
    residuals = agree(run, inputs).rows("RESIDUALS")
    assert [row["row"] - 1 for row in residuals if row["status"] == "suspect"] == planted
    assert len(planted) == 2
