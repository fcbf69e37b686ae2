"""The guided start's cases, against figures that are worked out here."""

import random
from itertools import combinations

import numpy as np
import pytest

from io_excel import read_case, write_case
from solver import check
from solver.case import TABLES, Bus, Case, Line, Timeline
from solver.case.editing import edits, profile_edits
from solver.case.provenance import assumed_sources, provenances
from solver.case.schema import columns
from solver.guided import AnswerError, Answers, Route, Site, assumptions_for, climates, doubts, make_case, refusals
from solver.guided.drafting import draft
from solver.guided.ledger import Ledger
from solver.guided.making import with_renewals_following, with_series_made_again
from solver.guided.ring import in_a_ring
from solver.messages import Notation
from solver.messages.notation import ENGLISH
from tests.support.guided import VILLAGE
from tests.support.solving import best_plan, solve_here

KINDS = ("off_grid", "grid_tied", "linked", "transmission")
SEEDS = 1
SHORT = VILLAGE.replace(horizon_years=2, days=4)


@pytest.fixture(scope="module")
def village():
    return make_case(VILLAGE).case


@pytest.fixture(scope="module")
def short():
    return make_case(SHORT).case


def yearly_sum(case, series):
    return case.profiles.series[series] @ Timeline(case).yearly_hours


def test_the_village_is_whole_and_has_no_problem(village):
    assert check(village) == ()
    assert [stage.year for stage in village.stages] == [2027, 2032, 2037, 2042]
    assert village.settings.display_units == "kW" and len(village.profiles) == 12 * 24
    assert [unit.name for unit in village.generators if unit.in_base_case] == ["New diesel"]
    recipes = (*village.demand_recipes, *village.solar_recipes)
    assert {recipe.name for recipe in recipes if recipe.is_marked} == set(village.profiles.series)


def test_the_days_keep_the_peak_and_the_energy_of_the_year(village):
    assert village.profiles.series["Village load"].max() == village.full_year.series["Village load"].max() == 1
    for name, year in village.full_year.series.items():
        assert yearly_sum(village, name) == pytest.approx(year.sum(), rel=1e-6)


@pytest.mark.parametrize("stated", [{"daily_mwh": 0.5}, {"yearly_mwh": 182.5}])
def test_a_demand_by_energy_has_that_energy(stated):
    case = make_case(Answers(sites=[Site(**stated)], candidates=["thermal"], days=4)).case
    assert case.demands[0].peak_mw * yearly_sum(case, "Village load") == pytest.approx(182.5, rel=1e-5)


def test_diesel_alone_costs_what_its_litres_and_its_upkeep_do():
    answers = VILLAGE.replace(candidates=(), horizon_years=5, days=4, sites=[Site(peak_mw=0.045, thermal_mw=0.06)])
    case = make_case(answers).case
    today_kwh = 45 * case.full_year.series["Village load"].sum()
    yearly = [today_kwh * 1.04**year * (0.3 * 1.30 + 0.02) + 60 * 10 for year in range(1, 6)]
    npc = sum(cost / 1.1**year for year, cost in enumerate(yearly, 1))
    assert best_plan(case).objective == pytest.approx(npc, rel=1e-6)


def test_the_grid_serves_only_through_its_line():
    case = make_case(SHORT.replace(grid_price=0, candidates=("thermal", "line"), line_km=500)).case
    far, near = best_plan(case), best_plan(case.with_row("lines", "Line to the grid", length_km=0.5))
    assert far.new_size["Line to the grid"] == 0 and not far.dispatch.bought_mw.any()
    assert near.new_size["Line to the grid"] > 0 and near.dispatch.bought_mw.min() > 0


def test_a_secure_study_builds_the_spare_circuit():
    sites, links = [Site(thermal_mw=200), Site(peak_mw=90)], [Route(length_km=20)]
    study = Answers(kind="transmission", sites=sites, links=links, candidates=["line"], circuit_mw=100, days=4)
    case = make_case(study.replace(horizon_years=1, is_secure=True)).case
    assert best_plan(case).new_size["Area 1-Area 2"] == pytest.approx(200)
    usual = draft(Ledger(study, ENGLISH)).settings.security
    assert best_plan(case, security=usual).new_size["Area 1-Area 2"] == pytest.approx(100)


