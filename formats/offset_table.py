"""The table of an orthogonal survey."""

from __future__ import annotations

import numpy as np

from ..geodesy.messages import SurveyError, tr
from ..geodesy.orthogonal.book import OffsetBook
from .columns import OBSERVATION_COLUMNS, Aliases
from .rows import DITTO, carried_down, note_switched_off, read_use
from .table import Columns

OFFSET_COLUMNS: Aliases = {
    "start": "line_start anfang anfangspunkt linienanfang from von station standpunkt",
    "end": "line_end ende endpunkt linienende to nach bis backsight",
    "point": "id point_id punkt punktnummer punktnr pkt target zielpunkt name",
    "abscissa": "abszisse abscisse chainage along fußpunkt fußpunktmaß",
    "offset": "ordinate across lot abstand",
    "side": "seite",
    "length": "line_length länge linienlänge endmaß",
    "distance": "dist strecke spannmaß",
    "use": OBSERVATION_COLUMNS["use"],
    "code": OBSERVATION_COLUMNS["code"],
}
_SIDES = {"left": -1, "l": -1, "links": -1, "right": 1, "r": 1, "rechts": 1}


def read_offsets(columns: Columns) -> OffsetBook:
    """A row with neither a start nor an end belongs to the line above it."""
    columns.require("start", "end")
    columns.require_rows()
    start, end, point = (columns.ids(name) for name in ("start", "end", "point"))
    opens = np.array([a not in DITTO or b not in DITTO for a, b in zip(start, end)])
    start, end = carried_down(start, opens), carried_down(end, opens)
    use = read_use(columns)
    for name, ids in (("start", start), ("end", end)):
        columns.refuse(use & (ids == ""), name, tr("is blank, and a line needs both its ends"))
    columns.refuse(use & (start == end), "end", tr("is also the start of the line"))

    abscissa, offset, length, distance = (
        columns.lengths(name) for name in ("abscissa", "offset", "length", "distance")
    )
    side = columns.choices("side", _SIDES, 0)
    columns.refuse(use & (side > 0) & (offset < 0), "offset", tr("is negative, but marked right"))
    offset = np.where(side < 0, -np.abs(offset), offset)
    for name, wrong, cause in (
        ("point", (point == "") & ~np.isnan(abscissa), tr("is blank in a row with values")),
        ("abscissa", np.isnan(abscissa) & ~np.isnan(offset), tr("is blank, but has an offset")),
        ("length", length <= 0, tr("must be a length above zero")),
        ("distance", distance <= 0, tr("must be a length above zero")),
        (
            "distance",
            ~np.isnan(distance) & ((point != "") | ~np.isnan(length)),
            tr("needs a row of its own, with the two points as start and end"),
        ),
    ):
        columns.refuse(use & wrong, name, cause)
    length = np.where(np.isnan(length), distance, length)
    if "offset" not in columns and not np.isnan(abscissa).all():
        columns.progress.warn(
            tr(
                "{source} has no column offset, so every point is taken to lie on its line.",
                source=columns.table.name,
            )
        )
    if not (use & ((point != "") | ~np.isnan(length))).any():
        columns.require("point")
        raise SurveyError(tr("{source} has no point or length in use.", source=columns.table.name))
    note_switched_off(columns, use)
    values = {"abscissa": abscissa, "offset": offset, "length": length, "code": columns.ids("code")}
    columns.log()
    return OffsetBook.of(
        start, end, columns.table.name, row=columns.table.row, point=point, use=use, **values
    )
