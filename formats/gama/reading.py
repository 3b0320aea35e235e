"""A .gkf file as the three tables: with east and north, clockwise angles, and every sd stated."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np

from ...geodesy.angles import MGON, SECOND, TAU, AngleUnit
from ...geodesy.arrays import blanks
from ...geodesy.measurements import Kind
from ...geodesy.messages import listing, tr
from ...geodesy.network.correlations import Correlations, ValueName
from ...geodesy.progress import Progress
from ...geodesy.survey import SD_COLUMNS, Observations, Points, Role
from .document import Element, read_document

# Each element's kind, and the attribute that holds its default standard deviation.
SIGHTS = {
    "direction": (Kind.DIRECTION, "direction-stdev"),
    "angle": (Kind.ANGLE, "angle-stdev"),
    "azimuth": (Kind.AZIMUTH, "azimuth-stdev"),
    "z-angle": (Kind.ZENITH, "zenith-angle-stdev"),
    "distance": (Kind.DISTANCE, "distance-stdev"),
    "s-distance": (Kind.SLOPE_DIST, "distance-stdev"),
    "dh": (Kind.DH, ""),
}
_COMPASS = {"e": (0, 1.0), "w": (0, -1.0), "n": (1, 1.0), "s": (1, -1.0)}
_VERTICAL = (Kind.ZENITH, Kind.SLOPE_DIST, Kind.DH, Kind.D_HEIGHT, Kind.HEIGHT)
_LEVEL = (Kind.DH, Kind.D_HEIGHT, Kind.HEIGHT)


@dataclass(frozen=True)
class GamaNetwork:
    points: Points
    book: Observations
    correlations: Correlations
    a_priori: bool
    confidence: float


@dataclass
class _Value:
    element: Element
    kind: Kind
    station: str
    target: str
    value: float
    small: float  # the unit of its standard deviation, negative if the value changed its sign
    sd: float = math.nan
    backsight: str = ""
    unit: AngleUnit = AngleUnit.GON
    hi: float = math.nan
    setup: int = 0


def read_gama(data: bytes, source: str, progress: Progress) -> GamaNetwork:
    network = read_document(data, source, progress)
    parameters = Element(source, "parameters", network.line, {})
    for element in network.named("parameters"):
        parameters.line = element.line
        parameters.attributes.update(element.attributes)
    reader = _Reader(network, parameters.number("sigma-apr", 10.0))
    for section in network.named("points-observations"):
        for element in section.children:
            progress.check()
            reader.take(element, section)
    if not reader.values:
        network.fail(tr("the network holds no observation"))
    if {"latitude", "ellipsoid"} & parameters.attributes.keys():
        progress.warn(
            tr("{source}: latitude and ellipsoid are not applied. See REDUCTION.", source=source)
        )
    if reader.lifted:
        progress.warn(
            tr(
                "{source}: as in Gama, from_dh and to_dh do not apply to vectors (lines {lines}).",
                source=source,
                lines=listing(reader.lifted),
            )
        )
    points = reader.points(progress)
    return GamaNetwork(
        points,
        reader.book(progress),
        reader.correlations(),
        parameters.choice("sigma-act", "aposteriori", "apriori") == "apriori",
        parameters.number("conf-pr", 0.95),
    )


class _Reader:
    def __init__(self, network: Element, sigma: float) -> None:
        axes = network.choice("axes-xy", "ne", "sw", "es", "wn", "en", "nw", "se", "ws")
        self._axes = {"x": _COMPASS[axes[0]], "y": _COMPASS[axes[1]], "z": (2, 1.0)}
        clockwise = network.choice("angles", "left-handed", "right-handed") == "left-handed"
        self._sense, self._sigma, self._source = 1.0 if clockwise else -1.0, sigma, network.source
        self._places: dict[str, list[float]] = {}
        self._roles: dict[tuple[str, bool], Role] = {}  # of a point's position, or of its height
        self.values: list[_Value] = []
        self._pairs: list[tuple[int, int, float]] = []
        self._setup = 0
        self.lifted: list[int] = []  # the lines of vectors with antenna heights

    def take(self, element: Element, section: Element) -> None:
        if element.tag == "point":
            self._point(element)
            return
        first, self._setup = len(self.values), self._setup + 1
        for child in element.children:
            if child.tag in SIGHTS:
                self.values.append(self._sight(child, element, section))
            elif child.tag == "vec":
                ends = child.word("from"), child.word("to")
                self._components(child, Kind.D_EAST, *ends, ["dx", "dy", "dz"])
            elif child.tag == "point":
                names = [name for name in "xyz" if name in child.attributes]
                self._components(child, Kind.EAST, self._point(child, observed=True), "", names)
        for matrix in element.named("cov-mat"):
            self._covariances(matrix, first)
        for value in self.values[first:]:
            if not value.sd > 0:
                value.element.fail(tr("it needs a standard deviation above zero"))

    def points(self, progress: Progress) -> Points:
        """An observed coordinate makes its point weighted. A further one becomes a vector."""
        sds: dict[str, list[float]] = {}
        stand_ins: dict[int, str] = {}
        for value in (v for v in self.values if v.kind >= Kind.EAST):
            name, axis = value.station, value.kind - Kind.EAST
            role = self._roles.get((name, axis == 2))
            if role == Role.FIXED or not math.isnan(sds.get(name, [math.nan] * 3)[axis]):
                twin = stand_ins.setdefault(id(value.element), f"{name}#{len(stand_ins) + 1}")
                self._places.setdefault(twin, [math.nan] * 3)[axis] = value.value
                self._roles[twin, axis == 2] = Role.FIXED
                value.kind, value.value = Kind(Kind.D_EAST + axis), 0.0
                value.station, value.target = twin, name
            else:
                self._places[name][axis] = value.value
                sds.setdefault(name, [math.nan] * 3)[axis] = value.sd
                self._roles[name, axis == 2] = Role.WEIGHTED
        if stand_ins:
            progress.note(
                tr(
                    "Coordinates observed more than once became fixed points, each tied to its "
                    "point by a vector of zero: {ids}.",
                    ids=listing(stand_ins.values()),
                )
            )
        ids = list(self._places)
        east, north, height = np.array(list(self._places.values())).reshape(-1, 3).T
        sd = np.array([sds.get(name, [math.nan] * 3) for name in ids]).reshape(-1, 3).T
        roles, height_roles = (
            [self._role(name, vertical, math.isnan(v)) for name, v in zip(ids, given)]
            for vertical, given in ((False, east), (True, height))
        )
        numbers = {"east": east, "north": north, "height": height}
        numbers.update(sd_east=sd[0], sd_north=sd[1], sd_height=sd[2])
        return Points.of(ids, role=roles, height_role=height_roles, **numbers)

    def book(self, progress: Progress) -> Observations:
        """One row for each element. As in Gama, a point must be fix or adj to be used."""
        values = [value for value in self.values if value.kind < Kind.EAST]
        keys = [(id(value.element), self._is_active(value)) for value in values]
        heads = dict(zip(keys, values))
        row = {key: i for i, key in enumerate(heads)}
        columns = {name: blanks(len(row)) for name in (*SD_COLUMNS, *SD_COLUMNS.values())}
        for key, value in zip(keys, values):
            columns[value.kind.label][row[key]] = value.value
            columns[SD_COLUMNS[value.kind.label]][row[key]] = value.sd
        rows = list(heads.values())
        idle = [v.element.line for (_, active), v in heads.items() if not active]
        if idle:
            progress.warn(
                tr(
                    "{source}: switched off, as a point of theirs is neither fixed nor adjusted: "
                    "the observations in lines {lines}.",
                    source=self._source,
                    lines=listing(idle),
                )
            )
        return Observations.of(
            [v.station for v in rows],
            [v.target for v in rows],
            self._source,
            row=[v.element.line for v in rows],
            backsight=[v.backsight for v in rows],
            setup=[v.setup for v in rows],
            use=[active for _, active in heads],
            unit=[v.unit for v in rows],
            hi=[v.hi for v in rows],
            ht=[v.element.number("to_dh", math.nan) for v in rows],
            length=[1000 * v.element.number("dist", math.nan) for v in rows],
            **columns,
        )

    def correlations(self) -> Correlations:
        seen: Counter[tuple[Kind, str, str, str]] = Counter()
        names = []
        for v in self.values if self._pairs else ():
            seen[key := (v.kind, v.station, v.target, v.backsight)] += 1
            names.append(ValueName(*key, seen[key]))
        first, second = [names[i] for i, _, _ in self._pairs], [names[j] for _, j, _ in self._pairs]
        rho = np.array([pair[2] for pair in self._pairs], dtype=float)
        return Correlations(self._source, np.arange(1, len(rho) + 1), first, second, rho)

    def _role(self, name: str, vertical: bool, blank: bool) -> Role:
        """What is only noted is held, so that it does not count as undetermined."""
        role = self._roles.get((name, vertical), Role.FIXED)
        return Role.NEW if blank and role == Role.FIXED else role

    def _is_active(self, value: _Value) -> bool:
        parts = [False] * (value.kind not in _LEVEL) + [True] * (value.kind in _VERTICAL)
        return all(
            self._roles.get((name, vertical)) not in (None, Role.FIXED)
            or (
                (name, vertical) in self._roles and not math.isnan(self._places[name][2 * vertical])
            )
            for name in filter(None, (value.station, value.target, value.backsight))
            for vertical in parts
        )

    def _point(self, element: Element, observed: bool = False) -> str:
        name = element.word("id")
        place = self._places.setdefault(name, [math.nan] * 3)
        if bool(element.word("x", "")) != bool(element.word("y", "")):
            element.fail(tr("x and y must be given together"))
        for letter, (axis, sign) in self._axes.items():
            if element.word(letter, "") and (math.isnan(place[axis]) or not observed):
                place[axis] = sign * element.number(letter) + 0.0
        for attribute in ("adj", "fix"):  # fix wins
            letters = element.word(attribute, "")
            if letters.lower() not in ("", "xy", "z", "xyz"):
                element.choice(attribute, "xy", "z", "xyz", "XY", "Z", "XYZ", "XYz", "xyZ")
            for vertical, letter in ((False, "x"), (True, "z")):
                if letter in letters.lower():
                    free = Role.NEW if letter in letters else Role.DATUM
                    self._roles[name, vertical] = Role.FIXED if attribute == "fix" else free
        return name

    def _sight(self, element: Element, group: Element, section: Element) -> _Value:
        kind, default = SIGHTS[element.tag]
        station = element.word("from", group.word("from", "") or None)
        backsight, to = "", "to"
        if kind == Kind.ANGLE:  # older files have `to` and `rs` for `bs` and `fs`
            back, to = ("to", "rs") if "rs" in element.attributes else ("bs", "fs")
            backsight = element.word(back)
        if kind <= Kind.ZENITH:
            number, unit = element.angle()
            sign = 1.0 if kind == Kind.ZENITH else self._sense
            number, small = sign * number % TAU, sign * (SECOND if unit else MGON / 10)
        else:
            number, unit, small = element.number("val"), AngleUnit.GON, 0.001
            if number < 0 and kind != Kind.DH:
                element.fail(tr("a distance cannot be negative"))
        terms = [section.parsed(word) for word in section.word(default, "").split()]
        constant, factor, power = (*terms, *(math.nan, 0.0, 1.0)[len(terms) :])[:3]
        if kind == Kind.DH:
            constant = self._sigma * math.sqrt(max(element.number("dist", math.nan), 0))
        elif factor and abs(power) < 10 and number > 0:
            constant += factor * (number / 1000) ** power
        sd = element.number("stdev", constant) * abs(small)
        hi = element.number("from_dh", group.number("from_dh", math.nan))
        target = element.word(to)
        return _Value(
            element, kind, station, target, number, small, sd, backsight, unit, hi, self._setup
        )

    def _components(
        self, element: Element, first: Kind, station: str, target: str, names: list[str]
    ) -> None:
        if element.number("from_dh", 0.0) or element.number("to_dh", 0.0):
            self.lifted.append(element.line)
        for name in names:
            axis, sign = self._axes[name[-1]]
            number, kind = sign * element.number(name) + 0.0, Kind(first + axis)
            self.values.append(
                _Value(element, kind, station, target, number, sign / 1000, setup=self._setup)
            )

    def _covariances(self, matrix: Element, first: int) -> None:
        """The upper band, row by row, in the squared units of the standard deviations."""
        values = self.values[first:]
        size, band = len(values), int(matrix.number("band"))
        if matrix.number("dim") != size or band < 0:
            matrix.fail(tr("dim must be {size}, and band zero or more", size=size))
        widths = [min(band + 1, size - i) for i in range(size)]
        words = "".join(matrix.text).split()
        if len(words) != sum(widths):
            matrix.fail(
                tr(
                    "it holds {count} numbers and needs {needed}",
                    count=len(words),
                    needed=sum(widths),
                )
            )
        numbers = map(matrix.parsed, words)
        rows = [[next(numbers) for _ in range(width)] for width in widths]
        if any(row[0] <= 0 for row in rows):
            matrix.fail(tr("a variance must be above zero"))
        signed = [math.copysign(math.sqrt(row[0]), v.small) for row, v in zip(rows, values)]
        for i, row in enumerate(rows):
            values[i].sd = signed[i] * values[i].small
            for j, covariance in enumerate(row[1:], i + 1):
                if covariance:
                    self._pairs.append((first + i, first + j, covariance / signed[i] / signed[j]))
