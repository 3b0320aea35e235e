"""Destinations in every form that QGIS passes, and the guard that keeps them off the inputs."""

import contextlib
import os
import sqlite3
from pathlib import Path

import pytest
from old_files import (
    add_table,
    contents,
    fingerprint,
    geopackage,
    rename_as_windows_does,
    table_in,
)
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QByteArray
from running import Log, memory_layer, rows

# A sight of 50 m at a right angle to the backsight, which lies due north.
POINTS = "id,east,north\nA,1000.127,2000.456\nB,1000.127,2100.456\n"
BOOK = "station,target,direction,distance\nA,B,0,\nA,007,100,50\n"
SHOT = [("007", pytest.approx(1050.127), pytest.approx(2000.456))]


@pytest.fixture
def polar(run, write, tmp_path, monkeypatch):
    """Runs polarpoints in the test's own folder, on p.csv and o.csv."""
    monkeypatch.chdir(tmp_path)
    inputs = {"POINTS": write("p.csv", POINTS), "OBSERVATIONS": write("o.csv", BOOK)}
    return lambda **parameters: run("polarpoints", **{**inputs, **parameters})


@pytest.fixture
def refused(polar, tmp_path):
    def refused(message, **parameters):
        before, log = fingerprint(tmp_path), Log()
        with pytest.raises(QgsProcessingException, match=message) as caught:
            polar(feedback=log, **parameters)
        assert "Traceback" not in str(caught.value)
        assert log.notes == [], "the work had begun"
        assert fingerprint(tmp_path) == before

    return refused


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def shots(layer):
    return [(row["id"], row["east"], row["north"]) for row in rows(layer)]


def expression(path):
    return QgsProperty.fromExpression(f"'{path.parent}' || '/{path.name}'")


OVERWRITES = "would overwrite OBSERVATIONS"


@pytest.mark.parametrize(
    "destination",
    [
        "job",
        "job.gpkg",
        "./sub/../job.gpkg",
        "link.gpkg",
        "hard.gpkg",
        "job.gpkg|layername=obs",
        table_in("job.gpkg", "Obs"),
        table_in("job", "obs"),
        table_in("link.gpkg", "OBS"),
    ],
)
def test_a_geopackage_with_the_observations_is_known_by_any_name(refused, tmp_path, destination):
    book = add_table(tmp_path / "job.gpkg", "obs", "o.csv")
    os.mkdir("sub")
    os.symlink("job.gpkg", "link.gpkg")
    os.link("job.gpkg", "hard.gpkg")
    refused(OVERWRITES, OBSERVATIONS=book, OUTPUT=destination)


def test_an_apostrophe_in_the_path_hides_nothing(polar, refused, tmp_path):
    path = tmp_path / "O'Brien \\ sons.gpkg"
    book = add_table(path, "obs", "o.csv")
    refused(OVERWRITES, OBSERVATIONS=book, OUTPUT=table_in(path, "obs"))
    assert shots(polar(OBSERVATIONS=book, OUTPUT=table_in(path, "Jo's"))["OUTPUT"]) == SHOT
    assert len(contents(path)["obs"]) == 2


@pytest.mark.parametrize(("book", "result"), [("job.dbf", "job.shp"), ("job.shp", "job.dbf")])
def test_a_shapefile_owns_its_dbf(refused, tmp_path, book, result):
    gdal.VectorTranslate("job.shp", "o.csv", geometryType="POINT" if "shp" in book else None)
    refused(OVERWRITES, OBSERVATIONS=tmp_path / book, OUTPUT=result)


def test_the_dbf_of_a_shapefile_that_is_no_input_is_safe_too(refused):
    geopackage("parcels.shp", "parcels", driver="ESRI Shapefile")
    refused("REJECTED would overwrite the attributes of a Shapefile", REJECTED="parcels.dbf")


@pytest.mark.parametrize("sidecar", ["p.prj", "p.qml"])
def test_the_crs_and_the_style_of_an_input_stay_its_own(refused, write, sidecar):
    write(sidecar, "")
    refused("OUTPUT would overwrite POINTS", OUTPUT="p.shp")


def test_a_result_may_share_its_stem_with_an_input_again_and_again(polar):
    for _ in range(2):
        assert shots(polar(OUTPUT="p.shp", CRS="EPSG:25832", REDUCTION=1)["OUTPUT"]) == SHOT


