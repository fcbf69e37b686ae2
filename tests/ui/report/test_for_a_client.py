"""What a client reads: the answer on the first page, honest checks, and nothing of the program's own."""

import random
import re
import shutil
import subprocess
from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import pytest

from build_spec import translations
from solver import Period, Profiles, Study, check, check_with_controller
from solver.case import TABLES, Fuel, Settings, Stage
from solver.case.base_case import with_nothing_built
from solver.case.schema import columns
from solver.messages import Message
from solver.results.analysis.finance import as_base
from solver.results.result import YearCheck
from solver.studies.points import Point, StudyRun, fingerprint, spelt_out
from tests.support.controlled import factory
from tests.support.report_text import recorded
from tests.support.solving import SHARED, needs_shared, solve_here
from tests.support.staged_town import staged_coast
from tests.support.tiny import line, load, plant, tiny, two_buses
from ui.cli import reporting
from ui.common import language
from ui.report import client_wording, preparing
from ui.report.choices import ReportChoices
from ui.report.client_wording import said
from ui.report.pages import Pages
from ui.report.tables import write_table

COLUMN_NAMES = {name for record in (Settings, *TABLES.values()) for name in columns(record) if "_" in name}
PROGRAM_HELP = re.compile(
    r"\b([Pp]ress|[Cc]lick|tab|Settings|Profiles|workbook|sheet|log|Ctrl|F5|solve again|Set|Enter|Raise|Allow|Try|Pin"
    r"|[Pp]ulse|pestaña|Ajustes|Configuración|Perfiles|libro|hoja|Ponga|Escriba|Fije|Aumente|Permita|Pruebe|[Rr]esuelva)\b"
    r"|\w![A-Z]+\d|--\w"
)
THIRD_PARTY = re.compile(r"audit|independ|certif|accredit|acredit|guarante|garanti", re.IGNORECASE)
BODY_LEFT_MM, BODY_RIGHT_MM, BODY_BOTTOM_MM = 20, 190, 279


def village():
    """Worked by hand, at a rate of 0 over 4 years.

    40 kW burn 0.3 l/kWh at 1 USD/l, which is 105,120 USD a year. 40 kW of PV, for 105,120 USD, serve the half of
    each day that is light. That halves the fuel, to 52,560 l a year, and pays back in 2 years. The NPC is 105,120 +
    4 x 52,560 = 315,360 USD, for 1,401,600 kWh: 0.225 USD/kWh.
    """
    return tiny(
        Stage(year=2030),
        Period(name="day", weight=365),
        Fuel(name="diesel", unit="l", price=1),
        load(0.04, name="Homes"),
        plant("Genset", existing_mw=0.06, fuel="diesel", fuel_per_mwh=300),
        plant("PV", technology="solar", profile="sun", max_new_mw=1, capex_per_mw=2_628_000, lifetime_years=4),
        plant("Mill", technology="wind", profile="sun", max_new_mw=1, capex_per_mw=9e6, lifetime_years=4),
        series={"sun": [1, 0]},
        hours=[12, 12],
        costing="lifetime",
        horizon_years=4,
        mip_gap=0,
    )


def with_base_solved_here(result):
    def base_case(case):
        unbuilt = with_nothing_built(case)
        return as_base(unbuilt, solve_here(unbuilt).plan)

    return preparing.with_base_case(result, SimpleNamespace(base_case=base_case))


@cache
def solved(name):
    """Between them they have warnings on the inputs and on the plan, a failed check, bills, and no plan."""
    case = {
        "village": village,
        "coast": lambda: staged_coast(year_step=2).with_row(
            "generators", "Diesel", om_share=0.1, start_cost=5, min_up_h=2
        ),
        "factory": factory,
        "no plan": lambda: tiny(load(5), plant("Genset", existing_mw=1, om_share=0.1, variable_cost=1)),
    }[name]()
    result = with_base_solved_here(solve_here(case)).with_input_warnings(check(case))
    return replace(result, controller=check_with_controller(case, result.plan)) if name == "factory" else result


