"""A .gkf file as checked elements, which know their line for messages."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import NoReturn

from ...geodesy.angles import DEGREE, GON, AngleUnit
from ...geodesy.messages import SurveyError, listing, quoted, tr
from ...geodesy.progress import Progress
from ..text import check_row_count
from ..xml_events import parse_xml

_HEIGHTS = "from_dh to_dh extern"
_SIGHT = f"from to val stdev {_HEIGHTS}"
# Each element's attributes and children. None: any attribute, since none changes the network.
_SCHEMA: dict[str, tuple[str | None, str]] = {
    "": (None, "gama-local gama-xml"),
    "gama-local": (None, "network"),
    "gama-xml": (None, "network"),
    "network": ("axes-xy angles epoch", "description parameters points-observations"),
    "description": (None, ""),
    "parameters": (None, ""),
    "points-observations": (
        "distance-stdev direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev",
        "point obs coordinates height-differences vectors",
    ),
    "point": ("id x y z fix adj extern", ""),
    "obs": (
        "from orientation from_dh extern",
        "direction distance angle s-distance z-angle azimuth dh cov-mat",
    ),
    **dict.fromkeys(["direction", "distance", "s-distance", "z-angle", "azimuth"], (_SIGHT, "")),
    "angle": (f"{_SIGHT} bs fs rs bs_dh fs_dh", ""),
    "height-differences": ("extern", "dh cov-mat"),
    "dh": ("from to val stdev dist extern", ""),
    "coordinates": ("extern", "point cov-mat"),
    "vectors": ("extern", "vec cov-mat"),
    "vec": (f"from to dx dy dz {_HEIGHTS}", ""),
    "cov-mat": ("dim band", ""),
}
_ALLOWED = {
    tag: (None if names is None else set(names.split()), children.split())
    for tag, (names, children) in _SCHEMA.items()
}
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_DMS = re.compile(r"([+-]?)\s*(\d{1,4})-(\d{1,2})-(\d{1,2}(?:\.\d*)?)", re.ASCII)


@dataclass
class Element:
    source: str
    tag: str
    line: int
    attributes: dict[str, str]
    children: list[Element] = field(default_factory=list)
    text: list[str] = field(default_factory=list)

    def fail(self, cause: str) -> NoReturn:
        place = {"source": self.source, "line": self.line, "tag": f"<{self.tag}>"}
        raise SurveyError(tr("{source}, line {line}, {tag}: {cause}.", cause=cause, **place))

    def named(self, tag: str) -> list[Element]:
        return [child for child in self.children if child.tag == tag]

    def word(self, name: str, default: str | None = None) -> str:
        """Runs of white space count as one blank, as they do in Gama's ids."""
        word = " ".join(self.attributes.get(name, "").split())
        if not word and default is None:
            self.fail(tr("the attribute {name} is missing", name=name))
        return word or default or ""

    def choice(self, name: str, *options: str) -> str:
        """The first option is the default."""
        word = self.word(name, options[0])
        if word not in options:
            self.fail(
                f"{name}={quoted(word)} " + tr("is not one of: {words}", words=listing(options))
            )
        return word

    def number(self, name: str, default: float | None = None) -> float:
        word = self.word(name, None if default is None else "")
        return self.parsed(word) if word or default is None else default

    def parsed(self, word: str) -> float:
        if not _NUMBER.fullmatch(word) or not abs(float(word)) < 1e15:
            self.fail(tr("{value} is not a number", value=quoted(word)))
        return float(word)

    def angle(self) -> tuple[float, AngleUnit]:
        """Gon, or degrees written as 57-32-28.4."""
        match = _DMS.fullmatch(self.word("val"))
        if not match:
            return self.number("val") * GON, AngleUnit.GON
        degrees, minutes, seconds = map(float, match.groups()[1:])
        if minutes >= 60 or seconds > 60:
            self.fail(tr("{value} has 60 or more minutes or seconds", value=quoted(match[0])))
        size = (degrees + minutes / 60 + seconds / 3600) * DEGREE
        return math.copysign(size, -1 if match[1] == "-" else 1), AngleUnit.DMS


def read_document(data: bytes, source: str, progress: Progress) -> Element:
    """The <network> element."""
    stack, count = [Element(source, "", 0, {})], 0

    def start(tag: str, attributes: dict[str, str], line: int) -> None:
        nonlocal count
        element, parent = Element(source, tag, line, attributes), stack[-1]
        if tag not in _ALLOWED[parent.tag][1]:
            element.fail(
                tr("this element is not known inside {parent}", parent=f"<{parent.tag}>")
                if parent.tag
                else tr("this is not an input file of gama-local, which opens with <gama-local>")
            )
        names = _ALLOWED[tag][0]
        if names is not None and not names.issuperset(attributes):
            element.fail(tr("unknown attribute: {names}", names=listing(attributes.keys() - names)))
        check_row_count(count := count + 1, source)
        parent.children.append(element)
        stack.append(element)

    def text(content: str) -> None:
        if stack[-1].tag == "cov-mat":
            stack[-1].text.append(content)

    def end(_: str) -> None:
        stack.pop()

    parse_xml(data, source, start, end, text, progress)
    root = stack[0].children[0]
    if len(root.children) != 1:
        root.fail(tr("the file must hold exactly one <network>"))
    return root.children[0]
