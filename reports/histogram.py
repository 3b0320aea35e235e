"""A histogram of normalised residuals, against the normal curve."""

from __future__ import annotations

import math

import numpy as np

from ..geodesy.arrays import Floats
from .page import Html, drawing
from .palette import BLUE, INK, RED

_REACH, _WIDTH, _HEIGHT, _SIDE = 5, 560, 170, 30


def histogram(values: Floats) -> Html:
    """Whatever lies beyond ±5 is shown in red, in the bars at the ends."""
    values = values[np.isfinite(values)]
    if len(values) < 3:
        return Html("")
    step = 0.25 if len(values) > 300 else 0.5
    edges = np.arange(-_REACH - step, _REACH + 1.5 * step, step)
    counts = np.histogram(values.clip(edges[0], edges[-1]), edges)[0]
    peak = len(values) * step / math.sqrt(2 * math.pi)
    per_count = (_HEIGHT - 20) / max(int(counts.max()), peak)
    per_unit = (_WIDTH - 2 * _SIDE) / (edges[-1] - edges[0])

    def x(value: float) -> str:
        return f"{_WIDTH / 2 + value * per_unit:.1f}"

    parts = []
    for i in np.flatnonzero(counts).tolist():
        tall, outer = max(counts[i] * per_count, 1.5), i in (0, len(counts) - 1)
        parts.append(
            f'<rect x="{x(edges[i])}" y="{_HEIGHT - tall:.1f}" width="{step * per_unit - 1:.1f}" '
            f'height="{tall:.1f}" fill="{RED if outer else BLUE}" fill-opacity=".6"/>'
        )
        if outer or i == counts.argmax():
            top = _HEIGHT - tall - 4
            parts.append(f'<text x="{x(edges[i] + step / 2)}" y="{top:.0f}">{counts[i]}</text>')
    curve = "L".join(
        f"{x(u)} {_HEIGHT - peak * per_count * math.exp(-u * u / 2):.1f}"
        for u in np.linspace(edges[0], edges[-1], 90).tolist()
    )
    parts.append(
        f'<path d="M{curve}M{_SIDE} {_HEIGHT}H{_WIDTH - _SIDE}" fill="none" stroke="{INK}"/>'
    )
    parts += [f'<text x="{x(u)}" y="{_HEIGHT + 15}">{u}</text>' for u in range(-_REACH, _REACH + 1)]
    return drawing(_WIDTH, _HEIGHT + 20, ['<g text-anchor="middle">', *parts, "</g>"])
