"""Tables as people save them."""

import io
import math
import random
import zipfile

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from running import memory_layer

from trigpoint.formats import text, xlsx
from trigpoint.formats.columns import OBSERVATION_COLUMNS, POINT_COLUMNS
from trigpoint.formats.observation_table import read_observations
from trigpoint.formats.point_table import XYOrder, read_points
from trigpoint.formats.table import Columns
from trigpoint.formats.table_files import parse_table, read_table
from trigpoint.geodesy.angles import DEGREE, GON, MGON, AngleUnit
from trigpoint.geodesy.messages import SurveyError
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.survey import Role

CLEAN = "station,target,direction,distance\n007,Mühle,0.5,1234.567\n007,7,399.25,\n7,007,10,12.5\n"


def columns(content, aliases, progress=None, **options):
    data = content if isinstance(content, bytes) else content.encode()
    progress = progress or Progress()
    return Columns(parse_table(data, "table", aliases, progress), aliases, progress, **options)


def observations(content, unit=AngleUnit.GON, **options):
    return read_observations(columns(content, OBSERVATION_COLUMNS, **options), unit)


def points(content, order=XYOrder.NOT_STATED, **options):
    return read_points(columns(content, POINT_COLUMNS, **options), order)


def workbook(**sheets):
    """A cell is text, a number, None, or a number with the index of its format."""

    def cell(value, reference):
        if isinstance(value, str):
            return f'<c r="{reference}" t="inlineStr"><is><t>{value}</t></is></c>'
        number, style = value if isinstance(value, tuple) else (value, 0)
        return "" if value is None else f'<c r="{reference}" s="{style}"><v>{number}</v></c>'

    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        links = "".join(f'<Relationship Id="{n}" Target="{n}.xml"/>' for n in sheets)
        names = "".join(f'<sheet name="{n}" r:id="{n}"/>' for n in sheets)
        formats = "".join(f'<xf numFmtId="{n}"/>' for n in (0, 164, 46, 14))
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        archive.writestr("xl/workbook.xml", f"<workbook>{names}</workbook>")
        archive.writestr(
            "xl/styles.xml",
            f'<s><numFmt numFmtId="164" formatCode="000"/><cellXfs>{formats}</cellXfs></s>',
        )
        for name, rows in sheets.items():
            body = "".join(
                f'<row r="{i}">{"".join(cell(v, f"{c}{i}") for c, v in zip("ABCDEF", row))}</row>'
                for i, row in enumerate(rows, 1)
            )
            archive.writestr(f"xl/{name}.xml", f"<worksheet>{body}</worksheet>")
    return data.getvalue()


GERMAN = CLEAN.replace(",", ";").replace(".", ",")
SHEET = [
    ["Feldbuch 12"],
    [],
    ["Standpunkt", "Zielpunkt", "Hz [gon]", "Strecke"],
    [(7, 1), "Mühle", 0.5, 1234.567],
    [None, 7.0, "399,25"],
    [7, "007", 10, 12.5],
]
SAVED = {
    **{
        name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")
    },
    "crlf": CLEAN.replace("\n", "\r\n"),
    "bare cr": CLEAN.replace("\n", "\r"),
    "semicolons and decimal commas": GERMAN,
    "excel's hint": "sep=;\n" + GERMAN,
    "tabs": CLEAN.replace(",", "\t"),
    "quoted": "\n".join('"' + line.replace(";", '","') + '"' for line in GERMAN.splitlines()),
    "padded": CLEAN.replace(",", "  , "),
    "title": "Station and target list, 2024\n\n" + CLEAN,
    "blank rows": CLEAN.replace("\n", "\n\n,,,\n"),
    "comments and a repeated header": CLEAN.replace("\n7,", f"\n# noon\n{CLEAN[:33]}\n7,"),
    "total": CLEAN + "Total,,,1247.067\n",
    "fenced": f"```\n{CLEAN}```\n",
    "german": "STANDPUNKT;Ziel-Punkt;Richtung (gon);Strecke in m" + GERMAN[33:],
    "unit row": CLEAN.replace("distance\n", "distance\n,,[gon],[m]\n"),
    "block": CLEAN.replace("007,7", ",7"),
    "ditto": GERMAN.replace("007;7", "„;7"),
    "aligned": "from  to        Hz       dist\n----  -----  ------  --------\n"
    "007   Mühle     0.5  1234.567\n      7      399.25\n7     007        10      12.5\n",
    "xlsx": workbook(Notes=[["nothing here"]], Book=SHEET),
}


@pytest.mark.parametrize("form", SAVED)
def test_every_way_of_saving_reads_the_same(form):
    book = observations(SAVED[form])
    assert list(zip(book.station, book.target)) == [("007", "Mühle"), ("007", "7"), ("7", "007")]
    assert book.direction / GON == pytest.approx([0.5, 399.25, 10])
    assert book.distance == pytest.approx([1234.567, math.nan, 12.5], nan_ok=True)
    assert list(book.setup) == [0, 0, 1]


