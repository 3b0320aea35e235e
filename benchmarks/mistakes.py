"""Puts one mistake into a survey, and judges what the adjustment makes of it."""

import copy
import logging
import math
from dataclasses import dataclass, replace
from typing import Any

import checkout  # noqa: F401
import numpy as np
from surveys import Row, Survey, columns

from trigpoint import api

CAUSES = [
    *["value", "face", "swapped", "wrong_id", "twin", "target_height", "instrument_height"],
    *["centring", "control", "scale", "constant"],
]
LENGTHS = ("distance", "slope_dist")
HARM = 0.1  # metres
Places = dict[str, Any]


@dataclass
class Spoilt:
    survey: Survey
    cause: str
    points: set[str]  # a finding that is right names no others


@dataclass
class Outcome:
    detectable: bool  # it adds 50 to vᵀPv, or it keeps the adjustment from converging
    first: bool  # the true cause has rank 1, with at most three findings there
    false_pass: bool
    said: str


def adjusted(survey: Survey, approximations: bool = True, **settings: Any) -> Any:
    points = survey.points
    if not approximations:
        points = [p for p in points if {p.get("role"), p.get("height_role", "new")} != {"new"}]
    logging.disable(logging.WARNING)
    try:
        return api.adjust_network(
            columns(points), columns(survey.book), **survey.settings | settings
        )
    finally:
        logging.disable(logging.NOTSET)


def places(result: Any) -> Places:
    table = result.points
    return dict(zip(table["id"], np.column_stack([table[c] for c in ("east", "north", "height")])))


def spoil(survey: Survey, cause: str, truth: Places, random: Any) -> Spoilt | None:
    """None if the survey has nothing that this mistake could happen to."""
    survey = replace(survey, points=copy.deepcopy(survey.points), book=copy.deepcopy(survey.book))
    needs = {"face": ["direction"], "centring": ["direction"], "twin": ["direction"]}
    needs |= dict.fromkeys(["target_height", "instrument_height"], ("zenith",))
    needs |= dict.fromkeys(["scale", "constant"], LENGTHS)
    kinds = needs.get(cause, ["direction", "zenith", "dh", *LENGTHS])
    rows = [r for r in survey.book if any(k in r for k in kinds) and r["target"] in truth]
    if not rows:
        return None
    row = rows[random.integers(len(rows))]
    station, target = row["station"], row["target"]
    stay = [r for r in survey.book if r["station"] == station]
    sight = [r for r in stay if r["target"] == target]
    size = random.choice([-1, 1]) * 10 ** random.uniform(-1, 0)  # 0.1 to 1 m
    named = {station, target}
    if cause == "value":
        kind = random.choice([k for k in kinds if k in row])
        angle = random.choice([0.1, 1, 10]) * np.sign(size)
        row[kind] += angle if kind in ("direction", "zenith") else size * random.choice([1, 10])
        row[kind] = (
            row[kind] % _circle(survey)
            if kind == "direction"
            else abs(row[kind])
            if kind != "dh"
            else row[kind]
        )
    elif cause == "face":
        for each in (r for r in sight if "direction" in r):
            each["direction"] = (each["direction"] + _circle(survey) / 2) % _circle(survey)
    elif cause == "swapped":
        others = sorted({r["target"] for r in stay} - {target})
        if not others:
            return None
        other = others[random.integers(len(others))]
        for each in stay:
            each["target"] = {target: other, other: target}.get(each["target"], each["target"])
        named.add(other)
    elif cause == "wrong_id":
        others = sorted(truth.keys() - {r["target"] for r in stay} - {station})
        named.add(other := others[random.integers(len(others))])
        for each in sight:
            each["target"] = other
    elif cause == "twin":
        if not any(r["target"] == station for r in survey.book):
            return None
        for each in stay:
            each["station"] = station + "x"
        named = {station, station + "x"}
    elif cause == "target_height":
        for each in sight:
            each["ht"] = each.get("ht", 0) + size
    elif cause == "instrument_height":
        for each in stay:
            each["hi"] = each.get("hi", 0) + size
    elif cause == "centring":
        turn = random.uniform(0, 2 * math.pi)
        offset = 0.3 * size * np.array([math.sin(turn), math.cos(turn), 0])
        for each in (r for r in stay if r["target"] in truth):
            _seen_from(each, np.nan_to_num(truth[each["target"]] - truth[station]), offset, survey)
        # A station that nobody sights has no mark to be off.
        if not any(r["target"] == station for r in survey.book):
            return None
    elif cause == "control":
        known = [p for p in survey.points if p.get("role") in ("fixed", "weighted")]
        if len(known) < 3:  # the datum needs them, and the verdict says so
            return None
        point = known[random.integers(len(known))]
        axis = random.choice([c for c in ("east", "north", "height") if c in point])
        point[axis] += size * random.choice([1, 10, 100])
        named = {point["id"]}
    else:
        for each in survey.book:
            for kind in each.keys() & LENGTHS:
                each[kind] += 0.0344 if cause == "constant" else each[kind] * 4e-4
    return Spoilt(survey, cause, named)


def _circle(survey: Survey) -> float:
    return 2 * math.pi / survey.per_unit


def _seen_from(row: Row, line: Any, offset: Any, survey: Survey) -> None:
    def values(east: float, north: float, up: float) -> Row:
        run, up = math.hypot(east, north), up + row.get("ht", 0) - row.get("hi", 0)
        turn, zenith = math.atan2(east, north), math.atan2(run, up)
        angles = {"direction": turn / survey.per_unit, "zenith": zenith / survey.per_unit}
        return angles | {"distance": run, "slope_dist": math.hypot(run, up)}

    before, after = values(*line), values(*(line - offset))
    for kind in row.keys() & before:
        row[kind] += after[kind] - before[kind]
    if "direction" in row:
        row["direction"] %= _circle(survey)


def judge(
    spoilt: Spoilt, clean: Any, approximations: bool, modes: Any = (0, 1, 2)
) -> list[Outcome]:
    """One outcome for each way of treating outliers. The first mode must be 0."""
    truth, outcomes, detectable = places(clean), [], True
    for mode in modes:
        try:
            result = adjusted(spoilt.survey, approximations, outliers=mode)
        except api.SurveyError as error:
            outcomes.append(Outcome(detectable, False, False, f"refused: {error}"))
            continue
        if mode == 0 and spoilt.cause != "twin":
            detectable = (result.sigma0 or 0) ** 2 * result.dof > clean.sigma0**2 * clean.dof + 50
            detectable |= bool(
                (result.residuals["weight"] == 0).sum() > (clean.residuals["weight"] == 0).sum()
            )
        found = result.findings
        top = np.flatnonzero(found["rank"] == 1)
        named = [{found["station"][i], found["target"][i]} - {""} for i in top]
        right = [
            found["cause"][i] == spoilt.cause and n <= spoilt.points for i, n in zip(top, named)
        ]
        checked = result.points["id"][result.points["checked"]]
        errors = {
            name: np.linalg.norm(np.nan_to_num(place - truth[name]))
            for name, place in places(result).items()
            if name in truth and name in checked
        }
        wrong = [name for name, error in errors.items() if error > HARM] if result.passed else []
        said = " | ".join(found["text"][top][:4]) + (f" WRONG: {wrong[:4]}" if wrong else "")
        outcomes.append(Outcome(detectable, any(right) and len(top) <= 3, bool(wrong), said))
    return outcomes