def test_existing_plants_keep_their_types_and_only_thermal_ones_emit():
    sites = [Site(hydro_mw=500, wind_mw=40), Site(peak_mw=400, thermal_mw=200, solar_mw=30)]
    links = [Route(length_km=180, existing_mw=250), Route(from_site=1, to_site=0, length_km=180)]
    study = Answers(kind="transmission", sites=sites, links=links, candidates=["line"], days=4)
    assert list(doubts(study)) == ["wind_speed"] and doubts(study.replace(wind_speed=6.5)) == {}
    assert [each.key for each in refusals(study)] == ["hydro_share"]
    case = make_case(study.replace(hydro_share=(0.3,) + (0.8,) * 11, most_circuits=2, circuit_mw=250)).case
    found = {unit.technology: (unit.existing_mw, unit.co2_t_per_mwh) for unit in case.generators}
    assert found == {"hydro": (500, 0), "wind": (40, 0), "thermal": (200, 0.44), "solar": (30, 0)}
    assert yearly_sum(case, case.generators[0].profile) == pytest.approx(24 * (31 * 0.3 + 334 * 0.8), rel=0.01)
    assert [line.max_new_mw for line in case.lines] == [None, 500] and check(case) == ()
    (problem,) = check(case.with_row("generators", "Existing thermal, Area 2", technology="hydro"))
    assert problem.place.column == "co2_t_per_mwh" and not problem.is_error


def test_a_price_that_is_typed_as_the_fuel_use_gets_a_caution():
    assert doubts(VILLAGE) == {} and list(doubts(VILLAGE.replace(fuel_per_mwh=1300))) == ["fuel_per_mwh"]


def test_a_diesel_set_that_is_made_hydro_gets_a_warning(village):
    (problem,) = check(village.with_row("generators", "Existing diesel", technology="hydro"))
    assert "burns 'diesel'" in problem.text and not problem.is_error


def test_no_lines_of_a_radial_network_cross():
    def side(one, other, point):
        return np.sign(((point - one) / (other - one)).imag)

    for seed in range(20):
        pick = random.Random(seed)
        names = pick.sample("ABCDEF", 6)
        lines = [Line(from_bus=names[at], to_bus=pick.choice(names[:at])) for at in range(1, 6)]
        case = in_a_ring(Case(buses=[Bus(name=name) for name in "ABCDEF"], lines=lines))
        at = {bus.name: complex(bus.x, bus.y) for bus in case.buses}
        for (a, b), (c, d) in combinations([(at[line.from_bus], at[line.to_bus]) for line in lines], 2):
            assert len({a, b, c, d}) < 4 or side(a, b, c) == side(a, b, d), seed


def test_the_sun_above_the_air_is_that_of_pvlib():
    from solver.profiles.synthesis.sky import sun_in
    from solver.profiles.year import Steps

    steps = Steps.of_year()
    for latitude in (-70, -33, 0, 48):
        expected = steps.monthly_means(sun_in(steps, latitude, 0, 0).horizontal_w_m2) * 24 / 1000
        assert climates.above_the_air_kwh_m2(latitude) == pytest.approx(expected, abs=0.2)


def test_any_climate_suits_any_latitude_and_keeps_the_mean_that_is_given():
    for climate in climates.CLIMATES:
        for latitude in (-90, -45, 0, 68, 90):
            assert refusals(VILLAGE.replace(climate=climate, latitude=latitude)) == []
    monthly = draft(Ledger(VILLAGE.replace(latitude=-35, insolation=(4.5,)), ENGLISH)).solar_recipes[0].insolation
    assert np.mean(monthly) == pytest.approx(4.5, abs=0.03) and monthly[0] > 2 * monthly[6]


def random_answers(kind, seed):
    """Sensible ones, over a year or two so that they solve at once."""
    pick = random.Random(f"{kind} {seed}")

    def maybe(low, high):
        return pick.choice([None, pick.uniform(low, high)])

    size_mw = 10 ** (pick.uniform(1.5, 3.5) if kind == "transmission" else pick.uniform(-2.5, 0.5))
    sites = []
    for _ in range(1 if kind in KINDS[:2] else pick.randint(2, 3)):
        field, hours = pick.choice([("peak_mw", 1), ("daily_mwh", 12), ("yearly_mwh", 4400)])
        existing = {
            name: pick.choice([0, size_mw * pick.random()]) for name in ("thermal_mw", "solar_mw", "battery_mwh")
        }
        load = pick.choice(columns(Site)["load"].choices)
        sites.append(Site(load=load, **{field: size_mw * hours * pick.uniform(0.3, 1)}, **existing))
    currency, rate = pick.choice([("USD", 1), ("EUR", 0.9), ("KES", 130), ("COP", 4000)])
    fields = {"sell_price": maybe(20, 60), "peak_price": maybe(200, 300), "grid_price": maybe(80, 200)}
    fields |= {"fuel_price": maybe(0.5, 3), "solar_capex_per_mw": maybe(4e5, 2e6), "demand_charge": maybe(1e3, 2e4)}
    return Answers(
        kind=kind,
        sites=sites,
        links=[
            Route(from_site=at, to_site=at + 1, length_km=pick.uniform(1, 80), existing_mw=pick.choice([0, size_mw]))
            for at in range(len(sites) - 1)
        ],
        candidates=["thermal", *(each for each in ("solar", "wind", "battery", "line") if pick.random() < 0.6)],
        currency=currency,
        per_usd=rate,
        climate=pick.choice(list(climates.CLIMATES)),
        latitude=maybe(-65, 65),
        longitude=maybe(-180, 180),
        growth=maybe(-0.02, 0.08),
        line_km=pick.uniform(1, 80),
        outages_per_year=maybe(2, 20),
        discount_rate=maybe(0.02, 0.15),
        horizon_years=pick.randint(1, 2),
        days=4,
        **{name: value * rate for name, value in fields.items() if value},
    )


