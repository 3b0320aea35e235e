"""Random small networks, most of them deficient: a true result or a clear error, nothing else."""

import numpy as np
import pytest
from networks import Survey

from trigpoint.geodesy.messages import SurveyError
from trigpoint.geodesy.settings import Dimension, Outliers
from trigpoint.reports.network import network_report
from trigpoint.results.network import point_table, residual_table

KINDS = ["direction"] * 3 + ["distance"] * 2 + ["angle", "azimuth", "zenith", "slope_dist", "dh"]


def random_survey(rng, seed):
    places = {f"P{i}": rng.uniform(0, [300, 300, 60]) for i in range(rng.integers(3, 10))}
    kinds, sights = rng.choice(KINDS, 3).tolist(), []
    for _ in range(rng.integers(1, 7 * len(places))):
        kind, ends = kinds[rng.integers(3)], rng.permutation(list(places)).tolist()
        sights.append((kind, *ends[: 3 if kind == "angle" else 2]))
    return Survey(places, sights, seed)


@pytest.mark.parametrize("batch", range(4))
def test_no_point_is_further_from_the_truth_than_its_precision_allows(batch):
    compared = 0
    for seed in range(60 * batch, 60 * batch + 60):
        rng = np.random.default_rng(seed)
        survey = random_survey(rng, seed)
        roles = rng.choice(5, len(survey.places), p=[0.4, 0.05, 0.15, 0.05, 0.35])
        groups = [[name for name, r in zip(survey.places, roles) if r == k] for k in range(4)]
        settings = {"outliers": Outliers(seed % 3), "dimension": Dimension(max(seed % 7 - 3, 0))}
        try:
            result = survey.adjust(survey.points(*groups, heights=True), a_priori=True, **settings)
        except SurveyError:
            continue
        points = point_table(result)
        network_report(result, points, residual_table(result), 100, result.log)
        if not result.fit.defect:
            truth = np.array([survey.places[name] for name in points["id"]])
            sd = np.column_stack([points[f"sd_{axis}"] for axis in ("east", "north", "height")])
            assert (np.abs(result.coordinates - truth) <= 6 * sd)[result.adjusted].all(), seed
            compared += result.adjusted.any()
    assert compared > 15
