"""A comparison's rows: one for each set of kinds that a best plan builds, the best first."""

from dataclasses import dataclass, replace

from solver.case import Case, Generator, Storage, base_case
from solver.messages import Message, Notation, Share, as_message, joined, plural
from solver.messages.notation import ENGLISH
from solver.results.analysis import finance, finance_notes
from solver.results.plan import Plan
from solver.results.presentation import wording
from solver.results.result import SMALLEST_GAP, Result
from solver.studies.compare import combinations, kinds
from solver.studies.comparing import money_unit
from solver.studies.definitions import named
from solver.studies.figures import PlanFigures, is_lifetime
from solver.studies.findings.differences import lead_over
from solver.studies.findings.labels import status_of
from solver.studies.findings.measures import (
    Measure,
    measures,
    money_sign,
    shown_gain,
    solved_figures,
    unit_of_money,
    years_of_npc,
)
from solver.studies.findings.naming import Naming
from solver.studies.points import Point, StudyRun

# A row is flagged from this share of a year's demand unserved. It is about nine hours of the year.
FLAGGED_UNSERVED = 0.001
# A row is flagged if its gap is this many times what was asked for, as a share of its money without the penalties.
_FLAGGED_GAPS = 5
_LEADING = ("cost", "npc", "cvar", "lcoe", "irr", "payback", "fuel")


@dataclass(frozen=True)
class RankedRow:
    """`point` is the cheapest of the `merged`, whose plans build the same kinds; or all have no plan, for one reason.

    There is no `rank` without a plan, nor for a base case that is not among the combinations. `unused` are the kinds
    that were allowed and not built. `ties_with` is the best rank that the gaps cannot tell from this one.
    A row `is_forced` if it is the best plan only because it had to build something.
    """

    label: str
    point: Point
    merged: tuple[Point, ...]
    rank: int | None = None
    is_base: bool = False
    unused: tuple[str, ...] = ()
    ties_with: int | None = None
    is_forced: bool = False

    @property
    def first_payback_years(self) -> float | None:
        """If a later purchase puts the plan behind the base case again. Its IRR then flatters it."""
        gain = shown_gain(self.point.figures) if self.point.figures else None
        first = gain.first_payback_years if gain else None
        return first if gain and first != gain.payback_years else None

    @property
    def unserved_share(self) -> float:
        """Of the worst year, or 0 if that is too little to flag."""
        share = float(self.point.figures.unserved_share.max()) if self.point.figures else 0.0
        return share if share >= FLAGGED_UNSERVED else 0.0

    @property
    def loose_money(self) -> float:
        """A gap is a share of the objective. This is the money that it leaves open, if that is mostly penalties."""
        result, plan = self.point.result, self.point.plan
        if result is None or plan is None or result.bound is None or result.status != "optimal":
            return 0.0
        doubt, gap = plan.objective - result.bound, max(result.case.settings.mip_gap, SMALLEST_GAP)
        return doubt if wording.has_penalties(plan) and doubt > _FLAGGED_GAPS * gap * abs(plan.costs.money) else 0.0

    @property
    def flags(self) -> str:
        """In a few words, what must be known before the row's figures are read."""
        result = self.point.result
        is_sound = result and result.status == "optimal" and not wording.failure(result)
        found = [
            "" if is_sound else status_of(self.point),
            Message("base case") if self.is_base and self.label != combinations.BASE_CASE else "",
            Message("{share} unserved", share=_rounded(self.unserved_share)) if self.unserved_share else "",
            Message("rough sizes") if self.loose_money else "",
            Message("forced") if self.is_forced else "",
            Message("payback undone") if self.first_payback_years else "",
            Message("ties with {rank}", rank=self.ties_with) if self.ties_with else "",
        ]
        return joined(found, "; ")

    @property
    def remarks(self) -> list[str]:
        """The same and more, in whole sentences."""
        figures, result = self.point.figures, self.point.result
        if figures is None:
            why = result.explanation[:2] if result else (self.point.failure,)
            fewer = Message("Nor is there a plan with only some of these kinds.") if len(self.merged) > 1 else ""
            return [each for each in (*why, fewer) if each]
        found: list[str] = [Message("This is the base case.")] if self.is_base else []
        if self.unserved_share:
            found.append(_of_unserved(figures))
        if self.loose_money:
            sentence = Message(
                "Its cost is mostly penalties, so within the gap it may spend up to {amount} {unit} in vain. "
                "Lower mip_gap to settle its sizes."
            )
            found.append(sentence.filled(amount=self.loose_money, unit=money_unit(figures.case)))
        if self.is_forced:
            found.append(Message("It was made to build what a cheaper row does without, or buys later."))
        found += _of_later_purchases(figures)
        if self.first_payback_years:
            sentence = Message(
                "It first pays back in {years:.1f} years, but then falls behind the base case again. "
                "So judge it by its NPC, and not by its IRR."
            )
            found.append(sentence.filled(years=self.first_payback_years))
        if self.ties_with:
            found.append(Message("The gaps cannot tell it from row {rank}.", rank=self.ties_with))
        if self.unused:
            found.append(Message("Allowed too, but not built: {kinds}.", kinds=joined(self.unused, ", ")))
        return found


