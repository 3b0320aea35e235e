"""The findings, with which a report opens."""

from __future__ import annotations

from ..geodesy.messages import tr
from ..results.columns import Table
from . import page as p


def findings_section(findings: Table) -> p.Html:
    """Nothing at all if there are none."""
    columns = [
        (tr("Rank"), findings["rank"], 0),
        (tr("Cause"), findings["cause"], None),
        (tr("What to check"), findings["text"], None),
    ]
    key = tr("The likeliest comes first. Causes of equal rank cannot be told apart.")
    several = len(findings["rank"]) > 1
    return p.section(tr("Findings"), p.table(columns, most=30), p.aside(key) if several else "")
