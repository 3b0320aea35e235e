"""Puts the finished results of a run in place: all of them, or none."""

from __future__ import annotations

import contextlib
import os
import threading
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from ...geodesy.messages import SurveyError, listing, tr
from .containers import Replacement, is_container
from .destinations import CannotWrite, Destination
from .direct import DirectWrite
from .guard import would_overwrite
from .places import Place, identity
from .staging import Staging, explain, followed

# Two runs at once may both find that a GeoPackage is missing. The second must add to the first's.
ONE_AT_A_TIME = threading.Lock()


class Delivery:
    """`prepare` does all that can be undone, and `commit` the little that cannot."""

    def __init__(self, input_files: Mapping[Any, str]) -> None:
        self.staging = Staging()
        self.direct: list[DirectWrite] = []
        self._input_files = input_files
        self._owners: dict[str, str] = {}  # the parameter behind each path, for messages
        self._replacements: list[Replacement] = []

    def aside(self, name: str, path: str) -> str:
        """Where to write the file that the parameter `name` wants at `path`."""
        self._owners.setdefault(followed(path), name)
        try:
            return self.staging.aside(path)
        except OSError as error:
            raise CannotWrite(name, explain(error, path)) from error

    def prepare(self, check: Callable[[], None]) -> None:
        """`check` raises to cancel."""
        files = []
        for written, path in list(self.staging.files()):
            if is_container(path):
                with self._blame(path):
                    self._replacements.append(Replacement(path))
                    self._replacements[-1].copy_tables(written, check)
            else:
                files.append((written, path))
        check()
        self._swap(files)

    def has_other_tables(self, destination: Destination) -> bool:
        path = followed(destination.path)
        with self._blame(path):
            return any(not r.holds_one_table() for r in self._replacements if r.path == path)

    def commit(self) -> None:
        done: list[str] = []
        steps = [(d.destination.name, d.drop_old_table) for d in self.direct]
        steps += [(r.path, r.commit) for r in self._replacements]
        for subject, step in steps:
            try:
                with self._blame(subject):
                    step()
            except SurveyError as error:
                if not done:
                    raise
                rest = tr("These were written before that: {names}.", names=listing(done))
                raise SurveyError(f"{error} {rest}") from error
            done.append(subject)
        self.staging.keep()

    def undo(self) -> list[str]:
        """Returns where old data stays that could not be put back."""
        for replacement in self._replacements:
            replacement.roll_back()
        return [old for write in self.direct for old in write.undo()] + self.staging.undo()

    def _swap(self, files: list[tuple[str, str]]) -> None:
        for _, path in files:
            # A driver may name or add files in a way that the checks did not foresee.
            if reader := self._input_files.get(identity(path)):
                raise would_overwrite(self._owner(path), reader, path)
        arriving = {path for _, path in files}
        changed_in_place = {replacement.path for replacement in self._replacements}
        for path in filter(os.path.isfile, self._owners.keys() - changed_in_place):
            # An old index or CRS would misdescribe the new file.
            for old in [path, *Place(path).sidecars]:
                if old not in arriving and identity(old) not in self._input_files:
                    with self._blame(old):
                        self.staging.retire(old)
        for written, path in files:
            with self._blame(path):
                # The log of a database that is gone would be played into the new one.
                for log in ("-wal", "-shm", "-journal") if is_container(written) else ():
                    self.staging.retire(path + log)
                self.staging.place(written, path)

    def _owner(self, path: str) -> str:
        stem = os.path.splitext(path)[0]
        beside = (name for own, name in self._owners.items() if own.startswith(stem))
        return self._owners.get(path) or next(beside, os.path.basename(path))

    @contextlib.contextmanager
    def _blame(self, path: str) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise CannotWrite(self._owner(path), explain(error, path)) from error
