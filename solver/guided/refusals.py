"""What is wrong with a set of answers, each with the field to mend."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from solver.case import Place, Settings
from solver.case.problems import EditError
from solver.case.schema import Column, Record, columns
from solver.case.validation.fields import LARGEST, in_range, range_in_words
from solver.guided import climates
from solver.guided.answers import DEMAND_FIELDS, Answers, Figure
from solver.guided.drafting import draft, site_name
from solver.guided.ledger import Ledger
from solver.messages import Message, joined
from solver.messages.notation import ENGLISH
from solver.profiles.year import MONTH_NAMES

_WHOLE = ("horizon_years", "first_year", "stage_years", "days", "most_circuits")
_MONTHLY = ("insolation", "hydro_share", "monthly_factors", "night_temperature", "day_temperature")
_LEAST_PEAK_MW = 1e-5
_MOST_OUTAGE_H = 4380
# A litre of diesel holds about 10 kWh. So these are efficiencies of 67% and 5%.
_FUEL_L_PER_MWH = (150, 2000)
_MOST_USUAL_L_PER_MWH = 600
# Far wider than any real prices. One beyond them is more likely in the wrong unit.
USUAL_PRICES_USD = {
    "fuel_price": (0.1, 10),
    "grid_price": (5, 2000),
    "peak_price": (5, 3000),
    "sell_price": (2, 2000),
    "demand_charge": (200, 150_000),
    "thermal_capex_per_mw": (50_000, 1e7),
    "solar_capex_per_mw": (100_000, 1e7),
    "wind_capex_per_mw": (200_000, 2e7),
    "battery_capex_per_mwh": (30_000, 5e6),
    "line_capex_per_km": (1000, 1e7),
}


@dataclass(frozen=True)
class Refusal:
    """`key` is a field of `Answers`, one of a row such as `sites.0.peak_mw`, or the key of an assumption."""

    key: str
    text: str


class AnswerError(EditError):
    """No case can be made from the answers."""

    def __init__(self, found: list[Refusal]) -> None:
        super().__init__(joined((Message("{key}: {text}", key=each.key, text=each.text) for each in found), "\n"))
        self.refusals = tuple(found)


def refusals(answers: Answers) -> list[Refusal]:
    """At most one for each field. With none, the answers make a case."""
    found = list(unusable(answers))
    if not found:
        found += _of_the_draft(answers)
    found += _missing(answers)
    return list({each.key: each for each in reversed(found)}.values())[::-1]


def doubts(answers: Answers) -> dict[str, str]:
    """A caution for each answer that is allowed, but is probably a slip, and for a guess that would decide the plan."""
    per_usd = 1 if answers.is_in_dollars else answers.per_usd
    found: dict[str, str] = {}
    for field, (least, most) in USUAL_PRICES_USD.items():
        if per_usd and (price := getattr(answers, field)):
            if price < least * per_usd:
                found[field] = Message(
                    "That is far below any usual price. Check its unit, and write thousands with no dot or comma, "
                    "which may be read as the decimal mark."
                )
            elif price > most * per_usd:
                found[field] = Message("That is far above any usual price. Check its unit.")
    if answers.burns_diesel and (answers.fuel_per_mwh or 0) > _MOST_USUAL_L_PER_MWH:
        found["fuel_per_mwh"] = Message("That is far above the usual 0.25 to 0.4 l for each kWh.")
    if answers.has_wind and answers.wind_speed is None:
        found["wind_speed"] = Message(
            "The climate's wind is that of an ordinary place, where turbines give little. Enter that of their site."
        )
    return found


def unusable(answers: Answers) -> Iterator[Refusal]:
    """Those that prevent even a draft."""
    yield from _out_of_range("", answers)
    for table, rows in (("sites", answers.sites), ("links", answers.links)):
        for number, row in enumerate(rows):
            yield from _out_of_range(f"{table}.{number}.", row)
    for field in _WHOLE:
        if (getattr(answers, field) or 0) % 1:
            yield Refusal(field, Message("Enter a whole number."))
    if not answers.sites or (answers.is_one_site and len(answers.sites) > 1):
        yield Refusal("sites", Message("Give one site, or several for linked microgrids or a transmission study."))
    for number, link in enumerate(answers.links):
        if link.from_site == link.to_site or not {link.from_site, link.to_site} <= set(range(len(answers.sites))):
            yield Refusal(f"links.{number}.to_site", Message("Choose two different ends."))
    # What the author replaces is checked against a draft without it, which cannot fail.
    if answers.replaced and not any(unusable(plain := answers.replace(replaced=()))):
        draft(ledger := Ledger(plain, ENGLISH))
        for key, value in answers.replaced:
            if key in ledger.assumptions and key not in columns(Answers):
                yield from bad_value(key, value, ledger.assumptions[key].column)
            else:
                yield Refusal(key, Message("Nothing of this name is assumed for these answers."))


def _out_of_range(prefix: str, record: Record) -> Iterator[Refusal]:
    for name, column in columns(type(record)).items():
        if column.kind in ("number", "numbers") and (value := getattr(record, name)) not in (None, ()):
            yield from bad_value(prefix + name, value, column)


def bad_value(key: str, value: Figure, column: Column) -> Iterator[Refusal]:
    numbers = value if isinstance(value, tuple) else (value,)
    if any(any(in_range(Place(""), Settings(), column, number)) for number in numbers):
        allowed = range_in_words(column.about)
        is_huge = not allowed or max(map(abs, numbers)) > LARGEST
        yield Refusal(
            key,
            Message("That is too large.") if is_huge else Message("Enter a number that is {allowed}.", allowed=allowed),
        )
    if column.name in _MONTHLY and len(numbers) not in (1, 12):
        yield Refusal(key, Message("Enter one value, or twelve from January, with ; between them."))
    elif column.name in ("weekday", "weekend") and len(numbers) != 24:
        yield Refusal(key, Message("Enter 24 values from midnight, with ; between them."))
    elif column.kind == "number" and isinstance(value, tuple):
        yield Refusal(key, Message("Enter one number."))
    elif column.name in ("weekday", "monthly_factors", "options_mw") and not any(numbers):
        yield Refusal(key, Message("Enter a value above 0."))
    elif column.name in ("peak_hours", "year_step", "retire_year") and any(number % 1 for number in numbers):
        yield Refusal(key, Message("Enter a whole number."))


def _of_the_draft(answers: Answers) -> Iterator[Refusal]:
    case = draft(Ledger(answers, ENGLISH))
    for recipe in case.solar_recipes:
        most = climates.CLEAREST * climates.above_the_air_kwh_m2(recipe.latitude or 0)
        excess = np.array(recipe.insolation) - most
        if excess.max() > 0.05:
            text = Message(
                "That gives {month} more sun than a clear sky does at a latitude of {latitude:g}°. "
                "Enter kWh/m² a day on the horizontal, and check the sign of the latitude.",
                month=MONTH_NAMES[excess.argmax()],
                latitude=recipe.latitude,
            )
            yield Refusal("insolation", text)
    for outages in case.blackout_recipes:
        if outages.outages_per_year * (outages.mean_duration_h or 0) > _MOST_OUTAGE_H:
            text = Message("The grid would be off for over half the year. Enter fewer or shorter blackouts.")
            yield Refusal("outages_per_year", text)


def _missing(answers: Answers) -> Iterator[Refusal]:
    if not answers.currency.strip():
        yield Refusal("currency", Message("Enter a currency, such as USD."))
    elif not answers.is_in_dollars and answers.per_usd is None:
        yield Refusal("per_usd", Message("Enter the exchange rate, since the assumed prices are in US dollars."))
    if answers.kind == "off_grid" and answers.has_grid and answers.line_km is None:
        yield Refusal("line_km", Message("Enter the length of the line."))
    least, most = _FUEL_L_PER_MWH
    if answers.burns_diesel and answers.fuel_per_mwh and not least <= answers.fuel_per_mwh <= most:
        yield Refusal("fuel_per_mwh", Message("No diesel set burns that. Most burn 0.25 to 0.4 l for each kWh."))
    # It decides the study, and no figure is typical of all rivers.
    if answers.has_hydro and not any(answers.hydro_share):
        yield Refusal("hydro_share", Message("Enter the share of its rating that hydro has water for, such as 60%."))
    yield from _of_the_sites(answers)
    for number, link in enumerate(answers.links):
        if link.length_km is None:
            yield Refusal(f"links.{number}.length_km", Message("Enter the length of the line."))
    has_plants = any(site.thermal_mw or site.hydro_mw or site.wind_mw or site.solar_mw for site in answers.sites)
    may_build = {"thermal", "solar", "wind"} & set(answers.considered) and any(s.may_build for s in answers.sites)
    if not (has_plants or may_build or answers.has_grid):
        yield Refusal(
            "candidates", Message("Nothing could supply the demand. Tick a source, or enter one that exists.")
        )


def _of_the_sites(answers: Answers) -> Iterator[Refusal]:
    names: set[str] = set()
    for number, site in enumerate(answers.sites):
        name = " ".join((site.name.strip() or site_name(answers.kind, number)).casefold().split())
        if name in names:
            yield Refusal(f"sites.{number}.name", Message("Another row has this name. Choose another."))
        names.add(name)
        stated = [field for field in DEMAND_FIELDS if getattr(site, field)]
        if len(stated) > 1:
            yield Refusal(f"sites.{number}.{stated[1]}", Message("Give the demand by its peak or by its energy only."))
        elif stated and 0 < getattr(site, stated[0]) < _LEAST_PEAK_MW:
            yield Refusal(f"sites.{number}.{stated[0]}", Message("That is too small to plan for. Check its unit."))
    if answers.sites and not any(getattr(site, field) for site in answers.sites for field in DEMAND_FIELDS):
        yield Refusal("sites.0.peak_mw", Message("Enter today's demand."))
