"""From answers to a case that is ready to solve."""

from dataclasses import dataclass

from solver.case import Case, Period, formats
from solver.case.editing import profile_edits
from solver.case.profiles import MONTH
from solver.case.provenance import as_recorded
from solver.case.recipes import Recipe
from solver.guided.answers import Answers
from solver.guided.drafting import USUAL_DAYS, WATER, days_for, draft
from solver.guided.ledger import Assumption, Ledger
from solver.guided.refusals import AnswerError, refusals, unusable
from solver.guided.ring import in_a_ring
from solver.messages import Notation
from solver.messages.notation import ENGLISH
from solver.profiles.reduction.essentials import has_essentials
from solver.profiles.synthesis.making import make_profile
from solver.profiles.tariffs.applying import make_tariff
from solver.profiles.year import Steps, monthly
from solver.studies.reduction import reduce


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
    if found := refusals(answers):
        raise AnswerError(found)
    ledger = Ledger(answers, notation)
    case = _with_series(draft(ledger))
    if answers.has_hydro:
        shares = monthly(answers.hydro_share, "hydro_share")[Steps.of_year().month]
        case = profile_edits.with_columns(case, series={**case.profiles.series, ledger.written(WATER): shares})
    case = case if answers.is_one_site else in_a_ring(case)
    case = reduce(case, days_for(ledger), trials=0).case
    if case.periods:
        ledger.record_value(Period, "", "weight", tuple(period.weight for period in case.periods), "days")
    case = formats.in_oldest_format(case.replace(assumed_values=ledger.entries))
    return GuidedCase(case, tuple(each for each in ledger.assumptions.values() if not each.is_replaced))


def with_renewals_following(before: Case, edited: Case) -> Case:
    """What was left for a stage to replace is renewed instead, once its new life no longer ends as a stage begins."""
    years = [stage.year or 0 for stage in edited.stages]
    lives = {asset.name: asset.lifetime_years for asset in before.assets}
    for table in ("generators", "storage"):
        for row in getattr(edited, table):
            ends = {year + (row.lifetime_years or 0) for year in years}
            last_year = min(years, default=0) + edited.settings.horizon_years
            if row.lifetime_years != lives.get(row.name) and any(end < last_year for end in ends - set(years)):
                edited = edited.with_row(table, row.name, renew=True)
    return edited


def with_series_made_again(before: Case, edited: Case) -> Case:
    """The edited case, with the series of each recipe that the edit changed, and its days chosen again if any did."""
    changed = [recipe for recipe in _recipes(edited) if recipe not in _recipes(before)]
    for recipe in changed:
        edited = make_profile(edited, recipe).case
    if not (changed and len(before.full_year)):
        return edited
    # The days of peaks and blackouts come on top of those asked for, and must not be counted twice.
    days = min(len(before.periods), USUAL_DAYS) if has_essentials(edited) else len(before.periods)
    edited = reduce(edited, days, trials=0).case
    weights = as_recorded(tuple(period.weight for period in edited.periods))
    entries = (each.replace(value=weights) if each.in_sheet == Period.sheet else each for each in edited.assumed_values)
    return edited.replace(assumed_values=entries)


def _recipes(case: Case) -> tuple[Recipe, ...]:
    return (*case.demand_recipes, *case.solar_recipes, *case.wind_recipes, *case.blackout_recipes)


def _with_series(case: Case) -> Case:
    for recipe in _recipes(case):
        case = make_profile(case, recipe).case
    for tariff in case.tariff_recipes:
        charges = case.demand_charges  # Those of the draft are the same, and are named in the author's language.
        case = make_tariff(case, case.markets[0].name, tariff).case.replace(demand_charges=charges)
    if case.demand_charges and MONTH not in case.profiles.series:
        case = profile_edits.with_columns(case, series={**case.profiles.series, MONTH: Steps.of_year().month + 1})
    return case
