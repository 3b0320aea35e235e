import cmath
import csv
import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES
from sights import GON, angle, azimuth, bearing, distance, listed, place, round_of, table

FOLDER = EXAMPLES / "eichheck"
EICHHECK = {
    "POINTS": FOLDER / "points.csv",
    "OLD_OBSERVATIONS": FOLDER / "old_observations.csv",
    "NEW_OBSERVATIONS": FOLDER / "new_observations.csv",
    "LOST": "Eichheck",
}
OLD = {"L": 0j, "M": 90 + 310j, "A": 600 + 0j, "B": 100 + 700j, "C": -550 + 200j, "D": -50 - 640j}
NEW = {**OLD, "L": -0.3 + 0.2j, "M": OLD["M"] + 0.1 + 0.15j}


def read(name):
    return list(csv.DictReader((FOLDER / name).read_text(encoding="utf-8").splitlines()))


def shift(row):
    return complex(row["d_north"], row["d_east"])


@pytest.fixture
def again(run, write):
    def compute(points, old, new, LOST="L", **parameters):
        tables = {"POINTS": points, "OLD_OBSERVATIONS": old, "NEW_OBSERVATIONS": new}
        files = {name: write(f"{name}.csv", table(rows)) for name, rows in tables.items()}
        return run("reestablish", **files, LOST=LOST, **parameters)

    return compute


def test_eichheck(run):
    result = run("reestablish", **EICHHECK)
    (mark,) = result.rows()
    assert (mark["d_north"], mark["d_east"]) == pytest.approx((0.231, -0.011), abs=5e-4)
    assert (mark["sd_north"], mark["sd_east"]) == pytest.approx((0.031, 0.033), abs=5e-4)
    assert (mark["sd_north"], mark["sd_east"]) == pytest.approx((0.032, 0.034), abs=0.0015)
    assert mark["d_north"] == pytest.approx(0.229, abs=0.003)
    assert mark["sd_angle"] == pytest.approx(3.95, abs=0.005)
    assert (mark["status"], result["DOF"], result.warnings) == ("ok", 6, "")
    assert cmath.rect(mark["offset"], mark["bearing"] / GON) == pytest.approx(shift(mark))
    assert mark["sight"] == "I"
    assert mark["turn"] == pytest.approx((mark["bearing"] - bearing(0, -1160 + 1057j)) % 400)
    printed = [-0.9, -0.9, 3.0, 2.4, 6.0, 4.9, 8.4, 6.5]
    residuals = [abs(row["residual"]) for row in result.rows("RESIDUALS")]
    assert residuals == pytest.approx(np.abs(printed), abs=1.5)
    start, end = result.rows("SHIFTS")[0]["geometry"].asPolyline()
    assert (start.x(), start.y()) == pytest.approx((0, 0), abs=1e-12)
    assert (end.x(), end.y()) == pytest.approx((mark["east"], mark["north"]))
    for words in ("Setting out Eichheck", f"{mark['turn']:.2f} gon", "0.231 m", "<svg"):
        assert words in result.report


def test_moving_the_neighbours_by_a_metre_changes_the_shift_by_under_a_millimetre(run, write):
    exact, random = shift(run("reestablish", **EICHHECK).rows()[0]), np.random.default_rng(7)
    for _ in range(12):
        points = read("points.csv")
        for row in points[1:]:
            move = cmath.rect(1, random.uniform(0, 2 * math.pi))
            row.update(east=float(row["east"]) + move.imag, north=float(row["north"]) + move.real)
        moved = run("reestablish", **{**EICHHECK, "POINTS": write("moved.csv", table(points))})
        assert 0 < abs(shift(moved.rows()[0]) - exact) < 0.001


