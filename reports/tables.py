"""The tables of points and of residuals, from columns named as in the output layers."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.arrays import Bools, Floats, Ints, Texts
from ..geodesy.messages import tr
from ..geodesy.plane import Plane
from ..results.columns import Table
from . import page as p

POSITION = ("east", "north", "height", "sd_east", "sd_north", "sd_height", "semi_major")
_ADJUSTED = ("role", *POSITION, "semi_minor", "theta", "effect", "checked")


def fine_unit(plane: Plane) -> str:
    """The name of a thousandth of the plane's unit."""
    return "mm" if plane.metres == 1.0 else f"{plane.unit_label}/1000"


def fine_column(heading: str, lengths: Floats, plane: Plane, decimals: int = 1) -> p.Column:
    return f"{heading} [{fine_unit(plane)}]", lengths * 1000, decimals


def points_table(
    points: Table, rows: Ints, plane: Plane, unit: AngleUnit, names: Sequence[str] = _ADJUSTED
) -> p.Html:
    """Of the columns `names`, those that `points` has. Suspect points are marked."""
    points = {"role": points["status"], "suspect": points["status"] == "suspect", **points}
    for name in ("sd_east", "sd_north", "sd_height", "semi_major", "semi_minor", "effect"):
        if name in points:  # a point that is held has none
            points[name] = np.where(points[name] > 0, points[name], np.nan)
    points["theta"] = np.where(np.isnan(points["semi_major"]), np.nan, points["theta"])
    if points["checked"][rows].all():
        del points["checked"]

    def fine(heading: str) -> tuple[str, Any]:
        return f"{heading} [{fine_unit(plane)}]", lambda length: p.number(length * 1000, 1)

    formats = {
        "role": (tr("Role"), None),
        "east": (tr("East"), 4),
        "north": (tr("North"), 4),
        "height": (tr("Height"), 4),
        "sd_east": fine(tr("sd east")),
        "sd_north": fine(tr("sd north")),
        "sd_height": fine(tr("sd height")),
        "semi_major": fine(tr("Semi-major")),
        "semi_minor": fine(tr("Semi-minor")),
        "theta": (f"θ [{unit.decimal.label}]", 1),
        "effect": fine(tr("Effect")),
        "misfit": fine(tr("Misfit")),
        "misfit_h": fine(tr("Height misfit")),
        "cut": (f"{tr('Cut')} [{unit.decimal.label}]", 1),
        "circle_gap": (f"{tr('From the danger circle')} [{plane.unit_label}]", 1),
        "depth": (f"{tr('Depth')} [{plane.unit_label}]", 1),
        "method": (tr("Method"), None),
        "status": (tr("Status"), None),
        "checked": (tr("Checked"), lambda yes: tr("yes") if yes else tr("no")),
    }
    columns = [(formats[n][0], points[n], formats[n][1]) for n in names if n in points]
    return p.table([(tr("Point"), points["id"], None), *columns], rows, points["suspect"])


def residuals_table(
    table: Table, plane: Plane, dms: bool | Bools, rows: Any = None, test: str = "w"
) -> p.Html:
    """`dms` says, for all rows or for each, whether degrees are written sexagesimally."""
    every, angular = range(len(table["row"])), table["unit"] != ""
    degrees = np.where(dms, AngleUnit.DMS, AngleUnit.DEG)
    units = np.where(table["unit"] == "gon", AngleUnit.GON, degrees)
    factor = np.where(angular, 1, 1000)

    def value(name: str) -> Callable[[int], str]:
        def text(i: int) -> str:
            if not angular[i]:
                return p.number(table[name][i], 4)
            return format_angle(table[name][i] * AngleUnit(units[i]).radians, AngleUnit(units[i]))

        return text

    def small_unit(i: int) -> str:
        return AngleUnit(units[i]).small_label if angular[i] else fine_unit(plane)

    measured = [("observed", tr("Observed")), ("old", tr("Old")), ("new", tr("New"))]
    small = [
        ("difference", tr("New − old"), p.with_sign(2)),
        ("residual", tr("Residual"), p.with_sign(2)),
        ("sd", tr("sd"), 2),
        ("mdb", tr("MDB"), 2),
    ]
    columns = [
        (tr("Row"), table["row"], lambda row: str(row or "")),
        (tr("Kind"), table["kind"], None),
        (tr("Station"), table["station"], None),
        (tr("Backsight"), table["backsight"], None),
        (tr("Target"), table["target"], None),
        *((heading, every, value(name)) for name, heading in measured if name in table),
        *((heading, table[n] * factor, style) for n, heading, style in small if n in table),
        (tr("Unit"), every, small_unit),
        ("r", table["redundancy"], 2),
        (test, table["w"], 2),
        *([fine_column(tr("Effect"), table["effect"], plane)] if "effect" in table else []),
        (tr("Status"), table["status"], None),
        (tr("Reason"), np.where(table["status"] == "unused", table["reason"], ""), None),
    ]
    return p.table(columns, rows, np.isin(table["status"], ["suspect", "removed"]))


def undetermined_section(ids: Texts, reasons: Mapping[int, str]) -> p.Html:
    """`reasons` go by the index in `ids`."""
    columns = [(tr("Point"), ids[list(reasons)], None), (tr("Reason"), [*reasons.values()], None)]
    return p.section(tr("Points that are not determined"), p.table(columns))


def weakest_text(ids: Texts, sd: Floats, plane: Plane) -> str:
    return tr(
        "The weakest point is {id}, with a standard deviation of {size}.",
        id=ids[sd.argmax()],
        size=f"{sd.max() * 1000:.1f} {fine_unit(plane)}",
    )
