"""Files that are written aside, and then change places with the old ones.

They are written in a folder beside their destination, since only a rename within one drive
cannot stop halfway.
"""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
import uuid
from collections.abc import Iterable, Iterator

from ...geodesy.messages import tr

_IN_USE = (32, 33)  # Windows' sharing violation and lock violation


class Staging:
    def __init__(self) -> None:
        self._aside: dict[str, str] = {}  # by the folder that each serves
        self._made: list[str] = []
        self._moves: list[tuple[str, str]] = []

    def aside(self, path: str) -> str:
        """Where to write the file that is to become `path`. It has the same name."""
        folder, name = os.path.split(followed(path))
        if folder not in self._aside:
            self._aside[folder] = _new_folder(folder)
            for part in ("new", "old"):
                os.mkdir(os.path.join(self._aside[folder], part))
        return os.path.join(self._aside[folder], "new", name)

    def make_folder(self, folder: str) -> None:
        folder = os.path.abspath(folder)
        if not os.path.lexists(folder) and os.path.dirname(folder) != folder:
            self.make_folder(os.path.dirname(folder))
            os.mkdir(folder)
            self._made.append(folder)

    def files(self) -> Iterator[tuple[str, str]]:
        """Each file that was written aside, and the path that it is to take."""
        for folder, aside in self._aside.items():
            for name in sorted(os.listdir(os.path.join(aside, "new"))):
                yield os.path.join(aside, "new", name), os.path.join(folder, name)

    def retire(self, path: str) -> None:
        """Moves the file at `path`, if there is one, out of the way."""
        if os.path.lexists(path):
            self._move(path, self._old(path))

    def place(self, written: str, path: str) -> None:
        if os.path.isfile(path):
            with contextlib.suppress(OSError):  # not every drive knows permissions
                shutil.copymode(path, written)
        self.retire(path)
        self._move(written, path)

    def keep(self) -> None:
        """Ends a run that succeeded: the old files go."""
        self._moves.clear()
        self._made.clear()
        self.undo()

    def undo(self) -> list[str]:
        """Puts everything back. Returns the old files that could not be, and that are kept."""
        stuck = []
        for source, target in reversed(self._moves):
            try:
                os.replace(target, source)
            except OSError:
                stuck += [target] if os.path.basename(os.path.dirname(target)) == "old" else []
        for aside in self._aside.values():
            holds_old_files = any(path.startswith(aside) for path in stuck)
            shutil.rmtree(os.path.join(aside, "new") if holds_old_files else aside, True)
        for folder in reversed(self._made):
            with contextlib.suppress(OSError):
                os.rmdir(folder)
        self._aside, self._made, self._moves = {}, [], []
        return stuck

    def _old(self, path: str) -> str:
        folder, name = os.path.split(path)
        return os.path.join(self._aside[folder], "old", name)

    def _move(self, source: str, target: str) -> None:
        os.replace(source, target)
        self._moves.append((source, target))


def followed(path: str) -> str:
    """The file behind any links, so that a link keeps pointing at the result."""
    real = os.path.realpath(path)
    if os.path.splitext(real)[1].lower() == os.path.splitext(path)[1].lower():
        return real
    folder, name = os.path.split(os.path.abspath(path))  # the ending picks the format
    return os.path.join(os.path.realpath(folder), name)


def check_writable(path: str) -> None:
    """Raises OSError unless a file can be made beside `path`, and `path` itself be changed."""
    os.rmdir(_new_folder(os.path.dirname(followed(path))))
    with contextlib.suppress(FileNotFoundError):
        if not (os.stat(path).st_mode & 0o222 and os.access(path, os.W_OK)):
            raise PermissionError(errno.EACCES, tr("the file is write-protected"), path)


def check_replaceable(paths: Iterable[str]) -> None:
    """Windows refuses to rename a file that is open, even to its own name."""
    for path in filter(os.path.exists, paths):
        os.replace(path, path)


def explain(error: OSError, path: str) -> str:
    if getattr(error, "winerror", None) in _IN_USE:
        return tr(
            "{path} is open in QGIS or in another program. Remove its layer or close it there, "
            "or choose another name. A GeoPackage may stay open.",
            path=path,
        )
    return f"{path}: {error.strerror or error}"


def _new_folder(parent: str) -> str:
    # Not by mkdtemp: on Windows, files made in its folders stay unreadable for colleagues.
    folder = os.path.join(parent, f".trigpoint-{uuid.uuid4().hex[:8]}")
    os.mkdir(folder)
    return folder