def test_the_first_page_answers_the_clients_question_in_kilowatts(report_of):
    language.use_power_unit("kW")
    report = report_of(solved("village"), choices=ReportChoices(title="Power", client="Co-op", author="A. Firm"))
    for expected in (
        "Power | Prepared for | Co-op | Prepared by | A. Firm | Date",
        "2030: buy PV (40 kW), for 105,120 USD.",
        "Considered, and not built: Wind generator 'Mill'.",
        "Net present cost (NPC) | 315,360 USD",
        "Cost per kWh (LCOE) | 0.225 USD/kWh",
        "Payback against diesel alone | 2 years",
        "Fuel: diesel | 52,560 l a year",
        "Energy by source (kWh a year)",
        "Solar | 175,200 | 50.0%",
    ):
        assert expected in report.pages[0]
    assert "Capital cost | \u2013 | 2,628 USD/kW | 9,000 USD/kW" in report.text and "0.3 l/kWh" in report.text
    assert not re.findall(r"\bMWh?\b", report.text)


@needs_shared
def test_the_river_village_gets_its_five_answers_from_the_command(tmp_path):
    with recorded() as report:
        case = SHARED / "cases" / "microgrid" / "river_village.xlsx"
        assert reporting.report(case, tmp_path / "plan.pdf", ["year_step=5"], "en") == 0
    for expected in (
        r"2027: buy .*\d kWh.*PV \([\d.]+ kW\)",
        r"Net present cost \(NPC\) \| [\d,]+ USD",
        r"Cost per kWh \(LCOE\) \| 0\.\d+ USD/kWh",
        r"Fuel: diesel \| [\d,]+ l a year",
        r"Payback against diesel alone \| [\d.]+ years\*",
        r"\* In years 2042-2046, the base case leaves [\d,]+ kWh a year unserved",
    ):
        assert re.search(expected, report.pages[0]), expected
    assert not re.findall(r"\bMWh?\b", report.text)


def assert_fit_to_send(report):
    assert not PROGRAM_HELP.findall(report.text)
    assert not THIRD_PARTY.findall(report.text)
    assert not COLUMN_NAMES & set(re.findall(r"\w+", report.text))
    assert not re.findall(r"\{\w*\}|\bnan\b", report.text)


def assert_well_laid_out(report):
    for number, page in enumerate(report.painted, 1):
        assert re.fullmatch(rf"(Page|Página) {number} (of|de) {len(report.painted)}", page[-1].text)
        assert [each.text for each in page if each.is_cut] == []
        inks = [each.ink_mm for each in page]
        assert BODY_LEFT_MM - 1 < min(ink.left() for ink in inks) < max(ink.right() for ink in inks) < BODY_RIGHT_MM + 1
        body = [each for each in page if each.points != 7.5]
        lowest = max(body, key=lambda each: each.ink_mm.bottom())
        assert lowest.ink_mm.bottom() < BODY_BOTTOM_MM + 1
        assert not (lowest.is_bold and lowest.points > 9), f"'{lowest.text}' is stranded"


@pytest.mark.parametrize("code", ["en", "es"])
@pytest.mark.parametrize("name", ["village", "coast", "factory", "no plan"])
def test_it_has_no_program_help_and_nothing_is_cut_or_stranded(report_of, name, code):
    language.use(code)
    language.misses().clear()
    report = report_of(solved(name), choices=ReportChoices(title="A title " * 12, client="Río Verde"))
    assert_fit_to_send(report)
    assert_well_laid_out(report)
    assert language.misses() == set()
    assert all(page.count("A title") and "Río Verde" in page for page in report.pages)
    if name != "no plan":
        assert max(each.ink_mm.bottom() for each in report.painted[0] if each.points != 7.5) > 250


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_the_pdf_itself_holds_the_text_and_can_be_searched(report_of, tmp_path):
    report_of(solved("village"))
    text = subprocess.check_output(["pdftotext", tmp_path / "report.pdf", "-"], encoding="utf-8")
    assert "315,360 USD" in text.split("\f")[0] and "Costs and finance" in text


def test_a_warning_keeps_its_finding_whichever_sections_are_chosen(report_of):
    result = solved("coast")
    report = report_of(result, choices=ReportChoices(sections=frozenset()))
    assert result.plan_warnings and "Demand 'load B' at bus 'B' is short for" in report.pages[0]
    assert "on the high side." in report.pages[0]
    assert "Costs and finance" not in report.text and "Assumptions" not in report.text
    assert len(result.input_warnings) == 4 and "4 notes on the inputs" in report.pages[0]
    for problem in result.input_warnings:
        assert said(problem.message, sheet=problem.place.sheet) in report.text


