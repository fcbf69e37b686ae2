"""The program's findings as a client should read them: without advice on using it, and without its column names.

Only templates are changed, so a name that the user gave is never touched. A finding is reworded here where it would
otherwise read badly. In any other, the advice that ends it is cut, and a column's name gives way to its label.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from solver.case import TABLES, Settings
from solver.case.schema import Column, columns
from solver.messages import Message, render
from ui.common.language import Shown, localised, notation

REWORDED: dict[str, str] = {
    # The program's check of its own plan has its place among the checks, and is nobody's audit.
    "An independent audit confirmed its balances, limits and costs.": "",
    "A plan from the solver failed the audit and was dropped.": Message(
        "A plan that did not keep every balance and limit was dropped."
    ),
    "That holds for the representative periods; check it on the full year.": Message(
        "That holds for the representative periods."
    ),
    "A part of the solve failed, which may have cost time or left something out. The solve's log says which.": Message(
        "A part of the calculation failed, which may have left something out."
    ),
    "Out of date: solve the case again": Message("This plan is out of date"),
    "With only what is in_base_case built, no plan keeps every limit. So there is no NPV, IRR or payback.": Message(
        "The base case cannot keep every limit, so there is no NPV, IRR or payback."
    ),
    "The plan builds only what is in_base_case, so it is its own base case.": Message(
        "The plan builds only what would be built anyway, so it is its own base case."
    ),
    "{item} has a life of {lifetime_years:g} years, which applies only to what is added. What exists serves all "
    "{years:g} years, is never bought again, and pays no om_share.": Message(
        "{item} is taken to keep its existing capacity for all {years:g} years, without being replaced, although new "
        "capacity is given a life of {lifetime_years:g} years."
    ),
    "The controller fails {failed} a year of demand that must be served. That demand has no unserved_cost, so no "
    "penalty counts it.": Message("The controller fails {failed} a year of demand that must be served."),
    "The controller leaves {share:.3g} of demand unserved, and max_unserved_share is {limit:g}.": Message(
        "The controller leaves {share:.3g} of demand unserved, against a limit of {limit:g}."
    ),
    "The controller emits {co2} t of CO2 a year, and co2_cap_t is {limit} t.": Message(
        "The controller emits {co2} t of CO2 a year, against a cap of {limit} t."
    ),
    "Under the controller {share:.3g} of demand is renewable, and min_renewable_share is {limit:g}.": Message(
        "Under the controller {share:.3g} of demand is renewable, against a minimum of {limit:g}."
    ),
    "Storage with no initial_soc starts the year as it does in the optimum: {names}.": Message(
        "Storage starts the year with the charge that it has in the optimum: {names}."
    ),
    "There is no full year to run, so each period is repeated by its weight, in the order of Profiles. A real year "
    "has spells of bad weather that these lack, and a controller would do worse in it.": Message(
        "The year that was run repeats the typical periods. A real year has spells of bad weather that these lack, "
        "and a controller would do worse in it."
    ),
    "There is no full year to run, so each period is repeated by its weight, in the order of Profiles. A real year "
    "has spells of bad weather that these lack, and long outages would go worse in it.": Message(
        "The year that was run repeats the typical periods. A real year has spells of bad weather that these lack, "
        "and long outages would go worse in it."
    ),
    "It cannot keep max_unserved_share, and was run without it.": Message(
        "It cannot keep the limit on unserved energy, and was run without it."
    ),
    "With no start_cost, the plan has no reason to keep starts few.": Message(
        "Starts are taken to cost nothing, so the plan has no reason to keep them few."
    ),
    "A unit with no fuel_per_h and no no_load_cost may stay online for nothing.": Message(
        "A unit that is taken to cost nothing at no load may stay online when it is not needed."
    ),
    "network is not ac": Message("the plan is made without voltages"),
    "network is transport": Message("only the lines' limits are modelled"),
    "costing is not lifetime": Message("the plan is not made year by year"),
}

_VERBS = (
    "accept|add|allow|ask|change|check|choose|clear|correct|delete|enter|give|let|look|lower|open|pin|press|raise|"
    "report|see|set|solve|try"
)
# An English sentence that tells the user what to do: its verb comes first, or after a condition or a purpose.
_ADVICE = re.compile(
    rf"((Or|Please|(If|To|For) [^,]+,) )?({_VERBS}|use(?! of)|run (it|them)|compare)\b|The solve's log|A smaller gap",
    re.IGNORECASE,
)
_BETWEEN_SENTENCES = re.compile(r"(?<=[.?]) (?=[A-ZÁÉÍÓÚ¿{'])")
_SLOT_OR_NAME = re.compile(r"\{[^{}]*\}|\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b")
# The slots in which a message is given a column's name.
_COLUMN_SLOTS = ("field", "column", "max_new", "options", "module")


def said(*texts: str, sheet: str = "") -> str:
    """The texts as one paragraph. `sheet` is the one that they are about, where two label a column differently."""
    return " ".join(filter(None, (_for_client(text, sheet) for text in texts)))


def each_said(texts: Iterable[str]) -> list[str]:
    """Without repeats, and without those that were only advice."""
    return list(dict.fromkeys(filter(None, map(said, texts))))


def _for_client(text: str, sheet: str) -> str:
    message = text.message if isinstance(text, Shown) else text
    if not isinstance(message, Message):
        return localised(text)
    reader = notation()

    def worded(template: str) -> str:
        bare = template.strip()
        kept = str(REWORDED.get(bare, bare))
        finding = without_advice(kept, reader.translate(kept)) if kept else ""
        return template.replace(bare, _SLOT_OR_NAME.sub(lambda found: _label(found[0], sheet), finding))

    written = render(_with_labels(message, sheet), replace(reader, translate=worded))
    return re.sub(r" {2,}", " ", written).strip()


def without_advice(english: str, translated: str) -> str:
    """A finding comes before its advice, and a translation has the same sentences."""
    sentences = _BETWEEN_SENTENCES.split(english)
    is_advice = [bool(_ADVICE.match(each)) and each.endswith(".") for each in sentences]
    if not any(is_advice):
        return translated
    return " ".join(_BETWEEN_SENTENCES.split(translated)[: is_advice.index(True)])


def _with_labels(message: Message, sheet: str) -> Message:
    def argument(slot: str, value: object) -> object:
        if isinstance(value, Message):
            return _with_labels(value, sheet)
        is_a_column = slot in _COLUMN_SLOTS or (slot == "name" and "'{name}'" not in message.template)
        return _label(value, sheet) if isinstance(value, str) and is_a_column and _is_ours(slot, value) else value

    return Message(message.template, **{slot: argument(slot, value) for slot, value in message.arguments.items()})


def _is_ours(slot: str, value: str) -> bool:
    """A slot `name` more often holds a name of the user's, which may be a plain word such as `price`."""
    return slot != "name" or "_" in value


def _label(name: str, sheet: str) -> str:
    """Anything but a column's name is given back as it is."""
    column = _column_named(name, sheet)
    return f"“{localised(column.label)}”" if column else name


@cache
def _column_named(name: str, sheet: str) -> Column | None:
    for record in sorted((Settings, *TABLES.values()), key=lambda record: record.sheet != sheet):
        if name in columns(record):
            return columns(record)[name]
        for kind in record.named_columns:
            if name.startswith(kind.prefix):
                return kind.column(name.removeprefix(kind.prefix))
    return None
