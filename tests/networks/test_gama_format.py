"""importgama and exportgama on small files of our own."""

import math
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from running import EXAMPLES

from trigpoint.formats.gama.reading import read_gama
from trigpoint.geodesy.messages import SurveyError
from trigpoint.geodesy.progress import Progress

COMPASS = {"n": (0, 1), "e": (1, 0), "s": (0, -1), "w": (-1, 0)}
SAMPLE = """<?xml version="1.0"?>
<gama-local><network axes-xy="en"><parameters sigma-apr="2" sigma-act="apriori"/>
<points-observations distance-stdev="2 3 2" direction-stdev="10" zenith-angle-stdev="20">
<point id="A" x="0" y="0" z="10" fix="xyz"/>
<point id="P" adj="xyz"/>
<point id="idle" x="5" y="5"/>
<obs from="A" from_dh="1.5">
<direction to="B" val="0"/><direction to="P" val="90-00-03"/><distance to="P" val="2000"/>
<z-angle to="P" val="100.001" to_dh="0.5"/><distance to="idle" val="7"/>
</obs>
<obs><angle from="B" bs="P" fs="A" val="50.001"/><s-distance from="B" to="P" val="2828.43"/>
<cov-mat dim="2" band="1">100 -20 25</cov-mat></obs>
<height-differences><dh from="A" to="P" val="0.99" dist="4"/></height-differences>
<vectors><vec from="A" to="P" dx="2000.004" dy="0.003" dz="1" to_dh="2"/>
<cov-mat dim="3" band="2">16 4 2 25 -3 100</cov-mat></vectors>
<coordinates><point id="B" x="0" y="2000" z="11" adj="xyz"/><point id="B" x="0.01" y="2000"/>
<cov-mat dim="5" band="1">9 1 9 1 9 1 9 1 9</cov-mat></coordinates>
</points-observations></network></gama-local>"""


DECLARED = """<?xml version="1.0" encoding="{encoding}"?>
<gama-local><network><points-observations distance-stdev="2">
<point id="A" x="0" y="0" fix="xy"/><point id="{name}" adj="xy"/>
<obs from="A"><distance to="{name}" val="20"/></obs>
</points-observations></network></gama-local>"""


@pytest.mark.parametrize(
    ("declared", "actual", "name"),
    [
        ("GBK", "gbk", "控制点"),
        ("Shift_JIS", "shift_jis", "基準表"),  # the second byte of 表 is a backslash
        ("CP949", "cp949", "기준점"),
        ("windows-949", "cp949", "기준점"),
        ("ISO-2022-JP", "iso2022_jp", "基準点"),
        ("Big5", "big5", "控制點"),
        ("cp-1250", "cp1250", "Říp"),
        ("windows-1251", "cp1251", "Пункт"),
        ("ISO-8859-2", "iso8859_2", "Říp"),
        ("IBM500", "cp500", "Süd"),
        ("UTF-8", "utf-8-sig", "Říp"),
        ("GBK", "utf-8-sig", "控制点"),  # saved again by an editor, which left the first line
        ("UTF-16", "utf-16", "Říp"),
        ("UTF-16", "utf-16-be", "Říp"),
        ("UTF-32", "utf-32", "Říp"),
    ],
)
def test_the_declared_encoding_is_read(declared, actual, name):
    data = DECLARED.format(encoding=declared, name=name).encode(actual)
    assert read_gama(data, "n.gkf", Progress()).book.target.tolist() == [name]


@pytest.mark.parametrize("declared", ["no-such-code", "zlib", "US-ASCII", "Shift_JIS"])
def test_a_wrong_encoding_is_refused_with_advice(declared):
    data = DECLARED.format(encoding=declared, name="Sü").encode("cp1252")
    with pytest.raises(SurveyError, match=f"n.gkf .* {declared}. Save it as UTF-8"):
        read_gama(data, "n.gkf", Progress())


