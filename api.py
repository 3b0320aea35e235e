"""Trigpoint's computations for scripts, notebooks and servers. QGIS is not needed.

A table is the path of a CSV or XLSX file, or a mapping of columns such as a dict of lists or a
data frame. The keywords are the parameters of the tool of the same name, in lower case, and have
its defaults. Input that cannot be computed raises `SurveyError`.
"""

from __future__ import annotations

import logging
import os
import pathlib
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Any, Union

import numpy as np

from .computations import fieldbook, network, transformation
from .computations import points as determination
from .computations import settings as shared
from .computations import traverse as traverses
from .computations.plain_inputs import PlainInputs
from .computations.setting import Setting, table
from .formats.transformation_file import read_transformation, write_transformation
from .geodesy.messages import SurveyError, listing, tr
from .geodesy.plane import Plane
from .geodesy.points.determination import Task
from .geodesy.progress import Progress
from .geodesy.transformation.transformation import System, Transformation, Transformer
from .reports.fieldbook import fieldbook_report
from .reports.network import network_report
from .reports.points import points_report, sensitivity_section
from .reports.sets import sets_report
from .reports.transformation import transformation_report
from .reports.traverse import traverse_report
from .results import fieldbook as book_tables
from .results import network as network_tables
from .results import points as point_tables
from .results import transformation as transformation_tables
from .results import traverse as traverse_tables
from .results.columns import rows_of

__all__ = [
    "EXAMPLES",
    "Result",
    "SurveyError",
    "adjust_network",
    "apply_transformation",
    "fit_transformation",
    "import_fieldbook",
    "intersection",
    "polar_points",
    "reduce_sets",
    "resection",
    "traverse",
]

Path = Union[str, os.PathLike]
Source = Union[Path, Mapping[str, Any]]

EXAMPLES = pathlib.Path(__file__).parent / "examples"


class Result:
    """A tool's numbers under their names in lower case, and its tables as dicts of arrays.

    A blank number is None, and NaN in a table. `warnings` and `notes` hold the tool's log, and
    `report` is its report in HTML.
    """

    def __init__(
        self, log: Progress, report: Callable[[], str], figures: Mapping[str, Any], **tables: Any
    ) -> None:
        self.warnings, self.notes, self._report = log.warnings, log.notes, report
        self._figures = {k.lower(): None if v != v else v for k, v in figures.items()}
        if "passed" in self._figures:
            self._figures["passed"] = bool(self._figures["passed"])
        vars(self).update(self._figures, **tables)

    @cached_property
    def report(self) -> str:
        return self._report()

    def __repr__(self) -> str:
        return f"Result({', '.join(f'{k}={v}' for k, v in self._figures.items())})"


def adjust_network(points: Source | None, observations: Source, **settings: Any) -> Result:
    """Adjusts a plane, levelling or spatial network by least squares, as `adjustnetwork` does.

    Without `points` the result is in a local frame. It has `sigma0`, `dof`, `passed` and
    `undetermined`, and the tables `points`, `residuals` and `variances`.

    >>> result = adjust_network(
    ...     {"id": ["A", "B"], "height": [100.000, 103.000]},
    ...     {"station": ["A", "N"], "target": ["N", "B"], "dh": [1.001, 2.001]},
    ... )
    >>> print(result.dof, result.passed, f"{result.points['height'][2]:.3f}")
    1 True 101.000
    """
    inputs = _inputs(network.SETTINGS, settings, points=points, observations=observations)
    result = network.compute(inputs)
    found, residuals = network_tables.point_table(result), network_tables.residual_table(result)
    scale = network.network_ellipse_scale(inputs, result)
    return Result(
        inputs.progress,
        partial(network_report, result, found, residuals, scale, inputs.progress),
        network.figures(result),
        points=rows_of(found, result.determined),
        residuals=residuals,
        findings=network_tables.findings_of(result),
        variances=network_tables.variance_table(result),
    )


def traverse(points: Source | None, observations: Source, **settings: Any) -> Result:
    """Finds the traverses in a field book, tests them and distributes their misclosures.

    The result has `passed`, the worst misclosures `angular`, `linear` and `ratio`, and the tables
    `points`, `legs`, `closures` and `findings`.

    >>> result = traverse(
    ...     {"id": ["A", "B"], "east": [0, 200], "north": [0, 0]},
    ...     {"station": ["1", "1"], "target": ["A", "B"], "direction": [0, 200],
    ...      "distance": [100.002, 100.002]},
    ... )
    >>> print(f"{result.linear:.3f} {result.points['east'][2]:.3f}")
    0.004 100.000
    """
    inputs = _inputs(traverses.SETTINGS, settings, points=points, observations=observations)
    result = traverses.compute(inputs)
    found, legs = traverse_tables.point_table(result), traverse_tables.leg_table(result)
    closures, scale = traverse_tables.closure_table(result), traverses.ellipse_scale(inputs, result)
    return Result(
        inputs.progress,
        partial(traverse_report, result, found, legs, closures, scale, inputs.progress),
        traverses.figures(result, closures),
        points=rows_of(found, result.walk.reached),
        legs=legs,
        closures=closures,
        findings=traverse_tables.findings_of(result),
    )


