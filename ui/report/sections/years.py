"""A lifetime plan's capacity and energy, year by year."""

from collections.abc import Mapping, Sequence

from solver.case import Case, Horizon
from solver.results.analysis.by_year import YearTotals, by_year
from solver.results.plan import Plan
from solver.results.presentation.wording import POWER_NAMES
from ui.common.language import localised, number, shown_unit, tr
from ui.report.pages import DENSE_PT, INK, Pages
from ui.report.tables import write_table
from ui.results.plan import year_charts

# From this on, the energy is in GWh, so that its columns fit side by side.
_MOST_IN_A_COLUMN_MWH = 1e6


def write_years(pages: Pages, case: Case, plan: Plan) -> None:
    if not (totals := by_year(case, plan)):
        return
    # The years of a group are alike, so a table has one row for them.
    by_group = {group.label: totals[group.start_t] for group in Horizon(case).groups}
    pages.heading(tr("Capacity and energy by year"))
    pages.chart(year_charts.capacity_by_year(totals, INK.name()), 50)
    _write_capacity(pages, by_group)
    pages.chart(year_charts.energy_by_year(totals, INK.name()), 50)
    _write_energy(pages, by_group)


def _write_capacity(pages: Pages, years: Mapping[str, YearTotals]) -> None:
    unit, factor = shown_unit("MW")
    names = {**POWER_NAMES, "discharge": tr("Storage")}
    amounts_mw = {tr("Peak demand"): [each.peak_demand_mw for each in years.values()]}
    amounts_mw |= _used(names, [each.capacity_mw for each in years.values()])
    pages.heading(tr("Nameplate capacity in service, old and new ({unit})", unit=unit), is_minor=True)
    _write_by_year(pages, list(years), amounts_mw, factor)


def _write_energy(pages: Pages, years: Mapping[str, YearTotals]) -> None:
    amounts_mwh = {tr("Demand"): [each.figures.demand_mwh for each in years.values()]}
    amounts_mwh |= _used(POWER_NAMES, [each.energy_mwh for each in years.values()])
    is_large = max(map(max, amounts_mwh.values())) >= _MOST_IN_A_COLUMN_MWH
    unit, factor = ("GWh", 1e-3) if is_large else shown_unit("MWh")
    pages.heading(tr("Expected energy in one year ({unit})", unit=unit), is_minor=True)
    _write_by_year(pages, list(years), amounts_mwh, factor)


def _used(names: Mapping[str, str], years: Sequence[Mapping[str, float]]) -> dict[str, list[float]]:
    found = {localised(name): [year.get(key, 0.0) for year in years] for key, name in names.items()}
    return {name: amounts for name, amounts in found.items() if any(amounts)}


def _write_by_year(pages: Pages, labels: Sequence[str], amounts: Mapping[str, Sequence[float]], factor: float) -> None:
    # Beside 2,722, a reader may take 1.664 for thousands too.
    largest = factor * max(map(max, amounts.values()))
    are_whole = all(round(factor * amount, 1) % 1 == 0 for each in amounts.values() for amount in each)
    spec = ",.0f" if largest >= 100_000 or (largest >= 1000 and are_whole) else ",.1f" if largest >= 1000 else ""
    rows = [[label, *(number(each[at] * factor, spec) for each in amounts.values())] for at, label in enumerate(labels)]
    write_table(pages, [tr("Year"), *(f">{name}" for name in amounts)], rows, points=DENSE_PT)
