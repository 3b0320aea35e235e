"""`Progress` on top of Processing's feedback."""

from __future__ import annotations

from typing import Any

from ..geodesy.progress import Cancelled, Progress


class FeedbackProgress(Progress):
    def __init__(self, feedback: Any) -> None:
        super().__init__()
        self._feedback = feedback

    def check(self) -> None:
        if self._feedback.isCanceled():
            raise Cancelled

    def note(self, text: str) -> None:
        super().note(text)
        self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        super().warn(text)
        self._feedback.pushWarning(text)

    def _show(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)
