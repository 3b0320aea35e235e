"""One mistake is named by its cause, and no wrong point passes as checked."""

import csv

import mistakes
import numpy as np
import pytest
import surveys
from running import DATA

from trigpoint import api

CASES = DATA / "mistakes"
AXES = ("east", "north", "height")


@pytest.fixture
def adjust(run):
    def compute(case, book="observations.csv", **parameters):
        tables = {"POINTS": CASES / case / "points.csv", "OBSERVATIONS": CASES / case / book}
        return run("adjustnetwork", **tables, **parameters)

    return compute


def largest_error(result, case):
    points = result.by_id()
    with (CASES / case / "truth.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    axes = [a for a in AXES if a in rows[0] and points[rows[0]["id"]][a] is not None]
    return max(abs(points[row["id"]][axis] - float(row[axis])) for row in rows for axis in axes)


def likeliest(result):
    return [row for row in result.rows("FINDINGS") if row["rank"] == 1]


def flagged(result, field):
    return {name for name, row in result.by_id().items() if row[field]}


@pytest.mark.parametrize("mode", [0, 1, 2])
@pytest.mark.parametrize(
    "case,settings,cause,station,size",
    [
        ("bad-benchmark-outvotes", {}, "control", "C", 1.0),
        ("prism-height-in-rounds", {"REDUCTION": 1}, "target_height", "P4", 0.3),
        ("swapped-targets-passes", {}, "swapped", "P4", None),
        ("face-two-bad-start", {}, "face", "P3", 200_000),
    ],
)
def test_values_that_confirm_each_other_do_not_outvote_the_good_ones(
    adjust, case, settings, cause, station, size, mode
):
    result = adjust(case, OUTLIERS=mode, **settings)
    first = likeliest(result)[0]
    assert (first["cause"], first["station"]) == (cause, station)
    assert first["size"] == pytest.approx(size, abs=0.003)
    assert (result["MISTAKES"], result["PASSED"]) == (1, mode > 0)
    assert first["text"] in result.warnings
    if mode:
        assert largest_error(result, case) < 0.003
    else:
        assert result["SUSPECT"] == len(flagged(result, "suspect")) > 0


def test_the_report_opens_with_the_finding_and_the_map_shows_it(adjust):
    result = adjust("swapped-targets-passes", OUTLIERS=1)
    (finding,), points = likeliest(result), result.by_id()
    assert finding["rows"] == "observations.csv, rows 20 to 25"
    words = "At P4, the names P3 and P5 seem to be exchanged"
    assert result.report.index(words) < result.report.index("<svg")
    assert finding["geometry"].distance(points["P4"]["geometry"]) < 1e-6
    removed = {row["row"] for row in result.rows("RESIDUALS") if row["status"] == "removed"}
    assert removed == set(range(20, 26))


def test_a_mistyped_station_is_named_as_a_twin(adjust):
    result = adjust("mistyped-station-twin")
    (finding,) = result.rows("FINDINGS")
    assert (finding["cause"], finding["station"], finding["target"]) == ("twin", "P04", "P4")
    assert "P04" in result.by_id()["P4"]["reason"]


def test_a_prism_constant_is_named_estimated_and_applied(adjust):
    (finding,) = likeliest(adjust("prism-constant", OUTLIERS=1))
    assert (finding["cause"], finding["size"]) == ("constant", pytest.approx(0.0344, abs=1e-4))
    estimated = adjust("prism-constant", ESTIMATE_CONSTANT=True)
    assert estimated["CONSTANT"] == pytest.approx(-0.0344, abs=1e-4)
    applied = adjust("prism-constant", PRISM_CONSTANT=estimated["CONSTANT"])
    for result in (estimated, applied):
        assert (result["PASSED"], result["MISTAKES"], result.warnings) == (1, 0, "")


@pytest.mark.parametrize(
    "case,unchecked",
    [
        ("lone-azimuth-checked", {"B", "C", "D"}),
        ("loop-tie-angle-checked", {"1", "2", "3"}),
        ("two-point-free-station-ok", {"S"}),
    ],
)
def test_a_point_that_one_mistake_would_move_unseen_is_not_checked(adjust, case, unchecked):
    result = adjust(case)
    assert result["PASSED"] == 1
    assert result.by_id().keys() - flagged(result, "checked") == unchecked


def test_repeats_of_a_side_shot_do_not_check_it(run, write):
    points = write("points.csv", "id,east,north\nA,0,0\nB,100,0\nC,0,100\n")
    round_of_three = "A,B,100,100\nA,C,0,100\nA,P,50,70\n"
    book = write("book.csv", "station,target,direction,distance\n" + round_of_three * 4)
    assert run("adjustnetwork", POINTS=points, OBSERVATIONS=book).by_id()["P"]["checked"] == 0


def test_what_hangs_on_a_suspect_point_is_suspect(run, write):
    listed = "id,east,north,role,suspect\nA,0,0,fixed,0\nB,100,0,fixed,1\nP,50.2,49.9,new,0\n"
    listed += "C,500,0,fixed,0\nD,500,100,fixed,0\n"
    book = "station,target,direction,distance\nA,B,100,\nA,P,50,70.7107\nC,D,0,\nC,Q,100,30\n"
    result = run("adjustnetwork", POINTS=write("p.csv", listed), OBSERVATIONS=write("o.csv", book))
    assert flagged(result, "suspect") == {"B", "P"}
    point = result.by_id()["P"]
    assert (point["d_east"], point["d_north"]) == pytest.approx((-0.2, 0.1), abs=1e-4)
    assert result.by_id()["Q"]["d_east"] is None


def test_lost_digits_in_a_very_long_chain_make_no_blunder():
    random, sides = np.random.default_rng(1), 5000
    place = np.cumsum(100 * np.exp(1j * np.cumsum(random.normal(0, 0.05, sides + 3))))
    known = np.array([0, 1, sides + 1, sides + 2])
    station = np.repeat(np.arange(1, sides + 2), 2)
    target = station + np.tile([-1, 1], sides + 1)
    line = place[target] - place[station]
    book = {"station": station.astype(str), "target": target.astype(str)}
    book["direction"] = (np.angle(line) / surveys.GON + random.normal(0, 0.0006, len(line))) % 400
    book["distance"] = abs(line) + random.normal(0, 0.002, len(line))
    points = {"id": known.astype(str), "east": place[known].imag, "north": place[known].real}
    result = api.adjust_network(points, book)
    assert result.passed and not result.warnings


@pytest.mark.parametrize("cause", mistakes.CAUSES)
def test_each_cause_is_named_in_simulated_surveys(cause):
    outcomes = []
    for number, survey in enumerate(surveys.simulated(7)):
        clean, random = mistakes.adjusted(survey), np.random.default_rng([7, number])
        if spoilt := mistakes.spoil(survey, cause, mistakes.places(clean), random):
            outcomes += mistakes.judge(spoilt, clean, approximations=number % 2 == 0, modes=(0, 1))
    assert not [each.said for each in outcomes if each.false_pass]
    named = [each.first for each in outcomes if each.detectable]
    assert len(named) >= 4 and np.mean(named) >= 0.8


def test_clean_surveys_stay_quiet():
    jobs = [survey for seed in range(8) for survey in surveys.simulated(seed)]
    assert sum(len(mistakes.adjusted(job).findings["rank"]) > 0 for job in jobs) <= 2


PLACES = {"R": 300 - 200j, "A": 0j, "1": 60 + 130j, "2": -10 + 250j, "3": 70 + 390j}
PLACES |= {"B": 10 + 540j, "S": 250 + 800j, "X": -40 + 270j, "F": 150 + 300j}
TRAVERSE = {"A": "R1", "1": "A2", "2": "13X", "3": "2B", "B": "3S"}


def booked(setups, names=None, rounds=1, known=PLACES, **settings):
    """Error-free directions and distances. `names` has what was booked for a sight's target."""
    sights = [(at, to) for at, targets in setups.items() for to in targets * rounds]
    lines = np.array([PLACES[to] - PLACES[at] for at, to in sights])
    book = {"station": [at for at, _ in sights], "direction": np.angle(lines) / surveys.GON % 400}
    book |= {
        "target": [(names or {}).get(at + to, to) for at, to in sights],
        "distance": abs(lines),
    }
    places = np.array([known[name] for name in "RABS"])
    points = {"id": list("RABS"), "east": places.imag, "north": places.real}
    return api.adjust_network(points, book, **settings)


def wrong_but_not_suspect(result):
    table = result.points
    errors = abs(table["north"] + 1j * table["east"] - [PLACES[name] for name in table["id"]])
    return list(table["id"][(errors > 0.1) & ~table["suspect"]])


@pytest.mark.parametrize("mode", [0, 1])
@pytest.mark.parametrize(
    "setups,names,rounds,words",
    [
        (TRAVERSE, {"21": "3", "23": "1"}, 1, "At 2, the names"),
        (TRAVERSE, {"32": "B", "3B": "2"}, 1, "At 3, the names"),
        (TRAVERSE, {"AR": "1"}, 3, "At A, the target 1 seems to be R"),
        ({"F": "RABS1X"}, {"FB": "X", "FX": "B"}, 1, "At F, the names B and X"),
    ],
)
def test_wrong_names_beside_side_shots_and_repeats(setups, names, rounds, words, mode):
    result = booked(setups, names, rounds, outliers=mode)
    assert words in result.findings["text"][0]
    assert not wrong_but_not_suspect(result)


@pytest.mark.parametrize("error", [0.05, 1.0])
def test_mistyped_control_is_named_with_few_degrees_of_freedom(error):
    found = booked({"F": "RAB"}, known=PLACES | {"A": error * 1j}).findings
    assert (found["cause"][0], found["station"][0]) == ("control", "A")
    assert found["size"][0] == pytest.approx(error, abs=0.002)


@pytest.mark.parametrize("collimation,warned", [(0.0003, False), (0.005, True)])
def test_a_collimation_error_is_told_from_mistakes(collimation, warned):
    lines = np.array([PLACES[name] - PLACES["F"] for name in "RABS"])
    one = np.angle(lines) / surveys.GON
    book = {"station": ["F"] * 8, "target": list("RABS" * 2), "distance": np.tile(abs(lines), 2)}
    book["direction"] = np.r_[one + collimation, one + 200 - collimation] % 400
    places = lines + PLACES["F"]
    points = {"id": list("RABS"), "east": places.imag, "north": places.real}
    said = " ".join(api.adjust_network(points, book).warnings)
    assert ("faces differ by about +10.0 mgon" in said, bool(said)) == (warned, warned)
