"""The German catalogue is complete, fits the code, and changes no result."""

import re
from contextlib import contextmanager
from string import Formatter

import pytest
import translations
from qgis.core import QgsApplication, QgsVectorLayer
from running import rows
from samples import samples

from trigpoint.geodesy.messages import tr
from trigpoint.provider.provider import algorithm_classes
from trigpoint.provider.translation import install_translation, remove_translation

GERMAN = translations.read_catalogue(translations.ROOT / "i18n" / "trigpoint_de.ts")
# Fields that hold sentences for the user, and so follow the language.
PROSE = {"note", "reason", "rows", "text"}


@contextmanager
def german():
    provider = QgsApplication.processingRegistry().providerById("trigpoint")
    install_translation("de_DE")
    provider.refreshAlgorithms()
    try:
        yield provider
    finally:
        remove_translation()
        provider.refreshAlgorithms()


def fields(text):
    return sorted(parts[1:] for parts in Formatter().parse(text) if parts[1] is not None)


def backticked(text):
    return sorted(re.findall(r"`[^`]*`", text))


def identifiers(text):
    """PARAMETER names and names_with_underscores, which users type as they stand."""
    return sorted(re.findall(r"\b(?:[A-Z]{4,}|\w+_\w+)\b", re.sub("NICHT|BLATT|SHEET", "", text)))


def test_every_text_is_translated():
    missing = [text for text in translations.source_texts() if not GERMAN.get(text)]
    assert missing == [], "run tools/translations.py, translate these, and run it again"


@pytest.mark.parametrize("kept", [fields, backticked, identifiers])
def test_translations_keep_what_is_not_language(kept):
    assert [text for text, ours in GERMAN.items() if ours and kept(text) != kept(ours)] == []


def test_the_compiled_file_holds_the_catalogue(run):
    with german():
        stale = [text for text, ours in GERMAN.items() if tr(text) != (ours or text)]
    assert stale == [], "run tools/translations.py"


def test_texts_beyond_ascii_are_found(run):
    text = "Largest angular misclosure, mgon or ″"
    with german():
        assert tr(text) == "Größter Winkelabschlussfehler, mgon oder ″"
    assert tr(text) == text


def test_a_language_without_a_catalogue_gets_english(run):
    with german():
        install_translation("fi")
        assert tr("Adjust network") == "Adjust network"


def test_the_toolbox_is_german(run):
    with german() as provider:
        algorithm = provider.algorithm("adjustnetwork")
        assert (algorithm.displayName(), algorithm.group()) == ("Netz ausgleichen", "Netze")
        assert algorithm.parameterDefinition("OBSERVATIONS").description() == "Beobachtungen"
        assert "Ausgleichung" in algorithm.tags()
        assert "Neupunkte" in algorithm.shortHelpString()


@pytest.fixture(scope="module")
def inputs(run, tmp_path_factory):
    return samples(tmp_path_factory.mktemp("samples"))


def comparable(value):
    """A result without its prose and its paths."""
    if isinstance(value, QgsVectorLayer):
        return value.fields().names(), [
            {k: v.asWkt() if k == "geometry" else v for k, v in row.items() if k not in PROSE}
            for row in rows(value)
        ]
    return value if isinstance(value, (int, float)) else value is None


@pytest.mark.parametrize("name", sorted(algorithm.ID for algorithm in algorithm_classes()))
def test_german_changes_no_result(run, inputs, name):
    english = run(name, **inputs[name])
    with german():
        result = run(name, **inputs[name])
    assert result.keys() == english.keys()
    for key in english:
        assert comparable(result[key]) == comparable(english[key]), key
    if "REPORT" in result:
        assert 'lang="de"' in result.report
        assert 'lang="en"' in english.report
