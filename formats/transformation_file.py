"""A fitted transformation as JSON. docs/transformations.md describes the format."""

from __future__ import annotations

import json
import math
import os
from typing import Any

import numpy as np

from ..geodesy.arrays import Floats, texts
from ..geodesy.messages import SurveyError, quoted, tr
from ..geodesy.transformation.distribution import Correction, Method
from ..geodesy.transformation.identical import MAX_POINTS
from ..geodesy.transformation.interpolators import InverseDistance, Triangles
from ..geodesy.transformation.models import MAX_DEGREE, Kind, Model, exponents
from ..geodesy.transformation.positions import Positions, cross
from ..geodesy.transformation.spline import Spline
from ..geodesy.transformation.transformation import System, Transformation
from .text import decode, read_bytes

FORMAT = "trigpoint-transformation"
VERSION = 1

_MAX_BYTES = 32 * 2**20  # several times what the most identical points need
_LARGEST = 1e30


def write_transformation(transformation: Transformation) -> bytes:
    model, correction = transformation.model, transformation.correction
    distribution: dict[str, Any] = {"method": transformation.method.name.lower()}
    if isinstance(correction, Spline):
        distribution["plane"] = _pairs(correction.plane)
        distribution["weights"] = _pairs(correction.weights)
        distribution["remainders"] = _pairs(correction.remainders)
        distribution["reaches"] = correction.reaches.tolist()
    elif correction is not None:
        distribution["values"] = _pairs(correction.values)
    if isinstance(correction, Triangles):
        distribution["triangles"] = correction.corners.tolist()
    old, new = (
        {"crs": side.wkt or None, "metres": side.metres, "mirrored": side.mirrored}
        for side in (transformation.old, transformation.new)
    )
    content = {
        "format": FORMAT,
        "version": VERSION,
        "source": old,
        "target": new,
        "accuracy": None if math.isnan(transformation.accuracy) else transformation.accuracy,
        "centre": [transformation.centre.real, transformation.centre.imag],
        "radius": transformation.radius,
        "model": {
            "kind": model.kind.name.lower(),
            "degree": model.degree,
            "terms": _pairs(transformation.terms),
        },
        "points": {
            "ids": transformation.ids.tolist(),
            "source": _pairs(transformation.source),
            "target": _pairs(transformation.target),
        },
        "distribution": distribution,
    }
    return (_layout(content, "") + "\n").encode()


def _pairs(z: Positions) -> list[list[float]]:
    return (np.column_stack([z.real, z.imag]) + 0.0).tolist()


