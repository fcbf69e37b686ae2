"""What the report of a lifetime plan says."""

import pytest
from PySide6.QtGui import QPainter

from io_excel import write_case
from solver import Bus, Period, solve
from solver.case import Stage
from tests.support.solving import solve_here
from tests.support.staged_town import BASE_NPC, NPC, staged_coast, staged_town
from tests.support.tiny import line, load, plant, tiny
from ui.cli import reporting
from ui.common import language
from ui.report.writing import write_report


@pytest.fixture
def drawn(monkeypatch, qapp):
    """Every text of the report, in the order in which it is drawn."""
    texts, draw = [], QPainter.drawText

    def note(painter, *arguments):
        texts.append(arguments[-1])
        return draw(painter, *arguments)

    monkeypatch.setattr(QPainter, "drawText", note)
    yield texts
    language.use("en")


def test_it_has_the_schedule_the_years_and_the_cash_flow_worked_by_hand(drawn, tmp_path):
    write_report(tmp_path / "plan.pdf", solve(staged_town()))
    text = " | ".join(drawn)
    for expected in (
        "Invest 1,200,000 USD in 2030, and 600,000 USD later.",
        "Renewing what wears out adds 600,000 USD, from 2033 on.",
        f"Net present cost (NPC) | {NPC:,.0f} USD",
        "2033 | Renew | Engine | Thermal generator | 1 MW | 600,000",
        "Year | Peak demand | Thermal | 2030 | 1 | 4 | 2031 | 1 | 4 | 2032 | 2 | 5 | 2033 | 2 | 4",
        "2033 | 17,520 | 17,520",
        "2032 | -1,488,000 | -2,628,000 | 1,140,000 | 1,680,000 | 921,600",
        f"Present value | {-NPC:,.0f} | {-BASE_NPC:,.0f} | {BASE_NPC - NPC:,.0f}",
        "Year | Demand factor | Capital cost factor: Engine | 2030 | 1 | \u2013 | 2032 | 2 | 0.5",
        "the unused share of its life is credited",
    ):
        assert expected in text


def test_the_diagram_and_the_balances_name_their_years_and_sizes_are_nameplate(drawn, tmp_path):
    case = staged_coast(year_step=2).with_row("generators", "PV", build_mw=5, build_year=2033, degradation=0.1)
    write_report(tmp_path / "plan.pdf", solve_here(case, method="direct"))
    titles = ("In service", "Balance of the system")
    assert {f"{title}, {years}" for title in titles for years in ("years 2030-2031", "year 2035")} <= set(drawn)
    assert drawn.count("PV +5 MW") == 1 and drawn.index("PV +5 MW") > drawn.index("In service, year 2035")


def test_the_command_draws_the_years_that_are_set_without_solving_again(drawn, tmp_path, monkeypatch):
    write_case(staged_town(), path := tmp_path / "plan.xlsx", solve_here(staged_town()))
    monkeypatch.setattr(reporting, "solve", lambda *_, **__: pytest.fail("It solved again."))
    assert reporting.report(path, tmp_path / "plan.pdf", ["hourly_years=2031"], "en") == 0
    assert [text for text in drawn if text.startswith("Balance of")] == ["Balance of the system, year 2031"]


def test_voltages_are_of_each_shown_year_and_their_range_is_of_all(drawn, tmp_path):
    """A current of 1 through 0.1 leaves 0.9 pu and delivers 0.9. That is in 2031, which is not shown."""
    case = tiny(
        *(Stage(year=2030 + at, demand=factor) for at, factor in enumerate((0.1, 1, 0.1))),
        Bus(name="A", v_set_pu=1),
        Bus(name="B", v_min_pu=0.8),
        Period(name="hour", weight=1),
        load(0.9, "B", power_factor=1),
        plant("Diesel", existing_mw=5, variable_cost=100, q_min_mvar=-5, q_max_mvar=5),
        line("AB", r_pu=0.1, x_pu=1e-6, existing_mw=5),
        costing="lifetime",
        horizon_years=3,
        network="ac",
        base_mva=1,
    )
    write_case(case, path := tmp_path / "plan.xlsx", solve_here(case))
    assert reporting.report(path, tmp_path / "plan.pdf", [], "en") == 0
    assert {"Voltages over time, year 2030", "Voltages over time, year 2032"} <= set(drawn)
    assert "Bus, over all the years | Lowest (pu) | Highest (pu) | Limits (pu) | B | 0.9000" in " | ".join(drawn)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"earliest_year": 2032}, "Build nothing in 2030, and invest 1,200,000 USD"),
        ({"max_new_mw": 0}, "Build nothing."),
    ],
)
def test_a_plan_that_waits_or_builds_nothing_says_so(drawn, tmp_path, changes, words):
    write_report(tmp_path / "plan.pdf", solve_here(staged_town().with_row("generators", "Engine", **changes)))
    assert any(text.startswith(words) for text in drawn)


def test_a_staged_case_with_no_plan_is_reported_with_its_stages(drawn, tmp_path):
    write_report(tmp_path / "plan.pdf", solve_here(staged_town(budget=0).with_row("demands", "load A", peak_mw=2)))
    assert {"No plan is possible", "Basis of the study", "Capital cost factor: Engine"} <= set(drawn)
