"""What a solved case shows that its author may not expect, each with the place to change and the remedy."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from solver.arrays import Floats
from solver.case import (
    Case,
    FoldedTimeline,
    Generator,
    Horizon,
    Place,
    Problem,
    Timeline,
    YearGroup,
    quantities,
    topology,
)
from solver.case.problems import warning
from solver.case.validation.features import is_on
from solver.messages import Energy, Message, Power, Share, joined
from solver.results.analysis import flows, lost_load, reserves, summary
from solver.results.analysis.idle_payments import idle_payments
from solver.results.plan import Plan, RunningAccount
from solver.results.years import each_year, in_year

# Much unserved energy: these shares of all demand, or else of one demand or in one scenario.
MUCH_OF_ALL, MUCH_OF_ONE = 0.01, 0.05
# Less is much too if its penalty is a large share of all costs.
MUCH_IF_COSTLY, COSTLY = 0.0005, 0.1
# Under max_unserved_share, one demand or one scenario may bear this many times that share.
TIMES_THE_CAP = 2
MOST_NAMED = 3
# A line holds a plan back if it is full while load is shed, or for this share of the year.
OFTEN_FULL = 0.25
# Hydro is pointed out if it leaves this share of the required reserve unused.
HYDRO_COULD_HOLD = 0.25
# A store is long if it holds this many periods of full output. Its inflow is seasonal past this ratio of the periods'.
LONG_PERIODS, SEASONAL_INFLOW = 5, 3.0
MUCH_SPILL = 0.01


def plan_warnings(case: Case, plan: Plan | None) -> tuple[Problem, ...]:
    """With no plan, those that may be why there is none."""
    if plan is None:
        return tuple(_of_the_model(case, Timeline(case), None))
    years = each_year(case, plan)
    unserved_mwh = FoldedTimeline(case).yearly_means(plan.dispatch.unserved_mw.sum(axis=0))
    accounts = plan.costs.accounts
    is_costly = accounts[RunningAccount.UNSERVED] > COSTLY * sum(map(abs, accounts.values()))

    # Each warning is given once: unserved energy for its worst year, and any other for its last.
    unserved: list[tuple[YearGroup, Problem]] = []
    by_place: dict[tuple[Place, int], list[tuple[YearGroup, Problem]]] = {}
    for group, year_case, year_plan in years:
        timeline = Timeline(year_case)
        unserved += [(group, problem) for problem in _unserved(year_case, timeline, year_plan, is_costly)]
        of_plan = (*_stranded_reserve(year_case, year_plan), *_resale(year_case, year_plan))
        for number, problem in _numbered(*of_plan, *_of_the_model(year_case, timeline, year_plan)):
            by_place.setdefault((problem.place, number), []).append((group, problem))
    dated = [_dated(found, len(years)) for found in by_place.values()]
    if unserved:
        dated.insert(
            0, _with_all_losses(case, plan, *max(unserved[::-1], key=lambda found: unserved_mwh[found[0].index]))
        )
    return (*dated, *idle_payments(case, plan, _noise_mw(case)))


def _of_the_model(case: Case, timeline: Timeline, plan: Plan | None) -> Iterator[Problem]:
    yield from _parallel_circuits(case, timeline, plan)
    yield from _idle_hydro(case, timeline, plan)
    yield from _long_stores(case, timeline, plan)


def _numbered(*problems: Problem) -> Iterator[tuple[int, Problem]]:
    """Each with how many before it have the same place, as the islands at the two ends of one line do."""
    for at, problem in enumerate(problems):
        yield sum(earlier.place == problem.place for earlier in problems[:at]), problem


def _dated(found: list[tuple[YearGroup, Problem]], group_count: int) -> Problem:
    """The last of one warning's occurrences, with its year and how many others there are."""
    group, problem = found[-1]
    if group_count == 1:
        return problem
    groups = {each.index: each for each, _ in found}
    if len(groups) == 1:
        when = Message("That is in {years}.", years=group.in_words)
    else:
        when = Message(
            "That is in {years}. It happens in {count} years in all, first in year {first}.",
            years=group.in_words,
            count=sum(len(each.years) for each in groups.values()),
            first=groups[min(groups)].first_year,
        )
    return replace(problem, message=joined([problem.message, when]))


