"""Each format on small files of our own. Expected values are worked out from the specifications."""

import math
import random

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from running import EXAMPLES, Log

from trigpoint.formats import text
from trigpoint.formats.fieldbooks.files import Options, parse_fieldbook
from trigpoint.geodesy.angles import DEGREE, GON
from trigpoint.geodesy.messages import SurveyError
from trigpoint.geodesy.progress import Progress

US_FOOT = 1200 / 3937


def parse(content, **options):
    progress = Progress()
    data = content if isinstance(content, bytes) else content.encode()
    found = parse_fieldbook(data, "book", Options(**options), progress)
    return found, found.observations, "\n".join(progress.warnings)


def point(found, name):
    i, points = found.points.index[name], found.points
    return points.east[i], points.north[i], points.height[i], int(points.role[i])


def near(*values, within=1e-6):
    return pytest.approx(values, abs=within, nan_ok=True)


def sdr(kind, *fields):
    return kind + "".join(f.rjust(16) if isinstance(f, str) else str(f).ljust(16) for f in fields)


def m5(kind, name, *values):
    blocks = [f"{t:<2} {v:>14} {unit:<4}" for t, v, unit in values] + [" " * 22] * 3
    return f"For M5|Adr 00001|{kind:<3} {name:<27}|" + "|".join(blocks[:3]) + "| "


def pi(name, code=""):
    return f"{code:>15}{name:>12}"