def _rounded(share: float) -> Share:
    return Share(float(f"{share:.2g}"))


def _of_later_purchases(figures: PlanFigures) -> list[str]:
    paid: dict[int, float] = {}
    for vintage in figures.plan.vintages:
        paid[vintage.year] = paid.get(vintage.year, 0.0) + vintage.capex
    if paid.keys() <= {figures.horizon.first_year}:
        return []
    currency = figures.case.settings.currency
    dated = (
        Message("{name} in {year}", name=joined([as_message(paid[year]), currency]), year=year) for year in sorted(paid)
    )
    said = [Message("It invests {amounts}.", amounts=joined(dated, "; "))]
    if figures.finance and (salvage := figures.finance.own.salvage):
        said.append(
            Message("{amount} {currency} is credited at the end, as salvage.", amount=salvage, currency=currency)
        )
    return [*said]


def _of_unserved(figures: PlanFigures) -> str:
    worst = int(figures.unserved_share.argmax())
    share = _rounded(float(figures.unserved_share[worst]))
    if not is_lifetime(figures.case):
        return Message("It leaves {share} of the demand unserved, at no cost in its NPC.", share=share)
    year = figures.horizon.groups[worst].years[-1]
    return Message("It leaves {share} of the demand of {year} unserved, at no cost in its NPC.", share=share, year=year)


def rows(run: StudyRun) -> list[RankedRow]:
    """The ranked plans, a base case that is not one of them, and then what has no plan. Waiting points have no row."""
    base = combinations.base_of([point.result for point in run.points])
    first, *others = run.points
    is_apart = first.place[0] == combinations.BASE_CASE
    points, naming = others if is_apart else run.points, Naming(run)
    by_cost = [_row(naming, merged, base) for merged in naming.grouped([point for point in points if point.plan])]
    ranked = _ranked(by_cost)
    if is_apart and (first.result or first.failure) and not any(row.is_base for row in ranked):
        ranked.append(RankedRow(combinations.BASE_CASE, first, (first,), is_base=True))
    planless: dict[int, list[Point]] = {}
    for point in points:
        cannot_be_forced = combinations.is_forced(point.place) and point.result and point.result.status == "infeasible"
        if (point.result or point.failure) and not (point.plan or cannot_be_forced):
            planless.setdefault(id(point.result or point), []).append(point)
    return [*ranked, *(_row(naming, merged, base) for merged in planless.values())]


