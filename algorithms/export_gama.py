"""trigpoint:exportgama"""

from __future__ import annotations

from typing import Any

from ..computations import settings as s
from ..computations.network import read_network
from ..formats.gama.writing import write_gama
from ..geodesy.messages import later, tr
from ..geodesy.network.flattening import flatten
from ..layers import parameters as p
from ..layers.job import Job
from .base import Group, SurveyAlgorithm


class ExportGama(SurveyAlgorithm):
    ID = "exportgama"
    TITLE = later("Export to GNU Gama")
    GROUP = Group.NETWORKS
    TAGS = later("gama-local,gkf,xml,export,network,check")
    HELP = later(
        "Writes a network as an input file for gama-local (.gkf), so that an adjustment can be "
        "checked with another program.\n\n"
        "It takes the same tables and standard deviations as the network adjustment. Approximate "
        "coordinates are added.\n\n"
        "Gama computes on a flat Earth. If the points have a projected CRS, the observations are "
        "written as reduced to it, unless the reduction is set to none."
    )

    def declare(self) -> list[Any]:
        return [
            s.OPTIONAL_POINTS,
            *s.FIELD_BOOK,
            *s.MODEL_OPTIONS,
            *p.advanced(s.CORRELATIONS),
            *s.TABLE_OPTIONS,
            p.output_file("OUTPUT", tr("Gama file"), tr("Gama files") + " (*.gkf)"),
        ]

    def execute(self, job: Job) -> None:
        network, settings = read_network(job)
        flat = flatten(network, settings, job.progress.part(0.1, 0.5))
        job.outputs.file("OUTPUT", write_gama(flat, settings, job.progress))
