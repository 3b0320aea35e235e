"""Each condition in words and as an equation, in which [7] is the value in row 7."""

from __future__ import annotations

import math

from ..angles import AngleUnit, format_angle, signed
from ..arrays import Floats, Ints
from ..measurements import Kind
from ..messages import listing, tr
from ..network.model import Network
from .closures import Closure
from .correlates import Condition
from .sights import Angle


class Wording:
    def __init__(self, network: Network, used: Ints) -> None:
        values = network.measurements
        self._ids, self._unit = network.points.id, network.unit
        self._observed: Floats = values.value[used]
        rows, angles = values.row[used].tolist(), (values.kind[used] == Kind.ANGLE).tolist()
        with_direction = {row for row, is_angle in zip(rows, angles) if not is_angle}
        self._names = [
            f"[{row}∠]" if is_angle and row in with_direction else f"[{row}]"
            for row, is_angle in zip(rows, angles)
        ]

    def points(self, condition: Condition) -> str:
        return listing(self._ids[list(condition.points)], 30)

    def text(self, condition: Condition) -> str:
        first, ids = self._ids[condition.points[0]], self.points(condition)
        kind = condition.kind
        if kind == "horizon":
            return tr("The angles around {id} close the horizon.", id=first)
        if kind == "station":
            return tr("At {id}, an angle is measured in two ways, which must agree.", id=first)
        if kind == "triangle":
            return tr("The angles of the triangle {ids} sum to half a circle.", ids=ids)
        if kind == "polygon":
            return tr("The angles of the polygon {ids} must close.", ids=ids)
        if kind == "fixed":
            return tr("The angles among {ids} must agree with the fixed bearings.", ids=ids)
        if kind == "base":
            return tr("Carried through {ids}, one fixed side must give the other.", ids=ids)
        if kind == "chain":
            return tr("Carried round the triangles of {ids}, a side keeps its length.", ids=ids)
        return tr(
            "Carried round the pole {id} by way of {ids}, a side keeps its length.",
            id=first,
            ids=listing(self._ids[list(condition.points[1:])], 30),
        )

    def equation(self, condition: Condition) -> str:
        if isinstance(condition, Closure):
            total = condition.total.at(self._observed)
            required = total - condition.total.constant - signed(total)
            return f"{self._terms(condition.total).lstrip('+ ')} = {self._constant(required)}"
        ratio = condition.ratio
        above, below = ([self._sine(a) for a in angles] for angles in (ratio.above, ratio.below))
        if abs(ratio.factor - 1) > 1e-15:
            above.insert(0, f"{ratio.factor:.9g}")
        return f"{' · '.join(above)} = {' · '.join(below)}"

    def _sine(self, angle: Angle) -> str:
        terms = self._terms(angle)
        if abs(signed(angle.constant)) > 1e-12 or not terms:
            return f"sin({f'{self._constant(angle.constant)} {terms}'.strip()})"
        return (
            f"sin{terms[2:]}"
            if terms.count(" ") == 1 and terms[0] == "+"
            else f"sin({terms.lstrip('+ ')})"
        )

    def _terms(self, angle: Angle) -> str:
        ordered = sorted(angle.terms, key=lambda term: (term[1] < 0, term[0]))
        return " ".join(
            f"{'+' if sign > 0 else '−'} {self._names[value]}" for value, sign in ordered
        )

    def _constant(self, angle: float) -> str:
        halves, gon = angle / math.pi, self._unit is AngleUnit.GON
        if abs(halves - round(halves)) < 1e-11:
            text = f"{round(halves) * 200} gon" if gon else f"{round(halves) * 180}°"
        else:
            text = format_angle(angle, self._unit, 2 if self._unit is AngleUnit.DMS else 6)
            text += self._unit.suffix
        return text.replace("-", "−")