@pytest.mark.parametrize("key", ["OUTPUT", "REPORT"])
@pytest.mark.parametrize(
    "form",
    [
        expression,
        lambda path: QgsProperty.fromValue(str(path)),
        lambda path: QgsProcessingOutputLayerDefinition(expression(path)),
    ],
)
def test_an_expression_cannot_reach_an_input(refused, tmp_path, key, form):
    refused(f"{key} {OVERWRITES}", **{key: form(tmp_path / "o.csv")})


@pytest.mark.parametrize(
    "form", [expression, lambda path: QgsProcessingFeatureSourceDefinition(expression(path))]
)
def test_an_input_as_an_expression_is_guarded_and_read_alike(polar, refused, tmp_path, form):
    book = form(tmp_path / "o.csv")
    refused(OVERWRITES, OBSERVATIONS=book, OUTPUT="o.csv")
    result = polar(OBSERVATIONS=book, OUTPUT=expression(tmp_path / "new.gpkg"))
    assert result["OUTPUT"] == str(tmp_path / "new.gpkg")
    assert shots(result["OUTPUT"]) == SHOT


def test_expressions_that_fail_or_leave_the_range_are_named(polar, refused):
    refused(
        "OUTPUT: the expression “'a' \\|\\|” fails", OUTPUT=QgsProperty.fromExpression("'a' ||")
    )
    with pytest.raises(QgsProcessingException, match="SD_PPM must lie between 0 and"):
        polar(SD_PPM=QgsProperty.fromExpression("-1"))


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_the_file_behind_a_layer_is_guarded(refused, project, tmp_path, provider):
    path = tmp_path / "o.csv"
    layer = QgsVectorLayer(str(path) if provider == "ogr" else path.as_uri(), "book", provider)
    project.addMapLayer(layer)
    for book in (layer, layer.id(), "book", QgsProcessingFeatureSourceDefinition(layer.id())):
        refused(OVERWRITES, OBSERVATIONS=book, OUTPUT="o.csv")


def test_a_joined_table_is_an_input_too(refused, project, write):
    points = memory_layer("Point", [{"id": "A", "geometry": "POINT (0 0)"}])
    heights = QgsVectorLayer(write("heights.csv", "id,height\nA,5\n"))
    project.addMapLayers([points, heights])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(heights)
    join.setJoinFieldName("id")
    join.setTargetFieldName("id")
    points.addJoin(join)
    refused("OUTPUT would overwrite POINTS", POINTS=points, OUTPUT="heights.csv")


def test_a_layer_that_gives_the_extent_is_an_input_too(run, tmp_path):
    site = geopackage(tmp_path / "site.gpkg", "site")
    with pytest.raises(QgsProcessingException, match="OUTPUT would overwrite EXTENT"):
        run("sheetindex", EXTENT=site, OUTPUT=site)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("a", "a.gpkg"),
        ("a.csv", "A.CSV"),
        ("a.shp", "a.dbf"),
        ("a.gpkg", table_in("a.gpkg", "b")),
        ("a.gpkg|layername=b", table_in("a.gpkg", "B")),
    ],
)
def test_two_results_are_kept_apart(refused, first, second):
    refused("REJECTED would overwrite OUTPUT", OUTPUT=first, REJECTED=second)


@pytest.mark.parametrize(
    ("message", "parameters"),
    [
        ("REPORT cannot be written: the folder .*missing does not", {"REPORT": "missing/r.html"}),
        ("folder.gpkg is not a file", {"OUTPUT": "folder.gpkg"}),
        ("signed.html: the file is write-protected", {"REPORT": "signed.html"}),
        ("a.csv cannot hold named tables", {"OUTPUT": "a.csv|layername=b"}),
        ("only .layername=TABLE may follow", {"OUTPUT": "a.gpkg|layerid=0"}),
        ("text.gpkg is not a database", {"OUTPUT": table_in("text.gpkg", "a")}),
        ("“photo” is taken by something that is not", {"OUTPUT": table_in("job.gpkg", "photo")}),
        ("“gpkg_contents” is taken", {"OUTPUT": table_in("job.gpkg", "gpkg_contents")}),
    ],
)
def test_a_destination_that_cannot_be_written_is_refused_at_once(
    refused, write, message, parameters
):
    os.mkdir("folder.gpkg")
    write("text.gpkg", "notes")
    os.chmod(write("signed.html", "signed"), 0o444)
    raster_geopackage("job.gpkg", "photo")
    refused(message, **parameters)


def raster_geopackage(path, table):
    raster = gdal.GetDriverByName("GPKG").Create(path, 4, 4, 1, options=[f"RASTER_TABLE={table}"])
    raster.SetGeoTransform((0, 1, 0, 4, 0, -1))
    raster.GetRasterBand(1).Fill(7)


