"""Every row and column has a name, and whatever declares nothing switches the tightenings off."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from solver.engine.families import NOTHING, UNNAMED, count_by_family, once
from solver.engine.names import MemberNames
from solver.formulation import Formulation, assemble
from solver.formulation.tightening.declarations import ALL_THREE, Tightening
from tests.support.microgrid_cases import microgrid_case
from tests.support.random_cases import advanced_case, random_case
from tests.support.secure_cases import secure_case, small_grid
from tests.support.solving import best_plan
from tests.support.staged_cases import seasonal_case, staged_case
from tests.support.tiny import line, load, plant, tiny, two_buses

MAKERS = (random_case, advanced_case, staged_case, seasonal_case, microgrid_case)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("make", MAKERS)
def test_every_row_and_column_has_its_own_name(make, seed):
    problem = Formulation(make(seed)).model.problem()
    names = MemberNames(problem.families)
    assert (len(set(names.rows)), len(set(names.columns))) == problem.linear.matrix.shape
    assert not [name for name in (*names.rows, *names.columns) if name.startswith(UNNAMED) or "#" in name]


def test_the_manual_lists_every_family():
    page = (Path(__file__).parents[3] / "docs" / "model.md").read_text(encoding="utf-8")
    tables = page.partition("### Columns")[2].partition("### The MPS file")[0]
    first_cells = " ".join(row.split("|")[1] for row in tables.splitlines() if row.startswith("|"))
    for case in (make(seed) for make in MAKERS for seed in range(20)):
        families = Formulation(case).model.problem().families
        names = {batch.family.name for batch in (*families.rows, *families.columns)}
        assert {name for name in names if f"`{name}`" not in first_cells} == set()


def test_the_families_of_outages_have_their_own_names_and_are_in_the_manual():
    page = (Path(__file__).parents[3] / "docs" / "model.md").read_text(encoding="utf-8")
    fixed = small_grid(0).replace(lines=[row.replace(uprate=True, existing_mw=4) for row in small_grid(0).lines])
    for case in (*map(secure_case, (1, 17, 18, 50, 71)), fixed.with_settings(security="preventive")):
        formulation = Formulation(case)
        formulation.contingencies.hold(formulation.contingencies.everything())
        problem = formulation.model.problem()
        names = MemberNames(problem.families)
        assert not [name for name in (*names.rows, *names.columns) if name.startswith(UNNAMED) or "#" in name]
        families = {batch.family.name for batch in (*problem.families.rows, *problem.families.columns)}
        assert any(name.startswith("outage") for name in families)
        assert {name for name in families if f"`{name}`" not in page} == set()


def test_the_size_is_described_by_family():
    problem = Formulation(two_buses()).model.problem()
    headline, *table = problem.describe()
    rows, columns = problem.linear.matrix.shape
    assert headline.startswith(f"{columns} columns (3 integer") and f" {rows} rows" in headline
    assert ["rows", "power_balance", "4"] in map(str.split, table)
    assert count_by_family(problem.families.rows, rows + 2)[UNNAMED] == 2


def one_line():
    rows = load(1, "B"), plant("gas", existing_mw=1), line("AB", max_new_mw=100, capex_per_mw=1, fixed_capex=10)
    return tiny(*rows, buses="AB", network="transport")


def test_a_new_constraint_that_declares_nothing_is_not_cut_off_by_a_tightening(monkeypatch):
    """The flow bounds cap the line at the 1 MW that can flow, and the new row asks for 50."""

    def require_a_large_line(model, *_):
        names = MemberNames(model.builder.finish([]).families).columns
        model.builder.at_least(50, (1, np.array(names.index("new_size(AB)"))), family=once("large_line"))

    assert Tightening.FLOW_BOUNDS in Formulation(one_line()).model.tightenings_used
    monkeypatch.setattr(assemble, "add_policy", require_a_large_line)
    assert Formulation(one_line()).model.tightenings_used == set()
    assert best_plan(one_line()).costs.objective == approx(60)


ADDITIONS = {
    "row": lambda model, column, **allows: model.builder.at_most(9, (1, column), family=once("row", **allows)),
    "column": lambda model, _, **allows: model.builder.investment(0, 1, family=once("column", **allows)),
    "term": lambda model, column, **allows: model.supply(["A"], 1, column, **allows),
    "cost": lambda model, column, **allows: model.pay_per_step(None, 1, column, **allows),
}


@pytest.mark.parametrize("add", ADDITIONS.values(), ids=ADDITIONS)
def test_a_late_addition_must_allow_the_tightenings_that_were_used(add):
    formulation = Formulation(one_line())
    add(formulation.model, formulation.generators.output, allows=ALL_THREE)
    formulation.model.problem()
    add(formulation.model, formulation.generators.output)
    with pytest.raises(ValueError, match="does not allow"):
        formulation.model.problem()

    plain = Formulation(one_line(), tightenings=NOTHING)
    add(plain.model, plain.generators.output)
    plain.model.problem()