def _row(naming: Naming, merged: list[Point], base: Result | None) -> RankedRow:
    best = merged[0]
    is_base = base is not None and any(point.result is base for point in merged)
    if best.result is None or best.plan is None:
        return RankedRow(best.label, best, tuple(merged), is_base=is_base)
    is_base |= base is not None and finance.is_its_own_base(best.result.case, best.plan)
    built = naming.first_years(best.result)
    cases = {id(point.result): point.result.case for point in merged if point.result}.values()
    allowed = {kind.key: kind.label for case in cases for kind in kinds.kinds_of(case, naming.alone)}
    unused = tuple(label for key, label in allowed.items() if key not in {kind.key for kind in built})
    label = naming.label(best.result)
    if not built and best.plan.builds_anything and _pinned(naming.case):
        label = Message("Only what is pinned")
    is_forced = all(combinations.is_forced(point.place) for point in merged)
    return RankedRow(label, best, tuple(merged), is_base=is_base, unused=unused, is_forced=is_forced)


def _pinned(case: Case) -> list[str]:
    return [asset.name for asset in case.assets if kinds.is_committed_to(case, asset)]


def _ranked(by_cost: list[RankedRow]) -> list[RankedRow]:
    ranked: list[RankedRow] = []
    for rank, row in enumerate(by_cost, 1):
        apart = ((better.rank, lead_over(row.point, better.point)) for better in ranked)
        tie = next((better for better, lead in apart if lead and lead.is_within_gaps), None)
        ranked.append(replace(row, rank=rank, ties_with=tie))
    return ranked


def shown_measures(run: StudyRun, notation: Notation = ENGLISH) -> list[Measure]:
    """The ranking's columns. What it is ordered by comes first, and then the figures that a client asks for."""
    shown = [measure for measure in measures(run, notation).values() if not measure.is_detail]
    shown.sort(key=lambda measure: measure.key.partition(" ")[0] not in _LEADING)
    return [*shown[1:], shown[0]] if shown[1:] and shown[1].key == "npc" and _leads_with_npc(run) else shown


def _leads_with_npc(run: StudyRun) -> bool:
    """Whether the NPC, which is the objective without its penalties, tells the ranking's story as well."""
    solved = [row.point.figures for row in rows(run) if row.rank and row.point.figures]
    if not all(is_lifetime(each.case) and not each.case.settings.cvar_weight for each in solved):
        return False
    npcs = [each.plan.costs.money for each in solved]
    return npcs == sorted(npcs) and not (solved[1:] and _penalties_matter(solved[0].plan, solved[1].plan))


def _penalties_matter(best: Plan, next_best: Plan) -> bool:
    apart = abs(next_best.costs.penalties - best.costs.penalties)
    return apart > finance_notes.MATTERS * (next_best.objective - best.objective)


def verdict(run: StudyRun, best: tuple[str, Point], next_best: tuple[str, Point]) -> str:
    """Each is a label and a point with a plan."""
    lead, is_cost = lead_over(next_best[1], best[1]), money_sign(run) > 0
    ours, theirs = best[1].plan, next_best[1].plan
    if lead is None or ours is None or theirs is None or lead.is_within_gaps:
        tie = (
            Message("'{first}' and '{second}' cost the least, and the same to within their gaps.")
            if is_cost
            else Message("'{first}' and '{second}' earn the most, and the same to within their gaps.")
        )
        return tie.filled(first=best[0], second=next_best[0])
    win = (
        Message("'{first}' costs the least, by {lead} {unit} against '{second}'.")
        if is_cost
        else Message("'{first}' earns the most, by {lead} {unit} against '{second}'.")
    )
    if run.study.kind == "compare" and _leads_with_npc(run):  # So that it is what a reader gets by subtracting.
        lead = replace(lead, amount=theirs.costs.money - ours.costs.money, doubt=0.0)
    said = win.filled(first=best[0], lead=lead.text, unit=unit_of_money(run, money_unit), second=next_best[0])
    penalties_matter = _penalties_matter(ours, theirs)
    return joined([said, Message("That counts penalties, which nobody pays.") if penalties_matter else ""])


