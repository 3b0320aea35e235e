import math
from fractions import Fraction

import numpy as np
import pyproj
import pytest
from qgis.core import QgsGeometry, QgsProcessingException, QgsProject
from running import EXAMPLES, memory_layer

from trigpoint.geodesy.mapping.areas import area_sd, grid_areas, nearest_within
from trigpoint.geodesy.mapping.outlines import Outlines, Ring

approx = pytest.approx
E0, N0 = 4_468_000, 5_333_000
SQUARE = [(0, 0), (100, 0), (100, 100), (0, 100)]
POINTS = "id,east,north\n1,0,0\n2,100,0\n3,100,100\n4,0,100\n5,10,10\n6,20,10\n7,20,20\n8,50,150\n"


def ring(corners, east=0, north=0):
    return "(" + ",".join(f"{x + east!r} {y + north!r}" for x, y in [*corners, corners[0]]) + ")"


def parcels(*wkt, kind="Polygon", crs=None, **fields):
    records = [
        {"geometry": shape, **{name: values[i] for name, values in fields.items()}}
        for i, shape in enumerate(wkt)
    ]
    return memory_layer(kind, records, crs)


def test_areas_are_exact_at_gauss_krueger_coordinates(run):
    rng, shapes, exact = np.random.default_rng(1), [], []
    for size in np.repeat([3, 100, 2000], 30):
        turns = (np.arange(12) + rng.uniform(0, 0.9, 12)) * math.pi / 6 * rng.choice([1, -1])
        z = rng.uniform(0.3, 1, 12) * size * np.exp(1j * turns)
        mm = [(round((c.real + E0) * 1000), round((c.imag + N0) * 1000)) for c in z.tolist()]
        twice = sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(mm, mm[1:] + mm[:1]))
        exact.append(float(Fraction(abs(twice), 2_000_000)))
        shapes.append(f"POLYGON({ring([(x / 1000, y / 1000) for x, y in mm])})")
    result = run("parcelareas", INPUT=parcels(*shapes, crs="EPSG:31468"))
    assert [row["area"] for row in result.rows()] == approx(exact, abs=1e-5, rel=0)


def test_tolerance_of_1912(run):
    layer = parcels(*[f"POLYGON({ring(SQUARE)})"] * 4, book=[10078.0, 10079.0, 9882.0, None])
    result = run("parcelareas", INPUT=layer, RECORDED="book")
    assert [row["tolerance"] for row in result.rows()] == approx([78.74] * 4, abs=0.005)
    assert [row["within"] for row in result.rows()] == [1, 0, 0, None]
    assert result.rows()[0]["difference"] == approx(-78)
    assert "Beyond the tolerance: 2 of 3" in result.report
    lenient = run("parcelareas", INPUT=layer, RECORDED="book", TOLERANCE=1)
    assert [row["within"] for row in lenient.rows()] == [1, 1, 1, None]


@pytest.mark.parametrize(("rule", "expected"), [(2, 2 + 50 + 10), (3, math.sqrt(105_002))])
def test_own_tolerance(run, rule, expected):
    own = {"TOLERANCE_A": 2, "TOLERANCE_B": 0.5, "TOLERANCE_C": 0.001}
    layer = parcels(f"POLYGON({ring(SQUARE)})")
    assert run("parcelareas", INPUT=layer, TOLERANCE=rule, **own).rows()[0]["tolerance"] == approx(
        expected
    )
    for incomplete in (own, {"TOLERANCE": rule}):
        with pytest.raises(QgsProcessingException, match="tolerance of your own"):
            run("parcelareas", INPUT=layer, **incomplete)


def test_holes_parts_and_interior_angles(run):
    hole = [(10, 10), (40, 10), (10, 50)]
    wkt = f"MULTIPOLYGON(({ring(SQUARE[::-1])},{ring(hole)}),({ring(hole, 200)}))"
    result = run("parcelareas", INPUT=parcels(wkt, kind="MultiPolygon"), ANGLE_UNIT=2)
    assert result.rows()[0]["area"] == approx(10_000)
    assert result.rows()[0]["perimeter"] == approx(640)
    corners = result.rows("CORNERS")
    assert [c["label"] for c in corners[3:7]] == [
        "90°00′00″",
        "270°00′00″",
        "306°52′12″",
        "323°07′48″",
    ]
    assert sum(c["angle"] for c in corners[7:]) == approx(180)
    assert [c["ring"] for c in corners] == [1] * 4 + [2] * 3 + [3] * 3
    side = result.rows("SIDES")[5]
    assert (side["label"], side["unit"], side["hole"]) == ("50.00", "deg", 1)
    assert side["bearing"] == approx(360 - math.degrees(math.atan(3 / 4)))


