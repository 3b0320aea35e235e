"""Reads the source for what Qt 6 and QGIS 4 no longer take, since neither is here to run."""

import ast
import enum
import importlib
import re

import package
import pytest
from checkout import ROOT

SOURCES = [ROOT / "__init__.py"]
SOURCES += sorted(path for name in package.FOLDERS for path in (ROOT / name).rglob("*.py"))

BINDINGS = re.compile(r"(PyQt\d|PySide\d?|sip)(\.|$)")  # qgis.PyQt chooses the right one
REMOVED = {
    *["QRegExp", "QRegExpValidator", "QTextCodec", "QDesktopWidget", "QLinkedList", "QMatrix"],
    *["QtWebKit", "QtWebKitWidgets", "QtXmlPatterns", "QtScript", "qApp", "qrand", "qsrand"],
    *["exec_", "print_", "toTime_t", "fromTime_t", "setCodec", "qRegisterResourceData"],
}
# Still there, but they warn or are on their way out.
DEPRECATED = {
    *["writeAsVectorFormat", "writeAsVectorFormatV2", "createFromProj4", "fromProj4", "toProj4"],
    *["createFromId", "QgsProjectionSelector", "QgsMapLayerRegistry"],
}


def is_enum(value):
    return isinstance(value, enum.EnumMeta) or type(value).__name__ == "enumtype"


def resolve(node, known):
    """The object behind a dotted name that starts with an import from qgis, else None."""
    if isinstance(node, ast.Name):
        return known.get(node.id)
    if isinstance(node, ast.Attribute) and (owner := resolve(node.value, known)) is not None:
        return getattr(owner, node.attr, None)
    return None


def findings(source):
    nodes, known, found = list(ast.walk(ast.parse(source))), {}, []
    for node in nodes:
        if isinstance(node, (ast.Import, ast.ImportFrom)) and not getattr(node, "level", 0):
            for alias in node.names:
                path = ".".join(filter(None, [getattr(node, "module", ""), alias.name]))
                if BINDINGS.match(path) or set(path.split(".")) & (REMOVED | DEPRECATED):
                    found.append(path)
                elif path.startswith("qgis.") and isinstance(node, ast.ImportFrom):
                    module = importlib.import_module(node.module)
                    known[alias.asname or alias.name] = getattr(module, alias.name, None)
    # `self` and aliases can hide the class, but not these spellings.
    for node in (node for node in nodes if isinstance(node, ast.Attribute)):
        owner, value = resolve(node.value, known), resolve(node, known)
        unscoped = is_enum(type(value)) and not is_enum(owner)
        on_self = ast.unparse(node.value) == "self" and re.match("Flag[A-Z]", node.attr)
        variant_type = ast.unparse(node).startswith("QVariant.Type")
        if unscoped or on_self or variant_type or node.attr in REMOVED | DEPRECATED:
            found.append(ast.unparse(node))
    return found


def test_the_source_is_fit_for_qt6(qgis_app):
    assert len(SOURCES) > 50
    found = {str(p.relative_to(ROOT)): findings(p.read_text(encoding="utf-8")) for p in SOURCES}
    assert {path: names for path, names in found.items() if names} == {}


@pytest.mark.parametrize(
    "source",
    [
        "from PyQt5.QtCore import Qt",
        "import PyQt5.QtGui",
        "import sip",
        "from qgis.PyQt.QtCore import QRegExp",
        "from qgis.PyQt.QtCore import Qt; Qt.AlignLeft",
        "from qgis.PyQt import QtCore; QtCore.Qt.red",
        "from qgis.PyQt.QtCore import QVariant; QVariant.String",
        "from qgis.PyQt.QtCore import QVariant; QVariant.Type.String",
        "from qgis.core import QgsWkbTypes as W; W.Point",
        "from qgis.core import QgsProcessing; QgsProcessing.TypeVectorPoint",
        "from qgis.core import QgsFeatureSink; QgsFeatureSink.FastInsert",
        "self.FlagNoThreading",
        "dialog.exec_()",
        "crs.toProj4()",
    ],
)
def test_an_old_spelling_is_found(qgis_app, source):
    assert findings(source)
