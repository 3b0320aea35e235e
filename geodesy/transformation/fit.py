"""From identical points to a transformation, with the evidence of how well it fits."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Texts, blanks, texts
from ..messages import SurveyError, tr
from ..progress import Progress
from .distribution import Method, distribute
from .identical import Pairs
from .models import Kind, Model, ModelFit, best_fit, candidates, fit_model
from .positions import Positions, collinear, root_mean_square
from .screening import Screening, consensus, screen
from .spline_system import likeliest_smoothing
from .transformation import System, Transformation, Transformer

_UNDETERMINED = 300.0  # a magnification of errors at which a model means nothing
_ASTRAY = 10.0  # times the radius of the sound points


class Mirror(IntEnum):
    RECOGNISE = 0
    NO = 1
    YES = 2


@dataclass(frozen=True)
class Settings:
    kind: Kind = Kind.AUTOMATIC
    degree: int = 0  # 0 leaves it open
    method: Method = Method.SMOOTH
    mirror: Mirror = Mirror.RECOGNISE
    remove: bool = False
    confidence: float = 0.95
    tolerance: float = 0.005  # metres; a smaller misfit is never suspect
    origin: complex = 0j  # of the old system, for the Soldner term


@dataclass(frozen=True)
class Fit:
    """The arrays run parallel to `pairs`. Differences are computed minus given."""

    pairs: Pairs
    transformer: Transformer
    chosen: ModelFit
    compared: list[ModelFit]  # on the points that are not suspect
    mirror_assumed: bool  # the points cannot tell, and the user did not say
    suspect: Bools
    used: Bools
    residuals: Positions  # of the model alone
    remainders: Positions  # of the whole transformation
    misfits: Positions  # of the prediction from the other points, without the suspects
    test: Floats
    errors: Positions  # of the whole transformation, fitted without this point

    @property
    def transformation(self) -> Transformation:
        return self.transformer.transformation

    @property
    def status(self) -> Texts:
        status = texts(np.where(np.isnan(self.test), "unchecked", "ok").tolist())
        status[self.suspect] = "suspect"
        status[~self.used] = "removed"
        return status


def fit_transformation(
    pairs: Pairs,
    old: System,
    new: System,
    settings: Settings,
    progress: Progress,
) -> Fit:
    mirrored, assumed = _handedness(pairs, old.mirrored != new.mirrored, settings.mirror)
    screening = _screen(pairs, mirrored, settings, new.metres, progress.part(0.0, 0.7))
    sound = ~screening.suspect
    centre, radius = _frame(pairs.source[sound])
    near = _near(pairs.source, sound) & _near(pairs.target, sound)
    used = sound if settings.remove else near
    # A suspect beside a line of sound points is to be reported, not hidden behind an error.
    judged = used if settings.method.needs_area else near
    _refuse_a_line(pairs.source[judged], pairs.target[judged], settings)

    # Model and smoothing are chosen without the suspects, even where those stay in the fit.
    u, scale = (pairs.source - centre) * (1 / radius), radius * old.metres / new.metres
    origin = (settings.origin - centre) / radius
    wanted = candidates(mirrored, origin, settings.kind, settings.degree)
    models = sorted(
        dict.fromkeys([*candidates(mirrored, origin), *wanted]), key=lambda m: m.unknowns
    )
    fits = (fit_model(model, u[sound], pairs.target[sound], scale) for model in models)
    compared = [fit for fit in fits if fit is not None and fit.magnification < _UNDETERMINED]
    if collinear(u[sound]):
        compared = [fit for fit in compared if fit.model.kind in (Kind.RIGID, Kind.HELMERT)]
    possible = [fit for fit in compared if fit.model in wanted]
    if not possible:
        raise _undetermined(wanted[0], int(sound.sum()))
    best = best_fit(possible)
    chosen = fit_model(best.model, u[used], pairs.target[used], scale)
    if chosen is None:
        raise _undetermined(best.model, int(used.sum()))
    smoothing = likeliest_smoothing(u[sound], best.gaps, progress)[0]
    distributed = distribute(
        settings.method, u[used], chosen, smoothing, sound[used], progress.part(0.7, 1)
    )

    if old.wkt and not new.wkt:
        new = dataclasses.replace(new, mirrored=old.mirrored != mirrored)
    else:
        old = dataclasses.replace(old, mirrored=new.mirrored != mirrored)
    transformation = Transformation(
        old,
        new,
        centre,
        radius,
        chosen.model,
        chosen.model.expansion() @ chosen.coefficients,
        settings.method,
        distributed.correction,
        pairs.id[used],
        pairs.source[used],
        pairs.target[used],
        root_mean_square(distributed.misfits),
    )
    transformer = Transformer(transformation, progress)
    remainders = transformer.forward(pairs.source) - pairs.target
    errors = remainders.copy()
    errors[used] = -distributed.misfits
    return Fit(
        pairs,
        transformer,
        chosen,
        compared,
        assumed,
        screening.suspect,
        used,
        chosen.model.design(u) @ chosen.coefficients - pairs.target,
        remainders,
        -screening.misfits,
        screening.test,
        errors,
    )


def _frame(z: Positions) -> tuple[complex, float]:
    centre = complex(z.mean())
    return centre, float(np.abs(z - centre).max())


def _near(z: Positions, sound: Bools) -> Bools:
    """False for a suspect so far astray, as by a digit too many, that no fit could hold it."""
    centre, radius = _frame(z[sound])
    return np.abs(z - centre) < _ASTRAY * radius


def _handedness(pairs: Pairs, expected: bool, mirror: Mirror) -> tuple[bool, bool]:
    """Whether the systems mirror each other, and whether that is only assumed."""
    if mirror is not Mirror.RECOGNISE:
        return mirror is Mirror.YES, False
    if len(pairs) > 2:
        same, other = (consensus(pairs.source, pairs.target, m) for m in (expected, not expected))
        floor = 1e-5 * float(np.median(np.abs(pairs.target - pairs.target[0])))
        if max(same.error, other.error) > 3 * min(same.error, other.error) + floor:
            return expected != (other.error < same.error), False
    # Strong shear, or half of the points on a line: the sign of the affine determinant tells.
    if collinear(pairs.source) or collinear(pairs.target):
        return expected, True
    z, w = pairs.source - pairs.source.mean(), pairs.target - pairs.target.mean()
    straight, crossed = np.abs(np.linalg.lstsq(np.column_stack([z, z.conj()]), w, rcond=None)[0])
    return bool(crossed > straight), False


def _screen(
    pairs: Pairs, mirrored: bool, settings: Settings, metres: float, progress: Progress
) -> Screening:
    """Points that are nowhere near go first: far out in the old system, nothing checks them."""
    gross = consensus(pairs.source, pairs.target, mirrored).gross
    centre, radius = _frame(pairs.source[~gross])
    u = (pairs.source - centre) * (1 / radius)
    alpha, least = 1 - settings.confidence, settings.tolerance / metres
    models = candidates(mirrored, (settings.origin - centre) / radius)
    fine = screen(u[~gross], pairs.target[~gross], models, alpha, least, progress)
    suspect, misfits, test = gross.copy(), np.zeros(len(u), dtype=complex), blanks(len(u))
    suspect[~gross], misfits[~gross], test[~gross] = fine.suspect, fine.misfits, fine.test
    helmert = Model(Kind.HELMERT, 1, mirrored)
    fit = fit_model(helmert, u[~suspect], pairs.target[~suspect], 1.0)
    if fit is not None:
        misfits[gross] = pairs.target[gross] - helmert.design(u[gross]) @ fit.coefficients
    test[gross] = math.inf
    return Screening(suspect, misfits, test)


def _refuse_a_line(source: Positions, target: Positions, settings: Settings) -> None:
    if not collinear(source) and not collinear(target):
        return
    plain = settings.kind in (Kind.RIGID, Kind.HELMERT)
    if len(source) == 2:
        if settings.method.needs_area:
            raise SurveyError(
                tr(
                    "Too few identical points: this distribution of the residuals needs at least "
                    "3. Add points, or choose another."
                )
            )
    elif not plain or settings.method.needs_area:
        raise SurveyError(
            tr(
                "The identical points are collinear: they lie on one line, and say nothing about "
                "the ground beside it. Add a point off the line, or choose the Helmert or the "
                "rigid model with the smooth distribution or none."
            )
        )


def _undetermined(model: Model, count: int) -> SurveyError:
    if count < model.terms:
        return SurveyError(
            tr(
                "Too few identical points for this model ({model}): it needs at least {least}, "
                "and there are {count} sound ones. Add points, or choose a simpler model.",
                model=model.label,
                least=model.terms,
                count=count,
            )
        )
    return SurveyError(
        tr(
            "The identical points do not determine this model ({model}): they lie on a curve or "
            "on a few lines, or one is far from the rest. Spread them over the area, or choose a "
            "simpler model.",
            model=model.label,
        )
    )
