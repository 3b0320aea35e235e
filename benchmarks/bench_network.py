"""Whole `processing.run` calls of adjustnetwork: bench_network.py [CASE ...]

Each case runs in a process of its own, from CSV files to temporary layers and the report. The
baseline is one SciPy `splu` of the same normal matrix. The pause is the longest time for which the
run did not look at Cancel.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import town
from measure import peak_megabytes, run, seconds

CASES = {
    "2500": lambda: town.town(2500),
    "10000": lambda: town.town(10_000),
    "10000-geopackage": lambda: town.town(10_000),
    "10000-blank": lambda: town.town(10_000),
    "10000-blunders": lambda: town.town(10_000),
    "100000": lambda: town.town(100_000),
    "corridor-100000": lambda: town.town(100_000, width=4),
    "towers-100000": lambda: town.town(100_000, towers=1),
    "station-20000": lambda: town.busy_station(20_000),
    "levelling-50000": lambda: town.levelling(50_000),
    "spatial-10000": lambda: town.town(10_000, spatial=True),
}
WITH_BASELINE = ("2500", "10000")


def baseline(survey: town.Survey) -> float:
    """The normal matrix is built here, independently of the engine."""
    from scipy import sparse
    from scipy.sparse.linalg import splu

    station, target, size = survey.station, survey.target, len(survey.truth)
    east, north, _ = (survey.truth[target] - survey.truth[station]).T
    length, rows = np.hypot(east, north), np.arange(len(station))
    columns = np.r_[3 * target, 3 * target + 1, 3 * station, 3 * station + 1, 3 * station + 2]

    def design(by_east: np.ndarray, by_north: np.ndarray, by_zero: float) -> Any:
        values = np.r_[by_east, by_north, -by_east, -by_north, np.full(len(rows), by_zero)]
        return sparse.csr_matrix((values, (np.tile(rows, 5), columns)), (len(rows), 3 * size))

    directions = design(north / length**2, -east / length**2, -1) / (0.001 * town.GON)
    distances = design(east / length, north / length, 0) / 0.003
    whole = sparse.vstack([directions, distances[~np.isnan(survey.values["distance"])]]).tocsc()
    whole = whole[:, ~(survey.fixed[:, None] & [True, True, False]).ravel()]
    normal = (whole.T @ whole).tocsc()
    options = {"SymmetricMode": True}
    return seconds(lambda: splu(normal, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options), 3)


def measure(case: str, folder: Path) -> None:
    from qgis.core import QgsProcessingFeedback

    class Watched(QgsProcessingFeedback):
        last, pause = 0.0, 0.0

        def isCanceled(self) -> bool:
            now = time.perf_counter()
            self.pause, self.last = max(self.pause, now - (self.last or now)), now
            return False

    run("trigpoint:adjustnetwork", town.town(25).write(folder))  # loads QGIS and the plugin
    survey = CASES[case]()
    if case.endswith("blunders"):
        survey.spoil(80)
    parameters = survey.write(folder, approximations=not case.endswith(("blank", "blunders")))
    for name in ("OUTPUT", "ELLIPSES", "RESIDUALS"):
        on_disk = case.endswith("geopackage")
        parameters[name] = str(folder / f"{name}.gpkg") if on_disk else "TEMPORARY_OUTPUT"
    parameters["REPORT"] = str(folder / "report.html")
    times, pause = [], 0.0
    for _ in range(3 if case in WITH_BASELINE else 1):
        feedback, start = Watched(), time.perf_counter()
        sigma0 = run("trigpoint:adjustnetwork", parameters, feedback)["SIGMA0"]
        times.append(time.perf_counter() - start)
        pause = max(pause, feedback.pause)
    line = f"{case:18}{min(times):7.2f} s{peak_megabytes():7.0f} MB  pause {pause:.2f} s"
    line += f"  sigma0 {sigma0:.3f}"
    if case in WITH_BASELINE:
        splu = baseline(survey)
        line += f"  splu {splu:.2f} s, ratio {min(times) / splu:.1f}"
    print(line, flush=True)


if __name__ == "__main__":
    if len(sys.argv) == 2:
        with tempfile.TemporaryDirectory() as temporary:
            measure(sys.argv[1], Path(temporary))
    else:
        for name in sys.argv[1:] or CASES:
            subprocess.run([sys.executable, __file__, name], check=True)
