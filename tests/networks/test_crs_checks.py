"""A CRS that is missing, or that has two units."""

import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsProject

from trigpoint import api
from trigpoint.geodesy.messages import SurveyError

SIGHTS = "station,target,direction,distance\nA,B,0,\nA,P,100,200.078\nP,A,0,\nP,Q,200,50"
BOOKS = {
    "polarpoints": SIGHTS,
    "adjustnetwork": SIGHTS,
    "traverse": SIGHTS,
    "exportgama": SIGHTS,
    "intersection": "station,target,distance,side\nA,P,150,left\nB,P,150,",
    "resection": "station,target,direction,distance\nP,A,0,141.42\nP,B,100,141.42",
    "orthogonalsurvey": "start,end,point,abscissa,offset\nA,B,P,100,10",
}


@pytest.fixture
def project_in(run):
    project = QgsProject.instance()
    yield lambda crs: project.setCrs(QgsCoordinateReferenceSystem(crs))
    project.setCrs(QgsCoordinateReferenceSystem())


@pytest.fixture
def job(run, write):
    def job(tool, east=560000, north=5530000, height=210, book=None, **parameters):
        points = f"id,east,north,height\nA,{east},{north},{height}\nB,{east},{north + 200},{height}"
        book = write("o.csv", book or BOOKS[tool])
        return run(tool, POINTS=write("p.csv", points), OBSERVATIONS=book, **parameters)

    return job


@pytest.mark.parametrize("tool", BOOKS)
def test_coordinates_that_fit_the_project_are_named_as_unreduced(job, project_in, tool):
    project_in("EPSG:25832")
    result = job(tool)
    # 0.9996·(1 + 60²/(2·6381²))·(1 − 0.21/6381) = 1 − 389e-6
    assert result.warnings.count("NOT reduced") == 1
    assert "EPSG:25832" in result.warnings
    assert "-389 mm/km" in result.warnings
    if "REPORT" in result:
        assert result.report.index("NOT reduced") < result.report.index("<h2")
    for stated in ({"CRS": "EPSG:25832"}, {"REDUCTION": 1}, {"REDUCTION": 2}):
        assert "NOT reduced" not in job(tool, **stated).warnings


@pytest.mark.parametrize("crs", ["", "EPSG:4326", "EPSG:3857", "EPSG:31467"])
def test_grid_coordinates_are_noticed_without_a_fitting_project(job, project_in, crs):
    project_in(crs)
    result = job("polarpoints")
    assert "such as UTM" in result.warnings
    assert result.by_id()["P"]["east"] == pytest.approx(560200.078, abs=1e-6)


@pytest.mark.parametrize("crs", ["", "EPSG:25832", "EPSG:32632", "EPSG:3068", "EPSG:27700"])
@pytest.mark.parametrize("place", [(0, 0), (1000, 5000), (10000, 10000)])
def test_local_jobs_stay_quiet(job, project_in, crs, place):
    project_in(crs)
    assert "reduced" not in job("polarpoints", *place).warnings


def test_angles_alone_need_no_reduction(job, project_in):
    project_in("EPSG:25832")
    book = "station,target,direction\nA,B,0\nA,P,50\nB,P,0\nB,A,50"
    assert not job("intersection", book=book).warnings


def test_parcel_areas_say_that_the_ground_area_is_that_on_the_grid(run, write):
    points = "id,east,north\n1,560000,5530000\n2,560100,5530000\n3,560000,5530100"
    parcels = write("l.csv", "parcel,point\na,1\na,2\na,3")
    assert "Set CRS" in run("parcelareas", INPUT=parcels, POINTS=write("p.csv", points)).warnings


def compound(code):
    return "WKT:" + pyproj.CRS(code).to_wkt()


@pytest.mark.parametrize("tool", BOOKS)
def test_heights_in_another_unit_than_the_plane_are_refused(job, tool):
    place, mixed = (3140000, 1690000), compound("EPSG:2232+5703")
    with pytest.raises(QgsProcessingException, match="positions in ft but heights in m"):
        job(tool, *place, CRS=mixed)
    job(tool, *place, height="", CRS=mixed)
    job(tool, *place, CRS=compound("EPSG:2232+6360"))


def test_the_api_refuses_two_units_and_computes_with_one():
    def polar(crs, height):
        points = {"id": ["A", "B"], "east": [3140000] * 2, "north": [1690000, 1691000]}
        book = {"station": ["A", "A"], "target": ["B", "1"], "direction": [0, 100]}
        book.update(zenith=[None, 90], slope_dist=[None, 1000])
        return api.polar_points({**points, "height": [height, None]}, book, crs=crs)

    for height in (1600, 0):
        with pytest.raises(SurveyError, match="one unit"):
            polar("EPSG:2232+5703", height)
    # 1000·cos 90 gon = 156.434 ft, and 0.020 ft for curvature and refraction
    found = polar("EPSG:2232+6360", 5249.333).points
    assert found["height"][-1] == pytest.approx(5249.333 + 156.434 + 0.020, abs=0.002)
