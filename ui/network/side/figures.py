"""What a plan says of one bus, line, plant, store, market or demand: its purchases, its year and a small chart."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.arrays import Floats
from solver.case import Asset, Bus, Capacitor, Demand, Generator, Line, Market, Storage, quantities
from solver.case.assets import Row
from solver.case.validation.labels import kind_of_row
from solver.messages import Energy, Message, Money, Power, Price, Quantity, Share, as_message
from solver.results.analysis import flows, summary
from solver.results.analysis.generators import GeneratorYear, generator_years
from solver.results.analysis.lost_load import has_lines_in_service, share_for_lack_of_supply
from solver.results.analysis.schedule import Event, schedule
from solver.results.presentation.charts import Curve, Lines
from ui.common import theme
from ui.common.language import localised, shown_unit, tr
from ui.document.shown_year import year_in_words
from ui.network import styles
from ui.network.operation import Extent
from ui.network.service import Service

# A name and its amount. An amount is a quantity, or words.
Figure = tuple[str, str | float | Quantity]

_MOST_POINTS = 200
_ACTIONS = {
    "build": Message("Built in {year}"),
    "renew": Message("Renewed in {year}"),
    "retire": Message("Retired in {year}"),
    "wear_out": Message("Worn out in {year}"),
}


@dataclass(frozen=True)
class ItemFigures:
    """`purchases` are of the whole plan. `of_year` and the chart, a duration curve, are of one year."""

    kind: str
    purchases: list[tuple[str, str]]
    of_year: list[tuple[str, str]]
    chart: Lines | None


def size_in_words(size: float, unit: str, power_mw: float | None) -> str:
    """A store has an energy and a power."""
    parts = [Quantity(size, unit)] * bool(size or not power_mw) + ([Power(power_mw)] if power_mw else [])
    return ", ".join(localised(as_message(part)) for part in parts)


def _written(figures: Iterator[Figure]) -> list[tuple[str, str]]:
    return [(name, value if isinstance(value, str) else localised(as_message(value))) for name, value in figures]


def _hours(hours: float) -> Quantity:
    return Quantity(hours, "h")


class Figures:
    """Those of any item of the case as it was solved."""

    def __init__(self, extent: Extent) -> None:
        self.extent, self._run, self._year = extent, extent.run, extent.run.year
        self._case, self._plan, self._dispatch = extent.case, extent.run.plan, extent.run.plan.dispatch
        self._currency = self._case.settings.currency
        self._chart: Lines | None = None

    @cached_property
    def _service(self) -> Service:
        return Service(self._year)

    @cached_property
    def _events(self) -> list[Event]:
        return schedule(self._year.whole_case, self._year.whole_plan)

    @cached_property
    def _generators(self) -> list[GeneratorYear]:
        return generator_years(self._case, self._plan)

    @cached_property
    def _drawn_mw(self) -> Floats:
        return summary.drawn_mw(self._case, self._plan)

    def of(self, table: str, name: str) -> ItemFigures | None:
        """None if the solved case had nothing of that name."""
        rows = self._year.whole_case.rows(table)
        index = next((at for at, row in enumerate(rows) if row.name == name), None)
        if index is None:
            return None
        row, self._chart = rows[index], None
        of_year = _written(self._of_year(row, index))
        kind = summary.kind_of(row) if isinstance(row, Asset) else kind_of_row(row)
        return ItemFigures(localised(kind), _written(self._purchases(row)), of_year, self._chart)

    def _purchases(self, row: Row) -> Iterator[Figure]:
        case, plan = self._year.whole_case, self._year.whole_plan
        if isinstance(row, Bus):
            here = [each for each in case.assets if not isinstance(each, Line) and each.bus == row.name]
            for asset in (*here, row):
                for bought in self._service.vintages(asset):
                    name = tr("Substation") if asset is row else asset.name
                    size = "+" + size_in_words(bought.size, asset.size_unit or "MW", bought.power_mw)
                    is_dated = self._year.horizon.is_lifetime
                    yield name, tr("{size} in {year}", size=size, year=year_in_words(bought.year)) if is_dated else size
            return
        if not isinstance(row, Asset):
            return
        vintages = self._service.vintages(row)
        if row.sizing.existing:
            yield tr("Existing"), Quantity(row.sizing.existing, row.size_unit)
        for event in (event for event in self._events if event.name == row.name and event.kind == summary.kind_of(row)):
            when = _ACTIONS[event.action].filled(year=year_in_words(int(event.year)))
            yield localised(when), size_in_words(event.size, event.unit, event.power_mw)
        if vintages and not self._year.horizon.is_lifetime:
            yield tr("Built"), size_in_words(vintages[0].size, row.size_unit, vintages[0].power_mw)
        if vintages:
            name = (
                tr("Investment, undiscounted, without renewals") if self._year.horizon.is_lifetime else tr("Investment")
            )
            yield name, Money(plan.costs.capex[row.name], self._currency)
            if note := summary.limit_reached(case, plan, row):
                yield tr("Size"), localised(note)
        elif row.sizing.most_new > 0:
            yield tr("Candidate"), tr("Not built")

    def _of_year(self, row: Row, index: int) -> Iterator[Figure]:
        if isinstance(row, Bus):
            yield from self._of_bus(row, index)
        elif isinstance(row, Demand):
            yield from self._of_demand(row, index)
        elif isinstance(row, Market):
            yield from self._of_market(row, index)
        elif isinstance(row, Asset):
            size = row.sizing.existing * self._service.has_existing(row)
            size += sum(each.size for each in self._service.serving(row))
            yield tr("In service"), Quantity(size, row.size_unit) if size else tr("Nothing")
            if size and isinstance(row, Generator):
                yield from self._of_generator(row, index, size)
            elif size and isinstance(row, Storage):
                yield from self._of_store(row, index, size)
            elif size and isinstance(row, Line):
                yield from self._of_line(row, index)
            elif size and isinstance(row, Capacitor) and len(self._dispatch.capacitor_mvar):
                output_mvar = self._dispatch.capacitor_mvar[index]
                yield tr("Peak output"), Quantity(self.extent.peak(output_mvar), "Mvar")
                self._draw(row, tr("Output"), output_mvar, "Mvar")

    def _of_generator(self, unit: Generator, index: int, size_mw: float) -> Iterator[Figure]:
        extent, year, output_mw = self.extent, self._generators[index], self._dispatch.generation_mw[index]
        yield tr("Output"), Energy(year.output_mwh)
        yield tr("Capacity factor"), Share(round(extent.mean(output_mw) / size_mw, 3))
        yield tr("Peak output"), Power(extent.peak(output_mw))
        if unit.technology != "thermal":
            available_mw = quantities.availability(self._case, self._run.timeline)[index] * year.size_mw
            name = tr("Curtailed") if unit.profile else tr("Unused capacity")
            yield name, Energy(self._above_rounding(available_mw - output_mw))
        if year.fuel and year.fuel_use is not None:
            yield tr("Fuel ({fuel})", fuel=year.fuel), tr("{amount} {unit}", amount=year.fuel_use, unit=year.fuel_unit)
        if year.is_committed:
            yield tr("Running hours, all units"), _hours(year.running_hours)
        if year.has_emissions:
            yield "CO2", Quantity(year.co2_t, "t")
        self._draw(unit, tr("Output"), output_mw, "MW")

    def _of_store(self, store: Storage, index: int, size_mwh: float) -> Iterator[Figure]:
        extent, charge_mw, discharge_mw = (
            self.extent,
            self._dispatch.charge_mw[index],
            self._dispatch.discharge_mw[index],
        )
        yield tr("Power rating"), Power(summary.rating_mw(self._plan, self._case.storage[index]))
        yield tr("Charged"), Energy(extent.yearly(charge_mw))
        yield tr("Discharged"), Energy(extent.yearly(discharge_mw))
        yield tr("Full cycles"), round(extent.yearly(discharge_mw) / size_mwh, 1)
        self._draw(store, tr("Discharge less charge"), discharge_mw - charge_mw, "MW")

    def _of_line(self, line: Line, index: int) -> Iterator[Figure]:
        extent, loading, flow_mw = self.extent, self._run.loading[index], self._dispatch.flow_mw[index]
        limit = flows.transfer_limit_mw(self._case, self._plan, self._case.lines[index])
        yield tr("Limit"), Quantity(limit, "MVA" if flows.is_in_mva(self._case, line) else "MW")
        yield tr("Peak flow"), Power(extent.peak(np.abs(flow_mw)))
        yield tr("Peak loading"), Share(round(extent.peak(loading), 3))
        yield tr("Mean loading"), Share(round(extent.mean(loading), 3))
        yield tr("At its limit"), _hours(extent.yearly(self._run.is_full[index]))
        if extent.yearly(self._run.is_full[index]):
            yield tr("What that costs"), tr("See Results > Congestion")
        for start, end, sent_mw in ((line.from_bus, line.to_bus, flow_mw), (line.to_bus, line.from_bus, -flow_mw)):
            yield tr("{start} to {end}", start=start, end=end), Energy(self._above_rounding(sent_mw))
        self._draw(line, tr("Loading"), 100 * loading, "%", limit=100)

    def _of_market(self, market: Market, index: int) -> Iterator[Figure]:
        extent, timeline = self.extent, self._run.timeline
        bought_mw, sold_mw = self._dispatch.bought_mw[index], self._dispatch.sold_mw[index]
        if market.max_buy_mw:
            paid = extent.yearly(bought_mw * quantities.purchase_price_per_mwh(self._case, timeline)[index])
            yield tr("Bought"), Energy(extent.yearly(bought_mw))
            yield tr("Peak purchase"), Power(extent.peak(bought_mw))
            yield tr("Paid for energy alone"), Money(paid, self._currency)
        if market.max_sell_mw:
            earned = extent.yearly(sold_mw * quantities.sale_price_per_mwh(self._case, timeline)[index])
            yield tr("Sold"), Energy(extent.yearly(sold_mw))
            yield tr("Earned"), Money(earned, self._currency)
        self._draw(market, tr("Purchases less sales"), bought_mw - sold_mw, "MW")

    def _of_demand(self, demand: Demand, index: int) -> Iterator[Figure]:
        yield from self._served(self._drawn_mw[index], self._dispatch.unserved_mw[index])
        self._draw(demand, tr("Demand"), self._drawn_mw[index], "MW")

    def _served(self, demand_mw: Floats, lost_mw: Floats) -> Iterator[Figure]:
        extent = self.extent
        yield tr("Demand"), Energy(extent.yearly(demand_mw))
        yield tr("Peak demand"), Power(extent.peak(demand_mw))
        yield tr("Lost load"), Energy(self._above_rounding(lost_mw))
        if extent.peak(lost_mw) > self._run.least_mw:
            yield tr("Time with lost load"), _hours(extent.yearly(lost_mw > self._run.least_mw))
            yield tr("Largest shortfall"), Power(extent.peak(lost_mw))

    def _of_bus(self, bus: Bus, index: int) -> Iterator[Figure]:
        extent, dispatch, prices = self.extent, self._dispatch, self._plan.prices
        demands = [at for at, demand in enumerate(self._case.demands) if demand.bus == bus.name]
        units = [at for at, unit in enumerate(self._case.generators) if unit.bus == bus.name]
        if demands:
            lost_mw = dispatch.unserved_mw[demands].sum(axis=0)
            yield from self._served(self._drawn_mw[demands].sum(axis=0), lost_mw)
            if self._above_rounding(lost_mw) and has_lines_in_service(self._case, self._plan):
                lacking_mw = lost_mw * share_for_lack_of_supply(self._case, self._plan)[index]
                yield tr("Lost for lack of generation"), Energy(self._above_rounding(lacking_mw))
        if units:
            yield tr("Generation"), Energy(extent.yearly(dispatch.generation_mw[units].sum(axis=0)))
        if prices and self._run.is_live[index]:
            price, name = prices.per_mwh[index], tr("Long-run price") if prices.is_long_run else tr("Short-run price")
            yield tr("{price}, mean", price=name), Price(extent.mean(price), self._currency)
            yield tr("Highest price"), Price(extent.peak(price), self._currency)
            yield tr("Lowest price"), Price(-extent.peak(-price), self._currency)
            self._draw(bus, name, price, "$/MWh")
        if (check := self._plan.ac_check) and np.isfinite(voltage_pu := extent.steps(check.voltage_pu[index])).any():
            yield tr("Lowest voltage"), Quantity(float(np.nanmin(voltage_pu)), "pu")
            yield tr("Highest voltage"), Quantity(float(np.nanmax(voltage_pu)), "pu")

    def _above_rounding(self, power_mw: Floats) -> float:
        """The yearly energy of the steps in which a power is truly above zero."""
        return self.extent.yearly(np.where(power_mw > self._run.least_mw, power_mw, 0.0))

    def _draw(self, row: Row, name: str, values: Floats, unit: str, limit: float | None = None) -> None:
        """A duration curve, which suits any number of periods and scenarios. A long one is thinned, from its peak."""
        unit, factor = shown_unit(unit)
        values = factor * self.extent.steps(values)
        edges_h, order = flows.duration_curve(values, self.extent.hours)
        if len(order) > _MOST_POINTS:
            even_h = np.linspace(0, edges_h[-1], _MOST_POINTS + 1)
            edges_h, order = even_h, order[np.searchsorted(edges_h[1:], even_h[:-1])]
        colour = theme.accent() if isinstance(row, Bus | Line) else styles.seen(styles.symbol_of(row)[1])
        self._chart = Lines(
            title=tr("{name}, from highest to lowest", name=name),
            across=tr("Hours a year"),
            up=unit.replace("$", self._currency),
            areas=[Curve("", edges_h, values[order], colour.name())],
            limits=[limit] if limit else [],
        )
