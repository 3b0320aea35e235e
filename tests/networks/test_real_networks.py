"""Real networks against the results of Comp3D and GNU Gama."""

import csv

import mistakes
import pytest
import surveys

from trigpoint import api

# sigma0 and the degrees of freedom, as the other program gives them
REFERENCES = {
    "comp3d-egouts": (1.5507, 126),
    "comp3d-k06": (1.1632, 185),
    "comp3d-modane": (1.0212, 111),
    "comp3d-se1": (12.9478, 1670),
    "comp3d-topo": (0.8962, 274),
    "gama-railway": (0.3991, 1868),
    "geoeasy-test1": (1.9277, 28),
}


@pytest.mark.parametrize(
    "name,approximations", [*((name, True) for name in REFERENCES), ("comp3d-se1", False)]
)
def test_coordinates_agree(reference_data, name, approximations):
    (survey,) = (each for each in surveys.real(reference_data) if each.name == name)
    result = mistakes.adjusted(survey, approximations)
    sigma0, dof = REFERENCES[name]
    assert (result.sigma0, result.dof) == (pytest.approx(sigma0, rel=0.002), dof)
    places = mistakes.places(result)
    with (reference_data / "networks" / name / "expected.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            for axis, value in zip(("east", "north", "height"), places[row["id"]]):
                assert not row.get(axis) or value == pytest.approx(float(row[axis]), abs=5e-4)


def test_a_station_typed_as_another_is_named(reference_data):
    folder = reference_data / "networks" / "comp3d-modane"
    tables = "points_without_approximations.csv", "observations_station_23_typed_as_1.csv"
    found = api.adjust_network(*(folder / name for name in tables), refraction=0.12).findings
    assert found["cause"][0] == "wrong_id" and "station 1 seems to be 23" in found["text"][0]


def test_a_scale_that_shrinks_the_network_to_a_point_explains_nothing(reference_data):
    (survey,) = (each for each in surveys.real(reference_data) if each.name == "comp3d-topo")
    for row in survey.book:
        if row["station"] == "HLLST0003":
            row["hi"] += 0.1
    found = mistakes.adjusted(survey).findings
    assert (found["cause"][0], found["station"][0]) == ("instrument_height", "HLLST0003")
