"""A plan's sizes, pinned and run under other profiles or scenarios, such as those of the full year."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from solver.arrays import Floats
from solver.case import Case, Horizon, Timeline, YearGroup, economics, quantities
from solver.case.editing import stage_edits
from solver.case.folded import FoldedTimeline
from solver.case.limits import with_limits
from solver.case.months import billing_months
from solver.case.problems import EditError
from solver.messages import Energy, Message, Power, Share, gap_share, joined
from solver.profiles.reduction.days import full_year_of
from solver.results.plan import Plan
from solver.results.presentation import wording
from solver.results.result import Result, YearCheck
from solver.results.years import each_year
from solver.run.process import solve_once
from solver.studies import year_by_year
from solver.studies.comparing import UnfinishedError, money_unit
from solver.studies.pinning import pinned as pinned
from solver.studies.pinning import pinned_to as pinned_to
from solver.studies.year_by_year import has_limit

# Demand that must be served is shed at this many times the dearest energy of the case.
LAST_RESORT = 100
_TRACE = 1e-4
# A plan fails the full year if it costs this share more there, or leaves this share more of any year's demand unserved.
MOST_EXTRA_COST, MOST_EXTRA_UNSERVED = 0.05, 0.005

# The limits that are lifted if the sizes cannot keep them, in the order in which that is tried.
_LIFTED = {
    ("max_unserved_share",): Message("It cannot keep max_unserved_share, and was run without it."),
    ("co2_cap_t", "min_renewable_share"): Message(
        "It cannot keep the CO2 cap or the renewable share, and was run without them."
    ),
}


class Solve(Protocol):
    def __call__(self, case: Case, *, prices: bool = ..., start: Plan | None = ...) -> Result: ...


@dataclass(frozen=True, kw_only=True)
class YearRun:
    """One year of a group, as expected over the scenarios. Its `running_cost` is undiscounted, and has no penalties."""

    group: YearGroup
    demand_mwh: float
    unserved_mwh: float
    failed_mwh: float
    running_cost: float


@dataclass(frozen=True, kw_only=True, eq=False)
class Replay:
    """`cost` is None if the plan fails demand that must be served, by `failed_mwh` a year, or breaks a limit.

    `result` is the run itself, in which such demand has a price of last resort. `hurt` is the expected cost of unserved
    energy in each step of the year.

    Under lifetime costing, `cost` and `hurt` are present values over all the years, and `years` has each group of them.
    `unserved_mwh` and `failed_mwh` are then those of the `worst_year`.
    """

    result: Result
    cost: float | None
    unserved_mwh: float
    failed_mwh: float
    hurt: Floats
    sentences: tuple[str, ...]
    years: tuple[YearRun, ...] = ()

    @property
    def worst_year(self) -> YearRun | None:
        return _worst(self.years) if self.years else None

    def as_json(self) -> dict[str, Any]:
        """What `gridwright solve --full-year --json` adds."""
        found: dict[str, Any] = {"cost": self.cost, "unserved_mwh": self.unserved_mwh}
        if worst := self.worst_year:
            figures = ("demand_mwh", "unserved_mwh", "failed_mwh", "running_cost")
            found["worst_year"] = worst.group.first_year
            found["by_year"] = {
                str(year): {name: getattr(run, name) for name in figures}
                for run in self.years
                for year in run.group.years
            }
        return found | {"sentences": list(self.sentences)}


def _worst(years: Sequence[YearRun]) -> YearRun:
    """The year that fails the most firm demand, or else leaves the most unserved. Of equal ones, the last."""
    return max(reversed(years), key=lambda year: (year.failed_mwh, year.unserved_mwh))


def with_last_resort(case: Case) -> Case:
    """The case with a very high price on the demand that must be served. It is the same in every year."""
    horizon = Horizon(case)
    prices = [
        *((demand.unserved_cost or 0) / 10 for demand in case.demands),
        *(economics.capex_per_unit(asset) / 8760 for asset in case.assets),
    ]
    for stage in horizon.stages:
        year = horizon.case_in(horizon.groups_of(stage)[0])
        prices += _dearest_per_mwh(year)
    price = LAST_RESORT * (float(max(prices)) or 1.0)
    return case.replace(
        demands=[each.replace(unserved_cost=price) if each.unserved_cost is None else each for each in case.demands]
    )


def _dearest_per_mwh(year: Case) -> list[float]:
    """What one MWh less could save at most, by each way of getting or selling it."""
    timeline, co2_price, units = Timeline(year), year.settings.co2_price, year.generators
    generation = np.abs(quantities.generation_cost_per_mwh(year, timeline))
    generation += co2_price * quantities.per_asset([quantities.co2_t_per_mwh(year, unit) for unit in units])
    purchase = np.abs(quantities.purchase_price_per_mwh(year, timeline))
    purchase += co2_price * quantities.per_asset([market.co2_t_per_mwh for market in year.markets])
    sale = np.abs(quantities.sale_price_per_mwh(year, timeline))
    # A tenth, like an unserved_cost: the charges are dear already, and the solvers need prices of a like size.
    return [
        *(float(each.max(initial=0)) for each in (generation, purchase, sale)),
        _charges_per_mwh(year, timeline) / 10,
        _commitment_per_mwh(year, timeline),
    ]


def _commitment_per_mwh(year: Case, timeline: Timeline) -> float:
    """What it costs to start the dearest unit for the shortest step, for each MWh of its rating."""
    per_h = quantities.no_load_cost_per_h(year, timeline) + quantities.fuel_cost_per_h(year, timeline)
    shortest_h = float(timeline.hours.min())
    costs = (
        (float(np.abs(unit_per_h).max()) + unit.start_cost / shortest_h) / unit.unit_mw
        for unit, unit_per_h in zip(year.generators, per_h, strict=True)
        if unit.unit_mw and year.is_committed(unit)
    )
    return max(costs, default=0.0)


def _charges_per_mwh(year: Case, timeline: Timeline) -> float:
    """The demand charges that a MWh bears, in a step that sets every peak of each month that it counts in."""
    if not year.demand_charges:
        return 0.0
    months, counts = billing_months(year, timeline), timeline.yearly_hours > 0
    bills_per_h = months.times * months.holds.sum(axis=0)[counts] / timeline.yearly_hours[counts]
    per_mw_month = sum(charge.price_per_mw_month or 0 for charge in year.demand_charges)
    return float(per_mw_month * quantities.price_factor(year, timeline).max() * bills_per_h.max(initial=0))


def replay(
    case: Case,
    plan: Plan,
    solver: Solve = solve_once,
    *,
    prices: bool = False,
    on_progress: Callable[[str], None] = lambda _: None,
) -> Replay:
    """Run a plan's sizes in `case`. Raises `UnfinishedError` if they cannot run at all, or the solve is cut short.

    A staged plan is run in every group of years. Raises `EditError` if the case lacks one of the plan's stages.
    """
    held, groups = with_last_resort(pinned(case, plan)), Horizon(case).groups
    is_firm = [demand.unserved_cost is None for demand in case.demands]
    if not year_by_year.has_separate_years(held):
        result = _run(held, is_firm, solver, prices)
        return _findings(case, plan, result, [_LIFTED[limits] for limits in _lifted(held, result.case)])

    def run_year(group: YearGroup, year: Case) -> Result:
        on_progress(Message("Running {years}, of {first} to {last}…", years=group.label, first=first, last=last))
        return _run(year, is_firm, solver, prices)

    first, last = groups[0].first_year, groups[-1].years[-1]
    years = year_by_year.solve_years(held, run_year)
    horizon, notes = Horizon(held), list[str]()
    lifted = [_lifted(horizon.case_in(group), year.case) for group, year in zip(horizon.groups, years, strict=False)]
    for limits, sentence in _LIFTED.items():
        if broken := [group for group, each in zip(groups, lifted, strict=False) if limits in each]:
            notes.append(joined([Message("In {years}:", years=_years_of(broken)), sentence]))
            held = _without(held, limits)
    return _findings(case, plan, year_by_year.joined_result(held, years), notes)


def _without(case: Case, limits: Sequence[str]) -> Case:
    return with_limits(case, dict.fromkeys(limits))


def _lifted(asked: Case, run: Case) -> list[tuple[str, ...]]:
    return [limits for limits in _LIFTED if has_limit(asked, limits) and not has_limit(run, limits)]


def _run(held: Case, is_firm: Sequence[bool], solver: Solve, prices: bool) -> Result:
    """Solve a pinned case that has its prices of last resort, and lift the yearly limits that it cannot keep."""
    result = solver(held, prices=prices)
    in_force = [limits for limits in _LIFTED if has_limit(held, limits)]
    for limits in in_force + [list(itertools.chain(*in_force))] * (len(in_force) > 1):
        if result.status == "infeasible":
            result = solver(_without(held, limits), prices=prices)
    if result.plan is None:
        return result
    years = _year_runs(result.case, result.plan, is_firm, dust_mwh=0.0)
    # A search that ends by its gap may shed a trace that it need not, and a sliver costs less than starting a unit.
    trace = 1 / LAST_RESORT if held.settings.unit_commitment == "integer" else _TRACE
    if 0 < max(year.failed_mwh / (year.demand_mwh or 1.0) for year in years) < trace:
        demands = [
            demand.replace(unserved_cost=None) if firm else demand
            for demand, firm in zip(held.demands, is_firm, strict=True)
        ]
        again = solver(result.case.replace(demands=demands), prices=prices)
        result = again if again.status == "optimal" else result
    return result


def _year_runs(case: Case, plan: Plan, is_firm: Sequence[bool], dust_mwh: float) -> list[YearRun]:
    runs = []
    for group, year, operation in each_year(case, plan):
        timeline, costs = Timeline(year), operation.costs
        by_demand_mwh = timeline.yearly_mean(operation.dispatch.unserved_mw)
        failed_mwh = float(by_demand_mwh[list(is_firm)].sum())
        runs.append(
            YearRun(
                group=group,
                demand_mwh=float(timeline.yearly_mean(quantities.demand_mw(year, timeline)).sum()),
                unserved_mwh=float(by_demand_mwh.sum()),
                failed_mwh=failed_mwh if failed_mwh > dust_mwh else 0.0,
                running_cost=costs.money - sum(costs.investment.values()),
            )
        )
    return runs


def planned_years(case: Case, plan: Plan) -> list[YearRun]:
    """What a plan itself expects of each group of years, to set beside a replay's."""
    return _year_runs(case, plan, [False] * len(case.demands), dust_mwh=0.0)


