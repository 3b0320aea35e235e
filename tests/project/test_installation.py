"""The three ways to install, each outside the checkout, on paths with spaces and umlauts."""

import configparser
import json
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import package
import pytest
from example_results import check_magdeburg, check_mannheim, check_modern
from outside import PYTHON, Machine
from running import ROOT, rows

SCRIPT = """
import trigpoint
trigpoint.start()
trigpoint.start()
import processing
folder = processing.run("trigpoint:loadexample", {})["OUTPUT"] + "/mannheim/"
processing.run("trigpoint:adjustnetwork", {"POINTS": folder + "points.csv", "SD_ANGLE": 30,
    "OBSERVATIONS": folder + "observations.csv", "OUTPUT": "Türme.gpkg"})
folder = processing.run("trigpoint:loadexample", {"EXAMPLE": 4})["OUTPUT"] + "/modern/"
book = processing.run("trigpoint:importfieldbook", {"INPUT": folder + "survey.gsi"})
processing.run("trigpoint:adjustnetwork", {"POINTS": folder + "control.csv", "CRS": "EPSG:25832",
    "OBSERVATIONS": book["OBSERVATIONS"], "OUTPUT": "Neupunkte.gpkg"})
print(trigpoint.__file__)
"""


@pytest.fixture
def machine(tmp_path, qgis_app):
    return Machine(tmp_path)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working files, committed, so that the test sees what is not yet in a commit."""
    folder = tmp_path_factory.mktemp("origin") / "source"
    ignored = [line.strip("/") for line in (ROOT / ".gitignore").read_text().split()]
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".git", *ignored))
    identity = ["-c", "user.name=test", "-c", "user.email=test", "-c", "commit.gpgsign=false"]
    for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Test"]):
        subprocess.run(["git", *command], cwd=folder, check=True)
    return folder.as_uri()


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(package.build(tmp_path_factory.mktemp("dist"))) as archive:
        yield archive


def check_session(machine, name, *language):
    program = shutil.copy(ROOT / "tests" / "support" / "plugin_session.py", machine.home)
    done = machine.run(PYTHON, program, machine.plugins, name, *language)
    seen = json.loads(done.stdout.splitlines()[-1])
    assert seen["started"]
    assert Path(seen["file"]).parent == machine.plugins / name
    assert "trigpoint:adjustnetwork" in seen["loaded"]
    assert seen["reloaded"] == seen["loaded"]
    assert seen["first_provider_gone"]
    assert seen["unloaded"] == seen["modules"] == []
    assert seen["sigma0"] * 30 == pytest.approx(29.27, abs=0.005)
    check_mannheim(str(machine.work / "Türme.gpkg"))
    check_modern(str(machine.work / "Neupunkte.csv"))
    check_magdeburg(str(machine.work / "Flurstücke.gpkg"))
    return seen


def test_the_zip_runs_and_reloads_under_a_german_locale(machine):
    machine.install_zip()
    machine.speak_german()
    assert check_session(machine, "trigpoint", "de_DE")["decimal_points"] == [",", ","]
    assert "<svg" in (machine.work / "Prüfbericht.html").read_text(encoding="utf-8")
    assert len(rows(str(machine.work / "Ellipsen größer.shp"))) == 6


@pytest.mark.parametrize("name", ["trigpoint", "Trigpoint-für Übungen"])
def test_a_clone_runs_and_reloads_under_any_name(machine, repository, name):
    machine.run("git", "clone", "-q", repository, machine.plugins / name)
    check_session(machine, name)


def test_pip_installs_what_the_zip_holds(machine, repository, archive):
    target = machine.home / "Pakete für Python"
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-compile"]
    machine.run(sys.executable, "-m", "pip", "install", *offline, "-t", target, f"git+{repository}")
    files = {p.relative_to(target).as_posix() for p in target.rglob("*") if p.is_file()}
    assert {name for name in files if ".dist-info/" not in name} == set(archive.namelist())

    machine.run(PYTHON, "-m", "venv", "--system-site-packages", "--without-pip", "venv")
    machine.environment["PYTHONPATH"] = str(target)
    done = machine.run(machine.work / "venv" / "bin" / "python", "-c", SCRIPT)
    assert str(target) in done.stdout
    assert "UserWarning" not in done.stderr
    check_modern(str(machine.work / "Neupunkte.gpkg"))
    check_mannheim(str(machine.work / "Türme.gpkg"))


def test_the_zip_holds_the_plugin_and_no_tests_or_caches(archive):
    names = archive.namelist()
    needed = ["LICENSE", "metadata.txt", "icons/trigpoint.svg", "examples/modern/survey.gsi"]
    needed += [f"i18n/{path.stem}.qm" for path in ROOT.glob("i18n/*.ts")]
    assert {f"trigpoint/{name}" for name in needed} <= set(names)
    unwanted = r"^(?!trigpoint/)|/(tests|tools|benchmarks|__pycache__)/|/\.|/test_|\.pyc$"
    assert [name for name in names if re.search(unwanted, name)] == []


def test_the_zip_passes_bandit(archive, machine):
    archive.extractall(machine.work)
    done = machine.run(sys.executable, "-m", "bandit", "-q", "-r", "-f", "json", "trigpoint")
    report = json.loads(done.stdout)
    assert (report["results"], report["errors"]) == ([], [])
    assert report["metrics"]["_totals"]["loc"] > 1000


def test_pip_and_qgis_see_the_same_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    assert f'\nversion = "{metadata["general"]["version"]}"\n' in project
