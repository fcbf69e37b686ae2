import json

from PySide6.QtWidgets import QApplication
from pytest import approx

from io_excel import read_case, write_case
from solver import SolarRecipe
from tests.solver.studies.test_reduction import four_days
from tests.support.tiny import plant, tiny
from ui import cli
from ui.profiles.preview_dialog import PreviewDialog


def dialog_of(user):
    dialog = user.window.findChildren(PreviewDialog)[-1]
    user.wait(lambda: not dialog.is_busy)
    return dialog


def test_a_solar_year_is_made_from_pasted_months_and_made_again(user, qtbot):
    user.open(tiny(plant("PV", technology="solar", existing_mw=1)).replace(periods=()))
    page = user.show(user.window.profiles)
    page.make(SolarRecipe)
    dialog = dialog_of(user)
    assert "Latitude" in dialog.refusal.text() and not dialog.ok.isEnabled()
    for name, text in (("latitude", "-12"), ("longitude", "-77")):
        qtbot.keyClicks(dialog.fields[name].editor, text)
    QApplication.clipboard().setText("\t".join(["5,5"] * 12))
    qtbot.keySequence(dialog.tables["insolation"], "Ctrl+V")
    QApplication.clipboard().setText("1")
    qtbot.keySequence(dialog.tables["insolation"], "Ctrl+V")  # With no cell selected, it overwrites none.
    dialog_of(user).ok.click()
    assert user.case.solar_recipes[0].insolation == (5.5,) * 12 and user.case.generators[0].profile == "solar"
    first = user.case.profiles.series["solar"]
    page.remake.trigger()
    qtbot.keyClicks(dialog_of(user).fields["losses"].editor, "57%\r")
    dialog_of(user).ok.click()
    assert len(first) == 8760 and user.case.profiles.series["solar"].sum() == approx(first.sum() / 2, rel=0.01)


def test_reduce_check_on_the_full_year_and_add_the_worst_days(user):
    user.open(four_days(unserved_cost=100))
    user.show(user.window.profiles).reduce()
    dialog = dialog_of(user)
    dialog.method.setCurrentIndex(1)
    dialog.days.setValue(1)
    assert dialog_of(user).errors.row_texts(0)[:3] == ["load", "-20.0%", "-50.0%"]
    dialog.ok.click()
    user.window.solve()
    user.wait()
    view = user.show(user.window.results, user.window.results.year)
    view.run.click()
    user.wait()
    assert "2,506" in view.answer.text()
    view.add.click()
    user.wait()
    assert user.window.document.current_result.objective == approx(140)


def test_the_command_reduces(tmp_path, capsys):
    def run(*arguments):
        try:
            cli.run(list(map(str, arguments)))
        except SystemExit as end:
            return end.code, json.loads(capsys.readouterr().out)

    write_case(four_days(unserved_cost=100), tmp_path / "in.xlsx")
    status, printed = run("reduce", tmp_path / "in.xlsx", tmp_path / "out.xlsx", "--days", 2, "--json")
    assert status == 0 and sorted(printed["periods"].values()) == [1, 3] and printed["full_year_cost"] == approx(140)
    assert len(read_case(tmp_path / "out.xlsx").full_year) == 4
    assert run("reduce", tmp_path / "in.xlsx", tmp_path / "out.xlsx", "--method", "x", "--json")[0] == 2
