import pyproj
import pytest
from qgis.core import QgsLayoutItemMap, QgsPrintLayout, QgsProcessingException, QgsProject
from running import memory_layer


def sheet_at(result, x, y):
    (name,) = (r["id"] for r in result.rows() if r["geometry"].boundingBox().contains(x, y))
    return name


def test_haendels_numbering(run):
    result = run("sheetindex", EXTENT="-8000,8000,-1200,1200")
    assert result["COUNT"] == len(result.by_id()) == 80
    expected = {
        (1, 1): "I.1",
        (1, -1): "II.1",
        (-1, -1): "III.1",
        (-1, 1): "IV.1",
        (3300, 10): "I.5",
        (7999, 599): "I.10",
        (1, 601): "I.11",
        (-7999, -1199): "III.20",
    }
    assert {place: sheet_at(result, *place) for place in expected} == expected
    first = result.by_id()["I.1"]
    assert [first[k] for k in ("x_min", "y_min", "x_max", "y_max")] == [0, 0, 800, 600]
    neighbours = [first[f"to_{side}"] for side in ("north", "east", "south", "west")]
    assert (neighbours, first["scale"], first["rotation"]) == (
        ["I.11", "I.2", "II.1", "IV.1"],
        1000,
        0,
    )


def test_quarter_sheets(run):
    result = run("sheetindex", EXTENT="1600,2400,-600,0", QUARTERS=True)
    assert [row["id"] for row in result.rows()] == ["II.3a", "II.3b", "II.3c", "II.3d"]
    assert sheet_at(result, 1700, -500) == "II.3c"
    assert {(row["scale"], row["geometry"].area()) for row in result.rows()} == {(500, 400 * 300)}


@pytest.mark.parametrize("quarters", [False, True])
def test_numbers_beyond_the_tenth_sheet_do_not_collide_or_depend_on_the_extent(run, quarters):
    result = run("sheetindex", EXTENT="-20000,20000,-7200,7200", QUARTERS=quarters)
    assert len(result.by_id()) == result["COUNT"] == 50 * 24 * (4 if quarters else 1)
    alone = run("sheetindex", EXTENT="8001,8002,1,2", QUARTERS=quarters)
    assert list(alone.by_id()) == [sheet_at(result, 8001, 1)] == ["I-2.1c" if quarters else "I-2.1"]


def test_own_size_and_origin(run):
    own = {"SHEET_WIDTH": 0.7, "SHEET_HEIGHT": 0.1, "ORIGIN_EAST": 4468000, "ORIGIN_NORTH": 5333000}
    result = run("sheetindex", EXTENT="4468000,4468002.1,5333000.2,5333000.3 [EPSG:31468]", **own)
    assert list(result.by_id()) == ["I.21", "I.22", "I.23"]
    assert result["OUTPUT"].crs().authid() == "EPSG:31468"


@pytest.mark.parametrize(
    ("crs", "lon", "lat", "rotation"),
    [("EPSG:31468", 12, 50, 0), ("EPSG:8044", 31.8, 48, 90), ("EPSG:29375", 15, -22, 180)],
)
def test_quadrants_follow_the_compass(run, crs, lon, lat, rotation):
    system = pyproj.CRS(crs)
    project = pyproj.Transformer.from_crs(system.geodetic_crs, system, always_xy=True).transform
    x, y = project(lon, lat)
    extent = f"{x - 2000},{x + 2000},{y - 2000},{y + 2000} [{crs}]"
    result = run("sheetindex", EXTENT=extent, ORIGIN_EAST=x, ORIGIN_NORTH=y)
    assert sheet_at(result, *project(lon + 0.013, lat - 0.002)) == "II.2"
    assert sheet_at(result, *project(lon - 0.002, lat + 0.007)) == "IV.11"
    assert result.rows()[0]["rotation"] == rotation


def test_only_the_sheets_that_show_a_layer(run):
    corner = "POLYGON((0 0,1600 0,1600 600,800 600,800 1200,0 1200,0 0))"
    layer = memory_layer("Polygon", [{"geometry": corner}, {"geometry": None}])
    assert list(run("sheetindex", INPUT=layer).by_id()) == ["I.11", "I.1", "I.2"]
    assert list(run("sheetindex", INPUT=layer, EXTENT="900,5000,1,5000").by_id()) == ["I.2"]
    points = memory_layer("Point", [{"geometry": "POINT(9 50)"}], "EPSG:4326")
    result = run(
        "sheetindex", INPUT=points, CRS="EPSG:25832", ORIGIN_EAST=499e3, ORIGIN_NORTH=5538e3
    )
    assert list(result.by_id()) == ["I.12"]


def test_it_drives_an_atlas(run):
    sheets = run("sheetindex", EXTENT="0,1600,0,1200 [EPSG:3068]")["OUTPUT"]
    project = QgsProject()
    layout = QgsPrintLayout(project)
    frame = QgsLayoutItemMap(layout)
    frame.attemptSetSceneRect(sheets.extent().scaled(0.5).toRectF())
    frame.setCrs(sheets.crs())
    frame.setExtent(sheets.extent())
    frame.setAtlasDriven(True)
    frame.setAtlasMargin(0)
    layout.addLayoutItem(frame)
    atlas = layout.atlas()
    atlas.setCoverageLayer(sheets)
    atlas.setPageNameExpression('"id"')
    atlas.setEnabled(True)
    assert atlas.beginRender() and atlas.first()
    assert [atlas.nameForPage(i) for i in range(atlas.count())] == ["I.11", "I.12", "I.1", "I.2"]
    assert frame.extent().toString(0) == "0,600 : 800,1200"


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({}, "Give an extent"),
        ({"EXTENT": "0,9e6,0,9e6"}, "limit is 250000"),
        ({"EXTENT": "0,1,0,1", "ORIGIN_EAST": 1e12}, "too far"),
        ({"EXTENT": "9,10,50,51 [EPSG:4326]"}, "geographic"),
    ],
)
def test_refusals(run, inputs, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("sheetindex", **inputs)
