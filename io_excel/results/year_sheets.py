"""The result sheets of a lifetime plan that run through its years: what is bought, what serves, and what is paid."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from io_excel.results.display_units import sizes_in
from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.arrays import Floats
from solver.case import Case, Horizon, quantities
from solver.results.analysis import finance
from solver.results.analysis.by_year import YearTotals, by_year
from solver.results.analysis.finance import CashFlow, Finance
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan
from solver.results.presentation import wording
from solver.results.years import each_year

SCHEDULE, CAPACITY, ENERGY, CASH_FLOW = "Result schedule", "Result capacity", "Result energy", "Result cash flow"
FIRST_HEADINGS = {
    SCHEDULE: ("year", "action"),
    CAPACITY: ("year", "peak demand (MW)"),
    ENERGY: ("year", "expected demand (MWh)"),
}
OWN, BASE, DIFFERENCE = "plan", "base case", "difference"
NET, DISCOUNTED_SO_FAR = "net", "discounted net, sum so far"
_NOT_OF_A_WHOLE_SYSTEM = ("imports", "exports")

_Column = tuple[str, Sequence[Value]]


def year_tables(case: Case, plan: Plan) -> list[Table]:
    totals = by_year(case, plan)
    return [_schedule(case, plan), _capacity(case, totals), _energy(case, totals)]


def finance_tables(case: Case, plan: Plan, found: Finance) -> Iterator[Table]:
    currency = case.settings.currency
    if sales := [
        (year, sale.market, sale.sold_mwh, sale.revenue)
        for group, year_case, year_plan in each_year(case, plan)
        for year in group.years
        for sale in finance.sales(year_case, year_plan)
    ]:
        header = ("year", "market", "sold (MWh)", f"revenue ({currency}, undiscounted)")
        yield Table("Result sales", header, sales, ("plain", "plain", "whole"), frozen_columns=2)
    yield _cash_flow(currency, found)


def _schedule(case: Case, plan: Plan) -> Table:
    currency, first_year = case.settings.currency, Horizon(case).first_year
    header = (
        *FIRST_HEADINGS[SCHEDULE],
        "name",
        "kind",
        "where",
        "unit",
        "size",
        "power (MW)",
        f"cost ({currency}, undiscounted)",
        f"present value in {first_year} ({currency})",
        "note",
    )
    rows = [
        (
            event.year,
            wording.ACTION_NAMES[event.action],
            event.name,
            event.kind,
            event.where,
            *sizes_in(event.unit, [event.size], case.settings.notation),
            event.power_mw,
            event.cost,
            event.cost / (1 + case.settings.discount_rate) ** (event.year - first_year),
            event.note,
        )
        for event in schedule(case, plan)
    ]
    styles: Sequence[Style] = ("plain", "plain", "plain", "plain", "plain", "plain", "power", "power", "whole")
    return Table(SCHEDULE, header, rows, styles, frozen_columns=3)


def _capacity(case: Case, totals: Sequence[YearTotals]) -> Table:
    """Nameplate sizes in service, old and new: by technology, and then of each asset that ever has any."""
    units = {asset.name: asset.size_unit for asset in case.assets} | {bus.name: "MW" for bus in case.substations}
    sizes, powers_mw = _in_use([each.size for each in totals]), _in_use([each.power_mw for each in totals])
    columns: list[_Column] = [(FIRST_HEADINGS[CAPACITY][1], [each.peak_demand_mw for each in totals])]
    columns += _by_technology([each.capacity_mw for each in totals], "MW")
    for name, unit in units.items():
        if name in sizes:
            columns.append((f"{name} in service ({unit})", sizes[name]))
        if name in powers_mw:
            columns.append((f"{name} power in service (MW)", powers_mw[name]))
    return _a_row_a_year(CAPACITY, totals, columns, "power")


def _energy(case: Case, totals: Sequence[YearTotals]) -> Table:
    figures = [each.figures for each in totals]
    shares = [each.renewable_share for each in figures]
    columns: list[_Column] = [(FIRST_HEADINGS[ENERGY][1], [each.demand_mwh for each in figures])]
    columns += _by_technology([each.energy_mwh for each in totals], "MWh")
    columns += [
        ("curtailed renewables (MWh)", [each.curtailed_mwh for each in figures]),
        ("renewable share of supply (%)", [None if share is None else 100 * share for share in shares]),
    ]
    # With no emission factor given, a zero would read as a clean system.
    if quantities.has_emissions(case):
        columns.append(("CO2 (t)", [each.co2_t for each in figures]))
    money = f"{case.settings.currency}, undiscounted"
    columns += [
        (f"running costs less revenue ({money})", [each.running_cost for each in totals]),
        (f"penalties ({money})", [each.penalties for each in totals]),
    ]
    generated_mwh = _in_use([each.generation_mwh for each in totals])
    columns += [(f"{name} output (MWh)", values) for name, values in generated_mwh.items()]
    columns += [
        (f"fuel: {fuel.name} ({fuel.unit or 'units'})", [each.fuel_use[fuel.name] for each in totals])
        for fuel in case.fuels
    ]
    return _a_row_a_year(ENERGY, totals, columns, "decimal")


def technology_heading(key: str, unit: str) -> str:
    return f"{wording.POWER_NAMES[key]}, total ({unit})"


def _by_technology(years: Sequence[Mapping[str, float]], unit: str) -> list[_Column]:
    """All of them, even one with nothing, so that the user's formulas find each in its place after another solve."""
    keys = [key for key in years[0] if key not in _NOT_OF_A_WHOLE_SYSTEM]
    return [(technology_heading(key, unit), [each[key] for each in years]) for key in keys]


