"""The window in Spanish, and numbers in the system's format."""

import ast
import re

import openpyxl
import pytest
from PySide6.QtCore import QEvent, QLocale, QSettings
from PySide6.QtGui import QDesktopServices

import resources
from build_spec import translations
from io_excel import CaseFile, read_case
from io_excel.persistence import archive
from solver import check
from solver.case import TABLES, Bus, Place, Settings
from solver.case.problems import EditError
from solver.case.schema import columns
from solver.messages import Message, Power
from solver.messages.message import pieces
from solver.results.presentation import wording
from tests.support.solving import solve_here
from tests.support.staged_village import village
from tests.support.tiny import line, load, plant, tiny, two_buses
from tests.support.workbooks import make_book, saved
from ui.common import cell_text, language
from ui.common.language import localised, tr
from ui.data.stages_dialog import StagesDialog
from ui.report.pages import Pages

ENGLISH = re.compile(r"\b(the|is|of|and|with|which|Enter|year)\b", re.IGNORECASE)
SENTENCE = re.compile(r"[A-Z'].* [a-z]{2,}\b.*[.?]", re.DOTALL)
FOR_PROGRAMMERS = ("AssertionError", "AttributeError", "KeyError", "RuntimeError", "TypeError", "ValueError")
# Their sentences go only into workbooks, logs or a terminal, or tell of a fault in Gridwright itself.
ENGLISH_ONLY = (
    "ui/report/client_wording",  # Its plain sentences are only the keys by which it finds those to reword.
    "io_excel/results/",
    "io_excel/saving/case_sheets",
    "io_excel/saving/guidance",
    "solver/results/audit",
    "solver/run/solve_log",
    "ui/cli",
)
# It writes the comments of an MPS file.
ENGLISH_ONLY_FUNCTION = ("solver/formulation/export.py", "_heading")


@pytest.fixture(autouse=True)
def english_again(dressed):
    before = QLocale()
    yield
    QLocale.setDefault(before)
    language.use("en")


@pytest.fixture
def ecuador(english_again):
    QLocale.setDefault(QLocale("es_EC"))


@pytest.fixture
def spanish(ecuador):
    """Ask for it before the window."""
    language.use("es")
    language.misses().clear()


@pytest.fixture(scope="module")
def catalogue():
    return translations.translations()


def test_every_text_has_a_translation(catalogue):
    """To mend: run `python -m build_spec.translations`, fill in the .ts file, and run it again."""
    assert [text for text in translations.texts() if not catalogue.get(text)] == []


def test_a_translation_has_the_slots_of_its_source(catalogue):
    def slots(text):
        return {(slot, spec) for _, slot, spec in pieces(text) if slot}

    assert [source for source, text in catalogue.items() if slots(source) != slots(text)] == []


def test_a_translation_keeps_the_names_of_columns(catalogue):
    names = re.compile(r"\b[a-z0-9]+(?:_[a-z0-9]+)+\b")
    assert [source for source, text in catalogue.items() if set(names.findall(source)) - set(names.findall(text))] == []


def test_the_compiled_file_is_in_step(catalogue):
    assert translations.CATALOGUE.with_suffix(".qm").read_bytes() == translations.compiled(catalogue)


def test_the_catalogue_holds_nothing_that_the_code_has_dropped(catalogue):
    assert catalogue.keys() - translations.texts().keys() == set(translations.labels())


def bare_sentences(tree):
    """Literals that read as sentences and are no templates. Docstrings, and what is for programmers, may."""
    exempt = {id(literal) for literal in translations.templates(tree)}
    for node in ast.walk(tree):
        is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
        if is_docstring or translations.called(node) in FOR_PROGRAMMERS or is_logging(node):
            exempt |= set(map(id, ast.walk(node)))
    for node in ast.walk(tree):
        if isinstance(node, ast.JoinedStr):
            text = "".join(part.value if isinstance(part, ast.Constant) else "X" for part in node.values)
        else:
            text = node.value if isinstance(node, ast.Constant) else None
        if id(node) not in exempt and isinstance(text, str) and SENTENCE.fullmatch(text):
            yield text


def is_logging(node):
    owner = getattr(node.func, "value", None) if isinstance(node, ast.Call) else None
    return getattr(owner, "id", "") in ("log", "logger", "logging", "solver_output")


def test_no_sentence_is_left_without_a_template():
    """To mend: make it a `Message`, or in the window give it to `tr`."""
    found = [
        (place, text)
        for path in translations.source_files()
        if not (place := path.relative_to(translations.ROOT).as_posix()).startswith(ENGLISH_ONLY)
        for statement in ast.parse(path.read_text(encoding="utf-8")).body
        if (place, getattr(statement, "name", "")) != ENGLISH_ONLY_FUNCTION
        for text in bare_sentences(statement)
    ]
    assert found == []


