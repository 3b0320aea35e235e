"""A comparison as columns in the user's units, which the layers and the report both show."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Bools, Floats, texts
from ..geodesy.deformation.comparison import Comparison
from ..geodesy.ellipses import Ellipses
from ..geodesy.network.precision import Covariances
from .columns import Table, precision_columns
from .findings import finding_table


def displacement_table(comparison: Comparison) -> Table:
    """Positions are the old ones, and the precision is that of the displacement."""
    points, testing, shifts = comparison.points, comparison.testing, comparison.stable.shifts
    plane, unit = comparison.old.network.plane, comparison.old.network.unit
    shared = np.where(comparison.shared, 1.0, np.nan)
    east, north, up = (shifts.value * shared).T
    q = shifts.cofactors * testing.variance * shared[:, :, None]
    covariances = Covariances(q[:, 0, 0], q[:, 1, 1], q[:, 0, 1], q[:, 2, 2])
    precision, factor = precision_columns(covariances, plane, unit), comparison.confidence_factor
    place = points.coordinates()
    place = np.where(np.isnan(place), comparison.new.coordinates[: len(points)], place)
    for epoch in (comparison.old, comparison.new):
        points = points.with_codes_of(epoch.network.book)
    verdicts = comparison.verdicts
    return {
        "id": points.id,
        "east": place[:, 0],
        "north": place[:, 1],
        "height": place[:, 2],
        "status": comparison.status,
        "d_east": east,
        "d_north": north,
        "d_height": up,
        "offset": np.hypot(east, north),
        "bearing": plane.bearing(east, north) / unit.radians,
        **precision,
        "conf_major": precision["semi_major"] * factor,
        "conf_minor": precision["semi_minor"] * factor,
        "conf_hgt": precision["sd_height"] * factor,
        "test": shifts.test(testing),
        "limit": testing.point_limits(shifts.rank),
        "in_datum": comparison.stable.members,
        "code": points.code,
        **{name: getattr(verdicts, name) for name in ("checked", "suspect", "reason")},
    }


def findings_of(comparison: Comparison) -> Table:
    """Those of the old epoch, then those of the new. Ranks and misfits count on through both."""
    tables, before = [], {"rank": 0, "misfit": 0}
    for epoch, result in comparison.epochs.items():
        table = finding_table(result.findings, result.network, result.coordinates)
        table.update({name: table[name] + last for name, last in before.items()})
        before = {name: int(table[name].max(initial=0)) for name in before}
        table["text"] = texts(epoch.about(text) for text in table["text"])
        tables.append({**table, "epoch": texts([epoch.value] * len(table["rank"]))})
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


def arrows(table: Table, rows: Bools, scale: float) -> tuple[tuple[Floats, Floats], ...]:
    """The start and the enlarged end. A point with only a height change points up or down."""
    east, north, level = table["east"][rows], table["north"][rows], np.isnan(table["offset"][rows])
    d_east = np.where(level, 0.0, table["d_east"][rows])
    d_north = np.where(level, table["d_height"][rows], table["d_north"][rows])
    return (east, north), (east + scale * d_east, north + scale * d_north)


def confidence_ellipses(table: Table, comparison: Comparison) -> Ellipses:
    q = comparison.stable.shifts.cofactors
    theta = Ellipses.of(q[:, 0, 0], q[:, 1, 1], q[:, 0, 1]).theta
    return Ellipses(table["conf_major"], table["conf_minor"], theta)
