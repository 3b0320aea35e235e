"""Error-free field books from true positions, written as north + i·east, for the point tools."""

import cmath
import math

GON = 200 / math.pi


def bearing(start, end):
    return cmath.phase(end - start) * GON % 400


def table(rows):
    """CSV text from dicts."""
    names = list(dict.fromkeys(name for row in rows for name in row))
    lines = [names, *([row.get(name, "") for name in names] for row in rows)]
    return "\n".join(",".join(map(str, line)) for line in lines) + "\n"


def listed(truth, names, **further):
    """Rows of a points table. `further` gives more columns by id."""
    return [
        {"id": n, "east": truth[n].imag, "north": truth[n].real, **further.get(n, {})}
        for n in names
    ]


def round_of(truth, station, targets, zero=0.0, distances=()):
    rows = []
    for target in targets:
        direction = (bearing(truth[station], truth[target]) - zero) % 400
        rows.append({"station": station, "target": target, "direction": direction})
        if distances is True or target in distances:
            rows[-1]["distance"] = abs(truth[target] - truth[station])
    return rows


def azimuth(truth, station, target, error=0.0):
    value = (bearing(truth[station], truth[target]) + error) % 400
    return {"station": station, "target": target, "azimuth": value}


def angle(truth, station, backsight, target):
    turn = bearing(truth[station], truth[target]) - bearing(truth[station], truth[backsight])
    return {"station": station, "backsight": backsight, "target": target, "angle": turn % 400}


def distance(truth, station, target, error=0.0, **further):
    length = abs(truth[target] - truth[station]) + error
    return {"station": station, "target": target, "distance": length, **further}


def place(row):
    return complex(row["north"], row["east"])


def runner(run, write, name):
    def compute(points, observations, **parameters):
        return run(
            name,
            POINTS=write("points.csv", table(points)),
            OBSERVATIONS=write("observations.csv", table(observations)),
            **parameters,
        )

    return compute