@pytest.mark.parametrize(("path", "driver"), [("job.gpkg", "GPKG"), ("job.sqlite", "SQLite")])
def test_a_plain_path_keeps_the_other_tables(polar, path, driver):
    geopackage(path, "parcels", "job", "roads", driver=driver)
    for _ in range(2):
        result = polar(OUTPUT=path)
        assert result["OUTPUT"] == f"{path}|layername=job"
        assert "other tables, which are kept" in result.notes and result.warnings == ""
        assert shots(result["OUTPUT"]) == SHOT
        assert [contents(path)[name] for name in ("parcels", "roads")] == [
            [{"owner": "parcels"}],
            [{"owner": "roads"}],
        ]


def test_a_plain_path_keeps_a_raster(polar):
    raster_geopackage("job.gpkg", "photo")
    assert shots(polar(OUTPUT="job")["OUTPUT"]) == SHOT
    raster = gdal.Open("GPKG:job.gpkg:photo")
    assert raster.GetRasterBand(1).ReadRaster(0, 0, 1, 1) == b"\7"


def test_a_geopackage_of_the_result_alone_keeps_its_plain_address(polar):
    assert [polar(OUTPUT="job")["OUTPUT"] for _ in range(2)] == ["job.gpkg"] * 2


@pytest.mark.parametrize("form", [table_in, "{}|layername={}".format])
def test_a_table_written_twice_is_whole_styled_and_indexed(polar, form):
    geopackage("job.gpkg", "parcels")
    for table in ("new", "New"):
        places = {"OUTPUT": form("job.gpkg", table), "REJECTED": form("job.gpkg", "lost")}
        result = polar(**places, CRS="EPSG:25832", REDUCTION=1)
        layer = QgsVectorLayer(result["OUTPUT"])
        assert result["OUTPUT"] == f"job.gpkg|layername={table}"
        assert shots(layer) == SHOT and layer.crs().authid() == "EPSG:25832"
        assert layer.labelsEnabled() and layer.renderer().type() == "categorizedSymbol"
        assert len(list(layer.getFeatures(layer.extent().buffered(1)))) == 1
        assert layer.hasSpatialIndex() == layer.SpatialIndexPresence.SpatialIndexPresent
        del layer
    found = contents("job.gpkg")
    assert sorted(found) == ["New", "layer_styles", "lost", "parcels"]
    assert len(found["layer_styles"]) == 1


def test_a_table_in_an_old_geopackage_equals_one_in_a_new(polar):
    geopackage("old.gpkg", "parcels")
    for path in ("old.gpkg", "new.gpkg"):
        polar(OUTPUT=table_in(path, "points"), RESIDUALS=table_in(path, "sights"))
    old, new = contents("old.gpkg"), contents("new.gpkg")
    assert (old["points"], old["sights"]) == (new["points"], new["sights"])
    assert not QgsVectorLayer("old.gpkg|layername=points").crs().authid().startswith("EPSG")


def test_the_other_tables_of_a_file_geodatabase_stay(polar):
    for table in ("first", "second"):
        polar(OUTPUT=table_in("job.gdb", table), CRS="EPSG:25832", REDUCTION=1)
    assert {k: len(table) for k, table in contents("job.gdb").items()} == {"first": 1, "second": 1}


@pytest.mark.parametrize("path", ["job.gpkg", "job.sqlite"])
def test_a_damaged_database_is_not_replaced(refused, write, path):
    write(path, b"SQLite format 3\0" + bytes(4080))
    refused(f"OUTPUT cannot be written: {path}", OUTPUT=path)


def test_old_sidecars_go_with_their_file(polar, write):
    polar(OUTPUT="a.shp", CRS="EPSG:25832", REDUCTION=1)
    write("a.qix", "an index of the old points")
    polar(OUTPUT="a.shp")
    assert sorted(path.suffix for path in Path().glob("a.*")) == [
        ".cpg",
        ".dbf",
        ".qml",
        ".shp",
        ".shx",
    ]


def test_a_link_keeps_pointing_at_the_result_and_a_file_keeps_its_permissions(polar, write):
    os.chmod(write("real.csv", "old"), 0o640)
    os.symlink("real.csv", "link.csv")
    assert polar(OUTPUT="link.csv")["OUTPUT"] == "link.csv"
    assert os.readlink("link.csv") == "real.csv" and "007" in Path("real.csv").read_text()
    assert os.stat("real.csv").st_mode & 0o777 == 0o640


