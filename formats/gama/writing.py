"""A network as a .gkf file, with x north and y east."""

from __future__ import annotations

import html
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NoReturn

import numpy as np

from ...geodesy.angles import (
    GON,
    MGON,
    SECOND,
    TAU,
    AngleUnit,
    circular_median,
    format_angle,
    signed,
)
from ...geodesy.arrays import Bools, Ints, components, split_groups
from ...geodesy.measurements import Kind
from ...geodesy.messages import SurveyError, listing, quoted, tr
from ...geodesy.network.flattening import FlatNetwork
from ...geodesy.progress import Progress
from ...geodesy.settings import Settings
from ...geodesy.survey import Role
from .reading import SIGHTS

_TAGS = {kind: tag for tag, (kind, _) in SIGHTS.items()}
_GROUPS = ["obs"] * 6 + ["height-differences"] + ["vectors"] * 3 + ["coordinates"] * 3
_XYZ = {
    Kind.D_NORTH: 0,
    Kind.D_EAST: 1,
    Kind.D_HEIGHT: 2,
    Kind.NORTH: 0,
    Kind.EAST: 1,
    Kind.HEIGHT: 2,
}
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]|  ")
# Gama starts an orientation from the median of bearing minus direction, taken within ±200 gon.
# Where these fall on both sides of 200 gon it is far off, and Gama drops the setup's directions.
_NEAR_HALF_TURN, _TURN_GON = 1 * GON, 10


def write_gama(flat: FlatNetwork, settings: Settings, progress: Progress) -> bytes:
    sense = "right-handed" if flat.network.plane.mirrored else "left-handed"
    variance = "apriori" if settings.a_priori else "aposteriori"
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        f'<network axes-xy="ne" angles="{sense}">',
        f"<description>{html.escape(_NOT_IN_XML.sub(' ', flat.description))}</description>",
        # Gama drops what misses the approximations by more than tol-abs millimetres.
        f'<parameters sigma-apr="1" conf-pr="{settings.confidence:g}" tol-abs="100000" '
        f'sigma-act="{variance}"/>',
        "<points-observations>",
        *_Writer(flat, progress).lines(),
        "</points-observations>\n</network>\n</gama-local>\n",
    ]
    return "\n".join(lines).encode()


def _oriented_at_half_turn(flat: FlatNetwork) -> Bools:
    """The directions of the setups whose orientation Gama would find near 200 gon."""
    values, plane = flat.values, flat.network.plane
    found = np.zeros(len(values), dtype=bool)
    d_east, d_north, _ = (flat.coordinates[values.target] - flat.coordinates[values.station]).T
    rows = np.flatnonzero((values.kind == Kind.DIRECTION) & ~np.isnan(d_east))
    if len(rows):
        bearing = np.arctan2(plane.sense * d_east[rows], d_north[rows])  # from the file's x
        setup = values.setup[rows]
        orientation = circular_median(setup, bearing - values.value[rows], setup.max() + 1)
        near = np.abs(signed(orientation[setup] - TAU / 2)) < _NEAR_HALF_TURN
        found = (values.kind == Kind.DIRECTION) & np.isin(values.setup, setup[near])
    return found