def test_angles_at_the_neighbours_have_half_weight_by_default(run, again):
    exact = run("reestablish", **EICHHECK).rows()[0]
    old, new = (
        [{**r, "sd_angle": ""} for r in read(f"{n}_observations.csv")] for n in ("old", "new")
    )
    (mark,) = again(read("points.csv"), old, new, "Eichheck").rows()
    for name in ("d_east", "d_north", "sd_east", "sd_north", "sd_angle"):
        assert mark[name] == pytest.approx(exact[name], rel=1e-3)
    (bare,) = again(read("points.csv")[1:], old, new, "Eichheck").rows()
    assert abs(shift(bare) - shift(exact)) < 0.001


def book(truth, form, zero=0.0):
    if form == "angles":
        return [angle(truth, "L", *pair) for pair in ("AB", "BC", "CD")]
    if form == "other angles":
        return [angle(truth, "L", *pair) for pair in ("BA", "AC", "DA")]
    if form == "directions":
        return round_of(truth, "L", "ABCD", zero)
    if form == "two rounds":
        rounds = [round_of(truth, "L", "DCBA", zero + 100 * k) for k in (0, 1)]
        return [{**row, "setup": k} for k, rows in enumerate(rounds) for row in rows]
    if form == "distances":
        return [distance(truth, *(("L", n) if zero else (n, "L"))) for n in "ABC"]
    return [
        *round_of(truth, "A", "BL", zero),
        angle(truth, "B", "L", "C"),
        azimuth(truth, "D", "L"),
    ]


@pytest.mark.parametrize(
    "old,new",
    [
        *((form, form) for form in ("angles", "directions", "distances", "outside")),
        ("angles", "directions"),
        ("directions", "angles"),
        ("angles", "other angles"),
        ("angles", "two rounds"),
        ("two rounds", "directions"),
    ],
)
def test_error_free_values_give_the_shift_in_every_direction(again, old, new):
    for k in range(0, 8, 1 if old == new == "angles" else 3):
        origin, true_shift = (5_800_000 + 32_500_000j) * (k % 2), cmath.rect(0.4, k * math.pi / 4)
        before = {name: z + origin for name, z in OLD.items()}
        after = {**before, "L": before["L"] - true_shift}
        for positions in (before, after):  # the mark's coordinates, or the trial point's
            result = again(listed(positions, "LABCD"), book(before, old), book(after, new, 399.99))
            (mark,) = result.rows()
            assert abs(shift(mark) - true_shift) < 1e-6 and abs(place(mark) - before["L"]) < 1e-6
            assert not result.warnings


def test_old_angles_against_new_directions_are_weighted_rigorously(again):
    """Against dense least squares with the full covariance of the differences."""
    old, new = book(OLD, "angles"), book(NEW, "directions", 50)
    new[1]["direction"] += 0.002
    (mark,) = again(listed(NEW, "LABCD"), old, new).rows()
    turn = np.diff(np.eye(4), axis=0)
    covariance = (np.eye(3) + turn @ turn.T) * (0.001 / GON) ** 2
    sights = np.array([OLD[name] - NEW["L"] for name in "ABCD"])
    design = turn @ (np.column_stack([sights.imag, -sights.real]) / abs(sights[:, None]) ** 2)
    change = (np.diff([r["direction"] for r in new]) % 400 - [r["angle"] for r in old]) / GON
    q = np.linalg.inv(design.T @ np.linalg.solve(covariance, design))
    north, east = -q @ design.T @ np.linalg.solve(covariance, change)
    assert abs(shift(mark) - complex(north, east)) < 3e-4
    assert [mark["sd_north"], mark["sd_east"]] == pytest.approx(np.sqrt(q.diagonal()), rel=2e-3)


def test_several_marks_and_one_that_cannot_be_found(again):
    def survey(truth):
        rows = round_of(truth, "L", "ACDM") + round_of(truth, "M", "ABL", distances="L")
        return [*rows, distance({**truth, "X": 50j}, "A", "X")]

    points = listed({**NEW, "X": 50j}, "LMXABCD")
    result = again(points, survey(OLD), survey(NEW), "L, M,X")
    assert {n: shift(r) for n, r in result.by_id().items()} == pytest.approx(
        {name: OLD[name] - NEW[name] for name in "LM"}, abs=1e-6
    )
    assert result["UNDETERMINED"] == 1 and "Not determined: X" in result.warnings


