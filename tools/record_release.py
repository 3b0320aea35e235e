"""Records a release for the tests, under tests/data/released: record_release.py COMMIT

The runs and the made-up inputs come from this checkout. All that is computed, and the examples and
samples, come from the commit.
"""

from __future__ import annotations

import importlib
import json
import lzma
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from released.figures import Player
from released.inputs import made_up
from released.runs import STORED, Runs, all_runs

ROOT = Path(__file__).resolve().parent.parent
RECORDS = ROOT / "tests" / "data" / "released"
IN_PROCESS = "--in-process"


def main(commit: str) -> None:
    git = ["git", "-C", str(ROOT)]
    name = subprocess.check_output([*git, "rev-parse", "--short=7", f"{commit}^{{commit}}"])
    target = RECORDS / name.decode().strip()
    if target.exists():
        sys.exit(
            f"{target} exists. List a corrected figure in tests/project/test_released.py instead."
        )
    with tempfile.TemporaryDirectory() as temporary:
        archive, release, folder = (Path(temporary, n) for n in ("src.tar", "trigpoint", "record"))
        subprocess.run([*git, "archive", "-o", str(archive), commit], check=True)
        shutil.unpack_archive(archive, release)
        english = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": ""}
        command = [sys.executable, __file__, IN_PROCESS, str(release), str(folder)]
        subprocess.run(command, check=True, env=english)
        shutil.copytree(folder, target)
    print(target)


def record(release: Path, folder: Path) -> None:
    """Needs a process of its own, in which `trigpoint` is the release."""
    shutil.copytree(release / "examples", folder / "examples")
    shutil.copy(release / "tests" / "data" / "interface.json", folder)
    for name, text in made_up().items():
        write(folder / "inputs" / name, text.encode())
    runs = {**sample_runs(release, folder), **all_runs()}
    write(folder / "runs.json", by_line(runs))

    player = Player(folder, runs)
    for name, result in STORED.items():
        write(folder / name, Path(player.resolve(result)).read_bytes())
    figures = {}
    for run in runs:
        print(run, flush=True)
        figures[run] = rounded(player.figures(run))
    write(folder / "figures.json.xz", lzma.compress(by_line(figures)))


def sample_runs(release: Path, folder: Path) -> Runs:
    """The release's own run of each tool, so that none is left out."""
    sys.path.insert(0, str(release / "tools"))
    samples = importlib.import_module("samples")
    if Path(sys.modules["trigpoint"].__file__).parent != release.resolve():
        sys.exit("Another copy of Trigpoint than the release has been imported.")

    def relative(value: Any) -> Any:
        for root in (folder, release.resolve()):
            if isinstance(value, str) and Path(value).is_relative_to(root):
                return f"./{Path(value).relative_to(root).as_posix()}"
        return value

    (folder / "samples").mkdir()
    return {
        f"{tool}/sample": {name: relative(value) for name, value in parameters.items()}
        for tool, parameters in samples.samples(folder / "samples").items()
    }


def rounded(value: Any) -> Any:
    """Far finer than any tolerance, and half the size."""
    if isinstance(value, dict):
        return {key: rounded(item) for key, item in value.items()}
    if isinstance(value, list):
        return [rounded(item) for item in value]
    return round(value, 7) + 0.0 if isinstance(value, float) else value


def by_line(runs: dict[str, Any]) -> bytes:
    lines = (f'"{name}": {json.dumps(run, ensure_ascii=False)}' for name, run in runs.items())
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


if __name__ == "__main__":
    if len(sys.argv) == 4 and sys.argv[1] == IN_PROCESS:
        record(Path(sys.argv[2]), Path(sys.argv[3]))
    elif len(sys.argv) == 2:
        main(sys.argv[1])
    else:
        sys.exit(__doc__)
