"""A comparison's rows: one for each set of kinds that a best plan builds, the best first."""

from dataclasses import dataclass, replace

from solver.case import Generator, Storage, base_case
from solver.messages import Message, Share, joined, plural
from solver.results.analysis import finance, finance_notes
from solver.results.presentation import wording
from solver.results.result import Result
from solver.studies.compare import combinations, kinds
from solver.studies.compare.kinds import AssetKind
from solver.studies.comparing import money_unit
from solver.studies.definitions import named
from solver.studies.figures import PlanFigures, is_lifetime
from solver.studies.findings.differences import difference
from solver.studies.findings.labels import status_of
from solver.studies.findings.measures import money_sign, solved_figures, unit_of_money, years_of_npc
from solver.studies.jobs import built_names
from solver.studies.points import Point, StudyRun

# A row is flagged from this share of a year's demand unserved. It is about nine hours of the year.
FLAGGED_UNSERVED = 0.001


@dataclass(frozen=True)
class RankedRow:
    """`point` is the cheapest of the `merged`, whose plans build the same kinds; or all have no plan, for one reason.

    There is no `rank` without a plan, nor for a base case that is not among the combinations. `unused` are the kinds
    that were allowed and not built. `ties_with` is the best rank that the gaps cannot tell from this one.
    """

    label: str
    point: Point
    merged: tuple[Point, ...]
    rank: int | None = None
    is_base: bool = False
    unused: tuple[str, ...] = ()
    ties_with: int | None = None

    @property
    def unserved_share(self) -> float:
        """Of the worst year, or 0 if that is too little to flag."""
        share = float(self.point.figures.unserved_share.max()) if self.point.figures else 0.0
        return share if share >= FLAGGED_UNSERVED else 0.0

    @property
    def flags(self) -> str:
        """In a few words, what must be known before the row's figures are read."""
        result = self.point.result
        is_sound = result and result.status == "optimal" and not wording.failure(result)
        found = [
            "" if is_sound else status_of(self.point),
            Message("base case") if self.is_base and self.label != combinations.BASE_CASE else "",
            Message("{share} unserved", share=_rounded(self.unserved_share)) if self.unserved_share else "",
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
        if self.ties_with:
            found.append(Message("The gaps cannot tell it from row {rank}.", rank=self.ties_with))
        if self.unused:
            found.append(Message("Allowed too, but not built: {kinds}.", kinds=joined(self.unused, ", ")))
        return found


def _rounded(share: float) -> Share:
    return Share(float(f"{share:.2g}"))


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
    groups: dict[object, list[Point]] = {}
    results = {id(point.result): point.result for point in run.points if point.result}
    built = {key: tuple(kind.key for kind in _built(run, result)) for key, result in results.items()}
    for point in others if is_apart else run.points:
        if point.plan:
            groups.setdefault(built[id(point.result)], []).append(point)
        elif point.result or point.failure:
            groups.setdefault(id(point.result or point), []).append(point)
    found = [_row(run, merged, base) for merged in groups.values()]
    ranked = _ranked(sorted((row for row in found if row.point.plan), key=lambda row: _objective(row.point)))
    if is_apart and (first.result or first.failure) and not any(row.is_base for row in ranked):
        ranked.append(RankedRow(combinations.BASE_CASE, first, (first,), is_base=True))
    return [*ranked, *(row for row in found if not row.point.plan)]


def _objective(point: Point) -> float:
    return point.plan.objective if point.plan else 0.0


def _built(run: StudyRun, result: Result) -> list[AssetKind]:
    """Without what is pinned, which every combination builds."""
    case, names = result.case, built_names(result.plan) if result.plan else set()
    chosen = [asset for asset in case.assets if asset.name in names and not kinds.is_committed_to(case, asset)]
    return kinds.grouped(case, chosen, kinds.named_alone(run.study.vary))


def _row(run: StudyRun, merged: list[Point], base: Result | None) -> RankedRow:
    best = min(merged, key=_objective)
    is_base = base is not None and any(point.result is base for point in merged)
    if best.result is None or best.plan is None:
        return RankedRow(best.label, best, tuple(merged), is_base=is_base)
    is_base |= base is not None and finance.is_its_own_base(best.result.case, best.plan)
    built = _built(run, best.result)
    cases = {id(point.result): point.result.case for point in merged if point.result}.values()
    allowed = {
        kind.key: kind.label for case in cases for kind in kinds.kinds_of(case, kinds.named_alone(run.study.vary))
    }
    unused = tuple(label for key, label in allowed.items() if key not in {kind.key for kind in built})
    label = combinations.label_of(built)
    if not built and best.plan.builds_anything:
        label = Message("Only what is pinned") if _pinned(best.result) else label
    return RankedRow(label, best, tuple(merged), is_base=is_base, unused=unused)


def _pinned(result: Result) -> list[str]:
    return [asset.name for asset in result.case.assets if kinds.is_committed_to(result.case, asset)]


def _ranked(by_cost: list[RankedRow]) -> list[RankedRow]:
    ranked: list[RankedRow] = []
    for rank, row in enumerate(by_cost, 1):
        apart = ((better.rank, difference(row.point, better.point)) for better in ranked)
        tie = next((better for better, lead in apart if lead and lead.is_within_gaps), None)
        ranked.append(replace(row, rank=rank, ties_with=tie))
    return ranked


def verdict(run: StudyRun, best: tuple[str, Point], next_best: tuple[str, Point]) -> str:
    """Each is a label and a point with a plan."""
    lead, is_cost = difference(next_best[1], best[1]), money_sign(run) > 0
    if lead is None or lead.is_within_gaps:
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
    said = win.filled(first=best[0], lead=lead.text, unit=unit_of_money(run, money_unit), second=next_best[0])
    ours, theirs = (point.plan.costs.penalties if point.plan else 0.0 for _, point in (best, next_best))
    penalties_matter = abs(theirs - ours) > finance_notes.MATTERS * lead.amount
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
    if ranked and (best := ranked[0].point.result):
        said += _of_every_row(best)
    if any(is_lifetime(each.case) for each in solved_figures(run)):
        said.append(
            Message(
                "Fuel, CO2 and the renewable share are means of all the years. A size is the most that is new and in "
                "service at once. Investment is not discounted, and has no renewals."
            )
        )
    return said


def _of_every_row(result: Result) -> list[str]:
    said: list[str] = []
    plants: list[Generator | Storage] = [*result.case.generators, *result.case.storage]
    if existing := [plant.name for plant in plants if plant.sizing.existing]:
        said.append(Message("A row is named by what it buys. All keep what exists: {names}.", names=named(existing)))
    if pinned := _pinned(result):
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
    count = sum(len(row.merged) for row in shown)
    if len(shown) < count:
        sentence = plural(
            "The {total} combinations give {count} row, since a kind that is allowed is built only if it pays.",
            "The {total} combinations give {count} rows, since a kind that is allowed is built only if it pays.",
            count=len(shown),
            total=count,
        )
        said.append(sentence)
    built = {kind.label for row in shown if row.point.result for kind in _built(run, row.point.result)}
    if never := [label for label in dict.fromkeys(each for row in shown for each in row.unused) if label not in built]:
        said.append(Message("No combination builds: {kinds}.", kinds=joined(never, ", ")))
    return said
