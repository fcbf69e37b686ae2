"""The papers' studies, spelt out for any case that they apply to."""

from collections.abc import Callable, Mapping
from typing import Any

from solver.case import Case, Study, Timeline, quantities
from solver.case.outages import outages_of
from solver.messages import Message
from solver.results.presentation.wording import POWER_NAMES
from solver.studies.changes import Variant
from solver.studies.views import without_storage
from solver.studies.why import candidates

_KINDS = {"Storage": Message("Storage"), "Lines": Message("Lines"), "Capacitors": Message("Capacitors")}


def _variants(name: str, changes: Mapping[Any, list[str]], named: Callable[[str], str]) -> Study:
    variants = (Variant(named(each), " & ".join(parts)) for each, parts in changes.items())
    return Study(name=name, kind="variants", vary=" | ".join(map(str, variants)))


def _technologies(case: Case) -> dict[str, str]:
    """Each kind of candidate, with the change that forbids it."""
    found: dict[str, str] = {}
    for asset in candidates(case):
        if asset.sheet == "Generators":
            found[POWER_NAMES[vars(asset)["technology"]]] = f"Generators[{vars(asset)['technology']}].build = 0"
        else:
            found[_KINDS[asset.sheet]] = f"{asset.sheet}.build = 0"
    return found


def _of_a_lifetime(case: Case, named: Callable[[str], str]) -> list[Study]:
    horizons = sorted({round(share * case.settings.horizon_years) for share in (0.5, 0.75, 1, 1.25)})
    listed = "; ".join(str(years) for years in horizons if 1 <= years <= 200)
    found = [Study(name=named(Message("Horizons")), vary=f"horizon_years = {listed}")] * (";" in listed)
    first, *later = [stage.name for stage in case.stages if stage.build and stage.name] or [""]
    if later:
        ways = {
            Message("All in {year}", year=first): [f"Stages[{', '.join(later)}].build = no"],
            Message("In stages"): [],
        }
        found.append(_variants(named(Message("The value of building in stages")), ways, named))
    return found


def _of_security(case: Case, named: Callable[[str], str]) -> list[Study]:
    """Only the rules under which the case has an outage to survive."""
    ways = {Message("No security"): ["security = none"]}
    for rule, name in (("corrective", Message("Corrective N-1")), ("preventive", Message("Preventive N-1"))):
        if outages_of(case.with_settings(security=rule)):
            # Preventive security loses only AC circuits, so it may then be the cheaper of the two.
            is_partial = rule == "preventive" and not all(
                each.circuit for each in outages_of(case.with_settings(security="corrective"))
            )
            ways[Message("Preventive N-1, AC circuits only") if is_partial else name] = [f"security = {rule}"]
    return [_variants(named(Message("The price of security")), ways, named)] * (len(ways) > 1)


def _prices_of_fuel(case: Case) -> str:
    """A reader knows one fuel by its price, and several only by a factor on them all."""
    factors = (0.5, 0.75, 1, 1.5, 2)
    if len(case.fuels) > 1:
        return "Fuels.price *= " + "; ".join(map(str, factors))
    price = case.fuels[0].price or 0.0
    return "Fuels.price = " + "; ".join(repr(price) if each == 1 else f"{each * price:.6g}" for each in factors)


def presets(case: Case, named: Callable[[str], str] = str) -> list[Study]:
    """`named` gives the studies and their variants other names, as in another language."""
    forbid, timeline, found = _technologies(case), Timeline(case.replace(periods=(), scenarios=())), []
    plants, stores = (
        [change for change in forbid.values() if change.startswith(sheet)] for sheet in ("Generators", "Storage")
    )
    if "Lines" in forbid and plants:
        stages = {
            Message("Nothing built"): list(forbid.values()),
            Message("Lines only"): [*plants, *stores],
            Message("Lines and generation"): stores,
        }
        found.append(_variants(named(Message("What may be built")), stages | {Message("Everything"): []}, named))
    found += _of_security(case, named)
    if len(forbid) > 1:
        alone = {
            Message("{name} only", name=name): [change for other, change in forbid.items() if other != name]
            for name in forbid
        }
        every = {Message("Nothing built"): list(forbid.values()), **alone, Message("Everything"): []}
        found.append(_variants(named(Message("One technology at a time")), every, named))
    kinds = sorted({store.technology for store in case.storage if store.technology and store in candidates(case)})
    if len(kinds) > 1:
        others = {kind: [f"Storage[{other}].build = 0" for other in kinds if other != kind] for kind in kinds}
        found.append(_variants(named(Message("Storage technologies")), others, str))
    if len(case.scenarios) > 1:
        found.append(
            Study(
                name=named(Message("Each scenario alone")),
                vary="scenario = " + "; ".join(each.name for each in case.scenarios),
            )
        )
    if 1 < len(case.periods) <= 12:
        found.append(
            Study(
                name=named(Message("Each season alone")),
                vary="period = " + "; ".join(each.name for each in case.periods),
            )
        )
    if len(case.full_year) or (8700 < timeline.hours.sum() < 8800 and timeline.hours.max() <= 24):
        found.append(Study(name=named(Message("Time resolutions")), vary="resolution = 12x1; 4x7; 6x7; 12x7; 12 days"))
    is_lifetime = case.settings.costing == "lifetime"
    if is_lifetime:
        found += _of_a_lifetime(case, named)
    elif any(demand.growth for demand in case.demands):
        found.append(Study(name=named(Message("Horizons")), vary="horizon_years = 1; 3; 5; 7; 10"))
    if any(fuel and fuel.price for fuel in map(case.fuel_of, case.generators)):
        found.append(Study(name=named(Message("The price of fuel")), vary=_prices_of_fuel(case)))
    priced = (
        ("Generators", "capex_per_mw"),
        ("Generators", "variable_cost"),
        ("Fuels", "price"),
        ("Demand charges", "price_per_mw_month"),
        ("Storage", "capex_per_mwh"),
        ("Lines", "capex_per_mw_km"),
        ("Demands", "peak_mw"),
    )
    grows = is_lifetime and all(abs(demand.growth) < 0.8 for demand in case.demands)
    axes = [
        f"{sheet}.{column} *= 0.8; 1.2"
        for sheet, column in (*priced, *[("Demands", "growth")] * grows)
        if any(getattr(row, column) for row in case.rows(sheet.lower().replace(" ", "_")))
    ]
    axes += ["discount_rate *= 0.8; 1.2"] * (is_lifetime and 0 < case.settings.discount_rate < 0.8)
    if axes:
        found.append(Study(name=named(Message("What matters most")), kind="tornado", vary=" | ".join(axes)))
    if without_storage(case) != case:
        found.append(Study(name=named(Message("The value of storage")), kind="storage_value"))
    if len(case.scenarios) > 1:
        found.append(Study(name=named(Message("Deterministic against stochastic")), kind="uncertainty"))
        found.append(Study(name=named(Message("Expected cost against CVaR")), kind="risk_frontier"))
    if quantities.has_emissions(case):
        found.append(Study(name=named(Message("Cost against CO2")), kind="co2_frontier"))
    return found
