"""The CRS of a layer that is used together with POINTS."""

from __future__ import annotations

from typing import Any

from ..geodesy.messages import SurveyError, tr
from .job import Job, crs_name


def crs_shared_with_points(job: Job, name: str) -> Any:
    """Whichever of the two has one. Nothing is reprojected, so two different ones are refused."""
    crs = job.crs_of(name)
    other = job.table("POINTS").crs() if job.given("POINTS") else crs
    if crs.isValid() and other.isValid() and crs != other:
        raise SurveyError(
            tr(
                "{name} is in {own} and POINTS in {other}. Reproject one of them.",
                name=name,
                own=crs_name(crs),
                other=crs_name(other),
            )
        )
    return crs if crs.isValid() else other
