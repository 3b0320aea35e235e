"""The result of an import."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from ...geodesy.arrays import Floats, Texts, blanks
from ...geodesy.survey import Observations, Points

Listed = list[tuple[int, str, str]]  # line, cause, record


@dataclass(frozen=True)
class FieldBook:
    name: str
    format: str
    points: Points
    observations: Observations
    point_columns: dict[str, Texts] = field(default_factory=dict)
    observation_columns: dict[str, Texts] = field(default_factory=dict)
    misfit: Floats = field(default_factory=lambda: blanks(0))  # of each stored result, in metres
    passed_over: Counter[str] = field(default_factory=Counter)
    left_out: Listed = field(default_factory=list)
    not_understood: Listed = field(default_factory=list)
    not_understood_count: int = 0
