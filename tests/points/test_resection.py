import cmath
import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES
from sights import angle, azimuth, distance, listed, place, round_of, runner

from trigpoint.geodesy.points.resection import runge

KOEDNITZ = {
    "POINTS": EXAMPLES / "koednitz" / "points.csv",
    "OBSERVATIONS": EXAMPLES / "koednitz" / "observations.csv",
}
TOWERS = {name: cmath.rect(500, turn) for name, turn in zip("ABCD", (0.3, 1.9, 3.6, 5.0))}
FIELD = {**TOWERS, "E": 900 + 800j, "S": 40 - 90j, "T": -120 + 60j}


@pytest.fixture
def resect(run, write):
    return runner(run, write, "resection")


def test_koednitz(run):
    result = run("resection", **KOEDNITZ)
    (station,) = result.rows()
    assert (station["east"], station["north"]) == pytest.approx((-3105.735, 18333.546), abs=5e-4)
    assert (station["east"], station["north"]) == pytest.approx((-3105.71, 18333.54), abs=0.03)
    assert (station["status"], station["checked"], station["dof"]) == ("unchecked", 0, 0)
    assert not result.warnings
    alpha, beta = (np.array([r["d_east"], r["d_north"]]) for r in result.rows("SENSITIVITY"))
    assert alpha == pytest.approx([-0.0615, -0.0230], abs=5e-5)
    assert beta == pytest.approx([0.0505, 0.0392], abs=5e-5)
    assert -8.2 * alpha + 13.7 * beta == pytest.approx([1.196, 0.725], abs=1e-3)
    assert -8.2 * alpha + 13.7 * beta == pytest.approx([1.17, 0.72], abs=0.03)
    assert [station["sd_east"], station["sd_north"]] == pytest.approx(3 * np.hypot(alpha, beta))
    (circle,) = result.rows("CIRCLES")
    for tower in (18163.31 - 7379.14j, 24884.93 - 4821.86j, 20791.92 - 972.33j):
        assert abs(tower - place(circle)) == pytest.approx(circle["radius"])
    assert "Ködnitz 4" in result.report and "-61.4" in result.report


def test_the_closed_form_alone_returns_the_truth():
    a, m, b, p = np.random.default_rng(1).normal(0, 1000, (4, 5000, 2)) @ [1, 1j]
    p[:50] = (a[:50] + m[:50]) / 2  # a straight angle
    p[50:100] = 2 * b[50:100] - m[50:100]  # an angle of nought
    found, sine = runge(a, m, b, np.angle((m - p) / (a - p)), np.angle((b - p) / (m - p)))
    assert np.abs((found - p) * sine).max() < 1e-8


@pytest.mark.parametrize("origin", [0, 5_800_000 + 32_500_000j])
@pytest.mark.parametrize("form", ["directions", "angles", "free", "five"])
def test_truth_in_every_quadrant_on_the_axes_and_across_zero(resect, origin, form):
    random, truth, rows = np.random.default_rng(2), {}, []
    for k in range(32):
        station, centre = f"S{k}", origin + complex(*random.uniform(-3000, 3000, 2))
        turns = k * math.pi / 8 + np.array([0, 0.5, 1, 1.5, 1.75]) * math.pi
        turns += random.uniform(-0.3, 0.3, 5) * (k >= 16)
        names = [f"{k}{letter}" for letter in "abcde"]
        truth[station] = centre
        truth.update(
            {n: centre + cmath.rect(random.uniform(200, 900), t) for n, t in zip(names, turns)}
        )
        zero = (k * 25 + [0, 1e-7, -1e-7, 123.4][k % 4]) % 400
        rows += {
            "directions": round_of(truth, station, names[:3], zero),
            "angles": [angle(truth, station, *names[1:3]), angle(truth, station, *names[1::-1])],
            "free": round_of(truth, station, names[:2], zero, distances=True),
            "five": round_of(truth, station, names, zero),
        }[form]
    result = resect(listed(truth, [n for n in truth if n[0] != "S"]), rows)
    assert len(result.rows()) == 32
    for name, row in result.by_id().items():
        assert abs(place(row) - truth[name]) < 1e-6
        assert row["dof"] == {"five": 2, "free": 1}.get(form, 0)
        assert row["method"] == ("free_station" if form == "free" else "resection")


