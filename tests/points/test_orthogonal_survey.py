import math

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES

from trigpoint.geodesy.orthogonal.book import OffsetBook
from trigpoint.geodesy.orthogonal.placing import Precision
from trigpoint.geodesy.orthogonal.survey import compute_survey
from trigpoint.geodesy.plane import Plane
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.survey import Points

approx = pytest.approx
HEAD = "start,end,point,abscissa,offset,length\n"
NORTHWARD = "id,east,north\nA,0,0\nB,0,100\nC,50,0\nD,50,100\n"


@pytest.fixture
def survey(run, write):
    def survey(rows, points=NORTHWARD, head=HEAD, **inputs):
        tables = {"POINTS": write("p.csv", points), "OBSERVATIONS": write("o.csv", head + rows)}
        return run("orthogonalsurvey", **tables, **inputs)

    return survey


def place(result, name):
    return result.by_id()[name]["east"], result.by_id()[name]["north"]


def verdicts(result):
    return {row["id"]: row["check"] for row in result.rows() if row["status"] == "new"}


def test_the_classical_form(survey):
    """o = ΔE/s and a = ΔN/s with the measured s; E = E₀ + o·x + a·y and N = N₀ + a·x − o·y."""
    result = survey("A,B,1,40,10\n,,B,100.04\n", "id,east,north\nA,1000,2000\nB,1080,1940\n")
    o, a = 80 / 100.04, -60 / 100.04
    expected = 1000 + o * 40 + a * 10, 2000 + a * 40 - o * 10
    assert place(result, "1") == approx(expected, abs=1e-9)
    (check,) = result.rows("CHECKS")
    assert (check["kind"], check["status"], check["row"]) == ("line", "ok", 3)
    assert (check["difference"], check["tolerance"]) == approx((-0.04, 0.05), abs=1e-4)


@pytest.mark.parametrize(
    "rows",
    [
        "A,B,1,20,-5\n",
        "A,B,1,20.004,-5.001,100.02\nA,B,2,9,0,100.02\n",
        "A,B,,,,100.01\nA,B,,,,100.03\nA,B,1,20.004,-5.001\n",
        "A,B,1,23,-5\n,,A,3\n,,B,103\n",
        "B,A,1,80,5\n",
        "A,B,A,0,-30\n,,B,80,30\n,,1,19,-22\n",  # a free line, turned by the angle of 3-4-5
    ],
)
def test_ways_to_write_a_line(survey, rows):
    assert place(survey(rows), "1") == approx((-5, 20), abs=1e-9)


def test_german_headers_and_a_side_column(survey):
    head = "Anfang;Ende;Punkt;Abszisse;Ordinate [cm];Seite\n"
    assert place(survey("A;B;007;20,5;500;links\n", head=head), "007") == approx((-5, 20.5))


@pytest.mark.parametrize("seed", range(6))
def test_lines_on_lines_in_any_order_return_the_truth_and_set_out_again(survey, seed):
    rng = np.random.default_rng(seed)
    truth = rng.uniform(-200, 200, (40, 2)) + np.array([32_500_000, 5_400_000])
    truth[1] = truth[0] + [(0, 300), (300, 0), (0, -300), (-300, 0), (-200, 200), (9, -200)][seed]
    rows, asked, expected = [], [], {}
    for i in range(2, 40):
        a, b = rng.choice(i, 2, replace=False)
        (de, dn), (pe, pn) = truth[b] - truth[a], truth[i] - truth[a]
        length = math.hypot(de, dn)
        x, y = expected[str(i)] = (pe * de + pn * dn) / length, (pe * dn - pn * de) / length
        rows.append(f"{a},{b},{i},{x:.12f},{y:.12f},{f'{length:.12f}' if i % 2 else ''}\n")
        asked.append(f"{a},{b},{i}\n")
    points = ["id,east,north\n", *(f"{i},{e:.9f},{n:.9f}\n" for i, (e, n) in enumerate(truth))]
    result = survey("".join(rng.permutation(rows)), "".join(points[:3]))
    assert np.array([place(result, str(i)) for i in range(40)]) == approx(truth, abs=1e-5, rel=0)
    back = survey("".join(asked), "".join(points)).by_id()
    for name, reading in expected.items():
        assert (back[name]["abscissa"], back[name]["offset"]) == approx(reading, abs=1e-6)


