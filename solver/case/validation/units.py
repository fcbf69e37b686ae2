"""Values that are probably in the wrong unit."""

from collections.abc import Iterator

import numpy as np

from solver.case.assets import Market
from solver.case.case import TABLES, Case
from solver.case.problems import Place, Problem, warning
from solver.case.timeline import HOURS_PER_YEAR
from solver.case.validation.labels import label
from solver.case.validation.series import values_of
from solver.messages import Message, Power, Share, either

_PER_KW = Message("It looks like a cost per kW. If so, multiply it by 1,000.")
_PER_KWH = Message("It looks like a cost per kWh. If so, multiply it by 1,000.")
_KG_A_MWH = Message("It looks like kg a MWh. If so, divide it by 1,000.")
_PER_CENT = Message("It looks like per cent. For 1%, enter 0.01.")
# The window may show the value in another unit, so there these remedies give what it would be, by this factor.
_MEANT: dict[str, float] = {_PER_KW: 1000, _PER_KWH: 1000, _KG_A_MWH: 0.001, _PER_CENT: 0.01}
_BEYOND = float("inf")
# A table, a column, the range in which a value is suspect, and the remedy.
_COSTS = (
    ("generators", "capex_per_mw", 20, 12_000, _PER_KW),
    ("storage", "capex_per_mw", 20, 5000, _PER_KW),
    ("storage", "capex_per_mwh", 60, 2000, _PER_KWH),
    ("generators", "fixed_om_per_mw", 2, 300, _PER_KW),
    ("storage", "fixed_om_per_mwh", 1, 60, _PER_KWH),
    ("generators", "variable_cost", 0.02, 0.9, _PER_KWH),
    ("markets", "price", 0.01, 0.9, _PER_KWH),
    ("markets", "sell_price", 0.01, 0.9, _PER_KWH),
    ("demand_charges", "price_per_mw_month", 0.5, 50, _PER_KW),
    ("demands", "unserved_cost", 0.1, 25, _PER_KWH),
)
_OTHERS = (
    ("buses", "kv", 1500, _BEYOND, Message("It looks like volts. If so, divide it by 1,000.")),
    (
        "buses",
        "v_min_pu",
        2,
        _BEYOND,
        Message("It looks like per cent or kV. Enter a share of the nominal voltage, such as 0.95."),
    ),
    (
        "buses",
        "v_max_pu",
        2,
        _BEYOND,
        Message("It looks like per cent or kV. Enter a share of the nominal voltage, such as 1.05."),
    ),
    ("generators", "co2_t_per_mwh", 5, _BEYOND, _KG_A_MWH),
    ("markets", "co2_t_per_mwh", 5, _BEYOND, _KG_A_MWH),
    ("lines", "length_km", 5000, _BEYOND, Message("It looks like metres. If so, divide it by 1,000.")),
    (
        "lines",
        "x_ohm_per_km",
        5,
        _BEYOND,
        Message("It looks like the ohms of the whole line. If so, divide it by the length."),
    ),
    ("demands", "growth", 0.3, _BEYOND, _PER_CENT),
    ("generators", "degradation", 0.15, _BEYOND, _PER_CENT),
)


def check(case: Case) -> Iterator[Problem]:
    for table, field, least, most, remedy in (*(_COSTS if is_in_plain_money(case) else ()), *_OTHERS):
        rows = case.rows(table)
        hits = [
            index
            for index, row in enumerate(rows)
            if least <= (getattr(row, field) or 0) <= most
            and (field != "variable_cost" or getattr(row, "technology", "") == "thermal")
        ]
        if hits:
            row, others = rows[hits[0]], len(hits) - 1
            column, value, currency = row.column(field), getattr(row, field), case.settings.currency
            if others:
                message = Message(
                    "The {field} of {item} is {value:g}, which may be in the wrong unit, and {others} more are alike.",
                    others=others,
                )
            else:
                message = Message("The {field} of {item} is {value:g}, which may be in the wrong unit.")
            message = message.filled(field=column.mention, item=label(row), value=column.as_entered(value, currency))
            if remedy in _MEANT:
                remedy = _or_what_is_meant(remedy, column.as_entered(value * _MEANT[remedy], currency))
            yield warning(Place(TABLES[table].sheet, hits[0], field), message, remedy)
    if case.settings.discount_rate >= 0.5:
        message = Message(
            "The discount_rate is {discount_rate:g} a year.", discount_rate=Share(case.settings.discount_rate)
        )
        yield warning(
            Place("Settings", None, "discount_rate"),
            message,
            _or_what_is_meant(
                Message("It is a fraction: for 1%, enter 0.01."), Share(case.settings.discount_rate / 100)
            ),
        )
    yield from _demand_in_kw(case)
    if is_in_plain_money(case):
        yield from _series_per_kwh(case)


def _or_what_is_meant(remedy: str, meant: str | Share) -> Message:
    return either(workbook=remedy, window=Message("If you mean {meant:g}, enter that.", meant=meant))


def _series_per_kwh(case: Case) -> Iterator[Problem]:
    of_markets = (name for market in case.markets for name in (market.price_profile, market.sell_price_profile))
    for name in dict.fromkeys((*of_markets, *(unit.cost_profile for unit in case.generators))):
        if name in case.profiles.series and 0.01 <= (highest := np.abs(values_of(case, name)).max()) <= 0.9:
            message = Message(
                "The prices of '{key}' are at most {highest:g}, which may be in the wrong unit.",
                key=name,
                highest=Market.column("price").as_entered(highest, case.settings.currency),
            )
            yield warning(
                Place(case.profiles.sheet, None, name),
                message,
                either(
                    workbook=_PER_KWH, window=Message("If they are too low, scale the series by 1,000 in Profiles.")
                ),
            )


def is_in_plain_money(case: Case) -> bool:
    """Costs can be judged only in a currency near the dollar, and over a real year."""
    profiles, weights = case.profiles, [period.weight or 0 for period in case.periods]
    hours = (
        max(weights, default=HOURS_PER_YEAR)
        * max(len(profiles), 1)
        * (float(profiles.hours[0]) if len(profiles.hours) else case.settings.step_hours)
    )
    return case.settings.currency.upper() in ("USD", "EUR", "GBP", "CHF", "CAD", "AUD", "$", "€") and hours > 1000


def _demand_in_kw(case: Case) -> Iterator[Problem]:
    supply_mw = sum(unit.existing_mw + case.most_new(unit) for unit in case.generators)
    supply_mw += sum(market.max_buy_mw for market in case.markets)
    for index, demand in enumerate(case.demands):
        shape = case.profiles.series.get(demand.profile or "", (1.0,))
        if (peak_mw := (demand.peak_mw or 0) * float(np.max(shape, initial=0))) > 50 * supply_mw > 0:
            yield warning(
                Place(demand.sheet, index, "peak_mw"),
                Message(
                    "The peak of {item} is {peak:,.6g}, and all supply together is {supply:,.6g}.",
                    item=label(demand),
                    peak=Power(peak_mw),
                    supply=Power(supply_mw),
                ),
                either(
                    workbook=Message("If it is in kW, divide it by 1,000. If its profile is in MW already, enter 1."),
                    window=Message(
                        "Check the unit of both. If its profile holds power, use Normalise to 1 in Profiles."
                    ),
                ),
            )
            return
