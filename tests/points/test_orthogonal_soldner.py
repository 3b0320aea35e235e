"""Offsets in a grid that is not conformal, against geodesics."""

import math

import pyproj
import pytest


@pytest.mark.parametrize("azimuth", [0, 30, 45, 90, 200])
@pytest.mark.parametrize("end_is_read", [False, True])
@pytest.mark.parametrize(
    ("code", "start"), [(3068, (13000, 20000)), (3035, (4700000, 3400000)), (25832, (52e4, 55e5))]
)
def test_measuring_and_setting_out(run, write, code, start, azimuth, end_is_read):
    crs = pyproj.CRS(code)
    geod, grid = crs.get_geod(), pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    origin = grid.transform(*start, direction="INVERSE")
    end = grid.transform(*geod.fwd(*origin, azimuth, 200)[:2])
    *foot, back = geod.fwd(*origin, azimuth, 100)
    point = grid.transform(*geod.fwd(*foot, back - 90, 180)[:2])
    known = zip("ABS", (grid.transform(*origin), end, point))
    points = "id,east,north\n" + "\n".join(f"{name},{x},{y}" for name, (x, y) in known)
    book = "start,end,point,abscissa,offset\nA,B,n,100,180\nA,B,S,,\n" + "A,B,B,200,0" * end_is_read
    result = run(
        "orthogonalsurvey",
        POINTS=write("p.csv", points),
        OBSERVATIONS=write("o.csv", book),
        CRS=f"EPSG:{code}",
        MEAN_HEIGHT=0,
    )
    # In the equal-area grid, the deformation itself changes by 0.3 mm over the figure.
    within = 4e-4 if code == 3035 else 1e-4
    found = result.by_id()["n"]
    assert math.dist((found["east"], found["north"]), point) < within
    (out,) = (row for row in result.rows("OFFSETS") if "S" in row.values())
    assert (out["abscissa"], out["offset"]) == pytest.approx((100, 180), abs=within)
