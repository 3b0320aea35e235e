"""One thing that a user can set: what a dialog shows, and what the API takes as a keyword."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any

from ..formats.values import LARGEST
from ..geodesy.messages import SurveyError, tr


class Form(Enum):
    NUMBER = auto()
    INTEGER = auto()
    CHOICE = auto()
    FLAG = auto()
    TEXT = auto()
    TABLE = auto()
    CRS = auto()


@dataclass(frozen=True)
class Setting:
    """The texts go through `tr` where they are shown. Without a default it may stay blank."""

    name: str
    label: str
    form: Form
    default: Any = None
    least: float = -LARGEST  # as in a table, so that squares fit
    most: float = LARGEST
    options: tuple[str, ...] = ()
    required: bool = False
    advanced: bool = False
    optional: bool = False  # although it has a default
    suggested: Any = None  # what a dialog opens with. Scripts and the API get the default


def number(
    name: str,
    label: str,
    default: float | None = None,
    least: float = -LARGEST,
    most: float = LARGEST,
    suggested: float | None = None,
) -> Setting:
    return Setting(name, label, Form.NUMBER, default, least, most, suggested=suggested)


def choice(name: str, label: str, *options: str) -> Setting:
    return Setting(name, label, Form.CHOICE, 0, options=options)


def flag(name: str, label: str, default: bool = False) -> Setting:
    return Setting(name, label, Form.FLAG, default)


def text(name: str, label: str) -> Setting:
    return Setting(name, label, Form.TEXT)


def table(name: str, label: str, required: bool = True) -> Setting:
    return Setting(name, label, Form.TABLE, required=required)


def crs(name: str, label: str) -> Setting:
    return Setting(name, label, Form.CRS)


def advanced(*settings: Setting) -> list[Setting]:
    return [replace(setting, advanced=True) for setting in settings]


def optional(setting: Setting) -> Setting:
    """For a setting that joins a released tool. QGIS would call older models invalid without it."""
    return replace(setting, optional=True)


def within(name: str, value: float, least: float, most: float) -> float:
    if not math.isfinite(value):
        raise SurveyError(tr("{name} is not a number.", name=name))
    if not least <= value <= most:
        raise SurveyError(
            tr("{name} must lie between {least:g} and {most:g}.", name=name, least=least, most=most)
        )
    return value


def above_zero(name: str, value: float) -> float:
    """For a value that is divided by, such as a standard deviation that becomes a weight."""
    if value <= 0:
        raise SurveyError(tr("{name} must be above zero.", name=name))
    if value < 1 / LARGEST:
        raise SurveyError(tr("{name} must be at least {least}.", name=name, least=1 / LARGEST))
    return value
