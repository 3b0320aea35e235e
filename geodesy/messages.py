"""Text for users: translation, errors and lists of names."""

from __future__ import annotations

from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str


class SurveyError(Exception):
    """Input that cannot be computed. The message names the place, the cause and the remedy."""


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """`text` in the user's language, with its `{fields}` filled in.

    `text` must be a literal, or come from `later`, or the catalogue will not find it.
    """
    translated = _translate(text)
    return translated.format(**values) if values else translated


def later(text: str) -> str:
    """Marks a constant for the catalogue. It goes through `tr` where it is shown."""
    return text


def listing(names: Iterable[object], most: int = 10) -> str:
    """ "A, B, C and 7 more"."""
    items = [str(name) for name in names]
    if len(items) <= most:
        return ", ".join(items)
    return tr("{names} and {count} more", names=", ".join(items[:most]), count=len(items) - most)


def quoted(value: object) -> str:
    """A value from the user's file, short enough for a message."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[:61])
    return f"“{text[:60]}…”" if len(text) > 60 else f"“{text}”"