def test_open_layers_stay_whole_and_show_the_new_result(polar, project, write, tmp_path):
    job = geopackage(tmp_path / "job.gpkg", "parcels")
    parcels = project.addMapLayer(QgsVectorLayer(f"{job}|layername=parcels", "parcels"))
    assert len(rows(parcels)) == 1
    points = project.addMapLayer(QgsVectorLayer(polar(OUTPUT=table_in(job, "new"))["OUTPUT"], "a"))
    assert shots(points) == SHOT
    write("o.csv", BOOK + "A,8,300,10\n")
    polar(OUTPUT=table_in(job, "new"))
    assert [row["id"] for row in rows(points)] == ["007", "8"] and points.featureCount() == 2
    assert [row["owner"] for row in rows(parcels)] == ["parcels"]


def test_a_layer_in_editing_is_not_replaced_but_its_neighbour_is(polar, project, tmp_path):
    job = geopackage(tmp_path / "job.gpkg", "parcels")
    parcels = project.addMapLayer(QgsVectorLayer(f"{job}|layername=parcels", "Parcels"))
    parcels.startEditing()
    parcels.changeAttributeValue(1, 1, "sold")
    with pytest.raises(QgsProcessingException, match="“Parcels” is being edited"):
        polar(OUTPUT=table_in(job, "parcels"))
    assert shots(polar(OUTPUT=job)["OUTPUT"]) == SHOT
    assert parcels.commitChanges()
    assert contents(job)["parcels"] == [{"owner": "sold"}]


