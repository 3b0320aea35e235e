"""The demo, the models, the batch script, and the commands and code of docs/scripting.md."""

import csv
import itertools
import json
import re
import shutil
import sqlite3
import sys
from contextlib import closing

import make_models
import pytest
from example_results import check_magdeburg, check_mannheim, check_modern
from outside import PYTHON, Machine
from qgis.core import QgsProcessingModelAlgorithm, QgsVectorLayer
from qgis.PyQt.QtCore import QRectF
from running import EXAMPLES, ROOT, Log

MODELS = ["fieldbook_to_points", "transform_cadastre"]
MODERN = EXAMPLES / "modern"
BATCH = EXAMPLES / "scripts" / "adjust_folder.py"


@pytest.fixture
def machine(tmp_path, qgis_app):
    return Machine(tmp_path)


def open_model(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(EXAMPLES / "models" / f"{name}.model3"))
    return model


def blocks(language):
    page = (ROOT / "docs" / "scripting.md").read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", page, re.M | re.S)


def test_the_demo_can_be_run_twice(machine):
    folder = machine.work / "l'essai"
    for _ in range(2):
        done = machine.run(sys.executable, ROOT / "tools" / "demo.py", folder)
    package, report = folder / "mannheim.gpkg", folder / "mannheim.html"
    assert sorted(folder.iterdir()) == [package, report]
    assert all(text in done.stdout for text in (str(package), str(report), "29.27"))
    assert "ERROR" not in done.stderr
    with closing(sqlite3.connect(package)) as tables:
        for table, count in {"points": 8, "ellipses": 6, "residuals": 18}.items():
            assert tables.execute(f"SELECT count(*) FROM {table}").fetchone() == (count,)
    check_mannheim(f"{package}|layername=points")
    assert QgsVectorLayer(f"{package}|layername=points").labelsEnabled()


@pytest.mark.parametrize("name", MODELS)
def test_a_model_is_valid_and_no_box_covers_another(run, name):
    model = open_model(name)
    assert model.validate() == (True, [])
    steps = list(model.childAlgorithms().values())
    outputs = [box for step in steps for box in step.modelOutputs().values()]
    frames = []
    for box in [*model.parameterComponents().values(), *steps, *outputs]:
        frames.append(QRectF(box.position(), box.size()))
        frames[-1].moveCenter(box.position())
    assert not any(a.intersects(b) for a, b in itertools.combinations(frames, 2))
    assert all(frame.left() > 0 and frame.top() > 0 for frame in frames)


@pytest.mark.parametrize("name", MODELS)
def test_a_model_is_what_its_tool_writes(run, name):
    def wiring(model):
        steps = model.childAlgorithms().items()
        return {
            key: (s.position(), s.parameterSources(), set(s.modelOutputs())) for key, s in steps
        }

    made = getattr(make_models, name)()
    assert wiring(open_model(name)) == wiring(made.model)


def test_the_field_book_model_makes_every_result(run, tmp_path):
    import processing

    model = open_model("fieldbook_to_points")
    parameters = {d.name(): "TEMPORARY_OUTPUT" for d in model.destinationParameterDefinitions()}
    parameters.update(
        FIELDBOOK=str(MODERN / "survey.gsi"), CONTROL=str(MODERN / "control.csv"), CRS="EPSG:25832"
    )
    result = processing.run(model, parameters, feedback=Log())
    check_modern(result["adjust:Points"])
    assert result["adjust:Points"].labelsEnabled()
    assert result["adjust:Ellipses"].featureCount() > 3
    assert {"import:Import report", "rounds:Rounds report", "adjust:Report"} <= set(result)


def test_the_page_runs_as_it_stands(machine):
    machine.install_zip()
    machine.run("bash", "-ec", "\n".join(blocks("sh")))
    work = machine.work
    results = json.loads((work / "towers.json").read_text(encoding="utf-8"))["results"]
    assert (results["PASSED"], results["UNDETERMINED"]) == (1, 0)
    check_mannheim(str(work / "towers.gpkg"))
    check_modern(str(work / "survey.gpkg"))
    check_magdeburg(str(work / "parcels.gpkg"))
    check_modern(str(work / "results" / "survey.gsi" / "points.gpkg"))
    assert {path.stem for path in work.glob("*.html")} == {"towers", "survey", "parcels"}

    machine.environment["PYTHONPATH"] = str(machine.plugins)
    printed = machine.run(PYTHON, "-c", "\n".join(blocks("python"))).stdout
    assert f"sigma0 {29.27 / 30:.3f}, 6 degrees of freedom\n" in printed
    assert "B 1687.36 0.00\n" in printed


def test_a_name_that_the_console_cannot_show_does_not_stop_the_batch(machine):
    machine.environment["PYTHONIOENCODING"] = "cp1252"  # as when Windows prints to a file
    (machine.work / "books").mkdir()
    for name in ("Пункт.gsi", "基準.gsi"):
        (machine.work / "books" / name).touch()
    assert machine.run(PYTHON, BATCH, "books", "out", status=1).stdout.count("failed") == 2


def test_bad_field_books_do_not_stop_the_rest(machine):
    books, good = machine.work / "Feldbücher", (MODERN / "survey.gsi").read_text()
    books.mkdir()
    (books / "=empty.gsi").touch()
    (books / "a photo.jpg").write_bytes(bytes(range(256)) * 8)
    (books / "blunder.gsi").write_text(
        good.replace("31..06+00000000052587", "31..06+00000000052687")
    )
    (books / "größer.gsi").write_text(good)
    control = shutil.copy(MODERN / "control.csv", books)
    command = [PYTHON, BATCH, books, "out", "--control", control, "--crs", "EPSG:25832"]

    machine.run(*command, status=1)
    summary = machine.work / "out" / "summary.csv"
    rows = list(csv.DictReader(summary.read_text(encoding="utf-8-sig").splitlines()))
    assert {row["file"]: row["status"] for row in rows} == {
        "'=empty.gsi": "failed",
        "a photo.jpg": "failed",
        "blunder.gsi": "check",
        "größer.gsi": "ok",
    }
    assert "a photo.jpg" in rows[1]["message"]
    check_modern(str(machine.work / "out" / "größer.gsi" / "points.gpkg"))
    assert "is not empty" in machine.run(*command, status=2).stderr
