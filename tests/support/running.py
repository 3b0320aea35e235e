"""Running algorithms as a script does, and reading what they wrote."""

from pathlib import Path

from checkout import ROOT
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from trigpoint.layers.qt import make_field, without_nulls

EXAMPLES = ROOT / "examples"
DATA = ROOT / "tests" / "data"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


class Result(dict):
    """Processing's results, with the log."""

    notes = ""
    warnings = ""

    def rows(self, name="OUTPUT"):
        return rows(self[name])

    def by_id(self, name="OUTPUT"):
        return {row["id"]: row for row in self.rows(name)}

    @property
    def report(self):
        return Path(self["REPORT"]).read_text(encoding="utf-8")


def run_algorithm(name, feedback=None, **parameters):
    """Every output that is not stated is made, as a temporary one."""
    import processing

    algorithm = QgsApplication.processingRegistry().algorithmById(f"trigpoint:{name}")
    unknown = set(parameters) - {d.name() for d in algorithm.parameterDefinitions()}
    assert not unknown, f"{name} has no parameter {unknown}"
    parameters = {k: str(v) if isinstance(v, Path) else v for k, v in parameters.items()}
    for definition in algorithm.destinationParameterDefinitions():
        parameters.setdefault(definition.name(), "TEMPORARY_OUTPUT")
    log = feedback or Log()
    result = Result(processing.run(f"trigpoint:{name}", parameters, feedback=log))
    result.notes, result.warnings = "\n".join(log.notes), "\n".join(log.warnings)
    return result


def rows(layer):
    """The features as dicts, with NULL as None and the geometry under "geometry"."""
    layer = QgsVectorLayer(layer, "", "ogr") if isinstance(layer, str) else layer
    names = layer.fields().names()
    return [
        {**dict(zip(names, without_nulls(f.attributes()))), "geometry": f.geometry()}
        for f in layer.getFeatures()
    ]


def memory_layer(kind, records, crs=None):
    """A layer from dicts. The key "geometry" holds WKT."""
    layer = QgsVectorLayer(f"{kind}?crs={crs or ''}", "layer", "memory")
    types = {}
    for record in records:
        for name, value in record.items():
            if name != "geometry" and value is not None:
                types.setdefault(name, next(t for t in (str, int, float) if isinstance(value, t)))
    layer.dataProvider().addAttributes([make_field(name, kind) for name, kind in types.items()])
    layer.updateFields()
    features = []
    for record in records:
        features.append(QgsFeature(layer.fields()))
        features[-1].setAttributes([record.get(name) for name in types])
        if record.get("geometry"):
            features[-1].setGeometry(QgsGeometry.fromWkt(record["geometry"]))
    assert layer.dataProvider().addFeatures(features)[0]
    return layer
