"""Long sights and great heights, from geocentric coordinates."""

import math

import numpy as np
import pyproj
import pytest

from trigpoint import api

GON = math.pi / 200


def sight(crs, start, end):
    """The azimuth and the zenith in gon, and the slope distance, without refraction."""
    to_degrees = pyproj.Transformer.from_crs(crs, 4326, always_xy=True)
    to_space = pyproj.Transformer.from_crs(4979, 4978, always_xy=True)
    a, b = ((*to_degrees.transform(*place[:2]), place[2]) for place in (start, end))
    line = np.subtract(to_space.transform(*b), to_space.transform(*a))
    lon, lat = np.radians(a[:2])
    up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    east = np.array([-np.sin(lon), np.cos(lon), 0])
    slope = np.linalg.norm(line)
    azimuth = math.atan2(line @ east, line @ np.cross(up, east))
    return azimuth / GON % 400, math.acos(line @ up / slope) / GON, slope


def tables(crs, places, known, sights, wanted):
    points = dict(zip(("east", "north", "height"), zip(*(places[name] for name in known))))
    values = zip(*(sight(crs, places[a], places[b]) for a, b in sights))
    book = {k: v for k, v in zip(("direction", "zenith", "slope_dist"), values) if k in wanted}
    stations, targets = zip(*sights)
    return {"id": list(known), **points}, {"station": stations, "target": targets, **book}


def found(result, name, column="height"):
    return result.points[column][result.points["id"].tolist().index(name)]


@pytest.mark.parametrize("tool", [api.adjust_network, api.polar_points, api.traverse])
@pytest.mark.parametrize("line", [(0, 5000), (5000, 0)])
def test_the_radius_is_that_along_the_line(tool, line):
    """At the equator a radius of 6,381 km puts the northern point 14 mm too low."""
    places = {"A": (500e3, 110e3, 100), "R": (499.9e3, 109.9e3, 100)}
    places["B"] = (500e3 + line[0], 110e3 + line[1], 100)
    given = tables(32631, places, "AR", ["AR", "AB", "BA"], ("direction", "zenith", "slope_dist"))
    given[1]["zenith"] = [*given[1]["zenith"][:2], None]  # both ways, the radius would cancel
    given[1]["slope_dist"] = [*given[1]["slope_dist"][:2], None]
    result = tool(*given, crs="EPSG:32631", refraction=0)
    assert found(result, "B") == pytest.approx(100, abs=0.0005)


ALPS = {
    "A": (500e3, 5200e3, 1500),
    "B": (501e3, 5200e3, 1500),
    "C": (500.6e3, 5202.5e3, 1300),
    "X": (500.5e3, 5201.2e3, 2100),
}


@pytest.mark.parametrize("mean_height", [None, 1500])
@pytest.mark.parametrize(
    ("tool", "sights"),
    [(api.intersection, ["AB", "AX", "BA", "BX"]), (api.resection, ["XA", "XB", "XC"])],
)
def test_a_summit_that_no_distance_reaches(tool, sights, mean_height):
    given = tables(25832, ALPS, "ABC", sights, ("direction", "zenith"))
    result = tool(*given, crs="EPSG:25832", refraction=0, mean_height=mean_height)
    assert found(result, "X") == pytest.approx(2100, abs=0.001)


def test_a_tape_between_intersected_points_is_reduced_at_their_height():
    places = {**ALPS, "X": (500.4e3, 5200.5e3, 1500), "Y": (500.7e3, 5200.5e3, 1500)}
    given = tables(25832, places, "AB", ["AB", "AX", "AY", "BA", "BX", "BY"], ("direction",))
    taped = sight(25832, places["X"], places["Y"])[2]
    tapes = {"station": ["X"], "target": ["Y"], "distance": [taped]}
    assert (
        api.intersection(*given, crs="EPSG:25832", tapes=tapes, tape_tolerance=0.002).suspect == 0
    )


@pytest.mark.parametrize("tool", [api.adjust_network, api.polar_points])
def test_heights_that_are_all_zero_count_as_none(tool):
    points = {"id": ["A", "B"], "east": [500e3] * 2, "north": [5400e3, 5400.5e3], "height": [0, 0]}
    book = {"station": ["A", "A"], "target": ["B", "1"], "direction": [0, 100]}
    book.update(zenith=[None, 100], slope_dist=[None, 500])
    result = tool(points, book, crs="EPSG:25832", mean_height=1500)
    expected = 500e3 + 500 * 0.9996 * 6390e3 / (6390e3 + 1500)
    assert found(result, "1", "east") == pytest.approx(expected, abs=0.0002)
    assert "height" not in " ".join(result.warnings)
    assert "No point has a height" in tool(points, book, crs="EPSG:25832").warnings[0]
