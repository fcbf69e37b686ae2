"""The markets' prices and blackouts, which the tables of inputs cannot show since they are in series."""

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Timeline, quantities
from solver.case.grid_recipes import NAME_SEPARATOR, TariffRecipe
from solver.messages import Price, as_message
from ui.common.language import localised, number, tr
from ui.report.pages import Pages
from ui.report.tables import write_table


def write_tariffs(pages: Pages, case: Case) -> None:
    if any(each.price_profile or each.sell_price_profile or each.availability_profile for each in case.markets):
        pages.heading(tr("Prices and blackouts"), is_minor=True)
        headings = [tr("Market"), tr("Buying price"), tr("Selling price"), ">" + tr("Blackouts (h a year)")]
        note = tr("Prices include any fee, and are before the factors of scenarios and stages. Means are over time.")
        write_table(pages, headings, _market_rows(case), note=note)
    for market in case.markets:
        for tariff in case.tariff_recipes:
            if tariff.name == market.price_profile:
                pages.heading(tr("Tariff of {market}", market=market.name), is_minor=True)
                headings = [tr("Period"), ">" + tr("Buying price"), ">" + tr("Selling price")]
                count = len(headings) - (not tariff.sell_prices)
                rows = [row[:count] for row in _period_rows(tariff, case.settings.currency)]
                write_table(pages, headings[:count], rows)


def _price(per_mwh: float, currency: str) -> str:
    return localised(as_message(Price(per_mwh, currency)))


def _market_rows(case: Case) -> list[tuple[str, ...]]:
    case = case.replace(scenarios=[scenario.replace(price=1) for scenario in case.scenarios])
    timeline, currency = Timeline(case), case.settings.currency
    year_h = float(timeline.yearly_hours.sum()) or 1.0

    def spread(per_mwh: Floats) -> str:
        low, high = float(per_mwh.min()), float(per_mwh.max())
        if low == high:
            return _price(low, currency)
        mean = Price(float(timeline.yearly_mean(per_mwh)) / year_h, currency).without_unit()
        lowest = Price(low, currency).without_unit()
        return tr("{low} to {high}, mean {mean}", low=lowest, high=Price(high, currency), mean=mean)

    buying, selling = quantities.purchase_price_per_mwh(case, timeline), quantities.sale_price_per_mwh(case, timeline)
    blackout_h = timeline.yearly_mean(np.asarray(quantities.market_availability(case, timeline) == 0, dtype=float))
    return [
        (
            market.name,
            spread(buying[at]) if market.max_buy_mw else "",
            spread(selling[at]) if market.max_sell_mw else "",
            number(blackout_h[at]),
        )
        for at, market in enumerate(case.markets)
    ]


def _period_rows(tariff: TariffRecipe, currency: str) -> list[tuple[str, ...]]:
    names, selling = [name.strip() for name in tariff.periods.split(NAME_SEPARATOR)], tariff.sell_prices
    return [
        (
            (names[at] if at < len(names) else "") or str(at + 1),
            _price(price, currency),
            _price(selling[at], currency) if at < len(selling) else "",
        )
        for at, price in enumerate(tariff.prices)
    ]
