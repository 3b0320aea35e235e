"""When nothing fits: would it, if the angles were meant in another unit or sense?"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..angles import DEGREE, TAU, AngleUnit, radians_per_unit
from ..arrays import Floats, select
from ..messages import SurveyError, tr
from ..progress import Progress
from ..settings import Settings
from ..survey import ANGLE_COLUMNS, Observations
from .approximation.search import FULL_EFFORT, TRIAL_EFFORT
from .building import build_network
from .estimation import NoConvergence
from .fit import Fit
from .model import Network
from .solution import solve_network

POOR = 5.0  # a typical normalised residual past which other readings are tried
_SAMPLE = 1500  # rows


def typical_misfit(fit: Fit) -> float:
    """Like sigma0, but blind to a few blunders."""
    w = np.abs(fit.w[fit.sharpness > 0])
    return float(np.median(w)) / 0.6745 if len(w) else math.nan


def is_riddled(fit: Fit) -> bool:
    """With more gross errors than slips in the field would explain."""
    return int((fit.factors == 0).sum()) > 0.1 * fit.dof


def refuse_misread_angles(
    network: Network, settings: Settings, progress: Progress, known: Fit | None = None
) -> None:
    """`known` is the fit with the angles as they were read, if there is one."""
    book = select(network.book, np.arange(min(len(network.book), _SAMPLE)))
    if all(np.isnan(getattr(book, name)).all() for name in ANGLE_COLUMNS):
        return

    def misfit(reading: Observations, strict: bool = False) -> tuple[float, int]:
        quiet = progress.quiet()
        try:
            trial = build_network(network.points, reading, network.plane, settings, quiet)
            effort = FULL_EFFORT if reading is book else TRIAL_EFFORT
            fit = solve_network(trial, settings, quiet, effort).sound
        except (SurveyError, NoConvergence):
            return math.inf, 0
        return _misfit_and_dof(fit, strict)

    whole = len(book) == len(network.book)
    as_read, dof = _misfit_and_dof(known, False) if known and whole else misfit(book)
    enough = min(as_read / 10, 50)
    for reading, advice in other_readings(book) if enough > POOR / 10 else ():
        # Against a reading that roughly fits, another must do without leaving anything out.
        value, other_dof = misfit(reading, strict=as_read < 100)
        # With hardly any check, a wrong reading can come near by chance.
        if value < (enough if other_dof > 2 else min(enough, POOR)) and other_dof >= dof:
            raise SurveyError(f"{book.source}: {advice}")


def _misfit_and_dof(fit: Fit, strict: bool) -> tuple[float, int]:
    """The degrees of freedom too, since a reading must not fit by leaving the trouble out."""
    value = typical_misfit(fit)
    sound = math.isfinite(value) and not is_riddled(fit) and (fit.factors.all() or not strict)
    return value if sound else math.inf, fit.dof + int((fit.factors == 0).sum())


def other_readings(book: Observations) -> Iterator[tuple[Observations, str]]:
    def changed(columns: dict[str, Any]) -> Observations:
        return dataclasses.replace(book, **columns)

    def as_written(angles: Floats) -> Floats:
        number = angles / radians_per_unit(book.unit)
        return np.where(book.unit == AngleUnit.DMS, _packed(number), number)

    numbers = {name: as_written(getattr(book, name)) for name in ANGLE_COLUMNS}
    written = np.concatenate(list(numbers.values()))
    written = np.abs(written[~np.isnan(written)])
    advice = {
        AngleUnit.GON: tr("the angles fit only as gon. Set the angle unit (ANGLE_UNIT) to gon."),
        AngleUnit.DEG: tr(
            "the angles fit only as decimal degrees. Set the angle unit (ANGLE_UNIT) to those."
        ),
        AngleUnit.DMS: tr(
            "the angles fit only as packed degrees, minutes and seconds (DMS). Set the angle unit "
            "(ANGLE_UNIT) to those."
        ),
    }
    sexagesimal = np.allclose(_packed(_unpacked(written)), written, rtol=0, atol=1e-7)
    for unit in AngleUnit:
        if (book.unit == unit).all() or (written * unit.radians > 1.001 * TAU).any():
            continue
        if unit is not AngleUnit.DMS:
            yield changed({n: a * unit.radians for n, a in numbers.items()}), advice[unit]
        elif sexagesimal:
            yield changed({n: _unpacked(a) * DEGREE for n, a in numbers.items()}), advice[unit]
    yield (
        changed({n: -getattr(book, n) % TAU for n in ("direction", "angle", "azimuth")}),
        tr(
            "the angles fit only in a mirror. East and north are probably swapped in the points "
            "(see XY_ORDER), or the angles run anticlockwise, or backsight and target are swapped."
        ),
    )


def _packed(degrees: Floats) -> Floats:
    minutes, seconds = np.divmod(np.round(np.abs(degrees) * 3600, 5), 60)
    return np.sign(degrees) * (minutes // 60 + minutes % 60 / 100 + seconds / 10_000)


def _unpacked(packed: Floats) -> Floats:
    minutes, seconds = np.divmod(np.round(np.abs(packed) * 10_000, 5), 100)
    return np.sign(packed) * (minutes // 100 + minutes % 100 / 60 + seconds / 3600)