class _Writer:
    def __init__(self, flat: FlatNetwork, progress: Progress) -> None:
        self._flat, self._values, self._progress = flat, flat.values, progress
        for name in flat.network.points.id.tolist():
            if _NOT_IN_XML.search(name):
                raise SurveyError(
                    tr(
                        "Gama cannot hold the id {id}, for its blanks or control characters.",
                        id=quoted(name),
                    )
                )
        self._ids = [html.escape(name) for name in flat.network.points.id.tolist()]
        self._kind = self._values.kind.copy()
        vector = np.isin(self._values.entry, self._values.entry[self._kind == Kind.D_EAST])
        self._kind[(self._kind == Kind.D_HEIGHT) & ~vector] = Kind.DH
        self._turned = _oriented_at_half_turn(flat)
        links = flat.correlations
        self._rho: dict[int, dict[int, float]] = defaultdict(dict)
        for a, b, rho in zip(links.first.tolist(), links.second.tolist(), links.value.tolist()):
            self._rho[a][b] = self._rho[b][a] = rho

    def lines(self) -> Iterator[str]:
        for point in range(len(self._ids)):
            yield self._point(point)
        for rows in split_groups(self._clusters()):
            self._progress.check()
            yield from self._cluster(rows.tolist())

    def _point(self, point: int) -> str:
        flat, letters = self._flat, {"fix": "", "adj": ""}
        east, north, height = flat.coordinates[point].tolist()
        for axis, name in ((0, "xy"), (2, "z")):
            role = flat.roles[point, axis]
            if role >= 0:
                letters["fix" if role == Role.FIXED else "adj"] += (
                    name.upper() if role == Role.DATUM else name
                )
        place = "".join(
            f' {k}="{v!r}"' for k, v in zip("xyz", (north, east, height)) if not math.isnan(v)
        )
        roles = "".join(f' {key}="{text}"' for key, text in letters.items() if text)
        return f'<point id="{self._ids[point]}"{place}{roles}/>'

    def _clusters(self) -> Ints:
        """What must share an element: a setup, a vector, a point, and all that is correlated."""
        values, kind, links = self._values, self._kind, self._flat.correlations
        key = np.select(
            [kind == Kind.DIRECTION, kind >= Kind.EAST, kind >= Kind.D_EAST],
            [4 * values.setup, 4 * values.station + 1, 4 * values.entry + 2],
            4 * np.arange(len(kind)) + 3,
        )
        _, first, same = np.unique(key, return_index=True, return_inverse=True)
        return components(
            len(kind), np.r_[np.arange(len(kind)), links.first], np.r_[first[same], links.second]
        )

    def _cluster(self, rows: list[int]) -> Iterator[str]:
        values, kind = self._values, self._kind
        sets = [row for row in rows if kind[row] == Kind.DIRECTION]
        tag = _GROUPS[kind[rows[0]]]
        if any(_GROUPS[kind[row]] != tag for row in rows) or len(set(values.setup[sets])) > 1:
            self._refuse(tr("correlations across setups or sorts of observation"), rows)
        if sets and self._turned[sets[0]]:
            remark = tr(
                "At {station}, {turn} gon were added to the directions, since Gama can fail on an "
                "orientation near 200 gon. That changes only the orientation.",
                station=self._flat.network.points.id[values.station[sets[0]]],
                turn=_TURN_GON,
            )
            self._progress.note(remark)
            yield f"<!-- {re.sub('-(?=-)', '- ', remark)} -->"  # a comment may not hold two dashes
        yield f'<obs from="{self._ids[values.station[sets[0]]]}">' if sets else f"<{tag}>"
        matrix = tag in ("vectors", "coordinates") or any(row in self._rho for row in rows)
        if tag in ("vectors", "coordinates"):
            elements, rows = self._triples(rows, tag == "vectors")
            yield from elements
        else:
            yield from (self._sight(row, matrix) for row in rows)
        if matrix:
            yield self._matrix(rows)
        yield f"</{tag}>"

    def _sight(self, row: int, in_matrix: bool) -> str:
        values, ids, kind = self._values, self._ids, Kind(self._kind[row])
        value, small = float(values.value[row]), self._small(row)
        if kind == Kind.AZIMUTH and self._flat.network.plane.mirrored:
            value -= TAU / 4  # counted from x there, and here from north
        if self._turned[row]:
            value += _TURN_GON * GON
        text = repr(value)
        if kind <= Kind.ZENITH and (in_matrix or values.unit[row] == AngleUnit.GON):
            text = f"{value % TAU / GON:.10f}"
        elif kind <= Kind.ZENITH:
            text, small = (
                re.sub("[°′]", "-", format_angle(value % TAU, AngleUnit.DMS, 7))[:-1],
                SECOND,
            )
        parts = {} if kind == Kind.DIRECTION else {"from": ids[values.station[row]]}
        if kind == Kind.ANGLE:
            parts["bs"] = ids[values.backsight[row]]
        parts["fs" if kind == Kind.ANGLE else "to"] = ids[values.target[row]]
        parts.update(val=text, stdev=f"{values.sd[row] / small:.12g}")
        if kind in (Kind.ZENITH, Kind.SLOPE_DIST):
            parts.update(from_dh=f"{values.hi[row]:.12g}", to_dh=f"{values.ht[row]:.12g}")
        return f"<{_TAGS[kind]} " + " ".join(f'{k}="{v}"' for k, v in parts.items()) + "/>"

    def _triples(self, rows: list[int], vectors: bool) -> tuple[list[str], list[int]]:
        """The elements, and their values in the matrix's order. −1 is a dz that only fills in."""
        values, ids = self._values, self._ids
        triples: dict[int, list[int]] = defaultdict(lambda: [-1] * 3)
        for row in rows:
            triples[(values.entry if vectors else values.station)[row]][_XYZ[self._kind[row]]] = row
        elements, order = [], []
        for triple in triples.values():
            start, end = values.station[max(triple)], values.target[max(triple)]
            levelled = (self._flat.roles[[start, end], 2] >= 0).all()
            if vectors and (min(triple[:2]) < 0 or (triple[2] < 0 and levelled)):
                self._refuse(tr("a vector that lacks a component"), [max(triple)])
            shown = [(k, row) for k, row in zip("xyz", triple) if vectors or row >= 0]
            numbers = [f'{k}="{float(values.value[row]) if row >= 0 else 0!r}"' for k, row in shown]
            elements.append(
                f'<vec from="{ids[start]}" to="{ids[end]}" d{" d".join(numbers)}/>'
                if vectors
                else f'<point id="{ids[start]}" {" ".join(numbers)}/>'
            )
            order += [row for _, row in shown]
        return elements, order

    def _matrix(self, rows: list[int]) -> str:
        place = {row: i for i, row in enumerate(rows)}
        band = max(
            [abs(place[a] - place[b]) for a in rows for b in self._rho.get(a, ())], default=0
        )
        sd = [self._values.sd[row] / self._small(row) if row >= 0 else 1.0 for row in rows]
        lines = [f'<cov-mat dim="{len(rows)}" band="{band}">']
        for i, row in enumerate(rows):
            rho = self._rho.get(row, {})
            right = range(i + 1, min(i + band + 1, len(rows)))
            numbers = [sd[i] ** 2, *(rho.get(rows[j], 0.0) * sd[i] * sd[j] for j in right)]
            lines.append(" ".join(f"{number:.14g}" for number in numbers))
        return "\n".join([*lines, "</cov-mat>"])

    def _small(self, row: int) -> float:
        return MGON / 10 if self._kind[row] <= Kind.ZENITH else 0.001

    def _refuse(self, what: str, rows: list[int]) -> NoReturn:
        names = listing(map(self._flat.network.describe, self._flat.used[rows]), 6)
        raise SurveyError(tr("Gama cannot hold {what}: {values}.", what=what, values=names))
