"""The adjustment from end to end: solve, diagnose, test for blunders, and say what was found."""

from __future__ import annotations

import contextlib
from dataclasses import replace

import numpy as np

from ..messages import SurveyError, tr
from ..progress import Progress
from ..settings import Outliers, Settings
from .diagnosis import POOR, refuse_misread_angles, typical_misfit
from .estimation import NoConvergence, Singular
from .findings import announce
from .fit import Fit
from .mistakes.finding import Cause
from .mistakes.search import name_causes, screen
from .model import Network
from .outliers import Blunders, OutlierTest, find_blunders, reweight
from .result import Adjustment
from .screening import Reason
from .solution import NothingDetermined, Solution, solve_network
from .variances import balance


def adjust(network: Network, settings: Settings, progress: Progress) -> Adjustment:
    """Raises `NothingDetermined` if no value is left to adjust, and `SurveyError` for the rest.

    It logs the datum, the reductions, the points left out and the results of the tests.
    """
    try:
        settings = _with_estimable_constant(network, settings, progress)
        solution = _solve(network, settings, progress)
        solution.estimator.progress = progress.quiet()
        test = OutlierTest(settings, len(solution.sound.residuals))
        fit, blunders = _tested(solution, test, progress)
    except (NoConvergence, Singular):
        raise SurveyError(
            tr(
                "{source}: the adjustment does not converge. Look for a wrong point id, a wrong "
                "angle unit, or wrong coordinates of a fixed point.",
                source=network.source,
            )
        ) from None
    if fit is None:
        fit = blunders.clean
        progress.warn(
            tr(
                "The adjustment does not converge with the suspect values in it, so they were "
                "given no weight."
            )
        )
    result = Adjustment(network, settings, solution, fit, test, blunders)
    announce(result, progress)
    return result


def _with_estimable_constant(network: Network, settings: Settings, progress: Progress) -> Settings:
    if not settings.estimate_constant:
        return settings
    plain = replace(settings, estimate_constant=False)
    solution = _solve(network, plain, progress.quiet())
    catalogue, estimates = screen(solution.estimator, solution.sound)
    if (estimates.redundancy[catalogue.causes.cause == Cause.CONSTANT] > 1e-6).any():
        return settings
    progress.warn(
        tr(
            "The prism constant is not estimated: that needs distances that are checked by fixed "
            "points, or by others of a different length."
        )
    )
    return plain


def _solve(network: Network, settings: Settings, progress: Progress) -> Solution:
    try:
        solution = solve_network(network, settings, progress)
    except (NoConvergence, NothingDetermined):
        if not settings.planned:
            refuse_misread_angles(network, settings, progress)
        raise
    sound, stranded = solution.sound, Reason.NO_START in solution.screening.positions.values()
    if stranded or (sound.factors == 0).any() or typical_misfit(sound) > POOR:
        refuse_misread_angles(network, settings, progress, sound)
    return solution


def _tested(
    solution: Solution, test: OutlierTest, progress: Progress
) -> tuple[Fit | None, Blunders]:
    """The fit to report, and the blunders. No fit if the blunders keep it from converging."""
    estimator, settings, full = solution.estimator, test.settings, solution.full
    if settings.planned:
        return solution.sound, Blunders(solution.sound, {})
    if settings.variance_components:
        # Twice, since blunders swell the component of their kind, and that hides the smaller ones.
        fit = solution.sound
        for _ in range(2):
            blunders = find_blunders(estimator, balance(estimator, fit)[0], test)
            fit = blunders.clean
        blunders = name_causes(estimator, blunders, test, progress)
        fit, settled = balance(estimator, blunders.clean)
        blunders, full = replace(blunders, clean=fit), None
        if not settled:
            progress.warn(tr("The variance components did not settle. Treat them as rough."))
    else:
        blunders = find_blunders(estimator, solution.sound, test)
        blunders = name_causes(estimator, blunders, test, progress)
    if settings.outliers == Outliers.ROBUST:
        groups = [each.best.rows for each in blunders.findings if len(each.best.rows) > 1]
        explained = np.isin(estimator.equations.used, np.concatenate([[], *groups]))
        explained &= blunders.clean.factors == 0
        return reweight(estimator, blunders.clean, settings, explained), blunders
    if settings.outliers == Outliers.REMOVE or not blunders.twins:
        return blunders.clean, blunders
    if full is None:
        with contextlib.suppress(NoConvergence, Singular):
            full = estimator.solve(blunders.clean.state, np.ones(test.count))
    return full, blunders
