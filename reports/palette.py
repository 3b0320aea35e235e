"""The colours that reports and map styles share, and their legends."""

from __future__ import annotations

from ..geodesy.messages import tr

INK = "#1d2733"
GREY = "#8d99a6"
BLUE = "#1f66b3"
GREEN = "#1b7f4b"
ORANGE = "#e08a00"
RED = "#c62828"
VIOLET = "#7b3fa0"

Marks = dict[str, tuple[str, str, str]]  # for each status: colour, marker and legend
# By the `status` of an observation, in drawing order.
SIGHT_COLOURS = {
    "unused": "#cfd6dd",
    "ok": GREY,
    "unchecked": ORANGE,
    "removed": VIOLET,
    "suspect": RED,
}


def point_marks() -> Marks:
    return {
        "fixed": (INK, "triangle", tr("Fixed point")),
        "weighted": (VIOLET, "triangle", tr("Weighted point")),
        "datum": (GREEN, "square", tr("Datum point")),
        "new": (BLUE, "circle", tr("New point")),
    }


def quality_marks() -> Marks:
    """Of computed points, in drawing order."""
    return {
        "ok": (BLUE, "circle", tr("Checked point")),
        "unchecked": (ORANGE, "circle", tr("Unchecked point")),
        "weak": (VIOLET, "square", tr("Weak point")),
        "suspect": (RED, "square", tr("Suspect point")),
    }


def ellipse_legend(scale: float) -> str:
    return tr("Standard ellipse, enlarged {scale} times", scale=f"{scale:.10g}")


def sight_legend() -> dict[str, str]:
    return {
        "unused": tr("Unused"),
        "ok": tr("Passed"),
        "unchecked": tr("Unchecked"),
        "removed": tr("Removed"),
        "suspect": tr("Suspect"),
    }
