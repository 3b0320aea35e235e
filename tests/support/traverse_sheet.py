"""Traverses on the computation form, in gon and plain arithmetic. It uses nothing of Trigpoint."""

from math import atan2, cos, hypot, pi, sin

RHO = 200 / pi


def bearing(a, b):
    return atan2(b[0] - a[0], b[1] - a[1]) * RHO % 400


def distance(a, b):
    return hypot(b[0] - a[0], b[1] - a[1])


def angle(back, station, ahead):
    return (bearing(station, ahead) - bearing(station, back)) % 400


def small(gon):
    return (gon + 200) % 400 - 200


def bearings(incoming, angles):
    """The bearing that leaves each station."""
    result = []
    for beta in angles:
        incoming = (incoming + beta - 200) % 400
        result.append(incoming)
    return result


def differences(directions, sides):
    return [(s * sin(t / RHO), s * cos(t / RHO)) for t, s in zip(directions, sides)]


def run_out(start, steps):
    places = [start]
    for east, north in steps:
        places.append((places[-1][0] + east, places[-1][1] + north))
    return places


def distribute(start, end, steps, method):
    """The stations, and the misclosure in east and north."""
    reached = run_out(start, steps)[-1]
    miss, columns = (reached[0] - end[0], reached[1] - end[1]), []
    for axis in (0, 1):
        weights = [[hypot(*d), hypot(*d) + abs(d[axis]), abs(d[axis])][method] for d in steps]
        columns.append([d[axis] - miss[axis] * w / sum(weights) for d, w in zip(steps, weights)])
    return run_out(start, zip(*columns)), miss


def connected(back, start, end, ahead, angles, sides, method):
    """Also the angular misclosure."""
    miss = small(bearings(bearing(back, start), angles)[-1] - bearing(end, ahead))
    shared = bearings(bearing(back, start), [beta - miss / len(angles) for beta in angles])
    return *distribute(start, end, differences(shared, sides), method), miss


def ring(start, first_bearing, angles, sides, method):
    """`angles` begin at the second station and end at the start. They sum to 200·(n ± 2)."""
    miss = small(sum(angles) - 200 * len(angles))
    shared = bearings(first_bearing, [beta - miss / len(angles) for beta in angles])
    return *distribute(start, start, differences([first_bearing, *shared], sides), method), miss


def open_steps(back, start, angles, sides):
    return differences(bearings(bearing(back, start), angles), sides)


def unoriented(start, end, angles, sides, method):
    trial = run_out((0, 0), differences([0, *bearings(0, angles)], sides))[-1]
    first = bearing(start, end) - bearing((0, 0), trial)
    return distribute(start, end, differences([first, *bearings(first, angles)], sides), method)
