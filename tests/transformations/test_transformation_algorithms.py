import json
import re

import numpy as np
import pyproj
import pytest
from old_cadastre import exact, noise, point_layer, positions, scattered, table, through, warped
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer
from running import DATA, EXAMPLES, Log, memory_layer, rows
from scipy import stats

from trigpoint.formats.transformation_file import read_transformation, write_transformation
from trigpoint.geodesy.messages import SurveyError
from trigpoint.geodesy.soldner.systems import listed_system
from trigpoint.geodesy.transformation.positions import lattice

MAGDEBURG = EXAMPLES / "magdeburg"
SAMPLE = DATA / "transformation_v1.json"
GRID = lattice(-9000 - 9000j, 9000 + 9000j, 5, 5).ravel()


@pytest.fixture
def fitted(run, write):
    def fitted(source, target, ids=None, **parameters):
        old, new = write("old.csv", table(source, ids)), write("new.csv", table(target, ids))
        return run("fittransformation", SOURCE=old, TARGET=new, **parameters)

    return fitted


@pytest.fixture
def apply(run):
    def apply(fit, z, **parameters):
        path = fit["TRANSFORMATION"] if isinstance(fit, dict) else fit
        result = run("applytransformation", INPUT=point_layer(z), TRANSFORMATION=path, **parameters)
        return positions(result.rows())

    return apply


def test_the_example_from_identical_points_to_a_cadastre(run):
    fit = run(
        "fittransformation",
        SOURCE=MAGDEBURG / "soldner.csv",
        TARGET=MAGDEBURG / "gauss_krueger.csv",
        CRS="EPSG:31468",
    )
    assert {row["status"] for row in fit.rows("RESIDUALS")} == {"ok"}
    parcels = MAGDEBURG / "parcels.geojson"
    result = run("applytransformation", INPUT=parcels, TRANSFORMATION=fit["TRANSFORMATION"])
    old = np.array(
        [f["geometry"]["coordinates"] for f in json.loads(parcels.read_text())["features"]]
    )
    assert np.abs(positions(result.rows()) - exact(old.reshape(-1, 2) @ [1, 1j])).max() < 0.003
    assert result["OUTPUT"].crs().authid() == "EPSG:31468"
    assert fit.warnings == result.warnings == ""


def test_a_wrong_point_is_named_and_can_be_left_out(fitted, apply):
    z = scattered(70)
    w = exact(z).round(2)
    w[5] += 0.04j
    ids = [f"<b>{i}" for i in range(70)]
    flagged = fitted(z, w, ids)
    row = flagged.by_id("RESIDUALS")["<b>5"]
    assert (row["status"], flagged["SUSPECTS"]) == ("suspect", 1)
    assert (row["loo_north"], row["v_north"]) == pytest.approx((-0.04, -0.04), abs=0.008)
    assert "<b>5 (0.04" in flagged.warnings or "<b>5 (0.03" in flagged.warnings
    assert "verdict bad" in flagged.report
    assert "<b>" not in flagged.report
    removed = fitted(z, w, ids, OUTLIERS=1)
    assert removed.by_id("RESIDUALS")["<b>5"]["status"] == "removed"
    assert abs(apply(removed, z[5:6]) - exact(z[5:6]))[0] < 0.006


def test_points_without_a_partner_are_listed(run, write):
    z = scattered(8)
    old = write("old.csv", table(z, [*"abcdefg", "007"]))
    new = write("new.csv", table(exact(z), [*"abcdefg", "7"]))
    result = run("fittransformation", SOURCE=old, TARGET=new)
    rows = result.by_id("RESIDUALS")
    assert rows["007"]["status"] == rows["7"]["status"] == "unused"
    assert rows["007"]["east"] == pytest.approx(rows["7"]["east"], abs=0.02)
    assert "007, 7" in result.warnings
    assert "No new coordinates: 007" in result.report


def test_helmert_parameters_and_their_precision(fitted):
    """Against the textbook's closed form."""
    z = scattered(10, half=500)
    w = z * 1.00005 * np.exp(-0.3j) + 1000 + noise(10, 0.01)
    text = re.sub("<[^>]+>", " ", fitted(z, w, MODEL=2, DISTRIBUTION=1).report)
    y, x, east, north = (v - v.mean() for v in (z.real, z.imag, w.real, w.imag))
    spread = (x**2 + y**2).sum()
    a, o = (x * north + y * east).sum() / spread, (x * east - y * north).sum() / spread
    sigma = np.sqrt(((a * y + o * x - east) ** 2 + (a * x - o * y - north) ** 2).sum() / 16)
    scale, sd, gon = np.hypot(a, o), sigma / np.sqrt(spread), 200 / np.pi
    assert f"{scale:.9f}" in text
    assert f"± {sd * 1e6:.2f} mm/km" in text
    assert f"{np.arctan2(o, a) * gon:.6f} gon  ± {sd / scale * gon * 1000:.3f} mgon" in text
    assert f"± {sigma / np.sqrt(10) * 1000:.1f} mm" in text


