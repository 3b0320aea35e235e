"""Writes examples/modern: a simulated total-station survey in ETRS89 / UTM zone 32N.

The readings come from geocentric vectors, so they hold the Earth's curvature and none of the
projection's scale. Heights are taken as ellipsoidal. Usage: make_modern_example.py [FOLDER]
"""

import math
import random
import sys
from pathlib import Path

import numpy as np
import pyproj

SEED = 25832
GON = math.pi / 200
POINTS = {  # east, north, height
    "1001": (461210.482, 5481105.317, 102.415),
    "1002": (461688.905, 5481172.640, 104.982),
    "1003": (461472.263, 5481561.078, 111.306),
    "S1": (461352.740, 5481238.115, 103.871),
    "S2": (461548.326, 5481291.904, 105.644),
    "S3": (461421.598, 5481402.472, 108.127),
    "B1": (461398.214, 5481281.660, 104.552),
    "B2": (461492.871, 5481262.339, 104.918),
    "B3": (461503.052, 5481356.781, 106.730),
    "B4": (461409.637, 5481349.205, 106.409),
}
CONTROL = ("1001", "1002", "1003")
SIGHTS = {
    "1001": ("1003", "S1", "1002"),
    "S1": ("1001", "S3", "B4", "B1", "S2", "B2"),
    "S2": ("1002", "B2", "S1", "B1", "S3", "B3"),
    "S3": ("1003", "B3", "S2", "B4", "S1"),
    "1002": ("1001", "S2", "1003"),
    "1003": ("1002", "S3", "1001"),
}
ROUNDS = 3
COLLIMATION, INDEX_ERROR = 1.2e-3 * GON, -0.8e-3 * GON
SD_ANGLE, SD_DISTANCE = 0.5e-3 * GON, 0.0008  # of one reading
SD_SIGHT = 0.8e-3 * GON, 0.8e-3 * GON, 0.002  # what repeats from round to round
REFRACTION, RADIUS = 0.13, 6_381_000

_TO_DEGREES = pyproj.Transformer.from_crs(25832, 4258, always_xy=True)
_TO_SPACE = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80")


def sight(station: str, hi: float, target: str, ht: float) -> tuple[float, float, float]:
    """Azimuth, zenith and slope distance, free of errors."""
    ends = []
    for name, above in ((target, ht), (station, hi)):
        lon, lat = _TO_DEGREES.transform(*POINTS[name][:2])
        ends.append(np.array(_TO_SPACE.transform(lon, lat, POINTS[name][2] + above)))
    x, y, z = ends[0] - ends[1]
    lon, lat = math.radians(lon), math.radians(lat)
    outward = x * math.cos(lon) + y * math.sin(lon)
    east = y * math.cos(lon) - x * math.sin(lon)
    north = z * math.cos(lat) - outward * math.sin(lat)
    up = z * math.sin(lat) + outward * math.cos(lat)
    slope = math.hypot(east, north, up)
    return math.atan2(east, north), math.acos(up / slope) - REFRACTION * slope / 2 / RADIUS, slope


def word(head: str, data: object) -> str:
    return f"{head}+{data!s:0>16}"


def field_book() -> list[str]:
    noise = random.Random(SEED)
    lines: list[str] = []
    for station, targets in SIGHTS.items():
        hi, zero = noise.randint(1450, 1680), noise.uniform(0, math.tau)
        head = f"41{len(lines) + 1:04d}"
        lines.append("*" + " ".join([word(head, 21), word("42....", station), word("43....", hi)]))
        true = {}
        for target in targets:
            ht = 1300 if target.startswith("B") else 1600
            azimuth, zenith, slope = sight(station, hi / 1000, target, ht / 1000)
            across, up, along = (noise.gauss(0, sd) for sd in SD_SIGHT)
            true[target] = azimuth + across, zenith + up, slope + along, ht
        for sign in (1, -1) * ROUNDS:
            for target in targets[::sign]:
                azimuth, zenith, slope, ht = true[target]
                hz = azimuth - zero + sign * COLLIMATION / math.sin(zenith) + (sign < 0) * math.pi
                v = sign * zenith + INDEX_ERROR
                hz, v = (round((a + noise.gauss(0, SD_ANGLE)) / GON * 1e5) for a in (hz, v))
                words = [
                    word(f"11{len(lines) + 1:04d}", target),
                    word("21.322", hz % 40_000_000),
                    word("22.322", v % 40_000_000),
                    word("31..06", round((slope + noise.gauss(0, SD_DISTANCE)) * 1e4)),
                    word("87..10", ht),
                ]
                lines.append("*" + " ".join(words))
    return lines


def write(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "survey.gsi").write_bytes("".join(f"{line} \n" for line in field_book()).encode())
    for name, ids in (("control.csv", CONTROL), ("true_points.csv", POINTS)):
        rows = ["{},{:.3f},{:.3f},{:.3f}\n".format(point, *POINTS[point]) for point in ids]
        (folder / name).write_bytes("".join(["id,east,north,height\n", *rows]).encode())


if __name__ == "__main__":
    default = Path(__file__).resolve().parent.parent / "examples" / "modern"
    write(Path(sys.argv[1]) if len(sys.argv) > 1 else default)
