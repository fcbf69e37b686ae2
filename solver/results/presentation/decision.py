"""What a plan says to do, and what it is measured against, in a few plain sentences."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from solver.case import Asset, Case, Horizon, base_case, topology
from solver.case.editing.stage_edits import is_date
from solver.messages import Message, Money, Power, Quantity, capitalised, joined
from solver.results.analysis import summary
from solver.results.analysis.schedule import schedule
from solver.results.plan import Plan

# Beyond these, purchases are summed by kind, the last years are told as one, and a base case's builds go unnamed.
_MOST_NAMES, _MOST_STEPS, _MOST_NAMES_IN_A_BASE = 6, 5, 2


@dataclass(frozen=True)
class Decision:
    """`lead` says how much to invest. Each of `steps` says what to buy at one time, how large, and for how much."""

    lead: str
    steps: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Purchase:
    year: int
    name: str
    kind: str
    size: float
    unit: str
    power_mw: float
    cost: float


def year_in_words(year: int) -> str:
    """`2035`, but `year 5`, since a small number alone does not read as a year."""
    return str(year) if is_date(year) else Message("year {years}", years=str(year))


def listed(parts: Sequence[str]) -> str:
    """Such as `a, b and c`."""
    if len(parts) < 2:
        return joined(parts)
    return Message("{first} and {last}", first=joined(parts[:-1], ", "), last=parts[-1])


def decision(case: Case, plan: Plan) -> Decision:
    currency = case.settings.currency
    if not plan.builds_anything:
        return Decision(Message("Build nothing."))
    if case.settings.costing != "lifetime":
        bought = [
            _Purchase(0, item.name, item.kind, item.size, item.unit, item.power_mw or 0.0, item.capex)
            for item in summary.additions(case, plan)
        ]
        lead = Message("Invest {capex}.", capex=Money(plan.capex, currency))
        return Decision(lead, (Message("Build {things}.", things=_things(bought)),))

    events = schedule(case, plan)
    bought = [
        _Purchase(round(each.year), each.name, each.kind, each.size, each.unit, each.power_mw or 0.0, each.cost)
        for each in events
        if each.action == "build"
    ]
    years = sorted({each.year for each in bought})
    spans = [[year] for year in years[: _MOST_STEPS - 1]] + [years[_MOST_STEPS - 1 :]]
    steps = [_step(span, [each for each in bought if each.year in span], currency) for span in spans if span]
    if renewals := [event for event in events if event.action == "renew" and event.cost]:
        steps.append(
            Message(
                "Renewing what wears out adds {cost}, from {year} on.",
                cost=Money(sum(event.cost for event in renewals), currency),
                year=year_in_words(int(renewals[0].year)),
            )
        )
    return Decision(_lead(bought, Horizon(case).first_year, currency), tuple(steps))


def _lead(bought: Sequence[_Purchase], first_year: int, currency: str) -> str:
    now, later = ([each.cost for each in bought if (each.year > first_year) == is_later] for is_later in (False, True))
    if not now:
        lead = Message("Build nothing in {year}, and invest {later} later.")
    elif later:
        lead = Message("Invest {now} in {year}, and {later} later.")
    else:
        lead = Message("Invest {now} in {year}.")
    return lead.filled(now=Money(sum(now), currency), later=Money(sum(later), currency), year=year_in_words(first_year))


def _step(years: Sequence[int], bought: Sequence[_Purchase], currency: str) -> str:
    when = year_in_words(years[0])
    if len(years) > 1:
        when = Message("{start} to {end}", start=when, end=year_in_words(years[-1]))
    cost = Money(sum(each.cost for each in bought), currency)
    return Message("{when}: buy {things}, for {cost}.", when=capitalised(when), things=_things(bought), cost=cost)


def _things(bought: Sequence[_Purchase]) -> str:
    """The dearest first."""
    by_kind = len({each.name for each in bought}) > _MOST_NAMES
    groups: dict[tuple[str, str], list[_Purchase]] = {}
    for each in bought:
        groups.setdefault((each.kind if by_kind else each.name, each.unit), []).append(each)
    return listed(
        [_thing(group, by_kind) for group in sorted(groups.values(), key=lambda group: -sum(p.cost for p in group))]
    )


def _thing(group: Sequence[_Purchase], by_kind: bool) -> str:
    size, power_mw = sum(each.size for each in group), sum(each.power_mw for each in group)
    amount = joined([Quantity(size, group[0].unit) if size else "", Power(power_mw) if power_mw else ""], ", ")
    if (count := len({each.name for each in group})) == 1:
        name = Message("{kind} '{name}'", kind=group[0].kind, name=group[0].name) if by_kind else group[0].name
        return Message("{name} ({amount})", name=name, amount=amount)
    return Message("{count} \u00d7 {kind} ({amount} in all)", count=count, kind=group[0].kind, amount=amount)


def base_name(case: Case, plan: Plan) -> str:
    """The base case as it follows `against`, such as `diesel alone`, `the grid alone` or `building nothing`."""
    if base_case.is_empty_site(case):
        return Message("not investing")
    may_build = base_case.candidates(case)
    built = [asset for asset in case.assets if plan.new_size[asset.name] > 0]
    of_base = _supplies(case, may_build)
    # Where the plan draws on nothing else, as in a study of lines, what supplies the base case does not set it apart.
    if of_base and not _supplies(case, built) <= of_base:
        fuels = [_in_mid_sentence(name) for kind, name in of_base if kind == "fuel"]
        others = {kind for kind, _ in of_base} - {"fuel"}
        if not fuels and others == {"grid"}:
            return Message("the grid alone")
        if len(fuels) == 1 and not others:
            return Message("{fuel} alone", fuel=fuels[0])
        if len(fuels) == 1 and others == {"grid"}:
            return Message("the grid and {fuel} alone", fuel=fuels[0])
    if not may_build:
        return Message("building nothing")
    if len(may_build) > _MOST_NAMES_IN_A_BASE:
        return Message("the base case")
    return Message("building only {names}", names=listed([f"'{asset.name}'" for asset in may_build]))


def _in_mid_sentence(fuel: str) -> str:
    """`Diesel` loses its capital, which `LPG` and `Colombian coal` keep."""
    return fuel.lower() if fuel.isalpha() and fuel.istitle() else fuel


def _supplies(case: Case, added: Iterable[Asset]) -> set[tuple[str, str]]:
    """The kinds of supply that can reach a demand through what exists and what is `added`, with each fuel's name."""
    names = {asset.name for asset in added} | {asset.name for asset in case.assets if asset.sizing.existing}
    links = [(line.from_bus, line.to_bus) for line in case.lines if line.name in names]
    loaded = {demand.bus for demand in case.demands}
    reached = {bus for island in topology.islands(case.bus_index, links) if island & loaded for bus in island}
    kinds = {("grid", "") for market in case.markets if market.max_buy_mw and market.bus in reached}
    kinds |= {("storage", "") for store in case.storage if store.name in names and store.bus in reached}
    for unit in case.generators:
        if unit.name in names and unit.bus in reached:
            kinds.add(("fuel", unit.fuel) if unit.technology == "thermal" and unit.fuel else (unit.technology, ""))
    return kinds