def sentences(run: StudyRun) -> list[str]:
    found = rows(run)
    ranked = [row for row in found if row.rank]
    said: list[str] = []
    is_whole = all(point.result and point.result.status != "stopped" for point in run.points)
    if not is_whole:
        said.append(Message("Not every combination has been solved, so a better one may be missing."))
    elif not ranked:
        said.append(Message("No combination has a plan."))
    if len(ranked) > 1:
        said.append(verdict(run, (ranked[0].label, ranked[0].point), (ranked[1].label, ranked[1].point)))
    said += _of_the_order(run, ranked)
    said += _of_the_base(run, found)
    if ranked and is_whole:
        said += _of_merging(run, found)
    if ranked:
        said += _of_every_row(Naming(run).case)
    if any(is_lifetime(each.case) for each in solved_figures(run)):
        said.append(
            Message(
                "Fuel, CO2 and the renewable share are means of all the years. A size is the most that is new and in "
                "service at once. Investment is not discounted. It has all that the stages buy, even in place of what "
                "has worn out, but not what is renewed automatically."
            )
        )
    return said


def _of_every_row(case: Case) -> list[str]:
    said: list[str] = []
    plants: list[Generator | Storage] = [*case.generators, *case.storage]
    if existing := [plant.name for plant in plants if plant.sizing.existing]:
        said.append(Message("A row is named by what it buys. All keep what exists: {names}.", names=named(existing)))
    if pinned := _pinned(case):
        said.append(Message("Every combination also builds what is pinned: {names}.", names=named(pinned)))
    return said


def _of_the_order(run: StudyRun, ranked: list[RankedRow]) -> list[str]:
    said: list[str] = []
    solved = [row.point.figures for row in ranked if row.point.figures]
    if any(wording.has_penalties(each.plan) for each in solved):
        said.append(
            Message(
                "The ranking counts the penalty for unserved energy. Nobody pays it, so the NPC and LCOE leave it out, "
                "and look low where demand goes unserved."
            )
        )
    npcs = [each.npc(years_of_npc(run)) for each in solved]
    if solved and solved[0].case.settings.costing == "horizon" and None not in npcs:
        discounted = [npc or 0.0 for npc in npcs]
        if discounted != sorted(discounted) and solved[0].case.settings.discount_rate:
            said.append(Message("The ranking is by the cost over the horizon, which is not discounted as the NPC is."))
    if any(row.ties_with for row in ranked):
        said.append(Message("Rows that tie differ by less than the solves' gaps. A smaller gap may tell them apart."))
    return said


def _of_the_base(run: StudyRun, found: list[RankedRow]) -> list[str]:
    base = run.points[0].result
    if base is None:
        return []
    may_build = [asset.name for asset in base_case.candidates(base.case)]
    if base.plan is None or base.bound is None:
        if base.status != "infeasible":
            return [finance_notes.UNSOLVED]
        return [Message("The base case has no plan that keeps every limit, so there is no IRR or payback.")]
    if not any(row.point.figures and row.point.figures.gain for row in found):
        return []
    if may_build:
        sentence = Message("Every IRR and payback is against one base case, which may build only {names}.")
        return [sentence.filled(names=named(may_build))]
    return [Message("Every IRR and payback is against one base case, in which nothing is built.")]


def _of_merging(run: StudyRun, found: list[RankedRow]) -> list[str]:
    said: list[str] = []
    shown = [row for row in found if row.label != combinations.BASE_CASE]
    count = sum(not combinations.is_forced(point.place) for row in shown for point in row.merged)
    if (unforced := sum(not row.is_forced for row in shown)) < count:
        sentence = plural(
            "The {total} combinations give {count} row, since a kind that is allowed is built only if it pays.",
            "The {total} combinations give {count} rows, since a kind that is allowed is built only if it pays.",
            count=unforced,
            total=count,
        )
        said.append(sentence)
    if unforced < len(shown):
        said.append(Message("A forced row shows what it costs to build a kind that does not pay, or to build it now."))
    naming = Naming(run)
    built = {kind.label for row in shown if row.point.result for kind in naming.first_years(row.point.result)}
    if never := [label for label in dict.fromkeys(each for row in shown for each in row.unused) if label not in built]:
        said.append(Message("No combination builds: {kinds}.", kinds=joined(never, ", ")))
    return said