GSI = """\
110001+000000S1 84..10+00100000 85..10+00200000 86..10-00001500 88..10+00001500
110002+00000007 21.322+10000000 22.322+10000000 31..00+00010000 32..00+00010000 87..10+00001300
110003+0000A 10 21.322+20000000 22.322+10000000 31..00+00000000 71....+000TOWER
410004+00000002 42....+00000007 43....+00001620
110005+000000S1 21.322+00000000 22.322+10000000 31..00+00010001
"""
SDR = "\n".join(
    [
        "00NMSDR33 V04-04.02     05-Nov-20 08:00 213111",
        sdr("08KI", "B", 300.0, 100.0, 5.0),
        sdr("02TP", "A", 200.0, 100.0, 4.0, 1.5),
        sdr("07TP", "A", "B", 0.0, 50.0),
        sdr("03NM", 1.3),
        sdr("09F1", "A", "1", 10.0, 100.0, 150.0, "WALL"),
        sdr("08TP", "1", 200.0, 110.0, 4.2),
        "DD" + sdr("09F1", "A", "2", 99.0, 100.0, 1.0),
        sdr("09F2", "A", "1", 10.0, 300.0, 350.0),
        sdr("09MC", "A", "1", 10.0, 98.7, 100.0),
        sdr("07TP", "A", "B", 0.0, 0.0),
        sdr("09F1", "A", "B", "", 100.0, 0.0),
        "\x0312345",
    ]
)
RW5 = """\
JB,NMTEST,DT01-16-2020,TM04:33:09
MO,AD0,UN2,SF1.0,EC0,EO0.0,AU0
SP,PNB,N 2000.0,E 1000.0,EL10.0,--pin, 5/8"
OC,OPA,N 1000.0,E 1000.0,EL10.0,--nail
LS,HI5.0,HR6.0
BK,OPA,BPB,BS0.0000,BC10.0000
SS,OPA,FP1,AR133.48,ZE89.5959,SD100.0,--fence, old
--SS,OPA,FP9,AR1.0000,ZE90.0000,SD1.0
SS,OPA,FP2,AL20.0000,VA-1.3000,SD50.0
LS,HR4.0
TR,OPA,FP3,DR10.0000,CE2.0,HD30.0
SS,OPA,FP4,BRS45.0000W,ZE90.0000,SD0.000
SS,OPA,FP5,AZ90.0000,ZE90.0000,SD7.0
DP,PN5
"""
NIKON = """\
CO,Nikon RAW data format V2.00
CO,Dist Units: Metres
CO,Angle Units: DDDMMSS
CO,Zero VA: Compass
CO,Coord Order: ENZ
MP,A,,100.000,200.000,5.000,
MP,B,,200.000,200.000,5.000,
ST,A,,B,,1.500,90.0000,90.0000
F1,B,1.500,100.000,0.0000,0.0000,10:00:00
*SS,1,1.500,55.000,10.0000,0.0000,10:01:00,TREE
SS,1,1.500,10.000,180.0000,-0.3000,10:02:00,TREE
CP,2,,1.800,20.000,270.0000,0.0000,10:03:00,NAIL
ST,2,,A,,1.400,90.0000,90.0000
SS,3,1.800,,0.0000,2.0000,10:09:00,
"""
M5 = "\n".join(
    [
        m5("TI", "KN STAT"),
        m5("PI1", pi("B", "A"), ("Hz", "350.0000", "gon"), ("V1", "100.0000", "gon")),
        m5("PI1", pi("S1", "S"), ("Y", "10.000", "m"), ("X", "20.000", "m"), ("Z", "1.000", "m")),
        m5("TI", "", ("Om", "50.0000", "gon")),
        m5("TI", "INPUT", ("th", "1.300", "m"), ("ih", "1.500", "m")),
        m5("PI1", pi("7"), ("SD", "10.000", "m"), ("Hz", "100.0000", "gon"), ("V3", "0.0", "gon")),
        m5("PI1", pi("7"), ("Y", "20.000", "m"), ("X", "20.000", "m"), ("Z", "1.200", "m")),
        m5("PI1", pi("8"), ("HD", "10.000", "ft"), ("Hz", "90.3000", "DMS"), ("h", "-1.0", "ft")),
        m5("PI1", pi("9"), ("SD", "5.000", "m"), ("Hz", "1600", "mil"), ("V4", "100.00", "%")),
    ]
)
GSI_LEVEL = """\
410001+?......2
110002+000000BM 83..18+10000000
110003+000000BM 32...8+02000000 331.08+00150000
110004+00000001 32...8+03000000 332.08+00100000
110005+00000001 32...8+03000000 336.08+00100020
110006+000000BM 32...8+02000000 335.08+00150000
110007+00000001 573..8-01000000 574..8+05000000 83..08+10049990
110008+00000002 32...8+01000000 332.08+00200000
110009+00000001 32...8+01000000 331.08+00050000
110010+00000003 32...8+00500000 333.08+00070000
"""
M5_LEVEL = "\n".join(
    [
        m5("TO", "Start-Line         BF     1"),
        m5("KD1", "      BM", ("Z", "100.00000", "m")),
        m5("KD1", "      BM", ("Rb", "1.50000", "m"), ("HD", "20.0", "m")),
        m5("KD1", "       1#####", ("Rf", "1.90000", "m"), ("HD", "30.0", "m")),
        m5("KD1", "       1", ("Rf", "1.00010", "m"), ("HD", "30.0", "m")),
        m5("KD1", "       1", ("Z", "100.49990", "m")),
    ]
)
SAMPLES = dict(zip(["gsi", "sdr", "rw5", "nikon", "m5"], (GSI, SDR, RW5, NIKON, M5)))
SAMPLES.update(gsi_level=GSI_LEVEL, m5_level=M5_LEVEL)


def test_gsi_stations_names_and_heights():
    found, book, warnings = parse(GSI)
    assert list(zip(book.station, book.target)) == [("S1", "7"), ("S1", "A 10"), ("7", "S1")]
    assert tuple(book.hi) == near(1.5, 1.5, 1.62)
    assert tuple(book.ht) == near(1.3, 1.3, 1.3)
    assert tuple(book.slope_dist) == near(10, math.nan, 10.001)
    assert np.isnan(book.distance).all()
    assert point(found, "S1") == near(100, 200, -1.5, 1)
    assert found.observation_columns["code"][1] == "TOWER"
    assert not warnings


