"""A field book of a million lines: time and memory of the import, per format, and of its rounds.

Each case runs in a process of its own. Usage: bench_fieldbook.py [FORMAT ...]
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

from measure import peak_megabytes, run, seconds

SIZES = (250_000, 1_000_000)
HEADS = {
    "gsi": "",
    "sdr": "00NMSDR33 V04-04.02     05-Nov-20 08:00 213111\n",
    "rw5": "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\n",
    "m5": "",
    "nikon": "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Angle Units: Gons\n",
}
STATIONS = {
    "gsi": "*410001+0000000000000021 42....+{s:0>16} 43....+0000000000001500\n",
    "sdr": "02TP{s:>16}" + " " * 48 + "1.500\n",
    "rw5": "OC,OP{s}\n",
    "m5": "For M5|Adr 00001|PI1               S{s:>12}|ih 1.500 m|   |   | \n",
    "nikon": "ST,{s},,,,1.500,0.0000,0.0000\n",
}
SHOTS = {
    "gsi": "*110001+{t:0>16} 21.322+{hz5:016.0f} 22.322+{v5:016.0f} 31..00+{mm:016.0f} "
    "87..10+0000000000001300\n",
    "sdr": "09F1{s:>16}{t:>16}{d:<16.3f}{v:<16.4f}{hz:<16.4f}\n",
    "rw5": "SS,OP{s},FP{t},AR{hz:.4f},ZE{v:.4f},SD{d:.3f},--mark\n",
    "m5": "For M5|Adr 00001|PI1 {t:>27}|SD {d:14.3f} m   |Hz {hz:14.4f} gon |V1 {v:14.4f} gon | \n",
    "nikon": "SS,{t},1.300,{d:.3f},{hz:.4f},{v:.4f},10:00:00,mark\n",
}


def lines(kind: str) -> Iterator[str]:
    """Stations with ten targets, in three rounds of two faces."""
    yield HEADS[kind]
    for station in count(1):
        yield STATIONS[kind].format(s=station)
        for i in range(60):
            k, face = i % 10 + 1, i // 10 % 2
            hz, d = (37.1 * k + 200 * face + i * 7 % 5 / 1e4) % 400, 30.5 * k
            v = abs(400 * face - 98 - k / 3)
            yield SHOTS[kind].format(
                s=station, t=station + k, hz=hz, v=v, d=d, hz5=hz * 1e5, v5=v * 1e5, mm=d * 1e3
            )


def measure(kind: str, size: int, path: Path) -> None:
    def load() -> None:
        results.update(run("trigpoint:importfieldbook", {"INPUT": str(path), **outputs}))

    results: dict = {}
    outputs = dict.fromkeys(["POINTS", "OBSERVATIONS"], "TEMPORARY_OUTPUT")
    path.write_text("".join(islice(lines(kind), 100)))
    load()
    with open(path, "w") as file:
        file.writelines(islice(lines(kind), size))
    before = peak_megabytes()
    took, grown = seconds(load), peak_megabytes() - before
    if results["NOT_UNDERSTOOD"] or results["OBSERVATIONS"].featureCount() < 0.98 * size:
        sys.exit(f"{kind}: records were lost")
    print(
        f"importfieldbook {kind:5} {size:>9,} lines: {took:5.1f} s, {grown:5.0f} MB "
        f"({took / size * 1e6:.1f} µs and {grown * 2**20 / size:.0f} bytes a line)"
    )
    if kind == "gsi":
        parameters = {"OBSERVATIONS": results["OBSERVATIONS"], "OUTPUT": "TEMPORARY_OUTPUT"}
        took = seconds(lambda: run("trigpoint:reducesets", parameters))
        print(f"reducesets            {size:>9,} rows:  {took:5.1f} s")


if __name__ == "__main__":
    if len(sys.argv) == 3 and sys.argv[2].isdigit():
        with tempfile.TemporaryDirectory() as folder:
            measure(sys.argv[1], int(sys.argv[2]), Path(folder) / "book.dat")
    else:
        for kind in sys.argv[1:] or HEADS:
            for size in SIZES:
                subprocess.run([sys.executable, __file__, kind, str(size)], check=True)
