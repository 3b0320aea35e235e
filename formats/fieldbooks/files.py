"""The one way in for a field book. Its format is told from its content."""

from __future__ import annotations

import contextlib
import math
import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...geodesy.angles import AngleUnit
from ...geodesy.messages import SurveyError, listing, quoted, tr
from ...geodesy.origins import LINES, origins_of
from ...geodesy.plane import Plane
from ...geodesy.progress import Progress
from ..point_table import XYOrder
from ..table_files import is_workbook
from ..text import decode, read_bytes
from . import coordinates, gsi, m5, nikon, rw5, sdr
from .azimuths import Azimuths, add_azimuths
from .fieldbook import FieldBook
from .pointings import gather
from .recorder import Reader, Recorder, Settings
from .tables import read_tables

MAX_LINE = 100_000

_READERS = (
    (m5.PATTERN, m5.M5),
    (gsi.PATTERN, gsi.Gsi),
    (rw5.PATTERN, rw5.Rw5),
    (sdr.PATTERN, sdr.Sdr),
    (nikon.PATTERN, nikon.Nikon),
)
_HEAD = 200_000
_CHUNK = 2**18
_LENGTHS = ("distance", "slope_dist", "dh", "hi", "ht", "length")


@dataclass(frozen=True)
class Options:
    plane: Plane = field(default_factory=Plane)
    settings: Settings = field(default_factory=Settings)
    names: Mapping[str, str] = field(default_factory=dict)  # old to new
    azimuths: Azimuths = Azimuths.WHERE_NEEDED
    table_unit: AngleUnit = AngleUnit.GON
    xy_order: XYOrder = XYOrder.NOT_STATED


def read_fieldbook(path: str, options: Options, progress: Progress) -> FieldBook:
    return parse_fieldbook(read_bytes(path), os.path.basename(path), options, progress)


def parse_fieldbook(data: bytes, name: str, options: Options, progress: Progress) -> FieldBook:
    text = "" if is_workbook(data) else decode(data, name)[0]
    head = text[:_HEAD]
    hits, kind = max(((len(p.findall(head)), r) for p, r in _READERS), key=lambda pair: pair[0])
    if not hits:
        return _as_table(data, name, options, progress)
    recorder = Recorder(options.settings)
    try:
        _read_lines(kind(recorder, head), text, progress.part(0.0, 0.8))
    except SurveyError as error:
        raise SurveyError(f"{name}: {error}") from error
    if not recorder.targets and not recorder.stored:
        with contextlib.suppress(SurveyError):  # a table's ids may look like records
            return _as_table(data, name, options, progress)
    del data, text
    _report_faults(recorder, name, kind.NAME, progress)
    return _assemble(recorder, name, kind.NAME, options, progress)


def _as_table(data: bytes, name: str, options: Options, progress: Progress) -> FieldBook:
    unit, metres = options.table_unit, options.plane.metres
    found = read_tables(data, name, unit, options.xy_order, metres, progress)
    if options.names:
        progress.warn(tr("Points are renamed in instrument files only, and not in tables."))
    return found


def _read_lines(reader: Reader, text: str, progress: Progress) -> None:
    recorder = reader.book
    for number, line in enumerate(_lines(text, progress), 1):
        if len(line) > MAX_LINE:
            raise SurveyError(
                tr(
                    "Line {line} is longer than the limit of {limit} characters.",
                    line=number,
                    limit=MAX_LINE,
                )
            )
        if line.strip(" \t\x00\x02\x03\x04\x0c\x1a"):
            recorder.line = number
            try:
                reader.read(line)
            except ValueError as error:
                recorder.refuse(str(error), line)
    reader.finish()


def _lines(text: str, progress: Progress) -> Iterator[str]:
    start = 0
    while start < len(text):
        progress.step(start / len(text))
        end = text.find("\n", start + _CHUNK)
        end = len(text) if end < 0 else end
        yield from text[start:end].split("\n")
        start = end + 1


def _report_faults(recorder: Recorder, name: str, kind: str, progress: Progress) -> None:
    faults = ""
    if recorder.not_understood:
        line, cause, record = recorder.not_understood[0]
        faults = tr(
            "{count} records were not understood and are left out, in lines {lines}. The first is "
            "line {line}, {record}: {cause}.",
            count=recorder.not_understood_count,
            lines=listing([fault[0] for fault in recorder.not_understood[:10]])
            + " …" * (recorder.not_understood_count > 10),
            line=line,
            record=quoted(record),
            cause=cause,
        )
    if not recorder.targets and not recorder.stored:
        raise _empty(name, kind, faults)
    for warning in filter(None, [faults, *recorder.warnings]):
        progress.warn(warning)


def _empty(name: str, kind: str, faults: str = "") -> SurveyError:
    message = tr(
        "{source} looks like {format}, but holds no measurements and no coordinates. Export the "
        "job again with its raw data.",
        source=name,
        format=kind,
    )
    return SurveyError(f"{message} {faults}".strip())


def _assemble(
    recorder: Recorder, name: str, kind: str, options: Options, progress: Progress
) -> FieldBook:
    pointings = gather(recorder, name, options.names, progress)
    progress.step(0.9)
    misfit = coordinates.check_results(pointings, recorder, progress)
    progress.check()
    orientation = coordinates.orientations(pointings, recorder)
    points, point_columns = coordinates.collect_points(pointings, recorder, orientation, progress)
    if not len(points) and not len(pointings.book):
        raise _empty(name, kind)
    add_azimuths(pointings, points, orientation, options.azimuths, progress)
    book, metres = pointings.book, options.plane.metres
    steep = np.abs(np.sin(book.zenith[~np.isnan(book.zenith)])) < math.sin(math.radians(20))
    if 2 * steep.sum() > len(steep):
        progress.warn(
            tr(
                "Most sights are nearly vertical. If the instrument counted vertical angles from "
                "the horizon, set it to zenith angles and export again."
            )
        )
    if recorder.claimed:
        progress.note(
            tr(
                "The free stations in lines {lines} were given the pointings just before them.",
                lines=listing(recorder.claimed),
            )
        )
    for cause, count in recorder.passed_over.items():
        progress.note(tr("Records left out ({cause}): {count}.", cause=tr(cause), count=count))
    # Instruments call the axis of zero bearing north. In a mirrored plane that is the layer's x.
    x, y = (points.north, points.east) if options.plane.mirrored else (points.east, points.north)
    east, north, height = (np.round(values / metres, 7) for values in (x, y, points.height))
    lengths = {column: np.round(getattr(book, column) / metres, 7) for column in _LENGTHS}
    return FieldBook(
        name,
        kind,
        replace(points, east=east, north=north, height=height),
        replace(book, code=pointings.code, origin=origins_of(name, LINES, book.row), **lengths),
        point_columns,
        {"code": pointings.code},
        misfit[~np.isnan(misfit)],
        recorder.passed_over,
        recorder.left_out,
        recorder.not_understood,
        recorder.not_understood_count,
    )
