import ast
import sys

import pytest
from checkout import ROOT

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
SOURCES = sorted(path for layer in LAYERS for path in (ROOT / layer).rglob("*.py"))


def imports(path):
    """The top-level name of each import: a layer for relative ones."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield (*base, *(node.module or node.names[0].name).split("."))[0]


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_down_and_need_only_qgis_numpy_and_pyproj(layer):
    allowed = {*LAYERS[LAYERS.index(layer) :], "numpy", "pyproj", *sys.stdlib_module_names}
    if layer in LAYERS[:3]:
        allowed |= {"qgis", "processing", "osgeo"}
    paths = [path for path in SOURCES if path.relative_to(ROOT).parts[0] == layer]
    assert paths
    assert {(p.name, name) for p in paths for name in imports(p) if name not in allowed} == set()
