"""The result sheets with a row for each scenario and step. Under lifetime costing they hold some years, in turn."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from io_excel import limits
from io_excel.results.display_units import heading_in, in_display_units, style_for
from io_excel.saving.case_sheets import label_cell
from io_excel.xlsx.sheet_writer import Table, Value
from io_excel.xlsx.styles import Style
from solver.arrays import Floats
from solver.case import Case, Horizon, Timeline, YearGroup, quantities
from solver.results.ac_check import AcCheck
from solver.results.analysis import flows, reactive, reserves, summary
from solver.results.analysis.balance import SUPPLIES, USES, Area, Balance, Balances, areas
from solver.results.plan import Dispatch, Plan
from solver.results.presentation import wording
from solver.results.years import in_year

# Excel's limits, less the header and the leading columns.
MOST_ROWS = limits.EXCEL_ROWS - 1
MOST_COLUMNS = 16_000
_STORAGE_HEADINGS = (
    "energy at step's end (MWh)",
    "state of charge (%)",
    "charge (MW)",
    "discharge (MW)",
    "spill (MW)",
)


@dataclass(frozen=True, eq=False)
class _HourlySheet:
    """`values` is [item, heading, year and scenario, step].

    A sheet with an `item_heading` lists its `items` one below another. Any other has one item, which has no name.
    """

    title: str
    headings: Sequence[str]
    values: Floats
    item_heading: str = ""
    items: Sequence[str] = ()


def year_cell(group: YearGroup) -> Value:
    """A number; or a text such as `2030-2034`, since the operation of a group is not that of any one of its years."""
    return group.label if len(group.years) > 1 else group.first_year


def picked_groups(case: Case) -> list[YearGroup]:
    """The groups of `hourly_years`. The years of one group are run alike, so they are written once."""
    horizon = Horizon(case)
    return [horizon.groups[index] for index in sorted({horizon.group_of(year).index for year in horizon.hourly_years})]


def written_groups(case: Case, plan: Plan) -> list[YearGroup]:
    """As many of those picked as a workbook can take: the last, and then from the first on."""
    *earlier, last = picked_groups(case)
    if not earlier:
        return [last]
    room = limits.MOST_HOURLY_CELLS // HourlySheets(case, plan, [last]).cells
    return [*earlier[: max(room - 1, 0)], last]


class HourlySheets:
    def __init__(self, case: Case, plan: Plan, groups: Sequence[YearGroup]) -> None:
        self._case, self._plan, self._timeline = case, plan, Timeline(case)
        self._years = [in_year(case, plan, group.first_year) for group in groups]
        by_year = [each.dispatch.arrays() for _, each in self._years]
        self._dispatch = Dispatch(**{name: _in_turn([each[name] for each in by_year]) for name in by_year[0]})

        # Each year and scenario is one pass through the steps.
        names = self._timeline.scenario_names
        self._pass_header = ["scenario"]
        self._passes: list[list[Value]] = [[name] for name in names]
        if case.settings.costing == "lifetime":
            self._pass_header = ["year", "scenario"]
            self._passes = [[year_cell(group), name] for group in groups for name in names]
        stamp = ["timestamp"] if case.profiles.timestamp else []
        self._header = [*self._pass_header, "period", "step", *stamp, "hours", "hours a year"]

    @property
    def cells(self) -> int:
        rows = len(self._passes) * self._timeline.steps
        return sum(rows * len(each.values) * len([*self._leading(each), *each.headings]) for each in self._sheets())

    def tables(self) -> Iterator[Table]:
        yield from (in_display_units(table, self._case.settings.notation) for table in self._seasons())
        moments = [[*one_pass, *step] for one_pass in self._passes for step in self._steps()]
        for sheet in self._sheets():
            for number, part in enumerate(self._parts(sheet, moments), 1):
                # What does not fit on one sheet goes on in `title 2` and so on.
                yield replace(part, title=f"{sheet.title} {number}") if number > 1 else part

    def _steps(self) -> list[list[Value]]:
        timeline, stamps = self._timeline, self._case.profiles.timestamp
        return [
            [
                timeline.period_names[timeline.period_of_step[step]],
                label_cell(timeline.step_label(step)),
                *stamps[step : step + 1],
                timeline.hours[step],
                timeline.yearly_hours[step],
            ]
            for step in range(timeline.steps)
        ]

    def _leading(self, sheet: _HourlySheet) -> list[str]:
        return [sheet.item_heading, *self._header] if sheet.item_heading else self._header

    def _parts(self, sheet: _HourlySheet, moments: list[list[Value]]) -> Iterator[Table]:
        leading = self._leading(sheet)
        names: list[list[Value]] = [[name] for name in sheet.items] if sheet.item_heading else [[]]
        headings, factors = zip(
            *(heading_in(each, self._case.settings.notation) for each in sheet.headings), strict=True
        )
        shown = sheet.values * np.reshape(factors, (-1, 1, 1))
        styles: list[Style] = ["plain" for _ in leading]
        styles.append(style_for(min(factors), "power"))
        for first in range(0, len(sheet.headings), MOST_COLUMNS):
            chunk = slice(first, first + MOST_COLUMNS)
            rows = [
                [*name, *moment, *numbers]
                for name, values in zip(names, shown[:, chunk], strict=True)
                for moment, numbers in zip(moments, values.reshape(len(values), -1).T.tolist(), strict=True)
            ]
            header, frozen_columns = [*leading, *headings[chunk]], leading.index("step") + 1
            for start in range(0, len(rows), MOST_ROWS):
                yield Table(sheet.title, header, rows[start : start + MOST_ROWS], styles, frozen_columns)

    def _of_each_year(self, quantity: Callable[[Case, Plan], Floats]) -> Floats:
        return _in_turn([quantity(case, plan) for case, plan in self._years])

    def _seasons(self) -> Iterator[Table]:
        case, timeline = self._case, self._timeline
        if not len(levels_mwh := self._dispatch.run_energy_mwh):
            return
        linked = [index for index, store in enumerate(case.storage) if store.seasonal]
        rows = [
            (*one_pass, start_h, timeline.period_names[period], times, *levels_mwh[linked, at, run].tolist())
            for at, one_pass in enumerate(self._passes)
            for run, (period, times, start_h) in enumerate(zip(*timeline.runs, timeline.run_edges_h, strict=False))
        ]
        headings = (f"{case.storage[index].name} at the start (MWh)" for index in linked)
        header = (*self._pass_header, "hour of the year", "period", "times in a row", *headings)
        styles: list[Style] = ["plain" for _ in self._pass_header]
        yield Table("Result seasons", header, rows, (*styles, "whole", "plain", "power"))

    def _sheets(self) -> list[_HourlySheet]:
        return [sheet for sheet in self._all_sheets() if sheet.values.size]

    def _all_sheets(self) -> Iterator[_HourlySheet]:
        case, dispatch = self._case, self._dispatch
        every_area = areas(case)
        yield self._balances("Result balance", "area", [area for area in every_area if area.kind != "bus"])
        if len(case.buses) > 1:
            yield self._balances("Result bus balance", "bus", [area for area in every_area if area.kind == "bus"])
        named = (
            (case.generators, "", dispatch.generation_mw),
            (case.markets, " bought", dispatch.bought_mw),
            (case.markets, " sold", dispatch.sold_mw),
            (case.demands, " unserved", dispatch.unserved_mw),
        )
        headings = [f"{row.name}{what} (MW)" for rows, what, _ in named for row in rows]
        others = self._moved_and_available()
        values = [*(powers_mw for *_, powers_mw in named), *(each[np.newaxis] for each in others.values())]
        yield _wide("Result dispatch", [*headings, *others], np.concatenate(values))
        yield self._storage()
        committed = [index for index, unit in enumerate(case.generators) if case.is_committed(unit)]
        headings = [f"{case.generators[index].name} (units online)" for index in committed]
        yield _wide("Result units", headings, dispatch.online_units[committed])
        held_mw = {
            f"{name} {way}ward (MW)": mw
            for way in ("up", "down")
            for name, mw in reserves.holders(case, replace(self._plan, dispatch=dispatch), way).items()
        }
        yield _wide("Result reserves", list(held_mw), np.array(list(held_mw.values())))
        in_service = [index for index, line in enumerate(case.lines) if summary.total_size(self._plan, line) > 0]
        headings = [
            f"{line.name}: {line.from_bus} to {line.to_bus} (MW)" for line in (case.lines[i] for i in in_service)
        ]
        yield _wide("Result flows", headings, dispatch.flow_mw[in_service])
        yield from self._of_power_flow([index for index in in_service if case.lines[index].kind == "ac"])
        if case.settings.network == "ac":
            yield from self._of_reactive_power()
        yield from self._prices()

    def _moved_and_available(self) -> dict[str, Floats]:
        """What each flexible demand draws above its profile, and how much of each market that can fail is there."""
        case = self._case
        moved = zip(case.demands, self._dispatch.shifted_mw, strict=False)
        columns = {f"{demand.name} moved to this step (MW)": mw for demand, mw in moved if demand.flexible_share}
        if any(market.availability_profile for market in case.markets):
            shares = self._of_each_year(lambda year, _: quantities.market_availability(year, Timeline(year)))
            available = zip(case.markets, 100 * shares, strict=True)
            columns |= {
                f"{market.name} available (%)": each for market, each in available if market.availability_profile
            }
        return columns

    def _prices(self) -> Iterator[_HourlySheet]:
        case = self._case
        if prices := [plan.prices for _, plan in self._years if plan.prices]:
            headings = [f"{bus.name} ({case.settings.currency}/MWh)" for bus in case.buses]
            yield _wide("Result prices", headings, _in_turn([each.per_mwh for each in prices]))
            if prices[0].is_long_run:
                yield _wide("Result short-run prices", headings, _in_turn([each.short_run_per_mwh for each in prices]))

    def _of_power_flow(self, ac_lines: list[int]) -> Iterator[_HourlySheet]:
        case, lines = self._case, [self._case.lines[index] for index in ac_lines]
        checked = [(plan, plan.ac_check) for _, plan in self._years if plan.ac_check]
        if not checked:
            return
        voltages_pu = _in_turn([check.voltage_pu for _, check in checked])
        yield _wide("Result voltages", [f"{bus.name} (pu)" for bus in case.buses], voltages_pu)
        if not lines:
            return
        losses_mw = _in_turn([check.loss_mw[ac_lines] for _, check in checked])
        yield _wide("Result losses", [f"{line.name} (MW)" for line in lines], losses_mw)

        def loading(plan: Plan, check: AcCheck) -> Floats:
            shares = zip(lines, check.loading[ac_lines], strict=True)
            return np.array([scale * share for line, share in shares for scale in (flows.rating_mva(plan, line), 100)])

        headings = [f"{line.name} ({unit})" for line in lines for unit in ("MVA", "%")]
        yield _wide("Result loading", headings, _in_turn([loading(*each) for each in checked]))

    def _of_reactive_power(self) -> Iterator[_HourlySheet]:
        case, dispatch, every_area = self._case, self._dispatch, areas(self._case)

        def balances_mvar(case: Case, plan: Plan) -> Floats:
            each = (reactive.balance(case, plan, area.buses) for area in every_area)
            return np.array([[demand_mvar, *given_mvar.values()] for demand_mvar, given_mvar in each])

        headings = [f"{name} (Mvar)" for name in ("Demand served", *reactive.NAMES.values())]
        names = [area.name for area in every_area]
        yield _HourlySheet("Result reactive", headings, self._of_each_year(balances_mvar), "area or bus", names)
        headings = [f"{bank.name} on (Mvar at 1 pu)" for bank in case.capacitors]
        yield _wide("Result capacitors", headings, dispatch.capacitor_on_mvar)
        short = np.flatnonzero(np.abs(dispatch.shortfall_mvar).max(axis=(1, 2)) > 1e-7)
        headings = [f"{case.buses[bus].name} (Mvar)" for bus in short]
        yield _wide("Result shortfall", headings, dispatch.shortfall_mvar[short])

    def _balances(self, title: str, item_heading: str, chosen: list[Area]) -> _HourlySheet:
        may_move = any(demand.flexible_share for demand in self._case.demands)
        may_fail = any(market.availability_profile for market in self._case.markets)

        def columns(one: Balance) -> list[Floats]:
            unmoved_mw = one.demand_mw if one.unmoved_mw is None else one.unmoved_mw
            blackout = np.zeros_like(one.demand_mw) + (0 if one.is_blackout is None else one.is_blackout)
            of_every_case = [one.demand_mw, *one.supply_mw.values(), *one.use_mw.values()]
            return of_every_case + [unmoved_mw] * may_move + [blackout] * may_fail

        def powers_mw(case: Case, plan: Plan) -> Floats:
            return np.array(list(map(columns, map(Balances(case, plan).of, (area.buses for area in chosen)))))

        headings = [f"{name} (MW)" for name in ("Demand", *(wording.POWER_NAMES[key] for key in (*SUPPLIES, *USES)))]
        headings += ["Demand before moving (MW)"] * may_move + ["Blackout (1 or 0)"] * may_fail
        names = [area.name for area in chosen]
        return _HourlySheet(title, headings, self._of_each_year(powers_mw), item_heading, names)

    def _storage(self) -> _HourlySheet:
        whole, stores = self._plan, self._case.storage
        in_service = [
            index
            for index, store in enumerate(stores)
            if summary.total_size(whole, store) > 0 or summary.rating_mw(whole, store) > 0
        ]

        def operation(case: Case, plan: Plan) -> Floats:
            dispatch = plan.dispatch
            # A store has no state of charge in a year in which it has no size.
            sizes_mwh = np.array([summary.total_size(plan, store) or np.nan for store in case.storage])
            percent = 100 * dispatch.energy_mwh / sizes_mwh.reshape(-1, 1, 1)
            columns = (dispatch.energy_mwh, percent, dispatch.charge_mw, dispatch.discharge_mw, dispatch.spill_mw)
            return np.stack(columns, axis=1)[in_service]

        names = [stores[index].name for index in in_service]
        return _HourlySheet("Result storage", _STORAGE_HEADINGS, self._of_each_year(operation), "storage", names)


def _wide(title: str, headings: Sequence[str], values: Floats) -> _HourlySheet:
    return _HourlySheet(title, headings, values[np.newaxis])


def _in_turn(years: Sequence[Floats]) -> Floats:
    """[..., scenario, step] arrays as one, with the scenarios of each year after those of the year before."""
    return np.concatenate(years, axis=-2)
