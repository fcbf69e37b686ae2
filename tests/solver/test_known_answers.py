"""Figures from the thesis, and the cases in tests/known_answers."""

from pathlib import Path

import pytest
from pytest import approx

import resources
from io_excel import CaseFile, read_case
from tests.known_answers import answers
from tests.support.solving import INTEGRALITY_GAP, SOLVERS, best_plan, solve_here

# Table 3.12 of the thesis at 7 years. Its single batteries are modules of the banks here.
THESIS_PLAN = {
    "c2": 6, "c3": 3, "c5": 4.5,
    "ESS2": 4 * 3, "ESS3": 4 * 4, "ESS4": 4 * 3, "ESS5": 1 * 4, "ESS6": 4 * 3,
    "l2": 2, "l3": 3, "l4": 4, "l5": 2, "l6": 3, "l7": 5,
}  # fmt: skip


def test_the_thesis_plan_costs_what_its_table_3_11_says():
    case = read_case(resources.EXAMPLES["four_microgrids_stochastic"].path)
    for table in ("generators", "storage", "lines"):
        pinned = [row.replace(**{row.size_column("build"): THESIS_PLAN.get(row.name, 0)}) for row in case.rows(table)]
        case = case.replace(**{table: pinned})
    plan = best_plan(case, mip_gap=1e-4)
    assert plan.build == THESIS_PLAN
    assert plan.costs.investment == approx(
        {
            "line_investment": 465_300,
            "generation_investment": 31_848_750,
            "storage_investment": 18_340_000,
            "substation_investment": 0,
            "operation_and_maintenance": 0,
        },
        rel=1e-12,
    )


@pytest.mark.parametrize("name", resources.EXAMPLES)
def test_an_example_has_no_problem_and_says_that_its_curves_are_made_up(name):
    opened = CaseFile.open(resources.EXAMPLES[name].path)
    assert opened.problems == ()
    assert "made up" in opened.case.settings.description


@pytest.mark.parametrize("name", [name for name in resources.EXAMPLES if "microgrids" in name])
def test_an_example_is_the_case_whose_answer_is_known(name):
    example, known = read_case(resources.EXAMPLES[name].path), read_case(answers.workbook(name))
    assert example.studies, "An example also holds its paper's study."
    example = example.replace(studies=())
    assert example.with_settings(name=None, description=None) == known.with_settings(name=None)


WITH_EACH = [*(f"core_{number}" for number in range(1, 7)), *(f"advanced_{number}" for number in range(1, 9))]
ONCE = ("four_microgrids", "garver", "garver_fixed", "ieee24", "national_1", "negative_price", "unbuilt_line")


@pytest.mark.parametrize(
    ("name", "solver"),
    [*((name, solver) for name in WITH_EACH for solver in SOLVERS), *((name, "auto") for name in ONCE)],
)
def test_a_case_has_its_known_cost(name, solver):
    hands_over = INTEGRALITY_GAP if name == "advanced_2" else None
    result = solve_here(read_case(answers.workbook(name)), solver=solver, hands_over=hands_over)
    assert answers.fault(name, result.status, result.objective, result.bound) is None


@pytest.mark.parametrize(
    ("name", "solver", "method"),
    [
        *(("lifetime_5", solver, "direct") for solver in SOLVERS),
        ("lifetime_2", "auto", "direct"),
        ("lifetime_1", "cbc", "decomposed"),  # CBC has called its master infeasible, and so proved too dear a plan.
        *((f"lifetime_{number}", "auto", "decomposed") for number in (1, 3, 5)),
    ],
)
def test_a_staged_case_has_its_known_cost(name, solver, method):
    result = solve_here(read_case(answers.workbook(name)), prices=False, solver=solver, method=method)
    assert answers.fault(name, result.status, result.objective, result.bound) is None


@pytest.mark.parametrize(
    ("number", "solver", "method"),
    [
        *((number, "auto", "auto") for number in range(1, 8)),
        *((1, solver, "direct") for solver in ("scip", "cbc")),
        (5, "auto", "decomposed"),
        (6, "auto", "direct"),
    ],
)
def test_a_microgrid_has_its_known_cost(number, solver, method):
    name = f"microgrid_{number}"
    result = solve_here(read_case(answers.workbook(name)), prices=False, solver=solver, method=method)
    assert answers.fault(name, result.status, result.objective, result.bound) is None


@pytest.mark.parametrize(
    ("name", "solver", "method"),
    [("secure_2", "cbc", "direct"), ("secure_3", "scip", "decomposed")],
)
def test_a_secure_case_has_its_known_cost(name, solver, method):
    result = solve_here(read_case(answers.workbook(name)), prices=False, solver=solver, method=method)
    assert answers.fault(name, result.status, result.objective, result.bound) is None


def test_a_growing_demand_is_planned_for_over_its_life():
    """The figures are those of the independent textbook model."""
    case = read_case(Path(__file__).parents[1] / "faults" / "model" / "growth.xlsx")
    plan = best_plan(case, costing="lifetime")
    assert plan.objective == approx(14_581_665, abs=1)
    assert plan.build["PV"] == approx(2.315, abs=5e-4)


def test_the_stranded_load_is_named_with_what_it_lacks():
    known, result = answers.ANSWERS["stranded_load"], solve_here(read_case(answers.workbook("stranded_load")))
    assert result.status == known["status"]
    assert [word for word in known["mentions"] if word not in " ".join(result.explanation)] == []


@pytest.mark.parametrize(
    ("status", "objective", "bound", "word"),
    [
        ("feasible", 110, 100, "status"),
        ("optimal", 109.99, 109.99, "below"),
        ("optimal", 110.02, 110, "above"),
        ("optimal", 110.005, 110.005, "false"),
    ],
)
def test_a_wrong_answer_is_caught(status, objective, bound, word):
    assert word in answers.fault("garver", status, objective, bound)
