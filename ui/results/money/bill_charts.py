"""A market's monthly bill as a chart and as lines of a table, for the window and the report alike."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from solver.profiles.year import MONTH_NAMES
from solver.results.analysis.bills import MonthlyBills
from solver.results.bill import Bill
from solver.results.presentation.colours import POWER_COLOURS
from ui.charts.columns import Columns, Layer
from ui.common.language import localised, number, shown_unit, tr
from ui.results.plan.year_charts import in_handy_units

_ENERGY, _FIXED, _WITH_THE_PLAN = "#4477aa", "#aab2bd", "#228833"
_DEMAND_CHARGES = ("#ee7733", "#ccbb44", "#aa3377", "#66ccee", "#332288", "#8c7a6b")
# A bill below this is shown with its cents.
_SMALL_BILL = 1000


@dataclass(frozen=True)
class BillLine:
    """`texts` are those of the twelve months, and then of the year."""

    label: str
    texts: Sequence[str]


def month_names() -> list[str]:
    return [localised(name)[:3] for name in MONTH_NAMES]


def bill_chart(bills: MonthlyBills, currency: str, ink: str) -> Columns:
    """The bill with the plan in its parts, below a curve of the total without it."""
    bill, base = bills.with_plan, bills.without_plan
    scale, unit = in_handy_units(np.abs([bill.total, (base or bill).total]).max(), currency)

    def layer(name: str, amounts: Sequence[float], colour: str) -> Layer:
        return Layer(name, np.array(amounts) / scale + 0.0, colour)

    charges = zip(bill.demand_charges, itertools.cycle(_DEMAND_CHARGES))
    bars = [
        layer(tr("Fixed charge"), bill.fixed_charge, _FIXED),
        layer(tr("Energy"), bill.energy_cost, _ENERGY),
        *(layer(charge.name, charge.cost, colour) for charge, colour in charges),
        layer(tr("Sales"), [-earned for earned in bill.sales], POWER_COLOURS["sales"]),
    ]
    curves = [layer(tr("With the plan"), bill.total, _WITH_THE_PLAN)]
    if base and base is not bill:
        curves.append(layer(tr("Without the plan"), base.total, ink))
    return Columns(
        title="",
        across=tr("Month"),
        up=tr("Bill ({unit})", unit=unit),
        names=month_names(),
        bars=[each for each in bars if each.values.any()],
        curves=curves,
        unit="M" * (scale > 1),
    )


def _money_line(label: str, amounts: Sequence[float], bills: MonthlyBills) -> BillLine:
    is_small = np.abs([bills.with_plan.total, (bills.without_plan or bills.with_plan).total]).max() < _SMALL_BILL
    return BillLine(label, [number(each, "z,.2f" if is_small else "z,.0f") for each in (*amounts, sum(amounts))])


def total_lines(bills: MonthlyBills) -> list[BillLine]:
    lines = [_money_line(tr("With the plan"), bills.with_plan.total, bills)]
    if bills.without_plan and bills.saving and bills.without_plan is not bills.with_plan:
        lines.append(_money_line(tr("Without the plan"), bills.without_plan.total, bills))
        lines.append(_money_line(tr("Saving"), bills.saving, bills))
    return lines


def itemised(bills: MonthlyBills) -> dict[str, list[BillLine]]:
    """The lines of each bill, by its title."""
    found = {tr("With the plan"): _lines_of(bills.with_plan, bills)}
    if bills.without_plan and bills.without_plan is not bills.with_plan:
        found[tr("Without the plan")] = _lines_of(bills.without_plan, bills)
    return found


def _lines_of(bill: Bill, bills: MonthlyBills) -> list[BillLine]:
    (energy_unit, factor), power_unit = shown_unit("MWh"), shown_unit("MW")[0]

    def amounts(label: str, values: Sequence[float], of_year: float) -> BillLine:
        return BillLine(label, [number(round(value * factor, 9)) for value in (*values, of_year)])

    lines = [
        amounts(tr("Bought ({unit})", unit=energy_unit), bill.bought_mwh, sum(bill.bought_mwh)),
        _money_line(tr("Energy"), bill.energy_cost, bills),
    ]
    for charge in bill.demand_charges:
        label = tr("{name}: peak ({unit})", name=charge.name, unit=power_unit)
        lines.append(amounts(label, charge.peak_mw, max(charge.peak_mw)))
        lines.append(_money_line(tr("{name}: charge", name=charge.name), charge.cost, bills))
    if any(bill.fixed_charge):
        lines.append(_money_line(tr("Fixed charge"), bill.fixed_charge, bills))
    if any(bill.sold_mwh):
        lines.append(amounts(tr("Sold ({unit})", unit=energy_unit), bill.sold_mwh, sum(bill.sold_mwh)))
        lines.append(_money_line(tr("Sales"), [-earned for earned in bill.sales], bills))
    return [*lines, _money_line(tr("Total"), bill.total, bills)]
