"""What the algorithms that make or use a transformation file share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..computations.settings import XY_ORDER
from ..computations.transformation import INPUT_COLUMNS
from ..formats.transformation_file import read_transformation
from ..geodesy.messages import SurveyError, tr
from ..geodesy.transformation.transformation import System, Transformer
from . import parameters
from .crs import crs_wkt
from .job import Job


def file_filter() -> str:
    return tr("Transformations") + " (*.json)"


def transformation_parameter() -> Any:
    return parameters.input_file("TRANSFORMATION", tr("Transformation"), file_filter())


def read_transformer(job: Job) -> Transformer:
    transformation = read_transformation(job.path("TRANSFORMATION"))
    job.progress.note(
        tr(
            "Model: {model}. Residuals: {method}. Identical points: {count}.",
            model=transformation.model.label,
            method=transformation.method.label,
            count=len(transformation.ids),
        )
    )
    if transformation.accuracy >= 0:
        job.progress.note(
            tr(
                "Expected error of a position among the identical points: {error:.4f} m.",
                error=transformation.accuracy * transformation.new.metres,
            )
        )
    return Transformer(transformation, job.progress)


def system_of(crs: Any) -> System:
    return System.of(crs_wkt(crs) if crs.isValid() else "")


def crs_of(system: System) -> Any:
    """Invalid for a local system."""
    if not system.wkt:
        return QgsCoordinateReferenceSystem()
    crs = QgsCoordinateReferenceSystem.fromWkt(system.wkt)
    if not crs.isValid():
        raise SurveyError(
            tr("QGIS cannot read a CRS in the transformation file. Fit the transformation again.")
        )
    return crs


def table_parameters() -> list[Any]:
    """For an INPUT that is a table of points without geometry."""
    return [XY_ORDER, INPUT_COLUMNS]
