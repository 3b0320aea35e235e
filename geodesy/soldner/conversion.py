"""Chooses PROJ's operation between a Soldner system and another CRS, and says how good it is."""

from __future__ import annotations

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyproj
from pyproj.transformer import AreaOfInterest, TransformerGroup

from ..messages import SurveyError, listing, tr
from ..plane import prime_meridian, project, to_degrees
from ..progress import Progress
from ..transformation.positions import Positions, lattice
from .systems import SoldnerSystem


@dataclass(frozen=True)
class Conversion:
    """One operation for a whole layer: a change of operation midway would tear parcels apart."""

    operation: pyproj.Transformer  # from the Soldner system

    @property
    def accuracy(self) -> float | None:
        """In metres, as stated for the datum shift: 0 if none is needed, None if unknown."""
        stated, steps = self.operation.accuracy, self.operation.operations
        if steps and all(step.type_name == "Conversion" for step in steps):
            return 0.0  # PROJ 9.9 calls it unknown when only a projection is undone
        return None if stated is None or stated < 0 or self.ballpark else float(stated)

    @property
    def ballpark(self) -> bool:
        return "ballpark" in self.operation.description.lower()

    def forward(self, z: Positions) -> Positions:
        return project(self.operation, z)

    def inverse(self, w: Positions) -> Positions:
        return project(self.operation, w, inverse=True)


def choose_conversion(
    system: SoldnerSystem,
    other: pyproj.CRS,
    extent: tuple[complex, complex] | None,
    inverse: bool,
    progress: Progress,
) -> Conversion:
    """The best operation that works all over `extent`, which is in the input's coordinates."""
    anywhere = _operations(system.crs, other, None)
    if not anywhere.transformers:
        raise SurveyError(
            tr("PROJ knows no way from {old} to {new}.", old=system.crs.name, new=other.name)
        )
    low, high = (complex(*corner) for corner in system.zone())
    probes = np.array([(low + high) / 2])
    if extent is not None:
        data = lattice(*extent, 3, 3).ravel()
        data = project(anywhere.transformers[-1], data, True) if inverse else data
        probes = data if np.isfinite(data).all() else probes
    in_zone = np.clip(probes.real, low.real, high.real) + 1j * np.clip(
        probes.imag, low.imag, high.imag
    )
    degrees = project(to_degrees(system.crs), in_zone) + prime_meridian(system.crs)
    area = AreaOfInterest(
        *(float(f(part)) for f in (min, max) for part in (degrees.real, degrees.imag))
    )
    here = _operations(system.crs, other, area)
    every = [Conversion(operation) for operation in (*here.transformers, *anywhere.transformers)]
    chosen = min(
        every,
        key=lambda c: (
            c.ballpark,
            not np.isfinite(c.forward(in_zone)).all(),
            not np.isfinite(c.forward(probes)).all(),
        ),
    )
    _explain(chosen, inverse, degrees, progress)
    grids = [g.short_name for o in here.unavailable_operations for g in o.grids if not g.available]
    if not here.best_available and grids:
        progress.warn(
            tr(
                "A better datum shift needs a grid that is not installed: {grids}.",
                grids=listing(dict.fromkeys(grids), 3),
            )
        )
    return chosen


def _operations(old: pyproj.CRS, new: pyproj.CRS, area: Any) -> TransformerGroup:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a missing grid, which the log names
        return TransformerGroup(old, new, always_xy=True, area_of_interest=area)


def _explain(conversion: Conversion, inverse: bool, degrees: Positions, progress: Progress) -> None:
    operation, accuracy = conversion.operation, conversion.accuracy
    pipeline = " ".join(f"+{word}" for word in operation.definition.split())
    progress.note(tr("Operation: {name}", name=operation.description))
    if inverse:
        progress.note(tr("PROJ pipeline, run backward: {pipeline}", pipeline=pipeline))
    else:
        progress.note(tr("PROJ pipeline: {pipeline}", pipeline=pipeline))
    if accuracy == 0:
        progress.note(tr("Both systems have the same datum, so no datum shift is needed."))
    elif conversion.ballpark:
        progress.warn(
            tr(
                "No datum shift is known between these systems, so this is a ballpark result: "
                "latitude and longitude are carried over unchanged. Unless both have the same "
                "datum, it can be wrong by hundreds of metres. Fit a transformation to identical "
                "points instead."
            )
        )
    elif accuracy is None:
        progress.warn(
            tr("The datum shift has no stated accuracy. Check the result at identical points.")
        )
    else:
        progress.warn(
            tr(
                "The datum shift has a stated accuracy of {accuracy:g} m, which is not enough for "
                "boundaries. A transformation fitted to identical points does better.",
                accuracy=accuracy,
            )
        )
    area = operation.area_of_use
    if accuracy and area is not None and area.west < area.east:
        x, y = degrees.real, degrees.imag
        if ((x < area.west) | (x > area.east) | (y < area.south) | (y > area.north)).any():
            progress.warn(
                tr(
                    "The layer reaches outside the area for which this datum shift is published. "
                    "The stated accuracy does not hold there."
                )
            )