def test_a_sentence_without_a_template_is_found():
    code = """error(at, f"{who} has no price.", "Enter one."); Message("Correct it."); log.info("It ran well.")"""
    assert set(bare_sentences(ast.parse(code))) >= {"X has no price.", "Enter one."}
    assert not {"Correct it.", "It ran well."} & set(bare_sentences(ast.parse(code)))


def test_every_field_has_help_in_spanish(spanish):
    for record in (*TABLES.values(), Settings):
        for column in columns(record).values():
            assert localised(column.about.help) != column.about.help
    assert language.misses() == set()


def test_problems_are_translated_and_names_are_not(spanish):
    case = tiny(plant("Wind", bus="", existing_mw=1), load(1, "Storage"), line(("Storage", ""), name="St. John's 1.5"))
    texts = {localised(problem.text) for problem in check(case.replace(buses=[Bus(name="Storage", kv=-1.5)]))}
    assert texts >= {
        "El generador 'Wind' no tiene 'Nodo'. Complete 'Nodo', o elimine la fila.",
        "La línea 'St. John's 1.5' no tiene 'Nodo de destino'. Complete 'Nodo de destino', o elimine la fila.",
        "El valor de 'Tensión nominal' del nodo 'Storage' es -1,5 kV, que es demasiado bajo. "
        "Ingrese un número que sea mayor que 0 kV.",
    }
    assert language.misses() == set()


def test_an_explanation_is_translated_after_it_was_saved(spanish):
    result = solve_here(tiny(plant("oil", existing_mw=1), load(3.5)))
    reopened = archive.unpack_result(archive.pack_result(result))
    assert reopened.explanation == result.explanation
    assert localised(wording.headline(reopened)) == "Ningún plan es posible"
    assert localised(reopened.explanation[1]).startswith("A tiene un déficit de 2,5 MW en el paso 1. ")
    assert language.misses() == set()


def test_a_text_with_no_translation_stays_in_english_and_is_noted(spanish):
    assert localised(Message("The cat is at home.") + " " + Message("Correct it.")) == "The cat is at home. Corríjalo."
    assert localised("Correct it.") == "Correct it."
    assert language.misses() == {"The cat is at home.", "Correct it."}


@pytest.mark.parametrize("code", ["en", "es"])
def test_a_number_gets_its_marks_once(ecuador, code):
    language.use(code)
    assert language.number(1234567) == "1.234.567"
    assert language.number(1.234) == "1,234"
    text = tr("{name}: {size}", name="Town 13.8 kV", size=Power(1234.0))
    assert text == localised(localised(text)) == tr("{text}", text=text) == "Town 13.8 kV: 1.234 MW"
    assert localised(Message("It is a fraction: for 1%, enter 0.01.")).endswith(" 0,01.")


def test_spanish_with_a_decimal_point(spanish):
    QLocale.setDefault(QLocale("es_MX"))
    assert tr("Enter {whole} or {decimal:.3f}.", whole=2345, decimal=2.345) == "Ingrese 2345 o 2.345."


def test_typed_numbers(spanish, user, window):
    user.open(tiny(plant("oil", existing_mw=9), load(1)))
    window.document.select([("generators", 0)])
    user.fill(existing_mw="1,234")
    assert user.case.generators[0].existing_mw == 1.234
    user.fill(existing_mw="2.345")
    assert user.case.generators[0].existing_mw == 1.234
    assert window.notice.text().endswith("es '2.345', que podría ser 2345 o 2,345. Ingrese 2345 o 2,345.")
    column = columns(TABLES["generators"])["existing_mw"]
    assert [cell_text.FieldText(column).read(text) for text in ("0,5", "2.5", "1.234,5")] == [0.5, 2.5, 1234.5]
    assert cell_text.show(1234.5) == "1234,5"
    with pytest.raises(EditError):
        cell_text.FieldText(column).read("1.234")


def test_a_tour_meets_no_english(spanish, user, window, tmp_path, monkeypatch):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _: True)
    written, write = [], Pages.text
    monkeypatch.setattr(Pages, "text", lambda self, text, *a, **k: (written.append(text), write(self, text, *a, **k)))
    window.open(resources.EXAMPLES["four_microgrids"].path)
    user.wait()
    user.press("F5", wait=True)
    assert window.results.summary.headline.text() == "Se encontró el plan de mínimo costo"
    for at in range(window.results.tabs.count()):
        if window.results.tabs.isTabVisible(at):
            user.show(window.results, window.results.tabs.widget(at))
    for page in (window.studies, window.profiles, window.network, window.tables):
        user.show(page)
    for row in range(window.tables.sheets.count()):
        window.tables.sheets.setCurrentRow(row)
    window.reporter.report(tmp_path / "informe.pdf")
    user.wait()
    assert (tmp_path / "informe.pdf").read_bytes().startswith(b"%PDF")
    assert written
    assert not ENGLISH.findall(" ".join(written))
    assert language.misses() == set()


