"""Each fault in a microgrid's inputs is one error at its cell, and each trap one warning."""

import numpy as np
import pytest
from pytest import approx

from io_excel import CaseFile
from solver import Capacitor, DemandCharge, Fuel, Market, Profiles, check
from solver.case import TABLES, Stage
from solver.case.editing import edits, profile_edits
from solver.case.schema import columns
from solver.case.validation.heat import heat_of
from solver.results.presentation import wording
from tests.support.microgrid_workbooks import every_field, site_book
from tests.support.solving import solve_here
from tests.support.tiny import lifetime, line, load, plant, store, tiny
from tests.support.workbooks import saved

COMMITTED = {"Settings!A3": "unit_commitment", "Settings!B3": "integer", "Generators!G1": "unit_mw", "Generators!G2": 1}
BATTERY = [
    ["name", "bus", "existing_mwh", "discharge_rate", "lifetime_cycles", "lifetime_years"],
    ["battery", "A", 1, 1],
]
SELLS = {"Markets!G1": "max_sell_mw", "Markets!G2": 1}


def column(top, heading, *values):
    """Cells from a heading downwards. `top` is such as `Markets!E`."""
    return {f"{top}{row}": value for row, value in enumerate((heading, *values), 1)}


def series(name, *first, rest=1):
    return column("Profiles!C", name, *first, *[rest] * (12 - len(first)))


