import numpy as np
import pyproj
import pytest
from old_cadastre import point_layer, positions, scattered, table, through
from qgis.core import QgsProcessingException
from running import EXAMPLES, memory_layer

from trigpoint.geodesy.soldner.origins import PRUSSIAN_ORIGINS
from trigpoint.geodesy.soldner.systems import system_names

MAGDEBURG = EXAMPLES / "magdeburg"
FERRO = 17 + 40 / 60


def by_two_geodesics(geod, latitude, longitude, z):
    """Along the meridian by north, then at a right angle by east: Soldner's definition."""
    zero = np.zeros(len(z))
    lon, lat, _ = geod.fwd(longitude + zero, latitude + zero, zero, z.imag)
    return geod.fwd(lon, lat, zero + 90, z.real)[:2]


def apart(geod, result, lon, lat):
    found = positions(result.rows())
    return geod.inv(found.real, found.imag, lon, lat)[2].max()


def test_strinz_five_pairs(run):
    result = run("convertsoldner", INPUT=MAGDEBURG / "soldner.csv", SYSTEM=23)
    printed = np.loadtxt(MAGDEBURG / "gauss_krueger.csv", delimiter=",", skiprows=1, usecols=(1, 2))
    assert np.abs(positions(result.rows()) - printed @ [1, 1j]).max() < 0.00225
    assert result["OUTPUT"].crs().authid() == "EPSG:31468"
    assert (result.warnings, result["ACCURACY"]) == ("", 0)
    assert "+proj=cass" in result.notes
    assert result.by_id()["740"]["old_east"] == 11411.438


def test_mueggelberg_and_berlin(run):
    for system, z in ((18, -23868.190 + 4939.571j), (41, 16131.810 + 14939.571j)):
        result = run(
            "convertsoldner", INPUT=point_layer([z]), SYSTEM=system, TARGET_CRS="EPSG:31468"
        )
        assert abs(positions(result.rows())[0] - (4586714.0694 + 5814976.154j)) < 0.001


def test_a_decadic_complement_in_an_old_list(run, write):
    """Strinz's point 612, read off his figure to 77 408.550, 71 452.570."""
    path = write("old.csv", "Punkt;Y;X;Art\n612;2394,978;×4604,825;007\n613;;;\n")
    rows = run("convertsoldner", INPUT=path, SYSTEM=23, XY_ORDER=2).by_id()
    assert (rows["612"]["old_north"], rows["612"]["Art"]) == (-5395.175, "007")
    assert rows["612"]["east"] == pytest.approx(4477408.550, abs=0.01)
    assert rows["612"]["north"] == pytest.approx(5771452.570, abs=0.01)
    assert rows["613"]["east"] is None


@pytest.mark.parametrize("number", range(1, 41))
def test_prussian_origins_against_two_geodesics(run, number):
    name, latitude, longitude = PRUSSIAN_ORIGINS[number - 1]
    assert f"{number}: {name}" in system_names()[number]
    z = np.append(scattered(20, number, 70_000), [0, 60_000, -60_000j])
    geod = pyproj.Geod(ellps="bessel")
    result = run("convertsoldner", INPUT=point_layer(z), SYSTEM=number, TARGET_CRS="EPSG:4314")
    assert apart(geod, result, *by_two_geodesics(geod, latitude, longitude, z)) < 0.0001
    assert result.warnings == ""


@pytest.mark.parametrize(
    ("number", "base", "latitude", "longitude"),
    [(42, 8042, 48.038463889, 31.804180556), (43, 8043, 48.208761111, 34.040922222)],
)
def test_austria_counts_south_and_west(run, number, base, latitude, longitude):
    z, geod = scattered(20, half=70_000), pyproj.Geod(a=6376045, rf=310)
    layer = point_layer(-z.imag - 1j * z.real)
    result = run("convertsoldner", INPUT=layer, SYSTEM=number, TARGET_CRS=f"EPSG:{base}")
    assert apart(geod, result, *by_two_geodesics(geod, latitude, longitude, z)) < 0.001


@pytest.mark.parametrize(
    ("axes", "to_layer"), [(0, lambda z: z), (1, lambda z: -1j * z.conj()), (2, lambda z: -z)]
)
def test_own_origin_on_a_sphere_from_ferro(run, axes, to_layer):
    z, geod = scattered(20, half=70_000), pyproj.Geod(a=6388172, f=0)
    old = to_layer(z) + 1000 + 2000j
    own = {
        "LATITUDE": "48°08'20\"",
        "LONGITUDE": "29,24",
        "MERIDIAN": 1,
        "ELLIPSOID": 3,
        "SEMI_MAJOR": 6388172,
        "AXES": axes,
        "FALSE_X": 1000,
        "FALSE_Y": 2000,
    }
    result = run("convertsoldner", INPUT=point_layer(old), TARGET_CRS="EPSG:4314", **own)
    expected = by_two_geodesics(geod, 48 + 8 / 60 + 20 / 3600, 29.24 - FERRO, z)
    assert apart(geod, result, *expected) < 0.0001
    assert "ballpark" in result.warnings
    assert result["ACCURACY"] is None

    back = run("convertsoldner", INPUT=result["OUTPUT"], INVERSE=True, **own)
    assert np.abs(positions(back.rows()) - old).max() < 0.0001
    # The CRS that the result carries says all that the parameters did.
    again = run("convertsoldner", INPUT=back["OUTPUT"], TARGET_CRS="EPSG:4314")
    assert apart(geod, again, *expected) < 0.0001


