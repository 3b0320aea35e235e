"""Results in PostGIS, on a server of the test's own that listens on a socket in its folder."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from running import EXAMPLES

PROGRAMS = sorted(Path("/usr/lib/postgresql").glob("*/bin"))
KOEDNITZ = {
    "POINTS": EXAMPLES / "koednitz" / "points.csv",
    "OBSERVATIONS": EXAMPLES / "koednitz" / "observations.csv",
}


class Server:
    def __init__(self, folder):
        self.folder, self.user = folder, "nobody" if os.geteuid() == 0 else None
        if self.user:  # PostgreSQL refuses to run as root
            shutil.chown(folder, self.user)

    def call(self, program, *arguments):
        command = [PROGRAMS[-1] / program, *arguments]
        options = {"cwd": self.folder, "user": self.user, "check": True, "text": True}
        return subprocess.run(command, stdout=subprocess.PIPE, **options).stdout.split()

    def sql(self, query):
        return self.call("psql", "-qAt", "-h", self.folder, "postgres", "surveyor", "-c", query)

    def uri(self, table, schema="job"):
        connection = f"dbname='postgres' host={self.folder} user='surveyor'"
        return f'{connection} table="{schema}"."{table}" (geom)'

    def tables(self):
        return self.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'job'")


@pytest.fixture(scope="module")
def running():
    if not PROGRAMS or not list(Path("/usr/share/postgresql").glob("*/extension/postgis.control")):
        pytest.skip("PostGIS is not installed")
    with tempfile.TemporaryDirectory() as folder:
        server = Server(folder)
        server.call("initdb", "-A", "trust", "-U", "surveyor", "-N", "-E", "UTF8", "data")
        settings = f"-c listen_addresses= -c fsync=off -k {folder}"
        server.call("pg_ctl", "-D", "data", "-l", "log", "-o", settings, "-w", "start")
        try:
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            server.call("pg_ctl", "-D", "data", "-m", "immediate", "stop")


@pytest.fixture
def server(running):
    running.sql("DROP SCHEMA IF EXISTS job CASCADE; CREATE SCHEMA job")
    running.sql("CREATE TABLE job.marks (id int PRIMARY KEY, east float, geom geometry(Point))")
    running.sql("INSERT INTO job.marks VALUES (1, 5, 'POINT(5 5)')")
    return running


def test_a_table_is_replaced(run, server):
    for _ in range(2):
        run("resection", **KOEDNITZ, OUTPUT=f"postgres://{server.uri('marks')}")
        assert server.tables() == ["marks"]
        [east] = server.sql("SELECT east FROM job.marks")
        assert float(east) == pytest.approx(-3105.735, abs=0.002)  # Bischoff, 1913


@pytest.mark.parametrize("obstacle", ["no such schema", "a view"])
def test_a_failure_brings_the_old_table_back(run, server, tmp_path, obstacle):
    places = {"OUTPUT": f"postgres://{server.uri('marks')}", "REPORT": tmp_path / "report.html"}
    if obstacle == "a view":
        server.sql("CREATE VIEW job.shown AS SELECT * FROM job.marks")
    else:
        places["REJECTED"] = f"postgres://{server.uri('lost', 'missing')}"
    with pytest.raises(QgsProcessingException, match="cannot be written") as caught:
        run("resection", **KOEDNITZ, **places)
    assert "Traceback" not in str(caught.value)
    assert server.tables() == ["marks"] and server.sql("SELECT east FROM job.marks") == ["5"]
    assert list(tmp_path.iterdir()) == []


def test_a_table_that_is_an_input_is_refused(run, server):
    marks = QgsVectorLayer(server.uri("marks"), "marks", "postgres")
    with pytest.raises(QgsProcessingException, match="OUTPUT would overwrite POINTS"):
        run("resection", **{**KOEDNITZ, "POINTS": marks}, OUTPUT=f"postgis:{server.uri('marks')}")
