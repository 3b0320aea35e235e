"""From the values that fail their test to the causes, and to the fit without what these spoil."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ...arrays import Floats, Ints, line_key, select
from ...measurements import Kind
from ...progress import Progress
from ..equations import Equations
from ..estimation import Estimator, NoConvergence, Singular
from ..fit import Fit
from ..outliers import Blunders, OutlierTest, find_blunders
from .catalogue import Catalogue, list_causes
from .finding import FAR, Cause, Finding, Mistake
from .linear import Candidate, alone, candidates, explain
from .misreadings import with_misreadings
from .repairs import best_repair
from .solved import Solved, needs_repair
from .testing import Estimates, estimate, work_out

_MOST_REPAIRS = 3
_MOST_EXPLAINED = 150  # failing values; beyond the worst of them, each is just a wrong value


def screen(estimator: Estimator, fit: Fit) -> tuple[Catalogue, Estimates]:
    """Kept with the fit, since the search and the verdict on the points both ask."""
    if "screened" not in fit.memo:
        catalogue = list_causes(estimator.equations, fit)
        fit.memo["screened"] = catalogue, estimate(catalogue, fit)
    return fit.memo["screened"]


def name_causes(
    estimator: Estimator, blunders: Blunders, test: OutlierTest, progress: Progress
) -> Blunders:
    """`blunders` is what testing one value at a time has found."""
    if not blunders.clean.dof and not blunders.twins:
        return blunders
    explained = _explained(estimator, blunders, np.zeros(0, dtype=np.int64), test)
    findings: list[Finding] = []
    start: Fit | None = blunders.clean
    if not _accounts_for_all(Solved(estimator, blunders.clean), explained):
        findings, start = _repaired(estimator, blunders.clean, test, progress)
    if start is None:  # it cannot be left out, so the rest cannot be judged
        return replace(blunders, findings=[replace(each, removable=False) for each in findings])
    gone = _rows(estimator, findings)
    if start is not blunders.clean:
        blunders = find_blunders(estimator, start, test, gone)
        explained = _explained(estimator, blunders, gone, test)

    for again in (False, True):  # the second time from better places
        explained = _explained(estimator, blunders, gone, test) if again else explained
        before = blunders.clean.state
        out = estimator.equations.used[blunders.clean.factors == 0]
        if all(_is_one_value(f.best) and f.best.rows[0] in out for f in explained):
            break
        explained, clean = _without(estimator, blunders.clean, gone, explained)
        if not all(finding.removable for finding in explained):
            out = np.flatnonzero(clean.factors == 0).tolist()
            blunders = Blunders(clean, {row: [] for row in out})
            break
        blunders = find_blunders(estimator, clean, test, np.flatnonzero(clean.factors == 0))
        if estimator.bent(blunders.clean.state - before) < 1e-3:
            break
    findings += _with_single_values(estimator, blunders, explained, gone)

    equations = estimator.equations
    sd = np.zeros(len(equations.network.measurements))
    sd[equations.used] = blunders.clean.sd
    places = Solved(estimator, blunders.clean).coordinates
    findings = [with_misreadings(each, equations.network, places, sd) for each in findings]
    doubtful = _confirm_each_other(estimator, blunders.clean, findings)
    return replace(blunders, findings=findings, gave_up=blunders.gave_up or doubtful)


def single_values(equations: Equations, blunders: Blunders, rows: list[int]) -> list[Finding]:
    """Each of these values as a finding of its own, tied with those it cannot be told from."""
    values, used = equations.values, equations.used
    size = blunders.clean.blunder

    def mistake(row: int, size: float) -> Mistake:
        ends = int(values.station[row]), int(values.target[row])
        return Mistake(Cause.VALUE, used[[row]], *ends, size)

    return [
        Finding(
            [mistake(row, float(size[row])), *(mistake(t, np.nan) for t in blunders.twins[row])]
        )
        for row in rows
    ]


def _accounts_for_all(solved: Solved, explained: list[Finding]) -> bool:
    """Whether one cause of a likely size explains what is gross, as it may on short sights."""
    if not explained:
        return False
    mistake, gross = explained[0].best, solved.gross()
    levelled = not solved.network.measurements.in_plane[mistake.rows].any()
    small = levelled or abs(mistake.size) * solved.network.plane.metres < 2 * FAR
    named = mistake.cause not in (Cause.VALUE, Cause.WRONG_ID)
    return named and small and (len(explained) == 1 or gross[mistake.rows].sum() == gross.sum())


def _repaired(
    estimator: Estimator, clean: Fit, test: OutlierTest, progress: Progress
) -> tuple[list[Finding], Fit | None]:
    """The gross mistakes, and a fit without them at the true places. None if there is none."""
    solved, findings = Solved(estimator, clean), []
    changed: list[Ints] = []
    while len(changed) < _MOST_REPAIRS and needs_repair(solved):
        repaired = best_repair(solved, _nearly_explaining(solved), test.settings, progress)
        if repaired is None:
            break
        solved = repaired.solved
        changed.append(repaired.rows)
        findings += [repaired.finding] if repaired.finding else []
    if not changed:
        return [], clean
    equations, size = estimator.equations, len(estimator.equations.network.points)
    places = solved.coordinates[:size]
    state = equations.start(np.where(np.isnan(places), equations.coordinates(clean.state), places))
    held = np.flatnonzero(~equations.unknown[: equations.coordinate_count])
    state[held] = clean.state[held]
    failing = solved.estimator.equations.used[solved.fit.factors == 0]
    out = _not_needed(estimator, np.concatenate([failing, *changed]))
    fit = _solved_without(estimator, state, out)
    return findings, fit if fit or findings else clean


def _nearly_explaining(solved: Solved) -> list[Candidate]:
    """Wrong values that would, in a linear world, account for most of the misfit."""
    estimator, failed = solved.estimator, np.flatnonzero(solved.fit.factors == 0)
    if estimator.normals.size > 3000:  # a large network is not bent by one value
        return []
    fit = _linear_fit(estimator, solved.fit.state, failed[:0])
    found = candidates(estimator, fit, screen(estimator, fit), failed, 0.3 * fit.omega)
    found = [each for each in found if each.cause is Cause.VALUE]
    if not found:
        return []
    gain = alone(work_out([each.matrix for each in found], fit))[0]
    return [found[i] for i in np.argsort(-gain)[:8].tolist() if gain[i] > 0.5 * fit.omega]


def _linear_fit(estimator: Estimator, state: Floats, out: Ints) -> Fit:
    """The residuals that all values but `out` would have, if the equations were linear here."""
    factors = np.ones(len(estimator.sd))
    factors[out] = 0.0
    fit = estimator.at(state, factors)
    # Half a circle may come out as +π in one repeat and as −π in the next.
    half_turn = estimator.equations.values.angular & (fit.residuals < -0.9 * np.pi)
    system, misses = fit.system, fit.residuals + 2 * np.pi * half_turn
    step = estimator.step(system.factor, state, misses, system.design, system.weights)[0]
    change = estimator.normals.apply(system.design, step[estimator.slots])
    return replace(fit, residuals=misses + change, memo={})


def _explained(
    estimator: Estimator, blunders: Blunders, gone: Ints, test: OutlierTest
) -> list[Finding]:
    """`gone` is out of the question, being explained already."""
    clean = blunders.clean
    failed = np.setdiff1d(np.flatnonzero(clean.factors == 0), gone)
    failed = failed[np.argsort(-np.abs(clean.w[failed]), kind="stable")]
    failed, out = failed[:_MOST_EXPLAINED], np.r_[gone, failed[_MOST_EXPLAINED:]]
    fit = _linear_fit(estimator, clean.state, out) if len(failed) else clean
    twins = [twin for row in failed.tolist() for twin in blunders.twins.get(row, [])[:10]]
    alarmed = np.union1d(failed, np.array(twins[:_MOST_EXPLAINED], dtype=np.int64))
    variance = clean.sigma0**2 if clean.dof > 2 else 1.0
    findings = explain(estimator, fit, screen(estimator, fit), alarmed, variance, test)
    return [
        _thriftiest(finding, set(estimator.equations.used[failed].tolist())) for finding in findings
    ]


def _thriftiest(finding: Finding, failed: set[int]) -> Finding:
    """Of tied explanations, a value that failed its own test speaks first: it takes least."""
    for mistake in finding.tied:
        if _is_one_value(mistake) and mistake.rows[0] in failed:
            others = [each for each in finding.explanations if each is not mistake]
            return replace(finding, explanations=[replace(mistake, cost=0.0), *others])
    return finding


def _is_one_value(mistake: Mistake) -> bool:
    return mistake.cause is Cause.VALUE and len(mistake.rows) == 1


def _rows(estimator: Estimator, findings: list[Finding]) -> Ints:
    """Among the values in use: those that go, if these findings are left out."""
    spoilt = [finding.best.rows for finding in findings if finding.removable]
    return _not_needed(estimator, np.concatenate([np.zeros(0, dtype=np.int64), *spoilt]))


def _not_needed(estimator: Estimator, measurements: Ints) -> Ints:
    """These measurements among the values in use, but for the only sights to a side shot."""
    equations = estimator.equations
    rows = np.flatnonzero(np.isin(equations.used, measurements))
    if not len(rows):
        return rows
    values, size = equations.values, len(equations.network.points)
    sighted = values.target >= 0
    ends = np.divmod(np.unique(line_key(values.station, values.target, size)[sighted]), size)
    neighbours = np.bincount(np.concatenate(ends), minlength=size)
    shot = (neighbours == 1) & equations.coordinates(equations.unknown).any(axis=1)
    shot &= values.count_at_points(~np.isin(np.arange(len(values)), rows), size) == 0
    return rows[~values.touching(shot)[rows]]


def _solved_without(estimator: Estimator, state: Floats, out: Ints) -> Fit | None:
    factors = np.ones(len(estimator.sd))
    factors[out] = 0.0
    try:
        return estimator.solve(state, factors)
    except (NoConvergence, Singular):
        return None


def _without(
    estimator: Estimator, clean: Fit, gone: Ints, findings: list[Finding]
) -> tuple[list[Finding], Fit]:
    """Leaves out what can be. A scale spoils every distance, and the datum needs its control."""
    findings = [replace(each, removable=each.best.cause < Cause.SCALE) for each in findings]
    for keep_in in (lambda each: False, lambda each: not _is_one_value(each.best)):
        findings = [replace(each, removable=False) if keep_in(each) else each for each in findings]
        out = np.union1d(gone, _rows(estimator, findings))
        if fit := _solved_without(estimator, clean.state, out):
            return findings, fit
    return [replace(each, removable=False) for each in findings], clean


def _with_single_values(
    estimator: Estimator, blunders: Blunders, explained: list[Finding], gone: Ints
) -> list[Finding]:
    """One finding for all that was left out: as explained, else as a wrong value."""
    equations = estimator.equations
    unexplained, findings = dict.fromkeys(blunders.twins), []
    for row in gone.tolist():
        unexplained.pop(row, None)
    for finding in explained:
        rows = np.searchsorted(equations.used, finding.best.rows).tolist()
        if finding.removable and _is_one_value(finding.best) and rows[0] not in unexplained:
            continue  # another value was left out in its place
        for row in rows:
            unexplained.pop(row, None)
        findings.append(finding)
    if not all(finding.removable for finding in findings):
        return findings
    return findings + single_values(equations, blunders, list(unexplained))


def _confirm_each_other(estimator: Estimator, clean: Fit, findings: list[Finding]) -> bool:
    """Whether values went as separate mistakes, though together they point to one that is unknown.

    They do if they agree with each other along one line, or miss it grossly from both ends.
    """
    network = estimator.equations.network
    mistakes = [each.best for each in findings if each.best.cause in (Cause.VALUE, Cause.FACE)]
    rows = np.array([mistake.rows[0] for mistake in mistakes], dtype=np.int64)
    values, size = select(network.measurements, rows), len(network.points)
    sd = clean.sd[np.searchsorted(estimator.equations.used, rows)]
    backward = (values.station > values.target) & (values.kind >= Kind.DH)
    amount = np.array([mistake.size for mistake in mistakes]) * np.where(backward, -1, 1)
    seen: dict[tuple[int, int], float] = {}
    lines = line_key(values.station, values.target, size + 1).tolist()
    for i, key in enumerate(zip(lines, values.kind.tolist())):
        if not values.angular[i] and abs(seen.get(key, np.inf) - amount[i]) < 4 * sd[i]:
            return True
        seen[key] = amount[i]
    gross = Solved(estimator, clean).gross() & network.measurements.in_plane
    pointings: dict[int, set[int]] = defaultdict(set)  # the stations that miss each line
    for finding in findings:
        own = finding.best.rows[gross[finding.best.rows]]
        ends = network.measurements.station[own], network.measurements.target[own]
        for line, station in zip(line_key(*ends, size + 1).tolist(), ends[0].tolist()):
            pointings[line].add(station if finding.best.cause is not Cause.CONTROL else -1)
    return any(len(stations) > 1 for stations in pointings.values())
