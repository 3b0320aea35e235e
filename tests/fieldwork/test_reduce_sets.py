import math
import random

import numpy as np
import pytest
from qgis.core import QgsProcessingException

TRUE = {  # direction, zenith, slope distance
    "A": (399.9995, 99.2, 120.0),
    "B": (71.3, 103.5, 250.0),
    "C": (180.25, 85.0, 90.0),
    "D": (290.7, 100.1, 410.0),
}
C, INDEX = 0.004, -0.003
HEADER = "station,setup,target,direction,zenith,slope_dist"


def pointing(target, face, turn=0.0, setup="", errors=(0, 0, 0)):
    direction, zenith, slope = TRUE[target]
    sign = 1 if face == 1 else -1
    direction += turn + sign * C / math.sin(zenith * math.pi / 200) + 200 * (face == 2)
    values = (direction + errors[0]) % 400, (sign * zenith + INDEX + errors[1]) % 400
    return ["S", setup, target, *values, slope + errors[2]]


def rounds(*plans, labelled=False):
    """Each plan is the targets of a round and its turn of the circle."""
    return [
        pointing(target, face, turn, number if labelled else "")
        for number, (targets, turn) in enumerate(plans, 1)
        for face, order in ((1, targets), (2, targets[::-1]))
        for target in order
    ]


@pytest.fixture
def reduce(run, write):
    def reduce(rows, header=HEADER, **parameters):
        lines = [header, *(",".join(map(str, row)) for row in rows)]
        return run("reducesets", OBSERVATIONS=write("book.csv", "\n".join(lines)), **parameters)

    return reduce


def assert_true(rows, targets="ABCD"):
    assert sorted(row["target"] for row in rows) == list(targets)
    assert len({row["setup"] for row in rows}) == 1
    for row in rows:
        values = row["direction"], row["zenith"], row["slope_dist"]
        assert values == pytest.approx(TRUE[row["target"]], abs=1e-6)


@pytest.mark.parametrize("labelled", [False, True])
@pytest.mark.parametrize(
    "plans",
    [
        [("ABCD", 0)],
        [("ABCD", 0), ("ABCD", 0), ("ABCD", 0)],
        [("ABCD", 0), ("ABCD", 66.7), ("ABCD", 200.0)],
        [("ABC", 0), ("ABD", 50.0), ("BCD", 100.01)],
        [("ABC", 0), ("DABC", 100.0)],
        [("ABCDA", 0), ("ABCDA", 100.0)],
    ],
)
def test_rounds_give_the_true_values(reduce, plans, labelled):
    result = reduce(rounds(*plans, labelled=labelled))
    assert_true(result.rows())
    assert result["REJECTED"] == 0
    assert result.rows()[0]["collim"] == pytest.approx(1000 * C, abs=1e-3)
    assert result.rows()[0]["index_err"] == pytest.approx(1000 * INDEX, abs=1e-3)


def test_faces_in_turn_and_a_target_in_one_face(reduce):
    order = ["A1", "A2", "B2", "B1", "C1", "C2", "D2"]
    assert_true(reduce([pointing(t, int(f), turn) for turn in (0, 100) for t, f in order]).rows())


def test_means_are_circular(reduce):
    rows = [["S", "A", 399.999], ["S", "B", 100.0], ["S", "A", 0.001], ["S", "B", 100.0]]
    a, b = reduce(rows, "station,target,direction").rows()
    assert (a["direction"] + 1) % 400 == pytest.approx(1, abs=1e-9)
    assert b["direction"] == pytest.approx(100, abs=1e-9)


def test_face_two_without_zeniths_in_dms(reduce):
    rows = [["S", "A", "0-00-02"], ["S", "B", "45-10-20"]]
    rows += [["S", "B", "225-10-14"], ["S", "A", "179-59-56"]]
    a, b = reduce(rows, "station,target,direction", ANGLE_UNIT=2).rows()
    assert (a["direction"], b["direction"]) == pytest.approx((360 - 1 / 3600, 45 + 617 / 3600))
    assert (a["unit"], a["collim"]) == ("deg", pytest.approx(3))


@pytest.mark.parametrize("turn", [0, 66.7])
@pytest.mark.parametrize("wrong", range(0, 24, 5))
@pytest.mark.parametrize("column", [3, 4, 5])
def test_a_wrong_reading_is_flagged_and_left_out(reduce, turn, wrong, column):
    rows = rounds(("ABCD", 0), ("ABCD", turn), ("ABCD", 2 * turn))
    rows[wrong][column] = (rows[wrong][column] + 0.03) % 400 + 400 * (rows[wrong][column] > 400)
    result = reduce(rows)
    assert_true(result.rows())
    assert [p["row"] for p in result.rows("POINTINGS") if p["status"] != "ok"] == [wrong + 2]
    assert [r["target"] for r in result.rows() if r["status"] == "suspect"] == [rows[wrong][2]]
    assert f"rows {wrong + 2}." in result.warnings


def test_a_wrong_target_in_one_round(reduce):
    rows = rounds(("ABCD", 0), ("ABCD", 50), ("ABCD", 100))
    rows[1][3] += 1.5
    rows[6][3] += 1.5
    result = reduce(rows)
    assert_true(result.rows())
    assert result["REJECTED"] == 2


