"""A map in SVG: lines, marks, labels, ellipses and arrows, with a scale bar and a legend."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..geodesy.arrays import Floats
from ..geodesy.ellipses import round_factor
from ..geodesy.plane import Plane
from .page import Html, drawing, escape
from .palette import INK

MAX_SHAPES = 12_000  # of one call; beyond that an even sample is drawn
MAX_LABELS = 150

_MARGIN = 45
_MARKS = {
    "circle": "m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 -{d} 0",
    "square": "m-{r} -{r}h{d}v{d}h-{d}z",
    "triangle": "m0 -{t}l{t} {h}h-{w}z",
}


class Sketch:
    """Covers the given coordinates. It is drawn as seen from above, also for a mirrored plane.

    Every method takes arrays of layer coordinates and passes over those that are NaN.
    """

    def __init__(
        self, east: Floats, north: Floats, plane: Plane, width: int = 900, tallest: int = 640
    ) -> None:
        self._plane, self._width = plane, width
        self._parts: list[str] = []
        self._legend: dict[str, str] = {}
        self._labelled: set[tuple[int, int]] = set()
        x, y = self._upright(np.asarray(east, float), np.asarray(north, float))
        known = np.isfinite(x + y)
        x, y = (x[known], y[known]) if known.any() else (np.zeros(1), np.zeros(1))
        wide, high = float(np.ptp(x)), float(np.ptp(y))
        per_pixel = max(wide / (width - 3 * _MARGIN), high / (tallest - 2 * _MARGIN))
        self.pixels_per_unit = 1 / per_pixel if per_pixel > 1e-12 else 1.0
        self._height = round(max(high * self.pixels_per_unit, 80) + 2 * _MARGIN)
        self._centre = (x.min() + wide / 2, y.min() + high / 2)

    def lines(
        self,
        start: tuple[Any, Any],
        end: tuple[Any, Any],
        colour: str,
        width: float = 1.0,
        legend: str = "",
        dashed: bool = False,
    ) -> None:
        """Straight lines from (east, north) to (east, north)."""
        ends = _sample(np.column_stack([*self._pixels(*start), *self._pixels(*end)]))
        path = "".join(f"M{a:.1f} {b:.1f}L{c:.1f} {d:.1f}" for a, b, c, d in ends.tolist())
        self._stroke(path, colour, width, legend, dashed)

    def polyline(
        self, east: Floats, north: Floats, colour: str, width: float = 1.0, legend: str = ""
    ) -> None:
        corners = _sample(np.column_stack(self._pixels(east, north)))
        path = "L".join(f"{x:.1f} {y:.1f}" for x, y in corners.tolist())
        self._stroke(path and f"M{path}", colour, width, legend)

    def arrows(
        self, start: tuple[Any, Any], end: tuple[Any, Any], colour: str, legend: str = ""
    ) -> None:
        ends = _sample(np.column_stack([*self._pixels(*start), *self._pixels(*end)]))
        path = ""
        for a, b, c, d in ends.tolist():
            back, size = math.atan2(b - d, a - c), min(8.0, math.hypot(c - a, d - b) / 2)
            left, right = (
                f"{c + size * math.cos(back + turn):.1f} {d + size * math.sin(back + turn):.1f}"
                for turn in (-0.4, 0.4)
            )
            path += f"M{a:.1f} {b:.1f}L{c:.1f} {d:.1f}M{left}L{c:.1f} {d:.1f}L{right}"
        self._stroke(path, colour, 1.5, legend)

    def ellipses(self, rings: Floats, colour: str, legend: str = "") -> None:
        """Closed outlines, as `Ellipses.rings` gives them: [ring, vertex, east/north]."""
        rings = rings[:: len(rings) * 8 // MAX_SHAPES + 1]
        x, y = self._pixels(rings[..., 0], rings[..., 1])
        path = "".join(
            "M" + "L".join(f"{a:.1f} {b:.1f}" for a, b in zip(xs, ys)) + "z"
            for xs, ys in zip(x.tolist(), y.tolist())
            if math.isfinite(xs[0] + ys[0])
        )
        if path:
            paint = f'fill="{colour}" fill-opacity=".15" stroke="{colour}"'
            self._parts.append(f'<path d="{path}" {paint}/>')
            self._explain(legend, f'<ellipse rx="9" ry="5" {paint}/>')

    def marks(
        self, east: Floats, north: Floats, colour: str, shape: str = "circle", legend: str = ""
    ) -> None:
        places = _sample(np.column_stack(self._pixels(east, north)))
        if len(places):
            outline = _outline(shape, 3.0 if len(places) <= 300 else 1.2)
            path = "".join(f"M{x:.1f} {y:.1f}{outline}" for x, y in places.tolist())
            self._parts.append(f'<path d="{path}" fill="{colour}"/>')
            self._explain(legend, f'<path d="M0 0{_outline(shape, 3.0)}" fill="{colour}"/>')

    def labels(self, east: Floats, north: Floats, names: Sequence[str] | Any) -> None:
        """Nothing if there are too many to read. A label that would cover another is left out."""
        if len(names) > MAX_LABELS:
            return
        for x, y, name in zip(*self._pixels(east, north), names):
            if not math.isfinite(x + y):
                continue
            text = name if len(name) <= 24 else name[:23] + "…"
            for rise in (-6, 14):
                cells = {
                    (int(x // 7) + i, int((y + rise) // 6) + j)
                    for i in range(len(text) + 1)
                    for j in (0, 1)
                }
                if not cells & self._labelled:
                    self._labelled |= cells
                    self._parts.append(
                        f'<text x="{x + 6:.0f}" y="{y + rise:.0f}" stroke="#fff" stroke-width="3" '
                        f'paint-order="stroke">{escape(text)}</text>'
                    )
                    break

    def svg(self) -> Html:
        bar = round_factor(self._width / 6 / self.pixels_per_unit)
        x, y = 20 + bar * self.pixels_per_unit, self._height + 8
        footer = [
            f'<path d="M10 {y - 5}v5H{x - 10:.1f}v-5" fill="none" stroke="{INK}"/>'
            f'<text x="{x - 4:.0f}" y="{y}">{bar:g} {escape(self._plane.unit_label)}</text>'
        ]
        x += 80
        for text, symbol in self._legend.items():
            if x + 7 * len(text) + 20 > self._width:
                x, y = 20, y + 20
            footer.append(
                f'<g transform="translate({x:.0f} {y - 4})">{symbol}'
                f'<text x="14" y="4">{escape(text)}</text></g>'
            )
            x += 6.5 * len(text) + 44
        return drawing(self._width, y + 10, [*self._parts, *footer])

    def _upright(self, east: Any, north: Any) -> tuple[Any, Any]:
        return (-north, -east) if self._plane.mirrored else (east, north)

    def _pixels(self, east: Any, north: Any) -> tuple[Floats, Floats]:
        x, y = self._upright(np.atleast_1d(east).astype(float), np.atleast_1d(north).astype(float))
        return (
            self._width / 2 + (x - self._centre[0]) * self.pixels_per_unit,
            self._height / 2 - (y - self._centre[1]) * self.pixels_per_unit,
        )

    def _stroke(
        self, path: str, colour: str, width: float, legend: str, dashed: bool = False
    ) -> None:
        if path:
            dashes = ' stroke-dasharray="5 3"' if dashed else ""
            paint = f'fill="none" stroke="{colour}"{dashes}'
            self._parts.append(f'<path d="{path}" {paint} stroke-width="{width}"/>')
            self._explain(legend, f'<path d="M-9 0h18" {paint} stroke-width="{max(width, 1.5)}"/>')

    def _explain(self, legend: str, symbol: str) -> None:
        if legend:
            self._legend[legend] = symbol


def _outline(shape: str, r: float) -> str:
    t = 1.7 * r
    sizes = {"r": r, "d": 2 * r, "t": t, "h": 1.6 * t, "w": 2 * t}
    return _MARKS[shape].format(**{key: round(size, 1) for key, size in sizes.items()})


def _sample(rows: Floats) -> Floats:
    rows = rows[np.isfinite(rows).all(axis=1)]
    if len(rows) <= MAX_SHAPES:
        return rows
    # Every n-th row would beat against the order of a regular network and draw stripes.
    return rows[np.random.default_rng(0).choice(len(rows), MAX_SHAPES, replace=False)]
