"""Expected values come from dense normal equations with numerical derivatives, and by hand."""

import numpy as np
import pytest
from epoch_simulation import KINDS, MGON, NAMES, PAIRS, PLACES, measure
from qgis.core import QgsProcessingException
from running import EXAMPLES, memory_layer
from scipy import stats

SIGHTS = "station,target\n" + "\n".join(map(",".join, NAMES[PAIRS].T))
TRIANGLE = "id,east,north,role\nA,0,0,fixed\nB,200,0,fixed\nP,100,100,new"


def points_text(roles=None, heights=True):
    rows = [[name, *map(str, place[: 2 + heights])] for name, place in zip(NAMES, PLACES)]
    header = ["id", "east", "north", "height"][: 3 + heights]
    if roles:
        header, rows = [*header, "role"], [[*row, role] for row, role in zip(rows, roles)]
    return "\n".join(map(",".join, [header, *rows]))


@pytest.fixture
def design(run, write):
    def design(points, sights, **parameters):
        points, sights = (
            write(name, table) if isinstance(table, str) else table
            for name, table in (("points.csv", points), ("sights.csv", sights))
        )
        return run("designnetwork", POINTS=points, OBSERVATIONS=sights, **parameters)

    return design


def dense(kind):
    """The standard deviations of the points with A and B fixed, and the redundancies."""
    axes = {"plane": [0, 1], "levelling": [2], "spatial": [0, 1, 2]}[kind]
    planned, columns = measure(PLACES, KINDS[kind]), []
    for point, axis in [(point, axis) for point in range(2, 8) for axis in axes]:
        step = np.zeros((8, 3))
        step[point, axis] = 1e-3
        up, down = (measure(PLACES + sign * step, KINDS[kind]) for sign in (1, -1))
        columns.append(np.column_stack([up[k] - down[k] for k in planned]).ravel() / 2e-3)
    for station in range(4) if "direction" in planned else ():
        on = [(PAIRS[0] == station) * (k == "direction") for k in planned]
        columns.append(np.column_stack(on).ravel())
    kilometres = measure(PLACES, ["distance"])["distance"] / 1000
    sd = [
        {"direction": MGON, "zenith": MGON, "dh": 0.001 * kilometres**0.5}.get(k, 0.003 + 2e-6 * v)
        for k, v in planned.items()
    ]
    sd = np.column_stack(np.broadcast_arrays(*sd)).ravel()
    matrix = np.column_stack(columns) / sd[:, None]
    q = np.linalg.inv(matrix.T @ matrix)
    redundancy = 1 - np.diag(matrix @ q @ matrix.T)
    return axes, np.sqrt(np.diag(q))[: 6 * len(axes)].reshape(6, -1), redundancy, matrix.shape


@pytest.mark.parametrize("kind, measured", [("plane", 0), ("levelling", 3), ("spatial", 4)])
def test_precision_and_redundancy(design, kind, measured):
    axes, sd, redundancy, (values, unknowns) = dense(kind)
    result = design(points_text(["fixed"] * 2 + ["new"] * 6), SIGHTS, MEASURE=measured)
    fields = np.array(["sd_east", "sd_north", "sd_height"])[axes]
    found = [[result.by_id()[name][field] for field in fields] for name in NAMES[2:]]
    np.testing.assert_allclose(found, sd, rtol=1e-5)
    rows = result.rows("RESIDUALS")
    np.testing.assert_allclose(sorted(r["redundancy"] for r in rows), sorted(redundancy), atol=1e-5)
    assert {row["residual"] for row in rows} == {None}
    assert (result["DOF"], result["PASSED"], result.warnings) == (values - unknowns, 1, "")


