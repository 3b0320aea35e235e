"""adjustnetwork as a user runs it."""

import math

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from running import EXAMPLES, Log, memory_layer

MANNHEIM = EXAMPLES / "mannheim"
POINTS = "id,east,north\nA,0,0\nB,0,100\n"
HEAD = "station,target,direction,distance\n"
# P at (100, 0), from both ends of the base.
SOUND = HEAD + "A,B,0,\nA,P,100,100.001\nB,A,0,\nB,P,350,141.421\n"


@pytest.fixture
def adjust(run, write):
    def adjust(book=SOUND, points=POINTS, **parameters):
        if points:
            parameters["POINTS"] = write("points.csv", points)
        return run("adjustnetwork", OBSERVATIONS=write("book.csv", book), **parameters)

    return adjust


def mannheim(run, book="observations.csv", **parameters):
    files = {"POINTS": MANNHEIM / "points.csv", "OBSERVATIONS": MANNHEIM / book}
    return run("adjustnetwork", SD_ANGLE=30, **files, **parameters)


def test_mannheim(run):
    result = mannheim(run)
    assert (result["DOF"], result["PASSED"], result["UNDETERMINED"]) == (6, 1, 0)
    assert 30 * result["SIGMA0"] == pytest.approx(29.27, abs=0.005)
    expected = [7.24, 6.01, 13.05, -44.87, 9.15, -7.94, 5.99, -47.88, 0.98, 6.98, 12.78, 9.40]
    expected += [1.95, -6.78, -5.39, -2.99, -0.99, 1.05]
    assert [row["residual"] for row in result.rows("RESIDUALS")] == pytest.approx(
        expected, abs=0.006
    )
    at = {name: (row["east"], row["north"]) for name, row in result.by_id().items()}
    sides = {"AS": 4190.08, "BS": 4424.09, "AF": 2468.28, "AK": 3452.92, "AJ": 4126.88}
    sides |= {"AR": 2481.58, "AL": 2332.73, "SJ": 251.12, "SF": 2452.45}
    assert {s: math.dist(at[s[0]], at[s[1]]) for s in sides} == pytest.approx(sides, abs=0.006)
    assert result.warnings == ""


def test_mannheim_as_printed_names_the_three_angles_that_cannot_be_told_apart(run):
    result = mannheim(run, "observations_as_printed.csv")
    rows = result.rows("RESIDUALS")
    assert [i for i, row in enumerate(rows, 1) if row["status"] == "suspect"] == [1, 12, 16]
    assert [len(row["geometry"].asPolyline()) for row in rows] == [3] * 18
    assert not result["PASSED"]
    assert "cannot be told apart" in result.warnings
    assert "cannot be told apart" in result.report


def test_ellipses_are_drawn_as_their_fields_say(run):
    result = mannheim(run, ELLIPSE_SCALE=50)
    points = result.by_id()
    assert set(result.by_id("ELLIPSES")) == set("SFKRJL")
    for row in result.rows("ELLIPSES"):
        centre, theta = points[row["id"]], math.radians(row["theta"])
        tip = row["geometry"].vertexAt(0)
        offset = tip.x() - centre["east"], tip.y() - centre["north"]
        length = 50 * row["semi_major"]
        assert offset == pytest.approx((length * math.sin(theta), length * math.cos(theta)))
        area = math.pi * length * 50 * row["semi_minor"]
        assert row["geometry"].area() == pytest.approx(area, rel=0.005)
    assert "enlarged 50 times" in result.report


def test_a_result_can_be_the_next_control_and_keeps_its_style(adjust, run, write, tmp_path):
    paths = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "ELLIPSES", "RESIDUALS")}
    adjust(**paths)
    for name in ("OUTPUT", "RESIDUALS"):
        layer = QgsVectorLayer(paths[name])
        assert layer.renderer().classAttribute() == "status"
    book = write("next.csv", HEAD + "P,A,0,\nP,Q,200,10\n")
    point = run("adjustnetwork", POINTS=paths["OUTPUT"], OBSERVATIONS=book).by_id()["Q"]
    assert (point["east"], point["north"]) == pytest.approx((110, 0), abs=0.002)
    assert not point["checked"]


