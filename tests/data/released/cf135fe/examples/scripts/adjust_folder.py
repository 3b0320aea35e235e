"""Adjusts every field book in a folder, each on its own.

Each book gets a folder of results, and summary.csv has a row for each. A book that cannot be
computed does not stop the others. The exit status is 1 if any book failed or needs checking.
"""

from __future__ import annotations

import argparse
import csv
import importlib
import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeedback

try:
    import trigpoint
except ImportError:  # not installed with pip, so take the plugin that this script came with
    _plugin = Path(__file__).resolve().parents[2]
    sys.path.append(str(_plugin.parent))
    trigpoint = importlib.import_module(_plugin.name)

COUNTS = ["not_understood", "rejected", "undetermined"]
SUMMARY = ["file", "status", "sigma0", "dof", *COUNTS, "message"]


class Warnings(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.texts: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.texts.append(text)


def adjust(book: Path, folder: Path, options: argparse.Namespace) -> dict[str, Any]:
    import processing  # can be imported once trigpoint.start() has run

    warnings = Warnings()

    def run(tool: str, report: str, **parameters: Any) -> dict[str, Any]:
        parameters.update(CRS=options.crs, REPORT=str(folder / report))
        return processing.run(f"trigpoint:{tool}", parameters, feedback=warnings)

    folder.mkdir()
    imported = run("importfieldbook", "import.html", INPUT=str(book))
    means = run("reducesets", "rounds.html", OBSERVATIONS=imported["OBSERVATIONS"])
    adjusted = run(
        "adjustnetwork",
        "adjustment.html",
        POINTS=options.control or imported["POINTS"],
        OBSERVATIONS=means["OUTPUT"],
        OUTPUT=str(folder / "points.gpkg"),
        ELLIPSES=str(folder / "ellipses.gpkg"),
        RESIDUALS=str(folder / "residuals.gpkg"),
    )
    counts = imported["NOT_UNDERSTOOD"], means["REJECTED"], adjusted["UNDETERMINED"]
    checked = adjusted["DOF"] > 0 and adjusted["PASSED"]
    return {
        "status": "ok" if checked and not any(counts) and not warnings.texts else "check",
        "sigma0": f"{adjusted['SIGMA0']:.3f}" if adjusted["DOF"] else "",
        "dof": adjusted["DOF"],
        **dict(zip(COUNTS, counts)),
        "message": " ".join(warnings.texts),
    }


def as_text(value: Any) -> str:
    """A spreadsheet must not take a file's name for a formula."""
    return f"'{value}" if str(value).startswith(("=", "+", "-", "@")) else str(value)


def arguments() -> tuple[argparse.Namespace, list[Path]]:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", type=Path, help="the folder of field books")
    parser.add_argument("results", type=Path, help="a new or empty folder for the results")
    parser.add_argument("--control", help="control points (default: each book's own points)")
    parser.add_argument("--crs", help="such as EPSG:25832 (default: local, in metres)")
    parser.add_argument("--pattern", default="*", help="such as '*.gsi' (default: every file)")
    options = parser.parse_args()
    control = Path(options.control).resolve() if options.control else None
    if control and not control.is_file():
        parser.error(f"{options.control} is not a file")
    books = [
        path
        for path in sorted(options.books.glob(options.pattern))
        if path.is_file() and not path.name.startswith(".") and path.resolve() != control
    ]
    if not books:
        parser.error(f"{options.books} holds no file that matches {options.pattern}")
    try:
        options.results.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        parser.error(f"{options.results} cannot be made: {error.strerror}")
    if any(options.results.iterdir()):  # old results would pass for those of a book that fails
        parser.error(f"{options.results} is not empty: choose a new folder for the results")
    return options, books


def main() -> int:
    options, books = arguments()
    trigpoint.start()
    all_ok = True
    with open(options.results / "summary.csv", "w", newline="", encoding="utf-8-sig") as file:
        summary = csv.DictWriter(file, SUMMARY)
        summary.writeheader()
        for book in books:
            try:
                row = adjust(book, options.results / book.name, options)
            except Exception as error:  # whatever is wrong with this book, the next may be sound
                row = {"status": "failed", "message": str(error).strip()}
            summary.writerow({k: as_text(v) for k, v in {"file": book.name, **row}.items()})
            print(f"{row['status']:6}  {book.name}  {row['message']}".rstrip(), flush=True)
            all_ok &= row["status"] == "ok"
    return 0 if all_ok else 1


if __name__ == "__main__":
    sys.exit(main())
