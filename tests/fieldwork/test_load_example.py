from pathlib import Path

import pytest
from example_results import CHECKS
from qgis.core import QgsProcessingException, QgsProject
from running import EXAMPLES as FOLDER
from running import Log

from trigpoint.layers.examples import EXAMPLES, Earlier, Input, layer_name


@pytest.fixture
def load(run, monkeypatch, tmp_path):
    """As the dialog does. Gives the project's layers by name, and the log."""
    import processing

    # QGIS 3.44 would hand the mock interface's layer tree to C++.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)

    def load(index, folder=tmp_path / "Übung 1 #a & 50%"):
        log = Log()
        parameters = {"EXAMPLE": index, "OUTPUT": str(folder)}
        processing.runAndLoadResults("trigpoint:loadexample", parameters, feedback=log)
        layers = QgsProject.instance().mapLayers().values()
        return {layer.name(): layer for layer in layers}, "\n".join(log.notes), folder

    QgsProject.instance().clear()
    yield load
    QgsProject.instance().clear()


@pytest.mark.parametrize("index", range(len(CHECKS)), ids=[e.folder for e in EXAMPLES])
def test_following_the_steps_gives_the_known_result(run, load, index):
    example = EXAMPLES[index]
    layers, _, folder = load(index)
    result = None

    def chosen(value):
        if isinstance(value, Input):
            file = folder / example.folder / value.file
            return layers[layer_name(example, value)] if value.title else file
        return result[value.output] if isinstance(value, Earlier) else value

    for step in example.steps:
        result = run(step.algorithm, **{k: chosen(v) for k, v in step.settings.items()})
        assert result.get("PASSED", 1) == 1
        assert result.get("SUSPECTS", 0) == 0
    CHECKS[index](result["OUTPUT"])


def test_the_log_speaks_in_the_words_of_the_dialogs(load):
    _, log, folder = load(4)
    assert "Step 1: run “Import field book”" in log
    assert f"Field book = {folder / 'modern' / 'survey.gsi'}" in log
    assert "Observations = “Mean observations” from step 2" in log
    assert "Points = “Modern: control points”" in log
    assert "= 30\n" in load(0)[1]


def test_layers_arrive_styled_and_in_their_own_crs(load):
    load(0)
    layers = load(3)[0]
    assert len(layers) == 5
    assert not layers["Mannheim: points"].crs().isValid()
    assert layers["Mannheim: observations"].featureCount() == 18
    assert layers["Magdeburg: new points"].crs().authid() == "EPSG:31468"
    assert "Soldner" in layers["Magdeburg: old points"].crs().description()
    assert layers["Magdeburg: parcels"].labelsEnabled()
    assert layers["Mannheim: points"].renderer().symbol().color().name() == "#1d2733"


def test_a_changed_copy_is_kept(run, tmp_path):
    for _ in range(2):
        run("loadexample", OUTPUT=tmp_path)
    copy = tmp_path / "mannheim" / "points.csv"
    assert copy.read_bytes() == (FOLDER / "mannheim" / "points.csv").read_bytes()
    copy.write_text("my own work")
    with pytest.raises(QgsProcessingException, match=r"points\.csv differs"):
        run("loadexample", OUTPUT=tmp_path)
    assert copy.read_text() == "my own work"


def test_a_folder_that_cannot_be_made_is_named(run, write):
    with pytest.raises(QgsProcessingException, match=r"cannot be written: .*taken"):
        run("loadexample", OUTPUT=write("taken", "a file"))


def test_no_parameter_need_be_stated(run):
    import processing

    folder = processing.run("trigpoint:loadexample", {})["OUTPUT"]
    assert Path(folder, "mannheim", "points.csv").is_file()
