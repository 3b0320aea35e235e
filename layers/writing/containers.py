"""Replaces tables in a GeoPackage or SQLite file that exists already, and keeps the others.

Such a file is changed where it is, in one transaction, so that it may stay open in QGIS. Only
GDAL touches it: closing it in a second SQLite, or after a plain `open`, drops QGIS's locks.
"""

from __future__ import annotations

import contextlib
import errno
import os
import re
from collections.abc import Callable, Iterator
from typing import Any

from osgeo import gdal, ogr

from ...geodesy.messages import tr
from ..styling import STYLE_NAME
from .staging import followed

CONTAINERS = (".gpkg", ".sqlite")
_SMALLEST = 512  # bytes: one page of SQLite
_BLOCK = 2**16
_FILLER = (
    "WITH RECURSIVE block(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM block WHERE n <= {blocks}) "
    "SELECT zeroblob({size}) FROM block"
)
_STYLES = "layer_styles"
_LISTS_OF_TABLES = {
    "gpkg_contents": "table_name",
    "gpkg_geometry_columns": "table_name",
    "geometry_columns": "f_table_name",
}
_OF_THE_FORMAT = ("gpkg_", "rtree_", "sqlite_")


def is_container(path: str) -> bool:
    """Judged without opening it: one that is locked or damaged must not pass for a mere file."""
    named = path.lower().endswith(CONTAINERS) and os.path.isfile(path)
    return named and os.path.getsize(path) >= _SMALLEST


def own_table(path: str) -> str:
    """The table that a plain path stands for. QGIS names it after the file."""
    stem, ending = os.path.splitext(os.path.basename(followed(path)))
    return (
        re.sub("['#-]", "_", stem.lower()) if ending.lower() == ".sqlite" else stem
    )  # as OGR does


def view_reads(path: str, view: str, table: str) -> bool:
    """Whether `view` is a view, and it or a view below it names `table`."""
    with contextlib.suppress(OSError), _gdal_errors():
        container = _open(path, gdal.OF_READONLY)
        query = "SELECT lower(name || char(10) || sql) FROM sqlite_master WHERE type = 'view'"
        views = dict(text.split("\n", 1) for text in _column(container, query))
        _close(container)
        reached = [view.lower()]
        for name in reached:
            named = (n for n in {*views, table.lower()} - set(reached) if _names(views, name, n))
            reached += list(named)
        return table.lower() in reached[1:]
    return False


def _names(views: dict[str, str], view: str, table: str) -> bool:
    return re.search(rf"(?<!\w){re.escape(table)}(?!\w)", views.get(view, "")) is not None


def check_table(path: str, table: str) -> None:
    """Raises OSError unless the file opens, and `table` is a name that a result may take."""
    with _gdal_errors():
        container = _open(path, gdal.OF_UPDATE)  # one without tables opens in no other way
        name = table.lower()
        other_thing = name in _all_names(container) and _index(container, table) is None
        _close(container)
    if other_thing or name in (_STYLES, "qgis_projects") or name.startswith(_OF_THE_FORMAT):
        cause = tr("the name “{table}” is taken by something that is not a layer", table=table)
        raise OSError(errno.EEXIST, cause)


