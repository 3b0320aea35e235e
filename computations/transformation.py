"""Fit a transformation, and apply it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..geodesy.arrays import Bools, Texts
from ..geodesy.messages import later, listing, tr
from ..geodesy.progress import Progress
from ..geodesy.soldner.systems import soldner_origin
from ..geodesy.survey import Points
from ..geodesy.transformation.distribution import METHOD_NAMES, Method
from ..geodesy.transformation.fit import Fit, Mirror, Settings, fit_transformation
from ..geodesy.transformation.identical import Pairs, match
from ..geodesy.transformation.models import MAX_DEGREE, Kind
from ..geodesy.transformation.positions import Positions
from ..geodesy.transformation.quality import concerns
from ..geodesy.transformation.transformation import System, Transformer
from . import settings as s
from .inputs import Inputs
from .setting import Form, Setting, advanced, choice, crs, flag, number, table, text

_ON_THE_EDGE = 0.001  # metres outside the identical points that still count as inside

FIT_SETTINGS = [
    table("SOURCE", later("Points in the old system")),
    table("TARGET", later("Points in the new system")),
    crs("CRS", later("CRS of the new system, for a table without geometry")),
    choice(
        "MODEL",
        later("Model"),
        later("Automatic"),
        later("Rigid (shift and rotation)"),
        later("Helmert (with scale)"),
        later("Affine"),
        later("Conformal polynomial"),
        later("General polynomial"),
        later("Conformal polynomial with Soldner term"),
    ),
    choice("DISTRIBUTION", later("Distribution of residuals"), *METHOD_NAMES),
    choice("OUTLIERS", later("Suspect points"), later("Flag them"), later("Leave them out")),
    *advanced(
        crs("SOURCE_CRS", later("CRS of the old system, for a table without geometry")),
        Setting(
            "DEGREE",
            later("Degree of a polynomial (blank: 2 or 3, whichever predicts better)"),
            Form.INTEGER,
            least=2,
            most=MAX_DEGREE,
        ),
        choice(
            "MIRRORED", later("Mirrored systems"), later("Recognise"), later("No"), later("Yes")
        ),
        s.CONFIDENCE,
        number("TOLERANCE", later("Misfit that is never suspect (m)"), Settings.tolerance, 0),
        replace(s.ANGLE_UNIT, label=later("Angle unit of the report")),
        s.XY_ORDER,
        text("SOURCE_COLUMNS", later("Pick old columns, as in id=Name, east=Y")),
        text("TARGET_COLUMNS", later("Pick new columns, as in id=Name, east=Y")),
    ),
]
INVERSE = flag("INVERSE", later("Inverse: from the new system to the old"))
INPUT_COLUMNS = text(
    "INPUT_COLUMNS", later("Pick columns of a table without geometry, as in id=Name, east=Y")
)


@dataclass(frozen=True)
class Fitted:
    fit: Fit
    single: Pairs  # the points that only one list has
    doubts: list[str]
    # Of the pairs and then the single points:
    given_suspect: Bools  # in either list
    code: Texts

    @property
    def figures(self) -> dict[str, Any]:
        accuracy = self.fit.transformation.accuracy
        return {
            "ACCURACY": accuracy if accuracy >= 0 else None,
            "SUSPECTS": int((self.fit.suspect | self.given_suspect[: len(self.fit.pairs)]).sum()),
        }


def fit_points(inputs: Inputs, source: Points, target: Points, old: System, new: System) -> Fitted:
    pairs, single = match(source, target, inputs.progress)
    settings = Settings(
        Kind(inputs.choice("MODEL")),
        int(inputs.optional_number("DEGREE") or 0),
        Method(inputs.choice("DISTRIBUTION")),
        Mirror(inputs.choice("MIRRORED")),
        inputs.choice("OUTLIERS") == 1,
        inputs.number("CONFIDENCE"),
        inputs.number("TOLERANCE"),
        soldner_origin(old.plane.crs),
    )

    fit = fit_transformation(pairs, old, new, settings, inputs.progress.part(0, 0.9))
    expected = settings.mirror is Mirror.YES or (
        settings.mirror is Mirror.RECOGNISE and old.mirrored != new.mirrored
    )
    doubts = concerns(fit, expected, inputs.progress)
    ids = np.append(pairs.id, single.id)
    suspect, code = _as_given(ids, source, target)
    if (bending := suspect[: len(pairs)] & fit.used).any():
        doubts.append(
            tr(
                "These identical points were given as suspect, and so the transformation is too: "
                "{ids}. Take them out of the list, or set their field suspect to 0 if you have "
                "checked them.",
                ids=listing(pairs.id[bending], 20),
            )
        )
    for doubt in doubts:
        inputs.progress.warn(doubt)
    inputs.progress.note(tr("Model: {model}.", model=fit.chosen.model.label))
    return Fitted(fit, single, doubts, suspect, code)


def _as_given(ids: Texts, source: Points, target: Points) -> tuple[Bools, Texts]:
    """Whether either list calls a point suspect, and its code: that of the new list first."""
    lists = [(points, points.find(ids)) for points in (source, target)]
    suspect = np.any([np.append(points.suspect, False)[at] for points, at in lists], axis=0)
    old, new = (np.append(points.code, "")[at] for points, at in lists)
    return suspect, np.where(new != "", new, old)


class Mover:
    """Moves positions a batch at a time, and notes how far outside the identical points."""

    def __init__(self, transformer: Transformer, inverse: bool) -> None:
        self._transformer, self._inverse, self._farthest = transformer, inverse, 0.0
        old, new = transformer.transformation.old, transformer.transformation.new
        self.start, self.end = (new, old) if inverse else (old, new)

    def move(self, z: Positions) -> tuple[Positions, Bools]:
        """The new positions, and which of them lie outside."""
        transformer = self._transformer
        moved = transformer.inverse(z) if self._inverse else transformer.forward(z)
        beyond = transformer.beyond(moved if self._inverse else z)
        beyond = beyond * transformer.transformation.old.metres
        self._farthest = max(self._farthest, beyond.max(initial=0.0))
        return moved, beyond > _ON_THE_EDGE

    def warn_of_outside(self, count: int, names: str, progress: Progress) -> None:
        transformation = self._transformer.transformation
        if count:
            progress.warn(
                tr(
                    "Features that reach outside the identical points: {count}, by up to "
                    "{distance:.1f} m ({names}). The result is extrapolated there, and less "
                    "accurate.",
                    count=count,
                    distance=self._farthest,
                    names=names,
                )
            )
        if self._farthest > 10 * transformation.radius * transformation.old.metres:
            progress.warn(
                tr(
                    "That is far outside. Check that the layer is in the system that the "
                    "transformation starts from, and the choice of Inverse."
                )
            )
