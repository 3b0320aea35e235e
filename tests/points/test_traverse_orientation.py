"""A is oriented on R, 1,000 m west, and on N, 5 m north. The traverse runs due east."""

import math

import pytest

from trigpoint import api

BOOK = {
    "station": ["A", "A", "A", "1", "1"],
    "target": ["R", "N", "1", "A", "2"],
    "direction": [300, 0, 100, 0, 200],
    "distance": [None, None, 100, None, 100],
}


def traverse(error, **settings):
    """`error` is that of N's easting."""
    points = {"id": ["A", "R", "N"], "east": [1000, 0, 1000 + error], "north": [1000, 1000, 1005]}
    result = api.traverse(points, BOOK, **settings)
    north = dict(zip(result.points["id"], result.points["north"]))["2"]
    return north, [text for text in result.warnings if "short sight" in text]


@pytest.mark.parametrize("centring", [0, 0.003])
def test_the_plain_mean_stays_and_names_the_short_sight(centring):
    north, warnings = traverse(0.004, sd_centring=centring)
    assert north == pytest.approx(1000 - 200 * math.sin(math.atan(0.004 / 5) / 2), abs=1e-6)
    assert len(warnings) == 1
    assert "At A, the short sight to N (5.0 m)" in warnings[0]
    assert "+25.5 mgon" in warnings[0]


@pytest.mark.parametrize("centring", [0, 0.003])
def test_the_weighted_mean_follows_the_far_target(centring):
    far, near = (
        1 / ((math.pi / 200_000) ** 2 + (2 * centring**2 + 0.005**2) / s**2) for s in (1000, 5)
    )
    north, warnings = traverse(0.004, sd_centring=centring, orientation=1)
    assert north == pytest.approx(1000 - 200 * 0.004 / 5 * near / (near + far), abs=1e-7)
    assert not warnings


@pytest.mark.parametrize(
    ("error", "settings"), [(0, {}), (0.0001, {}), (0.5, {}), (0.004, {"method": 3})]
)
def test_a_short_sight_is_blamed_only_where_a_weight_would_mend_it(error, settings):
    assert not traverse(error, sd_centring=0.003, **settings)[1]


@pytest.mark.parametrize("tool", ["traverse", "polarpoints", "intersection", "resection"])
@pytest.mark.parametrize(("true", "words"), [(True, "true north"), (False, "grid bearings")])
def test_reports_say_from_which_north_azimuths_count(run, write, tool, true, words):
    books = {
        "intersection": "A,1,50,\nB,1,350,",
        "resection": "1,A,250,141.42\n1,B,150,141.42",
    }
    result = run(
        tool,
        POINTS=write("p.csv", "id,east,north,height\nA,500000,5500000,10\nB,500200,5500000,10"),
        OBSERVATIONS=write(
            "o.csv", "station,target,azimuth,distance\n" + books.get(tool, "A,1,0,100\n1,2,50,100")
        ),
        CRS="EPSG:25832",
        TRUE_AZIMUTHS=true,
    )
    assert words in result.report
