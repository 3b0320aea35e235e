"""Files that let other software apply a transformation: PROJ's tinshift, and NTv2."""

from __future__ import annotations

import datetime
import json
import struct
from typing import Any

import numpy as np

from ..geodesy.transformation.sampling import Mesh, ShiftGrid


def tinshift_file(mesh: Mesh, description: str, input_crs: str, output_crs: str) -> bytes:
    """Format 1.0, which PROJ reads from 7.2 on. The CRS are codes such as EPSG:3068, or blank."""
    vertices = np.column_stack([mesh.source, mesh.target]).view(float).round(6)
    systems = {"input_crs": input_crs, "output_crs": output_crs}
    content = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "description": description,
        **{key: code for key, code in systems.items() if code},
        "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": vertices.tolist(),
        "triangles": mesh.corners.tolist(),
    }
    return json.dumps(content, separators=(",", ":"), allow_nan=False).encode()


def ntv2_file(grid: ShiftGrid, old: Any, new: Any, accuracy: float) -> bytes:
    """One subgrid, little-endian. `old` and `new` are pyproj's CRS; `accuracy` is in metres.

    NTv2 counts longitudes and their shifts westward, and starts in the south-east corner.
    """
    rows, columns = grid.shifts.shape
    today = datetime.date.today().strftime("%Y%m%d")
    header: dict[str, Any] = {
        "NUM_OREC": 11,
        "NUM_SREC": 11,
        "NUM_FILE": 1,
        "GS_TYPE": "SECONDS",
        "VERSION": "NTv2.0",
        "SYSTEM_F": old.geodetic_crs.name,
        "SYSTEM_T": new.geodetic_crs.name,
        "MAJOR_F": float(old.ellipsoid.semi_major_metre),
        "MINOR_F": float(old.ellipsoid.semi_minor_metre),
        "MAJOR_T": float(new.ellipsoid.semi_major_metre),
        "MINOR_T": float(new.ellipsoid.semi_minor_metre),
        "SUB_NAME": "FITTED",
        "PARENT": "NONE",
        "CREATED": today,
        "UPDATED": today,
        "S_LAT": grid.low.imag,
        "N_LAT": grid.low.imag + (rows - 1) * grid.step.imag,
        "E_LONG": -(grid.low.real + (columns - 1) * grid.step.real),
        "W_LONG": -grid.low.real,
        "LAT_INC": grid.step.imag,
        "LONG_INC": grid.step.real,
        "GS_COUNT": rows * columns,
    }
    nodes = np.full((rows, columns, 4), accuracy, dtype="<f4")
    nodes[..., 0], nodes[..., 1] = grid.shifts.imag[:, ::-1], -grid.shifts.real[:, ::-1]
    records = b"".join(_field(key) + _field(value) for key, value in header.items())
    return records + nodes.tobytes() + _field("END") + bytes(8)


def _field(value: str | int | float) -> bytes:
    if isinstance(value, str):
        return value.encode("ascii", errors="replace")[:8].ljust(8)
    return struct.pack("<i4x" if isinstance(value, int) else "<d", value)
