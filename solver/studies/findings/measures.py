"""What the points of a study are judged by. Under lifetime costing, each heading says which years it is of."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from solver.case import Asset, Bus, Case, Storage, quantities
from solver.messages import Message, Notation, in_notation
from solver.messages.notation import ENGLISH
from solver.results.analysis import summary
from solver.results.analysis.finance import MOST_YEARS, CashFlow
from solver.results.presentation import wording
from solver.studies import pinning
from solver.studies.compare.kinds import AssetKind, grouped, named_alone
from solver.studies.figures import PlanFigures, is_lifetime
from solver.studies.jobs import built_names
from solver.studies.points import StudyRun

Cell = str | float | None
Solved = Sequence[PlanFigures]


@dataclass(frozen=True)
class Measure:
    """`of` gives a number, which `factor` takes to `unit`; or a word, or None, where there is no number.

    `key` stays the same in any language and units. A comparison's table leaves out each that `is_detail`.
    """

    key: str
    name: str
    unit: str
    of: Callable[[PlanFigures], Cell]
    factor: float = 1.0
    is_detail: bool = False

    @property
    def heading(self) -> Message:
        return Message("{name} ({unit})", name=self.name, unit=self.unit)

    def cell(self, figures: PlanFigures | None) -> Cell:
        value = self.of(figures) if figures else None
        return value if value is None or isinstance(value, str) else self.factor * value + 0.0


def solved_figures(run: StudyRun) -> list[PlanFigures]:
    """Once for each plan, though several points may share it."""
    return list({id(point.result): point.figures for point in reversed(run.points) if point.figures}.values())[::-1]


def are_comparable(cases: Sequence[Case]) -> bool:
    """A present value can be set only against another of as many years."""
    spans = {(case.settings.costing, case.settings.horizon_years) for case in cases}
    return len(spans) < 2 or not any(map(is_lifetime, cases))


def unit_of_money(run: StudyRun, unit_of: Callable[[Case], str] = wording.cost_unit) -> str:
    """Only the currency, where the points' horizons differ."""
    cases = [point.result.case for point in run.points if point.result]
    units = {unit_of(case) for case in cases}
    return units.pop() if len(units) == 1 else _currency(run)


def _currency(run: StudyRun) -> str:
    case = next((point.result.case for point in run.points if point.result), run.case)
    return case.settings.currency if case else ""


def money_sign(run: StudyRun) -> int:
    """-1 where more plans earn than cost. Their money is then shown as profit, so that more is better."""
    objectives = [wording.without_noise(each.plan, each.plan.objective) for each in solved_figures(run)]
    return -1 if sum(each < 0 for each in objectives) > sum(each > 0 for each in objectives) else 1


def years_of_npc(run: StudyRun) -> float:
    """For a case with no horizon. Each plan's own longest life would give NPCs that cannot be compared."""
    return min(max((each.longest_life_years for each in solved_figures(run)), default=0), MOST_YEARS)


def measures(run: StudyRun, notation: Notation = ENGLISH) -> dict[str, Measure]:
    """By key. What the plans minimised comes first."""
    solved, currency = solved_figures(run), _currency(run)
    sizes = _sizes_by_ticks if run.study.kind == "compare" else _sizes
    found = [
        *_costs(run, solved, currency),
        *_lcoe(solved, currency, notation),
        *_investment(solved, currency),
        *_returns(solved),
        *sizes(run, solved, notation),
        *_fuels(solved),
        *_energy(solved, notation),
        *emissions(solved),
    ]
    return {measure.key: measure for measure in found}


def _costs(run: StudyRun, solved: Solved, currency: str) -> Iterator[Measure]:
    cases, unit, sign = [each.case for each in solved], unit_of_money(run), money_sign(run)
    has_penalties = any(wording.has_penalties(each.plan) for each in solved)
    has_risk = any(case.settings.cvar_weight for case in cases)
    npc = Message("NPC") if sign > 0 else Message("Net present profit")
    if cases and all(map(is_lifetime, cases)) and not (has_penalties or has_risk):
        yield Measure("cost", npc, currency, lambda each: each.plan.objective, sign)
    else:
        yield Measure("cost", _name_of_objective(run, has_penalties, has_risk), unit, _objective, sign)
        years = years_of_npc(run)
        if any(each.npc(years) is not None for each in solved):
            yield Measure("npc", npc, currency, lambda each: each.npc(years), sign)
    if not are_comparable(cases):
        name = Message("Equivalent yearly cost") if sign > 0 else Message("Equivalent yearly profit")
        yield Measure("yearly_cost", name, currency, lambda each: each.yearly_cost, sign)
    if has_penalties:
        name = Message("Penalties in the cost") if sign > 0 else Message("Penalties")
        yield Measure("penalties", name, unit, lambda each: each.plan.costs.penalties, is_detail=True)
    if has_risk:
        yield from risks(run)


