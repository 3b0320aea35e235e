"""Says which epoch a warning or a refusal is about. The two tables may well have one name."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from enum import Enum

from ..messages import SurveyError, tr


class Epoch(Enum):
    """The value is that of the field `epoch`."""

    OLD = "old"
    NEW = "new"

    def about(self, text: str) -> str:
        if self is Epoch.OLD:
            return tr("In the old epoch: {text}", text=text)
        return tr("In the new epoch: {text}", text=text)

    @contextlib.contextmanager
    def named_in_refusals(self) -> Iterator[None]:
        try:
            yield
        except SurveyError as error:
            raise SurveyError(self.about(str(error))) from None