@pytest.mark.parametrize(
    ("rows", "points", "lost", "reason"),
    [
        ("B,X,20,\n", "", "X", "one ray"),
        ("B,X,20,\n", "X,-5,80,new\n", "X", "one ray"),
        ("B,X,20,0\n", "", "X", "zero length"),
        ("X,Y,0,10\nX,Z,100,10\nY,Z,,14.142\n", "", "XYZ", "detached"),
        ("P,X,,10\nP,Y,,10\nX,Y,,10\n", "X,110,0,new\nY,105,8.66,new\n", "XY", "free to move"),
        ("B,X,200,\nA,B,0,\nA,X,0.0001,\n", "X,0.0003,200,new\n", "X", "free to move|parallel"),
        ("B,X,200.003,\nA,B,0,\nA,X,0.002,\n", "", "X", "parallel"),
        ("B,X,150,\nA,B,0,\nA,X,50,\n", "", "X", "no position was found"),
        ("", "X,5,5,new\n", "X", "no observation"),
    ],
)
def test_what_is_not_determined_is_named_and_the_rest_adjusted(adjust, rows, points, lost, reason):
    result = adjust(SOUND + rows, "id,east,north,role\nA,0,0,fixed\nB,0,100,fixed\n" + points)
    assert set(result.by_id()) == set("ABP")
    assert result.by_id()["P"]["east"] == pytest.approx(100, abs=0.002)
    assert result["UNDETERMINED"] == len(lost)
    assert ", ".join(lost) in result.warnings
    assert any(words in result.warnings for words in reason.split("|"))
    for row in result.rows("RESIDUALS"):
        if row["target"] in lost:
            assert row["status"] == "unused"
            assert row["reason"]


def test_a_free_network_sheds_a_loose_end(adjust):
    result = adjust(SOUND + "B,X,,30\nP,Y,,20\nP,Z,,20\nY,Z,,20\n", None)
    assert set(result.by_id()) == set("ABP")
    assert not result["OUTPUT"].crs().isValid()


def test_every_value_has_a_row_and_a_status(adjust):
    book = "station,target,direction,zenith,slope_dist,dh,use\n"
    book += "A,B,0,,,,\nA,P,100,50,141.4214,,\nA,P,300,350,141.4214,,\n"
    book += "A,P,7,,,,0\nB,P,,,9,,\nA,B,,,,1,\n"
    result = adjust(book, DIMENSION=2, REDUCTION=1)
    statuses = [(row["row"], row["status"]) for row in result.rows("RESIDUALS")]
    sight = ["ok", "unused", "ok"]
    assert statuses == list(
        zip([2, 3, 3, 3, 4, 4, 4, 5, 6, 7], ["unchecked", *sight, *sight, *["unused"] * 3])
    )
    assert result.by_id()["P"]["east"] == pytest.approx(100, abs=1e-4)


def test_default_weights(adjust):
    book = "station,target,direction,distance,sd_dist [mm]\nA,B,0,100,7\nA,P,100,400,\n"
    rows = adjust(book, SD_ANGLE=2, SD_DISTANCE=0.001, SD_PPM=5, SD_CENTRING=0.002).rows(
        "RESIDUALS"
    )
    centring = [math.sqrt(2) * 0.002 / length * 200_000 / math.pi for length in (100, 400)]
    expected = [math.hypot(2, centring[0]), 0.007, math.hypot(2, centring[1])]
    expected.append(math.hypot(0.003, 0.002, 0.002))
    assert [row["sd"] for row in rows] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("column", ["length", "distance", "length [m]"])
def test_levelling_shares_the_misclosure_by_length(adjust, column):
    book = f"from,to,dh,{column}\nA,P,1.000,1000\nP,B,1.008,3000\n"
    result = adjust(book, "id,height\nA,100\nB,102\n", VARIANCE=1)
    point = result.by_id()["P"]
    assert point["height"] == pytest.approx(100.998)
    assert point["sd_height"] == pytest.approx(0.001 * math.sqrt(3 / 4))
    assert (point["east"], result["DOF"], result["SIGMA0"]) == (None, 1, pytest.approx(4))


def test_position_and_height_have_separate_roles(adjust):
    points = "id,east,north,height,role,height_role\nA,0,0,,fixed,new\nB,0,100,,fixed,new\n"
    points += "P,,,50,new,fixed\n"
    book = "station,target,direction,zenith,slope_dist,hi,ht\nA,B,0,,,1.5,\n"
    book += "A,P,100,50,141.42136,1.5,2\n"
    found = adjust(book, points, REDUCTION=1).by_id()
    assert (found["P"]["east"], found["P"]["height"]) == pytest.approx((100, 50))
    assert found["A"]["height"] == pytest.approx(-49.5)
    assert (found["A"]["sd_east"], found["P"]["sd_height"], found["B"]["height"]) == (0, 0, None)


