"""Applying a transformation to a million vertices against QGIS's reprojection, and a large fit.

Each case runs in a process of its own, so that its peak memory is its own.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from measure import peak_megabytes, run, seconds

SIDE = 18_000.0
ORIGIN = 4_466_000 + 5_768_000j  # in EPSG:31468
# Features, vertices in each, and whether input and output stay in memory. In memory the ratio is
# the harder one, since no writing of a file is shared. From file to file shows the memory needed.
LAYERS = {
    "parcels, file to file": (100_000, 10, False),
    "more parcels, file to file": (300_000, 10, False),
    "parcels, in memory": (100_000, 10, True),
    "long lines, in memory": (1_000, 1_000, True),
    "points, in memory": (1_000_000, 1, True),
}


def scattered(count: int, seed: int) -> np.ndarray:
    east, north = np.random.default_rng(seed).uniform(0, SIDE, (2, count))
    return ORIGIN + east + 1j * north


def fit(folder: Path, count: int) -> float:
    """Decimetres of distortion, a centimetre of noise, and one wrong point in a hundred."""
    old = scattered(count, 1)
    new = (old - ORIGIN) * np.exp(0.04j) + 671_000 + 5_769_000j
    new += 0.1 * (np.sin(old.real / 1500) + 1j * np.cos(old.imag / 1200))
    new += np.random.default_rng(2).normal(0, 0.01, (count, 2)) @ [1, 1j]
    new[::100] += 0.3
    for name, z in (("old", old), ("new", new)):
        rows = (f"{i},{p.real:.3f},{p.imag:.3f}\n" for i, p in enumerate(z))
        (folder / f"{name}.csv").write_text("id,east,north\n" + "".join(rows))
    parameters = {
        "SOURCE": str(folder / "old.csv"),
        "TARGET": str(folder / "new.csv"),
        "OUTLIERS": 1,
        "TRANSFORMATION": str(folder / f"{count}.json"),
        "REPORT": str(folder / "report.html"),
    }
    return seconds(lambda: run("trigpoint:fittransformation", parameters))


def write_layer(path: Path, features: int, vertices: int) -> None:
    from osgeo import ogr, osr

    crs = osr.SpatialReference()
    crs.ImportFromEPSG(31468)
    kind = {1: ogr.wkbPoint, 10: ogr.wkbPolygon}.get(vertices, ogr.wkbLineString)
    counts = {1: [], 10: [1, vertices]}.get(vertices, [vertices])
    head = b"\x01" + np.array([kind, *counts], "<u4").tobytes()
    outline = 2.0 * vertices * np.exp(2j * np.pi * np.linspace(0, 1, vertices))
    outline[-1] = outline[0]
    container = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = container.CreateLayer("old", crs, kind, ["SPATIAL_INDEX=NO"])
    layer.CreateField(ogr.FieldDefn("id", ogr.OFTString))
    layer.StartTransaction()
    for i, centre in enumerate(scattered(features, 3)):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(0, str(i))
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(head + (centre + outline).tobytes()))
        layer.CreateFeature(feature)
    layer.CommitTransaction()


def case(folder: Path, work: str, name: str) -> float:
    if work == "fit":
        return fit(folder, int(name))
    output = folder / "new.gpkg"
    output.unlink(missing_ok=True)
    parameters = {"INPUT": str(folder / f"{name}.gpkg"), "OUTPUT": str(output)}
    if LAYERS[name][2]:
        from qgis.core import QgsFeatureRequest, QgsVectorLayer

        file = QgsVectorLayer(parameters["INPUT"])
        parameters = {"INPUT": file.materialize(QgsFeatureRequest()), "OUTPUT": "memory:"}
    if work == "reproject":
        parameters["TARGET_CRS"] = "EPSG:25832"
        return seconds(lambda: run("native:reprojectlayer", parameters))
    parameters["TRANSFORMATION"] = str(folder / "500.json")
    return seconds(lambda: run("trigpoint:applytransformation", parameters))


def measured(folder: str, work: str, name: str) -> tuple[float, float]:
    command = [sys.executable, __file__, folder, work, name]
    words = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    return float(words[-2]), float(words[-1])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for count in ("500", "5000"):
            time, memory = measured(folder, "fit", count)
            print(f"fittransformation, {count} identical points: {time:.1f} s, {memory:.0f} MB")
        for name, (features, vertices, _) in LAYERS.items():
            write_layer(Path(folder, f"{name}.gpkg"), features, vertices)
            (ours, memory), (native, native_memory) = (
                measured(folder, work, name) for work in ("apply", "reproject")
            )
            print(
                f"applytransformation, {name}, {features * vertices:,} vertices: {ours:.1f} s, "
                f"{memory:.0f} MB; native:reprojectlayer {native:.1f} s, {native_memory:.0f} MB; "
                f"{ours / native:.1f} times"
            )


if __name__ == "__main__":
    if len(sys.argv) == 1:
        main()
    else:
        import trigpoint

        trigpoint.start()
        print(case(Path(sys.argv[1]), *sys.argv[2:]), peak_megabytes())