@pytest.mark.parametrize(
    ("boundary", "area", "perimeter"),
    [
        ("CIRCULARSTRING(0 0,20 0,0 0)", 100 * math.pi, 20 * math.pi),
        ("CIRCULARSTRING(0 0,10 -10,20 0,10 10,0 0)", 100 * math.pi, 20 * math.pi),
        (
            "COMPOUNDCURVE(CIRCULARSTRING(5 0,3 4,-5 0),(-5 0,5 0))",
            12.5 * math.pi,
            10 + 5 * math.pi,
        ),
        (
            "COMPOUNDCURVE(CIRCULARSTRING(5 0,-3 -4,0 5),(0 5,0 0,5 0))",
            18.75 * math.pi,
            10 + 7.5 * math.pi,
        ),
        (
            "COMPOUNDCURVE(CIRCULARSTRING(5 0,3 4,0 5),(0 5,0 9,9 9,9 0,5 0))",
            81 - 6.25 * math.pi,
            26 + 2.5 * math.pi,
        ),
        ("COMPOUNDCURVE(CIRCULARSTRING(0 0,5 0,10 0),(10 0,10 10,0 0))", 50, 20 + 200**0.5),
        ("COMPOUNDCURVE(CIRCULARSTRING(0 0,50 -0.03,100 0),(100 0,100 100,0 0))", 5002, 341.42138),
    ],
)
def test_arcs(run, boundary, area, perimeter):
    shape = QgsGeometry.fromWkt(f"CURVEPOLYGON({boundary})")
    shape.translate(E0, N0)
    result = run("parcelareas", INPUT=parcels(shape.asWkt(), kind="CurvePolygon"))
    assert result.rows()[0]["area"] == approx(area, abs=1e-5, rel=0)
    assert result.rows()[0]["perimeter"] == approx(perimeter)
    assert sum(side["length"] for side in result.rows("SIDES")) == approx(perimeter)


def test_angles_at_an_arc_lie_between_the_tangents(run):
    wkt = "CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(5 0,3 4,0 5),(0 5,0 0,5 0)))"
    result = run("parcelareas", INPUT=parcels(wkt, kind="CurvePolygon"))
    assert [c["angle"] for c in result.rows("CORNERS")] == approx([100] * 3)
    assert [s["label"] for s in result.rows("SIDES")] == ["7.85 (R 5.00)", "5.00", "5.00"]


@pytest.mark.parametrize(
    ("crs", "east", "north"),
    [
        ("EPSG:31468", 4_600_000, 5_333_000),
        ("EPSG:25832", 500_000, 5_400_000),
        ("EPSG:3068", 60_000, 20_000),
        ("EPSG:3857", 1_200_000, 6_100_000),
        ("EPSG:2263", 1_000_000, 200_000),
        ("EPSG:2065", 1_100_000, 700_000),
        ("EPSG:27572", 600_000, 2_400_000),
    ],
)
@pytest.mark.parametrize("size", [1, 100])
def test_area_on_the_ellipsoid_agrees_with_geodesic_polygons(run, crs, east, north, size):
    outline = np.array([0, 100, 100 + 20j, 30 + 30j, 10 + 80j, 0]) * size
    layer = parcels(
        f"POLYGON({ring([(c.real, c.imag) for c in outline[:-1].tolist()], east, north)})", crs=crs
    )
    row = run("parcelareas", INPUT=layer, HEIGHT=640).rows()[0]
    dense = np.interp(np.arange(0, 5, 0.1 / size), np.arange(6), outline) + complex(east, north)
    system = pyproj.CRS(crs)
    lon, lat = pyproj.Transformer.from_crs(system, system.geodetic_crs, always_xy=True).transform(
        dense.real, dense.imag
    )
    degrees = math.degrees(system.geodetic_crs.axis_info[0].unit_conversion_factor)
    expected = abs(system.get_geod().polygon_area_perimeter(lon * degrees, lat * degrees)[0])
    assert row["area_ellip"] == approx(expected, rel=2e-9, abs=0.001)
    metres = system.axis_info[0].unit_conversion_factor
    assert row["area_grnd"] / row["area_ellip"] - 1 == approx(1280 * metres / 6.38e6, rel=0.002)
    assert row["area"] == approx(3250 * size**2 * metres**2)


def test_the_projects_ellipsoid_plays_no_part(run):
    layer = parcels(f"POLYGON({ring(SQUARE, 500_000, 5_400_000)})", crs="EPSG:25832", book=[1e4])
    project, rows = QgsProject.instance(), []
    project.setCrs(layer.crs())
    try:
        for ellipsoid in ("NONE", "EPSG:7030", "PARAMETER:1000:1000"):
            project.setEllipsoid(ellipsoid)
            rows += run("parcelareas", INPUT=layer, RECORDED="book", COMPARE=1).rows()
    finally:
        project.clear()
    assert [row["area"] for row in rows] == [10_000] * 3
    assert [row["difference"] for row in rows] == approx([1e4 / 0.9996**2 - 1e4] * 3, abs=1e-4)


