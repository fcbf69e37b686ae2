"""Why a candidate was built, or why not."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from solver.case import Asset, Case, Generator, Horizon, Timeline, economics, quantities
from solver.case.problems import did_you_mean
from solver.case.vintages import charges
from solver.messages import Message, Quantity, Share
from solver.results.plan import Plan, Vintage
from solver.results.result import Result
from solver.studies import pinning, requirements
from solver.studies.comparing import CostComparison, Replanner, dated_amounts, open_money
from solver.studies.comparing import UnfinishedError as UnfinishedError

MOST_PRICE_ROUNDS, MOST_LIMITED_ROUNDS = 8, 20
# The break-even price is settled when a round moves it by less than this share of the present one.
PRICE_TOLERANCE = 0.002


@dataclass(frozen=True, kw_only=True)
class Why:
    """`extra_cost` is that of doing without what was built, or of forcing `size` of what was not.

    It is None where that leaves no plan, and may be off by `doubt`, from the solves' gaps. `accounts` has the change in
    each account. A candidate that was not built breaks even at the share `break_even` of its capex, in every stage;
    that is None if not even for free. Under lifetime costing, `size_by_year` has the stages of `size`.
    """

    name: str
    was_built: bool
    size: float
    extra_cost: float | None
    doubt: float = 0.0
    break_even: float | None = None
    sentences: tuple[str, ...] = ()
    size_by_year: dict[int, float] = field(default_factory=dict, hash=False)
    accounts: dict[str, float] = field(default_factory=dict, hash=False)


def candidates(case: Case) -> list[Asset]:
    """All whose size the plan chooses, in at least one stage. The case may be half-finished."""
    stages = case.stages if case.settings.costing == "lifetime" else ()

    def is_pinned_in_each_stage(asset: Asset) -> bool:
        has_pin = [asset.name in dict(stage.pins) for stage in stages]
        is_open = [stage.build and (stage.year or 0) >= (asset.earliest_year or stage.year or 0) for stage in stages]
        return any(has_pin) and all(pinned for pinned, may in zip(has_pin, is_open, strict=True) if may)

    return [
        asset
        for asset in case.assets
        if case.most_new(asset) > 0 and asset.sizing.way != "pinned" and not is_pinned_in_each_stage(asset)
    ]


def candidate_named(case: Case, name: str) -> Asset:
    """Raises `KeyError` if there is none."""
    assets = {asset.name: asset for asset in candidates(case)}
    if name not in assets:
        raise KeyError(f"'{name}' is no candidate whose size the plan chooses. {did_you_mean(name, assets)}".strip())
    return assets[name]


def why(result: Result, name: str, solver: Callable[[Case], Result] | None = None) -> Why:
    """Explain one candidate of a solved case, with further solves. `solver` runs them, for a caller who must stop."""
    asset = candidate_named(result.case, name)
    question = _Question(Replanner(result, solver), asset)
    return question.doing_without() if question.bought else question.forcing()


class _Question:
    def __init__(self, replanner: Replanner, asset: Asset) -> None:
        self._replanner, self._asset = replanner, asset
        self._case, self._plan, self._horizon = replanner.case, replanner.plan, Horizon(replanner.case)
        self.bought = self._purchases_in(self._plan)

    def _purchases_in(self, plan: Plan) -> list[Vintage]:
        return [each for each in pinning.purchases(self._case, plan) if each.name == self._asset.name]

    def _pinned_to(self, vintages: Sequence[Vintage]) -> Case:
        """The asset's size is held in every stage. A store's rating is still chosen, unless nothing is built."""
        asset, horizon = self._asset, self._horizon
        cleared = ("pins",) if vintages else ("pins", "power_pins")
        case = pinning.without_stage_pins(self._case, [asset.name], cleared)
        sizes = {each.year: each.size for each in vintages}
        if sizes and len(horizon.stages) > 1:
            return pinning.with_stage_pins(case, {asset.name: dict.fromkeys(horizon.stage_years, 0.0) | sizes}, {})
        return pinning.with_assets(case, [asset.replace(**{asset.size_column("build"): sum(sizes.values())})])

    def _answer(
        self,
        vintages: Sequence[Vintage],
        found: CostComparison,
        sentences: Sequence[str],
        break_even: float | None = None,
    ) -> Why:
        return Why(
            name=self._asset.name,
            was_built=bool(self.bought),
            size=sum((each.size for each in vintages), 0.0),
            size_by_year={each.year: each.size for each in vintages} if self._horizon.is_lifetime else {},
            extra_cost=found.extra_cost,
            doubt=found.doubt,
            accounts=found.accounts,
            break_even=break_even,
            sentences=tuple(sentences),
        )

    def doing_without(self) -> Why:
        what = Message("Doing without '{name}'", name=self._asset.name)
        if self._horizon.is_lifetime:
            what = Message("{what} ({amounts})", what=what, amounts=dated_amounts(self._asset, self.bought))
        found = self._replanner.compare(self._pinned_to([]), what)
        tied = requirements.of_doing_without(self._case, self._plan, self._asset.name)
        return self._answer(self.bought, found, [*found.sentences, *tied])

    def forcing(self) -> Why:
        asset, horizon = self._asset, self._horizon
        open_years = [
            year
            for stage, year in zip(horizon.stages, horizon.stage_years, strict=True)
            if horizon.may_build(asset, stage) and year not in horizon.size_pins(asset)
        ]
        if not open_years:
            closed = Message(
                "No stage may build '{name}': each is before its earliest_year, or has build set to no.",
                name=asset.name,
            )
            return self._answer([], CostComparison(extra_cost=None), [closed])
        share, chosen = self._break_even()
        forced = [Vintage(name=each.name, year=each.year, size=each.size) for each in chosen if each.size]
        forced = forced or [Vintage(name=asset.name, year=open_years[0], size=self._modest_size())]
        if horizon.is_lifetime:
            what = Message("Forcing '{asset}' ({amounts})", asset=asset.name, amounts=dated_amounts(asset, forced))
        else:
            what = Message(
                "Forcing {size} of '{asset}'", size=Quantity(forced[0].size, asset.size_unit), asset=asset.name
            )
        found = self._replanner.compare(self._pinned_to(forced), what)
        if requirements.unmet(self._pinned_to(forced)):
            return self._answer(forced, found, found.sentences)
        tied = requirements.of_forcing(self._case, self._plan, asset)
        return self._answer(
            forced, found, [*found.sentences, *tied, *self._of_resource(), self._of_price(share)], share
        )

    def _of_resource(self) -> list[str]:
        """A poor wind or sun, perhaps only assumed, may be the whole reason."""
        if not (isinstance(unit := self._asset, Generator) and unit.profile and unit.technology != "thermal"):
            return []
        timeline = Timeline(self._case)
        full_load_h = timeline.yearly_mean(quantities.availability(self._case.replace(generators=[unit]), timeline)[0])
        factor = Share(float(full_load_h / timeline.yearly_hours.sum()))
        return [
            Message("Its series '{name}' allows a capacity factor of {factor:.1f}.", name=unit.profile, factor=factor)
        ]

    def _modest_size(self) -> float:
        sizing = self._asset.sizing
        free_size = min(sizing.most_new, quantities.typical_mw(self._case))
        return min(sizing.allowed_options, default=sizing.module or free_size)

    def _of_price(self, share: float | None) -> str:
        if share is None:
            return Message("Even for free it would save nothing, to within the solves' gaps.")
        if share >= 1 - PRICE_TOLERANCE:
            return Message("It is on the edge of being chosen at its present capex.")
        if self._horizon.is_lifetime:
            return Message(
                "It would be chosen if its capex were about {share:.3g} lower, in every year.", share=Share(1 - share)
            )
        return Message("It would be chosen if its capex were about {share:.3g} lower.", share=Share(1 - share))

    def _break_even(self) -> tuple[float | None, list[Vintage]]:
        """The highest share of its capex at which a plan with it costs no more, and its purchases in that plan.

        Dinkelbach's method: the best plan at one price gives the price at which that plan breaks even. A limit on money
        may rule that plan out at a lower price, and another plan may then do better, so what is left is bisected.
        """
        has_budget = any(self._horizon.setting(stage, "budget") is not None for stage in self._horizon.stages)
        is_limited = has_budget or self._case.settings.cvar_limit is not None
        best: tuple[float | None, list[Vintage]] = (None, [])
        share, too_dear = 0.0, 1.0
        for attempt in range(MOST_LIMITED_ROUNDS if is_limited else MOST_PRICE_ROUNDS):
            plan, rise = self._plan_at(share)
            if plan:
                best = (min(share + rise, 1.0), self._purchases_in(plan))
            else:
                too_dear = share
            if best[0] is None or too_dear - best[0] <= 1.01 * PRICE_TOLERANCE:
                break
            if not is_limited:
                if plan is None or rise < PRICE_TOLERANCE:
                    break
                share = best[0]
            elif attempt % 2 == 0:
                share = best[0] + PRICE_TOLERANCE
            else:
                share = (best[0] + too_dear) / 2
        return best

    def _plan_at(self, share: float) -> tuple[Plan | None, float]:
        """A plan that gains by the asset at a share of its capex, and by how much more the share could rise for it."""
        asset, case, horizon = self._asset, self._case, self._horizon
        cheaper = {
            column: share * getattr(asset, column) for column in economics.CAPEX_COLUMNS if hasattr(asset, column)
        }
        found = self._replanner.solve(pinning.with_assets(case, [asset.replace(**cheaper)]))
        if (plan := found.plan) is None:
            return None, 0.0
        # At the full price: what each purchase takes from its stage's budget, and what all add to the objective.
        overnight, in_objective = {}, 0.0
        for vintage in self._purchases_in(plan):
            capex = economics.overnight_capex(asset, vintage.size, vintage.power_mw)
            paid = charges(case, horizon, asset, vintage.year)
            overnight[vintage.year] = capex * paid.price_factor
            in_objective += capex * paid.total
        saving = self._plan.objective - plan.objective
        if not any(overnight.values()) or saving <= open_money(found, self._replanner.result) + 1e-9 * abs(
            plan.objective
        ):
            return None, 0.0

        # Undiscounted and credited in full, a purchase may add nothing to the objective. A budget can still stop it.
        rises = [saving / in_objective if in_objective > 0 else 1.0]
        for year, capex in overnight.items():
            if capex and (budget := horizon.setting(horizon.stage_at(year), "budget")) is not None:
                spent = sum(each.capex for each in plan.vintages if each.year == year) if plan.vintages else plan.capex
                rises.append((budget - spent) / capex)
        if case.settings.cvar_limit is not None and in_objective > 0:
            rises.append((case.settings.cvar_limit - plan.costs.cvar(case.settings.cvar_alpha)) / in_objective)
        return plan, max(min(rises), 0.0)
