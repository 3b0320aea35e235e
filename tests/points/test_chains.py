"""Origins, doubts and codes on their way from one tool to the next."""

import numpy as np
import pytest

from trigpoint import api
from trigpoint.geodesy.network.building import build_network
from trigpoint.geodesy.plane import Plane
from trigpoint.geodesy.points.parts import Part
from trigpoint.geodesy.progress import Progress
from trigpoint.geodesy.settings import Settings
from trigpoint.geodesy.survey import Observations, Points

SQUARE = "id,east,north\nA,0,0\nB,0,100\nC,100,0\nD,100,100\n"


def gsi():
    """From A in two faces. The distance to D, in lines 6 and 7, is 5 cm long."""
    lines = ["*410001+0000000000000002 42....+000000000000000A 43....+0000000000001500 "]
    for name, gon, length in (("B", 0, 1000000), ("C", 100, 1000000), ("D", 50, 1414714)):
        for turn, zenith in ((0, 100), (200, 300)):
            lines.append(
                f"*11000{len(lines) + 1}+{name:0>16} 21.322+{(gon + turn) * 100000:016} "
                f"22.322+{zenith * 100000:016} 31..06+{length:016} 87..10+0000000000001500 "
            )
    return "\n".join(lines)


@pytest.mark.parametrize("ending", ["csv", "gpkg", "xlsx", "dbf"])
def test_the_lines_of_a_file_are_named_after_the_means(run, write, tmp_path, ending):
    book, means = tmp_path / f"book.{ending}", tmp_path / f"means.{ending}"
    book = run("importfieldbook", INPUT=write("day.gsi", gsi()), OBSERVATIONS=book)["OBSERVATIONS"]
    means = run("reducesets", OBSERVATIONS=book, OUTPUT=means)["OUTPUT"]
    result = run("adjustnetwork", POINTS=write("points.csv", SQUARE), OBSERVATIONS=means)
    assert "day.gsi, lines 6 and 7" in result.warnings


def test_a_mean_keeps_the_rows_and_the_code_of_its_pointings(write):
    rows = "A,B,0,,\nA,C,100,1,\nA,C,100,2,\nA,C,300,1,PIN\nA,B,200,,\n"
    means = api.reduce_sets(write("book.csv", "station,target,direction,ht,code\n" + rows))
    # The direction that was read with the other target height goes into the first mean too.
    origins = ["book.csv (rows 2 6)", "book.csv (rows 3-5)", "book.csv (rows 4)"]
    assert means.observations["origin"].tolist() == origins
    assert means.observations["code"].tolist() == ["", "PIN", ""]


@pytest.mark.parametrize(
    ("indices", "words"),
    [
        ([0], "book.csv, row 2"),
        ([1, 0, 0, -1], "book.csv, rows 2 and 3"),
        ([0, 1, 2, 3], "book.csv, rows 2 to 4 and 9"),
        ([4, 5], "a (1).gsi, lines 6 to 8; b.gsi, line 1"),
        ([], "book.csv"),
    ],
)
def test_rows_in_words(indices, words):
    origin = [""] * 4 + ["a (1).gsi (lines 6-7)", "a (1).gsi (lines 8) + b.gsi (lines 1)"]
    book = Observations.of(
        ["A"] * 6, ["B"] * 6, "book.csv", row=[2, 3, 4, 9, 10, 11], origin=origin
    )
    assert book.where(np.array(indices)) == words


@pytest.mark.parametrize("text", ["archive", "day.gsi (lines 6 1"])
def test_other_text_in_the_column_origin_is_no_origin(text):
    book = {"station": ["A"], "target": ["B"], "distance": [5], "origin": [text]}
    assert api.reduce_sets(book).observations["origin"].tolist() == ["observations (rows 1)"]


def test_a_part_names_the_rows_of_the_whole():
    book = Observations.of(["A"] * 3, list("BCD"), "book.csv", row=[5, 6, 9], distance=10)
    points = Points.of(["A"], east=0, north=0)
    part = Part.of(build_network(points, book, Plane(), Settings(), Progress()), np.array([2]))
    assert part.network.book.where(part.network.measurements.entry) == "book.csv, row 9"


