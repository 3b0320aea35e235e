"""Runs every tool as the dialog does, on Qt's pooled threads: background_session.py FOLDER

First each tool alone, then each again with a second one at the same time, and last two that write
into one new GeoPackage at once. Prints what it saw as JSON. A crash ends the program instead.
"""

import gc
import importlib
import json
import sys
import threading
from pathlib import Path

import checkout  # noqa: F401
import pyproj
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QEventLoop, Qt, QThreadPool
from samples import samples

import trigpoint


class Run:
    def __init__(self, name, parameters):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"trigpoint:{name}")
        made = {d.name(): "TEMPORARY_OUTPUT" for d in algorithm.destinationParameterDefinitions()}
        self.seen = {"name": name, "ok": None, "background": False}
        self.seen["threaded"] = not algorithm.flags() & algorithm.Flag.FlagNoThreading
        self.context, self.feedback = QgsProcessingContext(), QgsProcessingFeedback()
        self.feedback.progressChanged.connect(self.progressed, Qt.ConnectionType.DirectConnection)
        self.task = QgsProcessingAlgRunnerTask(
            algorithm, {**made, **parameters}, self.context, self.feedback
        )
        self.task.executed.connect(self.executed)

    def progressed(self, percent):
        self.seen["background"] = threading.get_ident() != threading.main_thread().ident

    def executed(self, ok, results):
        self.seen.update(ok=ok, log=self.feedback.textLog() if not ok else "")
        self.seen["figures"] = {k: v for k, v in results.items() if isinstance(v, (int, float))}


def together(*runs):
    for run in runs:
        QgsApplication.taskManager().addTask(run.task)
    while any(run.seen["ok"] is None for run in runs):
        QgsApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    gc.collect()
    return [run.seen for run in runs]


def session(folder):
    trigpoint.start()
    QThreadPool.globalInstance().setMaxThreadCount(2)
    inputs = samples(folder)
    # With a CRS, the tools for networks and points call pyproj too.
    for name in ("designnetwork", "polarpoints", "traverse"):
        inputs[name]["CRS"] = "EPSG:3068"
    names = sorted(inputs)
    first = [together(Run(name, inputs[name]))[0] for name in names]
    forget_the_cure()
    second = []
    for pair in zip(names[::2], names[1::2] + names[:1]):
        second += together(*(Run(name, inputs[name]) for name in pair))
    both = together(
        *(
            Run(name, {**inputs[name], "OUTPUT": f"{folder}/both.gpkg|layername={name}"})
            for name in ("resection", "intersection")
        )
    )
    return {"pyproj": pyproj.__version__, "first": first, "second": second, "both": both}


def forget_the_cure():
    """As reloading the plugin does, while Qt's threads live on."""
    importlib.reload(sys.modules["trigpoint.layers.proj_context"])


if __name__ == "__main__":
    print(json.dumps(session(Path(sys.argv[1]))))
