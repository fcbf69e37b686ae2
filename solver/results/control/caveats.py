"""What must be said beside a controller's figures: the limits that it breaks, and what of the case it ignores."""

from collections.abc import Iterable, Iterator

from solver.arrays import Floats
from solver.case import Case, Timeline, quantities
from solver.case.assets import Row
from solver.case.validation.features import is_on
from solver.messages import Energy, Message, Money, Power, Share, joined
from solver.results.analysis.balance import Balances
from solver.results.analysis.summary import total_size
from solver.results.control import islands
from solver.results.control.outcome import YearOutcome
from solver.results.control.year import UnbrokenYear
from solver.results.plan import Dispatch, Plan

_MOST_NAMED = 3
# A yearly limit counts as broken from this share beyond it, and an energy is worth a word from this share of demand.
_BEYOND, _WORTH_A_WORD = 1e-3, 1e-4
# Fuel or running cost is far above the plan's from this share more. Twice next to nothing is no warning, so the excess
# must also be worth this share of the year's demand, or of what that demand costs in all.
_FAR_ABOVE, _OF_THE_WHOLE = 0.1, 0.01
_LEAST_MONEY = 0.01


def names_of(rows: Iterable[Row]) -> str:
    """The first few, in quotes."""
    names = [f"'{row.name}'" for row in rows]
    return joined([*names[:_MOST_NAMED], "…" * (len(names) > _MOST_NAMED)], ", ")


def cautions(run: UnbrokenYear, own: YearOutcome, dispatch: Dispatch, dumped_mw: Floats) -> Iterator[str]:
    """Each is a limit that the optimum keeps, and the controller does not."""
    if own.failed_mwh:
        yield Message(
            "The controller fails {failed} a year of demand that must be served. That demand has no unserved_cost, so "
            "no penalty counts it.",
            failed=Energy(own.failed_mwh),
        )
    yield from _broken_policies(run.case, own)
    overloads = sorted(islands.overloads(run.case, run.plan, dispatch, dumped_mw), key=lambda each: -each.hours)
    for overload in overloads[:_MOST_NAMED]:
        yield Message(
            "The controller would overload line '{line}' for {hours} h a year, by as much as {excess}. So its figures "
            "are too good.",
            line=" + ".join(overload.lines),
            hours=overload.hours,
            excess=Power(overload.excess_mw),
        )
    yield from _worn_stores(run, dispatch)


def overruns(case: Case, own: YearOutcome, optimum: YearOutcome, cost_per_mwh: float) -> Iterator[str]:
    """Each fuel, and the running cost, that is far above the optimum's. `cost_per_mwh` is the plan's cost of energy."""
    least_mwh = _OF_THE_WHOLE * own.figures.demand_mwh
    for fuel in case.fuels:
        burnt, planned = own.fuel_use.get(fuel.name, 0.0), optimum.fuel_use.get(fuel.name, 0.0)
        output_mwh = sum(each.output_mwh for each in own.generators if each.fuel == fuel.name)
        if burnt > (1 + _FAR_ABOVE) * planned and output_mwh * (burnt - planned) > least_mwh * burnt:
            yield Message(
                "The controller burns {burnt} {unit} of {fuel} a year, against the plan's {planned} {unit}.",
                burnt=burnt,
                planned=planned,
                unit=fuel.unit or Message("units"),
                fuel=fuel.name,
            )
    excess = own.cost - optimum.cost
    if excess > max(_FAR_ABOVE * abs(optimum.cost), least_mwh * abs(cost_per_mwh), _LEAST_MONEY):
        yield Message(
            "The controller costs {excess} a year more to run than the plan's figures allow for.",
            excess=Money(round(excess, 2), case.settings.currency),
        )


