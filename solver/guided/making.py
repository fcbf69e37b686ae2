"""From answers to a case that is ready to solve."""

from dataclasses import dataclass

from solver.case import Case, Period, formats
from solver.guided.answers import Answers
from solver.guided.drafting import days_for, draft
from solver.guided.ledger import Assumption, Ledger
from solver.guided.refusals import AnswerError, refusals, unusable
from solver.messages import Notation
from solver.messages.notation import ENGLISH


@dataclass(frozen=True)
class GuidedCase:
    """The case also keeps its `assumptions`, as its `assumed_values`."""

    case: Case
    assumptions: tuple[Assumption, ...]


def assumptions_for(answers: Answers) -> tuple[Assumption, ...]:
    """All that would be assumed, and what the answers replace of it. The demand may still be missing.

    Raises `AnswerError` for a value that is out of range.
    """
    if found := list(unusable(answers)):
        raise AnswerError(found)
    draft(ledger := Ledger(answers, ENGLISH))
    return tuple(ledger.assumptions.values())


def make_case(answers: Answers, notation: Notation = ENGLISH) -> GuidedCase:
    """With a made-up year, its representative days and stages. Names are in the language of `notation`.

    Raises `AnswerError`, which lists each field to mend, or a `CaseError` if replaced values do not fit together.
    """
    from solver.studies.reduction import reduce

    if found := refusals(answers):
        raise AnswerError(found)
    ledger = Ledger(answers, notation)
    case = _with_series(draft(ledger))
    case = reduce(case, days_for(ledger), trials=0).case
    ledger.record_value(Period, "", "weight", tuple(period.weight for period in case.periods), "days")
    case = formats.in_oldest_format(case.replace(assumed_values=ledger.entries))
    return GuidedCase(case, tuple(each for each in ledger.assumptions.values() if not each.is_replaced))


def _with_series(case: Case) -> Case:
    from solver.profiles.synthesis.making import make_profile
    from solver.profiles.tariffs.applying import make_tariff

    for recipe in (*case.demand_recipes, *case.solar_recipes, *case.wind_recipes, *case.blackout_recipes):
        case = make_profile(case, recipe).case
    for tariff in case.tariff_recipes:
        charges = case.demand_charges
        case = make_tariff(case, case.markets[0].name, tariff).case.replace(demand_charges=charges)
    return case
