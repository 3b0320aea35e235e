"""A run that fails or is cancelled, at whichever stage, leaves every file and table as it was."""

import contextlib
import itertools
import json
import os
import resource
import sqlite3
import sys
from pathlib import Path

import interface
import pytest
import town
from old_files import (
    contents,
    fingerprint,
    geopackage,
    open_files,
    rename_as_windows_does,
    table_in,
)
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException
from running import Log
from samples import samples

from trigpoint.layers.feedback import FeedbackProgress
from trigpoint.layers.writing.containers import Replacement

NAMES = sorted(json.loads(interface.RECORD.read_text(encoding="utf-8")))


@pytest.fixture(scope="module")
def inputs(run, tmp_path_factory):
    return samples(tmp_path_factory.mktemp("inputs"))


def occupied_destinations(name, folder):
    """Every result of the tool lands on something old, and the layers on all kinds in turn."""
    job = geopackage(folder / "job.gpkg", "parcels", "job")
    for ending in ("shp", "shx", "dbf", "prj", "qix", "qml", "csv", "csvt"):
        (folder / f"old.{ending}").write_text(f"old {ending}")
    other = geopackage(folder / "other.gpkg", "other", "roads")
    layers = [table_in(job, "JOB"), folder / "old.shp", other, folder / "old.csv"]
    layers = itertools.chain(layers, (table_in(job, f"new{i}") for i in itertools.count()))
    algorithm = QgsApplication.processingRegistry().algorithmById(f"trigpoint:{name}")
    places = {}
    for output in algorithm.destinationParameterDefinitions():
        if output.type() == "sink":
            places[output.name()] = next(layers)
        elif output.type() == "folderDestination":
            places[output.name()] = folder / "new" / "folder"
        else:
            places[output.name()] = folder / f"{output.name()}.{output.defaultFileExtension()}"
            places[output.name()].write_text("old")
    return places


def stage():
    """The package that asks whether to go on or, while writing, the very line and the result."""
    frames, frame = [], sys._getframe()
    while frame := frame.f_back:
        module = frame.f_globals["__name__"]
        if module.startswith("trigpoint") and not module.endswith(("progress", "feedback")):
            frames.append((module, frame.f_lineno, str(frame.f_locals.get("name"))))
    return frames[0] if ".writing." in frames[0][0] else frames[0][0].split(".")[1]


class Interruptions:
    """Stops each run at the first stage at which no run has been stopped yet."""

    def __init__(self, monkeypatch, how):
        self.stages, self.armed = set(), False
        check, replace = FeedbackProgress.check, os.replace

        def interrupted_check(progress):
            if self._is_new(stage()):
                if how == "failure":
                    raise MemoryError
                progress._feedback.cancel()
            check(progress)

        def failing_replace(source, target):
            if source != target and self._is_new(
                ("rename", Path(source).name, Path(target).parent.name)
            ):
                raise OSError(5, "Input/output error")
            replace(source, target)

        monkeypatch.setattr(FeedbackProgress, "check", interrupted_check)
        if how == "failure":
            monkeypatch.setattr(os, "replace", failing_replace)

    def _is_new(self, stage):
        if not self.armed or stage in self.stages:
            return False
        self.stages.add(stage)
        self.armed = False
        return True


@pytest.mark.parametrize("how", ["failure", "cancel"])
@pytest.mark.parametrize("name", NAMES)
def test_every_stage_can_be_interrupted(run, inputs, tmp_path, monkeypatch, name, how):
    places = occupied_destinations(name, tmp_path)
    before = fingerprint(tmp_path)
    rename_as_windows_does(monkeypatch)
    interruptions = Interruptions(monkeypatch, how)
    while True:
        interruptions.armed = True
        try:
            run(name, **inputs[name], **places)
            break
        except QgsProcessingException as error:
            message = str(error)
        assert not interruptions.armed and "Traceback" not in message, message
        assert fingerprint(tmp_path) == before, message
        assert [path for path in open_files() if path.startswith(str(tmp_path))] == [], message

    assert interruptions.armed, "the run went on after an interruption"
    assert any(".writing." in stage[0] for stage in interruptions.stages)
    assert fingerprint(tmp_path) != before
    assert list(tmp_path.rglob(".*")) == []
    assert contents(tmp_path / "job.gpkg")["parcels"] == [{"owner": "parcels"}]
    assert contents(tmp_path / "other.gpkg")["roads"] == [{"owner": "roads"}]


@pytest.mark.parametrize("room", [4_000, 150_000])
@pytest.mark.parametrize("ending", ["gpkg", "shp", "csv", "geojson", "html"])
def test_a_full_disk_leaves_the_old_file(run, tmp_path, ending, room):
    parameters, target = town.town(400).write(tmp_path), tmp_path / "results" / f"result.{ending}"
    target.parent.mkdir()
    target.write_text("old")
    before = fingerprint(target.parent)
    parameters |= {"REPORT": None, "REPORT" if ending == "html" else "RESIDUALS": target}
    with files_limited_to(room), pytest.raises(QgsProcessingException, match="cannot be written"):
        run("adjustnetwork", **parameters)
    assert fingerprint(target.parent) == before


@pytest.mark.parametrize("room", [0, 100_000, 600_000])
def test_a_disk_that_fills_in_the_second_geopackage_leaves_both(run, tmp_path, room):
    parameters = town.town(400).write(tmp_path)
    small = geopackage(tmp_path / "a.gpkg", "a")
    large = geopackage(tmp_path / "b.gpkg", "b")
    with contextlib.closing(sqlite3.connect(large)) as database:
        database.execute("CREATE TABLE photos AS SELECT zeroblob(3000000) AS photo")
    before = fingerprint(tmp_path)
    refused = pytest.raises(QgsProcessingException, match=r"RESIDUALS cannot be .*b\.gpkg")
    with files_limited_to(os.path.getsize(large) + room), refused:
        run("adjustnetwork", **parameters, OUTPUT=small, RESIDUALS=large)
    assert fingerprint(tmp_path) == before


def test_a_commit_that_fails_brings_the_files_back(run, inputs, tmp_path, monkeypatch):
    def fail(replacement):
        raise OSError(5, "Input/output error")

    places = occupied_destinations("adjustnetwork", tmp_path)
    before = fingerprint(tmp_path)
    monkeypatch.setattr(Replacement, "commit", fail)
    with pytest.raises(QgsProcessingException, match="Input/output error"):
        run("adjustnetwork", **inputs["adjustnetwork"], **places)
    assert fingerprint(tmp_path) == before


def test_an_old_file_that_cannot_come_back_is_kept_and_named(run, inputs, tmp_path, monkeypatch):
    report, replace, log = tmp_path / "report.html", os.replace, Log()
    report.write_text("signed")

    def nothing_lands(source, target):
        if source != target == str(report):
            raise OSError(5, "Input/output error")
        replace(source, target)

    monkeypatch.setattr(os, "replace", nothing_lands)
    with pytest.raises(QgsProcessingException, match="REPORT cannot be written"):
        run("resection", feedback=log, **inputs["resection"], REPORT=report)
    [kept] = tmp_path.rglob("report.html")
    assert kept.read_text() == "signed"
    assert str(kept) in log.warnings[-1]


def test_a_cancelled_run_leaves_no_layer_in_memory(run, inputs):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("trigpoint:resection")
    context, log = QgsProcessingContext(), Log()
    log.progressChanged.connect(lambda percent: percent == 100 and log.cancel())
    assert not algorithm.run(inputs["resection"], context, log)[1]
    assert context.temporaryLayerStore().count() == 0


@contextlib.contextmanager
def files_limited_to(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