def _broken_policies(case: Case, own: YearOutcome) -> Iterator[str]:
    settings, figures = case.settings, own.figures
    unserved_share = figures.unserved_mwh / (figures.demand_mwh or 1.0)
    if settings.max_unserved_share is not None and unserved_share > settings.max_unserved_share * (1 + _BEYOND):
        yield Message(
            "The controller leaves {share:.3g} of demand unserved, and max_unserved_share is {limit:g}.",
            share=Share(unserved_share),
            limit=Share(settings.max_unserved_share),
        )
    if settings.co2_cap_t is not None and figures.co2_t > settings.co2_cap_t * (1 + _BEYOND):
        yield Message(
            "The controller emits {co2} t of CO2 a year, and co2_cap_t is {limit} t.",
            co2=figures.co2_t,
            limit=float(settings.co2_cap_t),
        )
    other_mwh = (
        own.bought_mwh
        + own.unserved_mwh
        + sum(
            year.output_mwh for unit, year in zip(case.generators, own.generators, strict=True) if not unit.is_renewable
        )
    )
    renewable_share = 1 - other_mwh / (figures.demand_mwh or 1.0)
    if settings.min_renewable_share and renewable_share < settings.min_renewable_share - _BEYOND:
        yield Message(
            "Under the controller {share:.3g} of demand is renewable, and min_renewable_share is {limit:g}.",
            share=Share(max(renewable_share, 0.0)),
            limit=Share(settings.min_renewable_share),
        )


def _worn_stores(run: UnbrokenYear, dispatch: Dispatch) -> Iterator[str]:
    discharged_mwh = (dispatch.discharge_mw @ Timeline(run.case).yearly_hours).max(axis=1)
    for store, mwh in zip(run.case.storage, discharged_mwh.tolist(), strict=True):
        size_mwh = total_size(run.plan, store)
        if store.lifetime_cycles is None or not (store.lifetime_years and size_mwh):
            continue
        if mwh / size_mwh > (allowed := store.lifetime_cycles / store.lifetime_years) * (1 + _BEYOND):
            yield Message(
                "The controller cycles storage '{store}' {cycles} times a year, and its life allows {allowed}. It "
                "would wear out early, which the cost leaves out.",
                store=store.name,
                cycles=mwh / size_mwh,
                allowed=allowed,
            )


def notes(run: UnbrokenYear, own: YearOutcome, dispatch: Dispatch) -> Iterator[str]:
    """Only those that bear on this case."""
    least_mwh = _WORTH_A_WORD * own.figures.demand_mwh
    if run.basis == "full_year":
        yield Message(
            "The controller runs every step of the full year, but the optimum is of the representative periods. So "
            "part of the difference comes from the choice of periods."
        )
    elif run.basis == "repeated_periods":
        yield Message(
            "There is no full year to run, so each period is repeated by its weight, in the order of Profiles. A real "
            "year has spells of bad weather that these lack, and a controller would do worse in it."
        )
    yield from run.year_notes
    yield from _of_storage(run, own, least_mwh)
    yield from _of_generators(run, own, least_mwh)
    yield from _of_markets(run, dispatch)
    if any(demand.flexible_share for demand in run.case.demands):
        yield Message("The controller moves no flexible demand, and the optimum does.")
    if is_on(run.case.settings, "reserves"):
        yield Message("The controller holds no reserve. The optimum does, and bears the cost of it.")
    yield from _of_the_network(run.planned_case, run.plan, least_mwh)


def _of_storage(run: UnbrokenYear, own: YearOutcome, least_mwh: float) -> Iterator[str]:
    stores = [store for store in run.case.storage if total_size(run.plan, store) > 0]
    if unstated := [store for store in stores if store.initial_soc is None]:
        yield Message(
            "Storage with no initial_soc starts the year as it does in the optimum: {names}.", names=names_of(unstated)
        )
    if own.drawdown_mwh > least_mwh:
        yield Message(
            "Storage ends the year with {energy} less than it began with. The controller has that energy for nothing, "
            "while the optimum must put it back.",
            energy=Energy(own.drawdown_mwh),
        )
    elif own.drawdown_mwh < -least_mwh:
        yield Message(
            "Storage ends the year with {energy} more than it began with, for which the controller gets no credit.",
            energy=Energy(-own.drawdown_mwh),
        )
    if reservoirs := [store for store in stores if store.inflow_profile or store.seasonal]:
        yield Message(
            "The controller draws on {names} before it starts a generator, and saves nothing for a later season.",
            names=names_of(reservoirs),
        )


