import numpy as np
import pytest
import town
from networks import MGON, Dense, scattered

from trigpoint.geodesy.network.result import Status
from trigpoint.geodesy.settings import Outliers

CONTROL = ["P0", "P1", "P2"]


def spoiled(errors, seed=1, count=25):
    survey = scattered(count, seed, ["direction", "distance"], neighbours=5)
    for row, size in errors.items():
        survey.values[row] += size * survey.sd[row]
    return survey


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_twenty_blunders_in_a_town_without_approximations(run, tmp_path, seed):
    survey = town.town(2500, seed)
    planted = survey.spoil(20)
    parameters = survey.write(tmp_path, approximations=False)
    result = run("adjustnetwork", OUTLIERS=seed % 2, ELLIPSES=None, REPORT=None, **parameters)
    failing = result["RESIDUALS"].getFeatures("status in ('suspect', 'removed')")
    found = [(row["station"], row["target"]) for row in failing]
    assert len(planted & set(found)) >= 19
    assert len([sight for sight in found if sight not in planted]) <= 3
    assert result["UNDETERMINED"] == 0


def test_a_clean_town_loses_nothing(run, tmp_path):
    parameters = town.town(2500, 4).write(tmp_path)
    result = run("adjustnetwork", OUTLIERS=1, RESIDUALS=None, REPORT=None, **parameters)
    assert "Removed" not in result.warnings
    assert result["SIGMA0"] == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize("a_priori", [False, True])
def test_removal_equals_an_adjustment_without_the_blunders(a_priori):
    errors = {3: 40, 4: -15, 57: 12, 130: 300}
    survey = spoiled(errors)
    result = survey.adjust(survey.points(CONTROL), outliers=Outliers.REMOVE, a_priori=a_priori)
    assert set(np.flatnonzero(result.status == Status.REMOVED)) == set(errors)
    for suspect in result.suspects:
        assert suspect.size / survey.sd[suspect.index] == pytest.approx(
            errors[suspect.index], abs=5
        )
    kept = [i for i in range(len(survey.sights)) if i not in errors]
    survey.sights = [survey.sights[i] for i in kept]
    survey.values, survey.sd = survey.values[kept], survey.sd[kept]
    dense = Dense(survey, CONTROL)
    assert (result.dof, result.sigma0) == pytest.approx((dense.dof, dense.sigma0), rel=1e-4)
    np.testing.assert_allclose(result.residuals[kept], dense.residuals, atol=1e-6)


def test_flagging_keeps_every_value_and_does_not_blame_the_neighbours():
    survey = spoiled({3: 200})
    result = survey.adjust(survey.points(CONTROL))
    assert np.flatnonzero(result.status == Status.SUSPECT).tolist() == [3]
    assert result.sigma0 == pytest.approx(Dense(survey, CONTROL).sigma0, rel=1e-4)
    assert not result.passed


def test_robust_weights_keep_blunders_from_the_points():
    survey = spoiled({3: 200, 66: -30, 131: 50})
    points = survey.points(CONTROL)
    result = survey.adjust(points, outliers=Outliers.ROBUST)
    assert survey.error(result) < 0.015 < survey.error(survey.adjust(points))
    assert np.flatnonzero(result.fit.factors < 0.01).tolist() == [3, 66, 131]


def test_a_blunder_of_the_minimal_detectable_size_is_found_four_times_in_five():
    base = spoiled({}, count=8)
    points = base.points(CONTROL[:2], new=[f"P{i}" for i in range(2, 8)])
    size, found = base.adjust(points, a_priori=True).mdb[6], 0
    for seed in range(100):
        survey = type(base)(base.places, base.sights, seed)
        survey.values[6] += size
        found += survey.adjust(points, a_priori=True).status[6] == Status.SUSPECT
    assert 68 <= found <= 90


def test_standard_deviations_that_are_too_small_fail_the_global_test_but_remove_nothing():
    survey = spoiled({})
    survey.sd /= 4
    result = survey.adjust(survey.points(CONTROL), outliers=Outliers.REMOVE)
    assert not result.passed
    assert not result.suspects


def test_a_moved_fixed_point_is_named():
    survey = spoiled({}, count=40)
    points = survey.points([f"P{i}" for i in range(8)])
    points.east[5] += 0.4
    warnings = survey.adjust(points).log.warnings
    assert "The control point P5 seems to lie 0.39" in warnings[-1]


def test_swapped_targets_are_found():
    survey = spoiled({})
    survey.values[[10, 11, 15, 16]] = survey.values[[11, 10, 16, 15]] + MGON / 10
    result = survey.adjust(survey.points(CONTROL), outliers=Outliers.REMOVE)
    assert {suspect.index for suspect in result.suspects} == {10, 11, 15, 16}