def _with_all_losses(case: Case, plan: Plan, worst: YearGroup, problem: Problem) -> Problem:
    """With its cause and its year. Every year that loses any load is counted, and not only those that lose much."""
    rows, sentences, remedy = lost_load.lost_load(case, plan), [problem.message], problem.remedy
    of_the_worst = [row for row in rows if row.group.index == worst.index]
    if len(Horizon(case).groups) > 1:
        sentences.append(Message("That is in {years}.", years=worst.in_words))
    if of_the_worst and lost_load.has_lines_in_service(*in_year(case, plan, worst.first_year)):
        sentences.append(lost_load.cause_in_words(of_the_worst))
        if sum(row.for_lack_of_supply_mwh for row in of_the_worst) > sum(row.energy_mwh for row in of_the_worst) / 2:
            remedy = Message("Allow more generation to be built, or raise unserved_cost.")
            if len({demand.bus for demand in case.demands}) > 1:
                sentences.append(Message("That shortage is the whole system's, and other buses could bear it instead."))
    if len(of_the_worst) < len(rows):
        years = {year for row in rows for year in row.group.years}
        sentences.append(
            Message("Some load is lost in {count} years, first in year {first}.", count=len(years), first=min(years))
        )
    return replace(problem, message=joined(sentences), remedy=remedy)


def _noise_mw(case: Case) -> float:
    return 1e-4 * quantities.typical_mw(case)


def _unserved(case: Case, timeline: Timeline, plan: Plan, is_costly: bool) -> Iterator[Problem]:
    unserved_mw = plan.dispatch.unserved_mw
    if not unserved_mw.any():
        return
    # Each is [demand, scenario].
    unserved_mwh = unserved_mw @ timeline.yearly_hours
    demand_mwh = quantities.demand_mw(case, timeline).clip(min=0) @ timeline.yearly_hours
    expected_mwh, expected_demand_mwh = unserved_mwh @ timeline.probabilities, demand_mwh @ timeline.probabilities
    # Whoever caps the unserved share accepts it, but perhaps not that one demand or one scenario bears far more.
    accepted = case.settings.max_unserved_share or 0.0
    much_of_all = MUCH_IF_COSTLY if is_costly else MUCH_OF_ALL
    much_of_one = max(MUCH_OF_ONE, TIMES_THE_CAP * accepted)
    is_much = (
        (not accepted and expected_mwh.sum() > much_of_all * expected_demand_mwh.sum())
        or (expected_mwh > much_of_one * expected_demand_mwh).any()
        or (unserved_mwh.sum(axis=0) > much_of_one * demand_mwh.sum(axis=0)).any()
    )
    if not is_much:
        return
    share = expected_mwh.sum() / (expected_demand_mwh.sum() or np.inf)
    sentences = [
        Message(
            "The plan leaves {total} a year unserved, {share:.3g} of all demand.",
            total=Energy(expected_mwh.sum()),
            share=Share(share),
        )
    ]
    worst = np.lexsort((-unserved_mwh.max(axis=1), -expected_mwh))[:MOST_NAMED].tolist()
    for index in worst:
        if (short_mw := unserved_mw[index]).max() <= _noise_mw(case):
            continue
        demand, hours = case.demands[index], float(timeline.yearly_mean(1.0 * (short_mw > _noise_mw(case))))
        when = timeline.describe(*map(int, np.unravel_index(short_mw.argmax(), short_mw.shape)))
        sentences.append(
            Message(
                "Demand '{demand}' at bus '{bus}' is short for {hours} h a year, and by as much as {highest} in "
                "{when}.",
                demand=demand.name,
                bus=demand.bus,
                hours=hours,
                highest=Power(short_mw.max()),
                when=when,
            )
        )
    yield warning(
        Place("Demands", worst[0], "unserved_cost"),
        joined(sentences),
        Message("Allow more to be built there, or raise unserved_cost. With it blank, the demand must be served."),
    )


