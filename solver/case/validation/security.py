"""Checks of N-1 security, and of uprating."""

from collections.abc import Iterator, Sequence

from solver.case import outages
from solver.case.assets import Generator, Line, Market, Storage
from solver.case.case import Case
from solver.case.problems import Place, Problem, error, warning
from solver.case.settings import Settings
from solver.case.validation.features import is_candidate, unused_fields
from solver.case.validation.labels import label, sentence_label
from solver.messages import Message, either

EXEMPT_IT = either(
    workbook=Message(
        "To accept the risk of its loss, set its outage to no. Or allow a second circuit, or set security to "
        "corrective."
    ),
    window=Message("Exempt it to accept the risk of its loss. Or allow a second circuit, or choose corrective N-1."),
)
_SWITCH_ON = Message("The plan is made without it. Set security to preventive or corrective to plan for outages.")


def check(case: Case) -> Iterator[Problem]:
    yield from _uprating(case)
    yield from _unused_ratings(case)
    yield from _unused_outages(case)
    if case.settings.security != "none" and not outages.outages_of(case):
        yield _nothing_can_fail(case)
    for index in outages.useless_radial_lines(case):
        yield warning(
            Place(Line.sheet, index, "outage"),
            Message(
                "Under preventive security, {item} can carry nothing, because its loss would split the network.",
                item=label(case.lines[index]),
            ),
            EXEMPT_IT,
        )


def offers_exemption(problem: Problem) -> bool:
    """Whether `exempt_radial_lines` mends it, for the row of its place. A workbook may add to the remedy."""
    return problem.remedy.startswith(EXEMPT_IT)


def _uprating(case: Case) -> Iterator[Problem]:
    for index, line in enumerate(case.lines):
        if line.uprate and case.obeys_kirchhoff(line) and not line.existing_mw:
            yield error(
                Place(line.sheet, index, "uprate"),
                Message("{who} is to be uprated, but has no existing circuit.", who=sentence_label(line)),
                Message("Enter the rating of today as existing_mw, or clear uprate to build a new circuit."),
            )
    why = Message("what is built on a controlled line always adds to its rating")
    yield from unused_fields(case.lines, ("uprate",), why, lambda line: not case.obeys_kirchhoff(line))
    yield from unused_fields(
        case.lines,
        ("uprate",),
        Message("it applies only to what may be built"),
        lambda line: case.obeys_kirchhoff(line) and not is_candidate(line),
        Message("Enter the most that may be added to the rating as max_new_mw."),
    )


def _unused_ratings(case: Case) -> Iterator[Problem]:
    why = Message("a controlled line keeps its rating after an outage")
    yield from unused_fields(case.lines, ("emergency_rating",), why, lambda line: not case.obeys_kirchhoff(line))
    if case.settings.security != "none":
        return
    why = Message("security is none")
    yield from unused_fields(case.lines, ("emergency_rating",), why, case.obeys_kirchhoff, _SWITCH_ON)
    if case.settings.is_set("emergency_rating"):
        message = Message("The setting {name} is unused, because {why}.", name="emergency_rating", why=why)
        yield warning(Place(Settings.sheet, None, "emergency_rating"), message, _SWITCH_ON)


def _unused_outages(case: Case) -> Iterator[Problem]:
    if case.settings.security == "corrective":
        return
    why = Message("only corrective security can make up for the loss of anything but an AC circuit")
    remedy = Message("The plan is made without it. Set security to corrective to plan for its loss.")
    tables: list[Sequence[Line | Generator | Storage | Market]]
    tables = [case.generators, case.storage, case.lines, case.markets]
    for rows in tables:
        yield from unused_fields(
            rows,
            ("outage",),
            why,
            lambda row: row.outage and not (isinstance(row, Line) and case.obeys_kirchhoff(row)),
            remedy,
        )


def _nothing_can_fail(case: Case) -> Problem:
    remedy = Message("Set outage to yes on what may fail. All but AC lines need security to be corrective.")
    if case.settings.network == "transport" and case.lines:
        remedy = Message(
            "Under transport, a line is lost only if its outage is yes and security is corrective. "
            "Set those, or set network to dc."
        )
    message = Message("The setting security changes nothing, because the case has no outage to survive.")
    return warning(Place(Settings.sheet, None, "security"), message, remedy)
