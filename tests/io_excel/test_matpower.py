import pytest
from pytest import approx

from io_excel.exchange import import_case
from solver import CaseError
from tests.support.solving import SHARED, needs_shared, solve_here

# With equal reactances, two thirds of what bus 1 sends to bus 3 go direct. That line's 40 MW let it send 60.
THREE_BUSES = """function mpc = three
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
    1 3 0 0 0 0 1 1 0 20 1 1.1 0.9;
    2 1 0 0 0 0 1 1 0 20 1 1.1 0.9; % a comment
    3 2 90 30 0 0 1 1 0 20 1 1.1 0.9;
];
mpc.gen = [
    1 0 0 50 -50 1 100 1 200 0;
    3 0 0 50 -50 1 100 1 200 0;
];
mpc.branch = [
    1 2 0.01 0.1 0 0 0 0 0 0 1 -360 360;
    2 3 0.01 0.1 0 0 0 0 0 0 1 -360 360;
    1 3 0.01 0.1 0 40 0 0 0 0 1 -360 360;
];
mpc.gencost = [
    2 0 0 2 10 0 0 0 0 0;
    2 0 0 2 50 0 0 0 0 0;
];
"""


def imported(tmp_path, old="", new=""):
    assert old in THREE_BUSES
    (tmp_path / "case.m").write_text(THREE_BUSES.replace(old, new) if old else THREE_BUSES + new)
    return import_case(tmp_path / "case.m")


@pytest.mark.parametrize(
    ("old", "new", "cost_an_hour"),
    [
        ("", "", 60 * 10 + 30 * 50),
        ("40 0 0 0 0 1", "40 0 0 0 0 0", 90 * 10),  # Out of service, the line limits nothing.
        ("40 0 0 0 0 1", "40 0 0 2 0 1", 80 * 10 + 10 * 50),  # A tap of 2 sends half each way.
        ("40 0 0 0 0 1 -360 360", "0 0 0 0 0 1 -1.14591559 1.14591559", 30 * 10 + 60 * 50),  # 0.02 rad is 20 MW.
        ("3 0 0 50 -50 1 100 1 200 0", "3 0 0 50 -50 1 100 1 200 50", 40 * 10 + 50 * 50),
        ("2 0 0 2 10 0 0 0 0 0", "1 0 0 3 0 0 20 200 200 3800", 20 * 10 + 40 * 20 + 30 * 50),
        ("", "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;", 0.09 * 10),
    ],
)
def test_costs_worked_by_hand(tmp_path, old, new, cost_an_hour):
    assert solve_here(imported(tmp_path, old, new).case).objective == approx(8760 * cost_an_hour)


def test_a_quadratic_cost_is_near_its_optimum_and_the_notes_say_so(tmp_path):
    """The marginal cost 10 + P meets 50 at 40 MW."""
    found = imported(tmp_path, "2 0 0 2 10 0 0", "2 0 0 3 0.5 10 0")
    assert solve_here(found.case).objective / 8760 == approx(400 + 800 + 2500, rel=2e-3)
    assert any("segments" in note for note in found.notes)


def test_a_statement_is_never_run_and_one_that_changes_the_case_is_never_skipped(tmp_path):
    with pytest.raises(CaseError, match="line 22"):
        imported(tmp_path, "", "mpc.bus(:, PD) = my_function(mpc.bus(:, PD));")


@needs_shared
@pytest.mark.parametrize(("name", "cost_an_hour"), [("case5", 17480), ("case14", 2051.5), ("case30", 7504.44)])
def test_the_pglib_cases_have_their_known_costs(name, cost_an_hour):
    case = import_case(next((SHARED / "data" / "pglib").glob(f"*{name}_*.m"))).case
    assert solve_here(case).objective / 8760 == approx(cost_an_hour, rel=3e-5)


@needs_shared
def test_the_expansion_case_builds_lines_that_cost_2():
    assert solve_here(import_case(SHARED / "data" / "matpower" / "case3_tnep.m").case).plan.capex == approx(2)
