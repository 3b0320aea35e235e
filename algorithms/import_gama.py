"""trigpoint:importgama"""

from __future__ import annotations

import os
from dataclasses import replace
from typing import Any

from ..formats.correlation_table import correlation_columns
from ..formats.gama.reading import read_gama
from ..formats.text import read_bytes
from ..geodesy.messages import later, tr
from ..geodesy.origins import LINES, origins_of
from ..layers import parameters as p
from ..layers.crs import plane_of
from ..layers.job import Job
from ..layers.network_layers import write_points
from ..results.fieldbook import observation_list, point_list
from .base import Group, SurveyAlgorithm


class ImportGama(SurveyAlgorithm):
    ID = "importgama"
    TITLE = later("Import from GNU Gama")
    GROUP = Group.NETWORKS
    TAGS = later("gama-local,gkf,xml,import,network")
    HELP = later(
        "Reads an input file of gama-local (.gkf) into tables of points, observations and "
        "correlations.\n\n"
        "Coordinates come out as east and north, and angles clockwise, whatever axes and sense the "
        "file uses. Every observation gets its standard deviation.\n\n"
        "Gama computes on a flat Earth. For its results, adjust the tables with the reduction set "
        "to none."
    )

    def declare(self) -> list[Any]:
        return [
            p.input_file("INPUT", tr("Gama file"), tr("Gama files") + " (*.gkf *.xml)"),
            *p.advanced(p.crs("CRS", tr("CRS of the points"))),
            p.sink("POINTS", tr("Points"), p.POINT),
            p.sink("OBSERVATIONS", tr("Observations"), p.TABLE),
            p.sink("CORRELATIONS", tr("Correlations"), p.TABLE),
            p.output_number("VARIANCE", tr("Variance asked for: 0 a posteriori, 1 a priori")),
            p.output_number("CONFIDENCE", tr("Confidence level")),
        ]

    def execute(self, job: Job) -> dict[str, Any]:
        path, crs = job.path("INPUT"), job.chosen_crs("CRS")
        plane_of(crs)  # refuses degrees
        network = read_gama(read_bytes(path), os.path.basename(path), job.progress.part(0, 0.6))

        write_points(job, "POINTS", point_list(network.points), crs)
        book = network.book
        book = replace(book, origin=origins_of(book.source, LINES, book.row))
        job.outputs.layer("OBSERVATIONS", observation_list(book, {"line": book.row}))
        job.outputs.layer("CORRELATIONS", correlation_columns(network.correlations))
        job.progress.note(
            tr("For Gama's results, adjust with REDUCTION none and VARIANCE a priori.")
            if network.a_priori
            else tr("For Gama's results, adjust with REDUCTION none.")
        )
        if len(network.correlations.value):
            job.progress.warn(
                tr("The file holds correlations. Pass CORRELATIONS to the adjustment as well.")
            )
        return {"VARIANCE": int(network.a_priori), "CONFIDENCE": network.confidence}
