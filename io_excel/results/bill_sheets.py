"""The sheet of the markets' monthly bills, with the plan and without it."""

from collections.abc import Iterator, Sequence

from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.case import Case, Horizon
from solver.case.months import MONTHS_A_YEAR
from solver.messages import joined
from solver.results.analysis import bills
from solver.results.bill import Bill
from solver.results.plan import Plan

BILLS = "Result bills"
FIRST_HEADINGS = {BILLS: ("market", "bill")}
WITH_PLAN, WITHOUT_PLAN = "with the plan", "without the plan"


def about_the_bills(case: Case, plan: Plan) -> list[tuple[str, Value, Value]]:
    """For the summary sheet."""
    if not bills.has_bills(case):
        return []
    year = f"In {Horizon(case).groups[-1].in_words}:" if Horizon(case).is_lifetime else ""
    cautions = bills.cautions(case, plan)
    sentences = [*bills.basis(case, plan), year if cautions else "", *cautions]
    return [("About the bills", None, joined(sentences))]


def bill_tables(case: Case, plan: Plan) -> Iterator[Table]:
    """A row for each month and none for totals, so that a pivot table or a filter adds up rightly."""
    if not bills.has_bills(case):
        return
    horizon, currency = Horizon(case), case.settings.currency
    charges = [charge.name for charge in case.demand_charges]
    rows: list[Sequence[Value]] = []
    for group, of_group in zip(horizon.groups, bills.bills_of_every_group(case, plan), strict=True):
        for year in [[year] for year in group.years] if horizon.is_lifetime else [[]]:
            for found in of_group:
                for whose, bill in ((WITH_PLAN, found.with_plan), (WITHOUT_PLAN, found.without_plan)):
                    if bill:
                        rows += [(found.market, whose, *year, *month) for month in _months(bill, charges)]
    money = f"{currency}, undiscounted" if horizon.is_lifetime else currency
    headings: dict[str, Style] = dict.fromkeys(
        [*FIRST_HEADINGS[BILLS], *["year"] * horizon.is_lifetime, "month"], "plain"
    )
    headings |= {f"total ({money})": "decimal", "bought (MWh)": "power", f"energy ({currency})": "decimal"}
    for name in charges:
        headings |= {f"{name}: peak (MW)": "power", f"{name}: charge ({currency})": "decimal"}
    headings |= {f"fixed charge ({currency})": "decimal", "sold (MWh)": "power", f"sales ({currency})": "decimal"}
    yield Table(BILLS, list(headings), rows, list(headings.values()), frozen_columns=3 + horizon.is_lifetime)


def _months(bill: Bill, charges: Sequence[str]) -> Iterator[Sequence[Value]]:
    """Another market's demand charges are blank."""
    own, blank = {charge.name: charge for charge in bill.demand_charges}, [None] * MONTHS_A_YEAR
    columns: list[Sequence[Value]] = [range(1, MONTHS_A_YEAR + 1), bill.total, bill.bought_mwh, bill.energy_cost]
    for name in charges:
        columns += [own[name].peak_mw, own[name].cost] if name in own else [blank, blank]
    return zip(*columns, bill.fixed_charge, bill.sold_mwh, [0.0 - earned for earned in bill.sales], strict=True)
