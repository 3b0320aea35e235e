"""The README's commands, and the links between the pages."""

import re
import shutil
import sys
import zipfile

import pytest
from example_results import check_mannheim
from outside import PYTHON, Machine
from running import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
README = PAGES[0].read_text(encoding="utf-8")


def block(language):
    return re.search(rf"^```{language}\n(.*?)^```", README, re.M | re.S)[1]


@pytest.fixture
def machine(tmp_path, qgis_app):
    return Machine(tmp_path)


def test_the_make_commands(machine):
    ignored = shutil.ignore_patterns(".*", "__pycache__", "build", "dist")
    shutil.copytree(ROOT, machine.work, ignore=ignored, dirs_exist_ok=True)
    *commands, last = block("sh").splitlines()
    assert last.startswith("make test")  # which is running now
    # Without set-up: a test must install nothing.
    script = "\n".join(commands).replace("make ", f"make -o setup VENV='{sys.prefix}' ")
    machine.run("bash", "-ec", script)
    (package,) = (machine.work / "dist").glob("*.zip")
    assert "trigpoint/metadata.txt" in zipfile.ZipFile(package).namelist()
    check_mannheim(f"{machine.work}/build/demo/mannheim.gpkg|layername=points")


def test_the_python_example(machine):
    machine.install_zip()
    shutil.copytree(EXAMPLES / "mannheim", machine.work, dirs_exist_ok=True)
    machine.environment["PYTHONPATH"] = str(machine.plugins)
    machine.run(PYTHON, "-c", "import trigpoint; trigpoint.start()\n" + block("python"))
    check_mannheim(str(machine.work / "adjusted.gpkg"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    assert page == PAGES[0] or f"(docs/{page.name})" in README
    for name, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        text = (page.parent / name if name else page).read_text(encoding="utf-8")
        headings = re.findall(r"^#+ (.*)", text, re.M)
        anchors = {
            re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
        }
        assert not anchor or anchor in anchors, (name, anchor)
