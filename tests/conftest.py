import os
from pathlib import Path

import checkout  # noqa: F401  (makes this folder importable as `trigpoint`)
import pytest
from hypothesis import settings

import trigpoint

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def run(qgis_app):
    """run("adjustnetwork", POINTS=..., ...) through Processing. See `running.run_algorithm`."""
    from running import run_algorithm

    trigpoint.start()
    return run_algorithm


@pytest.fixture(scope="session")
def reference_data():
    """Other people's files, which the repository may not hold."""
    folder = os.environ.get("TRIGPOINT_REFERENCE_DATA")
    if not folder:
        pytest.skip("TRIGPOINT_REFERENCE_DATA is not set")
    return Path(folder)


@pytest.fixture
def write(tmp_path):
    """write("points.csv", "id,east,north\\n...") gives the file's path."""

    def write(name, content, encoding="utf-8"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return str(path)

    return write