@pytest.mark.parametrize("kind", KINDS)
def test_sensible_answers_make_a_case_that_has_a_plan(kind):
    for seed in range(SEEDS):
        case = make_case(random_answers(kind, seed)).case
        assert [problem.text for problem in check(case)] == [], seed
        assert sum(each.is_still_assumed for each in provenances(case)) == len(case.assumed_values)
        assert solve_here(case, prices=False, method="direct").status == "optimal", seed


@pytest.mark.parametrize("kind", ["grid_tied", "transmission"])
def test_each_assumption_can_be_replaced_and_then_is_not_listed(kind):
    answers = random_answers(kind, 0).replace(
        candidates=("thermal", "solar", "wind", "battery", "line"), horizon_years=None
    )

    def drafted(given):
        case = draft(ledger := Ledger(given, ENGLISH))
        return case, ledger

    case, ledger = drafted(answers)
    for key, assumption in ledger.assumptions.items():
        value = assumption.value
        other = tuple(each + 1 for each in value) if isinstance(value, tuple) else value + (value > 1.5 or 0.001)
        other = 2 if key == "study.year_step" and value == 1 else other
        changed, after = drafted(
            answers.replace(**{key: other} if key in columns(Answers) else {"replaced": {key: other}})
        )
        assert after.assumptions[key].is_replaced and (changed != case or key == "days"), key


def test_every_number_of_the_case_is_an_answer_or_is_listed(village):
    answered = {0.045, 0.06, 0.04, 300, 1.3, 900_000, 350_000, 38, 14_000, 110}
    listed = assumed_sources(village)
    for table in ("demands", "generators", "storage", "lines", "markets", "fuels"):
        for row in village.rows(table):
            for name, column in columns(TABLES[table]).items():
                if column.kind in ("number", "numbers") and row.is_set(name):
                    assert (row.sheet, row.name, name) in listed or getattr(row, name) in answered, (row.name, name)
    assert ("Generators", "Solar PV", "capex_per_mw") not in listed
    assert "Felix Ruiz" in listed["Generators", "Solar PV", "lifetime_years"]
    assert listed["Storage", "Battery", "lifetime_years"] == ""


def test_a_value_is_assumed_until_it_is_edited_whatever_is_renamed_or_saved(short, tmp_path):
    case = edits.set_fields(short, "storage", {0: {"name": "Bank", "min_soc": 0.3}})
    case = profile_edits.rename_series(case, "Solar resource", "sun")
    write_case(case, tmp_path / "case.xlsx")
    listed = assumed_sources(read_case(tmp_path / "case.xlsx"))
    assert len(listed) == len(case.assumed_values) - 1 and ("Storage", "Bank", "min_soc") not in listed
    assert {("Storage", "Bank", "om_share"), ("Solar recipes", "sun", "insolation")} <= listed.keys()


def test_a_changed_recipe_is_made_again_with_its_days(short):
    case = short
    again = with_series_made_again(case, edits.set_fields(case, "solar_recipes", {0: {"losses": 0.57}}))
    assert check(again) == () and len(again.periods) == len(case.periods)
    assert yearly_sum(again, "Solar resource") == pytest.approx(yearly_sum(case, "Solar resource") / 2, rel=0.01)