@pytest.mark.parametrize("kind", KINDS)
def test_a_field_book_predicts_its_own_adjustment(run, design, write, kind):
    values = measure(PLACES, KINDS[kind], np.random.default_rng(0))
    columns = [v / MGON / 1000 if k in ("direction", "zenith") else v for k, v in values.items()]
    rows = [",".join(map(str, (*row, 500))) for row in zip(*NAMES[PAIRS], *columns)]
    book = "\n".join([",".join(["station", "target", *values, "length"]), *rows])
    points = points_text(["datum"] * 4 + ["new"] * 4)
    planned = design(points, book, SD_CENTRING=0.001)
    tables = {"POINTS": write("p.csv", points), "OBSERVATIONS": write("o.csv", book)}
    adjusted = run("adjustnetwork", VARIANCE=1, SD_CENTRING=0.001, **tables)
    for ours, theirs in zip(planned.rows(), adjusted.rows()):
        for field in ("semi_major", "sd_height", "effect"):
            assert (ours[field] or 0) == pytest.approx(theirs[field] or 0, rel=1e-3)
    assert planned["DOF"] == adjusted["DOF"]


def test_required_precision(design):
    """Two distances at right angles: a circle whose radius is their sd."""
    plan = {"MEASURE": 2, "SD_PPM": 0}
    met, missed = (
        design(TRIANGLE, "station,target\nA,P\nB,P", REQUIRED=limit, **plan)
        for limit in (0.0031, 0.002)
    )
    assert met["WORST"] == pytest.approx(0.003)
    assert (met["PASSED"], met.by_id()["P"]["meets"], met.by_id()["P"]["checked"]) == (1, 1, 0)
    assert "A blunder would go unseen at: P" in met.report
    assert (missed["PASSED"], missed.by_id()["P"]["meets"]) == (0, 0)
    assert "miss the required precision: P" in missed.warnings and "3 times" in missed.report


def test_smallest_detectable_blunder(design):
    rows = design(TRIANGLE, "station,target\nA,P\nP,A\nB,P\nP,B", MEASURE=2, SD_PPM=0).rows(
        "RESIDUALS"
    )
    assert rows[0]["redundancy"] == pytest.approx(0.5)
    delta = stats.norm.isf(0.05 / 40 / 2) + stats.norm.ppf(0.8)
    assert rows[0]["mdb"] == pytest.approx(delta * 0.003 / 0.5**0.5)


def test_levelling_needs_no_heights(design):
    points = "id,east,north\nA,0,0\nP,4000,0"
    result = design(points, "station,target\nA,P", MEASURE=3, FIXED="A", REQUIRED=0.0019)
    assert result.by_id()["P"]["sd_height"] == pytest.approx(0.002)
    assert result.by_id()["P"]["height"] is None and result["PASSED"] == 0
    result = design("id,height\nA,5", "station,target,dh,length\nA,P,x,9000", FIXED="A")
    assert result["WORST"] == pytest.approx(0.003)


@pytest.mark.parametrize(
    "sights",
    [
        "station,target,direction,distance\nA,B,x,\nA,P,x,x\nB,P,,x",
        "station,target,direction,distance\nA,B,1,0\nB,P,0,1\nA,P,1,1",
        "Standpunkt;Zielpunkt;Hz;Strecke\nA;B;ja;nein\n;P;ja;ja\nB;P;-;ja",
        "station,target,direction,distance\nA,B,0,\nA,P,0,0\nB,P,,0",
        "station,target,kind\nA,B,direction\nA,P,Hz + distance\nB,P,distance",
        "station,backsight,target,angle,distance,sd_angle,sd_dist [mm]\n"
        "A,B,P,x,x,1.41421356,3\nB,,P,,x,,3",
    ],
)
def test_ways_to_mark_a_plan(design, sights):
    across = 2**0.5 * MGON * 100 * 2**0.5
    point = design(TRIANGLE, sights, SD_PPM=0).by_id()["P"]
    assert point["semi_minor"] == pytest.approx((across**-2 + 0.003**-2) ** -0.5)
    assert point["semi_major"] == pytest.approx(0.003)