def test_a_tour_of_a_staged_plan_meets_no_english(spanish, user, window):
    user.open(village())
    user.press("F5", wait=True)
    for year in (2030, 2033):
        window.document.show_year(year)
        for at in range(window.results.tabs.count()):
            if window.results.tabs.isTabVisible(at):
                user.show(window.results, window.results.tabs.widget(at))
        user.show(window.network).canvas.repaint()
    assert window.network.legend.entries[0][0] == "Año 2033"
    window.go_to(Place("Stages", 1, "year"))
    window.menus.stages.trigger()
    dialog = window.findChild(StagesDialog)
    dialog.first_year.setValue(2033)
    assert "'Año de retiro' de 'diesel' (2032)" in dialog.notes.text()
    dialog.reject()
    assert language.misses() == set()


def test_problems_and_explanations(spanish, user, window, tmp_path):
    faults = {"Demands!B2": "Nowhere", "Demands!D2": "laod", "Generators!A3": "diesel", "Generators!D2": "cheap"}
    faults |= {"Generators!C2": -5, "Scenarios!B2": 0.4, "Lines!D2": None, "Settings!B2": "yearly"}
    window.open(saved(make_book(faults), tmp_path, "broken.xlsx"))
    user.wait()
    table = window.problems.table
    shown = {row[1]: row[2] for row in map(table.row_texts, range(table.rowCount()))}
    cells = {(where.partition(":")[0], where.rpartition("(")[2].rstrip(")")): text for where, text in shown.items()}
    assert cells.keys() >= {(language.known(sheet), cell) for sheet, cell in (fault.split("!") for fault in faults)}
    assert cells["Escenarios", "B2"].startswith("Las probabilidades suman 90%.") and "Líneas: tie (D2)" in shown
    assert not ENGLISH.findall(" ".join(shown.values()))

    far = "Town 13.8 kV"
    rows = (plant("oil", existing_mw=9), load(4, far), line(("A", far), name="tie", x_pu=0.1, existing_mw=2.5))
    user.open(tiny(*rows, buses=["A", far]))
    user.press("F5", wait=True)
    assert "Town 13.8 kV tiene un déficit de 1,5 MW en el paso 1." in window.results.summary.details.text()
    assert language.misses() == set()


@pytest.fixture
def switch(user, window, qapp, qtbot):
    """Chooses Spanish from the menu, and gives the window that takes over."""

    def choose():
        actions = (
            each for menu in window.menuBar().findChildren(type(window.network.add_menu)) for each in menu.actions()
        )
        next(each for each in actions if each.text() == "Español").trigger()
        return window.successor

    yield choose
    window.successor.document.begin(None, {}, None)
    window.successor.close()
    window.successor.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_the_menu_changes_the_language_and_keeps_unsaved_work(user, window, switch, qtbot):
    user.open(two_buses())
    window.document.edit("", lambda case: case.replace(settings=case.settings.replace(name="Mine")))
    user.press("F5", wait=True)
    result = window.document.result
    after = switch()
    assert window.isHidden()
    assert after.isVisible()
    assert after.tabs.tabText(0) == "&Red"
    assert QSettings().value("language") == language.chosen() == "es"
    assert after.document.current_result is result
    assert after.document.has_unsaved_edits
    assert after.document.has_unsaved_result
    after.menus.save.trigger()
    qtbot.waitUntil(lambda: not after.is_busy)
    assert read_case(user.path).settings.name == "Mine"
    assert not after.document.is_modified


def test_a_change_of_language_keeps_new_buses_and_undo_and_redo(user, window, switch):
    user.open(two_buses())
    cases, editor = [user.case], window.network.editor
    for edit in (
        window.network.add_bus_action.trigger,
        lambda: editor.rename(("buses", 0), "Town"),
        window.network.add_bus_action.trigger,
    ):
        edit()
        cases.append(user.case)
    window.menus.undo.trigger()
    positions = editor.diagram.positions
    after = switch()
    assert after.document.case == cases[2] and after.network.editor.diagram.positions == positions
    assert after.menus.redo.text() == "&Rehacer Agregar nodo"
    after.menus.redo.trigger()
    for case in reversed(cases):
        assert after.document.case == case
        after.repaint()
        after.menus.undo.trigger()
    assert not after.document.is_modified


def test_a_workbook_is_the_same_in_either_language(ecuador, user, window, switch, qtbot, tmp_path):
    def cells_saved_by(owner, name):
        document = owner.document
        CaseFile.new(document.case).save(tmp_path / name, document.result)
        return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / name)}

    user.open(two_buses())
    user.press("F5", wait=True)
    english = cells_saved_by(window, "english.xlsx")
    assert cells_saved_by(switch(), "spanish.xlsx") == english
    assert "Buses" in english


def test_a_translation_that_is_typed_into_an_unfinished_entry_is_kept(tmp_path, monkeypatch):
    blank = translations.catalogue({}, {"Stop": "", "Solve": ""}).decode()
    path = tmp_path / "es.ts"
    path.write_text(blank.replace('"unfinished">', '"unfinished">Parar', 1), encoding="utf-8")
    monkeypatch.setattr(translations, "CATALOGUE", path)
    assert translations.translations() == {"Stop": "Parar"}
