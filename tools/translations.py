"""Collects the texts for users into i18n/*.ts, keeping their translations, and compiles those."""

import ast
import html
import shutil
import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path

from package import LAYERS, ROOT


def source_texts() -> dict[str, str]:
    """Each literal in `tr` or `later`, with the first file that holds it."""
    texts: dict[str, str] = {}
    for path in sorted(
        [ROOT / "api.py", *(p for part in LAYERS for p in (ROOT / part).rglob("*.py"))]
    ):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "later")
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.args[0], ast.Constant):
                texts.setdefault(call.args[0].value, path.relative_to(ROOT).as_posix())
    return texts


def read_catalogue(path: Path) -> dict[str, str]:
    messages = ET.parse(path).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write_catalogue(path: Path, translations: dict[str, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>',
        f'<TS version="2.1" language="{path.stem.rpartition("_")[2]}" sourcelanguage="en">',
        "<context>\n<name>Trigpoint</name>",
    ]
    for text, file in source_texts().items():
        translation = html.escape(translations.get(text, ""), quote=False)
        state = "" if translation else ' type="unfinished"'
        lines.append(
            f'<message><location filename="../{file}"/>\n'
            f"  <source>{html.escape(text, quote=False)}</source>\n"
            f"  <translation{state}>{translation}</translation></message>"
        )
    path.write_text("\n".join([*lines, "</context>\n</TS>\n"]), encoding="utf-8")


if __name__ == "__main__":
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin:/usr/lib/qt6/bin") or "lrelease"
    for catalogue in sorted((ROOT / "i18n").glob("*.ts")):
        write_catalogue(catalogue, read_catalogue(catalogue))
        subprocess.run([lrelease, catalogue], check=True)
