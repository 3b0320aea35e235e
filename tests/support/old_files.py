"""Files that a user had before a run, and how to tell that they are unchanged."""

import hashlib
import os
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsDataSourceUri


def fingerprint(folder):
    """Every file and folder below `folder`, hidden ones too."""
    return {
        str(path.relative_to(folder)): path.is_file() and hashlib.sha256(path.read_bytes()).digest()
        for path in Path(folder).rglob("*")
    }


def table_in(path, table):
    """The destination that the dialog's “Save to GeoPackage” gives."""
    uri = QgsDataSourceUri()
    uri.setDatabase(str(path))
    uri.setDataSource("", table, "geom")
    return f"ogr:{uri.uri()}"


def geopackage(path, *tables, driver="GPKG"):
    """Each table has one point, whose `owner` is the table's name."""
    container = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    for name in tables:
        layer = container.CreateLayer(name, geom_type=ogr.wkbPoint)
        layer.CreateField(ogr.FieldDefn("owner", ogr.OFTString))
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["owner"] = name
        feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 2)"))
        layer.CreateFeature(feature)
    return str(path)


def add_table(path, table, source):
    """Copies the table file `source` into the GeoPackage at `path`."""
    mode = "update" if os.path.exists(path) else None
    assert gdal.VectorTranslate(str(path), source, format="GPKG", accessMode=mode, layerName=table)
    return f"{path}|layername={table}"


def contents(path):
    """The rows of each table, as GDAL reads them afresh."""
    container = ogr.Open(str(path))
    return {layer.GetName(): [row.items() for row in layer] for layer in container}


def open_files():
    links = Path("/proc/self/fd").iterdir()
    return {os.path.realpath(link) for link in links}


def rename_as_windows_does(monkeypatch):
    """Windows refuses to rename a file that is open, or to rename another onto it."""
    replace = os.replace

    def strict(source, target):
        if {os.path.realpath(source), os.path.realpath(target)} & open_files():
            error = PermissionError(13, "The process cannot access the file", source)
            error.winerror = 32
            raise error
        replace(source, target)

    monkeypatch.setattr(os, "replace", strict)
