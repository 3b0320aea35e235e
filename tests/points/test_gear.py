"""The weights of real gear, and the prism constant."""

import math
import xml.etree.ElementTree as ET

import numpy as np
import pytest
from running import memory_layer

from trigpoint import api

GON = math.pi / 200
GEAR = {"sd_zenith": 2.5, "sd_heights": 0.004, "sd_centring": 0.001, "sd_target": 0.005}
PLACES = {"A": (0, 0, 100), "B": (0, 30, 100), "C": (12, 0, 109), "N": (-9, -12, 104)}
NEW = ("SD_ZENITH", "SD_HEIGHTS", "SD_TARGET", "PRISM_CONSTANT")


def columns(rows):
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name) for row in rows] for name in names}


def control(places, *ids):
    return [dict(zip(("id", "east", "north", "height"), (i, *map(float, places[i])))) for i in ids]


def sight(station, target, line, longer=0.0):
    east, north, up = map(float, line)
    return {
        "station": station,
        "target": target,
        "direction": math.atan2(east, north) / GON % 400,
        "zenith": math.atan2(math.hypot(east, north), up) / GON,
        "slope_dist": math.hypot(east, north, up) + longer,
    }


def from_a(longer=0.0):
    return [sight("A", to, np.subtract(PLACES[to], PLACES["A"]), longer) for to in "BCN"]


def sd_by_kind(rows, **settings):
    result = api.adjust_network(columns(control(PLACES, *"ABC")), columns(rows), **settings)
    table = result.residuals
    return dict(zip(zip(table["target"], table["kind"]), table["sd"]))


def test_each_error_of_setting_up_reaches_the_values_that_it_moves():
    """A to C is 12 m out and 9 m up."""
    sd, both, taped = sd_by_kind(from_a(), **GEAR), 0.001**2 + 0.005**2, 2 * 0.004**2
    mgon = GON / 1000
    across = math.sqrt(taped * 0.8**2 + both * 0.6**2)
    assert sd["C", "direction"] == pytest.approx(math.hypot(1, math.sqrt(both) / 12 / mgon))
    assert sd["C", "zenith"] == pytest.approx(math.hypot(2.5, across / 15 / mgon))
    assert sd["C", "slope_dist"] == pytest.approx(math.sqrt(0.00303**2 + both + taped * 0.6**2))


def test_zeniths_keep_their_released_weight_without_sd_heights():
    assert sd_by_kind(from_a(), sd_centring=0.002, sd_angle=3)["C", "zenith"] == pytest.approx(3)


def test_the_table_wins():
    rows = [{**row, "sd_zenith": 0.7} for row in from_a()]
    assert sd_by_kind(rows, **GEAR)["C", "zenith"] == pytest.approx(0.7)


def test_the_centring_of_an_angle_agrees_with_a_simulation():
    rows = [*from_a(), {"station": "A", "backsight": "B", "target": "N", "angle": 240.9666}]
    noise = np.random.default_rng(0).normal(size=(3, 2, 200_000))
    a, b, n = (
        complex(*PLACES[name][:2]) + sd * (error[0] + 1j * error[1])
        for name, sd, error in zip("ABN", (0.004, 0.002, 0.002), noise)
    )
    expected = math.hypot(1, np.angle((b - a) / (n - a)).std() / GON * 1000)
    found = sd_by_kind(rows, sd_centring=0.004, sd_target=0.002)["N", "angle"]
    assert found == pytest.approx(expected, rel=0.005)


def test_a_prism_height_two_millimetres_off_passes_with_sd_heights():
    places = {"A": (0, 0, 100), "B": (20, 0, 100), "C": (0, 20, 100)}
    rows = [sight("P", to, np.subtract(place, (10, 10, 100))) for to, place in places.items()]
    rows[1]["ht"] = 0.002
    tables = columns(control(places, *places)), columns(rows)
    assert not api.adjust_network(*tables, sd_centring=0.002).passed
    assert api.adjust_network(*tables, sd_centring=0.002, sd_heights=0.002).passed


@pytest.mark.parametrize("tool", [api.adjust_network, api.polar_points])
@pytest.mark.parametrize("horizontal", [False, True])
def test_the_prism_constant_is_added_along_the_sight(tool, horizontal):
    rows = from_a(longer=0.0344)
    for row in rows if horizontal else ():
        row["distance"] = row.pop("slope_dist") * math.sin(row["zenith"] * GON)
    result = tool(columns(control(PLACES, *"ABC")), columns(rows), prism_constant=-0.0344)
    found = [result.points[name][-1] for name in ("east", "north", "height")]
    assert found == pytest.approx(PLACES["N"], abs=1e-4)
    assert not result.warnings
    assert "prism constant of -0.0344" in " ".join(result.notes)