def _objective(figures: PlanFigures) -> float:
    return figures.plan.objective


def _name_of_objective(run: StudyRun, has_penalties: bool, has_risk: bool) -> str:
    """In a ranking it stands beside the NPC, and must say why it differs."""
    is_cost, is_ranked = money_sign(run) > 0, run.study.kind == "compare"
    if is_ranked and has_risk:
        return Message("Cost weighed with risk") if is_cost else Message("Profit weighed with risk")
    if is_ranked and has_penalties:
        return Message("Cost with penalties") if is_cost else Message("Profit after penalties")
    return Message("Cost") if is_cost else Message("Profit")


def risks(run: StudyRun) -> tuple[Measure, Measure]:
    """The expected value and the CVaR."""
    unit, sign = unit_of_money(run), money_sign(run)
    expected = Message("Expected cost") if sign > 0 else Message("Expected profit")
    cvar = Message("CVaR") if sign > 0 else Message("CVaR of profit")
    return (
        Measure("expected", expected, unit, lambda each: each.plan.costs.expected, sign, is_detail=True),
        Measure("cvar", cvar, unit, lambda each: each.plan.costs.cvar(each.case.settings.cvar_alpha), sign),
    )


def _lcoe(solved: Solved, currency: str, notation: Notation) -> Iterator[Measure]:
    if any(each.lcoe_per_mwh is not None for each in solved):
        unit, factor = in_notation("$/MWh", notation)
        yield Measure("lcoe", Message("LCOE"), unit.replace("$", currency), lambda each: each.lcoe_per_mwh, factor)


def _has_stages(solved: Solved) -> bool:
    return any(is_lifetime(each.case) and len(each.case.stages) > 1 for each in solved)


def _investment(solved: Solved, currency: str) -> Iterator[Measure]:
    def at_the_start(figures: PlanFigures) -> float:
        return summary.first_investment(figures.case, figures.plan)

    if _has_stages(solved):
        yield Measure("first_investment", Message("Investment at the start"), currency, at_the_start)
    name = Message("Investment, all stages") if _has_stages(solved) else Message("Investment")
    yield Measure("investment", name, currency, lambda each: each.plan.capex)


def _returns(solved: Solved) -> Iterator[Measure]:
    if any(each.gain for each in solved):
        yield Measure("irr", Message("IRR"), "%", _irr, 100)
        yield Measure("payback", Message("Payback"), Message("years"), _payback_years)


def shown_gain(figures: PlanFigures) -> CashFlow | None:
    """None where serving another demand than the base case would make a saving, or a loss, of it."""
    gain = figures.gain
    if gain is None or figures.serves_less_than_base or (figures.serves_more_than_base and gain.payback_years is None):
        return None
    return gain


def _irr(figures: PlanFigures) -> Cell:
    if (gain := shown_gain(figures)) is None:
        return None
    if not figures.is_an_outlay:
        return Message("No outlay") if gain.payback_years == 0 else Message("Not defined")
    return gain.irrs[0] if len(gain.irrs) == 1 else Message("Several") if gain.irrs else Message("No return")


def _payback_years(figures: PlanFigures) -> Cell:
    if (gain := shown_gain(figures)) is None:
        return None
    return Message("Never") if gain.payback_years is None else gain.payback_years


def _sizes(_: StudyRun, solved: Solved, notation: Notation) -> Iterator[Measure]:
    def bought(kind: str, figures: PlanFigures) -> float:
        rows: list[Asset | Bus] = [*figures.case.assets, *figures.case.substations]
        return sum(figures.plan.new_size[row.name] for row in rows if summary.kind_of(row) == kind)

    kinds = {(item.kind, item.unit) for each in solved for item in summary.additions(each.case, each.plan)}
    for kind, size_unit in sorted(kinds):
        name = Message("{kind}, all stages", kind=kind) if _has_stages(solved) else kind
        unit, factor = in_notation(size_unit, notation)
        yield Measure(f"size {kind}", name, unit, partial(bought, kind), factor)