def test_two_faces_that_disagree_give_no_mean(reduce):
    rows = rounds(("ABCD", 0))
    rows[1][3] += 0.05
    result = reduce(rows)
    b = result.rows()[1]
    assert (b["direction"], b["status"]) == (None, "disagrees")
    assert b["zenith"] == pytest.approx(103.5)
    assert_true([row for row in result.rows() if row["target"] != "B"], "ACD")
    assert "S → B have no majority" in result.warnings


def test_one_repeated_name_does_not_turn_the_circle(reduce):
    rows = [["S", t, r] for t, r in zip("AB1BC", (0, 10, 20, 47, 60))]
    result = reduce(rows, "station,target,direction")
    assert {r["target"]: r["direction"] for r in result.rows()} == pytest.approx(
        {"A": 0, "B": None, "1": 20, "C": 60}
    )


def test_a_new_zero_on_the_backsight_turns_it_with_a_warning(reduce):
    rows = [["S", t, r] for t, r in zip("ABAC", (30, 40, 0, 60))]
    result = reduce(rows, "station,target,direction")
    assert [row["direction"] for row in result.rows()] == pytest.approx([30, 40, 90])
    assert "taken as moved from rows 4" in result.warnings


def test_incomplete_rounds_agree_with_a_dense_least_squares_solution(reduce):
    chance = random.Random(1)
    plans = [("ABCD", 0), ("ABC", 40), ("BCD", 80), ("ABD", 120), ("ACD", 160)]
    rows, design, values = [], [], []
    for number, (targets, turn) in enumerate(plans):
        for target in targets:
            values.append(TRUE[target][0] + turn + chance.gauss(0, 0.0005))
            rows.append(["S", number, target, values[-1] % 400])
            design.append([t == target for t in "ABCD"] + [number == n for n in range(1, 5)])
    solution, squares, *_ = np.linalg.lstsq(np.array(design, float), values, rcond=None)
    result = reduce(rows, "station,set,target,direction").rows()
    found = np.array([row["direction"] for row in result])
    assert (found[1:] - found[0]) % 400 == pytest.approx(
        (solution[1:4] - solution[0]) % 400, abs=1e-8
    )
    sd = 1000 * math.sqrt(squares[0] / (len(rows) - 8))
    assert result[0]["s_dir"] == pytest.approx(sd / 2, rel=1e-4)


def test_repeats_that_agree_by_chance_give_no_absurd_weight(reduce):
    rows = rounds(("ABCD", 0), ("ABCD", 0))
    assert "sd_dir" not in reduce(rows).rows()[0]
    row = reduce(rows, WEIGHTS=1).rows()[0]
    assert (row["sd_dir"], row["sd_zenith"], row["sd_slope"]) == pytest.approx((0.3, 0.3, 0.001))


def test_a_coarse_instrument_is_not_flagged(reduce):
    chance = random.Random(2)
    rows = rounds(*[("ABCD", 0)] * 4)
    for row in rows:
        row[3] = (row[3] + chance.gauss(0, 0.004)) % 400
    assert reduce(rows)["REJECTED"] == 0
    assert reduce(rows, TOLERANCE_ANGLE=3)["REJECTED"] > 0


def test_nothing_is_lost_and_heights_are_not_mixed(reduce):
    header = "station,target,direction,zenith,ht,dh,use"
    rows = [["S", "A", 10, 100, 1.3, "", 1], ["S", "A", 10.001, 99, 2.0, "", 1]]
    rows += [["S", "B", 5, 100, 1.3, "", 0], ["T", "B", "", "", "", 1.2, 1]]
    rows += [["T", "B", "", "", "", 1.3, 1], ["S", "A", 70, 100, 1.3, "", 1]]
    result = reduce(rows, header).rows()
    assert [(r["setup"], r["direction"], r["zenith"], r["dh"], r["status"]) for r in result] == [
        (1, 10.0005, 100, None, "ok"),
        (1, None, 99, None, "ok"),
        (1, 5, 100, None, "unused"),
        (2, None, None, 1.2, "ok"),
        (2, None, None, 1.3, "ok"),
        (3, 70, 100, None, "ok"),
    ]
    with pytest.raises(QgsProcessingException, match="switched off"):
        reduce(rows[2:3], header)


def test_any_book_gives_a_result(reduce):
    chance = random.Random(3)
    header = "station,setup,backsight,target,direction,angle,zenith,slope_dist,distance,ht"
    cells = ["ST", ["", 1, 2], "D", "ABC", ["", 0, 0.002, 200, 77, 399.999], ["", "", 5]]
    cells += [["", 0, 100, 300, 200], ["", 0, 10, 11], ["", 0, 5], ["", 1.5]]
    for _ in range(60):
        rows = [[chance.choice(c) for c in cells] for _ in range(chance.randint(1, 14))]
        result = reduce(rows, header, WEIGHTS=1)
        assert sum(row["pointings"] for row in result.rows()) == len(rows)


def test_a_zero_distance_is_not_measured(run, write):
    table = "station,target,direction,zenith,slope_dist\nS,A,0,99,100\nS,A,200,301,0\n"
    result = run("reducesets", OBSERVATIONS=write("a.csv", table))
    assert (result.rows()[0]["slope_dist"], result["REJECTED"]) == (100, 0)
