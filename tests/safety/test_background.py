"""The dialog runs every tool on a pooled thread, where pyproj 3.7 can crash QGIS."""

import json
import os
import subprocess
import sys
from pathlib import Path

import interface
import pytest
from checkout import ROOT
from old_files import contents
from qgis.core import QgsApplication

from trigpoint.layers import proj_context

PYPROJ_3_7 = Path(sys.prefix, "pyproj-3.7")  # tools/setup.sh installs it


@pytest.mark.parametrize("pyproj", ["system", "3.7"])
def test_every_tool_runs_twice_in_the_background(tmp_path, pyproj):
    folders = [PYPROJ_3_7] if pyproj == "3.7" else []
    done = subprocess.run(
        [
            sys.executable,
            "-X",
            "faulthandler",
            ROOT / "tests" / "support" / "background_session.py",
            tmp_path,
        ],
        env={
            **os.environ,
            "PYTHONPATH": os.pathsep.join(map(str, [*folders, ROOT / "tools"])),
            "MALLOC_PERTURB_": "165",  # memory that was freed cannot then work by luck
        },
        capture_output=True,
        encoding="utf-8",
        timeout=600,
    )
    assert done.returncode == 0, done.stderr[-3000:]
    seen = json.loads(done.stdout.splitlines()[-1])
    assert pyproj == "system" or seen["pyproj"].startswith("3.7.")
    runs = seen["first"] + seen["second"] + seen["both"]
    assert [run for run in runs if not (run["ok"] and run["threaded"] and run["background"])] == []
    first, second = ({run["name"]: run["figures"] for run in seen[k]} for k in ("first", "second"))
    assert first.keys() == json.loads(interface.RECORD.read_text(encoding="utf-8")).keys()
    assert first == second
    assert sorted(contents(tmp_path / "both.gpkg")) == ["intersection", "layer_styles", "resection"]


def test_without_the_cure_the_tools_stay_in_the_foreground(run, monkeypatch):
    algorithm = QgsApplication.processingRegistry().algorithmById("trigpoint:resection")
    monkeypatch.setattr(proj_context.pyproj, "__version__", "3.7.2")
    monkeypatch.setattr(proj_context, "_private_module", object)
    assert algorithm.flags() & algorithm.Flag.FlagNoThreading
    proj_context.keep_proj_context()