def resection(points: Source, observations: Source, **settings: Any) -> Result:
    """Finds every unknown station from its sights to known points.

    The result has `determined`, `undetermined`, `suspect` and `mistakes`, and the tables `points`,
    `residuals`, `rejected`, `checks` and `findings`. Only a resection has `marks`.

    >>> result = resection(
    ...     {"id": ["A", "B", "C"], "east": [10, 110, 10], "north": [120, 20, -30]},
    ...     {"station": ["S"] * 3, "target": ["A", "B", "C"], "direction": [0, 100, 200]},
    ... )
    >>> print(f"{result.points['east'][0]:.3f} {result.points['north'][0]:.3f}")
    10.000 20.000
    """
    return _determine(Task.RESECTION, points, observations, settings)


def intersection(points: Source, observations: Source, **settings: Any) -> Result:
    """Finds every new target from two or more rays or distances. The result is as in `resection`.

    >>> result = intersection(
    ...     {"id": ["A", "B"], "east": [0, 100], "north": [0, 0]},
    ...     {"station": ["A", "B"], "target": ["N", "N"], "azimuth": [45, 315]},
    ...     angle_unit=1,
    ... )
    >>> print(f"{result.points['east'][0]:.3f} {result.points['north'][0]:.3f}")
    50.000 50.000
    """
    return _determine(Task.INTERSECTION, points, observations, settings)


def polar_points(points: Source, observations: Source, **settings: Any) -> Result:
    """Computes every point shot with a direction and a distance. The result is as in `resection`.

    >>> result = polar_points(
    ...     {"id": ["A", "B"], "east": [1000, 1000], "north": [2000, 2100]},
    ...     {"station": ["A", "A"], "target": ["B", "1"], "direction": [0, 100],
    ...      "distance": [None, 50], "code": ["", "FENCE"]},
    ... )
    >>> print(f"{result.points['east'][0]:.3f}", result.points["code"][0])
    1050.000 FENCE
    """
    return _determine(Task.POLAR, points, observations, settings)


def import_fieldbook(path: Path, **settings: Any) -> Result:
    """Reads the file of a total station or a digital level.

    The result has `not_understood`, and the tables `points` and `observations`.

    >>> book = import_fieldbook(EXAMPLES / "modern" / "survey.gsi")
    >>> print(book.not_understood, "zenith" in book.observations)
    0 True
    """
    inputs = _inputs(fieldbook.IMPORT_SETTINGS, settings)
    found = fieldbook.import_file(inputs, os.fspath(path))
    return Result(
        inputs.progress,
        partial(fieldbook_report, found, inputs.plane, inputs.progress),
        {"NOT_UNDERSTOOD": found.not_understood_count},
        points=book_tables.point_list(found.points, found.point_columns),
        observations=book_tables.imported_observations(found),
    )


def reduce_sets(observations: Source, **settings: Any) -> Result:
    """Takes the mean of two faces and of several rounds.

    The result has `sights` and `rejected`, and the tables `observations` and `pointings`.

    >>> means = reduce_sets(
    ...     {"station": ["A"] * 4, "target": ["B", "C", "C", "B"],
    ...      "direction": [0.002, 50.004, 250.000, 199.998]},
    ... ).observations
    >>> print(f"{means['direction'][1]:.4f}")
    50.0020
    """
    inputs = _inputs(fieldbook.SET_SETTINGS, settings, observations=observations)
    sets, unused = fieldbook.mean_sets(inputs)
    return Result(
        inputs.progress,
        partial(sets_report, sets, inputs.plane.metres, inputs.progress),
        fieldbook.set_figures(sets),
        observations=book_tables.mean_table(sets, unused),
        pointings=book_tables.pointing_table(sets),
    )


