"""Hands part of a network to the engine, so that no station's failure stops the others."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Ints, components, select
from ..measurements import Links, Measurements
from ..messages import SurveyError, tr
from ..network.adjustment import adjust
from ..network.diagnosis import refuse_misread_angles
from ..network.model import Network
from ..network.result import Adjustment
from ..network.solution import NothingDetermined
from ..progress import Progress
from ..settings import Settings
from ..survey import Role


@dataclass(frozen=True)
class Part:
    """Some values of a network, with only the points that they name."""

    network: Network
    points: Ints  # the index of each in the whole network
    rows: Ints

    @classmethod
    def of(cls, whole: Network, rows: Ints) -> Part:
        values = select(whole.measurements, rows)
        points = np.flatnonzero(values.count_at_points(values.kind >= 0, len(whole.points)))
        local = np.full(len(whole.points) + 1, -1)
        local[points] = np.arange(len(points))
        ends = {end: local[getattr(values, end)] for end in ("station", "target", "backsight")}
        entries = np.unique(values.entry[values.entry >= 0])
        entry = np.where(values.entry >= 0, np.searchsorted(entries, values.entry), -1)
        network = dataclasses.replace(
            whole,
            book=select(whole.book, entries),
            points=select(whole.points, points),
            measurements=dataclasses.replace(values, entry=entry, **ends),
            rises=Links(),
            correlations=whole.correlations.among(rows, len(whole.measurements)),
        )
        return cls(network, points, rows)


def independent_groups(values: Measurements, free: Bools) -> Ints:
    """A label for each value. Values that share a `free` point or a setup have the same."""
    count, size = len(values), len(free)
    free, value = np.append(free, False), np.arange(count)
    first, second = [value[values.setup >= 0]], [count + size + values.setup[values.setup >= 0]]
    for end in (values.station, values.target, values.backsight):
        first.append(value[free[end]])
        second.append(count + end[free[end]])
    nodes = count + size + int(values.setup.max(initial=0)) + 1
    return components(nodes, np.concatenate(first), np.concatenate(second))[:count]


def adjust_apart(
    whole: Network, rows: Ints, settings: Settings, progress: Progress
) -> tuple[Part, Adjustment | None, dict[int, str], dict[int, str]]:
    """The adjustment of all that can be adjusted, and why the other points and values are not.

    A group that floats for want of known points is left out, where the engine would give it a
    datum of its own.
    """
    points: dict[int, str] = {}
    refused: dict[int, str] = {}
    free = whole.points.role != Role.FIXED
    while len(rows):
        part = Part.of(whole, rows)
        try:
            result = adjust(part.network, settings, progress.quiet())
        except NothingDetermined as nothing:
            points.update({int(part.points[i]): why for i, why in nothing.undetermined.items()})
            break
        except SurveyError:
            refuse_misread_angles(part.network, settings, progress)
            group = independent_groups(select(whole.measurements, rows), free)
            failed = _failing(whole, rows, group, settings, progress)
            if not failed:
                raise
            refused.update(failed)
            rows = rows[~np.isin(rows, list(failed))]
            continue
        points.update({int(part.points[i]): why for i, why in result.undetermined.items()})
        if not result.fit.defect:
            return part, result, points, refused
        floating, equations = np.zeros(len(free), dtype=bool), result.estimator.equations
        slots = np.concatenate([each.slots for each in result.estimator.datum.parts])
        floating[part.points[slots[slots < equations.coordinate_count] // 3]] = True
        floating &= whole.points.role == Role.NEW
        why = tr("its sights reach too few known points to hold it")
        points.update(dict.fromkeys(np.flatnonzero(floating).tolist(), why))
        dropped = whole.measurements.touching(floating)[rows]
        if not dropped.any():
            break
        rows = rows[~dropped]
    return Part.of(whole, rows[:0]), None, points, refused


def _failing(
    whole: Network, rows: Ints, group: Ints, settings: Settings, progress: Progress
) -> dict[int, str]:
    """The values of the groups that fail on their own, found by halving, each with the error."""
    labels = np.unique(group)
    try:
        adjust(Part.of(whole, rows).network, settings, progress.quiet())
    except NothingDetermined:
        pass
    except SurveyError as error:
        if len(labels) == 1:
            return dict.fromkeys(rows.tolist(), str(error))
        low = group < labels[len(labels) // 2]
        return {
            **_failing(whole, rows[low], group[low], settings, progress),
            **_failing(whole, rows[~low], group[~low], settings, progress),
        }
    return {}
