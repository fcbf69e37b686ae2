"""A pinned lifetime case, solved one group of years at a time.

With every size fixed, no year's operation bears on another's. So twenty full years need the memory of one, and twenty
times its time. The years' plans are joined into one lifetime plan, which is audited as any other is.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np

from solver.arrays import Floats, FrozenMap
from solver.case import Asset, Capacitor, Case, Generator, Horizon, Line, Storage, YearGroup, economics
from solver.case.limits import limits_in_force, split_key
from solver.case.vintages import charges
from solver.messages import Message, joined
from solver.results.audit import audit
from solver.results.plan import AcCheck, Costs, Dispatch, InvestmentAccount, Plan, Prices, Vintage, accounts_of
from solver.results.result import Result, is_proven
from solver.studies.pinning import with_assets

YEARLY_LIMITS = ("co2_cap_t", "min_renewable_share", "max_unserved_share")
_ACCOUNT_OF = {
    Generator: InvestmentAccount.GENERATION,
    Storage: InvestmentAccount.STORAGE,
    Line: InvestmentAccount.LINES,
    Capacitor: InvestmentAccount.CAPACITORS,
}


def has_limit(case: Case, limits: Collection[str]) -> bool:
    """Whether any of these settings limits the plan, in any stage."""
    return any(split_key(key)[0] in limits for key in limits_in_force(case))


def has_separate_years(case: Case) -> bool:
    """Whether the case has several groups of years, and nothing is left to choose that joins them.

    A substation cannot be pinned. CVaR joins the years only through a limit that the scenarios share: otherwise, the
    least cost of each scenario in each year is also the least CVaR.
    """
    horizon = Horizon(case)
    if len(horizon.groups) < 2 or case.substations or has_limit(case, ("budget", "cvar_limit")):
        return False
    if case.settings.cvar_weight and len(case.scenarios) > 1 and has_limit(case, YEARLY_LIMITS):
        return False
    return all(_is_pinned(case, horizon, asset) for asset in case.assets)


def _is_pinned(case: Case, horizon: Horizon, asset: Asset) -> bool:
    open_years = {stage.year for stage in horizon.stages if horizon.may_build(asset, stage)}
    if isinstance(asset, Storage) and asset.sizes_power and open_years - horizon.power_pins(asset).keys():
        return False
    return not (case.most_new(asset) and open_years - horizon.size_pins(asset).keys())


def solve_years(case: Case, solve_year: Callable[[YearGroup, Case], Result]) -> list[Result]:
    """A result for each group of a case that `has_separate_years`. It ends with the first that has no plan.

    Each is of one year, and its objective is that year's running cost. Years that are alike are solved once.
    """
    horizon = Horizon(case)
    vintages = _pinned_vintages(case, horizon)
    solved: list[tuple[Case, Result]] = []
    for group in horizon.groups:
        year = year_case(case, horizon, group, vintages)
        result = next((result for earlier, result in solved if earlier == year), None) or solve_year(group, year)
        solved.append((year, result))
        if result.plan is None:
            break
    return [result for _, result in solved]


def _pinned_vintages(case: Case, horizon: Horizon) -> list[Vintage]:
    vintages = []
    for stage, year in zip(horizon.stages, horizon.stage_years, strict=True):
        for asset in case.assets:
            size = horizon.size_pins(asset).get(year, 0.0) if case.most_new(asset) else 0.0
            power_mw = 0.0
            if isinstance(asset, Storage):
                rate = asset.discharge_rate
                power_mw = horizon.power_pins(asset).get(year, 0.0) if rate is None else rate * size
            if size > 0 or power_mw > 0:
                capex = economics.overnight_capex(asset, size, power_mw) * stage.capex_factor(asset)
                vintages.append(Vintage(name=asset.name, year=year, size=size, power_mw=power_mw, capex=capex))
    return vintages


def year_case(case: Case, horizon: Horizon, group: YearGroup, vintages: Sequence[Vintage]) -> Case:
    """One year, with what is then in service pinned, and paid for already."""
    year, rows = horizon.case_in(group), []
    for asset, stated in zip(year.assets, case.assets, strict=True):
        serving = [each for each in vintages if each.name == asset.name and horizon.serves(stated, each.year, group)]
        paid = (*economics.CAPEX_COLUMNS, asset.size_column("fixed_om_per"))
        cells: dict[str, Any] = {column: 0.0 for column in paid if hasattr(asset, column)}
        # What a row requires had to serve when it was built, and may have left since.
        cells |= {"build_year": None, "requires": None}
        if (sizing := stated.sizing).way != "none":
            working = sum(each.size * horizon.working_share(stated, each.year, group) for each in serving)
            cells[asset.size_column("build")] = working
            if sizing.build and not sizing.options:
                # Fixed reactive limits are those of the largest size, which this year may not have.
                cells[asset.size_column("max_new")] = max(sizing.build, sizing.max_new or 0)
        if isinstance(asset, Storage) and asset.discharge_rate is None:
            cells["build_mw"] = sum(each.power_mw for each in serving)
        rows.append(asset.replace(**cells))
    return with_assets(year, rows)


def joined_result(case: Case, years: Sequence[Result]) -> Result:
    """What `solve_years` found, as the result of the whole case."""
    horizon, last = Horizon(case), years[-1]
    distinct = list({id(each): each for each in years}.values())
    whole = Result(
        case=case,
        status=last.status,
        seconds=sum(each.seconds for each in distinct),
        solver=last.solver,
        method=last.method,
        method_reason=Message("Every size is pinned, so each group of years was solved on its own."),
        fallbacks=tuple(dict.fromkeys(fallback for each in distinct for fallback in each.fallbacks)),
        log="\n".join(each.log for each in distinct),
    )
    if last.plan is None:
        where = Message("In {years}:", years=horizon.groups[len(years) - 1].label)
        return replace(whole, explanation=(joined([where, *last.explanation[:1]]), *last.explanation[1:]))

    plan = _joined_plan(case, horizon, [each.plan for each in years if each.plan])
    if violations := audit(case, plan):
        failure = Message(
            "The years were run, but together they failed the audit: {fault}", fault=violations[0].message
        )
        return replace(whole, status="stopped", explanation=(failure,))
    bound = _bound(case, horizon, plan, years)
    return replace(
        whole,
        status="optimal" if is_proven(case, plan.objective, bound) else "feasible",
        plan=plan,
        bound=bound,
        explanation=tuple(dict.fromkeys(sentence for each in distinct for sentence in each.explanation)),
    )


def _bound(case: Case, horizon: Horizon, plan: Plan, years: Sequence[Result]) -> float | None:
    open_money = 0.0
    for group, year in zip(horizon.groups, years, strict=True):
        if year.objective is None or year.bound is None:
            return None
        open_money += group.weight * (year.objective - year.bound)
    # At worst, all that the years' gaps leave open is in the costliest scenarios.
    risk = case.settings.cvar_weight if len(case.scenarios) > 1 else 0.0
    return plan.objective - open_money * (1 - risk + risk / (1 - case.settings.cvar_alpha))


def _joined_plan(case: Case, horizon: Horizon, years: Sequence[Plan]) -> Plan:
    vintages = _pinned_vintages(case, horizon)

    def summed(rows: Sequence[Asset], field: str) -> FrozenMap[float]:
        return FrozenMap(
            {row.name: sum((getattr(each, field) for each in vintages if each.name == row.name), 0.0) for row in rows}
        )

    weights, settings = np.array([group.weight for group in horizon.groups]), case.settings
    by_group = {name: np.array([year.costs.running[name] for year in years]) for name in years[0].costs.running}
    costs = Costs.of(
        summed(case.assets, "capex"),
        _investment_accounts(case, horizon, vintages),
        {name: weights @ each for name, each in by_group.items()},
        years[0].costs.probabilities,
        settings.cvar_alpha,
        settings.cvar_weight,
        by_group,
    )
    arrays = [year.dispatch.arrays() for year in years]
    prices = [year.prices.short_run_per_mwh for year in years if year.prices]
    return Plan(
        new_size=summed(case.assets, "size"),
        new_power_mw=summed(case.storage, "power_mw"),
        vintages=tuple(vintages),
        dispatch=Dispatch(**{name: _in_a_row([each[name] for each in arrays]) for name in arrays[0]}),
        costs=costs,
        prices=Prices(_in_a_row(prices)) if len(prices) == len(years) else None,
        ac_check=_joined_flow([year.ac_check for year in years if year.ac_check]),
    )


def _investment_accounts(case: Case, horizon: Horizon, vintages: Sequence[Vintage]) -> dict[InvestmentAccount, float]:
    accounts = dict.fromkeys(accounts_of(InvestmentAccount, case), 0.0)
    for asset in case.assets:
        om_per_unit = economics.fixed_om_per_unit(asset)
        for vintage in (each for each in vintages if each.name == asset.name):
            capex = economics.overnight_capex(asset, vintage.size, vintage.power_mw)
            paid = charges(case, horizon, asset, vintage.year)
            upkeep = capex * paid.fixed_om + om_per_unit * vintage.size * paid.years_served
            accounts[_ACCOUNT_OF[type(asset)]] += capex * paid.capital
            accounts[InvestmentAccount.RENEWALS] += capex * paid.renewals
            accounts[InvestmentAccount.SALVAGE] += capex * paid.salvage
            accounts[InvestmentAccount.FIXED_OM] += upkeep
        if isinstance(asset, Generator | Storage):
            years_kept = sum(group.weight for group in horizon.groups if not horizon.is_retired(asset, group))
            accounts[InvestmentAccount.FIXED_OM] += om_per_unit * asset.sizing.existing * years_kept
    return accounts


def _in_a_row(years: Sequence[Floats]) -> Floats:
    """Along the step axis. A year whose array has no rows, beside others that have some, had only zeros."""
    full = next((each for each in years if len(each)), None)
    if full is None:
        return np.concatenate(years, axis=-1)
    return np.concatenate([each if len(each) else np.zeros_like(full) for each in years], axis=-1)


def _joined_flow(years: Sequence[AcCheck]) -> AcCheck | None:
    if not years:
        return None
    names = [each.name for each in fields(AcCheck) if isinstance(getattr(years[0], each.name), np.ndarray)]
    arrays: dict[str, Any] = {name: _in_a_row([getattr(year, name) for year in years]) for name in names}
    as_planned = [year.as_planned or year for year in years] if any(year.as_planned for year in years) else []
    return AcCheck(**arrays, is_settled=all(year.is_settled for year in years), as_planned=_joined_flow(as_planned))