def test_a_distance_that_the_instrument_derived_does_not_count_twice(adjust):
    book = "station,target,direction,zenith,slope_dist,distance\nA,B,0,,,\n"
    book += "A,P,100,90,101.247,100.000\n"
    assert adjust(book)["DOF"] == 0


@pytest.mark.parametrize(
    ("book", "points", "parameters", "message"),
    [
        (SOUND, POINTS + "A,1,1\n", {}, "duplicate id.*rows 2 and 4"),
        (SOUND, POINTS, {"CRS": "EPSG:4326"}, "geographic"),
        (SOUND + "B,P,35o,\n", POINTS, {}, "row 6.*direction.*35o"),
        ("station,target,distance,sd_dist\nA,B,100,0\n", POINTS, {}, "row 2.*above zero"),
        (SOUND, POINTS, {"SD_ANGLE": 0}, "SD_ANGLE must be above zero"),
        (SOUND, POINTS.lower(), {}, "none of the control points"),
        (HEAD + "A,B,,\n", POINTS, {}, "no observed value"),
        (HEAD + "A,B,0,\nA,P,10,\n", POINTS, {}, "no point can be determined.*one ray"),
        (SOUND.replace("100,", "90,").replace("350", "315"), POINTS, {}, "only as decimal degrees"),
        (SOUND, POINTS, {"ANGLE_UNIT": 1}, "only as gon"),
    ],
)
def test_bad_input_gets_a_clear_error(adjust, book, points, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        adjust(book, points, **parameters)


def test_packed_dms_read_as_degrees_is_recognised(run, write):
    lines = (MANNHEIM / "observations.csv").read_text().replace(",dms", "").replace(",unit", "")
    packed = "\n".join(line.replace("-", ".", 1).replace("-", "") for line in lines.splitlines())
    files = {"POINTS": MANNHEIM / "points.csv", "OBSERVATIONS": write("packed.csv", packed)}
    for unit in (0, 1):
        with pytest.raises(QgsProcessingException, match="DMS"):
            run("adjustnetwork", ANGLE_UNIT=unit, **files)
    assert run("adjustnetwork", ANGLE_UNIT=2, **files)["DOF"] == 6


def test_swapped_axes_are_recognised(adjust):
    book = SOUND + "C,A,0,\nC,B,350,\nC,P,0,200\nA,B,0,\nA,C,300,\n"
    assert adjust(book, POINTS + "C,-100,0\n")["PASSED"]
    with pytest.raises(QgsProcessingException, match="mirror"):
        adjust(book, POINTS.replace("east,north", "north,east") + "C,-100,0\n")


def test_only_fixed_points_are_checked(adjust):
    result = adjust(HEAD + "A,B,,100.0064\n")
    assert (result["DOF"], result["SIGMA0"]) == (1, pytest.approx(2, rel=1e-4))


def test_correlations_name_their_values(adjust, write):
    book = "station,target,dh,sd_dh\nA,P,1.000,0.001\nA,P,1.010,0.002\n"
    head = "kind_1,station_1,target_1,repeat_1,kind_2,station_2,target_2,repeat_2,rho\n"

    def height(row):
        table = write("rho.csv", head + row)
        return adjust(book, "id,height\nA,0\n", CORRELATIONS=table).by_id()["P"]["height"]

    # The second value's share is (σ₁² − σ₁₂) / (σ₁² + σ₂² − 2σ₁₂).
    assert height("dh,A,P,1,dh,A,P,2,0.25\n") == pytest.approx(1 + 0.01 * 0.5 / 4)
    for row, message in [
        ("dh,A,P,,dh,A,P,2,0.25\n", "more than once"),
        ("dh,A,Q,,dh,A,P,2,0.25\n", "no observation"),
        ("dh,A,P,1,dh,A,P,2,1.5\n", "between"),
        ("dh,A,P,1,dh,A,P,1,0.5\n", "itself"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            height(row)


@pytest.mark.parametrize("calls", [1, 20, 45, 70])
def test_cancel_leaves_nothing(run, tmp_path, calls):
    class Impatient(Log):
        def isCanceled(self):
            self.calls = getattr(self, "calls", 0) + 1
            return self.calls > calls

    paths = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "ELLIPSES", "RESIDUALS")}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        mannheim(run, feedback=Impatient(), REPORT=str(tmp_path / "report.html"), **paths)
    assert list(tmp_path.iterdir()) == []


def test_layers_with_numeric_ids_serve_as_input(run):
    points = [{"id": 1.0, "geometry": "POINT(0 0)"}, {"id": 2.0, "geometry": "POINT(0 100)"}]
    book = [{"station": 1, "backsight": 2, "target": 3, "angle": 100.0, "distance": 20.0}]
    layers = {"POINTS": memory_layer("Point", points), "OBSERVATIONS": memory_layer("None", book)}
    assert run("adjustnetwork", **layers).by_id()["3"]["east"] == pytest.approx(20)


@pytest.mark.parametrize("zenith", ["A,P,,50,\n", "P,A,,150,\n"])
def test_a_slope_distance_finds_its_zenith_in_another_row(adjust, zenith):
    points = "id,east,north,height,role\nA,0,0,0,fixed\nB,0,100,0,fixed\nP,99,1,3,new\n"
    book = "station,target,direction,zenith,slope_dist\nA,B,0,,\nA,P,100,,141.42136\n"
    point = adjust(book + zenith, points, DIMENSION=2, REDUCTION=1).by_id()["P"]
    assert (point["east"], point["height"]) == (pytest.approx(100), None)
    assert adjust(book + zenith, points, DIMENSION=1, REDUCTION=1).by_id()["P"][
        "height"
    ] == pytest.approx(100)
    with pytest.raises(QgsProcessingException, match="no point"):  # a guessed height is no help
        adjust(book, points, DIMENSION=2)


@pytest.mark.parametrize(("dh", "dof"), [(0.011, 0), (0.0, 0), (0.006, 1), (-0.015, 1)])
def test_a_levelled_dh_is_not_taken_for_a_derived_one(adjust, dh, dof):
    book = f"station,target,zenith,slope_dist,dh\nA,P,100,400,{dh}\n"
    assert adjust(book, "id,height\nA,0\n")["DOF"] == dof


@pytest.mark.parametrize("column", ["dz", "dh,distance"])
def test_the_positions_of_benchmarks_do_not_matter(adjust, column):
    length = ",1000" * ("," in column)
    book = f"from,to,{column}\nA,P,1{length}\nP,B,1.5{length}\n"
    result = adjust(book, "id,east,north,height\nA,5e5,54e5,100\nB,501000,54e5,102\n")
    assert (result["PASSED"], result["UNDETERMINED"], result["DOF"]) == (0, 0, 1)
    assert result.by_id()["P"]["height"] == pytest.approx(100.75, abs=0.001)


@pytest.mark.parametrize("rows", ["A,M,P,30,,,100\n", "A,,M,,5,,\nA,,P,,35,,100\n"])
def test_an_azimuth_mark_needs_no_coordinates(adjust, rows):
    book = "station,backsight,target,angle,direction,azimuth,distance\nA,,M,,,70,\n" + rows
    result = adjust(book, "id,east,north\nA,0,0\n", VARIANCE=1)
    assert set(result.by_id()) == {"A", "P"}
    assert (result.by_id()["P"]["east"], result["DOF"]) == (pytest.approx(100), 0)
    across = 100 * math.sqrt(rows.count("\n") + 1) * math.pi / 200_000
    assert result.by_id()["P"]["sd_north"] == pytest.approx(across)


def test_a_point_clicked_on_the_map_does_not_lie_at_height_zero(adjust):
    points = "id,east,north,height,role\nA,5e5,54e5,800,fixed\nB,5e5,5400100,800,fixed\n"
    book = HEAD + "A,B,0,\nA,P,100,500\n"
    east = adjust(book, points + "P,500500,54e5,0,new\n", CRS="EPSG:25832").by_id()["P"]["east"]
    assert east - 5e5 == pytest.approx(500 * 0.9996 * (1 - 800 / 6.39e6), abs=2e-4)


def test_slips_that_would_pass_for_something_else_are_named(adjust):
    assert "b ≠ B" in adjust(SOUND + "B,A,0,\nB,b,9,5\n").warnings
    assert "as face two" in adjust(HEAD + "A,B,0,\nA,P,100,50\nA,P,300,50\nA,B,200,\n").notes


def test_a_setting_that_is_cleared_takes_its_default(run):
    folder = EXAMPLES / "mannheim"
    tables = {"POINTS": folder / "points.csv", "OBSERVATIONS": folder / "observations.csv"}
    cleared = dict.fromkeys(["SD_HEIGHTS", "SD_LEVELLING", "PRISM_CONSTANT", "ESTIMATE_CONSTANT"])
    assert (
        run("adjustnetwork", **tables, **cleared)["SIGMA0"]
        == run("adjustnetwork", **tables)["SIGMA0"]
    )
