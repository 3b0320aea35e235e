"""Where inputs and results live, and whether two of them are the same thing under two names."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessingUtils, QgsProviderRegistry

_RASTERS = (".tif", ".tiff")


@dataclass(frozen=True)
class Place:
    """A file, a table in a file, or a table on a database server."""

    path: str = ""
    table: str = ""  # blank: the whole file
    server: str = ""  # the connection, if there is no file

    def __str__(self) -> str:
        return ", ".join(filter(None, [self.path, self.table]))

    @property
    def ending(self) -> str:
        return os.path.splitext(self.path)[1].lower()

    @property
    def sidecars(self) -> list[str]:
        """The files that belong to one of this format, whether they exist or not."""
        provider = "gdal" if self.ending in _RASTERS else "ogr"
        metadata = QgsProviderRegistry.instance().providerMetadata(provider)
        found = list(metadata.sidecarFilesForUri(self.path))
        stem, ending = os.path.splitext(self.path)
        if self.ending == ".dbf":
            found.append(stem + ".cpg")
        if ending.isupper():  # as DOS programs wrote them
            found += [stem + name[len(stem) :].upper() for name in found]
        return found

    def overwrites(self, other: Place) -> bool:
        """Whether writing here would change `other`."""
        same_table = self.table.lower() == other.table.lower()  # GeoPackages ignore case
        if self.server or other.server:
            return self.server == other.server and same_table
        if identity(self.path) == identity(other.path):
            return same_table or "" in (self.table, other.table)
        mine, theirs = (set(map(identity, place.sidecars)) for place in (self, other))
        return identity(other.path) in mine or identity(self.path) in theirs

    def shares_sidecar_with(self, source: Place) -> bool:
        """Whether a new file here would take over the CRS or the style of the input `source`."""
        if self.server or source.server or os.path.exists(self.path):
            return False
        stem = os.path.splitext(source.path)[0]
        theirs = [*source.sidecars, stem + ".prj", stem + ".qml"]
        mine = [*self.sidecars, *filter(None, [style_file(self.path)])]
        return not set(map(identity, mine)).isdisjoint(
            map(identity, filter(os.path.exists, theirs))
        )


def identity(path: str) -> Hashable:
    """Equal for all names of one file: links, relative paths and, where ignored, letter case."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return os.path.abspath(path) if "\0" in path else os.path.realpath(path).casefold()
    if status.st_ino == 0:  # some network drives number no files
        return os.path.normcase(os.path.realpath(path))
    return status.st_dev, status.st_ino


def style_file(path: str) -> str:
    """Where the style of a result goes, for the formats that get one beside them."""
    stem, ending = os.path.splitext(path)
    return stem + ".qml" if ending.lower() in (".shp", *_RASTERS) else ""


def place_of(provider: str, uri: str) -> Place | None:
    """None for a layer in memory or behind a web service."""
    parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
    if parts.get("path"):
        return Place(parts["path"], parts.get("layerName") or "")
    address = QgsDataSourceUri(uri)
    if not address.table():
        return None
    server = f"{provider} {address.service()} {address.host()} {address.database()}"
    return Place(table=f"{address.schema() or 'public'}.{address.table()}", server=server)


def input_places(value: Any, context: Any) -> Iterator[Place]:
    """All that the value of an input parameter may draw on."""
    for attribute in ("source", "sink"):  # a definition of a source, or of an earlier result
        if hasattr(getattr(value, attribute, None), "staticValue"):
            value = getattr(value, attribute).staticValue()
    if isinstance(value, (list, tuple)):
        for item in value:
            yield from input_places(item, context)
    elif hasattr(value, "providerType"):
        yield from _layer_places(value, context)
    elif isinstance(value, (str, os.PathLike)) and (text := os.fspath(value)):
        layer = QgsProcessingUtils.mapLayerFromString(text, context, False)
        if layer is not None:
            yield from _layer_places(layer, context)
        prefixed, provider, uri = QgsProcessingUtils.decodeProviderKeyAndUri(text)
        place = place_of(provider, uri) if prefixed else place_of("ogr", text)
        if place and (place.server or os.path.exists(place.path)):
            yield from _with_sources(place)


def _layer_places(layer: Any, context: Any) -> Iterator[Place]:
    """Its own, and those of the layers that are joined to it or that its query reads."""
    ids = [dependency.layerId() for dependency in layer.dependencies()]
    ids += [join.joinLayerId() for join in getattr(layer, "vectorJoins", list)()]
    others = [QgsProcessingUtils.mapLayerFromString(id_, context, False) for id_ in ids]
    for part in [layer, *others]:
        if part is not None and (place := place_of(part.providerType(), part.source())):
            yield from _with_sources(place)


def _with_sources(place: Place) -> Iterator[Place]:
    """A VRT file reads others."""
    yield place
    if place.ending == ".vrt":
        with contextlib.suppress(RuntimeError):
            dataset = gdal.OpenEx(place.path)
            yield from map(Place, (dataset and dataset.GetFileList()) or ())