def test_setting_out_from_one_line(run, write):
    points = write("p.csv", "id,east,north,role\nA,0,0,fixed\nB,60,80,fixed\nplan,50,25,new\n")
    result = run("orthogonalsurvey", POINTS=points, LINE="A, B")
    assert (result.by_id()["plan"]["abscissa"], result.by_id()["plan"]["offset"]) == approx(
        (50, 25)
    )
    (offset,) = result.rows("OFFSETS")
    assert offset["geometry"].asWkt(6) == "LineString (30 40, 50 25)"
    assert "To the right" in result.report


def test_setting_out_takes_the_tapes_scale_and_zero(survey):
    result = survey("A,B,A,2\n,,B,102.04\n,,D\n")
    assert (result.by_id()["D"]["abscissa"], result.by_id()["D"]["offset"]) == approx(
        (102.04, 50.02)
    )


@pytest.mark.parametrize(
    ("crs", "east", "north"),
    [("EPSG:25832", 500_000, 5_400_000), ("EPSG:2065", 1_100_000, 700_000)],
)
def test_lengths_are_ground_lengths_and_right_is_right(survey, crs, east, north):
    system = pyproj.CRS(crs)
    project = pyproj.Transformer.from_crs(system.geodetic_crs, system, always_xy=True).transform
    geod, start = system.get_geod(), project(east, north, direction="INVERSE")
    lon, lat, back = geod.fwd(*start, 70, 150)
    point, end = (
        project(*geod.fwd(lon, lat, back - 90, 20)[:2]),
        project(*geod.fwd(*start, 70, 200)[:2]),
    )
    points = f"id,east,north\nA,{east},{north}\nB,{end[0]},{end[1]}\n"
    result = survey("A,B,1,150,20\nB,A,,,,200\n", points, CRS=crs)
    assert place(result, "1") == approx(point, abs=1e-4, rel=0)
    assert result.rows("CHECKS")[0]["difference"] == approx(0, abs=1e-4)
    high = survey("A,B,1,150,20\nB,A,,,,200\n", points, CRS=crs, MEAN_HEIGHT=638)
    assert high.rows("CHECKS")[0]["difference"] == approx(0.02, abs=1e-4)
    flat = survey("A,B,1,150,0\n", points, CRS=crs, REDUCTION=1)
    assert math.dist(place(flat, "1"), (east, north)) == approx(150, abs=1e-7)


def test_covariances_equal_those_from_finite_differences():
    rows = [  # start, end, point, abscissa, offset
        ("A", "B", "A", 1.0, 0.0),
        ("A", "B", "B", 101.0, 0.0),
        ("A", "B", "1", 30.0, 12.0),
        ("A", "B", "2", 120.0, -25.0),
        ("1", "2", "3", 50.0, 30.0),
        ("3", "1", "3", 2.0, 4.0),
        ("3", "1", "1", 59.0, -8.0),
        ("3", "1", "4", 20.0, -15.0),
    ]
    start, end, point, x, y = map(np.array, zip(*rows))
    values = np.r_[x, y, 0, 60, 0, 80]
    sd = np.r_[np.hypot(0.005, y * 3e-4), 0.005 * (y != 0), 0.01, 0.02, 0.03, 0.015]

    def placed(v):
        book = OffsetBook.of(start, end, point=point, abscissa=v[:8], offset=v[8:16])
        known = Points.of("AB", east=v[16:18], north=v[18:], sd_east=sd[16:18], sd_north=sd[18:])
        return compute_survey(
            known,
            book,
            Plane(),
            Precision(0.005, 3e-4),
            (1, 0),
            lambda a, b: np.ones(len(a)),
            Progress(),
        )

    shifts = np.array(
        [
            (placed(values + d).position - placed(values - d).position) * 50
            for d in np.diag(sd / 100)
        ]
    )
    expected = [(a * b).sum(axis=0) for a, b in [(shifts.real,) * 2, (shifts.imag,) * 2]]
    expected.append((shifts.real * shifts.imag).sum(axis=0))
    assert np.array(placed(values).placing.covariance) == approx(np.array(expected), abs=1e-10)


def test_the_ellipse_of_a_long_offset_lies_along_the_line(survey):
    row = survey("A,C,1,20,30\n", SD_TAPE=0.004, SD_RIGHT_ANGLE=30, ANGLE_UNIT=1).by_id()["1"]
    along = math.hypot(0.004, 30 * math.radians(30 / 3600))
    assert (row["semi_major"], row["semi_minor"], row["theta"]) == approx((along, 0.004, 90))


