"""An adjustment in words, for the log and for the report."""

from __future__ import annotations

import math

import numpy as np

from ..angles import AngleUnit, angle_text
from ..arrays import Ints, Texts, select, texts
from ..measurements import Kind, Omission
from ..messages import listing, tr
from ..progress import Progress
from ..reduction import wording
from ..settings import Dimension, Outliers
from ..survey import Role
from .result import Adjustment, Status, Suspect

MOST_SUSPECTS = 12  # named one by one; the layer of residuals has them all


def announce(result: Adjustment, progress: Progress) -> None:
    unused = omission_texts(result.solution.screening.omission, result.network.measurements.row)
    for note in (datum_text(result), reduction_text(result), *unused):
        progress.note(note)
    for warning in (*datum_warnings(result), *result.solution.screening.messages()):
        progress.warn(warning)
    if not result.settings.planned:
        (progress.note if result.global_test_passed else progress.warn)(global_test_text(result))
    for warning in blunder_texts(result):
        progress.warn(warning)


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
    texts = [_suspect_text(result, suspect) for suspect in result.suspects[:MOST_SUSPECTS]]
    if len(result.suspects) > MOST_SUSPECTS:
        texts.append(
            tr(
                "{count} more observations fail the test. The residuals list them.",
                count=len(result.suspects) - MOST_SUSPECTS,
            )
        )
    if result.riddled:
        texts.append(
            tr(
                "So many observations fail the test that the rest proves nothing. A fixed point "
                "or a point id may be wrong, or the standard deviations too small."
            )
        )
    return texts + _fixed_point_texts(result)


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


def _suspect_text(result: Adjustment, suspect: Suspect) -> str:
    network, values = result.network, result.network.measurements
    size = f"{suspect.size:+.4f} {network.plane.unit_label}"
    if values.angular[suspect.index]:
        size = angle_text(suspect.size, AngleUnit(values.unit[suspect.index]))
    fields = {"value": network.describe(suspect.index), "size": size}
    text = {
        Outliers.FLAG: tr("Suspect: {value} seems wrong by {size}.", **fields),
        Outliers.REMOVE: tr("Removed: {value} seems wrong by {size}.", **fields),
        Outliers.ROBUST: tr("Weighted down: {value} seems wrong by {size}.", **fields),
    }[result.settings.outliers]
    if suspect.twins:
        text += " " + tr(
            "It cannot be told apart from {others}: any of these may be the wrong one.",
            others=listing(map(network.describe, suspect.twins), 6),
        )
    return text


def _fixed_point_texts(result: Adjustment) -> list[str]:
    """Several blunders that meet in one fixed point are more likely one wrong coordinate."""
    values, points = result.network.measurements, result.network.points
    if len(result.suspects) < 2:
        return []
    failing = select(values, np.isin(result.status, [Status.SUSPECT, Status.REMOVED]))
    count = failing.count_at_points(failing.kind >= 0, len(points))
    total = values.count_at_points(result.status != Status.UNUSED, len(points))
    shaky = (count >= 2) & (2 * count >= total) & (result.roles == Role.FIXED)
    if not shaky.any():
        return []
    return [
        tr(
            "Most observations at these fixed points fail, so check their coordinates: {ids}.",
            ids=listing(points.id[shaky]),
        )
    ]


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
            rows = listing(dict.fromkeys(values.row[group].tolist()))
            reasons[group] = tr(
                "a blunder is among rows {rows}, which cannot be told apart", rows=rows
            )
    return reasons
