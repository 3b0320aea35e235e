"""XML through expat, without entities."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NoReturn
from xml.parsers import expat

from ..geodesy.messages import SurveyError, tr
from ..geodesy.progress import Progress
from .text import unicode_encoding

_CHUNK = 2**20
_DECLARED = re.compile(rb"""<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)["']""")
_EBCDIC = "<?xml".encode("cp037")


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

    data = _as_utf8(data, name)
    parser = expat.ParserCreate("UTF-8")  # whatever the declaration still says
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
    except (expat.ExpatError, LookupError, ValueError) as error:  # the last two: from a handler
        raise SurveyError(
            tr("{name} is not well-formed XML: {cause}.", name=name, cause=error)
        ) from error


def _as_utf8(data: bytes, name: str) -> bytes:
    """By itself, expat reads no multi-byte encoding but UTF-8 and UTF-16."""
    encoding = unicode_encoding(data) or _declared_encoding(data)
    if encoding.lower() == "utf-8":
        return data
    try:
        return data.decode(encoding).encode()
    except (LookupError, UnicodeError) as error:
        raise SurveyError(
            tr(
                "{name} cannot be read in its encoding, {encoding}. Save it as UTF-8, and write "
                "that in its first line.",
                name=name,
                encoding=encoding,
            )
        ) from error


def _declared_encoding(data: bytes) -> str:
    head = data[:1024]
    if head.startswith(_EBCDIC):
        head = head.decode("cp037").encode()
    match = _DECLARED.match(head)
    # Gama writes cp-1250 and Windows programs windows-949, where Python has cp1250 and cp949.
    return re.sub(r"(?i)^(cp|windows)-(?=\d+$)", "cp", match[1].decode()) if match else "utf-8"