@pytest.mark.parametrize(
    ("word", "degrees"),
    [
        ("21.102+12345670", 123.4567 * 0.9),
        ("21.103+12345670", 123.4567),
        ("21.104+12345123", 123 + 45 / 60 + 12.3 / 3600),
        ("21.104-00030000", 359.5),
        ("21.105+12345670", 1234.567 * 360 / 6400),
        ("21.324+0000000013348000", 133.8),
    ],
)
def test_gsi_angle_units(word, degrees):
    assert parse(f"110001+00000001 {word}")[1].direction[0] / DEGREE == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("unit", "metres"),
    [(0, 12345.678), (1, 3762.9626544), (6, 1234.5678), (7, 376.2962654), (8, 123.45678)],
)
def test_gsi_length_units(unit, metres):
    book = parse(f"110001+00000001 32..0{unit}+12345678 33..0{unit}-12345678")[1]
    assert (book.distance[0], book.dh[0]) == near(metres, -metres)


def test_gsi_missing_words_and_vertical_angles_from_the_horizon():
    found, book, _ = parse(
        "110001+00000001 21.102+10000000 22.102+01000000 31..00+00100000 32..00+00098769\n"
        "110002+00000002 21.102+10000000 22.102-00500000 31..00+000----- 81..00+000-----\n"
    )
    assert tuple(book.zenith / GON) == near(90, 105)
    assert not found.not_understood_count


def stored_shots(station, targets, first=1):
    lines = []
    for number, (name, east, north) in enumerate(targets, first):
        de, dn = east - station[0], north - station[1]
        hz, slope = round(math.atan2(de, dn) / GON % 400 * 1e5), round(math.hypot(de, dn) * 1000)
        lines.append(
            f"11{number:04d}+{name:0>8} 21.322+{hz:08d} 22.322+10000000 31..00+{slope:08d} "
            f"81..00+{east * 1000:08d} 82..00+{north * 1000:08d}\n"
        )
    return "".join(lines)


def test_stored_coordinates_show_unrecorded_stations_and_reused_numbers():
    first = [("1", 120, 100), ("2", 100, 130), ("3", 80, 70), ("1", 150, 150)]
    second = [("4", 10, 20), ("5", 40, 90), ("6", 95, 20)]
    found, book, warnings = parse(stored_shots((100, 100), first) + stored_shots((80, 70), second))
    assert list(book.station) == ["STN1"] * 4 + ["3"] * 3
    assert list(book.target) == ["1", "2", "3", "1_2", "4", "5", "6"]
    assert point(found, "STN1")[:2] == near(100, 100, within=0.001)
    assert point(found, "1_2") == near(150, 150, math.nan, 0)
    assert "No station record" in warnings
    assert "used again" in warnings


def test_an_unoriented_circle_is_no_move_and_a_wrong_result_is_shown():
    targets = [(str(i), 100 + 9 * i, 150 - i * i) for i in range(1, 9)]
    lines = stored_shots((100, 100), targets).splitlines()
    turned = [f"{x[:23]}{(int(x[23:31]) + 50000) % 40000000:08d}{x[31:]}" for x in lines]
    station = "110000+000000S1 84..10+00100000 85..10+00100000\n"
    _, book, warnings = parse(station + "\n".join(turned))
    assert (set(book.setup), warnings) == ({0}, "")
    turned[3] = turned[3].replace("81..00+00136", "81..00+00137")
    assert "lines 5 differ" in parse(station + "\n".join(turned))[2]


def test_gsi_free_station_takes_the_pointings_before_its_record():
    found, book, _ = parse(
        "110001+0000000A 81..10+00000000 82..10+00010000\n"
        "110002+0000000B 81..10+00010000 82..10+00000000\n"
        "110003+0000000A 21.322+05000000 22.322+10000000 31..00+00010000\n"
        "110004+0000000B 21.322+15000000 22.322+10000000 31..00+00010000\n"
        "110005+0000000F 25.342+35000000 84..40+00000000 85..40+00000000 88..10+00001500\n"
        "110006+00000001 21.322+20000000 22.322+10000000 31..00+00005000\n"
    )
    assert (list(book.station), list(book.setup)) == (["F"] * 3, [0, 0, 1])
    assert [point(found, name)[3] for name in "ABF"] == [1, 1, 0]
    # The instrument was oriented by the resection, and no record but this azimuth says so.
    assert book.azimuth[2] / GON == pytest.approx(200)