def test_what_checks_a_point(survey):
    detail = "A,B,1,10,5,100\n,,2,20,5\n,,3,20,17\n,,4,70,3\n,,5,80,0\n,,6,90,20\nC,D,6,90,-30\n"
    result = survey(detail + "1,2,,,,10\n2,3,,,,12\n5,B,,,,20\n")
    assert verdicts(result) == {
        "1": "partial",
        "2": "ok",
        "3": "partial",
        "4": "unchecked",
        "5": "ok",
        "6": "ok",
    }
    assert [result.by_id()[name]["checked"] for name in "1234"] == [1, 1, 1, 0]
    assert "Nothing checks 4" in result.report


def test_what_hangs_on_a_point_does_not_check_it(survey):
    result = survey("A,B,a,50,10\na,D,1,10,0\na,1,,,,10\n")
    assert verdicts(result) == {"a": "unchecked", "1": "partial"}


def test_a_failed_check_marks_its_points_and_all_that_hangs_on_them(survey):
    rows = "A,B,a,50,0,101\nC,D,b,50,0,100\n,,2,60,0\n,,3,70,0\n,,4,90,0\na,b,1,10,3\n2,3,,,,10.1\n"
    result = survey(rows)
    assert {name for name, word in verdicts(result).items() if word == "suspect"} == set("a123")
    assert "A–B" in result.warnings and "2–3" in result.warnings
    assert verdicts(survey(rows, TOLERANCE=0.2))["2"] == "ok"


def test_a_point_measured_twice_comes_from_the_shorter_offset(survey):
    rows = ["A,B,1,30,40\n", "C,D,1,30.03,-10.04\n"]
    for result in (survey("".join(rows)), survey("".join(rows[::-1]))):
        assert place(result, "1") == approx((39.96, 30.03))
        (check,) = result.rows("CHECKS")
        assert (check["kind"], check["status"]) == ("repeat", "suspect")
        assert check["difference"] == approx(0.05)


def test_a_known_point_is_checked_and_not_moved(survey):
    result = survey("A,B,D,100.01,50\n")
    assert place(result, "D") == (50, 100)
    assert result.rows("CHECKS")[0]["difference"] == approx(0.01)


def test_what_cannot_be_computed_is_named_and_the_rest_comes_out(survey):
    rows = "A,B,1,5,5\nA,<i>X,2,5,5\nA,4,3,5,5\nA,3,4,5,5\nA,B,5\n1,Y,,,,7\nA,E,6,1,1\n"
    result = survey(rows, NORTHWARD + "E,0,0\n")
    assert list(verdicts(result)) == ["1"]
    assert [row["status"] for row in result.rows("OFFSETS")] == ["measured"] + ["unused"] * 5
    assert result.rows("CHECKS")[0]["status"] == "unused"
    for cause in ("X” is neither", "hang on each other", "to set out: 5", "Y” is", "same place: 6"):
        assert cause in result.warnings
    assert "<i>" not in result.report


def test_fronts_from_a_table_of_their_own(survey, write):
    taped = write("d.csv", "from,to,distance\n1,2,10.2\nA,B,100.02\n")
    result = survey("A,B,1,10,5\n,,2,20,5\n", DISTANCES=taped)
    assert {(c["kind"], c["status"]) for c in result.rows("CHECKS")} == {
        ("distance", "suspect"),
        ("line", "ok"),
    }


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A,B,1,,5\n", "row 2, column abscissa"),
        ("A,,1,5,5\n", "row 2, column end"),
        ("A,A,1,5,5\n", "also the start"),
        ("A,B,,5,5\n", "row 2, column point"),
        ("A,B,1,5,5,0\n", "row 2, column length"),
        ("A,B,A,1\n,,A,2\n", "two different readings"),
        ("A,B,B,0\n", "must be above that of its start"),
        ("A,B,A,0,2\n,,1,5,5\n", "beside the tape"),
        ("X,Y,1,5,5\n", "Nothing can be computed.*“X”"),
    ],
)
def test_refusals(survey, rows, message):
    with pytest.raises(QgsProcessingException, match=message):
        survey(rows)


def test_the_example_and_its_output_as_input(run):
    folder = EXAMPLES / "orthogonal"
    result = run(
        "orthogonalsurvey", POINTS=folder / "points.csv", OBSERVATIONS=folder / "offsets.csv"
    )
    assert {name for name, word in verdicts(result).items() if word != "ok"} == {"4"}
    assert result.warnings == ""
    back = run("orthogonalsurvey", POINTS=result["OUTPUT"], LINE="P1,P2").by_id()["4"]
    assert (back["abscissa"], back["offset"]) == approx((85.52 / 1.0002, 7.25 / 1.0002))
