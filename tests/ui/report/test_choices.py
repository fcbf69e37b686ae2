"""The dialog and the flags: the title block, the sections and the units, and what is remembered where."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog

from io_excel import CaseFile, write_case
from solver import solve
from solver.case.editing import noting
from tests.support.clipping import clipped
from tests.support.report_text import recorded
from tests.support.tiny import two_buses
from ui import cli
from ui.common import language
from ui.report import choices
from ui.report.dialog import ReportDialog


@pytest.fixture(scope="module")
def result():
    return solve(two_buses())


@pytest.fixture
def logo(tmp_path):
    image = QImage(3000, 1000, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.darkGreen)
    image.save(str(path := tmp_path / "logo é.png"))
    return path


@pytest.fixture
def gridwright(tmp_path, capsys, result):
    """Reports a solved case that keeps a client. Gives the exit status, the report and the notes."""
    write_case(noting.with_note(two_buses(), "client", "Kept client"), tmp_path / "case.xlsx", result)

    def report(*flags):
        with recorded() as painted, pytest.raises(SystemExit) as ended:
            cli.run(["report", str(tmp_path / "case.xlsx"), str(tmp_path / "plan.pdf"), "--language", "en", *flags])
        return ended.value.code, painted, capsys.readouterr().err

    return report


def test_the_dialog_is_filled_in_by_keys_and_remembered(user, window, result, logo, tmp_path, monkeypatch):
    pdf, opened = tmp_path / "plan.pdf", []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(pdf), ""))
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    user.open(two_buses(), result)
    user.press("Ctrl+P")
    dialog = window.findChild(ReportDialog)
    user.wait(dialog.title.hasFocus)
    for text in ("North and South", "The Co-op", "A. Firm", str(tmp_path / "missing.png")):
        QTest.keyClicks(QApplication.focusWidget(), text)
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
    QTest.mouseClick(dialog.ok, Qt.MouseButton.LeftButton)
    assert dialog.isVisible() and "missing.png' was not found" in dialog.refusal.text()

    dialog.logo.setText(str(logo))
    QTest.keyClick(dialog.sections["operation"], Qt.Key.Key_Space)
    QTest.keyClick(dialog.numbers, Qt.Key.Key_End)
    assert dialog.numbers.currentText() == "1.234,5" and not (dialog.ac_check.isVisible() or dialog.left_out.text())
    QTest.keyClicks(dialog.sources["sun"], "Metered in 2025.")
    with recorded() as report:
        QTest.keyClick(dialog.title, Qt.Key.Key_Return)
        user.wait(lambda: bool(opened))
    assert report.pages[0].startswith("North and South | Prepared for | The Co-op | Prepared by | A. Firm")
    assert (
        "Entered | Metered in 2025." in report.text
        and "| Operation |" not in report.text
        and "| Assumptions |" in report.text
    )
    assert choices.remembered(two_buses()).numbers == "comma"
    assert b"/Subtype /Image" in pdf.read_bytes() and window.document.current_result.seconds == result.seconds

    window.activateWindow()  # With no window manager, nothing does this when a dialog closes.
    user.wait(window.isActiveWindow)
    user.press("Ctrl+S", wait=True)
    saved = CaseFile.open(user.path)
    assert saved.case.settings.format_version == 1 and saved.saved_result().is_current_for(saved.case)
    again, of_another_case = choices.remembered(saved.case), choices.remembered(two_buses())
    assert (again.title, again.client, again.sources) == ("North and South", "The Co-op", {"sun": "Metered in 2025."})
    assert (of_another_case.client, of_another_case.author, of_another_case.logo) == ("", "A. Firm", logo)
    assert set(choices.SECTIONS) - of_another_case.sections == {"operation"}


def test_a_report_waits_for_a_solve_that_is_still_adding_its_base_case(user, window, result, tmp_path, monkeypatch):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _: True)
    user.open(two_buses(), replace(result, plan=replace(result.plan, base_case=None)))
    with monkeypatch.context() as while_solving:
        while_solving.setattr(window.solving.runner, "task", object())
        window.reporter.report(tmp_path / "plan.pdf")
    assert window.reporter.runner.task is None
    window.document.set_result(result)
    with recorded() as report:
        window.solving.solved.emit()
        user.wait()
    assert "NPV against building nothing | 550 USD" in report.pages[0]


def test_the_dialog_fits_a_small_screen_in_spanish(qtbot, tmp_path):
    language.use("es")
    given = choices.ReportChoices(logo=tmp_path / "gone.png", sources={f"series {at}": "" for at in range(30)})
    qtbot.addWidget(dialog := ReportDialog(given, "Plan", choices.SECTIONS, None))
    dialog.left_out.say("Un estudio que se omitirá. " * 8)
    dialog.ac_check.show()
    dialog.show()
    QApplication.processEvents()
    assert clipped(dialog) == [] and dialog.height() < 660 and dialog.width() < 1100


def test_the_flags_give_the_title_block_the_sections_and_the_units(gridwright, logo, tmp_path):
    flags = ("--title", "North", "--author", "A. Firm", "--logo", str(logo), "--sections", "Build", "--units", "kW")
    assert "8.000 kW" in gridwright(*flags, "--numbers", "comma")[1].text
    status, report, _ = gridwright(*flags)
    assert status == 0 and report.pages[0].startswith("North | Prepared for | Kept client | Prepared by | A. Firm")
    assert "What to build" in report.text and "8,000 kW" in report.text and "Assumptions" not in report.text
    assert b"/Subtype /Image" in (tmp_path / "plan.pdf").read_bytes()


@pytest.mark.parametrize(
    ("flag", "value", "words"),
    [
        ("--logo", "nowhere.png", "was not found"),
        ("--logo", __file__, "cannot be read as a picture"),
        ("--sections", "finance,cost", "no section 'cost'. Choose from summary, build"),
    ],
)
def test_a_bad_flag_is_refused_and_nothing_is_written(gridwright, tmp_path, flag, value, words):
    status, _, notes = gridwright(flag, value)
    assert status == 2 and words in notes and not (tmp_path / "plan.pdf").exists()


def test_a_plan_that_was_saved_without_its_base_case_gets_its_payback(gridwright, result, tmp_path):
    write_case(two_buses(), tmp_path / "case.xlsx", replace(result, plan=replace(result.plan, base_case=None)))
    status, report, _ = gridwright("--sections", "summary")
    assert status == 0 and "NPV against building nothing | 550 USD" in report.pages[0]


def test_a_script_does_not_fail_for_the_windows_logo(gridwright, tmp_path):
    choices.remember_for_user(choices.ReportChoices(author="A. Firm", logo=tmp_path / "gone.png"))
    status, report, notes = gridwright("--client", "", "--sections", "summary")
    assert status == 0 and "gone.png', cannot be read and is left out" in notes
    assert report.pages[0].startswith("case | Prepared by | A. Firm")
