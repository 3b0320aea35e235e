"""Simulated surveys and real networks, as tables that a mistake can be put into."""

import csv
import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

GON = math.pi / 200
Row = dict[str, Any]


@dataclass
class Survey:
    name: str
    points: list[Row]
    book: list[Row]
    settings: dict[str, Any] = field(default_factory=dict)
    per_unit: float = GON  # radians in the book's unit of angles


def columns(rows: list[Row]) -> dict[str, list[Any]]:
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name) for row in rows] for name in names}


def simulated(seed: int) -> list[Survey]:
    random = np.random.default_rng(seed)
    return [
        _loop("loop, 3 rounds, spatial", random, rounds=3, spatial=True),
        _loop("loop, 1 round, plane", random, rounds=1, spatial=False),
        _connected(random),
        _free_stations(random),
        _levelling(random),
    ]


def real(folder: Path) -> list[Survey]:
    """Each README states the settings."""
    surveys = []
    for path in sorted(folder.glob("networks/*/observations.csv")):
        said = (path.parent / "README.txt").read_text(encoding="utf-8")
        settings = {k.lower(): float(v) for k, v in re.findall(r"(RE[A-Z]+ON)=([\d.]*\d)", said)}
        if crs := re.search(r"CRS='PROJ:(.*?)'", said):
            settings.update(crs=crs[1], true_azimuths="TRUE_AZIMUTHS=True" in said)
        book = _read(path)
        per_unit = math.pi / 180 if book[0].get("unit") == "deg" else GON
        points = _read(path.parent / "points.csv")
        surveys.append(Survey(path.parent.name, points, book, settings, per_unit))
    return surveys


def _read(path: Path) -> list[Row]:
    words = {
        "id",
        "station",
        "target",
        "backsight",
        "setup",
        "role",
        "height_role",
        "h_role",
        "unit",
    }
    with path.open(encoding="utf-8", newline="") as file:
        return [
            {k: v if k in words else float(v) for k, v in row.items() if v}
            for row in csv.DictReader(file)
        ]


def _observed(
    name: str,
    truth: dict[str, Any],
    fixed: list[str],
    setups: list[Any],
    random: Any,
    spatial: bool,
) -> Survey:
    """Each setup is a station, its targets and its rounds. The Earth is flat."""
    book = []
    for station, targets, rounds in setups:
        zero, hi = random.uniform(0, 400), round(random.uniform(1.4, 1.7), 3)
        heights = {target: round(random.uniform(1.3, 2.0), 3) for target in targets}
        for target in targets * rounds:
            east, north, up = np.subtract(truth[target], truth[station])
            run, up = math.hypot(east, north), up + heights[target] - hi
            a, b, c = random.normal(size=3)
            row = {"station": station, "target": target}
            row["direction"] = (math.atan2(east, north) / GON - zero + 0.001 * a) % 400
            error = (0.003 + 2e-6 * run) * c
            if spatial:
                row.update(zenith=math.atan2(run, up) / GON + 0.001 * b, hi=hi, ht=heights[target])
                row["slope_dist"] = math.hypot(run, up) + error
            else:
                row["distance"] = run + error
            book.append(row)
    points = []
    for point, place in truth.items():
        listed = place + (0 if point in fixed else random.uniform(-0.3, 0.3, 3))
        row = {"id": point, "role": "fixed" if point in fixed else "new"}
        points.append(row | dict(zip(("east", "north", "height")[: 2 + spatial], listed.tolist())))
    return Survey(name, points, book, {"reduction": 1})


def _loop(name: str, random: Any, rounds: int, spatial: bool) -> Survey:
    truth = {}
    for i in range(10):
        turn, radius = (
            2 * math.pi * (i + random.uniform(-0.25, 0.25)) / 10,
            random.uniform(120, 220),
        )
        place = [1000 + radius * math.sin(turn), 1000 + radius * math.cos(turn)]
        truth[f"P{i}"] = np.array([*place, random.uniform(95, 110)])
    setups = [(f"P{i}", [f"P{(i - 1) % 10}", f"P{(i + 1) % 10}"], rounds) for i in range(10)]
    return _observed(name, truth, ["P0", "P1", "P5"], setups, random, spatial)


def _connected(random: Any) -> Survey:
    ids, heading, place = ["R", "A", *"123456", "B", "S"], 1.0, np.array([0.0, 0.0, 50.0])
    truth = {}
    for name in ids:
        heading, length = heading + random.uniform(-0.9, 0.9), random.uniform(70, 200)
        place = place + np.array([length * math.sin(heading), length * math.cos(heading), 0])
        truth[name] = place + np.array([0, 0, random.uniform(-4, 4)])
    setups = [(at, [back, on], 2) for back, at, on in zip(ids, ids[1:], ids[2:])]
    return _observed("connected traverse", truth, ["R", "A", "B", "S"], setups, random, True)


def _free_stations(random: Any) -> Survey:
    marks = [f"M{i}" for i in range(6)] + [f"N{i}" for i in range(4)]
    truth = {name: random.uniform([0, 0, 20], [200, 200, 30]) for name in [*marks, *"STUV"]}
    seen = {"S": [0, 1, 2, 3, 6, 7], "T": [2, 3, 4, 5, 7, 8], "U": [0, 1, 4, 5, 8, 9]}
    seen["V"] = [1, 3, 5, 6, 7, 9]
    setups = [(station, [marks[i] for i in own], 1) for station, own in seen.items()]
    return _observed("free stations", truth, marks[:6], setups, random, True)


def _levelling(random: Any) -> Survey:
    height = {f"L{i}{j}": random.uniform(50, 70) for i in range(4) for j in range(4)}
    fixed, book = ["L00", "L03", "L30", "L33"], []
    for i, j, k, m in (
        (i, j, i + a, j + 1 - a) for i in range(4) for j in range(4) for a in (0, 1)
    ):
        if max(k, m) < 4:
            start, end, length = f"L{i}{j}", f"L{k}{m}", random.uniform(200, 1500)
            dh = height[end] - height[start] + 0.001 * math.sqrt(length / 1000) * random.normal()
            book.append({"station": start, "target": end, "dh": dh, "length": length})
    points = [{"id": name, "role": "fixed", "height": height[name]} for name in fixed]
    return Survey("levelling net", points, book)