def test_gsi_coordinates_without_an_input_mode_are_control_only_if_used():
    lines = [f"110001+0000000{name} 81..00+00001000 82..00+0000{name}000\n" for name in "78"]
    found = parse("".join(lines) + GSI)[0]
    assert (point(found, "7")[3], point(found, "8")[3]) == (1, 0)


def test_a_table_whose_ids_look_like_records():
    found = parse("id,east,north\n202401-001,1000.0,2000.0\n202401-002,1500.0,2000.0\n")[0]
    assert list(found.points.id) == ["202401-001", "202401-002"]


def test_stations_on_the_same_coordinates_are_local_systems():
    setups = [f"OC,OP{s},N 0,E 0\nBK,OP{s},BP,BS0,BC0\nSS,OP{s},FP{s}1,AR1,HD9\n" for s in "AB"]
    found, book, warnings = parse("MO,AD0,UN1\n" + "".join(setups))
    assert (point(found, "A")[3], point(found, "B")[3]) == (1, 0)
    assert np.isnan(book.azimuth).all()
    assert "local system" in warnings


def test_rw5_resection_and_gnss_points():
    found, book, _ = parse(
        "MO,AD0,UN1,AU1\nSP,PNA,N 10,E 0\nSP,PNB,N 0,E 10\n--GS,PNG,N 5,E 6,EL7,--rover\n"
        "RS,PNA,CR20.0,ZE100.0,SD10.0\nRS,PNB,CR120.0,ZE100.0,SD10.0\nOC,OPF,N 0,E 0\n"
    )
    assert list(zip(book.station, book.target, book.row)) == [("F", "A", 5), ("F", "B", 6)]
    assert tuple(book.direction / GON) == near(20, 120)
    assert (point(found, "F")[3], point(found, "G")) == (0, near(6, 5, 7, 0))


def test_rw5_resection_belongs_only_to_the_station_that_follows_it():
    start = "MO,AD0,UN1,AU1\nRS,PNA,CR20.0,ZE100.0,SD10.0\nRS,PNB,CR120.0\n"
    found = parse(start + "SP,PNF,N 0,E 0\nOC,OPF,N 0,E 0\nSP,PNA,N 10,E 0\nSP,PNB,N 0,E 10\n")[0]
    assert point(found, "F")[3] == 0
    found, book, _ = parse(start + "SS,OPF,FP1,AR1.0,HD9.0\nOC,OPG,N 50,E 0\n")
    assert list(zip(book.station, book.target)) == [("F", "1")]
    assert [entry[0] for entry in found.not_understood] == [2, 3]


def test_rw5_rod_height_of_a_repeated_sight_does_not_carry_forward():
    book = parse(
        "MO,AD0,UN1\nLS,HI1.5,HR2.0\nRB,OPA,BPB,AR0,ZE90,SD9,HR1.1\n"
        "RF,OPA,FPC,AR9,ZE90,SD9,HR1.2\nSS,OPA,FP1,AR20,ZE90,SD9\n"
    )[1]
    assert tuple(book.ht) == near(1.1, 1.2, 2.0)


