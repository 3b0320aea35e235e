"""Made-up inputs for what the examples do not reach. A record holds its own copy of them."""

from __future__ import annotations

import cmath
import json
import math
import random
from collections.abc import Iterable
from typing import Any

GON = math.pi / 200
RADIUS = 6_381_000
UTM_ORIGIN = complex(461_000, 5_481_000)
UTM_SCALE = 0.999601  # from the ground to the grid of EPSG:25832, at that origin
UTM_NORTH = -0.452  # the true azimuth of grid north there, in gon
CONTROL = "ABCD"
SITE = {
    "A": (0, 0, 100),
    "B": (620, 40, 112),
    "C": (580, 510, 131),
    "D": (-30, 470, 108),
    "1": (210, 180, 104.5),
    "2": (400, 290, 121),
    "3": (260, 380, 115),
    "4": (232, 151, 103.2),
}
# Each word is a setup: the station, then its targets.
NETWORK = "ABD12 BAC12 CBD23 1A23D 3D12C"
TRAVERSE = "AD1 1A24 21C C2B"
PLANE, SPATIAL = "direction distance", "direction zenith slope_dist hi ht"
SD = {"direction": 0.0007, "azimuth": 0.0007, "zenith": 0.0008, "dh": 0.0006}

Row = dict[str, Any]


def table(rows: Iterable[Row]) -> str:
    rows = list(rows)
    names = list(dict.fromkeys(name for row in rows for name in row))
    lines = [names, *([row.get(name, "") for name in names] for row in rows)]
    return "".join(
        ",".join(f"{cell:.4f}" if isinstance(cell, float) else str(cell) for cell in line) + "\n"
        for line in lines
    )


def points(roles: dict[str, str], origin: complex = 0, **more: float) -> str:
    """The site's points, a few millimetres off unless they are fixed."""
    rows, noise = [], random.Random(1)
    for name, role in roles.items():
        east, north, height = (v + noise.gauss(0, 0.004 * (role != "fixed")) for v in SITE[name])
        place = {"east": origin.real + east, "north": origin.imag + north, "height": height}
        rows.append({"id": name, **place, "role": role, **more})
    return table(rows)


def sights(
    setups: str, kinds: str, scale: float = 1, seed: int = 1, site: dict[str, Any] = SITE
) -> list[Row]:
    rows, noise = [], random.Random(seed)
    for number, (station, *targets) in enumerate(setups.split()):
        for target in targets:
            east, north, dh = (b - a for a, b in zip(site[station], site[target]))
            length, bearing = math.hypot(east, north) / scale, math.atan2(east, north) / GON
            rise = dh + 1.3 - 1.55
            true = {
                "direction": (bearing - 37.1 * number) % 400,
                "azimuth": bearing % 400,
                "distance": length,
                "slope_dist": math.hypot(length, rise),
                "zenith": (math.atan2(length, rise) + 0.87 * length / (2 * RADIUS)) / GON,
                "dh": dh,
                "d_east": east,
                "d_north": north,
                "d_height": dh,
            }
            row = {
                kind: value + noise.gauss(0, SD.get(kind, 0.002)) for kind, value in true.items()
            }
            row.update(hi=1.55, ht=1.3, length=length)
            rows.append(
                {"station": station, "target": target, **{k: row[k] for k in kinds.split()}}
            )
    return rows


def spoilt(rows: list[Row], index: int, kind: str, error: float) -> list[Row]:
    return [{**row, kind: row[kind] + error} if i == index else row for i, row in enumerate(rows)]


def in_degrees(rows: list[Row]) -> list[Row]:
    return [{**row, "direction": row["direction"] * 0.9} for row in rows]


