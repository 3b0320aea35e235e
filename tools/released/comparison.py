"""Where a run's figures differ from those that a release gave. New outputs and fields may come."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

MISSING = "<missing>"


@dataclass(frozen=True)
class Tolerance:
    absolute: float
    relative: float = 0
    period: float = math.inf

    def holds(self, old: float, new: float) -> bool:
        gap = abs(math.remainder(new - old, self.period)) if math.isfinite(new) else math.inf
        return gap <= self.absolute + self.relative * abs(old)


LENGTH = Tolerance(0.0002)
SAMPLED = Tolerance(0.001)  # two grid files, each within 0.5 mm of the transformation
AREA = Tolerance(0.01)
PRECISION = Tolerance(2e-7, 0.001)
FINE = Tolerance(0.005)  # mgon, seconds, mm/km, and the distortion in mm
TEST_VALUE = Tolerance(0.002, 0.001)
FACTOR = Tolerance(0, 2e-6)
OTHER = Tolerance(0.00002, 0.001)  # such as residuals and misclosures in metres
ANGLE = 0.00001  # gon or degrees
AXIS = 0.02  # gon or degrees, for the bearing of an ellipse
SYMBOL = 0.005  # of a symbol's size

_NAMES = {
    LENGTH: "$vertices east north height old_east old_north d_east d_north d_height dh hi ht "
    "x_min x_max y_min y_max abscissa offset chainage rise depth distance slope_dist adj_dist "
    "length chord radius perimeter circle_gap measured computed taped grid first second mean "
    "observed adjusted old new LENGTH MAX_ERROR RMS_ERROR",
    SAMPLED: "$sampled",
    AREA: "area area_ellip area_grnd recorded",
    FINE: "f_angle v_dir v_zenith corr_dir collim index_err misclosure w_observed "
    "ANGULAR FERRERO SCALE_PPM",
    TEST_VALUE: "w test TEST",
    FACTOR: "scale",
}
_BY_NAME = {name: tolerance for tolerance, names in _NAMES.items() for name in names.split()}
_PRECISIONS = ("sd", "SD_", "s_", "semi_", "conf_", "WORST")
_ANGLES = {
    "direction",
    "angle",
    "azimuth",
    "zenith",
    "bearing",
    "bisector",
    "orient",
    "cut",
    "turn",
}
# These hold an angle or a length, as the row's `kind` says.
_VALUES = {"observed", "adjusted", "old", "new", "first", "second", "mean"}
_CORRECTIONS = {"residual", "difference"}


@dataclass(frozen=True)
class Difference:
    place: str  # such as "traverse/dead: OUTPUT, row 3 (A), east"
    old: Any
    new: Any
    tolerance: Tolerance = OTHER

    def __str__(self) -> str:
        return f"{self.place} was {self.old!r}, and is {self.new!r}"


def differences(run: str, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Difference]:
    for output, value in old.items():
        yield from _entry(f"{run}: {output}", output, value, new.get(output, MISSING))


def agree(old: Any, new: Any, tolerance: Tolerance) -> bool:
    """Texts, blanks and counts must be equal."""
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(agree(a, b, tolerance) for a, b in zip(old, new))
    if isinstance(old, float) and isinstance(new, (int, float)):
        return old == new or tolerance.holds(old, new)
    return bool(old == new)


def tolerance_of(name: str, row: dict[str, Any]) -> Tolerance:
    circle = 400 if row.get("unit") == "gon" else 360
    angular = row.get("kind") in _ANGLES
    if name == "theta":
        major, minor = (row.get(f"semi_{n}") or row.get(f"conf_{n}") for n in ("major", "minor"))
        is_circle = not major or major - minor < 0.002 * major
        return Tolerance(math.inf if is_circle else AXIS, period=circle / 2)
    if name in ("bearing", "turn") and row.get("offset") is not None:
        # The direction of a short shift is only as sharp as its end point.
        radians = OTHER.absolute / max(row["offset"], 1e-9)
        return Tolerance(radians * circle / math.tau, period=circle)
    if name in _ANGLES or (angular and name in _VALUES):
        return Tolerance(ANGLE, period=circle)
    if (angular and name in _CORRECTIONS) or name.endswith("]"):
        return FINE
    if name == "$extent" and row[name]:
        west, south, east, north = row[name]
        drawn = LENGTH.absolute * (row.get("scale") or 1) / 10
        return Tolerance(max(SYMBOL * math.hypot(east - west, north - south), drawn))
    return _BY_NAME.get(name, PRECISION if name.startswith(_PRECISIONS) else OTHER)


def _entry(place: str, name: str, old: Any, new: Any) -> Iterator[Difference]:
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key == "fields":
                yield from _fields(place, value, new.get(key, {}))
            else:
                yield from _entry(f"{place}, {key}", key, value, new.get(key, MISSING))
    elif not agree(old, new, tolerance := tolerance_of(name, {})):
        yield Difference(place, "a table" if isinstance(old, dict) else old, new, tolerance)


def _fields(place: str, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Difference]:
    """Rows are paired by their order. A column of None is a field whose values are not held."""
    yield from (
        Difference(f"{place}, {name}", "a field", MISSING) for name in old if name not in new
    )
    columns = {name: values for name, values in old.items() if values is not None}
    for index, values in enumerate(zip(*columns.values())):
        row = dict(zip(columns, values))
        for name, value in row.items():
            if index < len(new.get(name) or ()):
                tolerance, found = tolerance_of(name, row), new[name][index]
                if not agree(value, found, tolerance):
                    yield Difference(
                        f"{place}, {_title(index, row)}, {name}", value, found, tolerance
                    )


def _title(index: int, row: dict[str, Any]) -> str:
    keys = ("id", "station", "target", "from_id", "to_id", "kind")
    names = " ".join(str(row[key]) for key in keys if row.get(key))
    return f"row {index + 1} ({names})" if names else f"row {index + 1}"
