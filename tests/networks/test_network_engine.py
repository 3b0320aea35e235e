"""The engine against an independent dense adjustment, and against simulation."""

import dataclasses

import numpy as np
import pytest
from networks import Dense, Survey, scattered
from scipy import stats

from trigpoint.geodesy.measurements import Links
from trigpoint.geodesy.network import precision
from trigpoint.geodesy.network.variances import components_of
from trigpoint.geodesy.sparse import dissection

SPATIAL = ["direction", "slope_dist", "zenith"]
# The kinds observed, the count of fixed points, the axes, and the datum defect.
CASES = {
    "fixed": (["direction", "distance"], 3, (0, 1), 0),
    "angles": (["angle", "distance"], 2, (0, 1), 0),
    "one fixed": (["direction", "distance"], 1, (0, 1), 1),
    "free": (["direction", "distance"], 0, (0, 1), 3),
    "free without scale": (["direction"], 0, (0, 1), 4),
    "free with north": (["azimuth", "distance"], 0, (0, 1), 2),
    "free vectors": (["d_east", "d_north", "d_height"], 0, (0, 1, 2), 3),
    "levelling": (["dh"], 2, (2,), 0),
    "free levelling": (["dh"], 0, (2,), 1),
    "spatial": (SPATIAL, 2, (0, 1, 2), 0),
    "free spatial": (SPATIAL, 0, (0, 1, 2), 4),
    "free trilateration in space": (["slope_dist"], 0, (0, 1, 2), 6),
}


@pytest.fixture(autouse=True)
def deep_tree(monkeypatch):
    monkeypatch.setattr(dissection, "LEAF", 8)


def compare(survey, result, dense, axes):
    index = np.array([result.network.points.index[name] for name in dense.names])
    truth = np.array([survey.places[name] for name in dense.names])
    assert result.dof == dense.dof
    assert result.sigma0 == pytest.approx(dense.sigma0, rel=1e-5)
    close = np.testing.assert_allclose
    close((result.coordinates[index] - truth)[:, axes], dense.shifts, atol=1e-6)
    close(result.redundancy, dense.redundancy, atol=2e-4)
    checked = dense.redundancy > 0.01
    close(result.w[checked], dense.w[checked], atol=2e-3)
    scale = np.abs(dense.q).max()
    close(result.covariance_matrix(index, list(axes)), dense.q, atol=5e-4 * scale)
    q = result.covariances
    close(
        np.array([q.east, q.north, q.height]).T[index][:, axes].ravel(),
        dense.q.diagonal(),
        rtol=1e-3,
    )
    if 0 in axes:
        close(q.mixed[index], dense.q.diagonal(1)[:: len(axes)], atol=5e-4 * scale)
    shift = np.linalg.norm(dense.influence, axis=1).max(axis=0) * result.mdb
    close(result.effects[0][checked], shift[checked], rtol=2e-3, atol=1e-7)


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("case", CASES)
def test_equals_a_dense_adjustment(case, seed):
    kinds, fixed, axes, defect = CASES[case]
    survey = scattered(12, seed, kinds, neighbours=6, relief=600 * (2 in axes))
    names = list(survey.places)
    roles = {"fixed": names[:fixed], "datum": names[4:10]}
    points = survey.points(**roles, new=names[fixed:4] + names[10:], heights=2 in axes)
    result = survey.adjust(points, a_priori=True)
    assert result.fit.defect == defect
    compare(survey, result, Dense(survey, **roles, axes=axes), axes)


def test_correlated_values_equal_a_dense_adjustment():
    survey = scattered(10, 3, ["angle", "distance"])
    rng, size = np.random.default_rng(3), len(survey.sights)
    correlation = np.eye(size)
    for rows in np.split(rng.permutation(size), [2, 5, 8, 20])[:-1]:
        correlation[np.ix_(rows, rows)] = np.corrcoef(rng.normal(size=(len(rows), 60)))
    first, second = np.nonzero(np.tril(correlation, -1))
    links = Links(first, second, correlation[first, second])
    result = survey.adjust(
        survey.points(["P0", "P1"]),
        edit=lambda network: dataclasses.replace(network, correlations=links),
        a_priori=True,
    )
    compare(survey, result, Dense(survey, ["P0", "P1"], correlation=correlation), (0, 1))