AVAILABLE = column("Markets!E", "availability_profile", "up")
ERRORS = [
    ({"Generators!D2": "disel"}, "Generators!D2", "not listed in Fuels. Did you mean 'diesel'?"),
    ({"Generators!D2": "oil", "Generators!E1": "fuel_per_h"} | COMMITTED, "Generators!D2", "not listed"),
    ({"Generators!D2": None}, "Generators!D2", "but not which"),
    ({"Fuels!C2": None}, "Fuels!C2", "has no price"),
    ({"Generators!E2": 0.25}, "Generators!E2", "efficiency above 100%"),
    ({"Generators!E2": 90}, "Generators!E2", "takes 93.6 l/MWh"),
    ({"Generators!E2": 0.25} | column("Generators!F", "fuel_per_h", 200) | COMMITTED, "Generators!E2", "above 100%"),
    ({"Generators!E2": 0.25, "Generators!D2": "mix", "Fuels!A2": "mix"}, "Generators!E2", "above 100%"),
    (column("Fuels!D", "kwh_per_unit", 3.9), "Generators!E2", "Check the fuel's kwh_per_unit"),
    ({"Demand charges!B2": "grit"}, "Demand charges!B2", "unknown market"),
    (column("Demand charges!D", "window_profile", "evening"), "Demand charges!D2", "unknown profile 'evening'"),
    ({"Profiles!A13": 13}, "Profiles!A13", "from 1 to 12"),
    ({"Profiles!A5": None}, "Profiles!A5", "no month, though others have"),
    (AVAILABLE | series("up", 1, 100), "Profiles!C3", "outside 0 to 1"),
    (AVAILABLE | series("up", -1), "Profiles!C2", "outside 0 to 1"),
    ({"Storage!E2": 3000}, "Storage!F2", "no lifetime_years to spread them over"),
    ({"Scenarios!C2": -1}, "Scenarios!C2", "reward a high peak"),
]
WARNINGS = [
    ({"Generators!E2": 250_000}, "Generators!E2", "unlikely efficiency of 0.037%"),
    ({"Generators!E2": 110}, "Generators!E2", "unlikely efficiency of 85%"),
    (column("Generators!F", "fuel_per_h", 9000) | COMMITTED, "Generators!F2", "unlikely efficiency"),
    ({"Generators!E2": 0}, "Generators!E2", "burns no fuel at all"),
    ({"Generators!E2": None}, "Generators!E2", "do not apply to it"),
    (column("Generators!F", "fuel_per_h", 20), "Generators!F2", "left out, because unit_commitment is off"),
    (
        column("Generators!F", "co2_t_per_mwh", 0.7) | column("Fuels!D", "co2_kg_per_unit", 2.68),
        "Generators!F2",
        "emits 0.67 t/MWh through its fuel",
    ),
    (column("Generators!F", "variable_cost", 280), "Generators!F2", "counted twice"),
    (column("Fuels!D", "co2_kg_per_unit", 2680), "Fuels!D2", "wrong unit"),
    (column("Fuels!D", "co2_kg_per_unit", 0.00268), "Fuels!D2", "wrong unit"),
    ({"Fuels!A3": "gas", "Fuels!C3": 1}, "Fuels!A3", "No generator burns fuel 'gas'"),
    ({"Demand charges!C2": 9}, "Demand charges!C2", "cost per kW"),
    ({"Profiles!A2": 2, "Profiles!A4": 2}, "Profiles!A1", "only 10 of the 12 months"),
    ({"Profiles!A1": "step"}, "Demand charges!C2", "twelve times"),
    (column("Demand charges!D", "window_profile", "off") | series("off", rest=0), "Demand charges!D2", "never paid"),
    ({"Markets!D2": 0} | SELLS, "Demand charges!B2", "nothing can be bought"),
    (column("Markets!E", "sell_price", 130) | SELLS, "Markets!E2", "up to 30 USD/MWh more than it asks, in 12 of 12"),
    (column("Markets!E", "sell_price", 0.05) | SELLS, "Markets!E2", "cost per kWh"),
    (column("Markets!E", "sell_price_profile", "fit") | series("fit", rest=0.05) | SELLS, "Profiles!C1", "per kWh"),
    (column("Markets!E", "sell_price", 40), "Markets!E2", "max_sell_mw is 0"),
    (column("Markets!E", "net_metering", "yes"), "Markets!E2", "max_sell_mw is 0"),
    (column("Markets!E", "co2_t_per_mwh", 400), "Markets!E2", "kg a MWh"),
    (column("Markets!E", "holds_reserve", "yes"), "Markets!E2", "no reserve is required"),
    (AVAILABLE | series("up", rest=0), "Markets!E2", "blacked out in every step"),
    (column("Demands!E", "flexible_share", 0.2) | {"Demands!D2": None}, "Demands!E2", "every step is there already"),
    (column("Demands!E", "flexible_share", 0.2) | series("hours", rest=24), "Demands!E2", "only one step"),
    ({"Settings!A3": "max_unserved_share", "Settings!B3": 0.02}, "Settings!B3", "must be served in full"),
    ({"Storage!E2": 3, "Storage!F2": 10}, "Storage!E2", "less than one full cycle a year"),
    (series("month @ only"), "Profiles!C1", "same in every scenario"),
    (
        column("Generators!F", "variable_cost", 5)
        | column("Generators!G", "cost_profile", "rate")
        | series("rate", rest=20),
        "Generators!F2",
        "both variable_cost and cost_profile",
    ),
    (
        column("Markets!E", "sell_price", 0)
        | column("Markets!F", "sell_price_profile", "rate")
        | series("rate", rest=20)
        | SELLS,
        "Markets!E2",
        "both sell_price and",
    ),
]
HARMLESS = [
    column("Generators!F", "variable_cost", 25),
    column("Generators!F", "fuel_per_h", 20) | COMMITTED,
    column("Generators!F", "cost_profile", "rate") | series("rate", -20, rest=60),
    column("Demand charges!D", "window_profile", "on") | series("on", -1, 0, rest=5),
    column("Markets!E", "sell_price", 105) | column("Markets!F", "buy_fee", 5) | SELLS,
    column("Demands!E", "flexible_share", 0.2),
    AVAILABLE | series("up", 0, 0.5),
    {"Fuels!B2": "drum", "Generators!E2": 1.2},
    {"Fuels!B2": "MMBtu", "Generators!E2": 9},
    {"Settings!A3": "display_units", "Settings!B3": "MW"},
]


def problems_of(cells, tmp_path):
    scenarios = [["name", "probability", "price"], ["only", 1]]
    return CaseFile.open(saved(site_book(cells, Storage=BATTERY, Scenarios=scenarios), tmp_path)).problems


@pytest.mark.parametrize(("cells", "where", "words"), ERRORS, ids=[each[2] for each in ERRORS])
def test_a_fault_is_one_error_at_its_cell(cells, where, words, tmp_path):
    (problem,) = [each for each in problems_of(cells, tmp_path) if each.is_error]
    assert problem.where == where and words in problem.text and problem.remedy


@pytest.mark.parametrize(("cells", "where", "words"), WARNINGS, ids=[each[2] for each in WARNINGS])
def test_a_trap_is_one_warning_at_its_cell(cells, where, words, tmp_path):
    (problem,) = problems_of(cells, tmp_path)
    assert not problem.is_error and problem.where == where and words in problem.text


