"""Numbers that no survey has end in a result or a sentence, never in a traceback or a warning."""

import json
import math
import struct
import warnings

import interface
import pytest
import town
from qgis.core import QgsApplication, QgsGeometry, QgsProcessingException
from running import memory_layer
from samples import samples

NAMES = sorted(json.loads(interface.RECORD.read_text(encoding="utf-8")))
NAN, INF = math.nan, math.inf
EAST, NORTH = 1000.0, 2000.0


@pytest.fixture(scope="module")
def inputs(run, tmp_path_factory):
    return samples(tmp_path_factory.mktemp("samples"))


def numbers(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"trigpoint:{name}")
    return [d for d in algorithm.parameterDefinitions() if d.type() == "number"]


def complaints(run, name, parameters):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            run(name, **parameters)
        except QgsProcessingException as error:
            if "Traceback" in str(error):
                return [str(error)]
    return [f"{w.filename}:{w.lineno} {w.message}" for w in caught if w.category is RuntimeWarning]


@pytest.mark.parametrize("name", NAMES)
def test_every_number_of_every_tool(run, inputs, name):
    """±1e12 and 1e-12 are the last values that are let through."""
    found = {
        (number.name(), value): complaints(run, name, {**inputs[name], number.name(): value})
        for number in numbers(name)
        for value in (1e300, -1e300, 1e-300, 1e12, -1e12, 1e-12, 0, INF, NAN)
    }
    assert {case: texts for case, texts in found.items() if texts} == {}


@pytest.mark.parametrize("name", ["adjustnetwork", "checkmeasurements", "traverse"])
@pytest.mark.parametrize("value", [1e-300, 1e-12, 1e12])
def test_one_term_alone_as_the_precision_of_distances(run, inputs, name, value):
    terms = dict.fromkeys(["SD_DISTANCE", "SD_PPM", "SD_CENTRING"], 0)
    for term in terms:
        assert complaints(run, name, {**inputs[name], **terms, term: value}) == []


@pytest.mark.parametrize("name", ["adjustnetwork", "checkmeasurements"])
@pytest.mark.parametrize("value", [1e-300, 1e-12, 1e12])
def test_the_precision_of_levelling(run, write, tmp_path, name, value):
    parameters = town.levelling(9).write(tmp_path)
    if name == "checkmeasurements":
        parameters = {"OBSERVATIONS": write("l.csv", "station,target,dh\nA,B,1.002\nB,A,-1.000\n")}
    assert complaints(run, name, {**parameters, "SD_LEVELLING": value}) == []


def test_centring_alone_weights_the_sides_of_a_traverse(run, inputs):
    parameters = {**inputs["traverse"], "SD_PPM": 0, "SD_CENTRING": 0.005}
    alone, nearly = (run("traverse", **parameters, SD_DISTANCE=sd).by_id() for sd in (0, 1e-7))
    assert alone.keys() == nearly.keys()
    for axis in ("east", "north"):
        expected = [row[axis] for row in nearly.values()]
        assert [row[axis] for row in alone.values()] == pytest.approx(expected, abs=1e-5)


def test_a_refusal_names_the_parameter(run, inputs):
    with pytest.raises(QgsProcessingException, match="SD_CENTRING"):
        run("resection", **inputs["resection"], SD_CENTRING=1e300)
    with pytest.raises(QgsProcessingException, match="SD_ANGLE must be at least 1e-12"):
        run("resection", **inputs["resection"], SD_ANGLE=1e-300)


def point(east, north):
    return struct.pack("<BI2d", 1, 1, east, north)


def line(east, north):
    return struct.pack("<BII6d", 1, 2, 3, EAST, NORTH, east, north, EAST + 5, NORTH)


def layer_of(kind, wkbs, last_id="second"):
    layer = memory_layer(kind, [{"id": "first"}, {"id": last_id}])
    for feature_id, wkb in enumerate(wkbs, 1):
        geometry = QgsGeometry()
        geometry.fromWkb(wkb)
        assert layer.dataProvider().changeGeometryValues({feature_id: geometry})
    return layer


each_mover = pytest.mark.parametrize("name", ["applytransformation", "convertsoldner"])
DAMAGED = [(NAN, NORTH), (EAST, NAN), (INF, NORTH), (EAST, -INF)]


@each_mover
@pytest.mark.parametrize(
    ("shape", "vertex"), [*((s, v) for s in (point, line) for v in DAMAGED), (line, (NAN, NAN))]
)
def test_a_vertex_that_is_no_number_is_refused(run, inputs, name, shape, vertex):
    kind = "Point" if shape is point else "LineString"
    layer = layer_of(kind, [shape(EAST, NORTH + 5), shape(*vertex)])
    with pytest.raises(QgsProcessingException, match=r"^Feature second has a vertex that is not a"):
        run(name, **{**inputs[name], "INPUT": layer})


@pytest.mark.parametrize("blank", [None, ""])
def test_a_feature_with_a_blank_id_goes_by_its_number(run, inputs, blank):
    layer = layer_of("Point", [point(EAST, NORTH), point(INF, NORTH)], blank)
    with pytest.raises(QgsProcessingException, match=r"^Feature 2 has"):
        run("applytransformation", **{**inputs["applytransformation"], "INPUT": layer})


@each_mover
@pytest.mark.parametrize("kind", ["Point", "MultiPoint"])
def test_an_empty_point_stays_empty(run, inputs, name, kind):
    head = struct.pack("<BII", 1, 4, 1) if kind == "MultiPoint" else b""
    layer = layer_of(kind, [head + point(EAST, NORTH), head + point(NAN, NAN)])
    rows = run(name, **{**inputs[name], "INPUT": layer}).by_id()
    assert [rows[key]["geometry"].isEmpty() for key in ("first", "second")] == [False, True]