def test_nikon_backsight_check_starts_a_setup():
    book = parse(NIKON + "CO,BS Check HA:90.0100 Reset to 90.0000\nSS,4,1.8,9,5.0,0.0,10:10:00,")[1]
    assert list(zip(book.setup, book.target))[-4:] == [(1, "A"), (1, "3"), (2, "A"), (2, "4")]
    assert tuple(book.direction[-2:] / DEGREE) == near(90, 5)


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        (SDR + "\n" + sdr("09MC", "A", "5", 10.0, 98.7, 100.0), "(MC)"),
        (M5.replace("V3", "V2"), "V2"),
        (m5("TI", "", ("05", "2", "")) + "\n" + M5, "system YX"),
        (M5.replace("V3", "V "), "type V are not read"),
        (M5_LEVEL.replace("Rb", "Lr").replace("Rf", "Lv"), "Lr are not read"),
        ("MO,AD0,UN1\nSS,OPA,FP1,AZ20,HD9\n", "Lines 2 hold azimuths"),
        (GSI.replace("410004+00000002", "410004+00000001"), "code block 1 in line 4"),
    ],
    ids=[
        "corrected",
        "vertical",
        "axes",
        "unknown value",
        "unknown staff reading",
        "azimuth",
        "station code",
    ],
)
def test_what_is_not_certain_is_reported(content, warning):
    assert warning in parse(content)[2]


@pytest.mark.parametrize(
    ("given", "expected"), [("100.50190", (100.5019, 1)), ("7.0", (100.4999, 0))]
)
def test_m5_levelling_line_closes_on_its_benchmark(given, expected):
    end = m5("KD1", "       1", ("Sh", "0.49990", "m"), ("dz", "0.00200", "m"), ("Z", given, "m"))
    points = parse(M5_LEVEL + "\n" + end)[0].points
    assert (points.height[points.index["1"]], points.height_role[points.index["1"]]) == expected


def test_sdr33():
    found, book, warnings = parse(SDR)
    assert list(book.target) == ["B", "1", "1", "B"]
    assert list(book.setup) == [0, 0, 0, 1]
    assert tuple(book.direction / GON) == near(50, 150, 350, 0)
    assert point(found, "B") == near(100, 300, 5, 1)
    assert point(found, "1") == near(110, 200, 4.2, 0)
    assert [entry[0] for entry in found.left_out] == [8, 10]
    assert tuple(found.misfit) == near(0)
    assert not warnings


def test_sdr2x_in_feet_east_first_and_from_the_horizon():
    lines = [
        "00NMSDR20 V03-05    000001-Jan-20 10:00 121121",
        "01NM" + " " * 45 + "32",
        "02TP0010" + "100.0     200.0     10.0      5.0       ",
        "09F100100020" + "100.0     2.5       45.5      POST",
    ]
    found, book, _ = parse("\n".join(lines))
    assert (book.station[0], book.target[0]) == ("10", "20")
    assert (book.slope_dist[0], book.zenith[0] / DEGREE, book.hi[0]) == near(30.48, 87.5, 1.524)
    assert point(found, "10") == near(30.48, 60.96, 3.048, 1)


def test_coordinates_that_fit_only_when_exchanged_are_exchanged():
    shots = [(sdr("09F1", "A", "1", 10.0, 100.0, 100.0), sdr("08TP", "1", 10.0, 0.0, 0.0))]
    shots += [(sdr("09F1", "A", "2", 20.0, 100.0, 0.0), sdr("08TP", "2", 0.0, 20.0, 0.0))]
    shots += [(sdr("09F1", "A", "3", 20.0, 100.0, 50.0), sdr("08TP", "3", 14.142, 14.142, 0.0))]
    lines = [SDR[:46], sdr("02TP", "A", 0.0, 0.0, 0.0, 0.0), *(x for pair in shots for x in pair)]
    found, _, warnings = parse("\n".join(lines))
    assert point(found, "1")[:2] == near(10, 0)
    assert "exchanged" in warnings