def control(suspect, column="suspect", word="1"):
    rows = ["A,0,0,5", "B,0,100,", "C,100,0,5", "D,100,100,", "H,,,7"]
    marked = (f"{row},{word if row[0] in suspect else ''}\n" for row in rows)
    return f"id,east,north,height,{column}\n" + "".join(marked)


# p from A on B; q from C on D; r from q; the free station S on A and C, with its height from H.
DETAILS = """station,target,direction,distance,dh
A,B,0,,
A,p,100,20,1
C,D,0,,
C,q,100,20,
q,C,0,,
q,r,100,20,
S,A,300,50,
S,C,100,50,
S,H,,,1
S,t,0,10,1
"""


@pytest.mark.parametrize(
    ("given", "heirs"), [("", ""), ("A", "pSt"), ("B", "p"), ("D", "qr"), ("H", "St")]
)
def test_only_what_rests_on_a_suspect_point_is_suspect(write, given, heirs):
    result = api.polar_points(write("p.csv", control(given)), write("o.csv", DETAILS))
    found = result.points
    assert set(found["id"][found["suspect"]]) == set(heirs)
    assert set(found["id"][found["status"] == "suspect"]) == set(heirs)
    assert result.suspect == len(heirs)
    assert sum(f"as suspect ({given})" in text for text in result.warnings) == bool(heirs)


@pytest.mark.parametrize(
    ("column", "word", "count"),
    [
        ("status", "suspect", 1),
        ("check", "Suspect", 1),
        ("suspect", "true", 1),
        ("suspect", "0", 0),
        ("status", "lost", 0),
    ],
)
def test_the_ways_to_call_a_point_suspect(write, column, word, count):
    points = write("p.csv", control("B", column, word))
    assert api.polar_points(points, write("o.csv", DETAILS)).suspect == count


def test_a_failed_traverse_makes_its_details_suspect(run, write):
    points = write("p.csv", "id,east,north\nR,500,1000\nA,1000,1000\nB,1300,1000\nS,1800,1000\n")
    rows = "A,R,1,200,100\n1,A,2,200,101\n2,1,B,200,100\nB,2,S,200,\n"
    book = write("o.csv", "station,backsight,target,angle,distance\n" + rows)
    stations = run("traverse", POINTS=points, OBSERVATIONS=book)["OUTPUT"]
    details = write("d.csv", "station,target,direction,distance\n1,A,0,\n1,p,300,20\n")
    result = run("polarpoints", POINTS=stations, OBSERVATIONS=details)
    assert result["SUSPECT"] == 1
    assert result.by_id()["p"]["reason"] == "it is computed from a suspect point"


def test_offsets_inherit_line_upon_line_and_keep_their_codes(run, write):
    rows = "A,B,1,50,0,PIN\n1,C,2,10,2,WALL\nC,D,3,10,2,\nA,B,D,,,\n"
    book = write("o.csv", "start,end,point,abscissa,offset,code\n" + rows)
    result = run("orthogonalsurvey", POINTS=write("p.csv", control("B")), OBSERVATIONS=book)
    found = result.by_id()
    assert {name for name, row in found.items() if row["suspect"]} == {"B", "1", "2"}
    assert [found[name]["code"] for name in "123"] == ["PIN", "WALL", ""]
    assert [row["suspect"] for row in result.rows("OFFSETS")] == [1, 1, 0, 1]
    assert result["SUSPECT"] == 3
    assert "(B): 1, 2" in result.warnings and "Do not set out" in result.warnings


def test_an_area_from_a_suspect_corner_is_suspect(run, write):
    parcels = write("parcels.csv", "parcel,points\n1,A B C\n2,B D C\n")
    result = run("parcelareas", INPUT=parcels, POINTS=write("p.csv", control("D")))
    assert [(row["area"], row["suspect"]) for row in result.rows()] == [(5000, 0), (5000, 1)]
    assert [row["id"] for row in result.rows("CORNERS") if row["suspect"]] == ["D"]
    assert sum(row["suspect"] for row in result.rows("SIDES")) == 2
    assert result["SUSPECT"] == 1 and "(D): 2" in result.warnings


