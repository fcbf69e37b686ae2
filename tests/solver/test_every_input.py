"""Every column and setting of the model can change the result."""

from functools import cache

import pytest

from solver import Bus, DemandCharge, Fuel, Market, Period, check
from solver.case import MODEL_TABLES, TABLES, Settings, Stage, formats
from solver.case.editing import edits
from solver.case.schema import columns
from tests.support.random_cases import advanced_case
from tests.support.solving import solve_here
from tests.support.tiny import line, load, plant, store, tiny

# Labels, the drawing, and how to solve. AC planning and seasonal storage have tests of their own.
NOT_THE_MODEL = {
    *("name", "region", "x", "y", "latitude", "longitude", "description", "currency", "format_version"),
    *("utc_offset_h", "hourly_years", "display_units", "unit", "kwh_per_unit"),
    *("solver", "method", "mip_gap", "time_limit_s", "seasonal", "base_mva"),
}
ALL_FIELDS = [
    (table, name)
    for table, row_type in {**MODEL_TABLES, "settings": Settings}.items()
    for name, column in columns(row_type).items()
    if name not in NOT_THE_MODEL
    and column.about.feature != "ac"
    and table != "capacitors"
    and (table, name) != ("storage", "technology")
]
FIELDS = [
    (table, name)
    for table, name in ALL_FIELDS
    if TABLES.get(table, Settings).since_format == formats.FIRST_FORMAT
    and name in formats.columns_in(TABLES.get(table, Settings), formats.FIRST_FORMAT)
]


@cache
def small_seeds():
    """Those whose cases solve in a moment."""
    cases = {seed: advanced_case(seed) for seed in range(900)}
    return [
        seed
        for seed, case in cases.items()
        if len(case.assets) <= 8 and len(case.profiles) <= 3 and len(case.scenarios) < 3
    ]


@cache
def cost(case):
    return solve_here(case, prices=False, solver="scip").objective


def others(column, value):
    """Other values for a field."""
    if column.about.refers_to:
        return ["B0", "B1"] if column.about.refers_to == "bus" else ["load", "river"]
    if column.kind != "number":
        return {"flag": [not value], "choice": column.choices, "numbers": [(0.5,)], "text": ["gas"]}[column.kind]
    return (
        [0.6 * value, 9 * value]
        if value
        else [1e5 if "$" in column.about.unit and "h" not in column.about.unit else 0.7, 9]
    )


def changed(case, table, name):
    if table == "settings":
        column = columns(Settings)[name]
        return [case.with_settings(**{name: other}) for other in others(column, getattr(case.settings, name))]
    rows, column = case.rows(table), columns(TABLES[table])[name]
    if name == "probability":
        return [case.replace(scenarios=[row.replace(probability=1 / len(rows)) for row in rows])]
    extra = {"price_profile": None} if (table, name) == ("markets", "price") else {}
    return [
        case.replace(
            **{
                table: [
                    each.replace(**{name: other}, **extra) if each is row or name == "kv" else each for each in rows
                ]
            }
        )
        for row in rows[:3]
        for other in others(column, getattr(row, name))
    ]


@pytest.mark.parametrize(("table", "name"), FIELDS, ids=[".".join(field) for field in FIELDS])
def test_a_field_can_change_the_cost(table, name):
    for seed in small_seeds():
        base = advanced_case(seed)
        for case in changed(base, table, name):
            problems = check(case)
            if case == base or any(
                each.is_error or (each.place.column == name and "unused" in each.message) for each in problems
            ):
                continue
            if cost(base) is not None and cost(case) != pytest.approx(cost(base), rel=1e-5):
                return
    pytest.fail("No change of it changed any cost.")


@pytest.mark.parametrize(("base_mva", "served_mw"), [(100, 2), (50, 1.5)])
def test_the_base_matters_where_ohms_meet_per_unit(base_mva, served_mw):
    """1 ohm at 10 kV is 1 pu on 100 MVA, and half of that on 50. The line in ohms carries 1 MW at most."""
    lines = line("AB", x_pu=1, existing_mw=9), line("BA", x_ohm_per_km=1, length_km=1, existing_mw=1)
    rows = Bus(name="A", kv=10), Bus(name="B", kv=10), plant("free", existing_mw=9), load(9, "B", unserved_cost=1)
    assert solve_here(tiny(*rows, *lines), base_mva=base_mva).objective == pytest.approx(9 - served_mw)


def staged_town():
    """Each thing in it is of use in both stages. The tie and the town's substation carry the hills' power."""
    new = {"lifetime_years": 3, "capex_per_mw": 10}
    return tiny(
        *(Bus(name="A", substation_capex_per_mw=5, lifetime_years=9), Bus(name="B"), Period(name="day", weight=10)),
        load(10, unserved_cost=40, growth=0.05),
        plant("PV", "B", technology="solar", profile="sun", existing_mw=1, max_new_mw=12, **new),
        plant("wind", technology="wind", profile="sun", existing_mw=1),
        plant("river", technology="hydro", profile="sun", existing_mw=1),
        plant("diesel", existing_mw=3, variable_cost=30, fuel="oil", co2_t_per_mwh=1),
        plant("gas", build_mw=1, variable_cost=20, **new),
        plant("biogas", technology="hydro", max_new_mw=9, variable_cost=60, **new),
        store(existing_mwh=0.5, existing_mw=0.5, max_new_mwh=1, capex_per_mwh=10, **new),
        store("bank", build_mwh=0.5, discharge_rate=1, capex_per_mwh=10, **new),
        line("AB", kind="dc", max_new_mw=20, **new),
        line("BA", kind="dc", build_mw=1, **new),
        Market(name="grid", bus="A", price=25, max_buy_mw=1),
        *(Stage(year=2030), Stage(year=2032)),
        series={"sun": [0.9, 0]},
        costing="lifetime",
        horizon_years=4,
        discount_rate=0.1,
    )


