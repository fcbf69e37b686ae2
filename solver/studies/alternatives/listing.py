"""Lists the plans within the share, cheapest first. After each, a condition rules it out, with all that add to it.

1. Each next plan has less of something than every plan before it. Where all sizes are whole numbers, that is all.
2. A plan that only adds a candidate is another plan too, if the candidate takes the place of free sizes, as a line to
   the grid does that of PV. Those are tried next, and kept if they cannot do without it.
"""

from dataclasses import dataclass, replace

from solver.case.conditions import Condition, token_size
from solver.messages import Message
from solver.results.needed_sizes import with_needed_sizes
from solver.results.plan import Plan
from solver.results.result import Result
from solver.run.protocol import SolveJob
from solver.studies import pinning, requirements
from solver.studies.alternatives.asking import AlternativesAsked
from solver.studies.alternatives.choices import Choices, Design, twins_of
from solver.studies.alternatives.found import ListEnding
from solver.studies.alternatives.searching import Searcher, noise_in

# Chosen, and not measured. Each unbuilt candidate that is cheap enough costs a solve, and so does each set of them.
MOST_TRIES_IN_VAIN = 12
# A free size is clearly smaller than another if it lacks this share of it. Chosen, and not measured.
CLEARLY_LESS = 0.01


@dataclass(frozen=True, eq=False)
class _Found:
    result: Result
    plan: Plan
    design: Design


class Listing:
    def __init__(self, searcher: Searcher, first: Result, asked: AlternativesAsked, *, prices: bool) -> None:
        self._searcher, self._case, self._asked, self._prices = searcher, searcher.case, asked, prices
        self._choices = Choices(self._case)
        self._free = [twins for twins in twins_of(self._case) if twins[0].sizing.way == "free"]
        self._rated = [store.name for store in self._case.storage if store.sizes_power]
        self._found = [_Found(first, searcher.best, self._choices.design_of(searcher.best))]
        self._kept = list(self._found)
        # Each design that a solve has returned, and whether its plan builds any free size.
        self._ruled_out = {self._found[0].design: any(self._free_sizes(searcher.best))}

    @property
    def results(self) -> list[Result]:
        """Each has the status and the bound of its own solve, which was under conditions."""
        return [each.result for each in self._kept[: self._asked.most]]

    def run(self) -> ListEnding:
        if not self._choices.groups:
            return "no choice"
        ending = self._search(may_add=False)
        may_add = self._asked.distinct or any(self._ruled_out.values())
        if may_add and self._asked.most == 1:
            return "most"
        if may_add and ending != "unproven":
            later = self._search(may_add=True)
            ending = ending if later == "complete" else later
        return "most" if len(self._kept) > self._asked.most else ending

    def _search(self, *, may_add: bool) -> ListEnding:
        searcher, most, in_vain = self._searcher, self._asked.most, 0
        while in_vain < MOST_TRIES_IN_VAIN:
            is_full = len(self._kept) >= most
            if not all(conditions := self._conditions(may_add=may_add)):
                return "complete"
            if is_full and not may_add:
                return "most"
            # In a full list, only a cheaper plan than its last can find a place.
            highest = self._kept[most - 1].plan.objective if is_full else searcher.ceiling
            purpose = Message("Looking for plan {number}", number=min(len(self._kept) + 1, most))
            result = searcher.cheapest(conditions, purpose, prices=self._prices, give_up_above=highest)
            if searcher.rules_out(result):
                return "complete"
            if is_full and result.bound is not None and result.bound >= highest - noise_in(searcher.best):
                return "most"
            if result.plan is None or not searcher.is_within(result.plan.objective):
                return "unproven"
            in_vain = 0 if self._take(result, result.plan) else in_vain + 1
            if result.status != "optimal":
                return "unproven"
        return "tries"

    def _conditions(self, *, may_add: bool) -> list[Condition]:
        """An empty one cannot be kept."""
        choices, conditions = self._choices, []
        for design, has_free_sizes in self._ruled_out.items():
            fewer, another = choices.fewer_than(design), choices.with_another_than(design) if may_add else ()
            if self._asked.distinct:
                conditions.append(choices.without_one_of(design) + another)
            if not has_free_sizes:
                conditions.append(fewer)
            elif not self._asked.distinct:
                conditions.append(fewer + another)
        return conditions

    def _take(self, result: Result, solved: Plan) -> bool:
        """Whether it is kept. Within the gap, plans can come out of order, so it may also put earlier ones out."""
        plan = with_needed_sizes(self._case, solved)
        new = _Found(replace(result, plan=plan), plan, self._choices.design_of(plan))
        is_known = new.design in self._ruled_out
        for each in (solved, plan):
            self._ruled_out.setdefault(self._choices.design_of(each), any(self._free_sizes(each)))
        if is_known:
            return False
        is_kept = not self._has_a_token(plan) and not any(self._only_adds_to(new, other) for other in self._found)
        self._found.append(new)
        if is_kept:
            others = [each for each in self._kept if not self._only_adds_to(each, new)]
            self._kept = sorted([*others, new], key=lambda each: each.plan.objective)
        return is_kept

    def _free_sizes(self, plan: Plan) -> list[float]:
        sizes = [sum(plan.new_size[asset.name] for asset in twins) for twins in self._free]
        return [*sizes, sum(plan.new_power_mw[name] for name in self._rated)]

    def _has_a_token(self, plan: Plan) -> bool:
        """Whether it builds next to nothing of a free size, and that only because a condition asked for some."""
        required = {row.requires for row in (*self._case.assets, *self._case.substations)}
        free = (twins for twins in self._choices.groups if twins in self._free and twins[0].name not in required)
        return any(0 < sum(plan.new_size[each.name] for each in twins) < 2 * token_size(self._case) for twins in free)

    def _only_adds_to(self, found: _Found, other: _Found) -> bool:
        """Whether it is the other, which costs no more, plus something that is not needed."""
        ours, theirs = found.design, other.design
        if other.plan.objective > found.plan.objective + noise_in(found.plan) or not ours.built >= theirs.built:
            return False
        if ours.holds_all_of(theirs):
            sizes = zip(self._free_sizes(found.plan), self._free_sizes(other.plan), strict=True)
            if ours.built == theirs.built or all(size >= (1 - CLEARLY_LESS) * before for size, before in sizes):
                return True
        elif not self._asked.distinct:
            return False
        return ours.built == theirs.built or self._can_do_without(found.plan, ours.built - theirs.built)

    def _can_do_without(self, plan: Plan, groups: frozenset[int]) -> bool:
        """Whether the plan is no dearer with these candidates taken away, and all its other sizes held."""
        names = {asset.name for number in groups for asset in self._choices.groups[number]}
        bought = pinning.purchases(self._case, plan)
        rest = [each for each in bought if each.name not in names or each.year in self._pinned_years(each.name)]
        sizes, powers_mw = {each.name: each.size for each in rest}, {each.name: each.power_mw for each in rest}
        case = pinning.pinned_to(self._case, sizes, powers_mw, rest if plan.vintages else ())
        if requirements.unmet(case):
            return False
        purpose = Message("Trying a plan without {names}", names=", ".join(sorted(names)))
        without = self._searcher.solve(SolveJob(case, prices=False, diagnose=False), purpose).plan
        return without is not None and without.objective <= plan.objective + noise_in(plan)

    def _pinned_years(self, name: str) -> list[int]:
        return [round(stage.year or 0) for stage in self._case.stages if name in dict(stage.pins)]
