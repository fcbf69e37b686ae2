"""Values that the settings leave unused."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from solver.case.assets import Asset, Bus, Generator, Row, Storage
from solver.case.case import TABLES, Case
from solver.case.problems import Place, Problem, warning
from solver.case.schema import Feature, columns
from solver.case.settings import RESERVE_SETTINGS, Settings
from solver.case.stages import Stage
from solver.messages import Message

R = TypeVar("R", bound=Row)

_WHY_OFF: dict[Feature, str] = {
    "commitment": Message("unit_commitment is off"),
    "reserves": Message("no reserve is required"),
    "ac": Message("network is not ac"),
    "lifetime": Message("costing is not lifetime"),
}
_NO_HARM = Message("The plan is made without it. Clear it to remove this warning.")
_FOR_THE_CHECK = Message("The plan is made without it, but a check by a full power flow may use it.")
_REMEDIES: dict[Feature, str] = {
    "ac": _FOR_THE_CHECK,
    "lifetime": Message("The plan is made without it. Set costing to lifetime to use it."),
}


def check(case: Case) -> Iterator[Problem]:
    yield from _unused_features(case)
    yield from _unused_values(case)
    yield from _unused_by_their_row(case)
    yield from _unused_caps_on_unserved(case)
    yield from _unused_of_markets(case)


def is_on(settings: Settings, feature: Feature) -> bool:
    return {
        "commitment": settings.unit_commitment != "off",
        "reserves": any(getattr(settings, name) for name in RESERVE_SETTINGS),
        "ac": settings.network == "ac",
        "lifetime": settings.costing == "lifetime",
    }[feature]


def is_candidate(row: Asset | Bus) -> bool:
    """Whether the row states anything that may be added, even if a pin of 0 now forbids it."""
    if isinstance(row, Bus):
        return bool(row.substation_capex_per_mw)
    sizing = row.sizing
    return bool(sizing.max_new or sizing.options or sizing.build or (isinstance(row, Storage) and row.build_mw))


def has_existing(plant: Generator | Storage) -> bool:
    """A row with no size and nothing to build may be a synchronous condenser."""
    is_condenser = plant.sizing.way == "none" and bool(plant.q_max_mvar or plant.q_min_mvar)
    return bool(plant.sizing.existing or plant.existing_mw or is_condenser)


def unused_fields(
    rows: Sequence[R], fields: Sequence[str], why: str, applies: Callable[[R], object] = bool, remedy: str = _NO_HARM
) -> Iterator[Problem]:
    """One warning for each column, however many rows fill it in."""
    for field in fields:
        hits = [index for index, row in enumerate(rows) if row.is_set(field) and applies(row)]
        if hits:
            first = rows[hits[0]]
            who = Message("'{name}'", name=first.name)
            if len(hits) > 1:
                who = Message("{names} and {count} more", names=who, count=len(hits) - 1)
            message = Message(
                "The {field} of {who} is unused, because {why}.", field=first.column(field).mention, who=who, why=why
            )
            yield warning(Place(first.sheet, hits[0], field), message, remedy)


def _fields_for(row_type: type[Row], feature: Feature) -> list[str]:
    """Leaving fuel_per_h out has a graver warning of its own. Ohms a km are a fact of the conductor, and no request."""
    fields = (name for name, column in columns(row_type).items() if column.about.feature == feature)
    return [name for name in fields if name not in ("fuel_per_h", "r_ohm_per_km")]


def _unused_features(case: Case) -> Iterator[Problem]:
    for feature, why in _WHY_OFF.items():
        if is_on(case.settings, feature):
            continue
        for table, row_type in TABLES.items():
            fields = _fields_for(row_type, feature)
            yield from unused_fields(case.rows(table), fields, why, remedy=_REMEDIES.get(feature, _NO_HARM))
        for name, column in columns(Settings).items():
            if column.about.feature == feature and case.settings.is_set(name):
                yield warning(
                    Place(Settings.sheet, None, name),
                    Message("The setting {name} is unused, because {why}.", name=column.mention, why=why),
                    _REMEDIES["lifetime"] if feature == "lifetime" else _NO_HARM,
                )
    # One stage with nothing but its year only numbers the years.
    stages_say_something = len(case.stages) > 1 or any(stage != Stage(year=stage.year) for stage in case.stages)
    if stages_say_something and not is_on(case.settings, "lifetime"):
        message = Message(
            "The stages are unused, with all their limits and factors, because {why}.", why=_WHY_OFF["lifetime"]
        )
        yield warning(Place("Stages", 0, "year"), message, Message("Set costing to lifetime to build in stages."))
    if case.capacitors and not is_on(case.settings, "ac"):
        message = Message("Capacitors are neither built nor costed, because {why}.", why=_WHY_OFF["ac"])
        yield warning(Place("Capacitors", 0, "name"), message, Message("The plan is made without them."))


def _unused_values(case: Case) -> Iterator[Problem]:
    lines, storage, physical = case.lines, case.storage, case.obeys_kirchhoff
    impedance = ("x_pu", "x_ohm_per_km", "tap")
    yield from unused_fields(
        lines, ("loss", "one_way"), Message("Kirchhoff's law alone sets the flow of an AC line"), physical
    )
    if case.settings.network == "transport":
        yield from unused_fields(lines, impedance, Message("network is transport"))
    else:
        yield from unused_fields(
            lines, impedance, Message("a DC link has no reactance"), lambda line: not physical(line)
        )
    yield from unused_fields(
        lines, ("x_ohm_per_km",), Message("x_pu is given too"), lambda line: physical(line) and line.x_pu
    )
    yield from unused_fields(
        storage,
        ("existing_mw", "max_power_mw", "build_mw"),
        Message("discharge_rate sets the rating"),
        lambda store: store.discharge_rate is not None,
    )
    yield from unused_fields(
        storage,
        ("max_power_mw",),
        Message("only a candidate has its rating sized"),
        lambda store: store.discharge_rate is None and not store.sizes_power and store.build_mw is None,
    )
    yield from unused_fields(
        case.markets, ("price",), Message("price_profile is given too"), lambda market: market.price_profile
    )
    if case.settings.costing == "horizon" and case.settings.discount_rate:
        message = Message("The plan is made without discount_rate, because horizon costing is undiscounted.")
        yield warning(
            Place(Settings.sheet, None, "discount_rate"),
            message,
            Message("Set costing to annualised or lifetime to use it."),
        )
    if is_on(case.settings, "commitment"):
        fields = _fields_for(Generator, "commitment")
        yield from unused_fields(
            case.generators, fields, Message("it has no unit_mw"), lambda unit: unit.unit_mw is None
        )
        if not any(map(case.is_committed, case.generators)):
            message = Message("The setting unit_commitment is unused, because no generator has a unit_mw.")
            yield warning(
                Place(Settings.sheet, None, "unit_commitment"), message, Message("Enter the size of one unit.")
            )
    if is_on(case.settings, "reserves"):
        why, remedy = Message("it holds no reserve"), Message("Set holds_reserve to yes if it can hold some.")
        yield from unused_fields(
            case.generators, ("reserve_cost",), why, lambda unit: not unit.may_hold_reserve, remedy
        )
    if case.settings.cvar_weight and len(case.scenarios) < 2:
        message = Message("The setting cvar_weight changes nothing, because there is only one scenario.")
        yield warning(Place(Settings.sheet, None, "cvar_weight"), message, Message("Add scenarios, or clear it."))
    if case.settings.horizon_years == 0 and not is_on(case.settings, "lifetime"):
        yield from unused_fields(case.demands, ("growth",), Message("horizon_years is 0"))


def _unused_by_their_row(case: Case) -> Iterator[Problem]:
    """Columns that are about what is added, on a row that adds nothing, and the other way round."""

    def adds_nothing(row: Asset | Bus) -> bool:
        return not is_candidate(row) and all(row.name not in dict(stage.power_pins) for stage in case.stages)

    no_candidate = Message("it applies only to what may be built")
    tables: list[Sequence[Asset]] = [case.generators, case.storage, case.lines, case.capacitors]
    for assets in tables:
        remedy = Message("What exists is in the base case anyway. Mark a candidate instead.")
        yield from unused_fields(assets, ("in_base_case",), no_candidate, adds_nothing, remedy)
        yield from unused_fields(
            assets, ("requires",), no_candidate, lambda row: adds_nothing(row) and not _is_pinned(row)
        )
    yield from unused_fields(case.buses, ("requires",), Message("it has no sized substation"), adds_nothing)
    if not is_on(case.settings, "lifetime"):
        return
    for assets in tables:
        remedy = Message("What exists serves from the start. For what comes later, pin its size and enter build_year.")
        yield from unused_fields(assets, ("earliest_year",), no_candidate, adds_nothing, remedy)
    yield from unused_fields(case.buses, ("earliest_year",), Message("it has no sized substation"), adds_nothing)
    plants: list[Sequence[Generator | Storage]] = [case.generators, case.storage]
    for rows in plants:
        yield from unused_fields(
            rows, ("renew",), no_candidate, adds_nothing, Message("To end what exists, enter retire_year.")
        )
        yield from unused_fields(
            rows,
            ("retire_year",),
            Message("it applies only to what exists today"),
            lambda plant: not has_existing(plant),
            Message("To let what is built leave at the end of its life, set renew to no."),
        )
    yield from unused_fields(
        case.generators, ("degradation",), Message("committed units do not degrade"), case.is_committed
    )


def _is_pinned(asset: Asset) -> bool:
    return asset.sizing.build is not None


def _unused_of_markets(case: Case) -> Iterator[Problem]:
    yield from unused_fields(
        case.markets,
        ("sell_price", "sell_price_profile", "net_metering"),
        Message("its max_sell_mw is 0"),
        lambda market: market.max_sell_mw == 0,
        Message("Enter the most that can be sold as max_sell_mw."),
    )
    yield from unused_fields(
        case.markets,
        ("co2_t_per_mwh",),
        Message("only purchases emit, and its max_buy_mw is 0"),
        lambda market: market.max_buy_mw == 0,
    )


def _unused_caps_on_unserved(case: Case) -> Iterator[Problem]:
    if any(demand.unserved_cost is not None for demand in case.demands):
        return
    why = Message("a demand with no unserved_cost must be served in full")
    remedy = Message("To allow a shortfall up to that share, enter an unserved_cost in Demands.")
    if case.settings.max_unserved_share:
        message = Message(
            "The setting {name} is unused, because {why}.", name=Settings.column("max_unserved_share").mention, why=why
        )
        yield warning(Place(Settings.sheet, None, "max_unserved_share"), message, remedy)
    if is_on(case.settings, "lifetime"):
        yield from unused_fields(
            case.stages, ("max_unserved_share",), why, lambda stage: stage.max_unserved_share, remedy
        )