@pytest.mark.parametrize("fixed", [[], ["P0", "P1"]])
def test_relative_ellipses_and_the_reliability_of_large_networks(fixed, monkeypatch):
    monkeypatch.setattr(precision, "EXACT_RELIABILITY", 0)
    survey = scattered(10, 4, ["direction", "distance"])
    datum = [name for name in survey.places if name not in fixed]
    result = survey.adjust(survey.points(fixed, datum), a_priori=True)
    dense, ids = Dense(survey, fixed, datum), result.network.points.id
    start, end, relative = result.relative()
    assert len(start) > 15
    for i, (a, b) in enumerate(zip(ids[start], ids[end])):
        line = np.kron([(name == b) - (name == a) for name in dense.names], np.eye(2))
        (east, mixed), (_, north) = line @ dense.q @ line.T
        found = relative.east[i], relative.north[i], relative.mixed[i]
        assert found == pytest.approx((east, north, mixed), rel=1e-3, abs=1e-9)
    own = np.array([[name in sight[1:] for sight in survey.sights] for name in dense.names])
    shift = (np.linalg.norm(dense.influence, axis=1) * own).max(axis=0) * result.mdb
    np.testing.assert_allclose(result.effects[0], shift, rtol=2e-3, atol=1e-7)


def test_a_weighted_point_is_a_fixed_point_with_a_vector_to_it():
    survey = scattered(8, 5, ["direction", "distance"])
    result = survey.adjust(survey.points(weighted=["P0", "P1", "P2"]), a_priori=True)
    for name in ("P0", "P1", "P2"):
        survey.places[f"as given {name}"] = survey.places[name]
        survey.sights += [(kind, f"as given {name}", name, "") for kind in ("d_east", "d_north")]
    survey.values, survey.sd = np.r_[survey.values, [0] * 6], np.r_[survey.sd, [0.01] * 6]
    dense = Dense(survey, list(survey.places)[8:])
    index = np.array([result.network.points.index[name] for name in dense.names])
    assert (result.dof, result.sigma0) == pytest.approx((dense.dof, dense.sigma0))
    np.testing.assert_allclose(result.covariance_matrix(index, [0, 1]), dense.q, atol=1e-8)


def test_ellipses_hold_the_truth_and_the_global_test_fails_at_the_stated_rates(monkeypatch):
    monkeypatch.undo()
    base, runs = scattered(7, 6, ["direction", "distance"]), 300
    points = base.points(["P0", "P1"], new=["P2", "P3", "P4", "P5", "P6"])
    inside, failed, alarms = [], 0, 0
    for seed in range(runs):
        result = Survey(base.places, base.sights, seed).adjust(points)
        ellipses = result.covariances.ellipses
        east, north, _ = (result.coordinates - list(base.places.values())).T
        sin, cos = np.sin(ellipses.theta), np.cos(ellipses.theta)
        along, across = (east * sin + north * cos)[2:], (east * cos - north * sin)[2:]
        size = (along / ellipses.semi_major[2:]) ** 2 + (across / ellipses.semi_minor[2:]) ** 2
        inside += list(size <= 2 * stats.f.ppf(0.95, 2, result.dof))
        failed += not result.global_test_passed
        alarms += bool(result.suspects)
    assert np.mean(inside) == pytest.approx(0.95, abs=0.02)
    assert failed / runs == pytest.approx(0.05, abs=0.03)
    assert alarms / runs <= 0.02


def test_variance_components_recover_planted_factors():
    survey = scattered(150, 7, SPATIAL, neighbours=6, relief=50)
    planted = {"direction": 0.5, "zenith": 3.0, "slope_dist": 1.5}
    survey.sd /= [planted[sight[0]] for sight in survey.sights]
    points = survey.points(["P0", "P1", "P2"], heights=True)
    result = survey.adjust(points, variance_components=True)
    factors = components_of(result.estimator, result.fit).factor
    assert factors == pytest.approx(list(planted.values()), rel=0.08)
    assert result.sigma0 == pytest.approx(1, abs=0.005)
    assert not result.suspects


def test_a_scale_error_of_the_distances_is_estimated():
    survey = scattered(30, 8, ["direction", "distance"])
    survey.values *= [1 + 80e-6 * (sight[0] == "distance") for sight in survey.sights]
    points = survey.points(["P0", "P1", "P2", "P3"])
    assert not survey.adjust(points).passed
    result = survey.adjust(points, estimate_scale=True)
    scale, sd = result.scale
    assert abs(scale - 80e-6) < 3 * sd < 20e-6
    assert result.sigma0 < 1.2
    free = survey.adjust(survey.points(datum=["P0", "P1"]), estimate_scale=True)
    assert "scale is not estimated" in free.log.warnings[0]