@pytest.mark.parametrize(("life", "is_renewed"), [(15, False), (12, True)])
def test_a_battery_is_renewed_unless_a_stage_begins_as_it_wears_out(village, life, is_renewed):
    before = draft(Ledger(VILLAGE.replace(replaced={"battery.lifetime_years": life}), ENGLISH))
    after = with_renewals_following(village, village.with_row("storage", "Battery", lifetime_years=life))
    assert before.storage[0].renew == after.storage[0].renew == is_renewed
    # The inspector changes one field only, so there the case warns.
    warned = [each.place.column for each in check(village.with_row("storage", "Battery", lifetime_years=life))]
    assert warned == ["renew"] * is_renewed and check(after) == ()


def test_assumed_prices_are_in_the_currency_and_given_ones_stay():
    dollars, shillings = (
        draft(Ledger(VILLAGE.replace(currency=name, per_usd=100), ENGLISH)) for name in ("USD", "KES")
    )
    assert shillings.generators[1].capex_per_mw == 100 * dollars.generators[1].capex_per_mw == 88_000_000
    assert shillings.generators[2].capex_per_mw == 900_000


def test_names_are_in_the_language_and_the_year_is_the_same(short):
    english, other = short, make_case(SHORT, Notation(translate=str.swapcase)).case
    assert [unit.name for unit in other.generators] == ["eXISTING DIESEL", "nEW DIESEL", "sOLAR pv"]
    assert np.array_equal(*(list(case.profiles.series.values()) for case in (english, other)))


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"sites": [Site()]}, "sites.0.peak_mw"),
        ({"sites": [Site(peak_mw=-1)]}, "sites.0.peak_mw"),
        ({"sites": [Site(peak_mw=1, daily_mwh=1)]}, "sites.0.daily_mwh"),
        ({"sites": []}, "sites"),
        ({"line_km": None}, "line_km"),
        ({"horizon_years": 2.5}, "horizon_years"),
        ({"growth": 4}, "growth"),
        ({"currency": "EUR"}, "per_usd"),
        ({"fuel_per_mwh": 3000}, "fuel_per_mwh"),
        ({"insolation": (9,)}, "insolation"),
        ({"insolation": (4, 5)}, "insolation"),
        ({"outages_per_year": 300, "outage_h": 20}, "outages_per_year"),
        ({"sites": [Site(peak_mw=1)], "candidates": ["battery"]}, "candidates"),
        ({"replaced": {"battery.min_soc": 2}}, "battery.min_soc"),
        ({"replaced": {"battery.nothing": 2}}, "battery.nothing"),
        ({"replaced": {"village_load.weekday": (1, 2)}}, "village_load.weekday"),
        ({"kind": "linked", "sites": [Site(name="A", peak_mw=1), Site(name="a")]}, "sites.1.name"),
        (
            {"kind": "linked", "sites": [Site(peak_mw=1)] * 2, "links": [Route(to_site=0, length_km=1)]},
            "links.0.to_site",
        ),
    ],
)
def test_a_bad_answer_is_refused_by_its_field(changes, key):
    with pytest.raises(AnswerError) as refused:
        make_case(VILLAGE.replace(**changes))
    assert [each.key for each in refused.value.refusals] == [key]


@pytest.mark.parametrize("peak_price", [None, 300])
def test_a_tariff_bills_each_month_and_each_hour_as_it_was_given(peak_price):
    tariff = {"grid_price": 100, "peak_price": peak_price, "demand_charge": 10_000}
    case = make_case(Answers(kind="grid_tied", sites=[Site(peak_mw=1)], candidates=[], horizon_years=1, **tariff)).case
    load_mw, hours = case.full_year.series["Commercial load"], np.arange("2023", "2024", dtype="datetime64[h]")
    months, is_peak = hours.astype("datetime64[M]"), np.isin(np.arange(8760) % 24, (18, 19, 20, 21))
    bill = load_mw @ np.where(is_peak, peak_price or 100, 100)
    bill += 10_000 * sum(load_mw[months == month].max() for month in np.unique(months))
    assert check(case) == () and best_plan(case).objective == pytest.approx(bill / 1.08, rel=0.005)


def test_a_site_with_no_fuel_keeps_its_whole_year():
    case = make_case(Answers(sites=[Site(peak_mw=0.01)], candidates=["solar", "battery"])).case
    assert len(case.profiles) == 8760 and check(case) == ()


def test_grouped_years_say_what_they_add():
    listed = {each.key: each for each in assumptions_for(VILLAGE.replace(outages_per_year=20))}
    # Groups of 2, 2 and 1 years: two years in five are run 4% too high.
    assert listed["study.year_step"].value == 2 and "1.5%" in listed["study.year_step"].source
    assert {each.key: each.value for each in assumptions_for(VILLAGE)}["study.year_step"] == 1
