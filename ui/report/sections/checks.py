"""How far the plan is proven, and each check of it. One that was not run says so."""

from dataclasses import replace

from solver import __version__
from solver.messages import Message, joined
from solver.results.analysis import ac_findings
from solver.results.audit import audit
from solver.results.control import verdict
from solver.results.plan import Plan
from solver.results.presentation import wording
from solver.results.result import Result
from ui.common.language import tr
from ui.report.client_wording import said
from ui.report.pages import Pages
from ui.report.sections import control, outages, series
from ui.report.tables import write_table


def optimality(result: Result) -> str:
    """The proof alone, without the checks that follow it in the window."""
    plan = result.plan
    if plan is None or result.outdated:
        return ""
    alone = replace(result, plan=replace(plan, ac_check=None), year_check=None, controller=None)
    is_linearised = result.gap is not None and plan.ac_check is not None and plan.ac_check.is_settled is not None
    linearised = Message("That holds for a linearised model of the AC network.")
    return joined([wording.proof(alone), linearised if is_linearised else ""])


def write_checks(pages: Pages, result: Result, plan: Plan, *, hides_ac_check: bool = False) -> None:
    left_out = tr("Left out of this report, which does not vouch for voltages and reactive power.")
    rows = [
        (tr("Optimality"), said(optimality(result), *result.outdated, *result.explanation)),
        (tr("Balances and limits"), _balances(result, plan)),
        (tr("Full year"), _full_year(result)),
        (tr("Real controller"), _controller(result)),
        (tr("Single outages"), outages.among_the_checks(result, plan)),
        (tr("AC power flow"), left_out if hides_ac_check else _power_flow(result, plan)),
    ]
    pages.heading(tr("How the plan was checked"))
    note = tr(
        "These are calculations by the planning software, Gridwright {version}, on the stated inputs. The plan is "
        "only as good as those inputs. Faults, protection and stability are not studied.",
        version=__version__,
    )
    write_table(pages, [tr("Check"), tr("Finding")], [row for row in rows if row[1]], note=note)
    if result.controller:
        control.write_controller(pages, result.controller)
    if found := result.shown_ride_through:
        control.write_ride_through(pages, found)


def _balances(result: Result, plan: Plan) -> str:
    if broken := audit(result.case, plan):
        return said(broken[0].message)
    return tr("The software worked out the plan's balances, limits and costs again from the inputs, and they agree.")


def _full_year(result: Result) -> str:
    if check := result.year_check:
        return said(tr("Passed.") if check.has_passed else tr("Failed."), *check.sentences)
    if series.is_on_typical_periods(result.case):
        return tr("Not run. The figures are of the representative periods, which may miss the year's hardest days.")
    return tr("Not needed, since the plan was made on a whole year.")


def _controller(result: Result) -> str:
    if check := result.controller:
        # One rule in one year shows little of the others, so it is not simply "passed".
        kept = tr("It keeps the limits, and serves about as much as the optimum.")
        if check.has_passed:
            return said(verdict.verdict(check), kept)
        has_failed = check.leaves_more_unserved or check.breaks_a_limit
        word = tr("Failed.") if has_failed else tr("Warning: it serves the demand, but needs much more fuel or money.")
        return said(word, verdict.verdict(check), *check.cautions)
    return tr("Not run. The plan's operation knows all demand and weather in advance, which no real controller does.")


def _power_flow(result: Result, plan: Plan) -> str:
    if plan.ac_check:
        return said(ac_findings.verdict(result.case, plan, plan.ac_check))
    return tr("Not run, so voltages and reactive power are not checked.")
