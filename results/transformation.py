"""The identical points of a transformation as columns."""

from __future__ import annotations

import numpy as np

from ..geodesy.arrays import Bools, Texts, blanks, texts
from ..geodesy.inheritance import given_reason
from ..geodesy.transformation.fit import Fit
from ..geodesy.transformation.identical import Pairs
from .columns import Table


def residual_table(fit: Fit, single: Pairs, given_suspect: Bools, code: Texts) -> Table:
    """In the new system. A point that has only old coordinates stands where they lead."""
    pairs, blank = fit.pairs, blanks(len(single)) * (1 + 1j)
    led_to = np.where(
        np.isnan(single.target), fit.transformer.forward(single.source), single.target
    )
    old, new = np.append(pairs.source, single.source), np.append(pairs.target, led_to)
    residuals, misfits = np.append(fit.residuals, blank), np.append(fit.misfits, blank)
    status = np.append(fit.status, texts(["unused"] * len(single)))
    status[given_suspect & ((status == "ok") | (status == "unchecked"))] = "suspect"
    reason = texts([""] * len(pairs) + ["no partner"] * len(single))
    reason[given_suspect & (reason == "")] = given_reason()
    carried_in_doubt = np.isfinite(single.source) & (status == "suspect").any()
    return {
        "id": np.append(pairs.id, single.id),
        "status": status,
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
        "reason": reason,
        "suspect": given_suspect | np.append(fit.suspect, carried_in_doubt),
        "code": code,
    }
