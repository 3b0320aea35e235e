"""Parcel areas beside QGIS's own geometry attributes, and a large sheet index."""

import numpy as np
from measure import peak_megabytes, run, seconds

PARCELS = 100_000


def parcel_layer(count: int) -> object:
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    from trigpoint.layers import shapes

    turns = np.arange(9) % 8 * np.pi / 4
    radii = np.random.default_rng(0).uniform(10, 19, (count, 8))[:, np.arange(9) % 8]
    row, column = np.divmod(np.arange(count), 300)
    rings = (4_468_000 + 40 * column + 1j * (5_333_000 + 40 * row))[:, None]
    rings = rings + radii * np.exp(1j * turns)
    layer, features = QgsVectorLayer("Polygon?crs=EPSG:31468", "parcels", "memory"), []
    for wkb in shapes.polygons(np.stack([rings.real, rings.imag], axis=-1)).wkb:
        geometry, feature = QgsGeometry(), QgsFeature()
        geometry.fromWkb(wkb)
        feature.setGeometry(geometry)
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    return layer


def main() -> None:
    sheets = {"EXTENT": "0,320000,0,150000", "OUTPUT": "memory:"}
    run("trigpoint:sheetindex", {**sheets, "EXTENT": "0,1,0,1"})
    parcels = {"INPUT": parcel_layer(PARCELS), "OUTPUT": "memory:"}
    plan = {**parcels, "SIDES": "memory:", "CORNERS": "memory:"}
    for title, name, parameters in (
        (f"{PARCELS:,} parcels of 8 corners", "trigpoint:parcelareas", parcels),
        ("  QGIS, ellipsoidal", "qgis:exportaddgeometrycolumns", {**parcels, "CALC_METHOD": 2}),
        ("  with sides and corners", "trigpoint:parcelareas", plan),
        ("100,000 sheets", "trigpoint:sheetindex", sheets),
    ):
        taken = seconds(lambda name=name, parameters=parameters: run(name, parameters))
        print(f"{title:32} {taken:6.1f} s, peak so far {peak_megabytes():5.0f} MB")


if __name__ == "__main__":
    main()
