"""Each workbook in `released` is `two_buses` and its plan, as saved by the commit that it is named for."""

from pathlib import Path

import pytest
from pytest import approx

from io_excel import CaseFile
from tests.support.tiny import two_buses


@pytest.mark.parametrize("commit", ["319c4ee"])
def test_it_opens_whole_and_saves_again(commit, tmp_path):
    opened = CaseFile.open(Path(__file__).with_name("released") / f"{commit}.xlsx")
    for each in (opened, opened.save(tmp_path / "again.xlsx", opened.saved_result())):
        assert each.case == two_buses()
        assert [problem.place.column for problem in each.problems] == ["weight"]  # Its two hours are no year.
        plan = each.saved_result().plan
        assert plan.objective == approx(250) and plan.build == approx({"battery": 4, "AB": 8})
