"""Error-free sights made on the ellipsoid must give the truth back."""

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem
from running import memory_layer

# Each CRS with a place far from its central meridian.
SYSTEMS = {
    "UTM": ("EPSG:25832", 12.4, 48.5),
    "Gauss-Krüger": ("EPSG:31468", 14.1, 51.0),
    "Soldner": ("EPSG:3068", 14.6, 52.4),
    "mirrored Soldner": ("EPSG:8044", 16.0, 49.5),
    "mirrored Křovák": ("EPSG:2065", 13.0, 50.2),
    "turned": ("EPSG:29375", 15.9, -22.0),
    "US feet": ("EPSG:2263", -72.3, 41.0),
    "Lambert on Paris, in grads": ("EPSG:27572", 6.0, 47.9),
    "with a height part": ("EPSG:5555", 11.9, 50.0),
}
OFFSETS = {"A": (0, 0), "B": (75, 8000), "P": (20, 6000), "Q": (130, 5000), "R": (95, 3000)}
HEIGHTS = {"A": 420.0, "B": 910.0, "P": 650.0, "Q": 300.0, "R": 1200.0}


class Ground:
    def __init__(self, system, shrink=1.0):
        self.code, lon, lat = SYSTEMS[system]
        crs = pyproj.CRS(self.code)
        crs = crs.sub_crs_list[0] if crs.is_compound else crs
        self.geod, self.metres = crs.get_geod(), crs.axis_info[0].unit_conversion_factor
        x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(lon, lat)
        grid = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
        per_degree = np.radians(1) / crs.geodetic_crs.axis_info[0].unit_conversion_factor
        lon, lat = np.divide(grid.transform(x, y, direction="INVERSE"), per_degree)
        self.degrees = {
            n: self.geod.fwd(lon, lat, a, s * shrink)[:2] for n, (a, s) in OFFSETS.items()
        }
        self.truth = {
            n: grid.transform(*np.multiply(p, per_degree)) for n, p in self.degrees.items()
        }
        self.sights = [(a, b) for a in OFFSETS for b in OFFSETS if a != b]

    def points(self, heights="AB"):
        rows = [
            {
                "id": name,
                "height": HEIGHTS[name] / self.metres if name in heights else None,
                "geometry": "POINT({!r} {!r})".format(*map(float, self.truth[name]))
                if name in "AB"
                else None,
            }
            for name in OFFSETS
        ]
        return memory_layer("Point", rows, self.code)

    def geodesic(self, a, b):
        azimuth, _, length = self.geod.inv(*self.degrees[a], *self.degrees[b])
        return azimuth % 360, length

    def in_space(self, name, above):
        """The place in geocentric coordinates, and its plumb line."""
        lon, lat = np.radians(self.degrees[name])
        up = np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        across = self.geod.a / np.sqrt(1 - self.geod.es * np.sin(lat) ** 2)
        return up * (across * np.array([1, 1, 1 - self.geod.es]) + HEIGHTS[name] + above), up

    def spatial_rows(self, refraction=0.13):
        rows = []
        for a, b in self.sights:
            (start, up), (end, _) = self.in_space(a, 1.6), self.in_space(b, 2.1)
            slope = np.linalg.norm(end - start)
            zenith = np.arccos(up @ (end - start) / slope)
            zenith -= refraction * slope * np.sin(zenith) / (2 * 6_380_000)
            lengths = {"slope_dist": slope, "hi": 1.6, "ht": 2.1}
            rows.append(
                {"station": a, "target": b, "direction": self.geodesic(a, b)[0]}
                | {"zenith": float(np.degrees(zenith))}
                | {name: float(value / self.metres) for name, value in lengths.items()}
            )
        return rows

    def miss(self, result):
        found = result.by_id()
        misses = [
            np.subtract((found[n]["east"], found[n]["north"]), p) for n, p in self.truth.items()
        ]
        return np.abs(misses).max() * self.metres


def adjust(run, points, rows, **parameters):
    book = memory_layer("None", rows)
    return run("adjustnetwork", POINTS=points, OBSERVATIONS=book, ANGLE_UNIT=1, **parameters)


@pytest.mark.parametrize("system", SYSTEMS)
def test_plane_sights_over_8_km(run, system):
    ground, rows = Ground(system), []
    for a, b in ground.sights:
        azimuth, length = ground.geodesic(a, b)
        back = next(name for name in OFFSETS if name not in (a, b))
        rows.append(
            {"station": a, "target": b, "backsight": back, "azimuth": azimuth}
            | {"direction": (azimuth - 77) % 360, "distance": length / ground.metres}
            | {"angle": (azimuth - ground.geodesic(a, back)[0]) % 360}
        )
    result = adjust(run, ground.points(""), rows, MEAN_HEIGHT=0, TRUE_AZIMUTHS=True)
    assert ground.miss(result) < 5e-5
    assert result["SIGMA0"] < 0.005
    assert "reduced to" in result.report
    assert result["OUTPUT"].crs() == QgsCoordinateReferenceSystem(ground.code)
    rows = [row | {"azimuth": None} for row in rows]
    assert ground.miss(adjust(run, ground.points(""), rows, REDUCTION=1)) > 0.005


@pytest.mark.parametrize("dimension", [2, 3])
@pytest.mark.parametrize("system", ["UTM", "mirrored Soldner", "US feet"])
def test_slope_sights_in_the_mountains(run, system, dimension):
    ground = Ground(system, shrink=0.25)
    result = adjust(run, ground.points(), ground.spatial_rows(), DIMENSION=dimension)
    assert ground.miss(result) < 5e-4
    if dimension == 3:
        heights = {name: row["height"] * ground.metres for name, row in result.by_id().items()}
        assert heights == pytest.approx(HEIGHTS, abs=1e-3)


@pytest.mark.parametrize("parameters", [{}, {"DIMENSION": 1}, {"DIMENSION": 1, "REDUCTION": 2}])
def test_one_way_zeniths_give_heights_within_a_millimetre(run, parameters):
    ground = Ground("UTM", shrink=0.25)
    rows = [row for row in ground.spatial_rows(0.2) if row["station"] == "A"]
    result = adjust(run, ground.points("A"), rows, REFRACTION=0.2, **parameters)
    heights = {name: row["height"] for name, row in result.by_id().items()}
    assert heights == pytest.approx(HEIGHTS, abs=1e-3)


def test_the_geoid_and_the_mean_height_lift_distances_alike(run):
    ground = Ground("UTM")
    rows = [
        {"station": "A", "target": b, "direction": azimuth, "distance": length * (1 + 500 / 6.38e6)}
        for b in "BPQR"
        for azimuth, length in [ground.geodesic("A", b)]
    ]
    result = adjust(run, ground.points(""), rows, MEAN_HEIGHT=452, GEOID_HEIGHT=48)
    assert ground.miss(result) < 1e-3
    assert "No point has a height" in adjust(run, ground.points(""), rows).warnings


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:31468", "EPSG:32632", "EPSG:5555"])
def test_local_coordinates_under_a_projected_crs_are_not_reduced_silently(run, write, crs):
    result = run(
        "adjustnetwork",
        POINTS=write("p.csv", "id,east,north\nA,1000,2000\nB,1000,2100\n"),
        OBSERVATIONS=write("o.csv", "station,target,direction,distance\nA,B,0,\nA,P,100,50\n"),
        CRS=crs,
    )
    assert "outside the area of use" in result.warnings
