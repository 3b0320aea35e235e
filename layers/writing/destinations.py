"""What a destination parameter asks for, in whichever form QGIS passes it."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
)

from ...geodesy.messages import SurveyError, quoted, tr
from ..qt import is_null
from .containers import CONTAINERS
from .places import Place, place_of

_WITH_TABLES = (*CONTAINERS, ".xlsx", ".ods", ".gdb")
_PROVIDER = re.compile(r"([a-z0-9_]{3,}):(.*)", re.DOTALL)  # longer than a drive letter


class Route(Enum):
    MEMORY = auto()
    FILE = auto()  # a whole file, or a table in one
    FOLDER = auto()
    DIRECT = auto()  # cannot be written aside: a server's table, or a layer to append to


@dataclass(frozen=True)
class Destination:
    name: str  # of the parameter
    route: Route
    text: str  # as the user wrote it
    place: Place | None = None
    # How QGIS is to create and load the result.
    definition: Any = field(default_factory=QgsProcessingOutputLayerDefinition)

    @property
    def path(self) -> str:
        return self.place.path if self.place else ""

    @property
    def table(self) -> str:
        return self.place.table if self.place else ""

    def with_ending(self, ending: str) -> Destination:
        path = os.path.splitext(self.path)[0] + ending
        return replace(self, text=path, place=Place(path))


class CannotWrite(SurveyError):
    def __init__(self, name: str, cause: object) -> None:
        super().__init__(tr("{name} cannot be written: {cause}", name=name, cause=cause))


def read_destination(parameter: Any, value: Any) -> Destination | None:
    """None if the result is not wanted. `value` holds no expression any more."""
    definition = QgsProcessingOutputLayerDefinition()
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        definition, value = value, value.sink.staticValue()
    if is_null(value) or not str(value).strip():
        value = parameter.defaultValue()
    if is_null(value) or not value:
        return None
    temporary = value == QgsProcessing.TEMPORARY_OUTPUT
    text = parameter.generateTemporaryDestination() if temporary else str(value)
    file = Destination(parameter.name(), Route.FILE, text, Place(text), definition)
    if parameter.type() == "sink":
        return _layer_destination(file)
    if parameter.type() == "folderDestination":
        return replace(file, route=Route.FOLDER, place=None)
    if parameter.type() == "rasterDestination" and Place(text).ending not in (".tif", ".tiff"):
        if not temporary:
            raise SurveyError(tr("{name} is a GeoTIFF. Give it the ending .tif.", name=file.name))
        return file.with_ending(".tif")
    return file


def _layer_destination(asked: Destination) -> Destination:
    if asked.text.startswith("memory:"):
        return replace(asked, route=Route.MEMORY, place=None)
    provider, uri = provider_and_uri(asked.text)
    address = QgsDataSourceUri(uri)
    in_file = provider == "ogr" or (
        provider == "spatialite" and Place(address.database()).ending in CONTAINERS
    )
    if not in_file or uri.startswith("/vsi"):
        return replace(asked, route=Route.DIRECT, place=place_of(provider, uri))
    if uri != asked.text and address.database():
        path, table = address.database(), address.table()
    else:
        path, table = _path_and_table(asked.name, uri)
    place = Place(_with_ending(path), table or asked.definition.createOptions.get("layerName", ""))
    if asked.definition.useRemapping():
        text = table_address(place.path, place.table) if place.table else asked.text
        return replace(asked, route=Route.DIRECT, text=text, place=place)
    if place.table and place.ending not in _WITH_TABLES:
        cause = tr("{path} cannot hold named tables. Use a GeoPackage.", path=place.path)
        raise CannotWrite(asked.name, cause)
    return replace(asked, place=place)


def provider_and_uri(text: str) -> tuple[str, str]:
    prefixed, provider, uri = QgsProcessingUtils.decodeProviderKeyAndUri(text)
    if not prefixed:
        match = _PROVIDER.fullmatch(text)
        provider, uri = match.groups() if match else ("ogr", text)
    return "postgres" if provider == "postgis" else provider, uri


def _path_and_table(name: str, text: str) -> tuple[str, str]:
    """Reads `job.gpkg|layername=new`, the form that QGIS shows for a layer."""
    path, bar, option = text.partition("|")
    key, _, table = option.partition("=")
    if bar and (key.lower() != "layername" or not table or "|" in table):
        cause = tr("only |layername=TABLE may follow the path, not {text}.", text=quoted(option))
        raise CannotWrite(name, cause)
    return path, table


def _with_ending(path: str) -> str:
    """The name under which QGIS writes the file."""
    ending = Place(path).ending[1:]
    driver = QgsVectorFileWriter.driverForExtension(ending) if ending else ""
    if not driver:
        return path + ".gpkg"
    if ending == "shp":
        return path[:-3] + ending  # OGR writes it in lower case
    metadata = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, metadata)
    usual = metadata.ext.split()
    if not usual or ending in (*usual, "dbf", "mif"):
        return path
    same_format = QgsVectorFileWriter.driverForExtension(usual[0]) == driver
    return f"{path}.{usual[0]}" if same_format else path


def table_address(path: str, table: str) -> str:
    """As the dialog's “Save to GeoPackage” writes it."""
    uri = QgsDataSourceUri()
    uri.setDatabase(path)
    uri.setDataSource("", table, "geom")
    return f"ogr:{uri.uri()}"
