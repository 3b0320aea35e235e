"""What worked with a release still works, and what was stored with it still opens.

Each folder in data/released was written by tools/record_release.py, and is never edited.
tools/released/comparison.py states the tolerances.
"""

import copy
import functools
import json
import runpy
import sys
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

import interface
import pytest
from released.comparison import agree, differences
from released.figures import Player, load
from running import DATA

import trigpoint

ANY = object()


@dataclass(frozen=True)
class Correction:
    """A figure that a release got wrong.

    `place` is what the failure prints before "was", with * for any text. It starts with the run's
    name. `now` is the right value; leave it out only where `place` covers many figures.
    """

    place: str
    reason: str
    now: Any = ANY

    def covers(self, difference):
        return fnmatchcase(difference.place, self.place.replace("[", "[[]")) and (
            self.now is ANY or agree(self.now, difference.new, difference.tolerance)
        )


# By release, such as
# Correction("traverse/dead: OUTPUT, row 5 (1), sd_east", "Centring was left out.", now=0.0031)
FACES = "The two faces of a distance count alike, as those of an angle do."
UNSEEN = "One mistake that spoils several values could move the point without a trace."
LOOP_TIE = "A mistake in the one angle that orients a loop would turn it without a trace."
TAPING = "The point tools weigh heights as a network does, without 2 mm for taping hi and ht."
RADIUS = "Zeniths are reduced with the Earth's radius along the line, not with 6,381 km."
SUMMIT = "A distance from coordinates was taken to the ground as if the target were at height 0."
MISFIT = "Its azimuths share one convergence, so the run fails. The misfit is now traced to B."
CORRECTED: dict[str, list[Correction]] = {
    "cf135fe": [
        Correction("reducesets/blunder: *_slope", FACES),
        Correction("reducesets/tolerant: *_slope", FACES),
        *(
            Correction(f"{tool}/*: {field}", TAPING)
            for tool in ("resection", "intersection", "polarpoints", "stereopair")
            for field in ("OUTPUT, *sd_height", "RESIDUALS, * dh), *")
        ),
        *(
            Correction(f"{tool}/*: OUTPUT, *, misfit_h", TAPING)
            for tool in ("resection", "intersection", "polarpoints")
        ),
        Correction("adjustnetwork/azimuths_true: OUTPUT, row 2 (B), checked", MISFIT, now=0),
        Correction("adjustnetwork/azimuths_true: RESIDUALS, * (B *), status", MISFIT, "suspect"),
        # By less than 0.005.
        Correction("adjustnetwork/modern: RESIDUALS, * zenith), w", RADIUS),
        Correction("adjustnetwork/spatial_utm: RESIDUALS, * zenith), w", RADIUS),
        Correction("model/fieldbook_to_points: adjust:Residuals, * zenith), w", RADIUS),
        # By up to 4 mm.
        Correction("stereopair/convergent_utm: OUTPUT, *, height", SUMMIT),
        Correction("resection/utm: OUTPUT, row 2 (2), status", UNSEEN, now="unchecked"),
        *(
            Correction(f"resection/{run}: OUTPUT, *, checked", UNSEEN, now=0)
            for run in ("free_station", "uncertain_control", "flagged", "removed", "utm")
        ),
        Correction("polarpoints/sample: OUTPUT, row 1 (C), checked", UNSEEN, now=0),
        Correction("adjustnetwork/distances: OUTPUT, *, checked", UNSEEN, now=0),
        Correction("adjustnetwork/distances: OUTPUT, *, effect", UNSEEN),
        Correction("traverse/closed: OUTPUT, * station), checked", LOOP_TIE, now=0),
        Correction("traverse/unoriented: OUTPUT, * station), checked", UNSEEN, now=0),
        # By 0.2 to 0.4 mm.
        Correction("resection/uncertain_control: OUTPUT, *, height", TAPING),
        Correction("resection/utm: OUTPUT, row 2 (2), height", TAPING),
        Correction("intersection/utm: OUTPUT, row 1 (1), height", TAPING),
        Correction("polarpoints/modern: OUTPUT, row 6 (B2), height", TAPING),
        Correction("polarpoints/flat: OUTPUT, row 2 (2), height", TAPING),
    ]
}

