"""Single cells as people type them. Each parser raises `ValueError` with the cause."""

from __future__ import annotations

import math
import re
import unicodedata
from decimal import Decimal

from ..geodesy.angles import DEGREE, AngleUnit
from ..geodesy.messages import tr

LARGEST = 1e12  # beyond any coordinate, and small enough to square safely
BLANKS = frozenset(["", "-", "--", "---", "–", "—", "na", "n/a", "null", "none", "nan"])

_SIGNS = dict(zip(map(ord, "−–\u00a0\u202f\u2009’"), map(ord, "--   '")))
_SIGNS.update({code: code - 0xFEE0 for code in range(0xFF0B, 0xFF1A)})  # full-width digits
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([ '.,])\d{3}(\1\d{3})*([.,]\d*)?", re.ASCII)
_COMPLEMENT = re.compile(r"[×xX*] ?(\d+)([.,]\d*)?", re.ASCII)
_DMS = re.compile(
    r"([+-]?) ?(\d+) ?(?:[°º˚⁰od:\- ] ?(\d+(?:[.,]\d+)?) ?"
    r"(?:['′‘´`m:\- ] ?(?:(\d+(?:[.,]\d*)?) ?(?:\"|″|”|“|''|′′|´´|s)?)?)?)",
    re.ASCII | re.IGNORECASE,
)
_DOTTED_DMS = re.compile(r"([+-]?)(\d+)\.(\d\d)\.(\d\d(?:[.,]\d+)?)", re.ASCII)
_MARK_BEFORE_DECIMALS = re.compile(r"(\"|″|”|'')([.,]\d+)$")  # 09″.5
_CENTESIMAL = re.compile(r"([+-]?\d+) ?[gᵍ] ?(\d\d?) ?[cᶜ] ?(?:(\d\d?(?:[.,]\d+)?) ?(?:cc|ᶜᶜ)?)?")
_QUADRANT = re.compile(r"([NS]) ?(.+?) ?([EW])")
_FORMULA = re.compile(r"'*[=+\-@\t\r]")


def parse_id(cell: object) -> str:
    """Ids are text: `007` stays, and a numeric 7.0 is `7`."""
    if isinstance(cell, str):
        name = cell.strip()
        return name if name.isascii() else unicodedata.normalize("NFC", name).strip("\u200b")
    if isinstance(cell, float):
        return "" if math.isnan(cell) else f"{cell:.15g}"
    return "" if cell is None else str(cell)


def parse_number(cell: object) -> float:
    """A decimal point or comma, grouped thousands, or a decadic complement. Blank is NaN."""
    if cell is None:
        return math.nan
    if isinstance(cell, (int, float)) and not isinstance(cell, bool):
        value = float(cell)
    else:
        text = _tidy(cell)
        if text.lower() in BLANKS:
            return math.nan
        value = float(_decimal_text(text))
    if abs(value) > LARGEST:
        raise ValueError(tr("is too large"))
    return value


def parse_angle(cell: object, unit: AngleUnit) -> tuple[float, AngleUnit]:
    """Radians, and the unit it was in: a cell that spells out its own unit overrides `unit`."""
    if isinstance(cell, str):
        text = _MARK_BEFORE_DECIMALS.sub(r"\2\1", _tidy(cell))
        match = _DMS.fullmatch(text) or _DOTTED_DMS.fullmatch(text)
        if match:
            return _from_dms(*match.groups("0")), AngleUnit.DMS
        match = _CENTESIMAL.fullmatch(text)
        if match:
            gons, minutes, seconds = map(parse_number, match.groups("0"))
            size = abs(gons) + minutes / 100 + seconds / 10_000
            return math.copysign(size, gons) * AngleUnit.GON.radians, AngleUnit.GON
        quadrant = _QUADRANT.fullmatch(text)
        if quadrant:
            value, unit = parse_angle(quadrant[2], unit)
            if not 0 <= value <= math.pi / 2 + 1e-12:
                raise ValueError(tr("is not a quadrant bearing"))
            value = value if quadrant[1] == "N" else math.pi - value
            return (value if quadrant[3] == "E" else 2 * math.pi - value), unit
        for suffix, own in (("°", AngleUnit.DEG), ("gon", AngleUnit.GON), ("g", AngleUnit.GON)):
            if text.endswith(suffix):
                return parse_number(text[: -len(suffix)]) * own.radians, own
    value = parse_number(cell)
    if unit is AngleUnit.DMS and not math.isnan(value):
        return unpack_dms(f"{value:.12f}"), unit
    return value * unit.radians, unit


def unpack_dms(text: str) -> float:
    """Radians from packed DDD.MMSSss, split as text: 133.48 is 133°48′00″."""
    match = re.fullmatch(r"([+-]?)(\d*)(?:\.(\d*))?", text.strip(), re.ASCII)
    if not match or not (match[2] or match[3]):
        raise ValueError(tr("is not an angle"))
    digits = (match[3] or "").ljust(4, "0")
    return _from_dms(match[1], match[2] or "0", digits[:2], f"{digits[2:4]}.{digits[4:]}")


def guard_formula(text: str) -> str:
    """Text for a CSV cell: an apostrophe keeps a spreadsheet from running `=1+1`."""
    return "'" + text if _FORMULA.match(text) and not _PLAIN.fullmatch(text) else text


def unguard_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def _tidy(cell: object) -> str:
    text = str(cell)
    if len(text) > 200:
        text = text.strip()
        if len(text) > 200:
            raise ValueError(tr("is not a number"))
    return " ".join(text.translate(_SIGNS).split())


def _decimal_text(text: str) -> str:
    pointed = text.replace(",", ".")
    if _PLAIN.fullmatch(pointed):
        return pointed
    grouped = _GROUPED.fullmatch(text)
    if grouped and not (grouped[3] or "").startswith(grouped[1]):
        return text.replace(grouped[1], "").replace(",", ".")
    complement = _COMPLEMENT.fullmatch(text)
    if complement:  # the cross stands for −1 in the next higher place
        return str(Decimal(pointed.lstrip("×xX* ")) - 10 ** len(complement[1]))
    raise ValueError(tr("is not a number"))


def _from_dms(sign: str, degrees: str, minutes: str, seconds: str) -> float:
    m, s = float(minutes.replace(",", ".")), float(seconds.replace(",", "."))
    if m >= 60:
        raise ValueError(tr("has {count:g} minutes, and 59 is the most", count=m))
    if s >= 60:
        raise ValueError(tr("has {count:g} seconds, which must be under 60", count=s))
    if s and not m.is_integer():
        raise ValueError(tr("is not an angle"))
    return (-1 if sign == "-" else 1) * (float(degrees) + m / 60 + s / 3600) * DEGREE
