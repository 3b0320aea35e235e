"""Makes sure that pyproj has PROJ's database."""

from __future__ import annotations

import os
import warnings
from pathlib import Path

from qgis.core import QgsProjUtils


def share_proj_data() -> None:
    """In a venv, Debian's pyproj looks under the venv's prefix, in vain. QGIS knows the place."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Valid PROJ data directory not found")
        import pyproj
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        # pyproj takes the database from the first folder, and grids from all.
        folders = sorted(QgsProjUtils.searchPaths(), key=lambda f: not Path(f, "proj.db").exists())
        pyproj.datadir.set_data_dir(os.pathsep.join(folders))
