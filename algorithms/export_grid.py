"""Exports a transformation as a file that PROJ and other software can apply."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
from qgis.core import QgsProcessingUtils

from ..formats.grid_files import ntv2_file, tinshift_file
from ..geodesy.messages import SurveyError, later, tr
from ..geodesy.transformation.positions import bounds
from ..geodesy.transformation.sampling import SamplingError, sample_grid, sample_mesh
from ..geodesy.transformation.transformation import Transformer
from ..layers import fitted
from ..layers import parameters as p
from ..layers.crs import plane_of
from ..layers.job import Job
from .base import Group, SurveyAlgorithm

_BY_ENDING, _TINSHIFT, _NTV2 = range(3)


class ExportGrid(SurveyAlgorithm):
    ID = "exportgrid"
    TITLE = later("Export a transformation grid")
    GROUP = Group.TRANSFORMATIONS
    TAGS = later("ntv2,gsb,tinshift,proj,gdal,grid,datum shift,transformation")
    HELP = later(
        "Writes a fitted transformation as a file that other software can apply.\n\n"
        "A tinshift file (.json) is a mesh of triangles for PROJ. It works for local systems too. "
        "An NTv2 file (.gsb) is a grid of shifts in latitude and longitude, which most GIS and "
        "survey software reads. It needs a CRS for both systems.\n\n"
        "The mesh or grid is refined until it is within the tolerance of the transformation. The "
        "log states the error that remains."
    )

    def declare(self) -> list[Any]:
        formats = [tr("By the file's ending"), tr("PROJ tinshift"), tr("NTv2")]
        endings = tr("PROJ tinshift") + " (*.json);;" + tr("NTv2") + " (*.gsb)"
        return [
            fitted.transformation_parameter(),
            p.choice("FORMAT", tr("Format"), formats),
            *p.advanced(
                p.number("TOLERANCE", tr("Largest error of the sampling (m)"), 0.0005, 0.00001),
                p.number("MARGIN", tr("Margin around the identical points (%)"), 10, 0.1, 500),
                p.crs("SOURCE_CRS", tr("CRS of the old system (blank: as in the transformation)")),
                p.crs("TARGET_CRS", tr("CRS of the new system (blank: as in the transformation)")),
            ),
            p.output_file("OUTPUT", tr("Grid file"), endings),
            p.output_number("MAX_ERROR", tr("Largest error of the sampling (m)")),
            p.output_number("RMS_ERROR", tr("Root mean square error of the sampling (m)")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        export = _ntv2 if _format(job) == _NTV2 else _tinshift
        transformer, tolerance = fitted.read_transformer(job), job.number("TOLERANCE")
        transformation = transformer.transformation
        systems = [
            job.chosen_crs(name) if job.given(name) else fitted.crs_of(side)
            for name, side in (
                ("SOURCE_CRS", transformation.old),
                ("TARGET_CRS", transformation.new),
            )
        ]
        source = transformation.source
        extent = max(np.ptp(source.real), np.ptp(source.imag))
        low, high = bounds(source, extent * job.number("MARGIN") / 100)

        error = export(job, transformer, (low, high), tolerance, systems)

        job.progress.note(
            tr(
                "The file covers x {west:.0f} to {east:.0f} and y {south:.0f} to {north:.0f} of "
                "the old system. Error of the sampling: {largest:.2f} mm at most, {rms:.2f} mm "
                "root mean square.",
                west=low.real,
                east=high.real,
                south=low.imag,
                north=high.imag,
                largest=error.largest * 1000,
                rms=error.rms * 1000,
            )
        )
        if error.largest > tolerance:
            job.progress.warn(
                tr(
                    "The file is as fine as it can be, and still differs from the transformation "
                    "by up to {largest:.1f} mm, which is more than the tolerance. A smoothed "
                    "spline or a smaller area is easier to sample.",
                    largest=error.largest * 1000,
                )
            )
        return {"MAX_ERROR": error.largest, "RMS_ERROR": error.rms}


def _format(job: Job) -> int:
    """Also settles the destination, since a temporary one always ends in .json at first."""
    destination = job.outputs.destinations["OUTPUT"]
    ending = os.path.splitext(destination.path)[1].lower()
    named = {".json": _TINSHIFT, ".gsb": _NTV2}.get(ending)
    chosen = job.choice("FORMAT") or named or _TINSHIFT
    if named not in (None, chosen):
        renamed = destination.with_ending(".gsb" if chosen == _NTV2 else ".json")
        # A model makes the temporary name itself.
        temporary = Path(QgsProcessingUtils.tempFolder()) in Path(destination.path).parents
        if not temporary or os.path.exists(renamed.path):
            raise SurveyError(
                tr("The file's ending contradicts the format: .json is tinshift, and .gsb is NTv2.")
            )
        job.outputs.destinations["OUTPUT"] = renamed
    return chosen


def _tinshift(
    job: Job, transformer: Transformer, area: Any, tolerance: float, systems: list[Any]
) -> SamplingError:
    mesh = sample_mesh(transformer, area, tolerance, job.progress)
    description = f"Fitted by Trigpoint. Largest error of the sampling: {mesh.error.largest:.5f} m."
    old, new = ("" if crs.authid().startswith("USER") else crs.authid() for crs in systems)
    job.outputs.file("OUTPUT", tinshift_file(mesh, description, old, new))
    job.progress.note(
        tr(
            '{count} triangles. In PROJ: +proj=tinshift +file="{path}"',
            count=len(mesh.corners),
            path=job.outputs.destinations["OUTPUT"].path,
        )
    )
    return mesh.error


def _ntv2(
    job: Job, transformer: Transformer, area: Any, tolerance: float, systems: list[Any]
) -> SamplingError:
    old, new = (plane_of(crs).crs for crs in systems)
    if old is None or new is None:
        raise SurveyError(
            tr(
                "NTv2 needs a projected CRS for both systems. State them under the advanced "
                "parameters, or export a tinshift file, which needs none."
            )
        )
    try:
        grid, error = sample_grid(transformer, area, tolerance, (old, new), job.progress)
    except pyproj.exceptions.ProjError as cause:
        raise SurveyError(tr("PROJ cannot use these systems: {cause}", cause=cause)) from cause
    transformation = transformer.transformation
    # The file states an accuracy for each coordinate, and −1 for none.
    accuracy = transformation.accuracy * transformation.new.metres / 2**0.5
    job.outputs.file("OUTPUT", ntv2_file(grid, old, new, accuracy if accuracy >= 0 else -1))
    job.progress.note(
        tr(
            "{columns} × {rows} nodes, from {old} to {new}. In PROJ, between the two "
            'projections: +proj=hgridshift +grids="{path}"',
            columns=grid.shifts.shape[1],
            rows=grid.shifts.shape[0],
            old=old.name,
            new=new.name,
            path=job.outputs.destinations["OUTPUT"].path,
        )
    )
    return error