def _in_use(years: Sequence[Mapping[str, float]]) -> dict[str, list[float]]:
    """The value in each year, for the names that have any."""
    names = dict.fromkeys(name for each in years for name, value in each.items() if value)
    return {name: [each.get(name, 0.0) for each in years] for name in names}


def _a_row_a_year(title: str, totals: Sequence[YearTotals], columns: Sequence[_Column], style: Style) -> Table:
    rows = list(zip([each.year for each in totals], *(values for _, values in columns), strict=True))
    return Table(title, ("year", *(heading for heading, _ in columns)), rows, ("plain", style))


def cash_heading(whose: str, amount: str, currency: str) -> str:
    return f"{whose}: {amount} ({currency})"


def _cash_flow(currency: str, found: Finance) -> Table:
    own = found.own
    discount_factors = (1 + own.discount_rate) ** -np.arange(len(own.net), dtype=float)
    flows = {OWN: own, BASE: found.of_base, DIFFERENCE: found.against_base}
    columns = {"start of year": np.array(own.years, dtype=float), "discount factor": discount_factors}
    for whose, flow in flows.items():
        if flow:
            amounts = _amounts(flow, discount_factors)
            columns |= {cash_heading(whose, amount, currency): values for amount, values in amounts.items()}
    rows = np.column_stack(list(columns.values())).tolist()
    return Table(CASH_FLOW, list(columns), rows, ("plain", "power", "whole"))


def _amounts(flow: CashFlow, discount_factors: Floats) -> dict[str, Floats]:
    """A year's running is paid at its end, which is the start of the next."""
    return {
        "new purchases": flow.investment - flow.renewals,
        "renewals": flow.renewals,
        "O&M, year before": flow.upkeep,
        "running costs, year before": flow.running,
        "revenue, year before": flow.revenue,
        "salvage": flow.salvage_by_year,
        NET: flow.net,
        "net, sum so far": np.cumsum(flow.net),
        "discounted net": flow.net * discount_factors,
        DISCOUNTED_SO_FAR: np.cumsum(flow.net * discount_factors),
    }
