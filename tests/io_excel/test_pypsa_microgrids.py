"""A microgrid's costs in a PyPSA export. tests/benchmarks/against_pypsa.py has PyPSA solve seeded ones."""

import pytest
from pytest import approx

from io_excel.exchange import write_pypsa
from io_excel.exchange.pypsa import markets as pypsa_markets
from solver import DemandCharge, Fuel, Market, Profiles, Scenario
from tests.io_excel.test_pypsa_periods_out import column, staged, table
from tests.support.microgrid_workbooks import every_field
from tests.support.tiny import load, plant, tiny

GRID = Market(name="grid", bus="A", price=100, max_buy_mw=5)
PEAK = DemandCharge(name="peak", market="grid", price_per_mw_month=7)
FUTURES = Scenario(name="low", probability=0.25), Scenario(name="high", probability=0.75, price=2, fuels={"oil": 2})


def carrier_of(folder, name):
    cells = table(folder, "carriers")[table(folder, "generators")[name]["carrier"]]
    return {attribute: float(value) for attribute, value in cells.items() if float(value)}


def test_a_fuel_is_in_the_marginal_cost_and_the_carrier(tmp_path):
    unit = plant("set", existing_mw=2, fuel="oil", fuel_per_mwh=250, cost_profile="om", renewable=True)
    rows = load(1), unit, Fuel(name="oil", price=1.2, co2_kg_per_unit=2), *FUTURES
    assert write_pypsa(tiny(*rows, series={"om": [5, 9]}, co2_price=10, min_renewable_share=0.5), tmp_path) == ()
    assert column(tmp_path, "generators-marginal_cost", "set") == approx([310, 314, 610, 614])
    assert carrier_of(tmp_path, "set") == {"co2_emissions": 0.5}


def test_a_market_has_its_two_prices_its_blackouts_and_its_emissions(tmp_path):
    grid = GRID.replace(max_sell_mw=2, sell_price=40, buy_fee=3, availability_profile="up", co2_t_per_mwh=0.5)
    case = tiny(load(1), grid.replace(net_metering=True), series={"up": [1, 0]}, co2_price=10)
    assert write_pypsa(case, tmp_path) == ()
    assert column(tmp_path, "generators", "marginal_cost") == [108, 40]
    assert column(tmp_path, "generators-p_max_pu", "grid bought") == [1, 0]
    assert column(tmp_path, "generators-p_min_pu", "grid sold") == [-1, 0]
    assert carrier_of(tmp_path, "grid bought") == {"co2_emissions": 0.5, "net_sales_1": -1}
    assert carrier_of(tmp_path, "grid sold") == {"net_sales_1": -1}
    assert column(tmp_path, "global_constraints", "constant") == [0]


def test_a_fixed_charge_is_paid_in_each_period_at_its_price_factor(tmp_path):
    write_pypsa(staged(load(1), GRID.replace(fixed_charge=600), *FUTURES, second={"price": 3}), tmp_path)
    fees = [row for name, row in table(tmp_path, "generators").items() if "fixed charge" in name]
    assert [(float(row["capital_cost"]), row["build_year"]) for row in fees] == [(1050, "2030"), (3150, "2032")]


def test_each_months_peak_is_a_link_that_only_its_window_passes(tmp_path):
    series = {"month": [1, 1, 2, 2], "on": [1, 0, 1, 1]}
    write_pypsa(tiny(load(1), GRID, PEAK.replace(window_profile="on"), series=series, horizon_years=3), tmp_path)
    passing = {name: column(tmp_path, "links-p_max_pu", name) for name in table(tmp_path, "links")}
    assert passing == {"peak month 1": [1, 0, 0, 0], "peak month 2": [0, 0, 1, 1], "peak unbilled": [0, 1, 0, 0]}
    assert column(tmp_path, "links", "capital_cost") == [21, 21, 0]
    assert table(tmp_path, "generators")["grid bought"]["bus"] == table(tmp_path, "links")["peak month 1"]["bus0"]


def test_with_no_months_each_scenarios_peak_is_paid_twelve_times(tmp_path):
    write_pypsa(tiny(load(1), GRID, PEAK, *FUTURES), tmp_path)
    assert column(tmp_path, "links", "capital_cost") == approx([12 * 7 * 0.25, 12 * 14 * 0.75, 0])


def test_a_day_that_stands_for_two_months_passes_both_peaks_in_turn(tmp_path):
    case = tiny(load(1), GRID, PEAK).replace(profiles=Profiles(period=("day",)))
    write_pypsa(case.replace(full_year=Profiles({"month": [1, 2]}, period=("day", "day"))), tmp_path)
    links = table(tmp_path, "links")
    assert (links["peak month 2"]["bus1"], links["peak month 1"]["bus1"]) == (links["peak month 1"]["bus0"], "A")


@pytest.mark.parametrize(
    "words",
    [
        "the flexible_share of load A",
        "the lifetime_cycles of battery",
        "the requires of B, PV, battery",
        "the settings unit_commitment, reserve_demand_share, reserve_down_share.",
    ],
)
def test_what_pypsa_cannot_state_is_named(tmp_path, words):
    assert any(words in note for note in write_pypsa(every_field(), tmp_path))


def test_what_pypsa_would_solve_otherwise_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(pypsa_markets, "MOST_VALUES_A_CHARGE", 1)
    grid = GRID.replace(max_sell_mw=1, sell_price=101, net_metering=True)
    notes = " ".join(write_pypsa(tiny(load(1), grid, PEAK, *FUTURES), tmp_path))
    assert all(words in notes for words in ("buy and sell at once", "mean of the scenarios", "demand charges peak"))
