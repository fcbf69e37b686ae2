"""The form's notes that follow what is typed."""

from solver.guided import Answers
from ui.common.cell_text import FieldText
from ui.common.language import tr


def of_growth(answers: Answers, first_year: int, demand: FieldText) -> str:
    """`demand` is the field by which the demand is given."""
    today = sum(getattr(site, demand.column.name) or 0 for site in answers.sites)
    if not (today and answers.growth):
        return tr("The first year, {year}, already has one year's growth.", year=first_year)
    amount = demand.with_unit(float(f"{today * (1 + answers.growth):.4g}"))
    if not answers.is_one_site:
        amount = tr("{amount} in all", amount=amount)
    return tr("The first year, {year}, already has one year's growth: {amount}.", year=first_year, amount=amount)


def of_the_base(answers: Answers) -> str:
    """The base case keeps what exists, and may buy only generators that burn fuel."""
    if "thermal" not in answers.considered or not any(site.may_build for site in answers.sites):
        base = tr("building nothing")
    elif answers.kind == "transmission":
        base = tr("building only gas plants")
    else:
        base = tr("buying only diesel sets")
    return tr("The plan chooses the sizes and the years. Its payback is against {base}.", base=base)
