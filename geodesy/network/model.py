"""A network as the engine sees it: points, and one array entry per observed value."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..angles import AngleUnit
from ..arrays import Ints
from ..measurements import Kind, Links, Measurements
from ..messages import tr
from ..plane import Plane
from ..settings import Dimension
from ..survey import Observations, Points


@dataclass(frozen=True)
class Network:
    book: Observations
    points: Points
    measurements: Measurements
    plane: Plane
    dimension: Dimension
    unit: AngleUnit
    rises: Links  # rough height differences between points, whatever the dimension
    correlations: Links = field(default_factory=Links)  # between measurements
    marks: Ints = field(
        default_factory=lambda: np.zeros(0, dtype=np.int64)
    )  # points that only carry a bearing

    @property
    def source(self) -> str:
        return self.book.source

    def describe(self, index: int) -> str:
        """One observed value, as a user finds it in the table."""
        values, ids = self.measurements, self.points.id
        kind, station = Kind(values.kind[index]).label, ids[values.station[index]]
        if values.target[index] < 0:
            return tr("{kind} of {point}", kind=kind, point=station)
        ends = [values.backsight[index], values.station[index], values.target[index]]
        sight = "–".join(ids[end] for end in ends if end >= 0)
        entry = values.entry[index]
        if entry >= 0 and self.book.origin[entry]:
            return f"{kind} {sight} ({self.book.place(entry)})"
        return tr("{kind} {sight} (row {row})", kind=kind, sight=sight, row=values.row[index])
