"""What a study of alternatives shows: its plans side by side, its ranges, and how far each is proven."""

from collections.abc import Sequence

from solver.case import Case, Horizon
from solver.messages import Message, Notation, Quantity, Share, in_notation, joined, plural
from solver.results.presentation import wording
from solver.results.presentation.charts import RangeBar, Spans
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.alternatives.found import BEST_OF_ITS_CHOICES, Neighbourhood, SizeRange
from solver.studies.comparing import money_unit
from solver.studies.findings.differences import difference
from solver.studies.findings.labels import status_of
from solver.studies.findings.measures import Cell, measures, money_sign
from solver.studies.points import Point, StudyRun

Table = tuple[list[str], list[list[Cell]]]
VERDICTS = {
    "must": Message("A must"),
    "taste": Message("A matter of taste"),
    "never": Message("Never"),
    "open": Message("Not settled"),
}
_ENDINGS = {
    "complete": Message("The list is complete."),
    "most": Message("The list stops at its limit, so there may be more. Ask for more plans to see them."),
    "tries": Message(
        "The list may lack a plan that only adds candidates to one of these. "
        "Many such were tried in a row, and none needed what it added."
    ),
    "unproven": Message(
        "The list may lack plans, because a solve was not proven. Raise time_limit_s, or lower mip_gap."
    ),
    "stopped": Message("The search was stopped, so the list may lack plans."),
    "no choice": Message(
        "The case has no whole-number choice, such as an option, a module or a fixed cost, so there are no other plans "
        "to list. The ranges show how far its sizes can move."
    ),
}


def asked_of(run: StudyRun) -> AlternativesAsked:
    return AlternativesAsked.parse(run.study.vary)


def _solved(run: StudyRun) -> Case | None:
    return next((point.result.case for point in run.points if point.result and point.plan), None)


def verdict(run: StudyRun) -> str:
    found, first = run.neighbourhood or Neighbourhood(), run.points[0]
    if first.plan is None:
        return joined(first.result.explanation[:2]) or status_of(first) if first.result else ""
    asked, others = asked_of(run), len(run.points) - 1
    share = Share(asked.within)
    if found.ending == "no choice" or (asked.most == 1 and not found.is_complete):
        return ""
    if not others:
        if found.is_complete and asked.distinct:
            return Message("No plan that needs other candidates is within {share:g} of the best.", share=share)
        if found.is_complete:
            return Message("No other plan is within {share:g} of the best.", share=share)
        return Message("No other plan within {share:g} of the best has been found.", share=share)
    return plural(
        "{count} other plan was found within {share:g} of the best.",
        "{count} other plans were found within {share:g} of the best.",
        count=others,
        share=share,
    )


def sentences(run: StudyRun) -> list[str]:
    """The first is the `verdict`, if there is one."""
    found, first, said = run.neighbourhood, run.points[0], [verdict(run)]
    if found and found.ceiling is not None and first.result and first.plan:
        is_listing = found.ending == "stopped" and found.activity
        if not is_listing and (asked_of(run).most > 1 or found.is_complete):
            said.append(_ENDINGS[found.ending])
        if asked_of(run).distinct and asked_of(run).most > 1 and found.ending != "no choice":
            said.append(Message("Plans that differ only in how many they build, or in which year, are left out."))
        said.append(_of_the_ceiling(first.result.case, found.ceiling, first.plan.objective))
        if first.result.status != "optimal":
            said.append(
                Message("The least cost itself is not proven, so the share is of the best plan that was found.")
            )
        if found.ranges and not found.is_finished and not found.activity:
            said.append(Message("The search was stopped, so some ranges may be wider than was found."))
    return [each for each in said if each]


def _of_the_ceiling(case: Case, ceiling: float, least: float) -> str:
    if least == 0:
        return Message("The least cost is 0, so only plans that cost nothing are within a share of it.")
    if least < 0:
        sentence = Message("The share allows a profit down to {ceiling}, against the best of {best}, in {unit}.")
        return sentence.filled(ceiling=-ceiling + 0.0, best=-least, unit=money_unit(case))
    sentence = Message("The share allows a cost up to {ceiling}, against the least of {best}, in {unit}.")
    return sentence.filled(ceiling=ceiling, best=least, unit=money_unit(case))


def plans_table(run: StudyRun, notation: Notation) -> Table:
    """A row for each plan, with what it costs beyond the first."""
    cost, *others = measures(run, notation).values()
    others = [each for each in others if not each.is_detail]
    rows: list[list[Cell]] = [
        [
            point.label,
            _standing(run, point),
            cost.cell(point.figures),
            *_beyond_the_first(run, point),
            *(each.cell(point.figures) for each in others),
        ]
        for point in run.points
    ]
    headings = [
        Message("Plan"),
        Message("Status"),
        cost.heading,
        Message("Difference"),
        Message("Difference, as a share"),
    ]
    return [*headings, *(each.heading for each in others)], rows


