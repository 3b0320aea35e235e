"""A user's machine: a home folder of its own, and no way to import this checkout."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import package

PYTHON = str(Path(sys.base_prefix, "bin", "python3"))  # QGIS's own, without the test tools


class Machine:
    def __init__(self, folder):
        self.home = folder / "Jürgen Müller"
        self.work = self.home / "Aufträge 2026"
        self.plugins = self.home / ".local/share/QGIS/QGIS3/profiles/default/python/plugins"
        for path in (self.work, self.plugins):
            path.mkdir(parents=True)
        self.environment = {
            "HOME": str(self.home),
            "XDG_RUNTIME_DIR": str(folder),
            "PATH": os.pathsep.join([str(Path(PYTHON).parent), os.defpath]),
            "LANG": "C.UTF-8",
            "QT_QPA_PLATFORM": "offscreen",
        }

    def install_zip(self):
        with zipfile.ZipFile(package.build(self.home)) as archive:
            archive.extractall(self.plugins)
        return self.plugins / "trigpoint"

    def speak_german(self):
        locales = self.home / "locales"
        locales.mkdir()
        self.run(shutil.which("localedef"), "-i", "de_DE", "-f", "UTF-8", locales / "de_DE.UTF-8")
        self.environment.update(LOCPATH=str(locales), LC_ALL="de_DE.UTF-8", LANG="de_DE.UTF-8")

    def run(self, *command, status=0):
        done = subprocess.run(
            [str(part) for part in command],
            cwd=self.work,
            env=self.environment,
            capture_output=True,
            encoding="utf-8",
            timeout=600,
        )
        assert done.returncode == status, done.stdout + done.stderr
        assert "Traceback" not in done.stderr, done.stderr
        return done