def _sizes_by_ticks(run: StudyRun, solved: Solved, notation: Notation) -> Iterator[Measure]:
    """Pinned rows count too, since they are paid for."""
    built = {name for each in solved for name in built_names(each.plan)}
    case = solved[0].case if solved else Case()
    for kind in grouped(case, [asset for asset in case.assets if asset.name in built], named_alone(run.study.vary)):
        unit, factor = in_notation(kind.assets[0].size_unit, notation)
        yield Measure(f"size {kind.key}", kind.label, unit, partial(_most_in_service, kind, "size"), factor)
        if any(isinstance(asset, Storage) and asset.discharge_rate is None for asset in kind.assets):
            unit, factor = in_notation("MW", notation)
            yield Measure(f"power {kind.key}", kind.label, unit, partial(_most_in_service, kind, "power_mw"), factor)


def _most_in_service(kind: AssetKind, amount: str, figures: PlanFigures) -> float:
    """A sum over the stages would count a battery again each time that a later stage replaces it."""
    horizon, assets = figures.horizon, {asset.name: asset for asset in kind.assets}
    bought = [each for each in pinning.purchases(figures.case, figures.plan) if each.name in assets]
    return max(
        sum((getattr(each, amount) for each in bought if horizon.serves(assets[each.name], each.year, group)), 0.0)
        for group in horizon.groups
    )


def _fuels(solved: Solved) -> Iterator[Measure]:
    burnt = {fuel.name: fuel for each in solved for fuel in map(each.case.fuel_of, each.case.generators) if fuel}
    lifetimes = [is_lifetime(each.case) for each in solved]
    for name, fuel in burnt.items():
        unit = fuel.unit or Message("units")
        a_year = Message("{unit} a year", unit=unit)

        def in_all(figures: PlanFigures, name: str = name) -> float:
            return figures.of_all_years(figures.fuel_use(name))

        def mean(figures: PlanFigures, name: str = name) -> float:
            return figures.of_a_mean_year(figures.fuel_use(name))

        def last(figures: PlanFigures, name: str = name) -> float:
            return float(figures.fuel_use(name)[-1])

        label = Message("Fuel: {fuel}", fuel=name)
        yield Measure(f"fuel {name}", Message("{name}, mean", name=label) if any(lifetimes) else label, a_year, mean)
        if all(lifetimes):
            yield Measure(f"all fuel {name}", Message("{name} of all years", name=label), unit, in_all, is_detail=True)
        if any(lifetimes):
            yield Measure(f"last fuel {name}", _in_the_last_year(label, solved), unit, last, is_detail=True)


def _in_the_last_year(name: str, solved: Solved) -> str:
    years = {each.horizon.years[-1] if is_lifetime(each.case) else None for each in solved}
    if len(years) == 1:
        return Message("{name} in year {year}", name=name, year=years.pop())
    return Message("{name} in the last year", name=name)


def _energy(solved: Solved, notation: Notation) -> Iterator[Measure]:
    has_lifetime = any(is_lifetime(each.case) for each in solved)
    if any(each.renewable_share for each in solved):
        name = Message("Renewable share")
        name = Message("{name}, mean", name=name) if has_lifetime else name
        yield Measure("renewable_share", name, "%", lambda each: each.renewable_share, 100)
    if any(each.case.demands for each in solved):
        unit, factor = in_notation("MWh", notation)
        name = Message("Unserved in the worst year") if has_lifetime else Message("Unserved")
        unit = unit if has_lifetime else Message("{unit} a year", unit=unit)
        yield Measure("unserved", name, unit, lambda each: float(each.unserved_mwh.max()), factor)


def emissions(solved: Solved) -> Iterator[Measure]:
    if not any(quantities.has_emissions(each.case) for each in solved):
        return
    co2, lifetimes = Message("CO2"), [is_lifetime(each.case) for each in solved]
    name = Message("{name}, mean", name=co2) if any(lifetimes) else co2
    yield Measure("co2", name, Message("t a year"), lambda each: each.of_a_mean_year(each.co2_t))
    if all(lifetimes):
        name = Message("{name} of all years", name=co2)
        yield Measure("all co2", name, "t", lambda each: each.of_all_years(each.co2_t), is_detail=True)
    if any(lifetimes):
        yield Measure("last co2", _in_the_last_year(co2, solved), "t", lambda each: each.co2_t[-1], is_detail=True)