@pytest.mark.parametrize("form", ["utf-16", "cp1252", "title", "aligned", "german", "xlsx"])
def test_a_path_passed_to_an_algorithm(run, write, form):
    path = write("book.xlsx" if form == "xlsx" else "book.csv", SAVED[form])
    rows = run("reducesets", OBSERVATIONS=path).rows()
    assert [(r["station"], r["target"], r["direction"]) for r in rows] == [
        ("007", "Mühle", 0.5),
        ("007", "7", 399.25),
        ("7", "007", 10),
    ]


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_a_loaded_csv_keeps_its_zeros(run, write, provider):
    path = write("book.csv", "station,target,direction\n007,08,1.5\n7,007,2\n")
    uri = path if provider == "ogr" else f"file://{path}?type=csv&geomType=none"
    rows = run("reducesets", OBSERVATIONS=QgsVectorLayer(uri, "book", provider)).rows()
    assert [(row["station"], row["target"]) for row in rows] == [("007", "08"), ("7", "007")]


def test_a_layer_with_numeric_ids_and_a_selection(run):
    layer = memory_layer("None", [{"from": 7.0, "to": t, "Hz": 1.0 * t} for t in range(1, 60)])
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds(list(range(1, 60, 2)))
    rows = run(
        "reducesets", OBSERVATIONS=QgsProcessingFeatureSourceDefinition(layer.id(), True)
    ).rows()
    assert [(row["station"], row["target"]) for row in rows] == [
        ("7", str(t)) for t in range(1, 60, 2)
    ]
    QgsProject.instance().removeMapLayer(layer)


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "gpkg", "shp"])
def test_a_written_table_reads_back(run, write, tmp_path, suffix):
    path = write("book.csv", "station,target,direction,unit\n007,=1+1,10-30-00,dms\n")
    first = run("reducesets", OBSERVATIONS=path, OUTPUT=tmp_path / f"out.{suffix}")["OUTPUT"]
    first = first.replace(".shp", ".dbf")  # a table without geometry has no more than that
    (row,) = run("reducesets", OBSERVATIONS=first).rows()
    assert (row["station"], row["target"], row["direction"]) == ("007", "=1+1", 10.5)


def test_a_workbook_from_another_writer(tmp_path):
    path = str(tmp_path / "points.xlsx")
    book = ogr.GetDriverByName("XLSX").CreateDataSource(path)
    sheet = book.CreateLayer("Punkte", geom_type=ogr.wkbNone)
    for name, kind in (("Nr", ogr.OFTString), ("Rechtswert", ogr.OFTReal), ("Hoch", ogr.OFTReal)):
        sheet.CreateField(ogr.FieldDefn(name, kind))
    feature = ogr.Feature(sheet.GetLayerDefn())
    for i, value in enumerate(["007", 4586714.069, 5814976.154]):
        feature.SetField(i, value)
    sheet.CreateFeature(feature)
    del feature, sheet, book
    found = points((tmp_path / "points.xlsx").read_bytes())
    assert (found.id[0], found.east[0], found.north[0]) == ("007", 4586714.069, 5814976.154)


def test_angles_that_a_spreadsheet_took_for_times_and_dates():
    head = ["station", "target", "direction"]
    time = (77 + 36 / 60 + 9 / 3600) / 24
    book = observations(workbook(A=[head, ["A", "B", (time, 2)]]))
    assert book.direction[0] / DEGREE == pytest.approx(24 * time)
    with pytest.raises(SurveyError, match=r"row 2.*a date"):
        observations(workbook(A=[head, ["A", "B", (45000, 3)]]))
    with pytest.raises(SurveyError, match="several sheets"):
        observations(workbook(A=SHEET, B=SHEET))


def test_units_in_headers_cells_and_rows():
    book = observations(
        "station;target;direction;sd_dir [cc];distance [ft];sd_dist [mm];unit;use\n"
        "A;B;90;5;100;3;deg;1.0\nA;C;133,48;5;;;dms;0.0\nA;D;77 36 00;;;;;\nA;E;50;;;;;\n"
    )
    assert book.direction / DEGREE == pytest.approx([90, 133.8, 77.6, 45])
    assert (book.sd_dir[0] / MGON, book.distance[0], book.sd_dist[0]) == pytest.approx(
        (0.5, 30.48, 0.003)
    )
    assert list(book.use) == [True, False, True, True]
    assert observations("from,to,dist [m]\nA,B,3.048", metres=0.3048).distance[0] == pytest.approx(
        10
    )


def test_setups_and_heights():
    progress = Progress()
    book = observations(
        "station,target,zenith,hi\nA,B,99,1.5\n,C,99,\nB,A,99,1.6\nB,C,99,\nA,B,99,\n",
        progress=progress,
    )
    assert list(book.setup) == [0, 0, 1, 1, 2]
    assert book.hi == pytest.approx([1.5, 1.5, 1.6, math.nan, math.nan], nan_ok=True)
    assert "hi is blank in rows 5 " in progress.warnings[0]


