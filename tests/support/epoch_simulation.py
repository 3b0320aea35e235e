"""A monitoring network measured with known noise. It uses nothing of Trigpoint's mathematics."""

import itertools

import numpy as np

from trigpoint.geodesy.deformation.comparison import compare_epochs
from trigpoint.geodesy.plane import Plane
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.settings import Reduction, Settings
from trigpoint.geodesy.survey import Observations, Points, Role

MGON = np.pi / 200_000
NAMES = np.array(["A", "B", "C", "D", "1", "2", "3", "4"], dtype=object)
PLACES = np.array(
    [
        [0, 0, 100],
        [420, 30, 112],
        [390, 350, 131],
        [-20, 310, 108],
        [130, 150, 95],
        [190, 185, 96],
        [250, 170, 97],
        [300, 130, 95.0],
    ]
)
KINDS = {
    "plane": ("direction", "distance"),
    "levelling": ("dh",),
    "spatial": ("direction", "slope_dist", "zenith"),
}
SD = {"direction": MGON, "zenith": MGON, "distance": 0.001, "slope_dist": 0.001, "dh": 0.001}
PAIRS = np.array([(a, b) for a, b in itertools.product(range(4), range(8)) if a != b]).T


def measure(places, kinds, rng=None, noise=1.0, pairs=PAIRS):
    """In radians. Every pillar sights every other point."""
    east, north, up = (places[pairs[1]] - places[pairs[0]]).T
    level = np.hypot(east, north)
    true = {
        "direction": np.arctan2(east, north) + pairs[0],
        "distance": level,
        "slope_dist": np.hypot(level, up),
        "zenith": np.arctan2(level, up),
        "dh": up,
    }
    values = {k: true[k] + (rng.normal(0, noise * SD[k], len(up)) if rng else 0) for k in kinds}
    return {k: v % (2 * np.pi) if k == "direction" else v for k, v in values.items()}


def compare(kind, rng, shift=0.0, noise=1.0, reference=(), **settings):
    books = tuple(
        Observations.of(*NAMES[PAIRS], **measure(places, KINDS[kind], rng, noise))
        for places in (PLACES, PLACES + shift)
    )
    east, north, height = PLACES.T
    points = Points.of(NAMES, east=east, north=north, height=height, role=Role.DATUM)
    model = Settings(sd_distance=0.001, sd_ppm=0, reduction=Reduction.NONE, **settings)
    return compare_epochs(points, books, Plane(), model, list(reference), False, Progress())