def _stranded_reserve(case: Case, plan: Plan) -> Iterator[Problem]:
    """The model lets any line of a zone carry reserve, built or not."""
    unbuilt = [index for index, line in enumerate(case.lines) if summary.total_size(plan, line) <= 0]
    if not (unbuilt and is_on(case.settings, "reserves")):
        return
    in_service = [line for index, line in enumerate(case.lines) if index not in unbuilt]
    islands = topology.reserve_zones(case.replace(lines=in_service))
    short_mw = reserves.shortfall_mw(case, plan, islands)
    peak_mw = short_mw.max(axis=(1, 2))
    for island in np.argsort(-peak_mw)[:MOST_NAMED].tolist():
        buses = islands[island]
        ties = [
            index for index in unbuilt if (case.lines[index].from_bus in buses) != (case.lines[index].to_bus in buses)
        ]
        if ties and peak_mw[island] > _noise_mw(case):
            when = Timeline(case).describe(*map(int, np.unravel_index(short_mw[island].argmax(), short_mw.shape[1:])))
            yield warning(
                Place("Lines", ties[0], "build_mw"),
                Message(
                    "The plan counts on reserve from beyond line '{line}', which it does not build. "
                    "On its own, the island of bus '{bus}' is {peak} short of reserve in {when}.",
                    line=case.lines[ties[0]].name,
                    bus=min(buses),
                    peak=Power(peak_mw[island]),
                    when=when,
                ),
                Message(
                    "Pin that line with build_mw, or delete the unbuilt lines so that the island holds its own reserve."
                )
                + _could_hold_reserve(case, buses),
            )


def _could_hold_reserve(case: Case, buses: set[str]) -> str:
    """A sentence to add to a remedy, or nothing."""
    idle = [each.name for each in case.markets if each.bus in buses and each.max_buy_mw and not each.holds_reserve]
    idle += [unit.name for unit in case.generators if unit.bus in buses and _is_hydro_by_default(unit)]
    return " " + Message("If '{name}' can hold reserve, set its holds_reserve to yes.", name=idle[0]) if idle else ""


def _is_hydro_by_default(unit: Generator) -> bool:
    """Whoever has filled in holds_reserve knows what it does."""
    return unit.technology == "hydro" and unit.holds_reserve is None


def _resale(case: Case, plan: Plan) -> Iterator[Problem]:
    dispatch, timeline = plan.dispatch, Timeline(case)
    for bus in dict.fromkeys(market.bus for market in case.markets):
        here = np.array([market.bus == bus for market in case.markets])
        resold_mw = np.minimum(dispatch.bought_mw[here].sum(axis=0), dispatch.sold_mw[here].sum(axis=0))
        if resold_mw.max() > _noise_mw(case):
            is_resale = resold_mw > _noise_mw(case)
            source, buyer = (
                int((power_mw[:, is_resale].sum(axis=1) * here).argmax())
                for power_mw in (dispatch.bought_mw, dispatch.sold_mw)
            )
            yield warning(
                Place("Markets", buyer, "max_sell_mw"),
                Message(
                    "The plan buys {resold} a year from market '{market}' and resells it at once to '{buyer}', at the "
                    "same bus. One meter cannot do that, so the cost may be too low.",
                    resold=Energy(float(timeline.yearly_mean(resold_mw))),
                    market=case.markets[source].name,
                    buyer=case.markets[buyer].name,
                ),
                Message(
                    "If they are one connection, use one market, and enter what its sales earn as sell_price or "
                    "sell_price_profile."
                ),
            )


def _parallel_circuits(case: Case, timeline: Timeline, plan: Plan | None) -> Iterator[Problem]:
    """A stronger circuit beside a weak one is held back by it, since the two share the flow equally."""
    held_back = []
    for index, line in enumerate(case.lines):
        largest_mw = min(line.module_mw or np.inf, case.most_new(line))
        if not (case.adds_circuits(line) and 0 < line.existing_mw < largest_mw):
            continue
        if plan is None:
            held_back.append(index)
        elif plan.new_size[line.name] >= line.existing_mw - _noise_mw(case):
            is_full = np.abs(plan.dispatch.flow_mw[index]) >= flows.rating_mva(plan, line) - _noise_mw(case)
            sheds_load = (plan.dispatch.unserved_mw[:, is_full] > _noise_mw(case)).any()
            if sheds_load or timeline.yearly_mean(1.0 * is_full) > OFTEN_FULL * timeline.yearly_hours.sum():
                held_back.append(index)
    for index in held_back[:MOST_NAMED]:
        line = case.lines[index]
        yield warning(
            Place("Lines", index, "existing_mw"),
            Message(
                "What is added to line '{line}' is a parallel circuit, not an uprating. It shares the flow equally "
                "with the existing circuit, so it can carry no more than that one's {existing:g}.",
                line=line.name,
                existing=Power(line.existing_mw),
            ),
            Message(
                "To add to the existing circuit's rating instead, set uprate to yes. To replace the line, clear "
                "existing_mw and enter its whole new rating as the candidate."
            ),
        )


