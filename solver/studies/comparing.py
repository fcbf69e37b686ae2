"""What a solved case would cost with one choice forced on it, and all else planned afresh."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from solver.case import Asset, Case, Horizon, Storage
from solver.messages import Message, Power, Quantity, joined
from solver.results.plan import Plan, Vintage
from solver.results.presentation import wording
from solver.results.result import Result
from solver.run.process import solve_once
from solver.studies import requirements

# A change below this share of the largest of its kind is not worth a reader's time.
WORTH_TELLING = 0.005
MOST_TOLD = 6


class UnfinishedError(RuntimeError):
    """A solve that the answer needs ended without a proven result."""


@dataclass(frozen=True, kw_only=True)
class CostComparison:
    """`extra_cost` is None where there is no plan. `accounts` has the change in each account of the expected cost."""

    extra_cost: float | None
    doubt: float = 0.0
    accounts: dict[str, float] = field(default_factory=dict)
    sentences: tuple[str, ...] = ()


def money_unit(case: Case) -> str:
    """The objective's unit, for the middle of a sentence."""
    if Horizon(case).is_lifetime:
        return Message("{currency} (present value)", currency=case.settings.currency)
    return wording.cost_unit(case)


def open_money(*results: Result) -> float:
    """The most that the gap of any of these solves leaves open."""
    return max(max((result.objective or 0.0) - (result.bound or 0.0), 0.0) for result in results)


def amount_of(asset: Asset, vintage: Vintage) -> str:
    """Such as `4 MWh`, with the rating of a store that is sized apart."""
    is_rated_apart = isinstance(asset, Storage) and asset.discharge_rate is None
    size = Quantity(vintage.size, asset.size_unit) if vintage.size else ""
    rating = Power(vintage.power_mw) if is_rated_apart and vintage.power_mw else ""
    return joined([size, rating], " / ")


def dated_amounts(asset: Asset, vintages: Sequence[Vintage]) -> str:
    """Such as `2 MW in 2030, 1 MW in 2035`."""
    dated = (Message("{amount} in {year}", amount=amount_of(asset, each), year=each.year) for each in vintages)
    return joined(dated, ", ")


class Replanner:
    """Solves variants of a case that has a proven plan. Raises `UnfinishedError` if it has none."""

    def __init__(self, result: Result, solver: Callable[[Case], Result] | None) -> None:
        if result.plan is None or result.status != "optimal" or result.outdated:
            raise UnfinishedError(Message("The case needs a proven plan first. Solve it to the end."))
        self.result, self.case, self.plan = result, result.case, result.plan
        self._solver = solver or (lambda case: solve_once(case, start=result.plan))

    def solve(self, case: Case) -> Result:
        found = self._solver(case)
        if found.status not in ("optimal", "infeasible"):
            raise UnfinishedError(joined((Message("A solve that this needs did not finish."), *found.explanation)))
        return found

    def compare(self, case: Case, what: str) -> CostComparison:
        """`what` says how the case differs, and is the subject of the first sentence."""
        no_plan = Message("{what} leaves no plan.", what=what)
        if unmet := requirements.unmet(case):
            return CostComparison(extra_cost=None, sentences=(no_plan, *unmet))
        found = self.solve(case)
        if (other := found.plan) is None:
            return CostComparison(extra_cost=None, sentences=(no_plan, *found.explanation[1:]))
        extra, doubt = other.objective - self.plan.objective, open_money(found, self.result)
        before, after = self.plan.costs.accounts, other.costs.accounts
        accounts = {account: after[account] - cost for account, cost in before.items()}
        # A solver's rounding is no saving.
        is_same = -doubt - 1e-9 * abs(other.objective) <= extra <= doubt
        sentences: list[str] = [_verdict(extra, doubt, is_same=is_same).filled(what=what, unit=money_unit(case))]
        penalties = other.costs.penalties - self.plan.costs.penalties
        if not is_same and abs(penalties) > max(doubt, 1e-3 * abs(extra)):
            sentences.append(
                Message("Of that, {penalties} is a change in penalties, which nobody pays.", penalties=penalties)
            )
        if Horizon(case).is_lifetime:
            sentences += self._of_accounts(accounts, extra) + self._of_purchases(other)
        return CostComparison(extra_cost=extra, doubt=doubt, accounts=accounts, sentences=tuple(sentences))

    def _of_accounts(self, accounts: dict[str, float], extra: float) -> list[str]:
        changes = {wording.ACCOUNT_NAMES[account]: change for account, change in accounts.items()}
        changes[Message("Weight on risk")] = extra - sum(accounts.values())
        least = max(WORTH_TELLING * max(map(abs, changes.values())), 1e-7 * abs(self.plan.objective))
        told = [
            Message("{name} {sign}{amount}", name=name, sign="+" if change > 0 else "", amount=change)
            for name, change in sorted(changes.items(), key=lambda pair: -abs(pair[1]))
            if abs(change) > least
        ]
        return [Message("The costs that change, in present value: {changes}.", changes=joined(told, "; "))] * bool(told)

    def _of_purchases(self, other: Plan) -> list[str]:
        """The purchases that differ, the dearest changes first."""
        before, after = ({(each.name, each.year): each for each in plan.vintages} for plan in (self.plan, other))
        units = {row.name: row.size_unit or "MW" for row in (*self.case.assets, *self.case.substations)}
        changes = []
        for name, year in {**before, **after}:
            nothing = Vintage(name=name, year=year, size=0.0)
            old, new = before.get((name, year), nothing), after.get((name, year), nothing)
            if abs(new.size - old.size) > WORTH_TELLING * max(new.size, old.size):
                text = Message(
                    "'{name}' in {year}, from {old} to {new}",
                    name=name,
                    year=year,
                    old=Quantity(old.size, units[name]).without_unit(),
                    new=Quantity(new.size, units[name]),
                )
                changes.append((abs(new.capex - old.capex), text))
        told: list[str] = [text for _, text in sorted(changes, key=lambda pair: -pair[0])[:MOST_TOLD]]
        told += [Message("and {count} more", count=len(changes) - MOST_TOLD)] * (len(changes) > MOST_TOLD)
        return [Message("The purchases that change: {changes}.", changes=joined(told, "; "))] * bool(told)


def _verdict(extra: float, doubt: float, *, is_same: bool) -> Message:
    if is_same and doubt < 0.005:
        return Message("{what} costs the same.")
    if is_same:
        return Message("{what} costs the same, to within the solves' gaps of {doubt} {unit}.", doubt=doubt)
    if extra < 0:
        return Message("{what} would save {saving} {unit}, with all else planned afresh.", saving=-extra)
    if doubt > 1e-3 * extra:
        return Message(
            "{what} would cost {extra} {unit} more, give or take {doubt}, with all else planned afresh.",
            extra=extra,
            doubt=doubt,
        )
    return Message("{what} would cost {extra} {unit} more, with all else planned afresh.", extra=extra)