class Replacement:
    """Nothing shows in the file before `commit`. Every step raises OSError if it fails."""

    def __init__(self, path: str) -> None:
        self.path = path
        with _gdal_errors():
            self._container = _open(path, gdal.OF_UPDATE)

    def copy_tables(self, written: str, check: Callable[[], None]) -> None:
        """All tables of the file `written`, with their styles. `check` raises to cancel."""
        source = None
        try:
            with _gdal_errors():
                self._try_room(2 * os.path.getsize(written))  # the tables, and their journal
                self._begin()
                source = _open(written, gdal.OF_READONLY)
                for name in _tables(source):
                    self._replace(source.GetLayerByName(name), check)
                    self._replace_style(name, source.GetLayerByName(_STYLES))
        finally:
            _close(source)
            del source  # a traceback would keep the file open

    def holds_one_table(self) -> bool:
        with _gdal_errors():
            names = {name.lower() for name in _tables(self._container)}
            if self._container.GetDriver().ShortName == "GPKG":  # rasters count too
                names |= _column(self._container, "SELECT lower(table_name) FROM gpkg_contents")
        return len(names - {_STYLES}) == 1

    def commit(self) -> None:
        with _gdal_errors():
            _done(self._container.CommitTransaction())
        self._release()

    def roll_back(self) -> None:
        if self._container is None:
            return
        # GDAL puts work off until the next query, and must not do it on the tables that come back.
        self._query()
        with contextlib.suppress(OSError), _gdal_errors():
            self._container.RollbackTransaction()
        self._query()  # after a failed write, SQLite plays its journal back only when it next reads
        self._release()

    def _query(self) -> None:
        with contextlib.suppress(OSError), _gdal_errors():
            _all_names(self._container)

    def _release(self) -> None:
        with contextlib.suppress(OSError), _gdal_errors():
            container, self._container = self._container, None
            _close(container)
            del container

    def _begin(self, cached_pages: int = 500) -> None:
        """Takes the lock at once. At the commit, another file may have been committed already."""
        _run(self._container, f"PRAGMA cache_size = {cached_pages}")
        _done(self._container.StartTransaction())
        _run(self._container, "END")
        _run(self._container, "BEGIN EXCLUSIVE")

    def _try_room(self, size: int) -> None:
        """On a full disk SQLite rolls back by itself, and GDAL, unaware, would then write the new
        table's extent and count onto the old one. So a filler meets the full disk first.
        """
        self._begin(cached_pages=10)  # so that it does reach the disk
        filler = _FILLER.format(blocks=size // _BLOCK, size=_BLOCK)
        _run(self._container, f"CREATE TABLE trigpoint_filler AS {filler}")
        _done(self._container.RollbackTransaction())

    def _replace(self, table: Any, check: Callable[[], None]) -> None:
        places = self._places_in_lists(table.GetName())
        if (old := _index(self._container, table.GetName())) is not None:
            _done(self._container.DeleteLayer(old))
        new = self._create_like(table)
        row = ogr.Feature(new.GetLayerDefn())
        same_order = list(range(new.GetLayerDefn().GetFieldCount()))
        for count, feature in enumerate(table):
            if count % 2000 == 0:
                check()
            row.SetFromWithMap(feature, False, same_order)
            row.SetFID(feature.GetFID())
            _done(new.CreateFeature(row))
        _done(new.SyncToDisk())
        for statement in places:
            _run(self._container, statement)

    def _places_in_lists(self, table: str) -> list[str]:
        """SQL that gives a table its present place back. A plain path opens the first table."""
        statements = []
        for name in _all_names(self._container) & _LISTS_OF_TABLES.keys():
            entry = _is_table(_LISTS_OF_TABLES[name], table)
            query = f"SELECT '' || rowid FROM {name} WHERE {entry}"  # nosec B608
            for row in _column(self._container, query):
                back = f"UPDATE OR IGNORE {name} SET rowid = {row} WHERE {entry}"  # nosec B608
                statements.append(back)
        return statements

    def _replace_style(self, table: str, styles: Any) -> None:
        """Styles that the user saved for the table stay, but ours becomes the default."""
        of_table = _is_table("f_table_name", table)
        new = [row for row in styles or () if row["f_table_name"] == table]
        if _index(self._container, _STYLES) is not None:
            ours = f"{of_table} AND styleName = '{STYLE_NAME}'"
            _run(self._container, f"DELETE FROM {_STYLES} WHERE {ours}")  # nosec B608
            if new:
                demote = f"UPDATE {_STYLES} SET useAsDefault = 0 WHERE {of_table}"  # nosec B608
                _run(self._container, demote)
        elif new:
            self._create_like(styles)
        for style in new:
            stored = self._container.GetLayerByName(_STYLES)
            row = ogr.Feature(stored.GetLayerDefn())
            row.SetFrom(style)
            _done(stored.CreateFeature(row))

    def _create_like(self, table: Any) -> Any:
        options = [f"FID={table.GetFIDColumn()}"]
        if table.GetGeometryColumn():
            options.append(f"GEOMETRY_NAME={table.GetGeometryColumn()}")
        if self._container.GetDriver().ShortName == "SQLite":
            options.append("LAUNDER=NO")
        new = self._container.CreateLayer(
            table.GetName(), table.GetSpatialRef(), table.GetGeomType(), options
        )
        _done(new is None)
        for field in table.schema:
            _done(new.CreateField(field))
        return new


def _open(path: str, mode: int) -> Any:
    container = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR | mode)
    _done(container is None)
    return container


def _close(container: Any) -> None:
    """Before GDAL 3.8, a file closes with its last reference. Later ones must be told."""
    if hasattr(container, "Close"):
        container.Close()


def _tables(container: Any) -> list[str]:
    layers = map(container.GetLayer, range(container.GetLayerCount()))
    return [layer.GetName() for layer in layers if layer.GetName() != _STYLES]


def _index(container: Any, table: str) -> int | None:
    names = [container.GetLayer(i).GetName().lower() for i in range(container.GetLayerCount())]
    return names.index(table.lower()) if table.lower() in names else None


def _is_table(column: str, table: str) -> str:
    """GDAL binds no parameters. This is the one way by which a user's name gets into SQL."""
    return "lower({}) = lower('{}')".format(column, table.replace("'", "''"))


def _all_names(container: Any) -> set[str]:
    return _column(container, "SELECT lower(name) FROM sqlite_master")


def _column(container: Any, query: str) -> set[str]:
    rows = container.ExecuteSQL(query)
    _done(rows is None)
    try:
        return {row.GetField(0) for row in rows}
    finally:
        container.ReleaseResultSet(rows)


def _run(container: Any, statement: str) -> None:
    gdal.ErrorReset()
    rows = container.ExecuteSQL(statement)
    if rows is not None:
        container.ReleaseResultSet(rows)
    _done(gdal.GetLastErrorType() >= gdal.CE_Failure)


def _done(failure: object) -> None:
    if failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


@contextlib.contextmanager
def _gdal_errors() -> Iterator[None]:
    """GDAL raises or returns a code, as the last plugin has set it. Both become OSError."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    except RuntimeError as error:
        cause = str(error).rpartition("failed: ")[2]  # without the SQL that failed
        if "locked" in cause:
            cause = tr("it is locked. Save the edits of its layers, or close the other program.")
        raise OSError(errno.EIO, cause) from error
    finally:
        gdal.PopErrorHandler()
