"""What models and scripts hold must not change."""

import copy
import json

import interface
import pytest

RECORDED = json.loads(interface.RECORD.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def described(run, tmp_path_factory):
    return interface.describe(tmp_path_factory.mktemp("samples"))


def test_nothing_recorded_has_changed(described):
    assert list(interface.breaks(RECORDED, described)) == []


def test_additions_are_recorded_and_in_the_reference(described):
    assert described == RECORDED, "run make generate"
    assert interface.reference(described) == interface.REFERENCE.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("change", "is_break"),
    [
        (lambda a: a["parameters"].pop("SD_PPM"), True),
        (lambda a: a["parameters"]["SD_PPM"].update(default=1), True),
        (lambda a: a["parameters"]["POINTS"].update(required=True), True),
        (lambda a: a["parameters"]["OUTLIERS"]["options"].reverse(), True),
        (lambda a: a["parameters"].update(NEW={"required": True}), True),
        (lambda a: a["fields"]["OUTPUT"].pop("theta"), True),
        (lambda a: a["outputs"].pop("DOF"), True),
        (lambda a: a["parameters"]["OUTLIERS"]["options"].append("new"), False),
        (lambda a: a["parameters"].update(NEW={"required": False}), False),
    ],
)
def test_a_break_is_told_from_an_addition(change, is_break):
    changed = copy.deepcopy(RECORDED)
    change(changed["adjustnetwork"])
    assert any(interface.breaks(RECORDED, changed)) == is_break


def test_field_names_fit_a_shapefile(described):
    layers = [fields for entry in described.values() for fields in entry["fields"].values()]
    assert [name for fields in layers for name in fields if len(name) > 10] == []


def test_every_entry_can_be_found_and_understood(run):
    for algorithm in interface.algorithms():
        assert len(algorithm.tags()) > 2, algorithm.name()
        assert len(algorithm.shortHelpString()) > 200, algorithm.name()
        assert not algorithm.icon().isNull(), algorithm.name()
