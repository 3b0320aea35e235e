"""Simulated surveys of any size, on a flat plane.

Stations stand on a jittered 150 m grid. Each sights six neighbours (1 mgon) and measures the
distance (3 mm) to three of them. One point in 50 is fixed, and so are the corners.
"""

from __future__ import annotations

import csv
import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

GON = math.pi / 200
STEPS = np.array([(0, 1), (1, 0), (1, 1), (0, -1), (-1, 0), (-1, -1)])


@dataclass
class Survey:
    truth: np.ndarray  # [point, east/north/height]
    fixed: np.ndarray
    station: np.ndarray
    target: np.ndarray
    values: dict[str, np.ndarray]  # by column; angles in gon
    rng: np.random.Generator

    def spoil(self, count: int) -> set[tuple[str, str]]:
        """Adds 0.02 to 0.2 gon to some directions, and returns their sights."""
        rows = self.rng.choice(len(self.station), count, replace=False)
        errors = self.rng.choice([-1, 1], count) * self.rng.uniform(0.02, 0.2, count)
        self.values["direction"][rows] = (self.values["direction"][rows] + errors) % 400
        return {(f"P{self.station[row]}", f"P{self.target[row]}") for row in rows}

    def write(self, folder: Path, approximations: bool = True) -> dict[str, object]:
        """The parameters of `adjustnetwork` for it."""
        known = self.truth + self.rng.normal(0, 0.2, self.truth.shape) * ~self.fixed[:, None]
        known[~self.fixed & (not approximations)] = np.nan
        points = {"id": _ids(np.arange(len(known))), "role": np.where(self.fixed, "fixed", "new")}
        if "direction" in self.values:
            points.update(east=_text(known[:, 0], 4), north=_text(known[:, 1], 4))
        if {"dh", "zenith"} & self.values.keys():
            points.update(height=_text(known[:, 2], 4))
        book = {"station": _ids(self.station), "target": _ids(self.target)}
        book.update({name: _text(values, 5) for name, values in self.values.items()})
        parameters: dict[str, object] = {"SD_PPM": 0, "REDUCTION": 1}
        for name, table in (("POINTS", points), ("OBSERVATIONS", book)):
            parameters[name] = path = str(folder / f"{name.lower()}.csv")
            with open(path, "w", newline="") as file:
                csv.writer(file).writerows([table, *zip(*table.values())])
        return parameters


def town(
    size: int, seed: int = 1, width: int = 0, towers: int = 0, spatial: bool = False
) -> Survey:
    """Square, or a corridor of `width` stations. Towers are sighted from every station."""
    rng = np.random.default_rng(seed)
    truth, fixed, station, target, measured = _grid(size, width, rng)
    if towers:
        stations = np.arange(len(truth))
        tops = rng.uniform(truth.min(axis=0), truth.max(axis=0), (towers, 3))
        station = np.r_[station, np.repeat(stations, towers)]
        target = np.r_[target, np.tile(np.arange(towers), len(truth)) + len(truth)]
        measured = np.r_[measured, np.zeros(towers * len(truth), dtype=bool)]
        truth, fixed = np.vstack([truth, tops]), np.r_[fixed, np.zeros(towers, dtype=bool)]
        order = np.argsort(station, kind="stable")
        station, target, measured = station[order], target[order], measured[order]
    return _observed(truth, fixed, station, target, measured, spatial, rng)


def busy_station(shots: int, seed: int = 1) -> Survey:
    """One free station, four control points, and polar shots."""
    rng = np.random.default_rng(seed)
    truth = rng.uniform(-500, 500, (shots + 5, 3)) * [1, 1, 0.02] + [20_000, 50_000, 100]
    target = np.arange(1, len(truth))
    fixed = np.isin(np.arange(len(truth)), [1, 2, 3, 4])
    return _observed(truth, fixed, 0 * target, target, target > 0, False, rng)


def levelling(size: int, seed: int = 1) -> Survey:
    """Lines east and north from each benchmark, at 1 mm over a kilometre."""
    rng = np.random.default_rng(seed)
    truth, fixed, station, target, measured = _grid(size, 0, rng, steps=STEPS[:2])
    line = (truth[target] - truth[station])[measured]
    length = np.hypot(line[:, 0], line[:, 1])
    values = {"dh": line[:, 2] + rng.normal(0, 0.001 * np.sqrt(length / 1000)), "length": length}
    return Survey(truth, fixed, station, target, values, rng)


def _grid(
    size: int, width: int, rng: np.random.Generator, steps: np.ndarray = STEPS
) -> tuple[np.ndarray, ...]:
    width = width or round(math.sqrt(size))
    length = round(size / width)
    cell = np.column_stack(np.divmod(np.arange(length * width), width))
    plane = (cell[:, ::-1] + rng.uniform(-0.3, 0.3, cell.shape)) * 150 + [20_000, 50_000]
    truth = np.column_stack([plane, rng.uniform(90, 110, len(cell))])
    fixed = rng.random(len(cell)) < 0.02
    fixed[[0, width - 1, -width, -1]] = True
    neighbour = cell[:, None] + steps
    inside = ((neighbour >= 0) & (neighbour < [length, width])).all(axis=2)
    station, step = np.nonzero(inside)
    return truth, fixed, station, neighbour[inside] @ [width, 1], step < 3


def _observed(
    truth: np.ndarray,
    fixed: np.ndarray,
    station: np.ndarray,
    target: np.ndarray,
    measured: np.ndarray,
    spatial: bool,
    rng: np.random.Generator,
) -> Survey:
    east, north, up = (truth[target] - truth[station]).T
    level, zero = np.hypot(east, north), rng.uniform(0, 400, len(truth))

    def noise(sd: float) -> np.ndarray:
        return rng.normal(0, sd, len(station))

    values = {"direction": (np.arctan2(east, north) / GON - zero[station] + noise(0.001)) % 400}
    if spatial:
        values["zenith"] = np.arctan2(level, up) / GON + noise(0.001)
    length = np.hypot(level, up * spatial) + noise(0.003)
    values["slope_dist" if spatial else "distance"] = np.where(measured, length, np.nan)
    return Survey(truth, fixed, station, target, values, rng)


def _ids(numbers: np.ndarray) -> list[str]:
    return [f"P{number}" for number in numbers.tolist()]


def _text(values: np.ndarray, decimals: int) -> list[str]:
    return ["" if math.isnan(value) else f"{value:.{decimals}f}" for value in values.tolist()]
