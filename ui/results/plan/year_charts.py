"""A lifetime plan's charts by year, for the window and the report alike. `ink` colours the curve over the columns."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np
from PySide6.QtGui import QColor

from solver.case import Case, Horizon
from solver.results.analysis.by_year import YearTotals
from solver.results.analysis.finance import CashFlow
from solver.results.analysis.sources import EnergySource
from solver.results.presentation.colours import POWER_COLOURS, SERIES_COLOURS
from solver.results.presentation.figures import curtailed_label
from solver.results.presentation.overview import source_name
from solver.results.presentation.wording import POWER_NAMES
from ui.charts.columns import Columns, Layer
from ui.common import theme
from ui.common.language import localised, tr

Totals = Sequence[YearTotals]

# Energy that leaves the system other than by demand is drawn below zero.
_USES = ("charge", "sales", "exports", "losses")
_PURCHASES, _RENEWALS, _SALVAGE = "#2f74c0", "#66ccee", "#888888"
# Assets of one technology are shades of its colour.
_SHADES = (1.0, 0.66, 0.42, 0.83, 0.54)
# A grid connection of more than this many times the peak demand is as good as unlimited.
_BOUNDLESS = 10


def in_handy_units(largest: float, unit: str) -> tuple[float, str]:
    """Sums in billions do not fit beside an axis."""
    return (1e6, tr("million {unit}", unit=unit)) if largest >= 1e7 else (1.0, unit)


def _layer(totals: Totals, name: str, colour: str, value_of: Callable[[YearTotals], float | None]) -> Layer:
    return Layer(name, np.array([value_of(year) for year in totals], dtype=float), colour)


def _columns(totals: Totals, title: str, up: str, unit: str, bars: Iterable[Layer], *curves: Layer) -> Columns:
    """What is zero in every year is left out."""
    return Columns(
        title=title,
        across=tr("Year"),
        up=up,
        names=[str(year.year) for year in totals],
        bars=[layer for layer in bars if np.nan_to_num(layer.values).any()],
        curves=[curve for curve in curves if curve.values.any()],
        unit=unit,
    ).in_display_units()


def _by_technology(amounts: Sequence[Mapping[str, float]], names: Mapping[str, str]) -> list[Layer]:
    return [
        Layer(
            localised(names[key]),
            np.array([year[key] for year in amounts]) * (-1 if key in _USES else 1) + 0.0,
            POWER_COLOURS[key],
        )
        for key in amounts[0]
    ]


def _by_asset(amounts: Sequence[Mapping[str, float]], colours: Mapping[str, str]) -> list[Layer]:
    layers, seen = [], Counter[str]()
    for name, colour in colours.items():
        if (values := np.array([year[name] for year in amounts])).any():
            shade = theme.mix(QColor(colour), QColor("white"), _SHADES[seen[colour] % len(_SHADES)])
            layers.append(Layer(name, values, shade.name()))
            seen[colour] += 1
    return layers


def _generator_colours(case: Case) -> dict[str, str]:
    units = sorted(case.generators, key=lambda unit: list(POWER_COLOURS).index(unit.technology))
    return {unit.name: POWER_COLOURS[unit.technology] for unit in units}


def _peak_demand(totals: Totals, ink: str) -> Layer:
    return _layer(totals, tr("Peak demand"), ink, lambda year: year.peak_demand_mw)


def _grid(totals: Totals) -> Layer:
    """A connection with no real limit would dwarf all else, so it is drawn as far as it can be of use."""
    colour = POWER_COLOURS["purchases"]
    if max(year.grid_mw for year in totals) <= _BOUNDLESS * max(year.peak_demand_mw for year in totals):
        return _layer(totals, tr("Grid connection"), colour, lambda year: year.grid_mw)
    return _layer(totals, tr("Grid, up to the peak"), colour, lambda year: min(year.grid_mw, year.peak_demand_mw))


def _demand(totals: Totals, ink: str) -> Layer:
    return _layer(totals, tr("Demand"), ink, lambda year: year.figures.demand_mwh)


def capacity_by_year(totals: Totals, ink: str) -> Columns:
    bars = _by_technology([year.capacity_mw for year in totals], {**POWER_NAMES, "discharge": tr("Storage")})
    bars.append(_grid(totals))
    return _columns(totals, tr("Capacity by technology"), tr("Capacity"), "MW", bars, _peak_demand(totals, ink))


def energy_by_year(totals: Totals, ink: str) -> Columns:
    bars = _by_technology([year.energy_mwh for year in totals], POWER_NAMES)
    return _columns(totals, tr("Energy by technology"), tr("Energy"), "MWh", bars, _demand(totals, ink))


def sources_by_year(case: Case, sources: Sequence[EnergySource]) -> Columns:
    bars = [Layer(localised(source_name(each)), each.yearly_mwh, POWER_COLOURS[each.key]) for each in sources]
    bars.sort(key=lambda layer: list(POWER_COLOURS.values()).index(layer.colour))
    return Columns(
        title="", up=tr("Energy"), names=list(map(str, Horizon(case).years)), bars=bars, unit="MWh"
    ).in_display_units()


def capacity_charts(case: Case, totals: Totals, ink: str) -> list[Columns]:
    """By technology, and then those by asset that have anything to show."""
    sizes = [year.size for year in totals]
    generators = [*_by_asset(sizes, _generator_colours(case)), _grid(totals)]
    stores = _by_asset(sizes, {store.name: POWER_COLOURS["discharge"] for store in case.storage})
    grown = [line.name for line in case.lines if sizes[-1][line.name] > line.existing_mw]
    lines = _by_asset(sizes, {name: SERIES_COLOURS[at % len(SERIES_COLOURS)] for at, name in enumerate(grown)})
    others = [
        _columns(totals, tr("Capacity by generator"), tr("Capacity"), "MW", generators, _peak_demand(totals, ink)),
        _columns(totals, tr("Size of each store"), tr("Size"), "MWh", stores),
        _columns(totals, tr("Lines that the plan adds to"), tr("Capacity"), "MW", lines),
    ]
    return [capacity_by_year(totals, ink), *(chart for chart in others if chart.bars)]


def energy_charts(case: Case, totals: Totals, ink: str) -> list[Columns]:
    """By technology, and then the other yearly totals that are not always zero."""

    def single(title: str, unit: str, colour: str, value_of: Callable[[YearTotals], float | None]) -> Columns:
        return _columns(totals, title, title, unit, [_layer(totals, title, POWER_COLOURS[colour], value_of)])

    def renewable_percent(year: YearTotals) -> float | None:
        return None if year.figures.renewable_share is None else 100 * year.figures.renewable_share

    generators = _by_asset([year.generation_mwh for year in totals], _generator_colours(case))
    others = [
        _columns(totals, tr("Energy by generator"), tr("Energy"), "MWh", generators, _demand(totals, ink)),
        single(tr("Renewable share of supply"), "%", "discharge", renewable_percent),
        single(localised(curtailed_label(case)), "MWh", "solar", lambda year: year.figures.curtailed_mwh),
        single(tr("Unserved energy"), "MWh", "unserved", lambda year: year.energy_mwh["unserved"]),
        single(tr("CO2"), "t", "thermal", lambda year: year.figures.co2_t),
    ]
    return [energy_by_year(totals, ink), *(chart for chart in others if chart.bars)]


def cash_flow_parts(flow: CashFlow) -> list[Layer]:
    """Those that are not always zero. They are not discounted, and what is paid is below zero."""
    running = -flow.running - flow.upkeep
    parts = (
        (tr("Revenue"), theme.GOOD, flow.revenue),
        (tr("Running costs saved") if running.sum() > 0 else tr("Running and O&M"), theme.CAUTION, running),
        (tr("Investment"), _PURCHASES, flow.renewals - flow.investment),
        (tr("Renewals"), _RENEWALS, -flow.renewals),
        (tr("Salvage"), _SALVAGE, flow.salvage_by_year),
    )
    return [Layer(name, values + 0.0, colour) for name, colour, values in parts if values.any()]


def cash_flow_by_year(flow: CashFlow, currency: str, ink: str) -> Columns:
    so_far = np.cumsum(flow.net)
    scale, unit = in_handy_units(np.abs(so_far).max(), currency)
    return Columns(
        title=tr("Cash flow"),
        across=tr("Year"),
        up=tr("Cash flow ({unit})", unit=unit),
        names=[str(year) for year in flow.years],
        bars=[Layer(part.name, part.values / scale, part.colour) for part in cash_flow_parts(flow)],
        curves=[Layer(tr("Sum so far"), so_far / scale, ink)],
        unit="M" if scale > 1 else "",
    )
