"""The prism constant."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..messages import SurveyError, tr
from ..survey import Observations


def with_constant(book: Observations, constant: float) -> Observations:
    """The book with the constant added along each sight. A length of zero was not measured.

    So a horizontal distance gets constant·sin z, where its row tells how steep the sight was.
    """
    if not constant:
        return book
    by_lengths = book.distance / np.where(book.slope_dist > 0, book.slope_dist, np.nan)
    sine = np.where(np.isnan(book.zenith), by_lengths, np.abs(np.sin(book.zenith)))
    distance = book.distance + constant * np.fmin(sine, 1.0) * (book.distance > 0)
    slope = book.slope_dist + constant * (book.slope_dist > 0)
    gone = ((distance <= 0) & (book.distance > 0)) | ((slope <= 0) & (book.slope_dist > 0))
    if (gone & book.use).any():
        raise SurveyError(
            tr(
                "{place}: a PRISM_CONSTANT of {constant:g} leaves nothing of the distance. Give it "
                "in the unit of the distances, not in millimetres.",
                place=book.place(int(np.argmax(gone & book.use))),
                constant=constant,
            )
        )
    return replace(book, distance=distance, slope_dist=slope)