def test_rw5():
    found, book, warnings = parse(RW5)
    assert list(book.target) == ["B", "1", "2", "3", "4"]
    assert tuple(book.direction / DEGREE) == near(10, 133.8, 350, 200, 235)
    assert tuple(book.zenith[1:] / DEGREE) == near(90 - 1 / 3600, 91.5, math.nan, math.nan)
    assert tuple(book.ht[1:] / US_FOOT) == near(6, 6, 4, 4)
    assert (book.distance[3] / US_FOOT, book.dh[3] / US_FOOT) == near(30, 2)
    assert point(found, "B") == near(1000 * US_FOOT, 2000 * US_FOOT, 10 * US_FOOT, 1)
    bearing = math.radians(123.8)
    expected = (
        (1000 + 100 * math.sin(bearing)) * US_FOOT,
        (1000 + 100 * math.cos(bearing)) * US_FOOT,
    )
    assert point(found, "1")[:2] == near(*expected)
    assert found.observation_columns["code"][1] == "fence, old"
    assert not warnings


def test_a_garbled_rw5_pointing_is_switched_off():
    found, book, warnings = parse(RW5 + "FD,OPA,FPCK.,AR34.0000,ZE-61.5811,SD90.212,--771.2,--\n")
    assert list(book.use) == [True] * 5 + [False]
    assert "CK." not in found.points.index
    assert "lines 15" in warnings


def test_nikon():
    found, book, warnings = parse(NIKON)
    assert list(book.target) == ["B", "1", "2", "A", "3"]
    assert tuple(book.direction / DEGREE) == near(90, 180, 270, 90, 0)
    assert tuple(book.zenith / DEGREE) == near(90, 90.5, 90, math.nan, 88)
    assert tuple(book.slope_dist) == near(100, 10, 20, math.nan, math.nan)
    assert point(found, "2") == near(80, 200, 4.7, 0, within=1e-4)
    assert [entry[0] for entry in found.left_out] == [10]
    assert not warnings


def test_m5():
    found, book, warnings = parse(M5)
    assert (set(book.station), list(book.target)) == ({"S1"}, ["B", "7", "8", "9"])
    assert tuple(np.sin(book.direction)) == near(0, 1, math.sin(math.radians(90.5)), 1)
    assert tuple(book.zenith / GON) == near(100, 100, math.nan, 50)
    assert tuple(book.hi) == near(*[1.5] * 4)
    assert (book.distance[2], book.dh[2]) == near(3.048, -0.3048)
    assert point(found, "7") == near(20, 20, 1.2, 0)
    assert not warnings


def test_digital_levels():
    found, book, _ = parse(GSI_LEVEL)
    assert sorted(zip(book.station, book.target, book.dh.round(6), book.length)) == [
        ("1", "2", -1.5, 20),
        ("1", "3", -0.2, 15),
        ("BM", "1", 0.4999, 50),
    ]
    assert dict(zip(found.points.id, found.points.height_role))["BM"] == 1
    assert dict(zip(found.points.id, found.points.height_role))["1"] == 0
    found, book, _ = parse(M5_LEVEL)
    assert (book.station[0], book.target[0], book.dh[0]) == ("BM", "1", pytest.approx(0.4999))
    assert list(found.points.height_role) == [1, 0]


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize(
    ("end", "encoding"), [("\r", "ascii"), ("\r\n", "utf-8-sig"), ("\r\n\r\n", "utf-16")]
)
def test_line_ends_and_encodings(name, end, encoding):
    clean = parse(SAMPLES[name])[1]
    found, book, _ = parse(SAMPLES[name].replace("\n", end).encode(encoding))
    assert list(book.target) == list(clean.target)
    np.testing.assert_array_equal([book.direction, book.dh], [clean.direction, clean.dh])
    assert not found.not_understood_count


def test_a_comment_in_a_legacy_code_page():
    assert len(parse((SDR + "\n13NMТочка взята\x98").encode("cp1251", "ignore") + b"\x98")[1]) == 4


