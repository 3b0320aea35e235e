"""Progress, cancellation and the log, for code that knows nothing of QGIS."""

from __future__ import annotations

import copy


class Cancelled(Exception):
    """The user pressed Cancel."""


class Progress:
    """Collects notes and warnings. Subclasses also show them, and can cancel."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self._start, self._width = 0.0, 1.0

    def check(self) -> None:
        """Raises `Cancelled` once the user has cancelled. Call it at least twice a second."""

    def step(self, fraction: float) -> None:
        self.check()
        self._show(self._start + self._width * fraction)

    def part(self, start: float, end: float) -> Progress:
        """A view whose 0 to 1 covers `start` to `end` of this one."""
        self.step(start)
        part = copy.copy(self)
        part._start, part._width = self._start + self._width * start, self._width * (end - start)
        return part

    def quiet(self) -> Progress:
        """A view for trial computations: it can be cancelled, but shows and keeps nothing."""
        return _Quiet(self)

    def note(self, text: str) -> None:
        self.notes.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)

    def _show(self, fraction: float) -> None:
        pass


class _Quiet(Progress):
    def __init__(self, parent: Progress) -> None:
        super().__init__()
        self._parent = parent

    def check(self) -> None:
        self._parent.check()