def _idle_hydro(case: Case, timeline: Timeline, plan: Plan | None) -> Iterator[Problem]:
    hydro = [index for index, unit in enumerate(case.generators) if _is_hydro_by_default(unit)]
    if not (hydro and is_on(case.settings, "reserves")):
        return
    first = hydro[0]
    if plan:
        sizes_mw = quantities.per_asset([summary.total_size(plan, unit) for unit in case.generators])
        idle_mw = (sizes_mw * quantities.availability(case, timeline) - plan.dispatch.generation_mw)[hydro]
        required_mw = reserves.required_mw(case, plan, topology.reserve_zones(case))[0].sum(axis=0)
        # What a market holds is free, so hydro would save nothing there.
        of_plant_mw = (
            np.maximum(required_mw - plan.dispatch.market_up_mw.sum(axis=0), 0)
            if len(plan.dispatch.market_up_mw)
            else required_mw
        )
        usable_mwh = timeline.yearly_mean(np.minimum(idle_mw.sum(axis=0), of_plant_mw))
        if usable_mwh <= HYDRO_COULD_HOLD * timeline.yearly_mean(required_mw):
            return
        first = hydro[int(timeline.yearly_mean(idle_mw).argmax())]
    yield warning(
        Place("Generators", first, "holds_reserve"),
        Message(
            "Generator '{generator}' is hydro, so it holds no reserve however much of it stands idle. "
            "Thermal plant or storage must be built and run for that instead.",
            generator=case.generators[first].name,
        ),
        Message("Set holds_reserve to yes if it can hold some, or to no to remove this warning."),
    )


def _long_stores(case: Case, timeline: Timeline, plan: Plan | None) -> Iterator[Problem]:
    if len(timeline.period_names) < 2:
        return
    period_h = np.add.reduceat(timeline.hours, timeline.first_steps)
    for index, (store, inflow) in enumerate(zip(case.storage, quantities.inflow_share(case, timeline), strict=True)):
        size_mwh = summary.total_size(plan, store) if plan else store.existing_mwh
        rating_mw = summary.rating_mw(plan, store) if plan else store.existing_mw
        if store.discharge_rate and size_mwh + case.most_new(store) > 0:
            duration_h = 1 / store.discharge_rate
        else:
            duration_h = size_mwh / rating_mw if rating_mw else 0.0
        if store.seasonal or duration_h < LONG_PERIODS * period_h.max():
            continue
        spill_share = plan.dispatch.spill_mw[index] / (rating_mw or np.inf) if plan else np.zeros_like(inflow)
        if not store.inflow_profile or _has_water_to_move(timeline, inflow, spill_share):
            yield warning(
                Place("Storage", index, "seasonal"),
                Message(
                    "Storage '{store}' holds {hours} hours of output, but must end each period as it began. "
                    "It carries nothing from one period to the next.",
                    store=store.name,
                    hours=duration_h,
                ),
                Message("Set seasonal to yes to let it carry energy through the year."),
            )


def _has_water_to_move(timeline: Timeline, inflow_share: Floats, spill_share: Floats) -> bool:
    energies = np.add.reduceat(timeline.probabilities @ inflow_share * timeline.hours, timeline.first_steps)
    by_period = energies / np.add.reduceat(timeline.hours, timeline.first_steps)
    spills = timeline.yearly_mean(spill_share) > MUCH_SPILL * timeline.yearly_mean(inflow_share)
    return bool(spills or by_period.max() > SEASONAL_INFLOW * by_period.min())
