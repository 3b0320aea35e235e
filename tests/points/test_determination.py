import dataclasses
import doctest

import numpy as np

from trigpoint.geodesy.network.result import Status
from trigpoint.geodesy.plane import Plane
from trigpoint.geodesy.points import determination
from trigpoint.geodesy.points.determination import Options, Task, determine
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.settings import Outliers, Settings
from trigpoint.geodesy.survey import Observations, Points

STEPS = ["build_network", "station_results", "place_targets", "check_tapes", "find_heights"]


def read_only(found):
    if isinstance(found, np.ndarray):
        found.flags.writeable = False
    elif isinstance(found, tuple) or dataclasses.is_dataclass(found):
        for part in found if isinstance(found, tuple) else vars(found).values():
            read_only(part)
    return found


def test_the_example_in_the_docstring_runs():
    failed, attempted = doctest.testmod(determination)
    assert attempted and not failed


def test_no_step_writes_into_what_an_earlier_one_returned(monkeypatch):
    for name in STEPS:
        step = getattr(determination, name)
        monkeypatch.setattr(determination, name, lambda *args, step=step: read_only(step(*args)))
    at = {"A": 0j, "B": 400j, "C": 500 + 150j, "D": -300 + 500j, "P": 220 + 180j, "Q": 90 + 260j}
    known = np.array([at[name] for name in "ABCD"])
    points = Points.of("ABCD", east=known.imag, north=known.real, height=0.0)
    station, target = zip(*["AB", "AP", "AQ", "AB", "BA", "BP", "CA", "CP", "DA", "DP", "PQ"])
    line = np.array([at[end] - at[start] for start, end in zip(station, target)])
    direction = np.angle(line) % (2 * np.pi)
    direction[5] += 0.001
    direction[-1] = np.nan
    book = Observations.of(
        station,
        target,
        direction=direction,
        distance=np.where(np.isin(target, ["P", "Q"]), np.abs(line), np.nan),
        zenith=np.pi / 2,
    )
    settings, options = Settings(outliers=Outliers.REMOVE), Options(Task.INTERSECTION, drift=True)
    survey = determine(points, book, Plane(), settings, options, Progress())
    assert survey.result.points.found.sum() == 2
    assert (survey.result.values.status == Status.REMOVED).sum() == 1
    assert survey.checks.status.tolist() == [Status.OK]
