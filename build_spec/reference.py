"""Writes docs/reference.md from the schema. Run from the checkout: python -m build_spec.reference"""

import re
from pathlib import Path

from io_excel.saving.written_units import as_cell
from solver.case import TABLES, Settings, formats
from solver.case.editing import named_columns
from solver.case.schema import Column, Record, columns
from solver.case.validation.fields import range_in_words

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference.md"

_INTRODUCTION = """\
# Every column and setting

`python -m build_spec.reference` makes this page from the schema. `$` is the case's currency, and a share is a \
fraction. [The workbook](workbook.md) covers the sheets of profiles and of results, and says what \
[format 2](workbook.md#formats) is.
"""
_NEEDS = {"commitment": "unit commitment", "reserves": "reserves", "ac": "AC planning", "lifetime": "lifetime costing"}


def _row(column: Column) -> str:
    about, default = column.about, as_cell(column.default)
    choices = [_choice(column, choice) for choice in column.choices]
    allowed = ", ".join(("yes", "no") if column.kind == "flag" else choices) or range_in_words(about)
    meaning = about.help + (f" For {_NEEDS[about.feature]} only." if about.feature else "")
    if about.since_format > formats.FIRST_FORMAT:
        meaning += f" It needs format {about.since_format}."
    for (name, choice), since in formats.LATER_CHOICES.items():
        if name == column.name:
            meaning += f" The choice {choice} needs format {since}."
    default = int(default) if default == 1 else default
    stated_default = "required" if about.required else "" if default is None else default
    cells = (f"`{column.name}`", column.label, about.unit, str(stated_default), allowed, meaning)
    return f"| {' | '.join(map(_escaped, cells))} |"


def _choice(column: Column, choice: str) -> str:
    """With the window's word for it, where that is another."""
    label = column.choice_label(choice)
    return choice if label.casefold() == choice else f'{choice} ("{label}")'


def _escaped(text: str) -> str:
    """In Markdown, | would end the cell, * could start italics, and $ a formula."""
    return re.sub(r"([|*$])", r"\\\1", text)


def page() -> str:
    sections = [_INTRODUCTION]
    tables: list[type[Record]] = [*TABLES.values(), Settings]
    for table in tables:
        rows = [
            "| Name | In the window | Unit | Default | Allowed | Meaning |",
            "|---|---|---|---|---|---|",
            *map(_row, columns(table).values()),
            *(_row(named_columns.column_of(kind, "NAME")) for kind in table.named_columns),
        ]
        needs = f" The sheet needs format {table.since_format}." * (table.since_format > formats.FIRST_FORMAT)
        sections.append(f"## {table.sheet}\n\n{table.__doc__}{needs}\n\n" + "\n".join(rows) + "\n")
    return "\n".join(sections)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