# For each field of format 2, the row of that case and the value with which it matters.
STAGED_CHANGES = {
    "settings": (None, {"year_step": 2, "salvage": "none", "max_unserved_share": 0}),
    "buses": (0, {"earliest_year": 2032}),
    "generators": (
        0,
        {"fixed_om_per_mw": 1, "earliest_year": 2032, "retire_year": 2032, "renew": False, "degradation": 0.1},
    ),
    "storage": (0, {"fixed_om_per_mwh": 1, "earliest_year": 2032, "retire_year": 2032, "renew": False}),
    "lines": (0, {"earliest_year": 2032}),
    "stages": (1, {"year": 2033, "co2_price": 5, "co2_cap_t": 0, "min_renewable_share": 0.8, "max_unserved_share": 0}),
}
LATER = [(table, name, row, value) for table, (row, values) in STAGED_CHANGES.items() for name, value in values.items()]
LATER += [(table, "build_year", row, 2032) for table, row in (("generators", 4), ("storage", 1), ("lines", 1))]
LATER += [("stages", name, 1, 0.5) for name in ("demand", "solar", "wind", "hydro", "price", "fuel:oil", "capex:PV")]
LATER += [
    ("stages", name, 0, value)
    for name, value in (("build", False), ("budget", 99), ("build:PV", 0), ("power:battery", 0))
]


@pytest.mark.parametrize(("table", "name", "row", "value"), LATER, ids=[f"{each[0]}.{each[1]}" for each in LATER])
def test_a_field_of_format_2_can_change_the_cost(table, name, row, value):
    base = staged_town()
    case = base.with_settings(**{name: value}) if row is None else edits.set_fields(base, table, {row: {name: value}})
    assert cost(case) is not None and cost(case) != pytest.approx(cost(base), rel=1e-5)


def site():
    """Each thing in it is of use. The sun's power is cheap but far, and the grid is dear by night."""
    new = {"max_new_mw": 9, "capex_per_mw": 1, "lifetime_years": 1}
    return tiny(
        *(Bus(name="A", substation_capex_per_mw=1), Bus(name="B")),
        load(10, profile="load", unserved_cost=500),
        plant("set", existing_mw=4, unit_mw=4, fuel="oil", fuel_per_mwh=20, fuel_per_h=1, reserve_cost=1),
        plant("PV", "B", technology="solar", profile="sun", **new),
        plant("folly", max_new_mw=1, fixed_capex=1e5),
        store(max_new_mwh=4, discharge_rate=1, capex_per_mwh=1, lifetime_years=1),
        line("AB", kind="dc", **new),
        Market(name="grid", bus="A", price_profile="tariff", max_buy_mw=9, max_sell_mw=9),
        Market(name="idle", bus="A", price=999, max_buy_mw=1),
        Fuel(name="oil", price=1, co2_kg_per_unit=100),
        DemandCharge(name="peak", market="grid", price_per_mw_month=1),
        series={"load": [0.2, 1], "sun": [1, 0], "tariff": [30, 90]},
        unit_commitment="relaxed",
        co2_price=1,
        reserve_demand_share=0.2,
        min_renewable_share=0.1,
    )


SITE_CHANGES = {
    "settings": {"reserve_down_share": 1},
    "demands": {"flexible_share": 0.5},
    "generators": {"fuel_per_mwh": 10, "fuel_per_h": 2, "cost_profile": "tariff", "holds_reserve": False},
    "storage": {"lifetime_cycles": 0.1, "requires": "folly"},
    "markets": {
        "sell_price": 10,
        "sell_price_profile": "load",
        "availability_profile": "load",
        "net_metering": True,
        "fixed_charge": 5,
        "co2_t_per_mwh": 1,
        "holds_reserve": True,
    },
    "fuels": {"price": 2, "co2_kg_per_unit": 0},
    "demand_charges": {"market": "idle", "price_per_mw_month": 2, "window_profile": "sun"},
    "buses": {"requires": "folly"},
    "lines": {"requires": "folly"},
}
OF_SITES = [(table, name, 0, value) for table, values in SITE_CHANGES.items() for name, value in values.items()]
OF_SITES += [("generators", "requires", 1, "folly"), ("generators", "renewable", 1, False)]


@pytest.mark.parametrize(("table", "name", "row", "value"), OF_SITES, ids=[f"{each[0]}.{each[1]}" for each in OF_SITES])
def test_a_field_of_a_microgrid_can_change_the_cost(table, name, row, value):
    base, change = site(), {name: value}
    case = base.with_settings(**change) if table == "settings" else edits.set_fields(base, table, {row: change})
    assert cost(base) is not None and cost(case) != pytest.approx(cost(base), rel=1e-5)


def test_no_field_is_left_untried():
    """`in_base_case` changes what the plan is measured against, and the tests of finance have it.

    The tests of security work out a cost by hand for each of its fields.
    """
    untried = set(ALL_FIELDS) - set(FIELDS) - {(table, name) for table, name, *_ in (*LATER, *OF_SITES)}
    assert {name for _, name in untried} == {"in_base_case", "security", "outage", "emergency_rating", "uprate"}
    assert all(any(name.startswith(kind.prefix) for _, name, *_ in LATER) for kind in Stage.named_columns)
