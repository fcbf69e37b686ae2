"""What a reader must know beside a plan's finance."""

from solver.case import Case, Horizon, base_case
from solver.messages import Energy, Message, joined
from solver.results.analysis.finance import Finance, is_its_own_base
from solver.results.analysis.schedule import schedule
from solver.results.analysis.summary import cost_unit, figures_by_group
from solver.results.plan import BaseCase, Plan

AGAINST_THE_BASE = Message(
    "The cash flow, NPV, IRR and payback are what the plan changes against the base case, in which nothing is built."
)
AGAINST_A_BUILT_BASE = Message(
    "The cash flow, NPV, IRR and payback are what the plan changes against the base case, which may build only {names}."
)
OWN_FLOW = Message("The cash flow is that of the whole case, what exists included.")
UNSOLVED = Message("The base case has not been solved, so there is no NPV, IRR or payback yet.")
NO_PLAN = Message(
    "With nothing built, no plan keeps every limit. So there is no base case, and no NPV, IRR or payback."
)
NO_PLAN_WITH_CANDIDATES = Message(
    "With only what is in_base_case built, no plan keeps every limit. So there is no NPV, IRR or payback."
)
MARK_THE_BASE = Message("Set in_base_case to yes for the plants and lines that would be built anyway.")
ONLY_THE_BASE_BUILT = Message("The plan builds only what is in_base_case, so it is its own base case.")
NOTHING_BUILT = Message("The plan builds nothing, so it is its own base case.")
ASSUMED = Message("Assets are bought again as they wear out. There is no tax or debt, and penalties are left out.")
ASSUMED_OF_A_LIFETIME = Message(
    "Money is real, without inflation. There is no tax or debt, and penalties are left out."
)
SALVAGE = Message("What is left of their lives is credited in the last year, as salvage.")
DATES = Message("A year's entry is at its start. It has what is bought then, and the running costs of the year before.")
PAYBACK_FROM = Message("Payback counts from the start of year {year}, and comes when no later purchase undoes it.")
RENEWED_WITHIN_A_YEAR = Message("A renewal within a year is entered at the next year's start, with interest.")
# The base case serves clearly more or less from this share of the demand.
CLEARLY_DIFFERENT = 0.01
# A gap, or a difference in penalties, matters from this share of what the plan gains.
MATTERS = 0.05


def cautions(case: Case, plan: Plan, found: Finance) -> list[str]:
    """What would mislead if it were not said."""
    if found.base is None:
        return [UNSOLVED]
    if found.base.costs is None:
        return [NO_PLAN_WITH_CANDIDATES if base_case.candidates(case) else NO_PLAN, *_lone_firm_demand(case)]
    gain = abs(found.base.costs.objective - plan.objective)
    sentences = unlike_service(case, plan, found.base)
    if found.base.doubt > MATTERS * gain:
        sentences.append(
            Message(
                "By its gap, the base case could be {doubt} {unit} cheaper, so the NPV may be too high.",
                doubt=found.base.doubt,
                unit=cost_unit(case),
            )
        )
    flow = found.shown
    if flow.payback_years is not None and flow.net.sum() < flow.salvage:
        sentences.append(Message("The plan pays back only through the salvage of its last year."))
    return sentences


def _lone_firm_demand(case: Case) -> list[str]:
    """Where the others may go unserved, one that may not is easily overlooked."""
    firm = [demand.name for demand in case.demands if demand.unserved_cost is None]
    if not 0 < len(firm) < len(case.demands):
        return []
    return [Message("One reason may be that demand '{name}' must be served in full, unlike others.", name=firm[0])]


def unlike_service(case: Case, plan: Plan, base: BaseCase | None) -> list[str]:
    """A warning if the two serve clearly different demands, for the year in which they differ most."""
    if base is None or base.costs is None:
        return []
    gain = abs(base.costs.objective - plan.objective)
    penalties_matter = abs(base.costs.penalties - plan.costs.penalties) > MATTERS * gain
    groups, years = Horizon(case).groups, figures_by_group(case, plan)
    base_mwh = base.unserved_by_group or (base.unserved_mwh,) * len(groups)
    apart_mwh = [abs(mwh - year.unserved_mwh) for mwh, year in zip(base_mwh, years, strict=True)]
    worst = apart_mwh.index(max(apart_mwh))
    if apart_mwh[worst] <= (0 if penalties_matter else CLEARLY_DIFFERENT * years[worst].demand_mwh):
        return []
    if len(groups) > 1:
        finding = Message(
            "In {years}, the base case leaves {unserved} a year unserved, and the plan {planned}. "
            "The NPV, IRR and payback put no value on that difference, so they do not compare like with like.",
            years=groups[worst].in_words,
            unserved=Energy(base_mwh[worst]),
            planned=Energy(years[worst].unserved_mwh).without_unit(),
        )
    else:
        finding = Message(
            "The base case leaves {unserved} a year unserved, and the plan {planned}. "
            "The NPV, IRR and payback put no value on that difference, so they do not compare like with like.",
            unserved=Energy(base_mwh[worst]),
            planned=Energy(years[worst].unserved_mwh).without_unit(),
        )
    could_serve_more = base_mwh[worst] > years[worst].unserved_mwh and not base_case.candidates(case)
    return [joined([finding, MARK_THE_BASE if could_serve_more else ""])]


def basis(plan: Plan, found: Finance) -> list[str]:
    """What the figures are of."""
    case = found.case
    is_lifetime = case.settings.costing == "lifetime"
    dates: list[str] = [DATES] if is_lifetime else []
    if is_its_own_base(case, plan) and not plan.builds_anything:
        return [NOTHING_BUILT, OWN_FLOW, *dates]
    sentences: list[str] = [ONLY_THE_BASE_BUILT] if is_its_own_base(case, plan) else []
    if found.shown is found.own:
        sentences.append(OWN_FLOW)
    elif names := [f"'{asset.name}'" for asset in base_case.candidates(case)]:
        sentences.append(AGAINST_A_BUILT_BASE.filled(names=", ".join(names)))
    else:
        sentences.append(AGAINST_THE_BASE)
    sentences.append(ASSUMED_OF_A_LIFETIME if is_lifetime else ASSUMED)
    if found.shown.salvage:
        sentences.append(SALVAGE)
    if is_lifetime and any(event.year % 1 for event in schedule(case, plan)):
        dates.append(RENEWED_WITHIN_A_YEAR)
    if is_lifetime and found.shown is not found.own:
        dates.append(PAYBACK_FROM.filled(year=found.own.first_year))
    return sentences + dates
