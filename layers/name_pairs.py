"""A text parameter that pairs point names."""

from __future__ import annotations

import re

from ..geodesy.messages import SurveyError, quoted, tr
from .job import Job


def name_pairs(job: Job, name: str) -> dict[str, str]:
    """`A=B, C=D` as a mapping."""
    pairs: dict[str, str] = {}
    for pair in filter(str.strip, re.split("[,;\n]", job.text(name))):
        first, _, second = (part.strip() for part in pair.partition("="))
        if not first or not second or pairs.setdefault(first, second) != second:
            raise SurveyError(
                tr(
                    "{name}: write {pair} as one name=another, and each name once.",
                    name=name,
                    pair=quoted(pair.strip()),
                )
            )
    return pairs