def _years_of(groups: Sequence[YearGroup]) -> str:
    return stage_edits.years_text(year for group in groups for year in group.years)


def _findings(case: Case, plan: Plan, result: Result, notes: list[str]) -> Replay:
    if result.plan is None or (result.status != "optimal" and result.gap is None):
        raise UnfinishedError(joined((Message("The plan could not be run."), *result.explanation)))
    is_firm, is_lifetime = [demand.unserved_cost is None for demand in case.demands], Horizon(case).is_lifetime
    years = _year_runs(result.case, result.plan, is_firm, dust_mwh=1e-5 * quantities.typical_mw(case))
    worst = _worst(years)
    if worst.failed_mwh:
        notes.append(_failure(years, worst, is_lifetime=is_lifetime))
        if case.settings.security != "none":
            notes.append(Message("That includes demand which is shed so that each outage can be survived."))
    if (
        case.settings.cvar_limit is not None
        and result.plan.costs.cvar(case.settings.cvar_alpha) > case.settings.cvar_limit
    ):
        notes.append(Message("Its CVaR is above cvar_limit."))
    cost = None if notes else result.plan.objective
    for bus in case.substations:
        if (needed_mw := result.plan.new_size[bus.name]) > (1 + 1e-4) * plan.new_size.get(bus.name, 0):
            notes.append(
                Message(
                    "The substation at '{bus}' grows to {needed}, which the cost includes.",
                    bus=bus.name,
                    needed=Power(needed_mw),
                )
            )
    if result.status != "optimal":
        notes.append(Message("Its operation is proven only to a gap of {gap}.", gap=Share(gap_share(result.gap or 0))))
    return Replay(
        result=result,
        cost=cost,
        unserved_mwh=worst.unserved_mwh,
        failed_mwh=worst.failed_mwh,
        hurt=_hurt(result.case, result.plan),
        sentences=tuple(notes),
        years=tuple(years) if is_lifetime else (),
    )


