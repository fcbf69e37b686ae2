"""The fields that the PyPSA export knows. It reports any other that is set, so a new field is never dropped unseen."""

from collections.abc import Iterator

from solver.case import Bus, Demand, DemandCharge, Fuel, Generator, Line, Market, Settings, Stage, Storage
from solver.case.schema import Record, columns

# The limits on a year, each with the attribute of PyPSA's carriers by which a MWh counts towards it.
YEARLY_LIMITS = {"co2_cap_t": "co2_emissions", "min_renewable_share": "not_renewable", "max_unserved_share": "unserved"}
# Columns that PyPSA keeps and does not use. They let an import find a renewed asset's life and its ageing again.
OWN_LIFE, OWN_DEGRADATION = "purchase_lifetime", "degradation"

_LIMITS = " ".join(YEARLY_LIMITS)
_MONEY = "fixed_capex lifetime_years om_share in_base_case earliest_year build_year"
_SIZING_MW = f"existing_mw options_mw module_mw max_new_mw build_mw capex_per_mw {_MONEY}"

# Each is exported, has a note of its own, or changes no cost.
_KNOWN: dict[type[Record], str] = {
    Settings: "format_version name description currency costing horizon_years discount_rate network base_mva "
    f"max_line_km step_hours utc_offset_h co2_price {_LIMITS} cvar_alpha solver method mip_gap time_limit_s "
    "year_step salvage hourly_years display_units",
    Stage: f"year build co2_price {_LIMITS} demand solar wind hydro price",
    Bus: "name region kv x y latitude longitude substation_capex_per_mw lifetime_years earliest_year",
    Demand: "name bus peak_mw profile growth unserved_cost",
    Generator: f"name bus technology {_SIZING_MW} profile variable_cost fuel co2_t_per_mwh must_run "
    "fixed_om_per_mw retire_year renew degradation fuel_per_mwh cost_profile renewable",
    Storage: f"name bus technology existing_mwh options_mwh module_mwh max_new_mwh build_mwh capex_per_mwh {_MONEY} "
    "discharge_rate charge_rate capex_per_mw existing_mw max_power_mw build_mw charge_efficiency "
    "discharge_efficiency min_soc self_discharge variable_cost inflow_profile seasonal fixed_om_per_mwh "
    "retire_year renew",
    Line: f"name from_bus to_bus kind length_km x_pu x_ohm_per_km {_SIZING_MW} capex_per_mw_km fixed_capex_per_km "
    "loss one_way tap uprate",
    Market: "name bus price price_profile max_sell_mw max_buy_mw buy_fee sell_price sell_price_profile "
    "availability_profile net_metering fixed_charge co2_t_per_mwh",
    Fuel: "name unit price co2_kg_per_unit kwh_per_unit",
    DemandCharge: "name market price_per_mw_month window_profile",
}
# These are reported as a whole, by the setting that switches them on.
_FEATURES = ("ac", "commitment", "reserves")


def left_out(record: Record) -> Iterator[str]:
    """The fields of a row, or of the settings, that are set and do not carry over."""
    known = _KNOWN[type(record)].split()
    for name, column in columns(type(record)).items():
        if name not in known and column.about.feature not in _FEATURES and record.is_set(name):
            yield name
