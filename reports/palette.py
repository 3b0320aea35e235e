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

# By the `status` of a point: its colour and its marker.
POINT_MARKS = {
    "fixed": (INK, "triangle"),
    "weighted": (VIOLET, "triangle"),
    "datum": (GREEN, "square"),
    "new": (BLUE, "circle"),
}
# By the `status` of an observation, in drawing order.
SIGHT_COLOURS = {
    "unused": "#cfd6dd",
    "ok": GREY,
    "unchecked": ORANGE,
    "removed": VIOLET,
    "suspect": RED,
}


def point_legend() -> dict[str, str]:
    return {
        "fixed": tr("Fixed point"),
        "weighted": tr("Weighted point"),
        "datum": tr("Datum point"),
        "new": tr("New point"),
    }


def sight_legend() -> dict[str, str]:
    return {
        "unused": tr("Unused"),
        "ok": tr("Passed"),
        "unchecked": tr("Unchecked"),
        "removed": tr("Removed"),
        "suspect": tr("Suspect"),
    }