@pytest.mark.parametrize("targets,taped", [("ABC", ""), ("ABCDE", ""), ("ABC", "AB")])
def test_sensitivities_equal_finite_differences(resect, targets, taped):
    points, rows = listed(FIELD, targets), round_of(FIELD, "S", targets, 31.0, taped)
    sensitivities = resect(points, rows).rows("SENSITIVITY")
    assert len(sensitivities) == len(targets) + len(taped)
    for each in sensitivities:
        changed = [dict(row) for row in rows]
        changed[each["row"] - 2][each["kind"]] += 0.001
        shift = place(resect(points, changed).rows()[0]) - FIELD["S"]
        assert abs(shift - complex(each["d_north"], each["d_east"])) < 1e-6


def test_each_station_is_judged_on_its_own(resect):
    truth = {**FIELD, "ON": cmath.rect(500, 4.4), "NEAR": cmath.rect(488, 4.4), "ON4": 500j}
    truth.update(TWO=10j, BAD=100j, WILD=-200j, HALF=-50, LONE=70, X=90j)
    bad, wild = round_of(truth, "BAD", "ABCDE"), round_of(truth, "WILD", "ABCD")
    bad[1]["direction"] += 0.05
    wild[2]["direction"] = (wild[2]["direction"] + 170) % 400
    half = round_of(truth, "HALF", "ABC")
    half[0]["direction"] = (half[0]["direction"] + 200) % 400
    good = round_of(truth, "S", "ABCD")
    rows = [*good, *bad, *wild, *half, *round_of(truth, "TWO", "AB")]
    rows += round_of(truth, "ON", "ABC") + round_of(truth, "NEAR", "ABC")
    rows += round_of(truth, "ON4", "ABCD") + round_of(truth, "LONE", "AX", distances=True)
    result = resect(listed(truth, "ABCDE"), rows)
    found, lost = result.by_id(), result.by_id("REJECTED")
    alone = resect(listed(truth, "ABCDE"), good).rows()[0]
    assert found["S"]["status"] == "ok" and abs(place(found["S"]) - truth["S"]) < 1e-6
    assert found["S"]["semi_major"] == pytest.approx(alone["semi_major"])
    assert found["BAD"]["status"] == "suspect"
    assert "WILD" in lost or found["WILD"]["status"] == "suspect"
    assert found["NEAR"]["status"] == "weak" and found["NEAR"]["circle_gap"] == pytest.approx(12)
    assert (
        "Near the danger circle, where a small error moves the station far: NEAR" in result.warnings
    )
    assert "danger circle" in lost["ON"]["reason"] and "danger circle" in lost["ON4"]["reason"]
    assert "three known points" in lost["TWO"]["reason"] and "no place" in lost["HALF"]["reason"]
    assert "LONE" in lost and result["UNDETERMINED"] == len(lost)
    circles = {row["id"]: row["status"] for row in result.rows("CIRCLES")}
    assert (circles["ON"], circles["NEAR"]) == ("on", "near")


def test_the_danger_circle_is_refused_by_name_despite_noise(resect):
    truth, random = {**FIELD, "S": cmath.rect(500, 4.4)}, np.random.default_rng(3)
    for _ in range(5):
        rows = round_of(truth, "S", "ABC")
        for row in rows:
            row["direction"] += random.normal(0, 0.001)
        with pytest.raises(QgsProcessingException, match=r"S \(it lies on the danger circle"):
            resect(listed(truth, "ABC"), rows)
    saved = resect(listed(truth, "ABC"), round_of(truth, "S", "ABC", distances="A"))
    assert abs(place(saved.rows()[0]) - truth["S"]) < 1e-6 and not saved.warnings


def test_targets_in_a_line(resect):
    truth = {"A": 0j, "B": 100j, "C": 300j, "S": 150 + 120j, "T": 500j}
    result = resect(listed(truth, "ABC"), round_of(truth, "S", "ABC") + round_of(truth, "T", "ABC"))
    (station,) = result.rows()
    assert abs(place(station) - truth["S"]) < 1e-6 and station["status"] == "unchecked"
    assert "danger circle" in result.by_id("REJECTED")["T"]["reason"]


