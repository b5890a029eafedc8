"""The catalogues are whole and current, and QGIS's language reaches labels, names and the core's errors."""

import ast
from string import Formatter

import pytest
from qgis.core import QgsProcessingException

from lamina.core_ext.messages import tr
from lamina.plugin.translation import install_translator
from scripts.qgis_profile import Profile
from scripts.release import translations
from support.processing import find_algorithm, run
from support.source import sources

each_language = pytest.mark.parametrize("language", translations.languages())


@pytest.fixture
def speak():
    yield install_translator
    install_translator("en")


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in Formatter().parse(text) if name is not None)


@each_language
def test_the_catalogue_is_current_and_whole(language):
    catalogue = translations.read_catalogue(language)
    assert set(catalogue) == set(translations.source_strings()), "Run 'make translations'."
    assert [text for text, translated in catalogue.items() if not translated] == [], "See docs/translating.md."


@each_language
def test_the_compiled_catalogue_is_current(language, speak):
    speak(language)
    stale = [text for text, wanted in translations.read_catalogue(language).items() if tr(text) != (wanted or text)]
    assert stale == [], "Run 'make translations'."


@each_language
def test_translations_keep_their_placeholders(language):
    for text, translated in translations.read_catalogue(language).items():
        assert placeholders(translated or text) == placeholders(text), translated


def test_nothing_is_translated_before_the_language_is_known():
    def calls_at_import(node):
        if isinstance(node, (ast.FunctionDef, ast.Lambda)):
            return []
        return [node] * translations.is_tr_call(node) + [
            call for child in ast.iter_child_nodes(node) for call in calls_at_import(child)
        ]

    assert [f"{source.path}:{call.lineno}" for source in sources() for call in calls_at_import(source.tree)] == []


def test_no_message_bypasses_translation():
    shown = {"InputError", "LimitError", "SolverError", "QgsProcessingException", "note", "warn", "pushWarning"}
    shown |= {"setText", "setToolTip", "setHelp", "setAccessibleName", "QLabel", "QPushButton", "QCheckBox"}

    def is_english(node):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        return any(isinstance(part, ast.Constant) and sum(map(str.islower, str(part.value))) > 3 for part in parts)

    untranslated = [
        f"{source.path}:{call.lineno}"
        for source in sources()
        for call in source.nodes(ast.Call)
        if ast.unparse(call.func).rpartition(".")[2] in shown and call.args and is_english(call.args[0])
    ]
    assert untranslated == []


@pytest.mark.parametrize(
    ("locale", "name", "label", "error"),
    [
        ("de_AT", "Trendfläche", "Maske", "Zu wenige Punkte: 2"),
        ("es", "Superficie de tendencia", "Máscara", "Muy pocos puntos: 2"),
        ("fi", "Trend surface", "Mask", "Too few points: 2"),
    ],
)
def test_a_name_a_label_and_a_core_error(locale, name, label, error, speak, tmp_path):
    speak(locale)
    algorithm = find_algorithm("trendsurface")
    assert algorithm.displayName() == name
    assert algorithm.parameterDefinition("MASK").description() == label
    (tmp_path / "two.csv").write_text("x,y,z\n0,0,1\n1000,2000,3\n")
    with pytest.raises(QgsProcessingException, match=error):
        run("trendsurface", INPUT=tmp_path / "two.csv", FIELD="z")


def test_the_installed_plugin_speaks_the_language_of_qgis(tmp_path):
    profile = Profile.with_lamina(tmp_path)
    (settings,) = tmp_path.rglob("QGIS?.ini")
    settings.write_text(settings.read_text() + "\n[locale]\nuserLocale=de_DE\n")
    assert "lamina:trendsurface\tTrendfläche" in profile.call("list").stdout
