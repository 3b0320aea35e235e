"""Files as text: size limits, encodings and line ends."""

from __future__ import annotations

import codecs
import os
import re

from ..geodesy.messages import SurveyError, tr

MAX_BYTES = 512 * 2**20
MAX_ROWS = 5_000_000

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def read_bytes(path: str) -> bytes:
    name = os.path.basename(path)
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            raise SurveyError(tr("{path} is not a file.", path=path))
        if os.path.getsize(path) > MAX_BYTES:
            raise SurveyError(
                tr(
                    "{name} is larger than the limit of {limit} MB. Split it.",
                    name=name,
                    limit=MAX_BYTES // 2**20,
                )
            )
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise SurveyError(
            tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)
        ) from error


def unicode_encoding(data: bytes) -> str | None:
    """The encoding, where the bytes themselves show it."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    head = data[:4096]
    # UTF-16 without a mark has a zero in every other byte, and hardly any between.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if encoding is None and abs(even - odd) > len(head) / 4:
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    return encoding


def decode(data: bytes, name: str) -> tuple[str, str]:
    """The text with `\\n` for every line end, and the name of its encoding."""
    encoding = unicode_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            raise SurveyError(
                tr(
                    "{name} is marked as {encoding}, but byte {byte} is not. Save it again.",
                    name=name,
                    encoding=encoding.upper(),
                    byte=error.start,
                )
            ) from error
        text, encoding = _decode_legacy(data), "windows-1252"
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    check_row_count(text.count("\n"), name)
    return text.replace("\ufeff", "").rstrip("\x1a\x00"), encoding or "utf-8"


def check_row_count(rows: int, name: str) -> None:
    if rows > MAX_ROWS:
        raise SurveyError(
            tr(
                "{name} has more rows than the limit of {limit}. Split it.",
                name=name,
                limit=MAX_ROWS,
            )
        )


def _decode_legacy(data: bytes) -> str:
    """Piece by piece, since a name must read the same in a file put together from two."""

    def piece(match: re.Match[bytes]) -> bytes:
        try:
            match[0].decode("utf-8")
        except UnicodeDecodeError:
            return match[0].decode("cp1252", errors="replace").encode()
        return match[0]

    return re.sub(rb"[\x80-\xff]+", piece, data).decode()
