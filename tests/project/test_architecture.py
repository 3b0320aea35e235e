"""Imports point only down the house that docs/development.md shows."""

import ast
import sys

import pytest
from checkout import ROOT

WITH_QGIS = ["provider", "algorithms", "layers"]
FLOORS = [*WITH_QGIS, "api", "computations", "reports", "results", "formats", "geodesy"]
# Inside geodesy/. The packages on one floor do not import each other.
GEODESY = [
    {"reestablishment", "soldner"},
    {
        "points",
        "traverse",
        "conditions",
        "deformation",
        "transformation",
        "orthogonal",
        "mapping",
        "design",
    },
    {"network", "fieldwork"},
    {"readings"},
    {"reduction"},
    {"verdicts", "inheritance"},
    {"survey", "settings", "measurements"},
    {"sparse", "plane", "ellipses", "distributions"},
    {"angles", "origins"},
    {"arrays", "messages", "progress"},
]


def sources(folder):
    single = folder.with_suffix(".py")
    return [single] if single.exists() else sorted(folder.rglob("*.py"))


def imports(path):
    """The parts of each imported name. Relative ones count from the plugin's folder."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            for alias in node.names:
                yield [*base, *filter(None, (node.module or "").split(".")), alias.name]


@pytest.mark.parametrize("floor", FLOORS)
def test_imports_point_down_and_need_only_qgis_numpy_and_pyproj(floor):
    allowed = {*FLOORS[FLOORS.index(floor) :], "numpy", "pyproj", *sys.stdlib_module_names}
    if floor in WITH_QGIS:
        allowed |= {"qgis", "processing", "osgeo"}
    paths = sources(ROOT / floor)
    assert paths
    assert {(p.name, n[0]) for p in paths for n in imports(p) if n[0] not in allowed} == set()


def test_every_part_of_the_geodesy_has_a_floor():
    parts = {p.relative_to(ROOT / "geodesy").parts[0] for p in sources(ROOT / "geodesy")}
    assert {part.removesuffix(".py") for part in parts} - {"__init__"} == set().union(*GEODESY)


@pytest.mark.parametrize("floor", range(len(GEODESY)))
def test_imports_point_down_inside_the_geodesy(floor):
    below = set().union(*GEODESY[floor + 1 :])
    upward = {
        (part, path.name, name[1])
        for part in GEODESY[floor]
        for path in sources(ROOT / "geodesy" / part)
        for name in imports(path)
        if name[0] == "geodesy" and name[1] not in {part, *below}
    }
    assert upward == set()