def fit_transformation(source: Source, target: Source, **settings: Any) -> Result:
    """Fits a transformation to the points that both tables have.

    The result has `accuracy`, `suspects`, the table `residuals`, the `transformation` for
    `apply_transformation`, and in `file` the bytes of the file that the toolbox reads.

    >>> old = {"id": ["A", "B", "C"], "east": [0, 100, 0], "north": [0, 0, 100]}
    >>> new = {"id": ["A", "B", "C"], "east": [500, 500, 600], "north": [900, 800, 900]}
    >>> fit = fit_transformation(old, new, model=2)
    >>> print(fit.suspects, f"{fit.residuals['residual'].max():.3f}")
    0 0.000
    """
    inputs = _inputs(transformation.FIT_SETTINGS, settings, source=source, target=target)
    old, new = System.of(inputs.wkt("SOURCE_CRS")), System.of(inputs.wkt("CRS"))
    identical = inputs.points("SOURCE", old.plane), inputs.points("TARGET", new.plane)
    found = transformation.fit_points(inputs, *identical, old, new)
    fit, single, unit = found.fit, found.single, inputs.angle_unit
    return Result(
        inputs.progress,
        partial(transformation_report, fit, single, found.doubts, unit, inputs.progress),
        found.figures,
        residuals=transformation_tables.residual_table(
            fit, single, found.given_suspect, found.code
        ),
        transformation=fit.transformation,
        file=write_transformation(fit.transformation),
    )


def apply_transformation(points: Source, fitted: Transformation | Path, **settings: Any) -> Result:
    """Carries a table of points across, by a `transformation` that was fitted or by its file.

    The result has `outside`, and the table `points`. It has no report.

    >>> old = {"id": ["A", "B", "C"], "east": [0, 100, 0], "north": [0, 0, 100]}
    >>> new = {"id": ["A", "B", "C"], "east": [500, 500, 600], "north": [900, 800, 900]}
    >>> fitted = fit_transformation(old, new, model=2).transformation
    >>> moved = apply_transformation({"id": ["1"], "east": [30], "north": [10]}, fitted).points
    >>> print(f"{moved['east'][0]:.3f} {moved['north'][0]:.3f}")
    510.000 870.000
    """
    known = [table("INPUT", ""), transformation.INVERSE, shared.XY_ORDER]
    inputs = _inputs([*known, transformation.INPUT_COLUMNS], settings, input=points)
    if not isinstance(fitted, Transformation):
        fitted = read_transformation(os.fspath(fitted))
    mover = transformation.Mover(Transformer(fitted, inputs.progress), inputs.flag("INVERSE"))
    given = inputs.points("INPUT", Plane(metres=mover.start.metres))
    new, outside = given.east + 1j * given.north, np.zeros(len(given), dtype=bool)
    new[given.placed], outside[given.placed] = mover.move(new[given.placed])
    if (lost := given.placed & ~np.isfinite(new)).any():
        raise SurveyError(
            tr("These points cannot be transformed: {ids}.", ids=listing(given.id[lost]))
        )
    mover.warn_of_outside(int(outside.sum()), listing(given.id[outside]), inputs.progress)
    moved = {"id": given.id, "east": new.real, "north": new.imag, "height": given.height}
    moved.update(old_east=given.east, old_north=given.north, code=given.code, suspect=given.suspect)
    return Result(inputs.progress, str, {"OUTSIDE": int(outside.sum())}, points=moved)


def _determine(task: Task, points: Source, book: Source, settings: dict[str, Any]) -> Result:
    inputs = _inputs(determination.SETTINGS[task], settings, points=points, observations=book)
    survey = determination.compute(inputs, task)
    found, title = point_tables.point_table(survey), determination.title(survey)
    scale = determination.ellipse_scale(inputs, survey, found)
    sighted = np.flatnonzero(survey.result.network.measurements.target >= 0)
    marks = {"marks": point_tables.mark_table(survey, survey.marks)} if survey.marks else {}
    further = [sensitivity_section(survey)] if task is Task.RESECTION else []
    return Result(
        inputs.progress,
        partial(points_report, title, survey, found, scale, inputs.progress, *further),
        determination.figures(survey),
        points=determination.output_table(inputs, survey, found),
        residuals=point_tables.residual_table(survey, sighted),
        rejected=point_tables.lost_table(survey),
        checks=point_tables.check_table(survey),
        findings=point_tables.findings_of(survey),
        **marks,
    )


class _Log(Progress):
    """Warnings also go to Python's logging, so that a script cannot miss them."""

    def warn(self, text: str) -> None:
        super().warn(text)
        logging.getLogger("trigpoint").warning(text)


def _inputs(known: list[Setting], settings: dict[str, Any], **tables: Any) -> PlainInputs:
    return PlainInputs(known, {**settings, **tables}, _Log())
