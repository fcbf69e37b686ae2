"""How a sentence names a row."""

from typing import NamedTuple

from solver.case.assets import Bus, Capacitor, Demand, Generator, Line, Market, Row, Storage
from solver.case.assumed import AssumedValue
from solver.case.grid_recipes import BlackoutRecipe, TariffRecipe
from solver.case.profiles import Period, Scenario
from solver.case.recipes import DemandRecipe, SolarRecipe, WindRecipe
from solver.case.report_notes import ReportNote
from solver.case.stages import Stage
from solver.case.studies import Study
from solver.case.tariffs import DemandCharge, Fuel
from solver.messages import Message, capitalised


class _Nouns(NamedTuple):
    """Each is written out, since in other languages the article depends on the noun."""

    heading: Message
    named: Message
    unnamed: Message


_NOUNS: dict[type[Row], _Nouns] = {
    Bus: _Nouns(Message("Bus"), Message("bus '{name}'"), Message("this bus")),
    Demand: _Nouns(Message("Demand"), Message("demand '{name}'"), Message("this demand")),
    Generator: _Nouns(Message("Generator"), Message("generator '{name}'"), Message("this generator")),
    Storage: _Nouns(Message("Storage"), Message("storage '{name}'"), Message("this storage")),
    Line: _Nouns(Message("Line"), Message("line '{name}'"), Message("this line")),
    Market: _Nouns(Message("Market"), Message("market '{name}'"), Message("this market")),
    Capacitor: _Nouns(Message("Capacitor"), Message("capacitor '{name}'"), Message("this capacitor")),
    Scenario: _Nouns(Message("Scenario"), Message("scenario '{name}'"), Message("this scenario")),
    Fuel: _Nouns(Message("Fuel"), Message("fuel '{name}'"), Message("this fuel")),
    DemandCharge: _Nouns(Message("Demand charge"), Message("demand charge '{name}'"), Message("this demand charge")),
    Period: _Nouns(Message("Period"), Message("period '{name}'"), Message("this period")),
    Stage: _Nouns(Message("Stage"), Message("the stage of {name}"), Message("this stage")),
    Study: _Nouns(Message("Study"), Message("study '{name}'"), Message("this study")),
    ReportNote: _Nouns(Message("Report note"), Message("report note '{name}'"), Message("this report note")),
    AssumedValue: _Nouns(Message("Assumed value"), Message("assumed value '{name}'"), Message("this assumed value")),
    SolarRecipe: _Nouns(Message("Solar recipe"), Message("solar recipe '{name}'"), Message("this solar recipe")),
    WindRecipe: _Nouns(Message("Wind recipe"), Message("wind recipe '{name}'"), Message("this wind recipe")),
    TariffRecipe: _Nouns(Message("Tariff recipe"), Message("tariff recipe '{name}'"), Message("this tariff recipe")),
    BlackoutRecipe: _Nouns(
        Message("Blackout recipe"), Message("blackout recipe '{name}'"), Message("this blackout recipe")
    ),
    DemandRecipe: _Nouns(Message("Demand recipe"), Message("demand recipe '{name}'"), Message("this demand recipe")),
}


def _nouns(row: Row) -> _Nouns:
    return next(_NOUNS[kind] for kind in type(row).__mro__ if kind in _NOUNS)


def kind_of_row(row: Row) -> Message:
    """Its kind, as a heading."""
    return _nouns(row).heading


def label(row: Row) -> Message:
    """A row in the middle of a sentence."""
    return _nouns(row).named.filled(name=row.name) if row.name else _nouns(row).unnamed


def sentence_label(row: Row) -> Message:
    """A row at the start of a sentence."""
    return capitalised(label(row))
