"""What the examples must give, from the papers and from the simulation's truth."""

import csv
import json
import math

import pyproj
import pytest
from running import EXAMPLES, rows


def places(layer):
    return {row["id"]: (float(row["east"]), float(row["north"])) for row in rows(layer)}


def check_mannheim(layer):
    """Nell's sides, in feet."""
    points = places(layer)
    for (start, end), side in {"AS": 4190.08, "AF": 2468.28, "SJ": 251.12}.items():
        assert math.dist(points[start], points[end]) == pytest.approx(side, abs=0.01)


def check_koednitz(layer):
    assert places(layer)["Ködnitz 4"] == pytest.approx((-3105.735, 18333.546), abs=0.001)


def check_eichheck(layer):
    (mark,) = (row for row in rows(layer) if row["id"] == "Eichheck")
    assert (mark["d_east"], mark["d_north"]) == pytest.approx((-0.011, 0.231), abs=0.003)


def check_magdeburg(layer):
    """Against PROJ, which meets Strinz's five pairs to 2.2 mm."""
    old = json.loads((EXAMPLES / "magdeburg" / "parcels.geojson").read_text(encoding="utf-8"))
    exact = pyproj.Transformer.from_crs(old["crs"]["properties"]["name"], 31468, always_xy=True)
    new = {row["id"]: row["geometry"] for row in rows(layer)}
    assert len(new) == len(old["features"])
    for parcel in old["features"]:
        corner = new[parcel["properties"]["id"]].vertexAt(0)
        expected = exact.transform(*parcel["geometry"]["coordinates"][0][0])
        assert math.dist((corner.x(), corner.y()), expected) < 0.005


def check_modern(layer):
    points = places(layer)
    for true in csv.DictReader((EXAMPLES / "modern" / "true_points.csv").read_text().splitlines()):
        assert math.dist(points[true["id"]], (float(true["east"]), float(true["north"]))) < 0.005


# In the order of loadexample's EXAMPLE.
CHECKS = [check_mannheim, check_koednitz, check_eichheck, check_magdeburg, check_modern]