def tables(run, path):
    imported = run("importgama", INPUT=path)
    return {name: imported[name] for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS")}


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("axes", ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"])
def test_every_axis_order_and_sense(run, write, axes, sense):
    def xy(east, north, prefix=""):
        x, y = (east * COMPASS[axis][0] + north * COMPASS[axis][1] for axis in axes)
        return f'{prefix}x="{x}" {prefix}y="{y}"'

    text = f"""<gama-local><network axes-xy="{axes}" angles="{["right", "left"][sense > 0]}-handed">
    <points-observations direction-stdev="10" distance-stdev="3" azimuth-stdev="5">
    <point id="A" {xy(100, 200)} fix="xy"/><point id="B" {xy(100, 300)} fix="xy"/>
    <point id="P" adj="xy"/><obs from="A"><direction to="B" val="0"/>
    <direction to="P" val="{sense * 100}"/><azimuth to="P" val="{sense * 90}-0-0"/>
    <distance to="P" val="50"/></obs>
    <vectors><vec from="B" to="P" {xy(50, -100, "d")} dz="0"/>
    <cov-mat dim="3" band="0">1 1 1</cov-mat></vectors>
    </points-observations></network></gama-local>"""
    result = run("adjustnetwork", **tables(run, write("n.gkf", text)))
    point = result.by_id()["P"]
    assert (point["east"], point["north"], result["DOF"]) == pytest.approx((150, 200, 3))


def test_standard_deviations_roles_and_correlations(run, write):
    result = run("importgama", INPUT=write("n.gkf", SAMPLE))
    rows = result.rows("OBSERVATIONS")
    assert [(row["sd_dir"], row["unit"]) for row in rows[:2]] == [(1, "gon"), (10, "deg")]
    assert rows[2]["sd_dist"] == pytest.approx(0.014)
    assert (rows[3]["hi"], rows[3]["ht"], rows[4]["use"]) == (1.5, 0.5, 0)
    assert rows[7]["sd_dh"] == pytest.approx(0.004)
    assert result.rows("CORRELATIONS")[0]["rho"] == pytest.approx(-0.4)
    roles = {name: row["role"] for name, row in result.by_id("POINTS").items()}
    assert roles == {"A": "fixed", "P": "new", "idle": "fixed", "B": "weighted", "B#1": "fixed"}
    assert result["VARIANCE"] == 1
    assert "lines 9" in result.warnings
    assert "do not apply to vectors (lines 14)" in result.warnings


def same_results(first, second):
    assert (second["DOF"], second["SIGMA0"]) == pytest.approx(
        (first["DOF"], first["SIGMA0"]), rel=1e-4
    )
    after = second.by_id()
    for name, before in first.by_id().items():
        for field in ("east", "north", "height", "semi_major", "sd_height"):
            if before["status"] != "fixed" and before[field] is not None:
                assert after[name][field] == pytest.approx(before[field], abs=1e-5), (name, field)


def round_trip(run, inputs, **parameters):
    exported = run("exportgama", **inputs, **parameters)["OUTPUT"]
    return run("adjustnetwork", REDUCTION=1, **tables(run, exported))


def test_round_trip_in_degrees_and_in_a_local_frame(run):
    inputs = {"OBSERVATIONS": EXAMPLES / "mannheim" / "observations.csv", "SD_ANGLE": 30}
    same_results(run("adjustnetwork", **inputs), round_trip(run, inputs))


def test_round_trip_with_correlations(run, write):
    text = SAMPLE.replace('<point id="B" x="0.01" y="2000"/>', "").replace(
        'dim="5" band="1">9 1 9 1 ', 'dim="3" band="1">'
    )
    inputs = tables(run, write("n.gkf", text))
    same_results(run("adjustnetwork", REDUCTION=1, **inputs), round_trip(run, inputs))


@pytest.mark.parametrize(("crs", "x", "y"), [("EPSG:25832", 7e5, 54e5), ("EPSG:8044", -1e5, 9e4)])
def test_the_export_is_reduced_to_the_crs(run, write, crs, x, y):
    points = f"id,east,north,height\n<A&>,{x},{y},600\nB,{x + 900},{y + 500},640\n"
    book = "station,target,direction,azimuth,distance\n<A&>,B,0,,1029.6\n<A&>,P,70,,800\n"
    bearing = math.atan2(900, 500) if crs == "EPSG:25832" else math.atan2(500, 900)
    book += f"<A&>,P,,{bearing * 200 / math.pi + 70.002},\n"
    inputs = {"POINTS": write("p.csv", points), "OBSERVATIONS": write("o.csv", book), "CRS": crs}
    same_results(run("adjustnetwork", **inputs), round_trip(run, inputs))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('val="2000"', 'val="2,000"', "line 8.*not a number"),
        ("<obs>", "<obs><gravity/>", "gravity.*not known"),
        (' direction-stdev="10"', "", "line 8.*standard deviation"),
        ("100 -20 25", "100 25", "2 numbers and needs 3"),
        ('axes-xy="en"', 'axes-xy="ew"', "axes-xy"),
        ("</network>", "", "not well-formed"),
        ("<gama-local>", '<!DOCTYPE a [<!ENTITY b "c">]><gama-local>', "entities"),
        ("gama-local>", "gama-local-adjustment>", "not an input file"),
    ],
)
def test_faults_are_named(run, write, old, new, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("importgama", INPUT=write("n.gkf", SAMPLE.replace(old, new)))


@given(st.data())
def test_a_damaged_file_gives_a_network_or_a_clear_error(data):
    parts = re.split(r'("[^"]*")', SAMPLE)
    values = st.sampled_from(
        ["", "0", "-1", "1e99", "nan", "x", "XY", "1-2-3", "1 2 3 4", "B", "9" * 14]
    )
    for _ in range(3):
        parts[2 * data.draw(st.integers(1, len(parts) // 2 - 1)) + 1] = f'"{data.draw(values)}"'
    try:
        assert len(read_gama("".join(parts).encode(), "n.gkf", Progress()).book)
    except SurveyError as error:
        assert str(error).startswith("n.gkf")


@pytest.mark.parametrize(("zero", "turn"), [(200, 10), (199.9, 10), (0, 0), (190, 0)])
def test_only_a_circle_oriented_near_200_gon_is_turned(run, write, zero, turn):
    points = "id,east,north\nA--,0,0\nB,1000,0\nC,0,1000"
    read = [(bearing - zero) % 400 for bearing in (100.0005, 399.9995, 50.0004, 49.9996)]
    book = "station,target,direction\n" + "".join(f"A--,{t},{r}\n" for t, r in zip("BCNN", read))
    inputs = {
        "POINTS": write("p.csv", points),
        "OBSERVATIONS": write("o.csv", book + "B,A--,0\nB,N,100\nC,A--,100\nC,N,0"),
    }
    text = Path(run("exportgama", **inputs)["OUTPUT"]).read_text(encoding="utf-8")
    written = [float(value) for value in re.findall('<direction[^>]* val="([^"]*)"', text)]
    assert written == pytest.approx([*((value + turn) % 400 for value in read), 0, 100, 100, 0])
    assert text.count("10 gon were added") == bool(turn)
    same_results(run("adjustnetwork", **inputs), round_trip(run, inputs))
