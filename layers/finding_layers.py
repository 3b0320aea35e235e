"""The layer of findings."""

from __future__ import annotations

from typing import Any

from ..geodesy.messages import tr
from ..reports.palette import RED
from ..results.columns import Table
from . import parameters as p
from . import shapes, styling
from .job import Job


def findings_output() -> p.Parameter:
    return p.optional_sink("FINDINGS", tr("Findings"), p.POINT)


def write_findings(job: Job, table: Table, crs: Any) -> None:
    job.outputs.layer("FINDINGS", table, shapes.points(table["east"], table["north"]), crs, _style)


def _style(layer: Any) -> None:
    styling.draw(layer, styling.ring(RED), tr("Likely mistake"))
    styling.label(layer, """"rank" || ': ' || replace("cause", '_', ' ')""", RED, gap=4)
