"""100,000 intersected points, against merely reading the rows and writing the features.

The yardstick is a plain PyQGIS script: it walks the features of the same table and writes as many
points, with as many fields, to the same kind of destination. The aim is at most three times that.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from measure import peak_megabytes, run, seconds

AIM = 3.0
TOWERS = np.array([-3000 - 2000j, 5000 - 2500j, 5200 + 4800j, -2600 + 5100j, 900 + 7000j])
STATIONS = np.array([-300 - 200j, 2300 - 250j, 1000 + 2400j])
ORIGIN = 5_480_000 + 461_000j  # north + i·east


def write_tables(folder: Path, count: int, rays: int) -> np.ndarray:
    """Three unknown stations, each resected from five towers. Returns the true targets."""
    random = np.random.default_rng(1)
    targets = random.uniform(0, 2000, count) + 1j * random.uniform(0, 2000, count)
    known = [f"T{i},{z.imag},{z.real}" for i, z in enumerate(TOWERS + ORIGIN)]
    (folder / "points.csv").write_text("\n".join(["id,east,north", *known]))
    names = [f"T{i}" for i in range(len(TOWERS))] + [f"P{i}" for i in range(count)]
    rows = ["station,target,direction"]
    for k, station in enumerate(STATIONS[:rays]):
        gon = np.angle(np.r_[TOWERS, targets] - station) * 200 / np.pi
        gon = (gon + 77 * k + random.normal(0, 0.001, len(gon))) % 400
        rows += [f"S{k},{name},{value:.5f}" for name, value in zip(names, gon.tolist())]
    (folder / "observations.csv").write_text("\n".join(rows))
    return targets + ORIGIN


def read_and_write(table: Path, like: object, destination: str) -> None:
    from qgis.core import (
        QgsFeature,
        QgsGeometry,
        QgsPointXY,
        QgsProcessingContext,
        QgsProcessingUtils,
        QgsVectorLayer,
    )

    for feature in QgsVectorLayer(str(table), "", "ogr").getFeatures():
        feature.attributes()
    context, values = QgsProcessingContext(), next(like.getFeatures()).attributes()
    sink, _ = QgsProcessingUtils.createFeatureSink(
        destination, context, like.fields(), like.wkbType(), like.crs()
    )
    feature = QgsFeature()
    values = [value if isinstance(value, (str, int, float)) else None for value in values]
    for i in range(like.featureCount()):
        feature.setAttributes(values)
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(i, i)))
        sink.addFeature(feature)


def measure(count: int, rays: int, crs: str) -> float:
    with tempfile.TemporaryDirectory() as name:
        folder, results = Path(name), {}
        truth = write_tables(folder, count, rays)
        table = folder / "observations.csv"
        inputs = {"POINTS": str(folder / "points.csv"), "OBSERVATIONS": str(table), "CRS": crs}

        def intersect() -> None:
            results.update(run("trigpoint:intersection", {**inputs, "OUTPUT": "memory:"}))

        ours = seconds(intersect, 2)
        plain = seconds(lambda: read_and_write(table, results["OUTPUT"], "memory:"), 2)
    found = [f for f in results["OUTPUT"].getFeatures() if f["id"].startswith("P")]
    errors = [abs(f["north"] + 1j * f["east"] - truth[int(f["id"][1:])]) for f in found]
    print(
        f"intersection, {len(found):,} points from {rays} rays, {crs or 'local'}: {ours:.2f} s, "
        f"reading and writing {plain:.2f} s, ratio {ours / plain:.2f} (aim {AIM:g}); "
        f"median error {np.median(errors) * 1000:.0f} mm, peak {peak_megabytes():.0f} MB"
    )
    if len(found) != count:
        sys.exit("Points are missing.")
    return ours / plain


if __name__ == "__main__":
    size = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
    ratios = [measure(size, 2, ""), measure(size, 3, ""), measure(size, 3, "EPSG:25832")]
    sys.exit(max(ratios) > AIM and "The aim is missed.")