def test_heights_come_from_z(run):
    corners = ",".join(f"{x + 500_000} {y + 5_400_000} {400 + x} 7" for x, y in [*SQUARE, (0, 0)])
    layer = parcels(f"POLYGON ZM(({corners}))", kind="PolygonZM", crs="EPSG:25832")
    assert run("parcelareas", INPUT=layer).rows()[0]["height"] == approx(450)


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:5555"])
def test_local_coordinates_under_a_real_crs_get_no_ground_area(run, crs):
    result = run("parcelareas", INPUT=parcels(f"POLYGON({ring(SQUARE)})", crs=crs))
    assert (result.rows()[0]["area"], result.rows()[0]["area_grnd"]) == (10_000, None)
    assert "area of use" in result.warnings
    with pytest.raises(QgsProcessingException, match="geographic"):
        run("parcelareas", INPUT=parcels("POLYGON((0 0,1 0,1 1,0 0))", crs="EPSG:4326"))


def test_bearings_in_a_mirrored_plane_count_from_x(run):
    layer = parcels(f"POLYGON({ring(SQUARE, 1_100_000, 700_000)})", crs="EPSG:2065")
    result = run("parcelareas", INPUT=layer)
    assert [s["bearing"] for s in result.rows("SIDES")] == approx([0, 100, 200, 300])
    assert [c["angle"] for c in result.rows("CORNERS")] == approx([100] * 4)


def test_invalid_polygons_are_named_and_the_rest_measured(run):
    layer = parcels(
        "POLYGON((0 0,10 10,10 0,0 20,0 0))",
        None,
        f"POLYGON({ring(SQUARE)},{ring(SQUARE, 500)})",
        "POLYGON((0 0,1 1,0 0))",
        f"POLYGON({ring([*SQUARE, SQUARE[-1]])})",
        name=["<b>bow", "void", "astray", "flat", "good"],
    )
    result = run("parcelareas", INPUT=layer)
    assert [row["area"] for row in result.rows()] == [None] * 4 + [10_000]
    assert [row["status"] for row in result.rows()] == ["invalid"] * 4 + ["measured"]
    assert all(name in result.warnings for name in ("bow", "void", "astray", "flat"))
    assert "6.667, 6.667" in result.rows()[0]["note"]
    assert [side["parcel"] for side in result.rows("SIDES")] == ["good"] * 4
    assert "<b>bow" not in result.report


@pytest.mark.parametrize("shapes", [[], [None]])
def test_nothing_to_measure(run, shapes):
    result = run("parcelareas", INPUT=parcels(*shapes, crs="EPSG:25832"))
    assert (len(result.rows()), result.rows("SIDES")) == (len(shapes), [])


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_input_fields_are_passed_on(run, tmp_path, suffix):
    layer = parcels(f"POLYGON({ring(SQUARE)})", id=[7], Area=["10.050,5"], owner=["Ö"])
    output = tmp_path / f"out.{suffix}"
    row = run("parcelareas", INPUT=layer, RECORDED="Area", OUTPUT=output).rows()[0]
    assert (row["id"], row["Area_1"], row["owner"]) == (7, "10.050,5", "Ö")
    assert (row["area"], row["recorded"], row["within"]) == (10_000, 10_050.5, 1)


def test_shared_sides_and_corners_are_labelled_once(run):
    result = run("parcelareas", INPUT=parcels(*(f"POLYGON({ring(SQUARE, x)})" for x in (0, 100))))
    assert [side["repeat"] for side in result.rows("SIDES")] == [0] * 7 + [1]
    assert [c["id"] for c in result.rows("CORNERS")] == list("12342563")


def test_standard_deviation_from_the_corner_points(run, write):
    text = (
        "id,east,north,sd_east [mm],sd_north [mm]\na,0,0.003,10,20\nb,100,0,10,20\nc,100,100,10,20"
    )
    inputs = {"INPUT": parcels(f"POLYGON({ring(SQUARE)})"), "POINTS": write("p.csv", text)}
    lacking = run("parcelareas", **inputs)
    assert lacking.rows()[0]["sd_area"] is None
    assert "SD_CORNER" in lacking.warnings
    assert [c["id"] for c in lacking.rows("CORNERS")] == ["a", "b", "c", "#4"]
    row = run("parcelareas", **inputs, SD_CORNER=0.03).rows()[0]
    assert row["sd_area"] == approx(50 * math.sqrt(3 * (0.01**2 + 0.02**2) + 2 * 0.03**2))


