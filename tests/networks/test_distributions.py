import pytest
from scipy import stats

from trigpoint.geodesy import distributions

TAILS = [1e-9, 1e-4, 0.025, 0.3]
DOFS = [1, 2, 3, 6, 47, 1000, 600_000]


@pytest.mark.parametrize("dof", DOFS)
def test_quantiles_agree_with_scipy(dof):
    for tail in [*TAILS, 0.975]:
        assert distributions.chi2_quantile(tail, dof) == pytest.approx(stats.chi2.isf(tail, dof))
        assert distributions.normal_quantile(tail) == pytest.approx(stats.norm.isf(tail))
        for other in (2, 31):
            # Through the tail, since SciPy 1.10's own quantile is wrong at the extremes.
            quantile = distributions.f_quantile(tail, other, dof)
            assert stats.f.sf(quantile, other, dof) == pytest.approx(tail, rel=1e-5)
    for tail in TAILS:
        assert distributions.t_quantile(tail, dof) == pytest.approx(
            stats.t.isf(tail, dof), rel=1e-5
        )


@pytest.mark.parametrize("dof", DOFS[1:])
def test_tau_squared_over_dof_follows_a_beta_distribution(dof):
    expected = (dof * stats.beta.isf(0.01, 0.5, (dof - 1) / 2)) ** 0.5
    assert distributions.tau_quantile(0.005, dof) == pytest.approx(expected, rel=1e-5)
