"""Runs mypy on this checkout, under its installed name, whatever its folder is called."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parent.parent

# NumPy's stubs change from release to release, and those of 2.2 reject even a loop over
# `tolist()`. The source is held to one release's. With any other, arrays count as untyped, and
# everything else is still checked.
TYPED_NUMPY = "1.24."
LOOSE_NUMPY = """
from typing import Any
class ndarray(Any):
    def __eq__(self, other: object) -> Any: ...
    def __ne__(self, other: object) -> Any: ...
def __getattr__(name: str) -> Any: ...
"""


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "trigpoint").symlink_to(ROOT)
        if not np.__version__.startswith(TYPED_NUMPY):
            print(f"mypy takes arrays as untyped with NumPy {np.__version__}.", flush=True)
            Path(folder, "numpy").mkdir()
            Path(folder, "numpy", "__init__.pyi").write_text(LOOSE_NUMPY)
        command = [sys.executable, "-m", "mypy", "-p", "trigpoint"]
        command += [
            f"--config-file={ROOT / 'pyproject.toml'}",
            f"--cache-dir={ROOT / '.mypy_cache'}",
        ]
        return subprocess.run(command, cwd=folder).returncode


if __name__ == "__main__":
    sys.exit(main())
