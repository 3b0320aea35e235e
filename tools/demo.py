"""Adjusts the Mannheim example into one GeoPackage and a report: demo.py OUT_DIR"""

import sys
import tempfile
from pathlib import Path

from checkout import ROOT

import trigpoint

MANNHEIM = ROOT / "examples" / "mannheim"
LAYERS = {
    "OUTPUT": "points",
    "ELLIPSES": "ellipses",
    "RESIDUALS": "residuals",
    "RELATIVE": "relative_ellipses",
}
SD_ANGLE = 30  # arc seconds


def adjust(package: Path, report: Path) -> dict:
    trigpoint.start()
    import processing

    quoted = package.as_posix().replace("'", "\\'")
    parameters = {
        "POINTS": str(MANNHEIM / "points.csv"),
        "OBSERVATIONS": str(MANNHEIM / "observations.csv"),
        "SD_ANGLE": SD_ANGLE,
        "REPORT": str(report),
        **{name: f"ogr:dbname='{quoted}' table=\"{t}\" (geom)" for name, t in LAYERS.items()},
    }
    return processing.run("trigpoint:adjustnetwork", parameters)


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    package, report = folder / "mannheim.gpkg", folder / "mannheim.html"
    # Made aside and moved in, so that nothing of an earlier run stays in the GeoPackage.
    with tempfile.TemporaryDirectory(dir=folder) as aside:
        result = adjust(Path(aside, package.name), Path(aside, report.name))
        for path in (package, report):
            Path(aside, path.name).replace(path)
    print(
        f"Mannheim (Nell, 1895): an angle has a standard deviation of "
        f"{result['SIGMA0'] * SD_ANGLE:.2f} seconds, with {result['DOF']} degrees of freedom."
    )
    print(f"GeoPackage: {package}")
    print(f"Layers:     {', '.join(LAYERS.values())}")
    print(f"Report:     {report}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
