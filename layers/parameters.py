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

from ..computations.setting import Form, Setting
from ..formats.values import LARGEST
from ..geodesy.messages import tr

Parameter = Any

TABLE = QgsProcessing.SourceType.TypeVector
GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon


def parameter_for(item: Setting | Parameter) -> Parameter:
    """The dialog's parameter for a setting. A parameter stays as it is."""
    if not isinstance(item, Setting):
        return item
    name, label = item.name, tr(item.label)
    if item.form in (Form.NUMBER, Form.INTEGER):
        made = number(name, label, item.default, item.least, item.most, item.form is Form.INTEGER)
    elif item.form is Form.CHOICE:
        made = choice(name, label, list(map(tr, item.options)), item.default)
    elif item.form is Form.FLAG:
        made = flag(name, label, item.default)
    else:
        make: Any = {Form.TEXT: text, Form.TABLE: source, Form.CRS: crs}[item.form]
        made = make(name, label, optional=not item.required)
    if item.optional:
        made.setFlags(made.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    if item.suggested is not None:
        made.setGuiDefaultValueOverride(item.suggested)
    return advanced(made)[0] if item.advanced else made


def advanced(*items: Setting | Parameter) -> list[Parameter]:
    parameters = list(map(parameter_for, items))
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameters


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


def picked_columns(table: str, label: str) -> Parameter:
    """Lets the user pick columns of the input `table` outright. `Job.columns` reads it."""
    return text(f"{table}_COLUMNS", label)


def ellipses(by_default: bool = True) -> Parameter:
    return optional_sink("ELLIPSES", tr("Error ellipses"), POLYGON, by_default)


def undetermined() -> Parameter:
    return output_number("UNDETERMINED", tr("Points not determined"))


def report() -> Parameter:
    return QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files") + " (*.html)", optional=True
    )


def sigma0() -> Parameter:
    return output_number("SIGMA0", tr("sigma0, a posteriori over a priori"))


def dof() -> Parameter:
    return output_number("DOF", tr("Degrees of freedom"))


def fit_outputs() -> list[Parameter]:
    return [
        sigma0(),
        dof(),
        output_number("PASSED", tr("Passed the tests (1 or 0)")),
        undetermined(),
    ]
