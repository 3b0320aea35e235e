"""Records all that models and scripts can hold, and writes the reference from it."""

import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from checkout import ROOT
from samples import run, samples

import trigpoint

RECORD = ROOT / "tests" / "data" / "interface.json"
REFERENCE = ROOT / "docs" / "reference.md"


def algorithms() -> list[Any]:
    trigpoint.start()
    from qgis.core import QgsApplication

    found = QgsApplication.processingRegistry().providerById("trigpoint").algorithms()
    return sorted(found, key=lambda algorithm: algorithm.name())


def describe(folder: Path) -> dict[str, Any]:
    """The fields are those of a sample run."""
    inputs, described = samples(folder), {}
    for algorithm in algorithms():
        made = {d.name(): "TEMPORARY_OUTPUT" for d in algorithm.destinationParameterDefinitions()}
        results = run(algorithm.name(), {**inputs[algorithm.name()], **made})
        described[algorithm.name()] = {
            "parameters": {d.name(): _parameter(d) for d in algorithm.parameterDefinitions()},
            "outputs": {d.name(): d.type() for d in algorithm.outputDefinitions()},
            "fields": {
                name: {field.name(): _kind(field) for field in result.fields()}
                for name, result in sorted(results.items())
                if hasattr(result, "fields")
            },
        }
    return described


def breaks(old: Any, new: Any, path: str = "") -> Iterator[str]:
    """What a script that was written against `old` would trip over."""
    if isinstance(old, dict):
        for key, value in old.items():
            if key in new:
                yield from breaks(value, new[key], f"{path}/{key}")
            else:
                yield f"{path}/{key} is gone"
        if path.endswith("/parameters"):
            yield from (f"{path}/{k} is required" for k in new.keys() - old if new[k]["required"])
    elif path.endswith("/required"):
        if new and not old:
            yield f"{path} became true"
    elif old != (new[: len(old)] if isinstance(old, list) else new):
        yield f"{path} was {old}, and is {new}"


def reference(described: dict[str, Any]) -> str:
    lines = [
        "# Reference\n",
        "Written by `make generate` from the algorithms. Parameters in bold are required, and",
        "those in italics are under Advanced. Fields are those of a sample run: a tool that passes",
        "a layer or a table of observations on keeps the columns that it was given.",
    ]
    for group in dict.fromkeys(sorted(algorithm.group() for algorithm in algorithms())):
        lines.append(f"\n## {group}")
        for algorithm in (a for a in algorithms() if a.group() == group):
            lines += _section(algorithm, described[algorithm.name()])
    return "\n".join(lines) + "\n"


def _parameter(definition: Any) -> dict[str, Any]:
    default = definition.defaultValue()
    default = default if isinstance(default, (str, int, float)) else None
    optional = bool(definition.flags() & definition.Flag.FlagOptional)
    entry = {"type": definition.type(), "required": not optional and default is None}
    if default is not None:
        entry["default"] = default
    if definition.type() == "enum":
        entry["options"] = definition.options()
    return entry


def _kind(field: Any) -> str:
    return "number" if field.isNumeric() else "text"


def _section(algorithm: Any, described: dict[str, Any]) -> list[str]:
    lines = [
        f"\n### {algorithm.displayName()}: `trigpoint:{algorithm.name()}`\n",
        algorithm.HELP.partition("\n")[0],
        "\n| Parameter | Meaning | Default |\n|---|---|---|",
    ]
    for definition in algorithm.parameterDefinitions():
        if not definition.isDestination():
            entry, meaning = described["parameters"][definition.name()], definition.description()
            options = "; ".join(f"{i} {text}" for i, text in enumerate(entry.get("options", [])))
            advanced = definition.flags() & definition.Flag.FlagAdvanced
            mark = "**" if entry["required"] else "*" if advanced else ""
            meaning += f": {options}" if options else ""
            default = entry.get("default", "")
            lines.append(f"| {mark}`{definition.name()}`{mark} | {meaning} | {default} |")
    lines.append("\n| Result | Meaning | Fields |\n|---|---|---|")
    for output in algorithm.outputDefinitions():
        fields = " ".join(f"`{name}`" for name in described["fields"].get(output.name(), ()))
        lines.append(f"| `{output.name()}` | {output.description()} | {fields} |")
    return lines


def _compact(described: dict[str, Any]) -> str:
    """One line for each parameter, so that a change shows as a short diff."""

    def block(value: Any, depth: int) -> str:
        if depth == 3 or not isinstance(value, dict) or not value:
            return json.dumps(value, ensure_ascii=False)
        rows = (
            f'{" " * (depth + 1)}"{key}": {block(item, depth + 1)}' for key, item in value.items()
        )
        return "{\n" + ",\n".join(rows) + "\n" + " " * depth + "}"

    return block(described, 0) + "\n"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        current = describe(Path(temporary))
    recorded = json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.exists() else {}
    if broken := list(breaks(recorded, current)):
        sys.exit("\n".join(["This would break users' models and scripts:", *broken]))
    RECORD.write_text(_compact(current), encoding="utf-8")
    REFERENCE.write_text(reference(current), encoding="utf-8")
