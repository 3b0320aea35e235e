"""A finding in words: what seems wrong, by how much, where it stands, and what to check."""

from __future__ import annotations

import math

from ...angles import AngleUnit, angle_text, format_angle
from ...arrays import Ints
from ...measurements import Kind
from ...messages import listing, tr
from ..model import Network
from .finding import Cause, Finding, Mistake


def rows_text(mistake: Mistake, network: Network) -> str:
    """Blank for a cause that stands in no row of the field book."""
    entries: Ints = network.measurements.entry[mistake.rows]
    entries = entries[entries >= 0]
    return network.book.where(entries) if len(entries) else ""


def size_and_unit(mistake: Mistake, network: Network) -> tuple[float, str]:
    """Angles are in mgon or arc seconds."""
    values = network.measurements
    if math.isnan(mistake.size):
        return math.nan, ""
    if mistake.cause is Cause.SCALE:
        return mistake.size * 1e6, "ppm"
    if _is_angle(mistake, network):
        unit = AngleUnit(values.unit[mistake.rows[0]])
        return mistake.size / unit.small, "mgon" if unit is AngleUnit.GON else "arcsec"
    return mistake.size, network.plane.unit_label


def subject(mistake: Mistake, network: Network) -> str:
    """A few words, for a list of rivals."""
    if mistake.cause is Cause.VALUE:
        return _value(mistake, network)
    return _templates(mistake)[0].format(**_fields(mistake, network))


def sentence(mistake: Mistake, network: Network) -> str:
    return _templates(mistake)[1].format(**_fields(mistake, network))


def _is_angle(mistake: Mistake, network: Network) -> bool:
    of_a_value = mistake.cause <= Cause.WRONG_ID and mistake.offset is None
    return of_a_value and bool(network.measurements.angular[mistake.rows[0]])


def _value(mistake: Mistake, network: Network) -> str:
    if len(mistake.rows) == 1:
        return network.describe(int(mistake.rows[0]))
    values, ids, row = network.measurements, network.points.id, mistake.rows[0]
    ends = values.backsight[row], values.station[row], values.target[row]
    sight = "–".join(ids[end] for end in ends if end >= 0)
    return f"{Kind(values.kind[row]).label} {sight} ({rows_text(mistake, network)})"


def _fields(mistake: Mistake, network: Network) -> dict[str, str]:
    ids, length = network.points.id, network.plane.unit_label
    points = {"station": mistake.station, "target": mistake.target, "other": mistake.other}
    fields = {name: ids[i] if 0 <= i < len(ids) else "?" for name, i in points.items()}
    fields.update(rows=rows_text(mistake, network), size=f"{mistake.size:+.4f} {length}")
    if mistake.cause <= Cause.FACE:
        fields["value"] = _value(mistake, network)
    if mistake.cause is Cause.SCALE:
        fields["size"] = f"{mistake.size * 1e6:+.0f} mm/km"
    elif _is_angle(mistake, network) and not math.isnan(mistake.size):
        fields["size"] = _angle(mistake.size, AngleUnit(network.measurements.unit[mistake.rows[0]]))
    elif mistake.cause in (Cause.TWIN, Cause.CENTRING) or _in_plane(mistake):
        fields["size"] = f"{mistake.size:.3f} {length}"
    if mistake.offset is not None:
        fields.update(east=f"{mistake.offset[0]:+.3f}", north=f"{mistake.offset[1]:+.3f}")
    return fields


def _angle(size: float, unit: AngleUnit) -> str:
    if abs(size) < unit.radians:
        return angle_text(size, unit)
    return f"{'+' * (size > 0)}{format_angle(size, unit)}{unit.suffix}"


def _in_plane(mistake: Mistake) -> bool:
    return mistake.offset is not None and not mistake.offset[2]


