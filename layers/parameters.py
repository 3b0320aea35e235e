"""Parameter definitions: short constructors, and those that mean the same in every algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..formats.values import LARGEST
from ..geodesy.messages import SurveyError, tr

Parameter = Any

TABLE = QgsProcessing.SourceType.TypeVector
GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def source(name: str, label: str, kind: Any = TABLE, optional: bool = False) -> Parameter:
    return QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional)


def input_file(name: str, label: str, file_filter: str = "", optional: bool = False) -> Parameter:
    every = tr("All files") + " (*)"
    file_filter = f"{file_filter};;{every}" if file_filter else every
    return QgsProcessingParameterFile(name, label, fileFilter=file_filter, optional=optional)


def choice(name: str, label: str, options: Sequence[str], default: int | None = 0) -> Parameter:
    return QgsProcessingParameterEnum(name, label, list(options), defaultValue=default)


def flag(name: str, label: str, default: bool = False) -> Parameter:
    return QgsProcessingParameterBoolean(name, label, defaultValue=default)


def text(name: str, label: str, optional: bool = True) -> Parameter:
    return QgsProcessingParameterString(name, label, optional=optional)


def number(
    name: str,
    label: str,
    default: float | None = None,
    least: float = -LARGEST,
    most: float = LARGEST,
    integer: bool = False,
) -> Parameter:
    """Optional if it has no default. Bounded like a number in a table, so that squares fit."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if integer else kinds.Double, default, optional=default is None
    )
    parameter.setMinimum(least)
    parameter.setMaximum(most)
    return parameter


def above_zero(name: str, value: float) -> float:
    """For a value that is divided by, such as a standard deviation that becomes a weight."""
    if value <= 0:
        raise SurveyError(tr("{name} must be above zero.", name=name))
    if value < 1 / LARGEST:
        raise SurveyError(tr("{name} must be at least {least}.", name=name, least=1 / LARGEST))
    return value


def crs(name: str, label: str, optional: bool = True) -> Parameter:
    return QgsProcessingParameterCrs(name, label, optional=optional)


def sink(name: str, label: str, kind: Any) -> Parameter:
    """A main result: temporary unless a destination is given."""
    return QgsProcessingParameterFeatureSink(
        name, label, kind, defaultValue=QgsProcessing.TEMPORARY_OUTPUT
    )


def optional_sink(name: str, label: str, kind: Any, by_default: bool = True) -> Parameter:
    """A further result: a dialog makes it `by_default`, a script only on request."""
    return QgsProcessingParameterFeatureSink(
        name, label, kind, optional=True, createByDefault=by_default
    )


def output_file(name: str, label: str, file_filter: str) -> Parameter:
    return QgsProcessingParameterFileDestination(
        name, label, file_filter, defaultValue=QgsProcessing.TEMPORARY_OUTPUT
    )


def output_number(name: str, label: str) -> Parameter:
    return QgsProcessingOutputNumber(name, label)


def points(optional: bool = False) -> Parameter:
    return source("POINTS", tr("Points"), optional=optional)


def observations() -> Parameter:
    return source("OBSERVATIONS", tr("Observations"))


def angle_unit(label: str = "") -> Parameter:
    units = [tr("Gon"), tr("Decimal degrees"), tr("Degrees, minutes, seconds")]
    return choice("ANGLE_UNIT", label or tr("Angle unit (a unit column overrides it)"), units)


def table_crs() -> Parameter:
    return crs("CRS", tr("CRS of tables without geometry"))


def xy_order() -> Parameter:
    orders = [tr("Not stated"), tr("x is east"), tr("x is north")]
    return choice("XY_ORDER", tr("Order of columns named x and y"), orders)


def picked_columns(table: str, label: str) -> Parameter:
    """Lets the user pick columns of the input `table` outright. `Job.columns` reads it."""
    return text(f"{table}_COLUMNS", label)


def table_options() -> list[Parameter]:
    """The advanced parameters that go with POINTS and OBSERVATIONS."""
    return advanced(table_crs(), xy_order(), point_columns(), observation_columns())


def point_columns() -> Parameter:
    return picked_columns("POINTS", tr("Pick point columns, as in id=Name, east=Y"))


def observation_columns() -> Parameter:
    return picked_columns(
        "OBSERVATIONS", tr("Pick observation columns, as in station=Stn, direction=R1")
    )


def ellipse_scale() -> Parameter:
    return number("ELLIPSE_SCALE", tr("Enlargement of ellipses (blank: fit the map)"), least=1e-6)


def ellipses(by_default: bool = True) -> Parameter:
    return optional_sink("ELLIPSES", tr("Error ellipses"), POLYGON, by_default)


def undetermined() -> Parameter:
    return output_number("UNDETERMINED", tr("Points not determined"))


def report() -> Parameter:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files") + " (*.html)", optional=True
    )
