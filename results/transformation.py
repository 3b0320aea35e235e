"""The identical points of a transformation as columns."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import blanks, texts
from ..geodesy.transformation.fit import Fit
from ..geodesy.transformation.identical import Pairs
from .columns import Table


def residual_table(fit: Fit, single: Pairs) -> Table:
    """In the new system. A point that has only old coordinates stands where they lead."""
    pairs, blank = fit.pairs, blanks(len(single)) * (1 + 1j)
    led_to = np.where(
        np.isnan(single.target), fit.transformer.forward(single.source), single.target
    )
    old, new = np.append(pairs.source, single.source), np.append(pairs.target, led_to)
    residuals, misfits = np.append(fit.residuals, blank), np.append(fit.misfits, blank)
    return {
        "id": np.append(pairs.id, single.id),
        "status": np.append(fit.status, texts(["unused"] * len(single))),
        "east": new.real,
        "north": new.imag,
        "old_east": old.real,
        "old_north": old.imag,
        "v_east": residuals.real,
        "v_north": residuals.imag,
        "residual": np.abs(residuals),
        "remainder": np.abs(np.append(fit.remainders, blank)),
        "loo_east": misfits.real,
        "loo_north": misfits.imag,
        "misfit": np.abs(misfits),
        "test": np.append(fit.test, blank.real),
        "reason": texts([""] * len(pairs) + ["no partner"] * len(single)),
    }
