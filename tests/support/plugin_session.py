"""A session of QGIS, run as a program: plugin_session.py PLUGINS_FOLDER PLUGIN_NAME [LOCALE]

Loads the plugin as QGIS does, reloads it, runs the main job into the working folder, and unloads
it. Prints what it saw as JSON.
"""

import gc
import json
import locale
import os
import sys
import weakref

from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale


def tools():
    ids = [algorithm.id() for algorithm in QgsApplication.processingRegistry().algorithms()]
    return sorted(name for name in ids if name.startswith("trigpoint:"))


def work():
    import processing

    def run(tool, **parameters):
        return processing.run(f"trigpoint:{tool}", parameters)

    here = os.getcwd()
    for example in (0, 3, 4):
        run("loadexample", EXAMPLE=example, OUTPUT=here)
    towers = run(
        "adjustnetwork",
        POINTS=f"{here}/mannheim/points.csv",
        OBSERVATIONS=f"{here}/mannheim/observations.csv",
        SD_ANGLE=30,
        OUTPUT=f"{here}/Türme.gpkg",
        ELLIPSES=f"{here}/Ellipsen größer.shp",
        REPORT=f"{here}/Prüfbericht.html",
    )
    # Through text files, where a decimal comma would do harm.
    book = run("importfieldbook", INPUT="modern/survey.gsi", OBSERVATIONS=f"{here}/Sätze.csv")
    means = run("reducesets", OBSERVATIONS=book["OBSERVATIONS"], OUTPUT=f"{here}/Mittel.csv")
    run(
        "adjustnetwork",
        POINTS="modern/control.csv",
        OBSERVATIONS=means["OUTPUT"],
        CRS="EPSG:25832",
        OUTPUT=f"{here}/Neupunkte.csv",
    )
    fit = run(
        "fittransformation",
        SOURCE="magdeburg/soldner.csv",
        TARGET="magdeburg/gauss_krueger.csv",
        CRS="EPSG:31468",
        TRANSFORMATION=f"{here}/Übergang.json",
    )
    run(
        "applytransformation",
        INPUT="magdeburg/parcels.geojson",
        TRANSFORMATION=fit["TRANSFORMATION"],
        OUTPUT=f"{here}/Flurstücke.gpkg",
    )
    return towers["SIGMA0"]


def session(folder, name, language=None):
    sys.path[:0] = [folder, os.path.join(QgsApplication.pkgDataPath(), "python", "plugins")]
    from processing.core.Processing import Processing

    Processing.initialize()
    if language:
        locale.setlocale(locale.LC_ALL, "")
        QLocale.setDefault(QLocale(language))
    decimal_points = [locale.localeconv()["decimal_point"], QLocale().decimalPoint()]
    utils.plugin_paths = [folder]
    utils.updateAvailablePlugins()
    seen = {"started": utils.loadPlugin(name) and utils.startPlugin(name), "loaded": tools()}
    first = weakref.ref(utils.plugins[name].provider)
    utils.reloadPlugin(name)
    gc.collect()
    seen.update(reloaded=tools(), first_provider_gone=first() is None, sigma0=work())
    seen.update(file=sys.modules[name].__file__, decimal_points=decimal_points)
    utils.unloadPlugin(name)
    seen.update(unloaded=tools(), modules=[m for m in sys.modules if m.split(".")[0] == name])
    return seen


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    print(json.dumps(session(*sys.argv[1:])))
    application.exitQgis()
