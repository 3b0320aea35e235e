"""From an instrument's file to an adjusted network, with no editing."""

import csv
import math

import make_modern_example
import pytest
from running import EXAMPLES

MODERN = EXAMPLES / "modern"
US_FOOT = 1200 / 3937


@pytest.fixture
def chain(run):
    def chain(path, with_points=False, rename=None, **parameters):
        imported = run("importfieldbook", INPUT=path, RENAME=rename)
        means = run("reducesets", OBSERVATIONS=imported["OBSERVATIONS"])
        if with_points:
            parameters["POINTS"] = imported["POINTS"]
        return imported, means, run("adjustnetwork", OBSERVATIONS=means["OUTPUT"], **parameters)

    return chain


def place(point):
    return float(point["east"]), float(point["north"])


def test_the_modern_example_is_what_its_tool_writes(tmp_path):
    make_modern_example.write(tmp_path)
    for path in tmp_path.iterdir():
        assert path.read_text() == (MODERN / path.name).read_text()


def test_the_modern_example_gives_its_true_points(chain):
    _, means, result = chain(MODERN / "survey.gsi", POINTS=MODERN / "control.csv", CRS="EPSG:25832")
    assert (means["SIGHTS"], means["REJECTED"], result["PASSED"]) == (26, 0, True)
    for row in means.rows():
        assert (row["collim"], row["index_err"]) == pytest.approx((1.2, -0.8), abs=0.5)
    points = result.by_id()
    for true in csv.DictReader((MODERN / "true_points.csv").read_text().splitlines()):
        assert math.dist(place(points[true["id"]]), place(true)) < 0.005
        assert points[true["id"]]["height"] == pytest.approx(float(true["height"]), abs=0.004)


@pytest.mark.parametrize("with_points", [False, True])
def test_network_gsi_agrees_with_gnu_gama(chain, reference_data, with_points):
    _, means, result = chain(
        reference_data / "fieldbooks" / "network.GSI", with_points, DIMENSION=2
    )
    points = {name: place(point) for name, point in result.by_id().items()}
    assert (len(means.rows()), means["REJECTED"], len(points)) == (100, 0, 22)
    assert math.dist(points["BP05"], points["P4"]) == pytest.approx(386.643, abs=0.001)
    assert math.dist(points["BP04"], points["K1"]) == pytest.approx(138.124, abs=0.001)


@pytest.mark.parametrize("with_points", [False, True])
def test_the_traverse_of_19_legs_closes(chain, reference_data, with_points):
    """It ends on 103 under the name 1087. The data collector's own 1087 is 14 mm from 103."""
    path = reference_data / "fieldbooks" / "Trav_19leg.rw5"
    points = chain(path, with_points, DIMENSION=2)[2].by_id()
    assert math.dist(place(points["103"]), place(points["1087"])) == pytest.approx(0.014, abs=0.004)
    if with_points:
        stations = [line.split(",") for line in path.read_text("latin-1").splitlines()]
        for _, name, north, east, *_ in (fields for fields in stations if fields[0] == "OC"):
            stored = float(east[2:]) * US_FOOT, float(north[2:]) * US_FOOT
            assert math.dist(place(points[name[2:]]), stored) < 0.02


def test_renaming_closes_the_traverse(chain, reference_data):
    path = reference_data / "fieldbooks" / "Trav_19leg.rw5"
    open_end = chain(path, True, DIMENSION=2)[2]
    closed = chain(path, True, "1087=103, 1093=104", DIMENSION=2)[2]
    assert (closed["DOF"], closed["PASSED"]) == (open_end["DOF"] + 4, True)


@pytest.mark.parametrize(
    "name", ["180416-1.m5", "20151125.sdr", "focus6.sdr", "leica_gsi8_ertola.gsi", "nikon_v200.raw"]
)
def test_detail_surveys_adjust_to_the_imported_points(chain, reference_data, name):
    path = reference_data / "fieldbooks" / name
    imported, _, result = chain(path, True)
    points = result.by_id()
    placed = [
        p for p in imported.rows("POINTS") if p["east"] is not None and p["id"][:5] != "STAZ0"
    ]
    assert max(math.dist(place(points[p["id"]]), place(p)) for p in placed) < 0.002
    assert len(chain(path)[2].rows()) > 2


TRUTH = {"S": (1000, 1000), "K1": (1100, 1020), "K2": (950, 1120), "P": (1200, 800)}
TRUTH.update(T=(2000, 1000), K3=(2100, 1100), Q=(1900, 950))


def turned_setup(station, targets, turn):
    """RW5 of a setup whose circle reads `turn` gon at true north, but is said to read zero."""
    east, north = TRUTH[station]
    lines = [f"MO,AD0,UN1,AU1\nOC,OP{station},N {north},E {east}\nBK,OP{station},BP,BS0,BC0"]
    for name in targets:
        de, dn = TRUTH[name][0] - east, TRUTH[name][1] - north
        reading = (math.atan2(de, dn) * 200 / math.pi + turn) % 400
        lines.append(f"SS,OP{station},FP{name},AR{reading:.6f},HD{math.hypot(de, dn):.5f}")
    return "\n".join(lines) + "\n"


def control(*names):
    return "id,east,north\n" + "".join(f"{n},{TRUTH[n][0]},{TRUTH[n][1]}\n" for n in names)


@pytest.mark.parametrize("turn", [0.003, 40])
def test_an_arbitrary_orientation_does_not_reach_the_users_control(chain, write, turn):
    path = write("a.rw5", turned_setup("S", ["K1", "K2", "P"], turn) + "SP,PNunseen,N 5,E 5\n")
    result = chain(path, POINTS=write("c.csv", control("K1", "K2")))[2]
    assert place(result.by_id()["P"]) == pytest.approx(TRUTH["P"], abs=1e-4)
    assert "bearings are arbitrary" in chain(path, POINTS=write("c.csv", control("S")))[2].warnings


def test_azimuths_that_place_setups_are_announced_and_can_be_left_out(run, write):
    path = write("a.rw5", turned_setup("S", ["K1", "P"], 7) + turned_setup("T", ["K3", "Q"], 9))
    assert "setups on S, T" in run("importfieldbook", INPUT=path).warnings
    book = run("importfieldbook", INPUT=path, AZIMUTHS=False)["OBSERVATIONS"]
    known = write("c.csv", control("S", "T", "K1", "K3"))
    points = run("adjustnetwork", OBSERVATIONS=book, POINTS=known).by_id()
    for name in "PQ":
        assert place(points[name]) == pytest.approx(TRUTH[name], abs=1e-4)
