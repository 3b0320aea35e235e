"""Traverses as columns in the user's units, which the layers and the report both show."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import positive
from ..geodesy.arrays import texts
from ..geodesy.plane import from_complex, to_complex
from ..geodesy.survey import Role
from ..geodesy.traverse.computing import Traversed
from ..geodesy.traverse.findings import culprit_name
from ..geodesy.traverse.routes import Shape
from .columns import Table, difference_columns, precision_columns, verdict_columns
from .findings import finding_table


def point_table(result: Traversed) -> Table:
    """All points. `result.walk.reached` says which have coordinates."""
    network, walk, (east, north, height) = result.network, result.walk, result.coordinates.T
    return {
        "id": network.points.id,
        "east": east,
        "north": north,
        "height": height,
        "status": texts(role.label for role in Role)[network.points.role],
        **precision_columns(result.covariances, network.plane, network.unit),
        "checked": result.verdicts.checked,
        "suspect": result.verdicts.suspect,
        "kind": texts(["station", "side_shot", "control"])[walk.shot + 2 * walk.control],
        "traverse": walk.number,
        **verdict_columns(result.verdicts),
        **difference_columns(result.given, result.coordinates),
    }


def findings_of(result: Traversed) -> Table:
    return finding_table(result.findings, result.review.network, result.coordinates)


def leg_table(result: Traversed) -> Table:
    """`bearing` and `adj_dist` are from the final coordinates, and `v_` is their correction."""
    network, traverses = result.network, result.walk.traverses
    plane, unit, ids = network.plane, network.unit, network.points.id
    start = np.concatenate([t.route[:-1] for t in traverses])
    end = np.concatenate([t.route[1:] for t in traverses])
    number = np.repeat(np.arange(len(traverses)), [len(t.sides) for t in traverses])
    sides = np.concatenate([t.sides for t in traverses])
    angles = [np.where(t.sharing, t.angles, np.nan)[1:-1] for t in traverses]
    place = to_complex(result.coordinates[:, 0], result.coordinates[:, 1], plane)
    line = place[end] - place[start]
    carried = sides * np.exp(1j * np.concatenate([t.bearings for t in traverses]))
    (d_east, d_north), (v_east, v_north) = (
        from_complex(line, plane),
        from_complex(line - carried, plane),
    )
    return {
        "traverse": number + 1,
        "from_id": ids[start],
        "to_id": ids[end],
        "angle": positive(np.concatenate([np.r_[np.nan, a] for a in angles])) / unit.radians,
        "distance": sides,
        "bearing": positive(np.angle(line)) / unit.radians,
        "adj_dist": np.abs(line),
        "d_east": d_east,
        "d_north": d_north,
        "v_east": v_east,
        "v_north": v_north,
        "unit": unit.column(len(sides)),
        "status": texts(t.status for t in traverses)[number],
    }


def closure_table(result: Traversed) -> Table:
    """Angular misclosures are in mgon or arc seconds."""
    network, traverses = result.network, result.walk.traverses
    ids, unit = network.points.id, network.unit
    blank = complex(np.nan, np.nan)
    offsets = np.array([blank if t.shape == Shape.DEAD else t.offset for t in traverses])
    f_east, f_north = from_complex(offsets, network.plane)
    table = {
        "traverse": np.arange(len(traverses)) + 1,
        "kind": texts(t.shape.label for t in traverses),
        "route": texts(",".join(ids[t.route]) for t in traverses),
        "sides": np.array([len(t.sides) for t in traverses]),
        "length": np.array([t.length for t in traverses]),
        "f_east": f_east,
        "f_north": f_north,
    }
    for k, name in enumerate(("angle", "along", "across", "linear")):
        per = unit.small if name == "angle" else 1.0
        table[f"f_{name}"] = np.array([t.misclosures[k].value for t in traverses]) / per
        table[f"tol_{name}"] = np.array([t.misclosures[k].limit for t in traverses]) / per
    return {
        **table,
        "ratio": np.array([t.ratio for t in traverses]),
        "unit": unit.column(len(traverses)),
        "status": texts(t.status for t in traverses),
        "likely": texts(
            ", ".join(culprit_name(c, t, ids) for c in t.culprits[:5]) for t in traverses
        ),
    }
