"""The report of a re-establishment, with a sheet for the field for each mark."""

from __future__ import annotations

import numpy as np

from ..geodesy.angles import AngleUnit, format_angle
from ..geodesy.messages import listing, tr
from ..geodesy.progress import Progress
from ..geodesy.reestablishment.shifts import Reestablishment
from ..results.columns import Table, ellipses_of
from ..results.reestablishment import sight_table
from . import page as p
from .palette import BLUE, GREY, INK, ORANGE, RED
from .sketch import Sketch
from .tables import fine_unit, residuals_table

MOST_SHEETS = 100


def reestablishment_report(
    result: Reestablishment, marks: Table, differences: Table, progress: Progress
) -> p.Html:
    network, count = result.network, len(marks["id"])
    rest = tr(
        "{shown} of {all} sheets. The output layer has them all.", shown=MOST_SHEETS, all=count
    )
    key = tr(
        "A residual is what will remain of new − old on the mark. sd is that of the difference, "
        "and r the share of an error that shows in its own residual. Rows count in the new table."
    )
    return p.page(
        tr("Re-establishment: {source}", source=network.source),
        _verdict(result, marks, progress),
        *(_sheet(result, marks, i) for i in range(min(count, MOST_SHEETS))),
        p.aside(rest) if count > MOST_SHEETS else "",
        p.section(
            tr("Old and new observations"),
            residuals_table(differences, network.plane, network.unit == AngleUnit.DMS),
            p.aside(key),
        ),
        p.log_section(progress),
    )


def _verdict(result: Reestablishment, marks: Table, progress: Progress) -> p.Html:
    advice, ids, suspect = list(progress.warnings), marks["id"], marks["status"] == "suspect"
    counts = {"found": len(ids), "all": len(ids) + len(result.failures)}
    if not marks["checked"].all():
        advice.append(
            tr("A blunder would go unseen at: {ids}.", ids=listing(ids[~marks["checked"]]))
        )
    if suspect.any():
        advice.append(
            tr(
                "Do not set out {ids} yet. Measure the values named again, and see whether a "
                "neighbour has been disturbed.",
                ids=listing(ids[suspect]),
            )
        )
        return p.verdict(p.Verdict.BAD, tr("Old and new observations disagree."), advice)
    level = p.Verdict.DOUBTFUL if advice else p.Verdict.GOOD
    advice.append(tr("Set out each mark by its sheet, then repeat the old observations on it."))
    return p.verdict(level, tr("Marks ready to set out: {found} of {all}.", **counts), advice)


def _sheet(result: Reestablishment, marks: Table, i: int) -> p.Html:
    plane, unit = result.network.plane, result.network.unit
    mark, sights = (
        {name: column[i] for name, column in marks.items()},
        sight_table(result, marks, i),
    )

    def angle(value: float) -> str:
        text = format_angle(value, unit, 0 if unit is AngleUnit.DMS else 2)
        return text and text + unit.suffix

    def length(name: str, sign: bool = False) -> str:
        return f"{p.number(mark[name], 3, sign)} {plane.unit_label}"

    def fine(name: str) -> str:
        return f"±{mark[name] * 1000:.1f} {fine_unit(plane)}"

    steps = [
        (tr("1. Stand on"), tr("the trial point of {id}", id=mark["id"])),
        (tr("2. Sight"), mark["sight"]),
        (tr("3. Turn clockwise by"), angle(sights["turn"][0])),
        (tr("4. Measure, level"), length("offset")),
        (tr("Precision along that line"), fine("sd_along")),
        (tr("Precision across it"), fine("sd_across")),
        (tr("Status"), mark["status"]),
    ]
    achieved = p.number(mark["sd_angle"], 2)
    facts = [
        (tr("Shift east"), f"{length('d_east', True)} {fine('sd_east')}"),
        (tr("Shift north"), f"{length('d_north', True)} {fine('sd_north')}"),
        (tr("Bearing of the shift"), angle(mark["bearing"] * unit.radians)),
        (tr("Degrees of freedom"), mark["dof"]),
        (tr("sigma0, a posteriori over a priori"), p.number(mark["sigma0"], 2)),
        (tr("Error of the best angle's difference"), achieved and f"{achieved} {unit.small_label}"),
    ]
    columns = [
        (tr("Sight"), sights["target"], None),
        (f"{tr('Distance')} [{plane.unit_label}]", sights["length"], 0),
        (tr("Turn clockwise by"), sights["turn"], angle),
        (tr("Circle reading, as last set up"), sights["reading"], angle),
    ]
    caption = tr("Around the trial point, with the sights cut short.")
    return p.section(
        tr("Setting out {id}", id=mark["id"]),
        p.facts(steps),
        p.figure(_sketch(result, mark, sights).svg(), caption),
        p.table(columns),
        p.facts(facts),
    )


def _sketch(result: Reestablishment, mark: Table, sights: Table) -> Sketch:
    plane, unit = result.network.plane, result.network.unit
    reach = 1.4 * max(mark["offset"] + mark["semi_major"], 0.005)
    east, north = plane.offset(sights["bearing"], reach)
    sketch = Sketch(np.array([-reach, reach]), np.array([-reach, reach]), plane, 640, 420)
    nil, shift = np.zeros(len(east)), (np.array([mark["d_east"]]), np.array([mark["d_north"]]))
    sketch.lines((nil[1:], nil[1:]), (east[1:], north[1:]), GREY, 0.8)
    sketch.arrows((nil[:1], nil[:1]), (east[:1], north[:1]), INK, tr("Sight"))
    swept = sights["bearing"][0] + np.linspace(0, sights["turn"][0], 60)
    x, y = plane.offset(swept, 0.3 * reach)
    sketch.polyline(x, y, ORANGE, 1.5, tr("Turn"))
    sketch.arrows((x[-8:-7], y[-8:-7]), (x[-1:], y[-1:]), ORANGE)
    ellipse = ellipses_of(mark, plane, unit)
    sketch.ellipses(ellipse.rings(*shift, 1.0), BLUE, tr("Standard ellipse"))
    sketch.arrows((nil[:1], nil[:1]), shift, RED, tr("Shift"))
    sketch.marks(nil[:1], nil[:1], INK, "square", tr("Trial point"))
    sketch.marks(*shift, RED, legend=tr("Mark"))
    sketch.labels(np.r_[shift[0], east], np.r_[shift[1], north], [mark["id"], *sights["target"]])
    return sketch