# By release: an option's released wording, and the present one, which must mean the same.
REWORDED: dict[str, dict[str, str]] = {}

FOLDERS = {path.name: path for path in sorted((DATA / "released").iterdir()) if path.is_dir()}
RUNS = {name: json.loads((path / "runs.json").read_bytes()) for name, path in FOLDERS.items()}


@functools.cache
def recorded(release):
    return load(FOLDERS[release])


@functools.cache
def player(release):
    return Player(FOLDERS[release], RUNS[release])


def complaints(name, old, new, corrections=()):
    found = list(differences(name, old, new))
    unexplained = [str(d) for d in found if not any(c.covers(d) for c in corrections)]
    of_this_run = [c for c in corrections if c.place.startswith(f"{name}: ")]
    idle = [c for c in of_this_run if not any(c.covers(d) for d in found)]
    return unexplained + [f"{c.place} is listed as corrected, but is not" for c in idle]


@pytest.mark.parametrize(("release", "name"), [(r, name) for r in RUNS for name in RUNS[r]])
def test_a_run_gives_the_released_figures(run, release, name):
    old, new = recorded(release)[name], player(release).figures(name)
    if found := complaints(name, old, new, CORRECTED.get(release, ())):
        pytest.fail("\n".join([f"{len(found)} differ from {release}:", *found[:40]]), pytrace=False)


@pytest.fixture(scope="module")
def described(run, tmp_path_factory):
    return interface.describe(tmp_path_factory.mktemp("samples"))


@pytest.mark.parametrize("release", FOLDERS)
def test_the_released_interface_is_unbroken(described, release):
    old = json.loads((FOLDERS[release] / "interface.json").read_bytes())
    wording = REWORDED.get(release, {})
    for parameter in (p for tool in old.values() for p in tool["parameters"].values()):
        if "options" in parameter:
            parameter["options"] = [wording.get(text, text) for text in parameter["options"]]
    assert list(interface.breaks(old, described)) == []


@pytest.mark.parametrize("release", FOLDERS)
def test_the_released_script_still_runs(run, release, tmp_path, monkeypatch):
    examples = FOLDERS[release] / "examples"
    script, books = examples / "scripts" / "adjust_folder.py", examples / "modern"
    options = ["--pattern", "*.gsi", "--control", books / "control.csv", "--crs", "EPSG:25832"]
    monkeypatch.setattr(sys, "argv", [str(word) for word in (script, books, tmp_path, *options)])
    assert runpy.run_path(str(script))["main"]() == 0
    assert (tmp_path / "survey.gsi" / "points.gpkg").is_file()
    assert callable(trigpoint.classFactory)


@pytest.mark.parametrize("release", FOLDERS)
def test_a_parameter_that_joined_a_tool_is_optional(release):
    """A default is not enough: QGIS calls a model invalid that lacks a mandatory parameter."""
    old = json.loads((FOLDERS[release] / "interface.json").read_bytes())
    mandatory = [
        (algorithm.name(), parameter.name())
        for algorithm in interface.algorithms()
        for parameter in algorithm.parameterDefinitions()
        if algorithm.name() in old
        and parameter.name() not in old[algorithm.name()]["parameters"]
        and not parameter.flags() & parameter.Flag.FlagOptional
    ]
    assert mandatory == []


@pytest.mark.parametrize("release", FOLDERS)
def test_a_record_covers_every_tool_model_and_stored_file(release):
    folder, runs = FOLDERS[release], RUNS[release]
    tools = json.loads((folder / "interface.json").read_bytes())
    assert {name.partition("/")[0] for name in runs} == {*tools, "model"}
    assert list(recorded(release)) == list(runs)
    used = {value for parameters in runs.values() for value in parameters.values()}
    for pattern in ("transformations/*", "gama/*", "examples/models/*"):
        files = {f"./{path.relative_to(folder).as_posix()}" for path in folder.glob(pattern)}
        assert files and files <= used


