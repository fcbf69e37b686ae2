"""Why a purchase is made when it is: what it would cost to move it to the stage before, or to the one after.

The purchase is added to whatever the plan buys of the same asset in the other stage. The asset's purchases up to the
later of the two stages are then held, or a delay could be undone by buying still earlier. All else is planned afresh.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from solver.case import Case, Horizon, Line, Storage, economics
from solver.case.problems import EditError
from solver.case.validation.stage_pins import SUM_TOLERANCE
from solver.messages import Message, Money
from solver.results.plan import Vintage
from solver.results.result import Result
from solver.studies import pinning
from solver.studies.comparing import CostComparison, Replanner, amount_of
from solver.studies.why import candidate_named

# A plan may pass a limit by the solvers' tolerance.
_BEYOND = 1 + SUM_TOLERANCE


@dataclass(frozen=True, kw_only=True)
class Timing:
    """The purchase of `size` in `year`, moved to `to_year`. That is None before the first stage and after the last.

    `extra_cost` is a present value, and may be off by `doubt`. `accounts` has the change in each account. `limits`
    names the cells that forbid the move. A move that only `earliest_year`, a stage's `build` or a pin forbids is costed
    as if it were allowed, so it may save money. `extra_cost` is None for any other move that has no plan.
    """

    name: str
    year: int
    to_year: int | None
    size: float
    extra_cost: float | None
    doubt: float = 0.0
    limits: tuple[str, ...] = ()
    accounts: dict[str, float] = field(default_factory=dict, hash=False)
    sentences: tuple[str, ...] = ()


def why_not_earlier(
    result: Result, name: str, year: int | None = None, solver: Callable[[Case], Result] | None = None
) -> Timing:
    """Move the candidate's purchase of `year` to the stage before. By default, it is the first that has such a stage.

    Raises `EditError` if the case has only one stage, or the plan has no such purchase.
    """
    return _Move(result, name, year, -1, solver).answer()


def why_not_later(
    result: Result, name: str, year: int | None = None, solver: Callable[[Case], Result] | None = None
) -> Timing:
    """Move the candidate's purchase of `year`, by default its first, to the stage after; or from the last, drop it."""
    return _Move(result, name, year, 1, solver).answer()


