"""What a client or a sender could misread: a dear controller, an option that lost, the marks, and what is left out."""

import re
from dataclasses import replace
from functools import cache

from solver import Market, Stage, Study, check_with_controller
from solver.messages import Message
from solver.results.analysis.power_flow import power_flow
from solver.results.result import YearCheck
from solver.studies.points import Point, StudyRun, fingerprint, spelt_out
from tests.support.controlled import sunny_village
from tests.support.solving import solve_here
from tests.support.tiny import line, load, plant, tiny
from tests.ui.report.test_for_a_client import assert_fit_to_send, solved, village, with_base_solved_here
from ui.common import language
from ui.report import choices, offering
from ui.report.choices import ReportChoices
from ui.report.dialog import ReportDialog


def only(*sections, **others):
    return ReportChoices(sections=frozenset(sections), **others)


def run_here(case, study):
    axes, jobs, _ = spelt_out(case, study)
    points = tuple(Point(job.place, solve_here(job.case)) for job in jobs)
    return StudyRun(study, fingerprint(case, study), axes, points, case)


@cache
def weak_feeder():
    """0.4 pu of load through 0.2 pu of resistance drops the voltage by more than 8%."""
    feeder = line("AB", existing_mw=80, x_pu=0.3, r_pu=0.2)
    case = tiny(load(40, "B"), plant("Gas", existing_mw=80), feeder, buses="AB").with_row("buses", "A", kv=220)
    result = solve_here(case.with_row("buses", "B", kv=220))
    return replace(result, plan=replace(result.plan, ac_check=power_flow(result.case, result.plan)))


def test_a_controller_that_burns_far_more_is_a_warning_with_its_litres(report_of):
    result = solve_here(sunny_village())
    dear = replace(result, controller=check_with_controller(result.case, result.plan, "cycle_charging"))
    report = report_of(dear, choices=only("checks"))
    assert "it may need much more fuel or money than planned" in report.pages[0]
    assert "burns 1,000 l of diesel a year, against the plan's 250 l." in report.pages[0]
    assert "Real controller | Warning" in report.text and "It keeps the limits" not in report.text
    assert_fit_to_send(report)


def test_the_first_page_has_the_checks_that_passed(report_of):
    result = solved("village")
    checks = {"year_check": YearCheck(True, ()), "controller": check_with_controller(result.case, result.plan)}
    page = report_of(replace(result, **checks), choices=only()).pages[0]
    assert "passes the check on the full year" in page and "the plan serves all the demand" in page


def test_the_cash_flow_says_how_it_dates_a_years_running(report_of):
    assert "stand in the next year's row" in report_of(solved("village"), choices=only("finance")).text


def test_a_comparison_gives_the_first_page_diesel_alone_and_the_option_that_lost(report_of):
    """Diesel alone burns 40 kW x 8,760 h x 0.3 l/kWh. The mill does what PV does, for 120,000 + 4 x 52,560 USD."""
    language.use_power_unit("kW")
    study = Study(name="Options", kind="compare")
    case = village().with_row("generators", "Mill", capex_per_mw=3e6).replace(studies=[study])
    report = report_of(with_base_solved_here(solve_here(case)), [run_here(case, study)], only("studies"))
    assert "Diesel alone would cost 0.3 USD/kWh. It would burn 105,120 l of diesel" in report.pages[0]
    assert re.search(r"with 'Mill' is .* 330,240 USD, against this plan's 315,360 USD", report.pages[0])
    assert "| Options: the figures | Combination |" in report.text
    assert "A mean renewable share counts each year alike." in report.text


def test_a_study_of_stages_says_that_its_sizes_are_sums(report_of):
    study = Study(name="Same", kind="variants", vary="Dear: Fuels.price *= 2")
    case = village().replace(studies=[study], stages=[Stage(year=2030), Stage(year=2032)])
    run = run_here(case, study)
    assert "the sum of what is bought" in report_of(run.points[0].result, [run], only("studies")).text


def test_every_number_has_the_chosen_marks_and_the_window_keeps_its_own(report_of):
    language.use_power_unit("kW")
    point, comma = (report_of(solved("village"), choices=ReportChoices(numbers=key)) for key in ("point", "comma"))
    assert "52.560 l a year" in comma.pages[0] and "0,225 USD/kWh" in comma.pages[0]

    def numbers(report):
        return re.findall(r"\d+(?:[.,]\d+)+", re.sub(r"Gridwright [\d.]+", "", report.text))

    assert numbers(comma) == [each.translate(str.maketrans(".,", ",.")) for each in numbers(point)]
    assert language.number(1234.5, ",.1f") == "1,234.5"


def test_an_ac_check_can_be_left_out_and_the_report_says_so(report_of):
    kept, without = (
        report_of(weak_feeder(), choices=only("operation", "checks", with_ac_check=each)) for each in (True, False)
    )
    assert "fails the full power flow" in kept.pages[0] and " pu " in kept.text and "| Voltages |" in kept.text
    assert_fit_to_send(kept)
    assert " pu " not in without.text and "power flow" not in without.pages[0].replace("AC power flow | Left", "")
    assert "AC power flow | Left out of this report" in without.text


def test_a_plan_made_on_the_ac_network_keeps_its_check(report_of):
    result = replace(weak_feeder(), case=weak_feeder().case.with_settings(network="ac"))
    assert "fails the full power flow" in report_of(result, choices=only(with_ac_check=False)).pages[0]


def test_a_network_has_its_voltage_level_and_its_ratings(report_of):
    text = report_of(weak_feeder(), choices=only("network", "assumptions")).text
    assert "220 kV" in text and "AB | A | B | 80 | 80" in text


def test_a_grid_that_is_never_connected_has_no_section_and_no_sentence(report_of):
    grid, link = Market(name="Grid", bus="B", price=1, max_buy_mw=1, co2_t_per_mwh=0.5), line("AB", options_mw=(1,))
    case = sunny_village()
    case = case.replace(buses=weak_feeder().case.buses, markets=[grid], lines=[link])
    result = solve_here(case.with_row("lines", "AB", fixed_capex=1e9, x_pu=0.1))
    report = report_of(result)
    assert "fuel and emissions" in report.text and "purchases is in" not in report.text
    offered = offering.offered_sections(result.case, result, [])
    assert offered == [key for key, name in choices.SECTIONS.items() if f"| {name} |" in report.text]
    assert {"network", "build"} <= set(offering.offered_sections(result.case, None, [])) - set(offered)


def test_the_dialog_names_what_is_out_of_date(user, window):
    study = Study(name="Dear fuel", kind="variants", vary="Dear: Fuels.price *= 2")
    case = sunny_village().replace(studies=[study])
    result = replace(solve_here(case), year_check=YearCheck(True, (Message("Passed."),)))
    user.open(case, result)
    window.document.set_result(replace(window.document.result, year_check=result.year_check))
    window.document.set_study_run(run := run_here(window.document.case, study))
    assert offering.left_out(window.document.case, result, [run], is_current=True) == ""
    window.document.edit("Change", lambda case: case.with_row("fuels", "diesel", price=3))
    user.press("Ctrl+P")
    dialog = window.findChild(ReportDialog)
    assert "left out: 'Dear fuel'." in dialog.left_out.text() and "left out: Full year." in dialog.left_out.text()
    assert dialog.sections["finance"].isVisible() and not dialog.sections["studies"].isVisible()
    dialog.reject()
