"""One small run for every algorithm, for the reference and for tests that go through them all."""

import csv
import re
from pathlib import Path
from typing import Any

from checkout import ROOT

import trigpoint

EXAMPLES = ROOT / "examples"
ID_COLUMNS = {"id", "station", "target", "backsight", "start", "end", "point", "parcel"}
ROUNDS = """station,target,direction,zenith,slope_dist,hi,ht
A,B,0.0004,99.1002,100.012,1.5,1.3
A,C,50.0011,101.2007,141.449,1.5,1.3
A,C,250.0003,298.7999,141.447,1.5,1.3
A,B,199.9998,300.9005,100.010,1.5,1.3
"""
ECCENTRIC = """station,target,direction,distance,e_station,r_centre
A,B,0,812.40,2.15,77.2
A,C,61.2210,655.13,,
"""
PLATES = "id,x_left,x_right,z_left,z_right\n1,20.5,8.92,3.1,3.1\n2,-4.0,-20.2,6.4,6.4\n"


def run(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    trigpoint.start()
    import processing

    return processing.run(f"trigpoint:{name}", parameters)


def samples(folder: Path, prefix: str = "") -> dict[str, dict[str, Any]]:
    """The input parameters by algorithm id. `prefix` goes before the ids in every table."""

    def table(name: str, text: str = "") -> str:
        text = text or (EXAMPLES / f"{name}.csv").read_text(encoding="utf-8")
        header, *rows = csv.reader(text.splitlines())
        path = folder / (re.sub(r"\W", "_", name) + ".csv")
        with path.open("w", newline="", encoding="utf-8") as file:
            named = [
                [
                    prefix + cell if cell and key in ID_COLUMNS else cell
                    for key, cell in zip(header, row)
                ]
                for row in rows
            ]
            csv.writer(file).writerows([header, *named])
        return str(path)

    def both(example: str, book: str = "observations") -> dict[str, Any]:
        return {"POINTS": table(f"{example}/points"), "OBSERVATIONS": table(f"{example}/{book}")}

    def epochs(example: str, old: str, new: str) -> dict[str, Any]:
        names = {"POINTS": "points", "OLD_OBSERVATIONS": old, "NEW_OBSERVATIONS": new}
        return {key: table(f"{example}/{name}") for key, name in names.items()}

    identical = {
        "SOURCE": table("magdeburg/soldner"),
        "TARGET": table("magdeburg/gauss_krueger"),
        "CRS": "EPSG:31468",
    }
    fitted = run("fittransformation", {**identical, "TRANSFORMATION": str(folder / "fit.json")})
    transformation = {"TRANSFORMATION": fitted["TRANSFORMATION"]}
    gama = run("exportgama", {**both("dam", "old"), "OUTPUT": str(folder / "dam.gkf")})["OUTPUT"]
    parcels = str(EXAMPLES / "magdeburg" / "parcels.geojson")
    return {
        "adjustconditions": {**both("mannheim"), "SD_ANGLE": 30},
        "adjustnetwork": {**both("mannheim", "observations_as_printed"), "SD_ANGLE": 30},
        "aneroidprofile": {"OBSERVATIONS": table("aneroid/legs"), "HEIGHT_DIFFERENCE": 107.2},
        "applytransformation": {"INPUT": parcels, **transformation},
        "checkmeasurements": {"OBSERVATIONS": table("dam/old")},
        "compareepochs": epochs("dam", "old", "new"),
        "convertsoldner": {"INPUT": parcels, "SYSTEM": 23},
        "designnetwork": both("dam", "plan"),
        "distortionmap": transformation,
        "exportgama": both("dam", "old"),
        "exportgrid": transformation,
        "fittransformation": identical,
        "importfieldbook": {"INPUT": str(EXAMPLES / "modern" / "survey.gsi")},
        "importgama": {"INPUT": gama},
        "intersection": both("flucht"),
        "loadexample": {},
        "orthogonalsurvey": both("orthogonal", "offsets"),
        "parcelareas": {
            "INPUT": table("parcels/parcels"),
            "POINTS": str(EXAMPLES / "parcels" / "points.csv"),
            "RECORDED": "recorded",
        },
        "polarpoints": {
            "POINTS": table("base", "id,east,north,height\nA,0,0,100\nB,0,100,101.6\n"),
            "OBSERVATIONS": table("rounds", ROUNDS),
        },
        "reducesets": {"OBSERVATIONS": table("rounds", ROUNDS)},
        "reducetocentre": {"OBSERVATIONS": table("eccentric", ECCENTRIC)},
        "reestablish": {
            **epochs("eichheck", "old_observations", "new_observations"),
            "LOST": f"{prefix}Eichheck",
        },
        "resection": both("koednitz"),
        "sheetindex": {"EXTENT": "-900,1500,-500,1000"},
        "stereopair": {"OBSERVATIONS": table("plates", PLATES), "FOCAL_LENGTH": 193.02, "BASE": 30},
        "traverse": both("traverse"),
    }
