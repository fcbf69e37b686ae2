"""A consultant's first job, from the start page to the PDF, by mouse and keys and with no conversion by hand."""

import re

import numpy as np
import pytest
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QApplication, QFileDialog

from solver import Timeline, in_year
from tests.support.guided_user import click, fill, press, write
from tests.support.report_text import recorded

# The least cost of this case with its penalty for lost load, by an independent program that writes it as one MILP.
INDEPENDENT_COST = 578_797
# The user's prices, and the lives and the upkeep that the form lists as assumed: USD/kW or kWh, years, USD a year.
PURCHASES = {"Solar PV": (900, 25, 0.018 * 900), "Battery": (350, 10, 0.015 * 350), "New diesel": (880, 10, 10)}
DIESEL_USD_PER_KWH = 0.3 * 1.30 + 0.02
YEARS = np.arange(1, 21)


def answer_the_form(user):
    click(user.window.start_page.kind_buttons["off_grid"])
    dialog = user.window.starter.dialog
    user.wait(dialog.isActiveWindow)
    questions = dialog.form.questions
    write("45 kW")
    press("Return")
    write("4% a year")
    fill(questions.site["thermal_mw"], "60 kW")
    click(questions.ticks["line"])
    for name, text in {
        "fuel_per_mwh": "0.3 l/kWh",
        "fuel_price": "1.30 USD/l",
        "solar_capex_per_mw": "900",
        "battery_capex_per_mwh": "350 USD/kWh",
        "line_km": "38 km",
        "line_capex_per_km": "14,000",
        "grid_price": "0.11",
        "horizon_years": "20",
        "discount_rate": "10%",
    }.items():
        fill(questions.fields[name], text)
    click(dialog.ok)
    user.wait(lambda: user.window.document.is_open and not user.window.is_busy)
    user.window.activateWindow()
    user.wait(user.window.isActiveWindow)


def ask_for_the_report(user, path, monkeypatch):
    opened, offered = [], []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *asked: offered.append(asked[2]) or (str(path), ""))
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    with recorded() as report:
        press("Ctrl+P")
        dialog = QApplication.activeModalWidget()
        user.wait(dialog.isActiveWindow)
        fill(dialog.client, "The council")
        click(dialog.ok)
        user.wait(lambda: bool(opened))
    assert path.read_bytes().startswith(b"%PDF") and offered[0].endswith("Off-grid site.pdf")
    return report.pages[0].replace("\xa0", " ")


def figure_after(label, unit, page):
    return float(re.search(rf"{label}[^|]* \| ([\d,.]+) {unit}", page)[1].replace(",", ""))


def payments(plan, diesel_kwh, first_year):
    """At the start of each of 21 years. A year is paid for at its end, and unused life comes back after the last."""
    paid = np.append(0, diesel_kwh * DIESEL_USD_PER_KWH + 60 * 10 * (YEARS <= 10))
    for vintage in plan.vintages:
        (price, life, upkeep), size, at = PURCHASES[vintage.name], 1000 * vintage.size, vintage.year - first_year
        paid[at] += price * size
        paid[at + 1 : at + 1 + life] += upkeep * size
        paid[20] -= price * size * max(at + life - 20, 0) / life
    return paid


def test_a_village_study_goes_from_the_start_page_to_a_pdf_with_its_five_answers(user, tmp_path, monkeypatch):
    answer_the_form(user)
    assert user.window.document.problems == ()
    press("F5")
    user.wait(lambda: user.window.document.result is not None and not user.window.is_busy)
    results, result = user.window.results, user.window.document.current_result
    assert user.window.page is results and results.tabs.currentWidget() is results.summary
    assert (result.status, result.fallbacks, result.warnings) == ("optimal", (), ())
    page = ask_for_the_report(user, tmp_path / "village.pdf", monkeypatch)

    case, plan, first_year = result.case, result.plan, round(result.case.stages[0].year)
    hours, is_diesel = Timeline(case).yearly_hours, [unit.technology == "thermal" for unit in case.generators]
    runs = [in_year(case, plan, first_year + year - 1)[1].dispatch for year in YEARS]
    diesel_kwh = np.array([1000 * (run.generation_mw[is_diesel] @ hours).sum() for run in runs])
    demand_kwh = 45 * case.full_year.series["Village load"].sum() * 1.04**YEARS
    served_kwh = demand_kwh - [1000 * (run.unserved_mw @ hours).sum() for run in runs]
    paid = payments(plan, diesel_kwh, first_year)
    npc = paid @ 1.1 ** -np.arange(21)
    penalty = 10 * (demand_kwh - served_kwh) @ 1.1**-YEARS
    assert npc + penalty == pytest.approx(INDEPENDENT_COST, rel=0.001)
    assert figure_after("Net present cost", "USD", page) == pytest.approx(npc, abs=1)
    assert figure_after("Cost per kWh", "USD/kWh", page) == pytest.approx(npc / (served_kwh @ 1.1**-YEARS), abs=1e-4)
    assert figure_after("Fuel", "l a year", page) == pytest.approx(0.3 * diesel_kwh.mean(), abs=1)

    # The old set alone meets the peak for seven years, and the plan has paid back by then.
    saved = np.cumsum(np.append(0, demand_kwh[:7] * DIESEL_USD_PER_KWH + 60 * 10) - paid[:8])
    last = np.flatnonzero(saved < 0)[-1]
    payback_years = last - saved[last] / (saved[last + 1] - saved[last])
    assert figure_after("Payback against diesel alone", "years", page) == pytest.approx(payback_years, abs=0.051)

    for vintage in plan.vintages:
        step = re.search(rf"{vintage.year}: buy [^|]*", page)[0]
        size = re.search(rf"{vintage.name} \(([\d,.]+) kW", step)[1]
        assert float(size.replace(",", "")) == pytest.approx(1000 * vintage.size, rel=1e-3)
    assert {"Solar PV", "Battery"} <= {vintage.name for vintage in plan.vintages if vintage.year == first_year}
    assert re.search("not built: [^|]*Line to the grid", page) and "The council" in page and "MW" not in page