def test_a_geopackage_that_another_program_is_writing_is_refused(polar, tmp_path):
    job = geopackage(tmp_path / "job.gpkg", "parcels")
    gdal.SetConfigOption("SQLITE_BUSY_TIMEOUT", "10")
    with contextlib.closing(sqlite3.connect(job, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match=r"job\.gpkg: it is locked"):
            polar(OUTPUT=job, REPORT="report.html")
    gdal.SetConfigOption("SQLITE_BUSY_TIMEOUT", None)
    assert sorted(os.listdir()) == ["job.gpkg", "o.csv", "p.csv"]


def test_on_windows_an_open_shapefile_is_refused_and_a_geopackage_is_not(
    polar, refused, monkeypatch
):
    rename_as_windows_does(monkeypatch)
    layers = [QgsVectorLayer(polar(OUTPUT=path)["OUTPUT"]) for path in ("a.shp", "a.gpkg")]
    refused("a.shp is open in QGIS or in another program", OUTPUT="a.shp")
    assert shots(polar(OUTPUT="a.gpkg")["OUTPUT"]) == SHOT
    layers.clear()
    assert shots(polar(OUTPUT="a.shp")["OUTPUT"]) == SHOT


@pytest.mark.parametrize("blank", ["", None, QgsProcessingOutputLayerDefinition("")])
def test_blank_outputs_of_the_batch_dialog_are_skipped(polar, blank):
    result = polar(RESIDUALS=blank, REJECTED=blank, REPORT=blank)
    assert shots(result["OUTPUT"]) == SHOT
    assert not {"RESIDUALS", "REJECTED", "REPORT"} & set(result)


def test_results_are_loaded_from_their_final_address(polar, project, tmp_path):
    import processing

    job, context = geopackage(tmp_path / "job.gpkg", "parcels"), QgsProcessingContext()
    places = {"OUTPUT": job, "REJECTED": str(tmp_path / "lost.shp")}
    parameters = {k: QgsProcessingOutputLayerDefinition(v, project) for k, v in places.items()}
    parameters |= {"POINTS": "p.csv", "OBSERVATIONS": "o.csv"}
    processing.run("trigpoint:polarpoints", parameters, context=context, is_child_algorithm=True)
    assert {k: v.outputName for k, v in context.layersToLoadOnCompletion().items()} == {
        f"{job}|layername=job": "OUTPUT",
        str(tmp_path / "lost.dbf"): "REJECTED",
    }


def test_a_result_can_be_appended_to_a_layer(polar, tmp_path):
    job = geopackage(tmp_path / "job.gpkg", "marks")
    fields, remapping = QgsFields(), QgsRemappingSinkDefinition()
    fields.append(QgsField("owner"))
    remapping.setDestinationFields(fields)
    remapping.addMappedField("owner", QgsProperty.fromExpression("attribute('id')"))
    destination = QgsProcessingOutputLayerDefinition(table_in(job, "marks"))
    destination.setRemappingDefinition(remapping)
    polar(OUTPUT=destination)
    assert contents(job)["marks"] == [{"owner": "marks"}, {"owner": "007"}]


@pytest.mark.parametrize(
    "ending", ["gpkg", "shp", "geojson", "gml", "fgb", "sqlite", "csv", "tab", "SHP"]
)
def test_only_a_format_that_rounds_gets_a_warning(polar, write, ending):
    write("p.csv", "id,east,north\nA,500000.127,5400000.456\nB,500000.127,5400100\n")
    result = polar(OUTPUT=f"a.{ending}", CRS="EPSG:25832", REDUCTION=1)
    assert ("rounds positions" in result.warnings) == (ending == "tab"), result.warnings


def test_a_heading_of_a_csv_file_is_no_formula(run, tmp_path):
    square = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))"
    parcels = memory_layer("Polygon", [{"=3+3": "a", "geometry": square}], "EPSG:25832")
    run("parcelareas", INPUT=parcels, OUTPUT=tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text(encoding="utf-8").startswith("'=3+3,")


def test_a_path_stands_for_its_open_layer_with_crs_and_edits(polar, project, write):
    write("p.csvt", "String,CoordX,CoordY")
    points = write("p.csv", "id,east,north\nA,500000,5400000\nB,500000,5400100\n")
    layer = project.addMapLayer(QgsVectorLayer(points, "p"))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    book = project.addMapLayer(QgsVectorLayer(write("o.csv", BOOK), "o"))
    book.startEditing()
    book.changeAttributeValue(2, 3, "510")
    result = polar(MEAN_HEIGHT=0)
    book.rollBack()
    assert result["OUTPUT"].crs().authid() == "EPSG:25832"
    assert result.rows()[0]["east"] == pytest.approx(500000 + 510 * 0.9996, abs=1e-4)


@pytest.mark.parametrize("path", ["job.gpkg", "Flur-3.sqlite"])
def test_a_replaced_table_stays_the_first_of_its_file(polar, path):
    polar(OUTPUT=path)
    polar(OUTPUT=table_in(path, "Later-1"))
    assert shots(polar(OUTPUT=path)["OUTPUT"]) == SHOT
    assert next(iter(contents(path))) == {"job.gpkg": "job", "Flur-3.sqlite": "flur_3"}[path]
    assert "Later-1" in contents(path)


def test_the_log_of_a_deleted_geopackage_is_not_played_into_the_new_one(polar):
    geopackage("old.gpkg", "parcels")
    with contextlib.closing(sqlite3.connect("old.gpkg", isolation_level=None)) as writer:
        writer.executescript("PRAGMA journal_mode = WAL; CREATE TABLE notes AS SELECT 1")
        Path("job.gpkg-wal").write_bytes(Path("old.gpkg-wal").read_bytes())
    assert shots(polar(OUTPUT="job.gpkg")["OUTPUT"]) == SHOT


def test_a_geopackage_without_tables_is_filled(polar):
    geopackage("job.gpkg")
    assert shots(polar(OUTPUT=table_in("job.gpkg", "new"))["OUTPUT"]) == SHOT


def test_the_table_behind_a_view_and_the_file_behind_a_vrt_are_inputs(refused, write):
    add_table("job.gpkg", "obs", "o.csv")
    with contextlib.closing(sqlite3.connect("job.gpkg", isolation_level=None)) as database:
        database.executescript(
            "CREATE VIEW today AS SELECT * FROM obs;"
            "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('today', 'attributes')"
        )
    refused(OVERWRITES, OBSERVATIONS="job.gpkg|layername=today", OUTPUT=table_in("job.gpkg", "obs"))
    layer = '<OGRVRTLayer name="o"><SrcDataSource>o.csv</SrcDataSource></OGRVRTLayer>'
    book = write("o.vrt", f"<OGRVRTDataSource>{layer}</OGRVRTDataSource>")
    refused(OVERWRITES, OBSERVATIONS=book, OUTPUT="o.csv")


def test_binary_fields_reach_a_table_of_an_old_geopackage(run, tmp_path):
    parcels = QgsVectorLayer("Polygon?crs=EPSG:25832&field=scan:binary", "parcels", "memory")
    feature = QgsFeature(parcels.fields())
    feature.setAttributes([QByteArray(b"\0\xff\0")])
    feature.setGeometry(QgsGeometry.fromWkt("POLYGON ((0 0, 1 0, 1 1, 0 0))"))
    parcels.dataProvider().addFeatures([feature])
    job = geopackage(tmp_path / "job.gpkg", "roads")
    result = run("parcelareas", INPUT=parcels, OUTPUT=table_in(job, "areas"))
    assert bytes(result.rows()[0]["scan"]) == b"\0\xff\0"