def rounds() -> list[Row]:
    """Three rounds in two faces on a turned circle, with collimation and index errors."""
    rows = []
    for number in range(3):
        first, second = (sights("AB12", SPATIAL, seed=2 * number + face) for face in (0, 1))
        for row in first:
            direction = (row["direction"] + 66.6 * number + 0.002) % 400
            rows.append({**row, "direction": direction, "zenith": row["zenith"] + 0.003})
        for row in reversed(second):
            direction = (row["direction"] + 66.6 * number + 199.998) % 400
            rows.append({**row, "direction": direction, "zenith": 400.003 - row["zenith"]})
    return [{**row, "setup": 1 + index // 6} for index, row in enumerate(rows)]


def surveys() -> dict[str, str]:
    fixed = dict.fromkeys(CONTROL, "fixed")
    new = dict.fromkeys("123", "new")
    moved = {**SITE, "2": (400.021, 289.986, 120.98)}
    sd = {"sd_east": 0.004, "sd_north": 0.006, "sd_height": 0.005}
    plane, levelling = sights(NETWORK, PLANE), sights("AB1 BC2 C3 DA 12D 23 3D", "dh length")
    traverse, rays = (
        sights(TRAVERSE, PLANE),
        sights("AB12 BA12 CB12 DA12", "direction zenith hi ht"),
    )
    free_station, polar = sights("1ABCD 2ABC", SPATIAL), sights("AB124D BA2C", SPATIAL)
    azimuths = sights("A12 B12 C2 12", "azimuth distance", UTM_SCALE)
    books = {
        "plane": plane,
        "plane_degrees": in_degrees(plane),
        "plane_blunder": spoilt(plane, 6, "distance", 0.06),
        "plane_utm": sights(NETWORK, PLANE, UTM_SCALE),
        "plane_moved": sights(NETWORK, PLANE, seed=2, site=moved),
        "plane_loose_end": plane + sights("24", "distance"),
        "directions": sights("ABD1 BAC1 CBD1 DAC1 1ABCD", "direction"),
        "directions_utm": sights("ABCD BACD CABD DABC", "direction", UTM_SCALE),
        "distances": sights("1ABCD2 2ABCD3 3ABCD", "distance"),
        "azimuths_utm": azimuths,
        "azimuths_true": [{**row, "azimuth": row["azimuth"] + UTM_NORTH} for row in azimuths],
        "vectors": sights("A12 B12 C2 12", "d_east d_north d_height"),
        "spatial": sights(NETWORK, SPATIAL),
        "spatial_blunder": spoilt(sights(NETWORK, SPATIAL), 7, "zenith", 0.03),
        "spatial_utm": sights(NETWORK, SPATIAL, UTM_SCALE),
        "spatial_moved": sights(NETWORK, SPATIAL, seed=2, site=moved),
        "levelling": levelling,
        "levelling_blunder": spoilt(levelling, 3, "dh", 0.02),
        "levelling_moved": sights("AB1 BC2 C3 DA 12D 23 3D", "dh length", seed=2, site=moved),
        "levelling_both_ways": sights("A1 1A2 21B B2", "dh length"),
        "traverse": traverse,
        "traverse_degrees": in_degrees(traverse),
        "traverse_wrong_angle": spoilt(traverse, 3, "direction", 0.1),
        "traverse_wrong_side": spoilt(spoilt(traverse, 3, "distance", 0.5), 5, "distance", 0.5),
        "traverse_utm": sights(TRAVERSE, SPATIAL, UTM_SCALE),
        "traverse_closed": sights("AB13 1A2 213 32A", PLANE),
        "traverse_one_end": sights("AD1 1A2 21C", PLANE),
        "traverse_unoriented": sights("1A2 21C", PLANE),
        "traverse_dead": sights("AD1 1A2", PLANE),
        "traverse_meeting": sights("AD1 1A2 CB3 3C2", PLANE),
        "traverse_junction": sights("AD1 1A2 21C3 C2B 32D D3A", PLANE),
        "resection": sights("1ABCD 2ABC 3AB", "direction"),
        "free_station": free_station,
        "free_station_blunder": spoilt(free_station, 1, "slope_dist", 0.08),
        "free_station_utm": sights("1ABCD 2AC", SPATIAL, UTM_SCALE),
        "rays": rays,
        "rays_blunder": spoilt(rays, 4, "direction", 0.05),
        "rays_drift": spoilt(sights("AB12B BA12A", "direction"), 3, "direction", 0.004),
        "arcs": sights("A12 B12 C2", "distance"),
        "polar": polar,
        "polar_blunder": spoilt(polar + sights("CB2", SPATIAL), 2, "slope_dist", 0.08),
        "polar_drift": spoilt(sights("AB124B", PLANE), 4, "direction", 0.004),
        "polar_utm": sights("AB124D 1A3", SPATIAL, UTM_SCALE),
        "tapes": spoilt(sights("12 1A", "distance"), 1, "distance", 0.2),
        "mark_old": sights("1ABCD AB1", PLANE),
        "mark_new": sights("1ABCD AB1", PLANE, seed=2, site={**SITE, "1": (210.12, 179.93, 104.5)}),
        "rounds": rounds(),
        "rounds_blunder": spoilt(spoilt(rounds(), 7, "direction", 0.05), 2, "slope_dist", 0.1),
        "plan": sights(NETWORK, ""),
    }
    return {
        **{f"{name}.csv": table(rows) for name, rows in books.items()},
        "fixed.csv": points(fixed),
        "fixed_utm.csv": points(fixed, UTM_ORIGIN),
        "fixed_sd.csv": points(fixed, **sd),
        "base.csv": points(dict.fromkeys("AB", "fixed")),
        "base_utm.csv": points(dict.fromkeys("AB", "fixed"), UTM_ORIGIN),
        "all.csv": points({**fixed, **new}),
        "all_utm.csv": points({**fixed, **new}, UTM_ORIGIN),
        "datum.csv": points({**dict.fromkeys(CONTROL, "datum"), **new}),
        "free.csv": points(dict.fromkeys("ABCD123", "new")),
        "one_fixed.csv": points({"A": "fixed", **dict.fromkeys("BCD", "datum")}),
        "weighted.csv": points(dict.fromkeys(CONTROL, "weighted"), **sd),
    }


def identical_points() -> dict[str, str]:
    """A warped old cadastre in the Soldner system of Berlin, and UTM 33."""
    noise = random.Random(3)

    def new(z: complex) -> complex:
        u = (z - complex(25_000, 21_000)) / 3000
        warp = 0.05 * u * u + 0.03 * math.sin(2 * u.real) + 0.02j * u.imag
        return complex(391_000, 5_820_000) + 3000 * u * cmath.rect(0.99975, -0.019) + warp

    def listed(places: list[complex]) -> str:
        return table({"id": f"P{i}", "east": z.real, "north": z.imag} for i, z in enumerate(places))

    def scatter(sd: float) -> complex:
        return complex(noise.gauss(0, sd), noise.gauss(0, sd))

    # In rings: the first release dropped thin triangles along a straight border.
    old = [
        complex(25_000, 21_000) + cmath.rect(radius, math.tau * i / count) + scatter(150)
        for radius, count in ((0, 1), (1900, 6), (3800, 9))
        for i in range(count)
    ]
    target = [new(z) + scatter(0.008) for z in old]
    # One identical point, three between them, one just outside and one far outside.
    probes = [old[5], 25_600 + 21_400j, 23_111 + 22_777j, 27_050 + 18_900j]
    probes += [29_200 + 21_500j, 12_000 + 33_000j]
    return {
        "old.csv": listed(old),
        "old_mirrored.csv": listed([1j * z.conjugate() for z in old]),
        "new.csv": listed(target),
        "new_blunder.csv": listed([z + 0.9 * (i == 6) for i, z in enumerate(target)]),
        "old_probes.csv": listed(probes),
        "old_mirrored_probes.csv": listed([1j * z.conjugate() for z in probes]),
        "new_probes.csv": listed([new(z) for z in probes]),
    }


def sdr(kind: str, *fields: Any) -> str:
    return kind + "".join(f.rjust(16) if isinstance(f, str) else str(f).ljust(16) for f in fields)


def m5(kind: str, name: str, *values: str) -> str:
    blocks = ["{:<2} {:>14} {:<4}".format(*value.split()) for value in values] + [" " * 22] * 3
    name = name.rjust(27) if kind == "PI1" else name.ljust(27)
    return f"For M5|Adr 00001|{kind:<3} {name}|" + "|".join(blocks[:3]) + "| "


FIELD_BOOKS = {
    "station.gsi": [
        "110001+000000S1 84..10+00100000 85..10+00200000 86..10-00001500 88..10+00001500",
        "110002+00000007 21.322+10000000 22.322+09871230 31..00+00010000 87..10+00001300",
        "110003+00000010 21.322+20000000 22.322+10000000 31..00+00000000 71....+000TOWER",
        "410004+00000002 42....+00000007 43....+00001620",
        "110005+000000S1 21.322+00000000 22.322+10200000 31..00+00010001",
    ],
    "level.gsi": [
        "410001+?......2",
        "110002+000000BM 83..18+10000000",
        "110003+000000BM 32...8+02000000 331.08+00150000",
        "110004+00000001 32...8+03000000 332.08+00100000",
        "110005+00000001 32...8+01000000 331.08+00050000",
        "110006+00000003 32...8+00500000 333.08+00070000",
        "110007+00000002 32...8+01000000 332.08+00200000",
    ],
    "station.sdr": [
        "00NMSDR33 V04-04.02     05-Nov-20 08:00 213111",
        sdr("08KI", "B", 300.0, 100.0, 5.0),
        sdr("02TP", "A", 200.0, 100.0, 4.0, 1.5),
        sdr("07TP", "A", "B", 0.0, 50.0),
        sdr("03NM", 1.3),
        sdr("09F1", "A", "1", 10.0, 99.2, 150.0, "WALL"),
        sdr("09F2", "A", "1", 10.0, 300.8, 350.0),
    ],
    "station.rw5": [
        "JB,NMTEST,DT01-16-2020,TM04:33:09",
        "MO,AD0,UN0,SF1.0,EC0,EO0.0,AU0",
        "SP,PNB,N 2000.0,E 1000.0,EL10.0,--pin",
        "OC,OPA,N 1000.0,E 1000.0,EL10.0,--nail",
        "LS,HI5.0,HR6.0",
        "BK,OPA,BPB,BS0.0000,BC10.0000",
        "SS,OPA,FP1,AR133.48,ZE89.5959,SD100.0,--fence",
        "SS,OPA,FP2,AL20.0000,VA-1.3000,SD50.0",
        "TR,OPA,FP3,DR10.0000,CE2.0,HD30.0",
        "SS,OPA,FP5,AZ90.0000,ZE90.0000,SD7.0",
    ],
    "station.raw": [
        "CO,Nikon RAW data format V2.00",
        "CO,Dist Units: Metres",
        "CO,Angle Units: DDDMMSS",
        "CO,Zero VA: Compass",
        "CO,Coord Order: ENZ",
        "MP,A,,100.000,200.000,5.000,",
        "MP,B,,200.000,200.000,5.000,",
        "ST,A,,B,,1.500,90.0000,90.0000",
        "F1,B,1.500,100.000,0.0000,0.0000,10:00:00",
        "SS,1,1.500,10.000,180.0000,-0.3000,10:02:00,TREE",
        "CP,2,,1.800,20.000,270.0000,0.0000,10:03:00,NAIL",
        "ST,2,,A,,1.400,90.0000,90.0000",
        "SS,3,1.800,,0.0000,2.0000,10:09:00,",
    ],
    "station.m5": [
        m5("TI", "KN STAT"),
        m5("PI1", "A           B", "Hz 350.0000 gon", "V1 100.0000 gon"),
        m5("PI1", "S          S1", "Y 10.000 m", "X 20.000 m", "Z 1.000 m"),
        m5("TI", "", "Om 50.0000 gon"),
        m5("TI", "INPUT", "th 1.300 m", "ih 1.500 m"),
        m5("PI1", "7", "SD 10.000 m", "Hz 100.0000 gon", "V3 0.0 gon"),
        m5("PI1", "8", "HD 10.000 ft", "Hz 90.3000 DMS", "h -1.0 ft"),
    ],
    "level.m5": [
        m5("TO", "Start-Line         BF     1"),
        m5("KD1", "      BM", "Z 100.00000 m"),
        m5("KD1", "      BM", "Rb 1.50000 m", "HD 20.0 m"),
        m5("KD1", "       1", "Rf 1.00010 m", "HD 30.0 m"),
    ],
}
OTHERS = {
    "correlations.csv": [
        "kind_1,station_1,target_1,kind_2,station_2,target_2,rho",
        "d_east,A,1,d_north,A,1,0.4",
        "d_north,B,2,d_height,B,2,-0.3",
    ],
    "eccentric_target.csv": [
        "station,target,direction,zenith,slope_dist,hi,ht,e_station,r_centre,e_target,a_target",
        "A,B,12.3410,98.7120,621.402,1.5,1.3,1.82,140.5,0.94,61.2",
        "A,C,370.2215,97.4410,772.960,1.5,1.3,,,,",
    ],
    "eccentric_named.csv": [
        "station,target,direction,distance",
        "E,A,310.2500,3.214",
        "E,B,12.3410,",
        "E,C,370.2215,772.960",
    ],
    "doubles.csv": [
        "station,target,distance,distance2",
        "A,1,276.581,276.589",
        "1,2,219.540,219.533",
        "2,C,284.250,284.310",
    ],
    "profile_ends.csv": ["id,east,north,height", "0,100,200,412.3", "7,380,402,519.5"],
    "cameras.csv": ["id,east,north,height", "L,461000,5481000,900", "R,461028,5481011,901.4"],
    "german.csv": [
        "Standpunkt;Zielpunkt;Richtung;Strecke [m]",
        "A;B;0-00-00;621,289",
        ";1;323-05-25,5;276,586",
    ],
    "soldner.csv": ["id,east,north", "1,0,0", "2,11411.438,762.107", "3,-39256.3,46126.7"],
}


def drawn_sights() -> str:
    lines = [[SITE[name][:2] for name in route] for route in ("A12C", "B23D", "13")]
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": xy}}
        for xy in ([[UTM_ORIGIN.real + e, UTM_ORIGIN.imag + n] for e, n in line] for line in lines)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:25832"}}
    return json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}) + "\n"


def made_up() -> dict[str, str]:
    """The content by file name."""
    written = {name: "\n".join(lines) + "\n" for name, lines in {**FIELD_BOOKS, **OTHERS}.items()}
    return {**surveys(), **identical_points(), **written, "drawn.geojson": drawn_sights()}
