"""QGIS's coordinate reference systems: which one holds, and the plane that it describes."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
import pyproj
from qgis.core import QgsCoordinateReferenceSystem

from ..geodesy.arrays import Complexes
from ..geodesy.messages import SurveyError, tr
from ..geodesy.plane import Plane, horizontal
from ..geodesy.progress import Progress


def crs_name(crs: Any) -> str:
    return " ".join(filter(None, [crs.authid(), crs.description()])) or tr("a custom CRS")


def crs_wkt(crs: Any) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def plane_of(crs: Any) -> Plane:
    """Refuses a CRS that is not a plane."""
    if not crs.isValid():
        return Plane()
    try:
        return Plane.from_wkt(crs_wkt(crs), crs_name(crs))
    except pyproj.exceptions.ProjError as error:
        raise SurveyError(
            tr("PROJ cannot use {crs}: {cause}", crs=crs_name(crs), cause=error)
        ) from error


def defined_crs(crs: Any) -> Any:
    """A GeoPackage layer without a CRS comes back with a placeholder, which is geographic."""
    placeholder = re.search(r'CRS\["Undefined|CS\["Undefined', crs.toWkt()[:60])
    return QgsCoordinateReferenceSystem() if placeholder else crs


def contradict(first: Any, second: Any) -> bool:
    """Both are known and differ. QGIS itself compares custom CRS by their wording."""
    if not first.isValid() or not second.isValid() or first == second:
        return False
    try:
        a, b = (horizontal(pyproj.CRS.from_wkt(crs_wkt(crs))) for crs in (first, second))
    except pyproj.exceptions.ProjError:
        return True
    return not a.equals(b, ignore_axis_order=True)


def believable_crs(name: str, crs: Any, positions: Complexes, progress: Progress) -> Any:
    """No CRS in place of a geographic CRS on coordinates that are not degrees.

    GeoJSON and scratch layers claim WGS 84 unless told otherwise.
    """
    beyond = (np.abs(positions.real) > 400) | (np.abs(positions.imag) > 100)
    if not (crs.isValid() and crs.isGeographic() and beyond.any()):
        return crs
    progress.warn(
        tr(
            "{name} is labelled {crs}, but its coordinates are not degrees. The label is ignored.",
            name=name,
            crs=crs_name(crs),
        )
    )
    return QgsCoordinateReferenceSystem()


def own_or_stated(name: str, own: Any, stated: Any, progress: Progress) -> Any:
    """The CRS of the input `name`. Invalid for a local system."""
    if contradict(own, stated):
        progress.warn(
            tr(
                "{name} is in {own}, which is used. The CRS parameter ({stated}) serves only "
                "tables that have none.",
                name=name,
                own=crs_name(own),
                stated=crs_name(stated),
            )
        )
    return own if own.isValid() else stated
