"""XML through expat, without entities."""

from __future__ import annotations

from collections.abc import Callable
from typing import NoReturn
from xml.parsers import expat

from ..geodesy.messages import SurveyError, tr
from ..geodesy.progress import Progress

_CHUNK = 2**20


def parse_xml(
    data: bytes,
    name: str,
    start: Callable[[str, dict[str, str], int], None],
    end: Callable[[str], None],
    text: Callable[[str], None],
    progress: Progress,
) -> None:
    """Calls `start(tag, attributes, line)`, `text` and `end(tag)`. Tags lose their prefix."""

    def refuse_entity(*_: object) -> NoReturn:
        raise SurveyError(tr("{name} declares XML entities, which are not read.", name=name))

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.EntityDeclHandler = refuse_entity
    parser.StartElementHandler = lambda tag, attributes: start(
        tag.rpartition(":")[2], attributes, parser.CurrentLineNumber
    )
    parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = text
    try:
        for offset in range(0, len(data), _CHUNK):
            progress.check()
            parser.Parse(data[offset : offset + _CHUNK], False)
        parser.Parse(b"", True)
    except (expat.ExpatError, LookupError, ValueError) as error:  # the last two: odd encodings
        raise SurveyError(
            tr("{name} is not well-formed XML: {cause}.", name=name, cause=error)
        ) from error