def test_standard_deviation_equals_finite_differences():
    xy = np.array([[0, 0], [50, -9], [80, 5], [70, 60], [40, 45], [5, 70], [30, 10], [20, 30.0]])
    sd = np.random.default_rng(2).uniform(0.01, 0.05, xy.shape)

    def outlines(xy):  # two arcs, and a hole that touches the first corner
        vertices = np.column_stack([xy, np.zeros(8)])
        rings = [Ring(0, False, vertices[:6], [1, 4]), Ring(0, True, vertices[[0, 6, 7]])]
        return Outlines.of(rings, 1)

    steps = np.eye(16).reshape(16, 8, 2) * 1e-4
    slopes = [
        (grid_areas(outlines(xy + d)) - grid_areas(outlines(xy - d)))[0] / 2e-4 for d in steps
    ]
    arc_sd = np.full((7, 2), np.nan)
    arc_sd[[0, 2]] = sd[[1, 4]]
    found = area_sd(outlines(xy), sd[[0, 2, 3, 5, 0, 6, 7]], arc_sd)
    assert found[0] == approx(np.linalg.norm(slopes * sd.ravel()), rel=1e-7)


def test_nearest_point_agrees_with_a_full_search():
    wanted, known = np.random.default_rng(3).uniform(-1, 1, (2, 400, 2)) @ [1, 1j]
    apart = np.abs(wanted[:, None] - known)
    expected = np.where(apart.min(axis=1) <= 0.06, apart.argmin(axis=1), -1)
    assert nearest_within(wanted, known, 0.06).tolist() == expected.tolist()


def test_lists_of_point_ids(run, write):
    lists = (
        "Flurstück;Grenzpunkte;Buchfläche [ha]\na;1, 2, 3, 4;1,0\nb;5 6 7 | 1 2 3 4 1;\n"
        "c;1-2-3-(8)-4;\nd;1 3 2 4;\ne;1 2 99;\nf;1 2;\ng;1 2 6 | 3 4 8;\nh;1 2 3 | 1 2 3;\n"
    )
    result = run("parcelareas", INPUT=write("l.csv", lists), POINTS=write("p.csv", POINTS))
    areas = [row["area"] for row in result.rows()]
    assert areas == approx([1e4, 9950, 1e4 + 1250 * math.pi, None, None, None, 3000, None])
    assert result.by_id()["a"]["within"] == 1
    assert "“99”" in result.by_id()["e"]["note"]
    assert result.by_id()["b"]["geometry"].area() == approx(9950)
    assert [(s["from_id"], s["to_id"]) for s in result.rows("SIDES")[:2]] == [
        ("1", "2"),
        ("2", "3"),
    ]
    with pytest.raises(QgsProcessingException, match="POINTS"):
        run("parcelareas", INPUT=write("l.csv", lists))


def test_a_row_per_corner(run, write):
    lists = "parcel,point,ring,book\n007,1,,9950\n,2\n,3\n,4\n,5,h\n,6,h\n,7,h\n8,1\n8,2\n8,3\n"
    result = run(
        "parcelareas", INPUT=write("l.csv", lists), POINTS=write("p.csv", POINTS), RECORDED="book"
    )
    found = [(row["id"], row["area"], row["within"]) for row in result.rows()]
    assert found == [("007", 9950, 1), ("8", 5000, None)]


def test_the_example(run):
    folder = EXAMPLES / "parcels"
    result = run(
        "parcelareas", INPUT=folder / "parcels.csv", POINTS=folder / "points.csv", CRS="EPSG:31468"
    )
    for row in result.rows():
        row["geometry"].convertToStraightSegment(1e-4)  # by default QGIS cuts arcs at every degree
        assert row["area"] == approx(row["geometry"].area(), abs=1e-5)
    assert [row["status"] for row in result.rows()] == ["within", "exceeds", "within"]


def test_points_may_add_a_height_system_to_the_crs_but_not_change_it(run):
    layer = parcels(f"POLYGON({ring(SQUARE, 500_000, N0)})", crs="EPSG:25832")
    corner = [{"id": "7", "geometry": f"POINT(500000 {N0})"}]
    with_heights = memory_layer("Point", corner, "EPSG:5555")  # 25832 + DHHN92
    assert run("parcelareas", INPUT=layer, POINTS=with_heights).rows("CORNERS")[0]["id"] == "7"
    with pytest.raises(QgsProcessingException, match="Reproject"):
        run("parcelareas", INPUT=layer, POINTS=memory_layer("Point", corner, "EPSG:25833"))
