"""Seeded random cases that cross every feature of the model."""

import random

from solver import Bus, Case, Demand, Generator, Line, Market, Period, Profiles, Scenario, Settings, Storage


def maybe(rng, chance, **fields):
    return fields if rng.random() < chance else {}


def amount(rng, low, high):
    return round(rng.uniform(low, high), 3)


def random_sizing(rng, unit, size, capex, *, candidate=False):
    way = rng.choice(["options", "modules", "free"] + ["existing", "pinned"] * (not candidate))
    fields = maybe(
        rng, 1 if way == "existing" else 0.3 * (not candidate), **{f"existing_{unit}": amount(rng, 0.2, 1) * size}
    )
    if way == "existing":
        return fields
    if way == "options":
        fields[f"options_{unit}"] = tuple(sorted(amount(rng, 0.2, 2) * size for _ in range(rng.randint(1, 3))))
    elif way == "free":
        fields[f"max_new_{unit}"] = amount(rng, 0.5, 3) * size
    else:
        module = rng.choice([0.125, 0.5, 1]) * size
        fields |= {f"module_{unit}": module, f"max_new_{unit}": module * rng.choice([2, 3, 3.5, 11])}
        if way == "pinned":
            fields[f"build_{unit}"] = module * rng.randint(0, 2)
    fields |= {f"capex_per_{unit}": amount(rng, 0.3, 1.5) * capex, "lifetime_years": rng.choice([10, 25, 40])}
    return fields | maybe(rng, 0.4, fixed_capex=amount(rng, 0.1, 1) * capex * size) | maybe(rng, 0.3, om_share=0.02)


def random_generator(rng, name, buses, **how):
    technology = rng.choice(["thermal", "thermal", "solar", "wind", "hydro"])
    fields = {"profile": {"solar": "sun", "wind": "wind", "hydro": "river"}.get(technology)}
    if technology == "thermal":
        fields = {"variable_cost": amount(rng, 40, 250), "fuel": rng.choice(["gas", "oil"]), "co2_t_per_mwh": 0.6}
    fields |= maybe(rng, 0.15, must_run=amount(rng, 0, 0.4)) | random_sizing(rng, "mw", 8, 1e6, **how)
    return Generator(name=name, bus=rng.choice(buses), technology=technology, **fields)


def random_storage(rng, name, buses, **how):
    fields = random_sizing(rng, "mwh", 16, 8e4, **how)
    if rng.random() < 0.6:
        fields["discharge_rate"] = rng.choice([0.1, 0.25, 1])
    else:
        fields |= {"existing_mw": 2 if "existing_mwh" in fields else 0, "max_power_mw": 6}
    if rng.random() < 0.2:
        fields |= {"inflow_profile": "river", "charge_rate": rng.choice([0, 0, 0.1])}
    else:
        fields |= maybe(rng, 0.3, charge_rate=rng.choice([0.1, 0.5]))
    fields |= maybe(rng, 0.8, charge_efficiency=amount(rng, 0.7, 1), discharge_efficiency=amount(rng, 0.8, 1))
    fields |= maybe(rng, 0.4, min_soc=0.1) | maybe(rng, 0.3, initial_soc=0.4) | maybe(rng, 0.3, min_power_mw=0.8)
    fields |= maybe(rng, 0.2, self_discharge=0.004) | maybe(rng, 0.3, variable_cost=3)
    fields |= maybe(rng, 0.5, capex_per_mw=1e5, lifetime_years=15)
    return Storage(name=name, bus=rng.choice(buses), **fields)


def random_line(rng, name, buses, *, transport, **how):
    start, end = rng.sample(buses, 2)
    kind = rng.choice(["ac", "ac", "ac", "dc"])
    fields = random_sizing(rng, "mw", 4, 5e4, **how) | maybe(rng, 0.5, capex_per_mw_km=4000, fixed_capex_per_km=1e4)
    if kind == "dc" or transport:
        fields |= maybe(rng, 0.6, loss=amount(rng, 0.01, 0.1)) | maybe(rng, 0.15, one_way=True)
    else:
        fields |= rng.choice([{"x_pu": 10 ** amount(rng, -2, 0.7)}, {"x_ohm_per_km": 0.4}]) | maybe(rng, 0.1, tap=1.1)
    return Line(name=name, from_bus=start, to_bus=end, kind=kind, length_km=rng.randint(3, 30), **fields)


def random_time(rng, scenarios):
    lengths = [rng.randint(1, 4) for _ in range(rng.randint(1, 2))]
    steps = sum(lengths)
    ranges = {"load": (0.3, 1), "sun": (-0.3, 1), "wind": (0, 1), "river": (0, 0.6), "spot": (-60, 200)}
    if scenarios and rng.random() < 0.5:
        ranges[f"wind @ {scenarios[0].name}"] = (0, 1)
    series = {name: [amount(rng, *limits) for _ in range(steps)] for name, limits in ranges.items()}
    series["sun"] = [max(value, 0) for value in series["sun"]]
    hours = [rng.choice([0.25, 1, 2, 6]) for _ in range(steps)] if rng.random() < 0.5 else ()
    labels = [f"p{period}" for period, length in enumerate(lengths) for _ in range(length)]
    periods = [Period(name=name, weight=rng.randint(100, 900)) for name in dict.fromkeys(labels)]
    return {"profiles": Profiles(series, period=labels, hours=hours), "periods": periods if rng.random() < 0.7 else []}