def test_a_transformation_marks_identical_points_that_came_as_suspect(write):
    old = write("old.csv", "id,east,north,code\nA,0,0,PIN\nB,0,100,\nC,100,0,\nD,100,100,\n")
    fit = api.fit_transformation(old, write("new.csv", control("B")), model=2)
    table = fit.residuals
    assert table["id"][table["suspect"]].tolist() == ["B"] and fit.suspects == 1
    assert (table["status"][1], table["code"][0]) == ("suspect", "PIN")
    assert any("given as suspect" in text for text in fit.warnings)


def test_a_stereo_point_inherits_from_a_camera_station(run, write):
    plates = write("plates.csv", "id,x_left,x_right,code\n1,10,-10,ROCK\n")
    points = write("p.csv", control("A"))
    result = run(
        "stereopair", OBSERVATIONS=plates, POINTS=points, LEFT="A", RIGHT="C", FOCAL_LENGTH=100
    )
    assert (result["SUSPECT"], result.rows()[0]["code"]) == (1, "ROCK")


def test_a_lost_mark_inherits_from_its_neighbours(run, write):
    book = "station,target,distance,code\nB,A,100,STONE\nC,A,100,\nD,A,141.421,\n"
    books = {f"{age}_OBSERVATIONS": write(f"{age}.csv", book) for age in ("OLD", "NEW")}
    result = run("reestablish", POINTS=write("p.csv", control("B")), LOST="A", **books)
    (mark,) = result.rows()
    assert (mark["status"], mark["suspect"], mark["code"]) == ("suspect", 1, "STONE")
    assert result["SUSPECT"] == 1 and "(B): A" in result.warnings


def test_codes_reach_the_comparison_of_epochs_and_the_centred_sights(run, write):
    rows = "A,D,141.421,BOLT\nB,D,100,\nC,D,100,\nA,B,100,\nA,C,100,\nB,C,141.421,\n"
    book = write("o.csv", "station,target,distance,code\n" + rows)
    books = {"OLD_OBSERVATIONS": book, "NEW_OBSERVATIONS": book}
    assert (
        run("compareepochs", POINTS=write("p.csv", SQUARE), **books).by_id()["D"]["code"] == "BOLT"
    )
    book = write("e.csv", "station,target,direction,distance,code\nE,A,0,1,\nE,B,100,50,BOLT\n")
    centred = run("reducetocentre", OBSERVATIONS=book, CENTRES="E=A").rows()[1]
    assert (centred["code"], centred["origin"]) == ("BOLT", "e.csv (rows 3)")


def test_a_result_with_its_control_feeds_the_next_tools(run, write):
    points = write("p.csv", "id,east,north,height,code\nA,1000,1000,,PIN\nB,1100,1000,,\nH,,,7,\n")
    rows = "S,A,0,60\nS,B,100,80\nS,p,181.9331,10\n"
    book = write("o.csv", "station,target,direction,distance\n" + rows)
    parcels = write("parcels.csv", "parcel,points\n1,A B S\n")
    alone = run("resection", POINTS=points, OBSERVATIONS=book)["OUTPUT"]
    with pytest.raises(Exception, match="KEEP_KNOWN"):
        run("polarpoints", POINTS=alone, OBSERVATIONS=book)
    assert "KEEP_KNOWN" in run("parcelareas", INPUT=parcels, POINTS=alone).warnings

    stations = run("resection", POINTS=points, OBSERVATIONS=book, KEEP_KNOWN=True)
    assert stations["DETERMINED"] == 1
    details = run("polarpoints", POINTS=stations["OUTPUT"], OBSERVATIONS=book, KEEP_KNOWN=True)
    found = details.by_id()
    assert list(found) == ["p", "S", "A", "B", "H"] and not details.warnings
    assert (found["A"]["status"], found["A"]["code"], found["H"]["height"]) == ("fixed", "PIN", 7)
    # The circle's zero points from S to A, at the bearing −atan(36/48).
    bearing = np.pi * 181.9331 / 200 - np.arctan2(36, 48)
    assert found["p"]["east"] == pytest.approx(1036 + 10 * np.sin(bearing), abs=1e-4)
    assert found["p"]["north"] == pytest.approx(952 + 10 * np.cos(bearing), abs=1e-4)
    (parcel,) = run("parcelareas", INPUT=parcels, POINTS=details["OUTPUT"]).rows()
    assert parcel["area"] == pytest.approx(2400)