def test_the_sheet_leads_to_the_mark(again):
    result = again(listed(NEW, "LABCD"), book(OLD, "angles"), book(NEW, "directions", 70))
    (mark,) = result.rows()
    aim = bearing(NEW["L"], NEW[mark["sight"]]) + mark["turn"]
    assert abs(NEW["L"] + cmath.rect(mark["offset"], aim / GON) - OLD["L"]) < 1e-6
    assert f"{(bearing(NEW['L'], OLD['L']) - 70) % 400:.2f} gon" in result.report


def test_a_blunder_is_named(again):
    old, new = (book(t, "angles") + book(t, "outside") + book(t, "distances") for t in (OLD, NEW))
    new[1]["angle"] += 0.1
    result = again(listed(NEW, "LABCD"), old, new)
    assert result.rows()[0]["status"] == "suspect" and "angle B–L–C (row 3)" in result.warnings
    (mark,) = again(listed(NEW, "LABCD"), old, new, OUTLIERS=1).rows()
    assert mark["status"] != "suspect" and abs(place(mark)) < 1e-6


def test_what_is_unpaired_or_in_the_wrong_unit_is_said(again):
    points, old, new = listed(NEW, "LABCD"), book(OLD, "angles"), book(NEW, "angles")
    assert "rows 5" in again(points, old, [*new, distance(NEW, "L", "A")]).warnings
    degrees = ([{**row, "angle": row["angle"] * 0.9} for row in rows] for rows in (old, new))
    assert "angle unit" in again(points, *degrees).warnings


@pytest.mark.parametrize(
    "lost,count,message",
    [
        ("", 3, "LOST"),
        ("Z", 3, "names none"),
        ("L,Z", 3, "no table has: Z"),
        ("L", 1, "Not determined: L"),
    ],
)
def test_refusals_say_why(again, lost, count, message):
    with pytest.raises(QgsProcessingException, match=message):
        again(listed(NEW, "LABCD"), book(OLD, "angles"), book(NEW, "angles")[:count], lost)


def test_a_trial_point_on_the_mark_and_tables_with_nothing_in_common(again, tmp_path):
    points, old = listed(OLD, "LABCD"), book(OLD, "angles") + book(OLD, "distances")
    result = again(points, old, old, OUTPUT=str(tmp_path / "marks.gpkg"))
    assert result.rows()[0]["offset"] == pytest.approx(0, abs=1e-9) and not result.warnings
    with pytest.raises(QgsProcessingException, match="Not determined: L"):
        again(points, book(OLD, "angles"), book(NEW, "distances"))


def test_a_mirrored_plane(again):
    """x is south and y is west, and bearings count from x."""
    points = [{"id": name, "east": z.real, "north": z.imag} for name, z in NEW.items()]
    (mark,) = again(points, book(OLD, "angles"), book(NEW, "angles"), CRS="EPSG:2065").rows()
    assert (mark["d_east"], mark["d_north"]) == pytest.approx((0.3, -0.2), abs=1e-6)
    turn = bearing(NEW["L"], OLD["L"]) - bearing(NEW["L"], NEW[mark["sight"]])
    assert mark["turn"] == pytest.approx(turn % 400, abs=1e-3)


def test_a_mark_on_the_danger_circle_with_positions_off_a_map(again):
    old = {name: cmath.rect(500, turn) for name, turn in zip("ABCL", (0, 1.5, 3, 4.5))}
    new, scaled = {**old, "L": old["L"] + 0.1 + 0.1j}, {**old, "L": old["L"] * 1.002}
    result = again(listed(scaled, "ABCL"), round_of(old, "L", "ABC"), round_of(new, "L", "ABC"))
    assert result.rows()[0]["status"] == "weak"
    assert "danger circle" in result.warnings and "danger circle" in result.report
