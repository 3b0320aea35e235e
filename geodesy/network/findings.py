"""An adjustment in words, for the log and for the report."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..angles import angle_text
from ..arrays import Ints, Texts, texts
from ..inheritance import inherited_text
from ..measurements import Kind, Omission
from ..messages import listing, tr
from ..progress import Progress
from ..reduction import wording
from ..settings import Dimension, Outliers
from ..survey import Role
from .face_errors import face_error
from .mistakes.finding import Cause, Finding
from .mistakes.wording import sentence, subject, with_rivals
from .result import Adjustment, Status

MOST_SUSPECTS = 12  # named one by one; the layer of residuals has them all


def announce(result: Adjustment, progress: Progress) -> None:
    unused = omission_texts(result.solution.screening.omission, result.network.measurements.row)
    for note in (datum_text(result), reduction_text(result), *unused):
        progress.note(note)
    for warning in (*datum_warnings(result), *result.solution.screening.messages()):
        progress.warn(warning)
    if not result.settings.planned:
        (progress.note if result.global_test_passed else progress.warn)(global_test_text(result))
    for warning in (*_face_warnings(result), *blunder_texts(result)):
        progress.warn(warning)
    points = result.network.points
    if points.suspect.any() and (inherited := result.inheriting & result.determined).any():
        progress.warn(
            inherited_text(
                points.id[inherited & points.suspect], points.id[inherited & ~points.suspect]
            )
        )


def global_test_text(result: Adjustment) -> str:
    if not result.dof:
        return tr("No redundancy: nothing checks the observations, and the ellipses are a priori.")
    figures = {
        "sigma0": f"{result.sigma0:.2f}",
        "dof": result.dof,
        "limit": f"{math.sqrt(result.test.global_limit(result.dof) / result.dof):.2f}",
    }
    if result.global_test_passed:
        return tr(
            "The global test passed: sigma0 is {sigma0} (limit {limit}, {dof} degrees of freedom).",
            **figures,
        )
    return tr(
        "The global test failed: sigma0 is {sigma0} (limit {limit}, {dof} degrees of freedom).",
        **figures,
    )


def blunder_texts(result: Adjustment) -> list[str]:
    texts = [_finding_text(result, finding) for finding in result.findings[:MOST_SUSPECTS]]
    if len(result.findings) > MOST_SUSPECTS:
        texts.append(
            tr(
                "{count} more observations fail the test. The residuals list them.",
                count=len(result.findings) - MOST_SUSPECTS,
            )
        )
    if result.riddled:
        texts.append(
            tr(
                "So many observations fail the test that the rest proves nothing. A fixed point "
                "or a point id may be wrong, or the standard deviations too small."
            )
        )
    return texts


def _face_warnings(result: Adjustment) -> list[str]:
    """An error of the instrument that exceeds the stated precision makes good readings fail."""
    if result.settings.planned or not result.dof or (result.passed and not result.mistakes):
        return []
    network, used = result.network, result.estimator.equations.values
    for kind in (Kind.DIRECTION, Kind.ZENITH):
        error, sd = face_error(network, kind), result.fit.sd[used.kind == kind]
        if len(sd) and abs(error) > np.median(sd):
            text = tr(
                "The two faces differ by about {size} throughout, so good readings may fail their "
                "test. Mean the faces first (reducesets), and adjust its result.",
                size=angle_text(2 * error, network.unit),
            )
            return [text]
    return []


def datum_text(result: Adjustment) -> str:
    if not result.fit.defect:
        return tr("The fixed and weighted points give the datum.")
    estimator = result.estimator
    carrying = estimator.slots[np.abs(result.fit.system.constraints).any(axis=1)] // 3
    return tr(
        "Free network with a datum defect of {defect}, held by inner constraints over: {ids}.",
        defect=result.fit.defect,
        ids=listing(result.network.points.id[np.unique(carrying)]),
    )


def datum_warnings(result: Adjustment) -> list[str]:
    start, estimator, points = result.solution.start, result.estimator, result.network.points
    plane, height = estimator.datum.arbitrary(estimator.equations, result.fit.state)
    adjusted, texts = result.adjusted, []
    if result.solution.local:
        texts.append(
            tr(
                "No observed point has coordinates, so the result is in a local frame, with the "
                "first station near 0, 0."
            )
        )
    elif plane:
        texts.append(
            tr(
                "The given coordinates do not settle how the network is turned, so its bearings "
                "are arbitrary. Add a second known point or an azimuth."
            )
        )
    if height:
        texts.append(
            tr("No observed point has a height, so the heights count from the first station.")
        )
    if result.fit.defect and not (plane or height):
        marked = np.column_stack([points.role, points.role, points.height_role]) == Role.DATUM
        if not (marked & adjusted).any():
            texts.append(
                tr(
                    "The fixed points do not settle the datum and no point has the role datum, so "
                    "the result rests on the approximate coordinates of the new points."
                )
            )
    if (start.unscaled & adjusted[:, 0]).any():
        texts.append(tr("No distance gives a scale. The first side was taken as 100 units long."))
    if (start.unhanded & adjusted[:, 0]).any():
        texts.append(
            tr(
                "Distances alone cannot tell the network from its mirror image. Give approximate "
                "coordinates for three points to settle that."
            )
        )
    if (start.tried & adjusted[:, 0]).any():
        texts.append(
            tr(
                "The start at these points was chosen by trial among several positions, so a part "
                "of the network could be mirrored: {ids}. Check the plot, or give approximate "
                "coordinates.",
                ids=listing(points.id[start.tried & adjusted[:, 0]]),
            )
        )
    discarded = points.placed & ~start.given[:, 0] & adjusted[:, 0]
    if discarded.any():
        texts.append(
            tr(
                "The approximate coordinates of these points contradict the observations, and were "
                "computed anew: {ids}.",
                ids=listing(points.id[discarded]),
            )
        )
    return texts


def reduction_text(result: Adjustment) -> str:
    used, unit = result.estimator.equations, result.network.unit
    return wording.reduction_text(
        used.values, result.settings, used.projection, used.scale, used.turn, unit
    )


def omission_texts(omission: Ints, row: Ints) -> list[str]:
    return [
        tr(
            "Unused values: {count} ({reason}). Rows: {rows}.",
            count=int((omission == why).sum()),
            reason=Omission(why).text,
            rows=listing(np.unique(row[omission == why]), 6),
        )
        for why in np.unique(omission[omission > 0]).tolist()
    ]


def dimension_text(dimension: Dimension) -> str:
    return ["", tr("heights"), tr("plane"), tr("spatial")][dimension]


def _finding_text(result: Adjustment, finding: Finding) -> str:
    text = sentence(finding.best, result.network)
    if finding.best.cause is Cause.TWIN:
        return text
    if result.is_left_in(finding):
        text = tr("Suspect: {text}", text=text)
    elif result.settings.outliers == Outliers.REMOVE:
        text = tr("Removed: {text}", text=text)
    else:
        text = tr("Weighted down: {text}", text=text)
    return with_rivals(text, finding, result.network)


def value_reasons(result: Adjustment) -> Texts:
    """By measurement: why it has its status."""
    values, status = result.network.measurements, result.status
    reasons = texts(why.text for why in Omission)[result.solution.screening.omission]
    reasons[values.converted & (status == Status.OK)] = tr("computed from the slope sight")
    reasons[status == Status.UNCHECKED] = tr("no other observation checks it")
    assumed = (values.entry < 0) & (values.kind == Kind.DISTANCE)
    reasons[assumed] = tr("not measured: assumed, so that the sights to a reference mark count")
    for suspect in result.suspects:
        reasons[suspect.index] = tr("fails the test for outliers")
        if suspect.twins:
            group = [suspect.index, *suspect.twins]
            rows: Any = listing(dict.fromkeys(values.row[group].tolist()))
            reasons[group] = tr(
                "a blunder is among rows {rows}, which cannot be told apart", rows=rows
            )
    for mistake in (finding.best for finding in result.mistakes):
        if Cause.VALUE < mistake.cause < Cause.SCALE:
            rows = mistake.rows[np.isin(status[mistake.rows], [Status.SUSPECT, Status.REMOVED])]
            reasons[rows] = tr("check {subject}", subject=subject(mistake, result.network))
    return reasons
