import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from trigpoint.formats.values import (
    guard_formula,
    parse_angle,
    parse_id,
    parse_number,
    unguard_formula,
)
from trigpoint.geodesy.angles import AngleUnit, format_angle


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("1234.5", 1234.5),
        (" 1234,5 ", 1234.5),
        ("−12,5", -12.5),
        ("+.5", 0.5),
        ("1.5E+03", 1500),
        ("5.481.105,317", 5481105.317),
        ("5,481,105.317", 5481105.317),
        ("5\u00a0481\u202f105,317", 5481105.317),
        ("5’481’105.317", 5481105.317),
        ("１２．５", 12.5),
        ("×4604.825", -5395.175),
        ("x 76131,810", -23868.19),
        ("×9", -1),
    ],
)
def test_numbers(cell, value):
    assert parse_number(cell) == value


@pytest.mark.parametrize("cell", ["inf", "1_0", "1.2.3", "12 5", "#DIV/0!", "1e99", "12 m", True])
def test_what_is_no_number(cell):
    with pytest.raises(ValueError, match="is "):
        parse_number(cell)


@pytest.mark.parametrize(
    "cell",
    [
        "77-36-09.5",
        "77 36 09,5",
        "77:36:09.5",
        "77°36'09.5\"",
        "77° 36′ 09,5″",
        "77º36’9.5”",
        "77°36'09.5''",
        "77°36'09\".5",
        "77°36′09″,5",
        "77d36m09.5s",
        "77D36M09.5S",
        "77.36.09,5",
        "77.36095",
        "77,36095",
        77.36095,
        "N 77-36-09.5 E",
    ],
)
def test_every_dms_spelling(cell):
    angle, unit = parse_angle(cell, AngleUnit.DMS)
    assert (math.degrees(angle), unit) == (pytest.approx(77 + 36 / 60 + 9.5 / 3600), AngleUnit.DMS)


@pytest.mark.parametrize(
    ("cell", "unit", "degrees"),
    [
        ("133.48", AngleUnit.DMS, 133.8),
        (133.48, AngleUnit.DMS, 133.8),
        ("10.3", AngleUnit.DMS, 10.5),
        ("-0.3000", AngleUnit.DMS, -0.5),
        ("-0-30-00", AngleUnit.GON, -0.5),
        ("10°30.6'", AngleUnit.GON, 10.51),
        ("10.5°", AngleUnit.GON, 10.5),
        ("100 gon", AngleUnit.DEG, 90),
        ("100g50c50cc", AngleUnit.DEG, 100.505 * 0.9),
        ("S10W", AngleUnit.DEG, 190),
    ],
)
def test_angles(cell, unit, degrees):
    assert math.degrees(parse_angle(cell, unit)[0]) == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    ("cell", "cause"), [("10.61", "61 minutes"), ("10-61-00", "61 minutes"), ("10.3060", "60 sec")]
)
def test_sixty_is_too_many(cell, cause):
    with pytest.raises(ValueError, match=cause):
        parse_angle(cell, AngleUnit.DMS)


@given(st.integers(0, 359), st.integers(0, 59), st.floats(59.9, 60))
def test_output_never_shows_sixty_seconds(degrees, minutes, seconds):
    angle = math.radians(degrees + minutes / 60 + seconds / 3600)
    back = parse_angle(format_angle(angle, AngleUnit.DMS), AngleUnit.DMS)[0]
    assert abs(math.sin((back - angle) / 2)) < math.radians(0.026 / 3600)


def test_ids_are_text():
    cells = [" 007 ", 7.0, 7, 7.1, None, "Mu\u0308hle"]
    assert list(map(parse_id, cells)) == ["007", "7", "7", "7.1", "", "Mühle"]


@given(st.text("=+-@'1a ", max_size=5))
def test_a_guarded_formula_reads_back(text):
    assert unguard_formula(guard_formula(text)) == text
    assert not guard_formula(text).startswith(("=", "@"))


@given(st.text("0123456789 .,-+°'\"×eENSWgcd:", max_size=14), st.sampled_from(AngleUnit))
def test_any_cell_gives_an_angle_or_a_cause(cell, unit):
    try:
        assert not math.isinf(parse_angle(cell, unit)[0])
    except ValueError as error:
        assert str(error).startswith(("is ", "has "))
