"""Simulated identical points, with the exact conversion straight from PROJ."""

import numpy as np
import pyproj
from running import memory_layer

from trigpoint.geodesy.arrays import texts
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.transformation.fit import Settings, fit_transformation
from trigpoint.geodesy.transformation.identical import Pairs
from trigpoint.geodesy.transformation.transformation import System

# Strinz's own figures: B = 52°07′34.5112″, L = 11°38′07.8117″.
MAGDEBURG = f"+lat_0={52 + 7 / 60 + 34.5112 / 3600} +lon_0={11 + 38 / 60 + 7.8117 / 3600}"
MUEGGELBERG = "+lat_0=52.41864827777778 +lon_0=13.62720366666667"


def exact(z, origin=MAGDEBURG):
    """Soldner to the fourth Gauss-Krüger strip."""
    operation = pyproj.Transformer.from_pipeline(
        f"+proj=pipeline +step +inv +proj=cass {origin} +ellps=bessel "
        "+step +proj=tmerc +lon_0=12 +x_0=4500000 +ellps=bessel"
    )
    return through(operation, z)


def through(operation, z, **options):
    x, y = operation.transform(z.real.tolist(), z.imag.tolist(), **options)
    return np.array(x) + 1j * np.array(y)


def scattered(count, seed=0, half=9000):
    x, y = np.random.default_rng(seed).uniform(-half, half, (2, count))
    return x + 1j * y


def noise(count, sd, seed=0):
    x, y = np.random.default_rng(seed + 1000).normal(0, sd, (2, count))
    return x + 1j * y


def warped(z, size=0.1):
    """An old survey that no polynomial describes."""
    return exact(z) + size * (np.sin(z.real / 2500) + 1j * np.cos(z.imag / 2000 + z.real / 4000))


def fit(source, target, old=None, new=None, progress=None, **settings):
    pairs = Pairs(texts(f"P{i}" for i in range(len(source))), source, target)
    systems = old or System(), new or System()
    return fit_transformation(pairs, *systems, Settings(**settings), progress or Progress())


def table(z, ids=None):
    ids = ids or [f"P{i}" for i in range(len(z))]
    lines = (f"{i},{p.real!r},{p.imag!r}\n" for i, p in zip(ids, np.asarray(z, complex).tolist()))
    return "id,east,north\n" + "".join(lines)


def point_layer(z, crs=None):
    records = [
        {"id": f"P{i}", "geometry": f"Point({p.real!r} {p.imag!r})"}
        for i, p in enumerate(np.asarray(z, complex).tolist())
    ]
    return memory_layer("Point", records, crs)


def positions(rows):
    return np.array([complex(v.x(), v.y()) for row in rows for v in row["geometry"].vertices()])
