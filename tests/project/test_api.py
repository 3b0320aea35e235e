"""The computations without QGIS."""

import csv
import doctest
import subprocess
import sys

import numpy as np
import pytest
from checkout import ROOT
from running import EXAMPLES
from samples import samples

from trigpoint import api

MANNHEIM = EXAMPLES / "mannheim" / "points.csv", EXAMPLES / "mannheim" / "observations.csv"
# Each tool's function, and its tables by the tool's outputs.
TWINS = {
    "adjustnetwork": (api.adjust_network, {"OUTPUT": "points", "RESIDUALS": "residuals"}),
    "traverse": (api.traverse, {"OUTPUT": "points", "LEGS": "legs", "CLOSURES": "closures"}),
    "resection": (api.resection, {"OUTPUT": "points", "RESIDUALS": "residuals"}),
    "intersection": (api.intersection, {"OUTPUT": "points", "CHECKS": "checks"}),
    "polarpoints": (api.polar_points, {"OUTPUT": "points", "REJECTED": "rejected"}),
    "reducesets": (api.reduce_sets, {"OUTPUT": "observations", "POINTINGS": "pointings"}),
    "importfieldbook": (api.import_fieldbook, {"POINTS": "points", "OBSERVATIONS": "observations"}),
    "fittransformation": (api.fit_transformation, {"RESIDUALS": "residuals"}),
}


@pytest.fixture(scope="module")
def inputs(run, tmp_path_factory):
    return samples(tmp_path_factory.mktemp("samples"))


@pytest.mark.parametrize("name", [name for name in api.__all__ if name.islower()])
def test_the_example_in_each_docstring_runs(name):
    [example] = doctest.DocTestFinder().find(getattr(api, name), globs=dict(vars(api)))
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted and not failed


@pytest.mark.parametrize("tool", TWINS)
def test_a_function_gives_what_its_tool_gives(run, inputs, tool):
    function, tables = TWINS[tool]
    keywords = {name.lower(): value for name, value in inputs[tool].items()}
    found = function(*[keywords.pop("input")] if "input" in keywords else [], **keywords)
    expected = run(tool, **inputs[tool])
    for name, value in expected.items():
        if isinstance(value, (int, float)):
            assert getattr(found, name.lower()) == pytest.approx(value), name
    for output, name in tables.items():
        rows, table = expected.rows(output), getattr(found, name)
        assert list(table) == expected[output].fields().names()
        for field, column in table.items():
            cells = [None if cell != cell else cell for cell in column.tolist()]
            assert cells == pytest.approx([row[field] for row in rows]), field
    assert "\n".join(found.warnings) == expected.warnings
    assert found.report.count("<tr") == expected.report.count("<tr")


def test_a_stored_transformation_carries_points_as_the_tool_does(run, inputs, tmp_path):
    source = inputs["fittransformation"]["SOURCE"]
    fit = api.fit_transformation(source, inputs["fittransformation"]["TARGET"], crs=31468)
    (tmp_path / "fit.json").write_bytes(fit.file)
    expected = run("applytransformation", INPUT=source, TRANSFORMATION=tmp_path / "fit.json").rows()
    moved = api.apply_transformation(source, tmp_path / "fit.json").points
    assert moved["east"].tolist() == pytest.approx([row["east"] for row in expected], abs=1e-6)
    back = api.apply_transformation(moved, fit.transformation, inverse=True).points
    assert back["north"] == pytest.approx(moved["old_north"], abs=1e-5)


def test_mappings_give_what_files_give_and_results_feed_the_next_step():
    def columns(path):
        rows = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
        return {name: np.array([row[name] for row in rows]) for name in rows[0]}

    result = api.adjust_network(*map(columns, MANNHEIM), sd_angle=30)
    assert result.sigma0 * 30 == pytest.approx(29.27, abs=0.01)  # recomputed from Nell, 1895
    book = api.import_fieldbook(EXAMPLES / "modern" / "survey.gsi")
    means = api.reduce_sets(book.observations).observations
    found = api.adjust_network(EXAMPLES / "modern" / "control.csv", means, crs="EPSG:25832").points
    truth = columns(EXAMPLES / "modern" / "true_points.csv")
    east = dict(zip(found["id"], found["east"]))
    assert [east[name] for name in truth["id"]] == pytest.approx(
        truth["east"].astype(float), abs=0.005
    )


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"sd_ppm": -1}, "SD_PPM must lie between 0 and"),
        ({"sd_angle": "much"}, "SD_ANGLE is not a number"),
        ({"outliers": 3}, "OUTLIERS must be one of: 0 Flag them, 1 Remove"),
        ({"true_azimuths": "no"}, "TRUE_AZIMUTHS must be one of: False, True"),
        ({"crs": "EPSG:0"}, "CRS: “EPSG:0” is not a CRS"),
        ({"crs": "EPSG:4326"}, "geographic or geocentric"),
        ({"points": "job.gpkg"}, "POINTS: give a mapping of columns, or the path of a table"),
        ({"points": "missing.csv"}, "missing.csv"),
        ({"points": {"id": ["A", "B"], "east": [1]}}, "points: the columns are not lists of one"),
        ({"points": {"id": ["A"], "east": ["x"], "north": [1]}}, "points, row 1, column east"),
        ({"observations": None}, "OBSERVATIONS must be given"),
    ],
)
def test_bad_input_is_named(settings, message):
    with pytest.raises(api.SurveyError, match=message):
        api.adjust_network(**{"points": MANNHEIM[0], "observations": MANNHEIM[1], **settings})


def test_a_misspelt_setting_is_refused_with_its_likely_name():
    with pytest.raises(TypeError, match="Try: sd_angle"):
        api.adjust_network(*MANNHEIM, sd_angel=30)


def test_warnings_reach_the_log(caplog):
    result = api.adjust_network(*MANNHEIM, sd_angle=1)
    assert result.passed is False and caplog.messages == result.warnings != []


def test_it_runs_where_qgis_and_gdal_cannot_be_imported():
    script = (
        "import sys; sys.modules.update(qgis=None, osgeo=None, PyQt5=None, scipy=None)\n"
        "import checkout, doctest; from trigpoint import api\n"
        "failed, attempted = doctest.testmod(api); sys.exit(failed or not attempted)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT / "tools", capture_output=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_example_in_the_manual_runs(capsys):
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    exec(page.split("```python")[1].split("```")[0])
    assert capsys.readouterr().out.startswith("True ")