@pytest.mark.parametrize(
    ("sample", "line", "cause"),
    [
        (GSI, "110006+00000008 21.322+1000", "8 or 16 digits"),
        (GSI, "110006+00000008 21.324+01061000", "61 minutes"),
        (GSI, "110006+00000008 21.320+01000000", "no unit of angle"),
        (RW5, "SS,OPA,FP8,AR10.0000,ZE90.0000,SDl2.0", "not a number"),
        (RW5, "ZZ,<b>", "not read"),
        (NIKON, "SS,4,1.800,12.3", "cut short"),
        (M5 + "\n", M5.splitlines()[5][:80], "not a whole"),
    ],
)
def test_faulty_records_are_counted_and_shown(run, write, sample, line, cause):
    result = run("importfieldbook", INPUT=write("book.dat", sample + line))
    assert result["NOT_UNDERSTOOD"] == 1
    assert len(result.rows("OBSERVATIONS")) == len(parse(sample)[1])
    assert f"line {sample.count(chr(10)) + 1}" in result.warnings
    assert cause in result.warnings
    assert cause in result.report
    assert "<b>" not in result.report


def test_a_faulty_station_record_still_ends_the_setup():
    book = parse(GSI.replace("43....+00001620", "43....+0000162O"))[1]
    assert book.station[2] == "7"
    assert math.isnan(book.hi[2])


@pytest.mark.parametrize("content", ["", "\n\n", "Dear Sir,\nthank you.", RW5[:64], "\x00\x01\x02"])
def test_an_empty_result_is_an_error(run, write, tmp_path, content):
    with pytest.raises(QgsProcessingException, match=r"book\.gsi"):
        run("importfieldbook", INPUT=write("book.gsi", content), POINTS=tmp_path / "points.gpkg")
    assert not (tmp_path / "points.gpkg").exists()


def test_limits(monkeypatch):
    with pytest.raises(SurveyError, match="longer than the limit"):
        parse(GSI + "1" * 200_000)
    monkeypatch.setattr(text, "MAX_ROWS", 4)
    with pytest.raises(SurveyError, match="more rows than the limit"):
        parse(GSI)


def test_lengths_follow_the_crs(run, write):
    result = run("importfieldbook", INPUT=write("a.rw5", RW5), CRS="EPSG:2277")  # US feet
    assert result.rows("OBSERVATIONS")[1]["slope_dist"] == pytest.approx(100, abs=1e-6)
    assert result.by_id("POINTS")["B"]["geometry"].asPoint().y() == pytest.approx(2000, abs=1e-6)
    assert result["POINTS"].crs().authid() == "EPSG:2277"
    mirrored = run("importfieldbook", INPUT=write("a.sdr", SDR), CRS="EPSG:2065")
    assert mirrored.by_id("POINTS")["B"]["geometry"].asWkt() == "Point (300 100)"


def test_options(run, write):
    path = write("a.gsi", GSI.replace("410004+00000002", "410004+00000023"))
    result = run("importfieldbook", INPUT=path, STATION_CODES="23", RENAME="S1=100, A 10=Tower")
    sights = [(row["station"], row["target"]) for row in result.rows("OBSERVATIONS")]
    assert sights == [("100", "7"), ("100", "Tower"), ("7", "100")]
    assert result.by_id("POINTS")["100"]["role"] == "fixed"
    lone = write(
        "a.raw", "CO,Nikon RAW\nMP,1,,0,0,0,\nST,1,,,,1.4,30.0,0.0\nSS,2,1.5,9,10.0,90.0,,"
    )
    assert (
        run("importfieldbook", INPUT=lone, KEEP_NORTH=True).rows("OBSERVATIONS")[0]["azimuth"] == 40
    )
    assert "azimuth" not in run("importfieldbook", INPUT=lone).rows("OBSERVATIONS")[0]


def test_a_zero_distance_in_a_table_is_not_measured():
    book = parse("station,target,direction,slope_dist\nS,A,1,0.000\nS,B,2,5\n")[1]
    assert tuple(book.slope_dist) == near(math.nan, 5)


