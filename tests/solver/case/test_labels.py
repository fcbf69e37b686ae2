"""Every field and choice has a plain label that the catalogue lists."""

import ast
from collections import Counter

import pytest

from build_spec import translations
from solver.case import TABLES, Line, Settings, Stage
from solver.case.schema import About, columns, table_label
from solver.messages import Notation, in_notation

RECORDS = (*TABLES.values(), Settings)


def fields_of(record):
    return [*columns(record).values(), *(kind.column("PV") for kind in record.named_columns)]


@pytest.fixture(scope="module")
def listed():
    files = (translations.ROOT / "solver" / "case").glob("*.py")
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in files)
    return {literal.value for tree in trees for literal in translations.templates(tree)}


@pytest.mark.parametrize("record", RECORDS)
def test_every_field_and_choice_has_a_label_to_translate(record, listed):
    assert table_label(record).template in listed
    for column in fields_of(record):
        assert column.label.template in listed, column.name
        assert "_" not in column.label and column.label[0].isupper()
        assert set(column.about.choices) == set(column.choices), column.name
        assert {column.choice_label(choice).template for choice in column.choices} <= listed
        assert len(set(column.about.choices.values())) == len(column.choices)
    assert max(Counter(column.label for column in fields_of(record)).values()) == 1


def test_a_named_column_is_labelled_with_its_name():
    assert [kind.column("a {b}").label for kind in Stage.named_columns][:2] == [
        "Fuel price factor: a {b}",
        "Capital cost factor: a {b}",
    ]


def test_dc_does_not_read_as_a_dc_microgrid():
    for column in (columns(Settings)["network"], columns(Line)["kind"]):
        assert "DC" not in column.choice_label("dc").split()


def test_the_released_arguments_of_about_keep_their_places():
    about = About("Help.", "MW", 0, 1, 2, 3, True, "bus", "ac", "Size")
    assert (about.below, about.group, about.label) == (3, "Size", "") and hash(about)


@pytest.mark.parametrize(
    ("unit", "in_kw", "factor"),
    [
        ("MW", "kW", 1000),
        ("MW/h", "kW/h", 1000),
        ("$/MW/km", "$/kW/km", 0.001),
        ("$/Mvar", "$/kvar", 0.001),
        ("units/MWh", "units/kWh", 0.001),
        ("MW/MWh", "kW/kWh", 1),
        ("t/MWh", "kg/kWh", 1),
        ("kWh/unit", "kWh/unit", 1),
        ("$/t", "$/t", 1),
        ("", "", 1),
    ],
)
def test_units_for_a_reader_of_kilowatts(unit, in_kw, factor):
    assert in_notation(unit, Notation(power_unit="kW")) == (in_kw, factor)
    assert in_notation(unit, Notation()) == (unit, 1)