def test_own_origin_on_a_named_datum(run):
    layer, (_, latitude, longitude) = point_layer(scattered(5)), PRUSSIAN_ORIGINS[22]
    own = {"LATITUDE": latitude, "LONGITUDE": longitude, "DATUM": "EPSG:31468"}
    results = [
        run("convertsoldner", INPUT=layer, TARGET_CRS="EPSG:25832", **choice)
        for choice in (own, {"SYSTEM": 23})
    ]
    assert np.abs(positions(results[0].rows()) - positions(results[1].rows())).max() < 1e-6


@pytest.mark.parametrize(
    ("system", "crs"),
    [(23, "EPSG:25832"), (23, "EPSG:4326"), (1, None), (42, None), (18, "EPSG:5555")],
)
def test_there_and_back(run, system, crs):
    z = scattered(20, half=40_000)
    there = run("convertsoldner", INPUT=point_layer(z), SYSTEM=system, TARGET_CRS=crs)
    back = run("convertsoldner", INPUT=there["OUTPUT"], SYSTEM=system, INVERSE=True)
    assert np.abs(positions(back.rows()) - z).max() < 0.0001
    assert back["OUTPUT"].crs().isValid()
    assert ("datum shift" in there.warnings) == (crs is not None)


def test_utm_states_the_accuracy_of_the_shift(run):
    z = 40_000 + 10_000j + scattered(5)
    result = run("convertsoldner", INPUT=point_layer(z), SYSTEM=41, TARGET_CRS="EPSG:25833")
    assert 0.1 <= result["ACCURACY"] <= 3
    assert f"accuracy of {result['ACCURACY']:g} m" in result.warnings
    assert "identical points" in result.warnings
    pipeline = result.notes.partition("PROJ pipeline: ")[2].splitlines()[0]
    for operation in (
        pyproj.Transformer.from_pipeline(pipeline),
        pyproj.Transformer.from_crs(3068, 25833, always_xy=True),
    ):
        assert np.abs(positions(result.rows()) - through(operation, z)).max() < 1e-6


def test_no_doubtful_shift_is_silent(run):
    layer = point_layer([100 + 100j])
    austria = run("convertsoldner", INPUT=layer, SYSTEM=42, TARGET_CRS="EPSG:25833")
    assert "ballpark" in austria.warnings
    east_prussia = run("convertsoldner", INPUT=layer, SYSTEM=1, TARGET_CRS="EPSG:25834")
    # PROJ 9.1 offers Germany's shift here, and newer ones offer none.
    doubt = "ballpark" if east_prussia["ACCURACY"] is None else "outside the area"
    assert doubt in east_prussia.warnings


def test_far_outside_the_zone(run, write):
    path = write("old.csv", table([10, 300_000, 900_000j]))
    for crs in ("EPSG:31468", "EPSG:25832"):
        result = run("convertsoldner", INPUT=path, SYSTEM=23, TARGET_CRS=crs)
        assert result["OUTSIDE"] == 2
        assert "P1, P2" in result.warnings


def test_coordinates_that_are_already_converted_do_not_pass(run):
    try:
        said = run("convertsoldner", INPUT=MAGDEBURG / "gauss_krueger.csv", SYSTEM=23).warnings
    except QgsProcessingException as error:
        said = str(error)
    assert "far outside the zone" in said


def test_the_example_parcels_and_a_wrong_label(run, tmp_path):
    parcels = MAGDEBURG / "parcels.geojson"
    result = run("convertsoldner", INPUT=parcels, SYSTEM=23, OUTPUT=tmp_path / "new.gpkg")
    assert (len(result.rows()), result.warnings) == (8, "")
    back = run(
        "convertsoldner",
        INPUT=result["OUTPUT"],
        SYSTEM=23,
        INVERSE=True,
        OUTPUT=tmp_path / "b.gpkg",
    )
    assert run("convertsoldner", INPUT=back["OUTPUT"], SYSTEM=23).warnings == ""
    assert "labelled" in run("convertsoldner", INPUT=parcels, SYSTEM=22).warnings


def test_an_empty_layer(run):
    layer = memory_layer("Polygon", [])
    assert run("convertsoldner", INPUT=layer, SYSTEM=23, TARGET_CRS="EPSG:25832").rows() == []


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "Choose a Soldner system"),
        ({"LATITUDE": "52"}, "Choose a Soldner system"),
        ({"LATITUDE": "95", "LONGITUDE": "9"}, "LATITUDE"),
        ({"LATITUDE": "52 61 00", "LONGITUDE": "9"}, "61 minutes"),
        ({"LATITUDE": "52", "LONGITUDE": "9", "ELLIPSOID": 3}, "radius"),
        ({"LATITUDE": "52", "LONGITUDE": "9", "SEMI_MAJOR": 6388172}, "radius"),
        ({"SYSTEM": 23, "TARGET_CRS": "EPSG:4978"}, "geocentric|not a CRS"),
    ],
)
def test_bad_parameters(run, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("convertsoldner", INPUT=point_layer([0]), **parameters)
