"""What the benchmarks share: a started QGIS, a stopwatch and the peak memory."""

import resource
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tools"))

import checkout  # noqa: F401

import trigpoint


def run(name: str, parameters: dict[str, Any], feedback: Any = None) -> dict[str, Any]:
    """`processing.run` of any provider's algorithm."""
    trigpoint.start()
    import processing
    from qgis.core import QgsProcessingFeedback

    return processing.run(name, parameters, feedback=feedback or QgsProcessingFeedback())


def seconds(work: Callable[[], object], repeats: int = 1) -> float:
    """The best of several runs, by the wall clock."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_megabytes() -> float:
    """Of this process so far, QGIS included. Measure each case in a process of its own."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