def test_the_test_value_is_fishers(fitted):
    z = scattered(10, half=500)
    w = z * (0.6 + 0.8j) + noise(10, 0.01, 2)
    design = np.column_stack([np.ones(10), z])
    whole, rest = (np.linalg.lstsq(design[k:], w[k:], rcond=None)[1][0] for k in (0, 1))
    ratio = ((whole - rest) / 2) / (rest / 14) / stats.f.isf(0.05 / 10, 2, 14)
    assert fitted(z, w).by_id("RESIDUALS")["P0"]["test"] == pytest.approx(np.sqrt(ratio))


@pytest.mark.parametrize(
    ("z", "parameters", "message"),
    [
        ([0], {}, "Too few"),
        ([0, 100], {"MODEL": 3}, "at least 3"),
        ([0, 100], {"DISTRIBUTION": 5}, "at least 3"),
        ([0, 100, 50j, 70 + 70j], {"MODEL": 5}, "at least 6"),
        ([0, 10 + 10j, 20 + 20.001j, 70 + 70j], {}, "collinear"),
        ([0, 10 + 10j, 20 + 20j, 70 + 70j], {"MODEL": 3}, "collinear"),
        ([0, 100, 50j, 100], {}, "“P1” and “P3” are duplicates"),
    ],
)
def test_unusable_points(fitted, tmp_path, z, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        fitted(z, np.array(z) + 5, TRANSFORMATION=tmp_path / "t.json", **parameters)
    assert not (tmp_path / "t.json").exists()


@pytest.mark.parametrize("method", range(6))
@pytest.mark.parametrize("count", [2, 3, 4, 5, 9])
def test_few_and_perfect_points_serve_every_algorithm(run, fitted, apply, count, method):
    if count == 2 and method in (2, 3, 5):
        count = 6
    z = np.array([0, 100, 100j, 100 + 100j, 50 + 50j, 50, 50j, 100 + 50j, 50 + 100j])[:count]
    fit = fitted(z, z * 2j + 1000, DISTRIBUTION=method)
    assert fit["SUSPECTS"] == 0
    assert ("unnoticed" in fit.warnings) == (count < 5)
    assert "nan" not in fit.report
    assert apply(fit, [30 + 20j, 500]) == pytest.approx([960 + 60j, 1000 + 1000j], abs=1e-6)
    path = fit["TRANSFORMATION"]
    assert "no isolines" in run("distortionmap", TRANSFORMATION=path, PIXELS=20).warnings
    if method == 0:
        assert run("exportgrid", TRANSFORMATION=path)["MAX_ERROR"] < 1e-5


def test_mirroring_is_announced_unless_the_crs_explains_it(run, fitted):
    z = scattered(8)
    assert "mirrored" in fitted(1j * z.conj(), exact(z)).warnings
    old, new = point_layer(-1j * z.conj(), "EPSG:8044"), point_layer(exact(z), "EPSG:31468")
    assert run("fittransformation", SOURCE=old, TARGET=new).warnings == ""


def test_a_false_origin_is_read_from_the_crs(run, apply):
    z = scattered(12) + 25_000 + 20_000j
    berlin = pyproj.Transformer.from_crs(3068, 31468, always_xy=True)
    old, new = point_layer(z, "EPSG:3068"), point_layer(through(berlin, z), "EPSG:31468")
    fit = run("fittransformation", SOURCE=old, TARGET=new)
    between = (z[1:] + z[:-1]) / 2
    assert np.abs(apply(fit, between) - through(berlin, between)).max() < 0.0001


def test_degrees_are_refused_and_a_false_label_is_ignored(run):
    z = scattered(6)
    new = point_layer(exact(z))
    result = run("fittransformation", SOURCE=point_layer(z, "EPSG:4326"), TARGET=new)
    assert "not degrees" in result.warnings
    with pytest.raises(QgsProcessingException, match="geographic"):
        run("fittransformation", SOURCE=point_layer(z / 1000, "EPSG:4326"), TARGET=new)


SHAPES = [
    "Point (1 2)",
    "PointZM (1 2 3 4)",
    "MultiPointM ((1 2 3),(4 5 6))",
    "LineStringZ (0 0 1, 5 5 2, 9 0 3)",
    "LineString25D (0 0 1, 5 5 2)",
    "MultiLineString ((0 0, 5 5),(7 7, 8 9, 1 1))",
    "Polygon ((0 0, 9 0, 9 9, 0 0),(5 1, 8 1, 8 4, 5 1))",
    "Polygon ((0 0, 9 9, 9 0, 0 9, 0 0))",
    "MultiPolygonZM (((0 0 1 2, 9 0 1 2, 9 9 1 2, 0 0 1 2)),((10 0 3 4, 19 0 3 4, 19 9 3 4, "
    "10 0 3 4)))",
    "CompoundCurveM (CircularStringM (0 0 1, 5 5 2, 10 0 3),(10 0 3, 20 0 4))",
    "MultiSurface (CurvePolygon (CompoundCurve (CircularString (0 0, 5 5, 10 0),(10 0, 0 0)),"
    "(4 1, 6 1, 5 2, 4 1)))",
    "GeometryCollection (Point (1 2),LineString (0 0, 3 3),MultiPoint ((4 4)))",
]


@pytest.mark.parametrize("wkt", SHAPES)
def test_every_kind_of_geometry_keeps_its_structure(run, fitted, wkt):
    path = fitted(GRID, GRID * 1j + 100)["TRANSFORMATION"]
    kind = wkt.split()[0]
    records = [{"n": 1, "geometry": wkt}, {"n": 2}, {"n": 3, "geometry": f"{kind} EMPTY"}]
    layer = memory_layer(kind, [*records, {"n": 4, "note": "007", "geometry": wkt}])
    result = run("applytransformation", INPUT=layer, TRANSFORMATION=path)
    rows, before = result.rows(), next(layer.getFeatures()).geometry()
    assert [(row["n"], row["note"]) for row in rows] == [
        (1, None),
        (2, None),
        (3, None),
        (4, "007"),
    ]
    assert rows[1]["geometry"].isNull()
    assert rows[2]["geometry"].isEmpty()
    for row in (rows[0], rows[3]):
        assert row["geometry"].wkbType() == before.wkbType()
        old, new = (
            np.array([(v.x(), v.y(), v.z(), v.m()) for v in g.vertices()])
            for g in (before, row["geometry"])
        )
        np.testing.assert_allclose(new[:, :2], np.c_[100 - old[:, 1], old[:, 0]], atol=1e-8)
        np.testing.assert_array_equal(new[:, 2:], old[:, 2:])


def test_shared_vertices_across_batches_and_the_way_back(run, fitted):
    z = scattered(60)
    path = fitted(z, warped(z) + noise(60, 0.01))["TRANSFORMATION"]
    chain = scattered(20_001, 4, 10_000).tolist()
    records = [
        {"geometry": f"LineString({a.real} {a.imag}, {b.real} {b.imag})"}
        for a, b in zip(chain, chain[1:])
    ]
    there = run(
        "applytransformation", INPUT=memory_layer("LineString", records), TRANSFORMATION=path
    )
    moved = positions(there.rows())
    assert np.array_equal(moved[1:-1:2], moved[2::2])
    back = run("applytransformation", INPUT=there["OUTPUT"], TRANSFORMATION=path, INVERSE=True)
    assert np.abs(positions(back.rows())[::2] - chain[:-1]).max() < 0.0001
    assert back["OUTSIDE"] == there["OUTSIDE"] > 0


def test_features_outside_are_counted_and_a_wrong_crs_is_named(run, fitted):
    fit = fitted(GRID, exact(GRID), SOURCE_CRS="EPSG:3068")
    layer = point_layer([0, GRID[0], 9500, -20_000j], "EPSG:25832")
    result = run("applytransformation", INPUT=layer, TRANSFORMATION=fit["TRANSFORMATION"])
    assert result["OUTSIDE"] == 2
    assert "2, by up to 11000.0 m (P2, P3)" in result.warnings
    assert "EPSG:25832" in result.warnings


def test_a_cancelled_run_leaves_nothing(run, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda done: done > 0 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "applytransformation",
            log,
            INPUT=point_layer(scattered(20_000)),
            TRANSFORMATION=SAMPLE,
            OUTPUT=tmp_path / "new.gpkg",
        )
    assert list(tmp_path.iterdir()) == []


def test_the_kept_sample_gives_what_the_documented_formula_gives(apply):
    file = json.loads(SAMPLE.read_text())
    spline, z = file["distribution"], scattered(50, half=4000)

    def numbers(pairs):
        return np.array(pairs) @ [1, 1j]

    u, knots = (
        (p - numbers(file["centre"])) / file["radius"]
        for p in (z, numbers(file["points"]["source"]))
    )
    x, y, r = u.real, u.imag, np.abs(u[:, None] - knots)
    expected = numbers(file["model"]["terms"]) @ [x**0, x, y, x * x, x * y, y * y]
    expected += numbers(spline["plane"]) @ [x**0, x, y] + r**2 * np.log(r) @ numbers(
        spline["weights"]
    )
    expected += np.maximum(1 - (r / spline["reaches"]) ** 2, 0) ** 2 @ numbers(spline["remainders"])
    assert np.abs(apply(SAMPLE, z) - expected).max() < 1e-5
    assert json.loads(write_transformation(read_transformation(str(SAMPLE)))) == file


def test_damaged_files_are_refused(write):
    text = SAMPLE.read_text()
    for content, message in (
        ("", "not a transformation file"),
        ("[" * 100_000, "not a transformation file"),
        ('{"file_type": "triangulation_file"}', "not a transformation file"),
        (text[:2000], "damaged"),
        (text.replace('"version": 1', '"version": 2'), "Update Trigpoint"),
    ):
        with pytest.raises(SurveyError, match=message):
            read_transformation(write("t.json", content))
    assert read_transformation(write("t.json", text, "utf-16")).model.degree == 2


@pytest.mark.parametrize("wrong", [[], {}, [[1, "x"]], float("nan"), 10**400])
def test_every_entry_is_checked(write, wrong):
    sound = json.loads(SAMPLE.read_text())
    for section, value in sound.items():
        for key in value if isinstance(value, dict) else [None]:
            broken = {**sound, section: {**value, key: wrong} if key else wrong}
            with pytest.raises(SurveyError):
                read_transformation(write("t.json", json.dumps(broken)))


@pytest.mark.parametrize("side", [0, 1])
def test_the_distortion_map_shows_strinz_figures(run, fitted, side):
    w = exact(GRID)
    path = fitted(GRID, w, CRS="EPSG:31468")["TRANSFORMATION"]
    result = run("distortionmap", TRANSFORMATION=path, SIDE=side, ANGLE_UNIT=2)
    raster = gdal.Open(result["RASTER"])
    west, size, _, north, _, _ = raster.GetGeoTransform()
    place = exact(np.array([2000 + 2000j]))[0] if side else 2000 + 2000j
    pixel = int((place.real - west) / size), int((north - place.imag) / size)
    _, _, scale, bearing, _ = np.frombuffer(raster.ReadRaster(*pixel, 1, 1))
    assert scale == pytest.approx(6.4, abs=0.07)
    assert bearing == pytest.approx(17 * 60 + 16.05, abs=0.01)
    assert (
        bool(raster.GetProjection())
        == (result["OUTPUT"].crs().authid() == "EPSG:31468")
        == bool(side)
    )

    rows = result.rows()
    assert {row["kind"] for row in rows} == {"f_east", "f_north", "scale", "bearing"}
    helmert = np.linalg.lstsq(np.vander(GRID, 2), w, rcond=None)[0]
    for row in (row for row in rows if row["kind"].startswith("f_") and not side):
        z = positions([row])
        f = 1000 * (exact(z) - np.polyval(helmert, z))
        assert (f.real if row["kind"] == "f_east" else f.imag) == pytest.approx(
            row["value"], abs=0.1
        )


def test_the_map_is_styled_and_refuses_a_flood_of_lines(run, tmp_path):
    result = run("distortionmap", TRANSFORMATION=SAMPLE, OUTPUT=tmp_path / "lines.gpkg", PIXELS=50)
    assert QgsVectorLayer(result["OUTPUT"]).renderer().type() == "categorizedSymbol"
    with pytest.raises(QgsProcessingException, match="wider interval"):
        run("distortionmap", TRANSFORMATION=SAMPLE, INTERVAL=0.001, PIXELS=50)


@pytest.mark.parametrize("method", [0, 4, 5])
def test_proj_applies_the_tinshift_file(run, fitted, apply, method):
    z = scattered(25)
    fit = fitted(1j * z.conj(), warped(z, 0.02) + noise(25, 0.003), DISTRIBUTION=method)
    result = run("exportgrid", TRANSFORMATION=fit["TRANSFORMATION"])
    shift = pyproj.Transformer.from_pipeline(result.notes.partition("In PROJ: ")[2].splitlines()[0])
    probes = np.append(scattered(3000, 7), 1j * z.conj())
    moved = apply(fit, probes)
    errors = np.abs(through(shift, probes) - moved)
    assert result["MAX_ERROR"] / 2 < errors.max() <= result["MAX_ERROR"] * 1.1 <= 0.00055
    assert np.abs(through(shift, moved, direction="INVERSE") - probes).max() < 0.001


@pytest.mark.parametrize("system", [23, 42])
def test_proj_and_gdal_apply_the_ntv2_file(run, fitted, apply, system):
    """Old Soldner to UTM, with a datum shift. Gusterberg is mirrored and counts from Ferro."""
    old, z = listed_system(system).crs, scattered(25)
    w = through(pyproj.Transformer.from_crs(old, 25833, always_xy=True), z)
    w += warped(z, 0.05) - exact(z) + noise(25, 0.005) + 60 - 80j
    crs = QgsCoordinateReferenceSystem.fromWkt(old.to_wkt())
    fit = fitted(z, w, SOURCE_CRS=crs, CRS="EPSG:25833")
    result = run("exportgrid", TRANSFORMATION=fit["TRANSFORMATION"], FORMAT=2)
    path, probes = result["OUTPUT"], np.append(scattered(5000, 7), z)
    assert path.endswith(".gsb")
    moved = apply(fit, probes)

    degrees = through(pyproj.Transformer.from_crs(old, old.geodetic_crs, always_xy=True), probes)
    degrees += old.prime_meridian.longitude
    shift = f"+proj=pipeline +step +proj=hgridshift +grids={path} +step +proj=utm +zone=33"
    errors = np.abs(through(pyproj.Transformer.from_pipeline(shift), degrees) - moved)
    assert result["RMS_ERROR"] == pytest.approx(np.sqrt((errors**2).mean()), rel=0.5)
    assert errors.max() <= result["MAX_ERROR"] * 1.25 < 0.001

    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.ImportFromProj4(f"+proj=longlat +ellps=bessel +nadgrids={path}")
    target.ImportFromEPSG(25833)
    pairs = np.c_[degrees.real, degrees.imag].tolist()
    by_gdal = np.array(osr.CoordinateTransformation(source, target).TransformPoints(pairs))
    assert np.abs(by_gdal @ [1, 1j, 0] - moved).max() < 0.001
    raster = gdal.Open(path)
    assert (raster.GetDriver().ShortName, raster.RasterCount) == ("NTv2", 4)
    assert float(raster.GetMetadataItem("MAJOR_T")) == 6378137


def test_ntv2_needs_two_crs_that_fit(run, fitted, tmp_path):
    path, output = fitted(GRID, exact(GRID))["TRANSFORMATION"], tmp_path / "grid.gsb"
    with pytest.raises(QgsProcessingException, match="needs a projected CRS"):
        run("exportgrid", TRANSFORMATION=path, OUTPUT=output)
    systems = {"SOURCE_CRS": "EPSG:3068", "TARGET_CRS": "EPSG:31468"}
    with pytest.raises(QgsProcessingException, match="different places"):
        run("exportgrid", TRANSFORMATION=path, OUTPUT=output, **systems)
    assert not output.exists()


def test_a_graphical_model_chains_fit_and_apply(run):
    import processing
    from qgis.core import (
        QgsProcessingModelAlgorithm,
        QgsProcessingModelChildAlgorithm,
        QgsProcessingModelOutput,
    )
    from qgis.core import QgsProcessingModelChildParameterSource as Source

    def step(name, algorithm, **sources):
        child = QgsProcessingModelChildAlgorithm(f"trigpoint:{algorithm}")
        child.setChildId(name)
        for key, source in sources.items():
            static = Source.fromStaticValue(str(source))
            child.addParameterSources(key, [source if isinstance(source, Source) else static])
        return child

    model = QgsProcessingModelAlgorithm("cadastre")
    old, new = MAGDEBURG / "soldner.csv", MAGDEBURG / "gauss_krueger.csv"
    model.addChildAlgorithm(step("fit", "fittransformation", SOURCE=old, TARGET=new))
    file = Source.fromChildOutput("fit", "TRANSFORMATION")
    last = step("apply", "applytransformation", INPUT=old, TRANSFORMATION=file)
    output = QgsProcessingModelOutput("moved")
    output.setChildId("apply")
    output.setChildOutputName("OUTPUT")
    last.setModelOutputs({"moved": output})
    model.addChildAlgorithm(last)
    model.updateDestinationParameters()
    name = model.destinationParameterDefinitions()[0].name()
    moved = processing.run(model, {name: "TEMPORARY_OUTPUT"})[name]
    printed = np.loadtxt(new, delimiter=",", skiprows=1, usecols=(1, 2)) @ [1, 1j]
    assert np.abs(positions(rows(moved)) - printed).max() < 1e-6