def test_a_constant_in_millimetres_is_refused():
    with pytest.raises(api.SurveyError, match=r"row \d.*PRISM_CONSTANT.*millimetres"):
        sd_by_kind(from_a(), prism_constant=-30)


def test_gama_gets_the_same_weights_and_the_corrected_distances(run, tmp_path):
    run(
        "exportgama",
        POINTS=memory_layer("None", control(PLACES, *"ABC")),
        OBSERVATIONS=memory_layer("None", from_a(longer=0.03)),
        OUTPUT=tmp_path / "out.gkf",
        PRISM_CONSTANT=-0.03,
        **{name.upper(): value for name, value in GEAR.items()},
    )
    tree, sd = ET.parse(tmp_path / "out.gkf"), sd_by_kind(from_a(), **GEAR)
    slope, zenith = (tree.find(f".//{{*}}{tag}[@to='C']") for tag in ("s-distance", "z-angle"))
    assert float(slope.get("val")) == pytest.approx(15)
    assert float(slope.get("stdev")) == pytest.approx(1000 * sd["C", "slope_dist"])
    assert float(zenith.get("stdev")) == pytest.approx(10 * sd["C", "zenith"])


def definitions(tool):
    from qgis.core import QgsApplication

    algorithm = QgsApplication.processingRegistry().algorithmById(f"trigpoint:{tool}")
    return {d.name(): d for d in algorithm.parameterDefinitions()}


@pytest.mark.parametrize(
    ("tools", "shown"),
    [
        ("adjustnetwork exportgama traverse compareepochs", NEW),
        ("resection intersection polarpoints", NEW),
        ("designnetwork", NEW[:3]),
        ("reestablish", ("SD_ZENITH", "SD_TARGET")),
        ("adjustconditions checkmeasurements", ("SD_TARGET",)),
        ("stereopair", ()),
    ],
)
def test_a_tool_shows_what_it_can_use(run, tools, shown):
    for tool in tools.split():
        assert definitions(tool).keys() & set(NEW) == set(shown), tool


def dialog_values():
    """What the dialog's own widgets hold when it opens."""
    from qgis.core import QgsProcessingContext
    from qgis.gui import QgsGui, QgsProcessingGui

    values, context = {}, QgsProcessingContext()
    for name in ("SD_CENTRING", "SD_TARGET", "SD_HEIGHTS"):
        wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
            definitions("adjustnetwork")[name], QgsProcessingGui.WidgetType.Standard
        )
        widget = wrapper.createWrappedWidget(context)
        values[name.lower()] = widget.value()
    return values


def test_dialogs_suggest_a_pole_and_scripts_do_not(run):
    assert dialog_values() == {"sd_centring": 0.001, "sd_target": 0.003, "sd_heights": 0.002}
    defaults = [definitions("adjustnetwork")[name].defaultValue() for name in NEW]
    assert [value or 0 for value in defaults] == [0, 0, 0, 0]


def job_with_a_pole(seed):
    """Four setups among six control points, on sights of some 10 to 80 m."""
    random = np.random.default_rng(seed)
    names = [*"ABCDEF", *"1234"]
    places = dict(zip(names, random.uniform((0, 0, 100), (80, 80, 108), (10, 3))))
    rows = []
    for station in "1234":
        instrument = places[station] + random.normal(0, (0.0005, 0.0005, 0.0015))
        for target in (name for name in names if name != station):
            prism = places[target] + random.normal(0, (0.0025, 0.0025, 0.0015))
            row = sight(station, target, prism - instrument, random.normal(0, 0.002))
            for angle in ("direction", "zenith"):
                row[angle] = (row[angle] + random.normal(0, 0.001)) % 400
            rows.append(row)
    return columns(control(places, *"ABCDEF")), columns(rows)


@pytest.mark.parametrize("seed", range(5))
def test_a_clean_job_with_a_pole_has_no_suspects(run, seed):
    tables, suggested = job_with_a_pole(seed), dialog_values()
    assert not api.adjust_network(*tables).passed
    result = api.adjust_network(*tables, **suggested)
    assert result.passed
    assert not result.warnings
    assert api.resection(*tables, **suggested).suspect == 0
