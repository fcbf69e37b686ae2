"""Every column and setting of the model can change the result."""

from functools import cache

import pytest

from solver import Bus, check
from solver.case import MODEL_TABLES, TABLES, Settings
from solver.case.schema import columns
from tests.support.random_cases import advanced_case
from tests.support.solving import solve_here
from tests.support.tiny import line, load, plant, tiny

# Labels, the drawing, and how to solve. AC planning and seasonal storage have tests of their own.
NOT_THE_MODEL = {
    *("name", "region", "x", "y", "latitude", "longitude", "description", "currency", "format_version"),
    "utc_offset_h",
    *("solver", "method", "mip_gap", "time_limit_s", "seasonal", "base_mva"),
}
FIELDS = [
    (table, name)
    for table, row_type in {**MODEL_TABLES, "settings": Settings}.items()
    for name, column in columns(row_type).items()
    if name not in NOT_THE_MODEL
    and column.about.feature != "ac"
    and table != "capacitors"
    and (table, name) != ("storage", "technology")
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
