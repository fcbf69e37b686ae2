"""What a study changes, in words."""

import pytest

import resources
from io_excel import read_case
from solver import Study
from solver.messages import Notation, render
from solver.studies.definitions import definition_lines
from tests.solver.studies.test_compare import village


@pytest.mark.parametrize(
    ("kind", "vary", "words"),
    [
        (
            "variants",
            "A: Storage.build = 0 & Generators[solar].build = 0",
            "A: No new capacity is built for battery and PV.",
        ),
        ("variants", "A: Generators[PV].build = 0.045", "A: The new size of PV is fixed at 45 kW."),
        ("variants", "A: Fuels.price = 1.3", "A: Price of diesel is set to 1.3 USD/l."),
        ("variants", "A: discount_rate = 0.07", "A: Real discount rate is set to 7%."),
        ("variants", "A: Fuels.price *= 1", "A: The case as it is."),
        ("variants", "A: Fuels.price *= 1.5", "A: Price of diesel is multiplied by 1.5."),
        ("sweep", "Generators[PV].capex_per_mw = 9e5; 1.2e6", "of PV is set to each of: 900 USD/kW; 1,200 USD/kW."),
        ("sweep", "Generators[gone].capex_per_mw = 1; 2", "No row of Generators has the name or the technology 'gone'"),
        ("compare", "solar | storage = always", "with and without: Solar. Always allowed: Storage. Never built: Wind."),
    ],
)
def test_a_change_is_said_by_labels_and_in_the_readers_units(kind, vary, words):
    (line,) = definition_lines(village(), Study(name="study", kind=kind, vary=vary))
    assert words in render(line, Notation(power_unit="kW"))


@pytest.mark.parametrize("example", ["river_village", "investor", "weak_ring"])
def test_no_study_of_an_example_is_defined_by_column_names(example):
    case = read_case(resources.EXAMPLES[example].path)
    lines = [line for study in case.studies for line in definition_lines(case, study)]
    assert lines and not [line for line in lines if "_" in line or "=" in line]
