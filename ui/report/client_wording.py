"""The program's findings as a client should read them: without advice on using it, and without its column names.

Only templates are changed, so a name that the user gave is never touched. A finding is reworded here where it would
otherwise read badly. In any other, the advice that ends it is cut.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from solver.messages import Message, render
from ui.common.language import Shown, localised, notation

REWORDED: dict[str, str] = {
    # The program's check of its own plan has its place among the checks, and is nobody's audit.
    "An independent audit confirmed its balances, limits and costs.": "",
    "A plan from the solver failed the audit and was dropped.": Message(
        "A plan that did not keep every balance and limit was dropped."
    ),
    "its plan failed the audit": Message("its plan did not keep every balance and limit"),
    "That holds for the representative periods; check it on the full year.": Message(
        "That holds for the representative periods."
    ),
    "A part of the solve failed, which may have cost time or left something out. The solve's log says which.": Message(
        "A part of the calculation failed, which may have left something out."
    ),
    "What is left of their lives is credited in the last year, as salvage.": Message(
        "The unused life of what was bought is credited in the last year, as salvage."
    ),
    "{headline}, but a controller leaves more unserved": Message(
        "{headline}, but in real operation it may serve less demand than planned"
    ),
    "{headline}, but a controller needs much more fuel or money": Message(
        "{headline}, but in real operation it may need much more fuel or money than planned"
    ),
    "{headline}, but a controller breaks a limit": Message("{headline}, but in real operation it may break a limit"),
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
        "The year that was run repeats the representative periods. A real year has spells of bad weather that these "
        "lack, and a controller would do worse in it."
    ),
    "There is no full year to run, so each period is repeated by its weight, in the order of Profiles. A real year "
    "has spells of bad weather that these lack, and long outages would go worse in it.": Message(
        "The year that was run repeats the representative periods. A real year has spells of bad weather that these "
        "lack, and long outages would go worse in it."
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
    "The solve ended before its prices were worked out, so the cost of congestion is not known, and lines are ranked "
    "by their hours at the limit. Solve again and let it finish.": Message(
        "The cost of congestion was not worked out, so lines are ranked by their hours at the limit."
    ),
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
    reader = notation(sheet)

    def worded(template: str) -> str:
        bare = template.strip()
        kept = str(REWORDED.get(bare, bare))
        finding = without_advice(kept, reader.translate(kept)) if kept else ""
        return template.replace(bare, finding)

    written = render(message, replace(reader, translate=worded))
    return re.sub(r" {2,}", " ", written).strip()


def without_advice(english: str, translated: str) -> str:
    """A finding comes before its advice, and a translation has the same sentences."""
    sentences = _BETWEEN_SENTENCES.split(english)
    is_advice = [bool(_ADVICE.match(each)) and each.endswith(".") for each in sentences]
    if not any(is_advice):
        return translated
    return " ".join(_BETWEEN_SENTENCES.split(translated)[: is_advice.index(True)])