@pytest.mark.parametrize("cells", HARMLESS)
def test_what_is_sound_gets_no_warning(cells, tmp_path):
    assert problems_of(cells, tmp_path) == ()


def test_kilowatts_get_no_warning():
    result = solve_here(tiny(load(1), plant("gas", existing_mw=1), display_units="kW").replace(periods=()))
    assert found(result.case) == [] and wording.standing(result) == "good"


@pytest.mark.parametrize(
    ("name", "unit", "kwh"),
    [
        ("Diésel B5", "litros", 10.7),
        ("gasoil", "gal", 40.4),
        ("diesel", "t", 11_900),
        ("Gas natural", "m³", 10.6),
        ("Gas", "Nm3", 10.6),
        ("LPG", "L", 7.1),
        ("hidrógeno", "kg", 39.4),
        ("anything", "GJ", 277.8),
    ],
)
def test_the_heat_of_a_well_known_fuel(name, unit, kwh):
    heat = heat_of(Fuel(name=name, unit=unit))
    assert heat.kwh == approx(kwh, rel=0.01) and not heat.is_a_bound


@pytest.mark.parametrize(
    ("name", "unit"), [("wood gas", "m3"), ("gas", "gal"), ("LPG", "m3"), ("natural gas", "l"), ("wood", "kg")]
)
def test_a_fuel_that_may_be_anything_is_only_bounded(name, unit):
    assert heat_of(Fuel(name=name, unit=unit)).is_a_bound


def found(case):
    """But for the warning that a tiny case is shorter than a year."""
    return [
        (each.severity, each.place.sheet, each.place.column) for each in check(case) if each.place.sheet != "Periods"
    ]


def test_a_blackout_with_nothing_to_serve_the_demand_is_foreseen():
    grid = Market(name="grid", bus="A", price=50, max_buy_mw=2, availability_profile="up")
    sun = plant("PV", technology="solar", existing_mw=2, profile="sun")
    case = tiny(load(1), grid, sun, series={"up": [1, 0], "sun": [1, 0]})
    assert found(case) == [("warning", "Demands", "unserved_cost")] and solve_here(case).status == "infeasible"
    for mended in (
        case.with_row("demands", "load A", unserved_cost=99),
        case.replace(storage=[store(existing_mwh=1, discharge_rate=1)]),
        case.replace(markets=[grid, grid.replace(name="second", availability_profile=None)]),
        profile_edits.set_series(case, "sun", [0, 1]),
    ):
        assert found(mended) == [] and solve_here(mended).status == "optimal"


def test_net_metering_with_nothing_to_buy():
    export = Market(name="grid", bus="A", price=50, max_sell_mw=2, net_metering=True)
    assert found(tiny(export, plant("gas", existing_mw=1))) == [("warning", "Markets", "net_metering")]


def test_reserve_cost_follows_holds_reserve():
    case = tiny(load(1), plant("river", technology="hydro", existing_mw=2, reserve_cost=1), reserve_demand_share=0.1)
    assert found(case) == [("warning", "Generators", "reserve_cost")]
    assert found(case.with_row("generators", "river", holds_reserve=True)) == []
    assert found(case.with_row("generators", "river", technology="thermal", holds_reserve=False)) == found(case)


def test_the_full_year_gives_a_reduced_case_its_months():
    grid, charge = Market(name="m", bus="A", price=50, max_buy_mw=2), DemandCharge(name="c", market="m")
    case = tiny(load(1), grid, charge.replace(price_per_mw_month=9000)).replace(profiles=Profiles(period=("day",)))

    def with_year(months):
        return case.replace(full_year=Profiles({"month": months}, period=("day",) * len(months)))

    assert found(with_year(range(1, 13))) == []
    assert found(with_year([1, 2])) == [("warning", "Profiles", "month")]
    for fault in (13, np.nan):
        assert found(with_year([*range(1, 13), fault])) == [("error", "Full year profiles", "month")]


def test_months_in_python_must_be_spelt_as_the_model_reads_them():
    case = tiny(load(1), plant("gas", existing_mw=1), series={"Month": [13]})
    assert found(case) == [] and found(case.with_settings(format_version=2)) == [("error", "Profiles", "Month")]


# Requirements

