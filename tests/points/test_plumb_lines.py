"""Sights straight up or down."""

import math
import xml.etree.ElementTree as ET

import numpy as np
import pytest

from trigpoint import api

GON = math.pi / 200
TOOLS = [api.adjust_network, api.polar_points, api.traverse]
NAMES = ("station", "target", "direction", "zenith", "slope_dist")
CONTROL = [("A", 1000, 2000, 100), ("B", 1000, 2100, 100)]
LEVEL = [("A", "B", 0, 100, 100), ("A", "1", 100, 100, 50), ("1", "A", 0, 100, 50)]


def compute(tool, rows, control=CONTROL, names=NAMES, **settings):
    points = dict(zip(("id", "east", "north", "height", "role"), zip(*control))) or None
    rows = sorted(rows, key=lambda row: row[0] != "A")
    return tool(points, dict(zip(names, zip(*rows))), reduction=1, **settings)


def place(result, name, columns=("east", "north", "height")):
    return [result.points[column][result.points["id"].tolist().index(name)] for column in columns]


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize("direction", [123.4, None])
@pytest.mark.parametrize(
    ("zenith", "height"), [(200, 70), (0, 130), (200.002, 70), (399.999, 130), (199.995, 70)]
)
def test_a_point_on_the_plumb_line(tool, direction, zenith, height):
    result = compute(tool, [*LEVEL, ("A", "S", direction, zenith, 30)])
    assert place(result, "S") == pytest.approx([1000, 2000, height], abs=1e-4)
    assert "plumb lines" in " ".join(result.notes)
    assert not [text for text in result.warnings if "Dead traverses" not in text]


@pytest.mark.parametrize("tool", TOOLS)
def test_its_precision_is_that_of_a_distance_of_zero_and_the_zenith(tool):
    more = {"variance": 1} if tool is api.adjust_network else {}
    result = compute(tool, [*LEVEL, ("A", "S", 7, 200, 300)], sd_heights=0.002, **more)
    across, down = math.hypot(0.003, 300 * 0.001 * GON), math.hypot(0.0036, 0.002, 0.002)
    found = place(result, "S", ("sd_east", "sd_north", "sd_height"))
    assert found == pytest.approx([across, across, down], rel=0.001)


@pytest.mark.parametrize("tool", TOOLS)
def test_the_direction_to_a_known_point_below_does_not_orient(tool):
    control = [*CONTROL, ("S", 1000.002, 2000.001, 70)]
    result = compute(tool, [*LEVEL, ("A", "S", 123.4, 200, 30)], control)
    assert place(result, "1") == pytest.approx([1050, 2000, 100], abs=1e-4)
    assert not [text for text in result.warnings if "Dead traverses" not in text]


@pytest.mark.parametrize("tool", TOOLS[:2])
def test_a_nearly_vertical_direction_places_its_target_but_hardly_orients(tool):
    rows, run = [*LEVEL, ("A", "S", 100, 199.9, 30)], 30 * math.sin(0.1 * GON)
    assert place(compute(tool, rows), "S") == pytest.approx([1000 + run, 2000, 70], abs=1e-4)
    known = compute(tool, rows, [*CONTROL, ("S", 1000 + run, 2000.001, 70)])
    assert place(known, "1") == pytest.approx([1050, 2000, 100], abs=1e-4)


@pytest.mark.parametrize("tool", TOOLS)
@pytest.mark.parametrize("shaft", [("A", "S", 5, 200, 30, None), ("S", "A", 5, 0, 30, None)])
def test_the_survey_goes_on_below_with_a_gyro(tool, shaft):
    below = [shaft, ("S", "T", None, 100, 40, 200), ("T", "S", 0, None, None, None)]
    rows = [(*row, None) for row in LEVEL] + below + [("T", "U", 100, 100, 20, None)]
    result = compute(tool, rows, names=(*NAMES, "azimuth"))
    assert place(result, "U") == pytest.approx([1020, 1960, 70], abs=1e-4)


@pytest.mark.parametrize("rough", [False, True])
def test_a_plumb_line_gives_a_free_network_no_bearing(rough):
    rows = [*LEVEL, ("1", "B", 70.48328, 100, 111.8034), ("1", "S", 9, 200, 30)]
    control = [(*point, "datum") for point in CONTROL] + [("S", 1050.3, 2000.2, 70, "new")]
    result = compute(api.adjust_network, rows, control if rough else [])
    down = np.subtract(place(result, "S"), place(result, "1"))
    assert down == pytest.approx([0, 0, -30], abs=1e-4)
    assert math.dist(place(result, "S"), place(result, "A")) == pytest.approx(58.3095, abs=1e-4)
    assert result.dof == compute(api.adjust_network, rows[:-1], control[:2] if rough else []).dof


@pytest.mark.parametrize("tool", TOOLS[:2])
def test_zero_for_a_zenith_that_was_not_read_is_no_plumb_line(tool):
    rows = [("A", "B", 0, 0, None), ("A", "1", 100, 0, 50)]
    control = [point[:3] for point in CONTROL]
    result = compute(tool, rows, control, (*NAMES[:4], "distance"))
    assert place(result, "1", ("east", "north")) == pytest.approx([1050, 2000])
    assert "plumb" not in " ".join(result.notes + result.warnings)


def test_a_setup_with_nothing_but_vertical_zeniths_is_doubted():
    rows = [("A", "B", 0, None, None), ("A", "1", 100, 0, 50), ("A", "2", 130, 0, 60)]
    assert "leave it blank" in " ".join(compute(api.polar_points, rows).warnings)


def test_a_plumb_line_goes_to_gama_as_a_vector(run, tmp_path):
    for name, header, rows in (
        ("p", "id,east,north,height", CONTROL),
        ("o", ",".join(NAMES), [("A", "S", 7, 200, 30), *LEVEL]),
    ):
        lines = [header, *(",".join(map(str, row)) for row in rows)]
        (tmp_path / f"{name}.csv").write_text("\n".join(lines))
    files = {"POINTS": "p.csv", "OBSERVATIONS": "o.csv", "OUTPUT": "out.gkf"}
    run("exportgama", **{name: tmp_path / file for name, file in files.items()})
    vector = ET.parse(tmp_path / "out.gkf").find(".//{*}vec[@to='S']")
    assert [float(vector.get(name)) for name in ("dx", "dy", "dz")] == pytest.approx([0, 0, -30])
