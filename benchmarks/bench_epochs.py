"""How often `compareepochs` raises a false alarm, and how often it finds what was planted."""

import sys
from pathlib import Path

import measure  # noqa: F401  (makes the plugin importable)
import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests" / "support"))

from epoch_simulation import KINDS, NAMES, compare

RUNS = int(sys.argv[1]) if len(sys.argv) > 1 else 200
PLANTED = np.zeros((8, 3))
PLANTED[[1, 6]] = [0.008, 0.006, 0.008], [0, -0.01, -0.008]

for kind in KINDS:
    rng, alarms, exact = np.random.default_rng(0), np.zeros(2), 0
    for _ in range(RUNS):
        still = compare(kind, rng)
        alarms += still.overall.failed, (still.status == "moved").any()
    for _ in range(RUNS // 5):
        exact += list(NAMES[compare(kind, rng, PLANTED).status == "moved"]) == ["B", "3"]
    print(
        f"compareepochs, {kind}: of {RUNS} still networks {alarms[0] / RUNS:.1%} fail the "
        f"congruence test and {alarms[1] / RUNS:.1%} get a moved point (stated: 5%); "
        f"{exact} of {RUNS // 5} name just the two points that moved",
        flush=True,
    )
