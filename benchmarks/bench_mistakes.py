"""One mistake at a time, and what the adjustment says: bench_mistakes.py [PART ...]

The parts are `simulated`, `real` (needs TRIGPOINT_REFERENCE_DATA), `clean` and `speed`. Each
mistake is adjusted with and without approximations, in each of the three outlier modes.
"""

import os
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

import mistakes
import numpy as np
import surveys
import town

from trigpoint.geodesy.network import adjustment, result

LARGE = 1500  # rows: such a network gets each mistake once, and only with its approximations


def by_cause(jobs: list[surveys.Survey], repeats: int) -> None:
    counts: dict[str, Counter] = defaultdict(Counter)
    for number, survey in enumerate(jobs):
        clean, large = mistakes.adjusted(survey), len(survey.book) > LARGE
        for kind, cause in enumerate(mistakes.CAUSES):
            for repeat in range(1 if large else repeats):
                random = np.random.default_rng([2026, number, kind, repeat])
                spoilt = mistakes.spoil(survey, cause, mistakes.places(clean), random)
                for approximations in () if not spoilt else (True,) if large else (True, False):
                    for outcome in mistakes.judge(spoilt, clean, approximations):
                        found = outcome.detectable and outcome.first
                        for name in (cause, "all"):
                            counts[name].update(runs=1, false=outcome.false_pass)
                            counts[name].update(detectable=outcome.detectable, first=found)
                        if outcome.false_pass:
                            print("false pass:", survey.name, cause, repeat, outcome.said)
        print(survey.name, dict(counts["all"]), file=sys.stderr, flush=True)
    print(f"{'cause':18}{'runs':>6}{'detectable':>12}{'ranked first':>14}{'false passes':>14}")
    for name in [*mistakes.CAUSES, "all"]:
        own = counts[name]
        share = own["first"] / max(own["detectable"], 1)
        print(f"{name:18}{own['runs']:6}{own['detectable']:12}{share:14.1%}{own['false']:14}")


def simulated() -> None:
    by_cause([survey for seed in range(100, 106) for survey in surveys.simulated(seed)], 1)


def real() -> None:
    if folder := os.environ.get("TRIGPOINT_REFERENCE_DATA"):
        by_cause(surveys.real(Path(folder)), 1)


def clean() -> None:
    jobs = [survey for seed in range(1000, 1100) for survey in surveys.simulated(seed)]
    alarms = sum(len(mistakes.adjusted(survey).findings["rank"]) > 0 for survey in jobs)
    print(f"findings on {alarms} of {len(jobs)} clean networks")


def speed() -> None:
    """The share of the search and of `checked` in the CPU time of `processing.run`."""
    import tempfile

    from measure import run

    spent = [0.0]

    def timed(function: Any) -> Any:
        def call(*arguments: Any) -> Any:
            start = time.process_time()
            try:
                return function(*arguments)
            finally:
                spent[0] += time.process_time() - start

        return call

    adjustment.name_causes = timed(adjustment.name_causes)
    for name in ("screen", "movable_unseen", "find_twins"):
        setattr(result, name, timed(getattr(result, name)))
    for case in ("clean", "one value", "two names exchanged"):
        survey, times = town.town(10_000), []
        if case == "one value":
            survey.values["direction"][30_000] += 0.05
        if case == "two names exchanged":
            rows = np.flatnonzero(survey.station == 5067)[:2]
            survey.target[rows] = survey.target[rows[::-1]]
        with tempfile.TemporaryDirectory() as folder:
            parameters = survey.write(Path(folder))
            parameters |= dict.fromkeys(("OUTPUT", "ELLIPSES", "RESIDUALS"), "TEMPORARY_OUTPUT")
            for _ in range(3):
                spent[0], start = 0.0, time.process_time()
                run("trigpoint:adjustnetwork", {**parameters, "REPORT": f"{folder}/report.html"})
                times.append((time.process_time() - start, spent[0]))
        whole, search = min(times)
        print(f"{case:22}{whole:6.2f} s, search {search:.2f} s: +{search / (whole - search):.0%}")


if __name__ == "__main__":
    for part in sys.argv[1:] or ("simulated", "real", "clean", "speed"):
        {"simulated": simulated, "real": real, "clean": clean, "speed": speed}[part]()
