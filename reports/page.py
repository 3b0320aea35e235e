"""Building blocks of a report. Plain `str` is always escaped; only `Html` goes in as it is."""

from __future__ import annotations

import html
import math
from collections.abc import Callable, Iterable, Sequence
from enum import Enum
from typing import Any

from ..geodesy.messages import tr
from ..geodesy.progress import Progress
from .palette import INK

MAX_TABLE_ROWS = 500  # keeps the page quick to open; the layers hold everything

_STYLE = """
body{font:15px/1.45 system-ui,"Segoe UI",sans-serif;color:#1d2733;max-width:62rem;margin:2rem auto;
padding:0 1rem}
h1{font-size:1.6rem;margin:0 0 1rem}
h2{font-size:1.15rem;margin:2rem 0 .5rem;border-bottom:1px solid #c9d1da;break-after:avoid}
h3{font-size:1rem;margin:1.2rem 0 .3rem;break-after:avoid}
.verdict{border-left:.4rem solid;padding:.6rem 1rem;margin:1rem 0;break-inside:avoid}
.verdict strong{font-size:1.15rem}.verdict ul{margin:.4rem 0 0;padding-left:1.2rem}
.good{border-color:#1b7f4b;background:#eaf6ef}.doubtful{border-color:#c77700;background:#fff5e3}
.bad{border-color:#c62828;background:#fdecec}
table{border-collapse:collapse;margin:.5rem 0;font-size:.88rem;font-variant-numeric:tabular-nums}
th,td{padding:.15rem .55rem;text-align:left;border-bottom:1px solid #e3e8ed;vertical-align:top;
overflow-wrap:break-word;max-width:34rem}
thead th{border-bottom:1px solid #66727f;vertical-align:bottom}
tbody th{font-weight:400;color:#55616e}
.n{text-align:right}td.n{white-space:nowrap}tr{break-inside:avoid}tr.marked{background:#fdecec}
figure{margin:1rem 0;break-inside:avoid}svg{max-width:100%;height:auto}
figcaption,.aside{color:#55616e;font-size:.85rem}
@media print{body{margin:0;max-width:none;font-size:10pt}table{font-size:8pt}
th,td{padding:.1rem .3rem}
*{print-color-adjust:exact;-webkit-print-color-adjust:exact}}
"""


class Html(str):
    """Markup that is safe to put into the page."""


class Verdict(Enum):
    GOOD = "good"
    DOUBTFUL = "doubtful"
    BAD = "bad"


def escape(content: object) -> Html:
    return content if isinstance(content, Html) else Html(html.escape(str(content)))


def join(parts: Iterable[object]) -> Html:
    return Html("".join(map(escape, parts)))


def page(title: str, *parts: object) -> Html:
    """A page that stands alone: no scripts, and nothing to fetch."""
    return Html(
        f'<!DOCTYPE html>\n<html lang="{escape(tr("en"))}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width,initial-scale=1">'
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head>\n"
        f"<body><h1>{escape(title)}</h1>\n{join(parts)}</body></html>\n"
    )


def verdict(level: Verdict, headline: str, advice: Iterable[str] = ()) -> Html:
    """The box that opens a report: the result, and what to do next."""
    return Html(
        f'<div class="verdict {level.value}"><strong>{escape(headline)}</strong>'
        f"{bullets(advice)}</div>\n"
    )


def section(title: str, *parts: object) -> Html:
    """Nothing at all if every part is empty."""
    body = join(parts)
    return Html(f"<h2>{escape(title)}</h2>\n{body}" if body else "")


def paragraph(text: str) -> Html:
    return Html(f"<p>{escape(text)}</p>\n")


def aside(text: str) -> Html:
    return Html(f'<p class="aside">{escape(text)}</p>\n')


def bullets(items: Iterable[str]) -> Html:
    body = "".join(f"<li>{escape(item)}</li>" for item in items)
    return Html(f"<ul>{body}</ul>\n" if body else "")


def facts(pairs: Iterable[tuple[str, object]]) -> Html:
    """Those with a blank value are left out."""
    rows = "".join(
        f"<tr><th>{escape(k)}</th><td>{escape(v)}</td></tr>" for k, v in pairs if v != ""
    )
    return Html(f"<table><tbody>{rows}</tbody></table>\n")


def drawing(width: float, height: float, parts: Iterable[str]) -> Html:
    """`parts` are markup, in which users' text is already escaped."""
    return Html(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" '
        f'width="{width:.0f}" font-size="12" fill="{INK}" role="img">{"".join(parts)}</svg>'
    )


def figure(svg: Html, caption: str) -> Html:
    return Html(
        f"<figure>{svg}<figcaption>{escape(caption)}</figcaption></figure>\n" if svg else ""
    )


def log_section(progress: Progress) -> Html:
    """What was read and what was applied, to close a report with."""
    return section(tr("Input and processing"), bullets(progress.notes[:100]))


def number(value: float, decimals: int = 3, sign: bool = False) -> str:
    """Blank for NaN, and never "-0.000"."""
    if math.isnan(value):
        return ""
    return f"{round(float(value), decimals) + 0.0:{'+' if sign else ''}.{decimals}f}"


def with_sign(decimals: int) -> Callable[[float], str]:
    """A column's format for differences."""
    return lambda value: number(value, decimals, sign=True)


Column = tuple[str, Any, Any]


def table(
    columns: Sequence[Column],
    rows: Sequence[int] | Any = None,
    marked: Sequence[bool] | Any = None,
    most: int = MAX_TABLE_ROWS,
) -> Html:
    """A table from (heading, values, format) columns, of all rows or of the indices in `rows`.

    The format is None for text, a count of decimals, or a function from a value to its text.
    Columns that are blank throughout are left out.
    """
    rows = range(len(columns[0][1])) if rows is None else rows
    shown = rows[:most]
    if not len(shown):
        return Html("")
    filled = []
    for heading, values, style in columns:
        cells = [_formatter(style)(values[i]) for i in shown]
        if any(cells):
            filled.append((heading, cells, "" if style is None else ' class="n"'))
    head = "".join(f"<th{align}>{escape(heading)}</th>" for heading, _, align in filled)
    body = "\n".join(
        ('<tr class="marked">' if marked is not None and marked[i] else "<tr>")
        + "".join(f"<td{align}>{escape(cells[k])}</td>" for _, cells, align in filled)
        + "</tr>"
        for k, i in enumerate(shown)
    )
    rest = ""
    if len(rows) > most:
        rest = aside(
            tr("{shown} of {all} rows. The output layers hold them all.", shown=most, all=len(rows))
        )
    return Html(f"<table><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>\n{rest}")


def _formatter(style: Any) -> Callable[[Any], str]:
    if isinstance(style, int):
        return lambda value: number(value, style)
    return style or escape