class _Move:
    def __init__(
        self, result: Result, name: str, year: int | None, step: int, solver: Callable[[Case], Result] | None
    ) -> None:
        self._asset = candidate_named(result.case, name)
        self._replanner, self._step = Replanner(result, solver), step
        self._case, self._horizon = result.case, Horizon(result.case)
        self._bought = {each.year: each for each in self._replanner.plan.vintages if each.name == name}
        self._moved = self._chosen(year)
        years = self._horizon.stage_years
        place = years.index(self._moved.year) + step
        self._to_year = years[place] if 0 <= place < len(years) else None

    def _chosen(self, year: int | None) -> Vintage:
        name, years = self._asset.name, sorted(self._bought)
        if len(self._horizon.stages) < 2:
            raise EditError(
                Message("The case builds everything at once. Set costing to lifetime, and add stages to choose among.")
            )
        if not years:
            raise EditError(Message("The plan does not build '{name}' at any time. Ask why not instead.", name=name))
        if year is None:
            movable = [each for each in years if self._step > 0 or each != self._horizon.first_year]
            year = (movable or years)[0]
        if year not in self._bought:
            raise EditError(
                Message(
                    "The plan does not build '{name}' in {year}. Choose from {names}.",
                    name=name,
                    year=year,
                    names=", ".join(map(str, years)),
                )
            )
        return self._bought[year]

    def answer(self) -> Timing:
        moved, to_year = self._moved, self._to_year
        if to_year is None and self._step < 0:
            first = Message("{year} is the first stage, so nothing can be bought earlier.", year=moved.year)
            return self._timing({}, CostComparison(extra_cost=None, sentences=(first,)))
        if to_year is None:
            what = Message("Putting off '{name}' ({amount}) from {year}, the last stage, to beyond the horizon")
        else:
            what = Message("Moving '{name}' ({amount}) from {year} to {to_year}", to_year=to_year)
        what = what.filled(name=moved.name, amount=amount_of(self._asset, moved), year=moved.year)

        sizes, powers_mw = self._held("size"), self._held("power_mw")
        rules = dict(self._rules_broken())
        if bounds := dict(self._bounds_broken(sizes, powers_mw)):
            no_plan = Message("{what} leaves no plan.", what=what)
            found = CostComparison(extra_cost=None, sentences=(no_plan, *rules.values(), *bounds.values()))
            return self._timing(rules | bounds, found)
        found = self._replanner.compare(self._case_with(sizes, powers_mw), what)
        return self._timing(rules, found, [*rules.values(), Message("Suppose that it were allowed.")] if rules else [])

    def _timing(self, limits: Mapping[str, str], found: CostComparison, opening: Sequence[str] = ()) -> Timing:
        return Timing(
            name=self._moved.name,
            year=self._moved.year,
            to_year=self._to_year,
            size=self._moved.size,
            extra_cost=found.extra_cost,
            doubt=found.doubt,
            limits=tuple(limits),
            accounts=found.accounts,
            sentences=(*opening, *found.sentences),
        )

    def _held(self, amount: str) -> dict[int, float]:
        """What each stage up to the later of the two then adds, of `size` or of `power_mw`."""
        year, to_year = self._moved.year, self._to_year
        last = year if to_year is None else max(year, to_year)
        held = {each: 0.0 for each in self._horizon.stage_years if each <= last}
        held |= {each: getattr(vintage, amount) for each, vintage in self._bought.items() if each <= last}
        if to_year is not None:
            held[to_year] += held[year]
        return held | {year: 0.0}

    def _case_with(self, sizes: Mapping[int, float], powers_mw: Mapping[int, float]) -> Case:
        asset = self._asset
        has_own_rating = isinstance(asset, Storage) and asset.sizes_power
        return pinning.with_stage_pins(
            self._case, {asset.name: sizes}, {asset.name: powers_mw} if has_own_rating else {}
        )

    def _rules_broken(self) -> Iterator[tuple[str, str]]:
        """The cells that say when the asset may be built, and that forbid the move, each with its sentence."""
        asset, horizon, to_year = self._asset, self._horizon, self._to_year
        if to_year is not None and asset.earliest_year is not None and to_year < asset.earliest_year:
            sentence = Message("'{name}' may not be built in {year}, since its earliest_year is {earliest:g}.")
            yield "earliest_year", sentence.filled(name=asset.name, year=to_year, earliest=asset.earliest_year)
        if to_year is not None and not horizon.stage_at(to_year).build:
            sentence = Message("Nothing may be built in {year}, since that stage's build is no.", year=to_year)
            yield f"build:{to_year}", sentence
        for stage in horizon.stages:
            for prefix, pins in (("build:", stage.pins), ("power:", stage.power_pins)):
                if stage.year in (self._moved.year, to_year) and asset.name in dict(pins):
                    sentence = Message("The column {column} of Stages pins it in {year}.")
                    column = prefix + asset.name
                    yield (
                        f"{column}:{stage.name}",
                        sentence.filled(column=stage.column(column).mention, year=stage.name),
                    )

    def _bounds_broken(self, sizes: Mapping[int, float], powers_mw: Mapping[int, float]) -> Iterator[tuple[str, str]]:
        """The limits that the held purchases break whatever else is planned, each with its sentence."""
        asset, horizon = self._asset, self._horizon
        # A later stage's pin still holds.
        sizes = horizon.size_pins(asset) | dict(sizes)
        too_much = Message("More of it would be in service than its {column} allows.")
        if self._has_two_in_service(sizes):
            column = asset.size_column("options" if asset.sizing.options else "module")
            yield column, Message("Only one option, or one circuit of a free size, can be in service at a time.")
        elif pinning.most_in_service(horizon, asset, sizes) > asset.sizing.most_new * _BEYOND:
            yield asset.size_column("max_new"), too_much.filled(column=asset.size_field("max_new").mention)
        if isinstance(asset, Storage) and asset.sizes_power and self._passes_max_power(asset, powers_mw):
            yield "max_power_mw", too_much.filled(column=asset.column("max_power_mw").mention)
        if self._to_year is not None:
            yield from self._over_budget(self._to_year, sizes[self._to_year], powers_mw[self._to_year])

    def _has_two_in_service(self, sizes: Mapping[int, float]) -> bool:
        asset = self._asset
        is_one_circuit = isinstance(asset, Line) and self._case.adds_circuits(asset) and not asset.module_mw
        counts = {year: float(size > 0) for year, size in sizes.items()}
        has_two = self._to_year in self._bought or pinning.most_in_service(self._horizon, asset, counts) > 1
        return has_two and bool(asset.sizing.options or is_one_circuit)

    def _passes_max_power(self, store: Storage, powers_mw: Mapping[int, float]) -> bool:
        horizon = self._horizon
        for group in horizon.groups if store.max_power_mw is not None else ():
            new_mw = sum(mw for year, mw in powers_mw.items() if horizon.serves(store, year, group))
            existing_mw = 0.0 if horizon.is_retired(store, group) else store.existing_mw
            if new_mw > max((store.max_power_mw or 0) - existing_mw, 0) * _BEYOND:
                return True
        return False

    def _over_budget(self, year: int, size: float, power_mw: float) -> Iterator[tuple[str, str]]:
        stage, currency = self._horizon.stage_at(year), self._case.settings.currency
        budget = self._horizon.setting(stage, "budget")
        capex = economics.overnight_capex(self._asset, size, power_mw) * stage.capex_factor(self._asset)
        if budget is not None and capex > budget * _BEYOND:
            sentence = Message(
                "In {year}, '{name}' alone would take {capex}, and that stage's budget is {budget}.",
                year=year,
                name=self._asset.name,
                capex=Money(capex, currency),
                budget=Money(budget, currency),
            )
            yield self._horizon.limit_key("budget", stage), sentence