def test_points_roles_and_complements():
    progress = Progress()
    found = points(
        "Punktnummer;Rechtswert;Hochwert;Höhe;Punktart;Bemerkung\n"
        "1;×4604,825;2.000,5;;fest;\n2;;;;neu;\n1;×4604,825;2.000,5;;fest;again\n",
        progress=progress,
    )
    assert (list(found.id), found.east[0], found.north[0]) == (["1", "2"], -5395.175, 2000.5)
    assert list(found.role) == [Role.FIXED, Role.NEW]
    assert "Rechtswert → east" in progress.notes[0]
    assert "Ignored: Bemerkung" in progress.notes[0]


def test_x_and_y_and_picked_columns():
    table = "id,x,y\nA,1,2\n"
    with pytest.raises(SurveyError, match="XY_ORDER"):
        points(table)
    assert points(table, XYOrder.X_IS_EAST).east[0] == 1
    assert points(table, XYOrder.X_IS_NORTH).east[0] == 2
    assert points("a,R,H\nA,1,2\n", picked={"id": "a", "north": "H"}).north[0] == 2


@pytest.mark.parametrize(
    ("read", "content", "message"),
    [
        (
            observations,
            "from,to,Hz,unit\nA,B,10.61,dms",
            "row 2, column Hz: “10.61” has 61 minutes",
        ),
        (observations, "from,to,Hz\nA,B,1\nA,C,4000", "row 3.*more than a full circle"),
        (observations, "from,to,dist\nA,B,12,5", "row 2.*beyond the last column"),
        (observations, "from;to;dist\nA;B;12.5\nA;C;1,234", "row 3.*ambiguous"),
        (observations, 'from,to,dist\nA,"B,1\nA,C,2\n', "row 2.*quotation mark"),
        (observations, "from,to,dist\n,B,1", "no row above names a station"),
        (observations, "from,to,dist\nA,B,-1", "negative"),
        (observations, "from,to,dist [yd]\nA,B,1", "unit in the header"),
        (observations, "from,dist\nA,1", "no column for target"),
        (observations, "from,to,dist\n", "no rows"),
        (points, "id,east,north\nA,1,2\nA,1,3", "rows 2 and 3"),
        (points, "id,east,north\nA,1,", "other coordinate"),
        (points, "Nr;R;H\nA;1;2", "no column for north"),
        (points, "id,east,north,role\nA,1,2,fxied", "not one of: new, fixed"),
        (points, "", "empty"),
        (points, b"PK\x03\x04 cut", "not a readable XLSX"),
    ],
)
def test_refusals_name_the_place_and_the_cause(read, content, message):
    with pytest.raises(SurveyError, match=message):
        read(content)


def test_limits(run, tmp_path, monkeypatch):
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(text.MAX_BYTES + 1)
    with pytest.raises(QgsProcessingException, match="limit of 512 MB"):
        run("reducesets", OBSERVATIONS=tmp_path / "huge.csv")
    with pytest.raises(SurveyError, match="not a file"):
        read_table(str(tmp_path), POINT_COLUMNS, Progress())
    with pytest.raises(SurveyError, match="more rows than the limit"):
        points("id,east,north" + "\n" * (text.MAX_ROWS + 1))
    with pytest.raises(SurveyError, match="more columns than the limit"):
        points("id,east,north" + ",a" * 1000)
    with pytest.raises(SurveyError, match="more cells than the limit"):
        points("id,east,north" + "," * 990 + "\n1" * 110_000)
    monkeypatch.setattr(xlsx, "MAX_BYTES", 100)
    with pytest.raises(SurveyError, match="unpacks to more"):
        observations(SAVED["xlsx"])


def damaged(data, chance):
    pieces = [bytes([c]) for c in b'019.,;"\t \n\r-#[]<>/=|\x00\xff\xc3'] + [b"1e999", b"nan", b""]
    for _ in range(chance.randint(1, 5)):
        at = chance.randint(0, len(data))
        data = data[:at] + chance.choice(pieces) + data[at + chance.randint(0, 4) :]
    return data


def repacked(data, chance):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w") as new:
        victim = chance.choice(old.namelist())
        for name in old.namelist():
            new.writestr(
                name, damaged(old.read(name), chance) if name == victim else old.read(name)
            )
    return result.getvalue()


@pytest.mark.parametrize("form", [*SAVED, "points", "inside xlsx"])
def test_damaged_tables_give_a_result_or_a_clear_error(form):
    chance = random.Random(form)
    clean = SAVED.get(form, "id;east;north;role;sd_east\nA;1,5;×92;fixed;\nB;;;new;0,1\n")
    clean = clean if isinstance(clean, bytes) else clean.encode()
    for _ in range(600 if "xlsx" in form else 80):
        data = repacked(SAVED["xlsx"], chance) if form == "inside xlsx" else damaged(clean, chance)
        try:
            found = points(data) if form == "points" else observations(data)
        except SurveyError as error:
            assert "table" in str(error)
        else:
            assert not np.isinf(found.east if form == "points" else found.direction).any()
