"""Destinations that cannot be written aside: a server's table, or a layer to append to.

The result waits in memory, and is written when all the others are complete.
"""

from __future__ import annotations

import uuid
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsFeatureSink,
    QgsProcessingException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)
from qgis.PyQt import sip

from .destinations import CannotWrite, Destination, provider_and_uri

_REFUSALS = (QgsException, QgsProcessingException, QgsProviderConnectionException)

# Makes the sink for fields, a geometry type and a CRS, and gives its address too.
OpenSink = Callable[[Any, Any, Any], tuple[Any, str]]


class DirectWrite:
    """A server's old table is renamed meanwhile, so that it can come back."""

    def __init__(self, destination: Destination, waiting: Any, open_sink: OpenSink) -> None:
        self.destination, self._waiting, self._open_sink = destination, waiting, open_sink
        self._server: Any = None
        self._schema = self._table = self._old = ""

    def write(self) -> str:
        """Returns the result's address."""
        name, layer = self.destination.name, self._waiting
        try:
            self._set_old_table_aside()
            sink, address = self._open_sink(layer.fields(), layer.wkbType(), layer.crs())
        except _REFUSALS as error:
            raise CannotWrite(name, error) from error
        try:
            fast = QgsFeatureSink.Flag.FastInsert
            if not (sink.addFeatures(layer.getFeatures(), fast) and sink.flushBuffer()):
                raise CannotWrite(name, sink.lastError())
        finally:
            sip.delete(sink)
        return str(address)

    def drop_old_table(self) -> None:
        """Fails if a view still needs it."""
        if self._old:
            try:
                self._server.dropVectorTable(self._schema, self._old)
            except _REFUSALS as error:
                raise CannotWrite(self.destination.name, error) from error
        self._server, self._old = None, ""

    def undo(self) -> list[str]:
        """Returns the name under which the old table stays, if it cannot get its own back."""
        server, old = self._server, self._old
        self._server, self._old = None, ""  # a second call must not drop the table that came back
        try:
            if server is not None and server.tableExists(self._schema, self._table):
                server.dropVectorTable(self._schema, self._table)
            if old:
                server.renameVectorTable(self._schema, old, self._table)
        except _REFUSALS:
            return [old] if old else []
        return []

    def _set_old_table_aside(self) -> None:
        place = self.destination.place
        if place is None or not place.server or self.destination.definition.useRemapping():
            return
        provider, uri = provider_and_uri(self.destination.text)
        address = QgsDataSourceUri(uri)
        metadata = QgsProviderRegistry.instance().providerMetadata(provider)
        if metadata is None:
            return
        server = metadata.createConnection(uri, {})
        self._schema, self._table = place.table.partition(".")[0], address.table()
        if server.tableExists(self._schema, self._table):
            if not server.capabilities() & server.Capability.RenameVectorTable:
                return
            old = f"trigpoint_old_{uuid.uuid4().hex[:8]}"
            server.renameVectorTable(self._schema, self._table, old)
            self._old = old
        self._server = server