def test_a_blunder_is_removed_only_on_request(resect):
    rows = round_of(FIELD, "S", "ABCDE", distances=True)
    rows[2]["distance"] += 0.2
    result = resect(listed(FIELD, "ABCDE"), rows, OUTLIERS=1)
    assert abs(place(result.rows()[0]) - FIELD["S"]) < 1e-6 and result.rows()[0]["status"] == "ok"
    assert [r["target"] for r in result.rows("RESIDUALS") if r["status"] == "removed"] == ["C"]
    assert resect(listed(FIELD, "ABCDE"), rows)["SUSPECT"] == 1


def test_rays_from_outside_and_stations_that_see_each_other(resect):
    rows = round_of(FIELD, "S", "ABT", 5) + round_of(FIELD, "T", "ABS", 9)
    rows.append(azimuth(FIELD, "E", "S"))
    found = resect(listed(FIELD, "ABE"), rows).by_id()
    assert all(abs(place(found[name]) - FIELD[name]) < 1e-6 for name in "ST")


def test_height_and_orientation_of_a_free_station(resect):
    heights, rows = {"A": 120.0, "B": 95.0}, round_of(FIELD, "S", "AB", 333.0)
    for row in rows:
        level, up = abs(FIELD[row["target"]] - FIELD["S"]), heights[row["target"]] + 1.3 - 101.6
        row.update(slope_dist=math.hypot(level, up), hi=1.6, ht=1.3)
        row["zenith"] = math.atan2(level, up) * 200 / math.pi
    points = listed(FIELD, "AB", **{name: {"height": h} for name, h in heights.items()})
    (station,) = resect(points, rows, REDUCTION=1).rows()
    assert (station["height"], station["orient"]) == pytest.approx((100.0, 333.0), abs=1e-6)
    assert 0.003 < station["sd_height"] < 0.01


@pytest.mark.parametrize(
    "known,rows,message",
    [
        ("ABCS", round_of(FIELD, "S", "ABC"), "role new"),
        ("DE", round_of(FIELD, "S", "ABC"), "names none of the known points"),
        ("ABC", round_of(FIELD, "S", "A", distances=True), "three known points"),
        ("ABC", [distance(FIELD, "S", name) for name in "AB"], "mirrored positions"),
        (
            "ABCDE",
            [{**r, "direction": r["direction"] * 0.9} for r in round_of(FIELD, "S", "ABCDE")],
            "decimal degrees",
        ),
    ],
)
def test_refusals_say_why(resect, known, rows, message):
    with pytest.raises(QgsProcessingException, match=message):
        resect(listed(FIELD, known), rows)


RING = {name: cmath.rect(500, turn) for name, turn in zip("ABCD", (0, 1.5, 3, 3.7))}
RING.update(G=cmath.rect(100, 2), X=cmath.rect(300, 1), S=cmath.rect(502, 4.5))


@pytest.mark.parametrize(
    "further",
    [
        round_of(RING, "S", "X", distances=True) + round_of(RING, "X", "S", distances=True),
        round_of(RING, "A", "S"),
        round_of(RING, "A", "B") + round_of(RING, "S", "BCD", 70),
    ],
    ids=["next station", "unoriented ray", "another round"],
)
def test_sights_that_do_not_help_do_not_hide_the_danger_circle(run, write, further):
    rows = round_of(RING, "G", "ABC") + round_of(RING, "S", "ABC") + further
    result = runner(run, write, "resection")(listed(RING, "ABCD"), rows)
    assert [result.by_id()[name]["status"] for name in "GS"] == ["unchecked", "weak"]
    assert "danger circle" in result.warnings


def test_one_poor_angle_on_the_danger_circle(run, write):
    truth = {**RING, "S": cmath.rect(500, 4.5)}
    rows = round_of(truth, "S", "ABC") + round_of(truth, "G", "ABC")
    rows[0]["direction"] += 0.03
    result = runner(run, write, "resection")(listed(truth, "ABC"), rows)
    assert "S (it lies on the danger circle" in result.warnings