def _failure(years: Sequence[YearRun], worst: YearRun, *, is_lifetime: bool) -> str:
    failed, failing = Energy(worst.failed_mwh), [year.group for year in years if year.failed_mwh]
    if not is_lifetime:
        return Message("It fails {failed} a year of demand that must be served.", failed=failed)
    if len(failing) == 1:
        return Message(
            "In {years} it fails {failed} a year of demand that must be served.", years=worst.group.label, failed=failed
        )
    return Message(
        "In {years} it fails demand that must be served. The worst is {worst}, with {failed} a year.",
        years=_years_of(failing),
        worst=worst.group.label,
        failed=failed,
    )


def _hurt(case: Case, plan: Plan) -> Floats:
    timeline = FoldedTimeline(case)
    priced = quantities.per_asset([demand.unserved_cost or 0 for demand in case.demands]) * plan.dispatch.unserved_mw
    by_group = timeline.by_group(timeline.probabilities @ priced.sum(axis=0) * timeline.yearly_hours)
    return timeline.group_weights @ by_group if timeline.horizon.is_lifetime else by_group[0]


def check_on_full_year(
    result: Result, solver: Solve = solve_once, *, on_progress: Callable[[str], None] = lambda _: None
) -> Replay:
    """Run the plan of a reduced case over every step of its full year; a staged one, in every group of years."""
    case, plan = result.case, result.plan
    if plan is None or not len(case.full_year):
        raise EditError(Message("This needs the plan of a case on representative periods. Choose them, and solve."))
    found = replay(full_year_of(case), plan, solver, on_progress=on_progress)
    sentences = [_verdict(case, plan, found), *found.sentences, *_of_unserved(found, planned_years(case, plan))]
    if found.cost is not None and found.result.plan and wording.has_penalties(found.result.plan):
        included = (
            Message("That figure includes {penalties} of penalties, in present value.")
            if found.years
            else Message("The year's figure includes {penalties} of penalties.")
        )
        sentences.insert(
            1 if found.years else len(sentences), included.filled(penalties=found.result.plan.costs.penalties)
        )
    return replace(found, sentences=tuple(sentences))


