"""Column names: their English and German aliases, and the units written behind them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from ..geodesy.angles import DEGREE, GON, MGON, SECOND, AngleUnit
from ..geodesy.plane import FOOT, US_FOOT

Aliases = Mapping[str, str]  # column name to its other names, best first, with spaces between

POINT_COLUMNS: Aliases = {
    "id": "point_id point point_name point_no point_number punkt punktnummer punktnr punktname "
    "pkt pktnr pnr pt pt_id name nummer number nr no",
    "east": "easting eastings e rechtswert rechts rw r ost ostwert",
    "north": "northing northings n hochwert hoch hw nord nordwert",
    "x": "x_coord",
    "y": "y_coord",
    "height": "höhe elevation elev h z level",
    "role": "rolle punktart lagerolle",
    "height_role": "h_role height_rol höhenrolle",
    "sd_east": "sd_e sigma_east sd_rechts sd_rechtswert",
    "sd_north": "sd_n sigma_north sd_hoch sd_hochwert",
    "sd_height": "sd_h sd_z sigma_height sd_höhe",
    "code": "kode punktcode point_code feature_code",
    "suspect": "verdächtig",
    "status": "",
    "check": "",
}
OBSERVATION_COLUMNS: Aliases = {
    "station": "from standpunkt standpkt stand von at stn station_id from_point",
    "target": "to zielpunkt zielpkt ziel nach foresight fs target_id to_point",
    "backsight": "bs anschluss anschlusspunkt rückblick",
    "setup": "aufstellung set satz",
    "direction": "hz richtung dir horizontalrichtung hz_richtung horizontal_direction ha",
    "angle": "winkel brechungswinkel horizontal_angle horizontalwinkel",
    "azimuth": "azimut bearing richtungswinkel az",
    "zenith": "zenit zenitwinkel zenitdistanz zenith_angle v vz za",
    "distance": "dist strecke horizontalstrecke horizontal_distance hd entfernung distanz",
    "slope_dist": "slope_distance slope schrägstrecke schrägdistanz schrägentfernung sd",
    "dh": "height_difference höhenunterschied höhendifferenz delta_h",
    "hi": "ih instrument_height instrumentenhöhe gerätehöhe",
    "ht": "th target_height zielhöhe reflektorhöhe prismenhöhe tafelhöhe hr",
    "length": "line_length länge weglänge linienlänge",
    "d_east": "de delta_east d_rechts",
    "d_north": "dn delta_north d_hoch",
    "d_height": "dz delta_height d_höhe",
    "sd_dir": "sd_direction sd_hz sd_richtung sigma_direction",
    "sd_angle": "sd_winkel sigma_angle",
    "sd_azimuth": "sd_azimut sd_bearing sd_richtungswinkel",
    "sd_zenith": "sd_zenit sd_v sd_zenitwinkel",
    "sd_dist": "sd_distance sd_strecke sigma_distance",
    "sd_slope": "sd_slope_dist sd_schrägstrecke",
    "sd_dh": "sd_höhenunterschied",
    "sd_d_east": "sd_de sd_east",
    "sd_d_north": "sd_dn sd_north",
    "sd_d_hgt": "sd_d_height sd_dz sd_height",
    "unit": "angle_unit einheit winkeleinheit",
    "use": "active enabled verwenden aktiv",
    "code": "kode punktcode point_code feature_code",
    "origin": "",
}

METRES = {
    **dict.fromkeys(["m", "metre", "metres", "meter", "meters"], 1.0),
    **dict.fromkeys(["ft", "feet", "foot"], FOOT),
    **dict.fromkeys(["usft", "ftus"], US_FOOT),
    "mm": 0.001,
    "cm": 0.01,
    "dm": 0.1,
    "km": 1000.0,
}
# "grad" is missing on purpose: it is a gon in English and a degree in German.
ANGLE_UNITS = {
    **dict.fromkeys(["gon", "gons", "g", "grads", "gradians", "neugrad"], AngleUnit.GON),
    **dict.fromkeys(["deg", "degree", "degrees", "altgrad", "°"], AngleUnit.DEG),
    **dict.fromkeys(["dms", "gms", "°'\"", "°′″"], AngleUnit.DMS),
}
RADIANS = {
    **dict.fromkeys(['"', "''", "″", "s", "sec", "arcsec", "sek"], SECOND),
    "mgon": MGON,
    "cc": MGON / 10,
    "gon": GON,
    "deg": DEGREE,
    "°": DEGREE,
    "rad": 1.0,
    "mrad": 0.001,
}

_BRACKETED = re.compile(r"(.+?)\s*[\[(]\s*(?:in )?([^\[\]()]*?)\s*[\])]")
_SUFFIXED = re.compile(r"(.+?)(?: in |[ _/]+)(mm|cm|km|m|ft|mgon|gon|cc|deg|dms|arcsec)")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A name without case, spaces and accents. ö, oe and o are the same."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())
    return re.sub(r"([aou])e", r"\1", letters)


def split_unit(header: str) -> tuple[str, str]:
    """`sd_dist [mm]` gives `sd_dist` and `mm`."""
    header = header.strip().lower()[:200]
    match = _BRACKETED.fullmatch(header) or _SUFFIXED.fullmatch(header)
    return (match[1], match[2].replace(" ", "")) if match else (header, "")


def lookup(aliases: Aliases) -> dict[str, tuple[str, int]]:
    """Each folded spelling, with its column and its rank among that column's spellings."""
    found = {
        fold(spelling): (name, rank)
        for name, others in aliases.items()
        for rank, spelling in enumerate(others.split(), 1)
    }
    found.update({fold(name): (name, 0) for name in aliases})
    return found


def recognise(header: str, known: dict[str, tuple[str, int]]) -> tuple[str, int] | None:
    return known.get(fold(split_unit(header)[0])) or known.get(fold(header[:200]))
