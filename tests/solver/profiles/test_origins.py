"""A series' origin is told as the case records it, and never after the series has stopped being that."""

import numpy as np
import pytest

from io_excel import read_case, write_case
from io_excel.series import SeriesFile, add_series
from solver import Case, DemandRecipe, make_profile, reduce
from solver.case.editing import noting, profile_edits
from solver.profiles.origins import origins_of, without_a_record
from tests.support.tiny import load, plant, tiny

FILE = SeriesFile(name="meter.csv", columns={"kW": np.random.default_rng(0).uniform(5, 40, 96)}, source="SMARD")


def site(**series):
    return tiny(load(1, profile="load"), plant("Diesel", existing_mw=99, variable_cost=1), series=series)


def origin(case):
    (found,) = origins_of(case)
    return f"{found.kind}: {found.text}"


@pytest.fixture
def imported():
    return add_series(site(), FILE, {"kW": "load"}).case


def test_an_import_is_known_through_scaling_renaming_reducing_and_saving(imported, tmp_path):
    case = profile_edits.rename_series(profile_edits.normalise_series(imported, "load"), "load", "homes")
    write_case(reduce(case, 2, "euclidean", restarts=1).case, tmp_path / "case.xlsx")
    case = read_case(tmp_path / "case.xlsx")
    assert origin(case) == "Imported: From the file meter.csv (SMARD)." and case.settings.format_version == 1
    method = noting.note_on(case, "periods")
    assert method.text == "euclidean" and noting.is_as_noted(case, method)
    assert not noting.is_as_noted(case.with_row("periods", case.periods[0].name, weight=9), method)
    assert noting.note_on(profile_edits.with_full_year(case), "periods") is None


@pytest.mark.parametrize("step", [0, 41, 95])
def test_an_edit_of_any_value_is_told(imported, step):
    edited = profile_edits.set_steps(imported, {"load": {step: FILE.columns["kW"][step] * 0.99}})
    assert origin(edited).endswith("The values have been edited since.")


def test_a_deleted_series_leaves_no_source_to_the_next_of_its_name(imported):
    typed = profile_edits.set_series(profile_edits.delete_series(imported, ["load"]), "load", [1, 2])
    assert origin(typed) == "Entered: Given as an input. The source is not recorded."
    assert without_a_record(typed) == ["load"] and without_a_record(imported) == []


def test_the_last_of_a_recipe_and_an_import_is_the_origin(imported):
    made = make_profile(imported, DemandRecipe(name="load")).case
    assert origins_of(made)[0].is_synthetic and "differs" not in origin(made)
    assert origin(add_series(made, FILE, {"kW": "load"}).case).startswith("Imported")
    assert "differs" in origin(profile_edits.set_series(made, "load", np.arange(96)))


def test_a_typical_shape_is_synthetic():
    case = profile_edits.add_typical(Case(demands=[load(1, profile="typical residential")]), "typical residential")
    assert origin(case) == "Synthetic: A generic daily shape."