def lines(*wkt, crs="EPSG:25832", **fields):
    return memory_layer(
        "LineString", [{"geometry": f"LineString({w})", **fields} for w in wkt], crs
    )


def test_drawn_lines(design):
    both = "station,target\nA,B\nB,P\nP,A\nB,A\nP,B\nA,P"
    table = design(TRIANGLE, both)
    drawn = design(TRIANGLE, lines("1 1, 199 0, 199 0, 100 103", "100 100, 0 0"), CRS="EPSG:25832")
    assert (drawn["WORST"], drawn["DOF"]) == (pytest.approx(table["WORST"]), table["DOF"])
    one_way = design(
        TRIANGLE,
        lines("0 0, 100 100", "200 0, 100 100", kind="distance", sd_dist=0.01),
        BOTH_WAYS=False,
    )
    assert one_way["WORST"] == pytest.approx(0.01)
    assert [row["station"] for row in one_way.rows("RESIDUALS")] == ["A", "B"]


def test_drawn_lines_in_another_crs(design):
    """Zone 32 with and without its number in front."""
    points = "id,east,north,role\nA,500000,5e6,fixed\nB,500200,5e6,fixed\nP,500100,5000100,new"
    sights = lines("32500000 5000000, 32500100 5000100, 32500200 5000000", crs="EPSG:4647")
    result = design(points, sights, CRS="EPSG:25832", MEASURE=2, SD_PPM=0)
    assert result["WORST"] == pytest.approx(0.003 / 2**0.5)


def test_points_without_roles_are_a_free_network(design):
    free = design(points_text(heights=False), SIGHTS)
    assert "free network" in free.warnings and free["DOF"] == 56 - 16 - 4 + 3
    assert design(points_text(heights=False), SIGHTS, FIXED="A,B")["DOF"] == 56 - 12 - 4
    spatial = design(points_text(heights=False), SIGHTS, FIXED="A,B", MEASURE=4)
    assert "about level" in spatial.warnings and spatial["DOF"] == 84 - 18 - 4


def test_a_point_that_the_plan_misses_is_named(design):
    result = design(TRIANGLE + "\nQ,50,300,new", "station,target\nA,P\nB,P\nA,Q", MEASURE=2)
    assert (result["PASSED"], result["UNDETERMINED"]) == (0, 1)
    assert "Q (only one" in result.warnings and "does not determine" in result.report


@pytest.mark.parametrize(
    "sights, parameters, message",
    [
        ("station,target\nA,Q", {}, "these have none: Q"),
        ("station,target\nA,B", {"FIXED": "A,B,P"}, "Every point of the plan is fixed"),
        ("station,target\nA,P", {"FIXED": "X"}, "not among the points: X"),
        ("station,target\nA,P", {"MEASURE": 2}, "no point can be determined"),
        ("station,target\nA,P\nB,P", {"REQUIRED_HEIGHT": 0.01}, "cannot be met"),
        ("station,target,kind\nA,P,gnss", {}, "row 2, column kind"),
        ("station,target,distance\nA,P,maybe", {}, "is no mark"),
        ("from_here,to_there\nA,P", {}, "station"),
        (["0 0, 100 130"], {}, "no point lies at the vertex 100.00, 130.00"),
        (["0 0, 1 1"], {"SNAP": 5}, "does not join two points"),
        ([], {}, "has no rows"),
    ],
)
def test_refusals(design, sights, parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as error:
        design(TRIANGLE, sights if isinstance(sights, str) else lines(*sights), **parameters)
    assert "Traceback" not in str(error.value)


def test_the_example_of_the_manual(run):
    tables = {
        "POINTS": EXAMPLES / "dam" / "points.csv",
        "OBSERVATIONS": EXAMPLES / "dam" / "plan.csv",
    }
    passed = [
        run("designnetwork", REQUIRED=0.001, **tables, **better)["PASSED"]
        for better in ({}, {"SD_DISTANCE": 0.001, "SD_PPM": 1})
    ]
    assert passed == [0, 1]