def _verdict(case: Case, plan: Plan, found: Replay) -> str:
    sign, over = wording.money_sense(plan)[0], Message("Over the full year")
    if found.years:
        over = Message("Over the full years of {years}", years=_years_of([year.group for year in found.years]))
    if found.cost is None:
        return Message("{over}, the plan does not hold.", over=over)
    if sign > 0:
        verdict = Message(
            "{over}, the plan's cost is {found} {unit}, against {promised} on the representative periods{change}."
        )
    else:
        verdict = Message(
            "{over}, the plan's profit is {found} {unit}, against {promised} on the representative periods{change}."
        )
    change = ""
    if plan.objective:
        change = Message(" ({share:+.1f})", share=Share(sign * (found.cost - plan.objective) / abs(plan.objective)))
    return verdict.filled(
        over=over, found=sign * found.cost, unit=money_unit(case), promised=sign * plan.objective, change=change
    )


def _of_unserved(found: Replay, planned: Sequence[YearRun]) -> list[str]:
    def of_year(sentence: Message, unserved_mwh: float, index: int) -> str:
        promised = Energy(planned[index].unserved_mwh).without_unit()
        return sentence.filled(unserved=Energy(unserved_mwh), promised=promised, years=planned[index].group.label)

    if (worst := found.worst_year) is None:
        return [of_year(Message("It leaves {unserved} a year unserved, against {promised}."), found.unserved_mwh, 0)]
    if not worst.unserved_mwh:
        return [Message("It serves all the demand in every year.")]
    sentence = Message("The worst year is {years}. It leaves {unserved} a year unserved then, against {promised}.")
    sentences = [of_year(sentence, worst.unserved_mwh, worst.group.index)]
    if beyond := _beyond_plan(found, planned):
        sentences.append(
            Message(
                "In {years}, over {share} more of the demand goes unserved than was planned.",
                years=_years_of(beyond),
                share=Share(MOST_EXTRA_UNSERVED),
            )
        )
    return sentences


def _beyond_plan(check: Replay, planned: Sequence[YearRun]) -> list[YearGroup]:
    """The years that leave clearly more unserved than the plan expects."""
    unserved_mwh = [year.unserved_mwh for year in check.years] or [check.unserved_mwh]
    return [
        year.group
        for mwh, year in zip(unserved_mwh, planned, strict=True)
        if mwh - year.unserved_mwh > MOST_EXTRA_UNSERVED * year.demand_mwh
    ]


def with_year_check(result: Result, check: Replay) -> Result:
    """The result with what `check_on_full_year` found, so that its headline and its report tell of it."""
    if (plan := result.plan) is None:
        return result
    has_passed = (
        check.cost is not None
        and check.cost - plan.objective <= MOST_EXTRA_COST * abs(plan.objective)
        and not _beyond_plan(check, planned_years(result.case, plan))
    )
    return replace(result, year_check=YearCheck(has_passed, check.sentences))
