"""Under which heading a field stands, whether it applies to a row, and whether it is rare."""

from collections.abc import Callable, Sequence
from typing import Any

from solver.case import Bus, Case, Generator, Line, Market, Storage
from solver.case.schema import Column, Record
from solver.case.stages import BUILD_COLUMNS, POWER_COLUMNS, STAGE_SETTINGS
from solver.case.validation.features import is_on
from solver.messages import Message

_GROUPS = (
    Message("General"),
    Message("Size"),
    Message("Connection"),
    Message("Prices and charges"),
    Message("Costs"),
    Message("Fuel"),
    Message("Over the years"),
    Message("Operation"),
    Message("Unit commitment"),
    Message("Reserves"),
    Message("Security"),
    Message("Policy and risk"),
    Message("AC planning"),
    Message("Factors"),
    Message("Pinned sizes"),
)
_FEATURE_GROUPS = {
    "commitment": Message("Unit commitment"),
    "reserves": Message("Reserves"),
    "ac": Message("AC planning"),
    "lifetime": Message("Over the years"),
}

# The fields whose feature, unit and kind suggest the wrong group, by table.
_OWN_GROUPS: dict[str | None, dict[str, str]] = {
    "generators": {"co2_t_per_mwh": Message("Fuel"), "renewable": Message("General")},
    "markets": {
        **dict.fromkeys(("max_buy_mw", "max_sell_mw", "availability_profile", "co2_t_per_mwh"), Message("Connection")),
        **dict.fromkeys(
            ("price", "price_profile", "buy_fee", "sell_price", "sell_price_profile", "net_metering", "fixed_charge"),
            Message("Prices and charges"),
        ),
    },
}
_TABLES_OF_ONE_GROUP = ("fuels", "demand_charges")
# These lead their groups. The others follow in the order of the schema.
_LEADING = (
    *("capex_per_mwh", "capex_per_mw", "capex_per_mw_km", "fixed_capex", "fixed_capex_per_km"),
    *("fuel", "fuel_per_mwh", "max_buy_mw"),
)
# What most studies leave alone, by table. None is the settings.
_RARE_ANYWHERE = "requires in_base_case earliest_year renew q_min_mvar q_max_mvar pf_supply pf_absorb made_from"
_RARE = {
    table: {*_RARE_ANYWHERE.split(), *names.split()}
    for table, names in {
        "buses": "x y substation_capex_per_mw shunt_mvar",
        "demands": "flexible_share peak_mvar",
        "generators": "fixed_capex cost_profile must_run renewable holds_reserve reserve_cost ramp_mw_per_h "
        "no_load_cost min_up_h min_down_h",
        "storage": "fixed_capex charge_rate max_power_mw min_power_mw initial_soc self_discharge variable_cost "
        "inflow_profile seasonal lifetime_cycles",
        "lines": "tap one_way b_pu",
        "markets": "buy_fee sell_price_profile net_metering co2_t_per_mwh",
        "fuels": "kwh_per_unit",
        None: "format_version description base_mva max_line_km step_hours utc_offset_h salvage hourly_years "
        "reserve_largest_unit_mw reserve_down_share cvar_alpha cvar_weight cvar_limit solver method",
    }.items()
}
_RARE_IF_THERMAL = ("profile", "degradation")
# The fields that apply only to some rows of their table, with the test of a row.
_ONLY_IF: dict[type[Record], dict[str, Callable[[Case, Any], object]]] = {
    Bus: {"lifetime_years earliest_year requires": lambda _, bus: bus.substation_capex_per_mw},
    Generator: {
        "unit_min_mw ramp_mw_per_h no_load_cost start_cost min_up_h min_down_h fuel_per_h": Case.is_committed,
        "fuel fuel_per_mwh co2_t_per_mwh unit_mw": lambda _, unit: unit.technology == "thermal" or unit.unit_mw,
        "degradation": lambda case, unit: not case.is_committed(unit),
    },
    Storage: {"existing_mw max_power_mw build_mw": lambda _, store: store.discharge_rate is None},
    Line: {
        "x_pu x_ohm_per_km tap r_pu r_ohm_per_km b_pu": Case.obeys_kirchhoff,
        "uprate": lambda case, line: line.existing_mw and line.kind == "ac",
        "loss one_way": lambda case, line: not case.obeys_kirchhoff(line),
    },
    Market: {
        "price": lambda _, market: not market.price_profile,
        "sell_price sell_price_profile net_metering": lambda _, market: market.max_sell_mw,
    },
}
_TESTS = {
    (record, name): test
    for record, tests in _ONLY_IF.items()
    for names, test in tests.items()
    for name in names.split()
}


def _group_in_a_stage(column: Column) -> str:
    if column.name in STAGE_SETTINGS:
        return Message("Policy and risk")
    if column.name.startswith((BUILD_COLUMNS.prefix, POWER_COLUMNS.prefix)):
        return Message("Pinned sizes")
    return Message("General") if column.name in ("year", "build") else Message("Factors")


def group_of(column: Column, table: str | None = None) -> str:
    about = column.about
    if table == "stages":
        return _group_in_a_stage(column)
    if table in _TABLES_OF_ONE_GROUP:
        return Message("General")
    if own := _OWN_GROUPS.get(table, {}).get(column.name):
        return own
    if column.name == "growth":
        return Message("Over the years")
    if about.group:
        return about.group
    if about.feature:
        return _FEATURE_GROUPS[about.feature]
    if "$" in about.unit:
        return Message("Costs")
    return Message("General") if column.kind in ("text", "choice") or about.required else Message("Operation")


def in_groups(schema: Sequence[Column], table: str | None) -> dict[str, list[Column]]:
    """The fields under each heading, in the order in which both are shown."""
    groups: dict[str, list[Column]] = {}
    for column in sorted(schema, key=lambda column: (*_LEADING, column.name).index(column.name)):
        groups.setdefault(group_of(column, table), []).append(column)
    return dict(sorted(groups.items(), key=lambda group: (*_GROUPS, group[0]).index(group[0])))


def is_rare(column: Column, table: str | None, rows: Sequence[Record]) -> bool:
    if table == "generators" and column.name in _RARE_IF_THERMAL:
        return all(isinstance(row, Generator) and row.technology == "thermal" for row in rows)
    return column.name in _RARE.get(table, _RARE_ANYWHERE.split())


def applies(column: Column, case: Case, rows: Sequence[Record]) -> bool:
    """Whether the settings, and the other fields of any of the rows, leave the field a use."""
    if column.about.feature and not is_on(case.settings, column.about.feature):
        return False
    if column.name in ("outage", "emergency_rating") and case.settings.security == "none":
        return False
    test = _TESTS.get((type(rows[0]), column.name))
    return test is None or any(test(case, row) for row in rows)
