"""What makes a new sheet pleasant to fill in: help on its headings, drop-downs, and the guide."""

import re
from collections.abc import Mapping
from dataclasses import replace
from xml.sax.saxutils import escape

from openpyxl.utils import get_column_letter

from io_excel.reading.layout import SheetLayout
from io_excel.xlsx import attachments, sheet_xml
from io_excel.xlsx.package import Package
from io_excel.xlsx.sheet_writer import Table
from io_excel.xlsx.sheet_xml import Cell
from solver.case import Bus, Fuel, Market, Profiles, Stage
from solver.case.schema import Column
from solver.case.validation.fields import range_in_words

GUIDED_ROWS = 5000
_MOST_SERIES = 500

_GUIDE = Table(
    "Guide",
    ("Gridwright", "How to fill in this workbook"),
    (
        ("Start", "Name your buses in Buses. Then add Demands, Generators, Storage and Lines, a row for each."),
        ("Help", "Point at a heading to read what it means. A blank cell takes its default. Only Buses is required."),
        ("Units", "Power is in MW, energy in MWh, and money in the currency of Settings. Write a share as 0.2 or 20%."),
        ("What exists", "Enter existing_mw, or existing_mwh for storage. It costs nothing."),
        (
            "What may be built",
            "For any size, enter max_new_mw. For whole modules, add module_mw. For one of a few sizes, enter "
            "options_mw, as in 2; 3; 4.5. Then enter the capex and lifetime_years.",
        ),
        (
            "Time",
            "Profiles has a row for each time step. Add a column for each series, and choose its name under profile "
            "in Demands or Generators. To weigh typical days, name them under period, and in Periods.",
        ),
        ("Uncertainty", "A row of Scenarios is one future. A column 'sun @ dry' of Profiles replaces 'sun' in 'dry'."),
        ("Folded columns", "Columns for features that are off are folded away. Click the + above them."),
        ("Your own work", "Add sheets, columns, formulas, comments and charts as you like. Gridwright keeps them."),
        ("Solve", "Save, open the workbook in Gridwright, and press Solve. The results come back as Result sheets."),
    ),
    ("wrapped",),
    widths={0: 20, 1: 110},
)
_STAGES_HELP = (
    "Stages",
    "Under lifetime costing, give Stages a row for each year in which things may be built, in order. Add a column "
    "such as capex:PV for prices that change, fuel:diesel for a fuel's, or build:PV to pin what each stage adds.",
)
_OTHER_UNITS_HELP = (
    "Other units",
    "A heading may state another unit, as peak_kw, peak_mw and Capex (USD/kW) do, and so may a cell, as in 45 kW. "
    "Changing a heading's unit does not convert the numbers under it.",
)
_EXAMPLES_IN_KW = {"a kWh is 250": "a kWh is 0.25", "2; 3; 4.5": "50; 80; 120", "co2_t_per_mwh": "co2_kg_per_kwh"}
_FUEL_HELP = (
    "Fuel",
    "List each fuel in Fuels, with its unit and its price. In Generators, name it under fuel, and enter fuel_per_mwh: "
    "0.25 litres a kWh is 250.",
)
_TARIFF_HELP = (
    "Tariffs",
    "A row of Markets is one meter, with its prices for buying and for selling. A row of Demand charges is paid on "
    "each month's highest purchase. The months come from the column month of Profiles, or from the timestamps.",
)


def guide_sheet(version: int, *, in_kw: bool = False) -> Table:
    """The guide to a workbook of this format."""
    rows = list(_GUIDE.rows)
    if version >= Stage.since_format:
        at = [row[0] for row in rows].index("Uncertainty")
        rows[at:at] = (_STAGES_HELP, _FUEL_HELP, _TARIFF_HELP)
    if in_kw:
        rows = [(topic, worded_in_kw(str(text))) for topic, text in rows]
    if version >= Stage.since_format:
        rows.insert([row[0] for row in rows].index("Units") + 1, _OTHER_UNITS_HELP)
    return replace(_GUIDE, rows=rows)


def worded_in_kw(text: str) -> str:
    """Our own help, for a workbook whose headings are in kW."""
    for in_mw, in_kw in _EXAMPLES_IN_KW.items():
        text = text.replace(in_mw, in_kw)
    return re.sub(r"\bM(?=(Wh?|VA|varh?)\b)|(?<=_)m(?=(wh?|va|var)(\b|_))", "k", text)


def help_text(column: Column, default: object) -> str:
    about = column.about
    unit = about.unit.replace("$", "money")
    facts = (
        f"Unit: {unit}." if unit else "",
        f"It is {limits}." if (limits := range_in_words(about)) else "",
        "Required." if about.required else f"Blank is {default}." if default not in (None, "") else "",
    )
    return f"{about.help}\n{' '.join(filter(None, facts))}".strip()


def choice_lists(layouts: Mapping[str, SheetLayout]) -> dict[str, str]:
    """The ranges that hold the names of the buses, the markets, the fuels and the series."""
    found = {}
    for kind, sheet in (("bus", Bus.sheet), ("market", Market.sheet), ("fuel", Fuel.sheet)):
        if (rows := layouts.get(sheet)) and "name" in rows.columns:
            letter = get_column_letter(rows.columns["name"] + 1)
            found[kind] = f"{_quoted(rows.title)}!${letter}${rows.header_row + 1}:${letter}${GUIDED_ROWS}"
    if profiles := layouts.get(Profiles.sheet):
        series = [at for name, at in profiles.columns.items() if name not in (*Profiles.label_columns, "hours")]
        first, row = min(series, default=len(profiles.columns)) + 1, profiles.header_row
        last = get_column_letter(first + max(_MOST_SERIES, len(series)))
        found["profile"] = f"{_quoted(profiles.title)}!${get_column_letter(first)}${row}:${last}${row}"
    return found


def _quoted(title: str) -> str:
    return "'" + title.replace("'", "''") + "'"


def guide(
    package: Package, title: str, helps: Mapping[Cell, str], fields: Mapping[str, Column], lists: Mapping[str, str]
) -> None:
    """Add comments, and a drop-down to each range of `fields` whose column has choices."""
    part = package.sheet_part(title) or title
    rules = []
    for cells, column in fields.items():
        choices = ",".join(("yes", "no") if column.kind == "flag" else column.choices)
        if source := f'"{choices}"' if choices else lists.get(column.about.refers_to or column.name):
            # Only a warning, since a name may be typed here before it is added there.
            style = 'type="list" allowBlank="1" showErrorMessage="1" errorStyle="warning"'
            rules.append(
                f'<dataValidation {style} sqref="{cells}"><formula1>{escape(source)}</formula1></dataValidation>'
            )
    if rules:
        inner = f'count="{len(rules)}">{"".join(rules)}</dataValidations>'
        package.write(part, sheet_xml.with_element(package.read(part), "dataValidations", inner))
    attachments.add_comments(package, part, helps)