def _layout(value: Any, indent: str) -> str:
    """JSON with a line for each key and for each pair of numbers."""
    inner = indent + "  "
    if isinstance(value, dict):
        lines = [f'{inner}"{key}": {_layout(item, inner)}' for key, item in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and isinstance(value[0], list):
        return "[\n" + ",\n".join(inner + _layout(item, inner) for item in value) + f"\n{indent}]"
    return json.dumps(value, allow_nan=False)


def read_transformation(path: str) -> Transformation:
    name = os.path.basename(path)
    content = None
    if not os.path.isfile(path) or os.path.getsize(path) <= _MAX_BYTES:
        text = decode(read_bytes(path), name)[0]
        try:
            content = json.loads(text)
        except (ValueError, RecursionError) as error:
            if FORMAT in text[:200]:
                raise _damaged(name, str(error)) from error
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise SurveyError(
            tr(
                "{name} is not a transformation file. Choose the JSON file that "
                "“Fit a transformation” wrote.",
                name=name,
            )
        )
    if content.get("version") != VERSION:
        raise SurveyError(
            tr(
                "{name} has format version {found}, and this Trigpoint reads version {known}. "
                "Update Trigpoint.",
                name=name,
                found=quoted(content.get("version")),
                known=VERSION,
            )
        )
    return _transformation(_Entries(content, name))


def _damaged(name: str, place: str) -> SurveyError:
    return SurveyError(
        tr("{name} is damaged ({place}). Fit the transformation again.", name=name, place=place)
    )


class _Entries:
    """Checked access by dotted key, as in "model.degree"."""

    def __init__(self, content: dict[str, Any], name: str) -> None:
        self._content, self._name = content, name

    def require(self, sound: Any, key: str) -> None:
        if not sound:
            raise _damaged(self._name, key)

    def get(self, key: str, *kinds: type) -> Any:
        value: Any = self._content
        for part in key.split("."):
            self.require(isinstance(value, dict) and part in value, key)
            value = value[part]
        self.require(type(value) in kinds, key)
        return value

    def member(self, key: str, options: Any) -> Any:
        word = self.get(key, str).upper()
        self.require(word in options.__members__, key)
        return options[word]

    def numbers(self, key: str, *shape: int) -> Floats:
        try:
            values = np.array(self.get(key, list, float, int), dtype=float)
        except (ValueError, TypeError, OverflowError) as error:
            raise _damaged(self._name, key) from error
        self.require(values.shape == shape and (np.abs(values) < _LARGEST).all(), key)
        return values

    def positive(self, key: str, *shape: int) -> Floats:
        values = self.numbers(key, *shape)
        self.require((values > 1 / _LARGEST).all(), key)
        return values

    def positions(self, key: str, *shape: int) -> Positions:
        return self.numbers(key, *shape, 2).view(complex)[..., 0]


def _transformation(entries: _Entries) -> Transformation:
    old, new = (
        System(
            entries.get(f"{side}.crs", str, type(None)) or "",
            float(entries.positive(f"{side}.metres")),
            entries.get(f"{side}.mirrored", bool),
        )
        for side in ("source", "target")
    )
    kind, degree = entries.member("model.kind", Kind), entries.get("model.degree", int)
    entries.require(kind is not Kind.AUTOMATIC, "model.kind")
    entries.require(1 <= degree <= MAX_DEGREE, "model.degree")
    terms = entries.positions("model.terms", len(exponents(degree)))
    entries.require(cross(terms[1], terms[2]) != 0, "model.terms")
    ids = entries.get("points.ids", list)
    entries.require(2 <= len(ids) <= MAX_POINTS, "points.ids")
    source, target = (entries.positions(f"points.{key}", len(ids)) for key in ("source", "target"))
    centre, radius = complex(entries.positions("centre")), float(entries.positive("radius"))
    entries.require(len(np.unique((source - centre) / radius)) == len(ids), "points.source")
    method = entries.member("distribution.method", Method)
    known = entries.get("accuracy", float, int, type(None)) is not None
    return Transformation(
        old,
        new,
        centre,
        radius,
        Model(kind, degree, old.mirrored != new.mirrored),
        terms,
        method,
        _correction(entries, method, source),
        texts(map(str, ids)),
        source,
        target,
        float(entries.numbers("accuracy")) if known else math.nan,
    )


def _correction(entries: _Entries, method: Method, source: Positions) -> Correction:
    size = len(source)
    if method is Method.NONE:
        return None
    if method is Method.INVERSE_DISTANCE:
        return InverseDistance(entries.positions("distribution.values", size))
    if method is Method.TRIANGLES:
        key = "distribution.triangles"
        count = len(entries.get(key, list))
        corners = entries.numbers(key, count, 3)
        entries.require(count <= 2 * size and np.isin(corners, np.arange(size)).all(), key)
        a, b, c = source[corners.astype(np.int64)].T
        entries.require((cross(b - a, c - a) != 0).all(), key)
        return Triangles(entries.positions("distribution.values", size), corners.astype(np.int64))
    return Spline(
        entries.positions("distribution.plane", 3),
        entries.positions("distribution.weights", size),
        entries.positions("distribution.remainders", size),
        entries.positive("distribution.reaches", size),
    )