def _of_generators(run: UnbrokenYear, own: YearOutcome, least_mwh: float) -> Iterator[str]:
    case = run.case
    units = [unit for unit in case.generators if total_size(run.plan, unit) > 0]
    committed = [unit for unit in units if case.is_committed(unit)]
    if own.dumped_mwh > least_mwh:
        yield Message(
            "Minimum outputs force {energy} a year that nothing can take. It goes to a dump load, which the optimum "
            "does not have.",
            energy=Energy(own.dumped_mwh),
        )
    if free := [unit for unit in units if unit.technology == "thermal" and unit not in committed]:
        yield Message(
            "A generator that is not committed has no minimum output and no fuel at no load, and counts as running in "
            "any step with output: {names}.",
            names=names_of(free),
        )
    if committed and case.settings.unit_commitment == "relaxed":
        yield Message("The controller runs whole units. The optimum, under relaxed commitment, runs parts of them.")
    if ramped := [unit for unit in committed if unit.ramp_mw_per_h is not None]:
        yield Message("The controller ignores the ramp limit of {names}.", names=names_of(ramped))
    if timed := [unit for unit in committed if unit.technology != "thermal" and (unit.min_up_h or unit.min_down_h)]:
        yield Message("The controller ignores the minimum up and down times of {names}.", names=names_of(timed))


def _of_markets(run: UnbrokenYear, dispatch: Dispatch) -> Iterator[str]:
    case = run.case
    stores = {store.bus for store in case.storage if total_size(run.plan, store) > 0}
    plants = stores | {unit.bus for unit in case.generators if total_size(run.plan, unit) > 0}
    island_of = {bus: buses for buses in islands.islands_of(case, run.plan) for bus in buses}
    sellers = [market for market in case.markets if market.max_sell_mw and island_of[market.bus] & plants]
    if any(market.max_buy_mw and island_of[market.bus] & stores for market in case.markets):
        yield Message(
            "The controller uses storage before it buys, and never charges it from a market. So it keeps nothing back "
            "for a dear hour, a monthly peak or a blackout."
        )
    if sellers:
        yield Message("The controller sells only surplus that storage cannot take, and only at a price above 0.")
    hours = Timeline(case).yearly_hours
    is_capped = [each.any() for each in dispatch.sold_mw @ hours >= (1 - _BEYOND) * (dispatch.bought_mw @ hours)]
    capped = (market for market, is_so in zip(case.markets, is_capped, strict=True) if is_so)
    if metered := [market for market in capped if market.net_metering and market in sellers]:
        yield Message(
            "Under net metering, sales to {names} are cut to the year's purchases. The rest counts as curtailed.",
            names=names_of(metered),
        )


def _of_the_network(case: Case, plan: Plan, least_mwh: float) -> Iterator[str]:
    in_service = islands.lines_in_service(case, plan)
    if unbuilt := [line for line in case.lines if line not in in_service]:
        yield Message("Lines that are not built join nothing: {names}.", names=names_of(unbuilt))
    if not (in_service or case.substations or case.settings.network == "ac"):
        return
    yield Message("Each island is run as one bus, with no losses, and no limits of voltage or of substations.")
    losses_mw = Balances(case, plan).of(case.bus_index).use_mw["losses"]
    if (losses_mwh := float(Timeline(case).yearly_mean(losses_mw))) > max(
        least_mwh, 1e-6 * quantities.typical_mw(case)
    ):
        yield Message(
            "The optimum supplies {energy} a year of line losses, which the controller is spared.",
            energy=Energy(losses_mwh),
        )
    if islands.has_loops(case, plan):
        yield Message("Lines that lie on a loop are not checked for overload.")
