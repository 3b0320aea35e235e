"""Awkward ids and bad destinations, through every algorithm."""

import csv
import hashlib
import json

import interface
import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorLayer
from running import rows
from samples import samples

AWKWARD = "=1+1<b>a\"b'&"
NAMES = sorted(json.loads(interface.RECORD.read_text(encoding="utf-8")).keys() - {"loadexample"})
# Their inputs are not tables of ours, or their results hold no ids.
WITHOUT_IDS = {"applytransformation", "convertsoldner", "distortionmap", "exportgama", "exportgrid"}
WITHOUT_IDS |= {"importfieldbook", "sheetindex"}
each_algorithm = pytest.mark.parametrize("name", NAMES)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("Übung mit Lücken")


@pytest.fixture(scope="module")
def inputs(run, folder):
    return samples(folder, AWKWARD)


def destinations(name, folder, layers):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"trigpoint:{name}")
    return {
        d.name(): str(
            folder / f"{d.name()}.{layers if d.type() == 'sink' else d.defaultFileExtension()}"
        )
        for d in algorithm.destinationParameterDefinitions()
    }


def fingerprint(folder):
    return {path.name: hashlib.sha256(path.read_bytes()).digest() for path in folder.iterdir()}


@pytest.mark.parametrize("layers", ["gpkg", "shp", "csv"])
@each_algorithm
def test_ids_stay_text_and_inputs_stay_as_they_are(run, inputs, folder, tmp_path, name, layers):
    before = fingerprint(folder)
    result = run(name, **inputs[name], **destinations(name, tmp_path, layers))
    assert fingerprint(folder) == before
    if "REPORT" in result:
        assert "1+1<b>" not in result.report
    cells = []
    for path in (v for v in result.values() if str(v).endswith((".gpkg", ".shp", ".dbf"))):
        layer = QgsVectorLayer(path)
        assert layer.isValid(), path
        cells += [cell for row in rows(layer) for cell in row.values() if isinstance(cell, str)]
        if layer.labeling():
            assert "1+1" not in layer.labeling().settings().fieldName
    for path in tmp_path.glob("*.csv"):
        written = [cell for row in csv.reader(path.read_text("utf-8").splitlines()) for cell in row]
        assert [cell for cell in written if cell.startswith("=")] == []
        cells += [cell[1:] for cell in written]
    assert name in WITHOUT_IDS or any(cell.startswith(AWKWARD) for cell in cells)


@each_algorithm
def test_a_destination_that_cannot_be_written_takes_the_others_with_it(run, inputs, tmp_path, name):
    (tmp_path / "file").touch()
    good = destinations(name, tmp_path, "gpkg")
    for key, path in destinations(name, tmp_path / "file", "gpkg").items():
        with pytest.raises(QgsProcessingException, match="cannot be written") as caught:
            run(name, **inputs[name], **{**good, key: path})
        assert "Traceback" not in str(caught.value)
        assert [path.name for path in tmp_path.iterdir()] == ["file"], key