def _templates(mistake: Mistake) -> tuple[str, str]:
    """The subject and the sentence, with their {fields} still open."""
    cause, of_target = mistake.cause, mistake.target >= 0
    if cause is Cause.VALUE:
        if math.isnan(mistake.size):
            return "{value}", tr("{value} may be wrong. Check it against the field book.")
        return "{value}", tr("{value} seems wrong by {size}.")
    if cause is Cause.FACE:
        return tr("the face of {value}"), tr(
            "{value} is half a circle off. It seems to be in the other face than its zenith or "
            "its place in the round says."
        )
    if cause is Cause.SWAPPED:
        return tr("the names {target} and {other} at {station}"), tr(
            "At {station}, the names {target} and {other} seem to be exchanged ({rows}). With "
            "them exchanged, these values fit."
        )
    if cause is Cause.WRONG_ID:
        return _wrong_id(of_target, mistake.other >= 0)
    if cause is Cause.TWIN:
        return tr("the names {station} and {target}"), tr(
            "{station} and {target} lie {size} apart and seem to be one point ({rows}). If so, "
            "give them one name, so that their sights check each other."
        )
    if cause is Cause.TARGET_HEIGHT:
        return tr("the target height of {station}–{target}"), tr(
            "The target height of {station}–{target} seems wrong by {size} ({rows}). Check ht."
        )
    if cause is Cause.INSTRUMENT_HEIGHT:
        return tr("the instrument height at {station}"), tr(
            "The instrument height at {station} seems wrong by {size} ({rows}). Check hi."
        )
    if cause is Cause.CENTRING and of_target:
        return tr("the centring of the target {station}–{target}"), tr(
            "Seen from {station}, the target seems to have stood {size} beside {target} (east "
            "{east}, north {north}; {rows}). Check the mark and the pole."
        )
    if cause is Cause.CENTRING:
        return tr("the centring at {station}"), tr(
            "The instrument seems to have stood {size} beside {station} (east {east}, north "
            "{north}; {rows}). Check the mark and the plummet."
        )
    if cause is Cause.CONTROL and _in_plane(mistake):
        return tr("the coordinates of {station}"), tr(
            "The control point {station} seems to lie {size} from its listed place (east {east}, "
            "north {north}). Check its coordinates, and whether the mark has moved."
        )
    if cause is Cause.CONTROL:
        return tr("the height of {station}"), tr(
            "The listed height of the control point {station} seems wrong by {size}. Check it, "
            "and whether the mark has moved."
        )
    if cause is Cause.SCALE:
        return tr("the scale of the distances"), tr(
            "All distances seem wrong by {size}. Check the CRS, the heights and the instrument's "
            "scale factor. Adjust network can estimate a scale (ESTIMATE_SCALE)."
        )
    return tr("the prism constant"), tr(
        "All distances seem wrong by {size}. Check the prism constant, and apply it "
        "(PRISM_CONSTANT). Adjust network can estimate it (ESTIMATE_CONSTANT)."
    )


def _wrong_id(of_target: bool, other_is_known: bool) -> tuple[str, str]:
    if of_target:
        named = tr("At {station}, the target {target} seems to be {other} ({rows}). Check its id.")
        unknown = tr(
            "At {station}, the sight to {target} seems to end on another point ({rows}). Check "
            "whether the id was used twice."
        )
        return tr("the id {target} at {station}"), named if other_is_known else unknown
    named = tr("The station {station} seems to be {other} ({rows}). Check its id.")
    unknown = tr(
        "The instrument seems to have stood on another point than {station} ({rows}). Check "
        "whether the id was used twice."
    )
    return tr("the id of the station {station}"), named if other_is_known else unknown


def with_rivals(text: str, finding: Finding, network: Network) -> str:
    """`text`, and then the causes that cannot be told from the likeliest."""
    rivals = finding.tied[1:]
    if not rivals:
        return text
    doubt = tr(
        "It cannot be told apart from {others}: any of these may be the wrong one.",
        others=listing((subject(rival, network) for rival in rivals), 6),
    )
    return f"{text} {doubt}"
