"""The networks of GNU Gama's test suite, against Gama's own results."""

import os
import re
from pathlib import Path

import pytest
from gama_results import read_result
from qgis.core import QgsProcessingException

FILES = sorted(Path(os.environ.get("TRIGPOINT_REFERENCE_DATA", "absent")).glob("gama/*/*.gkf"))
each_network = pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)


def tables(run, path):
    imported = run("importgama", INPUT=path)
    return {name: imported[name] for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS", "VARIANCE")}


def assert_as_gama(result, path):
    expected, points = read_result(path.with_suffix(".xml")), result.by_id()
    assert result["DOF"] == expected.dof
    if expected.dof:
        assert result["SIGMA0"] == pytest.approx(expected.sigma0, rel=2e-3, abs=1e-4)
    assert expected.points
    for name, fields in expected.points.items():
        for field, value in fields.items():
            if field in ("east", "north", "height"):
                assert points[name][field] == pytest.approx(value, abs=1e-4), (name, field)
            elif expected.dof or expected.a_priori:  # else Gama gives zero
                assert points[name][field] == pytest.approx(value, rel=0.01, abs=2e-6), (
                    name,
                    field,
                )


@each_network
def test_agrees_with_gama(run, path):
    assert_as_gama(run("adjustnetwork", REDUCTION=1, **tables(run, path)), path)


@each_network
def test_round_trip_changes_no_result(run, path):
    exported = run("exportgama", **tables(run, path))["OUTPUT"]
    assert_as_gama(run("adjustnetwork", REDUCTION=1, **tables(run, exported)), path)


@each_network
def test_needs_no_approximate_coordinates(run, write, path):
    def stripped(match):
        plain = re.search(r"""adj\s*=\s*["'][xyz]+["']""", match[0]) and "fix" not in match[0]
        return re.sub(r"""\s[xyz]\s*=\s*["'][^"']*["']""", "", match[0]) if plain else match[0]

    head, mark, tail = path.read_text(encoding="latin-1").partition("<coordinates")
    bare = write("bare.gkf", re.sub("<point [^>]*>", stripped, head) + mark + tail, "latin-1")
    if path.stem == "Wolf_3D_Distance_fix":  # distances from four points in one plane
        with pytest.raises(QgsProcessingException, match="mirrored"):
            run("adjustnetwork", REDUCTION=1, **tables(run, bare))
    else:
        assert_as_gama(run("adjustnetwork", REDUCTION=1, **tables(run, bare)), path)
