"""Builds the ZIP that QGIS's plugin installer takes: package.py OUT_DIR"""

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ["__init__.py", "api.py", "metadata.txt", "LICENSE", "README.md"]
LAYERS = [
    "provider",
    "algorithms",
    "layers",
    "computations",
    "reports",
    "results",
    "formats",
    "geodesy",
]
FOLDERS = [*LAYERS, "icons", "i18n", "examples", "docs"]
LEFT_OUT = {".pyc", ".ts"}  # .ts is the source of a translation, and QGIS reads the .qm


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"trigpoint-{metadata['general']['version']}.zip"
    paths = [ROOT / name for name in FILES]
    paths += [path for name in FOLDERS for path in sorted((ROOT / name).rglob("*"))]
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in paths:
            inside = path.relative_to(ROOT)
            hidden = any(part.startswith((".", "__pycache__")) for part in inside.parts)
            if path.is_file() and not hidden and path.suffix not in LEFT_OUT:
                archive.write(path, Path("trigpoint") / inside)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