NEW = {"max_new_mw": 2, "capex_per_mw": 1, "lifetime_years": 2}


def candidates(*others, **requires):
    return tiny(load(1), *others, *(plant(name, requires=requires.get(name), **NEW) for name in "abc"))


@pytest.mark.parametrize(
    ("case", "rows", "words"),
    [
        (candidates(a="a"), [0], "requires itself"),
        (candidates(a="b", b="c", c="b"), [1, 2], "circle: b > c > b"),
        (candidates(a="d"), [0], "unknown candidate"),
        (candidates(a="A"), [0], "unknown candidate"),
        (candidates(store(existing_mwh=1, discharge_rate=1), a="battery"), [0], "which is no candidate"),
        (candidates(Capacitor(name="bank", bus="A", max_new_mvar=1), a="bank"), [0], "unless network is ac"),
        (
            candidates(a="b", b="c").with_row("generators", "a", build_mw=1).with_row("generators", "c", build_mw=0),
            [0],
            "is pinned, but requires generator 'b', which cannot be built",
        ),
    ],
)
def test_a_requirement_that_cannot_hold_is_an_error(case, rows, words):
    errors = [each for each in check(case) if each.is_error]
    assert [(each.place.row, each.place.column) for each in errors] == [(row, "requires") for row in rows]
    assert words in errors[0].message


@pytest.mark.parametrize(
    ("needed", "pinned_in", "is_met"),
    [
        ({}, 2, True),
        ({"earliest_year": 2}, 0, False),
        ({"earliest_year": 2}, 2, True),
        ({"build_mw": 1}, 2, True),
        ({"build_mw": 1, "renew": False}, 2, False),
        ({"build_mw": 1, "build_year": 2}, 0, False),
    ],
)
def test_a_pin_is_refused_exactly_where_what_it_requires_cannot_serve(needed, pinned_in, is_met):
    """The one that is not renewed has left by year 2."""
    own = plant("own", requires="needed", build_mw=1, build_year=pinned_in, **NEW)
    case = lifetime(load(1, unserved_cost=99), own, plant("needed", **NEW | needed), stages=[0, 2], rate=0.1)
    assert found(case) == [("error", "Generators", "requires")] * (not is_met)
    assert not is_met or solve_here(case, prices=False).status == "optimal"


def test_a_requirement_that_does_nothing_or_forbids_is_a_warning():
    warned = [("warning", "Generators", "requires")]
    assert found(candidates(a="b")) == []
    assert found(candidates(a="b").with_row("generators", "b", build_mw=0)) == warned
    assert found(candidates(plant("old", existing_mw=1, requires="b"))) == warned
    assert found(candidates(a="b").with_row("generators", "a", in_base_case=True)) == warned
    as_planned = candidates(a="b").with_row("generators", "a", build_mw=0).with_row("generators", "b", build_mw=0)
    assert found(as_planned) == []


@pytest.mark.parametrize(
    ("twins", "user"),
    [
        ([Fuel(name=name, price=1) for name in ("Oil", "OIL")], plant("g", fuel="oil", fuel_per_mwh=1)),
        ([Market(name=name, bus="A") for name in ("Grid", "GRID")], DemandCharge(name="c", market="grid")),
        ([plant("Tie"), line("AA", name="TIE")], plant("g", requires="tie")),
    ],
)
def test_a_reference_that_could_mean_two_rows(twins, user):
    assert any("could mean" in each.message for each in check(tiny(*twins, user)))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("costing", ["horizon", "lifetime"])
def test_no_value_in_any_cell_stops_the_check(costing):
    base = every_field().with_settings(costing=costing).replace(stages=[Stage(year=0)])
    odd = {"number": (-1, 0, 1e-300, 1e300), "text": ("", "inverter", "month"), "flag": (True,)}
    tried = 0
    for table in ("demands", "generators", "storage", "lines", "markets", "fuels", "demand_charges", "periods"):
        for name, field in columns(TABLES[table]).items():
            for value in (*odd.get(field.kind, ()), *[None] * (field.default is None)) if name != "name" else ():
                check(edits.set_fields(base, table, {0: {name: value}}))
                tried += 1
    assert tried > 400
    for steps in (Profiles(), Profiles({"month": []}), Profiles({"month": [np.inf, 1]}, hours=[0, -1])):
        assert any(each.is_error for each in check(base.replace(profiles=steps)))