def random_case(seed):
    rng = random.Random(seed)
    buses = [f"B{number}" for number in range(rng.randint(2, 5))]
    transport = rng.random() < 0.25
    scenarios = [
        Scenario(
            name=f"s{number}",
            probability=probability,
            fuels={"gas": amount(rng, 0.5, 2)},
            **{factor: amount(rng, 0.7, 1.3) for factor in ("demand", "solar", "wind", "hydro", "price")},
        )
        for number, probability in enumerate(rng.choice([(), (0.3, 0.7), (0.5, 0.25, 0.25)]))
    ]
    settings = Settings(
        costing=rng.choice(["annualised", "horizon"]),
        horizon_years=rng.randint(1, 12),
        discount_rate=rng.choice([0, 0.08]),
        network="transport" if transport else "dc",
        step_hours=rng.choice([0.5, 1, 4]),
        mip_gap=1e-6,
        **maybe(rng, 0.4, co2_price=50) | maybe(rng, 0.15, max_line_km=25),
    )
    lines = [random_line(rng, f"L{number}", buses, transport=transport) for number in range(rng.randint(1, 7))]
    demands = [
        Demand(
            name=f"D {bus}",
            bus=bus,
            peak_mw=amount(rng, 1, 9),
            profile="load",
            growth=0.03,
            **maybe(rng, 0.95, unserved_cost=900),
        )
        for bus in buses
        if rng.random() < 0.7
    ]
    markets = [
        Market(
            name="Spot",
            bus=rng.choice(buses),
            price_profile="spot",
            max_sell_mw=rng.choice([0, 5]),
            max_buy_mw=4,
            buy_fee=rng.choice([0, 8]),
        )
        for _ in range(rng.randint(0, 1))
    ]
    return Case(
        settings=settings,
        buses=[Bus(name=bus, kv=33, region=f"R{number % 2}") for number, bus in enumerate(buses)],
        demands=demands,
        generators=[random_generator(rng, f"G{number}", buses) for number in range(rng.randint(1, 4))],
        storage=[random_storage(rng, f"S{number}", buses) for number in range(rng.randint(0, 2))],
        lines=[line.replace(build_mw=None) if settings.max_line_km else line for line in lines],
        markets=markets,
        scenarios=scenarios,
        **random_time(rng, scenarios),
    )


def advanced_case(seed):
    """A random case with commitment, reserves, substations, risk and policy limits, each by chance."""
    case, rng = random_case(seed), random.Random(f"advanced {seed}")

    def committed(unit):
        unit_mw = rng.choice([1, 2.5, 4])
        fields = maybe(rng, 0.8, unit_mw=unit_mw, unit_min_mw=amount(rng, 0, 0.6) * unit_mw)
        fields |= maybe(rng, 0.5, ramp_mw_per_h=amount(rng, 0.1, 1) * unit_mw) | maybe(rng, 0.5, no_load_cost=30)
        fields |= maybe(rng, 0.5, start_cost=80) | maybe(rng, 0.3, min_up_h=2.5) | maybe(rng, 0.3, min_down_h=1.5)
        return unit.replace(**fields, **maybe(rng, 0.6, reserve_cost=6)) if unit.technology == "thermal" else unit

    backup = Generator(
        name="backup",
        bus="B0",
        max_new_mw=20,
        capex_per_mw=6e5,
        lifetime_years=20,
        variable_cost=200,
        co2_t_per_mwh=0.8,
    )
    settings = {"unit_commitment": rng.choice(["off", "relaxed", "integer"]), "cvar_alpha": rng.choice([0.5, 0.9])}
    settings |= maybe(rng, 0.3, reserve_largest_unit_mw=1.5) | maybe(rng, 0.3, reserve_demand_share=0.04)
    settings |= maybe(rng, 0.3, reserve_renewable_share=0.2) | maybe(rng, 0.3, budget=amount(rng, 2, 20) * 1e6)
    settings |= maybe(rng, 0.3, co2_cap_t=amount(rng, 2, 30) * 1e3) | maybe(
        rng, 0.2, min_renewable_share=amount(rng, 0.2, 0.9)
    )
    settings |= maybe(rng, 0.4, cvar_weight=rng.choice([0.3, 1])) | maybe(
        rng, 0.2, cvar_limit=10 ** amount(rng, 7, 8.7)
    )
    buses = [bus.replace(**maybe(rng, 0.2, substation_capex_per_mw=1e5, lifetime_years=30)) for bus in case.buses]
    return case.replace(generators=map(committed, (*case.generators, backup)), buses=buses).with_settings(**settings)