def test_a_check_is_reported_only_as_it_was_run(report_of):
    text = report_of(solved("village")).text
    assert all(f"{check} | Not run" in text for check in ("Full year", "Real controller", "AC power flow"))
    failed = report_of(solved("factory"), choices=ReportChoices(sections=frozenset())).pages[0]
    assert "may serve less demand than planned" in failed and "leaves 1 MWh a year unserved" in failed


@pytest.mark.parametrize(("security", "words"), [("none", "Not studied."), ("preventive", "The plan was made under")])
def test_a_study_of_lines_opens_with_its_diagram_and_says_whether_it_is_secure(report_of, security, words):
    ring = [line(ends, x_pu=0.1, options_mw=(2,), fixed_capex=10) for ends in ("AB", "BC", "AC")]
    case = tiny(load(1, "C"), plant("Gas", existing_mw=2), *ring, buses="ABC", security=security)
    report = report_of(solve_here(case))
    assert "with what is built in blue" in report.pages[0] and f"Single outages | {words}" in report.text
    assert_well_laid_out(report)


def test_a_check_on_a_year_that_has_changed_since_is_left_out(report_of):
    def with_year(sun):
        return village().replace(full_year=Profiles({"sun": sun}, period=["day"] * 4, hours=[12] * 4))

    case, verdict = with_year([1, 0, 1, 0]), Message("It serves all the demand in every year.")
    result = replace(solved("village"), case=case, year_check=YearCheck(True, (verdict,)))
    assert f"Full year | Passed. {verdict}" in report_of(preparing.as_reported(result, case)).text
    duller = with_year([1, 0, 0.1, 0])
    assert result.is_current_for(duller) and preparing.has_stale_checks(result, duller)
    assert "Full year | Not run" in report_of(preparing.as_reported(result, duller)).text


def test_each_variant_is_defined_in_words(report_of):
    study = Study(name="Ideas", kind="variants", vary="Dear: Storage.capex_per_mwh *= 2 | None: Storage.build = 0")
    case = two_buses().replace(studies=[study])
    axes, jobs, _ = spelt_out(case, study)
    run = StudyRun(study, fingerprint(case, study), axes, tuple(Point(job.place, solve_here(job.case)) for job in jobs))
    report = report_of(solve_here(case), [run], ReportChoices(sections=frozenset({"studies"})))
    assert "Dear | Capital cost of battery is multiplied by 2." in report.text
    assert "None | No new capacity is built for battery." in report.text
    assert_fit_to_send(report)


@pytest.mark.parametrize("seed", range(4))
def test_any_table_fits_and_keeps_every_cell_under_its_heading(seed):
    rng, pages = random.Random(seed), Pages("Tables")
    count, length = rng.randint(2, 25), rng.randint(1, 70)
    headings = [f"{'>' * rng.randint(0, 1)}h{at} {'long ' * rng.randint(0, 3)}".strip() for at in range(count)]
    rows = [
        [f"{row}:{at}" + "x" * rng.choice((0, 0, 3, 9, 60 * (at == 1))) for at in range(count)] for row in range(length)
    ]
    with recorded() as report:
        pages.drawing(rng.uniform(200, 250), lambda box: pages.paint_text(box, "A drawing", 9))
        pages.heading("Heading", is_minor=True)
        write_table(pages, headings, rows)
        pages.finish()
    assert_well_laid_out(report)
    on_pages = [{each.text for each in page} for page in report.painted]
    for row in rows:
        for heading, cell in zip(headings, row, strict=True):
            assert any({heading.removeprefix(">"), cell} <= page for page in on_pages)


def test_advice_is_cut_and_a_users_name_is_not():
    finding = Message("Line '{line}' is full. Raise its max_new_mw, and solve again.", line="Set it. Try om_share.")
    assert said(finding + " " + Message("Check the plan on the full year.")) == "Line 'Set it. Try om_share.' is full."
    assert said(Message("Use of storage")) == "Use of storage"


def test_what_is_reworded_still_exists_and_every_translation_is_cut_at_the_same_sentence():
    catalogue, sentences = translations.translations(), client_wording._BETWEEN_SENTENCES.split
    assert [template for template in client_wording.REWORDED if template not in catalogue] == []
    cut = [english for english in catalogue if client_wording.without_advice(english, english) not in (english, "")]
    assert len(cut) > 20
    assert [english for english in cut if len(sentences(english)) != len(sentences(catalogue[english]))] == []