def test_tables(run, write):
    table = "Feldbuch\nStandpunkt;Zielpunkt;Hz;th\n007;A;10,5;1,3\n;B;20,25;\n"
    rows = run("importfieldbook", INPUT=write("a.txt", table, "utf-16")).rows("OBSERVATIONS")
    assert [(row["station"], row["direction"]) for row in rows] == [("007", 10.5), ("007", 20.25)]
    assert [row["ht"] for row in rows] == [1.3, 1.3]
    points = run("importfieldbook", INPUT=EXAMPLES / "modern" / "control.csv").by_id("POINTS")
    assert (points["1001"]["east"], points["1001"]["role"]) == (461210.482, "fixed")


def test_cancel_leaves_nothing(run, write, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 65 and log.cancel())
    with pytest.raises(QgsProcessingException):
        run("importfieldbook", log, INPUT=write("a.gsi", GSI), POINTS=tmp_path / "points.gpkg")
    assert not (tmp_path / "points.gpkg").exists()


@pytest.mark.parametrize("name", SAMPLES)
def test_damaged_files_give_a_result_or_a_clear_error(name):
    chance, results = random.Random(name), 0
    pieces = [*"0123456789+-.,|* \n\x00é²٣", "nan", "inf", "1e999", "99999999", "-----", "--"]
    for _ in range(300):
        lines = SAMPLES[name].splitlines()
        for _ in range(chance.randint(1, 6)):
            i = chance.randrange(len(lines))
            at, line = chance.randint(0, len(lines[i])), lines[i]
            lines[i] = chance.choice(
                [
                    line[:at] + chance.choice(pieces) + line[at + chance.randint(0, 3) :],
                    line[:at] + chance.choice(pieces[:10]) + line[at + 1 :],
                    line[:at],
                    chance.choice(lines),
                    "",
                ]
            )
        try:
            found, book, _ = parse("\n".join(lines))
        except SurveyError as error:
            assert "book" in str(error)
            continue
        results += 1
        assert len(book) or len(found.points)
        assert not np.isinf([book.direction, book.zenith, book.slope_dist, book.hi]).any()
        assert not (book.slope_dist + book.distance > 0).any()
        assert all(book.station) and all(book.target)
        assert len(found.points.index) == len(found.points)
        assert (np.isnan(found.points.east) == np.isnan(found.points.north)).all()
    assert results > 200


@pytest.mark.parametrize(("name", "count"), [("leica_gsi8_ertola.gsi", 687), ("180416-1.m5", 19)])
def test_real_readings_give_the_instruments_own_coordinates(run, reference_data, name, count):
    result = run("importfieldbook", INPUT=reference_data / "fieldbooks" / name)
    points, checked = result.by_id("POINTS"), 0
    for row in result.rows("OBSERVATIONS"):
        station, target = points[row["station"]], points.get(row["target"], {})
        if target.get("source") != "instrument" or row["target"].startswith("STAZ"):
            continue
        hz, v = (
            row[k] * (GON if row["unit"] == "gon" else DEGREE) for k in ("direction", "zenith")
        )
        reach = row["slope_dist"] * math.sin(v)
        rise = row["slope_dist"] * math.cos(v) + row["hi"] - row["ht"]
        computed = reach * math.sin(hz), reach * math.cos(hz), rise
        stored = [target[k] - station[k] for k in ("east", "north", "height")]
        assert stored == pytest.approx(computed, abs=0.003)
        checked += 1
    assert checked == count


@pytest.mark.parametrize(
    ("name", "stations", "rows"),
    [
        ("network.GSI", 22, 1400),
        ("Trav_19leg.rw5", 19, 424),
        ("20151125.sdr", 1, 14),
        ("focus6.sdr", 1, 18),
        ("nikon_v200.raw", 1, 82),
    ],
)
def test_real_files_are_understood(run, reference_data, name, stations, rows):
    result = run("importfieldbook", INPUT=reference_data / "fieldbooks" / name)
    observations = result.rows("OBSERVATIONS")
    assert (len({row["station"] for row in observations}), len(observations)) == (stations, rows)
    assert result["NOT_UNDERSTOOD"] == 0