def _standing(run: StudyRun, point: Point) -> str:
    if point.result is None or point.plan is None or wording.failure(point.result):
        return status_of(point)
    if point is run.points[0]:
        return Message("The best") if point.result.status == "optimal" else Message("Not proven")
    if point.result.status == "optimal":
        return Message("Ties with the best")
    return Message("Alternative") if BEST_OF_ITS_CHOICES in point.result.explanation else Message("Not proven")


def _beyond_the_first(run: StudyRun, point: Point) -> list[Cell]:
    first = run.points[0]
    if point is first or first.plan is None or (apart := difference(point, first)) is None:
        return [None, None]
    extra = money_sign(run) * apart.amount + 0.0
    return [
        extra,
        Message("{share:+.2f}", share=Share(extra / abs(first.plan.objective))) if first.plan.objective else None,
    ]


def ranges_of(run: StudyRun) -> Sequence[SizeRange]:
    return run.neighbourhood.ranges if run.neighbourhood else ()


def ranges_note(run: StudyRun) -> str:
    """What the sizes count, and how not to read them."""
    said, case, year = list[str](), _solved(run), asked_of(run).year
    if year is not None:
        said.append(Message("Each size is all that is bought up to {year}, without renewals.", year=year))
    elif case and len(Horizon(case).stages) > 1:
        said.append(Message("Each size is all that is bought over the stages, without renewals."))
    said.append(Message("Each range holds with all else planned afresh, so two ends need not fit in one plan."))
    said.append(Message("The most can include size that is paid for and never used."))
    return joined(said)


def range_sentence(each: SizeRange) -> str:
    least, most = (Quantity(end.size, each.unit) for end in (each.least, each.most))
    if each.verdict == "never":
        return Message("Never: no plan within the share builds it.")
    if each.verdict == "must" and each.least.is_proven and each.most.is_proven:
        if (each.least.size, each.most.size) != (each.least.bound, each.most.bound):
            sentence = Message("A must: every plan within the share builds from about {least} to about {most}.")
            return sentence.filled(least=least, most=most)
        if each.least.size == each.most.size:
            return Message("A must: every plan within the share builds {size}.", size=least)
        return Message("A must: every plan within the share builds from {least} to {most}.", least=least, most=most)
    if each.verdict == "must":
        said = [Message("A must: the plans that were found build from {least} to {most}.", least=least, most=most)]
    elif each.verdict == "taste":
        said = [Message("A matter of taste: a plan within the share can do without it, or build {most}.", most=most)]
    elif each.most.size:
        said = [Message("Not settled: the plans that were found build from {least} to {most}.", least=least, most=most)]
    else:
        said = [Message("Not settled: no plan that was found builds it.")]
    if not each.least.is_proven:
        said.append(Message("The least could be as low as {size}.", size=Quantity(each.least.bound, each.unit)))
    if not each.most.is_proven:
        said.append(Message("The most could be as high as {size}.", size=Quantity(each.most.bound, each.unit)))
    return joined(said)


def ranges_table(run: StudyRun, notation: Notation) -> Table:
    rows: list[list[Cell]] = []
    for each in ranges_of(run):
        unit, factor = in_notation(each.unit, notation)
        sizes = (each.least.size, each.planned, each.most.size, each.least.bound, each.most.bound)
        rows.append([each.label, VERDICTS[each.verdict], unit, *(factor * size for size in sizes)])
    sized = [
        Message("Least"),
        Message("Best plan"),
        Message("Most"),
        Message("Proven floor"),
        Message("Proven ceiling"),
    ]
    return [Message("Name"), Message("Verdict"), Message("Unit"), *sized], rows


def ranges_chart(run: StudyRun) -> Spans:
    """Ranges in one unit share a scale."""
    widest: dict[str, float] = {}
    for each in ranges_of(run):
        widest[each.unit] = max(widest.get(each.unit, 0.0), each.most.size)
    rows = [
        RangeBar(
            name=each.label,
            sentence=range_sentence(each),
            low=each.least.size / (widest[each.unit] or 1),
            mark=each.planned / (widest[each.unit] or 1),
            high=each.most.size / (widest[each.unit] or 1),
        )
        for each in ranges_of(run)
    ]
    key = Message("In every plan found"), Message("In some plans"), Message("Best plan")
    return Spans(title=Message("The least and the most that is built"), rows=rows, key=key)
