from dataclasses import replace

import pytest

from tests.support.solving import solve_here
from tests.support.tiny import load, plant, tiny


@pytest.mark.parametrize(("peak_mw", "open_money", "is_warned"), [(1001, 50, True), (1001, 1, False), (1, 50, False)])
def test_a_gap_that_penalties_make_a_large_sum_is_pointed_out(peak_mw, open_money, is_warned):
    """The plant costs 100, and serves 1 MW. Each further MW goes unserved, at 1,000."""
    result = solve_here(tiny(load(peak_mw, unserved_cost=1000), plant("gas", max_new_mw=1, capex_per_mw=100)))
    result = replace(result, bound=result.objective - open_money)
    said = [str(problem.message) for problem in result.plan_warnings if "in vain" in problem.message]
    assert len(said) == is_warned
    assert all("50 USD, or 50% of what its purchases cost" in sentence for sentence in said)
