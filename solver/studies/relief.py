"""What ending a line's congestion would save, found by running the plan's plants again with no limit on that line."""

from collections.abc import Callable

from solver.case import Case, Horizon, Line, quantities
from solver.messages import Message, joined
from solver.results.analysis import flows
from solver.results.presentation import wording
from solver.results.result import Result
from solver.results.years import in_year
from solver.studies import pinning, year_by_year
from solver.studies.comparing import Replanner, UnfinishedError, open_money

# A limit of this many times the line's own, and all the demand, is as good as none.
_BOUNDLESS = 100


def can_lift_limits(case: Case) -> bool:
    """Under `ac` and under N-1 security, a rating does more than limit the planned flow."""
    return case.settings.network != "ac" and case.settings.security == "none"


def relief(result: Result, name: str, year: int, solver: Callable[[Case], Result] | None = None) -> str:
    """In words, for one year. Every size is held, and the line keeps its reactance. It takes two solves."""
    replanner = Replanner(result, solver)
    case, plan, horizon = replanner.case, replanner.plan, Horizon(replanner.case)
    if horizon.is_lifetime:
        held = year_by_year.year_case(case, horizon, horizon.group_of(year), plan.vintages)
        unit: str = Message("{unit} in year {year}", unit=case.settings.currency, year=year)
    else:
        held, unit = pinning.pinned(case, plan), wording.cost_unit(case)
    # The line is made an existing one, which nothing can require.
    held = pinning.with_assets(held, [asset.replace(requires=None) for asset in held.assets])
    year_case, year_plan = in_year(case, plan, year if horizon.is_lifetime else None)
    line = next(each for each in year_case.lines if each.name == name)
    limit_mw, circuits = flows.transfer_limit_mw(year_case, year_plan, line), flows.circuits(year_plan, line)
    boundless_mw = _BOUNDLESS * (limit_mw + sum(demand.peak_mw or 0.0 for demand in held.demands))
    limited, lifted = (
        replanner.solve(pinning.with_assets(held, [_as_one_circuit(year_case, line, circuits, rating_mw)]))
        for rating_mw in (limit_mw, boundless_mw)
    )
    if limited.plan is None or lifted.plan is None:
        raise UnfinishedError(Message("A solve that this needs did not finish."))

    saving = limited.plan.objective - lifted.plan.objective
    noise = open_money(limited, lifted) + 1e-7 * abs(limited.plan.objective)
    if saving <= noise:
        return Message(
            "With no limit on '{name}', the same plants would save nothing, to within the solves' gaps.", name=name
        )
    found = Message(
        "With no limit on '{name}', the same plants would save {saving} {unit}.", name=name, saving=saving, unit=unit
    )
    if (penalties := limited.plan.costs.penalties - lifted.plan.costs.penalties) <= noise:
        return found
    money = saving - penalties if abs(saving - penalties) > noise else 0.0
    parts = Message(
        "That is {penalties} in penalties, which nobody pays, and {money} in money.", penalties=penalties, money=money
    )
    return joined([found, parts])


def _as_one_circuit(case: Case, line: Line, circuits: int, rating_mw: float) -> Line:
    """An existing line that costs nothing, and carries power as all the circuits of this one do."""
    kept = {field: getattr(line, field) for field in ("name", "from_bus", "to_bus", "kind", "loss", "one_way")}
    x_pu = quantities.reactance_pu(case, line) / circuits if case.obeys_kirchhoff(line) else None
    return Line(**kept, x_pu=x_pu, existing_mw=rating_mw)
