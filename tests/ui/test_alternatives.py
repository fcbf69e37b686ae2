"""Alternatives in the window, on the command line, in the workbook and in the report."""

import json

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from pytest import approx

from io_excel import CaseFile, write_case
from solver import Study
from solver.run.process import Session
from solver.studies.definitions import definition_lines
from tests.solver.studies.test_alternatives import SessionHere, three_ways, unit
from tests.solver.studies.test_studies import here  # noqa: F401
from tests.support import report_text
from tests.support.clipping import clipped
from tests.support.solving import SHARED, needs_shared
from tests.support.tiny import load, tiny
from tests.ui.test_studies_and_report import gridwright, journals  # noqa: F401
from ui.studies.difference_diagram import build_changes
from ui.studies.point_window import PointWindow
from ui.studies.setup.alternatives_dialog import AlternativesDialog


@pytest.fixture
def all_here(here, monkeypatch):  # noqa: F811
    for name in ("run_job", "base_case"):
        monkeypatch.setattr(Session, name, getattr(SessionHere, name))


def two_ways(**settings):
    """Either plan needs the base unit, and cannot pay for both of the others."""
    rows = (unit("base", 4, 10), unit("large", 2, 90), unit("small", 1, 48, 2))
    return tiny(load(6), *rows, buses="ABC", **settings)


def test_plans_stand_side_by_side_with_their_ranges_and_one_opens(user, window, all_here):
    user.open(two_ways(display_units="kW"))
    user.press("F9")
    page, view = window.studies, window.studies.alternatives
    QTest.mouseClick(page.findChild(AlternativesDialog).run, Qt.MouseButton.LeftButton)
    user.wait(lambda: not window.is_busy and view.run is not None and view.run.is_finished)
    rows = {texts[0]: texts[1:] for texts in map(view.plans.row_texts, range(view.plans.rowCount()))}
    assert rows["Status"] == ["The best", "Alternative"] and rows["Difference, as a share"] == ["", "+6.00%"]
    assert [rows[f"{name} (kW)"] for name in ("base", "large", "small")] == [
        ["4,000", "4,000"],
        ["2,000", "▼ 0"],
        ["0", "▲ 2,000"],
    ]
    assert view.ending.text().startswith("The list is complete.") and clipped(page) == []
    assert [row.sentence.partition(":")[0] for row in view.bars.chart.rows] == ["A must", *["A matter of taste"] * 2]
    other, first = view.diagram.points
    changes = build_changes(user.case, other.plan, first.plan)
    assert [each.text for each in changes] == ["", "large: 2,000 kW less", "small: 2,000 kW more"]

    view.plans.activated.emit(view.plans.currentIndex())
    point = page.findChild(PointWindow)
    assert point.windowTitle() == "Alternatives: Plan 2" and point.solved.status == "feasible"
    point.reject()


def test_the_command_saves_a_study_that_the_sheets_and_the_report_show(gridwright, tmp_path, all_here):  # noqa: F811
    write_case(two_ways(), tmp_path / "a.xlsx")
    status, out, _ = gridwright("alternatives a.xlsx --within 0.1 --by technology --json --out b.xlsx")
    first, second = json.loads(out)
    assert status == 0 and [(each["status"], each["objective"]) for each in (first, second)] == [
        ("optimal", approx(100)),
        ("feasible", approx(106)),
    ]
    assert second["alternative"] == approx(
        {"rank": 2, "extra_cost": 6, "ceiling": 110, "list_is_complete": True, "list_ending": "complete"}
    )
    assert [(each["least"]["size"], each["most"]["size"]) for each in first["ranges"]] == [(6, 6)]

    opened = CaseFile.open(tmp_path / "b.xlsx")
    (run,) = opened.saved_studies()
    assert run.is_of(opened.case) and run.is_finished and run.points[1].result.status == "feasible"
    assert json.loads(json.dumps([each.as_json() for each in run.neighbourhood.ranges])) == first["ranges"]
    sentence = "A must: every plan within the share builds 6 MW."
    assert any(sentence in row for row in openpyxl.load_workbook(tmp_path / "b.xlsx")["Result studies"].values)
    with report_text.recorded() as report:
        assert gridwright("report b.xlsx b.pdf --sections studies")[0] == 0
    assert sentence in report.text and "small: 2 MW more" in report.text

    status, _, err = gridwright("alternatives a.xlsx --within 20")
    assert status == 2 and "such as 0.1 for 10%" in err


@needs_shared
def test_garver_has_two_plans_within_a_fifth(gridwright):  # noqa: F811
    status, out, _ = gridwright(f"alternatives {SHARED}/cases/large/garver_choices.xlsx --within 0.2 --json")
    assert status == 0 and [each["objective"] for each in json.loads(out)] == approx([200, 231])


@pytest.mark.parametrize("kind", ["compare", "alternatives"])
def test_a_study_that_the_first_release_lacks_needs_format_2(kind, tmp_path):
    write_case(three_ways().replace(studies=[Study(name="s", kind=kind)]), tmp_path / "a.xlsx")
    case = CaseFile.open(tmp_path / "a.xlsx").case
    assert case.settings.format_version == 2 and case.studies[0].kind == kind


def test_time_resolutions_are_named_in_words():
    (said,) = definition_lines(three_ways(), Study(name="s", vary="resolution = 12x1; 12 days; full"))
    assert said == "Time resolution is set to each of: The mean day of each month; 12 days; Full year."
