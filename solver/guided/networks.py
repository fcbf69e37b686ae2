"""The lines of a guided case, and its connection to the grid."""

import math

from solver.case import Bus, Case, DemandCharge, Line, Market
from solver.case.editing import catalogue, profile_edits
from solver.guided import recipes
from solver.guided.answers import Site
from solver.guided.ledger import Guess, Ledger, round_up
from solver.guided.recipes import GRID
from solver.guided.ring import SPACING_PX
from solver.messages import Message

_RURAL_USD_PER_KM = 15_000
# Assumed, for one overhead circuit: up to which sum of peaks it is usual, in MW; its kV, its MW and its USD a km.
_CIRCUITS = (
    (150, 66, 40, 120_000),
    (600, 132, 120, 200_000),
    (3000, 230, 350, 400_000),
    (math.inf, 400, 1200, 700_000),
)


def buses(ledger: Ledger, sites: list[Site], top_mw: float) -> list[Bus]:
    found = [Bus(name=site.name, x=0, y=0) for site in sites]
    if ledger.answers.kind != "transmission":
        return found
    return [ledger.filled("lines", Message("Lines"), bus, kv=Guess(_circuit(top_mw)[0], asked="kv")) for bus in found]


def _circuit(top_mw: float) -> tuple[float, ...]:
    return next(circuit[1:] for circuit in _CIRCUITS if top_mw <= circuit[0])


def _buildable(ledger: Ledger, subject: str, line: Line, usd_per_km: float) -> Line:
    price = Guess(ledger.from_usd(usd_per_km), asked="line_capex_per_km")
    return ledger.filled("lines", subject, line, fixed_capex_per_km=price, lifetime_years=40, om_share=0.02)


def links(ledger: Ledger, sites: list[Site], top_mw: float) -> list[Line]:
    answers, subject, found = ledger.answers, Message("Lines"), []
    # The rows of one route's circuits share its new ones.
    ticked = [(at, link) for at, link in enumerate(answers.links) if link.may_build and "line" in answers.considered]
    last_of_route = {(frozenset((link.from_site, link.to_site)), link.length_km): at for at, link in ticked}
    for number, link in enumerate(answers.links):
        ends = sites[link.from_site].name, sites[link.to_site].name
        line = Line(
            name=ledger.free_name("-".join(ends)),
            from_bus=ends[0],
            to_bus=ends[1],
            length_km=link.length_km,
            existing_mw=link.existing_mw,
        )
        may_build = number in last_of_route.values()
        if not (may_build or link.existing_mw):
            continue
        if answers.kind == "transmission":
            listed = catalogue.AC_LINE
            line = ledger.filled(
                "lines",
                subject,
                line,
                x_ohm_per_km=Guess(vars(listed.row)["x_ohm_per_km"], listed.source, "x_ohm_per_km"),
            )
            if may_build:
                _, circuit_mw, usd_per_km = _circuit(top_mw)
                line = ledger.filled("lines", subject, line, module_mw=Guess(circuit_mw, asked="circuit_mw"))
                circuits = ledger.value(subject, Guess(3, asked="most_circuits"))
                line = line.replace(max_new_mw=circuits * line.module_mw)
                ledger.record(line, "max_new_mw", "most_circuits")
                line = _buildable(ledger, subject, line, usd_per_km)
        else:
            line = ledger.filled("lines", subject, line, loss=0.02)
            if may_build:
                line = ledger.filled("lines", subject, line, options_mw=(round_up(top_mw),))
                line = _buildable(ledger, subject, line, _RURAL_USD_PER_KM)
        found.append(line)
    return found


def with_grid(ledger: Ledger, case: Case, top_mw: float) -> Case:
    """An off-grid site's grid has a bus of its own, so that nothing can be bought unless the line is built."""
    answers, bus, rating_mw = ledger.answers, case.buses[0], round_up(1.5 * top_mw)
    if answers.kind == "off_grid":
        site, subject = bus, Message("Line to the grid")
        bus = Bus(name=profile_edits.free_name(ledger.written(GRID), {site.name}), x=-SPACING_PX, y=0)
        line = Line(
            name=ledger.free_name(subject), from_bus=bus.name, to_bus=site.name, length_km=answers.line_km, one_way=True
        )
        line = ledger.filled("lines", subject, line, options_mw=(rating_mw,), loss=0.04)
        case = case.replace(buses=[site, bus], lines=[_buildable(ledger, subject, line, _RURAL_USD_PER_KM)])
        rating_mw = max(line.options_mw)
    market = Market(name=ledger.written(Message("Grid power")), bus=bus.name)
    market = ledger.filled("grid", GRID, market, max_buy_mw=rating_mw, co2_t_per_mwh=0.5)
    price = Guess(ledger.from_usd(120), asked="grid_price")
    is_tied = answers.kind == "grid_tied"
    if is_tied and answers.peak_price is not None:
        case = case.replace(tariff_recipes=[recipes.tariff_recipe(ledger, ledger.value(GRID, price))])
    else:
        market = ledger.filled("grid", GRID, market, price=price)
    if is_tied and answers.sell_price is not None:
        market = market.replace(sell_price=answers.sell_price)
        market = ledger.filled("grid", GRID, market, max_sell_mw=market.max_buy_mw)
    if is_tied and answers.demand_charge:
        name = ledger.written(Message("Demand charge"))
        charge = DemandCharge(name=name, market=market.name, price_per_mw_month=answers.demand_charge)
        case = case.replace(demand_charges=[charge])
    if ledger.value(GRID, Guess(0, asked="outages_per_year")):
        case = case.replace(blackout_recipes=[recipes.blackout_recipe(ledger)])
        market = market.replace(availability_profile=case.blackout_recipes[0].name)
    ledger.record(market, "availability_profile", "outages_per_year")
    return case.replace(markets=[market])