def test_every_correction_names_a_run_and_a_reason():
    assert {*CORRECTED, *REWORDED} <= set(FOLDERS)
    for release, corrections in CORRECTED.items():
        for correction in corrections:
            runs = correction.place.partition(": ")[0]
            assert any(fnmatchcase(name, runs) for name in RUNS[release]), correction
            assert correction.reason, correction


NETWORK = "adjustnetwork/plane"


@pytest.fixture
def figures():
    """A network's released figures, and a copy to change."""
    old = recorded("cf135fe")[NETWORK]
    return old, copy.deepcopy(old)


@pytest.mark.parametrize(
    ("output", "field", "harmless", "harmful"),
    [
        ("OUTPUT", "east", lambda v: v + 0.00015, lambda v: v + 0.00025),
        ("OUTPUT", "north", float, lambda v: None),
        ("OUTPUT", "north", float, lambda v: float("nan")),
        ("OUTPUT", "sd_east", lambda v: v * 1.0005, lambda v: v * 1.002),
        ("OUTPUT", "theta", lambda v: v - 200, lambda v: v + 0.1),
        ("OUTPUT", "status", str, lambda v: "fixed"),
        ("OUTPUT", "checked", int, lambda v: 1 - v),
        ("OUTPUT", "$vertices", list, lambda v: [v[0], v[1] + 0.0003]),
        ("ELLIPSES", "$extent", lambda v: [x + 0.001 for x in v], lambda v: [x + 5 for x in v]),
        ("RESIDUALS", "adjusted", lambda v: v + 400, lambda v: v + 0.00002),
        ("RESIDUALS", "residual", lambda v: v + 0.001, lambda v: v + 0.01),
    ],
)
def test_a_changed_figure_is_found_and_named(figures, output, field, harmless, harmful):
    old, new = figures
    column = new[output]["fields"][field]
    row = 0 if output == "RESIDUALS" else len(column) - 1
    value = column[row]
    column[row] = harmless(value)
    assert complaints(NETWORK, old, new) == []
    column[row] = harmful(value)
    (found,) = complaints(NETWORK, old, new)
    assert found.startswith(f"{NETWORK}: {output}, row {row + 1} (")
    assert f"), {field} was {value!r}" in found


@pytest.mark.parametrize(
    ("change", "is_break"),
    [
        (lambda f: f.pop("SCALE_PPM"), True),
        (lambda f: f.pop("ELLIPSES"), True),
        (lambda f: f.update(DOF=f["DOF"] + 1), True),
        (lambda f: f.update(SIGMA0=f["SIGMA0"] * 1.002), True),
        (lambda f: f.update(REPORT="no file"), True),
        (lambda f: f["OUTPUT"].update(rows=6), True),
        (lambda f: f["OUTPUT"].update(crs="EPSG:4326"), True),
        (lambda f: f["OUTPUT"]["fields"].pop("height"), True),
        (lambda f: f["RESIDUALS"]["fields"].pop("reason"), True),
        (lambda f: f["OUTPUT"]["fields"].update(more=[1] * 7), False),
        (lambda f: f.update(MORE=1), False),
    ],
)
def test_a_loss_is_told_from_an_addition(figures, change, is_break):
    old, new = figures
    change(new)
    assert bool(complaints(NETWORK, old, new)) == is_break


def test_a_correction_excuses_only_what_it_names(figures):
    old, new = figures
    listed = [Correction(f"{NETWORK}: SIGMA0", "It was wrong.", now=2.0)]
    assert "is listed as corrected" in complaints(NETWORK, old, new, listed)[0]
    new["SIGMA0"] = 2.0
    assert complaints(NETWORK, old, new, listed) == []
    new["SIGMA0"] = 2.1
    assert "SIGMA0 was" in complaints(NETWORK, old, new, listed)[0]

    new.update(SIGMA0=old["SIGMA0"], DOF=0)
    new["OUTPUT"]["fields"]["sd_east"] = [1.0] * 7
    listed = [Correction(f"{NETWORK}: OUTPUT, *, sd_east", "They were wrong.")]
    assert complaints(NETWORK, old, new, listed) == [f"{NETWORK}: DOF was 29, and is 0"]
