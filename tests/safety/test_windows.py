"""What differs on Windows: NumPy 1's 32-bit integers, line ends and the default encoding."""

import ast
import json
import shutil
from pathlib import Path

import interface
import numpy as np
import package
import pytest
import town
import windows_numpy
from checkout import ROOT
from qgis.core import QgsApplication, QgsProcessingFeedback
from running import Result
from samples import samples

from trigpoint.geodesy.arrays import line_key, pair_key

NAMES = sorted(json.loads(interface.RECORD.read_text(encoding="utf-8")).keys() - {"loadexample"})
SHIPPED = [*package.LAYERS, "examples"]
each_algorithm = pytest.mark.parametrize("name", NAMES)


@pytest.fixture(scope="module")
def inputs(run, tmp_path_factory):
    return samples(tmp_path_factory.mktemp("samples"))


def run_on_windows(name, parameters, every_output=True):
    """Fails if the run multiplies two variables in 32 bits, however small they are this time."""
    import processing

    kind = type(QgsApplication.processingRegistry().algorithmById(f"trigpoint:{name}"))
    algorithm = getattr(windows_numpy.load(kind.__module__.partition(".")[2]), kind.__name__)()
    algorithm.initAlgorithm()
    destinations = algorithm.destinationParameterDefinitions() if every_output else []
    outputs = {definition.name(): "TEMPORARY_OUTPUT" for definition in destinations}
    windows_numpy.narrow_products.clear()
    result = processing.run(algorithm, {**outputs, **parameters}, feedback=QgsProcessingFeedback())
    assert windows_numpy.narrow_products == set()
    return Result(result)


def figures(result):
    """The plain values, and every layer's rows as text, in which NaN equals NaN."""
    found = {key: value for key, value in result.items() if isinstance(value, (int, float))}
    for key in (key for key, value in result.items() if hasattr(value, "fields")):
        found[key] = [str({**row, "geometry": row["geometry"].asWkt()}) for row in result.rows(key)]
    return found


@pytest.mark.parametrize(
    "source",
    [
        "np.arange(2)",
        "np.full(np.int64(2), -1)",
        "np.array([1, 2])",
        "np.asarray(range(2))",
        "np.zeros(2, dtype=int)",
        "np.ones(2, int)",
        "np.fromiter([1, 2], int)",
        "np.ones(2, np.int64).astype(int)",
        "np.cumsum([True, True])",
        "np.ones(2, bool).cumsum()",
        "np.ones((2, 2), bool).sum(axis=0)",
        "np.arange(2).sum()",
        "np.repeat([1, 2], np.ones(2, np.int64))",
        "np.where([True, False], 1, -1)",
        "np.r_[0, np.arange(2)]",
        "np.meshgrid(range(2), range(2))[0]",
        "2 * np.ones(2, bool)",
    ],
)
def test_the_imitation_counts_in_32_bits(source):
    scope = {"np": np, **windows_numpy.HELPERS}
    windows_numpy.narrow_products.clear()
    exec(windows_numpy.compiled(f"size = 3; index = {source}\nindex * size", "probe"), scope)
    assert scope["index"].dtype == np.int32
    assert windows_numpy.narrow_products == {"probe:2"}


def test_keys_of_32_bit_indices_are_exact():
    first, second = np.array([[4_999_999, 3], [7, 4_999_998]], np.int32)
    assert pair_key(first, second, 5_000_000).tolist() == [24_999_995_000_007, 19_999_998]
    assert line_key(first, second, 5_000_000).tolist() == [39_999_999, 19_999_998]


@each_algorithm
def test_32_bit_integers_change_no_result(run, inputs, name):
    assert figures(run_on_windows(name, inputs[name])) == figures(run(name, **inputs[name]))


@pytest.mark.parametrize(
    ("name", "survey"),
    [
        ("adjustnetwork", lambda: town.town(300, towers=2)),
        ("adjustnetwork", lambda: town.town(50, spatial=True)),
        ("adjustnetwork", lambda: town.levelling(50)),
        ("polarpoints", lambda: town.busy_station(50)),
    ],
)
def test_approximations_need_no_32_bit_product(run, tmp_path, name, survey):
    parameters = survey().write(tmp_path, approximations=False)
    assert figures(run_on_windows(name, parameters)) == figures(run(name, **parameters))


def test_a_network_of_more_than_46_340_unknowns(run, tmp_path):
    survey = town.town(128**2)
    unknowns = 2 * (~survey.fixed).sum() + len(survey.fixed)  # an orientation at each station
    assert int(unknowns) ** 2 > 2**31
    result = run_on_windows("adjustnetwork", survey.write(tmp_path), every_output=False)
    observations = sum(np.isfinite(values).sum() for values in survey.values.values())
    assert result["DOF"] == observations - unknowns
    assert result["SIGMA0"] == pytest.approx(1, abs=0.02)
    rows = result.by_id()
    found = [(rows[f"P{i}"]["east"], rows[f"P{i}"]["north"]) for i in range(len(survey.truth))]
    assert np.abs(found - survey.truth[:, :2]).max() < 0.03


@each_algorithm
def test_windows_line_ends_change_no_result(run, inputs, tmp_path, name):
    parameters = dict(inputs[name])
    for key, value in inputs[name].items():
        if Path(str(value)).is_file():
            parameters[key] = copy = Path(shutil.copy(value, tmp_path))
            copy.write_bytes(copy.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert figures(run(name, **parameters)) == figures(run(name, **inputs[name]))


def test_no_text_file_is_left_to_the_default_encoding():
    """That is UTF-8 here, and a code page on Windows."""
    found = []
    for path in (path for folder in SHIPPED for path in (ROOT / folder).rglob("*.py")):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            function = ast.unparse(call.func)
            if function == "open" or function.endswith((".read_text", ".write_text")):
                words = [str(getattr(argument, "value", "")) for argument in call.args]
                binary = any("b" in word and set(word) <= set("rwxab+") for word in words)
                if not binary and "encoding" not in [option.arg for option in call.keywords]:
                    found.append(f"{path.name}:{call.lineno}")
    assert found == []
